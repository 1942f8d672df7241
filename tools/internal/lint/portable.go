package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

var (
	dialectRejects    = &Rule{"dialect-rejects", Warning, "Another dialect does not accept the POU"}
	dialectDifference = &Rule{"dialect-difference", Warning, "The POU behaves differently in two dialects"}
)

// A standing is what is known of a POU's portability.
type standing int

const (
	doubted standing = iota
	alike
	// faulted says that a finding about it, or about a POU that it runs, tells why it is not portable.
	faulted
)

// portability proves that a POU behaves alike in all dialects, or reports why it does not.
func portability(s *subject) {
	for _, dialect := range []value.Dialect{value.OpenPLC, value.Codesys, value.IEC} {
		if dialect != s.Report.Dialect && !s.acceptedIn(dialect) {
			s.standing[s.pou.Name] = faulted
			return
		}
	}
	if !s.wants(dialectDifference) || s.pou.Opaque {
		return
	}
	if pos, found := settingPragma(s.bodies()); found {
		s.leaveOpen(dialectDifference, pos, "whether %s behaves alike in every dialect: a pragma sets variables, which only one vendor's compiler can do", s.pou.Name)
	}
	if _, found := settingPragma(called(s.program, s.bodies()...)); found {
		return
	}
	// What openplc has in common with each of the others, they have in common.
	result := s.compareWith(value.Codesys)
	if result == alike {
		result = s.compareWith(value.IEC)
	}
	overflows := func(f *Finding) bool { return f.Rule == narrowOverflow && s.usage().runs[s.pou.Name][f.POU] }
	if s.standing[s.pou.Name] = result; result == alike && !slices.ContainsFunc(slices.Concat(s.Findings, s.Undecided), overflows) {
		s.Portable = append(s.Portable, s.pou.Name)
	}
}

// acceptedIn reports the first thing in the POU that a dialect refuses. One in a POU that it needs is reported there.
func (s *subject) acceptedIn(dialect value.Dialect) bool {
	program, err := s.resolved(s.pou.Name, dialect)
	refusals := diag.Sorted(diag.Of(err))
	if err == nil {
		own, _ := s.resolved(s.pou.Name, s.Report.Dialect)
		for _, entry := range program.Undefined {
			if !slices.Contains(own.Undefined, entry) {
				refusals = append(refusals, &diag.Diagnostic{Message: "the " + entry + " is not defined there"})
			}
		}
	}
	fresh := slices.DeleteFunc(slices.Clone(refusals), func(d *diag.Diagnostic) bool { return !s.isNews(string(dialect), d.Pos, d.Message) })
	if len(fresh) == 0 {
		return len(refusals) == 0
	} else if fresh[0].Severity == diag.Unsupported {
		s.leaveOpen(dialectDifference, fresh[0].Pos, "whether %s behaves alike in %s, where this is unsupported: %s", s.pou.Name, dialect, fresh[0].Message)
		return false
	}
	if first := s.refusals[string(dialect)+fresh[0].Message]; first != nil {
		first.Related = append(first.Related, Related{cmp.Or(fresh[0].Pos, s.pou.Decl.Pos), "nor " + s.pou.Name + ", for the same reason"})
		return false
	}
	f := s.report(dialectRejects, fresh[0].Pos, "%s does not accept %s: %s", dialect, s.pou.Name, fresh[0].Message)
	if s.refusals[string(dialect)+fresh[0].Message] = f; len(fresh) > 1 {
		f.Message += fmt.Sprintf(" (and %d more)", len(fresh)-1)
	}
	return false
}

// isNews reports whether a POU checked before, which this one may call, has not had the same thing reported.
func (l *linter) isNews(kind string, pos diag.Pos, message string) bool {
	key := kind + " " + pos.Where() + " " + message
	defer func() { l.told[key] = true }()
	return !l.told[key]
}

// compareWith compares openplc with another dialect.
func (s *subject) compareWith(dialect value.Dialect) standing {
	a, b := s.observed(value.OpenPLC), s.observed(dialect)
	suspects := s.suspects(a, b)
	callees := doubted
	if slices.ContainsFunc(suspects, func(name string) bool { return s.standing[name] == faulted }) {
		callees = faulted
	}
	// What is wholly a callee's has been told there, unless this is the POU that was asked for.
	own := strings.EqualFold(s.POU, s.pou.Name) || slices.ContainsFunc(suspects, func(name string) bool { return name == s.pou.Name || s.standing[name] == alike })
	undecided := func(reason string) standing {
		if own {
			s.leaveOpen(dialectDifference, s.pou.Decl.Pos, "whether %s behaves alike in openplc and %s: %s", s.pou.Name, dialect, reason)
		}
		return callees
	}
	if len(suspects) == 0 {
		return alike
	}
	// A proof says too little of a POU whose callees differ, if they have effects that are not among its outputs.
	hides := s.hidesEffects() && slices.ContainsFunc(suspects, func(name string) bool { return name != s.pou.Name && s.standing[name] != alike })
	if hides && !own {
		return callees
	}
	c, err := s.compare(a, b)
	switch {
	case err != nil:
		return undecided(cause(err))
	case !own && callees == faulted:
		// This POU may keep its callees from differing, which a proof shows soon or not at all.
		c.alike, _ = c.decide(c.Bad, c.Goes, 4)
	default:
		c.settle()
	}
	switch {
	case c.alike && hides:
		return callees
	case c.alike:
		return alike
	case c.witness == nil:
		return undecided(c.obstacle)
	}
	s.reportDifference(c, dialect)
	return faulted
}

