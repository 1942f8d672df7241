package layered

import (
	"cmp"
	"slices"

	"github.com/plcert/plcert/tools/internal/picture"
)

const (
	// endGap is the least distance between the ends of two edges, where the node has room for that.
	endGap     = 11
	headRadius = 4
	// An edge is straight for the length of its head.
	headLength = 8
)

// untwist gives the legs between two boxes their routes in the order of their pins, of which Dagro knows nothing.
func (p *Plan) untwist() {
	bundles := map[[2]int][]*leg{}
	for _, l := range p.legs {
		if from, to := l.ends[0], l.ends[1]; (from.pinned || to.pinned) && (l.marked == nil || l.marked.Label == "") {
			bundles[[2]int{from.box, to.box}] = append(bundles[[2]int{from.box, to.box}], l)
		}
	}
	for _, legs := range bundles {
		var routes [][]stop
		for _, l := range legs {
			routes = append(routes, l.stops)
		}
		slices.SortStableFunc(routes, func(a, b []stop) int { return a[0].across - b[0].across })
		slices.SortStableFunc(legs, func(a, b *leg) int {
			return cmp.Or(a.ends[0].offset-b.ends[0].offset, a.ends[1].offset-b.ends[1].offset)
		})
		for i, l := range legs {
			l.stops = routes[i]
		}
	}
}

// attach spreads the ends that have no pins over the two faces of each box, in the order in which their legs arrive.
func (p *Plan) attach() {
	type arrival struct {
		*end
		// from orders the legs, and aim is where this one would be straightest. Both are from the middle of the box.
		from, aim int
	}
	faces := make([][2][]arrival, len(p.boxes))
	for _, l := range p.legs {
		stops := p.allStops(l)
		for side, nearest := range [2]stop{stops[1], stops[len(stops)-2]} {
			if e := &l.ends[side]; !e.pinned && !l.hidden {
				middle, aim := p.boxes[e.box].across, nearest.across
				if len(l.stops) == 0 && !l.ends[1-side].pinned {
					aim = meeting(p.boxes[l.ends[0].box], p.boxes[l.ends[1].box])
				}
				faces[e.box][side] = append(faces[e.box][side], arrival{e, nearest.across - middle, aim - middle})
			}
		}
	}
	for i, b := range p.boxes {
		for _, face := range faces[i] {
			slices.SortStableFunc(face, func(a, b arrival) int { return cmp.Compare(a.from, b.from) })
			limit := b.body.face()
			gap := min(endGap, 2*limit/max(len(face)-1, 1))
			if i >= len(p.Nodes) {
				gap = 2 * limit
			}
			for k, a := range face {
				wanted := a.aim
				if b.body.isRound() {
					wanted = a.aim * limit / (2*b.body.wide + 40)
				}
				least := -limit
				if k > 0 {
					least = face[k-1].offset + gap
				}
				a.offset = max(least, min(wanted, limit-gap*(len(face)-1-k)))
			}
		}
	}
}

// face is how far from the middle an edge may end.
func (o outline) face() int {
	if o.isRound() {
		return o.wide * 2 / 3
	}
	return max(o.wide*2/3, o.wide-12)
}

// meeting is the position on the face of the wider box that is nearest to the middle of the other.
func meeting(a, b *box) int {
	if a.body.wide < b.body.wide {
		a, b = b, a
	}
	return max(a.across-a.body.face(), min(b.across, a.across+a.body.face()))
}

// A path is a start and then three points for each cubic piece.
type path []picture.Point

func (c *path) line(to picture.Point) {
	if from := (*c)[len(*c)-1]; from != to {
		*c = append(*c, from, to, to)
	}
}

func (p *Plan) route(e Edge, legs []*leg) picture.Element {
	drawn := picture.Element{Key: e.Key, Class: e.Class, Tip: e.Tip}
	var whole path
	for i, l := range legs {
		part := p.follow(l)
		if l.against {
			slices.Reverse(part)
		}
		if i > 0 {
			bulge := p.point(map[bool]int{true: 1, false: -1}[l.against]*turnRadius*4/3, 0)
			whole = append(whole, whole[len(whole)-1].Plus(bulge.X, bulge.Y), part[0].Plus(bulge.X, bulge.Y))
		}
		whole = append(whole, part...)
		if l.marked != nil && e.Label != "" {
			drawn.Labels = []picture.Label{p.beside(e.Label, l.stops[l.mark].band.middle, l.stops[l.mark].across)}
		}
	}
	drawn.Wires = []picture.Wire{{Points: whole, Curved: true, Arrow: e.Head == Arrow}}
	if e.Head == Dot || e.Head == Ring {
		back := p.point(map[bool]int{true: 1, false: -1}[legs[len(legs)-1].against]*headRadius, 0)
		head := picture.Dot(whole[len(whole)-1].Plus(back.X, back.Y), headRadius)
		if e.Head == Ring {
			head.Fill, head.Stroke = picture.White, picture.Thin
		}
		drawn.Shapes = []picture.Shape{head}
	}
	return drawn
}

// follow draws a leg with the flow.
func (p *Plan) follow(l *leg) path {
	stops := p.allStops(l)
	first, last := p.boxes[l.ends[0].box], p.boxes[l.ends[1].box]
	along := first.band.middle + first.body.reach(l.ends[0].offset)
	c := path{p.point(along, stops[0].across)}
	for i, s := range stops[1:] {
		before := stops[i]
		if s.across != before.across {
			from, to := before.band.middle+before.band.long, s.band.middle-s.band.long
			leave, arrive := before.across, s.across
			if i == 0 && l.against {
				from = max(from, along+headLength)
			} else if i == len(l.stops) && !l.against {
				to = min(to, last.band.middle-last.body.reach(l.ends[1].offset)-headLength)
			}
			// An edge meets a circle that fills its band along a radius, unless that would lead it sideways into a neighbour.
			gentle := 2*distance(leave, arrive) <= 3*(to-from)
			if i == 0 && gentle && first.isRadial() {
				from, leave = along, leave+first.lean(l.ends[0].offset, to-along, s.across-before.across)
			}
			if i == len(l.stops) && gentle && last.isRadial() {
				to = last.band.middle - last.body.reach(l.ends[1].offset)
				arrive += last.lean(l.ends[1].offset, to-from, before.across-s.across)
			}
			c.line(p.point(from, before.across))
			c = append(c, p.point((from+to)/2, leave), p.point((from+to)/2, arrive), p.point(to, s.across))
		}
		if l.marked != nil && l.marked.Zigzag && i == l.mark {
			for _, corner := range [][2]int{{-zigzagReach, 0}, {zigzagReach / 3, -5}, {-zigzagReach / 3, 5}, {zigzagReach, 0}} {
				c.line(p.point(s.band.middle+corner[0], s.across+corner[1]))
			}
		}
	}
	c.line(p.point(last.band.middle-last.body.reach(l.ends[1].offset), stops[len(stops)-1].across))
	return c
}

func (o outline) isRound() bool { return o.form == picture.Ellipse || o.form == picture.Polygon }

func (b *box) isRadial() bool { return b.body.isRound() && b.band.long-b.body.long < 4 }

// lean is how far a radius has moved across the flow halfway through a channel. It never passes the edge's own shift.
func (b *box) lean(offset, channel, shift int) int {
	lean := offset * channel / (2 * max(b.body.reach(offset), 1))
	return max(min(0, shift), min(lean, max(0, shift)))
}
