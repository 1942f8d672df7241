package outline

import (
	"slices"
	"strings"
	"unicode"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/proofs/reach"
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

// maxGuesses bounds the pairs of a flag and an atom for which all atoms are tried.
const maxGuesses = 4000

// prove first tries at each step only the atoms that the invariant names. Then it tries all of them, and the clauses of
// a first proof if there is one.
func (s *site) prove(first *decide.Result, clock *reach.Clock) (*proof, error) {
	g, atoms := newGuesser(s), slices.DeleteFunc(slices.Clone(s.guessed), func(a *atom) bool { return !s.isNear(a) })
	p, err := g.prove(atoms, nil, clock)
	wider := len(s.guessed) > len(atoms) && len(s.guessed)*len(s.flags()) <= maxGuesses
	if err == nil || !wider && first.Invariant == nil {
		return p, err
	} else if wider {
		atoms = s.guessed
	}
	var found []*fact
	if first.Invariant != nil {
		before := stateOf(first.Problem)
		found = g.fromSearch(s.adopt(before, before.conjuncts(first.Invariant)))
	}
	return g.prove(atoms, found, clock)
}

// isNear reports whether an atom begins with a word of the invariant, as <Valve.stored> does for Valve.
func (s *site) isNear(a *atom) bool {
	own := wordsOf(a.expr)
	return len(own) > 0 && slices.ContainsFunc(s.clauses, func(literals []st.Expr) bool { return slices.Contains(wordsOf(anyOf(literals)), own[0]) })
}

func wordsOf(e st.Expr) []string {
	return strings.FieldsFunc(keyOf(e), func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func (g *guesser) prove(atoms []*atom, more []*fact, clock *reach.Clock) (*proof, error) {
	s, groups := g.site, [][]*fact{g.general()}
	for _, c := range s.charts {
		for _, each := range c.steps {
			groups = append(groups, g.local(c, each, atoms))
		}
	}
	groups = append(groups, more)
	p := &proof{site: s, facts: s.sieve(groups, clock), used: map[*fact]bool{}}
	central := s.central()
	for _, f := range p.facts {
		p.used[f] = f.rank == structural && (f.chart == nil || slices.Contains(central, f.chart))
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
