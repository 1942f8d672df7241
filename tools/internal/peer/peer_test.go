package peer

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/trace"
)

func exampleRun(t *testing.T) *trace.Run {
	t.Helper()
	source, err := programs.Load([]syntax.File{{Name: "main.st", Content: []byte(`PROGRAM Main
		VAR n AT %IW0 : INT; END_VAR
		VAR_OUTPUT m : INT; half : REAL; span : TIME; END_VAR
		m := n; half := 0.5; span := T#1ms;
		END_PROGRAM`)}}, "", "")
	if err != nil {
		t.Fatal(err)
	}
	run, err := trace.Execute(source.Program, "Main", []byte("n\n-2\n3\n"), 10*time.Millisecond)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func TestHarnessFeedsEachScan(t *testing.T) {
	text := harness{run: exampleRun(t), located: map[string]string{"__IW0": "INT"}}.text()
	for _, part := range []string{
		"*__IW0 = &plcert__IW0;",
		"plcert_in_time(0);\n*instance.N.value = plcert_in_integer(0xfffffffffffffffeULL);\nMAIN_body__(&instance);",
		"plcert_in_time(10000000);\n*instance.N.value = plcert_in_integer(0x3ULL);",
		"plcert_out_real(instance.HALF.value);",
	} {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from\n%s", part, text)
		}
	}
}

func TestDecodeSkipsWhatPragmasPrint(t *testing.T) {
	run := exampleRun(t)
	table, err := Decode("hello\nplcert-row fffffffffffffffe 3fe0000000000000 f4240\n\nplcert-row 3 3fe0000000000000 f4240\n", run)
	if err = errors.Join(err, run.Compare(table, 17)); err != nil {
		t.Error(err)
	}
	if _, err := Decode("plcert-row 3\n", run); err == nil {
		t.Error("a short row was accepted")
	}
}

func TestLibraryGoesFirstAndIntoConfigurations(t *testing.T) {
	library := &Library{Code: "(* library *)\n", Globals: []string{"g : BOOL;"}}
	got := library.AddTo("CONFIGURATION Plant\nEND_CONFIGURATION\n")
	if want := "(* library *)\nCONFIGURATION Plant\nVAR_GLOBAL g : BOOL; END_VAR\nEND_CONFIGURATION\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAHangIsARefusal(t *testing.T) {
	_, err := execute("iec2c", "", 10*time.Millisecond, "sleep", "10")
	if refusal := (*Refusal)(nil); !errors.As(err, &refusal) || !strings.HasPrefix(refusal.Message, "no answer") {
		t.Errorf("got %v", err)
	}
}
