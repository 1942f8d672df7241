package main

import (
	"embed"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/pipeline"
	"github.com/plcert/plcert/tools/internal/trace"
)

//go:embed programs/*.st
var written embed.FS

const (
	cycle = 100 * time.Millisecond
	scans = 256
)

// A workload is some ST, with a run of one of its POUs.
type workload struct {
	name, text string
	program    *typed.Program
	run        *trace.Run
}

func newWorkload(name string, text []byte, pou string, inputs func(*typed.POU) []byte) (workload, error) {
	source, err := programs.Load([]syntax.File{{Name: name + ".st", Content: text}}, pou, value.OpenPLC)
	if err != nil {
		return workload{}, err
	}
	run, err := trace.Execute(source.Program, pou, inputs(source.Program.POU(pou)), cycle)
	if err != nil {
		return workload{}, err
	}
	return workload{name, string(text), source.Program, run}, run.Stopped
}

func workloads(data string) (loads []workload, err error) {
	files, err := written.ReadDir("programs")
	for _, file := range files {
		text, readErr := written.ReadFile("programs/" + file.Name())
		w, loadErr := newWorkload(strings.TrimSuffix(file.Name(), ".st"), text, "Main", smallInputs)
		loads, err = append(loads, w), errors.Join(err, readErr, loadErr)
	}
	if data == "" || err != nil {
		return loads, err
	}
	traces, err := filepath.Glob(filepath.Join(data, "traces", "*.in.csv"))
	for _, name := range traces {
		w, loadErr := recorded(data, name)
		loads, err = append(loads, w), errors.Join(err, loadErr)
	}
	return loads, err
}

// recorded is the ST for the POU of traces/FILE.POU.in.csv.
func recorded(data, name string) (workload, error) {
	stem := strings.TrimSuffix(filepath.Base(name), ".in.csv")
	pou, project := strings.TrimPrefix(filepath.Ext(stem), "."), filepath.Join(data, "plcopen", strings.TrimSuffix(stem, filepath.Ext(stem))+".xml")
	content, contentErr := os.ReadFile(project)
	inputs, inputsErr := os.ReadFile(name)
	source, err := programs.Load([]syntax.File{{Name: project, Content: content}}, "", "")
	if err := errors.Join(contentErr, inputsErr, err); err != nil {
		return workload{}, err
	}
	t, err := pipeline.Translate(source, pipeline.ST, "a.st")
	if err != nil {
		return workload{}, err
	}
	return newWorkload(stem, t.Target().Content, pou, func(*typed.POU) []byte { return inputs })
}

// smallInputs gives each BOOL and each number up to 100, and keeps it for about four scans.
func smallInputs(pou *typed.POU) []byte {
	r, table := rand.New(rand.NewPCG(1, 0)), make(trace.Table, 1+scans)
	for _, v := range pou.Vars {
		if v.Section != st.Input {
			continue
		}
		table[0] = append(table[0], v.Name)
		cell := "0"
		for n := range scans {
			if r.IntN(4) == 0 {
				cell = fmt.Sprint(r.IntN(map[bool]int{true: 2, false: 101}[v.Type == value.BOOL]))
			}
			table[1+n] = append(table[1+n], cell)
		}
	}
	return table.CSV()
}
