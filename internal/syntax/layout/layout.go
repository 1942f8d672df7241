// Package layout gives a generated diagram its geometry.
//
// Networks stack from top to bottom, each under its comments and labels. Within one:
//
//  1. A variable box that feeds one pin is fixed beside that pin, so its wire is straight.
//  2. The other elements go in columns, so that every wire runs to the right. They keep to the
//     right, except that a rung keeps to the left, with its coils in the last column.
//  3. Working back from the results, each element is put level with the pin that it feeds, or
//     as little lower as its column allows. A signal that skips columns takes a lane through them.
//  4. Wires turn only in the channels between columns, each signal on a track of its own.
//
// A lane is one range of a segment tree, and not a dummy node in every column as in a general
// layered drawing. So the time is O(n log n), however long the wires are.
package layout

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/st"
)

const (
	// grid divides the height of every pin and lane within a network.
	grid       = 10
	margin     = 2 * grid
	networkGap = 4 * grid
)

// Arrange sets the bounds, pin offsets and routes of a diagram. Its elements come network by
// network, and its wires stay within a network and form no cycle; any other wire is drawn direct.
// textOf gives the text that an expression will be written as.
func Arrange(d *fbd.Diagram, textOf func(st.Expr) string) {
	byID := make(map[uint64]*node, len(d.Elements))
	nodes := make([]*node, len(d.Elements))
	for i, e := range d.Elements {
		nodes[i] = &node{Element: e}
		nodes[i].measure(textOf)
		byID[e.ID] = nodes[i]
	}
	top := margin
	for start, end := 0, 0; start < len(nodes); start = end {
		for end < len(nodes) && nodes[end].Network == nodes[start].Network {
			end++
		}
		top = arrangeNetwork(nodes[start:end], byID, top) + networkGap
	}
	for _, n := range nodes {
		for _, l := range n.direct {
			l.wire.Route = []fbd.Point{n.at(l.pin), l.from.at(l.output())}
		}
	}
}

// A Caption is the room that an element needs around it.
type Caption struct{ Above, Below, Beside int }

// Place is Arrange for one network whose sizes and pin offsets are set already. The pins of an
// element lie a multiple of 10 apart. It starts at top, and returns where it ends.
func Place(network []*fbd.Element, top int, captionOf func(*fbd.Element) Caption) (bottom int) {
	byID := make(map[uint64]*node, len(network))
	nodes := make([]*node, len(network))
	for i, e := range network {
		caption := captionOf(e)
		nodes[i] = &node{Element: e, above: caption.Above, below: caption.Below, beside: caption.Beside}
		if pins := slices.Concat(e.Inputs, e.Outputs); len(pins) > 0 {
			nodes[i].phase = pins[0].Offset.Y % grid
		}
		byID[e.ID] = nodes[i]
	}
	return arrangeNetwork(nodes, byID, top)
}

// arrangeNetwork places a network from top downwards, and returns where it ends.
func arrangeNetwork(nodes []*node, byID map[uint64]*node, top int) (bottom int) {
	var wired []*node
	for _, n := range nodes {
		if n.Kind == fbd.Comment || n.Kind == fbd.Label {
			n.Bounds.Point = fbd.Point{X: margin, Y: top}
			top += n.Bounds.Height + grid
		} else {
			wired = append(wired, n)
		}
	}
	if len(wired) == 0 {
		return top
	}
	g := connect(wired, byID)
	bottom = g.stack(top)
	g.route()
	return bottom
}
