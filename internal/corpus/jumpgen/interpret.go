package jumpgen

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
)

// A Run is a system between two scans.
type Run struct {
	*System
	// In has the index of each graph's state.
	In []int
	// Steps tells what each graph that ran did in the last scan, and Reset lists those that were put back.
	Steps []Step
	Reset []int

	x, y, pulse        bool
	level, code, count int
	// held counts the scans at whose end each timer has been held without a break. t is that of sharedTimer.
	held   map[Place]int
	inputs uint8
}

var sharedTimer = Place{-1, -1, -1}

// A Step has the arcs of a state whose conditions were true, an else included, and the one that was taken or -1.
type Step struct {
	Graph, State int
	Enabled      []int
	Taken        int
}

// Start is a run before its first scan.
func (s *System) Start() *Run {
	r := &Run{System: s, level: restLevel, held: map[Place]int{}}
	for _, g := range s.Graphs {
		r.In = append(r.In, g.Initial)
	}
	return r
}

// Key is equal for two runs of a system without timers and counting that will go on alike.
func (r *Run) Key() string { return fmt.Sprint(r.In, r.x, r.pulse) }

// Next is the run after one more scan.
func (r Run) Next(inputs uint8) *Run {
	r.In, r.held, r.inputs, r.Steps, r.Reset = slices.Clone(r.In), maps.Clone(r.held), inputs, nil, nil
	for g, graph := range r.Graphs {
		if graph.Parent >= 0 {
			continue
		}
		if first, _ := r.users(func(s State) bool { return slices.ContainsFunc(s.Arcs, func(a Arc) bool { return a.Pulse }) }); first == g {
			r.pulse = false
		}
		if first, _ := r.users(func(s State) bool { return slices.ContainsFunc(s.Arcs, func(a Arc) bool { return a.Code != 0 }) }); first == g {
			r.code = 0
		}
		r.step(g)
		r.form(g)
	}
	return &r
}

// users gives the first and the last outermost graph with such a state in it, or -1.
func (r *Run) users(such func(State) bool) (first, last int) {
	first, last = -1, -1
	for g, graph := range r.Graphs {
		if slices.ContainsFunc(graph.States, such) {
			if last = r.outermost(g); first < 0 {
				first = last
			}
		}
	}
	return first, last
}

func (s *System) outermost(g int) int {
	for s.Graphs[g].Parent >= 0 {
		g = s.Graphs[g].Parent
	}
	return g
}

// Runs reports whether each graph around a graph is in the state that has it.
func (r *Run) Runs(g int) bool {
	graph := r.Graphs[g]
	return graph.Parent < 0 || r.In[graph.Parent] == graph.Within && r.Runs(graph.Parent)
}

func (s *System) nested(g, state int) (inner []int) {
	for k, graph := range s.Graphs {
		if graph.Parent == g && graph.Within == state {
			inner = append(inner, k)
		}
	}
	return inner
}

// Rank is lowest for the arc that wins.
func (a Arc) Rank() int {
	switch {
	case a.Else:
		return math.MaxInt
	case a.Priority == 0:
		return math.MaxInt - 1
	}
	return a.Priority
}

func (r *Run) step(g int) {
	step, state := Step{Graph: g, State: r.In[g], Taken: -1}, r.Graphs[g].States[r.In[g]]
	if state.Counts {
		r.count++
	}
	for _, inner := range r.nested(g, step.State) {
		r.step(inner)
	}
	for k, arc := range state.Arcs {
		if r.holds(arc.When) && (arc.After == 0 || r.held[Place{g, step.State, k}] > arc.After) {
			if step.Enabled = append(step.Enabled, k); step.Taken < 0 || arc.Rank() < state.Arcs[step.Taken].Rank() {
				step.Taken = k
			}
		}
	}
	if r.Steps = append(r.Steps, step); step.Taken < 0 {
		return
	}
	arc := state.Arcs[step.Taken]
	if r.pulse = r.pulse || arc.Pulse; arc.Code != 0 {
		r.code = arc.Code
	}
	if arc.Zeroes {
		r.count = 0
	}
	if arc.To == step.State {
		r.restart(g, step.State)
	}
	if arc.To >= 0 {
		r.reset(g, step.State)
		r.In[g] = arc.To
	}
}

