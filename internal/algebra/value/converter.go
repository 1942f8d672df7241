package value

import (
	"fmt"
	"strings"
)

// converter returns the conversion function with this upper-case name, or nil.
func (d Dialect) converter(name string) *Function {
	source, target, ok := strings.Cut("_"+name, "_TO_")
	if !ok {
		return nil
	}
	source = strings.TrimPrefix(source, "_")
	if strings.HasSuffix(source, "BCD") || strings.HasPrefix(target, "BCD") {
		return d.bcdConverter(name, source, target)
	}
	from, to := d.Elementary(source), d.Elementary(target)
	if to == nil || from == nil && source != "" && source != "ANY" {
		return nil
	}
	return d.unaryFunction(name, func(arg, _ *Type) *Op {
		switch {
		case from != nil && !(from.isString() && arg.Kind == from.Kind):
			return d.conversion(from, to)
		case arg.Kind == Unknown:
			return unknownOp("TO_"+to.Name, []*Type{arg}, to)
		case arg.Kind == AnyInt:
			// DINT would not hold the number in TO_DWORD(16#FFFFFFFF).
			return d.conversion(LINT, to)
		case arg.Carrier().isElementary():
			return d.conversion(defaultType(arg.Carrier()), to)
		}
		return nil
	})
}

// unaryFunction returns a function of IN. pick returns nil for an argument that it cannot take.
func (d Dialect) unaryFunction(name string, pick func(arg, want *Type) *Op) *Function {
	return &Function{Name: name, dialect: d, params: oneInput, bind: func(args []*Type, want *Type) (*Op, error) {
		if op := pick(args[0], want); op != nil {
			return op, nil
		}
		return nil, fmt.Errorf("%s is not defined on %s", name, args[0])
	}}
}

// truncation returns TRUNC or TRUNC_INT. With no fixed result, the context chooses one.
func (d Dialect) truncation(name string, fixed *Type) *Function {
	return d.unaryFunction(name, func(arg, want *Type) *Op {
		result := fixed
		switch {
		case fixed != nil:
		case want == nil:
			result = AnyIntType
		case want.Kind == Signed || want.Kind == Unsigned:
			result = want
		default:
			result = DINT
		}
		if arg.Kind == Unknown {
			return unknownOp(name, []*Type{arg}, result)
		}
		from := reals.promote(d, defaultType(arg.Base()))
		if !from.isReal() {
			return nil
		}
		return newOp(name, []*Type{from}, result, unary(func(v Value) Value { return IntOf(result, truncate(v.Real())) }))
	})
}
