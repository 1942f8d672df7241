package iec

import (
	"strings"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
)

// A drawing is the diagram of one type. Its elements run in the order in which they are added.
type drawing struct {
	*lowering
	*face
	t        *bloqqi.Type
	elements []*fbd.Element
	steps    uint64
	// places has the ports whose values variables hold, and pins those that wires can start at.
	places map[bloqqi.Port]st.Expr
	pins   map[bloqqi.Port]fbd.Wire
}

func (l *lowering) diagram(t *bloqqi.Type, f *face) {
	d := &drawing{lowering: l, face: f, t: t, places: map[bloqqi.Port]st.Expr{}, pins: make(map[bloqqi.Port]fbd.Wire, len(t.Sheet.Parts))}
	for v, name := range f.names {
		d.places[bloqqi.Port{Var: v}] = ident(v.Pos, name)
	}
	for _, port := range t.Sheet.Variables {
		v := l.declare(f, port.Var, port.String())
		if d.places[port] = ident(v.Pos, v.Name); v.Section != st.Local {
			f.signals = append(f.signals, signal{port.String(), v})
		}
	}
	for _, part := range t.Sheet.Order {
		d.part(part)
	}
	for _, v := range t.Outputs {
		d.store(bloqqi.Port{Var: v})
	}
	for _, port := range t.Sheet.Variables {
		d.store(port)
	}
	if f.pou.Body = (plc.Body{Pos: t.Pos, Language: plc.ST}); len(d.elements) > 0 {
		f.pou.Body.Language, f.pou.Body.Diagram = plc.FBD, &fbd.Diagram{Elements: d.elements}
	}
	l.warnings[f.pou] = append(l.warnings[f.pou], d.doubts()...)
}

func (d *drawing) part(part *bloqqi.Part) {
	t, pos := part.Block.Type, part.Block.Pos
	block := &fbd.Element{Pos: pos, Kind: fbd.Block, Outputs: []*fbd.Pin{{Name: resultPin}}}
	if function, ok := nativeOf(t); ok {
		block.Name, block.Inputs = function.name, make([]*fbd.Pin, len(t.Inputs))
		for i, v := range t.Inputs {
			block.Inputs[function.places[i]] = pin(function.pins[function.places[i]], d.value(bloqqi.Port{Part: part, Var: v}))
		}
		d.pins[bloqqi.Port{Part: part, Var: t.Outputs[0]}] = d.put(block)
		return
	}
	callee := d.lowering.face(t)
	if t.Kind == bloqqi.External && d.Probed && !d.Defined.Has(callee.pou.Name) {
		d.probe(part)
		return
	}
	block.Name = callee.pou.Name
	for _, v := range t.Inputs {
		block.Inputs = append(block.Inputs, pin(callee.names[v], d.value(bloqqi.Port{Part: part, Var: v})))
	}
	if callee.pou.Kind != plc.Function {
		block.Expr, block.Outputs = ident(pos, d.instance(d.face, part.Block, part.Name)), nil
	} else if t.Kind == bloqqi.External && len(t.Outputs) == 0 {
		block.Outputs = nil
	}
	for i, v := range t.Outputs {
		if i > 0 || block.Expr != nil {
			block.Outputs = append(block.Outputs, &fbd.Pin{Name: callee.names[v]})
		}
	}
	shown := map[int]st.Expr{}
	for _, s := range callee.signals {
		if outer := d.signal(part, s.path, s.Section, s.Type); s.Section == st.Input {
			block.Inputs = append(block.Inputs, pin(s.Name, d.read(outer)))
		} else {
			shown[len(block.Outputs)], block.Outputs = outer, append(block.Outputs, &fbd.Pin{Name: s.Name})
		}
	}
	from := d.put(block)
	for from.Output = range block.Outputs {
		if outer := shown[from.Output]; outer != nil {
			d.write(outer, from)
		} else if from.Output < len(t.Outputs) {
			d.output(block, bloqqi.Port{Part: part, Var: t.Outputs[from.Output]}, from)
		}
	}
}

// output notes where the value of a port is found. A struct needs a place, for its fields to be named, and the result
// of an external function needs one for its type to be known.
func (d *drawing) output(block *fbd.Element, port bloqqi.Port, from fbd.Wire) {
	switch {
	case port.Var.Type.Kind != bloqqi.Struct && port.Part.Block.Type.Kind != bloqqi.External:
		d.pins[port] = from
	case block.Expr != nil:
		d.places[port] = member(block.Expr, block.Outputs[from.Output].Name)
	default:
		d.places[port] = d.local(block.Pos, port)
		d.write(d.places[port], from)
	}
}

