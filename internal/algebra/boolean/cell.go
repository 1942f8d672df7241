package boolean

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A cell is a place. Its parts are made when they are first used.
type cell struct {
	name     string
	t        *value.Type
	parent   *cell
	variable *typed.Var
	// storage holds the initial value. A cell that is kept outlives the scan.
	storage *value.Value
	kept    bool
	parts   map[int]*cell
	called  bool

	val     symbol
	bit     int
	written bool
	// latest is what the last store wrote, which is the value wherever its condition, since, is certain.
	latest symbol
	since  circuit.Wire
	// register is set for the number of a jump graph's state.
	register *register

	// A cell within a blur is a part, at the given key, of a value that is only known as a whole. A blur that is
	// not writable stands for an unknown element of an array with BOOLs in it.
	blur     *cell
	key      []symbol
	readOnly bool
}

// hidden reports whether a cell is part of a constant, or of a variable that the language supplies.
func (c *cell) hidden() bool {
	return c != nil && (c.variable != nil && (c.variable.Decl == nil || c.variable.Constant) || c.parent.hidden())
}

// maxParts is the length of the longest array that is copied element by element.
const maxParts = 1 << 14

// isAggregate reports whether the parts of a type are told apart. Those of an array without BOOLs are not.
func (m *machine) isAggregate(t *value.Type) bool {
	return t.Kind == value.Struct || t.Kind == value.Instance && m.program.Instances[t] != nil ||
		t.Kind == value.Array && typed.Contains(t, func(t *value.Type) bool { return t.Kind == value.Bool })
}

// stored is the cell for a variable that outlives the scan.
func (m *machine) stored(name string, storage *value.Value, v *typed.Var) *cell {
	if m.roots[storage] == nil {
		m.roots[storage] = m.born(&cell{name: name, storage: storage, variable: v, kept: true})
	}
	return m.roots[storage]
}

// born gives a new cell the value that it has as the scan begins.
func (m *machine) born(c *cell) *cell {
	switch c.t = c.storage.Type; {
	case m.program.Unions[c.t]:
		m.cannot("a UNION")
	case m.isAggregate(c.t):
		c.parts = map[int]*cell{}
		return c
	case m.stepped[c.storage]:
		m.keepGraph(c, c.variable.Graph)
		return c
	case c.kept && c.t.Kind == value.Bool:
		bit := circuit.Bit{Name: c.name, Initial: c.storage.Bool(), Pos: m.at}
		c.bit = m.addBit(bit)
		c.val = logical(m.Now(c.bit))
	case !c.t.IsScalar() || c.t.Kind == value.Pointer || c.t.Kind == value.Reference:
		c.val = m.unknown(c.name)
		return c
	case c.kept && m.varying[c.storage]:
		c.val = m.unknown(c.name)
	default:
		c.val = m.Constant(*c.storage)
	}
	if c.kept {
		m.leaves = append(m.leaves, c)
	}
	return c
}

func (m *machine) part(of *cell, i int) *cell {
	if of.parts[i] == nil {
		c := &cell{parent: of, storage: &of.storage.Elems[i], kept: of.kept}
		if of.t.Kind == value.Array {
			c.name = fmt.Sprintf("%s[%d]", of.name, of.t.Range.Low+int64(i))
		} else if c.name = strings.TrimPrefix(of.name+"."+of.t.Fields[i].Name, "."); m.program.Instances[of.t] != nil {
			c.variable = m.program.Instances[of.t].Fields[i]
		} else if fields := m.program.Structs[of.t]; fields != nil {
			c.variable = fields[i]
		}
		of.parts[i] = m.born(c)
	}
	return of.parts[i]
}

// outside is the cell of a global, or of an in-out of the POU itself.
func (m *machine) outside(v *typed.Var) *cell {
	name, top := v.Name, m.program.Instances[m.top.t]
	// To plants and traces, a name means what it does in the POU.
	shadows := func(own *typed.Var) bool { return own != v && strings.EqualFold(own.Name, name) }
	if slices.ContainsFunc(top.Fields, shadows) || slices.ContainsFunc(top.Declared, shadows) {
		name = "GLOBAL." + name
	}
	return m.stored(name, m.storageOf(v), v)
}

func (m *machine) storageOf(v *typed.Var) *value.Value {
	storage, err := m.Runner.Storage(v)
	if err != nil {
		panic(stop{err})
	}
	return storage
}

func (m *machine) Variable(v *typed.Var) *cell {
	switch {
	case v.Undefined:
		if m.undefined[v] == nil {
			m.undefined[v] = &cell{name: v.Name, t: value.UnknownType, val: m.unknown(v.Name)}
		}
		return m.undefined[v]
	case v.Lifetime == typed.PerProject:
		return m.outside(v)
	case v.Lifetime == typed.PerInstance:
		return m.field(m.frame.self, v)
	case m.frame.locals[v] == nil:
		m.frame.locals[v] = m.local(v)
	}
	return m.frame.locals[v]
}

