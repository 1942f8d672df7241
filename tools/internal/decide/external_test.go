package decide_test

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/proofs/refute"
	"github.com/plcert/plcert/tools/internal/decide"
)

// installed is a solver that writes a proof, given as printf's format, and exits with a status.
func installed(t *testing.T, proof, status string) refute.Solver {
	path := filepath.Join(t.TempDir(), "solver")
	script := "#!/bin/sh\ngrep -q '^p cnf ' \"$1\" || exit 1\nprintf '" + proof + "' >\"$2\"\nexit " + status + "\n"
	if err := os.WriteFile(path, []byte(script), 0o755); err != nil {
		t.Fatal(err)
	}
	solver, err := decide.Installed(path)
	if err != nil {
		t.Fatal(err)
	}
	return solver
}

func TestAProofIsReadAsTextOrInBinary(t *testing.T) {
	for _, proof := range []string{`1 -70 0\nd 1 2 0\n-2 0\n`, `a\002\215\001\000d\002\004\000a\005\000`} {
		var learnt [][]int
		formula := refute.Formula{Variables: 70, Clauses: [][]int{{1, 2}}}
		unsatisfiable, err := installed(t, proof, "20")(formula, time.Now().Add(time.Hour), func(clause []int) { learnt = append(learnt, clause) })
		if want := [][]int{{1, -70}, {-2}}; err != nil || !unsatisfiable || !reflect.DeepEqual(learnt, want) {
			t.Errorf("%s gives %v, %v, %v; want %v", proof, learnt, unsatisfiable, err, want)
		}
	}
}

func TestAnInstalledSolverCannotMakeAProofByItsWord(t *testing.T) {
	const text = "PROGRAM Main VAR_INPUT a, b : SINT; END_VAR VAR_OUTPUT low, high : SINT; END_VAR low := MIN(a, b); high := MAX(a, b); END_PROGRAM"
	for _, each := range []struct{ proof, status, doubt string }{
		{`0\n`, "20", "does not follow"},
		{`99999 0\n`, "20", "a variable of its own"},
		{"", "10", "does not hold"},
		{"", "1", "gave no answer"},
	} {
		a, err := decide.Decide(decide.Query{Header: cert.Header{Invariant: "low <= high"}, Files: files(text), Solver: installed(t, each.proof, each.status)})
		if err != nil || a.Certificate != nil || !strings.Contains(a.Doubt, each.doubt) {
			t.Errorf("with the proof %q and status %s: %v, %q", each.proof, each.status, err, a.Doubt)
		}
	}
}
