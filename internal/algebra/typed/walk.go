package typed

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Operands calls f on the expressions directly inside e.
func Operands(e Expr, f func(Expr)) {
	each := func(list ...Expr) {
		for _, x := range list {
			if x != nil {
				f(x)
			}
		}
	}
	switch e := e.(type) {
	case *Field:
		each(e.X)
	case *Index:
		each(e.X, e.At)
	case *Bit:
		each(e.X)
	case *Deref:
		each(e.X)
	case *AddressOf:
		each(e.X)
	case *Apply:
		each(e.Args...)
	case *Call:
		for _, arg := range e.Args {
			each(arg.Value)
		}
		each(e.Self)
	case *Formal:
		each(e.EN, e.X)
		for _, b := range e.Outputs {
			each(b.Value, b.Target)
		}
	case *Pin:
		each(e.Sources...)
	case *ArrayValue:
		for _, item := range e.Items {
			each(item.Value)
		}
	case *StructValue:
		for _, field := range e.Fields {
			each(field.Value)
		}
	}
}

// Walk calls onStmt on each statement in list and below it, and onExpr on their outermost expressions.
func Walk(list []Stmt, onStmt func(Stmt), onExpr func(Expr)) {
	each := func(list ...Expr) {
		for _, x := range list {
			if x != nil {
				onExpr(x)
			}
		}
	}
	for _, s := range list {
		onStmt(s)
		switch s := s.(type) {
		case *Assign:
			each(s.Value, s.Target)
		case *Eval:
			each(s.X)
		case *Jump:
			each(s.When)
		case *If:
			for _, arm := range s.Arms {
				each(arm.Cond)
				Walk(arm.Body, onStmt, onExpr)
			}
			Walk(s.Else, onStmt, onExpr)
		case *Case:
			each(s.Selector)
			for _, arm := range s.Arms {
				each(arm.Tests...)
				Walk(arm.Body, onStmt, onExpr)
			}
			Walk(s.Else, onStmt, onExpr)
		case *Loop:
			if s.Start != nil {
				Walk([]Stmt{s.Start, s.Step}, onStmt, onExpr)
			}
			each(s.Before, s.After)
			Walk(s.Body, onStmt, onExpr)
		case *Graph:
			s.Exprs(func(e Expr, _ diag.Pos) { onExpr(e) })
			for _, block := range s.Blocks() {
				Walk(block, onStmt, onExpr)
			}
		}
	}
}

// Walk calls onExpr on the outermost expressions of each node, and walks the code of EXECUTE blocks.
func (d *Diagram) Walk(onStmt func(Stmt), onExpr func(Expr)) {
	for _, stretch := range d.Stretches {
		for _, node := range slices.Concat(stretch.Nodes, stretch.Exits) {
			for _, x := range []Expr{node.EN, node.In, node.X} {
				if x != nil {
					onExpr(x)
				}
			}
			for _, out := range node.Outputs {
				if out.Place != nil && out.Readers > 0 {
					onExpr(out.Place)
				}
			}
			Walk(node.Code, onStmt, onExpr)
		}
	}
}

// Root is the variable that the place e lies in, or nil.
func Root(e Expr) *Var {
	switch e := e.(type) {
	case *Ref:
		return e.Var
	case *Field:
		return Root(e.X)
	case *Index:
		if e.X.Type().Kind != value.Pointer {
			return Root(e.X)
		}
	case *Bit:
		return Root(e.X)
	}
	return nil
}

// Alias is the memory that the place e may overlap.
func Alias(e Expr) Reach {
	switch e := e.(type) {
	case *Ref:
		return e.Var.Alias
	case *This, *Deref:
		return Everything
	case *Field:
		if e.Var == nil || e.Var.Alias != Confined || e.InUserInstance() && !owned(e.X) {
			return Everything
		}
		return Alias(e.X)
	case *Index:
		if kind := e.X.Type().Kind; kind == value.Pointer || kind == value.Unknown {
			return Everything
		}
		return Alias(e.X)
	case *Bit:
		return Alias(e.X)
	}
	return Confined
}

// owned says that the instance e is part of the running one, and so cannot be the running one.
func owned(e Expr) bool {
	root := Root(e)
	return root != nil && root.Lifetime != PerProject && Alias(e) == Confined
}

// Reach is what the call can touch besides its instance and the places passed to it.
func (e *Call) Reach() Reach {
	if e.Callee == nil || e.Callee.Owner != nil || e.Self != nil && e.Callee.Standard == nil && !owned(e.Self) {
		return Everything
	}
	return e.Callee.Reach
}

// InUserInstance reports whether the field belongs to a block or program of the project.
func (e *Field) InUserInstance() bool {
	return e.Var != nil && e.Var.Owner != nil && e.Var.Owner.Standard == nil
}

// Fold evaluates an expression that is made of constants and standard functions only.
func Fold(e Expr) (value.Value, bool) {
	switch e := e.(type) {
	case *Const:
		return e.Value, true
	case *Apply:
		args := make([]value.Value, len(e.Args))
		for i, arg := range e.Args {
			var ok bool
			if args[i], ok = Fold(arg); !ok {
				return value.Value{}, false
			}
		}
		result, err := e.Op.Eval(args)
		return result, err == nil
	}
	return value.Value{}, false
}
