package refute

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/aig"
)

// A clause has its two watched literals first. name is its number as a hint, and hints is nil unless it is a lemma.
type clause struct {
	lits  []aig.Lit
	name  int
	hints []int32
}

type watch struct {
	clause int32
	// other is a literal of the clause. While it holds, the clause need not be looked at.
	other aig.Lit
}

// A deriver propagates units. Between lemmas, every literal that holds has a clause of its own as its reason.
type deriver struct {
	clauses []clause
	watches [][]watch
	holds   []bool
	reasons []int32
	seen    []bool
	trail   []aig.Lit
	// settled is how much of the trail holds for good.
	settled int
	done    bool
}

const none = -1

// newDeriver knows the gates below the goal, the goal, and some clauses of one literal about those gates.
func newDeriver(g *aig.Graph, goal aig.Lit, units []clause) *deriver {
	size := goal.Gate() + 1
	d := &deriver{watches: make([][]watch, 2*size), holds: make([]bool, 2*size), reasons: make([]int32, size), seen: make([]bool, size)}
	needed := make([]bool, size)
	needed[goal.Gate()] = true
	for gate := size - 1; gate > 0; gate-- {
		for k := 0; needed[gate] && k < aig.ClausesPerGate; k++ {
			if lits, ok := g.Clause(gate, k); ok {
				for _, l := range lits {
					needed[l.Gate()] = true
				}
				d.add(clause{lits: distinct(lits[:]), name: 2*(gate*aig.ClausesPerGate+k) + 1})
			}
		}
	}
	for _, unit := range append([]clause{{lits: []aig.Lit{goal}}}, units...) {
		switch l := unit.lits[0]; {
		case d.done || d.holds[l]:
		case d.holds[l.Not()]:
			d.contradict(d.add(unit))
		default:
			d.settle(d.add(unit))
		}
	}
	return d
}

func distinct(lits []aig.Lit) []aig.Lit {
	slices.Sort(lits)
	return slices.DeleteFunc(slices.Compact(lits), func(l aig.Lit) bool { return l == aig.False })
}

func (d *deriver) add(c clause) int32 {
	index := int32(len(d.clauses))
	if d.clauses = append(d.clauses, c); len(c.lits) > 1 {
		for i, l := range c.lits[:2] {
			d.watches[l] = append(d.watches[l], watch{index, c.lits[1-i]})
		}
	}
	return index
}

func (d *deriver) assign(l aig.Lit, reason int32) {
	d.holds[l], d.reasons[l.Gate()], d.trail = true, reason, append(d.trail, l)
}

// propagate returns a clause that has become false, or none.
func (d *deriver) propagate() int32 {
	for next := d.settled; next < len(d.trail); next++ {
		lost := d.trail[next].Not()
		list, kept := d.watches[lost], 0
		for i, w := range list {
			if !d.holds[w.other] {
				lits := d.clauses[w.clause].lits
				if lits[0] == lost {
					lits[0], lits[1] = lits[1], lost
				}
				if w.other = lits[0]; !d.holds[w.other] {
					if k := 2 + slices.IndexFunc(lits[2:], func(l aig.Lit) bool { return !d.holds[l.Not()] }); k >= 2 {
						lits[1], lits[k] = lits[k], lost
						d.watches[lits[1]] = append(d.watches[lits[1]], w)
						continue
					} else if d.holds[w.other.Not()] {
						d.watches[lost] = append(list[:kept], list[i:]...)
						return w.clause
					}
					d.assign(w.other, w.clause)
				}
			}
			list[kept], kept = w, kept+1
		}
		d.watches[lost] = list[:kept]
	}
	return none
}

// explain lists the reasons for which the literals of a clause are false, each after those that it needs, and then the clause.
func (d *deriver) explain(conflict int32, except aig.Lit) (hints []int32) {
	var visited []int
	var visit func(index int32)
	visit = func(index int32) {
		for _, l := range d.clauses[index].lits {
			if gate := l.Gate(); !d.seen[gate] && gate != except.Gate() {
				if d.seen[gate], visited = true, append(visited, gate); d.reasons[gate] != none {
					visit(d.reasons[gate])
				}
			}
		}
		hints = append(hints, index)
	}
	visit(conflict)
	for _, gate := range visited {
		d.seen[gate] = false
	}
	return hints
}

// settle takes in a clause of one literal, and makes a lemma of each literal that follows.
func (d *deriver) settle(unit int32) {
	d.assign(d.clauses[unit].lits[0], unit)
	conflict := d.propagate()
	for _, l := range d.trail[d.settled+1:] {
		d.reasons[l.Gate()] = d.add(clause{lits: []aig.Lit{l}, hints: d.explain(d.reasons[l.Gate()], l)})
	}
	if d.settled = len(d.trail); conflict != none {
		d.contradict(conflict)
	}
}

func (d *deriver) contradict(conflict int32) {
	d.add(clause{hints: d.explain(conflict, aig.False)})
	d.done = true
}

// derive adds a clause if it follows by propagation. One that does not may never be needed.
func (d *deriver) derive(lits []aig.Lit) {
	lits = slices.DeleteFunc(distinct(lits), func(l aig.Lit) bool { return d.holds[l.Not()] })
	if d.done || slices.ContainsFunc(lits, func(l aig.Lit) bool { return d.holds[l] || slices.Contains(lits, l.Not()) }) {
		return
	}
	for _, l := range lits {
		d.assign(l.Not(), none)
	}
	var hints []int32
	if conflict := d.propagate(); conflict != none {
		hints = d.explain(conflict, aig.False)
	}
	for _, l := range d.trail[d.settled:] {
		d.holds[l] = false
	}
	if d.trail = d.trail[:d.settled]; hints == nil {
		return
	}
	if index := d.add(clause{lits: lits, hints: hints}); len(lits) == 1 {
		d.settle(index)
	}
}
