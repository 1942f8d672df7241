// Package reach decides whether a system of bits is safe.
//
// First the latches that always agree are merged, which settles most pairs of programs. Then two searches run side by
// side. One looks for a Bad step, by unrolling, by visiting all states, and by long random runs. The other looks for an invariant with IC3,
// at first blind to timers and numbers, and then to all but the comparisons that the program makes, so that their size costs nothing.
// Only the first gives runs and only the second proofs, so the result does not depend on which is faster.
package reach

import (
	"fmt"
	"runtime/debug"
	"slices"
	"sync/atomic"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
)

// A Result has an Invariant, or a Run, or neither.
type Result struct {
	Invariant *aig.Invariant
	Run       *Run
	// Safe is how many steps from the start are known not to be Bad.
	Safe int
}

// A Run ends in a Bad step.
type Run struct {
	rows    [][]bool
	columns map[aig.Lit]int
}

// Steps is its length.
func (r *Run) Steps() int { return len(r.rows) }

// Repeats reports whether a step has the inputs of the one before.
func (r *Run) Repeats(step int) bool { return slices.Equal(r.rows[step], r.rows[step-1]) }

// Value is that of an input of the system in a step.
func (r *Run) Value(step int, input aig.Lit) bool {
	column, ok := r.columns[input]
	return ok && r.rows[step][column]
}

// AtEnd gives literals of the system the values that they have in the last step, for some meaning of the calls.
func (r *Run) AtEnd(s *aig.System, lits []aig.Lit) (values []bool) {
	sim := newSimulation(s)
	for step := range r.rows {
		if step > 0 {
			sim.advance()
		}
		for _, input := range sim.inputs {
			sim.set(input, everywhere(r.Value(step, input)))
		}
		sim.evaluate()
	}
	for _, l := range lits {
		values = append(values, sim.value(l) != 0)
	}
	return values
}

// The depths to which a system is unrolled: before anything else, without ranges, and at most.
const (
	shallow = 2
	plain   = 24
	deepest = 2000
)

// The limits of a random run: its steps, and the gates that it evaluates.
const (
	longest   = 1 << 20
	gateSteps = 1 << 30
)

// Decide gives up after about the limit.
func Decide(s *aig.System, limit time.Duration) (result Result) {
	clock := &Clock{Deadline: time.Now().Add(limit)}
	r, inputs := reduce(s, nil), inputsOf(s)
	var same [][2]aig.Lit
	whole := r
	if r.Bad != aig.False {
		first := unroll(r.System, &Clock{Deadline: time.Now().Add(limit / 8)})
		var rows [][]bool
		if Within(func() { rows = first.search(shallow) }); rows != nil {
			return Result{Run: r.run(inputs, rows), Safe: first.safe}
		}
		Within(func() { same = correspond(r, &Clock{Deadline: time.Now().Add(limit / 2)}) })
		r = reduce(s, same)
	}
	if r.Bad == aig.False {
		return Result{Invariant: &aig.Invariant{Same: same, Holds: aig.True}}
	}
	// Each search adds gates to a graph of its own.
	other, bounded := reduce(s, same, twins(s, whole)...), &Clock{Deadline: time.Now().Add(time.Until(clock.Deadline) / 2)}
	defer clock.stopped.Store(true)
	defer bounded.stopped.Store(true)
	results := make(chan func() Result, 2)
	go deliver(results, func() Result { return Result{Invariant: other.prove(same, clock)} })
	var safe atomic.Int64
	go deliver(results, func() (found Result) {
		if rows := r.hunt(bounded, clock, &safe); rows != nil {
			found.Run = r.run(inputs, rows)
		}
		return found
	})
	late := time.After(time.Until(clock.Deadline))
	for waiting := cap(results); waiting > 0 && result.Invariant == nil && result.Run == nil; waiting-- {
		select {
		case found := <-results:
			result = found()
		case <-late:
			waiting = 0
		}
	}
	if result.Invariant == nil {
		result.Safe = int(safe.Load())
	}
	return result
}

// deliver hands a search's result, or its panic, to the goroutine that waits for it.
func deliver(results chan<- func() Result, search func() Result) {
	defer func() {
		if cause := recover(); cause != nil {
			stack := debug.Stack()
			results <- func() Result { panic(fmt.Sprintf("%v\n%s", cause, stack)) }
		}
	}()
	found := search()
	results <- func() Result { return found }
}

