package metagraph

import (
	"fmt"
	"slices"
)

// A Graph is a concatenable metagraph: what an expression denotes. Nodes are numbered from 0.
type Graph struct {
	// Labels holds the label of each node.
	Labels         []Type
	Arrows         []Arrow
	Sources, Sinks []int
}

// An Arrow stands for a Step or a Transition, or is a mere link if Box is nil.
type Arrow struct {
	From, To int
	Box      Expr
}

// A gluer makes nodes, and keeps track of those that have been identified.
type gluer struct {
	Graph
	same []int
	err  error
}

// Denote builds the graph of an expression. It fails where links of different types meet.
func Denote(e Expr) (*Graph, error) {
	g := &gluer{}
	sources, sinks := g.draw(e)
	if g.err != nil {
		return nil, g.err
	}
	graph, number := &Graph{}, map[int]int{}
	for node, label := range g.Labels {
		if g.find(node) == node {
			number[node], graph.Labels = len(graph.Labels), append(graph.Labels, label)
		}
	}
	for _, a := range g.Arrows {
		graph.Arrows = append(graph.Arrows, Arrow{number[g.find(a.From)], number[g.find(a.To)], a.Box})
	}
	for _, node := range sources {
		graph.Sources = append(graph.Sources, number[g.find(node)])
	}
	for _, node := range sinks {
		graph.Sinks = append(graph.Sinks, number[g.find(node)])
	}
	return graph, nil
}

func (g *gluer) draw(e Expr) (sources, sinks []int) {
	switch e := e.(type) {
	case Identity:
		nodes := g.nodes(e.Type)
		return nodes, nodes
	case Crossing:
		left, right := g.nodes(e.Left), g.nodes(e.Right)
		return slices.Concat(left, right), slices.Concat(right, left)
	case Sequence:
		top, upper := g.draw(e.Upper)
		lower, bottom := g.draw(e.Lower)
		g.glue(upper, lower)
		return top, bottom
	case Tensor:
		leftTop, leftBottom := g.draw(e.Left)
		rightTop, rightBottom := g.draw(e.Right)
		return slices.Concat(leftTop, rightTop), slices.Concat(leftBottom, rightBottom)
	case Loop:
		top, bottom := g.draw(e.Body)
		if len(top) == 0 || len(bottom) == 0 {
			g.err = fmt.Errorf("a loop around a drawing of type %q to %q", g.typeOf(top), g.typeOf(bottom))
			return nil, nil
		}
		g.glue(bottom[:1], top[:1])
		return top[1:], bottom[1:]
	case *Region:
		return g.draw(e.Expr)
	}
	var box Expr
	switch e.(type) {
	case Step, Transition:
		box = e
	}
	sources, sinks = g.nodes(e.Sources()), g.nodes(e.Sinks())
	for _, from := range sources {
		for _, to := range sinks {
			g.Arrows = append(g.Arrows, Arrow{from, to, box})
		}
	}
	return sources, sinks
}

func (g *gluer) nodes(t Type) (nodes []int) {
	for i := range len(t) {
		nodes, g.same, g.Labels = append(nodes, len(g.same)), append(g.same, len(g.same)), append(g.Labels, t[i:i+1])
	}
	return nodes
}

func (g *gluer) typeOf(nodes []int) (t Type) {
	for _, node := range nodes {
		t += g.Labels[node]
	}
	return t
}

func (g *gluer) glue(sinks, sources []int) {
	if upper, lower := g.typeOf(sinks), g.typeOf(sources); upper != lower {
		g.err = fmt.Errorf("links of type %q meet links of type %q", upper, lower)
		return
	}
	for i, sink := range sinks {
		g.same[g.find(sources[i])] = g.find(sink)
	}
}

func (g *gluer) find(node int) int {
	for g.same[node] != node {
		g.same[node], node = g.same[g.same[node]], g.same[node]
	}
	return node
}

// A Net is the chart in a graph, without the ways in which its links branch. Names are sorted.
type Net struct {
	// Initial lists the steps that the sources lead to.
	Initial []string
	// From and To list the steps that each transition leaves and enters.
	From, To map[Transition][]string
}

// Net follows the links from each transition up and down to steps.
func (g *Graph) Net() Net {
	below, above := make([][]Arrow, len(g.Labels)), make([][]Arrow, len(g.Labels))
	for _, a := range g.Arrows {
		below[a.From], above[a.To] = append(below[a.From], a), append(above[a.To], Arrow{a.To, a.From, a.Box})
	}
	net := Net{stepsAlong(below, g.Sources...), map[Transition][]string{}, map[Transition][]string{}}
	for _, a := range g.Arrows {
		if t, ok := a.Box.(Transition); ok {
			net.From[t], net.To[t] = stepsAlong(above, a.From), stepsAlong(below, a.To)
		}
	}
	return net
}

func stepsAlong(arrows [][]Arrow, starts ...int) (names []string) {
	seen := map[int]bool{}
	for pending := slices.Clone(starts); len(pending) > 0; pending = pending[1:] {
		if seen[pending[0]] {
			continue
		}
		seen[pending[0]] = true
		for _, a := range arrows[pending[0]] {
			if step, ok := a.Box.(Step); ok {
				names = append(names, step.Name)
			} else if a.Box == nil {
				pending = append(pending, a.To)
			}
		}
	}
	slices.Sort(names)
	return names
}