func (d *drawing) local(pos diag.Pos, port bloqqi.Port) st.Expr {
	return ident(pos, d.add(d.face, pos, port.String(), st.Local, d.typeOf(port.Var.Type)).Name)
}

func (d *drawing) probe(part *bloqqi.Part) {
	for _, v := range part.Block.Type.Inputs {
		d.write(d.signal(part, v.Name, st.Output, d.typeOf(v.Type)), d.value(bloqqi.Port{Part: part, Var: v}))
	}
	for _, v := range part.Block.Type.Outputs {
		d.places[bloqqi.Port{Part: part, Var: v}] = d.signal(part, v.Name, st.Input, d.typeOf(v.Type))
	}
}

// signal declares an input or output that stands for one within a part.
func (d *drawing) signal(part *bloqqi.Part, path string, section st.Section, of *st.TypeSpec) st.Expr {
	path = part.Name + "." + path
	v := d.add(d.face, part.Block.Pos, path, section, of)
	d.signals = append(d.signals, signal{path, v})
	return ident(v.Pos, v.Name)
}

func (d *drawing) store(port bloqqi.Port) {
	if w := d.t.Sheet.Wire(port); w != nil {
		d.write(d.fields(d.places[port], port.Var.Type, w.Into), d.source(w, port.Var.Type.At(w.Into), false))
	}
}

// value is the wire into an input of a part.
func (d *drawing) value(port bloqqi.Port) fbd.Wire {
	w, callee := d.t.Sheet.Wire(port), port.Part.Block.Type
	typed := callee.Kind == bloqqi.External && !callee.Standard
	switch {
	case w == nil:
		return d.read(d.zero(d.face, port.Part.Block.Pos, port.Var.Type, typed))
	case w.Into != "":
		d.places[port] = d.local(w.Pos, port)
		d.store(port)
		return d.read(d.places[port])
	}
	return d.source(w, port.Var.Type, typed)
}

func (d *drawing) source(w *bloqqi.Wire, want *bloqqi.Type, typed bool) fbd.Wire {
	if w.Literal != nil {
		return d.read(d.literal(w.Pos, w.Literal, want, typed))
	}
	from, wired := d.pins[w.From]
	if !wired {
		from = d.read(d.fields(d.places[w.From], w.From.Var.Type, w.Fields))
	}
	if w.Type() != want {
		return d.put(&fbd.Element{Pos: w.Pos, Kind: fbd.Block, Name: toReal, Inputs: []*fbd.Pin{pin("IN", from)}, Outputs: []*fbd.Pin{{Name: resultPin}}})
	}
	return from
}

func pin(name string, from fbd.Wire) *fbd.Pin { return &fbd.Pin{Name: name, Wires: []fbd.Wire{from}} }

func (d *drawing) read(e st.Expr) fbd.Wire {
	return d.put(&fbd.Element{Pos: e.Position(), Kind: fbd.InVariable, Expr: e, Outputs: []*fbd.Pin{{}}})
}

func (d *drawing) write(target st.Expr, from fbd.Wire) {
	d.put(&fbd.Element{Pos: from.Pos, Kind: fbd.OutVariable, Expr: target, Inputs: []*fbd.Pin{pin("", from)}})
}

// put adds an element, and returns a wire from its first output.
func (d *drawing) put(e *fbd.Element) fbd.Wire {
	if e.Kind != fbd.InVariable {
		d.steps++
		e.Order = d.steps
	}
	d.elements = append(d.elements, e)
	e.ID, e.Network = uint64(len(d.elements)), 1
	return fbd.Wire{Pos: e.Pos, From: e.ID}
}

func (d *drawing) doubts() []*diag.Diagnostic {
	var list diag.List
	var open []string
	written := map[bloqqi.Port]bool{}
	for _, port := range d.t.Targets() {
		w, isVariable := d.t.Sheet.Wire(port), port.Var.Role > bloqqi.Out
		if w == nil && !isVariable {
			open = append(open, port.String())
		} else if w != nil && isVariable {
			if written[w.From] {
				list.Warnf(w.Pos, "%s gets the new value of %s, which is stored first; to delay it, declare %[1]s first", port, w.From)
			}
			written[port] = true
		}
	}
	if open != nil && !d.t.Abstract() {
		list.Warnf(d.t.Pos, "in %s, these are zero since nothing is connected to them: %s", d.t.Name, strings.Join(open, ", "))
	}
	return list.Items
}
