package lint

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/leanovate/gopter"
	gopgen "github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/corpus/gen"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/csvtrace"
	"github.com/plcert/plcert/internal/syntax/plcopen"
	"github.com/plcert/plcert/tools/internal/decide"
)

func holds(t *testing.T, cases int, property gopter.Prop) {
	t.Helper()
	parameters := gopter.DefaultTestParametersWithSeed(1)
	parameters.MinSuccessfulTests, parameters.MaxShrinkCount = cases, 0
	properties := gopter.NewProperties(parameters)
	properties.Property(t.Name(), property)
	properties.TestingRun(t)
}

// ran is what the run command makes of a table: the outputs of each scan, and why it ended early.
func ran(files []syntax.File, pou string, dialect value.Dialect, table [][]string) (outputs []string, runner *run.Runner, err error) {
	source, err := programs.Load(files, pou, dialect)
	if err != nil {
		return nil, nil, err
	} else if runner, err = decide.Replayer(source, testCycle); err != nil {
		return nil, nil, err
	}
	var text bytes.Buffer
	for _, row := range table {
		_ = csvtrace.WriteRow(&text, row) // A buffer takes all.
	}
	scans, err := csvtrace.Read("in.csv", text.Bytes(), runner.Inputs, dialect)
	for n := 0; err == nil && n < len(scans); n++ {
		var row []value.Value
		if row, err = runner.Scan(scans[n]); err == nil {
			outputs = append(outputs, fmt.Sprint(row))
		}
	}
	return outputs, runner, err
}

func tableOf(w *Witness) [][]string { return append([][]string{w.Columns}, w.Rows...) }

func ruleOfFault(err error) *Rule {
	switch fault := (*run.Fault)(nil); {
	case !errors.As(err, &fault):
		return nil
	case strings.Contains(fault.Cause, "division"):
		return divisionByZero
	case strings.Contains(fault.Cause, "index"):
		return indexOutOfRange
	}
	return nil
}

// A smallChart has guards over two inputs, each given by its truth table, so that all its markings can be searched.
type smallChart struct {
	dialect value.Dialect
	moves   []smallMove
}

// from and to are sets of steps.
type smallMove struct{ from, to, guard int }

const smallSteps = 5

func newSmallChart(seed int64) (c smallChart) {
	r := rand.New(rand.NewSource(seed))
	c.dialect = []value.Dialect{value.IEC, value.OpenPLC, value.Codesys}[r.Intn(3)]
	steps := func() int { return 1<<r.Intn(smallSteps) | r.Intn(4)/3<<r.Intn(smallSteps) }
	c.moves = []smallMove{{1, steps(), 1 + r.Intn(15)}}
	for range 3 + r.Intn(4) {
		c.moves = append(c.moves, smallMove{steps(), steps(), r.Intn(16)&r.Intn(32) | r.Intn(2)<<r.Intn(4)})
	}
	return c
}

// text has the transition of index i on line i+2.
func (c smallChart) text() string {
	some := func(set int, separator string, names ...string) string {
		var chosen []string
		for i, name := range names {
			if set>>i&1 != 0 {
				chosen = append(chosen, name)
			}
		}
		return strings.Join(chosen, separator)
	}
	text := "PROGRAM P VAR_INPUT a, b : BOOL; END_VAR INITIAL_STEP S0: END_STEP STEP S1: END_STEP STEP S2: END_STEP STEP S3: END_STEP STEP S4: END_STEP\n"
	for _, m := range c.moves {
		steps := func(set int) string {
			names := some(set, ", ", "S0", "S1", "S2", "S3", "S4")
			return map[bool]string{false: names, true: "(" + names + ")"}[set&(set-1) != 0]
		}
		guard := some(m.guard|16, " OR ", "NOT a AND NOT b", "a AND NOT b", "NOT a AND b", "a AND b", "FALSE")
		text += fmt.Sprintf("TRANSITION FROM %s TO %s := %s; END_TRANSITION\n", steps(m.from), steps(m.to), guard)
	}
	return text + "END_PROGRAM\n"
}

