package verification_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/scanned"
	"github.com/plcert/plcert/internal/claims/hangs"
	"github.com/plcert/plcert/internal/claims/systems"
	"github.com/plcert/plcert/internal/corpus/jumpgen"
	"github.com/plcert/plcert/internal/corpus/jumptest"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/tools/internal/verification"
)

func graphQuestion(s *jumpgen.System) hangs.Question {
	return hangs.Question{Question: systems.Question{Sources: jumptest.Files(s)}, Cycle: jumpgen.Cycle}
}

// canHang searches all runs for one in which a state with an arc out of it can only wait.
func canHang(s *jumpgen.System) bool {
	runs, next, index := s.Space()
	for g, graph := range s.Graphs {
		for i, state := range graph.States {
			waits := func(before, after *jumpgen.Run) bool {
				return before.In[g] == i && !slices.Contains(after.Reset, g) && slices.ContainsFunc(after.Steps, func(step jumpgen.Step) bool {
					return step.Graph == g && (step.Taken < 0 || state.Arcs[step.Taken].To < 0)
				})
			}
			free := make([]bool, len(runs))
			for grown := true; grown; {
				grown = false
				for k, run := range runs {
					if !free[k] && slices.ContainsFunc(next[k][:], func(after *jumpgen.Run) bool { return !waits(run, after) || free[index[after.Key()]] }) {
						free[k], grown = true, true
					}
				}
			}
			if slices.Contains(free, false) && slices.ContainsFunc(state.Arcs, func(a jumpgen.Arc) bool { return a.To >= 0 }) {
				return true
			}
		}
	}
	return false
}

func TestVerdictsOnJumpGraphsAreThoseOfAPlainSearch(t *testing.T) {
	seen := map[string]int{}
	jumptest.ForAll(t, jumpgen.Options{Logic: true}, 150, func(s *jumpgen.System) error {
		answer, err := verification.VerifyCharts(graphQuestion(s), func(int, int32) {})
		if err != nil || answer.Doubt != "" {
			return errors.Join(err, errors.New(answer.Doubt))
		}
		want := map[bool]string{false: cert.Nonblocking, true: cert.Blocking}[canHang(s)]
		if seen[want]++; answer.Certificate.Header.Claim != want || answer.Findings[0].Apart || answer.Findings[0].Models[0].Names(circuit.Free) != nil {
			return fmt.Errorf("the verdict is %s, not simply %s", answer.Certificate.Header.Claim, want)
		}
		_, err = hangs.Check(answer.Certificate, jumptest.Files(s))
		return err
	})
	if seen[cert.Blocking] < 10 || seen[cert.Nonblocking] < 10 {
		t.Errorf("the verdicts are too alike: %v", seen)
	}
}

func TestJumpGraphsWithTimersAreVerifiedWholeAndAlone(t *testing.T) {
	jumptest.ForAll(t, jumpgen.Options{}, 25, func(s *jumpgen.System) error {
		if _, err := verification.VerifyCharts(graphQuestion(s), func(int, int32) {}); err != nil {
			return err
		}
		subject, err := hangs.Read(graphQuestion(s))
		if err != nil {
			return err
		}
		models, err := subject.Alone("Main")
		if err == nil && len(models) < len(s.Graphs) {
			err = fmt.Errorf("there are %d models of %d graphs", len(models), len(s.Graphs))
		}
		return err
	})
}

func TestDiagramsOfJumpGraphsRunAsInterpreted(t *testing.T) {
	jumptest.ForAll(t, jumpgen.Options{Logic: true}, 40, func(s *jumpgen.System) error {
		c, err := translated(jumptest.Files(s)[0], "")
		if err != nil {
			return err
		}
		diagrams, _, err := hangs.Simulate(c.diagrams.Targets)
		if err != nil {
			return err
		}
		run, bits := s.Start(), diagrams.Logic().Bits
		for scan, inputs := range s.Inputs {
			for i, name := range []string{"a", "b", "c"} {
				err = errors.Join(err, diagrams.Set(name, circuit.Spell(inputs>>i&1 == 1)))
			}
			if run, err = run.Next(inputs), errors.Join(err, diagrams.Scan()); err != nil {
				return err
			}
			for _, chart := range diagrams.Logic().Charts {
				for _, step := range chart.Steps {
					var g, state int
					if _, err := fmt.Sscanf(scanned.StepName(chart.Name, step.Name), "G%d.S%d", &g, &state); err != nil {
						return err
					} else if diagrams.Present(bits[step.Bit]) != (run.In[g] == state) {
						return fmt.Errorf("after scan %d the diagrams are wrong about G%d.S%d", scan, g, state)
					}
				}
			}
		}
		return nil
	})
}

func TestJumpGraphsWithTimersTranslateToAutomata(t *testing.T) {
	jumptest.ForAll(t, jumpgen.Options{}, 25, func(s *jumpgen.System) error {
		c, err := translated(jumptest.Files(s)[0], "")
		if err == nil && (c.program() == nil || len(c.program().Charts) != len(s.Graphs)) {
			err = errors.New("the automata are not those of all graphs together")
		}
		return err
	})
}
