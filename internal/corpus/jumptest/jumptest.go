// Package jumptest tests a property on generated systems of jump graphs.
package jumptest

import (
	"errors"
	"flag"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"

	"github.com/plcert/plcert/internal/corpus/jumpgen"
	"github.com/plcert/plcert/internal/syntax"
)

var effort = flag.Int("jump-effort", 1, "multiplies the number of generated systems of jump graphs")

// ForAll reports the smallest system that fails.
func ForAll(t *testing.T, o jumpgen.Options, cases int, property func(*jumpgen.System) error) {
	t.Helper()
	var failing *jumpgen.System
	var failure error
	params := gopter.DefaultTestParametersWithSeed(1)
	params.MinSuccessfulTests = cases * *effort
	result := prop.ForAll(func(s *jumpgen.System) bool {
		err := property(s)
		if err != nil {
			failing, failure = s, err
		}
		return err == nil
	}, jumpgen.Systems(o)).Check(params)
	if !result.Passed() {
		t.Fatalf("case %d: %v\n%s%v", result.Succeeded, errors.Join(failure, result.Error), result.ErrorStack, failing)
	}
}

// Files is a system as a project.
func Files(s *jumpgen.System) []syntax.File {
	return []syntax.File{{Name: "a.jump", Content: []byte(s.String())}}
}