func (m *machine) field(of *cell, v *typed.Var) *cell {
	if of == nil || of.parts == nil || v.Slot >= len(of.storage.Elems) || v.IsInOut() && of.parts[v.Slot] == nil {
		m.cannot("%s outside a call of its instance", v.Name)
	}
	return m.part(of, v.Slot)
}

func (m *machine) This(*typed.This) *cell { return m.frame.self }

func (m *machine) Temporary(t *value.Type, v symbol) *cell {
	if t == nil || !m.isAggregate(t) {
		if t == nil {
			t = value.UnknownType
		}
		return &cell{name: v.text, t: t, val: v}
	}
	zero := value.Zero(t)
	c := m.born(&cell{storage: &zero})
	m.Store(c, v)
	return c
}

func (m *machine) within(of *cell, t *value.Type, name string, key symbol) *cell {
	blur := of
	if of.blur != nil {
		blur = of.blur
	}
	return &cell{name: name, t: t, blur: blur, key: append(of.key[:len(of.key):len(of.key)], key), readOnly: of.readOnly || of.parts != nil}
}

func (m *machine) Field(of *cell, field *typed.Field) *cell {
	if field.Var != nil && field.Var.Lifetime == typed.PerProject {
		return m.outside(field.Var)
	}
	if of.parts == nil || field.Var == nil {
		return m.within(of, field.Type(), of.name+"."+field.Name, m.derived(strings.ToUpper(field.Name), ""))
	}
	return m.field(of, field.Var)
}

func (m *machine) Element(of *cell, container *value.Type, at symbol) *cell {
	if of.parts != nil && at.known != nil && typed.Within(*at.known, of.t) {
		return m.part(of, int(at.known.Int()-of.t.Range.Low))
	}
	elem, index := value.UnknownType, at.text
	if container.Elem != nil {
		elem = container.Elem
	}
	if at.known != nil {
		index = at.known.String()
	}
	m.MayFault = true
	return m.within(of, elem, of.name+"["+index+"]", at)
}

func (m *machine) Target(pointer symbol, offset ...symbol) *cell {
	if pointer.to == nil || len(offset) > 0 {
		m.cannot("a pointer, reference or interface that is not set just before")
	}
	return pointer.to
}

func (m *machine) Address(of *cell, pointer *value.Type) symbol {
	if pointer.Elem == nil || !value.Same(pointer.Elem, of.t) {
		return m.unknown("the address of " + of.name)
	}
	return symbol{to: of}
}

func (m *machine) Load(c *cell) (s symbol) {
	switch m.loaded = c; {
	case c.blur != nil && c.readOnly:
		s = m.unknown(c.name)
	case c.blur != nil:
		s = m.derived("part", c.name, append(c.key, m.Load(c.blur))...)
	case c.parts != nil:
		for i := range m.length(c) {
			s.parts = append(s.parts, m.Load(m.part(c, i)))
		}
	case c.written && m.certain(c.since):
		s = c.latest
	default:
		s = c.val
	}
	if c.t.Kind == value.Bool {
		return logical(m.truth(s))
	}
	if w := m.stopwatchOf(c); w != nil {
		s = m.read(w)
	}
	if c.name != "" && !strings.Contains(c.name, "#") {
		s.text = c.name
	}
	return s
}

func (m *machine) length(c *cell) int {
	if len(c.storage.Elems) > maxParts || c.t.Kind == value.Instance && m.program.HoldsInstance(c.t) {
		m.cannot("a copy of an instance, or of more than %d elements", maxParts)
	}
	return len(c.storage.Elems)
}

func (m *machine) Store(c *cell, s symbol) {
	switch {
	case m.here == circuit.False:
	case c.register != nil:
		m.cannot("a program that sets the state of %s %s", c.name, byOtherMeans)
	case c.readOnly:
		m.cannot("a write to %s, whose index is not constant", c.name)
	case c.blur != nil:
		m.Store(c.blur, m.unknown(c.blur.name))
	case c.parts != nil:
		for i := range m.length(c) {
			if part := m.part(c, i); i < len(s.parts) {
				m.Store(part, s.parts[i])
			} else {
				m.Store(part, m.unknown(part.name))
			}
		}
	case m.stopwatchOf(c) != nil:
		m.setTime(m.stopwatchOf(c), s)
	case c.t.Kind == value.Bool:
		s = logical(m.truth(s))
		c.val, c.latest, c.since, c.written = logical(m.If(m.here, s.wire, m.truth(c.val))), s, m.here, true
	default:
		if c.latest, c.since, c.written = s, m.here, true; m.here == circuit.True {
			c.val = s
		} else if !c.val.same(s) {
			c.val = m.unknown(c.name)
		}
	}
}
