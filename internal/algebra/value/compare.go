package value

// less orders two scalars of type t. Nothing is less or more than a NaN.
func less(t *Type, a, b Value) bool {
	switch {
	case t.isReal():
		return a.Real() < b.Real()
	case t.isString():
		return a.Text < b.Text
	case t.IsSigned():
		return a.Int() < b.Int()
	}
	return a.Bits < b.Bits
}

func equal(t *Type, a, b Value) bool {
	if t.isReal() {
		return a.Real() == b.Real()
	}
	return a.Bits == b.Bits && a.Text == b.Text && a.Ref == b.Ref
}

// comparison returns the function that tests each operand against the next.
func comparison(operands family, test func(t *Type, a, b Value) bool) *generic {
	return &generic{params: twoInputs, extensible: true, operands: operands, result: BOOL,
		define: func(_ Dialect, op *Op, t *Type) { op.Eval = chain(operands, t, test) }}
}

func defineNe(_ Dialect, op *Op, t *Type) {
	op.Eval = chain(equatable, t, func(t *Type, a, b Value) bool { return !equal(t, a, b) })
}

func chain(operands family, t *Type, test func(t *Type, a, b Value) bool) evaluator {
	eval := total(func(args []Value) Value {
		for i := range len(args) - 1 {
			if !test(t, args[i], args[i+1]) {
				return BoolOf(false)
			}
		}
		return BoolOf(true)
	})
	switch {
	case t.Kind == Instance:
		return undefined("a comparison of interfaces")
	case operands == ordered:
		return ifOrdered(t, eval)
	}
	return eval
}

// ifOrdered returns eval, unless it would have to know where values lie in memory.
func ifOrdered(t *Type, eval evaluator) evaluator {
	if t.Kind == Pointer {
		return undefined("the order of two pointers")
	}
	return eval
}
