// Package picture is what the drawings of all notations share: a scene of shapes, labels and
// wires, the size of text, a writer of SVG, and a check of the geometry.
//
// Coordinates are pixels, with y downwards. A scene may lie anywhere: the writer frames it.
package picture

// A Scene is the drawing of one body or model.
type Scene struct {
	// Path names what is drawn, as POU or POU.MEMBER. With a Key it finds an element in a page.
	Path  string
	Title string
	// Placed says that the positions are the file's own, so that its author may have overlapped things.
	Placed bool
	// Elements are painted in order, after all their wires.
	Elements []Element
}

// An Element is a part of a scene that a page can light up.
type Element struct {
	// Key is the same in every run. Elements may share one, and decoration has none.
	Key   Key
	Class Class
	// Tip is shown when the pointer rests on the element.
	Tip    string
	Shapes []Shape
	Labels []Label
	Wires  []Wire
	// Value is where a page may start a label that gives the element's value, if not zero.
	Value Point
}

// A Class is one or more CSS classes that say what an element is, such as "block", "step" or "wire".
type Class string

// A Form is the geometry of a shape.
type Form int

// The first three forms fill a shape's Box, and the others follow its Points.
const (
	Rectangle Form = iota
	Rounded
	Ellipse
	Polygon
	Line
	// Curve is a start and then three points for each cubic Bézier piece.
	Curve
)

// A Fill is the inside of a closed shape.
type Fill int

// The fills.
const (
	White Fill = iota
	Clear
	Tint  // what computes or has state
	Note  // a comment
	Black // as the ink
	Alert // a fault
)

// A Stroke is the kind of a line.
type Stroke int

// The strokes.
const (
	Thin Stroke = iota
	Thick
	Dashed
	Faint
	NoStroke
)

// A Shape is an outline.
type Shape struct {
	Form   Form
	Box    Rect
	Points []Point
	Fill   Fill
	Stroke Stroke
	// Solid shapes may not overlap those of other elements, nor be crossed by their wires or labels.
	Solid bool
}

// Bounds returns the least rectangle around the shape, and around the control points of a curve.
func (s Shape) Bounds() Rect {
	if s.Form >= Polygon {
		return Around(s.Points...)
	}
	return s.Box
}

// A Wire is a line between elements.
type Wire struct {
	Points []Point
	// Curved wires have their Points as a Curve has.
	Curved bool
	// Arrow puts a head at the last point.
	Arrow  bool
	Stroke Stroke
}

// Add appends elements to the scene.
func (s *Scene) Add(elements ...Element) { s.Elements = append(s.Elements, elements...) }

// Bounds returns the least rectangle around all that the element draws.
func (e Element) Bounds() (bounds Rect) {
	for _, shape := range e.Shapes {
		bounds = bounds.Union(shape.Bounds())
	}
	for _, label := range e.Labels {
		bounds = bounds.Union(label.Bounds())
	}
	for _, wire := range e.Wires {
		bounds = bounds.Union(Around(wire.course()...))
	}
	return bounds
}

// Bounds returns the least rectangle around all that the scene draws.
func (s *Scene) Bounds() (bounds Rect) {
	for _, e := range s.Elements {
		bounds = bounds.Union(e.Bounds())
	}
	return bounds
}

// Move shifts the element. It must share no slice with another.
func (e *Element) Move(by Point) {
	move := func(points []Point) {
		for i := range points {
			points[i] = points[i].Plus(by.X, by.Y)
		}
	}
	for i := range e.Shapes {
		e.Shapes[i].Box = e.Shapes[i].Box.Moved(by)
		move(e.Shapes[i].Points)
	}
	for i := range e.Labels {
		e.Labels[i].At = e.Labels[i].At.Plus(by.X, by.Y)
	}
	for _, wire := range e.Wires {
		move(wire.Points)
	}
	if e.Value != (Point{}) {
		e.Value = e.Value.Plus(by.X, by.Y)
	}
}