// hunt looks for a run, the shortest if it can. It notes in safe how many steps it has ruled out.
func (r *reduction) hunt(bounded, whole *Clock, safe *atomic.Int64) (rows [][]bool) {
	u, b := unroll(r.System, bounded), newRanges(r, bounded)
	note := func() int {
		safe.Store(max(safe.Load(), int64(u.safe), int64(b.safe)))
		return int(safe.Load())
	}
	Within(func() {
		if rows = u.search(plain); rows != nil {
			return
		}
		for note(); b.safe == b.last && !b.settled && b.last < longest; note() {
			b.extend()
		}
		if b.safe > plain && b.safe < b.last {
			rows = wander(r.System, b.safe+1, b.witness, bounded)
		}
		if rows != nil || b.safe == b.last {
			return
		} else if rows = breadthFirst(r.System, bounded); rows != nil {
			u.safe = len(rows) - 1
			return
		}
		u = unroll(r.System, bounded)
		for u.ranges, u.safe = b, note(); rows == nil && u.safe < deepest && !u.full; note() {
			rows = u.search(u.safe + 1)
		}
	})
	if note(); rows == nil && !(b.settled && b.safe == b.last) {
		rows = wander(r.System, min(longest, max(2*b.safe, gateSteps/len(r.Gates))), b.witness, whole)
	}
	return rows
}

// run names the columns of a run of the reduction by the inputs of the larger system.
func (r *reduction) run(inputs []aig.Lit, rows [][]bool) *Run {
	run, own := &Run{rows: rows, columns: map[aig.Lit]int{}}, inputsOf(r.System)
	for _, input := range inputs {
		if column, ok := slices.BinarySearch(own, r.image(input)); ok {
			run.columns[input] = column
		}
	}
	return run
}

// prove lets IC3 see more and more of the state.
func (r *reduction) prove(same [][2]aig.Lit, clock *Clock) (invariant *aig.Invariant) {
	Within(func() {
		if blind := *r.System; len(r.Hints) > 0 {
			blind.Hints = nil
			if blocked, ok := induce(&blind, aig.Control, clock); ok {
				invariant = r.export(same, blocked)
				return
			}
		}
		for _, visible := range []aig.Role{aig.Control, aig.Data, aig.Timing} {
			if visible != aig.Control && !slices.ContainsFunc(r.Latches, func(l aig.Latch) bool { return r.Registers[l.Register].Role == visible }) {
				continue
			} else if blocked, ok := induce(r.System, visible, clock); ok {
				invariant = r.export(same, blocked)
				return
			}
		}
	})
	return invariant
}

// export writes that the state is in none of the cubes, in the terms of the larger system.
func (r *reduction) export(same [][2]aig.Lit, blocked [][]aig.Lit) *aig.Invariant {
	var inside aig.Word
	for _, c := range blocked {
		inside = append(inside, r.All(c))
	}
	images := map[int]aig.Lit{}
	for i, latch := range r.Latches {
		images[latch.Var.Gate()] = aig.LatchLit(r.origins[i])
	}
	invariant := export(r.Graph, r.Any(inside).Not(), images, r.latches)
	invariant.Same = same
	return invariant
}

// Export writes a function of a system's latches as an invariant.
func Export(s *aig.System, holds aig.Lit) *aig.Invariant {
	images := map[int]aig.Lit{}
	for i, latch := range s.Latches {
		images[latch.Var.Gate()] = aig.LatchLit(i)
	}
	return export(s.Graph, holds, images, len(s.Latches))
}

func export(g *aig.Graph, holds aig.Lit, images map[int]aig.Lit, latches int) *aig.Invariant {
	invariant := &aig.Invariant{}
	var image func(l aig.Lit) aig.Lit
	image = func(l aig.Lit) aig.Lit {
		if _, ok := images[l.Gate()]; !ok && l > aig.True {
			gate := g.Gates[l.Gate()]
			mux := [3]aig.Lit{image(gate.A), image(gate.B), image(gate.C)}
			if gate.Kind == aig.Xor {
				mux[1], mux[2] = mux[1].Not(), mux[1]
			}
			images[l.Gate()], invariant.Gates = aig.LatchLit(latches+len(invariant.Gates)), append(invariant.Gates, mux)
		}
		return images[l.Gate()] ^ l&1
	}
	invariant.Holds = image(holds)
	return invariant
}

// Justify adds to an invariant the congruences that its obligations need. ok is false if they do not hold even so.
func Justify(s *aig.System, invariant *aig.Invariant, clock *Clock) (ok bool) {
	step, goals, err := s.Obligations(invariant, nil)
	if err != nil || goals[0] == aig.False || len(step.To.Calls) < 2 {
		return err == nil
	}
	solver := NewSolver(step.To, clock)
	if !Within(func() { ok = !solver.Solve(goals[0]) }) || !ok {
		return false
	}
	origins := map[int]int{}
	for number := range slices.Backward(s.Calls) {
		if step.HasCall(number) {
			origins[step.Call(number)] = number
		}
	}
	for _, pair := range solver.Congruent {
		invariant.Congruent = append(invariant.Congruent, [2]int{origins[pair[0]], origins[pair[1]]})
	}
	return true
}
