package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

var narrowOverflow = &Rule{"narrow-overflow", Warning, "Nested 8- or 16-bit arithmetic overflows, so that the result depends on the compiler"}

var (
	// wrapping operations give the same low bits at any width, and telling ones do not.
	wrapping = []string{"ADD", "SUB", "MUL", "NEG"}
	telling  = []string{"DIV", "MOD", "GT", "GE", "LT", "LE", "EQ", "NE", "MIN", "MAX", "LIMIT", "ABS"}
)

func isNarrow(t *value.Type) bool { return t.IsInteger() && t.Width < 32 }

// mayOverflow reports whether e is 8- or 16-bit arithmetic. A wire is not, since it is stored.
func mayOverflow(e typed.Expr) bool {
	apply, ok := e.(*typed.Apply)
	return ok && isNarrow(e.Type()) && slices.Contains(wrapping, apply.Op.Name) && isNarrow(apply.Args[0].Type())
}

// widens reports whether an operation converts to a number that could hold more than its operand.
func widens(op *value.Op) bool {
	from, to := op.Params[0], op.Result
	return len(op.Params) == 1 && strings.Contains(op.Name, "_TO_") && !strings.Contains(op.Name, "BCD") && (to.Kind == value.Float || to.IsInteger() && to.Width > from.Width)
}

// askOverflows asks, of each operation that could tell, whether a wider operand would change its result.
func (in *instrumenter) askOverflows(body *typed.POU) {
	known := spansOf(body)
	overflows := func(e typed.Expr) bool { return !known.fits(e) }
	visit(body, func(e typed.Expr, pos diag.Pos) {
		apply, ok := e.(*typed.Apply)
		if !ok || !slices.ContainsFunc(apply.Args, overflows) || !slices.Contains(telling, apply.Op.Name) && !widens(apply.Op) {
			return
		}
		operand := apply.Args[slices.IndexFunc(apply.Args, overflows)]
		inner, whole, t := spelled(operand), spelled(apply), operand.Type().Base()
		q := in.ask(narrowOverflow, body, pos, "whether %s overflows %s", inner, t)
		if hasCall(apply) {
			q.obstacle = "the expression has a call in it"
			return
		}
		q.message = func(evidence []value.Value) string {
			return fmt.Sprintf("%s overflows within %s: it is %s if each step wraps, but %s in the 32 bits in which CODESYS and matiec compute operators",
				whole, t, evidence[0], evidence[1])
		}
		last := &apply.Args[len(apply.Args)-1]
		f, call := in.passing(pos, *last, in.copied(apply), in.widened(apply))
		var check typed.Stmt
		q.probe, check = in.probe(pos, in.function("NE", f.params[1], f.params[2]), f.params[1], f.params[2])
		f.Stmts = append(f.Stmts, check)
		in.replace(last, call)
	})
}

func hasCall(e typed.Expr) bool {
	_, found := e.(*typed.Call)
	typed.Operands(e, func(operand typed.Expr) { found = found || hasCall(operand) })
	return found
}

// copied is an expression whose operations no probe will be put into.
func (in *instrumenter) copied(e typed.Expr) typed.Expr {
	apply, ok := e.(*typed.Apply)
	if !ok {
		return e
	}
	twin := new(*apply)
	twin.Args = nil
	for _, arg := range apply.Args {
		twin.Args = append(twin.Args, in.copied(arg))
	}
	return in.unfailing(twin)
}

// unfailing keeps a division from ending the scan before its own probe is seen.
func (in *instrumenter) unfailing(e typed.Expr) typed.Expr {
	if division := e.(*typed.Apply); division.Op.Name == "DIV" && division.Op.MayFault {
		divisor, t := division.Args[1], division.Op.Params[1].Base()
		isZero := in.function("EQ", divisor, &typed.Const{Value: value.IntOf(t, 0)})
		division.Args[1] = in.function("SEL", isZero, divisor, &typed.Const{Value: value.IntOf(t, 1)})
	}
	return e
}

// widened computes an operation, and the arithmetic directly below it, in 32 bits. The result has the operation's own type.
func (in *instrumenter) widened(apply *typed.Apply) typed.Expr {
	var wide func(e typed.Expr, root bool) typed.Expr
	wide = func(e typed.Expr, root bool) typed.Expr {
		if !root && !mayOverflow(e) {
			return in.function("TO_DINT", in.copied(e))
		}
		var args []typed.Expr
		for _, arg := range e.(*typed.Apply).Args {
			args = append(args, wide(arg, false))
		}
		if widens(e.(*typed.Apply).Op) {
			return args[0]
		}
		return in.unfailing(in.function(e.(*typed.Apply).Op.Name, args...))
	}
	return in.function("TO_"+apply.Type().Base().Name, wide(apply, true))
}
