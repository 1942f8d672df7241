package picture

import (
	"fmt"
	"math"
	"slices"
)

// A part is a solid shape, a label or a straight piece of wire.
type part struct {
	owner    *Element
	box      Rect
	kind     partKind
	form     Form
	text     string
	from, to Point
}

type partKind int

const (
	solidPart partKind = iota
	labelPart
	wirePart
)

// Faults describes what makes the scene hard to read: solid shapes that overlap, a label that
// the edge of one cuts, a label on another element or on another label, and a wire through a
// solid shape or another element's label.
func (s *Scene) Faults() (faults []string) {
	parts := s.parts()
	slices.SortStableFunc(parts, func(a, b part) int { return a.box.Y - b.box.Y })
	for i, a := range parts {
		for _, b := range parts[i+1:] {
			if b.box.Y > a.box.Bottom() {
				break
			}
			if !a.box.Overlaps(b.box) {
				continue
			}
			if fault := clash(a, b); fault != "" {
				faults = append(faults, fault)
			}
		}
	}
	return faults
}

func (s *Scene) parts() (parts []part) {
	for i := range s.Elements {
		e := &s.Elements[i]
		for _, shape := range e.Shapes {
			if shape.Solid {
				parts = append(parts, part{owner: e, box: shape.Bounds(), kind: solidPart, form: shape.Form})
			}
		}
		for _, label := range e.Labels {
			if label.Text != "" {
				parts = append(parts, part{owner: e, box: label.Bounds(), kind: labelPart, text: label.Text})
			}
		}
		for _, wire := range e.Wires {
			for course := wire.course(); len(course) > 1; course = course[1:] {
				parts = append(parts, part{owner: e, box: Around(course[:2]...), kind: wirePart, from: course[0], to: course[1]})
			}
		}
	}
	return parts
}

// clash says what is wrong with two parts whose boxes overlap, if anything.
func clash(a, b part) string {
	if a.kind > b.kind {
		a, b = b, a
	}
	own := a.owner == b.owner
	switch {
	case a.kind == wirePart:
	case b.kind == wirePart:
		if !own && a.crossedBy(b.from, b.to) {
			return fmt.Sprintf("%v runs through %v", b, a)
		}
	case a.kind == solidPart && b.kind == labelPart && own:
		if !a.box.Holds(b.box) {
			return fmt.Sprintf("%v is clipped by its shape", b)
		}
	case !own || a.kind == labelPart:
		return fmt.Sprintf("%v overlaps %v", a, b)
	}
	return ""
}

// crossedBy reports whether a straight piece gets further into the part than rounding explains.
func (p part) crossedBy(from, to Point) bool {
	inner := p.box.Grown(-2)
	if inner.W <= 0 || inner.H <= 0 {
		return false
	}
	// In these units the part reaches from -1 to 1 each way, and the piece is start + t × step for t from 0 to 1.
	start := [2]float64{float64(2*(from.X-inner.X))/float64(inner.W) - 1, float64(2*(from.Y-inner.Y))/float64(inner.H) - 1}
	step := [2]float64{float64(2*(to.X-from.X)) / float64(inner.W), float64(2*(to.Y-from.Y)) / float64(inner.H)}
	if p.form == Ellipse {
		nearest := 0.0
		if from != to {
			nearest = min(max(-(start[0]*step[0]+start[1]*step[1])/(step[0]*step[0]+step[1]*step[1]), 0), 1)
		}
		return math.Hypot(start[0]+nearest*step[0], start[1]+nearest*step[1]) < 1
	}
	enters, leaves := 0.0, 1.0
	for axis := range 2 {
		if step[axis] != 0 {
			a, b := (-1-start[axis])/step[axis], (1-start[axis])/step[axis]
			enters, leaves = max(enters, min(a, b)), min(leaves, max(a, b))
		} else if math.Abs(start[axis]) > 1 {
			return false
		}
	}
	return enters <= leaves
}

func (p part) String() string {
	what := [...]string{solidPart: "the shape", labelPart: fmt.Sprintf("the label %q", p.text), wirePart: "a wire"}[p.kind]
	return fmt.Sprintf("%s of %s %s at %v", what, p.owner.Class, p.owner.Key, p.box)
}
