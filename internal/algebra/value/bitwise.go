package value

import "strconv"

func bitwise(f func(a, b int64) int64) *generic {
	return &generic{params: twoInputs, extensible: true, folds: true, operands: logical,
		define: func(_ Dialect, op *Op, t *Type) {
			op.Eval = leftFold(func(a, b Value) Value { return IntOf(t, f(a.Int(), b.Int())) })
		}}
}

func defineNot(_ Dialect, op *Op, t *Type) {
	op.Eval = unary(func(v Value) Value { return IntOf(t, ^v.Int()) })
}

// shifter returns a shift or rotation. A negative N counts as a very large one.
func shifter(f func(t *Type, v Value, n uint64) uint64) *generic {
	return &generic{params: inAndN, operands: logical, define: func(_ Dialect, op *Op, t *Type) {
		op.Eval = leftFold(func(v, n Value) Value { return IntOf(t, int64(f(t, v, n.Bits))) })
	}}
}

func shiftLeft(_ *Type, v Value, n uint64) uint64 { return v.Bits << n }

func shiftRight(t *Type, v Value, n uint64) uint64 {
	if t.IsSigned() {
		return uint64(v.Int() >> n)
	}
	return v.Bits >> n
}

func rotateLeft(t *Type, v Value, n uint64) uint64 {
	width := uint64(t.Width)
	bits := v.Bits & (1<<width - 1)
	n %= width
	return bits<<n | bits>>(width-n)
}

// rotateRight can negate n because every width is a power of two.
func rotateRight(t *Type, v Value, n uint64) uint64 { return rotateLeft(t, v, -n) }

// BitGet returns the Op that reads bit n of an integer of type t, as in x.3.
func BitGet(t *Type, n int) *Op {
	op := namelessOp("bit "+strconv.Itoa(n), []*Type{t}, BOOL,
		unary(func(v Value) Value { return BoolOf(v.Bits>>uint(n)&1 != 0) }))
	return definedOn(t, op)
}

// BitSet returns the Op that gives its first argument with bit n replaced by its second.
func BitSet(t *Type, n int) *Op {
	op := namelessOp("set bit "+strconv.Itoa(n), []*Type{t, BOOL}, t,
		leftFold(func(v, bit Value) Value { return IntOf(t, v.Int()&^(1<<uint(n))|bit.Int()<<uint(n)) }))
	return definedOn(t, op)
}

func definedOn(t *Type, op *Op) *Op {
	if t.Kind == Unknown {
		op.Eval = undefined("a bit of a value whose type is not defined")
	}
	return op
}
