package waters

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
)

// A Figure is a simple component as its author drew it, with nothing expanded.
type Figure struct {
	diag.Pos
	Name, Kind string
	// Within has the foreach blocks and conditionals around it.
	Within  []string
	Blocked []string
	Nodes   []FigureNode
	Edges   []FigureEdge
}

// A Point is a position or an offset. Where the file gives none, the pointer to it is nil.
type Point struct{ X, Y int }

// A FigureNode is a state or a group of nodes.
type FigureNode struct {
	Name           string
	Initial, Group bool
	Propositions   []string
	// Members index the nodes of a group.
	Members []int
	// At is the middle of a state, or the top left corner of a group of that Size. Label and Arrow are offsets from it.
	At, Size, Label, Arrow *Point
}

// A FigureEdge joins nodes by their indexes.
type FigureEdge struct {
	From, To                int
	Events, Guards, Actions []string
	// Turn is the middle of a curved edge. Label and GuardLabel are offsets from the middle.
	Start, Turn, End, Label, GuardLabel *Point
}

// Figures returns the graphs of a module, and a line for each of its constants, variables and instances.
// It checks only what a picture needs, and reads no other module.
func Figures(name string, content []byte) (figures []*Figure, others []string, err error) {
	r := &reader{}
	root := r.parse(name, content)
	for alias := range root.Child("ConstantAliasList").Children("ConstantAlias") {
		others = append(others, nameAsWritten(alias)+" = "+spellAll(alias.Child("ConstantAliasExpression"), ""))
	}
	var visit func(list node, within []string)
	visit = func(list node, within []string) {
		for n := range list.Elements() {
			switch kind := n.Name(); {
			case kind == "SimpleComponent":
				figures = append(figures, r.figure(n, within))
			case kind == "VariableComponent" || kind == "Instance":
				others = append(others, strings.Join(append(slices.Clip(within), describe(n)), ": "))
			case !isInert(n):
				visit(n.Child("ComponentList"), append(slices.Clip(within), blockHeading(n)))
			}
		}
	}
	visit(root.Child("ComponentList"), nil)
	return figures, others, r.problems.Err()
}

func describe(n node) string {
	if n.Name() == "VariableComponent" {
		text := "variable " + nameAsWritten(n) + " : " + spellAll(n.Child("VariableRange"), "") + ", initially " + spellAll(n.Child("VariableInitial"), "")
		for marking := range n.Children("VariableMarking") {
			text += ", " + spellAll(marking, " if ")
		}
		return text
	}
	var bindings []string
	for binding := range n.Children("ParameterBinding") {
		values := append(labelsAsWritten(binding.Child("EventListExpression")), spellAll(binding, " "))
		bindings = append(bindings, binding.Attr("Name")+" = "+strings.TrimSpace(strings.Join(values, " ")))
	}
	return "instance " + nameAsWritten(n) + " of " + n.Attr("ModuleName") + "(" + strings.Join(bindings, ", ") + ")"
}

func (r *reader) figure(component node, within []string) *Figure {
	graph := component.Child("Graph")
	f := &Figure{Pos: component.Pos(), Name: nameAsWritten(component), Kind: strings.ToLower(component.Attr("Kind")), Within: within}
	f.Blocked = labelsAsWritten(graph.Child("LabelBlock"))
	index := map[string]int{}
	find := func(n node, attribute string) int {
		i, known := index[n.Attr(attribute)]
		if !known {
			r.invalidf(n, "%s has no node %q", f.Name, n.Attr(attribute))
		}
		return i
	}
	nodes := slices.DeleteFunc(slices.Collect(graph.Child("NodeList").Elements()), isInert)
	for i, n := range nodes {
		if _, twice := index[n.Attr("Name")]; twice {
			r.invalidf(n, "there are two nodes named %s", n.Attr("Name"))
		}
		index[n.Attr("Name")] = i
		f.Nodes = append(f.Nodes, r.figureNode(n))
	}
	for i, n := range nodes {
		for reference := range n.Children("NodeRef") {
			f.Nodes[i].Members = append(f.Nodes[i].Members, find(reference, "Name"))
		}
	}
	for n := range graph.Child("EdgeList").Children("Edge") {
		labels, block := n.Child("LabelBlock"), n.Child("GuardActionBlock")
		f.Edges = append(f.Edges, FigureEdge{
			From: find(n, "Source"), To: find(n, "Target"),
			Events: labelsAsWritten(labels), Guards: labelsAsWritten(block.Child("Guards")), Actions: labelsAsWritten(block.Child("Actions")),
			Start: r.point(n, "StartPoint"), Turn: r.point(n, "Spline"), End: r.point(n, "EndPoint"),
			Label: r.point(labels, "Label"), GuardLabel: r.point(block, "Label"),
		})
	}
	return f
}

