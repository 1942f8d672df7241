package lint

import (
	"fmt"
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/footprint"
	"github.com/plcert/plcert/internal/algebra/jump"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Shalyto's conditions for a correct jump graph; see docs/jump-graphs.md.
var (
	contradictoryExits = &Rule{"contradictory-exits", Error, "Two arcs from a state of a jump graph can be open at once, and no priority decides"}
	incompleteState    = &Rule{"incomplete-state", Error, "A state of a jump graph has a loop, but its arcs do not cover every case"}
	missingLoop        = &Rule{"missing-loop", Warning, "A state of a jump graph with Mealy outputs can wait, but has no loop"}
	generatingLoop     = &Rule{"generating-loop", Error, "A jump graph can go round a cycle without rest while its inputs stay the same"}
	unreachableState   = &Rule{"unreachable-state", Warning, "A state of a jump graph is never active"}
	deadArc            = &Rule{"dead-arc", Warning, "An arc of a jump graph is never taken"}

	graphRules = []*Rule{contradictoryExits, incompleteState, missingLoop, generatingLoop, unreachableState, deadArc}
)

func stateName(state *typed.State) string { return state.Graph.Decl.Name + "." + state.Decl.Name }

func arcName(arc *typed.Arc) string {
	if arc.To == nil {
		return "the loop of " + stateName(arc.From)
	}
	return "the arc from " + stateName(arc.From) + " to " + arc.To.Decl.Name
}

// reachedStates are those that the arcs which can be taken lead to, from the initial states of the graphs that can run.
func reachedStates(body *typed.POU, taken func(*typed.Arc) bool) map[*typed.State]bool {
	reached := map[*typed.State]bool{}
	var queue []*typed.State
	for _, g := range body.Graphs {
		if g.Within == nil {
			queue = append(queue, g.Initial)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		state := queue[0]
		if reached[state] {
			continue
		}
		reached[state] = true
		for _, nested := range state.Nested {
			queue = append(queue, nested.Initial)
		}
		for _, arc := range state.Arcs {
			if arc.To != nil && taken(arc) {
				queue = append(queue, arc.To)
			}
		}
	}
	return reached
}

func anyArc(*typed.Arc) bool { return true }

// unconnectedStates reports those that could not be reached even if every arc were open.
func unconnectedStates(s *subject) {
	s.reportStates(nil, reachedStates(s.pou, anyArc), "no arc leads there from the initial state")
}

// reportStates makes one finding for each graph that can run, of its states that are among some and not reached.
func (s *subject) reportStates(among, reached map[*typed.State]bool, cause string) {
	for _, g := range s.pou.Graphs {
		var states []*typed.State
		var names []string
		for _, state := range g.States {
			if reached[g.Initial] && !reached[state] && (among == nil || among[state]) {
				states, names = append(states, state), append(names, state.Decl.Name)
			}
		}
		if len(states) == 1 {
			s.report(unreachableState, states[0].Decl.Pos, "the state %s is never active: %s", stateName(states[0]), cause)
		} else if len(states) > 1 {
			s.report(unreachableState, states[0].Decl.Pos, "the states %s of %s are never active: %s", listed(names), g.Decl.Name, cause)
		}
	}
}

// askGraphs asks what the arcs of a body's jump graphs can do.
func (in *instrumenter) askGraphs(body *typed.POU) {
	connected := reachedStates(body, anyArc)
	for _, g := range body.Graphs {
		emits := slices.ContainsFunc(g.States, func(state *typed.State) bool {
			return slices.ContainsFunc(state.Arcs, func(arc *typed.Arc) bool { return len(arc.Emits) > 0 })
		})
		for _, state := range g.States {
			if !connected[state] {
				continue
			}
			for i, arc := range state.Arcs {
				in.askTaken(body, arc)
				in.askRivals(body, arc, state.Arcs[i+1:])
			}
			in.askComplete(body, state, emits)
		}
	}
	in.askGenerating(body, connected)
}

// whenTaken has code run as an arc is taken, before it changes anything.
func (in *instrumenter) whenTaken(arc *typed.Arc, code ...typed.Stmt) {
	in.later(func() {
		for _, emit := range arc.Emits {
			code = append(code, emit)
		}
		arc.Emits, arc.Code = nil, append(code, arc.Code...)
	})
}

// askTaken spares an `else stay` that does nothing, which is there just in case.
func (in *instrumenter) askTaken(body *typed.POU, arc *typed.Arc) {
	if arc.Decl.Else && arc.To == nil && len(arc.Emits)+len(arc.Code) == 0 {
		return
	}
	q := in.ask(deadArc, body, arc.Decl.Pos, "whether %s can be taken", arcName(arc))
	var note typed.Stmt
	q.probe, note = in.probe(q.pos, truth(true))
	in.whenTaken(arc, note)
}

// askRivals asks whether an arc can win over one of its own rank, just by being written first.
func (in *instrumenter) askRivals(body *typed.POU, arc *typed.Arc, later []*typed.Arc) {
	rivals := slices.DeleteFunc(slices.Clone(later), func(other *typed.Arc) bool { return other.Decl.Else || other.Decl.Priority != arc.Decl.Priority })
	if len(rivals) == 0 {
		return
	}
	q := in.ask(contradictoryExits, body, arc.Decl.Pos, "whether %s can be open together with a later one", arcName(arc))
	var conds []typed.Expr
	some := truth(false)
	for _, rival := range rivals {
		cond := truth(true)
		if rival.Guard != nil {
			cond = retested(rival.Guard)
		}
		if !isPure(cond) {
			q.obstacle = fmt.Sprintf("the condition on line %d may fault, or change something", rival.Decl.Line)
			return
		}
		conds, some = append(conds, cond), in.or(some, cond)
	}
	var check typed.Stmt
	q.probe, check = in.probe(q.pos, some, conds...)
	q.message = func(evidence []value.Value) string {
		rival := rivals[slices.IndexFunc(evidence, value.Value.Bool)]
		return fmt.Sprintf("%s can be open together with %s on line %d, and wins only as it is written first; give one a priority, or narrow a condition",
			arcName(arc), arcName(rival), rival.Decl.Line)
	}
	in.whenTaken(arc, check)
}

// retested is a copy of a guard, into which no probe will be put.
func retested(e typed.Expr) typed.Expr {
	switch e := e.(type) {
	case *typed.Apply:
		twin := new(*e)
		twin.Args = nil
		for _, arg := range e.Args {
			twin.Args = append(twin.Args, retested(arg))
		}
		return twin
	case *typed.Call:
		twin := new(*e)
		twin.Args = slices.Clone(e.Args)
		for i, arg := range e.Args {
			twin.Args[i].Value = retested(arg.Value)
		}
		return twin
	}
	return e
}

// isPure reports whether an expression ends without a fault and changes nothing, though it may call functions in ST.
func isPure(e typed.Expr) bool {
	_, formal := e.(*typed.Formal)
	pure := !formal && !typed.MayFault(e)
	if call, ok := e.(*typed.Call); ok {
		pure = !slices.ContainsFunc(call.Args, func(arg typed.Arg) bool { return arg.ByPlace }) && isPureFunction(call.Callee)
	}
	typed.Operands(e, func(operand typed.Expr) { pure = pure && isPure(operand) })
	return pure
}

// isPureFunction takes only those that call no others, and so needs no search.
func isPureFunction(f *typed.POU) bool {
	if f == nil || f.Kind != plc.Function || f.Decl.Body.Language != plc.ST || f.Opaque {
		return false
	}
	acts := func(v *typed.Var) bool {
		return v.Lifetime != typed.PerCall || slices.ContainsFunc(v.Init, func(e typed.Expr) bool { return !typed.Inert(e) })
	}
	loops, does := false, footprint.OfStmts(f.Stmts...)
	typed.Walk(f.Stmts, func(s typed.Stmt) {
		_, loop := s.(*typed.Loop)
		loops = loops || loop
	}, func(typed.Expr) {})
	return !loops && !does.Faults && does.WritesAll == typed.Confined && !slices.ContainsFunc(slices.Concat(f.Vars, does.Writes), acts)
}

// askComplete asks whether a scan can find no arc open. A Moore graph may leave that case to a loop that is not written.
func (in *instrumenter) askComplete(body *typed.POU, state *typed.State, emits bool) {
	looped := slices.ContainsFunc(state.Arcs, func(arc *typed.Arc) bool { return arc.To == nil })
	if len(state.Arcs) == 0 || state.Arcs[len(state.Arcs)-1].Guard == nil || !looped && !emits {
		return
	}
	rule, text := incompleteState, "in the state %s no arc may be open, not even a loop; widen a condition, or add 'else stay'"
	if !looped {
		rule, text = missingLoop, "in the state %s no arc may be open, and a graph that emits must say what it does then; add 'else stay'"
	}
	q := in.ask(rule, body, state.Decl.Pos, "whether some arc of %s is always open", stateName(state))
	var note typed.Stmt
	q.probe, note = in.probe(q.pos, truth(true))
	q.message = func([]value.Value) string { return fmt.Sprintf(text, stateName(state)) }
	in.later(func() {
		state.Arcs = append(state.Arcs, &typed.Arc{Decl: &jump.Arc{Pos: q.pos, Else: true}, From: state, Code: []typed.Stmt{note}})
	})
}

// followArcs tries a few short runs from each milestone, the newest first. That gets to every arc of a long sequence of
// states, with work in step with their number.
func (in *inquiry) followArcs() {
	const work, tries = 60_000_000, 48
	wanted := func(q *question) bool { return q.rule == deadArc && q.answer == open }
	var pending []milestone
	for known, limit := 0, in.meter.total+work; in.meter.total < limit && slices.ContainsFunc(in.questions, wanted); {
		if pending, known = append(pending, in.milestones[known:]...), len(in.milestones); len(pending) == 0 {
			return
		}
		from := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for n := 0; n < tries && in.meter.total < limit; n++ {
			in.try(from, in.source.episode([]safety.Row{in.initial}, 1, 1+n%2, false))
		}
	}
}

// reportArcs names the dead arcs of the states that can be reached, and the states behind them.
func (s *subject) reportArcs(questions []*question) {
	dead := map[diag.Pos]bool{}
	for _, q := range questions {
		if q.rule == deadArc && q.answer == never {
			dead[q.pos] = true
		}
	}
	possible := reachedStates(s.pou, func(arc *typed.Arc) bool { return !dead[arc.Decl.Pos] })
	for state := range possible {
		for _, arc := range state.Arcs {
			if dead[arc.Decl.Pos] {
				s.report(deadArc, arc.Decl.Pos, "%s is never taken", arcName(arc))
			}
		}
	}
	s.reportStates(reachedStates(s.pou, anyArc), possible, "every way there has an arc that is never taken")
}
