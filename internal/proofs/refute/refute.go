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
	d := newDeriver(g, goal)
	if !d.done {
		formula, gates := d.formula()
		var wrong error
		unsatisfiable, err := solve(formula, deadline, func(learnt []int) {
			clause := make([]aig.Lit, len(learnt))
			for i, n := range learnt {
				if n == 0 || max(n, -n) > len(gates) {
					wrong = errors.New("the solver's proof has a variable of its own")
					return
				}
				clause[i] = aig.Lit(gates[max(n, -n)-1])<<1 ^ aig.Truth(n < 0)
			}
			d.derive(clause)
		})
		switch {
		case err != nil || wrong != nil:
			return nil, errors.Join(err, wrong)
		case !unsatisfiable:
			return nil, ErrSatisfiable
		case !d.done:
			return nil, errors.New("the solver's proof does not follow by unit propagation")
		}
	}
	return d.trimmed(), nil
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

// trimmed writes the lemmas that the last one rests on.
func (d *deriver) trimmed() (proof []byte) {
	needed := make([]bool, len(d.clauses))
	needed[len(needed)-1] = true
	for i, c := range slices.Backward(d.clauses) {
		for _, hint := range c.hints {
			needed[hint] = needed[hint] || needed[i]
		}
	}
	lemmas := 0
	for i := range d.clauses {
		c := &d.clauses[i]
		if !needed[i] || c.hints == nil {
			continue
		}
		lemmas++
		c.name, proof = 2*lemmas, binary.AppendUvarint(proof, uint64(len(c.lits)))
		for _, l := range c.lits {
			proof = binary.AppendUvarint(proof, uint64(l))
		}
		proof = binary.AppendUvarint(proof, uint64(len(c.hints)))
		for _, hint := range c.hints {
			proof = binary.AppendUvarint(proof, uint64(d.clauses[hint].name))
		}
	}
	return proof
}