func (r *reader) figureNode(n node) FigureNode {
	drawn := FigureNode{
		Name: n.Attr("Name"), Initial: (&graph{reader: r}).isInitial(n), Group: n.Name() == "GroupNode", Propositions: labelsAsWritten(n.Child("EventList")),
		At: r.point(n, "Point"), Label: r.point(n, "Label"), Arrow: r.point(n, "InitialArrow"),
	}
	if box := n.Child("BoxGeometry").Child("Box"); drawn.Group {
		drawn.At, drawn.Size = r.pair(box, "X", "Y"), r.pair(box, "Width", "Height")
	}
	return drawn
}

func (r *reader) point(n node, geometry string) *Point {
	return r.pair(n.Child(geometry+"Geometry").Child("Point"), "X", "Y")
}

func (r *reader) pair(n node, first, second string) *Point {
	const furthest = 1_000_000
	if !n.Exists() {
		return nil
	}
	number := func(attribute string) int {
		value, err := strconv.ParseFloat(strings.TrimSpace(n.Attr(attribute)), 64)
		if err != nil || !(-furthest <= value && value <= furthest) {
			r.invalidf(n, "%s must be a number from -%d to %[2]d, not %.40q", attribute, furthest, n.Attr(attribute))
			return 0
		}
		return int(value)
	}
	return &Point{number(first), number(second)}
}

func nameAsWritten(n node) string { return cmp.Or(n.Attr("Name"), spellAll(n, "")) }

func blockHeading(n node) string {
	if strings.HasPrefix(n.Name(), "Foreach") {
		return "for " + n.Attr("Name") + " in " + spellAll(n, " where ")
	}
	return "if " + spellAll(n, "")
}

// labelsAsWritten has a line for each expression or block of a list.
func labelsAsWritten(list node) (labels []string) {
	for n := range list.Elements() {
		switch {
		case isExpression(n):
			labels = append(labels, spell(n))
		case n.Name() == "EventList":
			labels = append(labels, labelsAsWritten(n)...)
		case !isInert(n):
			labels = append(labels, blockHeading(n)+": "+strings.Join(labelsAsWritten(n.Child("EventList")), ", "))
		}
	}
	return labels
}

func spellAll(n node, between string) string {
	var texts []string
	for _, e := range expressions(n) {
		texts = append(texts, spell(e))
	}
	return strings.Join(texts, between)
}

// spell goes by the elements, which are what has meaning, and not by the Text that an editor keeps beside them.
func spell(n node) string {
	operator, operands := n.Attr("Operator"), expressions(n)
	operand := func(i, least int) string {
		if binding(operands[i]) < least {
			return "(" + spell(operands[i]) + ")"
		}
		return spell(operands[i])
	}
	switch n.Name() {
	case "IntConstant":
		return n.Attr("Value")
	case "IndexedIdentifier":
		return n.Attr("Name") + strings.TrimSuffix("["+spellAll(n, "][")+"]", "[]")
	case "QualifiedIdentifier":
		return spellAll(n, ".")
	case "FunctionCallExpression":
		return n.Attr("FunctionName") + "(" + spellAll(n, ", ") + ")"
	case "EnumSetExpression":
		return "[" + spellAll(n, ", ") + "]"
	case "UnaryExpression":
		if operator == "'" {
			return operand(0, tightest) + operator
		}
		return operator + operand(0, tightest)
	case "BinaryExpression":
		if operator != ".." {
			operator = " " + operator + " "
		}
		return operand(0, binding(n)) + operator + operand(1, binding(n)+1)
	}
	return n.Attr("Name")
}

const tightest = 8

func binding(n node) int {
	if n.Name() != "BinaryExpression" {
		return tightest
	}
	return map[string]int{"|": 1, "&": 2, "==": 3, "!=": 3, "<": 4, ">": 4, "<=": 4, ">=": 4, "+": 5, "-": 5, "*": 6, "/": 6, "%": 6, "..": 7}[n.Attr("Operator")]
}
