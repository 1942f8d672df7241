package lint

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A monitor watches a chart move. Its code is in the guards of two transitions that join no steps, one tested before
// all others and one after.
type monitor struct {
	*instrumenter
	chart       *typed.Chart
	pos         diag.Pos
	first, last []typed.Stmt
	// shadows test the guards that the chart passes over when an earlier branch is taken.
	shadows []*typed.Transition
	// marked says whether a step is active before the move, and fired whether a transition takes part in it.
	marked map[*typed.Step]typed.Expr
	fired  map[*typed.Transition]typed.Expr
	// ready says that a transition's steps are active and its guard is TRUE. It is nil where that cannot be told.
	ready             map[*typed.Transition]typed.Expr
	leaving, entering map[*typed.Step][]*typed.Transition
}

func (in *instrumenter) monitor(body *typed.POU) *monitor {
	m := &monitor{
		instrumenter: in, chart: body.Chart, pos: body.Decl.Pos,
		marked: map[*typed.Step]typed.Expr{}, fired: map[*typed.Transition]typed.Expr{}, ready: map[*typed.Transition]typed.Expr{},
		leaving: map[*typed.Step][]*typed.Transition{}, entering: map[*typed.Step][]*typed.Transition{},
	}
	claimed := map[*typed.Step]typed.Expr{}
	for _, step := range m.chart.Steps {
		m.marked[step] = m.let(&m.first, step.X)
	}
	for _, t := range m.chart.Tested {
		result := &typed.Ref{Var: t.Guard.Result}
		enabled, free, contested := truth(true), truth(true), false
		for _, step := range t.From {
			if enabled = in.and(enabled, m.marked[step]); claimed[step] != nil {
				free, contested = in.and(free, in.not(claimed[step])), true
			}
			m.leaving[step] = append(m.leaving[step], t)
		}
		for _, step := range t.To {
			m.entering[step] = append(m.entering[step], t)
		}
		switch {
		case !contested || m.chart.TestsAll:
			m.ready[t] = m.let(&m.last, in.and(enabled, result))
		case harmless(in.Program, t.Guard):
			m.shadows = append(m.shadows, &typed.Transition{Decl: t.Decl, Guard: t.Guard})
			m.ready[t] = m.let(&m.first, in.and(enabled, result))
		}
		m.first = append(m.first, assignment(m.pos, result, truth(false)))
		m.fired[t] = m.let(&m.last, in.and(in.and(enabled, free), result))
		for _, step := range t.From {
			if t.Exclusive && claimed[step] == nil {
				claimed[step] = m.fired[t]
			} else if t.Exclusive {
				claimed[step] = m.let(&m.last, in.or(claimed[step], m.fired[t]))
			}
		}
	}
	return m
}

// harmless reports whether a guard can be tested once more without changing anything, or faulting.
func harmless(program *typed.Program, guard *typed.POU) bool {
	calm := true
	for _, body := range called(program, guard) {
		calm = calm && !body.Opaque && body.Chart == nil && (body.Diagram == nil || len(body.Diagram.State) == 0)
		for _, w := range writesOf(body) {
			root := typed.Root(w.place)
			calm = calm && root != nil && (root == body.Result || body.Kind == plc.Function && root.Lifetime == typed.PerCall && !root.IsInOut())
		}
		typed.Walk(body.Stmts, func(s typed.Stmt) {
			_, foreign := s.(*typed.Foreign)
			calm = calm && !foreign
		}, func(typed.Expr) {})
		visit(body, func(e typed.Expr, _ diag.Pos) {
			switch e := e.(type) {
			case *typed.Call:
				calm = calm && e.Callee != nil && e.Callee.Standard == nil
			case *typed.Formal:
				calm = false
			default:
				calm = calm && !typed.MayFault(e)
			}
		})
	}
	return calm
}

// let keeps a value for later code of the monitor.
func (m *monitor) let(code *[]typed.Stmt, e typed.Expr) typed.Expr {
	kept := m.variable(value.BOOL, typed.PerCall)
	*code = append(*code, assignment(m.pos, kept, e))
	return kept
}

// watch gives a probe that is set when cond holds of a move.
func (m *monitor) watch(cond typed.Expr, evidence ...typed.Expr) *probe {
	p, stmt := m.probe(m.pos, cond, evidence...)
	m.last = append(m.last, stmt)
	return p
}

// two says that at least two of the conditions hold.
func (m *monitor) two(conds []typed.Expr) typed.Expr {
	one, two := truth(false), truth(false)
	for _, cond := range conds {
		two, one = m.let(&m.last, m.or(two, m.and(one, cond))), m.let(&m.last, m.or(one, cond))
	}
	return two
}

// attach puts the monitor into the chart, once all its probes are made.
func (m *monitor) attach() {
	m.chart.Tested = slices.Concat(m.shadows, []*typed.Transition{m.bystander(m.pos, m.first)}, m.chart.Tested, []*typed.Transition{m.bystander(m.pos, m.last)})
}

// bystander is a transition that joins no steps, and runs code whenever the chart moves.
func (in *instrumenter) bystander(pos diag.Pos, code []typed.Stmt) *typed.Transition {
	result := in.variable(value.BOOL, typed.PerCall)
	guard := &typed.POU{Name: sfc.Result, Kind: plc.Transition, Decl: &plc.POU{Pos: pos}, Result: result.Var}
	guard.Stmts = append(code, assignment(pos, result, truth(false)))
	return &typed.Transition{Decl: &sfc.Transition{Pos: pos}, Guard: guard}
}
