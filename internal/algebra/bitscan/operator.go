package bitscan

import (
	"fmt"
	"slices"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/value"
)

// exact is nil for an operation that has no circuit.
func (m *machine) exact(op *value.Op, args []val) aig.Word {
	for i, t := range op.Params {
		if t.Kind == value.Unknown || args[i].t.Kind == value.Unknown || !hasParts(t) && len(args[i].bits) != Width(t) {
			return nil
		}
	}
	if op.Result.Kind == value.Unknown {
		return nil
	}
	t, a := op.Params[0], args[0].bits
	switch name := label(op); name {
	case "AND", "OR", "XOR":
		for _, next := range args[1:] {
			a = aig.Zip(a, next.bits, map[string]func(a, b aig.Lit) aig.Lit{"AND": m.And, "OR": m.Or, "XOR": m.Xor}[name])
		}
		return a
	case "NOT":
		return a.Not()
	case "SHL", "SHR", "ROL", "ROR":
		return m.shifted(name, t.IsSigned(), a, args[1].bits.Resized(64, op.Params[1].IsSigned()))
	case "ADD", "SUB", "MUL", "DIV", "MOD", "NEG", "ABS":
		return m.arithmetic(op, args)
	case "GT", "GE", "LT", "LE", "EQ", "NE":
		return m.comparison(name, t, args)
	case "MOVE", "SEL", "MUX", "MAX", "MIN", "LIMIT":
		return m.selection(op, args)
	case "succeeds MUX":
		return aig.Word{m.within(val{t: t, bits: a}, &value.Range{High: int64(len(args) - 2)})}
	case "confine":
		return m.confined(op, args[0])
	case "cast", "settle":
		if isWhole(t) && isWhole(op.Result) && name == "cast" {
			return a.Resized(Width(op.Result), t.IsSigned())
		}
	default:
		var bit int
		if n, _ := fmt.Sscanf(name, "bit %d", &bit); n == 1 {
			return a[bit : bit+1]
		} else if n, _ := fmt.Sscanf(name, "set bit %d", &bit); n == 1 {
			return slices.Concat(a[:bit], args[1].bits, a[bit+1:])
		} else if name == t.Name+"_TO_"+op.Result.Name {
			return m.converted(a, t, op.Result)
		}
	}
	return nil
}

func (m *machine) shifted(name string, signed bool, w, by aig.Word) aig.Word {
	fill, stages := aig.Number(0, len(w)), 0
	if signed && name == "SHR" {
		fill = w[len(w)-1:].Resized(len(w), true)
	}
	for step := 1; step < len(w); step, stages = 2*step, stages+1 {
		moved := map[string]aig.Word{
			"SHL": slices.Concat(fill[:step], w[:len(w)-step]), "ROL": slices.Concat(w[len(w)-step:], w[:len(w)-step]),
			"SHR": slices.Concat(w[step:], fill[:step]), "ROR": slices.Concat(w[step:], w[:step]),
		}[name]
		w = m.Graph.Choose(by[stages], moved, w)
	}
	if name[0] == 'R' {
		return w
	}
	return m.Graph.Choose(m.Any(by[stages:]), fill, w)
}

const divisionByZero = "division by zero"

func (m *machine) arithmetic(op *value.Op, args []val) aig.Word {
	t, a, b := op.Result, args[0].bits, args[len(args)-1].bits
	switch {
	case len(args) > 2:
		return nil
	case isReal(t):
		return m.realArithmetic(op, args)
	case !isWhole(t) || !isWhole(op.Params[0]):
		return m.timeArithmetic(op, args)
	}
	switch op.Name {
	case "ADD":
		return m.Add(a, b)
	case "SUB":
		return m.Sub(a, b)
	case "MUL":
		return m.Mul(a, b)
	case "NEG":
		return m.NegateIf(aig.True, a)
	case "ABS":
		return m.NegateIf(m.And(aig.Truth(t.IsSigned()), a.Sign()), a)
	}
	quotient, remainder := m.Divide(a, b, t.IsSigned())
	if op.Name == "MOD" {
		return m.Graph.Choose(m.Any(b), remainder, aig.Number(0, len(a)))
	}
	m.fault(m.Any(b).Not(), divisionByZero)
	return quotient
}

func (m *machine) less(t *value.Type, a, b aig.Word) aig.Lit {
	if isReal(t) {
		return realLess(m.Graph, a, b)
	}
	return m.Less(a, b, t.IsSigned())
}

