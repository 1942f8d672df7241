package sheet

import (
	"slices"
	"strconv"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/tools/internal/picture"
)

var classes = [...]picture.Class{
	fbd.Block: "block", fbd.Execute: "block", fbd.InVariable: "variable", fbd.OutVariable: "variable", fbd.InOutVariable: "variable",
	fbd.Contact: "contact", fbd.Coil: "coil", fbd.LeftRail: "rail", fbd.RightRail: "rail", fbd.Connector: "connector",
	fbd.Continuation: "connector", fbd.Jump: "jump", fbd.Label: "label", fbd.Return: "jump", fbd.Comment: "comment",
}

// A figure is an element being drawn.
type figure struct {
	picture.Element
	box picture.Rect
}

func (f *figure) shape(s picture.Shape) { f.Shapes = append(f.Shapes, s) }

func (f *figure) label(text string, at picture.Point, align picture.Align, face picture.Face) {
	if text != "" {
		f.Labels = append(f.Labels, picture.Label{Text: text, At: at, Align: align, Face: face})
	}
}

func (d *drawing) element(e *fbd.Element) picture.Element {
	f := &figure{Element: picture.Element{Class: classes[e.Kind]}, box: boxOf(e)}
	if _, added := d.added[e.ID]; !added {
		f.Key = picture.ElementKey(e.ID)
	}
	switch text := textOf(e); e.Kind {
	case fbd.Block, fbd.Execute:
		f.block(e, text)
	case fbd.Contact, fbd.Coil:
		f.relay(e, text)
	case fbd.LeftRail, fbd.RightRail:
		x := map[fbd.Kind]int{fbd.LeftRail: f.box.Right(), fbd.RightRail: f.box.X}[e.Kind]
		f.shape(picture.Shape{Form: picture.Line, Points: []picture.Point{{X: x, Y: f.box.Y}, {X: x, Y: f.box.Bottom()}}, Stroke: picture.Thick})
	case fbd.Connector, fbd.Continuation, fbd.Jump, fbd.Return:
		f.arrow(e.Kind, text)
	case fbd.Label:
		f.label(text, picture.Point{X: f.box.X, Y: f.box.Centre().Y}, picture.Left, picture.Bold)
	case fbd.Comment:
		f.Element = Comment(text, f.box)
		f.Key = picture.ElementKey(e.ID)
	default:
		// A box that is too narrow grows away from its pin.
		lack := max(0, picture.TextWidth(text)+2-f.box.W)
		f.box.X, f.box.W = f.box.X-map[fbd.Kind]int{fbd.InVariable: lack, fbd.InOutVariable: lack / 2}[e.Kind], f.box.W+lack
		f.shape(picture.Shape{Box: f.box, Solid: true})
		f.label(text, f.box.Centre(), picture.Centre, picture.Regular)
	}
	for _, pin := range e.Inputs {
		f.pin(pinPoint(e, pin), pin, -1)
	}
	for _, pin := range e.Outputs {
		f.pin(pinPoint(e, pin), pin, +1)
	}
	if e.Order > 0 {
		f.order(e)
	}
	return f.Element
}

// order writes the execution order at the bottom of a block if there is room, and else outside the element's last corner.
func (f *figure) order(e *fbd.Element) {
	f.Tip = "execution order " + orderText(e)
	number := picture.Label{Text: orderText(e), At: picture.Point{X: f.box.Right() - 2, Y: f.box.Bottom() - picture.LineHeight/2}, Align: picture.Right, Face: picture.Muted}
	switch {
	case e.Kind == fbd.OutVariable:
		number.At.X, number.Align = f.box.Right()+3, picture.Left
	case f.Class != "block":
		number.At.X, number.At.Y = f.box.Right(), f.box.Bottom()+picture.LineHeight/2
	case !f.hasRoom(number):
		if number.At.X -= namesWidth(e.Outputs[max(len(e.Outputs)-1, 0):]) + padding; !f.hasRoom(number) {
			number.At = picture.Point{X: f.box.Right(), Y: f.box.Bottom() + picture.LineHeight/2 + 1}
		}
	}
	f.Labels = append(f.Labels, number)
}

func (f *figure) hasRoom(label picture.Label) bool {
	return f.box.Holds(label.Bounds()) && !slices.ContainsFunc(f.Labels, func(other picture.Label) bool { return other.Bounds().Overlaps(label.Bounds()) })
}

func orderText(e *fbd.Element) string {
	if e.Order == 0 {
		return ""
	}
	return strconv.FormatUint(e.Order, 10)
}

// Comment draws a note in a box, which grows downwards if it must.
func Comment(text string, box picture.Rect) picture.Element {
	box.W = max(box.W, 2*padding+2*picture.CharWidth)
	text = picture.Wrap(text, box.W-2*padding)
	box.H = max(box.H, picture.TextHeight(text)+2*padding)
	return picture.Element{
		Class:  "comment",
		Shapes: []picture.Shape{{Box: box, Fill: picture.Note, Stroke: picture.Faint, Solid: true}},
		Labels: []picture.Label{{Text: text, At: picture.Point{X: box.X + padding, Y: box.Y + padding + picture.TextHeight(text)/2}}},
	}
}

