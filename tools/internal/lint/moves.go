package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

var (
	unsafeChart       = &Rule{"unsafe-chart", Error, "A step can get a token while it has one"}
	overlappingGuards = &Rule{"overlapping-guards", Warning, "Two branches of a choice without priorities can be open at once"}
	deadTransition    = &Rule{"dead-transition", Warning, "A transition never fires"}
)

// askMoves asks what the transitions of a chart can do.
func (in *instrumenter) askMoves(body *typed.POU) {
	if body.Chart == nil {
		return
	}
	m := in.monitor(body)
	connected := in.uses.reachedSteps(body.Chart, func(*typed.Transition) bool { return true })
	for _, t := range body.Chart.Transitions {
		if !slices.ContainsFunc(t.From, func(step *typed.Step) bool { return !connected[step] }) {
			q := in.ask(deadTransition, body, t.Decl.Pos, "whether the transition %s can fire", route(t))
			q.probe, q.transition, q.chart = m.watch(m.fired[t]), t, body.Chart
		}
	}
	for _, step := range body.Chart.Steps {
		if connected[step] {
			m.askChoice(body, step)
		}
	}
	if !m.safeByShape() {
		m.askTokens(body)
	}
	in.later(m.attach)
}

func route(t *typed.Transition) string {
	return "from " + listed(stepNames(t.From)) + " to " + listed(stepNames(t.To))
}

// askChoice asks whether two transitions from a step can be ready at once, unless a priority says which is meant.
func (m *monitor) askChoice(body *typed.POU, step *typed.Step) {
	branches := m.leaving[step]
	ranks := map[int]bool{}
	for _, t := range branches {
		if t.Decl.Ranked {
			ranks[t.Decl.Priority] = true
		}
	}
	if len(branches) < 2 || len(ranks) == len(branches) {
		return
	}
	q := m.ask(overlappingGuards, body, branches[0].Decl.Pos, "whether two transitions from %s can be ready at once", step.Name)
	var ready []typed.Expr
	// One whose priority is its own, and that is tested first, does not compete with the others.
	for len(branches) > 1 && branches[0].Decl.Ranked && (!branches[1].Decl.Ranked || branches[1].Decl.Priority != branches[0].Decl.Priority) {
		branches = branches[1:]
	}
	for _, t := range branches {
		if ready = append(ready, m.ready[t]); m.ready[t] == nil {
			q.obstacle = "a guard that is passed over can fault, or changes something"
			return
		}
	}
	q.probe = m.watch(m.two(ready), ready...)
	q.message = func(evidence []value.Value) string {
		var targets []string
		for i, t := range branches {
			if evidence[i].Bool() {
				targets = append(targets, "to "+strings.Join(stepNames(t.To), "+"))
			}
		}
		return fmt.Sprintf("the guards from %s %s can be TRUE at once: OpenPLC then takes all these branches, and CODESYS only the first", step.Name, listed(targets))
	}
}

// safeByShape reports whether a chart keeps to one token a step whatever its guards say. If no two transitions can
// take one token, firing several at once does what firing them in turn would. It gives up on a chart with many markings.
func (m *monitor) safeByShape() bool {
	const most = 5000
	start, index := make([]byte, len(m.chart.Steps)), map[*typed.Step]int{}
	for i, step := range m.chart.Steps {
		if index[step] = i; step.Initial {
			start[i] = 1
		}
		if m.uses.isForced(step) || len(m.leaving[step]) > 1 && slices.ContainsFunc(m.leaving[step], func(t *typed.Transition) bool { return !t.Exclusive }) {
			return false
		}
	}
	seen := map[string]bool{string(start): true}
	for queue := [][]byte{start}; len(queue) > 0; queue = queue[1:] {
		for _, t := range m.chart.Transitions {
			if slices.ContainsFunc(t.From, func(step *typed.Step) bool { return queue[0][index[step]] == 0 }) {
				continue
			}
			next := slices.Clone(queue[0])
			for _, step := range t.From {
				next[index[step]]--
			}
			for _, step := range t.To {
				if next[index[step]]++; next[index[step]] > 1 || len(seen) > most {
					return false
				}
			}
			if !seen[string(next)] {
				seen[string(next)], queue = true, append(queue, next)
			}
		}
	}
	return true
}

// askTokens asks whether any step can get a second token. What follows the first is no longer worth reporting.
func (m *monitor) askTokens(body *typed.POU) {
	var doubled []typed.Expr
	some := truth(false)
	for _, step := range m.chart.Steps {
		stays := m.marked[step]
		for _, t := range m.leaving[step] {
			stays = m.and(stays, m.not(m.fired[t]))
		}
		tokens := []typed.Expr{stays}
		for _, t := range m.entering[step] {
			tokens = append(tokens, m.fired[t])
		}
		doubled = append(doubled, m.two(tokens))
		some = m.let(&m.last, m.or(some, doubled[len(doubled)-1]))
	}
	q := m.ask(unsafeChart, body, body.Decl.Pos, "whether a step of %s can get two tokens", body.Path())
	q.probe = m.watch(some, doubled...)
	q.message = func(evidence []value.Value) string {
		step := m.chart.Steps[slices.IndexFunc(evidence, value.Value.Bool)]
		q.pos = step.Pos
		return fmt.Sprintf("the step %s of %s can get a second token, which is then lost", step.Name, body.Path())
	}
}
