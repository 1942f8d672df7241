package bitscan_test

import (
	"errors"
	"fmt"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/leanovate/gopter"
	gopters "github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/corpus/gen"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

const declarations = `TYPE Mode : (Off, Slow, Fast); Digit : INT(0..9); Pair : STRUCT p : INT; q : BOOL; END_STRUCT END_TYPE
`

var (
	wholeTypes = []string{"BOOL", "SINT", "INT", "DINT", "LINT", "USINT", "UINT", "UDINT", "ULINT", "BYTE", "WORD", "DWORD", "LWORD", "Mode", "Digit"}
	otherTypes = []string{"REAL", "LREAL", "TIME", "LTIME", "DATE", "TOD", "DT", "STRING"}
)

// check tries a program in every dialect that accepts it, and returns how many do. If exact, nothing may stay open.
func check(t *testing.T, text string, exact bool, runs, scans int) (accepted int) {
	t.Helper()
	project, err := sttext.Read("main.st", []byte(declarations+text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	for i, dialect := range append(dialects[:3:3], value.OpenPLC) {
		var beside []value.Dialect
		if i == 3 && !strings.Contains(text, "TIME") {
			continue
		} else if i == 3 {
			beside = []value.Dialect{value.Codesys}
		}
		trial, err := newTrial(project, dialect, beside...)
		if errors.Is(err, errRejected) {
			continue
		} else if accepted++; err != nil {
			t.Fatalf("%s: %v\n%s", dialect, err, text)
		}
		parameters := gopter.DefaultTestParametersWithSeed(int64(len(text)))
		parameters.MinSuccessfulTests = runs
		result := prop.ForAllNoShrink(func(seed int64) (bool, error) {
			err := trial.agree(scans, rand.New(rand.NewSource(seed)))
			return err == nil, err
		}, gopters.Int64()).Check(parameters)
		if !result.Passed() {
			t.Errorf("%s beside %v: %v\n%s", dialect, beside, result.Error, text)
		} else if exact && beside == nil && (trial.open > 0 || trial.compared == 0) {
			t.Errorf("%s: the circuit is not exact: %v, %v\n%s", dialect, trial.Unknowns, trial.Gaps, text)
		}
	}
	return accepted
}

func expression(operands, other, result, expr string) string {
	return fmt.Sprintf("PROGRAM Main VAR_INPUT a, b, c : %s; n : %s; g : BOOL; END_VAR VAR_OUTPUT r : %s; ok : BOOL; END_VAR\nr := %s;\nEND_PROGRAM", operands, other, result, expr)
}

func TestEveryOperatorOnEveryTypeAgreesWithRun(t *testing.T) {
	same := []string{"a + b", "a - b", "a * b", "a * 3", "a * -5", "a / b", "a / 4", "a MOD b", "-a", "ABS(a)", "ADD(a, b, c)", "a AND b", "a OR b", "a XOR b",
		"NOT a", "AND(a, b, c)", "MOVE(a)", "SEL(g, a, b)", "MAX(a, b, c)", "MIN(a, b)", "LIMIT(a, b, c)", "SQRT(a)"}
	counted := []string{"SHL(a, n)", "SHR(a, n)", "ROL(a, n)", "ROR(a, n)", "MUX(n, a, b, c)", "MUX(K := n, IN0 := a, IN1 := b, ENO => ok)", "a * n", "a / n"}
	tests := []string{"a < b", "a <= b", "a > b", "a >= b", "a = b", "a <> b", "GT(a, b, c)", "EQ(a, b, c)", "a.3"}
	for _, group := range []struct{ exprs, counts []string }{{same, []string{"INT"}}, {counted, []string{"SINT", "UDINT"}}, {tests, []string{"BOOL"}}} {
		for _, expr := range group.exprs {
			accepted := 0
			for _, operands := range slices.Concat(wholeTypes, otherTypes) {
				for _, count := range group.counts {
					result := map[bool]string{false: operands, true: "BOOL"}[count == "BOOL"]
					exact := slices.Contains(wholeTypes, operands) && expr != "SQRT(a)" || strings.HasSuffix(operands, "TIME") || count == "BOOL" && operands != "STRING"
					accepted += check(t, expression(operands, count, result, expr), exact, 6, 3)
				}
			}
			if accepted == 0 {
				t.Errorf("no dialect accepts %s on any type", expr)
			}
		}
	}
}

func TestEveryConversionAgreesWithRun(t *testing.T) {
	types := slices.Concat(wholeTypes[:13], otherTypes)
	for _, from := range types {
		for _, to := range types {
			whole := func(t string) bool { return slices.Contains(wholeTypes, t) || strings.HasSuffix(t, "TIME") }
			if check(t, expression(from, "INT", to, from+"_TO_"+to+"(a)"), whole(from) && whole(to), 4, 4) == 0 {
				t.Errorf("no dialect converts %s to %s", from, to)
			}
		}
	}
	for _, implicit := range [][2]string{{"Mode", "DINT"}, {"INT", "Mode"}, {"INT", "Digit"}, {"SINT", "Digit"}, {"Digit", "DINT"}, {"INT", "REAL"}} {
		if check(t, expression(implicit[0], "INT", implicit[1], "a"), true, 10, 4) == 0 {
			t.Errorf("no dialect assigns %s to %s", implicit[0], implicit[1])
		}
	}
}

func TestEveryStandardBlockAgreesWithRun(t *testing.T) {
	calls := map[string]string{
		"SR": "S1 := a, R := b", "RS": "S := a, R1 := b", "R_TRIG": "CLK := a", "F_TRIG": "CLK := a", "SEMA": "CLAIM := a, RELEASE := b",
		"RTC": "IN := a", "CTU": "CU := a, R := b AND c, PV := 2", "CTD": "CD := a, LD := b AND c, PV := 3", "CTUD": "CU := a, CD := b, R := c AND d, LD := d, PV := 2",
		"CTU_DINT": "CU := a, R := b AND c, PV := n", "CTUD_DINT": "CU := a, CD := b, LD := c, PV := n", "CTUD_USINT": "CU := a, CD := b, LD := c, PV := 254",
	}
	for _, timer := range []string{"TP", "TON", "TOF"} {
		calls[timer+" "], calls[timer+"  "], calls[timer] = "IN := a, PT := T#25ms", "IN := a, PT := T#0s", "IN := a, PT := span"
		calls["L"+timer] = "IN := a, PT := LTIME#20ms"
	}
	for block, args := range calls {
		for _, guard := range []string{"TRUE", "e"} {
			text := fmt.Sprintf("PROGRAM Main VAR_INPUT a, b, c, d, e : BOOL; n : DINT; span : TIME; END_VAR VAR x : %s; END_VAR\nIF %s THEN x(%s); END_IF;\nEND_PROGRAM", block, guard, args)
			if check(t, text, block != "RTC", 10, 40) != 4 {
				t.Errorf("some dialect rejects %s", text)
			}
		}
	}
}

func TestControlAndStorageAgreeWithRun(t *testing.T) {
	const prelude = `
INTERFACE Shape METHOD Area : INT END_METHOD END_INTERFACE
FUNCTION_BLOCK Square IMPLEMENTS Shape VAR side : INT := 2; END_VAR METHOD Area : INT side := side + 1; Area := side * side; END_METHOD END_FUNCTION_BLOCK
FUNCTION_BLOCK Cube EXTENDS Square METHOD Area : INT Area := 6 * SUPER^.Area(); END_METHOD END_FUNCTION_BLOCK
FUNCTION_BLOCK Adder VAR_INPUT go : BOOL R_EDGE; END_VAR VAR_IN_OUT sum : INT; END_VAR IF go THEN sum := sum + 1; END_IF; END_FUNCTION_BLOCK
FUNCTION Swap : BOOL VAR_IN_OUT x, y : INT; END_VAR VAR t : INT; END_VAR IF x = y THEN RETURN; END_IF; t := x; x := y; y := t; Swap := TRUE; END_FUNCTION
PROGRAM Main
VAR_INPUT a, b : BOOL; i, j : Digit; k : SINT; END_VAR VAR_OUTPUT r : INT; END_VAR
VAR m, n : INT; v : ARRAY[-1..7] OF INT := [1, 2, 3]; far : ARRAY[250..260] OF INT; w : ARRAY[0..1, 0..9] OF Pair; word16 : WORD; timers : ARRAY[0..9] OF TON;
%s END_VAR
%s
END_PROGRAM`
	for _, each := range [][2]string{
		{"", "v[i] := v[j] + 1; r := v[k];"},
		{"", "far[k] := 1; r := 2;"},
		{"", "w[0, i].p := w[1, j].p + 1; w[1, i] := w[0, j]; r := w[1, 2].p;"},
		{"", "FOR m := 0 TO i DO IF a AND m = j THEN EXIT; ELSIF m = 2 THEN CONTINUE; END_IF; r := r + m; END_FOR;"},
		{"", "FOR m := 0 TO 3 DO FOR n := m TO 3 DO IF n = i THEN RETURN; ELSIF n = j THEN EXIT; END_IF; r := r + 1; END_FOR; IF b THEN EXIT; END_IF; END_FOR; r := -r;"},
		{"", "m := i; WHILE m > 0 DO m := m / 2; r := r + 1; END_WHILE; REPEAT m := m + 3; UNTIL m > j END_REPEAT;"},
		{"", "CASE i OF 0, 2: r := 1; 3..5: RETURN; 7: m := 1; ELSE r := r + 100 / j; END_CASE; n := n + 1;"},
		{"", "IF i < 8 AND_THEN v[i] > 1 THEN r := 1; END_IF; word16.3 := a;"},
		{"", "timers[i](IN := a, PT := T#20ms); IF timers[j].Q THEN r := r + 1; END_IF;"},
		{"add : Adder;", "IF Swap(v[i], v[j]) THEN add(go := a, sum := v[1]); ELSE add(go := b, sum := r); END_IF;"},
		{"p : POINTER TO INT;", "IF p <> 0 THEN p^ := p^ + 1; END_IF; IF a THEN p := ADR(m); ELSIF b THEN p := ADR(v[i]); END_IF; r := p^;"},
		{"s : Square; c : Cube; any : Shape;", "IF a THEN any := s; ELSIF b THEN any := c; END_IF; IF any <> 0 THEN r := any.Area(); END_IF;"},
	} {
		if check(t, fmt.Sprintf(prelude, each[0], each[1]), true, 25, 12) == 0 {
			t.Errorf("no dialect accepts %s", each[1])
		}
	}
}

func TestGeneratedProgramsAgreeWithRun(t *testing.T) {
	for name, generator := range map[string]func(gen.Options) gopter.Gen{"text": gen.Text, "diagram": gen.Diagram, "ladder": gen.Ladder, "chart": gen.Chart, "drawn chart": gen.DrawnChart} {
		for _, dialect := range dialects {
			compared, open := 0, 0
			parameters := gopter.DefaultTestParametersWithSeed(1)
			parameters.MinSuccessfulTests = 25
			properties := gopter.NewProperties(parameters)
			properties.Property(name+" in "+string(dialect), prop.ForAll(func(c gen.Case) (bool, error) {
				trial, err := newTrial(c.Project, dialect)
				for seed := int64(0); err == nil && seed < 2; seed++ {
					err = trial.agree(8, rand.New(rand.NewSource(seed)))
					compared, open = compared+trial.compared, open+trial.open
				}
				return err == nil, err
			}, generator(gen.Options{Dialect: dialect})))
			if properties.TestingRun(t); compared < 5*open {
				t.Errorf("%s in %s: only %d values were compared, and %d left open", name, dialect, compared, open)
			}
		}
	}
}
