package typed

// Probes are conditions on a POU, which are evaluated at the end of each scan and change nothing. A condition that
// faults is FALSE.
type Probes struct {
	Conditions []Expr
	// Early is assumed of the inputs as they are given, and Late of the end of the scan.
	Early, Late Expr
	// Earlier has each PREV(X), outer ones first. After the conditions, each Var gets the value of its X, in that order.
	// Before the first scan it has the value of X in the initial state.
	Earlier []Earlier
}

// Earlier is a variable that keeps the value of X from the scan before.
type Earlier struct {
	Var *Var
	X   Expr
}