func isOrdered(t *value.Type) bool { return !hasParts(t) && !isText(t) && !isAddress(t) }

func (m *machine) comparison(name string, t *value.Type, args []val) aig.Word {
	if hasParts(t) || !isOrdered(t) && name != "EQ" && name != "NE" {
		return nil
	}
	holds := aig.True
	for i := range len(args) - 1 {
		a, b := args[i].bits, args[i+1].bits
		if isOrdered(t) {
			m.hint(args[i], args[i+1])
		}
		comparable, equal := aig.True, m.Equal(a, b)
		if isReal(t) {
			comparable = m.Or(isNaN(m.Graph, a), isNaN(m.Graph, b)).Not()
			equal = m.And(comparable, m.Or(equal, m.And(isZero(m.Graph, a), isZero(m.Graph, b))))
		} else if isAddress(t) {
			m.gap(m.All(aig.Word{m.Any(a), m.Any(b), m.Or(m.All(a), m.All(b))}), "a comparison of a pointer whose target is not known")
		}
		if name[0] == 'G' {
			a, b = b, a
		}
		switch name {
		case "EQ":
			holds = m.And(holds, equal)
		case "NE":
			holds = m.And(holds, equal.Not())
		case "LT", "GT":
			holds = m.And(holds, m.less(t, a, b))
		default:
			holds = m.And(holds, m.And(comparable, m.less(t, b, a).Not()))
		}
	}
	return aig.Word{holds}
}

func (m *machine) selection(op *value.Op, args []val) aig.Word {
	t, a, choose := op.Result, args[0].bits, m.Graph.Choose
	last := args[len(args)-1].bits
	larger := func(a, b aig.Word) aig.Word { return choose(m.less(t, a, b), b, a) }
	smaller := func(a, b aig.Word) aig.Word { return choose(m.less(t, b, a), b, a) }
	switch {
	case len(args) > 1 && slices.ContainsFunc(args[1:], func(v val) bool { return len(v.bits) != len(last) }):
		return nil
	case op.Name == "MOVE":
		return a
	case op.Name == "SEL":
		return choose(a[0], last, args[1].bits)
	case op.Name == "MUX":
		k := val{t: op.Params[0], bits: a}
		for i, arg := range args[1 : len(args)-1] {
			last = choose(m.within(k, &value.Range{Low: int64(i), High: int64(i)}), arg.bits, last)
		}
		inRange := m.within(k, &value.Range{High: int64(len(args) - 2)})
		if op.MayFault {
			m.fault(inRange.Not(), "MUX has no input for its K")
		} else if op.Succeeds != nil {
			return choose(inRange, last, m.Default(t).bits)
		}
		return last
	case !isOrdered(t):
		return nil
	case op.Name == "LIMIT" && m.program.Dialect == value.OpenPLC:
		return choose(m.less(t, a, args[1].bits), smaller(last, args[1].bits), a)
	case op.Name == "LIMIT":
		return smaller(larger(args[1].bits, a), last)
	}
	for _, next := range args[1:] {
		a = map[string]func(a, b aig.Word) aig.Word{"MAX": larger, "MIN": smaller}[op.Name](a, next.bits)
	}
	return a
}

func (m *machine) confined(op *value.Op, v val) aig.Word {
	v.t = op.Params[0]
	if first, _, _ := m.program.Dialect.Implicit(v.t, op.Result.Base()); first != nil {
		v.narrow = false
		v = m.Apply(first, v)
	}
	if op.MayFault {
		m.fault(m.within(v, op.Result.Range).Not(), "a value out of the range of "+op.Result.String())
	}
	return v.bits
}

func (m *machine) converted(w aig.Word, from, to *value.Type) aig.Word {
	switch {
	case isText(from) && isText(to), from == to && isWhole(to), from == to && isReal(to):
		return w
	case isText(from) || isText(to):
		return nil
	case to.Kind == value.Bool && isReal(from):
		return aig.Word{isZero(m.Graph, w).Not()}
	case to.Kind == value.Bool:
		return aig.Word{m.Any(w)}
	case isWhole(from) && isWhole(to):
		return w.Resized(Width(to), from.IsSigned())
	case isWhole(from) && isReal(to):
		return realOf(m.Graph, w, from.IsSigned(), to.Width)
	}
	return m.timeConversion(w, from, to)
}
