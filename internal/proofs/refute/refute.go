// Package refute makes the clausal proof that a literal of a circuit cannot hold.
//
// A solver lists the clauses that it learns. Each is derived again here by unit propagation, which gives the hints that
// let the checker do without search, and only those that the contradiction needs are kept.
package refute

import (
	"encoding/binary"
	"errors"
	"slices"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
)

// A Formula is clauses in DIMACS's numbering.
type Formula struct {
	Variables int
	Clauses   [][]int
}

// A Solver gives each clause that it learns, in order, to learn. Each must follow by unit propagation.
type Solver func(f Formula, deadline time.Time, learn func(clause []int)) (unsatisfiable bool, err error)

// ErrSatisfiable says that the goal can hold.
var ErrSatisfiable = errors.New("the solver finds that the obligation does not hold")

// ErrLate says that a solver has given up.
var ErrLate = errors.New("time ran out")

// Prove gives the proof in the checker's format.
func Prove(g *aig.Graph, goal aig.Lit, solve Solver, deadline time.Time) ([]byte, error) {
	if goal == aig.False {
		return nil, nil
	} else if goal == aig.True {
		return nil, ErrSatisfiable
	}
	var proof written
	var known []clause
	const patience = 4
	failures := 0
	for _, piece := range pieces(g, goal) {
		if d := newDeriver(g, piece, nil); d.refute(Builtin, deadline) == nil {
			known = append(known, clause{lits: []aig.Lit{piece.Not()}, name: proof.add(d, piece.Not())})
		} else if failures++; failures > patience+len(known) {
			break
		}
	}
	d := newDeriver(g, goal, known)
	if err := d.refute(solve, deadline); err != nil {
		return nil, err
	}
	proof.add(d)
	return proof.bytes, nil
}

// pieces finds parts of a large disjunction within the goal. Each may be refuted alone, as when two programs write a
// long array alike, and a solver is far faster on one piece than among the gates of all.
func pieces(g *aig.Graph, goal aig.Lit) (list []aig.Lit) {
	const size, least = 32, 8
	leaves := map[aig.Lit]int{}
	var count func(l aig.Lit) int
	count = func(l aig.Lit) int {
		if gate := g.Gates[l.Gate()]; gate.Kind != aig.And || !l.Negated() {
			return 1
		} else if leaves[l] == 0 {
			leaves[l] = min(2*size, count(gate.A.Not())+count(gate.B.Not()))
		}
		return leaves[l]
	}
	seen := map[aig.Lit]bool{}
	var visit func(l aig.Lit, depth int)
	visit = func(l aig.Lit, depth int) {
		const deepest = 6
		switch gate := g.Gates[l.Gate()]; {
		case seen[l] || depth > deepest:
		case count(l) > size:
			visit(gate.A.Not(), -1)
			visit(gate.B.Not(), -1)
		case depth < 0 && (gate.Kind != aig.And || l.Negated()):
			list = append(list, l)
		case gate.Kind == aig.And:
			visit(gate.A^l&1, max(depth, 0)+1)
			visit(gate.B^l&1, max(depth, 0)+1)
		}
		seen[l] = true
	}
	if visit(goal, 0); len(list) < least {
		return nil
	}
	return list
}

func (d *deriver) refute(solve Solver, deadline time.Time) error {
	if d.done {
		return nil
	}
	formula, gates := d.formula()
	var wrong error
	unsatisfiable, err := solve(formula, deadline, func(learnt []int) {
		clause := make([]aig.Lit, len(learnt))
		for i, n := range learnt {
			if n == 0 || n > len(gates) || n < -len(gates) {
				wrong = errors.New("the solver's proof has a variable of its own")
				return
			}
			clause[i] = aig.Lit(gates[max(n, -n)-1])<<1 ^ aig.Truth(n < 0)
		}
		d.derive(clause)
	})
	switch {
	case err != nil || wrong != nil:
		return errors.Join(err, wrong)
	case !unsatisfiable:
		return ErrSatisfiable
	case !d.done:
		return errors.New("the solver's proof does not follow by unit propagation")
	}
	return nil
}

// formula is the clauses without what the goal alone decides, and the gate of each of their variables.
func (d *deriver) formula() (f Formula, gates []int) {
	numbers := map[int]int{}
	for _, c := range d.clauses {
		if slices.ContainsFunc(c.lits, func(l aig.Lit) bool { return d.holds[l] }) {
			continue
		}
		var clause []int
		for _, l := range c.lits {
			if d.holds[l.Not()] {
				continue
			} else if numbers[l.Gate()] == 0 {
				gates = append(gates, l.Gate())
				numbers[l.Gate()] = len(gates)
			}
			clause = append(clause, numbers[l.Gate()]*(1-2*int(l&1)))
		}
		f.Clauses = append(f.Clauses, clause)
	}
	f.Variables = len(gates)
	return f, gates
}

// written is a proof so far.
type written struct {
	bytes  []byte
	lemmas int
}

// add writes the lemmas that a deriver's last one rests on, and returns the name of that. If the deriver's goal is not
// that of the whole proof, unless is its negation.
func (w *written) add(d *deriver, unless ...aig.Lit) int {
	needed := make([]bool, len(d.clauses))
	needed[len(needed)-1] = true
	for i, c := range slices.Backward(d.clauses) {
		for _, hint := range c.hints {
			needed[hint] = needed[hint] || needed[i]
		}
	}
	for i := range d.clauses {
		c := &d.clauses[i]
		if !needed[i] || c.hints == nil {
			continue
		}
		var lits, hints []int
		for _, l := range slices.Concat(c.lits, unless) {
			lits = append(lits, int(l))
		}
		for _, hint := range c.hints {
			if name := d.clauses[hint].name; name != 0 || unless == nil {
				hints = append(hints, name)
			}
		}
		for _, n := range slices.Concat([]int{len(lits)}, lits, []int{len(hints)}, hints) {
			w.bytes = binary.AppendUvarint(w.bytes, uint64(n))
		}
		w.lemmas++
		c.name = 2 * w.lemmas
	}
	return 2 * w.lemmas
}
