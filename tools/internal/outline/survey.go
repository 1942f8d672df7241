package outline

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/chartterm"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/claims/behaviour"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// An atom is a condition that assertions are made of.
type atom struct {
	expr st.Expr
	// end is its value when a scan ends. If it is kept, start is that value as the next scan finds it in the latches.
	start, end aig.Lit
	kept       bool
	// unnamed says that ST cannot speak of it, and expr is only a description.
	unnamed bool
}

// A site is a problem that has the value of every atom.
type site struct {
	*state
	charts []*chart
	// clauses make up the invariant.
	clauses [][]st.Expr
	atoms   map[string]*atom
	// guessed has the atoms that are tried at every step.
	guessed []*atom
	// meanings tie the memories of PREV to what they remember.
	meanings []aig.Lit
	// held has the atom whose value a latch holds.
	held     map[int]*atom
	concerns map[string]map[*step]int
}

// survey finds the charts and the atoms that matter to an invariant.
func survey(first *safety.Problem, header cert.Header) (*site, error) {
	invariant, err := behaviour.ParseCondition("--invariant", header.Invariant)
	if err != nil {
		return nil, err
	}
	before, subject := stateOf(first), first.Subjects[0]
	s := &site{clauses: clausesOf(invariant, true), atoms: map[string]*atom{}, held: map[int]*atom{}, concerns: map[string]map[*step]int{}}
	relevant := map[string]bool{}
	for _, latch := range before.relevant() {
		relevant[strings.ToUpper(before.bits[latch].name)] = true
	}
	for _, c := range chartsOf(subject.Program, subject.POU, "") {
		if c.Chart == subject.POU.Chart || slices.ContainsFunc(c.steps, func(each *step) bool { return relevant[keyOf(each.token)] }) {
			s.charts = append(s.charts, c)
		}
	}
	if err := s.admissible(subject.POU.Name); err != nil {
		return nil, err
	}
	var ofGuards []st.Expr
	ofInvariant, flags := atomsOf(invariant), s.flags()
	for _, c := range s.charts {
		for _, t := range c.Transitions {
			if c.instance == "" && !mayFault(chartterm.Condition(t)) {
				ofGuards = append(ofGuards, atomsOf(chartterm.Condition(t))...)
			}
		}
	}
	var variables []st.Expr
	for _, latch := range before.relevant() {
		if name := before.bits[latch].name; before.isBool(latch) && !before.isMemory(latch) && !strings.Contains(name, "#") {
			variables = append(variables, &st.Ident{Name: name})
		}
	}
	if err := s.pose(first.Question, header, invariant, slices.Concat(ofInvariant, ofGuards, flags, variables)); err != nil {
		return nil, err
	}
	for _, e := range slices.Concat(flags, ofInvariant) {
		if s.atoms[keyOf(e)] == nil {
			return nil, fmt.Errorf("an assertion cannot read %s", sttext.FormatExpr(e))
		}
	}
	s.choose(ofInvariant, ofGuards, flags)
	return s, nil
}

func (s *site) admissible(pou string) error {
	elements := 0
	for _, c := range s.charts {
		elements += len(c.Steps) + len(c.Transitions)
	}
	if elements == 0 {
		return errors.New("the invariant depends on no chart of " + pou + " or of an instance that it declares")
	} else if elements > maxElements {
		return fmt.Errorf("the charts have %d steps and transitions, and the limit is %d", elements, maxElements)
	}
	return nil
}

func (s *site) flags() (flags []st.Expr) {
	for _, c := range s.charts {
		for _, each := range c.steps {
			flags = append(flags, each.flags()...)
		}
	}
	return flags
}

