package run

import (
	"iter"
	"maps"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Witness is told what a run does, and must change nothing.
type Witness interface {
	// Enters and Leaves bracket a body, unless it faults. self is nil for a function. In both, Runner.Value reads its variables.
	Enters(pou *typed.POU, self *value.Value)
	Leaves(pou *typed.POU)
	// At names the statement or element that comes next.
	At(diag.Pos)
	// Sees has the value of an expression, or the one that a place has just been given.
	Sees(typed.Expr, value.Value)
	Fires(*typed.Transition)
}

// Watch shows all further scans to a witness, or to none if it is nil.
func (r *Runner) Watch(w Witness) { r.machine.witness = w }

// Globals lists the globals that have been used so far with their storage, in no order.
func (r *Runner) Globals() iter.Seq2[*typed.Var, *value.Value] { return maps.All(r.machine.globals) }

func (m *machine) Seeing() func(typed.Expr, value.Value) {
	if m.witness == nil {
		return nil
	}
	return m.witness.Sees
}
