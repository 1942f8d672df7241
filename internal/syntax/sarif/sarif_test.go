package sarif_test

import (
	"os"
	"testing"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/syntax/sarif"
)

func TestWrite(t *testing.T) {
	at := diag.Pos{File: "./plant/ü #1.st", Line: 3, Col: 7}
	got, err := sarif.Write(sarif.Log{
		Tool: "tool", Version: "1.2.3",
		Rules: []sarif.Rule{{ID: "first", Level: "note", Summary: "One"}, {ID: "second", Level: "error", Summary: "Two"}},
		Results: []sarif.Result{
			{Rule: "second", Pos: at, POU: "Main", Message: "{0} < t[1](x)", Related: []diag.Diagnostic{{Pos: at, Message: "here"}}, Attachment: "out/a.csv"},
			{Rule: "first", Open: true, Pos: diag.Pos{File: "c:d.st"}, POU: "Main", Message: "whether"},
		},
		Notifications: []*diag.Diagnostic{{Pos: at, Message: "left out"}},
	})
	want, _ := os.ReadFile("testdata/log.sarif")
	if err != nil || string(got) != string(want) {
		t.Errorf("got %v\n%s", err, got)
	}
}

func TestWriteRefusesAResultWithoutItsRule(t *testing.T) {
	if _, err := sarif.Write(sarif.Log{Results: []sarif.Result{{Rule: "none"}}}); err == nil {
		t.Error("it was written")
	}
}
