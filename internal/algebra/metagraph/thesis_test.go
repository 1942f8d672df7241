package metagraph_test

import (
	"fmt"
	"maps"
	"math/rand"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/plcert/plcert/internal/algebra/chartterm"
	m "github.com/plcert/plcert/internal/algebra/metagraph"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/corpus/charttest"
)

// The transitions of the lift, in the order of the example.
var ready, call, level, stopped, alarm, fault, halt = bar(0), bar(1), bar(2), bar(3), bar(4), bar(5), bar(6)

var (
	regionA = seq(alarm, step("Alarm"))
	regionF = seq(step("Checks"), fault, step("ChkFault"))
)

func regionN(past m.Expr) m.Expr {
	return seq(converge(s), step("Wait"), call, step("Move"), diverge(t), beside(seq(level, step("Brake"), stopped), past))
}

func liftChart(test *testing.T) *typed.Chart {
	source, err := os.ReadFile("../../../corpus/examples/lift.st")
	if err != nil {
		test.Fatal(err)
	}
	_, pou := charttest.Load(string(source), value.IEC)
	return pou.Chart
}

func TestLift(test *testing.T) {
	normal := loop(regionN(one(t)))
	columns := beside(seq(normal, regionA), regionF)
	body := seq(diverge(s), columns, converge(t))
	chart, lift := liftChart(test), seq(step("Start"), ready, body, halt, step("Halt"), m.Divergence{Label: t})
	if err := same(m.Lay(chart), lift); err != nil {
		test.Error(err)
	}
	inRows := seq(beside(normal, seq(step("Checks"), fault)), beside(regionA, step("ChkFault")))
	if got := m.Interchange.Apply(inRows); text(got) != text(columns) {
		test.Errorf("law 5 gives %s", text(got))
	}
	x := seq(converge(s), step("Wait"), call, step("Move"), diverge(t), beside(seq(level, step("Brake")), regionA), beside(stopped, one(t)))
	if err := same(body, seq(diverge(s), beside(regionF, loop(x)), converge(t))); err != nil {
		test.Error(err)
	}
	want := `R0 chart: Start; [t0]; split; (R1 | R4); sync; [t6]; Halt; end
R1 parallel branch: loop(R2); R3
R2 loop: join; Wait; [t1]; Move; fork; ([t2]; Brake; [t3] | 1)
R3 sequel: [t4]; Alarm
R4 parallel branch: Checks; [t5]; ChkFault
`
	if got := regionsOf(m.Carve(m.Lay(chart))); got != want {
		test.Errorf("the regions are\n%s", got)
	}
}

// The thesis says that 1 is the identity above a step, with which its region N is ill typed.
func TestErratumIdentityInTheLift(test *testing.T) {
	if _, err := m.Denote(regionN(one(s))); err == nil {
		test.Error("it has a graph")
	}
}

// Definition 7.2 asks that two transitions enter the same steps or none in common, which the lift's do not.
func TestErratumTheLiftIsNoNet(test *testing.T) {
	net := netOf(liftChart(test))
	first, again := net.To[ready.(m.Transition)], net.To[stopped.(m.Transition)]
	if !slices.Contains(first, again[0]) || slices.Equal(first, again) {
		test.Errorf("they enter %v and %v", first, again)
	}
}

// A graph forgets which branch of a choice is on the left, and so is tested first.
func TestErratumEqualGraphsCanBehaveDifferently(test *testing.T) {
	var layouts []m.Expr
	var ends []charttest.State
	branches := map[string]m.Expr{"B": seq(bar(0), step("B"), m.Divergence{Label: t}), "C": seq(bar(1), step("C"), m.Divergence{Label: t})}
	for _, order := range [][]string{{"B", "C"}, {"C", "B"}} {
		layouts = append(layouts, seq(step("A"), diverge(t), beside(branches[order[0]], branches[order[1]])))
		source := "PROGRAM Main INITIAL_STEP A: END_STEP STEP B: END_STEP STEP C: END_STEP\n" +
			charttest.Transition([]string{"A"}, order[:1], "TRUE") + charttest.Transition([]string{"A"}, order[1:], "TRUE") + "END_PROGRAM"
		ends = append(ends, charttest.Play(source, value.IEC).Scan(nil))
	}
	if err := same(layouts[0], layouts[1]); err != nil || maps.Equal(ends[0], ends[1]) {
		test.Errorf("%v; the charts end in %v", err, ends)
	}
}

