package resolve

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/il"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// input is an input operator on an instance, or S or R on a BOOL.
func (l *lowering) input(word string, target typed.Expr) {
	if (word == "S" || word == "R") && target.Type().Kind == value.Bool {
		l.when(l.truth(false), func() {
			l.emit(&typed.Assign{Origin: l.origin(), Target: l.writable(target, l.pos), Value: &typed.Const{Value: value.BoolOf(word == "S")}})
		})
		return
	}
	l.emit(&typed.Eval{Origin: l.origin(), X: l.withResult(l.instanceCallee(target, l.pos), word, nil)})
}

// function is an informal call, whose first argument is the current result.
func (l *lowering) function(in il.Instruction) {
	l.returned(l.withResult(l.callee(&st.Ident{Pos: in.Pos, Name: in.Word}), "", in.Operands))
}

// withResult calls with the current result for the named input, or for the first.
func (l *lowering) withResult(c callee, name string, operands []st.Expr) typed.Expr {
	result := l.current()
	actuals := []actual{{pos: l.pos, name: name, resolve: func(*value.Type) typed.Expr { return result }}}
	for _, operand := range operands {
		actuals = append(actuals, l.actual(st.Arg{Pos: l.pos, Value: operand}))
	}
	x := l.invocation(c, actuals, nil, l.pos)
	switch x := x.(type) {
	case *typed.AddressOf:
		return l.refuse("the current result has no address")
	case *typed.Call:
		if len(x.Args) > 0 && (x.Args[0].ByPlace || x.Args[0].Param.Type.Kind == value.Reference) {
			return l.refuse("the current result is no variable")
		}
	}
	return x
}

func (l *lowering) formalFunction(in il.Instruction) {
	l.returned(l.formalCall(&st.Ident{Pos: in.Pos, Name: in.Word}, in.Args))
}

func (l *lowering) returned(x typed.Expr) {
	if x.Type() == nil {
		x = l.refuse("this is no function with a result")
	}
	l.result = l.keep(x)
}

// block is the call that CAL makes.
func (l *lowering) block(in il.Instruction) {
	x := l.formalCall(l.operand(in), in.Args)
	if x.Type() != nil {
		l.refuse("%s needs an instance of a function block", in.Word)
	}
	l.emit(&typed.Eval{Origin: l.origin(), X: x})
	// The standard leaves the current result undefined, and matiec keeps it.
	if l.dialect != value.OpenPLC {
		l.result = nil
	}
}

func (l *lowering) formalCall(callee st.Expr, args []il.Arg) typed.Expr {
	call := &st.Call{Pos: l.pos, Callee: callee}
	guarded := slices.ContainsFunc(args, func(arg il.Arg) bool { return upper(arg.Name) == "EN" })
	for _, arg := range args {
		if arg.Deferred != nil {
			if guarded || !onlyComputes(arg.Deferred) {
				l.refuse("it is not certain when the instructions for %s run", arg.Name)
			}
			// The argument reaches the call as a constant variable that no user can name.
			result := l.deferred(arg.Deferred)
			kept := l.temporary(result.Type())
			l.emit(&typed.Assign{Origin: l.origin(), Target: kept, Value: result})
			l.locals[l.pou][kept.Var.Name], arg.Value = kept.Var, &st.Ident{Pos: arg.Pos, Name: kept.Var.Name}
			kept.Var.Constant = true
			defer func() { kept.Var.Constant = false }()
		}
		call.Args = append(call.Args, arg.Arg)
	}
	return l.call(call, nil)
}

func onlyComputes(list []il.Instruction) bool {
	return !slices.ContainsFunc(list, func(in il.Instruction) bool {
		_, combines := ilOperators[upper(in.Word)]
		return in.Formal || !onlyComputes(in.Deferred) || !combines && !slices.Contains([]string{"LD", "LDN", "NOT"}, upper(in.Word))
	})
}
