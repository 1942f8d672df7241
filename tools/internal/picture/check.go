package picture

import (
	"fmt"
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
	steps := max(Around(from, to).W, Around(from, to).H, 1)
	for i := range steps + 1 {
		at := from.Plus((to.X-from.X)*i/steps, (to.Y-from.Y)*i/steps)
		if !inner.Holds(Around(at)) {
			continue
		}
		x, y := float64(at.X-inner.Centre().X)/float64(inner.W), float64(at.Y-inner.Centre().Y)/float64(inner.H)
		if p.form != Ellipse || x*x+y*y < 0.25 {
			return true
		}
	}
	return false
}

func (p part) String() string {
	what := [...]string{solidPart: "the shape", labelPart: fmt.Sprintf("the label %q", p.text), wirePart: "a wire"}[p.kind]
	return fmt.Sprintf("%s of %s %s at %v", what, p.owner.Class, p.owner.Key, p.box)
}