func play(source string, dialect value.Dialect, inputs []charttest.State, shown func(name string) bool) (states []charttest.State) {
	player := charttest.Play(source, dialect)
	for _, given := range inputs {
		state := player.Scan(given)
		maps.DeleteFunc(state, func(name string, _ bool) bool { return !shown(name) })
		states = append(states, state)
	}
	return states
}

func inEachDialect(test *testing.T, property func(random *rand.Rand, size int, dialect value.Dialect) error) {
	for _, dialect := range []value.Dialect{value.IEC, value.OpenPLC, value.Codesys} {
		charttest.ForAll(test, 60, 5, func(random *rand.Rand, size int) error { return property(random, size, dialect) })
	}
}

// Rule 1: a region that shares no variable with the one beside it does what it does alone, and so keeps any property.
func TestRegionsSideBySide(test *testing.T) {
	inEachDialect(test, func(random *rand.Rand, size int, dialect value.Dialect) error {
		left, right, both := charttest.New("i j", "x").Draw(random, "L", size), charttest.New("i j", "y").Draw(random, "R", size), charttest.New("i j", "x y")
		both.Term = chartterm.Parallel{left.Term, right.Term}
		maps.Copy(both.Assigns, left.Assigns)
		maps.Copy(both.Assigns, right.Assigns)
		inputs := charttest.RandomInputs(random, both.Inputs, 12)
		for stem, region := range map[string]*charttest.Chart{"L": left, "R": right} {
			own := func(name string) bool { return name == region.Outputs[0] || strings.HasPrefix(name, stem) }
			if !reflect.DeepEqual(play(region.Source(nil), dialect, inputs, own), play(both.Source(nil), dialect, inputs, own)) {
				return fmt.Errorf("on %v, the region %s differs in\n%s", inputs, stem, both.Source(nil))
			}
		}
		return nil
	})
}

// The thesis states rule 1 without a condition. Each of these regions keeps x as it sets it, but not together.
func TestErratumRegionsThatShareAVariable(test *testing.T) {
	c := charttest.New("i", "x")
	on, off := c.Step("A", "x := TRUE"), c.Step("B", "x := FALSE")
	for _, each := range []struct {
		term chartterm.Program
		want bool
	}{{on, true}, {chartterm.Parallel{on, off}, false}} {
		c.Term = each.term
		if end := charttest.Play(c.Source(nil), value.IEC).Scan(nil); !end["A.X"] || end["x"] != each.want {
			test.Errorf("%s ends in %v", c.Source(nil), end)
		}
	}
}

// Rule 2: while a condition never holds, what lies behind a transition that needs it makes no difference.
func TestRegionBehindAFalseGuard(test *testing.T) {
	inEachDialect(test, func(random *rand.Rand, size int, dialect value.Dialect) error {
		c, behind := charttest.New("i j", "x y").Draw(random, "L", size), charttest.New("i j", "x y").Draw(random, "R", size)
		c.Inputs = append(c.Inputs, "fault")
		alone, inputs := c.Source(nil), charttest.RandomInputs(random, behind.Inputs, 12)
		guard := chartterm.Guard{Cond: chartterm.And(charttest.Expr("fault"), charttest.Formula(random, behind.Inputs))}
		c.Term = &chartterm.Sequence{First: c.Term, Then: chartterm.Branches{{When: guard, Body: behind.Term}}}
		maps.Copy(c.Assigns, behind.Assigns)
		own := func(name string) bool { return !strings.HasPrefix(name, "R") }
		if !reflect.DeepEqual(play(alone, dialect, inputs, own), play(c.Source(nil), dialect, inputs, own)) {
			return fmt.Errorf("on %v, the sequel makes a difference in\n%s", inputs, c.Source(nil))
		}
		return nil
	})
}
