package lint

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/plcert/plcert/internal/corpus/jumpgen"
	"github.com/plcert/plcert/internal/corpus/jumptest"
)

// graphFacts is what a search of all runs finds.
type graphFacts struct {
	// faults has, by rule, the places that must be reported and no others. A generating graph stands as its first state.
	faults map[*Rule]map[jumpgen.Place]bool
	// met has the states that run and the arcs that are taken.
	met map[jumpgen.Place]bool
}

func searchGraphs(s *jumpgen.System) graphFacts {
	f := graphFacts{map[*Rule]map[jumpgen.Place]bool{contradictoryExits: {}, incompleteState: {}, missingLoop: {}, generatingLoop: {}}, map[jumpgen.Place]bool{}}
	runs, next, _ := s.Space()
	for i, run := range runs {
		for inputs, after := range next[i] {
			for _, step := range after.Steps {
				f.note(s.Graphs[step.Graph], step)
			}
			f.holdInputs(run, uint8(inputs))
		}
	}
	return f
}

func (f graphFacts) note(g *jumpgen.Graph, step jumpgen.Step) {
	arcs, place := g.States[step.State].Arcs, jumpgen.Place{Graph: step.Graph, State: step.State, Arc: step.Taken}
	f.met[place], f.met[jumpgen.Place{Graph: step.Graph, State: step.State, Arc: -1}] = true, true
	emits := func(s jumpgen.State) bool {
		return slices.ContainsFunc(s.Arcs, func(a jumpgen.Arc) bool { return a.Pulse || a.Code != 0 })
	}
	switch {
	case slices.ContainsFunc(step.Enabled, func(k int) bool { return k != step.Taken && arcs[k].Rank() == arcs[step.Taken].Rank() }):
		f.faults[contradictoryExits][place] = true
	case step.Taken >= 0 || len(arcs) == 0:
	case slices.ContainsFunc(arcs, func(a jumpgen.Arc) bool { return a.To < 0 }):
		f.faults[incompleteState][place] = true
	case slices.ContainsFunc(g.States, emits):
		f.faults[missingLoop][place] = true
	}
}

// holdInputs follows a run for as long as some graph moves in each scan.
func (f graphFacts) holdInputs(run *jumpgen.Run, inputs uint8) {
	const longEnough = 60
	taken := map[jumpgen.Place]bool{}
	for scan, moved := 0, true; moved && scan < longEnough; scan++ {
		run, moved = run.Next(inputs), false
		for _, step := range run.Steps {
			arcs, place := run.Graphs[step.Graph].States[step.State].Arcs, jumpgen.Place{Graph: step.Graph, State: step.State, Arc: step.Taken}
			if step.Taken < 0 || arcs[step.Taken].To < 0 || arcs[step.Taken].To == step.State {
				continue
			} else if taken[place] {
				f.faults[generatingLoop][jumpgen.Place{Graph: step.Graph}] = true
			}
			taken[place], moved = true, true
		}
		maps.DeleteFunc(taken, func(p jumpgen.Place, _ bool) bool { return slices.Contains(run.Reset, p.Graph) })
	}
}

func TestFindingsOnJumpGraphsAreThoseOfASearch(t *testing.T) {
	var ids []string
	for _, rule := range graphRules {
		ids = append(ids, rule.ID)
	}
	seen := map[*Rule]int{}
	jumptest.ForAll(t, jumpgen.Options{Logic: true}, 25, func(s *jumpgen.System) error {
		report, err := Run(jumptest.Files(s), only(ids...))
		if err != nil {
			return err
		} else if len(report.Undecided) > 0 {
			return fmt.Errorf("undecided: %s", report.Undecided[0].Message)
		}
		facts, lines, places, found := searchGraphs(s), s.Text().Lines, map[int]jumpgen.Place{}, map[*Rule]map[jumpgen.Place]bool{}
		for place, line := range lines {
			places[line] = place
		}
		for _, rule := range graphRules {
			found[rule] = map[jumpgen.Place]bool{}
		}
		for _, finding := range report.Findings {
			place := places[finding.Pos.Line]
			if seen[finding.Rule]++; finding.Rule == generatingLoop {
				place = jumpgen.Place{Graph: place.Graph}
			} else if facts.faults[finding.Rule] == nil && facts.met[place] {
				return fmt.Errorf("untrue: %s", finding.Message)
			}
			found[finding.Rule][place] = true
		}
		for rule, want := range facts.faults {
			if !maps.Equal(found[rule], want) {
				return fmt.Errorf("%s is found at %v, not at %v", rule.ID, found[rule], want)
			}
		}
		for place := range lines {
			if place.Arc < 0 || facts.met[place] || !facts.met[jumpgen.Place{Graph: place.Graph, State: place.State, Arc: -1}] {
				continue
			}
			if arc := s.Graphs[place.Graph].States[place.State].Arcs[place.Arc]; !found[deadArc][place] && (!arc.Else || arc.To >= 0) {
				return fmt.Errorf("the dead arc on line %d is missed", lines[place])
			}
		}
		return nil
	})
	if len(seen) < len(graphRules) {
		t.Errorf("only %d rules have findings", len(seen))
	}
}
