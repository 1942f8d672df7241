// Package check is the trusted checker. It confirms that two projects behave alike in every scan.
//
// The projects must declare the same things, but for what the target adds under new names.
// Each pair of bodies is then executed once on symbols, by package scan, from equal states. If
// both leave the same terms in every variable, take the same opaque steps and can fault in the
// same ways, then equal states lead to equal states. A call is opaque, and that is sound
// because the callee is one of those pairs too. docs/certificates.md gives the whole argument.
package check

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/proofs/cert"
)

// A Claim is what a valid certificate establishes. Each list names bodies, but for Undefined.
type Claim struct {
	// Proved bodies changed language, or are diagrams with a derivation. Copied ones are the rest.
	// Omitted charts are outside the claim.
	Proved, Copied, Omitted []string
	// Charts are those of Proved and Copied that were compared element by element.
	Charts []string
	// Redrawn says that the target holds one of them in XML.
	Redrawn bool
	// Helpers hold loops that stayed in ST.
	Helpers []string
	// Undefined lists what the projects leave to libraries.
	Undefined []string
	// Foreign says that some body uses pointers, methods, pragmas, undefined code or a language without semantics here.
	Foreign bool
	// Wraps says that some result depends on 8- or 16-bit arithmetic wrapping before it is stored.
	Wraps bool
}

type checker struct {
	source, target *typed.Program
	*additions
	// callees holds the source's bodies and counterparts the target's, by path.
	callees, counterparts map[string]*typed.POU
	// users holds the one body that may use each added variable.
	users map[*typed.Var]*typed.POU
	// sameDiagram asks for a derivation for each diagram.
	sameDiagram bool
	claim       Claim
}

// Projects checks a certificate of either claim against the projects read from its inputs.
// An error names the first step that fails.
func Projects(certificate *cert.Certificate, source, target *plc.Project) (*Claim, error) {
	dialect := value.Dialect(certificate.Header.Dialect)
	if !slices.Contains([]value.Dialect{value.IEC, value.OpenPLC, value.Codesys}, dialect) {
		return nil, fmt.Errorf("there is no dialect %q", dialect)
	}
	if recorded := cmp.Or(target.Dialect, value.IEC); recorded != dialect {
		return nil, fmt.Errorf("the claim is for the dialect %s, but the target reads as %s", dialect, recorded)
	}
	source, err := source.Select(certificate.Header.POU)
	if err != nil {
		return nil, err
	}
	c := &checker{users: map[*typed.Var]*typed.POU{}, sameDiagram: certificate.Header.Claim == cert.SameDiagram}
	if c.sameDiagram {
		if target, err = target.Select(certificate.Header.POU); err != nil {
			return nil, err
		}
	}
	if source, err = opened("source", source, dialect, certificate.Bodies); err != nil {
		return nil, err
	}
	if target, err = opened("target", target, dialect, certificate.Bodies); err != nil {
		return nil, err
	}
	if c.additions, err = compareDeclarations(source, target, dialect); err != nil {
		return nil, err
	}
	if c.sameDiagram && len(c.vars)+len(c.pous) > 0 {
		return nil, errors.New("the target declares more than the source")
	}
	if c.source, err = resolved("source", source, dialect); err != nil {
		return nil, err
	}
	if c.target, err = resolved("target", target, dialect); err != nil {
		return nil, err
	}
	if err := c.bodies(certificate.Bodies); err != nil {
		return nil, err
	}
	c.claim.Undefined = c.source.Undefined
	return &c.claim, nil
}

func resolved(role string, p *plc.Project, dialect value.Dialect) (*typed.Program, error) {
	program, faults := resolve.Project(p, dialect)
	if program == nil {
		return nil, fmt.Errorf("the %s is faulty: %w", role, diag.Of(faults.Err())[0])
	}
	return program, nil
}

func byPath(p *typed.Program) map[string]*typed.POU {
	paths := map[string]*typed.POU{}
	for _, pou := range p.Bodies() {
		paths[strings.ToUpper(pou.Path())] = pou
	}
	return paths
}

