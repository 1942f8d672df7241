package graphs

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/layered"
)

func bloqqiSheets(files []syntax.File) (sheets []*sheet, err error) {
	program, err := syntax.ReadBloqqi(files)
	if err != nil {
		return nil, err
	}
	for _, t := range program.Types {
		if !t.Standard {
			sheets = append(sheets, typeSheet(t))
		}
	}
	for _, c := range program.Configurations {
		sheets = append(sheets, configurationSheet(c))
	}
	return sheets, nil
}

func typeSheet(t *bloqqi.Type) *sheet {
	s := &sheet{Pos: t.Pos, path: t.Name}
	if s.owner, _, _ = strings.Cut(t.Name, "$"); t.Doc != "" {
		s.notes = []string{t.Doc}
	}
	switch t.Kind {
	case bloqqi.Diagram:
		s.title, s.elements = "diagramtype "+t.Name, func() []picture.Element { return Diagram(t).Elements }
		if t.Abstract() {
			s.title = "abstract " + s.title
		}
		for i, base := range t.Bases {
			s.title += []string{" extends ", ", "}[min(i, 1)] + base.Name
		}
	case bloqqi.Machine:
		s.title, s.graph = "statemachine "+t.Name+signature(t), machineGraph(t)
	case bloqqi.Struct:
		s.title, s.notes = "struct "+t.Name, append(s.notes, typedNames(t.Vars)...)
	default:
		s.title = map[bool]string{true: "external "}[t.Kind == bloqqi.External] + "function " + t.Name + signature(t)
		s.elements, s.notes = func() []picture.Element { return symbol(t) }, append(s.notes, statements(t.Code, "")...)
	}
	return s
}

func machineGraph(t *bloqqi.Type) *layered.Graph {
	g := &layered.Graph{}
	index := map[string]int{}
	for _, s := range t.States {
		name := map[bool]string{true: "public "}[s.Flag != nil] + s.Name
		e := card(compartment{name, picture.Bold}, compartment{text: strings.Join(statements(s.Actions, ""), "\n")})
		e.Key, e.Class = key("state", s.Name), "state"
		index[s.Name] = g.Add(layered.Node{Element: e})
	}
	if len(t.States) > 0 {
		markInitial(g, 0, startDot())
	}
	for i, move := range t.Transitions {
		g.Connect(layered.Edge{From: index[move.From], To: index[move.To], Label: wrapped(expression(move.Guard)), Class: "edge", Key: key("edge", strconv.Itoa(i))})
	}
	return g
}

func configurationSheet(c *bloqqi.Configuration) *sheet {
	g := &layered.Graph{Rightwards: true}
	for _, task := range c.Tasks {
		e := card(compartment{task.Name + " : " + typeLabel(task.Type), picture.Bold}, compartment{text: fmt.Sprintf("%d Hz", task.Hertz)})
		e.Key, e.Class = key("task", task.Name), "task"
		g.Add(layered.Node{Element: e})
	}
	for _, channel := range c.Channels {
		from, to := channel.Source, channel.Target
		g.Connect(layered.Edge{From: slices.Index(c.Tasks, from.Task), To: slices.Index(c.Tasks, to.Task), Label: wrapped(from.Path + " → " + to.Path), Class: "edge"})
	}
	return &sheet{Pos: c.Pos, path: "configuration", title: "configuration", graph: g}
}

// typeLabel names an anonymous type by the one that it extends.
func typeLabel(t *bloqqi.Type) string {
	if t.Host == nil {
		return t.Name
	}
	for t.Host != nil && len(t.Bases) > 0 {
		t = t.Bases[0]
	}
	if t.Host != nil {
		return "{…}"
	}
	return t.Name + " {…}"
}

func typedNames(vars []*bloqqi.Var) (names []string) {
	for _, v := range vars {
		names = append(names, v.Name+": "+v.Type.Name)
	}
	return names
}

func signature(t *bloqqi.Type) string {
	return "(" + strings.TrimSpace(strings.TrimSuffix(strings.Join(typedNames(t.Inputs), ", ")+" => "+strings.Join(typedNames(t.Outputs), ", "), "=> ")) + ")"
}

func statements(list []*bloqqi.Stmt, margin string) (lines []string) {
	for _, s := range list {
		switch s.Word {
		case "=":
			lines = append(lines, margin+expression(s.Target)+" = "+expression(s.Value)+";")
		case "var":
			lines = append(lines, margin+strings.TrimSuffix("var "+s.Declares.Name+": "+s.Declares.Type.Name+" = "+expression(s.Value), " = ")+";")
		case "return":
			lines = append(lines, margin+strings.TrimSpace("return "+expression(s.Value))+";")
		default:
			lines = slices.Concat(lines, []string{margin + s.Word + " (" + expression(s.Value) + ") {"}, statements(s.Body, margin+"  "))
			if len(s.Else) > 0 {
				lines = slices.Concat(lines, []string{margin + "} else {"}, statements(s.Else, margin+"  "))
			}
			lines = append(lines, margin+"}")
		}
	}
	return lines
}

// expression puts each operation that is an operand in parentheses, but for a chain of one operator.
func expression(e *bloqqi.Expr) string {
	if e == nil {
		return ""
	}
	var operands []string
	for i, operand := range e.Operands {
		text := expression(operand)
		chained := i == 0 && len(e.Operands) == 2 && operand.Operator == e.Operator
		if !e.Call && !operand.Call && len(operand.Operands) == 2 && !chained {
			text = "(" + text + ")"
		}
		operands = append(operands, text)
	}
	switch {
	case e.Literal != nil:
		return literal(e.Literal)
	case e.Call:
		return e.Name + "(" + strings.Join(operands, ", ") + ")"
	case len(operands) == 1:
		return e.Operator + operands[0]
	case len(operands) == 2:
		return strings.Join(operands, " "+e.Operator+" ")
	}
	return e.Name
}

func literal(l *bloqqi.Literal) string {
	if l.Type == bloqqi.String {
		return strconv.Quote(l.Text)
	}
	return l.Text
}