// hidesEffects reports whether the POU has no outputs, or runs a program or a block with physical outputs of its own.
func (s *subject) hidesEffects() bool {
	physical := func(v *typed.Var) bool { return strings.HasPrefix(v.Address, "%Q") }
	return !hasOutputs(s.program, s.pou) || slices.ContainsFunc(called(s.program, s.bodies()...), func(body *typed.POU) bool {
		return topOf(body) != s.pou && (body.Kind == plc.Program || slices.ContainsFunc(body.Fields, physical))
	})
}

func hasOutputs(program *typed.Program, pou *typed.POU) bool {
	shows := func(v *typed.Var) bool {
		return v.Section == st.Output || v.IsInOut() || strings.HasPrefix(v.Address, "%Q")
	}
	return pou.Type == nil || slices.ContainsFunc(slices.Concat(pou.Fields, pou.Declared, program.Direct), shows)
}

// suspects names the POUs whose code this one runs, and whose text does not show that it means the same on both sides.
func (s *subject) suspects(a, b safety.Subject) (names []string) {
	twins := map[string]*typed.POU{}
	for _, body := range called(b.Program, b.POU) {
		twins[body.Path()] = body
	}
	wholeTicks := s.Cycle%time.Millisecond == 0
	for _, body := range slices.Concat(called(a.Program, a.POU), a.Program.POUs) {
		twin := twins[body.Path()]
		if twin == nil && body.Owner == nil {
			// It does not run, but its instances have initial values.
			twin = b.Program.POU(body.Name)
			body, twin = &typed.POU{Name: body.Name, Fields: body.Fields}, &typed.POU{Fields: twin.Fields}
		}
		if name := topOf(body).Name; !slices.Contains(names, name) && (twin == nil || !wholeTicks || !alikeByText(a.Program, b.Program, body, twin)) {
			names = append(names, name)
		}
	}
	return names
}

func settingPragma(bodies []*typed.POU) (pos diag.Pos, found bool) {
	for _, body := range bodies {
		typed.Walk(body.Stmts, func(stmt typed.Stmt) {
			if pragma, ok := stmt.(*typed.Foreign); ok && !found && !run.Harmless(pragma.Text) {
				pos, found = stmt.Syntax().Position(), true
			}
		}, func(typed.Expr) {})
	}
	return pos, found
}

// reportDifference says nothing if all its causes have been reported of callees.
func (s *subject) reportDifference(c *comparison, dialect value.Dialect) {
	reasons := c.explain()
	fresh := slices.DeleteFunc(slices.Clone(reasons), func(r *reason) bool { return s.told["cause "+r.pos.Where()+" "+r.kind] })
	if len(reasons) > 0 && len(fresh) == 0 && !strings.EqualFold(s.POU, s.pou.Name) {
		return
	}
	f := s.report(dialectDifference, s.pou.Decl.Pos, "%s", c.describe("openplc", string(dialect)))
	f.Witness = c.witness
	for i, r := range reasons {
		if s.isNews("cause", r.pos, r.kind); i == 0 {
			f.Pos, f.Message = r.pos, f.Message+": "+r.words
		} else {
			f.Related = append(f.Related, Related{r.pos, "also, " + r.words})
		}
	}
}

// observed is a copy of the POU in a dialect. If it has no outputs, its own variables count as such.
func (s *subject) observed(dialect value.Dialect) safety.Subject {
	program, _ := s.resolved(s.pou.Name, dialect) // It has been resolved before.
	pou := program.POU(s.pou.Name)
	if !hasOutputs(program, pou) {
		given := s.setOutside(pou)
		for _, v := range pou.Vars {
			opaque := typed.Contains(v.Type, func(t *value.Type) bool { return t.Kind == value.Instance || !hasCell(t) })
			if v.Section == st.Local && v.Lifetime == typed.PerInstance && v.Decl != nil && s.usage().written[v.Key] && !opaque &&
				!strings.HasPrefix(v.Address, "%I") && !slices.Contains(given, v.Name) {
				v.Section = st.Output
			}
		}
	}
	return s.driven(program, nil)
}
