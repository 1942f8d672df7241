package chart

import (
	"strings"

	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/tools/internal/picture"
)

const (
	padding = 6
	gap     = 16
	// textWidth is where conditions, code and comments wrap.
	textWidth = 48 * picture.CharWidth
)

func line(points ...picture.Point) picture.Shape {
	return picture.Shape{Form: picture.Line, Points: points}
}

func link(points ...picture.Point) picture.Element {
	return picture.Element{Class: "link", Wires: []picture.Wire{{Points: points}}}
}

// stepFigure draws a step in a box, which widens if it must. An initial step has a double border.
func stepFigure(step *sfc.Step, box picture.Rect) picture.Element {
	if lack := picture.TextWidth(step.Name) + 2*padding - box.W; lack > 0 {
		box.X, box.W = box.X-(lack+1)/2, box.W+(lack+1)/2*2
	}
	e := picture.Element{
		Key: picture.StepKey(step.Name), Class: "step", Tip: step.Comment,
		Shapes: []picture.Shape{{Box: box, Fill: picture.Tint, Solid: true}},
		Labels: []picture.Label{{Text: step.Name, At: box.Centre(), Align: picture.Centre, Face: picture.Bold}},
	}
	if step.Initial {
		e.Class, e.Shapes = "step initial", append(e.Shapes, picture.Shape{Box: box.Grown(-3), Fill: picture.Clear})
	}
	return e
}

// transitionFigure draws a bar with its condition to the right.
func transitionFigure(index int, t *sfc.Transition, condition string, bar picture.Rect) picture.Element {
	return picture.Element{
		Key: picture.TransitionKey(index), Class: "transition", Tip: strings.TrimSpace(t.Name + "\n" + t.Comment),
		Shapes: []picture.Shape{{Box: bar, Fill: picture.Black, Solid: true}},
		Labels: []picture.Label{{Text: condition, At: picture.Point{X: bar.Right() + padding, Y: bar.Centre().Y}}},
	}
}

// jumpFigure draws an arrow down to the name of a step.
func jumpFigure(target string, box picture.Rect) picture.Element {
	head := []picture.Point{{X: box.X, Y: box.Y}, {X: box.Right(), Y: box.Y}, {X: box.Centre().X, Y: box.Bottom()}}
	return picture.Element{
		Class:  "jump",
		Shapes: []picture.Shape{{Form: picture.Polygon, Points: head, Fill: picture.Black, Solid: true}},
		Labels: []picture.Label{{Text: target, At: picture.Point{X: box.Right() + padding, Y: box.Centre().Y}, Face: picture.Bold}},
	}
}

// doubleBar draws the start or end of simultaneous branches.
func doubleBar(box picture.Rect) picture.Element {
	return picture.Element{Class: "bar", Shapes: []picture.Shape{
		{Box: box, Stroke: picture.NoStroke},
		line(picture.Point{X: box.X, Y: box.Y}, picture.Point{X: box.Right(), Y: box.Y}),
		line(picture.Point{X: box.X, Y: box.Bottom()}, picture.Point{X: box.Right(), Y: box.Bottom()}),
	}}
}

// remark draws the comment of a step or transition, from its top left corner.
func remark(text string, at picture.Point) picture.Element {
	text = picture.Wrap(text, textWidth)
	return picture.Element{Class: "comment", Labels: []picture.Label{{Text: text, At: at.Plus(0, picture.TextHeight(text)/2), Face: picture.Italic}}}
}
