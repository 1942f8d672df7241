package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/footprint"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// maxCompared is the most scalars that a body's inputs may have, for a generating loop to be looked for.
const maxCompared = 1000

// A streak is a run of scans with the same inputs and timers, in each of which some graph of a body changes its state. A
// graph generates if it takes an arc twice in one streak, and is not reset in between.
type streak struct {
	*instrumenter
	body *typed.POU
	// goesOn says that this scan may continue the streak of the last, and jumped that a graph has changed its state.
	goesOn, jumped *typed.Ref
	// first and last are the code that goes before and after the body's.
	first, last []typed.Stmt
}

func (in *instrumenter) askGenerating(body *typed.POU, connected map[*typed.State]bool) {
	if body.Graphs == nil {
		return
	}
	var s *streak
	obstacle, does := "", footprint.OfStmts(body.Stmts...)
	for _, g := range body.Graphs {
		arcs := arcsOnCycles(g, connected)
		if len(arcs) == 0 || cannotCycle(body, does, g, arcs) {
			continue
		} else if s == nil {
			s = &streak{instrumenter: in, body: body}
			obstacle = s.attach()
		}
		q := in.ask(generatingLoop, body, g.Decl.Pos, "whether the graph %s can go round a cycle while its inputs stay the same", g.Decl.Name)
		if q.obstacle = obstacle; obstacle == "" {
			s.watch(q, g, arcs)
		}
	}
}

// remembered is a variable of each instance of the body.
func (s *streak) remembered(t *value.Type) *typed.Ref {
	ref := s.variable(t, typed.PerInstance)
	ref.Var.Owner, ref.Var.Slot = s.body, len(s.body.Fields)
	s.body.Fields, s.body.Type.Fields = append(s.body.Fields, ref.Var), append(s.body.Type.Fields, value.Field{Name: ref.Var.Name, Type: t})
	return ref
}

// attach adds the code that follows streaks, or says why it cannot.
func (s *streak) attach() (obstacle string) {
	pos := s.body.Decl.Pos
	if slices.ContainsFunc(s.POUs, func(pou *typed.POU) bool { return slices.Contains(pou.Bases, s.body) }) {
		return "another block extends " + s.body.Name
	}
	var scalars []typed.Expr
	for _, input := range s.inputs() {
		if scalars = s.scalarsOf(input, scalars); len(scalars) > maxCompared || slices.Contains(scalars, nil) {
			return "its inputs are too many, or cannot be compared"
		}
	}
	s.goesOn, s.jumped = s.variable(value.BOOL, typed.PerCall), s.remembered(value.BOOL)
	s.first = []typed.Stmt{assignment(pos, s.goesOn, s.jumped), assignment(pos, s.jumped, truth(false))}
	for _, scalar := range scalars {
		before := s.remembered(scalar.Type())
		s.first = append(s.first, assignment(pos, s.goesOn, s.and(s.goesOn, s.function("EQ", scalar, before))), assignment(pos, before, scalar))
	}
	for _, g := range s.body.Graphs {
		for _, state := range g.States {
			for _, arc := range state.Arcs {
				if moves(arc) {
					s.whenTaken(arc, assignment(arc.Decl.Pos, s.jumped, truth(true)))
				}
			}
		}
	}
	s.later(func() { s.body.Stmts = slices.Concat(s.first, s.body.Stmts, s.last) })
	return ""
}

// inputs are the Q of each timer, and the variables that the body reads and that only others set.
func (s *streak) inputs() (inputs []typed.Expr) {
	written, seen := footprint.OfStmts(s.body.Stmts...).Writes, map[*typed.Var]bool{}
	for _, code := range called(s.Program, s.body) {
		visit(code, func(e typed.Expr, _ diag.Pos) {
			ref, ok := e.(*typed.Ref)
			if !ok || seen[ref.Var] || ref.Var.Constant {
				return
			}
			v := ref.Var
			own := v.Owner == s.body
			if seen[v] = true; own && v.Section == st.Input || (own && v.IsInOut() || v.Lifetime == typed.PerProject) && !slices.Contains(written, v) {
				inputs = append(inputs, &typed.Ref{Var: v})
			}
		})
	}
	for _, g := range s.body.Graphs {
		for _, held := range g.Held {
			if held.Timer != nil {
				q := slices.IndexFunc(held.Timer.Callee.Fields, func(v *typed.Var) bool { return v.Name == "Q" })
				inputs = append(inputs, &typed.Field{X: held.Target, Name: "Q", Var: held.Timer.Callee.Fields[q]})
			}
		}
	}
	return inputs
}

