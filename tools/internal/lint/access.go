package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/footprint"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// A write is a statement or element that stores in a place.
type write struct {
	place typed.Expr
	pos   diag.Pos
}

// placeName spells a place that is the same one in every scan, or is empty.
func placeName(e typed.Expr) string {
	within := func(outer typed.Expr, part string) string {
		if name := placeName(outer); name != "" {
			return name + part
		}
		return ""
	}
	switch e := e.(type) {
	case *typed.Ref:
		return e.Var.Name
	case *typed.Field:
		return within(e.X, "."+e.Name)
	case *typed.Bit:
		return within(e.X, fmt.Sprintf(".%d", e.N))
	case *typed.Index:
		if at, fixed := typed.Fold(e.At); fixed && typed.Root(e) != nil {
			return within(e.X, "["+at.String()+"]")
		}
	}
	return ""
}

func samePlace(a, b typed.Expr) bool {
	return typed.Root(a) == typed.Root(b) && placeName(a) != "" && strings.EqualFold(placeName(a), placeName(b))
}

// isOutput reports whether others are meant to see what a POU leaves in the variable.
func isOutput(v *typed.Var) bool {
	return v.Section == st.Output || v.IsInOut() || v.Lifetime == typed.PerProject || strings.HasPrefix(v.Address, "%Q")
}

// nodesOf lists all that a diagram executes, in order.
func nodesOf(d *typed.Diagram) (nodes []*typed.Node) {
	for _, stretch := range d.Stretches {
		nodes = append(append(nodes, stretch.Nodes...), stretch.Exits...)
	}
	return nodes
}

// footprintOf is what a node does. A plain write does not count as reading its variable.
func footprintOf(node *typed.Node) *footprint.Footprint {
	f := footprint.OfStmts(node.Code...)
	var read func(typed.Expr)
	read = func(e typed.Expr) {
		if tap, ok := e.(*typed.Tap); ok && tap.From.Kind == typed.Stored {
			f.Read(tap.From.Place)
		}
		typed.Operands(e, read)
	}
	for _, e := range []typed.Expr{node.EN, node.In, node.X} {
		if e == node.X && node.Role == typed.Write {
			f.Write(e)
			f.Include(footprint.Of(indicesOf(e)...))
		} else if e != nil {
			f.Read(e)
			read(e)
		}
	}
	return f
}

// indicesOf is what must be evaluated to find a place.
func indicesOf(place typed.Expr) []typed.Expr {
	switch e := place.(type) {
	case *typed.Ref:
		return nil
	case *typed.Field:
		return indicesOf(e.X)
	case *typed.Bit:
		return indicesOf(e.X)
	case *typed.Index:
		return append(indicesOf(e.X), e.At)
	}
	return []typed.Expr{place}
}

// mayRead reports whether code with that footprint can see the variable.
func mayRead(f *footprint.Footprint, v *typed.Var) bool {
	reach := max(f.ReadsAll, f.WritesAll)
	return reach == typed.Everything || reach == typed.Exposed && v.Exposed() || slices.Contains(f.Reads, v)
}

// writesOf lists the assignments, coils and output boxes of a body, and the variables that its steps drive.
func writesOf(body *typed.POU) (writes []write) {
	onStmt := func(s typed.Stmt) {
		if assign, ok := s.(*typed.Assign); ok {
			writes = append(writes, write{assign.Target, s.Syntax().Position()})
		}
	}
	typed.Walk(body.Stmts, onStmt, func(typed.Expr) {})
	if body.Diagram != nil {
		for _, node := range nodesOf(body.Diagram) {
			if typed.Walk(node.Code, onStmt, func(typed.Expr) {}); node.Role == typed.Write {
				writes = append(writes, write{node.X, node.Element.Pos})
			}
		}
	}
	for _, g := range body.Graphs {
		for _, held := range g.Held {
			writes = append(writes, write{held.Target, held.Target.Spelling.Position()})
		}
	}
	if body.Chart != nil {
		for _, action := range body.Chart.Actions {
			if action.Variable != nil {
				writes = append(writes, write{action.Variable, action.Associations[0].Decl.Pos})
			}
		}
	}
	return writes
}
