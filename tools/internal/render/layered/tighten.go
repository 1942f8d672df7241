package layered

import (
	"math"
	"slices"
)

// An occupant of a band is a box or a stop. It needs room before its position, and after it.
type occupant struct {
	across         *int
	before, after  int
	previous, next *occupant
}

// tighten takes the slack out of the legs. Dagro can leave one far out, where nothing is in the way of a shorter route.
func (p *Plan) tighten() {
	const rounds = 4
	occupants := p.occupants()
	for range rounds {
		for _, l := range p.legs {
			if l.hidden {
				continue
			}
			// A straight run of stops moves as one, to get in line with the nearer of what it lies between.
			stops := p.allStops(l)
			for first, end := 1, 1; first <= len(l.stops); first = end {
				at, least, most := stops[first].across, math.MinInt, math.MaxInt
				for end = first; end <= len(l.stops) && stops[end].across == at; end++ {
					low, high := occupants[&l.stops[end-1].across].freedom()
					least, most = max(least, low), min(most, high)
				}
				from, to := stops[first-1].across, stops[end].across
				if distance(at, to) < distance(at, from) {
					from, to = to, from
				}
				moved := max(least, min(from, most))
				if moved != from && (at < from) != (at < to) {
					continue
				}
				for i := first; i < end; i++ {
					stops[i].across, l.stops[i-1].across = moved, moved
				}
			}
		}
	}
}

func distance(a, b int) int { return max(a-b, b-a) }

func (p *Plan) occupants() map[*int]*occupant {
	all, rows := map[*int]*occupant{}, map[*band][]*occupant{}
	add := func(b *band, o *occupant) { all[o.across], rows[b] = o, append(rows[b], o) }
	for _, b := range p.boxes {
		add(b.band, &occupant{across: &b.across, before: b.wide + nodeGap/2, after: b.wide + nodeGap/2})
	}
	for _, l := range p.legs {
		for i := 0; i < len(l.stops) && !l.hidden; i++ {
			o := &occupant{across: &l.stops[i].across, before: edgeGap / 2, after: edgeGap / 2}
			if _, width := p.markRoom(l); i == l.mark && p.Rightwards {
				o.before += width
			} else if i == l.mark {
				o.after += width
			}
			add(l.stops[i].band, o)
		}
	}
	for _, row := range rows {
		slices.SortStableFunc(row, func(a, b *occupant) int { return *a.across - *b.across })
		for i, o := range row[1:] {
			o.previous, row[i].next = row[i], o
		}
	}
	return all
}

// freedom is the range within which it can move. That holds its present position.
func (o *occupant) freedom() (least, most int) {
	least, most = math.MinInt, math.MaxInt
	if o.previous != nil {
		least = min(*o.across, *o.previous.across+o.previous.after+o.before)
	}
	if o.next != nil {
		most = max(*o.across, *o.next.across-o.next.before-o.after)
	}
	return least, most
}
