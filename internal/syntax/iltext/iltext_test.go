package iltext_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/corpus/casefile"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/csvtrace"
)

// A case runs Main, made of its body and its declarations, and lists the outputs of each scan, or why there are no more.
func TestRun(t *testing.T) {
	casefile.Run(t, "testdata/*.txt", func(t *testing.T, c casefile.Case) {
		dialect := value.Dialect(c.Word("dialect", "openplc"))
		source := "PROGRAM Main " + strings.Join(c.Lines("declarations"), " ") + "\n" + c["body"] + "END_PROGRAM\n" + c["library"]
		project, err := syntax.Read([]syntax.File{{Name: c.Word("name", "a.st"), Content: []byte(c.Word("file", source))}}, dialect)
		if err != nil {
			t.Fatal(err)
		}
		copied, before := resolve.Project(project, dialect)
		program, after := resolve.Executable(project, dialect)
		if len(before.Items)+len(after.Items) > 0 {
			t.Fatalf("IL must give no diagnostic: %v, %v", before.Items, after.Items)
		}
		if main := copied.POU("Main"); !main.Opaque || main.Stmts != nil {
			t.Error("translators must see IL as text")
		}
		runner, err := run.Start(program, program.POU("Main"), 10*time.Millisecond)
		if err != nil {
			t.Fatal(err)
		}
		scans, err := csvtrace.Read("inputs", []byte(c["inputs"]), runner.Inputs, dialect)
		if err != nil {
			t.Fatal(err)
		}
		var got strings.Builder
		for _, scan := range scans {
			outputs, err := runner.Scan(scan)
			if err != nil {
				fmt.Fprintln(&got, err)
				break
			}
			fmt.Fprintln(&got, strings.Trim(fmt.Sprint(outputs), "[]"))
		}
		if want := strings.Join(c.Lines("outputs"), "\n") + "\n"; got.String() != want {
			t.Errorf("got:\n%swant:\n%s", &got, want)
		}
	})
}
