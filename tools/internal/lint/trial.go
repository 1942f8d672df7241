package lint

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/bitscan"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/proofs/reach"
	"github.com/plcert/plcert/tools/internal/decide"
)

// A trial is a POU with its inputs free, alone or beside itself in another dialect. It can be run and proved things of.
type trial struct {
	*safety.Problem
	// initial has the value with which each input starts.
	initial safety.Row
	meter   *meter
	// halted says that the last scan faulted, or could not be finished. Its probes count even so.
	halted bool
	// left is the time that the prover may still take.
	left time.Duration
	// work is what made-up runs may cost where the prover fails, as the meter counts.
	work int
	// stopped says why a run could not go on, and stops counts those that could not.
	stopped error
	stops   int
}

// The rounds to which a loop of unknown length is unrolled: at first, and if the scan then has few gates.
const (
	fewRounds, manyRounds = 12, 130
	fewGates              = 20_000
)

// workRate is the work of runs that a second of the budget stands for.
const workRate = 4_000_000

func (s *subject) newTrial(sides ...safety.Subject) (*trial, error) {
	question := safety.Question{Subjects: sides, Cycle: s.Cycle, Rounds: fewRounds, Given: s.setOutside(sides[0].POU)}
	p, err := safety.Pose(question)
	if err != nil && question.Given != nil {
		// One of them is in code that no run reaches.
		p, err = poseWithUsed(question)
	}
	if err != nil {
		return nil, err
	}
	if len(p.Gates) < fewGates && slices.ContainsFunc(p.Sides[0].Model.Gaps, func(gap bitscan.Event) bool { return gap.Rounds }) {
		question = p.Question
		question.Rounds = manyRounds
		if deeper, err := safety.Pose(question); err == nil {
			p = deeper
		}
	}
	t := &trial{Problem: p, meter: &meter{}, left: s.Budget, work: int(s.Budget.Seconds() * workRate)}
	for _, input := range p.Inputs {
		t.initial = append(t.initial, *input.Cells[0].Storage)
	}
	for _, side := range sides {
		t.meter.attach(side.Program, side.POU)
	}
	return t, nil
}

func poseWithUsed(question safety.Question) (*safety.Problem, error) {
	given := question.Given
	question.Given = nil
	p, err := safety.Pose(question)
	if err != nil {
		return nil, err
	}
	question.Given = slices.DeleteFunc(given, func(name string) bool {
		return !slices.ContainsFunc(p.Sides[0].Model.Cells, func(cell *bitscan.Cell) bool { return cell.Root.Name == name })
	})
	return safety.Pose(question)
}

// A symptom looks at a run after each scan, and says whether it has seen enough. The finding is nil unless two sides differ.
type symptom func(scan int, finding *safety.Finding) bool

// play runs the rows from the start, and gives those up to the scan that shows the symptom, or nil.
func (t *trial) play(rows []safety.Row, shows symptom) []safety.Row {
	t.Restart()
	return t.resume(rows, shows)
}

// resume is play from the present state.
func (t *trial) resume(rows []safety.Row, shows symptom) []safety.Row {
	for scan, row := range rows {
		t.meter.newScan()
		finding, err := t.Advance(row)
		if fault := (*run.Fault)(nil); err != nil && !errors.As(err, &fault) {
			t.stopped, t.stops = cmp.Or(t.stopped, err), t.stops+1
		}
		// The first condition of a probed program says that it is past a fault.
		side := t.Sides[0]
		t.halted = err != nil || finding != nil && isFault(finding) || side.Probes != nil && side.Model.Runner.Observed().Conditions[0]
		if shows(scan, finding) {
			return rows[:scan+1]
		} else if t.halted {
			return nil
		}
	}
	return nil
}

func isFault(finding *safety.Finding) bool {
	return len(finding.Differences) > 0 && finding.Differences[0].Name == ""
}

// wander plays made-up runs until try says to stop, or the work allowed is done.
func (t *trial) wander(work int, try func([]safety.Row) (stop bool)) {
	const episodes = 60
	side := t.Sides[0]
	source, limit := newStimulus(called(side.Program, side.POU), t.initial, t.Cycle), t.meter.total+work
	for n := 0; n < episodes && t.meter.total < limit; n++ {
		rows := source.episode([]safety.Row{t.initial}, 8+4*n, 1+n%2*n%7, n%3 == 2)
		if len(t.Inputs) == 0 {
			rows = slices.Repeat([]safety.Row{nil}, longestWait)
		}
		if try(rows[:min(len(rows), t.meter.affordable(limit))]) || len(t.Inputs) == 0 {
			return
		}
	}
}

// shrink drops scans, and makes the inputs plainer, for as long as the run shows the symptom.
func (t *trial) shrink(rows []safety.Row, shows symptom) []safety.Row {
	const work = 400_000
	limit := 0
	length := func(candidate []safety.Row) int {
		if t.meter.total >= limit {
			return 0
		}
		return len(t.play(candidate, shows))
	}
	// A run that is too long to play several times stays as it is.
	for round := 0; round < 2 && t.meter.affordable(t.meter.total+work) > 2*len(rows); round++ {
		limit = t.meter.total + work
		for size := len(rows) / 2; size > 0 && (size*16 > len(rows) || len(rows) < 64); size /= 2 {
			for at := 0; at < len(rows); {
				shorter := slices.Concat(rows[:at], rows[min(at+size, len(rows)):])
				if n := length(shorter); n > 0 {
					rows = shorter[:n]
				} else {
					at += size
				}
			}
		}
		limit = t.meter.total + work
		rows = decide.Tidy(t.Problem, t.quiet(rows, 0, len(t.initial), length), length)
	}
	return rows
}

