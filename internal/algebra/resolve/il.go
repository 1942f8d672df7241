package resolve

import (
	"fmt"
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/il"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// An ilOperator combines the current result with an operand, which it may negate first.
type ilOperator struct {
	function string
	negates  bool
}

var ilOperators = map[string]ilOperator{
	"AND": {"AND", false}, "&": {"AND", false}, "OR": {"OR", false}, "XOR": {"XOR", false},
	"ANDN": {"AND", true}, "&N": {"AND", true}, "ORN": {"OR", true}, "XORN": {"XOR", true},
	"ADD": {"ADD", false}, "SUB": {"SUB", false}, "MUL": {"MUL", false}, "DIV": {"DIV", false}, "MOD": {"MOD", false},
	"GT": {"GT", false}, "GE": {"GE", false}, "EQ": {"EQ", false}, "NE": {"NE", false}, "LE": {"LE", false}, "LT": {"LT", false},
}

// inputOperators set the input of their name, and call the block.
var inputOperators = []string{"S", "R", "S1", "R1", "CLK", "CU", "CD", "PV", "IN", "PT"}

// A lowering turns IL into statements. Any diagnostic, even a warning, refuses the whole body.
type lowering struct {
	*scope
	list []il.Instruction
	code []typed.Stmt
	pos  diag.Pos
	// result is the current result, or nil where there is none. Later instructions do not change its value: it is made
	// of constants and of variables of the lowering's own.
	result typed.Expr
	labels map[string]*ilLabel
	// ended says that the last instruction never leads to the next, and nested counts the open parentheses.
	ended        bool
	nested, kept int
}

func (s *scope) instructions(list []il.Instruction) []typed.Stmt {
	l, known := &lowering{scope: s, list: list}, len(s.Items)
	l.findLabels()
	for _, in := range list {
		if len(s.Items) > known {
			return nil
		}
		l.instruction(in)
	}
	typed.Walk(l.code, func(stmt typed.Stmt) { l.pos = stmt.Syntax().Position() }, l.requireDefined)
	return l.code
}

func (l *lowering) requireDefined(e typed.Expr) {
	if ref, ok := e.(*typed.Ref); ok && ref.Var.Undefined {
		l.refuse("%s is not declared", ref.Var.Name)
	}
	typed.Operands(e, l.requireDefined)
	if call, ok := e.(*typed.Call); ok && call.Callee == nil || e.Type() != nil && e.Type().Kind == value.Unknown {
		l.refuse("this uses something that is not defined")
	}
}

func (l *lowering) refuse(format string, args ...any) typed.Expr {
	return l.fail(l.pos, format, args...)
}

func (l *lowering) origin() typed.Origin {
	return typed.Origin{Stmt: &st.Eval{Pos: l.pos, X: &st.Ident{Pos: l.pos}}}
}

func (l *lowering) emit(s typed.Stmt) { l.code = append(l.code, s) }

func (l *lowering) instruction(in il.Instruction) {
	l.pos = in.Pos
	word := upper(in.Word)
	operator, combines := ilOperators[word]
	verb, condition := conditional(word)
	switch {
	case in.Label != "":
		l.arrive(l.labels[upper(in.Label)])
	case verb != "":
		l.control(in, verb, condition)
	case in.Formal && in.Operands == nil:
		l.formalFunction(in)
	case in.Formal, in.Deferred != nil && (!combines || in.Operands != nil):
		l.refuse("%s takes no parenthesis here", in.Word)
	case in.Deferred != nil:
		left := l.current()
		right := l.deferred(in.Deferred)
		l.combine(operator, left, right)
	case combines && len(in.Operands) == 1:
		left := l.current()
		l.combine(operator, left, l.expr(in.Operands[0], left.Type()))
	case word == "LD" || word == "LDN":
		l.result = l.keep(l.negated(word == "LDN", l.expr(l.operand(in), nil)))
	case word == "ST" || word == "STN":
		target := l.writable(l.expr(l.operand(in), nil), l.pos)
		l.emit(&typed.Assign{Origin: l.origin(), Target: target, Value: l.convert(l.negated(word == "STN", l.current()), target.Type(), l.pos)})
	case word == "NOT" && in.Operands == nil:
		l.result = l.keep(l.negated(true, l.current()))
	case slices.Contains(inputOperators, word):
		l.input(word, l.expr(l.operand(in), nil))
	default:
		l.function(in)
	}
}

func (l *lowering) operand(in il.Instruction) st.Expr {
	if len(in.Operands) != 1 {
		l.refuse("%s takes one operand", in.Word)
		return &st.Literal{Text: "0"}
	}
	return in.Operands[0]
}

func (l *lowering) current() typed.Expr {
	if l.result == nil {
		return l.refuse("there is no certain current result here")
	}
	return l.result
}

// truth is the current result as a condition.
func (l *lowering) truth(negate bool) typed.Expr {
	if l.result = l.current(); l.result.Type().IsUntyped() {
		l.result = l.keep(l.condition(l.result, l.pos))
	} else if t := l.result.Type(); t.Kind != value.Bool && t.Kind != value.Unknown {
		return l.refuse("the current result is %s, not BOOL", t)
	}
	return l.negated(negate, l.result)
}

func (l *lowering) negated(negate bool, x typed.Expr) typed.Expr {
	if !negate {
		return x
	}
	return l.apply("NOT", []typed.Expr{x}, nil, l.pos)
}

// keep evaluates x now. What is computed from bare numbers gets its type where it is used, so only its typed parts are.
func (l *lowering) keep(x typed.Expr) typed.Expr {
	switch e := x.(type) {
	case *typed.Const:
		return x
	case *typed.Apply:
		if e.Type().IsUntyped() {
			for i, arg := range e.Args {
				e.Args[i] = l.keep(arg)
			}
			return x
		}
	}
	kept := l.temporary(x.Type())
	l.emit(&typed.Assign{Origin: l.origin(), Target: kept, Value: x})
	return kept
}

func (l *lowering) temporary(t *value.Type) *typed.Ref {
	if t.IsUntyped() || typed.Contains(t, func(t *value.Type) bool { return t.Kind == value.Instance || t.Kind == value.Array && t.Range.Open }) {
		l.refuse("the current result cannot be of type %s", t)
	}
	l.kept++
	name := fmt.Sprint("#IL", l.kept)
	return &typed.Ref{Var: &typed.Var{Name: name, Key: upper(l.pou.Path() + ":" + name), Owner: l.pou, Section: st.Temp, Lifetime: typed.PerCall, Type: t}}
}

func (l *lowering) combine(operator ilOperator, left, right typed.Expr) {
	if operator.function == "MOD" && l.dialect == value.OpenPLC {
		// For this operator matiec writes C's remainder, without the test for zero that its function has.
		right = l.keep(right)
		if divisor, constant := typed.Fold(right); !constant || divisor.Int() == 0 {
			l.emit(&typed.Eval{Origin: l.origin(), X: l.defaulted(l.apply("DIV", []typed.Expr{left, right}, nil, l.pos), l.pos)})
		}
	}
	l.result = l.keep(l.apply(operator.function, []typed.Expr{left, l.negated(operator.negates, right)}, nil, l.pos))
}

// deferred gives the result of what stands in parentheses, which starts with none.
func (l *lowering) deferred(list []il.Instruction) typed.Expr {
	outer, pos := l.result, l.pos
	l.result = nil
	l.nested++
	for _, in := range list {
		l.instruction(in)
	}
	inner := l.current()
	l.nested--
	l.result, l.pos = outer, pos
	return inner
}

// when runs what emits emits if cond holds, or always if that is nil.
func (l *lowering) when(cond typed.Expr, emits func()) {
	start, origin := len(l.code), l.origin()
	if emits(); cond != nil {
		arm := typed.IfArm{Cond: cond, Body: slices.Clone(l.code[start:])}
		l.code = append(l.code[:start], &typed.If{Origin: l.compound(origin.Stmt), Arms: []typed.IfArm{arm}})
	}
}
