package chartterm_test

import (
	"maps"
	"slices"

	"github.com/plcert/plcert/internal/algebra/chartterm"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/corpus/charttest"
)

var readings = map[string]chartterm.Reading{"scanned": chartterm.Scanned, "loose": chartterm.Loose, "conforming": chartterm.Conforming}

// A world is the states of a chart's inputs and outputs, each a bit for each name.
type world struct {
	*charttest.Chart
	names []string
}

func worldOf(c *charttest.Chart) world { return world{c, slices.Concat(c.Inputs, c.Outputs)} }

func (w world) lookup(state int) func(string) bool {
	return func(name string) bool { return state>>slices.Index(w.names, name)&1 == 1 }
}

// A cycle is a pair of states. NEXT(x) is x in the second.
type cycle [2]int

func (w world) keeps(c cycle, e st.Expr) bool {
	return charttest.Holds(e, w.lookup(c[0]), w.lookup(c[1]))
}

func (w world) performs(step *chartterm.Step, environment []string, c cycle) bool {
	for i, name := range w.names {
		if after := c[1]>>i&1 == 1; slices.Contains(step.Writes, name) {
			if after != w.keeps(c, w.Assigns[step]) {
				return false
			}
		} else if after != (c[0]>>i&1 == 1) && !slices.Contains(environment, name) {
			return false
		}
	}
	return true
}

type trace struct {
	world
	states []int
}

func (t trace) Cycles() int                        { return len(t.states) - 1 }
func (t trace) Holds(cond st.Expr, state int) bool { return t.keeps(cycle{t.states[state]}, cond) }
func (t trace) Performs(step *chartterm.Step, environment []string, at int) bool {
	return t.performs(step, environment, cycle(t.states[at:]))
}

// explore shows visit every trace of a judgement, or beginning of one, of up to so many cycles.
func (w world) explore(reading chartterm.Reading, j chartterm.Judgement, cycles int, visit func(t trace, whole bool)) {
	var extend func(states []int)
	extend = func(states []int) {
		for next := range 1 << len(w.names) {
			t := trace{w, append(states, next)}
			if begins, whole := reading.Follows(t, j.Term, j.Exit, j.Environment); begins {
				if visit(t, whole); t.Cycles() < cycles {
					extend(t.states)
				}
			}
		}
	}
	for first := range 1 << len(w.names) {
		if w.keeps(cycle{first}, j.Entry) {
			extend([]int{first})
		}
	}
}

// strongest is the strongest invariant of a judgement's term: the cycles that it can make.
func (w world) strongest(reading chartterm.Reading, j chartterm.Judgement, cycles int) map[cycle]bool {
	made := map[cycle]bool{}
	w.explore(reading, j, cycles, func(t trace, _ bool) { made[cycle(t.states[t.Cycles()-1:])] = true })
	return made
}

// granted reports whether the side condition of an inference holds.
func (w world) granted(inference chartterm.Inference) bool {
	side := inference.Side
	for pair := 0; side != nil && pair < 1<<(2*len(w.names)); pair++ {
		c := cycle{pair >> len(w.names), pair % (1 << len(w.names))}
		if (side.Step == nil || w.performs(side.Step, inference.Environment, c)) && w.keeps(c, side.If) && !w.keeps(c, side.Then) {
			return false
		}
	}
	return true
}

// derivable reports whether the rules prove a judgement by the form of its term.
func (w world) derivable(goal chartterm.Judgement, rules func(chartterm.Judgement) chartterm.Inference) bool {
	inference := rules(goal)
	return w.granted(inference) && !slices.ContainsFunc(inference.Premises, func(premise chartterm.Judgement) bool { return !w.derivable(premise, rules) })
}

// asPrinted has rule 3.4 as the thesis prints it.
func asPrinted(goal chartterm.Judgement) chartterm.Inference {
	inference := chartterm.Decompose(goal)
	for i := range inference.Premises {
		if inference.Rule == chartterm.ParallelRule {
			inference.Premises[i].Exit = goal.Exit
		}
	}
	return inference
}

// A recording is a run of a real chart as a trace: state i has the inputs of scan i, and all else as that scan finds it.
type recording struct {
	*charttest.Chart
	states []charttest.State
}

func record(c *charttest.Chart, source string, dialect value.Dialect, inputs []charttest.State) recording {
	r, player, state := recording{Chart: c}, charttest.Play(source, dialect), charttest.State{}
	for _, given := range inputs {
		for _, name := range c.Inputs {
			state[name] = given[name]
		}
		r.states, state = append(r.states, maps.Clone(state)), player.Scan(given)
	}
	r.states = append(r.states, state)
	return r
}

func (r recording) Cycles() int                        { return len(r.states) - 1 }
func (r recording) Holds(cond st.Expr, state int) bool { return r.states[state].Holds(cond) }

// Performs goes by the step's name, and also asks that the real chart had it active.
func (r recording) Performs(step *chartterm.Step, environment []string, at int) bool {
	before, after := r.states[at], r.states[at+1]
	for own, assigned := range r.Assigns {
		if own.Name == step.Name && after[own.Writes[0]] != before.Holds(assigned) {
			return false
		}
	}
	return after[step.Name+".X"] && !slices.ContainsFunc(r.Outputs, func(name string) bool {
		return before[name] != after[name] && !slices.Contains(step.Writes, name) && !slices.Contains(environment, name)
	})
}

func (r recording) follows(reading chartterm.Reading, t chartterm.Term) bool {
	begins, _ := reading.Follows(r, t, chartterm.False, r.Inputs)
	return begins
}

func (r recording) keeps(invariant st.Expr) bool {
	for i := range r.Cycles() {
		if !charttest.Holds(invariant, func(name string) bool { return r.states[i][name] }, func(name string) bool { return r.states[i+1][name] }) {
			return false
		}
	}
	return true
}
