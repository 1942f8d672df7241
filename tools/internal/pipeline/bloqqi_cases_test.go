package pipeline_test

import (
	"strings"
	"testing"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/certify/tofbd"
	"github.com/plcert/plcert/internal/certify/tost"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/corpus/casefile"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/csvtrace"
)

// A case has a source with its messages marked. It may have the inputs and outputs of Main, and lines of its ST.
func TestBloqqiCases(t *testing.T) {
	casefile.Run(t, "testdata/bloqqi/*.txt", func(t *testing.T, c casefile.Case) {
		files := []syntax.File{{Name: "a.dia", Content: []byte(c["source"])}}
		source, err := programs.Load(files, "", value.Dialect(c.Word("dialect", "")))
		if casefile.Expect(t, c["source"], append(diag.Of(err), source.Warnings...)); err != nil {
			return
		}
		for name, rewrite := range map[string]certify.Rewriting{"a.st": tost.Rewrite, "a.xml": tofbd.Rewrite} {
			translation, err := certify.Source(source, name, rewrite)
			if err != nil {
				t.Fatal(err)
			}
			files = append(files, translation.Target())
			for _, line := range c.Lines("st") {
				if text := string(translation.Target().Content); name == "a.st" && !strings.Contains(text, line) {
					t.Errorf("no %s in\n%s", line, text)
				}
			}
		}
		for _, file := range files {
			if c["inputs"] == "" {
				break
			} else if got := outputs(t, file, c["inputs"]); got != strings.Join(c.Lines("outputs"), "\n") {
				t.Errorf("%s gives\n%s", file.Name, got)
			}
		}
	})
}

func outputs(t *testing.T, file syntax.File, inputs string) string {
	source, err := programs.Load([]syntax.File{file}, "Main", "")
	if err != nil {
		t.Fatal(err)
	}
	runner, err := run.Start(source.Program, source.Program.POU("Main"), time.Second)
	if err != nil {
		t.Fatal(err)
	}
	scans, err := csvtrace.Read("inputs", []byte(inputs), runner.Inputs, value.IEC)
	if err != nil {
		t.Fatal(err)
	}
	var rows []string
	for _, scan := range scans {
		values, err := runner.Scan(scan)
		var row []string
		for _, v := range values {
			row = append(row, v.String())
		}
		if err != nil {
			row = []string{"fault"}
		}
		rows = append(rows, strings.Join(row, ","))
	}
	return strings.Join(rows, "\n")
}
