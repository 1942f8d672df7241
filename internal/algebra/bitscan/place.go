package bitscan

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A node is a piece of storage. Its parts, and the bits of a scalar, are made when they are first needed.
type node struct {
	t        *value.Type
	variable *typed.Var
	// label names a node that has no parent.
	label  string
	parent *node
	slot   int
	// storage holds the initial value. It is the runner's own unless the node is born in the scan.
	storage *value.Value
	born    int
	parts   []*node
	bits    aig.Word
	cell    *Cell
	// address is 0 until it is taken.
	address int
	called  bool
}

// A place is one of some nodes, or some member of one whose type is not defined.
type place struct {
	choices []choice
	// member spells the way to that member, and indices holds the values on the way.
	member  string
	indices []val
}

type choice struct {
	when aig.Lit
	n    *node
}

// A val is the bits of all the scalars of a value.
type val struct {
	t    *value.Type
	bits aig.Word
	// from is the scalar that it was loaded from. moment marks a value of Now, and narrow a result of 8 or 16 bits.
	from           *node
	moment, narrow bool
}

type frame struct {
	pou    *typed.POU
	self   *node
	locals map[*typed.Var]place
	born   int
}

func (n *node) place() place { return place{choices: []choice{{aig.True, n}}} }

func (p place) only(m *machine) *node {
	if len(p.choices) != 1 || p.member != "" {
		m.cannot("a variable here that is not always the same one")
	}
	return p.choices[0].n
}

func (n *node) part(m *machine, slot int) *node {
	if n.parts == nil {
		n.parts = make([]*node, len(n.storage.Elems))
	}
	if n.parts[slot] == nil {
		storage := &n.storage.Elems[slot]
		part := &node{t: storage.Type, parent: n, slot: slot, storage: storage, born: n.born}
		if pou := m.program.Instances[n.t]; pou != nil {
			part.variable = pou.Fields[slot]
		} else if fields := m.program.Structs[n.t]; fields != nil {
			part.variable = fields[slot]
		}
		n.parts[slot] = part
	}
	return n.parts[slot]
}

func hasParts(t *value.Type) bool {
	return t.Kind == value.Array || t.Kind == value.Struct || t.Kind == value.Instance
}

func (n *node) leaves(m *machine, visit func(*node)) {
	if !hasParts(n.t) {
		visit(n)
		return
	}
	for slot := range n.storage.Elems {
		n.part(m, slot).leaves(m, visit)
	}
}

func (n *node) name() string {
	switch {
	case n.parent != nil && n.variable == nil:
		return fmt.Sprintf("%s[%d]", n.parent.name(), n.parent.t.Range.Low+int64(n.slot))
	case n.parent != nil:
		return strings.TrimPrefix(n.parent.name()+"."+n.variable.Name, ".")
	}
	return n.label
}

// root is the lasting storage of a global, or of a variable of the POU.
func (m *machine) root(v *typed.Var) *node {
	if v.Lifetime == typed.PerInstance && !v.IsInOut() {
		return m.top.part(m, v.Slot)
	}
	storage, err := m.Runner.Storage(v)
	if err != nil {
		panic(limit{err})
	}
	if m.roots[storage] == nil {
		if !v.Constant && slices.ContainsFunc(m.initialisers(v), readsGlobal) {
			// A runner computes it when the variable is first used.
			m.tooLarge("an initial value of %s that depends on a global", v.Name)
		} else if other := m.initialisedAlias(v); other != nil {
			// A runner takes the initial value of the name that is used first.
			m.tooLarge("%s, whose address %s has too, with an initial value", v.Name, other.Name)
		}
		m.roots[storage] = &node{t: storage.Type, variable: v, label: m.rootName(v), storage: storage}
		if m.Loose {
			m.roots[storage].leaves(m, func(leaf *node) { m.get(leaf) })
		}
	}
	return m.roots[storage]
}

// newborn is storage that ends with a call or a statement.
func (m *machine) newborn(v *typed.Var, initial value.Value) *node {
	m.born++
	n := &node{t: initial.Type, variable: v, storage: &initial, born: m.born}
	if v != nil {
		n.label = v.Name
	}
	return n
}

func (m *machine) Variable(v *typed.Var) place {
	switch {
	case v.Undefined:
		m.leftOut(v.Name)
		return place{choices: m.world.place().choices, member: m.heir() + m.unknownName(v.Name)}
	case v.Lifetime == typed.PerProject:
		return m.root(v).place()
	case v.Lifetime == typed.PerInstance:
		return m.field(m.frame.self, v)
	}
	if _, ok := m.frame.locals[v]; !ok {
		if m.frame.locals == nil {
			m.frame.locals = map[*typed.Var]place{}
		}
		m.frame.locals[v] = m.local(v)
	}
	return m.frame.locals[v]
}

// local makes a variable of a call. It counts as born with its frame, which may be long before it is first named.
func (m *machine) local(v *typed.Var) place {
	fixed, computed := *v, []typed.Expr(nil)
	if slices.ContainsFunc(m.initialisers(v), varies) {
		if fixed.Init, computed = nil, v.Init; hasParts(v.Type) {
			m.cannot("an initial value of %s that is not constant", v.Name)
		}
	}
	initial, err := m.Runner.Initial(&fixed)
	if err != nil {
		panic(limit{err})
	}
	n := m.newborn(v, initial)
	n.born = m.frame.born
	for _, init := range computed {
		n.bits = m.fitted(m.value(init), n)
	}
	return n.place()
}

