package programs

import (
	"errors"
	"fmt"
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/proofs/check"
	"github.com/plcert/plcert/internal/syntax"
)

// Check confirms a certificate. files holds its inputs, in the order of its header.
func Check(certificate *cert.Certificate, files []syntax.File) (*check.Claim, error) {
	if err := claims.SameFiles(certificate.Header, files); err != nil {
		return nil, err
	}
	byRole := map[string][]syntax.File{}
	for i, input := range certificate.Header.Inputs {
		byRole[input.Role] = append(byRole[input.Role], files[i])
	}
	if len(byRole) != 2 || len(byRole[cert.Source]) == 0 || len(byRole[cert.Target]) != 1 {
		return nil, fmt.Errorf("the inputs must be sources and one target")
	}
	if certificate.Header.Claim == cert.SameDiagram && slices.ContainsFunc(files, IsTerm) {
		return checkTerms(certificate, byRole[cert.Source], byRole[cert.Target][0])
	}
	source, err := syntax.Read(byRole[cert.Source], value.Dialect(certificate.Header.Dialect))
	if err != nil {
		return nil, fmt.Errorf("the source is faulty: %w", diag.Of(err)[0])
	}
	return CheckTarget(certificate, source, byRole[cert.Target][0])
}

// CheckTarget reads a target from its bytes, and compares it with the source.
func CheckTarget(certificate *cert.Certificate, source *plc.Project, file syntax.File) (*check.Claim, error) {
	// A translation records its dialect. Two drawings are read in that of the claim.
	var dialect value.Dialect
	if certificate.Header.Claim == cert.SameDiagram {
		dialect = value.Dialect(certificate.Header.Dialect)
	}
	target, err := syntax.Read([]syntax.File{file}, dialect)
	if err != nil {
		return nil, fmt.Errorf("the target is faulty: %w", diag.Of(err)[0])
	}
	checked, err := check.Projects(certificate, source, target)
	if err == nil && certificate.Header.Claim == cert.SameBehaviour {
		countBloqqiAsProved(checked, source)
	}
	return checked, err
}

// countBloqqiAsProved corrects the checker, which calls a body copied if its meaning is given in the target's language.
func countBloqqiAsProved(checked *check.Claim, source *plc.Project) {
	fromBloqqi := map[string]bool{}
	for _, pou := range source.POUs {
		fromBloqqi[pou.Name] = syntax.IsBloqqi(syntax.File{Name: pou.File})
	}
	checked.Copied = slices.DeleteFunc(checked.Copied, func(name string) bool {
		if fromBloqqi[name] {
			checked.Proved = append(checked.Proved, name)
		}
		return fromBloqqi[name]
	})
}

func checkTerms(certificate *cert.Certificate, sources []syntax.File, target syntax.File) (*check.Claim, error) {
	header, bodies := certificate.Header, certificate.Bodies
	if len(sources) != 1 || !IsTerm(sources[0]) || !IsTerm(target) || header.POU != "" || header.Dialect != string(value.IEC) ||
		len(bodies) != 1 || bodies[0].Name != cert.TermBody {
		return nil, errors.New("a certificate for terms has two terms, the dialect iec and one derivation")
	}
	a, b, err := ReadTerms(sources[0], target)
	if err != nil {
		return nil, fmt.Errorf("a term is faulty: %w", diag.Of(err)[0])
	}
	return &check.Claim{}, check.SameTerm(a, b, bodies[0].Derivation)
}
