package pipeline

import (
	"errors"
	"fmt"
	"strings"

	"github.com/hashicorp/go-multierror"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/network"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/proofs/check"
	"github.com/plcert/plcert/internal/proofs/normal"
	"github.com/plcert/plcert/internal/syntax"
)

// An Equivalence is a certificate that the checker has accepted, or else the first Difference.
type Equivalence struct {
	Certificate *cert.Certificate
	Claim       *check.Claim
	Difference  error
	// Warnings are there even when Equiv fails.
	Warnings []*diag.Diagnostic
}

// ErrDialects is the Difference of projects in two dialects.
var ErrDialects = errors.New("the dialects differ")

// Equiv tries to show that two terms, or two projects, draw the same diagrams. An error is a fault in a file.
func Equiv(a, b syntax.File, pou string, dialect value.Dialect) (*Equivalence, error) {
	e := &Equivalence{Certificate: &cert.Certificate{Header: cert.Header{
		Format: cert.Format, Claim: cert.SameDiagram, Dialect: string(value.IEC),
		Inputs: []cert.Input{claims.Input(cert.Source, a), claims.Input(cert.Target, b)},
	}}}
	if programs.IsTerm(a) && programs.IsTerm(b) {
		if pou != "" {
			return e, errors.New("a term has no POU to choose")
		}
		return e, e.terms(a, b)
	}
	first, firstErr := programs.Load([]syntax.File{a}, pou, dialect)
	second, secondErr := programs.Load([]syntax.File{b}, pou, dialect)
	e.Warnings = append(first.Warnings, second.Warnings...)
	if err := multierror.Append(firstErr, secondErr).ErrorOrNil(); err != nil {
		return e, err
	}
	e.Certificate.Header.Dialect, e.Certificate.Header.POU = string(first.Program.Dialect), pou
	// Charts have no laws, and must be equal as text.
	every := func(string, plc.Body) bool { return true }
	left, firstErr := first.Sealed(every)
	right, secondErr := second.Sealed(every)
	if err := multierror.Append(firstErr, secondErr).ErrorOrNil(); err != nil {
		return e, err
	}
	if e.Difference = e.deriveBodies(left, right); e.Difference == nil {
		e.Claim, e.Difference = check.Projects(e.Certificate, first.Whole, second.Whole)
	}
	return e, nil
}

func (e *Equivalence) terms(a, b syntax.File) error {
	first, second, err := programs.ReadTerms(a, b)
	if err != nil {
		return err
	}
	var derivation *cert.Derivation
	if derivation, e.Difference = normal.Derive(first, second); e.Difference == nil {
		e.Certificate.Bodies = []cert.Body{{Name: cert.TermBody, Derivation: derivation}}
		e.Claim, e.Difference = &check.Claim{}, check.SameTerm(first, second, derivation)
	}
	return nil
}

// deriveBodies gives each diagram its derivation. What else differs is for the checker to name.
func (e *Equivalence) deriveBodies(first, second *typed.Program) error {
	if first.Dialect != second.Dialect {
		return ErrDialects
	}
	counterparts := map[string]*typed.POU{}
	for _, pou := range second.Bodies() {
		counterparts[strings.ToUpper(pou.Path())] = pou
	}
	for _, pou := range first.Bodies() {
		evidence := cert.Body{Name: pou.Path()}
		if other := counterparts[strings.ToUpper(pou.Path())]; other != nil && pou.Diagram != nil && other.Diagram != nil {
			a, aErr := network.Term(pou)
			b, bErr := network.Term(other)
			err := errors.Join(aErr, bErr)
			if err == nil {
				evidence.Derivation, err = normal.Derive(a, b)
			}
			if err != nil {
				return fmt.Errorf("%s: %w", pou.Path(), err)
			}
		}
		e.Certificate.Bodies = append(e.Certificate.Bodies, evidence)
	}
	return nil
}
