package bloqqi

import "slices"

// declared is what a name stands for in a diagram: a block or a Var, and the type that declares it.
type declared struct {
	block *Block
	v     *Var
	owner *Type
}

func (d declared) isBlock() bool { return d.block != nil }

func (c *checker) findCircularInheritance() {
	for t := range onCycles(c.Named, func(t *Type) []*Type { return t.Bases }) {
		t.circular = true
	}
}

// linearise finds the line of a named type.
func (c *checker) linearise(t *Type) {
	if t.Host == nil {
		c.line(t)
	}
}

func (c *checker) lineariseAnonymous(t *Type) { c.line(t) }

func (c *checker) line(t *Type) []*Type {
	if c.opened[t] || t.Kind != Diagram {
		return t.Line
	}
	c.opened[t], t.ancestors = true, map[*Type]bool{}
	if t.Refines {
		if old := c.redeclared(t.Host).block; old != nil && old.Type.Kind == Diagram {
			t.Bases = []*Type{old.Type}
		}
	}
	c.mixIn(t)
	for _, base := range t.Bases {
		c.line(base)
		t.circular = t.circular || base.circular
	}
	if t.circular {
		c.Invalidf(t.Pos, "the supertypes of %s form a cycle", t.Name)
		t.Bases = nil
	}
	for _, base := range t.Bases {
		if c.work += len(base.Line); c.work > maxWork {
			break
		}
		for _, ancestor := range base.Line {
			if !t.ancestors[ancestor] {
				t.ancestors[ancestor], t.Line = true, append(t.Line, ancestor)
			}
		}
	}
	t.Line = append(t.Line, t)
	return t.Line
}

// redeclared finds the nearest declaration of a block's name among the supertypes of its owner.
func (c *checker) redeclared(b *Block) declared {
	for _, t := range slices.Backward(c.line(b.Owner)) {
		if found := t.own()[b.Name]; t != b.Owner && len(found) > 0 {
			return found[0]
		}
	}
	return declared{}
}

// own has the names that a diagram type declares itself.
func (t *Type) own() map[string][]declared {
	if t.local == nil {
		t.local = map[string][]declared{}
		for _, v := range t.ownVars() {
			t.local[v.Name] = append(t.local[v.Name], declared{v: v, owner: t})
		}
		for _, b := range t.Blocks {
			t.local[b.Name] = append(t.local[b.Name], declared{block: b, owner: t})
		}
	}
	return t.local
}

// ownVars includes the parameters that the arguments of wirings declare.
func (t *Type) ownVars() []*Var {
	vars := slices.Clip(t.Vars)
	for _, b := range t.Blocks {
		for _, argument := range b.Arguments {
			if argument.Declares != nil {
				vars = append(vars, argument.Declares)
			}
		}
	}
	return vars
}

// inherit gives a type its parameters, variables and blocks.
func (c *checker) inherit(t *Type) {
	if t.Kind != Diagram {
		t.adopt(t.Vars)
		return
	}
	t.scope = map[string][]declared{}
	for _, ancestor := range t.Line {
		t.adopt(ancestor.ownVars())
		for name, found := range ancestor.own() {
			t.scope[name] = append(t.scope[name], found[0])
		}
		c.work += len(ancestor.local) + len(ancestor.Flows)
	}
	c.uniqueNames(t)
	for _, b := range t.Blocks {
		c.redeclaration(b)
	}
}

func (t *Type) adopt(vars []*Var) {
	for _, v := range vars {
		switch v.Role {
		case In:
			t.Inputs = append(t.Inputs, v)
		case Out:
			t.Outputs = append(t.Outputs, v)
		default:
			t.Variables = append(t.Variables, v)
		}
	}
}

// uniqueNames lets only blocks share a name, and only if different types declare them.
func (c *checker) uniqueNames(t *Type) {
	for _, ancestor := range t.Line {
		for _, v := range ancestor.Vars {
			if len(t.scope[v.Name]) > 1 || len(ancestor.local[v.Name]) > 1 {
				c.clash(t, ancestor, v)
			}
		}
	}
	for _, b := range t.Blocks {
		if first := slices.IndexFunc(t.local[b.Name], declared.isBlock); t.local[b.Name][first].block != b {
			c.Invalidf(b.Pos, "%s has a block %s already", t.Name, b.Name)
		}
		for _, argument := range b.Arguments {
			if v := argument.Declares; v != nil && (len(t.scope[v.Name]) > 1 || t.local[v.Name][0].v != v || slices.ContainsFunc(t.local[v.Name], declared.isBlock)) {
				c.Invalidf(argument.Pos, "%s has something named %s already", t.Name, v.Name)
			}
		}
	}
}

// clash reports another declaration of v's name, unless that is an argument of a wiring, which answers for itself.
func (c *checker) clash(t, owner *Type, v *Var) {
	for _, other := range slices.Concat(t.scope[v.Name], owner.local[v.Name]) {
		if other.v != v && (other.v == nil || other.owner != t || slices.Contains(t.Vars, other.v)) {
			c.Invalidf(t.Pos, "%s has more than one declaration of %s", t.Name, v.Name)
			return
		}
	}
}

func (c *checker) redeclaration(b *Block) {
	if !b.Redeclares {
		return
	}
	switch old := c.redeclared(b); {
	case old.block == nil:
		c.Invalidf(b.Pos, "%s inherits no block %s to redeclare", b.Owner.Name, b.Name)
	case !b.Type.Is(old.block.Type):
		c.Invalidf(b.Pos, "%s cannot be redeclared as %s, which does not extend %s", b.Name, b.Type.Name, old.block.Type.Name)
		fallthrough
	default:
		b.replaces = old.block
	}
}

// chooseMembers finds the block that stands for each inherited one. Where two supertypes redeclare one block, both
// remain, and the old connections go to the first.
func (c *checker) chooseMembers(t *Type) {
	t.latest = map[*Block]*Block{}
	for _, ancestor := range slices.Backward(t.Line) {
		for _, b := range ancestor.Blocks {
			if t.latest[b] == nil {
				for old := b; old != nil; old = old.replaces {
					t.latest[old] = b
				}
			}
		}
	}
	for _, ancestor := range t.Line {
		for _, b := range ancestor.Blocks {
			if t.latest[b] == b {
				t.Members = append(t.Members, b)
			}
		}
	}
}

func (c *checker) findEndlessTypes() {
	endless := onCycles(c.Types, func(t *Type) (held []*Type) {
		for _, ancestor := range t.Line {
			for _, b := range ancestor.Blocks {
				held = append(held, b.Type)
			}
		}
		for _, v := range t.Variables {
			if v.Role == Field {
				held = append(held, v.Type)
			}
		}
		return held
	})
	for _, t := range c.Types {
		if t.endless = endless[t]; t.endless {
			c.Invalidf(t.Pos, "%s holds itself", t.Name)
		}
	}
}

// ambiguous reports whether several declarations of a name are inherited, none of which redeclares another.
func (t *Type) ambiguous(name string) bool {
	count := 0
	for _, d := range t.scope[name] {
		if d.block == nil || !d.block.Redeclares {
			count++
		}
	}
	return count > 1
}
