package sheet

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/syntax/layout"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/tools/internal/picture"
)

const (
	padding     = 5
	boxHeight   = 20
	titleHeight = 20
	pinPitch    = 30
	// point is how far the tip of a connector or jump sticks out.
	point        = 8
	commentWidth = 90 * picture.CharWidth
)

// textOf returns what an element is called in the picture.
func textOf(e *fbd.Element) string {
	switch e.Kind {
	case fbd.Execute:
		return "EXECUTE"
	case fbd.Return:
		return "RETURN"
	case fbd.Label:
		return e.Name + ":"
	case fbd.Block, fbd.Connector, fbd.Continuation, fbd.Jump, fbd.Comment:
		return e.Name
	}
	return sttext.FormatExpr(e.Expr)
}

// measure sets an element's size and the offsets of its pins.
func measure(e *fbd.Element) {
	text := textOf(e)
	width, height, firstPin := picture.TextWidth(text)+2*padding, boxHeight, boxHeight/2
	switch e.Kind {
	case fbd.Block, fbd.Execute:
		width = max(width+2*padding, namesWidth(e.Inputs)+namesWidth(e.Outputs)+6*padding)
		height, firstPin = titleHeight+pinPitch*max(len(e.Inputs), len(e.Outputs), 1), titleHeight+pinPitch/2
		if code := sttext.FormatStatements(e.Code); code != "" {
			width, height = max(width, picture.TextWidth(code)+2*padding), height+picture.TextHeight(code)+padding
		}
		if e.Order > 0 {
			width, height = max(width, picture.TextWidth(orderText(e))+padding), height+padding+1
		}
		if e.Order > 0 && e.Code != nil {
			height += padding
		}
	case fbd.Contact, fbd.Coil:
		width = max(18, picture.TextWidth(letters(e.Modifiers, true))+2*padding)
		if e.Kind == fbd.Coil {
			width += padding + 1
		}
	case fbd.LeftRail, fbd.RightRail:
		width = 2
	case fbd.Connector, fbd.Continuation, fbd.Jump, fbd.Return:
		width += 2 * point
	case fbd.Comment:
		text = picture.Wrap(text, commentWidth)
		width, height = picture.TextWidth(text)+2*padding, picture.TextHeight(text)+2*padding
	}
	e.Bounds.Width, e.Bounds.Height = width, height
	for i, pin := range e.Inputs {
		pin.Offset = fbd.Point{Y: firstPin + i*pinPitch}
	}
	for i, pin := range e.Outputs {
		pin.Offset = fbd.Point{X: width, Y: firstPin + i*pinPitch}
	}
}

// spreadPins places the pins of an element whose file gives only its size.
func spreadPins(e *fbd.Element) {
	top := 0
	if e.Kind == fbd.Block || e.Kind == fbd.Execute {
		top = min(titleHeight, e.Bounds.Height/2)
	}
	pitch := (e.Bounds.Height - top) / max(len(e.Inputs), len(e.Outputs), 1)
	for side, pins := range [][]*fbd.Pin{e.Inputs, e.Outputs} {
		if !slices.ContainsFunc(pins, func(pin *fbd.Pin) bool { return pin.Offset != fbd.Point{} }) {
			for i, pin := range pins {
				pin.Offset = fbd.Point{X: side * e.Bounds.Width, Y: top + pitch/2 + i*pitch}
			}
		}
	}
}

func namesWidth(pins []*fbd.Pin) (width int) {
	for _, pin := range pins {
		width = max(width, picture.TextWidth(pin.Name))
	}
	return width
}

// captionOf gives the room for the name above a block, contact or coil, and for the execution order.
func captionOf(e *fbd.Element) (room layout.Caption) {
	if e.Expr != nil && (e.Kind == fbd.Block || e.Kind == fbd.Execute || e.Kind == fbd.Contact || e.Kind == fbd.Coil) {
		name := sttext.FormatExpr(e.Expr)
		room = layout.Caption{Above: picture.TextHeight(name) + padding, Beside: max(0, picture.TextWidth(name)-e.Bounds.Width+1) / 2}
	}
	switch order := picture.TextWidth(orderText(e)); {
	case order == 0, e.Kind == fbd.Block, e.Kind == fbd.Execute:
	case e.Kind == fbd.OutVariable:
		room.Beside = order + padding
	default:
		room.Below, room.Beside = picture.LineHeight, max(room.Beside, order-e.Bounds.Width)
	}
	return room
}
