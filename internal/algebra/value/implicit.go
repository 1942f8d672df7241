package value

import "fmt"

// Implicit returns the conversion that an assignment or an argument makes. It is nil when the
// value stays as it is. lossy says that some values do not survive it.
func (d Dialect) Implicit(from, to *Type) (op *Op, lossy bool, err error) {
	switch {
	case from.Kind == Unknown && to.Kind == Unknown, fits(from, to):
		return nil, false, nil
	case from.Kind == Unknown || to.Kind == Unknown:
		return opaqueCast(from, to, "a conversion of a type that is not defined"), false, nil
	case to.isSubrange():
		return d.toSubrange(from, to)
	}
	from = from.Base()
	switch {
	case Same(from, to):
		return nil, false, nil
	case d.canSettle(from, to):
		return d.settling(from, to), false, nil
	case from.isString() && from.Kind == to.Kind:
		return cutOp(from, to), true, nil
	case from.Kind == Instance && to.Kind == Instance:
		return opaqueCast(from, to, "a conversion between function block types"), false, nil
	case from.isElementary() && to.isElementary() && !from.IsUntyped() && !to.IsUntyped():
		if allowed, lossy := d.converts(from, to); allowed {
			return d.conversion(from, to), lossy, nil
		}
		return nil, false, fmt.Errorf("%s does not convert to %s by itself; use %s_TO_%s", from, to, from.Name, to.Name)
	case d == Codesys:
		if op, lossy := codesysCast(from, to); op != nil {
			return op, lossy, nil
		}
	}
	return nil, false, fmt.Errorf("%s does not convert to %s", from, to)
}

// fits reports whether every value of type from is already one of type to.
func fits(from, to *Type) bool {
	if from.isString() && from.Kind == to.Kind {
		return from.Width <= to.Width
	}
	for from.Kind == Array && to.Kind == Array {
		if *from.Range != *to.Range && !from.Range.Open && !to.Range.Open {
			return false
		}
		from, to = from.Elem, to.Elem
	}
	return Same(from, to)
}

// converts judges the conversion between two different elementary types.
func (d Dialect) converts(from, to *Type) (allowed, lossy bool) {
	switch {
	case from.IsInteger() && to.IsInteger() && from.Width > to.Width, from == LREAL && to == REAL, from == LTIME && to == TIME:
		return d == Codesys, true
	case from.IsInteger() && to.IsInteger():
		widens := from.Kind == to.Kind || from.Kind == Unsigned && to.Kind == Signed && from.Width < to.Width
		return true, !widens
	case from.IsInteger() && to.isReal():
		return true, from.Width >= to.Width
	}
	return from == REAL && to == LREAL || from == TIME && to == LTIME, false
}

// codesysCast returns a conversion of an enum or pointer that only CODESYS makes, or nil.
func codesysCast(from, to *Type) (op *Op, lossy bool) {
	isAddress := func(t *Type) bool { return t.IsInteger() && !t.IsSigned() && t.Width >= 32 }
	params := []*Type{from}
	switch source, target := from.Carrier(), to.Carrier(); {
	case source.IsInteger() && (target.IsInteger() || target.isReal()):
		_, lossy = Codesys.converts(source, target)
		return namelessOp("cast", params, to, unary(func(v Value) Value { return convertNumber(v, to) })), lossy
	case from.Kind == Pointer && to.Kind == Pointer:
		return namelessOp("cast", params, to, func(args []Value) (Value, error) {
			if args[0].Ref != nil {
				return Value{}, Undefined("a pointer is given another target type")
			}
			return Value{Type: to, Bits: args[0].Bits}, nil
		}), false
	case from.Kind == Pointer && isAddress(to), isAddress(from) && to.Kind == Pointer:
		return opaqueCast(from, to, "an address is used as a number"), false
	}
	return nil, false
}

func opaqueCast(from, to *Type, why string) *Op {
	op := namelessOp("cast", []*Type{from}, to, undefined(why))
	if to.isString() {
		op.keyLimit()
	}
	return op
}

// settling is Settle as an Op, for a bare number that is not a constant.
func (d Dialect) settling(from, to *Type) *Op {
	return namelessOp("settle", []*Type{from}, to, func(args []Value) (Value, error) {
		v, err := d.Settle(args[0], to)
		if err != nil {
			return Value{}, Undefined(err.Error())
		}
		return v, nil
	})
}

func cutOp(from, to *Type) *Op {
	op := namelessOp("cut", []*Type{from}, to, unary(func(v Value) Value { return textOf(to, []rune(v.Text)) }))
	op.keyLimit()
	return op
}

// toSubrange converts to the base of the subrange, then confines the value to it.
func (d Dialect) toSubrange(from, to *Type) (*Op, bool, error) {
	first, lossy, err := d.Implicit(from, to.Base())
	if err != nil {
		return nil, false, err
	}
	op := namelessOp("confine", []*Type{from.Base()}, to, func(args []Value) (Value, error) {
		if first == nil {
			return d.confine(args[0], to)
		}
		v, err := first.Eval(args)
		if err != nil {
			return Value{}, err
		}
		return d.confine(v, to)
	})
	op.MayFault = d == IEC
	return op, lossy, nil
}

// confine faults on a value outside the subrange. matiec and CODESYS store it unchecked.
func (d Dialect) confine(v Value, to *Type) (Value, error) {
	if d == IEC && !to.contains(v) {
		return Value{}, Fault(fmt.Sprintf("%s is out of the range of %s", v, to))
	}
	return IntOf(to, v.Int()), nil
}
