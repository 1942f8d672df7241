package lint

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/typed"
)

var unreachableStep = &Rule{"unreachable-step", Warning, "A step of a chart is never active"}

// unconnectedSteps reports the steps that no token could reach even if every guard were TRUE.
func unconnectedSteps(s *subject) {
	for _, body := range s.bodies() {
		if body.Chart != nil {
			reached := s.usage().reachedSteps(body.Chart, func(*typed.Transition) bool { return true })
			s.reportSteps(body, body.Chart, func(step *typed.Step) bool { return !reached[step] }, "no path leads there from an initial step")
		}
	}
}

// reachedSteps are those that the transitions which can fire lead to, from the initial steps and the forced ones.
func (u *usage) reachedSteps(chart *typed.Chart, fires func(*typed.Transition) bool) map[*typed.Step]bool {
	leaving, reached := map[*typed.Step][]*typed.Transition{}, map[*typed.Step]bool{}
	for _, t := range chart.Transitions {
		for _, step := range t.From {
			leaving[step] = append(leaving[step], t)
		}
	}
	queue := slices.DeleteFunc(slices.Clone(chart.Steps), func(step *typed.Step) bool { return !step.Initial && !u.isForced(step) })
	for ; len(queue) > 0; queue = queue[1:] {
		if reached[queue[0]] {
			continue
		}
		reached[queue[0]] = true
		for _, t := range leaving[queue[0]] {
			if fires(t) && !slices.ContainsFunc(t.From, func(step *typed.Step) bool { return !reached[step] }) {
				queue = append(queue, t.To...)
			}
		}
	}
	return reached
}

// isForced reports whether code writes the flags of a step, as CODESYS allows.
func (u *usage) isForced(step *typed.Step) bool { return u.written[step.Flags.Key] }

// reportSteps makes one finding of all the steps of a chart that are unreachable for one cause.
func (s *subject) reportSteps(body *typed.POU, chart *typed.Chart, unreachable func(*typed.Step) bool, cause string) {
	steps := slices.DeleteFunc(slices.Clone(chart.Steps), func(step *typed.Step) bool { return !unreachable(step) })
	if len(steps) == 0 {
		return
	}
	format := "the steps %s of %s are never active: %s"
	if len(steps) == 1 {
		format = "the step %s of %s is never active: %s"
	}
	s.report(unreachableStep, steps[0].Pos, format, listed(stepNames(steps)), body.Path(), cause)
}

func stepNames(steps []*typed.Step) (names []string) {
	for _, step := range steps {
		names = append(names, step.Name)
	}
	return names
}
