// Package boolean is the meaning of a scan on a program's Boolean variables alone.
//
// It runs the reference semantics once on symbols, taking every arm of every choice under its condition. BOOL values
// are exact. Any other value is a constant or unknown, and a BOOL that comes from an unknown value, a timer or code
// that the project leaves out is a free condition. So every run of the program is a run of the model.
package boolean

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// An Abstraction is the model of one instance of a POU, tied to a runner of that instance.
type Abstraction struct {
	*circuit.Model
	// Runner has not run yet. Inputs says where it keeps each input of any type, by name.
	Runner *run.Runner
	Inputs map[string]*value.Value
	// Settings holds the numbers that nothing writes, and that the model therefore compares as constants.
	Settings map[string]*value.Value
	// Ran and Graphs list the charts and the jump graphs that a scan may run.
	Ran    []*typed.Chart
	Graphs []*typed.Graph
	// Constants are the numbers that the program compares with.
	Constants []value.Value
	// Shared names the bits that the POU writes and that others could; Undefined, the calls of code that is left out.
	Shared, Undefined []string
	// MayFault says that some scan might end in a run-time fault, which the model does not have.
	MayFault bool

	dialect value.Dialect
	// storage holds each bit but the free ones, and held the values that inputs have been given.
	storage map[string]*value.Value
	held    map[*value.Value]value.Value
	// numbers gives, for the bit of a jump graph's state, what its storage holds when it is set.
	numbers map[string]int64
}

// Runs reports whether a scan may run the chart or the jump graphs of a body.
func (a *Abstraction) Runs(body *typed.POU) bool {
	return slices.Contains(a.Ran, body.Chart) || len(body.Graphs) > 0 && slices.Contains(a.Graphs, body.Graphs[0])
}

// findings outlive a round: the numbers that vary, and those of them that a jump graph keeps its state in.
type findings struct{ varying, stepped map[*value.Value]bool }

func newFindings() findings { return findings{map[*value.Value]bool{}, map[*value.Value]bool{}} }

// Abstract finds the model of a POU in the given circuit. The variables named count as inputs, if it never writes them.
// An error is a diagnostic.
func Abstract(c *circuit.Circuit, program *typed.Program, pou *typed.POU, cycle time.Duration, inputs ...string) (a *Abstraction, err error) {
	runner, err := instantiate(program, pou, cycle)
	if err != nil {
		return nil, err
	}
	defer catch(&err)
	// Numbers are first taken to keep their initial values. Each round finds those for which that is untrue.
	for found := newFindings(); ; {
		m := newMachine(c, program, runner, found)
		for _, name := range inputs {
			m.admitted[strings.ToUpper(name)] = true
		}
		m.scan(pou)
		if !m.noteVarying() {
			return m.finish(pou), nil
		}
	}
}

func instantiate(program *typed.Program, pou *typed.POU, cycle time.Duration) (*run.Runner, error) {
	if pou.Type == nil {
		return nil, &diag.Diagnostic{Pos: pou.Decl.Pos, Message: pou.Name + " is neither a program nor a function block"}
	}
	return run.Start(program, pou, cycle)
}

// A stop unwinds the machine.
type stop struct{ error }

func catch(err *error) {
	if caught := recover(); caught != nil {
		stopped, ok := caught.(stop)
		if !ok {
			panic(caught)
		}
		*err = stopped.error
	}
}

func (m *machine) cannot(format string, args ...any) {
	panic(stop{&diag.Diagnostic{Pos: m.at, Severity: diag.Unsupported, Message: "the Boolean logic of " + fmt.Sprintf(format, args...)}})
}

func (m *machine) scan(pou *typed.POU) {
	m.at = pou.Decl.Pos
	m.top = m.stored("", m.Runner.Instance(), nil)
	m.top.called = true
	var inOuts []argument
	for _, v := range m.Runner.Inputs {
		if v.IsInOut() {
			inOuts = append(inOuts, argument{Arg: typed.Arg{Param: v, ByPlace: true}, Place: m.outside(v)})
		}
	}
	m.execute(pou, m.top, inOuts, false)
}

func (m *machine) noteVarying() (found bool) {
	for _, c := range m.leaves {
		if c.t.Kind != value.Bool && !m.varying[c.storage] && (m.isInput(c) || m.foreign(c) && !c.isAt("%Q") || !c.val.is(*c.storage)) {
			m.varying[c.storage], found = true, true
		}
	}
	return found || m.void
}

func (m *machine) finish(pou *typed.POU) *Abstraction {
	m.Model.Name = pou.Name
	for _, c := range m.leaves {
		if c.t.Kind != value.Bool {
			if m.isInput(c) && m.Inputs[c.name] == nil && m.names[strings.ToUpper(c.name)] == 0 {
				m.Inputs[c.name] = c.storage
			} else if !c.written && !c.hidden() && m.compared[c.name] {
				m.Settings[c.name] = c.storage
			}
			continue
		}
		bit := &m.Bits[c.bit]
		if m.storage[bit.Name], bit.Hidden = c.storage, c.hidden(); m.isInput(c) {
			bit.Role, m.Inputs[bit.Name] = circuit.Input, c.storage
			continue
		}
		v := c.variable
		bit.Next, bit.Output = c.val.wire, m.foreign(c) || m.isOwn(c, st.Output) || v != nil && strings.HasPrefix(v.Address, "%Q")
		if m.foreign(c) && (v == nil || !strings.HasPrefix(v.Address, "%Q")) {
			m.Shared = append(m.Shared, bit.Name)
		}
	}
	m.checkSteps()
	m.Undefined = slices.Compact(slices.Sorted(slices.Values(m.Undefined)))
	return m.Abstraction
}
