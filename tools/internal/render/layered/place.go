package layered

import (
	"errors"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/d2lang/dagro"

	"github.com/plcert/plcert/tools/internal/picture"
)

const (
	nodeGap, edgeGap, labelGap = 24, 14, 4
	// A channel widens with the furthest that an edge moves across it.
	leastChannel, widestChannel, steepness = 20, 160, 4
	// turnRadius is that of an edge that goes back from a pin, and zigzagReach half the length of that mark.
	turnRadius, zigzagReach = 10, 9
)

// An outline is the shape at which edges end, with half its length along the flow and half its width.
type outline struct {
	form       picture.Form
	long, wide int
}

func (g *Graph) body(n int) (o outline) {
	if shapes := g.Nodes[n].Shapes; len(shapes) > 0 {
		o.form = shapes[0].Form
		o.long, o.wide = g.halves(shapes[0].Bounds())
	}
	return o
}

// reach is how far the outline extends along the flow, at an offset from its middle.
func (o outline) reach(offset int) int {
	part := min(1, math.Abs(float64(offset))/float64(max(o.wide, 1)))
	switch o.form {
	case picture.Ellipse:
		return round(float64(o.long) * math.Sqrt(1-part*part))
	case picture.Polygon:
		return round(float64(o.long) * (1 - part))
	}
	return o.long
}

func round(x float64) int { return int(math.Round(x)) }

// A band holds one rank. long is half its length, and shift the furthest that an edge moves in the channel before it.
type band struct{ middle, long, shift int }

// A stop is where a leg passes a band.
type stop struct {
	band   *band
	across int
}

func (p *Plan) measure(loops map[int]*picture.Element) {
	for i, b := range p.boxes {
		if i >= len(p.Nodes) {
			b.body, b.long, b.wide = outline{wide: turnRadius * 3 / 2}, turnRadius, turnRadius
			continue
		}
		bounds := p.Nodes[i].Bounds()
		if loops[i] != nil {
			bounds = bounds.Union(loops[i].Bounds())
		}
		b.body = p.body(i)
		b.long, b.wide = p.halves(bounds)
	}
}

// markRoom is what a leg's label or zigzag takes beside it.
func (p *Plan) markRoom(l *leg) (length, width int) {
	if l.marked != nil && l.marked.Label != "" {
		size := p.point(picture.TextWidth(l.marked.Label), picture.TextHeight(l.marked.Label))
		length, width = size.X+2, size.Y+labelGap
	}
	if l.marked != nil && l.marked.Zigzag {
		length, width = max(length, 2*zigzagReach), max(width, 1)
	}
	return length, width
}

// place gives Dagro the graph as if it flowed downwards, and reads back the bands and all positions across them.
// Those are mirrored, since Dagro puts the last of a node's edges first.
func (p *Plan) place() error {
	g := dagro.NewGraph(dagro.GraphOptions{Multigraph: true}).SetGraph(dagro.Attrs{"nodesep": nodeGap, "edgesep": edgeGap})
	name := func(box int) string { return "n" + strconv.Itoa(box) }
	nodes, edges := make([]dagro.Attrs, len(p.boxes)), make([]dagro.Attrs, len(p.legs))
	for i, b := range p.boxes {
		nodes[i] = dagro.Attrs{"width": max(2*b.wide, 1), "height": max(2*b.long, 1)}
		g.SetNode(name(i), nodes[i])
	}
	side := map[bool]string{false: "l", true: "r"}[p.Rightwards]
	for i, l := range p.legs {
		length, width := p.markRoom(l)
		edges[i] = dagro.Attrs{"width": width, "height": length, "labelpos": side, "labeloffset": 0, "minlen": l.length(), "weight": l.weight}
		g.SetEdge(name(l.ends[0].box), name(l.ends[1].box), edges[i], "e"+strconv.Itoa(i))
	}
	if err := dagro.Layout(g); err != nil {
		return err
	}
	bands := map[int]*band{}
	bandAt := func(y float64, long int) *band {
		if bands[round(4*y)] == nil {
			bands[round(4*y)] = &band{}
		}
		b := bands[round(4*y)]
		b.long = max(b.long, long)
		return b
	}
	for i, b := range p.boxes {
		x, placed := nodes[i]["x"].(float64)
		y, _ := nodes[i]["y"].(float64)
		if !placed || math.IsNaN(x+y) {
			return errors.New("the layout gave a node no position")
		}
		b.across, b.band = -round(x), bandAt(y, b.long)
	}
	for i, l := range p.legs {
		points, _ := edges[i]["points"].([]dagro.Point)
		if len(points) < 3 {
			return errors.New("the layout gave an edge no route")
		}
		for _, at := range points[1 : len(points)-1] {
			l.stops = append(l.stops, stop{bandAt(at.Y, 0), -round(at.X)})
		}
		length, _ := p.markRoom(l)
		l.mark = len(l.stops) / 2
		bandAt(points[1+l.mark].Y, (length+1)/2)
	}
	for _, y := range slices.Sorted(maps.Keys(bands)) {
		p.bands = append(p.bands, bands[y])
	}
	return nil
}

// spaceBands sets the positions along the flow.
func (p *Plan) spaceBands() {
	for _, l := range p.legs {
		if l.hidden {
			continue
		}
		stops := p.allStops(l)
		for i, s := range stops[1:] {
			s.band.shift = max(s.band.shift, distance(s.across, stops[i].across))
		}
	}
	along := 0
	for _, b := range p.bands {
		b.middle = along + min(leastChannel+b.shift/steepness, widestChannel) + b.long
		along = b.middle + b.long
	}
}

// skipEmptyBands drops the stops in a band that holds nothing, and so is only more of a channel.
func (p *Plan) skipEmptyBands() {
	for _, l := range p.legs {
		marked := l.stops[l.mark]
		l.stops = slices.DeleteFunc(l.stops, func(s stop) bool { return s.band.long == 0 })
		l.mark = slices.Index(l.stops, marked)
	}
}

// allStops includes the ends.
func (p *Plan) allStops(l *leg) []stop {
	at := func(e end) []stop { return []stop{{p.boxes[e.box].band, p.boxes[e.box].across + e.offset}} }
	return slices.Concat(at(l.ends[0]), l.stops, at(l.ends[1]))
}
