package outline_test

import (
	"fmt"
	"math/rand"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/behaviour"
	"github.com/plcert/plcert/internal/corpus/charttest"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/tools/internal/decide"
	"github.com/plcert/plcert/tools/internal/outline"
)

func query(source, invariant string, dialect value.Dialect) decide.Query {
	return decide.Query{Header: cert.Header{Invariant: invariant, Dialect: string(dialect)}, Files: []syntax.File{{Name: "chart.st", Content: []byte(source)}}}
}

// outlined gives no part if the invariant does not hold.
func outlined(q decide.Query) (*decide.Answer, *outline.Part, error) {
	answer, err := decide.Decide(q)
	if err != nil || answer.Trace != nil {
		return answer, nil, err
	} else if answer.Doubt != "" {
		return answer, nil, fmt.Errorf("unknown: %s", answer.Doubt)
	}
	whole, err := outline.Prove(q, answer, time.Now().Add(time.Minute))
	return answer, whole, err
}

func allParts(p *outline.Part) []*outline.Part {
	parts := []*outline.Part{p}
	for _, inner := range p.Parts {
		parts = append(parts, allParts(inner)...)
	}
	return parts
}

// A scan is the states before and after it.
type scan [2]charttest.State

var arrow = regexp.MustCompile(`^(.*?) -> (.*)$`)

func (s scan) holds(condition string) bool {
	lookup := func(state charttest.State) func(string) bool { return func(name string) bool { return state[name] } }
	return charttest.Holds(charttest.Expr(arrow.ReplaceAllString(condition, "NOT $1 OR ($2)")), lookup(s[1]), lookup(s[0]))
}

// play runs a chart on random inputs. Its first scan, which begins in no state that a player shows, is left out.
func play(random *rand.Rand, source string, dialect value.Dialect) (scans []scan) {
	for range 4 {
		player := charttest.Play(source, dialect)
		var before charttest.State
		for _, inputs := range charttest.RandomInputs(random, []string{"i", "j"}, 12) {
			after := player.Scan(inputs)
			if before != nil {
				scans = append(scans, scan{before, after})
			}
			before = after
		}
	}
	return scans
}

// likelyInvariant is a clause that the scans keep, though none of its literals alone does.
func likelyInvariant(random *rand.Rand, chart *typed.Chart, scans []scan) string {
	names := []string{"i", "x", "y", "x", "y", "PREV(x)", "PREV(i)", "PREV(x OR y)"}
	for _, step := range chart.Steps {
		names = append(names, step.Name+".X")
	}
	kept := func(condition string) bool {
		return !slices.ContainsFunc(scans, func(s scan) bool { return !s.holds(condition) })
	}
	for range 60 {
		var literals []string
		for _, i := range random.Perm(len(names))[:2+random.Intn(2)] {
			literals = append(literals, []string{"", "NOT "}[random.Intn(2)]+names[i])
		}
		if clause := strings.Join(literals, " OR "); kept(clause) && !slices.ContainsFunc(literals, kept) {
			return clause
		}
	}
	return "x OR NOT x"
}

// truthful tests all that an outline prints in ST, and all that it says never happens, against runs.
func truthful(whole *outline.Part, evidence cert.Behaviour, scans []scan) error {
	for _, s := range scans {
		for _, part := range allParts(whole) {
			for _, line := range slices.Concat(part.Given, part.Shows) {
				if !strings.Contains(line, "<") && !s.holds(line) {
					return fmt.Errorf("%v breaks %s", s, line)
				}
			}
			if strings.HasPrefix(part.Remark, "never") && s.holds(evidence.Cases[part.Case-1].When) {
				return fmt.Errorf("%s happens in %v", part.Title, s)
			}
		}
		if !slices.ContainsFunc(evidence.Cases, func(c cert.Case) bool { return s.holds(c.When) }) {
			return fmt.Errorf("no step or transition accounts for %v", s)
		}
	}
	return nil
}

func complete(whole *outline.Part, evidence cert.Behaviour, chart *typed.Chart) error {
	var titles, want []string
	for _, part := range allParts(whole) {
		if part.Case > 0 {
			if titles = append(titles, part.Title); part.Case != len(titles) {
				return fmt.Errorf("%s has the number %d", part.Title, part.Case)
			}
		}
	}
	for i, c := range evidence.Cases {
		if c.Name != titles[i] {
			return fmt.Errorf("case %d is %s in the certificate", i+1, c.Name)
		}
	}
	for _, step := range chart.Steps {
		want = append(want, "step "+step.Name)
	}
	for _, t := range chart.Transitions {
		want = append(want, fmt.Sprintf("transition %s to %s on %s", listed(t.Decl.From), listed(t.Decl.To), sttext.FormatExpr(t.Decl.Guard.Expr)))
	}
	if want = append(want, "any other scan"); !slices.Equal(slices.Sorted(slices.Values(titles)), slices.Sorted(slices.Values(want))) {
		return fmt.Errorf("the obligations are %q", titles)
	}
	return nil
}

