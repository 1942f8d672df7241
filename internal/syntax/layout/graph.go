package layout

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/fbd"
)

// A node is an element on its way to a place.
type node struct {
	*fbd.Element
	// above, below and beside are the room that its caption needs, and phase is how far off the grid its pins are from its top.
	above, below, beside, phase int
	// The wires into it: from variable boxes fixed beside it, from earlier columns, and any others.
	fixed, links, direct []link
	signals              []signal // one for each output
	uses                 int
	column               int
	state                state
}

type state int

const (
	fresh state = iota
	visiting
	ranked
	placed
)

// A link is a wire into a pin.
type link struct {
	pin  *fbd.Pin
	wire *fbd.Wire
	from *node
}

func (l link) signal() *signal  { return &l.from.signals[l.wire.Output] }
func (l link) output() *fbd.Pin { return l.from.Outputs[l.wire.Output] }

// A signal is all the wires from one output.
type signal struct {
	// last is the farthest column that it reaches, and lane the height at which it passes those before.
	last, lane int
	hasLane    bool
	// start is its part in the first channel.
	start *net
}

func (n *node) at(pin *fbd.Pin) fbd.Point {
	return fbd.Point{X: n.Bounds.X + pin.Offset.X, Y: n.Bounds.Y + pin.Offset.Y}
}

// A graph is the nodes of one network that stand in columns, sources first.
type graph struct {
	nodes   []*node
	columns int
}

// connect finds the links of a network, and gives each node a column.
func connect(nodes []*node, byID map[uint64]*node) *graph {
	for _, n := range nodes {
		n.signals = make([]signal, len(n.Outputs))
		for _, pin := range n.Inputs {
			for i := range pin.Wires {
				l := link{pin, &pin.Wires[i], byID[pin.Wires[i].From]}
				switch {
				case l.from == nil || l.wire.Output >= len(l.from.Outputs): // the writer reports it
				case l.from.Network != n.Network:
					n.direct = append(n.direct, l)
				default:
					l.from.uses++
					n.links = append(n.links, l)
				}
			}
		}
	}
	for _, n := range nodes {
		n.links = slices.DeleteFunc(n.links, func(l link) bool {
			if l.from.Kind == fbd.InVariable && l.from.uses == 1 && len(l.pin.Wires) == 1 {
				n.fixed, l.from.state = append(n.fixed, l), placed
			}
			return l.from.state == placed
		})
	}
	g := &graph{}
	for _, n := range nodes {
		g.rank(n)
	}
	if slices.ContainsFunc(nodes, func(n *node) bool { return n.Kind == fbd.LeftRail || n.Kind == fbd.Coil || n.Kind == fbd.RightRail }) {
		g.spanRails()
	} else {
		g.pullRight()
	}
	for _, n := range g.nodes {
		for _, l := range n.links {
			l.signal().last = max(l.signal().last, n.column)
		}
	}
	return g
}

// rank puts a node in the first column after all its sources.
func (g *graph) rank(n *node) {
	if n.state != fresh {
		return
	}
	n.state = visiting
	n.links = slices.DeleteFunc(n.links, func(l link) bool {
		if g.rank(l.from); l.from.state == visiting {
			n.direct = append(n.direct, l)
			l.from.uses--
			return true
		}
		n.column = max(n.column, l.from.column+1)
		return false
	})
	n.state = ranked
	g.nodes, g.columns = append(g.nodes, n), max(g.columns, n.column+1)
}

// pullRight moves each node up to the nearest that it feeds, which shortens the wires.
func (g *graph) pullRight() {
	for _, n := range g.nodes {
		if n.uses > 0 {
			n.column = g.columns
		}
	}
	for _, n := range slices.Backward(g.nodes) {
		for _, l := range n.links {
			l.from.column = min(l.from.column, n.column-1)
		}
	}
}

// spanRails leaves the first column to the left rail, and moves what ends a rung to the last.
func (g *graph) spanRails() {
	for _, n := range g.nodes {
		if n.Kind != fbd.LeftRail {
			n.column = 1
		}
		for _, l := range n.links {
			n.column = max(n.column, l.from.column+1)
		}
		g.columns = max(g.columns, n.column+1)
	}
	for _, n := range g.nodes {
		if n.uses == 0 && (n.Kind == fbd.Coil || n.Kind == fbd.RightRail) {
			n.column = g.columns - 1
		}
	}
}
