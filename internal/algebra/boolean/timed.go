package boolean

import (
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Timed abstraction is exact, at one cycle, about the times of steps, actions and timers, as far as they are only
// compared with constants. Any other use of a time is a free condition, as before.
type Timed struct {
	*Abstraction
	Timers []circuit.Timer
}

// An Age is the question whether the T of a step, named as in Fill.T, has reached some scans.
type Age struct {
	Time  string
	Scans int64
}

// Bit names the bit that answers it.
func (a Age) Bit(cycle time.Duration) string {
	return a.Time + " >= " + value.IntOf(value.TIME, a.Scans*int64(cycle)).String()
}

// timing is what a machine needs to keep times exactly.
type timing struct {
	cycle time.Duration
	asked []Age
	// steps and countdowns hold the variables whose time is that since some scan.
	steps      map[*typed.Var]*typed.Step
	countdowns map[*typed.Var]bool
	// lessons outlive a round. A round that adds to them is void.
	lessons map[*value.Value]*lesson
	learnt  bool

	stopwatches []*stopwatch
	byCell      map[*cell]*stopwatch
	// tested is the condition under which the running guard counts.
	tested circuit.Wire
}

// AbstractTimed is Abstract with exact times, and with a bit for each BOOL that the POU declares and each age asked for.
func AbstractTimed(program *typed.Program, pou *typed.POU, cycle time.Duration, asked []Age, inputs ...string) (t *Timed, err error) {
	runner, err := instantiate(program, pou, cycle)
	if err != nil {
		return nil, err
	}
	defer catch(&err)
	times := newTiming(program, cycle, asked)
	for found := newFindings(); ; {
		m := newMachine(circuit.New(), program, runner, found)
		for _, name := range inputs {
			m.admitted[strings.ToUpper(name)] = true
		}
		// CODESYS rounds each time to milliseconds, which a count of scans cannot follow.
		if program.Dialect != value.Codesys || cycle%time.Millisecond == 0 {
			m.timing = times
		}
		times.learnt, times.stopwatches, times.byCell = false, nil, map[*cell]*stopwatch{}
		m.touch(pou)
		m.scan(pou)
		timers := m.wind(times.stopwatches)
		if !m.noteVarying() && !times.learnt {
			return &Timed{m.finish(pou), timers}, nil
		}
	}
}

func newTiming(program *typed.Program, cycle time.Duration, asked []Age) *timing {
	t := &timing{cycle: cycle, asked: asked, steps: map[*typed.Var]*typed.Step{}, countdowns: map[*typed.Var]bool{},
		lessons: map[*value.Value]*lesson{}, tested: circuit.True}
	for _, body := range program.Bodies() {
		if body.Chart == nil {
			continue
		}
		// A pause stops a time, and two charts count one action's time twice.
		steady := body.Chart.Pause == nil
		for _, step := range body.Chart.Steps {
			if steady {
				t.steps[step.Flags] = step
			}
		}
		for _, action := range body.Chart.Actions {
			for _, timer := range []typed.Expr{action.Delay, action.Limit} {
				if ref, ok := timer.(*typed.Ref); ok {
					_, shared := t.countdowns[ref.Var]
					t.countdowns[ref.Var] = steady && !shared
				}
			}
		}
	}
	return t
}

// touch gives each declared BOOL its bit, in order. So a formula or a plant can name one that no scan uses.
func (m *machine) touch(pou *typed.POU) {
	m.top = m.stored("", m.Runner.Instance(), nil)
	m.frame = &frame{self: m.top}
	for _, v := range slices.Concat(m.Runner.Inputs, m.Runner.Outputs, pou.Declared) {
		if m.at = pou.Decl.Pos; v.Type.Kind != value.Bool || v.Lifetime == typed.PerCall {
			continue
		} else if v.IsInOut() {
			m.outside(v)
		} else {
			m.Variable(v)
		}
	}
}

// Named is the model with the bits that people can name, and all that they depend on.
func (t *Timed) Named() *circuit.Timed {
	return (&circuit.Timed{Model: t.Model, Timers: t.Timers}).Keep(func(bit circuit.Bit) bool {
		return bit.Role != circuit.Free && !strings.HasPrefix(bit.Name, "#") && !strings.Contains(bit.Name, ".#") &&
			!(bit.Hidden && strings.HasSuffix(bit.Name, "._X"))
	})
}

// Stores reports whether the runner has a value for a bit.
func (t *Timed) Stores(bit string) bool { return t.storage[bit] != nil }
