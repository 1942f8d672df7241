package decide_test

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

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/behaviour"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/decide"
)

var dialects = []value.Dialect{value.IEC, value.OpenPLC, value.Codesys}

func files(texts ...string) (list []syntax.File) {
	for i, text := range texts {
		list = append(list, syntax.File{Name: fmt.Sprint(i, ".st"), Content: []byte(text)})
	}
	return list
}

// forAll checks a property of seeds. It says how each case came out, and every one of the outcomes must occur.
func forAll(t *testing.T, cases int, outcomes []string, property func(*rand.Rand) (string, error)) {
	parameters, seen := gopter.DefaultTestParametersWithSeed(1), map[string]int{}
	parameters.MinSuccessfulTests = cases
	properties := gopter.NewProperties(parameters)
	properties.Property(t.Name(), prop.ForAllNoShrink(func(seed int64) (bool, error) {
		outcome, err := property(rand.New(rand.NewSource(seed)))
		seen[outcome]++
		return err == nil, err
	}, gopters.Int64()))
	properties.TestingRun(t)
	for _, outcome := range outcomes {
		if seen[outcome] < 3 {
			t.Errorf("too few cases are %q: %v", outcome, seen)
		}
	}
}

// judge compares an answer with the length of the shortest refutation, which is 0 if there is none.
func judge(q decide.Query, shortest int) (string, error) {
	a, err := decide.Decide(q)
	switch {
	case err != nil && shortest == 0 && (strings.Contains(err.Error(), "no run meets") || strings.Contains(err.Error(), "always faults")):
		return "vacuous", nil
	case err == nil && a.Doubt != "":
		err = errors.New(a.Doubt)
	case err == nil && a.Trace == nil && shortest == 0:
		return "proved", nil
	case err == nil && a.Trace != nil && len(a.Trace.Rows) == shortest:
		return map[bool]string{false: "refuted at once", true: "refuted late"}[shortest > 3], nil
	case err == nil:
		err = fmt.Errorf("the answer is %s with the trace %v", a.Certificate.Header.Claim, a.Trace)
	}
	return "", fmt.Errorf("the shortest refutation has %d scans: %w\n%+v\n%s\n%s", shortest, err, q.Header, q.Files[0].Content, q.Files[len(q.Files)-1].Content)
}

var allOutcomes = []string{"proved", "refuted at once", "refuted late"}

func TestInvariantsAreDecidedAsExhaustiveSearchDoes(t *testing.T) {
	forAll(t, 100, allOutcomes, func(random *rand.Rand) (string, error) {
		// Faults that take some scans are rare, so one case in eight waits for one.
		for late := random.Intn(8) == 0; ; {
			text, claim, assumed := newSmall(random).text()
			dialect := dialects[random.Intn(3)]
			if shortest, err := shortestViolation(text, claim, assumed, dialect); err != nil {
				return "", err
			} else if !late || shortest > 3 {
				return judge(decide.Query{Header: cert.Header{Invariant: claim, Assume: assumed, Dialect: string(dialect)}, Files: files(text)}, shortest)
			}
		}
	})
}

// variant is the program with one of its choices made anew.
func variant(s *small, random *rand.Rand) string {
	other := &small{choices: slices.Clone(s.choices)}
	other.choices[(5+random.Intn(s.next-4))%len(other.choices)]++
	text, _, _ := other.text()
	return text
}

func TestEquivalenceIsDecidedAsExhaustiveSearchDoes(t *testing.T) {
	forAll(t, 120, allOutcomes, func(random *rand.Rand) (string, error) {
		s := newSmall(random)
		text, _, _ := s.text()
		texts, pair := [2]string{text, text}, [2]value.Dialect{dialects[random.Intn(3)], dialects[random.Intn(3)]}
		if pair[0] == pair[1] || random.Intn(2) == 0 {
			texts[1], pair[1] = variant(s, random), pair[0]
		}
		shortest, err := shortestDifference(texts, pair)
		if err != nil {
			return "", err
		}
		return judge(decide.Query{Header: cert.Header{Dialect: string(pair[0]), TargetDialect: string(pair[1])}, Files: files(texts[:]...)}, shortest)
	})
}

