// Package chart draws sequential function charts, from their file's own marks or in a new layout.
//
// What has no room beside its step or transition, such as a condition that is a ladder, gets a
// number in brackets, and is drawn under that number below the chart.
package chart

import (
	"fmt"
	"slices"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/syntax/plcopen"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/sheet"
)

// A drawing is one chart on its way to a scene.
type drawing struct {
	*sfc.Chart
	diagram sheet.Drawer
	scene   picture.Scene
	insets  []inset
	wiring
}

// An inset is drawn below the chart.
type inset struct {
	title string
	*picture.Scene
}

// Draw returns the picture of a chart. Without marks it lays the chart out. diagram draws its inline diagrams.
func Draw(c *sfc.Chart, marks []plcopen.Mark, diagram sheet.Drawer) *picture.Scene {
	d := &drawing{Chart: c, diagram: diagram, wiring: wiringOf(c)}
	if marks != nil {
		d.follow(marks)
	} else {
		d.arrange()
	}
	bounds := d.scene.Bounds()
	top := bounds.Bottom()
	for _, in := range d.insets {
		top += 2 * gap
		if in.title != "" {
			d.scene.Add(picture.Element{Class: "heading", Labels: []picture.Label{{Text: in.title, At: picture.Point{X: bounds.X, Y: top}, Face: picture.Bold}}})
			top += gap
		}
		own := in.Bounds()
		for _, e := range in.Elements {
			e.Move(picture.Point{X: bounds.X - own.X, Y: top - own.Y})
			d.scene.Add(e)
		}
		top, d.scene.Placed = top+own.H, d.scene.Placed || in.Placed
	}
	return &d.scene
}

// refer adds an inset, and returns the text that refers to it. Its IDs are its own, so its keys go below that of its owner.
func (d *drawing) refer(title string, owner picture.Key, scene *picture.Scene) string {
	for i, e := range scene.Elements {
		if e.Key != "" {
			scene.Elements[i].Key = owner + "/" + e.Key
		}
	}
	number := fmt.Sprintf("[%d]", len(d.insets)+1)
	d.insets = append(d.insets, inset{number + " " + title, scene})
	return number
}

func textScene(text string) *picture.Scene {
	return &picture.Scene{Elements: []picture.Element{{Class: "code", Labels: []picture.Label{{Text: text}}}}}
}

// addSheets adds what is wired to transitions, unless it is only the text that is shown beside them.
func (d *drawing) addSheets() {
	for _, whole := range d.Sheets {
		rest := slices.DeleteFunc(slices.Clone(whole.Elements), func(e *fbd.Element) bool { return d.shown[e] })
		if len(rest) == 0 {
			continue
		}
		for i, e := range rest {
			if index, ok := d.sinks[e]; ok {
				rest[i] = renamed(e, conditionName(index))
			}
		}
		d.insets = append(d.insets, inset{"Wired conditions", sheet.LaidOut(&fbd.Diagram{Elements: rest})})
	}
}
