package value

import (
	"fmt"
	"math"
)

// Default returns the type that a bare number takes when no context gives it one.
// For any other value it returns the value's own type.
func Default(v Value) *Type {
	if v.Type.Kind == AnyInt && !holds(DINT, v.Int()) {
		return LINT
	}
	return defaultType(v.Type)
}

func defaultType(t *Type) *Type {
	switch t.Kind {
	case AnyInt:
		return DINT
	case AnyReal:
		return LREAL
	}
	return t
}

// Settle gives the bare number v the type to, or its base if it is a subrange.
// An Unknown type says nothing about the number, which then stays bare.
func (d Dialect) Settle(v Value, to *Type) (Value, error) {
	base := to.Base()
	if to.Kind == Unknown {
		return v, nil
	}
	if !Same(v.Type.Base(), base) && !d.canSettle(v.Type, base) {
		return Value{}, fmt.Errorf("%s is not a value of type %s", v, to)
	}
	w, fits := d.retype(v, base)
	if !fits || to.isSubrange() && !to.contains(w) {
		return Value{}, fmt.Errorf("%s is out of the range of %s", v, to)
	}
	return w, nil
}

// settleNumber is Settle for a number that parseNumber may have had to make a ULINT.
func (d Dialect) settleNumber(v Value, to *Type) (Value, error) {
	if v.Type == ULINT && to.isNumber() {
		if v.Int() >= 0 {
			v.Type = AnyIntType
		} else if to.isReal() || to.Width == 64 && (d == Codesys || !to.IsSigned()) {
			v = convertNumber(v, to.Base())
		} else {
			return Value{}, fmt.Errorf("%s is out of the range of %s", v, to)
		}
	}
	return d.Settle(v, to)
}

// canSettle reports whether some bare number of type from can take the type to.
func (d Dialect) canSettle(from, to *Type) bool {
	switch {
	case !from.IsUntyped():
		return false
	case to.isReal():
		return true
	case from.Kind == AnyReal:
		return false
	case to.IsInteger() || to.Kind == Bool:
		return true
	}
	// An instance with no variables is an interface, which is 0 until it is assigned.
	return d == Codesys && (to.Kind == Enum || to.Kind == Pointer || to.Kind == Instance && len(to.Fields) == 0)
}

// retype gives v the type to, which canSettle allows, and reports whether it fits.
func (d Dialect) retype(v Value, to *Type) (w Value, fits bool) {
	switch n := v.Int(); {
	case !v.Type.IsUntyped():
		v.Type = to
		return v, true
	case to.isReal():
		w = convertNumber(v, to)
		return w, !math.IsInf(w.Real(), 0) || math.IsInf(v.Real(), 0)
	case to.Kind == Bool:
		return BoolOf(n == 1), n == 0 || n == 1
	case to.Kind == Instance:
		return Zero(to), n == 0
	case to.Kind == Pointer:
		return IntOf(to, n), n >= 0
	case d == Codesys:
		// CODESYS lets the sign change: -1 is a WORD, and 16#FFFF is an INT.
		width := to.Carrier().Width
		return IntOf(to, n), holds(integerType(Signed, width), n) || holds(integerType(Unsigned, width), n)
	default:
		return IntOf(to, n), holds(to, n)
	}
}

// holds reports whether n is a value of the integer type t.
func holds(t *Type, n int64) bool { return IntOf(t, n).Int() == n && (n >= 0 || t.IsSigned()) }

// contains reports whether v, of the base type, lies in the subrange t.
func (t *Type) contains(v Value) bool {
	return !less(t, v, IntOf(t, t.Range.Low)) && !less(t, IntOf(t, t.Range.High), v)
}
