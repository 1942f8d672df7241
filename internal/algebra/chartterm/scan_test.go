package chartterm_test

import (
	"fmt"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/plcert/plcert/internal/algebra/chartterm"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/corpus/charttest"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

func recognise(source string, c *charttest.Chart) (*typed.Chart, chartterm.Program) {
	_, pou := charttest.Load(source, value.IEC)
	return pou.Chart, chartterm.Recognise(pou.Chart, func(step *typed.Step) []string {
		for own := range c.Assigns {
			if own.Name == step.Name {
				return own.Writes
			}
		}
		return nil
	})
}

func TestRunsOfChartsAreTracesOfTheirTerms(t *testing.T) {
	charttest.ForAll(t, 400, 7, func(random *rand.Rand, size int) error {
		c := charttest.New("i j", "x y z").Draw(random, "S", size)
		source := c.Source(random)
		_, found := recognise(source, c)
		if found == nil {
			return fmt.Errorf("no term is found for %s:\n%s", chartterm.Format(c.Term, sttext.FormatExpr), source)
		}
		r := record(c, source, value.IEC, charttest.RandomInputs(random, c.Inputs, 10))
		for _, term := range []chartterm.Program{c.Term, afterStart(found)} {
			if !r.follows(chartterm.Scanned, term) {
				return fmt.Errorf("%v is no trace of %s:\n%s", r.states, chartterm.Format(term, sttext.FormatExpr), source)
			}
		}
		last, output := r.states[r.Cycles()], c.Outputs[random.Intn(len(c.Outputs))]
		// Where programs run in parallel, each must allow the others' outputs to change, though they may be idle.
		if last[output] = !last[output]; !strings.Contains(source, "TO (") && r.follows(chartterm.Scanned, c.Term) {
			return fmt.Errorf("%v is a trace, with the last %s changed:\n%s", r.states, output, source)
		}
		return nil
	})
}

func TestEveryTermIsFoundAgain(t *testing.T) {
	charttest.ForAll(t, 600, 14, func(random *rand.Rand, size int) error {
		c := charttest.New("i", "x").Draw(random, "S", size)
		source := c.Source(random)
		if _, found := recognise(source, c); found == nil {
			return fmt.Errorf("no term is found for %s:\n%s", chartterm.Format(c.Term, sttext.FormatExpr), source)
		}
		return nil
	})
}

func TestAWayBackIntoParallelBranches(t *testing.T) {
	c := charttest.New("i", "x")
	choice := then(chartterm.Parallel{c.Step("A", ""), c.Step("B", "")}, "i", then(c.Step("C", ""), "i", c.Step("D", "")))
	choice.Then = append(choice.Then, then(nil, "x", c.Step("E", "")).Then...)
	c.Term = loop(choice, "i")
	const want = "Start; [TRUE] loop((A || B); ([i] C; [i] D + [x] E) : [(D.X AND i) OR (E.X AND i)])"
	if _, found := recognise(c.Source(nil), c); chartterm.Format(found, sttext.FormatExpr) != want {
		t.Errorf("the term is %q", chartterm.Format(found, sttext.FormatExpr))
	}
}

// afterStart leaves out the step Start, which is left before it has run.
func afterStart(p chartterm.Program) chartterm.Program {
	sequence := p.(*chartterm.Sequence)
	if _, isStart := sequence.First.(*chartterm.Step); isStart {
		return sequence.Then[0].Body
	}
	return &chartterm.Sequence{First: afterStart(sequence.First), Then: sequence.Then}
}

func TestATermThatIsFoundHasTheChartsTransitions(t *testing.T) {
	found := 0
	charttest.ForAll(t, 1500, 4, func(random *rand.Rand, size int) error {
		source := charttest.Tangle(random, size)
		chart, term := recognise(source, &charttest.Chart{})
		if term == nil {
			return nil
		}
		found += min(1, size-1)
		key := func(from, to []string) string {
			return fmt.Sprint(slices.Sorted(slices.Values(from)), slices.Sorted(slices.Values(to)))
		}
		first, _, links := charttest.Links(term)
		got, want := []string{key(nil, first)}, []string{}
		for _, l := range links {
			for _, transition := range l.When.Transitions {
				if key(transition.Decl.From, transition.Decl.To) == key(l.From, l.To) {
					got = append(got, fmt.Sprint(transition.Decl.Line))
				}
			}
		}
		var initial []string
		for _, step := range chart.Steps {
			if step.Initial {
				initial = append(initial, step.Name)
			}
		}
		for _, transition := range chart.Transitions {
			want = append(want, fmt.Sprint(transition.Decl.Line))
		}
		want = append(want, key(nil, initial))
		slices.Sort(got)
		if slices.Sort(want); !slices.Equal(got, want) || len(chartterm.Steps(term)) != size || len(links) > len(chart.Transitions) {
			return fmt.Errorf("%s is not\n%s", chartterm.Format(term, sttext.FormatExpr), source)
		}
		return nil
	})
	if found < 20 {
		t.Errorf("only %d charts of several steps had a term", found)
	}
}
