package plcopen

import (
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/sfc"
)

// A link is an element of a chart as drawn, joined to those above it.
type link struct {
	diag.Pos
	node node
	kind string
	id   uint64
	// name is that of a step, a branch or a connector, or the target of a jump.
	name    string
	sources []uint64
	above   []*link

	step         *sfc.Step
	associations []sfc.Association
	entry, exit  *link
	transition   *sfc.Transition
	// wired says that the transition's condition comes from the sheet.
	wired bool
	// near holds the transitions that lead to a step or jump, or the steps that a transition leaves.
	near []*link
}

func (l *link) isStep() bool { return l.kind == "step" || l.kind == "macroStep" }

// end follows macro steps inwards. It is nil if one of them is faulty.
func (l *link) end(inner func(*link) *link) *link {
	for l != nil && l.kind == "macroStep" {
		l = inner(l)
	}
	return l
}

func (l *link) first() *link { return l.end(func(macro *link) *link { return macro.entry }) }
func (l *link) last() *link  { return l.end(func(macro *link) *link { return macro.exit }) }

func (c *chartReader) link(n node) *link {
	l := &link{Pos: n.Pos(), node: n, kind: n.Name()}
	l.id, _ = c.id(n, "localId")
	for point := range n.Children("connectionPointIn") {
		point.Child("relPosition").Finish()
		for wire := range point.Children("connection") {
			if id, valid := c.id(wire, "refLocalId"); valid {
				l.sources = append(l.sources, id)
			}
			wire.Finish()
		}
	}
	geometry(n)
	c.links = append(c.links, l)
	return l
}

// geometry passes over what only says how an element of a chart is drawn.
func geometry(n node) {
	n.Attr("width")
	n.Attr("height")
	n.Attr("executionOrderId") // no tool orders a chart by it
	for child := range n.Elements() {
		switch child.Name() {
		case "position", "relPosition":
			child.Finish()
		case "connectionPointOut", "connectionPointOutAction":
			child.Use().Attr("formalParameter")
			child.Child("relPosition").Finish()
		}
	}
}

func (c *chartReader) connectLinks(links []*link, byID map[uint64]*link) {
	connectors := map[string][]*link{}
	for _, l := range links {
		if l.kind == "connector" {
			connectors[strings.ToUpper(l.name)] = append(connectors[strings.ToUpper(l.name)], l)
		}
	}
	for _, l := range links {
		if l.kind == "continuation" {
			l.above = connectors[strings.ToUpper(l.name)]
		}
		for _, id := range l.sources {
			if byID[id] == nil {
				c.Invalidf(l.Pos, "this <%s> is joined to element %d, which is no part of the chart", l.kind, id)
			} else {
				l.above = append(l.above, byID[id])
			}
		}
	}
}

// join gives each step its actions, and each transition its steps.
func (c *chartReader) join() {
	// targets holds where a jump to a name leads: a step, or in CODESYS all below a parallel branch.
	targets := map[string][]string{}
	for _, l := range c.links {
		if first := l.first(); l.isStep() && first != nil {
			targets[strings.ToUpper(l.name)] = []string{first.name}
		}
	}
	branches := map[string][]*link{}
	for _, l := range c.links {
		switch {
		case l.kind == "actionBlock" && len(l.above) == 1 && l.above[0].step != nil:
			l.above[0].step.Associations = append(l.above[0].step.Associations, l.associations...)
		case l.kind == "actionBlock":
			c.Invalidf(l.Pos, "an action block must be joined to one step")
		case l.transition != nil:
			l.near = c.stepsAbove(l, map[*link]bool{})
		case l.isStep() || l.kind == "jumpStep":
			l.near = c.transitionsAbove(l, l, branches, map[*link]bool{})
		}
	}
	for _, l := range c.links {
		for _, other := range l.near {
			if l.transition != nil {
				l.transition.From = append(l.transition.From, other.name)
			} else {
				other.transition.To = append(other.transition.To, destinations(l, targets, branches)...)
			}
		}
	}
	for _, t := range c.chart.Transitions {
		if len(t.From) == 0 || len(t.To) == 0 {
			c.Invalidf(t.Pos, "a transition needs a step before it and a step or jump after it")
		}
	}
}

func destinations(l *link, targets map[string][]string, branches map[string][]*link) (names []string) {
	name := strings.ToUpper(l.name)
	switch {
	case l.isStep() && l.first() != nil:
		return []string{l.first().name}
	case targets[name] != nil:
		return targets[name]
	case branches[name] == nil:
		return []string{l.name}
	}
	for _, below := range branches[name] {
		names = append(names, destinations(below, targets, nil)...)
	}
	return names
}

// stepsAbove lists the steps that must be active for a token to reach l.
func (c *chartReader) stepsAbove(l *link, seen map[*link]bool) (steps []*link) {
	alternatives := 0
	for _, above := range l.above {
		before := len(steps)
		switch {
		case seen[above] || above.kind == "jumpStep":
			// CODESYS joins a branch that ends in a jump to its convergence all the same.
		case above.isStep() && above.last() != nil:
			steps = append(steps, above.last())
		case above.isStep():
		case above.transition != nil || above.kind == "actionBlock":
			c.Invalidf(l.Pos, "a step must come between the <%s> on line %d and a transition", above.kind, above.Line)
		default:
			seen[above] = true
			steps = append(steps, c.stepsAbove(above, seen)...)
		}
		if len(steps) > before {
			alternatives++
		}
	}
	if alternatives > 1 && l.kind != "simultaneousConvergence" {
		c.Unsupportedf(l.Pos, "several steps that lead to one transition without a simultaneous convergence")
	}
	return steps
}

// transitionsAbove lists the transitions from which a token reaches l, on its way to the step or jump to.
func (c *chartReader) transitionsAbove(to, l *link, branches map[string][]*link, seen map[*link]bool) (transitions []*link) {
	for _, above := range l.above {
		switch {
		case seen[above] || above.kind == "jumpStep":
		case above.transition != nil:
			transitions = append(transitions, above)
		case above.isStep() || above.kind == "actionBlock":
			c.Invalidf(to.Pos, "a transition must come between the <%s> on line %d and this <%s>", above.kind, above.Line, to.kind)
		default:
			if name := strings.ToUpper(above.name); above.kind == "simultaneousDivergence" && name != "" {
				branches[name] = append(branches[name], to)
			}
			seen[above] = true
			transitions = append(transitions, c.transitionsAbove(to, above, branches, seen)...)
		}
	}
	return transitions
}
