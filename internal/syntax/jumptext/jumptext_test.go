package jumptext_test

import (
	"strings"
	"testing"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/corpus/casefile"
	"github.com/plcert/plcert/internal/corpus/jumpgen"
	"github.com/plcert/plcert/internal/syntax/jumptext"
)

func messages(source string) []*diag.Diagnostic {
	project, err := jumptext.Read("a.jump", []byte(source))
	if err != nil {
		return diag.Of(err)
	}
	_, list := resolve.Project(project, value.IEC)
	return diag.Sorted(list.Items)
}

// A case has a source with its faults marked, be they the reader's or found in resolving it.
func TestCases(t *testing.T) {
	casefile.Run(t, "testdata/*.txt", func(t *testing.T, c casefile.Case) { casefile.Expect(t, c["source"], messages(c["source"])) })
}

func TestDamagedTextGetsMessagesWithPlaces(t *testing.T) {
	words := strings.SplitAfter(jumpgen.New(3, jumpgen.Options{}).String(), " ")
	refused := 0
	for i, word := range words {
		if word == " " {
			continue
		}
		for _, damaged := range []string{strings.Join(words[:i], ""), strings.Join(words[:i], "") + strings.Join(words[i+1:], "")} {
			for _, d := range messages(damaged) {
				if refused++; d.Pos.File != "a.jump" || d.Pos.Line == 0 {
					t.Fatalf("%q has no place in\n%s", d, damaged)
				}
			}
		}
	}
	if refused < len(strings.Fields(strings.Join(words, ""))) {
		t.Errorf("only %d messages", refused)
	}
}

func TestLimits(t *testing.T) {
	for want, source := range map[string]string{
		"unsupported: nesting deeper than 500":          "block B { " + strings.Repeat("graph G { state S { ", 300),
		"unsupported: nesting deeper than 500 levels":   "block B { var x : " + strings.Repeat("ARRAY[0..1] OF ", 600) + "INT }",
		"unsupported: a state with more than 1000 arcs": "block B { graph G { state S { " + strings.Repeat("-> S when TRUE ", 1001) + "} } }",
		"unsupported: more than 16 MiB":                 strings.Repeat(" ", 16<<20+1),
	} {
		if got := messages(source); len(got) != 1 || !strings.Contains(got[0].Error(), want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
