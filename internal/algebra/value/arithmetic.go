package value

import "math"

const divisionByZero = Fault("division by zero")

// arithmetic folds one operation over numbers or durations, wrapping or rounding at each step.
func (d Dialect) arithmetic(t *Type, onInts func(a, b int64) int64, onReals func(a, b float64) float64) evaluator {
	return leftFold(func(a, b Value) Value {
		switch {
		case t.isReal():
			return RealOf(t, onReals(a.Real(), b.Real()))
		case t.isTime():
			return d.timeOf(t, onInts(a.Int(), b.Int()))
		}
		return IntOf(t, onInts(a.Int(), b.Int()))
	})
}

func add[N int64 | float64](a, b N) N      { return a + b }
func subtract[N int64 | float64](a, b N) N { return a - b }
func multiply[N int64 | float64](a, b N) N { return a * b }
func divide[N int64 | float64](a, b N) N   { return a / b }

func defineAdd(d Dialect, op *Op, t *Type) { op.Eval = d.arithmetic(t, add, add) }
func defineSub(d Dialect, op *Op, t *Type) { op.Eval = d.arithmetic(t, subtract, subtract) }
func defineMul(d Dialect, op *Op, t *Type) { op.Eval = d.arithmetic(t, multiply, multiply) }

func defineDiv(d Dialect, op *Op, t *Type) {
	onInts := divide[int64]
	if !t.IsSigned() {
		onInts = func(a, b int64) int64 { return int64(uint64(a) / uint64(b)) }
	}
	op.Eval = d.arithmetic(t, onInts, divide)
	// TwinCAT stops the task on any division by zero.
	if !t.isReal() || d == Codesys {
		op.faultUnless(hasDivisor, divisionByZero)
	}
}

func hasDivisor(args []Value) bool { return args[1].Real() != 0 }

func defineMod(_ Dialect, op *Op, t *Type) {
	op.Eval = leftFold(func(a, b Value) Value {
		switch {
		case b.Bits == 0:
			return IntOf(t, 0)
		case t.IsSigned():
			return IntOf(t, a.Int()%b.Int())
		}
		return IntOf(t, int64(a.Bits%b.Bits))
	})
}

func defineExpt(_ Dialect, op *Op, t *Type) {
	op.Eval = leftFold(func(a, b Value) Value { return RealOf(t, math.Pow(a.Real(), b.Real())) })
}

func defineNeg(d Dialect, op *Op, t *Type) {
	op.Eval = unary(func(v Value) Value {
		switch {
		case t.isReal():
			return RealOf(t, -v.Real())
		case t.isTime():
			return d.timeOf(t, -v.Int())
		}
		return IntOf(t, -v.Int())
	})
}

func defineAbs(_ Dialect, op *Op, t *Type) {
	op.Eval = unary(func(v Value) Value {
		switch {
		case t.isReal():
			return RealOf(t, math.Abs(v.Real()))
		case v.saturated() < 0:
			return IntOf(t, -v.Int())
		}
		return IntOf(t, v.Int())
	})
}

func realFunction(f func(float64) float64) *generic {
	return &generic{params: oneInput, operands: reals, define: func(_ Dialect, op *Op, t *Type) {
		op.Eval = unary(func(v Value) Value { return RealOf(t, f(v.Real())) })
	}}
}

// log10 is exact at the powers of ten, as C's is. Go's gives 2.9999999999999996 for 1000.
func log10(x float64) float64 {
	y := math.Log10(x)
	if n := math.Round(y); math.Abs(n) <= 308 && math.Pow10(int(n)) == x {
		return n
	}
	return y
}
