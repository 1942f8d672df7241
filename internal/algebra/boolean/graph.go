package boolean

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A register keeps the number of a jump graph's state as one bit for each state, and so makes the graph a chart with
// one token. A nested graph that is not running takes a loop, so that it does not count as waiting.
type register struct {
	graph *typed.Graph
	cell  *cell
	chart *circuit.Chart
	// place gives the index of each state by its number. arcs and idling give those of the transitions.
	place  map[int64]int
	arcs   map[*typed.Arc]int
	idling map[int]int
	// flows holds the tokens as the last pass left them, and open is what has happened since, or nil.
	flows []circuit.Flow
	open  *circuit.Pass
}

// stepping is the step of an outermost graph that is under way.
type stepping struct {
	// runs is the condition under which it takes place.
	runs circuit.Wire
	// moved lists the registers that have an open pass, and reset those whose resets do not show yet.
	moved, reset []*register
}

// keepGraph makes a register of the cell that holds a state's number.
func (m *machine) keepGraph(c *cell, g *typed.Graph) {
	r := &register{graph: g, cell: c, chart: &circuit.Chart{Name: c.name}, place: map[int64]int{}, arcs: map[*typed.Arc]int{}, idling: map[int]int{}}
	for i, state := range g.States {
		number := state.Number.Int()
		bit := m.addBit(circuit.Bit{Pos: state.Decl.Pos, Name: c.name + "." + state.Decl.Name, Initial: number == c.storage.Int(), Hidden: true})
		m.Bits[bit].Next, m.storage[m.Bits[bit].Name], m.numbers[m.Bits[bit].Name] = m.Now(bit), c.storage, number
		r.chart.Steps, r.place[number] = append(r.chart.Steps, circuit.Step{Name: state.Decl.Name, Bit: bit}), i
	}
	join := func(from, to *typed.State) int {
		r.chart.Transitions = append(r.chart.Transitions, circuit.Transition{From: []int{r.place[from.Number.Int()]}, To: []int{r.place[to.Number.Int()]}})
		return len(r.chart.Transitions) - 1
	}
	for i, state := range g.States {
		leavable := false
		for _, arc := range state.Arcs {
			if arc.To != nil {
				r.arcs[arc], leavable = join(state, arc.To), true
			}
		}
		if leavable && g.Within != nil && (state == g.Initial || resumes(g)) {
			r.idling[i] = join(state, state)
		}
	}
	r.flows, c.register = m.Start(r.chart), r
	m.Charts, m.Graphs = append(m.Charts, r.chart), append(m.Graphs, g)
	m.show(r, r.flows)
}

// resumes reports whether a graph can be in other than its initial state while it is not running.
func resumes(g *typed.Graph) bool {
	return g.Within != nil && (g.Decl.Resumes || resumes(g.Within.Graph))
}

// show lets code read the number.
func (m *machine) show(r *register, flows []circuit.Flow) {
	among := &cases{place: r.place}
	for i, state := range r.graph.States {
		among.wires, among.values = append(among.wires, flows[i].Holds), append(among.values, state.Number)
	}
	r.cell.val = m.unknown(r.cell.name)
	r.cell.val.among = among
}

// Steps belongs to scan.GraphKeeper, as do the next two methods. A round that meets a graph for the first time is void.
func (m *machine) Steps(g *typed.Graph, number *cell) (done func()) {
	r, outer := number.register, m.stepping
	if !number.kept {
		m.cannot("a jump graph in an instance that does not outlive the scan")
	} else if r == nil {
		m.stepped[number.storage], m.void = true, true
	}
	if g.Within == nil {
		m.stepping = &stepping{runs: m.here}
	}
	if r != nil {
		pass := m.openPass(r)
		idle := m.And(m.stepping.runs, m.here.Not())
		for _, t := range r.idling {
			pass.Fires[t] = idle
		}
	}
	return func() {
		step := m.stepping
		if r != nil {
			step.reset = append(step.reset, r)
		}
		for _, each := range step.reset {
			_, flows := m.passOf(each)
			m.show(each, flows)
		}
		if step.reset = nil; g.Within == nil {
			for _, each := range step.moved {
				m.closePass(each)
			}
			m.stepping = outer
		}
	}
}

// Jumps shows only when the step of its graph is done, since no other arm may see it.
func (m *machine) Jumps(arc *typed.Arc, number *cell) bool {
	if r := number.register; r != nil {
		m.openPass(r).Fires[r.arcs[arc]] = m.here
	}
	return number.register != nil
}