func (c *checker) bodies(evidence []cert.Body) error {
	c.callees, c.counterparts = byPath(c.source), byPath(c.target)
	bodies := c.source.Bodies()
	if len(c.callees) != len(bodies) {
		return errors.New("two members of one POU have the same name")
	}
	for i, pou := range bodies {
		if i == len(evidence) || !strings.EqualFold(evidence[i].Name, pou.Path()) {
			return fmt.Errorf("the evidence for %s is missing", pou.Path())
		}
		if err := c.body(pou, c.counterparts[strings.ToUpper(pou.Path())], evidence[i]); err != nil {
			return fmt.Errorf("%s: %w", pou.Path(), err)
		}
	}
	if len(evidence) > len(bodies) {
		return fmt.Errorf("there is evidence for %s, which the source does not have", evidence[len(bodies)].Name)
	}
	for _, pou := range c.target.Bodies() {
		if c.pous[pou.Decl] {
			return fmt.Errorf("the target adds %s, which is no helper of any body", pou.Path())
		}
		for _, v := range pou.Vars {
			if c.vars[v.Decl] && !c.harmless(v) {
				return fmt.Errorf("the added variable %s of %s may not be of type %s", v.Name, pou.Path(), v.Type)
			}
		}
	}
	return nil
}

// harmless reports whether declaring v runs no code, such as an FB_init or a call in an initial value.
func (c *checker) harmless(v *typed.Var) bool {
	runsCode := func(t *value.Type) bool {
		pou := c.target.Instances[t]
		return t.Kind == value.Unknown || pou != nil && pou.Standard == nil && c.callees[strings.ToUpper(pou.Path())] != nil
	}
	acts := func(init typed.Expr) bool { return !typed.Inert(init) }
	return !typed.Contains(v.Type, runsCode) && !slices.ContainsFunc(c.target.Initialisers(v), acts)
}

func (c *checker) body(source, target *typed.POU, evidence cert.Body) error {
	if evidence.Chart || source.Chart != nil || target.Chart != nil {
		if c.sameDiagram || !same(evidence, cert.Body{Name: evidence.Name, Chart: true}) {
			return errors.New("the evidence for a chart must say just that it is one")
		}
		return c.chart(source, target)
	}
	if c.sameDiagram && (source.Diagram != nil || target.Diagram != nil) {
		c.claim.Proved = append(c.claim.Proved, source.Path())
		return sameNetworks(source, target, evidence.Derivation)
	}
	if evidence.Derivation != nil {
		return errors.New("a derivation is of no use here")
	}
	if source.Opaque || target.Opaque {
		return c.opaque(source, target, evidence.Omitted && !c.sameDiagram)
	}
	if evidence.Omitted {
		return errors.New("only a chart can be omitted")
	}
	c.record(source, target)
	return c.prove(source, target, evidence)
}

// prove executes two bodies on symbols, and compares what they did.
func (c *checker) prove(source, target *typed.POU, evidence cert.Body) error {
	table := newTerms()
	left, right := c.newMachine(table, c.source, source), c.newMachine(table, c.target, target)
	if err := errors.Join(left.follow(evidence), c.admitHelpers(right, evidence.Helpers), c.pair(left, right, evidence.State)); err != nil {
		return err
	}
	scan.Body(left, c.source, source)
	right.byValue = left.byValue
	scan.Body(right, c.target, target)
	if err := cmp.Or(left.failure, right.failure); err != nil {
		return err
	}
	if len(right.helpers) > 0 {
		return errors.New("a helper is never called")
	}
	if err := compareRuns(left, right); err != nil {
		return err
	}
	c.claim.Foreign = c.claim.Foreign || left.foreign
	return nil
}

func (c *checker) record(source, target *typed.POU) {
	switch from, to := source.Decl.Body, target.Decl.Body; {
	case from.Language != to.Language:
		c.claim.Proved = append(c.claim.Proved, source.Path())
	case from.Diagram != nil || from.Chart != nil || from.Jump != nil || len(from.Stmts) > 0:
		c.claim.Copied = append(c.claim.Copied, source.Path())
	}
}
