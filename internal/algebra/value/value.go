package value

import (
	"math"
	"strconv"
)

// Zero returns the value that a variable of type t has when nothing initializes it.
func Zero(t *Type) Value {
	v := Value{Type: t}
	switch {
	case t.isSubrange():
		v.Bits = uint64(t.Range.Low)
	case t.Kind == Enum && len(t.Names) > 0:
		v.Bits = uint64(t.Names[0].Number)
	case t.Kind == Array && !t.Range.Open && t.Range.Low <= t.Range.High:
		v.Elems = make([]Value, t.Range.High-t.Range.Low+1)
		for i := range v.Elems {
			v.Elems[i] = Zero(t.Elem)
		}
	case t.Kind == Struct || t.Kind == Instance:
		v.Elems = make([]Value, len(t.Fields))
		for i, f := range t.Fields {
			v.Elems[i] = Zero(f.Type)
		}
	}
	return v
}

// BoolOf returns TRUE or FALSE.
func BoolOf(b bool) Value {
	if b {
		return Value{Type: BOOL, Bits: 1}
	}
	return Value{Type: BOOL}
}

// IntOf returns n as a value of type t, wrapped to its width. For a time, n is in nanoseconds.
func IntOf(t *Type, n int64) Value {
	if t.isReal() {
		return RealOf(t, float64(n))
	}
	spare := 0
	if width := t.Carrier().Width; 0 < width && width < 64 {
		spare = 64 - width
	}
	if t.IsSigned() {
		return Value{Type: t, Bits: uint64(n << spare >> spare)}
	}
	return Value{Type: t, Bits: uint64(n) << spare >> spare}
}

// RealOf returns x as a value of the real type t, rounded to its precision.
func RealOf(t *Type, x float64) Value {
	switch {
	case math.IsNaN(x):
		// Processors differ in the sign and payload of a NaN, and results must not.
		x = math.NaN()
	case t.Width == 32:
		x = float64(float32(x))
	}
	return Value{Type: t, Bits: math.Float64bits(x)}
}

// Bool returns the truth of a BOOL.
func (v Value) Bool() bool { return v.Bits != 0 }

// Int returns an integer, the number of an enum, or the nanoseconds of a time.
// An unsigned value above the range of int64 comes back negative.
func (v Value) Int() int64 { return int64(v.Bits) }

// Real returns a real or an integer as a float64.
func (v Value) Real() float64 {
	switch {
	case v.Type.isReal():
		return math.Float64frombits(v.Bits)
	case v.Type.IsSigned():
		return float64(v.Int())
	}
	return float64(v.Bits)
}

// saturated is Int, except that an unsigned value too large for it stays large.
func (v Value) saturated() int64 {
	if v.Int() < 0 && !v.Type.IsSigned() {
		return math.MaxInt64
	}
	return v.Int()
}

// Clone returns a copy that shares no storage with v. Pointers keep their targets.
func (v Value) Clone() Value {
	if v.Elems != nil {
		elems := make([]Value, len(v.Elems))
		for i, e := range v.Elems {
			elems[i] = e.Clone()
		}
		v.Elems = elems
	}
	return v
}

// Set copies w into v in place, so that pointers to v's parts stay valid. v keeps its type.
func (v *Value) Set(w Value) {
	v.Bits, v.Text, v.Ref = w.Bits, w.Text, w.Ref
	if len(v.Elems) != len(w.Elems) {
		v.Elems = w.Clone().Elems
		return
	}
	for i := range v.Elems {
		v.Elems[i].Set(w.Elems[i])
	}
}

// Key is equal for two values only if they have the same type and contents.
// It ignores a string's declared length, and the target of a pointer.
func (v Value) Key() string {
	prefix := v.Type.looseKey() + "#"
	switch {
	case v.Type.isString():
		return prefix + strconv.Quote(v.Text)
	case len(v.Elems) > 0:
		return prefix + "[" + join(v.Elems, ",", Value.Key) + "]"
	}
	return prefix + strconv.FormatUint(v.Bits, 16)
}
