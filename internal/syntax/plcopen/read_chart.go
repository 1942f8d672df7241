package plcopen

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// A chartReader gathers one chart, with the insides of its macro steps.
type chartReader struct {
	*reader
	chart *sfc.Chart
	// links holds every element that tokens pass through, in the order of the file.
	links []*link
	// listed says that we wrote the chart in its order, and fromCodesys that CODESYS did.
	listed, fromCodesys bool
}

var linkKinds = setOf("step", "macroStep", "jumpStep", "transition", "actionBlock",
	"selectionDivergence", "selectionConvergence", "simultaneousDivergence", "simultaneousConvergence")

// chart reads an SFC element. Its faults stay with it, so that it can still be copied as text.
func (r *reader) chart(n, settings node) *sfc.Chart {
	// The reading must not depend on the exporter, which a copy of the text does not keep.
	outer, codesys := r.List, r.codesys
	r.List, r.codesys = diag.List{}, false
	defer func() { r.List, r.codesys = outer, codesys }()
	c := &chartReader{reader: r, chart: &sfc.Chart{}}
	c.flow(n)
	c.settings(settings)
	r.sweep(n)
	n.Finish()
	sortByPlace(r.Items)
	c.chart.Problems = r.Items
	return c.chart
}

// flow reads the steps and transitions, and puts them in order.
func (c *chartReader) flow(n node) {
	c.page(n)
	c.join()
	if c.listed {
		for _, t := range c.chart.Transitions {
			t.Left = 0
		}
	} else if !c.fromCodesys {
		c.followBeremiz()
	}
}

// page reads the elements that share one set of ids, and returns its links.
func (c *chartReader) page(n node) (links []*link) {
	s := c.newSheet()
	s.conditions = true
	byID, passing := map[uint64]*link{}, chartConnectors(n)
	for child := range n.Elements() {
		kind, drawn := elementKinds[child.Name()]
		switch {
		case linkKinds[child.Name()] || (kind == fbd.Connector || kind == fbd.Continuation) && passing[strings.ToUpper(word(child, "name"))]:
			l := c.link(child.Use())
			if other := byID[l.id]; other != nil {
				c.Invalidf(l.Pos, "localId %d is already used on line %d", l.id, other.Line)
			}
			byID[l.id], links = l, append(links, l)
			c.content(l, child, s)
		case kind == fbd.Comment:
			c.chart.Comment = joinComments(c.chart.Comment, comment(child.Child("content")))
			child.Finish()
		case drawn:
			s.add(child, s.element(child.Use(), kind))
		default:
			s.otherElement(child)
		}
	}
	c.connectLinks(links, byID)
	s.connect()
	if len(s.elements) > 0 {
		sheet := &fbd.Diagram{Elements: s.elements}
		c.chart.Sheets = append(c.chart.Sheets, sheet)
		for _, l := range links {
			if l.transition != nil && l.wired {
				l.transition.Guard.Diagram = sheet
			}
		}
	}
	return links
}

// chartConnectors names the connectors that carry a chart's flow, and not a value.
func chartConnectors(page node) map[string]bool {
	ids, names := map[string]bool{}, map[string]bool{}
	for n := range page.Elements() {
		if linkKinds[n.Name()] {
			ids[word(n, "localId")] = true
		}
	}
	for n := range page.Children("connector") {
		if ids[word(n.Child("connectionPointIn").Child("connection"), "refLocalId")] {
			names[strings.ToUpper(word(n, "name"))] = true
		}
	}
	return names
}

func (c *chartReader) content(l *link, n node, s *sheet) {
	properties := c.properties(n)
	switch l.kind {
	case "step":
		l.name, c.listed = c.name(n, "name"), datum(n, "Listed").Exists() || c.listed
		c.fromCodesys = c.fromCodesys || properties[nameProperty].Exists()
		l.step = &sfc.Step{
			Pos: l.Pos, Name: l.name, Initial: c.flag(n, "initialStep"), Comment: joinComments(documentation(n), comment(properties[commentProperty])),
			Entry: c.expr(textOf(properties[entryProperty])), Active: c.expr(textOf(properties[activeProperty])), Exit: c.expr(textOf(properties[exitProperty])),
		}
		c.chart.Steps = append(c.chart.Steps, l.step)
	case "macroStep":
		l.name = word(n, "name")
		c.macro(l, n)
	case "jumpStep":
		l.name = c.required(n, "targetName")
	case "transition":
		l.transition = &sfc.Transition{
			Pos: l.Pos, Ranked: word(n, "priority") != "", Priority: int(c.count(n, "priority", 31)),
			Left: c.coordinate(n.Child("position"), "x") + c.coordinate(n, "width")/2, Comment: joinComments(documentation(n), comment(properties[commentProperty])),
		}
		c.condition(l, n.Child("condition"), s)
		c.chart.Transitions = append(c.chart.Transitions, l.transition)
	case "actionBlock":
		for action := range n.Children("action") {
			l.associations = append(l.associations, c.association(action))
		}
	default:
		if l.name = word(n, "name"); l.name == "" {
			l.name = plainText(properties[nameProperty])
		}
	}
	if c.flag(n, "negated") {
		c.Unsupportedf(l.Pos, "a negated <%s>", l.kind)
	}
}

