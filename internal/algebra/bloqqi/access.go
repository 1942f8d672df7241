package bloqqi

import (
	"cmp"
	"slices"
	"strings"
)

// An end is what an Access means: a literal, a Var of the diagram or of one of its blocks, or a field of that.
type end struct {
	block *Block
	v     *Var
	// fields is a path such as ".a.b".
	fields  string
	literal *Literal
}

// A bound access has a type, which is unknown after a fault, and that of a block if it names no port.
type bound struct {
	end
	t *Type
}

func (b bound) sound() bool { return b.t.Kind != Unknown && b.t.isData() }

func (e end) String() string {
	switch {
	case e.literal != nil:
		return e.literal.Text
	case e.v == nil:
		return e.block.Name
	case e.block == nil:
		return e.v.Name + e.fields
	}
	return e.block.Name + "." + e.v.Name + e.fields
}

// faces reports whether a value can be taken from the end, or else whether one can be given to it.
func (e end) faces(source bool) bool {
	if e.v == nil || e.v.Role == Memory {
		return true
	}
	return source == ((e.v.Role == In || e.v.Role == Input) == (e.block == nil))
}

// A finder looks up the first name of an access, and reports it if there is nothing by that name.
type finder func(*Access) (declared, bool)

func (c *checker) within(t *Type) finder {
	return func(a *Access) (declared, bool) {
		name, found := a.Path[0], t.scope[a.Path[0]]
		if a.Qualifier.Text != "" {
			owner := c.typeNamed(a.Qualifier)
			if owner.Kind == Unknown {
				return declared{}, false
			} else if !t.Is(owner) {
				c.Invalidf(a.Pos, "%s does not extend %s", t.Name, owner.Name)
				return declared{}, false
			}
			found = owner.own()[name]
			found = found[:min(1, len(found))]
		}
		if len(found) == 0 {
			c.Invalidf(a.Pos, "%s has nothing named %s", cmp.Or(a.Qualifier.Text, t.Name), name)
			return declared{}, false
		}
		last := found[len(found)-1]
		if a.Qualifier.Text == "" && last.owner != t && t.ambiguous(name) {
			c.Invalidf(a.Pos, "%s inherits more than one %s; say which, as in %s::%s", t.Name, name, last.owner.Name, name)
		}
		return last, true
	}
}

// bind resolves an access. A block stands for its only output as a source, and for its only input as a target.
func (c *checker) bind(a *Access, find finder, source bool) bound {
	if a.Literal != nil {
		return bound{end{literal: a.Literal}, a.Literal.Type}
	} else if a.Declares != nil {
		return bound{end{v: a.Declares}, a.Declares.Type}
	}
	first, ok := find(a)
	if !ok {
		return bound{t: unknown}
	}
	b, rest := bound{end: end{block: first.block, v: first.v}}, a.Path[1:]
	if b.block == nil {
		b.t = b.v.Type
	} else if b.t = b.block.Type; len(rest) == 0 {
		ports := b.t.Inputs
		if source {
			ports = b.t.Outputs
		}
		if len(ports) == 1 {
			b.v, b.t = ports[0], ports[0].Type
		}
	}
	for _, name := range rest {
		switch member := b.t.member(name); {
		case b.t.Kind == Unknown:
			return b
		case member == nil:
			c.Invalidf(a.Pos, "%s, of type %s, has nothing named %s", b, b.t.Name, name)
			return bound{t: unknown}
		case b.v == nil:
			b.v, b.t = member, member.Type
		default:
			b.fields, b.t = b.fields+"."+name, member.Type
		}
	}
	return b
}

// member is a port of a block's type, or a field of a struct.
func (t *Type) member(name string) *Var {
	if t.ports == nil && t.Kind > Primitive {
		t.ports = map[string]*Var{}
		for _, v := range slices.Backward(slices.Concat(t.Inputs, t.Outputs, t.Variables)) {
			if v.Role == In || v.Role == Out || v.Role == Field {
				t.ports[v.Name] = v
			}
		}
	}
	return t.ports[name]
}

// Fields follows a path such as ".a.b" into a struct.
func (t *Type) Fields(path string) (fields []*Var) {
	for _, name := range strings.Split(path, ".")[1:] {
		fields = append(fields, t.member(name))
		t = t.member(name).Type
	}
	return fields
}

// directed binds an access that must be a source, or else a target.
func (c *checker) directed(a *Access, find finder, source bool) bound {
	b := c.bind(a, find, source)
	switch {
	case !b.t.isData() && b.v == nil:
		c.Invalidf(a.Pos, "%s is a block without a sole %s; name one of its ports", b, map[bool]string{true: "output", false: "input"}[source])
	case b.faces(source):
	case source:
		c.Invalidf(a.Pos, "%s takes a value, where something that gives one is needed", b)
	default:
		c.Invalidf(a.Pos, "%s gives a value, where something that takes one is needed", b)
	}
	return b
}
