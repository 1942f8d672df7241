package plc2c

import (
	"math"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/value"
)

// bind computes e at this point of the function.
func (m *machine) bind(e *expr) *expr {
	e.binding = m.emit(&stmt{kind: bind, value: e})
	return e
}

func callForm(name string, arity int) string {
	return name + "(" + strings.TrimSuffix(strings.Repeat("@, ", arity), ", ") + ")"
}

// call is a function without effects, from support/ or from C's library.
func (m *machine) call(t *value.Type, name string, args ...*expr) *expr {
	return m.bind(&expr{t: t, form: callForm(name, len(args)), args: args, narrowed: t})
}

// typedCall is the instance of a generic helper for its result type.
func (m *machine) typedCall(t *value.Type, name string, args ...*expr) *expr {
	return m.call(t, "plc_"+name+"_"+carrierOf(t).Suffix, args...)
}

// operate is an operator of C, which the caller knows to be defined on its operands.
func (m *machine) operate(t *value.Type, a *expr, operator string, b *expr) *expr {
	return m.bind(&expr{t: t, form: "$ " + operator + " $", args: []*expr{a, b}, rank: binary, operator: operator})
}

func (m *machine) cast(t *value.Type, x *expr) *expr {
	e := &expr{t: t, form: "(" + m.types.spell(t) + ")$", args: []*expr{x}, rank: unary, cheap: true}
	if x.narrowed != nil && isWhole(t) && isWhole(x.t) && x.t.Kind != value.Bool {
		least, most := limits(t)
		if low, high := limits(x.narrowed); least <= low && high <= most {
			e.narrowed = x.narrowed
		}
	}
	return m.bind(e)
}

func (m *machine) truth(b bool) *expr { return m.Constant(value.BoolOf(b)) }

func (m *machine) integer(t *value.Type, n int64) *expr { return m.Constant(value.IntOf(t, n)) }

// is reports whether e is that BOOL constant.
func (e *expr) is(b bool) bool { return e.constant != nil && e.constant.Bool() == b }

const negation = "!$"

func (m *machine) not(x *expr) *expr {
	switch {
	case x.constant != nil:
		return m.truth(!x.constant.Bool())
	case x.form == negation:
		return x.args[0]
	case x.inverse != "":
		return m.bind(&expr{t: value.BOOL, form: x.inverse, inverse: x.form, args: x.args, rank: binary, operator: comparing, tests: inverted(x.tests)})
	}
	joint := map[string]string{"&&": "||", "||": "&&"}[x.joint]
	return m.bind(&expr{t: value.BOOL, form: negation, args: []*expr{x}, rank: unary, cheap: true, tests: inverted(x.tests), joint: joint})
}

func (m *machine) and(a, b *expr) *expr { return m.connect(a, "&&", b, true) }

func (m *machine) or(a, b *expr) *expr {
	e := m.connect(a, "||", b, false)
	if e != a && e != b && a.selector != nil && a.selector == b.selector {
		e.selector, e.labels = a.selector, slices.Concat(a.labels, b.labels)
	}
	return e
}

func (m *machine) connect(a *expr, operator string, b *expr, neutral bool) *expr {
	switch {
	case a.is(neutral), b.is(!neutral), a == b, b.operator == operator && b.args[0] == a:
		return b
	case b.is(neutral), a.is(!neutral):
		return a
	}
	if mayClash(a, operator, b) {
		b = m.call(value.BOOL, "plc_holds", b)
	}
	e := m.operate(value.BOOL, a, operator, b)
	e.tests, e.joint = slices.Concat(a.testsUnder(operator), b.testsUnder(operator)), operator
	e.tests = e.tests[max(0, len(e.tests)-maxSize):]
	return e
}

func (m *machine) either(cond, then, otherwise *expr) *expr {
	switch logical := then.t.Kind == value.Bool; {
	case cond.is(true) || then == otherwise:
		return then
	case cond.is(false):
		return otherwise
	case logical && otherwise.is(false):
		return m.and(cond, then)
	case logical && otherwise.is(true):
		return m.or(m.not(cond), then)
	case logical && then.is(true):
		return m.or(cond, otherwise)
	case logical && then.is(false):
		return m.and(m.not(cond), otherwise)
	}
	t := then.t
	if otherwise.t.Width > t.Width {
		t = otherwise.t
	}
	return m.bind(&expr{t: t, form: "$ ? $ : $", args: []*expr{cond, then, otherwise}, rank: binary, operator: choosing})
}

// The operators that stand for a group.
const (
	comparing = "compare"
	choosing  = "?"
)

var comparisons = map[string]struct{ helper, inverse string }{
	"==": {"eq", "!="}, "!=": {"ne", "=="}, "<": {"lt", ">="}, ">=": {"ge", "<"}, ">": {"gt", "<="}, "<=": {"le", ">"},
}

// compare takes two scalars of one type.
func (m *machine) compare(a *expr, operator string, b *expr) *expr {
	known, ordering := comparisons[operator], operator != "==" && operator != "!="
	if a.constant != nil && b.constant != nil && isWhole(a.t) {
		carrier := carrierOf(a.t).iec
		op, _ := m.dialect.Function(known.helper).Bind([]*value.Type{carrier, carrier}, nil)
		return m.Apply(op, m.integer(carrier, a.constant.Int()), m.integer(carrier, b.constant.Int()))
	}
	var e *expr
	b = m.asState(a.states, b)
	switch {
	case isPointer(a.t) && ordering:
		m.refuse("the order of two pointers")
	case a.t.Kind == value.Instance:
		m.refuse("a comparison of instances")
	case isString(a.t):
		a, b = m.call(value.DINT, "plc_compare", a, b), m.integer(value.DINT, 0)
	case a.t.Kind == value.Bool && !ordering && b.constant != nil:
		return m.either(a, m.truth(b.is(operator == "==")), m.truth(b.is(operator != "==")))
	case !isReal(a.t) && mayWarn(a, operator, b):
		e = m.call(value.BOOL, "plc_"+known.helper+"_"+carrierOf(a.t).Suffix, a, b)
	}
	if e == nil {
		e = m.operate(value.BOOL, a, operator, b)
		if e.operator = comparing; !isReal(a.t) || !ordering {
			e.inverse = "$ " + known.inverse + " $"
		}
		e.tests = testOf(a, operator, b)
	}
	if operator == "==" && b.constant != nil && isWhole(a.t) && a.narrowed != nil && !mayWarn(a, operator, b) {
		e.selector, e.labels = a, []*expr{b}
	}
	return e
}

// limits gives the range of a type that is kept as an integer.
func limits(t *value.Type) (least int64, most uint64) {
	c := carrierOf(t)
	if c.Signed {
		return -1 << (c.Bits - 1), 1<<(c.Bits-1) - 1
	}
	return 0, math.MaxUint64 >> (64 - c.Bits)
}
