package run

import (
	"errors"
	"regexp"
	"slices"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// The limits of one scan: rounds of loops and calls together, and calls within calls.
const (
	maxRounds = 10_000_000
	maxDepth  = 1000
)

const notLeaving scan.Label = -1

type machine struct {
	program *typed.Program
	at      diag.Pos
	now     time.Duration

	globals map[*typed.Var]*value.Value
	// located holds the first variable seen at each address.
	located map[string]*typed.Var
	frame   *frame
	// values counts the scalars in globals and instances.
	values int64

	labels, leaving scan.Label
	budget, depth   int
	skipped         []diag.Pos
	doubled         *typed.Step
	// entered, unless nil, is called once when the next body has its arguments.
	entered func()
	witness Witness
}

func newMachine(program *typed.Program) *machine {
	return &machine{
		program: program, globals: map[*typed.Var]*value.Value{}, located: map[string]*typed.Var{},
		frame: &frame{}, leaving: notLeaving, budget: maxRounds,
	}
}

func (m *machine) At(pos diag.Pos) {
	if m.at = pos; m.witness != nil {
		m.witness.At(pos)
	}
}

func (m *machine) Constant(v value.Value) value.Value { return v }

func (m *machine) Now() value.Value { return value.Value{Type: value.TIME, Bits: uint64(m.now)} }

func (m *machine) Default(t *value.Type) value.Value {
	return *m.reserve(&typed.Var{Type: t, Lifetime: typed.PerCall})
}

func (m *machine) Apply(op *value.Op, args ...value.Value) value.Value {
	result, err := op.Eval(args)
	var fault value.Fault
	if errors.As(err, &fault) {
		m.fault("%v", fault)
	} else if err != nil {
		m.cannot("%v", err)
	}
	return result
}

// These match the ways in which C in a pragma changes matiec's variables or control flow.
var (
	writesVariables = regexp.MustCompile(`(?i)set\w*var|__set_|data__`)
	jumps           = regexp.MustCompile(`(?i)\bgoto\b|\breturn\b`)
)

// Jumps reports whether a pragma may leave the body or go elsewhere in it.
func Jumps(pragma string) bool { return jumps.MatchString(pragma) }

// Harmless reports whether a pragma, as far as can be seen, leaves the program alone.
func Harmless(pragma string) bool { return !writesVariables.MatchString(pragma) && !Jumps(pragma) }

// Foreign passes over a harmless pragma.
func (m *machine) Foreign(text string) {
	if !Harmless(text) {
		m.cannot("running a pragma that changes variables")
	}
	if !slices.Contains(m.skipped, m.at) {
		m.skipped = append(m.skipped, m.at)
	}
}

func (m *machine) Choose(_ int, conds []value.Value, arm func(int)) {
	if i := slices.IndexFunc(conds, value.Value.Bool); i >= 0 {
		arm(i)
	} else {
		arm(len(conds))
	}
}

func (m *machine) Restarts(*typed.Chart) {}

// Moves notes a step that gets a token while it has one.
func (m *machine) Moves(chart *typed.Chart, fired []value.Value) {
	var holds map[*typed.Step]bool
	for i, t := range chart.Tested {
		if m.witness != nil && fired[i].Bool() {
			m.witness.Fires(t)
		}
		for _, step := range t.From {
			if fired[i].Bool() {
				if holds == nil {
					holds = map[*typed.Step]bool{}
				}
				holds[step] = false
			}
		}
	}
	for i, t := range chart.Tested {
		for _, step := range t.To {
			if !fired[i].Bool() {
				continue
			}
			held, moved := holds[step]
			if holds[step] = true; m.doubled == nil && (held || !moved && scan.Value(m, m.program, m.program.Token(step)).Bool()) {
				m.doubled = step
			}
		}
	}
}

func (m *machine) Block(body func(scan.Label)) {
	label := m.labels
	m.labels++
	body(label)
	if m.labels--; m.leaving == label {
		m.leaving = notLeaving
	}
}

func (m *machine) Loop(_ *typed.Loop, body func(scan.Label)) {
	start := m.at
	m.Block(func(label scan.Label) {
		for !m.Leaving() {
			m.at = start
			m.spend()
			body(label)
		}
	})
}

func (m *machine) spend() {
	if m.budget--; m.budget < 0 {
		m.cannot("a scan of more than %d loop rounds and calls; the loop may be endless", maxRounds)
	}
}

func (m *machine) Leave(label scan.Label) { m.leaving = label }
func (m *machine) Leaving() bool          { return m.leaving != notLeaving }
