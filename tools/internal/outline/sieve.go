package outline

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/proofs/reach"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/tools/internal/decide"
)

// A proof is facts that every scan keeps, and from which no scan breaks the invariant.
type proof struct {
	*site
	// facts has all that were found, and used those that the proof needs.
	facts []*fact
	used  map[*fact]bool
	// follows says that the facts about steps imply the invariant, whatever a scan does.
	follows bool
}

func (s *site) prove(first *decide.Result, clock *reach.Clock) (*proof, error) {
	g := newGuesser(s)
	groups := [][]*fact{g.general()}
	for _, c := range s.charts {
		for _, each := range c.steps {
			groups = append(groups, g.local(c, each))
		}
	}
	if first.Invariant != nil {
		before := stateOf(first.Problem)
		groups = append(groups, g.fromSearch(s.adopt(before, before.conjuncts(first.Invariant))))
	}
	p := &proof{site: s, facts: s.sieve(groups, clock), used: map[*fact]bool{}}
	for _, f := range p.facts {
		p.used[f] = f.rank == structural
	}
	p.explain(clock)
	return p, p.close(reach.NewSolver(s.Graph, clock))
}

func starts(facts []*fact) (lits aig.Word) {
	for _, f := range facts {
		if f.kept {
			lits = append(lits, f.start)
		}
	}
	return lits
}

// sieve is Houdini: it drops the facts that a scan can break from a state that has all the others, until there are none.
func (s *site) sieve(groups [][]*fact, clock *reach.Clock) []*fact {
	solver, assumed, shown := reach.NewSolver(s.Graph, clock), make(aig.Word, len(groups)), make(aig.Word, len(groups))
	join := func(i int) {
		var ends aig.Word
		for _, f := range groups[i] {
			ends = append(ends, f.end)
		}
		solver.Learn(ends...)
		assumed[i], shown[i] = s.All(starts(groups[i])), s.All(ends)
	}
	for i := range groups {
		join(i)
	}
	for settled, i := 0, 0; settled < len(groups); i = (i + 1) % len(groups) {
		for settled++; solver.Solve(append(slices.Clip(assumed), s.Goes, shown[i].Not())...); settled = 1 {
			var changed []int
			for j, group := range groups {
				if groups[j] = slices.DeleteFunc(group, func(f *fact) bool { return !solver.Value(f.end) }); len(groups[j]) < len(group) {
					changed = append(changed, j)
				}
			}
			for _, j := range changed {
				join(j)
			}
		}
	}
	return slices.Concat(groups...)
}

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
	words := strings.FieldsFunc(key, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	named := func(name string) bool { return slices.Contains(words, strings.ToUpper(name)) }
	drives := func(a sfc.Association) bool { return named(sttext.FormatExpr(a.Action)) }
	s.concerns[key] = map[*step]int{}
	for _, c := range s.charts {
		for _, thread := range c.threads {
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

// chosen lists the used facts that pass a test.
func (p *proof) chosen(test func(*fact) bool) []*fact {
	return slices.DeleteFunc(slices.Clone(p.facts), func(f *fact) bool { return !p.used[f] || !test(f) })
}

// lemmas states in ST all of the proof that can be.
func (p *proof) lemmas() (lemmas []string) {
	for _, f := range p.chosen(func(f *fact) bool { return f.inST && f.flag == nil }) {
		lemmas = append(lemmas, assertion([]*fact{f}))
	}
	for _, flag := range p.flags() {
		if facts := p.chosen(func(f *fact) bool { return f.inST && f.flag == flag }); len(facts) > 0 {
			lemmas = append(lemmas, assertion(facts))
		}
	}
	return lemmas
}

// invariantIn gives the used facts, and nothing else but what PREV means, as the inductive invariant of another problem.
func (p *proof) invariantIn(other *safety.Problem) *aig.Invariant {
	final := stateOf(other)
	invariant := reach.Export(other.System, other.All(final.adopt(p.state, starts(p.chosen(func(*fact) bool { return true })))))
	invariant.Same = final.twins()
	return invariant
}
