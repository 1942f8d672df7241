package chart

import (
	"fmt"
	"strings"

	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/tools/internal/picture"
)

// A row of an action block has a qualifier, an action and perhaps indicators.
type row [3]string

const actionCell = 1

// stepRows are CODESYS's own actions of a step.
func stepRows(step *sfc.Step) (rows []row) {
	for i, action := range []st.Expr{step.Entry, step.Active, step.Exit} {
		if action != nil {
			rows = append(rows, row{[...]string{"entry", "active", "exit"}[i], sttext.FormatExpr(action)})
		}
	}
	return rows
}

func (d *drawing) associationRows(step *sfc.Step) (rows []row) {
	for i, a := range step.Associations {
		var indicators []string
		for _, indicator := range a.Indicators {
			indicators = append(indicators, sttext.FormatExpr(indicator))
		}
		r := row{strings.TrimSpace(string(a.Qualifier) + " " + sttext.FormatExpr(a.Duration)), sttext.FormatExpr(a.Action), strings.Join(indicators, ", ")}
		switch code, key := a.Inline, picture.Key(fmt.Sprintf("%s:%d", picture.ActionsKey(step.Name), i)); {
		case code == nil:
		case code.Diagram != nil:
			r[actionCell] = d.refer("Action of "+step.Name, key, d.diagram(code.Diagram))
		case code.Chart != nil:
			r[actionCell] = d.refer("Action of "+step.Name, key, Draw(code.Chart, nil, d.diagram))
		default:
			r[actionCell] = picture.Wrap(strings.TrimSpace(code.IL+sttext.FormatStatements(code.Stmts)), textWidth)
		}
		rows = append(rows, r)
	}
	return rows
}

// cellWidths are the least that the rows need. A column without text has none.
func cellWidths(rows []row) (widths [len(row{})]int, sum int) {
	for i := range widths {
		for _, r := range rows {
			if r[i] != "" {
				widths[i] = max(widths[i], picture.TextWidth(r[i])+2*padding)
			}
		}
		sum += widths[i]
	}
	return widths, sum
}

func rowsHeight(rows []row) (height int) {
	for _, r := range rows {
		height += picture.TextHeight(r[actionCell]) + padding
	}
	return height
}

// actionBlock draws rows in a box, which grows if it must.
func actionBlock(step *sfc.Step, rows []row, box picture.Rect) picture.Element {
	widths, least := cellWidths(rows)
	box.W, box.H = max(box.W, least), max(box.H, rowsHeight(rows))
	widths[actionCell] += box.W - least
	e := picture.Element{Key: picture.ActionsKey(step.Name), Class: "actions", Shapes: []picture.Shape{{Box: box, Solid: true}}}
	for i, x := 1, box.X+widths[0]; i < len(widths) && widths[i] > 0; i, x = i+1, x+widths[i] {
		e.Shapes = append(e.Shapes, line(picture.Point{X: x, Y: box.Y}, picture.Point{X: x, Y: box.Bottom()}))
	}
	y, spare := box.Y, (box.H-rowsHeight(rows))/max(len(rows), 1)
	for i, r := range rows {
		if i > 0 {
			e.Shapes = append(e.Shapes, line(picture.Point{X: box.X, Y: y}, picture.Point{X: box.Right(), Y: y}))
		}
		x, height := box.X, rowsHeight(rows[i:i+1])+spare
		for cell, text := range r {
			if text != "" {
				e.Labels = append(e.Labels, picture.Label{Text: text, At: picture.Point{X: x + padding, Y: y + height/2}})
			}
			x += widths[cell]
		}
		y += height
	}
	return e
}