func (r *Run) reset(g, state int) {
	for _, inner := range r.nested(g, state) {
		if graph := r.Graphs[inner]; !graph.Resumes {
			r.In[inner], r.Reset = graph.Initial, append(r.Reset, inner)
			for i := range graph.States {
				r.reset(inner, i)
			}
		}
	}
}

func (r *Run) restart(g, state int) {
	maps.DeleteFunc(r.held, func(p Place, _ int) bool {
		return p.Graph == g && p.State == state || p == sharedTimer && r.Graphs[g].States[state].Timer
	})
	for _, inner := range r.nested(g, state) {
		for i := range r.Graphs[inner].States {
			r.restart(inner, i)
		}
	}
}

// form gives the outputs and timers of which an outermost graph is the last holder.
func (r *Run) form(outermost int) {
	active := r.active(-1, 0)
	formed := func(holds func(State) bool, set func(first int)) {
		if _, last := r.users(holds); last == outermost {
			set(slices.IndexFunc(active, holds))
		}
	}
	formed(func(s State) bool { return s.X }, func(first int) { r.x = first >= 0 })
	formed(func(s State) bool { return s.Y }, func(first int) { r.y = first >= 0 })
	formed(func(s State) bool { return s.Timer }, func(first int) { r.time(sharedTimer, first >= 0) })
	formed(func(s State) bool { return s.Level != 0 }, func(first int) {
		if r.level = restLevel; first >= 0 {
			r.level = active[first].Level
		}
	})
	for g, graph := range r.Graphs {
		for i, state := range graph.States {
			for k, arc := range state.Arcs {
				if arc.After > 0 && r.outermost(g) == outermost {
					r.time(Place{g, i, k}, r.Runs(g) && r.In[g] == i)
				}
			}
		}
	}
}

// active lists the active states within one, each after those nested in it.
func (r *Run) active(g, state int) (states []State) {
	for _, inner := range r.nested(g, state) {
		states = append(append(states, r.active(inner, r.In[inner])...), r.Graphs[inner].States[r.In[inner]])
	}
	return states
}

func (r *Run) time(timer Place, on bool) {
	if r.held[timer]++; !on {
		delete(r.held, timer)
	}
}

func (r *Run) holds(c *Cond) bool {
	if c == nil {
		return true
	}
	switch c.Op {
	case "NOT":
		return !r.holds(c.X)
	case "AND":
		return r.holds(c.X) && r.holds(c.Y)
	case "OR":
		return r.holds(c.X) || r.holds(c.Y)
	case "XOR":
		return r.holds(c.X) != r.holds(c.Y)
	case "=":
		return r.In[c.Graph] == c.State
	case "<>":
		return r.In[c.Graph] != c.State
	case ">":
		return r.number(c.Graph) > r.Graphs[c.Graph].States[c.State].Number
	case timeIsUp:
		return r.held[sharedTimer] > preset
	case counted:
		return r.count > 2
	case "x":
		return r.x
	case "pulse":
		return r.pulse
	}
	return r.inputs>>(c.Op[0]-'a')&1 == 1
}

func (r *Run) number(g int) int { return r.Graphs[g].States[r.In[g]].Number }

// Outputs is a header, and the outputs after each scan of the system's inputs, as plcert run prints them.
func (s *System) Outputs() [][]string {
	table, r := [][]string{{"x", "y", "pulse", "level", "code", "count"}}, s.Start()
	for g := range s.Graphs {
		table[0] = append(table[0], fmt.Sprint("G", g))
	}
	for _, inputs := range s.Inputs {
		r = r.Next(inputs)
		row := strings.Fields(strings.ToUpper(fmt.Sprint(r.x, r.y, r.pulse, r.level, r.code, r.count)))
		for g := range s.Graphs {
			row = append(row, fmt.Sprint(r.number(g)))
		}
		table = append(table, row)
	}
	return table
}

// Space lists the runs that a system without timers and counting can reach, the first before any scan. next gives the
// run that follows each for each of the eight inputs, and index finds a run in the list.
func (s *System) Space() (runs []*Run, next [][8]*Run, index map[string]int) {
	runs, index = []*Run{s.Start()}, map[string]int{s.Start().Key(): 0}
	for i := 0; i < len(runs); i++ {
		next = append(next, [8]*Run{})
		for inputs := range uint8(8) {
			after := runs[i].Next(inputs)
			if _, met := index[after.Key()]; !met {
				index[after.Key()], runs = len(runs), append(runs, after)
			}
			next[i][inputs] = after
		}
	}
	return runs, next, index
}
