package lint

import (
	"math"
	"math/rand"
	"slices"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// longestWait bounds the scans for which inputs are held to let a timer run out.
const longestWait = 12_500

// A stimulus makes up inputs, the same ones every time. It favours the constants of the program and their neighbours.
type stimulus struct {
	*rand.Rand
	inputs  safety.Row
	numbers []float64
	spans   []time.Duration
	texts   []string
	cycle   time.Duration
}

func newStimulus(bodies []*typed.POU, inputs safety.Row, cycle time.Duration) *stimulus {
	s := &stimulus{Rand: rand.New(rand.NewSource(1)), inputs: inputs, cycle: cycle, texts: []string{"", "a", "ab", "aab", "1", "1 2"}}
	s.numbers, s.spans = []float64{0, 1, 2, -1, 0.5, 2.5, 10}, []time.Duration{0, cycle, 3 * cycle, time.Second}
	note := func(e typed.Expr, _ diag.Pos) {
		if index, ok := e.(*typed.Index); ok && index.X.Type().Range != nil {
			s.numbers = append(s.numbers, float64(index.X.Type().Range.Low), float64(index.X.Type().Range.High))
		}
		c, ok := e.(*typed.Const)
		switch {
		case !ok:
		case c.Value.Type.Kind == value.Duration:
			s.spans = append(s.spans, time.Duration(c.Value.Int()))
		case c.Value.Type.IsInteger() || c.Value.Type.Kind == value.Float:
			s.numbers = append(s.numbers, c.Value.Real())
		case c.Value.Text != "":
			s.texts = append(s.texts, c.Value.Text)
		}
	}
	for _, body := range bodies {
		visit(body, note)
		for _, v := range body.Vars {
			for _, init := range v.Init {
				note(init, diag.Pos{})
			}
		}
	}
	slices.Sort(s.numbers)
	slices.Sort(s.spans)
	s.numbers, s.spans = slices.Compact(s.numbers), slices.Compact(s.spans)
	return s
}

// episode is the inputs of one run that goes on from the last of starts, with about that many changes.
// Each row is held for at least the scans of hold.
func (s *stimulus) episode(starts []safety.Row, changes, hold int, waits bool) (rows []safety.Row) {
	// A run in which most inputs are mostly off, or mostly on, gets past a stop button or an interlock.
	restless, on := pick(s, 0.5, 0.25, 0.1), make([]float64, len(s.inputs))
	current, shaken := starts[len(starts)-1], len(starts) == 1 || s.Intn(2) == 0
	for i := range s.inputs {
		on[i] = pick(s, 0.5, 0.5, 0.05, 0.95)
	}
	for n := range changes {
		current = slices.Clone(current)
		for i, input := range s.inputs {
			if n == 0 && shaken && s.Intn(4) > 0 || s.Float64() < max(restless, 1/float64(len(s.inputs))) {
				current[i] = s.value(input, on[i])
			}
		}
		scans := hold
		if wait := int(pick(s, s.spans...) / s.cycle); waits && s.Intn(6) == 0 && wait < longestWait {
			scans += max(0, wait) + 2
		}
		rows = append(rows, slices.Repeat([]safety.Row{current}, scans)...)
	}
	return rows
}

// patience is the number of scans in which any one time of the program passes.
func (s *stimulus) patience() (scans int) {
	for _, span := range s.spans {
		if span/s.cycle < longestWait {
			scans = max(scans, int(span/s.cycle))
		}
	}
	return scans + longWait
}

func pick[T any](s *stimulus, among ...T) T { return among[s.Intn(len(among))] }

// value keeps to what every dialect can hold: finite reals, and whole milliseconds that are not negative.
func (s *stimulus) value(initial value.Value, on float64) value.Value {
	switch t := initial.Type; {
	case t.Kind == value.Bool:
		return value.BoolOf(s.Float64() < on)
	case t.Kind == value.Enum:
		return value.IntOf(t, pick(s, t.Names...).Number)
	case t.IsInteger() && t.Range != nil:
		return value.IntOf(t, min(max(int64(pick(s, s.numbers...))+int64(s.Intn(3)-1), t.Range.Low), t.Range.High))
	case t.IsInteger() && s.Intn(6) == 0:
		return value.IntOf(t, int64(s.Uint64())>>s.Intn(64))
	case t.IsInteger():
		return value.IntOf(t, int64(pick(s, s.numbers...))+pick[int64](s, 0, 0, 1, -1))
	case t.Kind == value.Float:
		if v := value.RealOf(t, pick(s, s.numbers...)+pick(s, 0.0, 0, 0, 1, -1, 0.5)); !math.IsInf(v.Real(), 0) && !math.IsNaN(v.Real()) {
			return v
		}
	case t.Kind == value.Duration:
		return value.IntOf(t, int64(min(max(0, pick(s, s.spans...)), 24*time.Hour).Truncate(time.Millisecond)))
	case t.Kind == value.String || t.Kind == value.WString:
		if text := pick(s, s.texts...); len(text) <= min(t.Width, 80) {
			return value.Value{Type: t, Text: text}
		}
	}
	return initial
}
