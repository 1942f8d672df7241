package value

import (
	"fmt"
	"slices"
	"strconv"
)

// A role says how a parameter gets its type.
type role int

const (
	// operand parameters share one type, the generic type.
	operand role = iota
	// flag is BOOL.
	flag
	// count is an integer of any type.
	count
	// factor is a number of any type.
	factor
)

type param struct {
	name string
	role role
}

// A generic describes an overloaded function.
type generic struct {
	params     []param
	extensible bool
	// folds says that a call with many operands is the left fold of calls with two.
	folds    bool
	operands family
	// result is nil for the generic type.
	result *Type
	// mixed, if set, may claim a call whose operands share no type, such as DT + TIME.
	mixed func(d Dialect, name string, args []*Type) *Op
	// define completes an Op that has its types, given the generic type.
	define func(d Dialect, op *Op, t *Type)
}

func (g *generic) function(d Dialect, name string) *Function {
	return &Function{Name: name, Extensible: g.extensible, dialect: d, params: g.params,
		bind: func(args []*Type, want *Type) (*Op, error) { return g.bind(d, name, args, want) }}
}

func (g *generic) role(i int) role { return g.params[min(i, len(g.params)-1)].role }

func (g *generic) bind(d Dialect, name string, args []*Type, want *Type) (*Op, error) {
	op, err := g.overload(d, name, args, want)
	if err == nil && g.folds && len(args) > 2 {
		pair := []*Type{op.Result, op.Params[len(args)-1]}
		if op.Result.Kind == Unknown {
			pair[1] = UnknownType
		}
		op.Fold, err = g.overload(d, name, pair, nil)
	}
	return op, err
}

func (g *generic) overload(d Dialect, name string, args []*Type, want *Type) (*Op, error) {
	params := slices.Clone(args)
	var operands []*Type
	for i, arg := range args {
		if g.role(i) == operand {
			operands = append(operands, arg)
		} else {
			params[i] = g.role(i).typeFor(arg)
		}
	}
	if g.operands == logical && slices.Contains(operands, BOOL) {
		operands = []*Type{BOOL}
	}
	if slices.ContainsFunc(operands, func(t *Type) bool { return t.Kind == Unknown }) {
		return g.unknown(name, params), nil
	}
	if g.mixed != nil {
		if op := g.mixed(d, name, args); op != nil {
			return op, nil
		}
	}
	t := g.genericType(d, name, operands, want)
	if t == nil {
		return nil, fmt.Errorf("%s is not defined on %s", name, join(operands, " and ", (*Type).String))
	}
	for i, arg := range args {
		if g.role(i) == operand && !(t.isString() && arg.Kind == t.Kind) {
			params[i] = t
		}
	}
	result := g.result
	if result == nil {
		result = t
	}
	op := newOp(name, params, result, nil)
	g.define(d, op, t)
	return op, nil
}

// typeFor returns the type of a parameter that is not an operand.
func (r role) typeFor(arg *Type) *Type {
	switch t := defaultType(arg.Carrier()); {
	case r == flag:
		return BOOL
	case t.IsInteger(), r == factor && t.isReal():
		return t
	case r == factor:
		return LREAL
	}
	return DINT
}

// genericType returns the type that the operands are brought to, or nil if the function has none.
func (g *generic) genericType(d Dialect, name string, operands []*Type, want *Type) *Type {
	if name == "MOVE" && operands[0].isSubrange() {
		// MOVE is an assignment, which checks no range that the value is known to be in.
		return operands[0]
	}
	t := d.commonType(operands, g.operands == logical)
	if t == nil {
		return nil
	}
	t = g.operands.promote(d, t)
	switch {
	case !g.operands.admits(d, t):
		return nil
	case !t.IsUntyped():
		return t
	case g.result != nil:
		return defaultType(t)
	case want == nil:
		return t
	case name == "DIV" && t.Kind == AnyInt && want.isReal():
		// 1 / 2 is 0, whatever it is assigned to.
	case d.canSettle(t, want) && g.operands.admits(d, want):
		return want
	}
	if g.operands == logical {
		return DWORD
	}
	return defaultType(t)
}

func (g *generic) unknown(name string, params []*Type) *Op {
	result := g.result
	if result == nil {
		result = UnknownType
	}
	op := unknownOp(name, params, result)
	op.MayFault = name == "DIV" || name == "MUX"
	return op
}

// unknownOp is a standard function on an operand whose type is not defined.
func unknownOp(name string, params []*Type, result *Type) *Op {
	key := name + "/" + strconv.Itoa(len(params)) + "(unknown)" + result.Key()
	return &Op{Name: name, Key: key, Params: params, Result: result,
		Eval: undefined(name + " of a value whose type is not defined")}
}