func listed(names []string) string {
	if len(names) == 1 {
		return names[0]
	}
	return "(" + strings.Join(names, ", ") + ")"
}

func TestEveryProofHasATrueAndCompleteOutline(t *testing.T) {
	seen := map[string]int{}
	charttest.ForAll(t, 120, 6, func(random *rand.Rand, size int) error {
		source, dialect := charttest.Tangle(random, size), []value.Dialect{value.IEC, value.OpenPLC, value.Codesys}[random.Intn(3)]
		if random.Intn(3) > 0 {
			source = charttest.New("i j", "x y").Draw(random, "S", size).Source(random)
		}
		_, pou := charttest.Load(source, dialect)
		scans := play(random, source, dialect)
		invariant := likelyInvariant(random, pou.Chart, scans)
		answer, whole, err := outlined(query(source, invariant, dialect))
		if whole != nil {
			if err = complete(whole, answer.Certificate.Behaviours[0], pou.Chart); err == nil {
				err = truthful(whole, answer.Certificate.Behaviours[0], scans)
			}
			for _, word := range []string{"by its term", "by its regions", "assertions imply", "do not imply", "never active", "about the bits"} {
				seen[word] += min(1, strings.Count(outline.Text(whole), word))
			}
			source += outline.Text(whole)
		}
		if err != nil {
			return fmt.Errorf("%s in %s: %w\n%s", invariant, dialect, err, source)
		}
		return nil
	})
	if t.Log(seen); seen["by its term"] < 40 || seen["by its regions"] < 10 || seen["assertions imply"] < 50 || seen["do not imply"] < 1 || seen["about the bits"] < 1 {
		t.Error("too few outlines of some kind were tried")
	}
}

// ring is a chart of so many steps in a loop, each of which drives one of two valves or stores or resets a pump.
func ring(steps int) (source, invariant string) {
	source = "PROGRAM Ring VAR_INPUT i, j : BOOL; END_VAR VAR_OUTPUT Inlet, Outlet, Pump : BOOL; END_VAR\nINITIAL_"
	for i := range steps {
		source += fmt.Sprintf("STEP S%d: %s END_STEP\n", i, []string{"Inlet(N);", "Pump(S);", "Outlet(N);", "Pump(R);"}[i%4])
		source += charttest.Transition([]string{fmt.Sprint("S", i)}, []string{fmt.Sprint("S", (i+1)%steps)}, []string{"i", "j"}[i%2])
	}
	return source + "END_PROGRAM\n", "NOT (Inlet AND Pump) AND (NOT Outlet OR Pump)"
}

func TestEachObligationIsChecked(t *testing.T) {
	source, invariant := ring(4)
	q := query(source, invariant, value.IEC)
	answer, _, err := outlined(q)
	if err != nil {
		t.Fatal(err)
	}
	genuine := answer.Certificate.Behaviours[0]
	refused := func(damage func(*cert.Behaviour)) error {
		evidence := genuine
		evidence.Lemmas, evidence.Cases, evidence.Proofs = slices.Clone(genuine.Lemmas), slices.Clone(genuine.Cases), slices.Clone(genuine.Proofs)
		damage(&evidence)
		_, err := behaviour.Check(&cert.Certificate{Header: answer.Certificate.Header, Behaviours: []cert.Behaviour{evidence}}, q.Files)
		return err
	}
	if err := refused(func(*cert.Behaviour) {}); err != nil {
		t.Fatal(err)
	}
	for i, c := range genuine.Cases {
		if err := refused(func(b *cert.Behaviour) { b.Proofs[i] = nil }); err == nil || !strings.Contains(err.Error(), c.Name) {
			t.Errorf("without the proof of %s: %v", c.Name, err)
		}
		if refused(func(b *cert.Behaviour) {
			b.Cases, b.Proofs = slices.Delete(b.Cases, i, i+1), slices.Delete(b.Proofs, i, i+1)
		}) == nil {
			t.Errorf("it is valid without %s", c.Name)
		}
	}
	for i, lemma := range genuine.Lemmas {
		if refused(func(b *cert.Behaviour) { b.Lemmas[i] = "(" + lemma + ") AND NOT S2.X" }) == nil {
			t.Errorf("it is valid with more than %s", lemma)
		}
	}
}
