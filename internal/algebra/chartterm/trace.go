package chartterm

import (
	"maps"
	"slices"

	"github.com/plcert/plcert/internal/algebra/st"
)

// A Trace is a sequence of states. Cycle i leads from state i to state i+1.
type Trace interface {
	// Cycles is the number of cycles, at most 63.
	Cycles() int
	// Holds evaluates a condition in a state.
	Holds(cond st.Expr, state int) bool
	// Performs reports whether a cycle gives the step's outputs the values that its action computes, and changes
	// nothing else but the environment.
	Performs(step *Step, environment []string, cycle int) bool
}

// A Reading gives a meaning to loops and to parallel programs.
type Reading int

// The readings.
const (
	// Scanned is what charts do. Every round of a loop ends as soon as it can go on or leave, and a parallel
	// program waits in its last step for the others.
	Scanned Reading = iota
	// Loose is the thesis's equation 3.1: a round attends to only one of the two conditions. Parallel programs
	// end on the exit condition each by itself, and have no trace unless that is in the same cycle.
	Loose
	// Conforming is the thesis's variant of Loose, in which all rounds but the last attend to both.
	Conforming
)

// Follows reports whether the trace is the beginning of one of the term, and whether it is the whole of one, when the
// term is left on exit. Invariants need no more than that: an infinite trace keeps one if all its beginnings do.
func (r Reading) Follows(trace Trace, t Term, exit st.Expr, environment []string) (begins, whole bool) {
	for _, each := range (follower{r, trace}).runs(t, exit, environment, 0) {
		if each.end == trace.Cycles() {
			begins, whole = true, whole || each.last && trace.Holds(exit, each.end)
		}
	}
	return begins, whole
}

// A run is one way in which a term can make the cycles from some state up to the state end.
type run struct {
	end int
	// last says that the final cycle was made by last steps, from which the term can be left.
	last bool
	// waits has a bit for each earlier state in which the term was in last steps, and stayed.
	waits uint64
}

type follower struct {
	reading Reading
	Trace
}

func (f follower) runs(t Term, exit st.Expr, environment []string, start int) (runs []run) {
	switch t := t.(type) {
	case *Step:
		for r := (run{end: start + 1, last: true}); r.end <= f.Cycles() && f.Performs(t, environment, r.end-1); r.end++ {
			if runs = append(runs, r); f.Holds(exit, r.end) {
				break
			}
			r.waits |= 1 << r.end
		}
	case *Sequence:
		for _, r := range f.runs(t.First, t.Then.Cond(), environment, start) {
			if runs = append(runs, run{end: r.end}); r.last {
				runs = append(runs, f.runs(t.Then, exit, environment, r.end)...)
			}
		}
	case Branches:
		for _, branch := range t {
			runs = append(runs, f.runs(branch, exit, environment, start)...)
		}
	case *Branch:
		if f.Holds(t.When.Cond, start) {
			runs = f.runs(t.Body, exit, environment, start)
		}
	case *Loop:
		runs = f.rounds(t, exit, environment, start)
	case Parallel:
		runs = f.together(t, exit, environment, start)
	}
	return distinct(runs)
}

func (f follower) rounds(loop *Loop, exit st.Expr, environment []string, start int) (runs []run) {
	roundEnds, again := Or(loop.Again.Cond, exit), loop.Again.Cond
	switch f.reading {
	case Loose:
		roundEnds = again
	case Conforming:
		again = And(again, Not(exit))
	}
	if f.reading != Scanned {
		runs = f.runs(loop.Body, exit, environment, start)
	}
	for _, round := range f.runs(loop.Body, roundEnds, environment, start) {
		runs = append(runs, run{end: round.end, last: round.last && f.reading == Scanned, waits: round.waits})
		if round.last && f.Holds(again, round.end) {
			for _, rest := range f.runs(loop, exit, environment, round.end) {
				runs = append(runs, run{end: rest.end, last: rest.last, waits: round.waits | rest.waits})
			}
		}
	}
	return runs
}

func (f follower) together(programs Parallel, exit st.Expr, environment []string, start int) []run {
	ownExit := exit
	if f.reading == Scanned {
		ownExit = False
	}
	runs := f.runs(programs[0], ownExit, programs.around(0, environment), start)
	for i := 1; i < len(programs); i++ {
		var both []run
		for _, b := range f.runs(programs[i], ownExit, programs.around(i, environment), start) {
			for _, a := range runs {
				if a.end == b.end {
					both = append(both, run{end: a.end, last: a.last && b.last, waits: a.waits & b.waits})
				}
			}
		}
		runs = distinct(both)
	}
	var exits uint64
	for state := start; state <= f.Cycles(); state++ {
		if f.Holds(exit, state) {
			exits |= 1 << state
		}
	}
	return slices.DeleteFunc(runs, func(r run) bool { return r.waits&exits != 0 })
}

func distinct(runs []run) []run {
	set := make(map[run]bool, len(runs))
	for _, r := range runs {
		set[r] = true
	}
	return slices.Collect(maps.Keys(set))
}
