package sheet

import (
	"slices"
	"strconv"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/syntax/layout"
	"github.com/plcert/plcert/tools/internal/picture"
)

const (
	networkGap = 30
	// railGap is the least length of a wire to the right rail.
	railGap = 30
)

// LaidOut draws a diagram without regard to any positions that it has.
func LaidOut(diagram *fbd.Diagram) *picture.Scene {
	d := copyOf(diagram)
	ladder := slices.ContainsFunc(d.elements, isRail)
	d.boxExpressions()
	d.splitRails()
	if !diagram.Numbered {
		d.findNetworks()
	}
	d.cutLoops()
	var tops []int
	top, right := 0, 0
	for _, network := range d.networks() {
		for _, e := range network {
			// A numbered diagram runs in the order in which it is drawn, and it does not matter when a box is read.
			if diagram.Numbered || len(e.Inputs) == 0 && e.Kind != fbd.Block {
				e.Order = 0
			}
			measure(e)
		}
		tops, top = append(tops, top), layout.Place(network, top, captionOf)+networkGap
		for _, e := range network {
			right = max(right, boxOf(e).Right()+captionOf(e).Beside)
		}
	}
	scene := &picture.Scene{}
	if ladder {
		right = d.reachRails(right)
		for _, x := range []int{0, right} {
			ends := []picture.Point{{X: x, Y: -networkGap / 2}, {X: x, Y: top - networkGap/2}}
			scene.Add(picture.Element{Class: "rail", Shapes: []picture.Shape{{Form: picture.Line, Points: ends, Stroke: picture.Thick}}})
		}
	}
	if diagram.Numbered {
		scene.Add(headings(tops, right)...)
	}
	// The stubs are now points on the two long rails.
	scene.Add(slices.DeleteFunc(d.draw(), func(e picture.Element) bool { return e.Class == "rail" })...)
	return scene
}

// reachRails lines up the coils that end a rung, and draws the stubs out to the rails.
// The left one is at 0, and it returns the x of the other, which is beyond all that is used.
func (d *drawing) reachRails(used int) (right int) {
	feeding, coils, widest := d.feeding(), 0, 0
	ends := func(e *fbd.Element) bool { return e.Kind == fbd.Coil && !feeding[e.ID] }
	for _, e := range d.elements {
		if ends(e) {
			coils, widest = max(coils, e.Bounds.X), max(widest, e.Bounds.Width+captionOf(e).Beside)
		}
	}
	right = max(used, coils+widest) + railGap
	for _, e := range d.elements {
		switch {
		case e.Kind == fbd.RightRail:
			e.Bounds.X = right
		case ends(e):
			e.Bounds.X = right - railGap - widest
			stub := d.add(fbd.Element{Kind: fbd.RightRail}, "", fbd.Wire{From: e.ID})
			stub.Bounds.Point = fbd.Point{X: right, Y: pinPoint(e, e.Outputs[0]).Y}
		}
		for _, pin := range e.Inputs {
			for _, w := range pin.Wires {
				if w.Route[0].X = pinPoint(e, pin).X; d.byID[w.From].Kind == fbd.LeftRail {
					w.Route[len(w.Route)-1].X = 0
				}
			}
		}
	}
	return right
}

// headings number the networks that start at tops, and rule them off.
func headings(tops []int, right int) (drawn []picture.Element) {
	for i, top := range tops {
		e := picture.Element{Class: "network", Labels: []picture.Label{{Text: strconv.Itoa(i + 1), At: picture.Point{X: -8, Y: top}, Align: picture.Right, Face: picture.Muted}}}
		if y := top - networkGap/2; i > 0 {
			e.Shapes = []picture.Shape{{Form: picture.Line, Points: []picture.Point{{X: -networkGap, Y: y}, {X: right, Y: y}}, Stroke: picture.Faint}}
		}
		drawn = append(drawn, e)
	}
	return drawn
}
