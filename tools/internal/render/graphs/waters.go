package graphs

import (
	"cmp"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/waters"
	"github.com/plcert/plcert/tools/internal/picture"
)

const (
	accepting   = ":accepting"
	stateRadius = 9
	// magnification makes up for our letters, which are wider than those of Waters.
	magnification = 1.4
)

func watersSheets(file syntax.File) (sheets []*sheet, err error) {
	figures, others, err := waters.Figures(file.Name, file.Content)
	if err != nil {
		return nil, err
	}
	for _, f := range figures {
		s := &sheet{Pos: f.Pos, path: f.Name, notes: blockedNote(f.Blocked)}
		s.title = strings.Join(append([]string{cmp.Or(f.Kind, "automaton") + " " + f.Name}, f.Within...), ", ")
		if s.own = !slices.ContainsFunc(f.Nodes, func(n waters.FigureNode) bool { return n.At == nil || n.Group && n.Size == nil }); s.own {
			s.elements = func() []picture.Element { return asDrawn(f) }
		} else {
			s.graph = unplaced(f).graph()
		}
		sheets = append(sheets, s)
	}
	if others != nil {
		name := filepath.Base(file.Name)
		sheets = append(sheets, &sheet{path: name, title: "declarations of " + name, notes: others})
	}
	return sheets, nil
}

func watersState(n waters.FigureNode) state {
	others := slices.DeleteFunc(slices.Clone(n.Propositions), func(p string) bool { return p == accepting })
	return state{strings.Join(append([]string{n.Name}, others...), " "), n.Initial, len(others) < len(n.Propositions)}
}

func guardsAndActions(e waters.FigureEdge) (lines []string) {
	for _, guard := range e.Guards {
		lines = append(lines, "["+guard+"]")
	}
	for _, action := range e.Actions {
		lines = append(lines, "/ "+action)
	}
	return lines
}

// unplaced has no groups: their states each have their edges and their propositions.
func unplaced(f *waters.Figure) *stateGraph {
	d := &stateGraph{}
	states := make([][]int, len(f.Nodes))
	var nodes []waters.FigureNode
	for i, n := range f.Nodes {
		if !n.Group {
			states[i], nodes = []int{len(nodes)}, append(nodes, n)
		}
	}
	for i, group := range f.Nodes {
		seen := map[int]bool{}
		for queue := slices.Clone(group.Members); len(queue) > 0; queue = queue[1:] {
			member := queue[0]
			if seen[member] {
				continue
			}
			if seen[member], queue = true, append(queue, f.Nodes[member].Members...); !f.Nodes[member].Group {
				inner := &nodes[states[member][0]]
				states[i], inner.Propositions = append(states[i], states[member][0]), slices.Concat(inner.Propositions, group.Propositions)
			}
		}
	}
	for _, n := range nodes {
		d.states = append(d.states, watersState(n))
	}
	for _, e := range f.Edges {
		labels := e.Events
		if rest := guardsAndActions(e); rest != nil || labels == nil {
			labels = []string{strings.Join(append([]string{strings.Join(e.Events, ", ")}, rest...), "\n  ")}
		}
		for _, from := range states[e.From] {
			for _, to := range states[e.To] {
				for _, label := range labels {
					d.move(from, to, label)
				}
			}
		}
	}
	return d
}

// A vector is a point as a complex number, which can be turned and scaled by multiplying.
type vector = complex128

func vectorOf(p *waters.Point, otherwise vector) vector {
	if p == nil {
		return otherwise
	}
	return magnification * complex(float64(p.X), float64(p.Y))
}

func pointOf(v vector) picture.Point {
	return picture.Point{X: int(math.Round(real(v))), Y: int(math.Round(imag(v)))}
}

// stretched has the direction of v, or else points up.
func stretched(v vector, length float64) vector {
	if norm := math.Hypot(real(v), imag(v)); norm > 0 {
		return v * complex(length/norm, 0)
	}
	return complex(0, -length)
}

// cornered is a label by its top left corner, as Waters places them.
func cornered(lines []string, corner vector, face picture.Face) picture.Label {
	text := strings.Join(lines, "\n")
	return picture.Label{Text: text, Face: face, At: pointOf(corner).Plus(0, picture.TextHeight(text)/2)}
}

func asDrawn(f *waters.Figure) (elements []picture.Element) {
	for _, n := range f.Nodes {
		at, s := vectorOf(n.At, 0), watersState(n)
		e := picture.Element{Key: key("state", n.Name), Class: "state"}
		if n.Group {
			e.Class, e.Tip = "group", n.Name
			e.Shapes = []picture.Shape{{Form: picture.Rounded, Box: picture.Around(pointOf(at), pointOf(at+vectorOf(n.Size, 0))), Fill: picture.Clear, Stroke: picture.Dashed}}
			e.Labels = []picture.Label{cornered(n.Propositions, at+4+2i, picture.Muted)}
		} else {
			e.Shapes = s.rings(centred(stateRadius, stateRadius).Moved(pointOf(at)))
			e.Labels = []picture.Label{cornered([]string{s.name}, at+vectorOf(n.Label, 10i), picture.Bold)}
		}
		if from := vectorOf(n.Arrow, -1-1i); n.Initial {
			e.Wires = []picture.Wire{{Points: []picture.Point{pointOf(at + stretched(from, stateRadius+22)), pointOf(at + stretched(from, stateRadius))}, Arrow: true}}
		}
		elements = append(elements, e)
	}
	for i, e := range f.Edges {
		wire, middle := drawnCourse(f, e)
		labels := []picture.Label{cornered(e.Events, middle+vectorOf(e.Label, 6+4i), picture.Regular)}
		if rest := guardsAndActions(e); rest != nil {
			below := vectorOf(e.Label, 6+4i) + complex(0, float64(picture.LineHeight*len(e.Events)))
			labels = append(labels, cornered(rest, middle+vectorOf(e.GuardLabel, below), picture.Italic))
		}
		elements = append(elements, picture.Element{Key: key("edge", strconv.Itoa(i)), Class: "edge", Wires: []picture.Wire{wire}, Labels: labels})
	}
	return elements
}

// drawnCourse is a parabola through the edge's middle, or for a loop a drop that ends there.
func drawnCourse(f *waters.Figure, e waters.FigureEdge) (wire picture.Wire, middle vector) {
	source, target := f.Nodes[e.From], f.Nodes[e.To]
	anchor := func(n waters.FigureNode, given *waters.Point) vector {
		if n.Group {
			return vectorOf(given, vectorOf(n.At, 0))
		}
		return vectorOf(n.At, 0)
	}
	from, to := anchor(source, e.Start), anchor(target, e.End)
	middle = vectorOf(e.Turn, (from+to)/2)
	control := 2*middle - (from+to)/2
	first, second := from+(control-from)*2/3, to+(control-to)*2/3
	if from == to {
		middle = vectorOf(e.Turn, from+28-28i)
		first, second = from+(middle-from)*(1.27+0.7i), from+(middle-from)*(1.27-0.7i)
	}
	if !source.Group {
		from += stretched(first-from, stateRadius)
	}
	if !target.Group {
		to += stretched(second-to, stateRadius)
	}
	return picture.Wire{Points: []picture.Point{pointOf(from), pointOf(first), pointOf(second), pointOf(to)}, Curved: true, Arrow: true}, middle
}
