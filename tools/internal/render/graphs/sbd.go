package graphs

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/sbd"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/sbdtext"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/layered"
)

func sbdSheets(files []syntax.File) (sheets []*sheet, err error) {
	project, _, err := syntax.ReadSBD(files)
	if err != nil {
		return nil, err
	}
	spell := func(c sbd.Cond) string { return sbdtext.Format(c, project.Variables) }
	for index, d := range project.Diagrams {
		s := activitySheet(d.Name, d.Nodes, func(n sbd.Node) picture.Element { return process(n, project.Variables) })
		s.Pos = d.Pos
		for _, e := range d.Edges {
			guard := ""
			if e.Else {
				guard = "else"
			} else if e.Guard.Op != sbd.True {
				guard = spell(e.Guard)
			}
			connectGuarded(s.graph, e.From, e.To, guard)
		}
		if d.Requires.Op != sbd.True {
			s.notes = append(s.notes, "requires "+spell(d.Requires))
		}
		s.notes = append(s.notes, markings(project.Project, index)...)
		sheets = append(sheets, widenBars(s, d.Nodes))
	}
	return sheets, nil
}

// markings lists those that begin in a diagram.
func markings(p *sbd.Project, diagram int) (notes []string) {
	for _, marking := range p.Markings {
		if len(marking) == 0 || marking[0].Diagram != diagram {
			continue
		}
		var passages []string
		for _, passage := range marking {
			text := strings.TrimSuffix(passage.From+" -> "+passage.To, " -> ")
			if passage.Diagram != diagram {
				text = p.Diagrams[passage.Diagram].Name + "." + text
			}
			passages = append(passages, text)
		}
		notes = append(notes, "marking "+strings.Join(passages, ", "))
	}
	return notes
}

// process has its precondition at the top and its postcondition at the bottom, as in Tang's figures.
func process(n sbd.Node, variables []sbd.Variable) picture.Element {
	condition := func(word string, c sbd.Cond) string {
		if c.Op == sbd.True {
			return ""
		}
		return word + sbdtext.Format(c, variables)
	}
	var work []string
	if n.Invokes != "" {
		work = append(work, "invokes "+n.Invokes)
	}
	for i, a := range slices.Concat(n.Do, n.Controls) {
		word, v := "do ", variables[a.Variable]
		if i >= len(n.Do) {
			word = "controls "
		}
		work = append(work, word+v.Name+" := "+v.Values[a.Value])
	}
	if n.Until != nil {
		work = append(work, "until "+sbdtext.Format(*n.Until, variables))
	}
	return card(compartment{condition("pre ", n.Pre), picture.Italic}, compartment{orUnnamed(n.Name), picture.Bold},
		compartment{text: strings.Join(work, "\n")}, compartment{condition("post ", n.Post), picture.Italic})
}

// activitySheet has the nodes of a diagram at their own indexes. Those that are no processes look as they do in UML.
func activitySheet(name string, nodes []sbd.Node, drawProcess func(sbd.Node) picture.Element) *sheet {
	g := &layered.Graph{}
	for i, n := range nodes {
		var e picture.Element
		switch n.Kind {
		case sbd.Process, sbd.InitialProcess:
			e = drawProcess(n)
		case sbd.Initial:
			e.Shapes = []picture.Shape{solid(picture.Ellipse, centred(9, 9), picture.Black)}
		case sbd.Terminal:
			e.Shapes = []picture.Shape{solid(picture.Ellipse, centred(11, 11), picture.White), picture.Dot(picture.Point{}, 6)}
		case sbd.Fork, sbd.Join:
			e.Shapes = []picture.Shape{solid(picture.Rectangle, centred(24, 3), picture.Black)}
		case sbd.Branch, sbd.Merge:
			e.Shapes = diamond(14)
		}
		e.Key, e.Class, e.Tip = key("node", n.Name), "node", n.Kind.String()+" "+n.Name
		if n.IsAnonymous() {
			e.Key = key("node", n.Name, strconv.Itoa(i))
		} else if n.Kind.IsProcess() {
			e.Class = "process"
		}
		g.Add(layered.Node{Element: e, Start: n.Kind == sbd.Initial})
	}
	for i, n := range nodes {
		if n.Kind == sbd.InitialProcess {
			markInitial(g, i, startDot())
		}
	}
	return &sheet{path: name, title: "diagram " + name, graph: g}
}

func connectGuarded(g *layered.Graph, from, to int, guard string) {
	if guard != "" {
		guard = wrapped("[" + guard + "]")
	}
	g.Connect(layered.Edge{From: from, To: to, Label: guard, Class: "edge", Key: picture.Key(fmt.Sprintf("edge:%d:%d", from, to))})
}

// widenBars makes each fork and join reach from the middle of its first neighbour to that of its last.
func widenBars(s *sheet, nodes []sbd.Node) *sheet {
	const leastColumn, gap = 50, 24
	g := s.graph
	columns := map[int][]int{}
	for _, e := range g.Edges {
		if e.From < len(nodes) && nodes[e.From].Kind == sbd.Fork {
			columns[e.From] = append(columns[e.From], max(g.Nodes[e.To].Bounds().W, leastColumn)+gap)
		}
		if nodes[e.To].Kind == sbd.Join {
			columns[e.To] = append(columns[e.To], max(g.Nodes[e.From].Bounds().W, leastColumn)+gap)
		}
	}
	for bar, widths := range columns {
		span := -slices.Min(widths)
		for _, width := range widths {
			span += width
		}
		g.Nodes[bar].Shapes[0].Box = centred(max(span, leastColumn)/2+gap/2, 3)
	}
	return s
}