// scalarsOf appends the parts of a place, with nil for one that cannot be compared. Of an instance, only its outputs count.
func (s *streak) scalarsOf(place typed.Expr, scalars []typed.Expr) []typed.Expr {
	t := place.Type()
	fields := s.Structs[t]
	switch {
	case t.Kind == value.Array && !t.Range.Open:
		for i := t.Range.Low; i <= t.Range.High && len(scalars) <= maxCompared; i++ {
			scalars = s.scalarsOf(&typed.Index{X: place, At: &typed.Const{Value: value.IntOf(value.LINT, i)}, Elem: t.Elem}, scalars)
		}
		return scalars
	case s.Instances[t] != nil:
		fields = slices.DeleteFunc(slices.Clone(s.Instances[t].Fields), func(v *typed.Var) bool { return v.Section != st.Output && v.Graph == nil })
	case t.IsScalar() && t.Kind != value.Pointer && t.Kind != value.Unknown && t.Kind != value.Reference:
		return append(scalars, place)
	case fields == nil || s.Unions[t]:
		return append(scalars, nil)
	}
	for _, field := range fields {
		scalars = s.scalarsOf(&typed.Field{X: place, Name: field.Name, Var: field}, scalars)
	}
	return scalars
}

// watch notes which of some arcs the graph has taken in the streak, and which it takes again.
func (s *streak) watch(q *question, g *typed.Graph, arcs []*typed.Arc) {
	number := func(n int) typed.Expr { return &typed.Const{Value: value.IntOf(value.DINT, int64(n))} }
	again, repeats, keeps := s.variable(value.DINT, typed.PerCall), s.variable(value.BOOL, typed.PerCall), typed.Expr(s.goesOn)
	var wasReset *typed.Ref
	for around := g.Within; around != nil; around = around.Graph.Within {
		for _, arc := range around.Arcs {
			if !slices.Contains(arc.Resets, g) {
				continue
			} else if wasReset == nil {
				wasReset = s.remembered(value.BOOL)
				keeps = s.and(keeps, s.not(wasReset))
			}
			s.whenTaken(arc, assignment(q.pos, wasReset, truth(true)))
		}
	}
	evidence := []typed.Expr{again}
	for i, arc := range arcs {
		taken := s.remembered(value.BOOL)
		evidence, s.first = append(evidence, taken), append(s.first, assignment(q.pos, taken, s.and(taken, keeps)))
		s.whenTaken(arc, assignment(q.pos, repeats, taken), assignment(q.pos, again, number(i)), assignment(q.pos, taken, truth(true)))
	}
	if s.first = append(s.first, assignment(q.pos, repeats, truth(false))); wasReset != nil {
		s.first = append(s.first, assignment(q.pos, wasReset, truth(false)))
	}
	var check typed.Stmt
	q.probe, check = s.probe(q.pos, repeats, evidence...)
	s.last = append(s.last, check)
	q.message = func(evidence []value.Value) string {
		var taken []*typed.Arc
		for i, arc := range arcs {
			if evidence[i+1].Bool() {
				taken = append(taken, arc)
			}
		}
		repeated := arcs[evidence[0].Int()]
		q.pos = repeated.Decl.Pos
		return fmt.Sprintf("while its inputs stay the same, the graph %s can go round %s without rest; narrow a condition on that cycle", g.Decl.Name, cycleOf(repeated, taken))
	}
}

// cycleOf spells a shortest cycle that begins with an arc, and goes on by some others.
func cycleOf(first *typed.Arc, others []*typed.Arc) string {
	leaving := map[*typed.State][]*typed.State{}
	for _, arc := range others {
		leaving[arc.From] = append(leaving[arc.From], arc.To)
	}
	before := map[*typed.State]*typed.State{first.To: first.From}
	for queue := []*typed.State{first.To}; before[first.From] == nil; queue = queue[1:] {
		for _, next := range leaving[queue[0]] {
			if before[next] == nil {
				before[next], queue = queue[0], append(queue, next)
			}
		}
	}
	names := []string{first.From.Decl.Name}
	for state := before[first.From]; state != first.From; state = before[state] {
		names = append(names, state.Decl.Name)
	}
	slices.Reverse(names)
	const shown = 10
	if len(names) > shown {
		names = slices.Replace(names, shown-2, len(names)-1, "...")
	}
	return first.From.Decl.Name + " -> " + strings.Join(names, " -> ")
}
