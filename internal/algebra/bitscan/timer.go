package bitscan

import (
	"math"
	"math/bits"
	"slices"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/value"
)

// The fields of a timer. In the place of its start time it keeps its age: the scans since then, or 0 while it is idle.
const (
	timerIn = iota
	timerPreset
	timerQ
	timerElapsed
	timerPhase
	timerWasIn
	timerAge
)

// The phases of a timer.
const (
	idle = iota
	timing
	elapsed
)

func (n *node) isAge() bool {
	return n.slot == timerAge && n.variable != nil && n.variable.Name == "START_TIME" && n.variable.Owner != nil && n.variable.Owner.Standard != nil
}

// ageWidth lets an age reach the longest TIME. There it stays.
func (m *machine) ageWidth() int { return bits.Len64(uint64(time.Duration(math.MaxInt64)/m.Cycle) + 1) }

func (m *machine) aged(n *node) aig.Word {
	older := m.Add(n.bits, aig.Word{m.All(n.bits).Not()}.Resized(len(n.bits), false))
	return m.Graph.Choose(m.Any(m.get(n.parent.part(m, timerPhase))), older, aig.Number(0, len(n.bits)))
}

// orderAges hints at which of some timers started first.
func (m *machine) orderAges() {
	const most = 12
	ages := slices.DeleteFunc(slices.Clone(m.lasting), func(n *node) bool { return !n.isAge() })
	for i, a := range ages {
		for _, b := range ages[max(0, i-most):i] {
			m.Hints = append(m.Hints, m.Less(a.cell.Start, b.cell.Start, false), m.Less(b.cell.Start, a.cell.Start, false))
		}
	}
}

// timer is a call of TP, TON or TOF.
func (m *machine) timer(name string, f fields) {
	m.wholeTicks()
	in, wasIn, preset, choose := f.bit(timerIn), f.bit(timerWasIn), f.word(timerPreset), m.Graph.Choose
	phase, age, et := f.word(timerPhase), f.word(timerAge), f.word(timerElapsed)
	is := func(n int64) aig.Lit { return m.Equal(phase, aig.Number(n, len(phase))) }
	becomes := func(cond aig.Lit, n int64) { phase = choose(cond, aig.Number(n, len(phase)), phase) }
	reset := func(cond aig.Lit) {
		becomes(cond, idle)
		et = choose(cond, aig.Number(0, len(et)), et)
	}
	starts, stops := m.And(in, wasIn.Not()), in.Not()
	switch name {
	case "TP":
		starts, stops = m.And(starts, is(idle)), aig.False
	case "TOF":
		starts, stops = m.And(in.Not(), wasIn), in
	}
	reset(stops)
	becomes(starts, timing)
	age = choose(starts, aig.Number(0, len(age)), age)
	// CODESYS lets the call that starts a timer end it too. With a positive preset that changes nothing, and leaving it out
	// gives every dialect the same gates.
	constant, fixed := preset.Constant()
	advances := m.And(is(timing), m.Or(starts.Not(), aig.Truth(m.codesys() && !(fixed && int64(constant) > 0))))

	const wide = 66
	cycle := int64(m.Cycle) / m.tick(f.n.part(m, timerPreset).t)
	passed := m.Mul(age.Resized(wide, false), aig.Number(cycle, wide))
	due := m.Less(passed, preset.Resized(wide, true), true).Not()
	if known, ok := preset.Constant(); ok {
		scans := aig.Number(max(0, int64(known))/cycle+min(1, max(0, int64(known))%cycle), len(age))
		due = m.Less(age, scans, false).Not()
		m.hint(val{t: value.ULINT, bits: f.word(timerAge), from: f.n.part(m, timerAge)}, val{t: value.ULINT, bits: scans})
	}
	et = choose(advances, choose(due, preset, passed[:len(et)]), et)
	becomes(m.And(advances, due), elapsed)

	q := is(elapsed)
	switch name {
	case "TP":
		reset(m.And(q, in.Not()))
		q = is(timing)
	case "TOF":
		q = m.Or(in, is(timing))
	}
	f.setBit(timerQ, q)
	f.setBit(timerWasIn, in)
	f.set(timerElapsed, et)
	f.set(timerPhase, phase)
	f.set(timerAge, age)
}
