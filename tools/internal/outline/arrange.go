package outline

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/chartterm"
	"github.com/plcert/plcert/internal/algebra/metagraph"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// An arranger puts the obligations of one chart after another in order, and numbers them.
type arranger struct {
	*proof
	chart *chart
	cases []cert.Case
	// asserted has the used facts of each flag.
	asserted map[st.Expr][]*fact
}

func (p *proof) arrange() (*Part, []cert.Case) {
	a := &arranger{proof: p, asserted: map[st.Expr][]*fact{}}
	for _, f := range p.chosen(func(f *fact) bool { return f.flag != nil }) {
		a.asserted[f.flag] = append(a.asserted[f.flag], f)
	}
	whole := &Part{Title: "outline", Always: p.general(), Remark: "the assertions do not imply the invariant, so each obligation shows that too"}
	if p.follows {
		whole.Rule, whole.Remark = string(chartterm.ConsequenceRule), "the assertions imply the invariant"
	}
	central := p.central()
	for _, a.chart = range p.charts {
		if slices.Contains(central, a.chart) || len(p.chosen(func(f *fact) bool { return f.chart == a.chart })) > 0 {
			whole.Parts = append(whole.Parts, a.wholeChart())
		}
	}
	whole.Parts = append(whole.Parts, &Part{Title: "any other scan", Case: len(a.cases) + 1})
	return whole, a.cases
}

// general tells the facts that belong to no step or chart.
func (p *proof) general() (lines []string) {
	for _, f := range p.chosen(func(f *fact) bool { return f.flag == nil && f.then != nil && f.chart == nil && f.rank != unnamed }) {
		lines = append(lines, assertion([]*fact{f}))
	}
	if facts := p.chosen(func(f *fact) bool { return f.flag == nil && f.rank == unnamed }); len(facts) > 0 {
		lines = append(lines, assertion(facts))
	}
	if facts := p.chosen(func(f *fact) bool { return f.then == nil && f.rank == searched }); len(facts) > 0 {
		lines = append(lines, claims.Counted(len(facts), "fact", "facts")+" about the bits of "+p.subjects(facts))
	}
	return lines
}

func (a *arranger) wholeChart() *Part {
	part := &Part{Title: "chart " + a.chart.name + ", by its term"}
	for _, f := range a.chosen(func(f *fact) bool { return f.chart == a.chart && f.words != "" }) {
		part.Always = append(part.Always, f.words)
	}
	if term := chartterm.Recognise(a.chart.Chart, func(s *typed.Step) []string { return a.chart.byName[s.Name].writes }); term != nil {
		part.Shape = chartterm.Format(term, sttext.FormatExpr)
		part.Parts = a.derive(chartterm.Judgement{Entry: chartterm.True, Term: term, Exit: chartterm.False, Invariant: chartterm.True})
		return part
	}
	whole := a.region(metagraph.Carve(metagraph.Lay(a.chart.Chart)))
	part.Title, part.Shape, part.Parts = "chart "+a.chart.name+", by its regions", whole.Shape, whole.Parts
	return part
}

// derive follows the rules down a term. A sequence within a sequence, and a choice of one, get no part of their own.
func (a *arranger) derive(goal chartterm.Judgement) []*Part {
	inference := chartterm.Decompose(goal)
	part := &Part{Rule: string(inference.Rule)}
	if branch, ok := goal.Term.(*chartterm.Branch); ok {
		part.Parts = a.transitions(branch.When.Transitions, part.Rule)
	}
	for _, premise := range inference.Premises {
		for _, inner := range a.derive(premise) {
			if inner.Title == "sequence" && (inference.Rule == chartterm.SequenceRule || inference.Rule == chartterm.GuardRule) {
				part.Parts = append(part.Parts, inner.Parts...)
			} else {
				part.Parts = append(part.Parts, inner)
			}
		}
	}
	switch t := goal.Term.(type) {
	case *chartterm.Step:
		return []*Part{a.step(a.chart.byName[t.Name], part.Rule, string(chartterm.UnreachedRule))}
	case *chartterm.Sequence:
		part.Title = "sequence"
	case *chartterm.Branch:
		part.Title, part.Rule = "sequence", string(chartterm.SequenceRule)
	case *chartterm.Loop:
		part.Title, part.Parts = "loop", append(part.Parts, a.transitions(t.Again.Transitions, part.Rule)...)
	case chartterm.Parallel:
		part.Title, part.Remark = "parallel branches", sharing(t.Shared())
	case chartterm.Branches:
		if part.Title = "choice"; len(t) == 1 {
			return part.Parts
		}
	}
	return []*Part{part}
}

