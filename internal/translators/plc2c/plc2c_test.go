package plc2c_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/corpus/casefile"
	"github.com/plcert/plcert/internal/corpus/compiled"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/translators/plc2c"
)

var (
	effort   = flag.Int("effort", 1, "multiplies the number of scans")
	seed     = flag.Uint64("seed", 1, "seeds the inputs")
	dialects = []value.Dialect{value.IEC, value.OpenPLC, value.Codesys}
)

func loaded(t *testing.T, text string, dialect value.Dialect) *typed.Program {
	t.Helper()
	return loadedAs(t, "source.st", text, dialect)
}

func loadedAs(t *testing.T, name, text string, dialect value.Dialect) *typed.Program {
	t.Helper()
	source, err := programs.Load([]syntax.File{{Name: name, Content: []byte(text)}}, "", dialect)
	if err != nil {
		t.Fatal(err)
	}
	return source.Program
}

// A case has a source, whose Main is run on random inputs in each of its dialects. Its C in the first of them
// holds the text of "has", whatever the indentation, and no line of "lacks".
func TestCases(t *testing.T) {
	var jobs []*compiled.Job
	var alone []string
	dir := t.TempDir()
	casefile.Run(t, "testdata/cases/*.txt", func(t *testing.T, c casefile.Case) {
		name := "source." + c.Word("format", "st")
		for i, dialect := range strings.Fields(c.Word("dialects", "iec openplc codesys")) {
			program := loadedAs(t, name, c["source"], value.Dialect(dialect))
			job, err := compiled.Prepare(t.Name()+" in "+dialect, program, program.POU("Main"), compiled.Random(*seed, 100**effort), 100*time.Millisecond)
			if err != nil {
				t.Fatal(err)
			}
			if jobs = append(jobs, job); i > 0 {
				continue
			}
			if (job.Faults > 0) != (c["faults"] != "") {
				t.Errorf("%d scans of %d fault", job.Faults, job.Scans)
			}
			text := strings.Join(casefile.Case{"": job.Unit.Text}.Lines(""), "\n")
			for part := range strings.SplitSeq(strings.Join(c.Lines("has"), "\n"), "\n...\n") {
				if !strings.Contains(text, part) {
					t.Errorf("%s\nis not in\n%s", part, job.Unit.Text)
				}
			}
			for _, line := range c.Lines("lacks") {
				if strings.Contains(text, line) {
					t.Errorf("%s\nis in\n%s", line, job.Unit.Text)
				}
			}
			alone = append(alone, saved(t, dir, fmt.Sprint(len(alone), ".c"), job.Unit.Text))
		}
	})
	compiled.Test(t, jobs)
	// In a batch, one file could lean on the headers of another.
	if _, err := compiled.Compiler(dir, slices.Concat(compiled.Strict, []string{"-fsyntax-only"}, alone)...); err != nil {
		t.Error(err)
	}
}

func saved(t *testing.T, dir, name, text string) string {
	t.Helper()
	if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return name
}

func TestRefusals(t *testing.T) {
	casefile.Run(t, "testdata/refused.txt", func(t *testing.T, c casefile.Case) {
		_, err := plc2c.Translate(loaded(t, c["source"], value.Dialect(c.Word("dialect", "codesys"))), nil)
		casefile.Expect(t, c["source"], diag.Of(err))
	})
}

// The names come from the compiler: every macro that it has, with all the headers that a file may include.
func TestNoNameOfCIsTaken(t *testing.T) {
	dir := t.TempDir()
	headers := saved(t, dir, "headers.c", "#include <math.h>\n#include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n")
	macros, err := compiled.Compiler(dir, "-dM", "-E", headers)
	if err != nil {
		t.Fatal(err)
	}
	var declared, summed string
	seen := map[string]bool{"TRUE": true, "FALSE": true, "BOOL": true}
	for _, match := range regexp.MustCompile(`(?m)^#define ([A-Za-z]\w*)`).FindAllStringSubmatch(string(macros), -1) {
		if name := match[1]; !seen[strings.ToUpper(name)] {
			seen[strings.ToUpper(name)], declared, summed = true, declared+name+" : LREAL;\n", summed+"F := F + "+name+";\n"
		}
	}
	if len(seen) < 100 {
		t.Fatalf("the compiler lists only %d macros", len(seen))
	}
	unit, err := plc2c.Translate(loaded(t, "FUNCTION F : LREAL VAR_INPUT "+declared+"END_VAR "+summed+
		"F := SIN(F) + STRING_TO_LREAL(LREAL_TO_STRING(F)); END_FUNCTION", value.IEC), nil)
	if err != nil {
		t.Fatal(err)
	}
	saved(t, dir, "names.c", "#include \"headers.c\"\n"+unit.Text)
	if _, err := compiled.Compiler(dir, "-Wall", "-Wextra", "-Werror", "-fsyntax-only", "names.c"); err != nil {
		t.Error(err)
	}
}
