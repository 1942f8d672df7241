package outline

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/chartterm"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// maxClauses bounds what one conjunct of an invariant is multiplied out to.
const maxClauses = 32

func keyOf(e st.Expr) string { return strings.ToUpper(sttext.FormatExpr(e)) }

// connective is AND, OR or NOT, with its operands, or empty for an atom.
func connective(e st.Expr) (op string, operands []st.Expr) {
	switch e := e.(type) {
	case *st.Unary:
		if e.Op == "NOT" {
			return e.Op, []st.Expr{e.X}
		}
	case *st.Binary:
		// What a lazy operator guards must stay behind it.
		if op, _, lazy := strings.Cut(e.Op, "_"); (op == "AND" || op == "OR") && !(lazy && mayFault(e.Y)) {
			return op, []st.Expr{e.X, e.Y}
		}
	}
	return "", nil
}

func contains(e st.Expr, test func(st.Expr) bool) (found bool) {
	st.Visitor{Expr: func(e st.Expr) { found = found || test(e) }}.Exprs(e)
	return found
}

func mayFault(e st.Expr) bool {
	varies := func(e st.Expr) bool {
		_, literal := e.(*st.Literal)
		return !literal
	}
	return contains(e, func(e st.Expr) bool {
		switch e := e.(type) {
		case *st.Index:
			return slices.ContainsFunc(e.Indices, varies)
		case *st.Binary:
			return (e.Op == "/" || e.Op == "MOD") && varies(e.Y)
		case *st.Deref:
			return true
		}
		return false
	})
}

// earlierOf is x for PREV(x), and nil for anything else.
func earlierOf(e st.Expr) st.Expr {
	if call, ok := e.(*st.Call); ok && len(call.Args) == 1 && keyOf(call.Callee) == "PREV" {
		return call.Args[0].Value
	}
	return nil
}

// atomsOf lists the atoms of a condition, and those of what it asks about the scan before.
func atomsOf(e st.Expr) (atoms []st.Expr) {
	op, operands := connective(e)
	for _, operand := range operands {
		atoms = append(atoms, atomsOf(operand)...)
	}
	if x := earlierOf(e); x != nil {
		return append(atomsOf(x), x, e)
	} else if op == "" {
		return []st.Expr{e}
	}
	return atoms
}

// clausesOf gives a condition, or its negation, as a conjunction of disjunctions of literals.
func clausesOf(e st.Expr, positive bool) (clauses [][]st.Expr) {
	whole := map[bool]st.Expr{true: e, false: chartterm.Not(e)}[positive]
	op, operands := connective(e)
	switch op {
	case "":
		return [][]st.Expr{{whole}}
	case "NOT":
		return clausesOf(operands[0], !positive)
	}
	left, right := clausesOf(operands[0], positive), clausesOf(operands[1], positive)
	if op == "AND" == positive {
		return append(left, right...)
	} else if len(left)*len(right) > maxClauses {
		return [][]st.Expr{{whole}}
	}
	for _, a := range left {
		for _, b := range right {
			clauses = append(clauses, slices.Concat(a, b))
		}
	}
	return clauses
}

func anyOf(list []st.Expr) st.Expr {
	e := chartterm.False
	for _, each := range list {
		e = chartterm.Or(e, each)
	}
	return e
}

// atMostOne goes by halves, since the formula over all pairs is too long for a large chart.
func atMostOne(list []st.Expr) st.Expr {
	if len(list) < 2 {
		return chartterm.True
	}
	left, right := list[:len(list)/2], list[len(list)/2:]
	return chartterm.And(chartterm.Not(chartterm.And(anyOf(left), anyOf(right))), chartterm.And(atMostOne(left), atMostOne(right)))
}

// encode builds a condition in a graph.
func encode(g *aig.Graph, e st.Expr, atom func(st.Expr) aig.Lit) aig.Lit {
	switch op, operands := connective(e); {
	case op == "NOT":
		return encode(g, operands[0], atom).Not()
	case op == "AND":
		return g.And(encode(g, operands[0], atom), encode(g, operands[1], atom))
	case op == "OR":
		return g.Or(encode(g, operands[0], atom), encode(g, operands[1], atom))
	case e == chartterm.True || e == chartterm.False:
		return aig.Truth(e == chartterm.True)
	}
	return atom(e)
}
