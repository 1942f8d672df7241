package layout

import (
	"container/heap"
	"slices"
)

// A net is the part of a signal within one channel. It enters on the left at one height and leaves on the right at some.
type net struct {
	enters int
	leaves []int
	// turn is where it runs up or down to those. With a jog, it first steps half a grid lower.
	turn, jog *track
}

// A bus is the nets that feed the same pins, as the parallel branches of a rung do. They share a track.
type bus struct {
	nets        []*net
	leaves      []int
	early, late bool
}

func busesOf(nets []*net) (buses []*bus) {
	byFirst := make(map[int]*bus, len(nets))
	for _, n := range nets {
		slices.Sort(n.leaves)
		b := byFirst[n.leaves[0]]
		if b == nil || !slices.Equal(b.leaves, n.leaves) {
			b = &bus{leaves: n.leaves}
			buses, byFirst[n.leaves[0]] = append(buses, b), b
		}
		b.nets = append(b.nets, n)
	}
	return buses
}

// A track is a vertical run of wire.
type track struct{ top, bottom, x int }

const (
	trackPitch = grid
	halfStep   = grid / 2
)

// layChannel gives tracks to the nets of a channel that starts at left, and returns where it ends.
//
// If one net enters at a height at which another leaves, the first must turn to the left of the
// second. A net with both needs jogs off the grid, where nothing else runs, and so breaks any cycle.
func layChannel(nets []*net, left int) (right int) {
	buses := busesOf(nets)
	entering := make(map[int]*bus, len(nets))
	for _, b := range buses {
		for _, n := range b.nets {
			entering[n.enters] = b
		}
	}
	for _, b := range buses {
		for _, y := range b.leaves {
			if other := entering[y]; other != nil && other != b {
				other.early, b.late = true, true
			}
		}
	}
	var first, middle, last []*track
	for _, b := range buses {
		turn := &track{top: b.leaves[0], bottom: b.leaves[len(b.leaves)-1]}
		for _, n := range b.nets {
			from := n.enters
			if b.early && b.late {
				from += halfStep
				n.jog = &track{top: n.enters, bottom: from}
				first = append(first, n.jog)
			}
			n.turn, turn.top, turn.bottom = turn, min(turn.top, from), max(turn.bottom, from)
		}
		switch {
		case turn.top == turn.bottom: // straight across
		case b.late:
			last = append(last, turn)
		case b.early:
			first = append(first, turn)
		default:
			middle = append(middle, turn)
		}
	}
	x := left + margin
	for _, group := range [][]*track{first, middle, last} {
		x = layTracks(group, x)
	}
	return x + grid
}

// layTracks gives tracks an x from left on, sharing it among those that do not meet, and returns the first x not used.
func layTracks(tracks []*track, left int) int {
	slices.SortStableFunc(tracks, func(a, b *track) int { return a.top - b.top })
	var busy byBottom
	for _, t := range tracks {
		t.x = left + len(busy)*trackPitch
		if len(busy) > 0 && busy[0].bottom < t.top {
			t.x = heap.Pop(&busy).(*track).x
		}
		heap.Push(&busy, t)
	}
	return left + len(busy)*trackPitch
}

// byBottom is a heap of the latest track at each x, with the one that ends first on top.
type byBottom []*track

func (h byBottom) Len() int           { return len(h) }
func (h byBottom) Less(i, j int) bool { return h[i].bottom < h[j].bottom }
func (h byBottom) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *byBottom) Push(t any)        { *h = append(*h, t.(*track)) }

func (h *byBottom) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
