package value

// timeOf returns ns as a time of type t, at the resolution and range of the dialect.
func (d Dialect) timeOf(t *Type, ns int64) Value {
	if d == Codesys && t != LTIME {
		// CODESYS keeps a time as a DWORD that counts its unit.
		ns = int64(uint32(ns/d.Unit(t))) * d.Unit(t)
	}
	return IntOf(t, ns)
}

// mixedSum returns an ADD or SUB whose first operand is a date, a time of day or a pointer, or nil.
func mixedSum(d Dialect, name string, args []*Type) *Op {
	first, rest := args[0], args[1:]
	switch {
	case (first == TOD || first == DT) && all(rest, func(t *Type) bool { return t == TIME }):
		return d.timeSum(name, args, first)
	case name == "SUB" && first.isTime() && first.Kind != Duration && rest[0] == first:
		return d.timeSum(name, args, TIME)
	case d == Codesys:
		return addressSum(name, args)
	}
	return nil
}

func (d Dialect) timeSum(name string, params []*Type, result *Type) *Op {
	if name == "SUB" {
		return newOp(name, params, result, d.arithmetic(result, subtract, subtract))
	}
	return newOp(name, params, result, d.arithmetic(result, add, add))
}

// addressSum returns an ADD or SUB on a pointer, or nil. Values have no addresses, so it has no result.
func addressSum(name string, args []*Type) *Op {
	eval := undefined("arithmetic on a pointer")
	switch first, rest := args[0], args[1:]; {
	case first.Kind == Pointer && all(rest, (*Type).IsInteger):
		offset := defaultType(Codesys.commonType(rest, false))
		params := []*Type{first}
		for range rest {
			params = append(params, offset)
		}
		return newOp(name, params, first, eval)
	case name == "SUB" && first.Kind == Pointer && rest[0].Kind == Pointer:
		return newOp(name, args, DWORD, eval)
	}
	return nil
}

// scaledTime returns a MUL or DIV of a duration by a number, or nil.
func scaledTime(d Dialect, name string, args []*Type) *Op {
	at, by := 0, 1
	if name == "MUL" && args[1].Kind == Duration && d != OpenPLC {
		at, by = 1, 0
	}
	t, number := args[at], defaultType(args[by].Base())
	if len(args) != 2 || t.Kind != Duration || !number.isNumber() {
		return nil
	}
	params := make([]*Type, 2)
	params[at], params[by] = t, number
	op := newOp(name, params, t, total(func(args []Value) Value {
		span, n := args[at], args[by]
		switch {
		case name == "MUL" && number.isReal():
			return d.timeOf(t, truncate(span.Real()*n.Real()))
		case name == "MUL":
			return d.timeOf(t, span.Int()*n.Int())
		case number.isReal():
			return d.timeOf(t, truncate(span.Real()/n.Real()))
		}
		return d.timeOf(t, span.Int()/n.saturated())
	}))
	if name == "DIV" {
		op.faultUnless(hasDivisor, divisionByZero)
	}
	return op
}