// pose makes atoms of the conditions that can be read in the POU.
func (s *site) pose(q safety.Question, header cert.Header, invariant st.Expr, wanted []st.Expr) (err error) {
	var assumption st.Expr
	if header.Assume != "" {
		if assumption, err = behaviour.ParseCondition("--assume", header.Assume); err != nil {
			return err
		}
	}
	// Each condition is read as a file of its own, so that a message tells which one is at fault.
	conditions, seen := []st.Expr{invariant}, map[string]bool{}
	for _, e := range wanted {
		if key := keyOf(e); !seen[key] {
			if parsed, err := sttext.ParseExpr(diag.Pos{File: key, Line: 1, Col: 1}, sttext.FormatExpr(e)); err == nil {
				seen[key], conditions = true, append(conditions, parsed)
			}
		}
	}
	subject := q.Subjects[0]
	part, err := subject.Whole.Select(subject.POU.Name)
	if err != nil {
		return err
	}
	for {
		program, probes, faults := resolve.Probed(part, subject.Program.Dialect, subject.POU.Name, conditions, assumption)
		if faults.Err() == nil {
			subject.Program, subject.Probes, subject.POU = program, probes, program.POU(subject.POU.Name)
			break
		}
		tried := len(conditions)
		if conditions = slices.DeleteFunc(conditions, func(e st.Expr) bool {
			return e != invariant && slices.ContainsFunc(faults.Items, func(d *diag.Diagnostic) bool { return d.Pos.File == e.Position().File })
		}); len(conditions) == tried {
			return faults.Err()
		}
	}
	q.Subjects = []safety.Subject{subject}
	p, err := safety.Pose(q)
	if err != nil {
		return err
	}
	s.state = stateOf(p)
	for i, e := range conditions[1:] {
		s.atoms[keyOf(e)] = s.atom(e, subject.Probes.Conditions[i+1], p.Sides[0].Model.Initially[i+1], p.Cases[i])
	}
	return nil
}

func (s *site) atom(e st.Expr, resolved typed.Expr, initially, end aig.Lit) *atom {
	a := &atom{expr: e, start: s.Sides[0].Copy.Lit(initially), end: end}
	_, a.kept = s.support(a.start, map[int]bool{})
	a.kept = a.kept && !contains(e, func(e st.Expr) bool { return earlierOf(e) != nil })
	latch, ok := s.named[bit{name: s.spell(resolved)}]
	switch op, _ := connective(e); {
	case ok && a.kept:
		s.meanings, s.held[latch] = append(s.meanings, s.Xor(s.Latches[latch].Var, a.start).Not()), a
	case ok && op == "":
		a.start, a.kept, s.held[latch] = s.Latches[latch].Var, true, a
	}
	return a
}

// choose picks the atoms to try at every step: those of the invariant, what guards ask about the state, and every relevant
// bit of state but the flags of steps, of which there would be too many pairs.
func (s *site) choose(ofInvariant, ofGuards, flags []st.Expr) {
	take := func(a *atom) {
		if a != nil && !slices.Contains(s.guessed, a) {
			s.guessed = append(s.guessed, a)
		}
	}
	for _, e := range ofInvariant {
		if op, _ := connective(e); op == "" && !mayFault(e) {
			take(s.atoms[keyOf(e)])
		}
	}
	for _, e := range ofGuards {
		if a := s.atoms[keyOf(e)]; a != nil && a.kept && a.end > aig.True {
			take(a)
		}
	}
	isFlag := map[string]bool{}
	for _, flag := range flags {
		isFlag[keyOf(flag)] = true
	}
	for _, latch := range s.relevant() {
		name := s.bits[latch].name
		if !s.isBool(latch) || isFlag[strings.ToUpper(name)] {
			continue
		}
		a := s.held[s.named[s.bits[latch]]]
		if a == nil {
			a = &atom{expr: &st.Ident{Name: describe(name)}, start: s.Latches[latch].Var, end: s.Latches[latch].Next, kept: true, unnamed: true}
			s.atoms[keyOf(a.expr)], s.held[s.named[s.bits[latch]]] = a, a
		}
		if !strings.HasSuffix(name, ".was") {
			take(a)
		}
	}
}

// describe spells state that ST has no name for, such as #Main.Valve.stored, as <Valve.stored>.
func describe(register string) string {
	instance, hidden, ok := strings.Cut(register, "#")
	if _, rest, owned := strings.Cut(hidden, "."); ok && owned {
		register = instance + rest
	}
	return "<" + register + ">"
}
