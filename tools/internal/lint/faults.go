package lint

import (
	"fmt"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

var (
	divisionByZero  = &Rule{"division-by-zero", Error, "A divisor can be zero, which stops the program"}
	indexOutOfRange = &Rule{"index-out-of-range", Error, "An index can be outside the bounds of its array"}
)

// askDivisions asks of each division whether it can fault.
func (in *instrumenter) askDivisions(body *typed.POU) {
	known := spansOf(body)
	visit(body, func(e typed.Expr, pos diag.Pos) {
		division, ok := e.(*typed.Apply)
		if !ok || division.Op.Name != "DIV" || !typed.MayFault(e) {
			return
		}
		if v, fixed := constant(division.Args[1]); fixed && typed.NonZero(v) || known.of(division.Args[1]).low > 0 {
			return
		}
		divisor, t := "the divisor "+spelled(division.Args[1]), division.Op.Params[1].Base()
		q := in.ask(divisionByZero, body, pos, "whether %s can be zero", divisor)
		q.message = func([]value.Value) string { return divisor + " can be zero" }
		zero := &typed.Const{Value: value.IntOf(t, 0)}
		in.intercept(q, &division.Args[1], value.IntOf(t, 1), func(x typed.Expr) typed.Expr { return in.function("EQ", x, zero) })
	})
}

// askIndices asks of each element of an array whether its index can be out of range.
func (in *instrumenter) askIndices(body *typed.POU) {
	known := spansOf(body)
	visit(body, func(e typed.Expr, pos diag.Pos) {
		element, ok := e.(*typed.Index)
		if !ok || element.X.Type().Kind != value.Array || !typed.MayFault(e) {
			return
		}
		name, r, t := spelled(e), element.X.Type().Range, element.At.Type().Base()
		if !r.Open && known.of(element.At).within(span{float64(r.Low), float64(r.High)}) {
			return
		}
		q := in.ask(indexOutOfRange, body, pos, "whether the index in %s can be out of range", name)
		if r.Open || t.Kind == value.Unknown {
			q.obstacle = "its bounds or its type are not known"
			return
		}
		q.message = func(evidence []value.Value) string {
			return fmt.Sprintf("the index in %s can be %s, outside %d..%d", name, evidence[0], r.Low, r.High)
		}
		in.intercept(q, &element.At, value.IntOf(t, r.Low), func(x typed.Expr) typed.Expr {
			wide := in.number(x)
			low := r.Low
			if t.Kind == value.Unsigned || t.Kind == value.Bits {
				// The upper half of a 64-bit type has become negative.
				low = max(low, 0)
			}
			bound := func(n int64) typed.Expr { return &typed.Const{Value: value.IntOf(value.LINT, n)} }
			return in.or(in.function("LT", wide, bound(low)), in.function("GT", wide, bound(r.High)))
		})
	})
}

// number is an integer or the value of an enum, as a LINT.
func (in *instrumenter) number(x typed.Expr) typed.Expr {
	if x.Type().Kind == value.Enum {
		op, _, _ := value.Codesys.Implicit(x.Type(), value.LINT)
		return applied(op, x)
	}
	return in.function("TO_LINT", x)
}

// intercept has the probe of q set when an operand is bad. The scan then goes on with a harmless one, so that its end
// shows the probe.
func (in *instrumenter) intercept(q *question, operand *typed.Expr, harmless value.Value, bad func(typed.Expr) typed.Expr) {
	f, call := in.passing(q.pos, *operand)
	cond := bad(f.params[0])
	var check typed.Stmt
	q.probe, check = in.probe(q.pos, cond, f.params[0])
	mend := assignment(q.pos, &typed.Ref{Var: f.Result}, &typed.Const{Value: harmless})
	f.Stmts = append(f.Stmts, check, when(q.pos, cond, assignment(q.pos, in.faulted, truth(true)), mend))
	in.replace(operand, call)
}
