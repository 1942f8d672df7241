package bitscan

import (
	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// A Watcher looks into a scan without changing it. Its literals are good only for its own Graph, and a scan may be made
// several times, so all that is to last goes through Mark.
type Watcher struct{ m *machine }

// A Mark is a condition that a watcher has recorded. Instance is the path of the chart's instance, empty for the POU's own.
type Mark struct {
	Key, Instance string
	When          aig.Lit
}

// Graph is that of the scan.
func (w Watcher) Graph() *aig.Graph { return w.m.Graph }

// Mark records that the scan comes here while cond holds.
func (w Watcher) Mark(key string, cond aig.Lit) {
	w.m.Marks = append(w.m.Marks, Mark{key, w.m.frame.self.name(), w.m.And(w.m.here(), cond)})
}

// Holds is the value that a BOOL expression would have now, or False where it would fault.
func (w Watcher) Holds(e typed.Expr) aig.Lit { return w.m.holds(e) }

// Guard is the value that the guard of a transition would have now, or False where it would fault.
func (w Watcher) Guard(t *typed.Transition) aig.Lit {
	return w.m.peek(func() val {
		scan.Body(w.m, w.m.program, t.Guard)
		return w.m.Load(w.m.Variable(t.Guard.Result))
	})
}

// peek evaluates a condition, and takes back all that this did but its gaps.
func (m *machine) peek(evaluate func() val) aig.Lit {
	path, at, faulted, faults, start, holds := m.path, m.at, m.faulted, len(m.Faults), len(m.journal), aig.False
	defer func(world aig.Word) { m.worldAtFault = world }(m.worldAtFault)
	m.attempt(func() { holds = evaluate().bits[0] })
	holds = m.And(holds, AnyOf(m.Graph, m.Faults[faults:]).Not())
	m.undo(start)
	m.path, m.at, m.faulted, m.Faults = path, at, faulted, m.Faults[:faults]
	return holds
}

func (m *machine) Restarts(*typed.Chart) {}

func (m *machine) Moves(chart *typed.Chart, fired []val) {
	if m.Watch == nil || m.Leaving() {
		return
	}
	lits := make([]aig.Lit, len(fired))
	for i, v := range fired {
		lits[i] = v.bits[0]
	}
	m.Watch(Watcher{m}, chart, lits)
}

func (m *machine) holds(e typed.Expr) aig.Lit { return m.peek(func() val { return m.value(e) }) }

func (m *machine) holdAll(conditions []typed.Expr) (lits []aig.Lit) {
	for _, e := range conditions {
		lits = append(lits, m.holds(e))
	}
	return lits
}

func (m *machine) probeInputs() {
	if m.begun = true; m.Probes != nil {
		early := len(m.Gaps)
		m.Early = m.holds(m.Probes.Early)
		m.Early = m.Or(m.Early, AnyOf(m.Graph, m.Gaps[early:]))
		// Nothing is claimed of the conditions at this point, so their gaps do not count.
		gaps := len(m.Gaps)
		m.Initially = m.holdAll(m.Probes.Conditions)
		m.Gaps = m.Gaps[:gaps]
	}
}

// probe evaluates the conditions, and then keeps the values that they will ask for in the next scan.
func (m *machine) probe() {
	if m.Probes == nil {
		return
	}
	m.Finally, m.Late = m.holdAll(m.Probes.Conditions), m.holds(m.Probes.Late)
	for _, earlier := range m.Probes.Earlier {
		path, faulted, faults := m.path, m.faulted, len(m.Faults)
		m.attempt(func() { m.Store(m.Variable(earlier.Var), m.value(earlier.X)) })
		failed := AnyOf(m.Graph, m.Faults[faults:])
		m.path, m.faulted, m.Faults = path, faulted, m.Faults[:faults]
		m.gap(failed, "a fault within PREV")
	}
}