// proved gives a program with an invariant whose proof needs a solver.
func proved(random *rand.Rand) (*small, *cert.Certificate) {
	for {
		s := newSmall(random)
		text, claim, _ := s.text()
		other, _, _ := newSmall(random).text()
		if shortest, _ := shortestViolation(text, claim, "TRUE", value.IEC); shortest > 0 {
			continue
		} else if shortest, _ := shortestViolation(other, claim, "TRUE", value.IEC); shortest == 0 {
			// It may be true of any program.
			continue
		}
		if a, err := decide.Decide(decide.Query{Header: cert.Header{Invariant: claim}, Files: files(text)}); err == nil && len(a.Certificate.Behaviours[0].Proofs[0]) > 0 {
			return s, a.Certificate
		}
	}
}

func TestAProofIsRefusedForAProgramThatBreaksTheInvariant(t *testing.T) {
	forAll(t, 8, []string{"refused"}, func(random *rand.Rand) (outcome string, err error) {
		s, certificate := proved(random)
		whole, _, _ := s.text()
		// Some are near the program, and some are not.
		texts := []string{strings.Replace(whole, " AND ", " OR ", 1), strings.Replace(whole, ":= ", ":= NOT ", 1)}
		for range 10 {
			other, _, _ := newSmall(random).text()
			texts = append(texts, variant(s, random), other)
		}
		for _, text := range texts {
			if shortest, _ := shortestViolation(text, certificate.Header.Invariant, "TRUE", value.IEC); shortest == 0 {
				continue
			}
			certificate.Header.Inputs = claims.Inputs(cert.Source, files(text)...)
			if _, err := behaviour.Check(certificate, files(text)); err == nil {
				return "", fmt.Errorf("%s is accepted for\n%s", certificate.Header.Invariant, text)
			}
			outcome = "refused"
		}
		return outcome, nil
	})
}

func TestDamagedEvidenceIsRefused(t *testing.T) {
	forAll(t, 8, nil, func(random *rand.Rand) (string, error) {
		s, certificate := proved(random)
		text, _, _ := s.text()
		whole := certificate.Behaviours[0]
		proof := whole.Proofs[0]
		for name, damage := range map[string]func(*cert.Certificate, *cert.Behaviour){
			"a proof cut short":  func(_ *cert.Certificate, b *cert.Behaviour) { b.Proofs = [][]byte{proof[:random.Intn(len(proof))]} },
			"an empty proof":     func(_ *cert.Certificate, b *cert.Behaviour) { b.Proofs = [][]byte{{}} },
			"a bare conclusion":  func(_ *cert.Certificate, b *cert.Behaviour) { b.Proofs = [][]byte{{0, 1, 0}} },
			"no proof":           func(_ *cert.Certificate, b *cert.Behaviour) { b.Proofs = nil },
			"no invariant":       func(_ *cert.Certificate, b *cert.Behaviour) { b.Invariant = nil },
			"an empty invariant": func(_ *cert.Certificate, b *cert.Behaviour) { b.Invariant, b.Proofs = &aig.Invariant{}, [][]byte{{}} },
			"a case with nothing": func(_ *cert.Certificate, b *cert.Behaviour) {
				b.Cases, b.Proofs = []cert.Case{{When: "FALSE"}}, [][]byte{{}, {}}
			},
			"a false lemma":      func(_ *cert.Certificate, b *cert.Behaviour) { b.Lemmas = []string{"a"} },
			"another POU":        func(_ *cert.Certificate, b *cert.Behaviour) { b.POU = "Other" },
			"no evidence":        func(c *cert.Certificate, _ *cert.Behaviour) { c.Behaviours = nil },
			"a stronger claim":   func(c *cert.Certificate, _ *cert.Behaviour) { c.Header.Invariant += " AND a" },
			"the opposite claim": func(c *cert.Certificate, _ *cert.Behaviour) { c.Header.Claim = cert.InvariantFails },
		} {
			damaged := cert.Certificate{Header: certificate.Header, Behaviours: []cert.Behaviour{whole}}
			if damage(&damaged, &damaged.Behaviours[0]); !isRefused(&damaged, text) {
				return "", fmt.Errorf("%s is accepted for %s of\n%s", name, certificate.Header.Invariant, text)
			}
		}
		if isRefused(certificate, text) {
			return "", errors.New("the whole certificate is refused")
		}
		return "", nil
	})
}

func isRefused(c *cert.Certificate, text string) bool {
	data, err := c.Encode()
	if err == nil {
		c, err = cert.Decode(data)
	}
	if err == nil {
		_, err = behaviour.Check(c, files(text))
	}
	return err != nil
}
