package scan

import "github.com/plcert/plcert/internal/algebra/typed"

// A GraphKeeper is a Machine that may keep the states of jump graphs in its own way. Each method gets the place of the
// state's number. One that reports true has done the work itself.
type GraphKeeper[P any] interface {
	// Steps announces one step of a graph, which lasts until done is called.
	Steps(g *typed.Graph, number P) (done func())
	Jumps(arc *typed.Arc, number P) bool
	Resets(number P) bool
}

// graph runs an outermost graph; docs/jump-graphs.md gives the rules in words.
func (x *execution[V, P]) graph(g *typed.Graph) {
	for _, cleared := range g.Cleared {
		x.stmt(cleared)
	}
	x.step(g)
	for _, held := range g.Held {
		x.hold(held)
	}
}

// step makes at most one jump, since the state is read only once.
func (x *execution[V, P]) step(g *typed.Graph) {
	x.m.At(g.Decl.Pos)
	if keeper, keeps := x.m.(GraphKeeper[P]); keeps {
		defer keeper.Steps(g, x.m.Variable(g.Var))()
	}
	present := make([]V, len(g.States))
	for i, state := range g.States {
		present[i] = x.isIn(state)
	}
	x.m.Choose(g.Number, present, func(i int) {
		if i == len(g.States) {
			return
		}
		state := g.States[i]
		x.stmts(state.During)
		for _, nested := range state.Nested {
			x.step(nested)
		}
		x.takeFirst(state.Arcs)
	})
}

func (x *execution[V, P]) isIn(state *typed.State) V {
	return x.m.Apply(state.Graph.Equal, x.m.Load(x.m.Variable(state.Graph.Var)), x.m.Constant(state.Number))
}

func (x *execution[V, P]) takeFirst(arcs []*typed.Arc) {
	if len(arcs) == 0 {
		return
	}
	arc := arcs[0]
	if x.m.At(arc.Decl.Pos); arc.Guard == nil {
		x.take(arc)
		return
	}
	x.either(arc.From.Choice, x.value(arc.Guard), func() { x.take(arc) }, func() { x.takeFirst(arcs[1:]) })
}

func (x *execution[V, P]) take(arc *typed.Arc) {
	for _, emit := range arc.Emits {
		x.stmt(emit)
	}
	x.stmts(arc.Code)
	if arc.To == nil {
		return
	}
	x.m.At(arc.Decl.Pos)
	for _, held := range arc.Restarts {
		x.time(held, x.truth(false))
	}
	keeper, keeps := x.m.(GraphKeeper[P])
	for _, nested := range arc.Resets {
		if number := x.m.Variable(nested.Var); !keeps || !keeper.Resets(number) {
			x.m.Store(number, x.m.Constant(nested.Initial.Number))
		}
	}
	if number := x.m.Variable(arc.To.Graph.Var); !keeps || !keeper.Jumps(arc, number) {
		x.m.Store(number, x.m.Constant(arc.To.Number))
	}
}

// hold forms a Moore output, or runs a timer, from the states that the graphs are in now.
func (x *execution[V, P]) hold(h *typed.Held) {
	x.m.At(h.Target.Spelling.Position())
	if h.Values != nil {
		x.holdFirst(h, 0)
		return
	}
	on := x.isActive(h.States[0])
	for _, state := range h.States[1:] {
		on = x.m.Apply(x.program.Or, on, x.isActive(state))
	}
	if h.Timer != nil {
		x.time(h, on)
	} else {
		x.assign(h.Target, on)
	}
}

func (x *execution[V, P]) holdFirst(h *typed.Held, i int) {
	give := func() { x.assign(h.Target, x.value(h.Values[i])) }
	if i == len(h.States) {
		give()
		return
	}
	x.either(h.Choice, x.isActive(h.States[i]), give, func() { x.holdFirst(h, i+1) })
}

// isActive says that a graph is in the state, and each graph around it in the state around it.
func (x *execution[V, P]) isActive(state *typed.State) V {
	if around := state.Graph.Within; around != nil {
		return x.m.Apply(x.program.And, x.isActive(around), x.isIn(state))
	}
	return x.isIn(state)
}

func (x *execution[V, P]) time(h *typed.Held, on V) {
	x.selected = on
	x.call(h.Timer)
}
