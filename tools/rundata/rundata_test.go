package main

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hashicorp/go-multierror"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/certify"
)

func inputsOf(t *testing.T, pattern string) []input {
	t.Helper()
	inputs, err := readInputs(os.DirFS("testdata"), pattern)
	if err != nil {
		t.Fatal(err)
	}
	return inputs
}

func TestEachBodyHasItsOwnVerdict(t *testing.T) {
	for _, c := range []struct {
		route   route
		pattern string
		want    map[status][]string
	}{
		{toText, "plcopen/*.xml", map[status][]string{proved: {"Invert"}, faulty: {"Dangling"}}},
		{thereAndBack, "plcopen/*.xml", map[status][]string{proved: {"Chart.Count"}}},
		{chartsRedrawn, "plcopen/*.xml", map[status][]string{proved: {"Chart"}}},
		{thereAndBack, "st/bodies.st", map[status][]string{proved: {"Caller"}, faulty: {"Undeclared"}, refused: {"Foreign"}}},
		{thereAndBack, "st/declarations.st", map[status][]string{proved: {"Apart"}, faulty: {"Misdeclared"}}},
	} {
		got := map[status][]string{}
		for _, e := range tallyInputs(c.route, inputsOf(t, c.pattern)).subjects {
			got[e.status] = append(got[e.status], e.name)
		}
		for s := proved; s <= failed; s++ {
			if !slices.Equal(got[s], c.want[s]) {
				t.Errorf("%s to %v: got %v, want %v", c.pattern, c.route.formats, got, c.want)
				break
			}
		}
	}
}

func TestOnlyInvalidInputIsFaulty(t *testing.T) {
	invalid := &diag.Diagnostic{Message: "x is not declared"}
	unsupported := &diag.Diagnostic{Severity: diag.Unsupported, Message: "a body in CFC"}
	pragma := &diag.Diagnostic{Severity: diag.Unsupported, Message: "a pragma" + refusalSuffix}
	for _, c := range []struct {
		err  error
		want status
	}{
		{nil, proved}, {invalid, faulty}, {pragma, refused}, {unsupported, failed},
		{multierror.Append(pragma, unsupported), failed},
		{&certify.Unproved{Cause: invalid}, failed},
		{blameUs("going back", invalid), failed},
		{errors.New("no diagnostic"), failed},
	} {
		if got := judge(c.err).status; got != c.want {
			t.Errorf("%v: got %d, want %d", c.err, got, c.want)
		}
	}
}

func TestRefusalRate(t *testing.T) {
	for sound, missed := range map[int]bool{19: true, 20: false} {
		entries := make([]entry, sound)
		entries = append(entries,
			entry{verdict: verdict{status: refused}},
			entry{verdict: verdict{status: refused}, pointers: true},
			entry{verdict: verdict{status: faulty}})
		r := &report{out: &strings.Builder{}}
		if r.refusals(&tally{subjects: entries}); (len(r.missed) > 0) != missed {
			t.Errorf("one refusal beside %d proved bodies:\n%s", sound, r.out)
		}
	}
}

func TestChartsWithoutDiagramsOrVerdictsAreExceptions(t *testing.T) {
	const chart = "INITIAL_STEP A: END_STEP TRANSITION FROM A TO A := TRUE; END_TRANSITION "
	inputs, err := readInputs(fstest.MapFS{
		"whole.st":  {Data: []byte("PROGRAM P " + chart + "END_PROGRAM")},
		"alone.st":  {Data: []byte("FUNCTION_BLOCK F " + chart + "END_FUNCTION_BLOCK PROGRAM P VAR_INPUT n : INT; END_VAR VAR f : F; END_VAR WHILE n > 0 DO f(); END_WHILE; END_PROGRAM")},
		"faulty.st": {Data: []byte("PROGRAM P VAR x : BOOL := 'x'; END_VAR " + chart + "END_PROGRAM")},
	}, "*.st")
	if err != nil {
		t.Fatal(err)
	}
	out := &strings.Builder{}
	r := &report{out: out}
	r.scannedDiagrams(inputs)
	r.hangs(inputs)
	for _, want := range []string{"valid: 2 of 3", "those, taken alone: 1", "faulty programs: 1\n    faulty.st:1", "certificate: 2 of 3", "nonblocking, taken alone: 1", "  nonblocking: 1"} {
		if !strings.Contains(out.String(), want) || len(r.missed) != 2 {
			t.Errorf("no %q, or no missed target, in\n%s", want, out)
		}
	}
}

func TestTraces(t *testing.T) {
	for outputs, missed := range map[string]bool{"Q\nFALSE\n1\n": false, "q\nFALSE\nFALSE\n": true} {
		r := &report{out: &strings.Builder{}}
		err := r.traces(fstest.MapFS{
			"plcopen/plant.xml":           {Data: inputsOf(t, "plcopen/plant.xml")[0].file.Content},
			"traces/plant.Invert.in.csv":  {Data: []byte("a\nTRUE\nFALSE\n")},
			"traces/plant.Invert.out.csv": {Data: []byte(outputs)},
		})
		if err != nil || (len(r.missed) > 0) != missed {
			t.Errorf("%q: %v\n%s", outputs, err, r.out)
		}
	}
}

func TestBloqqiProgramsAreHeldToTheFilesBesideThem(t *testing.T) {
	const main = "external Print(n: Int);\ndiagramtype Main { p: Print; connect(7, p); }"
	for _, c := range []struct{ source, suffix, right, wrong string }{
		{"\ndiagramtype A { b: B; }", ".err", "Line 2, column 20: no type", "Line 1, column 1: no type"},
		{main, ".dia.flat", "diagramtype Main() { p: Print; connect(7, p.n); }", "diagramtype Main() { p: Print; connect(8, p.n); }"},
		{main, ".expected", strings.Repeat("7\n", 10), strings.Repeat("7\n", 9) + "8"},
	} {
		for beside, missed := range map[string]bool{c.right: false, c.wrong: true} {
			r := &report{out: &strings.Builder{}}
			err := r.bloqqi(fstest.MapFS{"bloqqi/code_generation/a.dia": {Data: []byte(c.source)}, "bloqqi/code_generation/a" + c.suffix: {Data: []byte(beside)}})
			if err != nil || (len(r.missed) > 0) != missed {
				t.Errorf("%q: %v\n%s", beside, err, r.out)
			}
		}
	}
}
