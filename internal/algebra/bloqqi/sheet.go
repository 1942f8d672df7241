package bloqqi

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
)

// A Sheet is what a diagram type runs in a scan: its Parts in Order, then its outputs, and then its Variables in turn.
type Sheet struct {
	// Parts are in the order of their declarations. None is inlined.
	Parts, Order []*Part
	Variables    []Port
	wires        map[Port]*Wire
}

// A Part is a block of a sheet. Within an inlined block, its name starts with that block's and a $.
type Part struct {
	Name    string
	Block   *Block
	inlined bool
	// waits counts the wires from other parts, and feeds lists where its own lead, in the order of Parts.
	waits int
	feeds []*Part
}

// A Port is a parameter of a part, or a parameter or variable of the diagram itself or of an inlined block.
// So the inside and the outside of an inlined block meet in its parameters.
type Port struct {
	Part *Part
	Var  *Var
}

// OnBlock reports whether the port is that of a block that runs.
func (p Port) OnBlock() bool { return p.Part != nil && !p.Part.inlined }

func (p Port) isJunction() bool { return p.Part != nil && p.Part.inlined && p.Var.Role <= Out }

func (p Port) String() string {
	if p.Part == nil {
		return p.Var.Name
	} else if p.Part.inlined {
		return p.Part.Name + "$" + p.Var.Name
	}
	return p.Part.Name + "." + p.Var.Name
}

// A Wire brings a Literal, or the value of a port, to another port. Fields and Into are paths such as ".a.b", if it
// takes or gives only part of a struct.
type Wire struct {
	diag.Pos
	Literal      *Literal
	From         Port
	Fields, Into string
	// traced says that From is no longer a parameter of an inlined block. If nothing feeds that, From is empty.
	traced, tracing bool
}

// Wire is the one that ends at a port, or nil.
func (s *Sheet) Wire(to Port) *Wire {
	if w := s.wires[to]; w != nil && (w.Literal != nil || w.From.Var != nil) {
		return w
	}
	return nil
}

// Targets lists the ports that can take a value: the inputs of the parts, the outputs of t, and the variables.
func (t *Type) Targets() (ports []Port) {
	for _, part := range t.Sheet.Parts {
		for _, v := range part.Block.Type.Inputs {
			ports = append(ports, Port{part, v})
		}
	}
	for _, v := range t.Outputs {
		ports = append(ports, Port{Var: v})
	}
	return append(ports, t.Sheet.Variables...)
}

// Inline reports whether the block, or one that it redeclares, is marked so.
func (b *Block) Inline() bool {
	return has(b.Modifiers, "inline") || b.replaces != nil && b.replaces.Inline() && b.replaces.opens()
}

// opens reports whether there is anything to inline.
func (b *Block) opens() bool {
	return b.Type.Kind == Diagram && !b.Type.endless && len(b.Type.Members)+len(b.Type.Variables) > 0
}

func (c *checker) spread(t *Type) {
	if t.Kind != Diagram || t.endless {
		return
	}
	t.Sheet = &Sheet{wires: make(map[Port]*Wire, len(t.links))}
	c.gather(t, t, nil)
	if c.work > maxWork {
		return
	}
	for _, port := range t.Targets() {
		if w := t.Sheet.wires[port]; w != nil {
			c.trace(t, w)
			c.mustFit(port, w)
		}
	}
	c.order(t)
	for _, part := range t.Sheet.Parts {
		if part.Block.Type.Abstract() && !t.Abstract() {
			c.Invalidf(t.Pos, "%s must be abstract, since the type of its block %s is", t.Name, part.Name)
		}
	}
}

