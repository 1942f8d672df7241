package refute_test

import (
	"errors"
	"math/rand"
	"slices"
	"testing"
	"time"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/proofs/check/clausal"
	"github.com/plcert/plcert/internal/proofs/refute"
)

const variables = 8

// formula conjoins random conditions, of which about half of all sets can hold together. One of them may be flipped.
func formula(seed int64, flipped int) (*aig.Graph, aig.Lit) {
	random, g := rand.New(rand.NewSource(seed)), aig.New()
	lits := g.Variables(variables)
	pick := func() aig.Lit { return lits[random.Intn(variables)] ^ aig.Lit(random.Intn(2)) }
	var parts aig.Word
	for i := range 22 {
		inner := []aig.Lit{g.Xor(pick(), pick()), g.Mux(pick(), pick(), pick()), g.Or(pick(), pick())}[random.Intn(3)]
		parts = append(parts, g.Or(pick(), inner^aig.Truth(i == flipped)))
	}
	return g, g.All(parts)
}

func canHold(g *aig.Graph, goal aig.Lit) bool {
	for row := range 1 << variables {
		values := aig.NewCopy(g, aig.New())
		for i := range variables {
			values.Bind(aig.Lit(i+1)<<1, aig.Lit(row>>i&1))
		}
		if values.Lit(goal) == aig.True {
			return true
		}
	}
	return false
}

func TestProofsAreAcceptedOnlyForWhatCannotHold(t *testing.T) {
	proved, refused := 0, 0
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
	properties.Property("no proof, whole or damaged, passes for a goal that can hold", prop.ForAllNoShrink(func(seed int64) bool {
		g, goal := formula(seed, -1)
		proof, err := refute.Prove(g, goal, refute.Builtin, time.Now().Add(time.Hour))
		if canHold(g, goal) {
			return errors.Is(err, refute.ErrSatisfiable)
		} else if proved++; err != nil || clausal.Check(g, goal, proof) != nil {
			return false
		}
		random := rand.New(rand.NewSource(seed))
		for flipped := range 22 {
			other, otherGoal := formula(seed, flipped)
			if !canHold(other, otherGoal) {
				continue
			}
			for damaged, tries := slices.Clone(proof), 0; tries < 30; tries++ {
				if refused++; clausal.Check(other, otherGoal, damaged) == nil {
					return false
				} else if damaged = slices.Clone(proof); len(proof) > 0 {
					damaged[random.Intn(len(proof))] ^= 1 << random.Intn(8)
				}
			}
		}
		return true
	}, gen.Int64()))
	if properties.TestingRun(t); proved < 20 || refused < 1000 {
		t.Errorf("only %d goals were proved, and %d proofs refused", proved, refused)
	}
}

func TestALargeDisjunctionIsRefutedPieceByPiece(t *testing.T) {
	g := aig.New()
	first, second := g.Variable(), g.Variable()
	var differs aig.Word
	for range 600 {
		fresh, old := g.Variable(), g.Variable()
		differs = append(differs, g.Xor(g.Mux(first, g.Mux(second, fresh, old), old), g.Mux(g.And(first, second), fresh, old)))
	}
	unused := func(refute.Formula, time.Time, func([]int)) (bool, error) {
		return false, errors.New("the pieces were not enough")
	}
	goal := g.And(g.Variable(), g.Any(differs))
	if proof, err := refute.Prove(g, goal, unused, time.Now().Add(time.Hour)); err != nil || clausal.Check(g, goal, proof) != nil {
		t.Errorf("the proof is refused: %v, %v", err, clausal.Check(g, goal, proof))
	}
	differs[300] = first
	if _, err := refute.Prove(g, g.Any(differs), refute.Builtin, time.Now().Add(time.Hour)); !errors.Is(err, refute.ErrSatisfiable) {
		t.Errorf("with a piece that can hold: %v", err)
	}
}

func TestASolverIsNotTakenAtItsWord(t *testing.T) {
	g := aig.New()
	a, b, c := g.Variable(), g.Variable(), g.Variable()
	liar := func(_ refute.Formula, _ time.Time, learn func([]int)) (bool, error) {
		learn([]int{1})
		learn([]int{-1})
		learn(nil)
		return true, nil
	}
	if proof, err := refute.Prove(g, g.And(g.Xor(a, b), g.Xor(b, c)), liar, time.Time{}); err == nil {
		t.Errorf("a goal that can hold gets the proof %v", proof)
	}
}

func TestEachRuleOfTheCheckerIsNeeded(t *testing.T) {
	g := aig.New()
	a, b := g.Variable(), g.Variable()
	either := g.Or(a, b)
	gate := func(k int) byte { return byte(2*(either.Gate()*aig.ClausesPerGate+k) + 1) }
	for name, proof := range map[string][]byte{
		"a hint that leaves two literals": {1, byte(b), 2, 0, gate(2), 1, byte(a), 2, 0, gate(2), 0, 1, 0},
		"a lemma that names itself":       {0, 1, 2},
		"a clause that no gate has":       {0, 1, gate(3)},
		"a clause of a variable":          {0, 1, 2*aig.ClausesPerGate + 1},
		"no hints":                        {0, 0},
		"no contradiction":                {1, byte(either), 1, 0},
		"a gate that there is not":        {1, 100, 1, 0},
		"a count without its numbers":     {0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x01},
	} {
		if clausal.Check(g, either, proof) == nil {
			t.Errorf("a proof with %s is accepted", name)
		}
	}
}
