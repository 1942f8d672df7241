// Package run executes a POU on values, scan by scan.
package run

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Fault is a run-time fault of the program, such as a division by zero.
type Fault struct {
	Pos   diag.Pos
	Cause string
}

func (f *Fault) Error() string { return f.Pos.Where() + ": run-time fault: " + f.Cause }

// A Runner holds one instance of a POU between scans.
type Runner struct {
	// Inputs can be set before a scan: inputs, in-outs, externals and variables at %I.
	// Outputs are a function's result, the outputs, and the variables at %Q.
	Inputs, Outputs []*typed.Var

	machine *machine
	pou     *typed.POU
	self    *value.Value
	// given holds the in-outs, and the inputs of a function.
	given map[*typed.Var]*value.Value
	// admitted holds the storage of the inputs that Admit has added.
	admitted map[*typed.Var]*value.Value
	cycle    time.Duration
	probes   *typed.Probes
	observed Observed
}

// Start makes an instance of pou, whose scan n happens at n × cycle.
// An error is a *Fault, or a diagnostic that names what cannot be run.
func Start(program *typed.Program, pou *typed.POU, cycle time.Duration) (r *Runner, err error) {
	m := newMachine(program)
	m.at = pou.Decl.Pos
	r = &Runner{machine: m, pou: pou, cycle: cycle, given: map[*typed.Var]*value.Value{}, admitted: map[*typed.Var]*value.Value{}}
	defer m.catch(&err)
	switch pou.Kind {
	case plc.Program:
		r.self = m.Variable(pou.Instance).v
	case plc.FunctionBlock:
		r.self = m.allocate(&typed.Var{Type: pou.Type})
	case plc.Function:
		if pou.Result != nil {
			r.Outputs = append(r.Outputs, pou.Result)
		}
	default:
		m.cannot("running an interface")
	}
	for _, v := range slices.Concat(declared(pou), program.Direct) {
		external := v.Owner == nil && v.Address == "" && !v.Constant
		switch {
		case v.Section == st.Output || strings.HasPrefix(v.Address, "%Q"):
			r.Outputs = append(r.Outputs, v)
		case v.Section == st.Input || v.IsInOut() || external || strings.HasPrefix(v.Address, "%I"):
			r.Inputs = append(r.Inputs, v)
		}
		if v.IsInOut() || v.Section == st.Input && v.Lifetime == typed.PerCall {
			r.given[v] = m.allocate(v)
		}
	}
	return r, nil
}

func declared(pou *typed.POU) []*typed.Var {
	var list []*typed.Var
	for _, base := range pou.Bases {
		list = declared(base)
	}
	return append(list, pou.Declared...)
}

// Scan sets some of the Inputs, runs one scan and returns the Outputs. After an error, as for Start, the run is over.
func (r *Runner) Scan(inputs map[*typed.Var]value.Value) (outputs []value.Value, err error) {
	m := r.machine
	defer m.catch(&err)
	m.frame, m.budget = &frame{self: r.self}, maxRounds
	var args []argument
	for _, v := range r.Inputs {
		if storage := r.admitted[v]; storage != nil {
			if given, ok := inputs[v]; ok {
				storage.Set(given)
			}
			continue
		}
		storage := r.given[v]
		if storage != nil {
			args = append(args, argument{Arg: typed.Arg{Param: v, ByPlace: v.IsInOut()}, Place: place{v: storage}})
		}
		if given, ok := inputs[v]; ok && storage != nil {
			storage.Set(given)
		} else if ok {
			m.Store(m.Variable(v), given)
		}
		if storage != nil {
			args[len(args)-1].Value = *storage
		}
	}
	if r.probes != nil {
		m.entered = r.probeInputs
	}
	if m.frame = m.execute(r.pou, r.self, args, false); r.probes != nil {
		r.probeEnd()
	}
	for _, v := range r.Outputs {
		outputs = append(outputs, m.Load(m.Variable(v)))
	}
	m.now += r.cycle
	return outputs, nil
}

// Storage is where the runner keeps a global, an in-out or a variable of its instance. Scans change it in place.
func (r *Runner) Storage(v *typed.Var) (storage *value.Value, err error) {
	if r.given[v] != nil {
		return r.given[v], nil
	}
	defer r.machine.catch(&err)
	r.machine.frame = &frame{self: r.self}
	return r.machine.Variable(v).v, nil
}

// Admit makes some storage an input of that name, unless there is one.
func (r *Runner) Admit(name string, storage *value.Value) {
	if !slices.ContainsFunc(r.Inputs, func(v *typed.Var) bool { return strings.EqualFold(v.Name, name) }) {
		v := &typed.Var{Name: name, Type: storage.Type, Section: st.Global}
		r.Inputs, r.admitted[v] = append(r.Inputs, v), storage
	}
}

// Doubled is the first step that has had two tokens at once, which a chart cannot tell from one, or nil.
func (r *Runner) Doubled() *typed.Step { return r.machine.doubled }

// Instance is the storage of the running instance.
func (r *Runner) Instance() *value.Value { return r.self }

// Save returns a function that puts the runner back as it is now, any number of times.
func (r *Runner) Save() (restore func()) {
	m, saved := r.machine, map[*value.Value]value.Value{}
	for _, storage := range slices.Concat([]*value.Value{r.self}, slices.Collect(maps.Values(m.globals)), slices.Collect(maps.Values(r.given))) {
		if storage != nil {
			saved[storage] = storage.Clone()
		}
	}
	now, doubled, globals := m.now, m.doubled, maps.Clone(m.globals)
	return func() {
		for storage, v := range saved {
			storage.Set(v)
		}
		m.now, m.doubled, m.globals, m.depth, m.labels, m.leaving = now, doubled, maps.Clone(globals), 0, 0, notLeaving
	}
}

// Skipped lists the pragmas that were reached and not run.
func (r *Runner) Skipped() []diag.Pos { return r.machine.skipped }

// A stop unwinds the machine to Start or Scan.
type stop struct{ err error }

func (m *machine) catch(err *error) {
	switch caught := recover().(type) {
	case nil:
	case stop:
		*err = caught.err
	default:
		panic(caught)
	}
}

func (m *machine) fault(format string, args ...any) {
	panic(stop{&Fault{m.at, fmt.Sprintf(format, args...)}})
}

func (m *machine) cannot(format string, args ...any) {
	panic(stop{&diag.Diagnostic{Pos: m.at, Severity: diag.Unsupported, Message: fmt.Sprintf(format, args...)}})
}
