package outline

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/proofs/reach"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// explain uses few facts about steps that imply the invariant by logic alone, which is rule 3.7.
func (p *proof) explain(clock *reach.Clock) {
	g, variables := aig.New(), map[string]aig.Lit{}
	abstract := func(e st.Expr) aig.Lit {
		return encode(g, e, func(atom st.Expr) aig.Lit {
			if _, ok := variables[keyOf(atom)]; !ok {
				variables[keyOf(atom)] = g.Variable()
			}
			return variables[keyOf(atom)]
		})
	}
	solver := reach.NewSolver(g, clock)
	for _, f := range p.facts {
		if p.used[f] && f.then != nil {
			solver.Assert(abstract(f.formula()))
		}
	}
	p.follows = true
	for _, literals := range p.clauses {
		candidates := p.about(literals)
		var lits aig.Word
		for _, f := range candidates {
			lits = append(lits, abstract(f.formula()))
		}
		broken := abstract(anyOf(literals)).Not()
		if solver.Solve(append(slices.Clip(lits), broken)...) {
			p.follows = false
			continue
		}
		for i, f := range candidates {
			if solver.Solve(append(slices.Clip(lits[i+1:]), broken)...) {
				p.used[f] = true
				solver.Assert(lits[i])
			}
		}
	}
}

// about lists the facts about steps that speak only of the atoms of a clause, from the least to the most telling:
// plain facts are better than the clause itself, and so are those of a thread that writes its variables.
func (p *proof) about(literals []st.Expr) (facts []*fact) {
	atoms, concern := map[string]bool{}, p.concern(anyOf(literals))
	for _, e := range atomsOf(anyOf(literals)) {
		atoms[keyOf(e)] = true
	}
	for _, f := range p.facts {
		if f.step != nil && !p.used[f] && !slices.ContainsFunc(atomsOf(f.then), func(e st.Expr) bool { return !atoms[keyOf(e)] }) {
			facts = append(facts, f)
		}
	}
	ran := func(f *fact) int { return map[bool]int{true: 1}[f.flag == f.step.ran] }
	slices.SortStableFunc(facts, func(a, b *fact) int {
		return cmp.Or(ran(a)-ran(b), concern[a.step]-concern[b.step], int(b.rank-a.rank))
	})
	return facts
}

// concern says how much each step has to do with a condition: the most steps of one of its threads that the condition
// names, or whose actions or variables it does.
func (s *site) concern(e st.Expr) map[*step]int {
	key := keyOf(e)
	if s.concerns[key] != nil {
		return s.concerns[key]
	}
	words := wordsOf(e)
	named := func(name string) bool { return slices.Contains(words, strings.ToUpper(name)) }
	drives := func(a sfc.Association) bool { return named(sttext.FormatExpr(a.Action)) }
	s.concerns[key] = map[*step]int{}
	for _, c := range s.charts {
		for _, thread := range c.threads {
			if c.instance != "" && !strings.Contains(key, strings.ToUpper(c.instance)) {
				continue
			}
			concerned := slices.DeleteFunc(slices.Clone(thread), func(each *step) bool {
				return !named(each.Name) && !slices.ContainsFunc(each.writes, named) && !slices.ContainsFunc(each.Associations, drives)
			})
			for _, each := range thread {
				s.concerns[key][each] = max(s.concerns[key][each], len(concerned))
			}
		}
	}
	return s.concerns[key]
}

// central lists the charts that the invariant has to do with, or else all. The others appear only if the proof needs them.
func (s *site) central() []*chart {
	charts := slices.DeleteFunc(slices.Clone(s.charts), func(c *chart) bool {
		return !slices.ContainsFunc(s.clauses, func(literals []st.Expr) bool {
			concern := s.concern(anyOf(literals))
			return slices.ContainsFunc(c.steps, func(each *step) bool { return concern[each] > 0 })
		})
	})
	if len(charts) == 0 {
		return s.charts
	}
	return charts
}

// close adds to the used facts until they alone show that every scan keeps them, and the invariant.
func (p *proof) close(solver *reach.Solver) error {
	// Whatever is used may be assumed for good.
	goals := []aig.Lit{p.Bad}
	use := func(f *fact) {
		if p.used[f], goals = true, append(goals, p.And(p.Goes, f.end.Not())); f.kept {
			solver.Assert(f.start)
		}
	}
	for _, f := range p.facts {
		if p.used[f] {
			use(f)
		}
	}
	spare := slices.DeleteFunc(slices.Clone(p.facts), func(f *fact) bool { return !f.kept })
	// Within a rank, what holds at every step comes first, since it is better said once.
	concern := map[*fact]int{}
	for _, f := range spare {
		if concern[f] = math.MaxInt; f.step != nil {
			concern[f] = p.concern(f.then)[f.step]
		}
	}
	slices.SortStableFunc(spare, func(a, b *fact) int { return cmp.Or(cmp.Compare(a.rank, b.rank), cmp.Compare(concern[b], concern[a])) })
	for ; len(goals) > 0; goals = goals[1:] {
		possible := func(facts []*fact) bool { return solver.Solve(append(starts(facts), goals[0])...) }
		if spare = slices.DeleteFunc(spare, func(f *fact) bool { return p.used[f] }); !possible(nil) {
			continue
		} else if possible(spare) {
			return errors.New("the assertions that were found do not prove the invariant")
		}
		for _, f := range fewest(nil, spare, possible) {
			use(f)
		}
	}
	return nil
}

// fewest finds, by halving, some of the candidates that together with those taken make a goal impossible, as all of them do.
// It prefers earlier ones.
func fewest(taken, candidates []*fact, possible func([]*fact) bool) []*fact {
	if len(candidates) == 0 || !possible(taken) {
		return nil
	} else if len(candidates) == 1 {
		return candidates
	}
	early, late := candidates[:len(candidates)/2], candidates[len(candidates)/2:]
	late = fewest(slices.Concat(taken, early), late, possible)
	return slices.Concat(fewest(slices.Concat(taken, late), early, possible), late)
}
