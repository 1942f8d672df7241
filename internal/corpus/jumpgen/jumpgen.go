// Package jumpgen generates systems of jump graphs for property tests, and interprets them directly.
//
// It has a model of its own, and shares no code with the reader or the reference semantics. Every system is a program
// Main with the inputs a, b and c. A failing case shrinks by losing graphs' contents, arcs and outputs.
package jumpgen

import (
	"fmt"
	"math/rand"
	"slices"

	"github.com/leanovate/gopter"
)

// A System has its graphs in the order written, each before those nested in it.
type System struct {
	Graphs []*Graph
	// Inputs has a, b and c for each scan, in its three lowest bits.
	Inputs []uint8
}

// A Graph is named G and its index, and its states S and theirs.
type Graph struct {
	// Parent is the index of the graph that it is nested in, at the state Within, or -1.
	Parent, Within int
	Resumes        bool
	Initial        int
	States         []State
}

// A State may hold the BOOLs x and y, the INT level unless that is 0, and the timer t. It may count its scans.
type State struct {
	Number              int
	X, Y, Timer, Counts bool
	Level               int
	Arcs                []Arc
}

// An Arc is a loop if To is -1. It may emit the BOOL pulse and the INT code, and set count to 0.
type Arc struct {
	To, Priority int
	Else         bool
	// After is a number of cycles, or 0.
	After         int
	When          *Cond
	Pulse, Zeroes bool
	Code          int
}

// A Cond is an operator of ST over X and Y, a comparison of the number of a Graph with that of a State, or a variable.
type Cond struct {
	Op           string
	X, Y         *Cond
	Graph, State int
}

// The variables that a condition may read, beside the inputs.
const (
	timeIsUp = "t.Q"
	counted  = "count > 2"
)

// Options say what a system may hold.
type Options struct {
	// Logic leaves out timers and counting, so that a search of all states is short and the Boolean model exact.
	Logic bool
	// Uncounted leaves out just the conditions on the count, so that a net is exact.
	Uncounted bool
}

// Systems generates a *System.
func Systems(o Options) gopter.Gen {
	return func(params *gopter.GenParameters) *gopter.GenResult {
		return gopter.NewGenResult(New(params.NextInt64(), o), shrink)
	}
}

type generator struct {
	*rand.Rand
	Options
	*System
}

// New is the system of a seed.
func New(seed int64, o Options) *System {
	const scans = 40
	g := &generator{rand.New(rand.NewSource(seed)), o, &System{}}
	for range 1 + g.Intn(2) {
		g.graph(-1, 0, 0)
	}
	for _, graph := range g.Graphs {
		for i := range graph.States {
			g.fill(graph, i)
		}
	}
	var inputs uint8
	for range scans {
		// Inputs hold for a while, so that timers run out.
		inputs ^= uint8(g.Intn(8) & g.Intn(8))
		g.Inputs = append(g.Inputs, inputs)
	}
	return g.System
}

func (g *generator) chance(n int) bool { return g.Intn(n) == 0 }

func (g *generator) graph(parent, within, depth int) {
	const most = 4
	index := len(g.Graphs)
	graph := &Graph{Parent: parent, Within: within, Resumes: parent >= 0 && g.chance(3), States: make([]State, 2+g.Intn(3))}
	g.Graphs, graph.Initial = append(g.Graphs, graph), g.Intn(len(graph.States))
	for i, number := range g.Perm(6)[:len(graph.States)] {
		for graph.States[i].Number = number; depth < 2 && len(g.Graphs) < most && g.chance(4); {
			g.graph(index, i, depth+1)
		}
	}
}

