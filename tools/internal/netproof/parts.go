package netproof

import (
	"iter"

	"github.com/plcert/plcert/internal/algebra/nces"
)

// First has the value of each input that is shown, before the run.
func (s *Story) First() map[string]string {
	first := map[string]string{}
	for _, input := range s.ties {
		first[input.Name] = s.first[input.Name]
	}
	for _, move := range s.Moves {
		for name := range move.Inputs {
			first[name] = s.first[name]
		}
	}
	return first
}

// Markings gives each place that is shown its tokens at the start and after each move.
func (s *Story) Markings() iter.Seq2[nces.Place, []int] {
	return func(yield func(nces.Place, []int) bool) {
		for i, place := range s.Net.Places {
			if !s.shown(i) {
				continue
			}
			tokens := make([]int, len(s.states))
			for j, state := range s.states {
				tokens[j] = s.stepper.Tokens(state, i)
			}
			if !yield(place, tokens) {
				return
			}
		}
	}
}

// Firings says of each transition that ever fires in which moves it does, counted from 1.
func (s *Story) Firings() iter.Seq2[nces.Rule, []bool] {
	fires := make([][]bool, len(s.Net.Rules))
	for i, move := range s.Moves {
		for _, step := range move.steps {
			for _, rule := range step.Fired {
				if fires[rule] == nil {
					fires[rule] = make([]bool, len(s.Moves)+1)
				}
				fires[rule][i+1] = true
			}
		}
	}
	return func(yield func(nces.Rule, []bool) bool) {
		for i, rule := range s.Net.Rules {
			if fires[i] != nil && !yield(rule, fires[i]) {
				return
			}
		}
	}
}

// Remarks says what is special about the state after so many moves.
func (s *Story) Remarks(moves int) (remarks []string) {
	if s.Watched && moves-1 == s.Began {
		remarks = append(remarks, "the diagram begins")
	}
	if s.Contradicted && moves-1 == s.Violated {
		remarks = append(remarks, "this contradicts the diagram")
	}
	if s.Repeats(moves) && s.Drifts {
		remarks = append(remarks, "from here all that the verdict depends on repeats for ever")
	} else if s.Repeats(moves) {
		remarks = append(remarks, "from here the run repeats for ever")
	}
	return remarks
}

// Repeats reports whether the last of so many moves is the one from which the run repeats.
func (s *Story) Repeats(moves int) bool { return moves > 0 && moves-1 == s.Loop }
