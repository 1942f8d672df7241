package layout

import (
	"math"
	"slices"
)

// A stacker chooses the heights in one network.
type stacker struct {
	skyline
	top, bottom int
}

// stack sets the height of every node and lane, from top downwards, and returns the bottom.
func (g *graph) stack(top int) (bottom int) {
	s := &stacker{skyline: newSkyline(g.columns), top: math.MaxInt}
	for _, n := range g.nodes {
		if n.uses == 0 {
			s.grow(n)
		}
	}
	shift := roundUp(top - s.top)
	for _, n := range g.nodes {
		n.Bounds.Y += shift
		for i := range n.signals {
			n.signals[i].lane += shift
		}
	}
	return s.bottom + shift
}

// resultHeight puts a node that feeds nothing level with a source that has its place, or else below all so far.
func (s *stacker) resultHeight(n *node) int {
	for _, l := range n.links {
		if l.from.state == placed {
			return l.from.at(l.output()).Y - l.pin.Offset.Y
		}
	}
	return s.bottom + pinPitch
}

// grow places a result and all that feeds it, depth first. A chain can be too long to recurse along cheaply.
func (s *stacker) grow(result *node) {
	type step struct {
		to *node
		link
	}
	var pending []step
	place := func(n *node, wanted int) {
		s.place(n, wanted)
		for _, l := range slices.Backward(n.links) {
			pending = append(pending, step{n, l})
		}
	}
	place(result, s.resultHeight(result))
	for len(pending) > 0 {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if y := s.lead(next.to, next.link); next.from.state != placed {
			place(next.from, y-next.output().Offset.Y)
		}
	}
}

// place puts a node at the wanted height, or the first free one below.
func (s *stacker) place(n *node, wanted int) {
	n.state = placed
	n.Bounds.Y = roundUp(max(wanted, s.free(n.column, n.column)+n.above)+n.phase) - n.phase
	s.take(n.column, n.column, n.Bounds.Y-n.above, n.Bounds.Y+n.Bounds.Height+n.below)
}

// lead finds a lane for a link if it needs one, and returns the height at which its wire would best start.
func (s *stacker) lead(to *node, l link) int {
	y, sig := to.at(l.pin).Y, l.signal()
	if first, last := l.from.column+1, sig.last-1; first <= last && !sig.hasLane {
		sig.lane, sig.hasLane = roundUp(max(y, s.free(first, last))), true
		s.take(first, last, sig.lane, sig.lane)
		if to.column > first {
			return sig.lane
		}
	}
	return y
}

func (s *stacker) take(first, last, top, bottom int) {
	s.fill(first, last, bottom+grid)
	s.top, s.bottom = min(s.top, top), max(s.bottom, bottom)
}
