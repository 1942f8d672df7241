package layered

import (
	"cmp"
	"slices"
)

// A box is a node as Dagro sees it: one of the graph's, a turn in an edge, or an anchor that holds the nodes of a side.
type box struct {
	body outline
	// long and wide are half of all the room that it takes, along the flow and across it.
	long, wide int
	across     int
	band       *band
}

// A leg is a part of an edge that leads with the flow.
type leg struct {
	ends [2]end
	// against says that its edge runs through it from the second end to the first.
	against bool
	// marked is the edge, if its label and zigzag lie on this leg, at the stop of the index mark.
	marked *Edge
	mark   int
	// A hidden leg only keeps a node at its side.
	hidden bool
	weight int
	stops  []stop
}

// An end is offset from the middle of its box, across the flow.
type end struct {
	box, offset int
	pinned      bool
}

func pinnedEnd(box int, pin *int) end {
	if pin == nil {
		return end{box: box}
	}
	return end{box, *pin, true}
}

// orient makes legs that form no cycle, and returns a bound on their passages.
func (p *Plan) orient() (passages int) {
	order := p.order()
	position := make([]int, len(order))
	for i, n := range order {
		position[n] = i
		p.addBox()
	}
	p.courses = make([][]*leg, len(p.Edges))
	for i, e := range p.Edges {
		from, to := pinnedEnd(e.From, e.Out), pinnedEnd(e.To, e.In)
		switch {
		case e.isLoop():
			continue
		case position[e.From] < position[e.To]:
			p.courses[i] = []*leg{p.addLeg(from, to, false)}
		case !from.pinned && !to.pinned:
			p.courses[i] = []*leg{p.addLeg(to, from, true)}
		default:
			// Pins face along the flow, so the edge turns beyond the one and before the other.
			beyond, before := end{box: p.addBox()}, end{box: p.addBox()}
			p.courses[i] = []*leg{p.addLeg(from, beyond, false), p.addLeg(before, beyond, true), p.addLeg(before, to, false)}
		}
		p.courses[i][len(p.courses[i])/2].marked = &p.Edges[i]
	}
	p.anchor(First, 0)
	p.anchor(Last, 1)
	return p.passages()
}

func (p *Plan) addBox() int {
	p.boxes = append(p.boxes, &box{})
	return len(p.boxes) - 1
}

func (p *Plan) addLeg(from, to end, against bool) *leg {
	p.legs = append(p.legs, &leg{ends: [2]end{from, to}, against: against, weight: map[bool]int{false: 2, true: 1}[against]})
	return p.legs[len(p.legs)-1]
}

// anchor ties the nodes of a side to one box, so tightly that they share a rank. Other open ends are tied loosely.
func (p *Plan) anchor(side Side, outer int) {
	if !slices.ContainsFunc(p.Nodes, func(n Node) bool { return n.Side == side }) {
		return
	}
	closed := make([]bool, len(p.boxes))
	for _, l := range p.legs {
		closed[l.ends[1-outer].box] = closed[l.ends[1-outer].box] || !l.hidden
		closed[l.ends[0].box] = closed[l.ends[0].box] || l.hidden
	}
	anchor := p.addBox()
	for b := range closed {
		own := b < len(p.Nodes) && p.Nodes[b].Side == side
		if own || !closed[b] && (b >= len(p.Nodes) || p.Nodes[b].Side == Anywhere) {
			l := p.addLeg(end{box: b}, end{box: b}, false)
			if l.ends[outer].box, l.hidden, l.weight = anchor, true, 1; own {
				l.weight = 4 * MaxEdges
			}
		}
	}
}

// length is the least number of ranks of nodes that a leg advances.
func (l *leg) length() int {
	if l.hidden && l.weight == 1 {
		return 2
	}
	return 1
}

// order lists the nodes so that the edges which lead backwards are those that close cycles.
func (g *Graph) order() (order []int) {
	next, fed := make([][]int, len(g.Nodes)), make([]bool, len(g.Nodes))
	for _, e := range g.Edges {
		next[e.From], fed[e.To] = append(next[e.From], e.To), true
	}
	urgency := func(n int) int { return slices.Index([]bool{g.Nodes[n].Start, !fed[n], true}, true) }
	roots := make([]int, len(g.Nodes))
	for n := range roots {
		roots[n] = n
	}
	slices.SortStableFunc(roots, func(a, b int) int { return cmp.Compare(urgency(a), urgency(b)) })
	seen := make([]bool, len(g.Nodes))
	var deep func(n int)
	deep = func(n int) {
		if !seen[n] {
			seen[n] = true
			for _, m := range next[n] {
				deep(m)
			}
			order = append(order, n)
		}
	}
	for _, root := range roots {
		if !g.Shallow {
			deep(root)
			continue
		}
		// What a later root reaches may lead to what is listed already, and so has to come before it.
		var reached []int
		for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
			if n := queue[0]; !seen[n] {
				seen[n], reached, queue = true, append(reached, n), append(queue, next[n]...)
			}
		}
		slices.Reverse(reached)
		order = append(order, reached...)
	}
	slices.Reverse(order)
	// A node at the far side can have been reached before another that feeds it.
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(g.Nodes[a].Side/Last, g.Nodes[b].Side/Last) })
	return order
}

// passages counts those of one ranking, which Dagro will improve on. It puts a rank for labels after each of nodes.
func (p *Plan) passages() (sum int) {
	into := make([][]*leg, len(p.boxes))
	for _, l := range p.legs {
		into[l.ends[1].box] = append(into[l.ends[1].box], l)
	}
	ranks := make([]int, len(p.boxes))
	var rank func(b int) int
	rank = func(b int) int {
		if ranks[b] == 0 {
			ranks[b] = 1
			for _, l := range into[b] {
				ranks[b] = max(ranks[b], rank(l.ends[0].box)+l.length())
			}
		}
		return ranks[b]
	}
	for _, l := range p.legs {
		sum += 2*(rank(l.ends[1].box)-rank(l.ends[0].box)) - 1
	}
	return sum
}
