package hierarchy_test

import (
	"fmt"
	"math/rand"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/certify/tofbd"
	"github.com/plcert/plcert/internal/certify/tost"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/checker"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/corpus/hierarchy"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax"
)

const scans = 6

type sample struct {
	*hierarchy.Program
	source          *programs.Source
	inputs, outputs [][]int32
}

// forSamples passes over programs with a cycle, and those where a variable reads one that is stored before it.
func forSamples(t *testing.T, tests int, property func(sample, *rand.Rand) error) {
	parameters := gopter.DefaultTestParametersWithSeed(1)
	parameters.MinSuccessfulTests, parameters.MaxDiscardRatio = tests, 2
	properties := gopter.NewProperties(parameters)
	properties.Property(t.Name(), prop.ForAllNoShrink(func(seed int64) *gopter.PropResult {
		random := rand.New(rand.NewSource(seed))
		s := sample{Program: hierarchy.Random(random)}
		var err error
		s.source, err = programs.Load([]syntax.File{{Name: "a.dia", Content: []byte(s.String())}}, s.Main(), "")
		if messages := append(diag.Of(err), s.source.Warnings...); len(messages) > 0 {
			if !slices.ContainsFunc(messages, func(d *diag.Diagnostic) bool {
				return !strings.Contains(d.Message, "has a cycle") && !strings.Contains(d.Message, "gets the new value")
			}) {
				return &gopter.PropResult{Status: gopter.PropUndecided}
			}
			return gopter.NewPropResult(false, fmt.Sprint(messages, "\n", s))
		}
		direct := s.Start()
		for range scans {
			var row []int32
			for range s.Inputs() {
				row = append(row, int32(random.Intn(41)-20))
			}
			s.inputs, s.outputs = append(s.inputs, row), append(s.outputs, direct.Scan(row))
		}
		err = property(s, random)
		return gopter.NewPropResult(err == nil, fmt.Sprint(err, "\n", s))
	}, gen.Int64()))
	properties.TestingRun(t)
}

func (s sample) agreesWith(file syntax.File) error {
	source, err := programs.Load([]syntax.File{file}, s.Main(), "")
	if err != nil {
		return err
	}
	runner, err := run.Start(source.Program, source.Program.POU(s.Main()), time.Second)
	if err != nil {
		return err
	}
	for scan, row := range s.inputs {
		inputs := map[*typed.Var]value.Value{}
		for i, v := range runner.Inputs {
			inputs[v] = value.Value{Type: v.Type, Bits: uint64(int64(row[i]))}
		}
		got, err := runner.Scan(inputs)
		if err != nil || !slices.EqualFunc(got, s.outputs[scan], func(v value.Value, n int32) bool { return v.Int() == int64(n) }) {
			return fmt.Errorf("%s, scan %d: got %v (%v), want %v", file.Name, scan, got, err, s.outputs[scan])
		}
	}
	return nil
}

func TestFlatteningKeepsBehaviour(t *testing.T) {
	forSamples(t, 500, func(s sample, _ *rand.Rand) error { return s.agreesWith(s.source.Files[0]) })
}

func TestTranslationsKeepBehaviour(t *testing.T) {
	forSamples(t, 60, func(s sample, _ *rand.Rand) error {
		for name, rewrite := range map[string]certify.Rewriting{"a.st": tost.Rewrite, "a.xml": tofbd.Rewrite} {
			translation, err := certify.Source(s.source, name, rewrite)
			if err == nil {
				err = s.agreesWith(translation.Target())
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// The wrong target is the translation of the source with one interception, or one operator, changed.
func TestAWrongFlatteningIsRefused(t *testing.T) {
	wrong := 0
	forSamples(t, 100, func(s sample, random *rand.Rand) error {
		right, err := certify.Source(s.source, "a.st", tost.Rewrite)
		if err != nil {
			return err
		}
		lines := strings.Split(s.String(), "\n")
		for _, i := range random.Perm(len(lines)) {
			changed := strings.NewReplacer("intercept ", "// ", ": Add;", ": Sub;").Replace(lines[i])
			if changed == lines[i] {
				continue
			}
			lines[i] = changed
			other, err := tost.Translate(certify.Request{Sources: []syntax.File{{Name: "a.dia", Content: []byte(strings.Join(lines, "\n"))}}, POU: s.Main(), Output: "a.st"})
			if err != nil || s.agreesWith(other.Target()) == nil {
				return nil
			}
			wrong++
			right.Certificate.Header.Inputs[1], right.Certificate.Bodies = claims.Input(cert.Target, other.Target()), other.Certificate.Bodies
			if _, err := checker.Check(right.Certificate, []syntax.File{s.source.Files[0], other.Target()}); err == nil {
				return fmt.Errorf("line %d was changed, and the checker accepts it", i+1)
			}
			break
		}
		return nil
	})
	if wrong < 20 {
		t.Errorf("only %d changes showed in the outputs", wrong)
	}
}
