package plc2c

import (
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/value"
)

func (m *machine) conversion(name string, op *value.Op, x *expr) *expr {
	from, to := op.Params[0], op.Result
	switch {
	case isCompound(from) || isPointer(from) || isPointer(to):
		m.refuse("a conversion from %s to %s", from, to)
	case name == "cast" || name == "settle":
		return m.number(to, x)
	case name == "confine":
		if first, _, _ := m.dialect.Implicit(from, to.Base()); first != nil {
			x = m.Apply(first, x)
		}
		if x = m.number(to.Base(), x); m.dialect == value.IEC {
			m.faultIf(m.outside(x, to.Range.Low, to.Range.High), "a value is out of the range of "+to.String())
		}
		return x
	case strings.HasPrefix(name, "TRUNC"):
		return m.number(to, m.call(value.LINT, "plc_truncate", m.number(value.LREAL, x)))
	case strings.Contains(name, "_BCD_TO_"):
		if m.dialect == value.IEC {
			m.faultIf(m.not(m.succeeds(name, []*expr{x})), "a BCD digit is above 9")
		}
		return m.number(to, m.call(value.ULINT, "plc_from_bcd", m.number(value.ULINT, x)))
	case strings.Contains(name, "_TO_BCD"):
		return m.number(to, m.call(value.ULINT, "plc_to_bcd", m.number(value.ULINT, x)))
	case name != from.Name+"_TO_"+to.Name:
		m.refuse("the function %s", name)
	}
	return m.convert(x, from, to)
}

// convert is X_TO_Y.
func (m *machine) convert(x *expr, from, to *value.Type) *expr {
	switch {
	case isString(from) && isString(to), from == to && !isTime(to):
		return x
	case isString(from):
		return m.fromText(x, to)
	case isString(to):
		return m.toText(x, from, to)
	case to.Kind == value.Bool:
		return m.not(m.isZero(x))
	case isTime(to):
		return m.timeOf(to, m.nanoseconds(x, from, to))
	case isTime(from) && isReal(to):
		return m.number(to, m.operate(value.LREAL, m.number(value.LREAL, x), "/", m.number(value.LREAL, m.unitOf(from))))
	case isTime(from):
		return m.number(to, m.typedCall(value.LINT, "div", x, m.unitOf(from)))
	case isReal(from) && !isReal(to) && !carrierOf(to).Signed && m.dialect != value.Codesys:
		return m.number(to, m.call(value.LINT, "plc_round_unsigned", m.number(value.LREAL, x)))
	case isReal(from) && !isReal(to):
		return m.number(to, m.call(value.LINT, "plc_round", m.number(value.LREAL, x)))
	}
	return m.number(to, x)
}

func (m *machine) nanoseconds(x *expr, from, to *value.Type) *expr {
	switch {
	case from == value.DT && to == value.DATE:
		return m.typedCall(to, "sub", x, m.call(to, "plc_since_midnight", x))
	case (from == value.DT || from == value.DATE) && to == value.TOD:
		return m.call(to, "plc_since_midnight", x)
	case isTime(from):
		return x
	case isReal(from) && m.dialect != value.Codesys:
		return m.call(to, "plc_truncate", m.operate(value.LREAL, m.number(value.LREAL, x), "*", m.number(value.LREAL, m.unitOf(to))))
	case isReal(from):
		x = m.call(value.LINT, "plc_round", m.number(value.LREAL, x))
	}
	return m.typedCall(to, "mul", m.number(value.LINT, x), m.unitOf(to))
}

// number converts an integer to an integer, or any number to a real.
func (m *machine) number(to *value.Type, x *expr) *expr {
	switch {
	case carrierOf(x.t) == carrierOf(to):
		return x
	case x.constant != nil && isWhole(to):
		return m.integer(to, x.constant.Int())
	case x.constant != nil && to.Width == 64:
		return m.Constant(value.RealOf(to, x.constant.Real()))
	}
	return m.cast(to, x)
}

// count is an integer as a LINT, or the largest of those.
func (m *machine) count(x *expr) *expr {
	if carrierOf(x.t) == carrierOf(value.ULINT) {
		return m.call(value.LINT, "plc_saturate", x)
	}
	return x
}

// unitOf gives the nanoseconds that count as 1 when a time converts to or from a number.
func (m *machine) unitOf(t *value.Type) *expr {
	unit := time.Millisecond
	if t == value.LTIME {
		unit = time.Nanosecond
	} else if m.dialect == value.OpenPLC || t == value.DATE || t == value.DT {
		unit = time.Second
	}
	return m.integer(value.LTIME, int64(unit))
}

// timeOf brings a result to the resolution and range that the dialect has for its type, if that is a time.
func (m *machine) timeOf(t *value.Type, x *expr) *expr {
	switch {
	case m.dialect != value.Codesys || !isTime(t) || t == value.LTIME:
		return x
	case t == value.DATE || t == value.DT:
		return m.call(t, "plc_wrap_date", x)
	}
	return m.call(t, "plc_wrap_time", x)
}
