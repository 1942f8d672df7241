package lint

import (
	"slices"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/footprint"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/proofs/reach"
)

func moves(arc *typed.Arc) bool { return arc.To != nil && arc.To != arc.From }

// arcsOnCycles has all that can lie on a cycle without rest, and perhaps more. It drops an arc with an after, whose timer
// starts anew in each round, and then the states that no other leads to, or from.
func arcsOnCycles(g *typed.Graph, connected map[*typed.State]bool) (arcs []*typed.Arc) {
	for _, state := range g.States {
		for _, arc := range state.Arcs {
			if connected[state] && moves(arc) && arc.Decl.After == "" {
				arcs = append(arcs, arc)
			}
		}
	}
	for count := -1; count != len(arcs); {
		left, entered := map[*typed.State]bool{}, map[*typed.State]bool{}
		for _, arc := range arcs {
			left[arc.From], entered[arc.To] = true, true
		}
		count, arcs = len(arcs), slices.DeleteFunc(arcs, func(arc *typed.Arc) bool { return !entered[arc.From] || !left[arc.To] })
	}
	return arcs
}

// labels puts conditions on gates. The BOOL inputs of a body keep their values, and all else is free each time it is read.
type labels struct {
	*aig.Graph
	body   *typed.POU
	does   *footprint.Footprint
	inputs map[*typed.Var]aig.Lit
}

// cannotCycle makes Shalyto's own test, on the formulas alone: no values of the inputs open all the arcs of a cycle.
// It asks for a set of states, not empty, in each of which the arc that wins is one of some, and leads into the set.
func cannotCycle(body *typed.POU, does *footprint.Footprint, g *typed.Graph, arcs []*typed.Arc) (shown bool) {
	const patience = time.Second
	l := &labels{aig.New(), body, does, map[*typed.Var]aig.Lit{}}
	chosen, within, candidates := l.Variables(len(g.States)), map[*typed.State]aig.Lit{}, map[*typed.Arc]bool{}
	for i, state := range g.States {
		within[state] = chosen[i]
	}
	for _, arc := range arcs {
		candidates[arc] = true
	}
	closed := l.Any(chosen)
	for _, state := range g.States {
		onward, tested := aig.False, aig.True
		for _, arc := range state.Arcs {
			opens := l.of(arc.Guard)
			if candidates[arc] {
				onward = l.Or(onward, l.And(l.And(tested, opens), within[arc.To]))
			}
			tested = l.And(tested, opens.Not())
		}
		closed = l.And(closed, l.Or(within[state].Not(), onward))
	}
	reach.Within(func() {
		shown = !reach.NewSolver(l.Graph, &reach.Clock{Deadline: time.Now().Add(patience)}).Solve(closed)
	})
	return shown
}

func (l *labels) of(e typed.Expr) aig.Lit {
	switch e := e.(type) {
	case nil:
		return aig.True
	case *typed.Ref:
		if v := e.Var; v.Owner == l.body && v.Section == st.Input && !l.does.Changes(v) {
			if l.inputs[v] == aig.False {
				l.inputs[v] = l.Variable()
			}
			return l.inputs[v]
		}
	case *typed.Apply:
		gate := map[string]func(a, b aig.Lit) aig.Lit{"AND": l.And, "OR": l.Or, "XOR": l.Xor}[e.Op.Name]
		if logical := e.Type().Kind == value.Bool; logical && e.Op.Name == "NOT" {
			return l.of(e.Args[0]).Not()
		} else if logical && gate != nil && len(e.Args) == 2 {
			return gate(l.of(e.Args[0]), l.of(e.Args[1]))
		}
	}
	return l.Variable()
}
