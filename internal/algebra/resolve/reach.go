package resolve

import (
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// findReaches works out what a call of each POU can touch, and refuses recursion,
// which the standard forbids. Methods may recurse, as CODESYS lets them, and so may the functions of Bloqqi.
func (r *resolver) findReaches() {
	visits := map[*typed.POU]progress{}
	for _, pou := range r.program.Bodies() {
		r.findReach(pou, visits)
	}
}

func (r *resolver) findReach(pou *typed.POU, visits map[*typed.POU]progress) {
	if state, seen := visits[pou]; seen || pou.Standard != nil {
		if state == started && pou.Kind != plc.Method && !pou.Decl.Recursive() {
			r.Unsupportedf(pou.Decl.Pos, "recursion: %s calls itself", pou.Path())
		}
		return
	}
	visits[pou] = started
	defer func() { visits[pou] = complete }()
	if pou.Opaque || pou.Chart != nil || pou.Owner != nil || pou.Decl.Recursive() || r.mayHideMembersOf(pou) {
		pou.Reach = typed.Everything
	}
	var onExpr func(typed.Expr)
	onExpr = func(e typed.Expr) {
		switch e := e.(type) {
		case nil:
			return
		case *typed.Ref:
			if e.Var.Lifetime == typed.PerProject || e.Var.Alias == typed.Exposed && !e.Var.IsInOut() {
				pou.Reach = max(pou.Reach, typed.Exposed)
			}
		case *typed.AddressOf:
			pou.Reach = typed.Everything
		case *typed.Call:
			// A call through a pointer, say, is of another instance, and reaches everything in any case.
			_, onThis := e.Self.(*typed.This)
			if e.Callee != nil && !e.IsProperty() && (e.Self == nil || onThis || typed.Alias(e.Self) == typed.Confined) {
				r.findReach(e.Callee, visits)
			}
			pou.Reach = max(pou.Reach, e.Reach())
		}
		if typed.Alias(e) == typed.Everything {
			pou.Reach = typed.Everything
		}
		typed.Operands(e, onExpr)
	}
	onStmt := func(s typed.Stmt) {
		if _, ok := s.(*typed.Foreign); ok {
			pou.Reach = typed.Everything
		}
	}
	typed.Walk(pou.Stmts, onStmt, onExpr)
	// Each call makes its own variables anew, which runs their initial values and any FB_init.
	for _, v := range append([]*typed.Var{pou.Result}, pou.Vars...) {
		if v == nil || v.Lifetime != typed.PerCall || v.IsInOut() {
			continue
		}
		for _, init := range r.program.Initialisers(v) {
			onExpr(init)
		}
		if r.program.HoldsInstance(v.Type) {
			pou.Reach = typed.Everything
		}
	}
	if pou.Diagram != nil {
		pou.Diagram.Walk(onStmt, onExpr)
	}
	if pou.Chart != nil {
		pou.Chart.Walk(onExpr)
		for _, t := range pou.Chart.Transitions {
			r.findReach(t.Guard, visits)
		}
	}
}

func (r *resolver) mayHideMembersOf(pou *typed.POU) bool {
	return pou.Type != nil && r.mayHideMembers(pou.Type)
}
