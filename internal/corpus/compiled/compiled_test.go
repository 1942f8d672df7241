package compiled_test

import (
	"flag"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/leanovate/gopter"

	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/corpus/compiled"
	"github.com/plcert/plcert/internal/corpus/gen"
	"github.com/plcert/plcert/internal/corpus/jumpgen"
	"github.com/plcert/plcert/internal/corpus/jumptest"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/csvtrace"
)

var (
	effort   = flag.Int("effort", 1, "multiplies the number of generated cases")
	seed     = flag.Int64("seed", 1, "seeds the generated cases")
	dialects = []value.Dialect{value.IEC, value.OpenPLC, value.Codesys}
)

func prepared(t *testing.T, name string, program *typed.Program, inputs [][]string, cycle time.Duration) *compiled.Job {
	t.Helper()
	var table strings.Builder
	for _, row := range inputs {
		if err := csvtrace.WriteRow(&table, row); err != nil {
			t.Fatal(err)
		}
	}
	job, err := compiled.Prepare(name, program, program.POU("Main"), compiled.FromCSV([]byte(table.String()), program.Dialect), cycle)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return job
}

func TestGeneratedProgramsAgreeWithTheirC(t *testing.T) {
	var jobs []*compiled.Job
	params := gopter.DefaultGenParameters().CloneWithSeed(*seed)
	for _, dialect := range dialects {
		for family, generator := range []func(gen.Options) gopter.Gen{gen.Text, gen.Diagram, gen.Ladder, gen.Chart, gen.DrawnChart} {
			for n := range 5 * *effort {
				drawn, _ := generator(gen.Options{Dialect: dialect})(params).Retrieve()
				c, name := drawn.(gen.Case), fmt.Sprintf("%s, family %d, case %d", dialect, family, n)
				program, faults := resolve.Project(c.Project, dialect)
				if program == nil {
					t.Fatalf("%s: %v", name, faults.Err())
				}
				jobs = append(jobs, prepared(t, name, program, c.Inputs, 10*time.Millisecond))
			}
		}
	}
	compiled.Test(t, jobs)
}

func TestGeneratedJumpGraphsAgreeWithTheirC(t *testing.T) {
	var jobs []*compiled.Job
	params := gopter.DefaultGenParameters().CloneWithSeed(*seed)
	for n := range 30 * *effort {
		drawn, _ := jumpgen.Systems(jumpgen.Options{})(params).Retrieve()
		system := drawn.(*jumpgen.System)
		source, err := programs.Load(jumptest.Files(system), "", dialects[n%len(dialects)])
		if err != nil {
			t.Fatal(err)
		}
		jobs = append(jobs, prepared(t, system.String(), source.Program, system.Table(), jumpgen.Cycle))
	}
	compiled.Test(t, jobs)
}

func TestMistakesInTheCAreFound(t *testing.T) {
	source, err := programs.Load([]syntax.File{{Name: "a.st", Content: []byte(`
PROGRAM Main
VAR_INPUT a, b : DINT; END_VAR
VAR hidden : DINT; END_VAR
hidden := a / b + 1;
END_PROGRAM`)}}, "", "")
	if err != nil {
		t.Fatal(err)
	}
	for _, mistake := range []struct{ right, wrong, message string }{
		{"self->b), 1)", "self->b), 2)", `scan 0: Main.hidden is "4" in C, and should be "3"`},
		{"self->b == 0", "self->b <= 0", "scan 1: only the C faults"},
		{"if (plc->fault) return false;\n    return true;", "return true;", "scan 2: the C does not fault"},
		{"b == -1 ?", "b == -2 ?", "runtime error"},
		{"plc->now = now;", "int unused;", "unused"},
	} {
		job := prepared(t, "a.st", source.Program, [][]string{{"a", "b"}, {"4", "2"}, {"-2147483648", "-1"}, {"1", "0"}}, time.Second)
		job.Unit.Text = strings.Replace(job.Unit.Text, mistake.right, mistake.wrong, 1)
		if err := compiled.Compare(t.TempDir(), []*compiled.Job{job}, compiled.Sanitizers...); err == nil || !strings.Contains(err.Error(), mistake.message) {
			t.Errorf("with %q: %v", mistake.wrong, err)
		}
	}
}
