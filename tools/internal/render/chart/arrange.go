package chart

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/sheet"
)

const (
	stepHeight = 30
	stepWidth  = 70
	barHeight  = 4
)

// An arranger draws a chart depth first, from left to right. Each branch grows down a column of
// its own. A step or transition is drawn when the last of its lines has come, in the leftmost of
// their columns, which sets the others free.
type arranger struct {
	*drawing
	*flow
	grid
}

func (d *drawing) arrange() {
	a := &arranger{drawing: d, flow: d.flow()}
	for _, root := range a.roots {
		if d.Steps[root].Initial {
			a.step(root, a.start())
		}
	}
	for i, t := range a.transitions {
		if t.sources == 0 {
			a.transition(i, a.start())
		}
	}
	// What is left cannot be reached, or waits for a line that comes only after it.
	for _, waiting := range []bool{true, false} {
		for _, root := range a.roots {
			if n := a.steps[root]; !n.placed && (!waiting || n.arrived != nil) {
				a.converge(root)
			}
		}
	}
	d.scene.Add(a.elements()...)
	d.addSheets()
	if d.Comment != "" {
		note := sheet.Comment(d.Comment, picture.Rect{W: min(picture.TextWidth(d.Comment), 2*textWidth) + 2*padding})
		d.insets = append(d.insets, inset{"", &picture.Scene{Elements: []picture.Element{note}}})
	}
}

func (a *arranger) step(index, column int) {
	step, n := a.Steps[index], &a.steps[index]
	n.placed = true
	a.put(column, a.stepFigures(step)...)
	if len(n.leaving) == 0 {
		a.close(column)
		return
	}
	a.drop(column, gap)
	// Where all branches but one end at once, those go first. Else each would lie right of all that follows.
	ends := func(t int) bool {
		return a.transitions[t].sources == 1 && len(a.transitions[t].targets) == 1 && a.transitions[t].targets[0].jump
	}
	if main := slices.DeleteFunc(slices.Clone(n.leaving), ends); len(main) == 1 {
		var columns []int
		a.branch(column, len(n.leaving), false, func(_, own int) { columns = append(columns, own) })
		for _, side := range []bool{true, false} {
			for i, t := range n.leaving {
				if ends(t) == side {
					a.reach(t, columns[i])
				}
			}
		}
		return
	}
	a.branch(column, len(n.leaving), false, func(i, own int) { a.reach(n.leaving[i], own) })
}

// stepFigures draws a step that hangs from the origin, with its actions and comment.
func (a *arranger) stepFigures(step *sfc.Step) []picture.Element {
	half := max(stepWidth, picture.TextWidth(step.Name)+4*padding) / 2
	figures := []picture.Element{stepFigure(step, picture.Rect{X: -half, W: 2 * half, H: stepHeight})}
	corner := picture.Point{X: half + gap}
	if rows := append(stepRows(step), a.associationRows(step)...); rows != nil {
		block := actionBlock(step, rows, picture.Rect{X: corner.X, Y: (stepHeight - picture.LineHeight - padding) / 2})
		figures = append(figures, block, link(picture.Point{X: half, Y: stepHeight / 2}, corner.Plus(0, stepHeight/2)))
		corner.Y = block.Bounds().Bottom() + 2
	}
	if step.Comment != "" {
		figures = append(figures, remark(step.Comment, corner))
	}
	return figures
}

// reach brings a line to a transition.
func (a *arranger) reach(index, column int) {
	n := &a.transitions[index]
	if n.arrived = append(n.arrived, column); len(n.arrived) == n.sources {
		a.transition(index, a.merge(n.arrived, true))
	}
}

func (a *arranger) transition(index, column int) {
	t, targets, condition := a.Transitions[index], a.transitions[index].targets, a.guardText(index)
	middle := picture.TextHeight(condition) / 2
	bar := picture.Rect{X: -10, Y: middle - 1, W: 20, H: 2}
	figures := []picture.Element{transitionFigure(index, t, condition, bar), link(picture.Point{}, picture.Point{Y: bar.Y})}
	if t.Comment != "" {
		figures = append(figures, remark(t.Comment, picture.Point{X: bar.Right() + padding, Y: 2 * middle}))
	}
	a.put(column, figures...)
	if len(targets) == 0 {
		a.close(column)
		return
	}
	a.drop(column, gap/2)
	a.branch(column, len(targets), true, func(i, own int) { a.enter(targets[i], own) })
}

// enter brings a line to a step.
func (a *arranger) enter(to target, column int) {
	if to.jump || a.steps[to.step].placed {
		a.jump(to.name, column)
		return
	}
	n := &a.steps[to.step]
	if n.arrived, n.expected = append(n.arrived, column), n.expected-1; n.expected <= 0 {
		a.converge(to.step)
	}
}

func (a *arranger) jump(name string, column int) {
	a.put(column, jumpFigure(name, picture.Rect{X: -6, Y: 1, W: 12, H: 12}), link(picture.Point{}, picture.Point{Y: 1}))
	a.close(column)
}

// converge draws a step below the lines that have come. One that would cross another's on its way is a jump.
func (a *arranger) converge(index int) {
	columns := a.steps[index].arrived
	if columns == nil {
		a.step(index, a.start())
		return
	}
	slices.Sort(columns)
	clear := 1
	for clear < len(columns) && a.freeBetween(columns[clear-1], columns[clear]) {
		clear++
	}
	for _, column := range columns[clear:] {
		a.jump(a.Steps[index].Name, column)
	}
	a.step(index, a.merge(columns[:clear], false))
}
