package resolve

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Probed is Executable, with conditions and an assumption, which may be nil, that are read in the scope of a POU.
func Probed(p *plc.Project, dialect value.Dialect, pou string, conditions []st.Expr, assumption st.Expr) (*typed.Program, *typed.Probes, *diag.List) {
	yes := &typed.Const{Value: value.BoolOf(true)}
	probes := &typed.Probes{}
	var resolved []placed
	program, faults := executable(p, dialect, func(r *resolver) {
		*probes, resolved = typed.Probes{Early: yes, Late: yes}, nil
		s := &scope{resolver: r, pou: r.pous[upper(pou)]}
		r.probes = probes
		test := func(e st.Expr) typed.Expr {
			strangers, earlier := len(r.strangers), len(probes.Earlier)
			x := s.test(e)
			for _, found := range r.strangers {
				// A name that the program does not use is a slip of the pen, whatever libraries there are.
				found.excused = found.excused && (len(r.strangers) == strangers || found.uses[0].File != e.Position().File)
			}
			resolved = append(resolved, placed{e.Position(), x})
			for _, each := range probes.Earlier[earlier:] {
				resolved = append(resolved, placed{e.Position(), each.X})
			}
			return x
		}
		for _, e := range conditions {
			probes.Conditions = append(probes.Conditions, test(e))
		}
		for _, e := range conjuncts(assumption) {
			x, part := test(e), &probes.Late
			if s.onlyInputs(x) {
				part = &probes.Early
			}
			*part = &typed.Apply{Op: r.program.And, Args: []typed.Expr{*part, x}}
		}
		slices.Reverse(probes.Earlier)
	})
	for _, each := range resolved {
		if program != nil && hasEffect(each.x) {
			faults.Invalidf(each.pos, "a condition may call only standard functions, and functions that change nothing")
		}
	}
	return program, probes, faults
}

type placed struct {
	pos diag.Pos
	x   typed.Expr
}

func conjuncts(e st.Expr) []st.Expr {
	if and, ok := e.(*st.Binary); ok && and.Op == "AND" {
		return append(conjuncts(and.X), conjuncts(and.Y)...)
	} else if e == nil {
		return nil
	}
	return []st.Expr{e}
}

func (s *scope) onlyInputs(e typed.Expr) bool {
	only := true
	switch e := e.(type) {
	case *typed.Ref:
		v := e.Var
		only = v.Section == st.Input || strings.HasPrefix(v.Address, "%I") || slices.ContainsFunc(s.probes.Earlier, func(each typed.Earlier) bool { return each.Var == v })
	case *typed.Deref, *typed.This, *typed.Call:
		only = false
	}
	typed.Operands(e, func(operand typed.Expr) { only = only && s.onlyInputs(operand) })
	return only
}

func hasEffect(e typed.Expr) (found bool) {
	switch e := e.(type) {
	case *typed.Formal:
		found = true
	case *typed.Call:
		found = e.Callee == nil || e.Self != nil || e.Callee.Reach != typed.Confined || slices.ContainsFunc(e.Args, func(arg typed.Arg) bool { return arg.ByPlace })
	}
	typed.Operands(e, func(operand typed.Expr) { found = found || hasEffect(operand) })
	return found
}

// earlier resolves PREV(x) within a probe, and is nil for any other call.
func (s *scope) earlier(e *st.Call, hint *value.Type) typed.Expr {
	if name, ok := e.Callee.(*st.Ident); !ok || s.probes == nil || upper(name.Name) != "PREV" {
		return nil
	} else if len(e.Args) != 1 || e.Args[0].Name != "" || e.Args[0].Value == nil {
		return s.fail(e.Pos, "PREV takes one expression")
	}
	x := s.defaulted(s.expr(e.Args[0].Value, hint), e.Pos)
	if x.Type().Kind != value.Unknown && !x.Type().IsScalar() {
		return s.fail(e.Pos, "PREV takes a scalar, not %s", x.Type())
	}
	name := fmt.Sprint("#PREV", len(s.probes.Earlier)+1)
	v := &typed.Var{Name: name, Key: name, Section: st.Global, Type: x.Type(), Hidden: true}
	s.probes.Earlier = append(s.probes.Earlier, typed.Earlier{Var: v, X: x})
	return &typed.Ref{Var: v}
}
