// Package clausal checks that a literal of a circuit cannot hold, by replaying a clausal proof. It runs no solver.
//
// A proof is a list of lemmas, as unsigned varints: the number of literals, the literals, the number of hints, the hints.
// A hint 2n names lemma n, where lemma 0 is the goal itself. A hint 2n+1 names clause n%4 of gate n/4. With all of a lemma's
// literals false, each hint but the last must leave one literal, which becomes true, and the last must leave none.
// The last lemma is empty.
package clausal

import (
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/plcert/plcert/internal/algebra/aig"
)

type checker struct {
	graph  *aig.Graph
	proof  []byte
	lemmas [][]aig.Lit
	// falseIn holds for each literal the number of the last lemma in whose check it was false.
	falseIn []int
}

// Check confirms that no values of the variables and of the calls' results make goal true.
func Check(g *aig.Graph, goal aig.Lit, proof []byte) error {
	if goal == aig.False && len(proof) == 0 {
		return nil
	}
	c := &checker{graph: g, proof: proof, lemmas: [][]aig.Lit{{goal}}, falseIn: make([]int, 2*len(g.Gates))}
	for len(c.proof) > 0 {
		if err := c.lemma(); err != nil {
			return fmt.Errorf("lemma %d: %w", len(c.lemmas), err)
		}
	}
	if len(c.lemmas[len(c.lemmas)-1]) > 0 {
		return errors.New("the proof does not end in a contradiction")
	}
	return nil
}

// list reads a count, and that many numbers below a limit.
func (c *checker) list(limit int) (numbers []uint64, err error) {
	for count := uint64(0); uint64(len(numbers)) <= count; {
		n, size := binary.Uvarint(c.proof)
		if size <= 0 {
			return nil, errors.New("it is cut short")
		} else if numbers == nil {
			count = n
		} else if n >= uint64(limit) {
			return nil, errors.New("it names a gate that there is not")
		}
		numbers, c.proof = append(numbers, n), c.proof[size:]
	}
	return numbers[1:], nil
}

func (c *checker) lemma() error {
	literals, err := c.list(len(c.falseIn))
	if err != nil {
		return err
	}
	hints, err := c.list(2 * max(len(c.lemmas), aig.ClausesPerGate*len(c.graph.Gates)))
	if err != nil {
		return err
	}
	now, lemma := len(c.lemmas), make([]aig.Lit, len(literals))
	c.falseIn[aig.False] = now
	for i, l := range literals {
		lemma[i], c.falseIn[l] = aig.Lit(l), now
	}
	for i, hint := range hints {
		clause, ok := c.clause(int(hint))
		if !ok {
			return errors.New("a hint names a clause that there is not")
		}
		left := aig.False
		for _, l := range clause {
			if c.falseIn[l] != now && left != aig.False && left != l {
				return errors.New("a hint leaves two literals")
			} else if c.falseIn[l] != now {
				left = l
			}
		}
		if left == aig.False && i == len(hints)-1 {
			c.lemmas = append(c.lemmas, lemma)
			return nil
		}
		c.falseIn[left.Not()] = now
	}
	return errors.New("it does not follow from its hints")
}

func (c *checker) clause(hint int) ([]aig.Lit, bool) {
	n := hint / 2
	if hint%2 == 0 && n < len(c.lemmas) {
		return c.lemmas[n], true
	} else if hint%2 == 0 || n/aig.ClausesPerGate >= len(c.graph.Gates) {
		return nil, false
	}
	clause, ok := c.graph.Clause(n/aig.ClausesPerGate, n%aig.ClausesPerGate)
	return clause[:], ok
}
