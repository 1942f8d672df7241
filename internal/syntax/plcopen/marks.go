package plcopen

import (
	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/syntax/internal/xmltree"
)

// MarkKind is what a Mark shows.
type MarkKind int

// The kinds of mark.
const (
	StepMark MarkKind = iota
	TransitionMark
	JumpMark
	ActionsMark
	SelectionBar
	SimultaneousBar
	ConnectorMark
	CommentMark
)

var markKinds = map[string]MarkKind{
	"step": StepMark, "transition": TransitionMark, "jumpStep": JumpMark, "actionBlock": ActionsMark,
	"selectionDivergence": SelectionBar, "selectionConvergence": SelectionBar,
	"simultaneousDivergence": SimultaneousBar, "simultaneousConvergence": SimultaneousBar,
	"connector": ConnectorMark, "continuation": ConnectorMark,
}

// A Mark is an element of a chart as its file draws it. The model keeps none of this, since it has no meaning.
type Mark struct {
	Kind   MarkKind
	Bounds fbd.Rect
	// Index is that of a step or transition in the chart, and for an action block that of its step.
	Index int
	// Text is a jump's target, a connector's name or a comment.
	Text string
	// Actions counts the rows of an action block.
	Actions int
	// Lines come to the mark. Each runs from it to where it comes from.
	Lines [][]fbd.Point
}

// Marks returns how the chart of a body is drawn. It returns nil unless the file gives the
// place and size of every element and the route of every line, all on one page.
func Marks(body plc.Body) []Mark {
	if body.Language != plc.SFCXML || body.Chart == nil || len(body.Chart.Problems) > 0 {
		return nil
	}
	text, _ := splitChart(body)
	page, err := xmltree.Parse("", text)
	if err != nil {
		return nil
	}
	c := &chartReader{reader: &reader{project: &plc.Project{}, space: tc6Space}, chart: &sfc.Chart{}}
	c.flow(page)
	if len(c.chart.Steps) != len(body.Chart.Steps) || len(c.chart.Transitions) != len(body.Chart.Transitions) {
		return nil
	}
	steps, transitions := indexOf(c.chart.Steps), indexOf(c.chart.Transitions)
	var marks []Mark
	for _, l := range c.links {
		kind, known := markKinds[l.kind]
		m := Mark{Kind: kind, Bounds: c.bounds(l.node), Text: l.name, Actions: len(l.associations)}
		switch {
		case !known, m.Bounds.Width <= 0, kind == ActionsMark && (len(l.above) != 1 || l.above[0].step == nil):
			return nil
		case kind == ActionsMark:
			m.Index = steps[l.above[0].step]
		case kind == StepMark:
			m.Index = steps[l.step]
		case kind == TransitionMark:
			m.Index = transitions[l.transition]
		}
		if m.Lines, known = c.routes(l.node); !known {
			return nil
		}
		marks = append(marks, m)
	}
	for n := range page.Children("comment") {
		marks = append(marks, Mark{Kind: CommentMark, Bounds: c.bounds(n), Text: comment(n.Child("content"))})
	}
	return marks
}

func indexOf[T comparable](list []T) map[T]int {
	index := make(map[T]int, len(list))
	for i, each := range list {
		index[each] = i
	}
	return index
}

func (r *reader) routes(n node) (routes [][]fbd.Point, whole bool) {
	for point := range n.Children("connectionPointIn") {
		for wire := range point.Children("connection") {
			var route []fbd.Point
			for corner := range wire.Children("position") {
				route = append(route, r.point(corner))
			}
			if routes = append(routes, route); len(route) < 2 {
				return nil, false
			}
		}
	}
	return routes, true
}
