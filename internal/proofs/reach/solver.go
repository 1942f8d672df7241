package reach

import (
	"slices"
	"sync/atomic"
	"time"

	"github.com/go-air/gini"
	"github.com/go-air/gini/z"

	"github.com/plcert/plcert/internal/algebra/aig"
)

// A Clock tells searches when to give up.
type Clock struct {
	Deadline time.Time
	stopped  atomic.Bool
}

// Expired reports whether it is time.
func (c *Clock) Expired() bool { return c.stopped.Load() || time.Now().After(c.Deadline) }

// expired unwinds a search to Within.
type expired struct{}

// Within runs a search, and reports whether it ended before its solvers' clock did.
func Within(search func()) (finished bool) {
	defer func() {
		if caught := recover(); caught != nil && caught != (expired{}) {
			panic(caught)
		}
	}()
	search()
	return true
}

// A Solver answers questions about a graph, which may grow. It learns each gate when it is first asked about it, and
// that two calls agree when an answer has them disagree. It is used Within a search.
type Solver struct {
	graph *aig.Graph
	clock *Clock
	sat   *gini.Gini
	lits  []z.Lit
	// calls has the known calls of each function, and functions their order.
	calls     map[aig.Function][]int
	functions []aig.Function
	known     map[int]bool
	// Congruent has the pairs of calls that it has had to learn of.
	Congruent [][2]int
}

// NewSolver returns one that knows nothing yet.
func NewSolver(g *aig.Graph, clock *Clock) *Solver {
	s := &Solver{graph: g, clock: clock, sat: gini.New(), calls: map[aig.Function][]int{}, known: map[int]bool{}}
	s.lits = []z.Lit{s.sat.Lit()}
	s.add(s.lits[0].Not())
	return s
}

func (s *Solver) add(clause ...z.Lit) {
	for _, l := range clause {
		s.sat.Add(l)
	}
	s.sat.Add(z.LitNull)
}

func (s *Solver) has(l aig.Lit) bool { return l.Gate() < len(s.lits) && s.lits[l.Gate()] != z.LitNull }

func (s *Solver) lit(l aig.Lit) z.Lit {
	if !s.has(l) {
		s.learn(l.Gate())
	}
	return s.lits[l.Gate()] ^ z.Lit(l&1)
}

func (s *Solver) learn(number int) {
	if missing := len(s.graph.Gates) - len(s.lits); missing > 0 {
		s.lits = append(s.lits, make([]z.Lit, missing)...)
	}
	gate := s.graph.Gates[number]
	if gate.Kind >= aig.And {
		s.Learn(gate.A, gate.B, gate.C)
	}
	s.lits[number] = s.sat.Lit()
	for k := range aig.ClausesPerGate {
		if clause, ok := s.graph.Clause(number, k); ok {
			s.Assert(slices.DeleteFunc(clause[:], func(l aig.Lit) bool { return l == aig.False })...)
		}
	}
	if call := int(gate.A); gate.Kind == aig.Result && !s.known[call] {
		f := s.graph.Calls[call].Function
		if s.calls[f] == nil {
			s.functions = append(s.functions, f)
		}
		s.known[call], s.calls[f] = true, append(s.calls[f], call)
		s.Learn(s.graph.Calls[call].Args...)
	}
}

// Learn makes sure that the literals have a Value after Solve.
func (s *Solver) Learn(lits ...aig.Lit) {
	for _, l := range lits {
		s.lit(l)
	}
}

func (s *Solver) convert(lits []aig.Lit) []z.Lit {
	converted := make([]z.Lit, len(lits))
	for i, l := range lits {
		converted[i] = s.lit(l)
	}
	return converted
}

// Size is the number of gates that it knows.
func (s *Solver) Size() int { return int(s.sat.MaxVar()) }

// Assert adds a clause for good.
func (s *Solver) Assert(clause ...aig.Lit) {
	if !slices.Contains(clause, aig.True) {
		s.add(s.convert(clause)...)
	}
}

// Value is that of a literal in the last solution. A gate that the solver does not know is false.
func (s *Solver) Value(l aig.Lit) bool {
	if !s.has(l) || s.lits[l.Gate()].Var() > s.sat.MaxVar() {
		return l.Negated()
	}
	return s.sat.Value(s.lits[l.Gate()]) != l.Negated()
}

// Solve reports whether all of the literals can hold.
func (s *Solver) Solve(assumed ...aig.Lit) bool {
	converted := s.convert(assumed)
	for {
		if s.clock.Expired() {
			panic(expired{})
		}
		s.sat.Assume(converted...)
		switch s.sat.Try(time.Until(s.clock.Deadline)) {
		case 0:
			panic(expired{})
		case -1:
			return false
		}
		if !s.reconcile() {
			return true
		}
	}
}

// Needed keeps those of the literals of the last Solve that made it fail.
func (s *Solver) Needed() func(aig.Lit) bool {
	why := s.sat.Why(nil)
	return func(l aig.Lit) bool { return s.has(l) && slices.Contains(why, s.lit(l)) }
}

func (s *Solver) spell(w aig.Word) string {
	text := make([]byte, len(w))
	for i, l := range w {
		if s.Value(l) {
			text[i] = 1
		}
	}
	return string(text)
}

// reconcile reports whether the solution gives equal arguments different results, and then rules that out.
func (s *Solver) reconcile() bool {
	known := len(s.Congruent)
	for _, f := range s.functions {
		first := map[string]int{}
		for _, number := range s.calls[f] {
			call := s.graph.Calls[number]
			args := s.spell(call.Args)
			if half := len(args) / 2; f.Commutes {
				args = min(args, args[half:]+args[:half])
			}
			if other, ok := first[args]; !ok {
				first[args] = number
			} else if s.spell(call.Results) != s.spell(s.graph.Calls[other].Results) {
				s.Congruent = append(s.Congruent, [2]int{other, number})
			}
		}
	}
	for _, pair := range s.Congruent[known:] {
		s.Assert(s.graph.Congruence(pair[0], pair[1]))
	}
	return len(s.Congruent) > known
}
