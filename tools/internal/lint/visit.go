package lint

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// visit calls f once on each expression of a body, guards included, with the place that a fault in it would name.
// Operands come first.
func visit(body *typed.POU, f func(typed.Expr, diag.Pos)) {
	v := &visitor{f: f, seen: map[typed.Expr]bool{}}
	v.body(body)
}

type visitor struct {
	f    func(typed.Expr, diag.Pos)
	seen map[typed.Expr]bool
}

func (v *visitor) body(body *typed.POU) {
	v.stmts(body.Stmts)
	if body.Diagram != nil {
		for _, node := range nodesOf(body.Diagram) {
			v.exprs(node.Element.Pos, node.EN, node.In, node.X)
			v.stmts(node.Code)
		}
	}
	if body.Chart != nil {
		for _, t := range body.Chart.Transitions {
			v.body(t.Guard)
		}
		body.Chart.Walk(func(e typed.Expr) { v.exprs(body.Decl.Pos, e) })
	}
}

func (v *visitor) stmts(list []typed.Stmt) {
	for _, stmt := range list {
		pos := stmt.Syntax().Position()
		switch s := stmt.(type) {
		case *typed.Assign:
			v.exprs(pos, s.Value, s.Target)
		case *typed.Eval:
			v.exprs(pos, s.X)
		case *typed.If:
			for _, arm := range s.Arms {
				v.exprs(pos, arm.Cond)
			}
		case *typed.Case:
			v.exprs(pos, s.Selector)
		case *typed.Graph:
			s.Exprs(func(e typed.Expr, at diag.Pos) { v.exprs(at, e) })
		case *typed.Loop:
			if s.Start != nil {
				v.stmts([]typed.Stmt{s.Start, s.Step})
			}
			v.exprs(pos, s.Before, s.After)
		}
		for _, inner := range blocksOf(stmt) {
			v.stmts(inner)
		}
	}
}

func (v *visitor) exprs(pos diag.Pos, list ...typed.Expr) {
	for _, e := range list {
		if e != nil && !v.seen[e] {
			v.seen[e] = true
			typed.Operands(e, func(operand typed.Expr) { v.exprs(pos, operand) })
			v.f(e, pos)
		}
	}
}

// called lists some bodies and those that they can call, directly or not. A call may run any override.
func called(program *typed.Program, bodies ...*typed.POU) (list []*typed.POU) {
	seen := map[*typed.POU]bool{}
	add := func(body *typed.POU) {
		if body != nil && body.Standard == nil && !seen[body] {
			list, seen[body] = append(list, body), true
		}
	}
	for _, body := range bodies {
		add(body)
	}
	for i := 0; i < len(list); i++ {
		visit(list[i], func(e typed.Expr, _ diag.Pos) {
			call, ok := e.(*typed.Call)
			if !ok || call.Callee == nil {
				return
			}
			add(call.Callee)
			for _, other := range program.POUs {
				if owner := call.Callee.Owner; owner != nil && descends(other, owner) {
					add(other.Member(call.Callee.Name, call.Callee.Kind))
				} else if owner == nil && descends(other, call.Callee) {
					add(other)
				}
			}
		})
	}
	return list
}

// descends reports whether an instance of pou can stand for one of base.
func descends(pou, base *typed.POU) bool {
	if base.Kind == plc.Interface && len(pou.Decl.Implements) > 0 {
		return true
	}
	return slices.ContainsFunc(pou.Bases, func(parent *typed.POU) bool { return parent == base || descends(parent, base) })
}
