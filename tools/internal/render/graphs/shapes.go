package graphs

import (
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/layered"
)

const (
	padding = 8
	// textRoom is the width at which the text of a node or an edge is wrapped.
	textRoom = 36 * picture.CharWidth
)

func wrapped(text string) string { return picture.Wrap(text, textRoom) }

// centred is a rectangle around the origin.
func centred(halfWidth, halfHeight int) picture.Rect {
	return picture.Rect{X: -halfWidth, Y: -halfHeight, W: 2 * halfWidth, H: 2 * halfHeight}
}

func solid(form picture.Form, box picture.Rect, fill picture.Fill) picture.Shape {
	return picture.Shape{Form: form, Box: box, Fill: fill, Solid: true}
}

func line(points ...picture.Point) picture.Shape {
	return picture.Shape{Form: picture.Line, Points: points}
}

// diamond is solid in the square within it, since edges reach into its bounds to meet its sides.
func diamond(radius int) []picture.Shape {
	return []picture.Shape{
		{Form: picture.Polygon, Points: []picture.Point{{X: -radius}, {Y: -radius}, {X: radius}, {Y: radius}}},
		{Box: centred(radius/2, radius/2), Fill: picture.Clear, Stroke: picture.NoStroke, Solid: true},
	}
}

// above puts a name over a shape of that half height.
func above(name string, halfHeight int) picture.Label {
	name = picture.Wrap(name, textRoom*2/3)
	return picture.Label{Text: name, Align: picture.Centre, At: picture.Point{Y: -halfHeight - 3 - picture.TextHeight(name)/2}}
}

// A compartment is a part of a card. One without text is left out.
type compartment struct {
	text string
	face picture.Face
}

// card stacks compartments in a rounded box. The bold one is its name, and is centred.
func card(compartments ...compartment) (e picture.Element) {
	const inset = 5
	halfWidth, height := 36, 0
	for i := range compartments {
		if c := &compartments[i]; c.text != "" {
			c.text = wrapped(c.text)
			halfWidth, height = max(halfWidth, picture.TextWidth(c.text)/2+padding+2), height+picture.TextHeight(c.text)+2*inset
		}
	}
	box := centred(halfWidth, max(height/2, 16))
	e.Shapes = []picture.Shape{solid(picture.Rounded, box, picture.Tint)}
	top := -height / 2
	for _, c := range compartments {
		if c.text == "" {
			continue
		}
		if e.Labels != nil {
			rule := line(picture.Point{X: box.X, Y: top}, picture.Point{X: box.Right(), Y: top})
			rule.Stroke = picture.Faint
			e.Shapes = append(e.Shapes, rule)
		}
		label := picture.Label{Text: c.text, Face: c.face, At: picture.Point{X: box.X + padding, Y: top + inset + picture.TextHeight(c.text)/2}}
		if c.face == picture.Bold {
			label.At.X, label.Align = 0, picture.Centre
		}
		e.Labels, top = append(e.Labels, label), top+picture.TextHeight(c.text)+2*inset
	}
	return e
}

// markInitial adds an arrow that leads to a node from nowhere, or from a dot.
func markInitial(g *layered.Graph, node int, from ...picture.Shape) {
	start := g.Add(layered.Node{Element: picture.Element{Class: "initial", Shapes: from}, Start: true})
	g.Connect(layered.Edge{From: start, To: node, Class: "initial"})
}

func startDot() picture.Shape { return solid(picture.Ellipse, centred(7, 7), picture.Black) }
