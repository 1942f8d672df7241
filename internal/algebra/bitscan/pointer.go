package bitscan

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// An address is a number from 1 for lasting storage, and has its highest bit set for storage that is born in the scan.
const bornBit = 1 << (handleWidth - 1)

// nowhere is an address of which nothing is known.
var nowhere = aig.Number(-1, handleWidth)

func isAddress(t *value.Type) bool { return t.Kind == value.Pointer || t.Kind == value.Reference }

// A path finds lasting storage again in a later pass. root is nil for the running instance.
type path struct {
	root  *typed.Var
	slots []int
}

func (n *node) path() (p path) {
	for ; n.parent != nil; n = n.parent {
		p.slots = slices.Insert(p.slots, 0, n.slot)
	}
	p.root = n.variable
	return p
}

func (m *machine) follow(p path) *node {
	n := m.top
	if p.root != nil {
		n = m.root(p.root)
	}
	for _, slot := range p.slots {
		n = n.part(m, slot)
	}
	return n
}

func (m *machine) address(n *node) aig.Word {
	if n.address == 0 {
		m.targets = append(m.targets, n)
		if n.address = len(m.targets); n.born > 0 {
			n.address, m.lingers = n.address|bornBit, true
		} else if n.address > len(m.known.addressed) {
			m.known.addressed, m.known.grown = append(m.known.addressed, n.path()), true
		}
	}
	return aig.Number(int64(n.address), handleWidth)
}

// bound is the address that an in-out holds.
func (m *machine) bound(of place) aig.Word {
	if of.member != "" {
		m.cannot("the address of a member of a type that is not defined")
	}
	bits := m.address(of.choices[0].n)
	for _, c := range of.choices[1:] {
		bits = m.Graph.Choose(c.when, m.address(c.n), bits)
	}
	return bits
}

// whole is the outermost array or struct that a node is part of. Whoever has the address of a part can reach all of it.
func (n *node) whole() *node {
	for n.parent != nil && n.parent.t.Kind != value.Instance {
		n = n.parent
	}
	return n
}

func (m *machine) Address(of place, pointer *value.Type) val {
	m.alive()
	bits := m.bound(of)
	for _, c := range of.choices {
		for _, n := range []*node{c.n, c.n.whole()} {
			if m.address(n); !m.known.escaped[n.storage] {
				m.known.escaped[n.storage], m.known.grown = true, m.known.grown || n.born == 0
			}
		}
	}
	return val{t: pointer, bits: bits}
}

func (m *machine) Target(pointer val, offset ...val) (p place) {
	m.alive()
	if !isAddress(pointer.t) || pointer.t.Elem == nil {
		m.cannot("a pointer whose type is not defined")
	}
	null := m.Any(pointer.bits).Not()
	m.fault(null, "a null pointer or reference is followed")
	if len(offset) > 0 {
		m.gap(m.Any(offset[0].bits), "pointer arithmetic")
	}
	candidates, found := m.targets, aig.Word{null}
	if known, ok := pointer.bits.Constant(); ok {
		candidates = nil
		if index := int(known&^bornBit) - 1; 0 <= index && index < len(m.targets) {
			candidates = m.targets[index : index+1]
		}
	}
	for _, n := range candidates {
		if when := m.Equal(pointer.bits, m.address(n)); when != aig.False && m.mayBe(n.t, pointer.t.Elem) {
			p.choices, found = append(p.choices, choice{when, n}), append(found, when)
		}
	}
	m.gap(m.Any(found).Not(), "a pointer or in-out whose target is not known")
	return m.somewhere(p, pointer.t.Elem)
}

// mayBe reports whether storage of one type can be used as the other.
func (m *machine) mayBe(actual, wanted *value.Type) bool {
	switch {
	case actual.Kind != wanted.Kind:
		return false
	case actual.Kind == value.Array:
		return m.mayBe(actual.Elem, wanted.Elem)
	case actual.Kind == value.Instance:
		pou, base := m.program.Instances[actual], m.program.Instances[wanted]
		return base.Kind == plc.Interface || extends(pou, base)
	}
	return actual.Kind == value.String || value.Same(actual.Base(), wanted.Base())
}

func extends(pou, base *typed.POU) bool {
	return pou == base || slices.ContainsFunc(pou.Bases, func(each *typed.POU) bool { return extends(each, base) })
}
