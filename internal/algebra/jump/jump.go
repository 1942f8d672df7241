// Package jump is the model of Shalyto's jump graphs: states with the outputs that they hold, and arcs with their
// conditions and the outputs that they emit. Names are not yet resolved; typed.Graph is a graph with all of them bound.
//
// Struct tags are those of package st.
package jump

import (
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/st"
)

// A System is one body. Its POU declares a variable for each graph and each timer, and a constant for each state.
type System struct {
	Timers []*Timer
	// Parts run in this order.
	Parts []Part
}

// A Part is a Graph or else some Code.
type Part struct {
	Graph *Graph
	Code  []st.Stmt
}

// A Timer is a functional delay element: a TON that runs while some state holds it.
type Timer struct {
	diag.Pos
	Name   string `same:"fold"`
	Preset st.Expr
}

// A Graph is in one state at a time. The variable of its name holds that state's number.
type Graph struct {
	diag.Pos
	Name   string `same:"fold"`
	States []*State
	// Resumes says that a nested graph keeps its state when the state around it is left.
	Resumes bool
	Comment string `same:"-"`
}

// Constant names the number of one of the graph's states.
func (g *Graph) Constant(state string) string { return g.Name + "_" + state }

// A State is a node. In each scan that finds the graph there, During runs, then Nested, and then at most one of Arcs is taken.
type State struct {
	diag.Pos
	Name    string `same:"fold"`
	Number  int
	Initial bool
	// Holds are its Moore outputs and its timers.
	Holds []Output
	// During opens with a comment that names the state, for translations to show.
	During []st.Stmt
	Nested []*Graph
	Arcs   []*Arc
}

// An Arc leads to a state, or is a loop if To is empty.
type Arc struct {
	diag.Pos
	To string `same:"fold"`
	// Else says that it is taken when no other arc is.
	Else bool
	// Priority is 0 if there is none. 1 is the highest.
	Priority int
	// After names a timer that must have run out, or is empty. When may be nil.
	After string `same:"fold"`
	When  st.Expr
	// Emits are its Mealy outputs.
	Emits   []Output
	Code    []st.Stmt
	Comment string `same:"-"`
}

// Condition is all that the arc waits for, or nil.
func (a *Arc) Condition() st.Expr {
	if a.After == "" {
		return a.When
	}
	over := &st.Member{Pos: a.Pos, X: &st.Ident{Pos: a.Pos, Name: a.After}, Name: "Q"}
	if a.When == nil {
		return over
	}
	return &st.Binary{Pos: a.Pos, Op: "AND", X: over, Y: a.When}
}

// An Output gives a variable a value. A nil Value stands for TRUE, or for running a timer.
type Output struct {
	diag.Pos
	Name  string `same:"fold"`
	Value st.Expr
}

// Expr is the value that a variable gets.
func (o Output) Expr() st.Expr {
	if o.Value == nil {
		return &st.Literal{Pos: o.Pos, Text: "TRUE"}
	}
	return o.Value
}

// Graphs lists all graphs, each before those nested in it.
func (s *System) Graphs() (all []*Graph) {
	var add func(*Graph)
	add = func(g *Graph) {
		all = append(all, g)
		for _, state := range g.States {
			for _, nested := range state.Nested {
				add(nested)
			}
		}
	}
	for _, part := range s.Parts {
		if part.Graph != nil {
			add(part.Graph)
		}
	}
	return all
}

// Visit shows a visitor all the code and expressions of the system, and each output as a name.
func (s *System) Visit(v st.Visitor) {
	outputs := func(list []Output) {
		for _, o := range list {
			v.Exprs(&st.Ident{Pos: o.Pos, Name: o.Name}, o.Value)
		}
	}
	for _, timer := range s.Timers {
		v.Exprs(timer.Preset)
	}
	for _, part := range s.Parts {
		v.Stmts(part.Code)
	}
	for _, g := range s.Graphs() {
		for _, state := range g.States {
			outputs(state.Holds)
			v.Stmts(state.During)
			for _, arc := range state.Arcs {
				v.Exprs(arc.Condition())
				outputs(arc.Emits)
				v.Stmts(arc.Code)
			}
		}
	}
}
