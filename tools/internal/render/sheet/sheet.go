// Package sheet draws function block diagrams and ladder diagrams.
//
// A diagram whose file gives it a geometry keeps it. Any other is copied, cut into networks,
// measured for the picture's font and placed by package layout.
package sheet

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/tools/internal/picture"
)

// A drawing is a copy of a diagram, to which the layout may add elements.
type drawing struct {
	elements []*fbd.Element
	byID     map[uint64]*fbd.Element
	// added gives each added element the key of the signal that it carries, if any.
	added map[uint64]picture.Key
	// lastID is where the search for a free ID goes on.
	lastID uint64
}

// A Drawer is Draw or LaidOut.
type Drawer func(*fbd.Diagram) *picture.Scene

// Draw returns the picture of a diagram, which it does not change.
func Draw(diagram *fbd.Diagram) *picture.Scene {
	// mostChecked bounds the search for overlaps, whose time can grow with the square.
	const mostChecked = 1000
	switch {
	case !hasPlaces(diagram):
	case !slices.ContainsFunc(diagram.Elements, lacksSize):
		return InPlace(diagram)
	case len(diagram.Elements) <= mostChecked:
		// The sizes are then ours, and so would be the blame for an overlap.
		if scene := InPlace(diagram); scene.Faults() == nil {
			return scene
		}
	}
	return LaidOut(diagram)
}

// InPlace draws each element at its own position.
func InPlace(diagram *fbd.Diagram) *picture.Scene {
	d := copyOf(diagram)
	for _, e := range d.elements {
		if lacksSize(e) {
			measure(e)
		} else {
			spreadPins(e)
		}
	}
	return &picture.Scene{Placed: true, Elements: d.draw()}
}

// hasPlaces reports whether the positions mean anything. Tools that keep none write one for all.
func hasPlaces(diagram *fbd.Diagram) bool {
	places := map[fbd.Point]bool{}
	for _, e := range diagram.Elements {
		places[e.Bounds.Point] = true
	}
	delete(places, fbd.Point{})
	return 2*len(places) >= len(diagram.Elements)
}

func lacksSize(e *fbd.Element) bool { return e.Bounds.Width <= 0 || e.Bounds.Height <= 0 }

// copyOf leaves out the wires that come from nowhere, which the reader has reported.
func copyOf(diagram *fbd.Diagram) *drawing {
	d := &drawing{byID: make(map[uint64]*fbd.Element, len(diagram.Elements)), added: map[uint64]picture.Key{}}
	for _, original := range diagram.Elements {
		e := *original
		e.Inputs, e.Outputs = copyPins(e.Inputs), copyPins(e.Outputs)
		if d.elements = append(d.elements, &e); d.byID[e.ID] == nil {
			d.byID[e.ID] = &e
		}
	}
	for _, e := range d.elements {
		for _, pin := range e.Inputs {
			pin.Wires = slices.DeleteFunc(pin.Wires, func(w fbd.Wire) bool { return d.byID[w.From] == nil || w.Output >= len(d.byID[w.From].Outputs) })
		}
	}
	for _, e := range d.elements {
		if d.byID[e.ID] != e {
			d.number(e, "")
		}
	}
	return d
}

func copyPins(pins []*fbd.Pin) []*fbd.Pin {
	copies := make([]*fbd.Pin, len(pins))
	for i, original := range pins {
		pin := *original
		pin.Wires, copies[i] = slices.Clone(pin.Wires), &pin
	}
	return copies
}

// number gives an added element an ID.
func (d *drawing) number(e *fbd.Element, signal picture.Key) *fbd.Element {
	for d.byID[d.lastID] != nil {
		d.lastID++
	}
	e.ID, d.byID[d.lastID], d.added[d.lastID] = d.lastID, e, signal
	return e
}

func (d *drawing) signalKey(w fbd.Wire) picture.Key {
	if key, added := d.added[w.From]; added {
		return key
	}
	return picture.OutputKey(w.From, w.Output)
}

func (d *drawing) draw() []picture.Element {
	drawn := make([]picture.Element, 0, 2*len(d.elements))
	for _, e := range d.elements {
		drawn = append(drawn, d.element(e))
	}
	return append(drawn, d.signals()...)
}

func boxOf(e *fbd.Element) picture.Rect {
	return picture.Rect{X: e.Bounds.X, Y: e.Bounds.Y, W: e.Bounds.Width, H: e.Bounds.Height}
}

func pinPoint(e *fbd.Element, pin *fbd.Pin) picture.Point {
	return picture.Point(e.Bounds.Point).Plus(pin.Offset.X, pin.Offset.Y)
}