func sharing(names []string) string {
	if len(names) == 0 {
		return ""
	}
	return "more than one branch writes " + strings.Join(names, ", ") + ", which the rule alone would not allow"
}

// The rules for regions, from section 6.6 of the thesis.
const (
	sideBySide = "1"
	cutOff     = "2"
)

func (a *arranger) region(r *metagraph.Region) *Part {
	part := &Part{Title: fmt.Sprintf("%s, a %s", r.Name, r.Kind), Shape: metagraph.Format(r.Expr, func(t metagraph.Transition) string {
		return sttext.FormatExpr(chartterm.Condition(a.chart.Transitions[t.Index]))
	})}
	if !slices.ContainsFunc(a.stepsOf(r), func(s *step) bool { return !a.never(s) }) {
		part.Rule, part.Remark = cutOff, "no run enters it"
	} else if r.Kind == metagraph.Concurrent {
		part.Rule = sideBySide
	}
	for _, e := range r.Contents {
		switch e := e.(type) {
		case metagraph.Step:
			part.Parts = append(part.Parts, a.step(a.chart.byName[e.Name], "", ""))
		case metagraph.Transition:
			part.Parts = append(part.Parts, a.transitions(a.chart.Transitions[e.Index:e.Index+1], "")...)
		case *metagraph.Region:
			part.Parts = append(part.Parts, a.region(e))
		}
	}
	return part
}

func (a *arranger) stepsOf(r *metagraph.Region) (steps []*step) {
	for _, e := range r.Contents {
		switch e := e.(type) {
		case metagraph.Step:
			steps = append(steps, a.chart.byName[e.Name])
		case *metagraph.Region:
			steps = append(steps, a.stepsOf(e)...)
		}
	}
	return steps
}

// never reports whether the proof shows that a step is not active in any scan.
func (a *arranger) never(s *step) bool {
	return !slices.ContainsFunc(s.flags(), func(flag st.Expr) bool {
		return !slices.ContainsFunc(a.asserted[flag], func(f *fact) bool { return f.kept && f.then == chartterm.False })
	})
}

func (a *arranger) obligation(c cert.Case, rule string, before []*step, after []st.Expr) *Part {
	a.cases = append(a.cases, c)
	part := &Part{Title: c.Name, Rule: rule, Case: len(a.cases)}
	for _, s := range before {
		if kept := slices.DeleteFunc(slices.Clone(a.asserted[s.token]), func(f *fact) bool { return !f.kept }); len(kept) > 0 {
			part.Given = append(part.Given, assertion(kept))
		}
	}
	for _, flag := range after {
		if facts := a.asserted[flag]; len(facts) > 0 {
			part.Shows = append(part.Shows, assertion(facts))
		}
	}
	return part
}

func (a *arranger) step(s *step, rule, ruleIfNever string) *Part {
	if a.never(s) {
		part := a.obligation(a.chart.stays(s), ruleIfNever, nil, nil)
		part.Remark = "never active"
		return part
	}
	return a.obligation(a.chart.stays(s), rule, []*step{s}, s.flags())
}

func (a *arranger) transitions(list []*typed.Transition, rule string) (parts []*Part) {
	for _, t := range list {
		from, to := a.chart.own(t.From), a.chart.own(t.To)
		var after []st.Expr
		for _, s := range from {
			// In CODESYS a step runs in the scan that leaves it.
			after = append(after, s.flags()[1:]...)
		}
		for _, s := range to {
			after = append(after, s.token)
		}
		remark := ""
		if slices.ContainsFunc(slices.Concat(from, to), a.never) {
			from, after, remark = nil, nil, "never fires"
		}
		parts = append(parts, a.obligation(a.chart.fires(t), rule, from, after))
		parts[len(parts)-1].Remark = remark
	}
	return parts
}
