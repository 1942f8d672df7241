package graphs

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/layout"
	"github.com/plcert/plcert/tools/internal/picture"
)

// A dataflow is a Bloqqi diagram as a block diagram, for the sake of that layout.
type dataflow struct {
	fbd.Diagram
	// looks has one for each element, whose ID is its index.
	looks     []look
	texts     map[st.Expr]string
	blocks    map[*bloqqi.Part]*fbd.Element
	readers   map[string]*fbd.Element
	inherited map[trait]bool
	// oldWires has the inputs whose wire is inherited.
	oldWires map[*fbd.Pin]bool
}

type look struct {
	kind, name, tip string
	inherited       bool
}

// A trait is a block, a variable or a wire, as a diagram and its supertypes can both have it.
type trait struct {
	name, source string
	block        *bloqqi.Block
}

// Diagram draws a Bloqqi diagram type with its inline blocks opened. What it inherits is dashed.
func Diagram(t *bloqqi.Type) *picture.Scene {
	d := newDataflow()
	for _, base := range t.Bases {
		d.inherit(base)
	}
	for _, v := range t.Inputs {
		d.reader(bloqqi.Port{Var: v}, "")
	}
	for _, part := range t.Sheet.Order {
		d.blocks[part] = d.block(part.Name, part.Block.Type, d.inherited[trait{name: part.Name, block: part.Block}])
	}
	for _, port := range t.Targets() {
		w := t.Sheet.Wire(port)
		if w == nil && !port.OnBlock() && port.Var.Role == bloqqi.Input {
			d.reader(port, "")
		} else if pin := d.target(port, w); w != nil {
			pin.Wires, d.oldWires[pin] = []fbd.Wire{d.source(w, d.inherited[wireTrait(port, w)])}, d.inherited[wireTrait(port, w)]
		}
	}
	return &picture.Scene{Path: t.Name, Title: "diagramtype " + t.Name, Elements: d.draw()}
}

// symbol is the block of a type, alone.
func symbol(t *bloqqi.Type) []picture.Element {
	d := newDataflow()
	d.block("", t, false)
	return d.draw()
}

func newDataflow() *dataflow {
	return &dataflow{
		texts: map[st.Expr]string{}, blocks: map[*bloqqi.Part]*fbd.Element{}, readers: map[string]*fbd.Element{},
		inherited: map[trait]bool{}, oldWires: map[*fbd.Pin]bool{},
	}
}

func (d *dataflow) inherit(base *bloqqi.Type) {
	for _, part := range base.Sheet.Parts {
		d.inherited[trait{name: part.Name, block: part.Block}] = true
	}
	for _, v := range base.Inputs {
		d.inherited[trait{name: v.Name}] = true
	}
	for _, port := range base.Targets() {
		d.inherited[trait{name: port.String()}] = true
		if w := base.Sheet.Wire(port); w != nil {
			d.inherited[wireTrait(port, w)] = true
		}
	}
}

func wireTrait(to bloqqi.Port, w *bloqqi.Wire) trait {
	if w.Literal != nil {
		return trait{name: to.String(), source: literal(w.Literal)}
	}
	return trait{name: to.String(), source: w.From.String() + w.Fields}
}

func (d *dataflow) add(kind fbd.Kind, l look) *fbd.Element {
	e := &fbd.Element{ID: uint64(len(d.Elements)), Kind: kind, Network: 1}
	if l.name != "" {
		e.Expr = &st.Ident{}
		d.texts[e.Expr] = l.name + map[bool]string{true: " "}[kind != fbd.Block]
	}
	if kind == fbd.InVariable {
		e.Outputs = []*fbd.Pin{{}}
	}
	d.Elements, d.looks = append(d.Elements, e), append(d.looks, l)
	return e
}

func (d *dataflow) block(name string, t *bloqqi.Type, inherited bool) *fbd.Element {
	e := d.add(fbd.Block, look{"block", name, t.Name + signature(t), inherited})
	e.Name = typeLabel(t)
	for _, v := range t.Inputs {
		e.Inputs = append(e.Inputs, &fbd.Pin{Name: v.Name})
	}
	for _, v := range t.Outputs {
		e.Outputs = append(e.Outputs, &fbd.Pin{Name: v.Name})
	}
	return e
}

func (d *dataflow) variable(kind fbd.Kind, port bloqqi.Port, fields string) *fbd.Element {
	l := look{"parameter", port.String() + fields, port.Var.Name + ": " + port.Var.Type.Name, d.inherited[trait{name: port.String()}]}
	if word := map[bloqqi.Role]string{bloqqi.Memory: "var ", bloqqi.Input: "input ", bloqqi.Output: "output "}[port.Var.Role]; word != "" {
		l.kind, l.name = "variable", word+l.name
	}
	return d.add(kind, l)
}

func (d *dataflow) reader(port bloqqi.Port, fields string) *fbd.Element {
	name := port.String() + fields
	if d.readers[name] == nil {
		d.readers[name] = d.variable(fbd.InVariable, port, fields)
	}
	return d.readers[name]
}

// target is the pin at which a wire ends, or would.
func (d *dataflow) target(port bloqqi.Port, w *bloqqi.Wire) *fbd.Pin {
	fields := ""
	if w != nil {
		fields = w.Into
	}
	if port.OnBlock() {
		pin := d.blocks[port.Part].Inputs[slices.Index(port.Part.Block.Type.Inputs, port.Var)]
		pin.Name += fields
		return pin
	}
	e := d.variable(fbd.OutVariable, port, fields)
	e.Inputs = []*fbd.Pin{{}}
	return e.Inputs[0]
}