func (g *generator) fill(graph *Graph, index int) {
	state := &graph.States[index]
	state.X, state.Y, state.Timer, state.Counts = g.chance(3), g.chance(4), !g.Logic && g.chance(3), !g.Logic && g.chance(5)
	if g.chance(4) {
		state.Level = 1 + g.Intn(9)
	}
	for i := range (g.Intn(7) + 1) / 2 {
		arc := Arc{To: g.Intn(len(graph.States)+1) - 1, Pulse: g.chance(5), Zeroes: !g.Logic && g.chance(5)}
		if i == 0 && !g.chance(4) {
			arc.To = (index + 1) % len(graph.States)
		}
		if g.chance(6) {
			arc.Code = 1 + g.Intn(9)
		}
		if arc.Else = g.chance(8) && !slices.ContainsFunc(state.Arcs, func(a Arc) bool { return a.Else }); !arc.Else {
			g.guard(&arc)
		}
		state.Arcs = append(state.Arcs, arc)
	}
}

func (g *generator) guard(arc *Arc) {
	if g.chance(3) {
		arc.Priority = 1 + g.Intn(3)
	}
	if !g.Logic && arc.To >= 0 && g.chance(5) {
		arc.After = 1 + g.Intn(3)
	}
	if !g.chance(10) && (arc.After == 0 || g.chance(2)) {
		arc.When = g.cond(g.Intn(3))
	}
}

func (g *generator) cond(depth int) *Cond {
	pick := func(list ...string) string { return list[g.Intn(len(list))] }
	switch {
	case depth > 0 && g.chance(4):
		return &Cond{Op: "NOT", X: g.cond(depth - 1)}
	case depth > 0:
		return &Cond{Op: pick("AND", "AND", "OR", "XOR"), X: g.cond(depth - 1), Y: g.cond(depth - 1)}
	case g.chance(4):
		graph := g.Intn(len(g.Graphs))
		return &Cond{Op: pick("=", "=", "<>", ">"), Graph: graph, State: g.Intn(len(g.Graphs[graph].States))}
	case !g.Logic && g.chance(4):
		return &Cond{Op: pick(timeIsUp, map[bool]string{false: counted, true: timeIsUp}[g.Uncounted])}
	}
	return &Cond{Op: pick("a", "b", "c", "a", "b", "c", "x", "pulse")}
}

// Table is the inputs as CSV cells, after a header.
func (s *System) Table() [][]string {
	table := [][]string{{"a", "b", "c"}}
	for _, inputs := range s.Inputs {
		table = append(table, []string{fmt.Sprint(inputs & 1), fmt.Sprint(inputs >> 1 & 1), fmt.Sprint(inputs >> 2 & 1)})
	}
	return table
}

// Clone shares only the conditions, which never change.
func (s *System) Clone() *System {
	clone := &System{Inputs: s.Inputs}
	for _, g := range s.Graphs {
		graph := *g
		graph.States = slices.Clone(g.States)
		for i := range graph.States {
			graph.States[i].Arcs = slices.Clone(graph.States[i].Arcs)
		}
		clone.Graphs = append(clone.Graphs, &graph)
	}
	return clone
}

func shrink(generated any) gopter.Shrink {
	s := generated.(*System)
	var smaller []*System
	for g, graph := range s.Graphs {
		for i, state := range graph.States {
			offer := func(change func(*State)) {
				clone := s.Clone()
				change(&clone.Graphs[g].States[i])
				smaller = append(smaller, clone)
			}
			if state.X || state.Y || state.Timer || state.Counts || state.Level != 0 {
				offer(func(s *State) { *s = State{Number: s.Number, Arcs: s.Arcs} })
			}
			for k, arc := range state.Arcs {
				offer(func(s *State) { s.Arcs = slices.Delete(s.Arcs, k, k+1) })
				if arc.When != nil && arc.When.X != nil {
					offer(func(s *State) { s.Arcs[k].When = arc.When.X })
				}
			}
		}
	}
	return func() (next any, ok bool) {
		if ok = len(smaller) > 0; ok {
			next, smaller = smaller[0], smaller[1:]
		}
		return next, ok
	}
}
