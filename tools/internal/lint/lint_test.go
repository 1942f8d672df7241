package lint

import (
	"errors"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/corpus/casefile"
	"github.com/plcert/plcert/internal/syntax"
)

const testCycle = 10 * time.Millisecond

// only gives the options that leave just these rules.
func only(ids ...string) Options {
	options := Options{Cycle: testCycle, Budget: 10 * time.Second}
	for _, rule := range Rules() {
		if !slices.Contains(ids, rule.ID) {
			options.Skip = append(options.Skip, rule.ID)
		}
	}
	return options
}

// A case has sources (the sections with a dot in their name), the rules to apply, perhaps a dialect, inputs or a pou, and the report
// without its last line.
func TestGolden(t *testing.T) {
	casefile.Run(t, "testdata/*.txt", func(t *testing.T, c casefile.Case) {
		var files []syntax.File
		for _, name := range slices.Sorted(maps.Keys(c)) {
			if strings.Contains(name, ".") {
				files = append(files, syntax.File{Name: name, Content: []byte(c[name])})
			}
		}
		options := only(strings.Fields(c["rules"])...)
		options.Dialect = value.Dialect(c.Word("dialect", ""))
		options.Inputs, options.POU = strings.Fields(c["inputs"]), c.Word("pou", "")
		report, err := Run(files, options)
		if err != nil || len(report.POUs) == 0 || len(options.Skip) == len(Rules()) {
			t.Fatalf("nothing is checked: %v", err)
		}
		lines := slices.Collect(strings.Lines(report.Text(nil)))
		if got := strings.Join(lines[:len(lines)-1], ""); strings.TrimSpace(got) != strings.TrimSpace(c["report"]) {
			t.Errorf("got\n%s\nwant\n%s", got, c["report"])
		}
	})
}

// The manual must show what lint says of its example, and have a row for every rule but those of jump graphs.
func TestManual(t *testing.T) {
	const example = "corpus/examples/lint/doser.st"
	manual, manualErr := os.ReadFile("../../../docs/lint.md")
	source, sourceErr := os.ReadFile("../../../" + example)
	report, err := Run([]syntax.File{{Name: "doser.st", Content: source}}, Options{Cycle: testCycle, Budget: 10 * time.Second})
	if err = errors.Join(manualErr, sourceErr, err); err != nil {
		t.Fatal(err)
	}
	if text := report.Text(nil); !strings.Contains(string(manual), text) {
		t.Errorf("it does not show\n%s", text)
	}
	for _, rule := range Rules() {
		if row := "| `" + rule.ID + "` | " + string(rule.Level) + " |"; !slices.Contains(graphRules, rule) && !strings.Contains(string(manual), row) {
			t.Errorf("it has no row %s", row)
		}
	}
}
