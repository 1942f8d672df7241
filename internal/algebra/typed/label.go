package typed

// A Label is a place in a body that came from IL. Labels and Jumps stand only among its outermost statements.
type Label struct {
	Origin
}

// Jump goes on at To if When holds.
type Jump struct {
	Origin
	When Expr
	To   *Label
}
