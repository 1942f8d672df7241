package run

import (
	"errors"
	"slices"

	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Observed is what the probes showed in a scan.
type Observed struct {
	Conditions []bool
	// Early says that the inputs met the assumption, and Assumed that all of the scan did.
	Early, Assumed bool
}

// Observe has the probes, unless nil, evaluated in every scan. It is for a runner that has not yet run.
func (r *Runner) Observe(probes *typed.Probes) (err error) {
	if r.probes = probes; probes == nil {
		return nil
	}
	m := r.machine
	defer m.catch(&err)
	m.frame = &frame{self: r.self, locals: map[*typed.Var]*value.Value{}}
	for v, storage := range r.given {
		m.pass(v, argument{Arg: typed.Arg{ByPlace: true}, Place: place{storage}, Value: *storage})
	}
	for _, earlier := range slices.Backward(probes.Earlier) {
		if earlier.Var.Type.Kind != value.Unknown {
			m.Store(m.Variable(earlier.Var), scan.Value(m, m.program, earlier.X))
		}
	}
	return nil
}

// Observed is what the probes showed in the last scan, as far as it went.
func (r *Runner) Observed() Observed { return r.observed }

func (r *Runner) probeInputs() {
	r.observed = Observed{Early: r.machine.holds(r.probes.Early)}
}

func (r *Runner) probeEnd() {
	m := r.machine
	for _, e := range r.probes.Conditions {
		r.observed.Conditions = append(r.observed.Conditions, m.holds(e))
	}
	r.observed.Assumed = r.observed.Early && m.holds(r.probes.Late)
	for _, earlier := range r.probes.Earlier {
		if v, ok := m.peek(earlier.X); ok {
			m.Store(m.Variable(earlier.Var), v)
		} else {
			m.cannot("a fault within PREV")
		}
	}
}

// Value evaluates part of a probe at the end of the last scan. ok is false if that faults, or cannot be run.
func (r *Runner) Value(e typed.Expr) (v value.Value, ok bool) {
	var err error
	defer r.machine.catch(&err)
	return r.machine.peek(e)
}

func (m *machine) holds(e typed.Expr) bool {
	v, ok := m.peek(e)
	return ok && v.Bool()
}

// peek evaluates an expression whose fault does not end the run.
func (m *machine) peek(e typed.Expr) (v value.Value, ok bool) {
	frame, depth, labels, at := m.frame, m.depth, m.labels, m.at
	var err error
	// It is no part of the run.
	defer func(witness Witness) { m.witness = witness }(m.witness)
	m.witness = nil
	func() {
		defer m.catch(&err)
		v = scan.Value(m, m.program, e)
	}()
	if fault := (*Fault)(nil); err != nil && !errors.As(err, &fault) {
		panic(stop{err})
	}
	m.frame, m.depth, m.labels, m.at = frame, depth, labels, at
	return v, err == nil
}

// Initial is the value with which a variable of a call starts, if that is constant.
func (r *Runner) Initial(v *typed.Var) (initial value.Value, err error) {
	defer r.machine.catch(&err)
	r.machine.frame = &frame{}
	return *r.machine.allocate(v), nil
}
