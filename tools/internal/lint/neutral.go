package lint

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// The operations on which all dialects agree: for any type that they give one size, and for numbers.
var (
	agreed          = strings.Fields("AND OR XOR NOT GT GE LT LE EQ NE SEL MOVE MAX MIN")
	agreedOnNumbers = strings.Fields("ADD SUB MUL NEG ABS MOD EXPT SHL SHR ROL ROR SQRT LN LOG EXP SIN COS TAN ASIN ACOS ATAN")
	unnamedAgreed   = regexp.MustCompile(`^(bit|set bit|cast)\b`)
)

// alikeByText reports whether a body means the same in two dialects, given that its callees do. That is so if both
// make the same of it, and it uses nothing on which they differ. It needs no search, and so copes with any loop.
func alikeByText(a, b *typed.Program, x, y *typed.POU) bool {
	first, neutral := reading(a, x)
	second, alsoNeutral := reading(b, y)
	return neutral && alsoNeutral && first == second
}

// A reader writes down all that resolving a body has decided.
type reader struct {
	strings.Builder
	program *typed.Program
	neutral bool
	seen    map[*typed.Var]bool
}

func reading(program *typed.Program, body *typed.POU) (text string, neutral bool) {
	r := &reader{program: program, neutral: body.Chart == nil && !body.Opaque, seen: map[*typed.Var]bool{}}
	for _, v := range slices.Concat(body.Fields, body.Vars) {
		r.variable(v)
	}
	foreign := func(s typed.Stmt) {
		if _, ok := s.(*typed.Foreign); ok {
			r.WriteString("pragma\n")
		}
	}
	typed.Walk(body.Stmts, foreign, func(typed.Expr) {})
	if body.Diagram != nil {
		body.Diagram.Walk(foreign, func(typed.Expr) {})
		for _, node := range nodesOf(body.Diagram) {
			r.node(node)
		}
	}
	visit(body, r.expr)
	return r.String(), r.neutral
}

func (r *reader) variable(v *typed.Var) {
	if r.seen[v] {
		return
	}
	r.seen[v] = true
	r.neutral = r.neutral && (v.Address == "" || v.Alias != typed.Exposed) && (v.Detector == nil || v.Decl.Edge == "R_EDGE")
	inits := r.program.Initialisers(v)
	if len(inits) > 0 {
		fmt.Fprintln(r, v.Name, v.Type.Key())
	}
	(&visitor{f: r.expr, seen: map[typed.Expr]bool{}}).exprs(diag.Pos{}, inits...)
}

func (r *reader) node(node *typed.Node) {
	fmt.Fprintln(r, node.Element.ID, node.Role, node.Gate != nil)
	for _, out := range node.Outputs {
		r.detector(out.Detector)
		if out.Kind == typed.ENO && out.Readers > 0 {
			fmt.Fprintln(r, typed.Signals(node.X, r.program.Dialect))
		}
		r.neutral = r.neutral && !(node.EN != nil && out.Kind == typed.Result && out.Memory != nil)
	}
}

func (r *reader) detector(d *typed.Detector) {
	r.neutral = r.neutral && (d == nil || d.Block.Standard.Name == "R_TRIG")
}

func (r *reader) expr(e typed.Expr, _ diag.Pos) {
	if fmt.Fprintf(r, "%T ", e); e.Type() != nil {
		fmt.Fprint(r, e.Type().Key())
	}
	switch e := e.(type) {
	case *typed.Const:
		fmt.Fprint(r, e.Value.Key())
		r.neutral = r.neutral && (e.Value.Type != value.TIME || isPlainTime(e.Value))
	case *typed.Ref:
		fmt.Fprint(r, e.Var.Key)
		r.variable(e.Var)
	case *typed.Field:
		// The hidden fields of standard blocks, and the flags of steps, are each dialect's own.
		r.neutral = r.neutral && (e.Var == nil || e.Var.Owner == nil || e.Var.Owner.Standard == nil || e.Var.IsParameter())
	case *typed.Pin:
		r.detector(e.Detector)
	case *typed.Tap:
		fmt.Fprint(r, e.From.Node.Element.ID, e.From.Name, e.From.Feedback)
	case *typed.Formal:
		fmt.Fprint(r, typed.Signals(e.X, r.program.Dialect) && slices.ContainsFunc(e.Outputs, func(b typed.Binding) bool { return b.Param() == nil }))
	case *typed.Apply:
		fmt.Fprint(r, e.Op.Key, e.Lazy && !typed.Inert(e))
		r.neutral = r.neutral && isNeutralOperation(e)
	case *typed.Call:
		r.neutral = r.neutral && (e.Callee == nil || e.Callee.Standard == nil || isNeutralBlock(e))
	}
	r.WriteByte('\n')
}

// isPlainTime reports whether CODESYS can hold a duration.
func isPlainTime(v value.Value) bool {
	span := time.Duration(v.Int())
	return span >= 0 && span < 1<<32*time.Millisecond && span%time.Millisecond == 0
}

// constant sees through the pin of a block too.
func constant(e typed.Expr) (value.Value, bool) {
	if pin, ok := e.(*typed.Pin); ok && len(pin.Sources) == 1 && pin.Negated == nil && pin.Detector == nil {
		return constant(pin.Sources[0])
	}
	return typed.Fold(e)
}

func isNeutralOperation(e *typed.Apply) bool {
	op := e.Op
	all := func(test func(*value.Type) bool) bool {
		return !slices.ContainsFunc(append(slices.Clip(op.Params), op.Result), func(t *value.Type) bool { return !test(t) })
	}
	isNumber := func(t *value.Type) bool {
		return t.Kind == value.Bool || t.Kind == value.Float || t.IsInteger() && t.Range == nil
	}
	last, fixed := constant(e.Args[len(e.Args)-1])
	switch {
	case slices.Contains(agreed, op.Name), e.Implicit && !all(func(t *value.Type) bool { return t.Kind != value.Unknown }) && op.Result.Range == nil:
		return true
	case !all(isNumber):
		return false
	case op.Name == "DIV":
		return op.Result.Kind != value.Float || fixed && typed.NonZero(last)
	case op.Name == "LIMIT":
		low, bounded := constant(e.Args[0])
		return fixed && bounded && op.Result.IsInteger() && op.Result.Width < 64 && low.Real() <= last.Real()
	case op.Name == op.Params[0].Name+"_TO_"+op.Result.Name:
		return op.Params[0].Kind != value.Float || op.Result.Kind == value.Float
	}
	return slices.Contains(agreedOnNumbers, op.Name) || op.Name == "" && unnamedAgreed.MatchString(op.Key)
}

func isNeutralBlock(call *typed.Call) bool {
	switch call.Callee.Standard.Name {
	case "SR", "RS", "R_TRIG":
		return true
	case "TON", "TOF", "TP":
		return slices.ContainsFunc(call.Args, func(arg typed.Arg) bool {
			preset, fixed := constant(arg.Value)
			return arg.Param.Name == "PT" && fixed && preset.Int() > 0
		})
	}
	return false
}
