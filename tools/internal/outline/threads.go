package outline

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/typed"
)

// triesPerThread bounds the choices that the search for one thread takes back.
const triesPerThread = 200

// threads finds sets of steps among which one token moves: exactly one of them is initial, and a transition leaves one
// just if it enters one. Every step is in some thread, where that is possible and soon found.
func threads(chart *typed.Chart) (found [][]*typed.Step) {
	s := &threadSearch{touching: map[*typed.Step][]*typed.Transition{}}
	for _, t := range chart.Transitions {
		for _, step := range slices.Concat(t.From, t.To) {
			s.touching[step] = append(s.touching[step], t)
		}
	}
	s.covered = map[*typed.Step]bool{}
	for _, step := range chart.Steps {
		if s.in, s.tries = map[*typed.Step]bool{}, triesPerThread; s.covered[step] || !s.add(step, nil, 0) {
			continue
		}
		thread := slices.DeleteFunc(slices.Clone(chart.Steps), func(step *typed.Step) bool { return !s.in[step] })
		for _, member := range thread {
			s.covered[member] = true
		}
		found = append(found, thread)
	}
	return found
}

type threadSearch struct {
	touching    map[*typed.Step][]*typed.Transition
	covered, in map[*typed.Step]bool
	tries       int
}

// add puts a step in the thread and completes that, or leaves it as it was. The transitions of pending may be out of balance.
func (s *threadSearch) add(step *typed.Step, pending []*typed.Transition, initial int) bool {
	if s.in[step] = true; step.Initial {
		initial++
	}
	if initial <= 1 && s.balance(append(slices.Clip(pending), s.touching[step]...), initial) {
		return true
	}
	s.in[step], s.tries = false, s.tries-1
	return false
}

func (s *threadSearch) balance(pending []*typed.Transition, initial int) bool {
	for ; len(pending) > 0; pending = pending[1:] {
		t := pending[0]
		leaves, enters, lacking := s.count(t.From), s.count(t.To), t.To
		if leaves > 1 || enters > 1 {
			return false
		} else if leaves == enters {
			continue
		} else if leaves == 0 {
			lacking = t.From
		}
		// Steps that no thread has yet come first, so that few threads cover the chart.
		for _, covered := range []bool{false, true} {
			for _, step := range lacking {
				if s.covered[step] == covered && s.tries > 0 && s.add(step, pending[1:], initial) {
					return true
				}
			}
		}
		return false
	}
	return initial == 1
}

func (s *threadSearch) count(steps []*typed.Step) (n int) {
	for _, step := range steps {
		if s.in[step] {
			n++
		}
	}
	return n
}