// macro reads the steps that a macro step stands for. It is entered at the one marked initial or
// else with nothing above it, and left from the one with nothing below.
func (c *chartReader) macro(l *link, n node) {
	inside := n.Child("body").Child("SFC")
	if !inside.Exists() {
		c.Unsupportedf(l.Pos, "a macro step whose body is not a chart")
		n.Child("body").Finish()
		return
	}
	links := c.page(inside)
	followed := map[*link]bool{}
	for _, each := range links {
		for _, above := range each.above {
			followed[above] = followed[above] || each.kind != "actionBlock"
		}
	}
	steps := func(test func(*link) bool) []*link {
		return slices.DeleteFunc(slices.Clone(links), func(each *link) bool { return !each.isStep() || !test(each) })
	}
	entries := steps(func(each *link) bool { return each.step != nil && each.step.Initial })
	if len(entries) == 0 {
		entries = steps(func(each *link) bool { return len(each.above) == 0 })
	}
	exits := steps(func(each *link) bool { return !followed[each] })
	if len(entries) != 1 || len(exits) != 1 {
		c.Invalidf(l.Pos, "a macro step needs one first step and one last, but this has %d and %d", len(entries), len(exits))
		return
	}
	if l.entry, l.exit = entries[0], exits[0]; l.entry.step != nil {
		l.entry.step.Initial = false
	}
}

func (c *chartReader) condition(l *link, n node, s *sheet) {
	g := &l.transition.Guard
	g.Pos, g.Negated = n.Pos(), c.flag(n, "negated")
	faults := len(c.Items)
	if reference := n.Child("reference"); reference.Exists() {
		g.Expr = c.attrExpr(reference, "name")
	} else if inline := n.Child("inline"); inline.Exists() {
		l.transition.Name = word(inline, "name")
		c.inlineCondition(g, inline)
	} else if n.Child("connectionPointIn").Exists() {
		g.Result, g.Ladder, l.wired = sfc.Result+nonzero(uint64(len(c.chart.Transitions))), true, true
		// The transition is an output of the sheet, under its own id.
		sink := &fbd.Element{Pos: l.Pos, ID: l.id, Kind: fbd.OutVariable, Expr: &st.Ident{Pos: l.Pos, Name: g.Result}, Inputs: []*fbd.Pin{s.input(n, false)}}
		if s.elements = append(s.elements, sink); s.byID[l.id] != nil {
			c.Invalidf(l.Pos, "localId %d is already used on line %d", l.id, s.byID[l.id].Line)
		}
		s.byID[l.id] = sink
	}
	if g.Expr == nil && g.IL == "" && g.Diagram == nil && !l.wired && len(c.Items) == faults {
		c.Invalidf(l.Pos, "the transition has no condition")
	}
}

func (c *chartReader) inlineCondition(g *sfc.Guard, n node) {
	text := n.Child("ST")
	if !text.Exists() {
		code := c.inline(n)
		g.IL, g.Diagram, g.Ladder, g.Result = code.IL, code.Diagram, code.Ladder, word(n, "name")
		return
	}
	s := textOf(text)
	stmts, err := sttext.ParseTransition(s.at, sfc.Result, s.text)
	c.adoptFrom(s, err)
	relocate(s, stmts)
	for _, stmt := range stmts {
		switch stmt := stmt.(type) {
		case *st.Comment:
			continue
		case *st.Assign:
			if name := format(stmt.Target); g.Expr == nil && stmt.Op == ":=" && (name == sfc.Result || strings.EqualFold(name, word(n, "name"))) {
				g.Expr = stmt.Value
				continue
			}
		}
		c.Unsupportedf(stmt.Position(), "an inline condition that is more than an expression")
	}
}

func (c *chartReader) inline(wrapper node) *sfc.Code {
	for n := range wrapper.Elements() {
		code := &sfc.Code{Pos: n.Pos(), Ladder: n.Name() == "LD"}
		switch n.Name() {
		case "ST":
			code.Stmts = c.statements(textOf(n.Use()), nil)
		case "IL":
			code.IL = textOf(n.Use()).text
		case "FBD", "LD":
			code.Diagram = c.diagram(n.Use(), datum(wrapper, "Numbered").Exists())
		case "SFC":
			code.Chart = c.reader.chart(n.Use(), node{})
			c.Items = append(c.Items, code.Chart.Problems...)
		default:
			continue
		}
		return code
	}
	return &sfc.Code{Pos: wrapper.Pos()}
}

func (c *chartReader) association(n node) sfc.Association {
	a := sfc.Association{Pos: n.Pos(), Qualifier: sfc.N, Duration: c.attrExpr(n, "duration")}
	if text := word(n, "qualifier"); text != "" {
		a.Qualifier = sfc.Qualifier(strings.ToUpper(text))
	}
	if !slices.Contains(sfc.Qualifiers, a.Qualifier) {
		c.Invalidf(n.AttrPos("qualifier"), "%s is not a qualifier; expected N, S, R, P, P1, P0, L, D, SD, DS or SL", a.Qualifier)
	}
	if indicator := c.attrExpr(n, "indicator"); indicator != nil {
		a.Indicators = []st.Expr{indicator}
	}
	faults := len(c.Items)
	if inline := n.Child("inline"); inline.Exists() {
		a.Inline = c.inline(inline)
	} else if a.Action = c.attrExpr(n.Child("reference"), "name"); a.Action == nil && len(c.Items) == faults {
		c.Invalidf(a.Pos, "the action has neither a name nor a body")
	}
	c.properties(n)
	geometry(n)
	n.Attr("localId")
	return a
}
