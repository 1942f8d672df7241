package graphs

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/nces"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/ncestext"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/layered"
)

func netSheets(files []syntax.File) (sheets []*sheet, err error) {
	var design nces.Design
	var faults diag.List
	for _, file := range files {
		ncestext.Read(file.Name, file.Content, &design, &faults)
	}
	modules := map[string]*nces.Module{}
	for _, m := range design.Modules {
		modules[strings.ToUpper(m.Name)] = m
	}
	// Each outermost module is checked alone, since a picture needs no one to feed another.
	for _, m := range design.Outermost() {
		if faults.Err() == nil {
			design.Flatten([]*nces.Module{m}, &faults)
		}
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	for _, m := range design.Modules {
		n := &net{Graph: layered.Graph{Rightwards: true}, sources: map[string]terminal{}, sinks: map[string]terminal{}, faults: &faults}
		n.addNodes(m, modules)
		n.addArcs(m)
		sheets = append(sheets, &sheet{Pos: m.Pos, path: m.Name, title: "module " + m.Name, graph: &n.Graph})
	}
	return sheets, faults.Err()
}

// A net is the graph of one module. Its sources are all that arcs can name, and its sinks the inputs of its instances.
type net struct {
	layered.Graph
	sources, sinks map[string]terminal
	faults         *diag.List
}

type terminal struct {
	node  int
	pin   *int
	event bool
}

func (n *net) add(kind, name string, node layered.Node) int {
	node.Key, node.Class = key(kind, strings.ToUpper(name)), picture.Class(kind)
	return n.Add(node)
}

func (n *net) addNodes(m *nces.Module, modules map[string]*nces.Module) {
	for _, p := range m.Places {
		n.sources[strings.ToUpper(p.Name)] = terminal{node: n.add("place", p.Name, layered.Node{Element: place(p), Start: p.Tokens > 0})}
	}
	for _, t := range m.Transitions {
		n.sources[strings.ToUpper(t.Name)] = terminal{node: n.add("transition", t.Name, layered.Node{Element: transition(t)}), event: true}
	}
	for _, p := range m.Inputs {
		n.sources[strings.ToUpper(p.Name)] = terminal{node: n.add("input", p.Name, layered.Node{Element: port(p), Side: layered.First}), event: p.Kind == nces.Event}
	}
	for _, instance := range m.Instances {
		if inner := modules[strings.ToUpper(instance.Module)]; inner != nil {
			n.addInstance(instance, inner)
		} else {
			n.faults.Invalidf(instance.Pos, "there is no module %s", instance.Module)
		}
	}
}

func (n *net) addArcs(m *nces.Module) {
	for i, t := range m.Transitions {
		own := terminal{node: len(m.Places) + i}
		for _, arc := range t.From {
			n.join(n.find(n.sources, arc.Name, arc.Pos), own, layered.Edge{Class: "flow", Label: arcNumbers(arc)})
		}
		for _, arc := range t.To {
			n.join(own, n.find(n.sources, arc.Name, arc.Pos), layered.Edge{Class: "flow", Label: arcNumbers(nces.Arc{Weight: arc.Weight, Window: nces.Anytime})})
		}
		for _, arc := range t.If {
			head := map[bool]layered.Head{false: layered.Dot, true: layered.Ring}[arc.Negated]
			n.join(n.find(n.sources, arc.Name, arc.Pos), own, layered.Edge{Class: "condition", Head: head, Label: arcNumbers(nces.Arc{Weight: arc.Weight, Window: nces.Anytime})})
		}
		for _, arc := range t.On {
			n.signal(n.find(n.sources, arc.Name, arc.Pos), own)
		}
	}
	for _, link := range m.Links {
		n.signal(n.find(n.sources, link.From, link.Pos), n.find(n.sinks, link.To, link.Pos))
	}
	for _, p := range m.Outputs {
		own := n.add("output", p.Name, layered.Node{Element: port(p), Side: layered.Last})
		n.signal(n.find(n.sources, cmp.Or(p.From, p.Name), p.Pos), terminal{node: own})
	}
}

func (n *net) find(among map[string]terminal, name string, at diag.Pos) terminal {
	t, known := among[strings.ToUpper(name)]
	if !known {
		n.faults.Invalidf(at, "the module has nothing named %s that an arc can join", name)
	}
	return t
}

func (n *net) join(from, to terminal, e layered.Edge) {
	e.From, e.Out, e.To, e.In = from.node, from.pin, to.node, to.pin
	n.Connect(e)
}

func (n *net) signal(from, to terminal) {
	if from.event {
		n.join(from, to, layered.Edge{Class: "event", Zigzag: true})
	} else {
		n.join(from, to, layered.Edge{Class: "condition", Head: layered.Dot})
	}
}

// arcNumbers has the weight and the window of an arc, unless they are the usual ones.
func arcNumbers(arc nces.Arc) (text string) {
	if arc.Weight > 1 {
		text = strconv.Itoa(arc.Weight)
	}
	if arc.Window != nces.Anytime && arc.Latest == nces.Forever {
		text += fmt.Sprintf(" [%d..]", arc.Earliest)
	} else if arc.Window != nces.Anytime {
		text += fmt.Sprintf(" [%d..%d]", arc.Earliest, arc.Latest)
	}
	return strings.TrimSpace(text)
}

func place(p nces.Place) (e picture.Element) {
	count := strconv.Itoa(p.Tokens)
	radius := max(15, picture.TextWidth(count)/2+5)
	e.Shapes, e.Labels = []picture.Shape{solid(picture.Ellipse, centred(radius, radius), picture.White)}, []picture.Label{above(p.Name, radius)}
	switch p.Tokens {
	case 0:
	case 1:
		e.Shapes = append(e.Shapes, picture.Dot(picture.Point{}, 5))
	case 2:
		e.Shapes = append(e.Shapes, picture.Dot(picture.Point{X: -6}, 4), picture.Dot(picture.Point{X: 6}, 4))
	default:
		e.Labels = append(e.Labels, picture.Label{Text: count, Align: picture.Centre, Face: picture.Bold})
	}
	return e
}

// transition shows how it combines its events, if it has several.
func transition(t nces.Transition) (e picture.Element) {
	half := min(max(16, 7*(len(t.On)+len(t.If)+len(t.From))), 70)
	e.Shapes = []picture.Shape{solid(picture.Rectangle, centred(7, half), picture.Tint)}
	if e.Labels = []picture.Label{above(t.Name, half)}; t.Scan {
		e.Shapes[0].Stroke, e.Tip = picture.Thick, "the scan"
	}
	if tip := map[bool]int{true: 4, false: -4}[t.Either]; len(t.On) > 1 {
		e.Shapes = append(e.Shapes, line(picture.Point{X: -4, Y: -tip}, picture.Point{Y: tip}, picture.Point{X: 4, Y: -tip}))
	}
	return e
}

// portMark is a diamond for an event, and a square for a condition.
func portMark(kind nces.Kind) []picture.Shape {
	if kind == nces.Event {
		return diamond(7)
	}
	return []picture.Shape{solid(picture.Rectangle, centred(5, 5), picture.White)}
}

func port(p nces.Port) picture.Element {
	name := above(p.Name+map[bool]string{true: " (free)"}[p.Kind == nces.Free], 7)
	name.Face = picture.Bold
	return picture.Element{Shapes: portMark(p.Kind), Labels: []picture.Label{name}}
}

// addInstance draws a box with the inputs of its module on the left, and the outputs on the right.
func (n *net) addInstance(instance nces.Instance, m *nces.Module) {
	const pitch, inset = 22, 22
	title, width := instance.Name+" : "+m.Name, 2*inset+padding
	for _, ports := range [][]nces.Port{m.Inputs, m.Outputs} {
		widest := 0
		for _, p := range ports {
			widest = max(widest, picture.TextWidth(p.Name))
		}
		width += widest
	}
	box := centred(max(width/2+1, picture.TextWidth(title)/2+padding), pitch*(1+max(len(m.Inputs), len(m.Outputs)))/2+4)
	e := picture.Element{
		Shapes: []picture.Shape{solid(picture.Rectangle, box, picture.Tint)},
		Labels: []picture.Label{{Text: title, Align: picture.Centre, Face: picture.Bold, At: picture.Point{Y: box.Y + pitch/2 + 2}}},
	}
	addPins := func(ports []nces.Port, terminals map[string]terminal, side int, align picture.Align) {
		for i, p := range ports {
			y := box.Y + pitch*(i+1) + pitch/2 + 2
			mark := picture.Element{Shapes: portMark(p.Kind)}
			mark.Move(picture.Point{X: side * (box.Right() - inset/2), Y: y})
			mark.Shapes[0].Solid = false
			e.Shapes = append(e.Shapes, mark.Shapes[0])
			e.Labels = append(e.Labels, picture.Label{Text: p.Name, Align: align, At: picture.Point{X: side * (box.Right() - inset), Y: y}})
			terminals[strings.ToUpper(instance.Name+"."+p.Name)] = terminal{len(n.Nodes), &y, p.Kind == nces.Event}
		}
	}
	addPins(m.Inputs, n.sinks, -1, picture.Left)
	addPins(m.Outputs, n.sources, 1, picture.Right)
	n.add("instance", instance.Name, layered.Node{Element: e})
}
