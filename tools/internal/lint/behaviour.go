package lint

import (
	"cmp"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/claims"
)

// behaviour asks what can happen in a POU when its inputs are free. What is a fault, or stays open, is asked again of
// the outermost POUs that use it, since they may never give it such inputs.
func behaviour(s *subject) {
	// Transitions and arcs are always asked about, since they lead runs to the other questions.
	needed := func(q *question) bool { return s.wants(q.rule) || q.transition != nil || q.rule == deadArc }
	questions := s.inquire(s, func(_ int, q *question) bool { return needed(q) })
	for _, q := range questions {
		if reason := s.usage().intruded[s.pou.Name]; q.answer == never && reason != "" {
			q.answer, q.obstacle = open, reason
		}
	}
	s.askUsers(questions, needed)
	// Questions of one rule that are open for one reason make one entry.
	doubts := map[string]*Finding{}
	doubt := func(rule *Rule, q *question, asks string) {
		obstacle := cmp.Or(q.obstacle, outOfTime)
		if first := doubts[rule.ID+obstacle]; first != nil {
			first.Related = append(first.Related, Related{q.pos, "and " + asks})
		} else {
			doubts[rule.ID+obstacle] = s.leaveOpen(rule, q.pos, "%s: %s", asks, obstacle)
		}
	}
	for _, q := range questions {
		switch {
		case q.answer == happens && q.message != nil:
			s.report(q.rule, q.pos, "%s", q.finding).Witness = q.witness
		case q.answer == open && q.transition == nil && s.wants(q.rule):
			doubt(q.rule, q, q.asks)
		}
	}
	s.reportArcs(questions)
	for len(questions) > 0 {
		body := questions[0].body
		s.reportTransitions(body, questions, doubt)
		questions = slices.DeleteFunc(questions, func(q *question) bool { return q.body == body })
	}
}

// askUsers replaces each answer that all users refute, and each witness by that of a user if one has any.
func (s *subject) askUsers(questions []*question, needed func(*question) bool) {
	users, refusals := s.outermostUsers(), make([]int, len(questions))
	shown := make([]bool, len(questions))
	// A question that took too long here would take longer still there.
	doubtful := func(i int, _ *question) bool {
		q := questions[i]
		return needed(q) && !shown[i] && (q.answer == open && q.obstacle != outOfTime || q.answer == happens && q.message != nil)
	}
	for _, user := range users {
		if !slices.ContainsFunc(questions, func(q *question) bool { return doubtful(slices.Index(questions, q), q) && q.probe != nil }) {
			return
		}
		for i, again := range s.inquire(user, doubtful) {
			if q := questions[i]; again.answer == happens {
				shown[i], q.answer, q.pos, q.finding, q.witness = true, happens, again.pos, again.finding, again.witness
			} else if again.answer == never {
				refusals[i]++
			}
		}
	}
	// Users that share one instance can bring it into states that none does alone.
	conclusive := !s.usage().partial && (len(users) == 1 || len(users) > 1 && !s.usage().shared[s.pou.Name])
	for i, q := range questions {
		if conclusive && refusals[i] == len(users) && (q.transition == nil || s.usage().intruded[s.pou.Name] != "") {
			q.answer = never
		}
	}
}

// reportTransitions names the dead transitions at which tokens stop, and the steps behind them. Those of a chart that
// are undecided make one doubt.
func (s *subject) reportTransitions(body *typed.POU, questions []*question, doubt func(*Rule, *question, string)) {
	var chart *typed.Chart
	asked := map[*typed.Transition]*question{}
	for _, q := range questions {
		if q.body == body && q.transition != nil {
			asked[q.transition], chart = q, q.chart
		}
	}
	if len(asked) == 0 {
		return
	}
	connected := s.usage().reachedSteps(chart, func(t *typed.Transition) bool { return asked[t] != nil })
	possible := s.usage().reachedSteps(chart, func(t *typed.Transition) bool { return asked[t] != nil && asked[t].answer != never })
	var undecided []*question
	for _, t := range chart.Transitions {
		q := asked[t]
		switch {
		case q == nil || slices.ContainsFunc(t.From, func(step *typed.Step) bool { return !possible[step] }):
		case q.answer == never:
			s.report(deadTransition, q.pos, "the transition %s never fires%s", route(t), s.whyDead(t))
		case q.answer == open:
			undecided = append(undecided, q)
		}
	}
	s.reportSteps(body, chart, func(step *typed.Step) bool { return connected[step] && !possible[step] }, "every path there has a transition that never fires")
	if len(undecided) == 0 {
		return
	}
	first, rule := undecided[0], deadTransition
	if !s.wants(rule) {
		rule = unreachableStep
	}
	others := ""
	if len(undecided) > 1 {
		others = ", and likewise " + claims.Counted(len(undecided)-1, "other", "others") + " of " + body.Path()
	}
	doubt(rule, first, first.asks+others)
}

// whyDead names what a guard reads and no code writes, since that may be meant for an operator.
func (s *subject) whyDead(t *typed.Transition) string {
	if t.Condition != nil {
		if v, constant := typed.Fold(t.Condition); constant && !v.Bool() {
			return ": its guard is FALSE"
		}
	}
	var names []string
	visit(t.Guard, func(e typed.Expr, _ diag.Pos) {
		if ref, ok := e.(*typed.Ref); ok && s.usage().isIdle(ref.Var) && !slices.Contains(names, ref.Var.Name) {
			names = append(names, ref.Var.Name)
		}
	})
	if names == nil {
		return ""
	}
	return "; nothing writes " + strings.Join(names, " or ")
}