// quiet puts whole ranges of inputs back at their initial values, since few of many will matter.
func (t *trial) quiet(rows []safety.Row, from, to int, length func([]safety.Row) int) []safety.Row {
	const few = 4
	if to-from <= few {
		return rows
	}
	var calm []safety.Row
	for _, row := range rows {
		calm = append(calm, slices.Concat(row[:from], t.initial[from:to], row[to:]))
	}
	if n := length(calm); n > 0 {
		return calm[:n]
	}
	return t.quiet(t.quiet(rows, from, (from+to)/2, length), (from+to)/2, to, length)
}

func sameValue(a, b value.Value) bool { return a.Bits == b.Bits && a.Text == b.Text }

// decide asks the prover whether a step can be bad, for at most that share of the time that is left. It gives a proof or
// the inputs of a run, which need not replay, or neither.
func (t *trial) decide(bad, goes aig.Lit, share int) (proved bool, rows []safety.Row) {
	if bad == aig.False || t.left <= 0 {
		return bad == aig.False, nil
	}
	system, began := *t.System, time.Now()
	system.Bad, system.Goes = bad, goes
	result := reach.Decide(&system, t.left/time.Duration(share))
	t.left -= time.Since(began)
	if result.Invariant != nil {
		// The search is not trusted to be right: its invariant is put to a solver of its own.
		return reach.Justify(&system, result.Invariant, &reach.Clock{Deadline: time.Now().Add(max(t.left, time.Second))}), nil
	}
	if result.Run == nil {
		return false, nil
	}
	rows = decide.Rows(t.Problem, result.Run)
	t.fill(rows)
	return false, rows
}

const outOfTime = "the time of --budget ran out"

// doubt says why a question is open. spurious says that the prover found a run which does not replay.
func (t *trial) doubt(spurious bool) string {
	model := t.Sides[0].Model
	switch {
	case !spurious:
		return outOfTime
	case len(model.Gaps) > 0:
		return fmt.Sprintf("the prover cannot follow %s, at %s", model.Gaps[0].What, model.Gaps[0].Pos.Where())
	case len(model.Undefined) > 0:
		return "it may depend on what the project leaves out: " + listed(model.Undefined)
	case len(model.Unknowns) > 0:
		return "the prover does not compute " + listed(model.Unknowns)
	case t.stopped != nil:
		return cause(t.stopped)
	}
	return "the run that the prover found does not replay"
}

// cause words the error of a question that cannot be posed.
func cause(err error) string {
	message := diag.Sorted(diag.Of(err))[0].Message
	if _, detail, found := strings.Cut(message, safety.ErrInterface.Error()+": "); found {
		return detail
	}
	return "this is unsupported: " + message
}

// witness writes rows down, and checks that they show the symptom when they are read back. It is nil otherwise.
func (t *trial) witness(rows []safety.Row, shows symptom) *Witness {
	w := &Witness{POU: t.Sides[0].POU.Name, Rows: make([][]string, len(rows))}
	for _, side := range t.Sides {
		if !slices.Contains(w.Dialects, side.Program.Dialect) {
			w.Dialects = append(w.Dialects, side.Program.Dialect)
		}
	}
	for scan := range rows {
		w.Rows[scan] = []string{}
	}
	for i, input := range t.Inputs {
		moves := slices.ContainsFunc(rows, func(row safety.Row) bool { return !sameValue(row[i], t.initial[i]) })
		cell := input.Cells[0]
		if !hasCell(input.Type) || !moves && !cell.Written && !(input.IsDeclared() && cell.Root.Type.IsScalar()) {
			continue
		}
		w.Columns, w.moving = append(w.Columns, input.Name), append(w.moving, moves)
		w.Internal = w.Internal || isCallInput(input.Name) || slices.Contains(t.Given, cell.Root.Name) && (cell.Written || cell.Output)
		for scan, row := range rows {
			w.Rows[scan] = append(w.Rows[scan], row[i].String())
		}
	}
	read, err := t.Parse(w.Columns, w.Rows)
	if t.fill(read); err != nil || len(t.play(read, shows)) != len(rows) {
		return nil
	}
	return w
}

// fill gives the inputs that rows leave out their initial values.
func (t *trial) fill(rows []safety.Row) {
	for _, row := range rows {
		for i := range row {
			if row[i].Type == nil {
				row[i] = t.initial[i]
			}
		}
	}
}

func hasCell(t *value.Type) bool {
	return t.Kind != value.Unknown && t.Kind != value.Pointer && t.Kind != value.Reference
}

// valueOf is what a variable of a probe holds now.
func (t *trial) valueOf(ref *typed.Ref) value.Value {
	storage, _ := t.Sides[0].Model.Runner.Storage(ref.Var) // A scalar without an initial value always has some.
	return *storage
}
