package bitscan

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/value"
)

func (m *machine) codesys() bool { return m.program.Dialect == value.Codesys }

func (m *machine) wholeTicks() {
	if m.Cycle%m.Coding.Tick != 0 {
		m.tooLarge("a cycle that is no whole number of milliseconds, beside the dialect codesys")
	}
}

func (m *machine) Now() val {
	m.wholeTicks()
	return val{t: value.TIME, bits: aig.Number(0, 64), moment: true}
}

// keepsMoments reports whether a variable holds values of Now, after noting that it does if that is seen.
func (m *machine) keepsMoments(n *node, seen bool) bool {
	if seen && n.born > 0 {
		m.cannot("a chart in a variable that lasts only for a call")
	} else if seen && n.variable != nil && !m.known.moments[n.variable] {
		m.known.moments[n.variable], m.known.grown = true, true
	}
	return m.known.moments[n.variable]
}

// timeOf brings ticks into the range of the dialect's TIME.
func (m *machine) timeOf(ticks aig.Word) aig.Word {
	if m.codesys() {
		return ticks[:32].Resized(64, false)
	}
	return ticks
}

func (m *machine) tick(t *value.Type) int64 {
	if t == value.TIME {
		return int64(m.Coding.Tick)
	}
	return 1
}

// ticksOf makes a value of type t of nanoseconds.
func (m *machine) ticksOf(t *value.Type, ns aig.Word) aig.Word {
	if m.tick(t) == 1 {
		return ns
	}
	ticks, rest := m.Divide(ns, aig.Number(m.tick(t), 64), true)
	if !m.codesys() {
		m.gap(m.Any(rest), "a TIME that is no whole number of milliseconds, beside the dialect codesys")
	}
	return m.timeOf(ticks)
}

func (m *machine) timeArithmetic(op *value.Op, args []val) aig.Word {
	t, a, b := op.Result, args[0].bits, args[len(args)-1].bits
	if op.Name == "MUL" || op.Name == "DIV" {
		return m.scaled(op, args)
	}
	differs := func(param *value.Type) bool { return m.tick(param) != m.tick(t) || Width(param) != 64 }
	if slices.ContainsFunc(op.Params, differs) || m.codesys() && t.Kind != value.Duration {
		return nil
	}
	var sum aig.Word
	switch op.Name {
	case "ADD":
		sum = m.Add(a, b)
	case "SUB":
		sum = m.Sub(a, b)
	case "NEG":
		sum = m.NegateIf(aig.True, a)
	default:
		return nil
	}
	if t == value.TIME {
		return m.timeOf(sum)
	}
	return sum
}

// scaled multiplies or divides a duration by an integer.
func (m *machine) scaled(op *value.Op, args []val) aig.Word {
	at, by := 0, 1
	if op.Params[1].Kind == value.Duration {
		at, by = 1, 0
	}
	t, number := op.Result, op.Params[by]
	if !isWhole(number) || number.Width == 64 && !number.IsSigned() {
		return nil
	}
	span, factor := args[at].bits, args[by].bits.Resized(64, number.IsSigned())
	n, known := factor.Constant()
	if op.Name == "MUL" && t == value.TIME && (!m.codesys() || known && n < 1<<10) {
		// These products cannot overflow in nanoseconds, or do so in ticks just as well.
		return m.timeOf(m.Mul(span, factor))
	}
	if span = m.Mul(span, aig.Number(m.tick(t), 64)); op.Name == "MUL" {
		return m.ticksOf(t, m.Mul(span, factor))
	}
	m.fault(m.Any(factor).Not(), divisionByZero)
	quotient, _ := m.Divide(span, factor, true)
	return m.ticksOf(t, quotient)
}

// timeConversion has those between durations, and between durations and integers.
func (m *machine) timeConversion(w aig.Word, from, to *value.Type) aig.Word {
	// ticks is how many make the unit in which a duration converts.
	ticks := func(t *value.Type) aig.Word { return aig.Number(m.program.Dialect.Unit(t)/m.tick(t), 64) }
	switch {
	case from.Kind == value.Duration && to.Kind == value.Duration:
		return m.ticksOf(to, m.Mul(w, aig.Number(m.tick(from), 64)))
	case from.Kind == value.Duration && isWhole(to):
		if m.program.Dialect.Unit(from) != m.tick(from) {
			w, _ = m.Divide(w, ticks(from), true)
		}
		return w.Resized(to.Width, true)
	case isWhole(from) && to == value.TIME && from.Width <= 32:
		return m.timeOf(m.Mul(w.Resized(64, from.IsSigned()), ticks(to)))
	case isWhole(from) && to.Kind == value.Duration:
		return m.ticksOf(to, m.Mul(w.Resized(64, from.IsSigned()), aig.Number(m.program.Dialect.Unit(to), 64)))
	}
	return nil
}