// source gives a field of a block's output a pin of its own.
func (d *dataflow) source(w *bloqqi.Wire, inherited bool) fbd.Wire {
	if w.Literal != nil {
		return fbd.Wire{From: d.add(fbd.InVariable, look{"literal", literal(w.Literal), "", inherited}).ID}
	} else if !w.From.OnBlock() {
		return fbd.Wire{From: d.reader(w.From, w.Fields).ID}
	}
	e, name := d.blocks[w.From.Part], w.From.Var.Name+w.Fields
	output := slices.IndexFunc(e.Outputs, func(pin *fbd.Pin) bool { return pin.Name == name })
	if output < 0 {
		output, e.Outputs = len(e.Outputs), append(e.Outputs, &fbd.Pin{Name: name})
	}
	return fbd.Wire{From: e.ID, Output: output}
}

func (d *dataflow) draw() (elements []picture.Element) {
	layout.Arrange(&d.Diagram, func(e st.Expr) string { return d.texts[e] })
	for i, e := range d.Elements {
		elements = append(elements, d.looks[i].draw(e))
	}
	type signal struct {
		from   uint64
		output int
	}
	index := map[signal]int{}
	for _, e := range d.Elements {
		for _, pin := range e.Inputs {
			for _, w := range pin.Wires {
				at, known := index[signal{w.From, w.Output}]
				if !known {
					at, index[signal{w.From, w.Output}] = len(elements), len(elements)
					elements = append(elements, picture.Element{Key: picture.OutputKey(w.From, w.Output), Class: "wire"})
				}
				elements[at].Wires = append(elements[at].Wires, connection(w, d.oldWires[pin]))
			}
		}
	}
	for i := len(d.Elements); i < len(elements); i++ {
		elements[i].Shapes = junctions(elements[i].Wires)
	}
	return elements
}

func connection(w fbd.Wire, inherited bool) picture.Wire {
	wire := picture.Wire{Arrow: true}
	for _, p := range slices.Backward(w.Route) {
		wire.Points = append(wire.Points, picture.Point(p))
	}
	if inherited {
		wire.Stroke = picture.Dashed
	}
	return wire
}

// junctions has a dot wherever wires from one source part. Wires that share a point have come there the same way.
func junctions(wires []picture.Wire) (dots []picture.Shape) {
	turnsOff := func(corner, onward picture.Point) bool {
		for _, w := range wires {
			for i := 1; i < len(w.Points); i++ {
				piece := picture.Around(w.Points[i-1], w.Points[i])
				if w.Points[i] != corner && piece.Holds(picture.Around(corner)) && heading(corner, w.Points[i]) != heading(corner, onward) {
					return true
				}
			}
		}
		return false
	}
	seen := map[picture.Point]bool{}
	for _, w := range wires {
		for i := 1; i+1 < len(w.Points); i++ {
			if corner := w.Points[i]; !seen[corner] && turnsOff(corner, w.Points[i+1]) {
				dots = append(dots, picture.Dot(corner, 3))
			}
			seen[w.Points[i]] = true
		}
	}
	return dots
}

func heading(from, to picture.Point) picture.Point {
	return picture.Point{X: max(-1, min(to.X-from.X, 1)), Y: max(-1, min(to.Y-from.Y, 1))}
}

// draw makes a parameter a pointed box, a variable a square one, and a literal bare text.
func (l look) draw(e *fbd.Element) picture.Element {
	box := picture.Rect{X: e.Bounds.X, Y: e.Bounds.Y, W: e.Bounds.Width, H: e.Bounds.Height}
	drawn := picture.Element{Key: key(l.kind, l.name), Class: picture.Class(l.kind + " local"), Tip: l.tip}
	shape, name := solid(picture.Rectangle, box, picture.Tint), picture.Label{Text: l.name, Align: picture.Centre, At: box.Centre()}
	switch l.kind {
	case "block":
		shape.Form, name.At.Y = picture.Rounded, box.Y-picture.LineHeight/2-2
		drawn.Labels = []picture.Label{{Text: e.Name, Align: picture.Centre, Face: picture.Bold, At: picture.Point{X: name.At.X, Y: box.Y + picture.LineHeight}}}
		for _, pin := range e.Inputs {
			drawn.Labels = append(drawn.Labels, picture.Label{Text: pin.Name, At: picture.Point{X: box.X + 5, Y: box.Y + pin.Offset.Y}})
		}
		for _, pin := range e.Outputs {
			drawn.Labels = append(drawn.Labels, picture.Label{Text: pin.Name, Align: picture.Right, At: picture.Point{X: box.Right() - 5, Y: box.Y + pin.Offset.Y}})
		}
	case "parameter":
		const point = 10
		top, bottom := box.Y+3, box.Bottom()-3
		shape.Form, name.At.X = picture.Polygon, name.At.X-point/3
		shape.Points = []picture.Point{{X: box.X, Y: top}, {X: box.Right() - point, Y: top}, {X: box.Right(), Y: name.At.Y}, {X: box.Right() - point, Y: bottom}, {X: box.X, Y: bottom}}
	case "variable":
		shape.Box.Y, shape.Box.H = box.Y+3, box.H-6
	case "literal":
		name.Align, name.At.X = picture.Right, box.Right()-4
	}
	if l.inherited {
		drawn.Class, shape.Fill, shape.Stroke = picture.Class(l.kind+" inherited"), picture.White, picture.Dashed
	}
	if drawn.Labels = append(drawn.Labels, name); l.kind != "literal" {
		drawn.Shapes = []picture.Shape{shape}
	}
	return drawn
}
