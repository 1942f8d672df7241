package bloqqi

import "slices"

func (c *checker) bindWiring(t *Type) {
	w := t.Wiring
	if w == nil {
		return
	}
	if w.self = (&Block{Name: w.Name.Text, Type: t}); w.Name.Text != t.Name {
		c.Invalidf(w.Pos, "the wiring that follows %s must be named for it, not for %s", t.Name, w.Name.Text)
	}
	names := map[string]declared{w.self.Name: {block: w.self}}
	for _, v := range w.Formals {
		if c.declareVar(v); names[v.Name].v != nil {
			c.Invalidf(v.Pos, "the wiring has a parameter %s already", v.Name)
		}
		names[v.Name] = declared{v: v}
	}
	w.steps = c.bindSteps(w.Flows, func(a *Access) (declared, bool) {
		found, ok := names[a.Path[0]]
		if ok = ok && a.Qualifier.Text == ""; !ok {
			c.Invalidf(a.Pos, "a wiring can name only its parameters and %s", w.self.Name)
		}
		return found, ok
	})
}

// wiring is that of the type in the line which extends all others that have one, or nil.
func (t *Type) wiring() *Wiring {
	var nearest *Type
	for _, ancestor := range slices.Backward(t.Line) {
		switch {
		case ancestor.Wiring == nil:
		case nearest == nil:
			nearest = ancestor
		case !nearest.Is(ancestor):
			return nil
		}
	}
	if nearest == nil {
		return nil
	}
	return nearest.Wiring
}

// applyWiring puts the block and its arguments into the flows of its type's wiring.
func (c *checker) applyWiring(b *Block) {
	if b.Arguments == nil || b.Type.Kind == Unknown {
		return
	}
	w := b.Type.wiring()
	if w == nil {
		c.Invalidf(b.Pos, "%s has no wiring, or inherits several", b.Type.Name)
	} else if len(w.Formals) != len(b.Arguments) {
		c.Invalidf(b.Pos, "the wiring of %s has %d parameters, not %d", b.Type.Name, len(w.Formals), len(b.Arguments))
	}
	fits := w != nil && len(w.Formals) == len(b.Arguments)
	if !fits {
		for _, argument := range b.Arguments {
			c.bind(argument, c.within(b.Owner), true)
		}
		return
	}
	actuals := map[*Var]end{}
	for i, formal := range w.Formals {
		actual := c.directed(b.Arguments[i], c.within(b.Owner), formal.Role == In)
		if actual.sound() && !actual.t.Is(formal.Type) {
			c.Invalidf(b.Arguments[i].Pos, "%s is of type %s, but the wiring needs %s", actual, actual.t.Name, formal.Type.Name)
		}
		actuals[formal], fits = actual.end, fits && actual.sound() && actual.t.Is(formal.Type) && actual.faces(formal.Role == In)
	}
	if !fits {
		return
	}
	c.work += len(w.steps)
	for _, s := range w.steps {
		s.Pos = b.Pos
		b.steps = append(b.steps, s.mapped(func(e end) end {
			if e.block != nil {
				e.block = b
			} else if actual, isFormal := actuals[e.v]; isFormal {
				e.block, e.v, e.fields = actual.block, actual.v, actual.fields+e.fields
			}
			return e
		}))
	}
}

// Wires reports whether the wiring of a type gives a value to one of its inputs.
func (t *Type) Wires(input *Var) bool {
	w := t.wiring()
	return w != nil && slices.ContainsFunc(w.steps, func(s step) bool { return s.to.block != nil && s.to.v == input })
}
