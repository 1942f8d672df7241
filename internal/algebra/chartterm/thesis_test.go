package chartterm_test

import (
	"os"
	"testing"

	"github.com/plcert/plcert/internal/algebra/chartterm"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/corpus/charttest"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

func then(first chartterm.Program, guard string, second chartterm.Program) *chartterm.Sequence {
	return &chartterm.Sequence{First: first, Then: chartterm.Branches{{When: chartterm.Guard{Cond: charttest.Expr(guard)}, Body: second}}}
}

func loop(body chartterm.Program, guard string) chartterm.Program {
	return &chartterm.Loop{Body: body, Again: chartterm.Guard{Cond: charttest.Expr(guard)}}
}

func goalOf(c *charttest.Chart, entry, exit, invariant string) chartterm.Judgement {
	return chartterm.Judgement{Entry: charttest.Expr(entry), Term: c.Term, Exit: charttest.Expr(exit), Environment: c.Inputs, Invariant: charttest.Expr(invariant)}
}

// broken reports whether a whole trace, and not just a beginning that may lead nowhere, breaks the invariant.
func (w world) broken(reading chartterm.Reading, goal chartterm.Judgement, cycles int) (found bool) {
	w.explore(reading, goal, cycles, func(t trace, whole bool) {
		for i := 0; whole && i < t.Cycles(); i++ {
			found = found || !w.keeps(cycle(t.states[i:]), goal.Invariant)
		}
	})
	return found
}

func gravel() *charttest.Chart {
	c := charttest.New("sw load truck_on_ramp bin_empty", "run bin_valve")
	c.Term = chartterm.Parallel{
		loop(then(c.Step("Stopped", "run := FALSE"), "sw", c.Step("Running", "run := truck_on_ramp")), "NOT sw"),
		loop(then(c.Step("Off", "bin_valve := FALSE"), "sw",
			loop(then(c.Step("Ready", "bin_valve := FALSE"), "load AND truck_on_ramp", c.Step("Dump", "bin_valve := TRUE")), "NOT truck_on_ramp")), "bin_empty"),
	}
	return c
}

func TestGravel(t *testing.T) {
	c := gravel()
	w, goal := worldOf(c), goalOf(c, "TRUE", "FALSE", "truck_on_ramp OR NOT NEXT(run) AND NOT NEXT(bin_valve)")
	root := chartterm.Strengthen(goal, charttest.Expr("(truck_on_ramp OR NOT NEXT(run)) AND (truck_on_ramp OR NOT NEXT(bin_valve))"))
	if !w.granted(root) || !w.derivable(root.Premises[0], chartterm.Decompose) {
		t.Error("the rules do not prove the invariant")
	}
	source, err := os.ReadFile("../../../corpus/examples/gravel.st")
	if err != nil {
		t.Fatal(err)
	}
	_, found := recognise(string(source), c)
	if got, want := chartterm.Format(found, sttext.FormatExpr), chartterm.Format(c.Term, sttext.FormatExpr); got != want {
		t.Errorf("the example's term is\n%s, want\n%s", got, want)
	}
}

// The last round of a loop ignores the way back, in equation 3.1 and in the variant that is said to conform.
// The example has the shape of Gravel's inner loop.
func TestErratumLoopRule(t *testing.T) {
	c := charttest.New("i done", "x")
	c.Term = loop(then(c.Step("A", "x := FALSE"), "i", c.Step("B", "x := TRUE")), "NOT i")
	w, goal := worldOf(c), goalOf(c, "TRUE", "done", "i OR NOT NEXT(x)")
	if !w.derivable(goal, asPrinted) {
		t.Fatal("the rules do not prove the invariant")
	}
	for name, reading := range readings {
		if got := w.broken(reading, goal, 3); got != (reading != chartterm.Scanned) {
			t.Errorf("in the %s reading, broken is %v", name, got)
		}
	}
}

// B waits at the join, and goes on running though the exit condition holds.
func TestErratumParallelRule(t *testing.T) {
	c := charttest.New("i j", "x")
	c.Term = then(chartterm.Parallel{c.Step("B", "x := i"), then(c.Step("C", ""), "j", c.Step("D", ""))}, "i", c.Step("E", "x := FALSE"))
	w, goal := worldOf(c), goalOf(c, "NOT i", "FALSE", "NOT NEXT(x)")
	r := record(c, c.Source(nil), value.IEC, charttest.Inputs("", "i"))
	if !w.derivable(goal, asPrinted) || r.keeps(goal.Invariant) {
		t.Error("the printed rule does not prove an invariant that the chart breaks")
	}
	if w.derivable(goal, chartterm.Decompose) {
		t.Error("the corrected rule proves it too")
	}
	if r.follows(chartterm.Loose, c.Term) || !r.follows(chartterm.Scanned, c.Term) {
		t.Error("the run should be a trace in the scanned reading only")
	}
}

// Each of these runs of a real chart is no trace of its term, so the rules alone prove nothing of a program.
func TestWhereChartsDepartFromTerms(t *testing.T) {
	readsAcross, overlap := charttest.New("i", "x y"), charttest.New("i", "x y")
	readsAcross.Term = chartterm.Parallel{readsAcross.Step("A", "x := i"), readsAcross.Step("B", "y := x")}
	choice := then(overlap.Step("A", ""), "i", overlap.Step("B", "x := TRUE"))
	choice.Then = append(choice.Then, then(nil, "i", overlap.Step("C", "y := TRUE")).Then...)
	overlap.Term = choice
	for _, each := range []struct {
		name      string
		chart     *charttest.Chart
		dialect   value.Dialect
		invariant string
		inputs    []charttest.State
	}{
		{"an action sees what a parallel one wrote in the same scan", readsAcross, value.IEC, "NEXT(y) = x", charttest.Inputs("i")},
		{"all true branches of a choice are taken", overlap, value.OpenPLC, "x OR y OR NOT NEXT(x AND y)", charttest.Inputs("", "i")},
		{"actions run before transitions are tested", gravel(), value.Codesys, "truck_on_ramp OR NOT NEXT(bin_valve)",
			charttest.Inputs("", "sw", "load truck_on_ramp", "")},
	} {
		c, goal := each.chart, goalOf(each.chart, "TRUE", "FALSE", each.invariant)
		r := record(c, c.Source(nil), each.dialect, each.inputs)
		if !worldOf(c).derivable(goal, chartterm.Decompose) || r.keeps(goal.Invariant) || r.follows(chartterm.Scanned, c.Term) {
			t.Errorf("%s: the rules should prove %s, and the run should break it: %v", each.name, each.invariant, r.states)
		}
	}
}
