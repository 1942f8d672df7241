package bitscan

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Apply computes an operation on constants, builds its circuit, or else leaves it uninterpreted.
func (m *machine) Apply(op *value.Op, args ...val) val {
	m.alive()
	if op.Name == "SUB" && args[0].moment && (args[1].from != nil && m.keepsMoments(args[1].from, true) || args[1].moment) {
		return val{t: op.Result, bits: m.timeOf(m.Sub(args[0].bits, args[1].bits))}
	} else if slices.ContainsFunc(args, func(v val) bool { return v.moment }) {
		m.cannot("a use of the time of day")
	}
	result := val{t: op.Result, narrow: op.Result.IsInteger() && Width(op.Result) <= 16 && slices.Contains([]string{"ADD", "SUB", "MUL", "NEG", "SHL"}, op.Name)}
	m.Wraps = m.Wraps || slices.ContainsFunc(args, func(v val) bool { return v.narrow })
	if result.bits = m.folded(op, args); result.bits == nil {
		result.bits = m.exact(op, args)
	}
	if result.bits == nil {
		result.bits = m.opaque(op, args)
	}
	return result
}

func (m *machine) folded(op *value.Op, args []val) aig.Word {
	if slices.ContainsFunc(args, func(v val) bool { return slices.ContainsFunc(v.bits, func(l aig.Lit) bool { return l > aig.True }) }) {
		return nil
	}
	values := make([]value.Value, len(args))
	for i, arg := range args {
		var ok bool
		if values[i], ok = m.concrete(arg); !ok {
			return nil
		}
	}
	result, err := op.Eval(values)
	if fault := value.Fault(""); errors.As(err, &fault) {
		m.fault(aig.True, string(fault))
	} else if err != nil {
		return nil
	}
	result.Type = op.Result
	return m.Constant(result).bits
}

// label is an operation's name, or for one without a name the start of its key.
func label(op *value.Op) string {
	name, _, _ := strings.Cut(op.Key, "(")
	return cmp.Or(op.Name, name)
}

func (m *machine) opaque(op *value.Op, args []val) aig.Word {
	name, width := op.Key, len(m.Default(op.Result).bits)
	if op.Result == value.TIME && m.tick(op.Result) != 1 && !m.codesys() {
		m.cannot("a TIME from %s, which may be no whole number of milliseconds, beside the dialect codesys", label(op))
	}
	onReals := isReal(op.Result) && !slices.ContainsFunc(op.Params, func(t *value.Type) bool { return !isReal(t) && !isWhole(t) })
	if !onReals && !slices.Contains([]string{"cut", "LEN", "GT", "GE", "LT", "LE"}, label(op)) {
		// The dialects agree only on those.
		name += " in " + string(m.program.Dialect)
	}
	if words := fmt.Sprint(label(op), " on ", op.Params[0]); !slices.Contains(m.Unknowns, words) {
		m.Unknowns = append(m.Unknowns, words)
	}
	if op.MayFault && onReals {
		m.fault(isZero(m.Graph, args[1].bits), divisionByZero)
	} else if op.MayFault {
		m.fault(m.uninterpreted("fault of "+name, 1, args...)[0], "a fault in "+label(op))
	}
	if onReals && len(args) == 2 && (op.Name == "ADD" || op.Name == "MUL") {
		return m.Graph.Apply(aig.Function{Name: name, Width: width, Commutes: true}, slices.Concat(args[0].bits, args[1].bits))
	}
	typedArgs := slices.Clone(args)
	for i, t := range op.Params {
		if t.Kind != value.Unknown {
			typedArgs[i].t = t
		}
	}
	return m.uninterpreted(name, width, typedArgs...)
}