// search gives the transitions that can fire, the steps that can be active and those with two ready branches.
func (c smallChart) search() (fires, active, contested int, unsafe bool) {
	seen := map[int]bool{1: true}
	for queue := []int{1}; len(queue) > 0; queue = queue[1:] {
		marking := queue[0]
		active |= marking
		for inputs := range 4 {
			left, wanted, entered, twice := 0, 0, 0, 0
			for i, m := range c.moves {
				if marking&m.from != m.from || m.guard>>inputs&1 == 0 {
					continue
				}
				if contested, wanted = contested|wanted&m.from, wanted|m.from; left&m.from == 0 || c.dialect == value.OpenPLC {
					fires, left, twice, entered = fires|1<<i, left|m.from, twice|entered&m.to, entered|m.to
				}
			}
			unsafe = unsafe || twice|entered&marking&^left != 0
			if next := marking&^left | entered; !seen[next] {
				seen[next], queue = true, append(queue, next)
			}
		}
	}
	return fires, active, contested, unsafe
}

func TestChartFindingsEqualExhaustiveSearch(t *testing.T) {
	found := map[*Rule]int{}
	holds(t, 50, prop.ForAll(func(seed int64) string {
		c := newSmallChart(seed)
		files := []syntax.File{{Name: "a.st", Content: []byte(c.text())}}
		options := only("unsafe-chart", "overlapping-guards", "dead-transition", "unreachable-step")
		options.Dialect = c.dialect
		report, err := Run(files, options)
		if err != nil {
			return err.Error()
		}
		fires, active, contested, unsafe := c.search()
		counts, wrong := map[*Rule]int{}, len(report.Undecided) > 0
		for _, f := range report.Findings {
			counts[f.Rule]++
			found[f.Rule]++
			switch f.Rule {
			case deadTransition:
				wrong = wrong || fires>>(f.Pos.Line-2)&1 != 0
			case unsafeChart:
				_, runner, err := ran(files, "P", c.dialect, tableOf(f.Witness))
				wrong = wrong || err != nil || runner.Doubled() == nil
			}
		}
		dead := 0
		for i, m := range c.moves {
			if fires>>i&1 == 0 && active&m.from == m.from {
				dead++
			}
		}
		if wrong || counts[deadTransition] != dead || counts[overlappingGuards] != strings.Count(fmt.Sprintf("%b", contested), "1") ||
			(counts[unsafeChart] > 0) != unsafe || (counts[unreachableStep] > 0) != (active != 1<<smallSteps-1) {
			return fmt.Sprintf("%s\n%sfires %b, active %b, contested %b, unsafe %t", c.text(), report.Text(nil), fires, active, contested, unsafe)
		}
		return ""
	}, gopgen.Int64()))
	if len(found) != 4 {
		t.Errorf("only %d of the rules were met", len(found))
	}
}

// smallArithmetic divides and indexes by expressions of one SINT, so that every input can be tried.
func smallArithmetic(seed int64) string {
	r := rand.New(rand.NewSource(seed))
	var term func(depth int) string
	term = func(depth int) string {
		if depth == 0 {
			return "n"
		}
		forms := []string{"(%s + %d)", "(%s - %d)", "(%s * %d)", "(%s MOD %d)", "(%s / %d)", "MAX(%s, %d)", "MIN(%s, %d)"}
		return fmt.Sprintf(forms[r.Intn(len(forms))], term(depth-1), 1+r.Intn(9))
	}
	text := "PROGRAM P VAR_INPUT n : SINT; END_VAR VAR_OUTPUT q : SINT; END_VAR VAR i : SINT; t : ARRAY[-9..9] OF SINT; END_VAR\n"
	for range 3 {
		statement := []string{"q := n / %s;", "q := t[%s];", "FOR i := 1 TO 3 DO q := t[i + %s MOD 8]; END_FOR;"}[r.Intn(3)]
		text += fmt.Sprintf("IF %s > %d THEN "+statement+" END_IF;\n", term(r.Intn(2)), r.Intn(12)-6, term(1+r.Intn(3)))
	}
	return text + "END_PROGRAM\n"
}

