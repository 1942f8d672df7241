// Package layered lays out a directed graph in ranks, and draws its edges.
//
// The edges that would close a cycle are turned round (orient.go). Dagro, a port of Dagre, then ranks the nodes, orders
// each rank and places it across the flow (place.go). Each rank is a band, with an empty channel between it and the next.
// An edge runs straight through a band, where Dagro has left it room, and bends only in the channels (route.go). So it
// can meet no node and no label.
package layered

import (
	"fmt"
	"strings"

	"github.com/plcert/plcert/tools/internal/picture"
)

// The limits of one graph. A passage is one edge in one rank; the time of a layout goes with their number.
const (
	MaxNodes    = 2_500
	MaxEdges    = 3_000
	MaxPassages = 20_000
)

// A Graph flows downwards, or else Rightwards.
type Graph struct {
	Rightwards bool
	// Shallow ranks the nodes by their distance from the start. Otherwise a path goes on for as long as it can.
	Shallow bool
	Nodes   []Node
	Edges   []Edge
}

// A Node is drawn around the origin. Edges end at its first shape, which is a rectangle, an ellipse or a diamond, or at
// the origin if it has none. What else it draws must keep clear of that shape's two ends along the flow.
type Node struct {
	picture.Element
	// Start marks where the flow begins.
	Start bool
	Side  Side
}

// A Side is where in the flow a node must lie.
type Side int

// The sides. A First node has no edge in, and a Last one none out.
const (
	Anywhere Side = iota
	First
	Last
)

// An Edge joins two nodes, by their indexes. The loops of a node that have no pins are drawn as one.
type Edge struct {
	From, To int
	// Out and In, unless nil, are the distances of its pins from the middle of the nodes, across the flow.
	Out, In *int
	Label   string
	Head    Head
	// Zigzag marks the edge halfway.
	Zigzag bool
	Key    picture.Key
	Class  picture.Class
	Tip    string
}

// A Head is the end of an edge.
type Head int

// The heads.
const (
	Arrow Head = iota
	Dot
	Ring
	Bare
)

// Add returns the index of the node.
func (g *Graph) Add(n Node) int {
	g.Nodes = append(g.Nodes, n)
	return len(g.Nodes) - 1
}

// Connect adds an edge.
func (g *Graph) Connect(e Edge) { g.Edges = append(g.Edges, e) }

// A Plan is a graph that is within the limits, and is yet to be drawn.
type Plan struct {
	*Graph
	boxes []*box
	legs  []*leg
	bands []*band
	// courses has the legs of each edge in its own order, and none for a loop.
	courses [][]*leg
}

// Plan takes time in step with the graph. The error says which limit it is past.
func (g *Graph) Plan() (*Plan, error) {
	if len(g.Nodes) > MaxNodes || len(g.Edges) > MaxEdges {
		return nil, fmt.Errorf("it has %d nodes and %d edges, and the limit is %d and %d", len(g.Nodes), len(g.Edges), MaxNodes, MaxEdges)
	}
	p := &Plan{Graph: g}
	if passages := p.orient(); passages > MaxPassages {
		return nil, fmt.Errorf("its %d edges pass through ranks %d times, and the limit is %d", len(g.Edges), passages, MaxPassages)
	}
	return p, nil
}

// Draw returns the nodes, in their order, and then the edges. It moves the elements of the graph, so call it once.
func (p *Plan) Draw() ([]picture.Element, error) {
	if len(p.Nodes) == 0 {
		return nil, nil
	}
	loops := p.loops()
	p.measure(loops)
	if err := p.place(); err != nil {
		return nil, err
	}
	p.untwist()
	p.skipEmptyBands()
	p.tighten()
	p.attach()
	p.spaceBands()
	var nodes, edges []picture.Element
	for i, n := range p.Nodes {
		at := p.point(p.boxes[i].band.middle, p.boxes[i].across)
		n.Move(at)
		nodes = append(nodes, n.Element)
		if loop := loops[i]; loop != nil {
			loop.Move(at)
			edges = append(edges, *loop)
		}
	}
	for i, e := range p.Edges {
		if p.courses[i] != nil {
			edges = append(edges, p.route(e, p.courses[i]))
		}
	}
	return append(nodes, edges...), nil
}

func (g *Graph) point(along, across int) picture.Point {
	if g.Rightwards {
		return picture.Point{X: along, Y: across}
	}
	return picture.Point{X: across, Y: along}
}

// halves is how far a rectangle reaches from the origin.
func (g *Graph) halves(r picture.Rect) (along, across int) {
	p := g.point(max(-r.X, r.Right()), max(-r.Y, r.Bottom()))
	return p.X, p.Y
}

func (e Edge) isLoop() bool { return e.From == e.To && e.Out == nil && e.In == nil }

// loops draws them above their nodes, or to the right.
func (g *Graph) loops() map[int]*picture.Element {
	const reach, mouth = 30, 7
	loops := map[int]*picture.Element{}
	labels := map[int][]string{}
	for _, e := range g.Edges {
		if e.isLoop() {
			loops[e.From] = &picture.Element{Key: e.Key, Class: e.Class, Tip: e.Tip}
			labels[e.From] = append(labels[e.From], e.Label)
		}
	}
	for n, loop := range loops {
		body, out := g.body(n), 1
		if g.Rightwards {
			out = -1
		}
		rim := outline{body.form, body.wide, body.long}.reach(mouth)
		loop.Wires = []picture.Wire{{Curved: true, Arrow: true, Points: []picture.Point{
			g.point(-mouth, out*rim), g.point(-3*mouth, out*(body.wide+reach)), g.point(3*mouth, out*(body.wide+reach)), g.point(mouth, out*rim),
		}}}
		loop.Labels = []picture.Label{g.beside(strings.Join(labels[n], "\n"), 0, out*(body.wide+reach*3/4))}
	}
	return loops
}

// beside puts text above a point, or to its right.
func (g *Graph) beside(text string, along, across int) picture.Label {
	if g.Rightwards {
		return picture.Label{Text: text, Align: picture.Centre, At: g.point(along, across-labelGap-picture.TextHeight(text)/2)}
	}
	return picture.Label{Text: text, At: g.point(along, across+labelGap)}
}
