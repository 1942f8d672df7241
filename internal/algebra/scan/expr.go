package scan

import (
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

func (x *execution[V, P]) value(e typed.Expr) V {
	v := x.evaluate(e)
	if x.sees != nil {
		x.sees(e, v)
	}
	return v
}

// evaluate takes operands left to right.
func (x *execution[V, P]) evaluate(e typed.Expr) V {
	switch e := e.(type) {
	case *typed.Const:
		return x.m.Constant(e.Value)
	case *typed.Bit:
		return x.m.Apply(e.Get, x.value(e.X))
	case *typed.AddressOf:
		return x.m.Address(x.place(e.X), e.Pointer)
	case *typed.Apply:
		if e.Lazy {
			return x.lazy(e)
		}
		return x.apply(e.Op, x.values(e.Args))
	case *typed.Call:
		return x.call(e).Result()
	case *typed.Formal:
		return x.formal(e)
	case *typed.Returned:
		return x.returned
	case *typed.Selected:
		return x.selected
	case *typed.Pin:
		return x.pin(e)
	case *typed.Tap:
		return x.tap(e.From)
	}
	return x.m.Load(x.place(e))
}

func (x *execution[V, P]) values(list []typed.Expr) []V {
	values := make([]V, len(list))
	for i, e := range list {
		values[i] = x.value(e)
	}
	return values
}

func (x *execution[V, P]) apply(op *value.Op, args []V) V {
	if op.Fold == nil {
		return x.m.Apply(op, args...)
	}
	result := args[0]
	for _, next := range args[1:] {
		result = x.m.Apply(op.Fold, result, next)
	}
	return result
}

// lazy skips the operands that cannot decide the result, where skipping can be told.
func (x *execution[V, P]) lazy(e *typed.Apply) V {
	args := []V{x.value(e.Args[0])}
	for i, operand := range e.Args[1:] {
		if typed.Inert(operand) {
			args = append(args, x.value(operand))
			continue
		}
		skipped := x.m.Temporary(operand.Type(), x.m.Default(operand.Type()))
		x.selected = args[0]
		x.when(x.value(x.program.Decides(e, i+1)), func() { x.m.Store(skipped, x.value(operand)) })
		args = append(args, x.m.Load(skipped))
	}
	return x.apply(e.Op, args)
}

// place finds the storage that e names. Any other value is put in a temporary.
func (x *execution[V, P]) place(e typed.Expr) P {
	switch e := e.(type) {
	case *typed.Ref:
		return x.m.Variable(e.Var)
	case *typed.This:
		return x.m.This(e)
	case *typed.Field:
		return x.m.Field(x.place(e.X), e)
	case *typed.Index:
		if e.X.Type().Kind == value.Pointer {
			return x.m.Target(x.value(e.X), x.value(e.At))
		}
		return x.m.Element(x.place(e.X), e.X.Type(), x.value(e.At))
	case *typed.Deref:
		return x.m.Target(x.value(e.X))
	}
	return x.m.Temporary(e.Type(), x.value(e))
}

// assign writes a place, a bit of one, or a property.
func (x *execution[V, P]) assign(target typed.Expr, v V) {
	switch target := target.(type) {
	case *typed.Bit:
		word := x.place(target.X)
		x.m.Store(word, x.m.Apply(target.Set, x.m.Load(word), v))
	case *typed.Call:
		arg := Argument[V, P]{Arg: typed.Arg{Param: target.Callee.Result}, Value: v}
		x.m.Invoke(target, x.place(target.Self), []Argument[V, P]{arg})
	default:
		x.m.Store(x.place(target), v)
	}
	if x.sees != nil {
		x.sees(target, v)
	}
}
