package behaviour

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/proofs/check/clausal"
	"github.com/plcert/plcert/internal/syntax"
)

// Checked is what a valid certificate shows. Finding is nil unless it is a refutation.
type Checked struct {
	Matter   *Matter
	Problems []*safety.Problem
	Finding  *safety.Finding
}

// Check confirms a certificate. files holds its inputs, in the order of its header.
func Check(certificate *cert.Certificate, files []syntax.File) (*Checked, error) {
	if err := claims.SameFiles(certificate.Header, files); err != nil {
		return nil, err
	}
	m, err := Open(certificate.Header, files)
	if err != nil {
		return nil, fmt.Errorf("an input is faulty: %w", diag.Of(err)[0])
	}
	checked, all := &Checked{Matter: m}, certificate.Behaviours
	refutes := m.Header.Claim == cert.InvariantFails || m.Header.Claim == cert.Different
	questions := slices.Clone(m.POUs)
	if refutes && len(all) > 0 {
		questions = slices.DeleteFunc(questions, func(pous []string) bool { return !strings.EqualFold(pous[0], all[0].POU) })
	}
	if len(all) == 0 || !slices.EqualFunc(questions, all, func(pous []string, b cert.Behaviour) bool { return strings.EqualFold(pous[0], b.POU) }) {
		return nil, errors.New("the evidence is not for the POUs that the claim is about")
	}
	for i, evidence := range all {
		p, err := m.pose(questions[i], evidence)
		if err == nil && refutes {
			checked.Finding, err = replay(p, evidence)
		} else if err == nil {
			err = induct(p, evidence)
		}
		if checked.Problems = append(checked.Problems, p); err != nil {
			return nil, fmt.Errorf("%s: %w", evidence.POU, diag.Of(err)[0])
		}
	}
	return checked, nil
}

func (m *Matter) pose(pous []string, evidence cert.Behaviour) (*safety.Problem, error) {
	if evidence.Encoding != cert.Encoding {
		return nil, fmt.Errorf("there is no encoding %d", evidence.Encoding)
	} else if evidence.Rounds < 0 || evidence.Rounds > MaxRounds {
		return nil, fmt.Errorf("the rounds must be from 0 to %d", MaxRounds)
	} else if m.Header.Invariant == "" && len(evidence.Lemmas)+len(evidence.Cases) > 0 {
		return nil, errors.New("only an invariant has lemmas and cases")
	}
	q, err := m.Question(pous, evidence)
	if err != nil {
		return nil, err
	}
	return safety.Pose(q)
}

func replay(p *safety.Problem, evidence cert.Behaviour) (*safety.Finding, error) {
	if evidence.Invariant != nil || len(evidence.Proofs)+len(evidence.Lemmas)+len(evidence.Cases) > 0 {
		return nil, errors.New("a refutation has only inputs")
	}
	rows, err := p.Parse(evidence.Columns, evidence.Rows)
	if err != nil {
		return nil, err
	}
	finding, err := p.Replay(rows)
	if err == nil && (finding == nil || finding.Scan != len(rows)-1) {
		err = errors.New("the last scan of the inputs is not the first that shows the claim")
	}
	return finding, err
}

func induct(p *safety.Problem, evidence cert.Behaviour) error {
	if evidence.Invariant == nil || len(evidence.Proofs) != len(evidence.Cases)+1 || len(evidence.Rows)+len(evidence.Columns) > 0 {
		return errors.New("a proof has an invariant, a clausal proof for each case, and one for all other scans")
	}
	step, goals, err := p.Obligations(evidence.Invariant, p.Cases)
	if err != nil {
		return err
	}
	for i, goal := range goals {
		name := "the induction step"
		if i < len(evidence.Cases) {
			name = "the case " + evidence.Cases[i].Name
		}
		if err := clausal.Check(step.To, goal, evidence.Proofs[i]); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}
