package aig

import (
	"errors"
	"slices"
)

// A System makes one step for each scan. Its variables that are no latches are inputs, free in every step. It is safe if
// no run from the initial state, through steps in which Goes holds, comes to a step in which Bad does.
type System struct {
	*Graph
	Latches   []Latch
	Bad, Goes Lit

	// Registers, Numbers and Hints only guide a search. Numbers are inputs of several bits. A hint is a function of the latches that may be worth tracking.
	Registers []Register
	Numbers   []Word
	Hints     []Lit
}

// A Latch is a bit of state.
type Latch struct {
	Var, Next Lit
	Initial   bool
	Register  int
}

// A Register is a group of latches that holds one value.
type Register struct {
	Name string
	Role Role
}

// Role says what a register holds.
type Role int

// The roles, from that which a proof is most likely to need to the least.
const (
	Control Role = iota
	Data
	Timing
)

// An Invariant is a set of states. Its literals count False as gate 0, then the latches, and then its Gates.
type Invariant struct {
	// Same has pairs of a latch's literal and a constant or an earlier latch that equals it.
	Same [][2]Lit `json:"same,omitempty"`
	// Gates are multiplexers: a condition, then, and else.
	Gates [][3]Lit `json:"gates,omitempty"`
	Holds Lit      `json:"holds"`
	// Congruent has the pairs of calls whose Congruence the proof uses.
	Congruent [][2]int `json:"congruent,omitempty"`
}

// LatchLit is how an invariant names a latch.
func LatchLit(index int) Lit { return Lit(index+1) << 1 }

func (inv *Invariant) wellFormed(s *System) bool {
	valid := inv.Holds.Gate() <= len(s.Latches)+len(inv.Gates)
	for i, pair := range inv.Same {
		valid = valid && !pair[0].Negated() && pair[1] < pair[0] && pair[0] > True && pair[0].Gate() <= len(s.Latches) && (i == 0 || inv.Same[i-1][0] < pair[0])
	}
	for i, gate := range inv.Gates {
		valid = valid && slices.Max(gate[:]).Gate() <= len(s.Latches)+i
	}
	for _, pair := range inv.Congruent {
		valid = valid && slices.Min(pair[:]) >= 0 && slices.Max(pair[:]) < len(s.Calls)
	}
	return valid
}

// contains says in g that a state, which gives each latch a literal, is in the invariant.
func (inv *Invariant) contains(g *Graph, latches int, state func(latch int) Lit) Lit {
	var gates Word
	lit := func(l Lit) Lit {
		switch index := l.Gate() - 1; {
		case index < 0:
			return l
		case index < latches:
			return state(index) ^ l&1
		default:
			return gates[index-latches] ^ l&1
		}
	}
	for _, gate := range inv.Gates {
		gates = append(gates, g.Mux(lit(gate[0]), lit(gate[1]), lit(gate[2])))
	}
	parts := Word{lit(inv.Holds)}
	for _, pair := range inv.Same {
		parts = append(parts, g.Xor(lit(pair[0]), lit(pair[1])).Not())
	}
	return g.All(parts)
}

// Step makes in a new graph a step from any state with the Same latches. Merging them is what lets the equal parts of
// two programs become the same gates.
func (s *System) Step(same [][2]Lit) *Copy {
	step := NewCopy(s.Graph, New())
	for _, pair := range same {
		image := pair[1]
		if image > True {
			image = step.Lit(s.Latches[image.Gate()-1].Var) ^ image&1
		}
		step.Bind(s.Latches[pair[0].Gate()-1].Var, image)
	}
	return step
}

// Obligations checks that the initial state is in the invariant. The system is then safe if none of the goals, in the
// graph step.To, can hold. Together they say that a step from the invariant is Bad or leaves it: there is one for the
// steps of each of the cases, and a last for all other steps.
func (s *System) Obligations(inv *Invariant, cases []Lit) (step *Copy, goals []Lit, err error) {
	if !inv.wellFormed(s) {
		return nil, nil, errors.New("the invariant names a bit, a gate or a call that there is not")
	}
	if inv.contains(New(), len(s.Latches), func(i int) Lit { return Truth(s.Latches[i].Initial) }) != True {
		return nil, nil, errors.New("the invariant does not hold in the initial state")
	}
	step = s.Step(inv.Same)
	g := step.To
	before := inv.contains(g, len(s.Latches), func(i int) Lit { return step.Lit(s.Latches[i].Var) })
	for _, pair := range inv.Congruent {
		before = g.And(before, g.Congruence(step.Call(pair[0]), step.Call(pair[1])))
	}
	after := inv.contains(g, len(s.Latches), func(i int) Lit { return step.Lit(s.Latches[i].Next) })
	wrong := g.And(before, g.Or(step.Lit(s.Bad), g.And(step.Lit(s.Goes), after.Not())))
	split := step.Word(cases)
	for _, each := range append(split, g.Any(split).Not()) {
		goals = append(goals, g.And(wrong, each))
	}
	return step, goals, nil
}
