package bloqqi_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/corpus/casefile"
	"github.com/plcert/plcert/internal/syntax"
)

func read(text string) (*bloqqi.Program, error) {
	return syntax.ReadBloqqi([]syntax.File{{Name: "a.dia", Content: []byte(text)}})
}

// A case has a source, whose faults are marked in comments, and a library. It may give the sheet of Main: its parts
// in the order in which they run, and then its wires.
func TestCases(t *testing.T) {
	casefile.Run(t, "testdata/*.txt", func(t *testing.T, c casefile.Case) {
		program, err := read(c["source"] + c["library"])
		if casefile.Expect(t, c["source"], diag.Of(err)); c["sheet"] == "" || err != nil {
			return
		}
		main := program.Type("Main")
		var got []string
		for _, part := range main.Sheet.Order {
			got = append(got, part.Name+": "+part.Block.Type.Name)
		}
		for _, port := range main.Targets() {
			if w := main.Sheet.Wire(port); w != nil && w.Literal != nil {
				got = append(got, w.Literal.Text+" -> "+port.String()+w.Into)
			} else if w != nil {
				got = append(got, w.From.String()+w.Fields+" -> "+port.String()+w.Into)
			}
		}
		if got := strings.Join(got, "\n"); got != strings.Join(c.Lines("sheet"), "\n") {
			t.Errorf("the sheet is\n%s", got)
		}
	})
}

func TestWhatDoublesAtEachLevelMeetsALimit(t *testing.T) {
	for _, level := range []string{"diagramtype T%d { inline a: T%d; inline b: T%[2]d; }\n", "diagramtype T%d { a: T%d; b: T%[2]d; }\n"} {
		text := "diagramtype T60 { output x: Int; }\n"
		for i := range 60 {
			text += fmt.Sprintf(level, i, i+1)
		}
		if _, err := read(text); err == nil || diag.Of(err)[0].Severity != diag.Unsupported {
			t.Errorf("%s: got %v", level, err)
		}
	}
}