// gather puts the contents of a diagram on the sheet of t. within is nil for t itself.
func (c *checker) gather(t, contents *Type, within *Part) {
	s, prefix := t.Sheet, ""
	if within != nil {
		prefix = within.Name + "$"
	}
	if c.work += len(contents.Variables) + len(contents.links) + len(contents.Members)*(1+len(prefix)/100); c.work > maxWork {
		return
	}
	for _, v := range contents.Variables {
		s.Variables = append(s.Variables, Port{within, v})
	}
	parts := make(map[*Block]*Part, len(contents.Members)+1)
	parts[nil] = within
	for _, b := range contents.Members {
		part := &Part{Name: prefix + b.Name, Block: b, inlined: b.Inline() && b.opens()}
		if contents.ambiguous(b.Name) {
			part.Name = prefix + b.Owner.Name + "$" + b.Name
		}
		if parts[b] = part; part.inlined {
			c.gather(t, b.Type, part)
		} else {
			s.Parts, c.work = append(s.Parts, part), c.work+len(b.Type.Inputs)
		}
	}
	for _, l := range contents.links {
		to, w := Port{parts[l.to.block], l.to.v}, &Wire{Pos: l.Pos, Literal: l.from.literal, Fields: l.from.fields, Into: l.to.fields}
		if w.Literal == nil {
			w.From = Port{parts[l.from.block], l.from.v}
		}
		if s.wires[to] != nil && within == nil {
			c.Invalidf(t.Pos, "more than one connection leads to %s", to)
		}
		s.wires[to] = w
	}
}

// trace follows a wire back through the parameters of inlined blocks.
func (c *checker) trace(t *Type, w *Wire) {
	if w.traced || !w.From.isJunction() {
		return
	}
	junction, before := w.From, t.Sheet.wires[w.From]
	if w.tracing {
		c.Invalidf(t.Pos, "the data flow of %s has a cycle through %s", t.Name, junction)
	} else if w.tracing = true; before != nil {
		c.trace(t, before)
	}
	if w.From, w.traced = (Port{}), true; before == nil {
		return
	}
	if rest, inside := strings.CutPrefix(w.Fields+".", before.Into+"."); inside {
		w.Literal, w.From, w.Fields = before.Literal, before.From, before.Fields+strings.TrimSuffix("."+rest, ".")
	} else if strings.HasPrefix(before.Into, w.Fields+".") {
		c.Unsupportedf(w.Pos, "reading %s%s, a struct of an inline block of which only one field is connected", junction, w.Fields)
	}
}

// Type is that of the value on the wire.
func (w *Wire) Type() *Type {
	if w.Literal != nil {
		return w.Literal.Type
	}
	return w.From.Var.Type.At(w.Fields)
}

// At is the type of the field at the end of a path, or t if that is empty.
func (t *Type) At(path string) *Type {
	if path == "" {
		return t
	}
	fields := t.Fields(path)
	return fields[len(fields)-1].Type
}

// mustFit finds the Real that an interception or a wiring has put in the way of an Int.
func (c *checker) mustFit(to Port, w *Wire) {
	if w.Literal == nil && w.From.Var == nil || c.mistyped[w.Pos] {
		return
	}
	if w.Type() == Real && to.Var.Type.At(w.Into) == Int {
		c.Invalidf(w.Pos, "%s%s is of type Int, but gets a Real", to, w.Into)
	}
}

// order goes depth first: after a part come those that waited only for it, in the order of their declarations.
func (c *checker) order(t *Type) {
	s := t.Sheet
	for _, part := range s.Parts {
		for _, v := range part.Block.Type.Inputs {
			if w := s.Wire(Port{part, v}); w != nil && w.From.OnBlock() {
				part.waits, w.From.Part.feeds = part.waits+1, append(w.From.Part.feeds, part)
			}
		}
	}
	var ready []*Part
	for _, part := range slices.Backward(s.Parts) {
		if part.waits == 0 {
			ready = append(ready, part)
		}
	}
	for len(ready) > 0 {
		part := ready[len(ready)-1]
		s.Order, ready = append(s.Order, part), ready[:len(ready)-1]
		for _, next := range slices.Backward(part.feeds) {
			if next.waits--; next.waits == 0 {
				ready = append(ready, next)
			}
		}
	}
	if len(s.Order) == len(s.Parts) {
		return
	}
	var names []string
	cyclic := onCycles(s.Parts, func(p *Part) []*Part { return p.feeds })
	for _, part := range s.Parts {
		if cyclic[part] {
			names = append(names, part.Name)
		}
	}
	c.Invalidf(t.Pos, "the data flow of %s has a cycle through %s; a variable would break it", t.Name, strings.Join(names, ", "))
}
