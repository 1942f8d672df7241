package lint

import (
	"fmt"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A probe is a variable that added code sets when something happens. Since it is ordinary code, the interpreter and the
// prover agree on what it means, and neither needs to know about any rule.
type probe struct {
	flag *typed.Ref
	// evidence holds values of the moment at which the flag was first set.
	evidence []*typed.Ref
}

// An instrumenter makes code that watches a program, and changes nothing that the program can see.
type instrumenter struct {
	*typed.Program
	uses      *usage
	questions []*question
	// faulted is set where the program itself would have stopped. No probe is set after that.
	faulted   *typed.Ref
	variables int
	changes   []func()
}

func newInstrumenter(program *typed.Program, uses *usage) *instrumenter {
	in := &instrumenter{Program: program, uses: uses}
	in.faulted = in.variable(value.BOOL, typed.PerProject)
	return in
}

// later puts off a change until all questions are asked, so that none is asked about added code.
func (in *instrumenter) later(change func()) { in.changes = append(in.changes, change) }

// replace has the call of a tee take an operand's place, around any other that has by then.
func (in *instrumenter) replace(operand *typed.Expr, call *typed.Call) {
	in.later(func() { call.Args[0].Value, *operand = *operand, call })
}

// A tee is a function that returns its first argument.
type tee struct {
	*typed.POU
	params []*typed.Ref
}

// passing gives a call that can stand for args[0], and its function, to which the caller adds statements.
func (in *instrumenter) passing(pos diag.Pos, args ...typed.Expr) (tee, *typed.Call) {
	f := tee{POU: &typed.POU{Name: "#probe", Kind: plc.Function, Decl: &plc.POU{Pos: pos}, Result: in.variable(args[0].Type(), typed.PerCall).Var}}
	call := &typed.Call{Callee: f.POU, Name: f.Name, Result: args[0].Type()}
	for _, arg := range args {
		param := in.variable(arg.Type(), typed.PerCall)
		param.Var.Section, param.Var.Owner = st.Input, f.POU
		f.Vars, f.params, call.Args = append(f.Vars, param.Var), append(f.params, param), append(call.Args, typed.Arg{Param: param.Var, Value: arg})
	}
	f.Result.Owner, f.Stmts = f.POU, []typed.Stmt{assignment(pos, &typed.Ref{Var: f.Result}, f.params[0])}
	return f, call
}

func (in *instrumenter) variable(t *value.Type, lifetime typed.Lifetime) *typed.Ref {
	in.variables++
	name := fmt.Sprint("#probe", in.variables)
	return &typed.Ref{Var: &typed.Var{Name: name, Key: name, Section: st.Local, Type: t, Hidden: true, Lifetime: lifetime}}
}

// probe gives a new probe, and the statement that sets it if cond holds.
func (in *instrumenter) probe(pos diag.Pos, cond typed.Expr, evidence ...typed.Expr) (*probe, typed.Stmt) {
	p := &probe{flag: in.variable(value.BOOL, typed.PerProject)}
	body := []typed.Stmt{assignment(pos, p.flag, truth(true))}
	for _, e := range evidence {
		kept := in.variable(e.Type(), typed.PerProject)
		p.evidence, body = append(p.evidence, kept), append(body, assignment(pos, kept, e))
	}
	return p, when(pos, in.and(cond, in.not(in.or(p.flag, in.faulted))), body...)
}

func (in *instrumenter) and(a, b typed.Expr) typed.Expr { return applied(in.And, a, b) }
func (in *instrumenter) or(a, b typed.Expr) typed.Expr  { return applied(in.Or, a, b) }
func (in *instrumenter) not(a typed.Expr) typed.Expr    { return applied(in.Not, a) }

// function applies a standard function to operands of types that it is known to take.
func (in *instrumenter) function(name string, args ...typed.Expr) typed.Expr {
	var types []*value.Type
	for _, arg := range args {
		types = append(types, arg.Type().Base())
	}
	op, _ := value.IEC.Function(name).Bind(types, nil)
	return applied(op, args...)
}

func applied(op *value.Op, args ...typed.Expr) typed.Expr { return &typed.Apply{Op: op, Args: args} }

func truth(b bool) typed.Expr { return &typed.Const{Value: value.BoolOf(b)} }

func origin(pos diag.Pos) typed.Origin { return typed.Origin{Stmt: &st.Assign{Pos: pos}} }

func assignment(pos diag.Pos, target, v typed.Expr) typed.Stmt {
	return &typed.Assign{Origin: origin(pos), Target: target, Value: v}
}

func when(pos diag.Pos, cond typed.Expr, body ...typed.Stmt) typed.Stmt {
	return &typed.If{Origin: origin(pos), Arms: []typed.IfArm{{Cond: cond, Body: body}}}
}
