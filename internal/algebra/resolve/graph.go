package resolve

import (
	"cmp"
	"math"
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/jump"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// declareGraphs marks the variables that hold state numbers, before any code can try to write one.
func (r *resolver) declareGraphs(pou *typed.POU) {
	if pou.Decl.Body.Jump == nil {
		return
	}
	for _, decl := range pou.Decl.Body.Jump.Graphs() {
		g := &typed.Graph{Decl: decl, Var: r.locals[pou][upper(decl.Name)], Equal: r.operation("EQ", value.INT, value.INT)}
		g.Var.Graph, pou.Graphs = g, append(pou.Graphs, g)
	}
}

// A system resolves a body of jump graphs. It numbers their choices, and those of their code, in the order in which they run.
type system struct {
	*scope
	graphs map[*jump.Graph]*typed.Graph
	*graphOutputs
}

func (s *scope) system(decl *jump.System) {
	y := &system{scope: s, graphs: map[*jump.Graph]*typed.Graph{}}
	for _, g := range s.pou.Graphs {
		y.graphs[g.Decl] = g
	}
	for _, part := range decl.Parts {
		if part.Graph != nil {
			y.shape(y.graphs[part.Graph])
		}
	}
	y.graphOutputs = findOutputs(s, decl.Timers)
	for _, part := range decl.Parts {
		if part.Graph == nil {
			s.pou.Stmts = append(s.pou.Stmts, y.code(part.Code)...)
			continue
		}
		g := y.graphs[part.Graph]
		y.graph(g)
		y.formAfter(g)
		s.pou.Stmts = append(s.pou.Stmts, g)
	}
}

// shape makes the states of a graph and of those nested in it.
func (y *system) shape(g *typed.Graph) {
	for _, decl := range g.Decl.States {
		state := &typed.State{Decl: decl, Graph: g, Number: value.IntOf(value.INT, int64(decl.Number))}
		if g.States = append(g.States, state); decl.Initial {
			g.Initial = state
		}
		for _, inner := range decl.Nested {
			nested := y.graphs[inner]
			nested.Within, state.Nested = state, append(state.Nested, nested)
			y.shape(nested)
		}
	}
}

func (y *system) graph(g *typed.Graph) {
	g.Origin = y.compound(&st.Eval{Pos: g.Decl.Pos, X: &st.Ident{Pos: g.Decl.Pos, Name: g.Decl.Name}})
	named := map[string]*typed.State{}
	for _, state := range g.States {
		named[upper(state.Decl.Name)] = state
	}
	for _, state := range g.States {
		state.During = y.code(state.Decl.During)
		for _, nested := range state.Nested {
			y.graph(nested)
		}
		arcs := slices.SortedStableFunc(slices.Values(state.Decl.Arcs), func(a, b *jump.Arc) int { return cmp.Compare(rank(a), rank(b)) })
		if len(arcs) > 1 || len(arcs) == 1 && arcs[0].Condition() != nil {
			state.Choice = y.compound(nil).Number
		}
		resets := resetByLeaving(state)
		for i, decl := range arcs {
			arc := y.arc(decl, state, i == len(arcs)-1)
			if decl.To != "" {
				if arc.To, arc.Resets = named[upper(decl.To)], resets; arc.To == nil {
					y.Invalidf(decl.Pos, "the graph %s has no state %s", g.Decl.Name, decl.To)
				} else if arc.To == state {
					arc.Restarts = y.timersWithin(state)
				}
			}
			state.Arcs = append(state.Arcs, arc)
		}
	}
}

// rank is lowest for the arc that is tested first.
func rank(a *jump.Arc) int {
	if a.Else {
		return math.MaxInt
	}
	return cmp.Or(a.Priority, math.MaxInt-1)
}

func (y *system) arc(decl *jump.Arc, from *typed.State, last bool) *typed.Arc {
	arc := &typed.Arc{Decl: decl, From: from}
	if name, bare := decl.When.(*st.Ident); bare && y.timers[upper(name.Name)] != nil {
		arc.Guard = y.fail(name.Pos, "%s is a timer; %[1]s.Q says that it has run out", name.Name)
	} else if condition := decl.Condition(); condition != nil {
		arc.Guard = y.test(condition)
	} else if !last {
		arc.Guard = &typed.Const{Value: value.BoolOf(true)}
	}
	for _, output := range decl.Emits {
		if emit := y.emit(output, from.Path()[0].Graph); emit != nil {
			arc.Emits = append(arc.Emits, emit)
		}
	}
	arc.Code = y.code(decl.Code)
	return arc
}

// resetByLeaving passes over each graph that resumes, with all that is nested in it.
func resetByLeaving(state *typed.State) (graphs []*typed.Graph) {
	for _, nested := range state.Nested {
		if nested.Decl.Resumes {
			continue
		}
		graphs = append(graphs, nested)
		for _, inner := range nested.States {
			graphs = append(graphs, resetByLeaving(inner)...)
		}
	}
	return graphs
}

func (y *system) code(list []st.Stmt) []typed.Stmt {
	code := y.stmts(list)
	typed.Walk(code, func(s typed.Stmt) {
		switch s := s.(type) {
		case *typed.Leave:
			if s.Keyword == "RETURN" {
				y.Invalidf(s.Stmt.Position(), "RETURN would leave the graphs half run; use IF")
			}
		case *typed.Assign:
			y.noteAssignment(typed.Root(s.Target), s.Stmt.Position())
		}
	}, func(typed.Expr) {})
	return code
}

// graphOf is the graph whose state a place numbers, or nil.
func graphOf(x typed.Expr) *typed.Graph {
	switch x := x.(type) {
	case *typed.Ref:
		return x.Var.Graph
	case *typed.Field:
		if x.Var != nil {
			return x.Var.Graph
		}
	case *typed.Bit:
		return graphOf(x.X)
	}
	return nil
}

// protectState reports a write to the variable of a graph.
func (s *scope) protectState(x typed.Expr, pos diag.Pos) {
	if g := graphOf(x); g != nil {
		s.Invalidf(pos, "%s is the number of a graph's state, which only its arcs change", g.Decl.Name)
	}
}
