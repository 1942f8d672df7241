package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/corpus/compiled"
	"github.com/plcert/plcert/internal/syntax"
)

// cycle is that of the recorded traces.
const cycle = 100 * time.Millisecond

// A survey holds the runs to compare, and counts the POUs that have no C.
type survey struct {
	jobs                       []*compiled.Job
	pous, unrunnable, recorded int
	refused                    []string
}

func surveyed(data fs.FS, scans int, patterns ...string) (*survey, error) {
	s := &survey{}
	for _, pattern := range patterns {
		names, err := matching(data, pattern)
		if err != nil {
			return s, err
		}
		for _, name := range names {
			content, err := fs.ReadFile(data, name)
			if err != nil {
				return s, err
			}
			s.project([]syntax.File{{Name: name, Content: content}}, compiled.Random(1, scans))
		}
	}
	return s, nil
}

// project passes over what is faulty, which other tools count.
func (s *survey) project(files []syntax.File, inputs compiled.Inputs) {
	whole, _ := programs.LoadProbed(files, "", "")
	if whole.Whole == nil {
		return
	}
	for _, decl := range whole.Whole.POUs {
		part, err := whole.Whole.Select(decl.Name)
		if err != nil || decl.Kind == plc.Interface {
			continue
		}
		program, _ := resolve.Project(part, cmp.Or(whole.Whole.Dialect, value.IEC))
		if program == nil {
			continue
		}
		s.pous++
		pou := program.POU(decl.Name)
		job, err := compiled.Prepare(files[0].Name+": "+decl.Name, program, pou, inputs, cycle)
		switch {
		case err == nil:
			s.jobs = append(s.jobs, job)
		case runs(program, pou, inputs):
			s.refused = append(s.refused, decl.Name+": "+diag.Of(err)[0].Error())
		default:
			s.unrunnable++
		}
	}
}

func runs(program *typed.Program, pou *typed.POU, inputs compiled.Inputs) bool {
	runner, err := run.Start(program, pou, cycle)
	if err != nil {
		return false
	}
	scans, err := inputs(runner.Inputs)
	for i := 0; i < len(scans) && err == nil; i++ {
		_, err = runner.Scan(scans[i])
	}
	return err == nil
}

// traces adds the inputs named traces/FILE.POU.in.csv.
func (s *survey) traces(data fs.FS) error {
	names, err := matching(data, "traces/*.in.csv")
	for _, name := range names {
		stem := strings.TrimSuffix(path.Base(name), ".in.csv")
		pou, file := strings.TrimPrefix(path.Ext(stem), "."), "plcopen/"+strings.TrimSuffix(stem, path.Ext(stem))+".xml"
		content, contentErr := fs.ReadFile(data, file)
		table, tableErr := fs.ReadFile(data, name)
		source, err := programs.Load([]syntax.File{{Name: file, Content: content}}, pou, "")
		if err := errors.Join(contentErr, tableErr, err); err != nil {
			return err
		}
		job, err := compiled.Prepare(name, source.Program, source.Program.POU(pou), compiled.FromCSV(table, source.Program.Dialect), cycle)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		s.jobs, s.recorded = append(s.jobs, job), s.recorded+1
	}
	return err
}
