package bitscan

import (
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/value"
)

// fields are those of an instance of a standard block, in the order of package value.
type fields struct {
	m *machine
	n *node
}

func (f fields) word(slot int) aig.Word      { return f.m.get(f.n.part(f.m, slot)) }
func (f fields) bit(slot int) aig.Lit        { return f.word(slot)[0] }
func (f fields) set(slot int, bits aig.Word) { f.m.write(f.n.part(f.m, slot), bits, aig.True) }
func (f fields) setBit(slot int, l aig.Lit)  { f.set(slot, aig.Word{l}) }

// rises reports a rising edge, and remembers the signal in a slot.
func (f fields) rises(signal aig.Lit, memory int) aig.Lit {
	was := f.bit(memory)
	f.setBit(memory, signal)
	return f.m.And(signal, was.Not())
}

func (m *machine) standard(block *value.Block, self *node) {
	f := fields{m, self}
	switch name := block.Name; name {
	case "SR":
		f.setBit(2, m.Or(f.bit(0), m.And(f.bit(2), f.bit(1).Not())))
	case "RS":
		f.setBit(2, m.And(m.Or(f.bit(0), f.bit(2)), f.bit(1).Not()))
	case "R_TRIG":
		f.setBit(1, f.rises(f.bit(0), 2))
	case "F_TRIG":
		if m.codesys() {
			f.setBit(1, m.And(f.bit(2), f.bit(0).Not()))
			f.setBit(2, f.bit(0))
		} else {
			f.setBit(1, f.rises(f.bit(0).Not(), 2))
		}
	case "SEMA":
		was := f.bit(3)
		f.setBit(3, m.Or(f.bit(0), m.And(was, f.bit(1).Not())))
		f.setBit(2, m.And(f.bit(3), m.Or(was, aig.Truth(!m.codesys()))))
	case "TP", "TON", "TOF", "LTP", "LTON", "LTOF":
		m.timer(strings.TrimPrefix(name, "L"), f)
	case "RTC":
		m.clock(f)
	default:
		m.counter(name, f)
	}
}

// clock leaves the time that an RTC shows uninterpreted. Nothing else depends on how long the program has run.
func (m *machine) clock(f fields) {
	const in, q, current, wasIn, offset = 0, 2, 3, 4, 5
	m.leftOut("the time that RTC shows")
	read := []val{{t: value.UnknownType, bits: m.Before}, m.Load(f.n.place())}
	for _, slot := range []int{current, offset} {
		f.set(slot, m.uninterpreted("RTC "+string(m.program.Dialect)+" "+f.n.t.Fields[slot].Name, 64, read...))
	}
	f.setBit(q, f.bit(in))
	f.setBit(wasIn, f.bit(in))
}

func (m *machine) counter(name string, f fields) {
	up, down, reset, load := aig.False, aig.False, aig.False, aig.False
	preset, current, reached, empty := 2, 4, -1, -1
	switch base, _, _ := strings.Cut(name, "_"); base {
	case "CTU":
		up, reset, reached = f.rises(f.bit(0), 5), f.bit(1), 3
	case "CTD":
		down, load, empty = f.rises(f.bit(0), 5), f.bit(1), 3
	case "CTUD":
		up, down, reset, load = f.rises(f.bit(0), 8), f.rises(f.bit(1), 9), f.bit(2), f.bit(3)
		preset, reached, empty, current = 4, 5, 6, 7
	default:
		m.cannot("the block %s", name)
	}
	counted := f.n.part(m, current)
	pv, cv, signed, choose := f.word(preset), f.word(current), counted.t.IsSigned(), m.Graph.Choose
	zero, one := aig.Number(0, len(cv)), aig.Number(1, len(cv))
	m.hint(m.Load(counted.place()), m.Load(f.n.part(m, preset).place()))
	full := m.Equal(cv, append(aig.Number(-1, len(cv)-1), aig.Truth(!signed)))
	rises := m.All(aig.Word{up, down.Not(), full.Not(), m.Or(aig.Truth(m.codesys()), m.Less(cv, pv, signed))})
	falls := m.All(aig.Word{down, up.Not(), m.Less(zero, cv, signed)})
	cv = choose(reset, zero, choose(load, pv, choose(rises, m.Add(cv, one), choose(falls, m.Sub(cv, one), cv))))
	if f.set(current, cv); reached >= 0 {
		f.setBit(reached, m.Less(cv, pv, signed).Not())
	}
	if empty >= 0 {
		f.setBit(empty, m.Less(zero, cv, signed).Not())
	}
}
