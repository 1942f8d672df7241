package main

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/checker"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/diatext"
	"github.com/plcert/plcert/tools/internal/pipeline"
)

// printScans is how long the Bloqqi compiler's tests run Main.
const printScans = 10

// outdated finds a keyword of early releases. Such a program may also lean on rules and functions that are gone.
var outdated = regexp.MustCompile(`(?m)^\s*variable \w+ \w+;`)

// A trial is one thing asked of some Bloqqi programs.
type trial struct {
	target   string
	asked    int
	failures []string
}

func (t *trial) note(file syntax.File, err error) {
	if t.asked++; err != nil {
		t.failures = append(t.failures, file.Name+": "+diag.Of(err)[0].Error())
	}
}

// bloqqi holds each program against the files beside it: .err lists its faults, .flat its sheets and .expected what it prints.
func (r *report) bloqqi(data fs.FS) error {
	names, err := fs.Glob(data, "bloqqi/*/*.dia")
	if err != nil || len(names) == 0 {
		return errors.New("the data folder has no bloqqi/*/*.dia")
	}
	files, err := readFiles(data, names...)
	if err != nil {
		return err
	}
	refused, accepted := &trial{target: "faulty programs refused at every line that their .err names"}, &trial{target: "other programs accepted"}
	flat, printed := &trial{target: "with the blocks and connections of their .flat"}, &trial{target: "that print their .expected"}
	translated := &trial{target: "to ST and to FBD with valid certificates"}
	var recursive, stale []string
	for _, file := range files {
		stem := strings.TrimSuffix(file.Name, ".dia")
		source, fault := programs.Load([]syntax.File{file}, "", "")
		if want, err := fs.ReadFile(data, stem+".err"); err == nil {
			refused.note(file, refusedAt(fault, string(want)))
			continue
		} else if fault != nil && outdated.Match(file.Content) {
			stale = append(stale, diag.Of(fault)[0].Error())
			continue
		} else if accepted.note(file, fault); fault != nil {
			continue
		}
		if want, err := fs.ReadFile(data, file.Name+".flat"); err == nil {
			flat.note(file, sameSheets(file, want))
		}
		if want, err := fs.ReadFile(data, stem+".expected"); err == nil && path.Base(path.Dir(stem)) == "code_generation" {
			printed.note(file, prints(file, string(want)))
		}
		if certify.NoRecursion(source) != nil {
			recursive = append(recursive, file.Name)
		} else {
			translated.note(file, errors.Join(certified(source, pipeline.ST, "a.st"), certified(source, pipeline.FBD, "a.xml")))
		}
	}
	r.heading(fmt.Sprintf("%d Bloqqi programs", len(files)))
	for _, t := range []*trial{refused, accepted, flat, printed, translated} {
		r.share(t.target, t.asked-len(t.failures), t.asked)
		r.failures("all Bloqqi programs: "+t.target, t.failures)
	}
	r.list("left out: faulty, and in a syntax that the Bloqqi compiler no longer reads", stale)
	r.list("recursive, and so not translated", recursive)
	return nil
}

func certified(source *programs.Source, to pipeline.Format, name string) error {
	t, err := pipeline.Translate(source, to, name)
	if err != nil {
		return err
	}
	certificate, err := saved(t.Certificate)
	if err == nil {
		_, err = checker.Check(certificate, slices.Concat(source.Files, t.Targets))
	}
	return err
}

var faultyLine = regexp.MustCompile(`(?m)^(?:Line )?(\d+),`)

// refusedAt wants faults on the same lines as the compiler's messages, and on no others.
func refusedAt(fault error, messages string) error {
	var got, want []int
	for _, d := range diag.Of(fault) {
		if d.Severity == diag.Invalid {
			got = append(got, d.Pos.Line)
		}
	}
	for _, match := range faultyLine.FindAllStringSubmatch(messages, -1) {
		line, _ := strconv.Atoi(match[1])
		want = append(want, line)
	}
	slices.Sort(got)
	slices.Sort(want)
	if got, want = slices.Compact(got), slices.Compact(want); got == nil || !slices.Equal(got, want) {
		return fmt.Errorf("faults on the lines %v, and not %v", got, want)
	}
	return nil
}

// sameSheets compares the blocks, variables and connections of each diagram type, in any order.
func sameSheets(file syntax.File, flat []byte) error {
	program, err := syntax.ReadBloqqi([]syntax.File{file})
	var expected bloqqi.Program
	var faults diag.List
	if diatext.Read(file.Name+".flat", flat, &expected, &faults); err != nil || faults.Err() != nil {
		return errors.Join(err, faults.Err())
	}
	for _, want := range expected.Named {
		if want.Kind != bloqqi.Diagram {
			continue
		}
		t := program.Type(want.Name)
		if t == nil {
			return fmt.Errorf("there is no type %s", want.Name)
		} else if got, want := onSheet(t), asWritten(want); !slices.Equal(got, want) {
			return fmt.Errorf("%s has %q, and not %q", t.Name, got, want)
		}
	}
	return nil
}

func onSheet(t *bloqqi.Type) (facts []string) {
	for _, v := range slices.Concat(t.Inputs, t.Outputs) {
		facts = append(facts, fmt.Sprint(v.Role, v.Name, ": ", v.Type.Name))
	}
	for _, port := range t.Sheet.Variables {
		facts = append(facts, fmt.Sprint(port.Var.Role, port.String(), ": ", port.Var.Type.Name))
	}
	for _, part := range t.Sheet.Parts {
		facts = append(facts, part.Name+": "+part.Block.Type.Name)
	}
	for _, port := range t.Targets() {
		if w := t.Sheet.Wire(port); w != nil && w.Literal != nil {
			facts = append(facts, w.Literal.Text+" -> "+port.String()+w.Into)
		} else if w != nil {
			facts = append(facts, w.From.String()+w.Fields+" -> "+port.String()+w.Into)
		}
	}
	return slices.Sorted(slices.Values(facts))
}

func asWritten(t *bloqqi.Type) (facts []string) {
	for _, v := range t.Vars {
		facts = append(facts, fmt.Sprint(v.Role, v.Name, ": ", v.TypeName.Text))
	}
	for _, b := range t.Blocks {
		facts = append(facts, b.Name+": "+b.TypeName.Text)
	}
	for _, f := range t.Flows {
		from := strings.Join(f.From.Path, ".")
		if f.From.Literal != nil {
			from = f.From.Literal.Text
		}
		facts = append(facts, from+" -> "+strings.Join(f.To.Path, "."))
	}
	return slices.Sorted(slices.Values(facts))
}

// prints compares the arguments of the external blocks, in the order of their calls, with the words of a text.
func prints(file syntax.File, text string) error {
	source, err := programs.LoadProbed([]syntax.File{file}, "Main", "")
	if err != nil {
		return err
	}
	runner, err := run.Start(source.Program, source.Program.POU("Main"), claims.DefaultCycle)
	var got []string
	for scan := 0; scan < printScans && err == nil; scan++ {
		outputs, fault := runner.Scan(nil)
		for _, v := range outputs {
			got = append(got, v.String())
		}
		err = fault
	}
	if want := strings.Fields(text); err == nil && !slices.EqualFunc(got, want, strings.EqualFold) {
		return fmt.Errorf("it prints %v, and not %v", got, want)
	}
	return err
}