func TestFaultsEqualExhaustiveSearch(t *testing.T) {
	faults := 0
	holds(t, 30, prop.ForAll(func(seed int64) string {
		files := []syntax.File{{Name: "a.st", Content: []byte(smallArithmetic(seed))}}
		report, err := Run(files, only("division-by-zero", "index-out-of-range"))
		if err != nil {
			return err.Error()
		}
		want, got := map[string]bool{}, map[string]bool{}
		source, _ := programs.Load(files, "P", "")
		for n := range int64(256) {
			runner, _ := run.Start(source.Program, source.Program.POU("P"), testCycle)
			if _, err := runner.Scan(csvtrace.Scan{runner.Inputs[0]: value.IntOf(value.SINT, n)}); err != nil {
				want[fmt.Sprint(err.(*run.Fault).Pos.Line, ruleOfFault(err).ID)] = true
			}
		}
		for _, f := range report.Findings {
			_, _, err := ran(files, "P", value.IEC, tableOf(f.Witness))
			got[fmt.Sprint(f.Pos.Line, f.Rule.ID)] = ruleOfFault(err) == f.Rule
		}
		if faults += len(want); fmt.Sprint(want) != fmt.Sprint(got) || len(report.Undecided) > 0 {
			return fmt.Sprintf("%s%swant %v", files[0].Content, report.Text(nil), want)
		}
		return ""
	}, gopgen.Int64()))
	if faults == 0 {
		t.Error("no program faulted")
	}
}

// On any project, each witness does under run what its finding says, and no run contradicts what is left unsaid.
func TestGeneratedProjectsAgreeWithRun(t *testing.T) {
	options := gen.Options{Dialect: value.OpenPLC, Size: 2}
	witnesses, portable := 0, 0
	holds(t, 8, prop.ForAll(func(c gen.Case) string {
		content, err := plcopen.Write(c.Project)
		files := []syntax.File{{Name: "a.xml", Content: content}}
		report, runErr := Run(files, Options{Cycle: testCycle, Budget: 100 * time.Millisecond, Dialect: value.OpenPLC, POU: "Main"})
		if err = errors.Join(err, runErr); err != nil {
			return err.Error()
		}
		complain := func(what string) string { return fmt.Sprintf("%s\n%s%s", what, report.Text(nil), content) }
		for _, f := range report.Findings {
			if f.Witness == nil || f.Witness.Internal {
				continue
			}
			witnesses++
			outputs, _, err := ran(files, f.Witness.POU, value.OpenPLC, tableOf(f.Witness))
			if f.Rule.Level == Error && f.Rule != unsafeChart && (ruleOfFault(err) != f.Rule || len(outputs) != len(f.Witness.Rows)-1) {
				return complain(fmt.Sprint("the witness of ", f.Message, " ends with ", err))
			}
		}
		outputs, _, err := ran(files, "Main", value.OpenPLC, c.Inputs)
		if rule := ruleOfFault(err); rule != nil && !slices.ContainsFunc(slices.Concat(report.Findings, report.Undecided), func(f *Finding) bool { return f.Rule == rule }) {
			return complain(fmt.Sprint("nothing is said of ", err))
		}
		portable += len(report.Portable)
		for _, dialect := range []value.Dialect{value.Codesys, value.IEC} {
			if others, _, _ := ran(files, "Main", dialect, c.Inputs); slices.Contains(report.Portable, "Main") && !slices.Equal(outputs, others) {
				return complain(fmt.Sprint("openplc gives ", outputs, " and ", dialect, " ", others))
			}
		}
		return ""
	}, gopgen.OneGenOf(gen.Text(options), gen.Diagram(options), gen.Ladder(options), gen.DrawnChart(options))))
	if witnesses == 0 || portable == 0 {
		t.Errorf("there were %d witnesses and %d portable POUs", witnesses, portable)
	}
}
