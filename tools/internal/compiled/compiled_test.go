package compiled_test

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/leanovate/gopter"

	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/corpus/gen"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/compiled"
	"github.com/plcert/plcert/tools/internal/suite"
	"github.com/plcert/plcert/tools/internal/trace"
)

var (
	effort   = flag.Int("effort", 1, "multiplies the number of generated cases")
	seed     = flag.Int64("seed", 1, "seeds the generated cases")
	keep     = flag.String("keep", "", "a folder for the C, which is then not removed")
	optimise = flag.String("optimise", "-O0", "the compiler's flag for optimisation")
	dialects = []value.Dialect{value.IEC, value.OpenPLC, value.Codesys}
)

const cycle = 10 * time.Millisecond

func compare(t *testing.T, jobs []*compiled.Job) {
	t.Helper()
	dir, scans, faults := *keep, 0, 0
	if dir == "" {
		dir = t.TempDir()
	}
	for _, j := range jobs {
		if scans += j.Scans; j.Faults {
			faults++
		}
	}
	if t.Logf("%d programs, %d scans, %d faults", len(jobs), scans, faults); scans < len(jobs) || scans == 0 {
		t.Fatal("too little was run")
	}
	if err := compiled.Compare(dir, jobs, append(slices.Clone(compiled.Sanitizers), *optimise)...); err != nil {
		t.Error(err)
	}
}

func TestCorpus(t *testing.T) {
	corpus := os.DirFS("../../../corpus/cases")
	cases, err := suite.Read(corpus)
	if err != nil {
		t.Fatal(err)
	}
	var jobs []*compiled.Job
	for _, c := range cases {
		if c.POU == "" || c.Refusal != "" {
			continue
		}
		file, fileErr := c.File(corpus, c.Source)
		inputs, inputsErr := c.File(corpus, suite.Inputs)
		source, err := programs.Load([]syntax.File{file}, c.POU, c.Dialect)
		if err := errors.Join(fileErr, inputsErr, err); err != nil {
			t.Fatalf("%s: %v", c.Name, err)
		}
		program := source.Program
		job, err := compiled.Prepare(c.Name, program, program.POU(c.POU), compiled.FromCSV(inputs.Content, program.Dialect), time.Duration(c.CycleMS)*time.Millisecond)
		if err != nil {
			t.Errorf("%s: %v", c.Name, err)
			continue
		}
		jobs = append(jobs, job)
	}
	compare(t, jobs)
}

func TestGeneratedPrograms(t *testing.T) {
	var jobs []*compiled.Job
	params := gopter.DefaultGenParameters().CloneWithSeed(*seed)
	for _, dialect := range dialects {
		for family, generator := range []func(gen.Options) gopter.Gen{gen.Text, gen.Diagram, gen.Ladder, gen.Chart, gen.DrawnChart} {
			for n := range 4 * *effort {
				drawn, _ := generator(gen.Options{Dialect: dialect})(params).Retrieve()
				c, name := drawn.(gen.Case), fmt.Sprintf("%s, family %d, case %d", dialect, family, n)
				program, faults := resolve.Project(c.Project, dialect)
				if program == nil {
					t.Fatalf("%s: %v", name, faults.Err())
				}
				job, err := compiled.Prepare(name, program, program.POU("Main"), compiled.FromCSV(trace.Table(c.Inputs).CSV(), dialect), cycle)
				if err != nil {
					t.Fatalf("%s: %v", name, err)
				}
				jobs = append(jobs, job)
			}
		}
	}
	compare(t, jobs)
}