func (m *machine) Resets(number *cell) bool {
	if r := number.register; r != nil {
		pass := m.openPass(r)
		if pass.Restart = m.Or(pass.Restart, m.here); !slices.Contains(m.stepping.reset, r) {
			m.stepping.reset = append(m.stepping.reset, r)
		}
	}
	return number.register != nil
}

func (m *machine) openPass(r *register) *circuit.Pass {
	if r.open == nil {
		r.open, m.stepping.moved = &circuit.Pass{Fires: make([]circuit.Wire, len(r.chart.Transitions))}, append(m.stepping.moved, r)
	}
	return r.open
}

// passOf is the open pass and its result. A reset comes after the jump and undoes it, so in its place only the
// initial state's loop fires.
func (m *machine) passOf(r *register) (circuit.Pass, []circuit.Flow) {
	pass, flows := circuit.Pass{Restart: r.open.Restart}, slices.Clone(r.flows)
	m.Restart(r.chart, flows, pass.Restart)
	loop, idles := r.idling[r.place[r.graph.Initial.Number.Int()]]
	for t, cond := range r.open.Fires {
		if idles && t == loop {
			cond = m.Or(pass.Restart, cond)
		} else {
			cond = m.And(pass.Restart.Not(), cond)
		}
		pass.Fires = append(pass.Fires, m.And(flows[r.chart.Transitions[t].From[0]].Holds, cond))
	}
	m.Fire(r.chart, flows, pass.Fires)
	return pass, flows
}

func (m *machine) closePass(r *register) {
	pass, flows := m.passOf(r)
	r.chart.Passes, r.flows, r.open = append(r.chart.Passes, pass), flows, nil
	for i, step := range r.chart.Steps {
		m.Bits[step.Bit].Next = flows[i].Holds
	}
}

// cases is a number that has each of some values under a condition, of which just one holds.
type cases struct {
	wires  []circuit.Wire
	values []value.Value
	// place finds the one case that has a value. It is nil if several may.
	place map[int64]int
}

// maxCases bounds the combinations of states for which an operation is tabulated.
const maxCases = 1 << 16

// byCases is exact for an operation on constants and state numbers, unless it can fault.
func (m *machine) byCases(op *value.Op, args []symbol) (result symbol, exact bool) {
	count := 1
	for _, arg := range args {
		if arg.among != nil {
			count = min(count*len(arg.among.wires), maxCases+1)
		} else if arg.known == nil || arg.known.Type.Kind == value.Unknown {
			return result, false
		}
	}
	if !slices.ContainsFunc(args, func(arg symbol) bool { return arg.among != nil }) || count > maxCases {
		return result, false
	}
	if among := args[0].among; op.Name == "EQ" && len(args) == 2 && among != nil && among.place != nil && args[1].known != nil && args[1].known.Type == value.INT {
		if i, found := among.place[args[1].known.Int()]; found {
			return logical(among.wires[i]), true
		}
	}
	all, row := &cases{}, make([]value.Value, len(args))
	var tabulate func(i int, cond circuit.Wire) bool
	tabulate = func(i int, cond circuit.Wire) bool {
		switch {
		case i == len(args):
			v, err := op.Eval(row)
			all.wires, all.values = append(all.wires, cond), append(all.values, v)
			return err == nil
		case args[i].among == nil:
			row[i] = *args[i].known
			return tabulate(i+1, cond)
		}
		for k, wire := range args[i].among.wires {
			if row[i] = args[i].among.values[k]; !tabulate(i+1, m.And(cond, wire)) {
				return false
			}
		}
		return true
	}
	if !tabulate(0, circuit.True) || !op.Result.IsScalar() {
		return result, false
	} else if op.Result.Kind == value.Bool {
		return logical(m.where(all)), true
	}
	result = m.derived(op.Key, m.spell(op, args), args...)
	result.among = all
	return result, true
}

// where is the condition for a BOOL to be TRUE, by the shorter list of cases.
func (m *machine) where(b *cases) circuit.Wire {
	var by [2][]circuit.Wire
	for i, v := range b.values {
		by[v.Bits&1] = append(by[v.Bits&1], b.wires[i])
	}
	if len(by[0]) < len(by[1]) {
		return m.Or(by[0]...).Not()
	}
	return m.Or(by[1]...)
}
