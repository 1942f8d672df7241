package typed

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/jump"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Graph is a jump graph. The outermost ones stand among the Stmts of their body, between its pieces of code.
// docs/jump-graphs.md says what a scan of one does.
type Graph struct {
	// Its Number is that of the choice among the states.
	Origin
	Decl *jump.Graph
	// Var holds the number of the present state, and Equal compares two such numbers.
	Var     *Var
	Equal   *value.Op
	States  []*State
	Initial *State
	// Within is the state that it is nested in, or nil.
	Within *State
	// Cleared puts back, before the graph runs, the outputs that no earlier graph emits. Held are formed after it, and no
	// later graph holds them. An outermost graph has both for those nested in it too.
	Cleared []*Assign
	Held    []*Held
}

// A State is a node of a graph.
type State struct {
	Decl   *jump.State
	Graph  *Graph
	Number value.Value
	During []Stmt
	Nested []*Graph
	// Arcs are in the order in which they are tested. Choice is the number of that choice, as for an IF, or 0.
	Arcs   []*Arc
	Choice int
}

// An Arc is a way on from a state.
type Arc struct {
	Decl *jump.Arc
	// To is nil for a loop.
	From, To *State
	// Guard is nil only for the last arc of a state, which is then taken if no other is.
	Guard Expr
	Emits []*Assign
	Code  []Stmt
	// Resets are the nested graphs that go back to their initial states, and Restarts the timers that begin again.
	Resets   []*Graph
	Restarts []*Held
}

// Held is a Moore output, or a timer, with the states that hold it.
type Held struct {
	Target *Ref
	States []*State
	// Values has one for each state, and then the value in all others. It is nil for a timer, and for a BOOL that is TRUE
	// just in those states. Choice is the number of the choice among them.
	Values []Expr
	Choice int
	// Timer calls the timer. Its input IN is Selected.
	Timer *Call
}

// Family lists the graph and all that are nested in it, at any depth.
func (g *Graph) Family() []*Graph {
	family := []*Graph{g}
	for _, state := range g.States {
		for _, nested := range state.Nested {
			family = append(family, nested.Family()...)
		}
	}
	return family
}

// Path lists the states that the state is nested in, the outermost first, and then itself.
func (s *State) Path() []*State {
	if s.Graph.Within == nil {
		return []*State{s}
	}
	return append(s.Graph.Within.Path(), s)
}

// Blocks lists each piece of code that is directly inside the graph. A nested graph is a statement of its state's.
func (g *Graph) Blocks() (blocks [][]Stmt) {
	statements := func(list []*Assign) (stmts []Stmt) {
		for _, each := range list {
			stmts = append(stmts, each)
		}
		return stmts
	}
	blocks = append(blocks, statements(g.Cleared))
	for _, state := range g.States {
		code := slices.Clone(state.During)
		for _, nested := range state.Nested {
			code = append(code, nested)
		}
		blocks = append(blocks, code)
		for _, arc := range state.Arcs {
			blocks = append(blocks, append(statements(arc.Emits), arc.Code...))
		}
	}
	return blocks
}

// Exprs calls f on all that the graph evaluates outside its Blocks, with the place that a fault in it would name.
func (g *Graph) Exprs(f func(Expr, diag.Pos)) {
	f(&Ref{Var: g.Var}, g.Decl.Pos)
	for _, state := range g.States {
		for _, arc := range state.Arcs {
			if arc.Guard != nil {
				f(arc.Guard, arc.Decl.Pos)
			}
		}
	}
	for _, held := range g.Held {
		at := held.Target.Spelling.Position()
		for _, v := range held.Values {
			f(v, at)
		}
		if f(held.Target, at); held.Timer != nil {
			f(held.Timer, at)
		}
	}
}
