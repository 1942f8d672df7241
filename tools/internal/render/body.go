// Package render draws what is in files. The packages below it draw one family of notations each.
package render

import (
	"fmt"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/syntax/plcopen"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/chart"
	"github.com/plcert/plcert/tools/internal/render/sheet"
)

// Body draws a diagram, a ladder or a chart, and shows any other body as text. It does not change the body.
// path is POU or POU.MEMBER. The scene lists the BodyProblems, so that a part never passes for the whole.
func Body(path string, body plc.Body) *picture.Scene {
	return bodyScene(path, body, plcopen.Marks(body), sheet.Draw)
}

// LaidOut is Body without regard to the file's coordinates.
func LaidOut(path string, body plc.Body) *picture.Scene {
	return bodyScene(path, body, nil, sheet.LaidOut)
}

func bodyScene(path string, body plc.Body, marks []plcopen.Mark, diagram sheet.Drawer) *picture.Scene {
	var scene *picture.Scene
	switch {
	case body.Diagram != nil:
		scene = diagram(body.Diagram)
	case body.Chart != nil:
		scene = chart.Draw(body.Chart, marks, diagram)
	case body.Text != "":
		scene = bodyListing(body.Text)
	default:
		scene = bodyListing(sttext.FormatStatements(body.Stmts))
	}
	scene.Path, scene.Title = path, fmt.Sprintf("%s (%s)", path, body.Language)
	if body.IsChart() {
		scene.Title = path + " (SFC)"
	}
	if problems := BodyProblems(body); problems != nil {
		scene.Add(problemNotice(problems, scene.Bounds()))
	}
	return scene
}

// BodyProblems are the faults that were met in reading a body.
func BodyProblems(body plc.Body) (problems []*diag.Diagnostic) {
	problems = append(problems, body.Problems...)
	if body.Chart != nil {
		problems = append(problems, body.Chart.Problems...)
	}
	if body.Language == plc.Omitted {
		problems = append(problems, &diag.Diagnostic{Pos: body.Pos, Severity: diag.Unsupported, Message: "a chart that was left out of this file"})
	}
	return problems
}

func bodyListing(text string) *picture.Scene {
	const widest = 140 * picture.CharWidth
	scene, number, y := &picture.Scene{}, 0, 0
	for line := range strings.Lines(strings.TrimRight(text, " \t\r\n")) {
		number, line = number+1, picture.Wrap(line, widest)
		at := picture.Point{Y: y + picture.TextHeight(line)/2}
		scene.Add(picture.Element{Key: picture.LineKey(number), Class: "code", Labels: []picture.Label{{Text: line, At: at}}})
		y += picture.TextHeight(line) + 2
	}
	return scene
}

func problemNotice(problems []*diag.Diagnostic, above picture.Rect) picture.Element {
	const padding, listed = 8, 10
	text := "This body has faults, and the picture may lack a part of it:"
	for _, p := range problems[:min(len(problems), listed)] {
		text += fmt.Sprintf("\nline %d: ", p.Pos.Line)
		if p.Severity == diag.Unsupported {
			text += "unsupported: "
		}
		text += p.Message
	}
	if len(problems) > listed {
		text += fmt.Sprintf("\nand %d more", len(problems)-listed)
	}
	text = picture.Wrap(text, 100*picture.CharWidth)
	box := picture.Rect{X: above.X, W: picture.TextWidth(text) + 2*padding, H: picture.TextHeight(text) + 2*padding}
	box.Y = above.Y - box.H - 2*padding
	return picture.Element{
		Class:  "notice",
		Shapes: []picture.Shape{{Box: box, Fill: picture.Alert, Solid: true}},
		Labels: []picture.Label{{Text: text, At: picture.Point{X: box.X + padding, Y: box.Centre().Y}}},
	}
}
