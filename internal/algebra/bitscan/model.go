// Package bitscan runs the reference semantics on bits, which gives one scan of a POU as a circuit.
//
// Integers, bit strings, enums, times, arrays, pointers and the standard blocks are exact, and so are comparisons of REALs
// and the equality of strings. Other operations, and code that the project leaves out, are uninterpreted functions.
// What cannot be encoded at all is a Gap, which a proof must show that no run reaches.
//
// Time is relative: every scan happens at 0, and whatever remembers a moment moves back a cycle after it.
//
// The scan is made again until it shows nothing new, because it starts by taking every number for the constant that it
// is at first. Those that stay so give loops their bounds and timers their presets.
package bitscan

import (
	"fmt"
	"slices"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Options say how a POU is encoded.
type Options struct {
	Cycle time.Duration
	// Rounds bounds the rounds of a loop that may or may not be its last.
	Rounds int
	// Coding is shared by the programs that are to be compared.
	Coding *Coding
	// Given names variables that count as inputs, and Own globals that no other code writes.
	Given, Own plc.Words
	// Loose takes no variable for a constant, and makes a cell of every part of each global that is used.
	Loose bool
	// Whole is the project that the program is part of.
	Whole *plc.Project
	// Probes are evaluated at the end of the scan. It may be nil.
	Probes *typed.Probes
	// Watch, unless nil, is called just before the tokens of a chart move, with whether each transition of Tested fires.
	Watch func(w Watcher, chart *typed.Chart, fired []aig.Lit)
}

// A Model is one scan, as functions of the Start of its cells and of the World.
type Model struct {
	*aig.Graph
	// Cells are those that outlive a scan, and that the scan or the interface names.
	Cells []*Cell
	// Before and After stand for all that undefined code keeps or does. After is taken at the fault, if there is one.
	Before, After aig.Word
	// Faults end the run, and at Gaps the model ends. Neither happens after a fault.
	Faults, Gaps []Event
	// Faulted and Gapped say that one of those happens.
	Faulted, Gapped aig.Lit
	// Initially and Finally have the value of each condition of the Probes, before the body and after it.
	// Early and Late are the two parts of the assumption.
	Initially, Finally []aig.Lit
	Early, Late        aig.Lit
	// Marks are what Watch recorded.
	Marks []Mark
	Hints []aig.Lit
	// Unknowns names the uninterpreted operations, and Undefined the code that is left out.
	Unknowns, Undefined []string
	// Wraps says that a result of 8- or 16-bit arithmetic is the operand of more.
	Wraps bool
	// Runner is in its initial state, and keeps the Storage of the cells.
	Runner *run.Runner
}

// A Cell is one scalar.
type Cell struct {
	// Name is its path, such as Pump.Delay.Q or Level[3].
	Name string
	Type *value.Type
	// Root is the global or the variable of the POU that it is part of.
	Root *typed.Var
	// Storage is nil for an output of a function, which is at these Slots within its Root.
	Storage *value.Value
	Slots   []int
	// Start is made of variables, unless the cell never changes. Then it equals Initial.
	Start, End, Initial aig.Word
	// Input says that it is set before every scan. Global says that other code could read it, as an in-out or part of
	// a global, and Written that the scan may give it a value other than the initial one.
	Input, Output, Global, Written bool
	Role                           aig.Role
}

// An Event is something that happens When a condition holds.
type Event struct {
	Pos  diag.Pos
	What string
	When aig.Lit
	// Rounds marks a gap that more Rounds would move.
	Rounds bool
}

// AnyOf says that one of the events happens.
func AnyOf(g *aig.Graph, events []Event) aig.Lit {
	var when aig.Word
	for _, event := range events {
		when = append(when, event.When)
	}
	return g.Any(when)
}

// knowledge is what one pass tells the next.
type knowledge struct {
	changed map[*value.Value]bool
	// moments are the variables that keep a value of Now.
	moments map[*typed.Var]bool
	// addressed lists the lasting storage whose address is taken. escaped is that which ADR or REF gives away.
	addressed []path
	escaped   map[*value.Value]bool
	// lent remembers lentAtStart.
	lent  *string
	grown bool
}

// Encode makes the model of a POU. An error is a diagnostic.
func Encode(program *typed.Program, pou *typed.POU, o Options) (*Model, error) {
	runner, err := run.Start(program, pou, o.Cycle)
	if err == nil {
		err = runner.Observe(o.Probes)
	}
	if err != nil {
		return nil, err
	}
	known := &knowledge{changed: map[*value.Value]bool{}, moments: map[*typed.Var]bool{}, escaped: map[*value.Value]bool{}, grown: true}
	for {
		known.grown = false
		m := newMachine(program, pou, o, runner, known)
		if err := m.encode(); err != nil {
			return nil, err
		} else if !known.grown {
			return m.Model, nil
		}
	}
}

// A limit unwinds the machine to encode.
type limit struct{ err error }

func (m *machine) tooLarge(format string, args ...any) {
	panic(limit{&diag.Diagnostic{Pos: m.at, Severity: diag.Unsupported, Message: fmt.Sprintf(format, args...)}})
}

func (m *machine) encode() (err error) {
	defer func() {
		switch caught := recover().(type) {
		case nil:
		case limit:
			err = caught.err
		default:
			panic(caught)
		}
	}()
	m.attempt(m.scan)
	if !m.begun && m.Probes != nil {
		m.Initially = make([]aig.Lit, len(m.Probes.Conditions))
	}
	m.probe()
	m.finish()
	return nil
}

// scan calls the POU as a runner does.
func (m *machine) scan() {
	for _, at := range m.known.addressed {
		m.address(m.follow(at))
	}
	var args []argument
	for _, v := range m.Runner.Inputs {
		n := m.root(v)
		if v.Owner != nil {
			n.leaves(m, func(leaf *node) { m.get(leaf) })
		}
		if v.IsInOut() {
			args = append(args, argument{Arg: typed.Arg{Param: v, ByPlace: true}, Place: n.place()})
		} else if v.Lifetime == typed.PerCall {
			args = append(args, argument{Arg: typed.Arg{Param: v}, Value: m.Load(n.place())})
		}
	}
	m.frame = m.execute(m.pou, m.top, args, false)
}

// finish gives every cell its value at the start of the next scan.
func (m *machine) finish() {
	m.After, m.path = m.Graph.Choose(m.faulted, m.worldAtFault, m.world.bits), aig.True
	m.attempt(func() {
		for _, v := range m.Runner.Outputs {
			m.Variable(v).only(m).leaves(m, func(leaf *node) {
				if m.get(leaf); leaf.cell == nil {
					m.Cells = append(m.Cells, &Cell{Name: leaf.name(), Type: leaf.t, Root: v, Slots: leaf.path().slots, End: leaf.bits, Output: true})
				} else {
					leaf.cell.Output = true
				}
			})
		}
	})
	others := slices.DeleteFunc(slices.Clone(m.Whole.POUs), func(pou *plc.POU) bool { return m.ran[pou.Name] })
	m.shared = (&plc.Project{POUs: others}).Words()
	for i := 0; i < len(m.lasting); i++ {
		n := m.lasting[i]
		n.cell.End, n.cell.Written = m.carried(n), m.known.changed[n.storage]
		n.cell.Input, n.cell.Global = m.isInput(n), m.isGlobal(n)
		n.cell.Output = n.cell.Output || n.isAt("%Q") && n.cell.Root.Lifetime != typed.PerProject
	}
	m.Faulted, m.Gapped = AnyOf(m.Graph, m.Faults), AnyOf(m.Graph, m.Gaps)
	m.orderAges()
}
