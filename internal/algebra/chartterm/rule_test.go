package chartterm_test

import (
	"fmt"
	"math/rand"
	"testing"

	"github.com/plcert/plcert/internal/algebra/chartterm"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/corpus/charttest"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

const cycles = 3

func randomGoal(random *rand.Rand, size int) (world, chartterm.Judgement) {
	w := worldOf(charttest.New("i", "x y").Draw(random, "S", size))
	return w, chartterm.Judgement{
		Entry: charttest.Formula(random, w.names), Term: w.Term, Exit: charttest.Formula(random, w.names), Environment: w.Inputs,
		Invariant: chartterm.And(randomInvariant(random), randomInvariant(random)),
	}
}

func randomInvariant(random *rand.Rand) st.Expr {
	return chartterm.Or(charttest.Formula(random, []string{"i", "x", "y"}), charttest.Formula(random, []string{"NEXT(x)", "NEXT(y)"}))
}

func describe(j chartterm.Judgement) string {
	return fmt.Sprintf("{%s} %s {%s}", sttext.FormatExpr(j.Entry), chartterm.Format(j.Term, sttext.FormatExpr), sttext.FormatExpr(j.Exit))
}

// unsound tests an inference for all invariants at once: its term may make no cycle that the premises do not account for.
func (w world) unsound(reading chartterm.Reading, inference chartterm.Inference) error {
	var premises []map[cycle]bool
	for _, premise := range inference.Premises {
		premises = append(premises, w.strongest(reading, premise, cycles))
	}
	for c := range w.strongest(reading, inference.Judgement, cycles) {
		makers := 0
		for _, made := range premises {
			if made[c] {
				makers++
			}
		}
		accounted := makers > 0
		switch side := inference.Side; inference.Rule {
		case chartterm.StepRule:
			accounted = w.performs(side.Step, inference.Environment, c) && w.keeps(c, side.If)
		case chartterm.ParallelRule:
			accounted = makers == len(premises)
		}
		if !accounted {
			return fmt.Errorf("rule %s misses the cycle %b of %s", inference.Rule, c, describe(inference.Judgement))
		}
	}
	return nil
}

func eachInference(goal chartterm.Judgement, visit func(chartterm.Inference) error) error {
	inference := chartterm.Decompose(goal)
	for _, premise := range inference.Premises {
		if err := eachInference(premise, visit); err != nil {
			return err
		}
	}
	return visit(inference)
}

func TestEachRuleIsSound(t *testing.T) {
	uses := map[chartterm.Rule]int{}
	charttest.ForAll(t, 120, 4, func(random *rand.Rand, size int) error {
		w, goal := randomGoal(random, size)
		return eachInference(goal, func(inference chartterm.Inference) error {
			if choice, ok := inference.Term.(chartterm.Branches); !ok || len(choice) > 1 {
				uses[inference.Rule]++
			}
			return w.unsound(chartterm.Scanned, inference)
		})
	})
	t.Log(uses)
	for _, rule := range []chartterm.Rule{"3.2", "3.3", "3.4", "3.5", "3.8", "3.9"} {
		if uses[rule] < 5 {
			t.Errorf("rule %s was tried only %d times", rule, uses[rule])
		}
	}
}

// In the thesis's own semantics, its rules are sound but for the one for loops.
func TestPrintedRulesInPrintedSemantics(t *testing.T) {
	charttest.ForAll(t, 40, 4, func(random *rand.Rand, size int) error {
		w, goal := randomGoal(random, size)
		reading := []chartterm.Reading{chartterm.Loose, chartterm.Conforming}[random.Intn(2)]
		return eachInference(goal, func(inference chartterm.Inference) error {
			if inference.Rule == chartterm.LoopRule {
				return nil
			}
			return w.unsound(reading, asPrinted(inference.Judgement))
		})
	})
}

// This covers what speaks of the invariant itself: rules 3.6 and 3.7, and how rule 3.4 shares it out.
func TestWhatIsDerivedHolds(t *testing.T) {
	proved := map[chartterm.Rule]int{}
	charttest.ForAll(t, 1500, 4, func(random *rand.Rand, size int) error {
		w, goal := randomGoal(random, size)
		goal.Entry = chartterm.And(goal.Entry, charttest.Formula(random, w.names))
		for _, inference := range []chartterm.Inference{chartterm.Unreached(goal), chartterm.Strengthen(goal, randomInvariant(random)), chartterm.Decompose(goal)} {
			derived := w.granted(inference)
			for _, premise := range inference.Premises {
				derived = derived && w.derivable(premise, chartterm.Decompose)
			}
			if !derived {
				continue
			}
			proved[inference.Rule]++
			for c := range w.strongest(chartterm.Scanned, goal, cycles) {
				if !w.keeps(c, goal.Invariant) {
					return fmt.Errorf("rule %s proves %s of %s, but the cycle %b breaks it", inference.Rule, sttext.FormatExpr(goal.Invariant), describe(goal), c)
				}
			}
		}
		return nil
	})
	t.Log(proved)
	for _, rule := range []chartterm.Rule{"3.2", "3.3", "3.4", "3.5", "3.6", "3.7"} {
		if proved[rule] < 5 {
			t.Errorf("only %d proofs end in rule %s", proved[rule], rule)
		}
	}
}