func (m *machine) field(of *node, v *typed.Var) place {
	if of == nil || v.Slot >= len(of.storage.Elems) {
		m.cannot("%s outside its instance", v.Name)
	}
	n := of.part(m, v.Slot)
	if n.isAge() {
		m.cannot("a use of %s, which only its timer knows", n.name())
	} else if v.IsInOut() {
		return m.Target(m.Load(n.place()))
	}
	return n.place()
}

func (m *machine) This(*typed.This) place { return m.frame.self.place() }

func (m *machine) Temporary(t *value.Type, v val) place {
	m.alive()
	n := m.newborn(nil, value.Zero(t))
	rest := m.fitted(v, n)
	n.leaves(m, func(leaf *node) {
		width := m.width(leaf)
		leaf.bits, rest = rest[:width:width], rest[width:]
	})
	return n.place()
}

func (m *machine) Field(of place, field *typed.Field) (p place) {
	m.alive()
	switch {
	case field.Var == nil && field.X.Type().Kind == value.Unknown:
		of.member += "." + strings.ToUpper(field.Name)
		return of
	case field.Var == nil:
		m.cannot("the member %s, which %s does not declare", field.Name, field.X.Type())
	case field.Overlaid:
		m.cannot("a UNION")
	}
	for _, c := range of.choices {
		var inner place
		m.under(c.when, func() { inner = m.field(c.n, field.Var) })
		for _, each := range inner.choices {
			p.choices = append(p.choices, choice{m.And(c.when, each.when), each.n})
		}
	}
	return m.somewhere(p, field.Type())
}

// under runs code that changes nothing, but that may fault, as if on a narrower path.
func (m *machine) under(cond aig.Lit, code func()) {
	path := m.path
	if m.path = m.And(path, cond); !m.Leaving() {
		m.attempt(code)
	}
	m.path = path
}

// somewhere gives a place without choices, to which only a fault or a gap leads, one that does not matter.
func (m *machine) somewhere(p place, t *value.Type) place {
	if len(p.choices) == 0 {
		return m.newborn(nil, value.Zero(t)).place()
	}
	return p
}

func (m *machine) Element(of place, container *value.Type, at val) (p place) {
	m.alive()
	if container.Kind == value.Unknown {
		of.member, of.indices = of.member+"[]", append(slices.Clip(of.indices), at)
		return of
	} else if container.Kind != value.Array || at.t.Kind == value.Unknown {
		m.cannot("an index of %s into %s", at.t, container)
	}
	index := at.bits.Resized(len(at.bits)+1, at.t.IsSigned())
	for _, c := range of.choices {
		r := c.n.t.Range
		if r == nil || r.Open {
			m.cannot("an array whose bounds are not known")
		}
		m.fault(m.And(c.when, m.within(at, r).Not()), fmt.Sprintf("an index outside %d..%d", r.Low, r.High))
		low, high := r.Low, r.High
		if known, ok := m.known64(at); ok {
			low, high = max(low, known), min(high, known)
		}
		for i := low; i <= high; i++ {
			if when := m.And(c.when, m.Equal(index, aig.Number(i, len(index)))); when != aig.False && (len(index) > 63 || i>>(len(index)-1) == i>>63) {
				p.choices = append(p.choices, choice{when, c.n.part(m, int(i-r.Low))})
			}
		}
	}
	return m.somewhere(p, container.Elem)
}

func (m *machine) Load(p place) val {
	m.alive()
	v := val{t: p.choices[0].n.t}
	for i, c := range p.choices {
		var bits aig.Word
		c.n.leaves(m, func(leaf *node) { bits = append(bits, m.get(leaf)...) })
		if i > 0 && len(bits) != len(v.bits) {
			m.cannot("a value that may be %s or %s", v.t, c.n.t)
		} else if i > 0 {
			bits = m.Graph.Choose(c.when, bits, v.bits)
		}
		v.bits, v.from, v.moment = bits, c.n, m.known.moments[c.n.variable]
	}
	if p.member != "" {
		return m.member(p, v)
	}
	return v
}

func (m *machine) Store(p place, v val) {
	m.alive()
	if p.member != "" {
		m.storeMember(p, v)
		return
	}
	for _, c := range p.choices {
		if m.keepsMoments(c.n, v.moment) != v.moment {
			m.cannot("a duration in %s, which also keeps a moment", c.n.name())
		}
		rest := m.fitted(v, c.n)
		c.n.leaves(m, func(leaf *node) {
			width := m.width(leaf)
			m.write(leaf, rest[:width:width], c.when)
			rest = rest[width:]
		})
	}
}

func (m *machine) write(n *node, bits aig.Word, when aig.Lit) {
	old := m.get(n)
	if n.cell != nil && !m.known.changed[n.storage] && !slices.Equal(bits, n.cell.Initial) {
		m.known.changed[n.storage] = true
		m.known.grown = m.known.grown || slices.Equal(n.cell.Start, n.cell.Initial)
	}
	m.set(n, m.Graph.Choose(when, bits, old))
}

// fitted is the bits that v has in a node.
func (m *machine) fitted(v val, n *node) aig.Word {
	if n.t.Kind == value.Unknown && v.t.Kind != value.Unknown {
		return m.uninterpreted("box", handleWidth, v)
	}
	width := 0
	if n.leaves(m, func(leaf *node) { width += m.width(leaf) }); width != len(v.bits) {
		m.cannot("an assignment of %s to %s", v.t, n.t)
	}
	return v.bits
}
