package value

import "math"

type conversionKey struct {
	dialect  Dialect
	from, to *Type
}

var conversions memo[conversionKey, *Op]

// conversion returns X_TO_Y for two elementary types.
func (d Dialect) conversion(from, to *Type) *Op {
	key := conversionKey{d, from, to}
	if op, ok := conversions.load(key); ok {
		return op
	}
	if from.isString() && to.isString() {
		to = StringOf(to.Kind, from.Width)
	}
	convert := func(v Value) Value { return d.convert(v, from, to) }
	return conversions.store(key, newOp(from.Name+"_TO_"+to.Name, []*Type{from}, to, unary(convert)))
}

func (d Dialect) convert(v Value, from, to *Type) Value {
	switch {
	case from.isString() && to.isString():
		return Value{Type: to, Text: v.Text}
	case from.isString():
		return d.fromText(v.Text, to)
	case to.isString():
		return Value{Type: to, Text: d.toText(v, from)}
	case to.Kind == Bool:
		return BoolOf(v.Real() != 0)
	case from.isTime() && to.isTime():
		return d.timeToTime(v.Int(), from, to)
	case from.isTime() && to.isReal():
		return RealOf(to, v.Real()/float64(d.Unit(from)))
	case from.isTime():
		return IntOf(to, v.Int()/d.Unit(from))
	case from.isReal() && to.isTime() && d == Codesys:
		return d.timeOf(to, truncate(math.Round(v.Real()))*d.Unit(to))
	case from.isReal() && to.isTime():
		return d.timeOf(to, truncate(v.Real()*float64(d.Unit(to))))
	case to.isTime():
		return d.timeOf(to, v.Int()*d.Unit(to))
	case from.isReal() && to.IsInteger():
		return d.round(v.Real(), to)
	}
	return convertNumber(v, to)
}

// convertNumber converts an integer to an integer, or any number to a real.
func convertNumber(v Value, to *Type) Value {
	// A 64-bit integer goes straight to REAL, since going through LREAL would round twice.
	switch {
	case !to.isReal():
		return IntOf(to, v.Int())
	case to.Width == 64 || v.Type.isReal():
		return RealOf(to, v.Real())
	case v.Type.IsSigned():
		return RealOf(to, float64(float32(v.Int())))
	}
	return RealOf(to, float64(float32(v.Bits)))
}

func (d Dialect) round(x float64, to *Type) Value {
	switch {
	case d == Codesys:
		return IntOf(to, truncate(math.Round(x)))
	case x < 0 && !to.IsSigned():
		return IntOf(to, 0)
	}
	return IntOf(to, truncate(math.RoundToEven(x)))
}

// truncate drops the fraction of x. Go leaves the result open when x is out of range,
// so we fix it: the bits of a ULINT where one holds x, and otherwise the lowest LINT.
func truncate(x float64) int64 {
	switch {
	case -(1<<63) <= x && x < 1<<63:
		return int64(x)
	case 0 < x && x < 1<<64:
		return int64(uint64(x))
	}
	return math.MinInt64
}

// Unit returns the nanoseconds that count as 1 when a time of type t converts to or from a number.
func (d Dialect) Unit(t *Type) int64 {
	switch {
	case t == LTIME:
		return 1
	case d == OpenPLC || t == DATE || t == DT:
		return second
	}
	return millisecond
}

func (d Dialect) timeToTime(ns int64, from, to *Type) Value {
	sinceMidnight := (ns%day + day) % day
	switch {
	case from == DT && to == DATE:
		ns -= sinceMidnight
	case (from == DT || from == DATE) && to == TOD:
		ns = sinceMidnight
	}
	return d.timeOf(to, ns)
}