func (f *figure) block(e *fbd.Element, title string) {
	f.shape(picture.Shape{Box: f.box, Fill: picture.Tint, Solid: true})
	f.label(title, picture.Point{X: f.box.Centre().X, Y: f.box.Y + titleHeight/2 + 1}, picture.Centre, picture.Bold)
	f.caption(sttext.FormatExpr(e.Expr))
	lowest := f.box.Y + titleHeight
	for _, pin := range e.Inputs {
		f.label(pin.Name, pinPoint(e, pin).Plus(padding-1, 0), picture.Left, picture.Regular)
		lowest = max(lowest, pinPoint(e, pin).Y)
	}
	for _, pin := range e.Outputs {
		f.label(pin.Name, pinPoint(e, pin).Plus(1-padding, 0), picture.Right, picture.Regular)
		lowest = max(lowest, pinPoint(e, pin).Y)
	}
	if code := sttext.FormatStatements(e.Code); code != "" {
		room := picture.Rect{X: f.box.X + padding, Y: lowest + picture.LineHeight, W: picture.TextWidth(code), H: picture.TextHeight(code)}
		if !f.box.Holds(room) {
			room.Y = f.box.Bottom() + picture.LineHeight
		}
		f.label(code, picture.Point{X: room.X, Y: room.Centre().Y}, picture.Left, picture.Regular)
	}
}

func (f *figure) caption(text string) {
	f.label(text, picture.Point{X: f.box.Centre().X, Y: f.box.Y - picture.TextHeight(text)/2 - 2}, picture.Centre, picture.Regular)
}

// relay draws a contact between two bars, or a coil between two arcs.
func (f *figure) relay(e *fbd.Element, variable string) {
	b := f.box
	f.shape(picture.Shape{Box: b, Stroke: picture.NoStroke, Solid: true})
	for _, side := range []struct{ x, inward int }{{b.X, 1}, {b.Right(), -1}} {
		top, bottom := picture.Point{X: side.x, Y: b.Y}, picture.Point{X: side.x, Y: b.Bottom()}
		if in := side.inward; e.Kind == fbd.Coil {
			f.shape(picture.Shape{Form: picture.Curve, Points: []picture.Point{top.Plus(6*in, 0), top.Plus(-2*in, b.H/4), bottom.Plus(-2*in, -b.H/4), bottom.Plus(6*in, 0)}})
		} else {
			f.shape(picture.Shape{Form: picture.Line, Points: []picture.Point{top, bottom}, Stroke: picture.Thick})
		}
	}
	f.label(letters(e.Modifiers, true), b.Centre(), picture.Centre, picture.Bold)
	f.caption(variable)
}

// arrow draws a connector or a continuation as a signpost, and a jump or a return with two points.
func (f *figure) arrow(kind fbd.Kind, text string) {
	b, middle := f.box, f.box.Centre().Y
	outline := []picture.Point{{X: b.X, Y: b.Y}, {X: b.Right() - point, Y: b.Y}, {X: b.Right(), Y: middle}, {X: b.Right() - point, Y: b.Bottom()}, {X: b.X, Y: b.Bottom()}}
	face := picture.Italic
	if kind == fbd.Jump || kind == fbd.Return {
		face = picture.Bold
		outline[0].X, outline[4].X = b.X+point, b.X+point
		outline = append(outline, picture.Point{X: b.X, Y: middle})
	}
	f.shape(picture.Shape{Form: picture.Polygon, Points: outline, Solid: true})
	f.label(text, b.Centre(), picture.Centre, face)
}

// pin draws what stands outside a pin, on the side to which outward points.
func (f *figure) pin(at picture.Point, pin *fbd.Pin, outward int) {
	const radius, stub = 4, 10
	align := picture.Left
	if outward < 0 {
		align = picture.Right
	}
	if f.Class == "block" || pin.Expr != nil {
		f.shape(picture.Shape{Form: picture.Line, Points: []picture.Point{at, at.Plus(outward*stub, 0)}})
	}
	if pin.Negated {
		f.shape(picture.Shape{Form: picture.Ellipse, Box: picture.Around(at.Plus(outward*radius, 0)).Grown(radius)})
	}
	f.label(letters(pin.Modifiers, false), at.Plus(outward*2, -picture.LineHeight/2-3), align, picture.Bold)
	f.label(sttext.FormatExpr(pin.Expr), at.Plus(outward*(stub+2), 0), align, picture.Regular)
}

// letters spells modifiers as the standard does within a contact or coil.
func letters(m fbd.Modifiers, negation bool) string {
	text := [...]string{fbd.Rising: "P", fbd.Falling: "N"}[m.Edge] + [...]string{fbd.Set: "S", fbd.Reset: "R"}[m.Storage]
	if m.Negated && negation {
		return "/" + text
	}
	return text
}
