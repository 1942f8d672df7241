package boolean

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// The limits of one scan.
const (
	maxRounds = 4096
	maxDepth  = 200
	maxSteps  = 20_000_000
)

// A machine is a scan.Machine whose values are symbols.
type machine struct {
	*Abstraction
	program *typed.Program
	at      diag.Pos
	findings
	// void says that this round has found a jump graph.
	void bool
	// admitted holds, in capitals, the names of further inputs, and compared those of the constant numbers in comparisons.
	admitted, compared map[string]bool

	top   *cell
	frame *frame
	roots map[*value.Value]*cell
	// leaves holds the scalars that outlive the scan, and undefined the variables that the project leaves out.
	leaves    []*cell
	undefined map[*typed.Var]*cell
	names     map[string]int
	terms     map[string]int
	frees     map[int]circuit.Wire
	lastTerm  int
	charts    map[chartKey]*watched
	stepping  *stepping
	loaded    *cell
	// timing is nil unless times are exact.
	timing *timing

	// here is the condition under which the present statement runs. It implies each of around.
	here   circuit.Wire
	around []circuit.Wire
	// left holds, for each running block, the condition under which it has been left. outermost is the lowest label left.
	left         []circuit.Wire
	outermost    scan.Label
	depth, steps int
}

func newMachine(c *circuit.Circuit, program *typed.Program, runner *run.Runner, found findings) *machine {
	a := &Abstraction{Model: &circuit.Model{Circuit: c}, Runner: runner, Inputs: map[string]*value.Value{},
		Settings: map[string]*value.Value{}, dialect: program.Dialect, storage: map[string]*value.Value{}, held: map[*value.Value]value.Value{},
		numbers: map[string]int64{}}
	return &machine{Abstraction: a, program: program, findings: found, frame: &frame{}, roots: map[*value.Value]*cell{},
		undefined: map[*typed.Var]*cell{}, names: map[string]int{}, terms: map[string]int{}, frees: map[int]circuit.Wire{},
		charts: map[chartKey]*watched{}, here: circuit.True, admitted: map[string]bool{}, compared: map[string]bool{}}
}

func (m *machine) At(pos diag.Pos) {
	if m.at, m.steps = pos, m.steps+1; m.steps+m.Size() > maxSteps {
		m.cannot("a scan of more than %d statements and gates", maxSteps)
	}
}

func (m *machine) Foreign(text string) {
	if !run.Harmless(text) {
		m.cannot("a pragma that changes variables")
	}
	m.Undefined = append(m.Undefined, "a pragma")
}

func (m *machine) Choose(_ int, conds []symbol, arm func(int)) {
	before, after, none, escaped := m.here, circuit.False, circuit.True, false
	for i := range len(conds) + 1 {
		cond := none
		if i < len(conds) {
			cond = m.truth(conds[i])
			none = m.And(none, cond.Not())
		}
		entry := m.And(before, cond)
		if m.here = entry; entry != circuit.False {
			m.around = append(m.around, before, entry)
			arm(i)
			m.around = m.around[:len(m.around)-2]
		}
		after, escaped = m.Or(after, m.here), escaped || m.here != entry
	}
	if m.here = before; escaped {
		m.here = after
	}
}

func (m *machine) Block(body func(scan.Label)) {
	before, outermost, label := m.here, m.outermost, scan.Label(len(m.left))
	around := m.around
	m.left, m.outermost, m.around = append(m.left, circuit.False), label, append(m.around, before)
	body(label)
	if m.here = m.Or(m.here, m.left[label]); m.outermost == label {
		m.here = before
	}
	m.left, m.outermost, m.around = m.left[:label], min(outermost, m.outermost), around
}

func (m *machine) Loop(_ *typed.Loop, body func(scan.Label)) {
	start := m.at
	m.Block(func(label scan.Label) {
		for round := 0; !m.Leaving(); round++ {
			if round == maxRounds {
				m.at = start
				m.cannot("a loop that may take more than %d rounds", maxRounds)
			}
			m.around = append(m.around, m.here)
			body(label)
		}
	})
}

func (m *machine) Leave(label scan.Label) {
	m.left[label], m.outermost, m.here = m.Or(m.left[label], m.here), min(m.outermost, label), circuit.False
}

func (m *machine) Leaving() bool { return m.here == circuit.False }

// certain reports that a condition holds wherever the present statement runs.
func (m *machine) certain(cond circuit.Wire) bool {
	return cond == circuit.True || cond == m.here || slices.Contains(m.around, cond)
}
