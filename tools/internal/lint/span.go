package lint

import (
	"math"
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/footprint"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A span holds every value that an integer can have. It settles the plainest questions even where the prover cannot go.
type span struct{ low, high float64 }

var anything = span{math.Inf(-1), math.Inf(1)}

func (s span) within(outer span) bool { return outer.low <= s.low && s.high <= outer.high }

// spanOfType leaves out 64 bits, so that the ends of a span are exact.
func spanOfType(t *value.Type) span {
	switch size := math.Exp2(float64(t.Width)); {
	case !t.IsInteger() || t.Width > 32:
		return anything
	case t.Kind == value.Signed:
		return span{-size / 2, size/2 - 1}
	default:
		return span{0, size - 1}
	}
}

// spans has those of the counters of FOR loops, where a body reads them.
type spans map[typed.Expr]span

func spansOf(body *typed.POU) spans {
	known := spans{}
	typed.Walk(body.Stmts, func(s typed.Stmt) {
		loop, ok := s.(*typed.Loop)
		if !ok || loop.Start == nil {
			return
		}
		counter, plain := loop.Start.Target.(*typed.Ref)
		test, compares := loop.Before.(*typed.Apply)
		if written, _ := s.Syntax().(*st.For); !plain || !compares || test.Op.Name != "GT" || written == nil || written.By != nil || footprint.OfStmts(loop.Body...).Changes(counter.Var) {
			return
		}
		// A counter that reaches the top of its type wraps.
		limits := span{known.of(loop.Start.Value).low, known.of(test.Args[1]).high}
		if whole := spanOfType(counter.Type()); whole == anything || limits.high >= whole.high || counter.Var.Alias != typed.Confined {
			return
		}
		visit(&typed.POU{Stmts: loop.Body}, func(e typed.Expr, _ diag.Pos) {
			if ref, ok := e.(*typed.Ref); ok && ref.Var == counter.Var {
				known[e] = limits
			}
		})
	}, func(typed.Expr) {})
	return known
}

func (known spans) of(e typed.Expr) span {
	whole := spanOfType(e.Type())
	if s := known.unwrapped(e); whole != anything && s.within(whole) {
		return s
	}
	return whole
}

// unwrapped is the span that e would have if its last operation did not wrap.
func (known spans) unwrapped(e typed.Expr) span {
	if v, fixed := constant(e); fixed && v.Type.IsInteger() {
		return span{v.Real(), v.Real()}
	} else if s, ok := known[e]; ok {
		return s
	}
	apply, ok := e.(*typed.Apply)
	if !ok || len(apply.Args) > 2 || slices.ContainsFunc(apply.Args, func(arg typed.Expr) bool { return spanOfType(arg.Type()) == anything }) {
		return anything
	}
	a, b := known.of(apply.Args[0]), known.of(apply.Args[len(apply.Args)-1])
	switch name := apply.Op.Name; {
	case name == "ADD":
		return span{a.low + b.low, a.high + b.high}
	case name == "SUB":
		return span{a.low - b.high, a.high - b.low}
	case name == "MUL":
		corners := []float64{a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high}
		return span{slices.Min(corners), slices.Max(corners)}
	case name == "MOD" && a.low >= 0 && b.low > 0:
		return span{0, b.high - 1}
	case name == "AND" && b.low >= 0:
		return span{0, b.high}
	case name == apply.Op.Params[0].Name+"_TO_"+apply.Op.Result.Name:
		return a
	}
	return anything
}

// fits reports whether no step of some narrow arithmetic wraps.
func (known spans) fits(e typed.Expr) bool {
	return !mayOverflow(e) || known.unwrapped(e).within(spanOfType(e.Type())) && !slices.ContainsFunc(e.(*typed.Apply).Args, func(arg typed.Expr) bool { return !known.fits(arg) })
}
