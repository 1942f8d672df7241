package pipeline_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/corpus/jumpgen"
	"github.com/plcert/plcert/internal/corpus/jumptest"
	"github.com/plcert/plcert/tools/internal/pipeline"
	"github.com/plcert/plcert/tools/internal/trace"
)

// runsAsInterpreted compares a program with the generator's own interpreter.
func runsAsInterpreted(source *programs.Source, s *jumpgen.System) error {
	r, err := trace.Execute(source.Program, "Main", trace.Table(s.Table()).CSV(), jumpgen.Cycle)
	if err != nil || r.Stopped != nil {
		return errors.Join(err, r.Stopped)
	}
	got := r.Table()
	for i, want := range s.Outputs() {
		if !slices.Equal(got[i], want) {
			return fmt.Errorf("%s gives %v for %v after the inputs %v, not %v", source.Files[0].Name, got[i], got[0], s.Inputs[:i], want)
		}
	}
	return nil
}

func TestJumpGraphsTheirSTAndTheirFBDRunAsInterpreted(t *testing.T) {
	for _, dialect := range []value.Dialect{value.IEC, value.OpenPLC, value.Codesys} {
		jumptest.ForAll(t, jumpgen.Options{}, 15, func(s *jumpgen.System) error {
			source, err := programs.Load(jumptest.Files(s), "", dialect)
			if err != nil {
				return err
			}
			for _, format := range []pipeline.Format{pipeline.ST, pipeline.FBD} {
				translation, err := pipeline.Translate(source, format, fileName("target", format))
				if err != nil {
					return err
				} else if !slices.Equal(translation.Claim.Proved, []string{"Main"}) {
					return fmt.Errorf("the claim is %v", translation.Claim)
				}
				target, err := loaded(translation.Target())
				if err == nil {
					err = runsAsInterpreted(target, s)
				}
				if err != nil {
					return err
				}
			}
			return runsAsInterpreted(source, s)
		})
	}
}

func TestTheSTOfAJumpGraphHasOneCaseForEachGraphAndOneArmForEachState(t *testing.T) {
	jumptest.ForAll(t, jumpgen.Options{}, 25, func(s *jumpgen.System) error {
		source, err := programs.Load(jumptest.Files(s), "", "")
		if err != nil {
			return err
		}
		translation, err := pipeline.Translate(source, pipeline.ST, "target.st")
		if err != nil {
			return err
		}
		target, err := loaded(translation.Target())
		if err != nil {
			return err
		}
		var got, want []int
		var count func([]st.Stmt)
		count = func(list []st.Stmt) {
			for _, stmt := range list {
				if selection, ok := stmt.(*st.Case); ok {
					got = append(got, len(selection.Arms))
					for _, arm := range selection.Arms {
						count(arm.Body)
					}
				}
			}
		}
		for _, g := range s.Graphs {
			want = append(want, len(g.States))
		}
		if count(target.Program.POU("Main").Decl.Body.Stmts); !slices.Equal(got, want) {
			return fmt.Errorf("the CASEs have %v arms, and the graphs %v states", got, want)
		}
		return nil
	})
}

// Each mistake is given a state with an arc. It keeps the declarations as they are.
var jumpMistakes = map[string]func(*jumpgen.Graph, *jumpgen.State){
	"target": func(g *jumpgen.Graph, s *jumpgen.State) { s.Arcs[0].To = (s.Arcs[0].To + 1) % len(g.States) },
	"guard": func(_ *jumpgen.Graph, s *jumpgen.State) {
		if s.Arcs[0].When != nil {
			s.Arcs[0].When = &jumpgen.Cond{Op: "NOT", X: s.Arcs[0].When}
		}
	},
	"priority": func(_ *jumpgen.Graph, s *jumpgen.State) {
		if last := &s.Arcs[len(s.Arcs)-1]; !last.Else && !s.Arcs[0].Else {
			s.Arcs[0].Priority, last.Priority = 0, 1
		}
	},
	"Moore output": func(_ *jumpgen.Graph, s *jumpgen.State) { s.X = !s.X },
	"Mealy output": func(_ *jumpgen.Graph, s *jumpgen.State) { s.Arcs[0].Pulse = !s.Arcs[0].Pulse },
	"timer":        func(_ *jumpgen.Graph, s *jumpgen.State) { s.Timer = !s.Timer },
	"resuming":     func(g *jumpgen.Graph, _ *jumpgen.State) { g.Resumes = g.Parent >= 0 && !g.Resumes },
}

func TestMistranslatedJumpGraphsAreRefused(t *testing.T) {
	for name, mistake := range jumpMistakes {
		refused := 0
		jumptest.ForAll(t, jumpgen.Options{}, 30, func(s *jumpgen.System) error {
			wrong := s.Clone()
			for _, g := range wrong.Graphs {
				for i := range g.States {
					if len(g.States[i].Arcs) > 0 && (i == g.Initial || name != "resuming") {
						mistake(g, &g.States[i])
					}
				}
			}
			if slices.EqualFunc(wrong.Outputs(), s.Outputs(), slices.Equal) {
				return nil
			}
			source, sourceErr := programs.Load(jumptest.Files(s), "", "")
			other, err := programs.Load(jumptest.Files(wrong), "", "")
			if err := errors.Join(sourceErr, err); err != nil {
				return err
			}
			for _, format := range []pipeline.Format{pipeline.ST, pipeline.FBD} {
				translation, err := pipeline.Translate(other, format, fileName("target", format))
				if err != nil {
					return err
				} else if _, err := programs.CheckTarget(translation.Certificate, source.Whole, translation.Target()); err == nil {
					return fmt.Errorf("a wrong %s is accepted in\n%s", name, translation.Target().Content)
				}
			}
			refused++
			return nil
		})
		if refused == 0 {
			t.Errorf("no wrong %s shows in a trace", name)
		}
	}
}
