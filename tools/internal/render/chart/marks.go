package chart

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/syntax/plcopen"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/sheet"
)

// follow draws the chart as its file does.
func (d *drawing) follow(marks []plcopen.Mark) {
	d.scene.Placed = true
	rows, bars := make([][]row, len(d.Steps)), make([]fbd.Rect, len(d.Transitions))
	for i, step := range d.Steps {
		if rows[i] = d.associationRows(step); stepRows(step) != nil {
			block := actionBlock(step, stepRows(step), picture.Rect{})
			d.insets = append(d.insets, inset{"Actions of " + step.Name, &picture.Scene{Elements: []picture.Element{block}}})
		}
	}
	for _, m := range marks {
		for _, route := range m.Lines {
			points := make([]picture.Point, len(route))
			for i, p := range route {
				points[i] = picture.Point(p)
			}
			d.scene.Add(link(points...))
		}
		switch box := (picture.Rect{X: m.Bounds.X, Y: m.Bounds.Y, W: m.Bounds.Width, H: m.Bounds.Height}); m.Kind {
		case plcopen.StepMark:
			d.scene.Add(stepFigure(d.Steps[m.Index], box))
		case plcopen.TransitionMark:
			bars[m.Index] = m.Bounds
			d.scene.Add(transitionFigure(m.Index, d.Transitions[m.Index], d.guardText(m.Index), box))
		case plcopen.ActionsMark:
			own := rows[m.Index][:min(m.Actions, len(rows[m.Index]))]
			rows[m.Index] = rows[m.Index][len(own):]
			d.scene.Add(actionBlock(d.Steps[m.Index], d.fit(own, box, d.Steps[m.Index].Name), box))
		case plcopen.JumpMark:
			d.scene.Add(jumpFigure(m.Text, box))
		case plcopen.SelectionBar:
			d.scene.Add(picture.Element{Class: "bar", Shapes: []picture.Shape{{Box: picture.Rect{X: box.X, Y: box.Y, W: box.W, H: max(box.H, 1)}, Fill: picture.Black}}})
		case plcopen.SimultaneousBar:
			d.scene.Add(doubleBar(picture.Rect{X: box.X - padding, Y: box.Y, W: box.W + 2*padding, H: max(box.H, barHeight)}))
		case plcopen.ConnectorMark:
			d.scene.Add(picture.Element{Class: "connector", Shapes: []picture.Shape{{Form: picture.Rounded, Box: box, Solid: true}},
				Labels: []picture.Label{{Text: m.Text, At: box.Centre(), Align: picture.Centre, Face: picture.Italic}}})
		case plcopen.CommentMark:
			d.scene.Add(sheet.Comment(m.Text, box))
		}
	}
	d.followSheets(bars)
}

// fit moves code to insets until the rows have room in the box.
func (d *drawing) fit(rows []row, box picture.Rect, step string) []row {
	for i, r := range rows {
		if _, width := cellWidths(rows); picture.TextHeight(r[actionCell]) > picture.LineHeight && (rowsHeight(rows) > box.H || width > box.W) {
			// Beremiz sizes the box for code on one line.
			if rows[i][actionCell] = strings.ReplaceAll(r[actionCell], ";\n", "; "); fits(rows[i], box) {
				continue
			}
			rows[i][actionCell] = d.refer("Action of "+step, "", textScene(r[actionCell]))
		}
	}
	return rows
}

func fits(r row, box picture.Rect) bool {
	_, width := cellWidths([]row{r})
	return width <= box.W && !strings.Contains(r[actionCell], "\n")
}

// followSheets draws what is wired to the transitions, whose bars are given.
func (d *drawing) followSheets(bars []fbd.Rect) {
	for _, whole := range d.Sheets {
		elements, sinks := slices.Clone(whole.Elements), map[picture.Key]bool{}
		for i, e := range elements {
			if index, ok := d.sinks[e]; ok {
				sink := *e
				sink.Bounds = bars[index]
				sink.Bounds.Height = max(sink.Bounds.Height, 1)
				elements[i], sinks[picture.ElementKey(e.ID)] = &sink, true
			}
		}
		drawn := sheet.InPlace(&fbd.Diagram{Elements: elements}).Elements
		d.scene.Add(slices.DeleteFunc(drawn, func(e picture.Element) bool { return sinks[e.Key] })...)
	}
}
