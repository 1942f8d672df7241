package chartterm

import "github.com/plcert/plcert/internal/algebra/st"

// True and False are the constant conditions, which And, Or and Not leave out where they can.
var (
	True  st.Expr = &st.Literal{Text: "TRUE"}
	False st.Expr = &st.Literal{Text: "FALSE"}
)

// And is the conjunction of two conditions.
func And(x, y st.Expr) st.Expr { return connect("AND", True, False, x, y) }

// Or is the disjunction of two conditions.
func Or(x, y st.Expr) st.Expr { return connect("OR", False, True, x, y) }

func connect(op string, neutral, absorbing, x, y st.Expr) st.Expr {
	switch {
	case x == neutral || x == y || y == absorbing:
		return y
	case y == neutral || x == absorbing:
		return x
	}
	return &st.Binary{Op: op, X: x, Y: y}
}

// Not is the negation of a condition.
func Not(x st.Expr) st.Expr {
	if negation, ok := x.(*st.Unary); ok && negation.Op == "NOT" {
		return negation.X
	}
	switch x {
	case True:
		return False
	case False:
		return True
	}
	return &st.Unary{Op: "NOT", X: x}
}

// Flag is the condition Step.X.
func Flag(step string) st.Expr { return &st.Member{X: &st.Ident{Name: step}, Name: "X"} }

func conjuncts(e st.Expr) []st.Expr {
	if both, ok := e.(*st.Binary); ok && both.Op == "AND" {
		return append(conjuncts(both.X), conjuncts(both.Y)...)
	}
	return []st.Expr{e}
}
