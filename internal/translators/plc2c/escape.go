package plc2c

import (
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// escapes gathers, over the whole file, the ways in which a pointer could outlive a local of C.
// The reference semantics keeps such a variable alive, and C does not.
type escapes struct {
	// brief is where the address of a local is taken, and borrowed where that of something which may be a local is.
	brief, borrowed diag.Pos
	// lent says that a callee gets a local by reference, and bound that an instance then keeps it as an in-out.
	lent, bound bool
	// kept says that some pointer is returned, or stored outside the running function.
	kept bool
	// lateInOut is where an in-out is used, perhaps after the call that bound it.
	lateInOut diag.Pos
}

func (e *escapes) addressed(p place, at diag.Pos) {
	if p.brief {
		e.brief = at
	} else if p.borrowed {
		e.borrowed = at
	}
}

func holdsPointer(v *expr) bool {
	return v.constant == nil && typed.Contains(v.t, isPointer)
}

func isPointer(t *value.Type) bool { return t.Kind == value.Pointer || t.Kind == value.Reference }

func (e *escapes) report(faults *diag.List) {
	const outlives = "C for an address that may outlive its variable, which lasts for one call"
	var none diag.Pos
	switch {
	case e.kept && e.brief != none:
		faults.Unsupportedf(e.brief, outlives)
	case e.kept && e.lent && e.borrowed != none:
		faults.Unsupportedf(e.borrowed, outlives)
	case e.lateInOut != none && (e.bound || e.brief != none):
		faults.Unsupportedf(e.lateInOut, "C for an in-out that is used outside its call, when it may stand for a variable that has ended")
	}
}
