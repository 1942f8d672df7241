package main

import (
	"errors"
	"os"
	"testing"
	"time"

	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/corpus/compiled"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/suite"
)

func TestTheCOfEachCaseOfTheCorpusAgreesWithRun(t *testing.T) {
	corpus := os.DirFS("../../corpus/cases")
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
		source, err := programs.LoadProbed([]syntax.File{file}, c.POU, c.Dialect)
		if err := errors.Join(fileErr, inputsErr, err); err != nil {
			t.Fatalf("%s: %v", c.Name, err)
		}
		program := source.Program
		job, err := compiled.Prepare(c.Name, program, program.POU(c.POU), compiled.FromCSV(inputs.Content, program.Dialect), time.Duration(c.CycleMS)*time.Millisecond)
		if err != nil {
			t.Fatalf("%s: %v", c.Name, err)
		}
		jobs = append(jobs, job)
	}
	compiled.Test(t, jobs)
}

func TestTheCOfTheExamplesAgreesWithRun(t *testing.T) {
	s, err := surveyed(os.DirFS("../../corpus/examples"), 200, "*.st", "*.xml", "*/*.st", "*/*.jump")
	if err != nil || len(s.jobs) != s.pous {
		t.Fatalf("%d of %d POUs have C: %v %v", len(s.jobs), s.pous, err, s.refused)
	}
	compiled.Test(t, s.jobs)
}
