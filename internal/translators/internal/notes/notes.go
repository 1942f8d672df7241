// Package notes finds the network of a diagram that each of its comments is about.
package notes

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// Notes holds the comments of a diagram that are not yet written, by the network that each heads.
type Notes struct {
	waiting map[int][]st.Stmt
}

type area struct{ left, top, right, bottom int }

func areaOf(r fbd.Rect) area { return area{r.X, r.Y, r.X + r.Width, r.Y + r.Height} }

// Of gathers those of a diagram, as drawn and as resolved.
func Of(drawn *fbd.Diagram, d *typed.Diagram) *Notes {
	areas := map[int]area{}
	for _, stretch := range d.Stretches {
		for _, node := range slices.Concat(stretch.Nodes, stretch.Exits) {
			areas[d.Networks[node.Element]] = areaOf(node.Element.Bounds)
		}
	}
	var comments []*fbd.Element
	for _, e := range drawn.Elements {
		a, executes := areas[d.Networks[e]]
		if b := areaOf(e.Bounds); e.Kind == fbd.Comment && strings.TrimSpace(e.Name) != "" {
			comments = append(comments, e)
		} else if executes {
			areas[d.Networks[e]] = area{min(a.left, b.left), min(a.top, b.top), max(a.right, b.right), max(a.bottom, b.bottom)}
		}
	}
	slices.SortStableFunc(comments, func(a, b *fbd.Element) int {
		return cmp.Or(cmp.Compare(a.Bounds.Y, b.Bounds.Y), cmp.Compare(a.Bounds.X, b.Bounds.X))
	})
	numbers := slices.Sorted(maps.Keys(areas))
	n := &Notes{waiting: map[int][]st.Stmt{}}
	for _, comment := range comments {
		network := 0
		if i, _ := slices.BinarySearch(numbers, comment.Network); drawn.Numbered && i < len(numbers) {
			network = numbers[i]
		} else if !drawn.Numbered && len(numbers) > 0 {
			network = nearest(areaOf(comment.Bounds), numbers, areas)
		}
		n.waiting[network] = append(n.waiting[network], &st.Comment{Text: strings.TrimSpace(comment.Name)})
	}
	return n
}

// nearest finds the network that a comment is about. People write above what they explain,
// so a network above the comment counts as further away.
func nearest(comment area, numbers []int, areas map[int]area) int {
	const penalty = 4
	distance := func(a area) int {
		return max(0, a.left-comment.right, comment.left-a.right) + max(0, a.top-comment.bottom, penalty*(comment.top-a.bottom))
	}
	return slices.MinFunc(numbers, func(m, n int) int {
		a, b := areas[m], areas[n]
		return cmp.Or(cmp.Compare(distance(a), distance(b)), cmp.Compare(a.top, b.top), cmp.Compare(a.left, b.left))
	})
}

// Take returns the comments that head a network, once.
func (n *Notes) Take(network int) []st.Stmt {
	comments := n.waiting[network]
	delete(n.waiting, network)
	return comments
}

// Rest returns the comments that head no statement.
func (n *Notes) Rest() []st.Stmt {
	var comments []st.Stmt
	for _, network := range slices.Sorted(maps.Keys(n.waiting)) {
		comments = append(comments, n.Take(network)...)
	}
	return comments
}
