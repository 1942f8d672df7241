package reach

import (
	"cmp"
	"slices"

	"github.com/plcert/plcert/internal/algebra/aig"
)

// classes guesses which latches always equal one another, or a constant, up to their initial values.
type classes struct {
	*simulation
	// leaders has for each latch the first of its class, or constant. order has the latches as the larger system has them.
	leaders, order []int
}

const constant = -1

// correspond finds the largest such guess that every step keeps, as van Eijk does. Simulation refutes most of what is
// false, and a solver the rest. The result is in the terms of the larger system.
func correspond(r *reduction, clock *Clock) [][2]aig.Lit {
	c := &classes{simulation: newSimulation(r.System), leaders: slices.Repeat([]int{constant}, len(r.Latches))}
	for i := range r.Latches {
		c.order = append(c.order, i)
	}
	slices.SortFunc(c.order, func(a, b int) int { return cmp.Compare(r.origins[a], r.origins[b]) })
	c.onward(clock, 16)
	for {
		for quiet := 0; quiet < 8 && !clock.Expired(); quiet++ {
			if c.scatter(); c.onward(clock, 1) {
				quiet = 0
			}
		}
		if !c.refuted(clock) {
			break
		}
	}
	var same [][2]aig.Lit
	for _, i := range c.order {
		if leader := c.leaders[i]; leader == constant {
			same = append(same, [2]aig.Lit{aig.LatchLit(r.origins[i]), c.sign(i)})
		} else if leader != i {
			same = append(same, [2]aig.Lit{aig.LatchLit(r.origins[i]), aig.LatchLit(r.origins[leader]) ^ c.sign(i) ^ c.sign(leader)})
		}
	}
	return same
}

func (c *classes) sign(latch int) aig.Lit { return aig.Truth(c.Latches[latch].Initial) }

// split parts the latches that differ in next, and reports whether there were any.
func (c *classes) split() (changed bool) {
	type signature struct {
		leader int
		lanes  uint64
	}
	lanes := func(i int) uint64 {
		if i == constant {
			return 0
		}
		return c.next[i] ^ everywhere(c.Latches[i].Initial)
	}
	leaders := map[signature]int{}
	for _, i := range c.order {
		if key := (signature{c.leaders[i], lanes(i)}); key.lanes != lanes(key.leader) {
			if _, ok := leaders[key]; !ok {
				leaders[key] = i
			}
			c.leaders[i], changed = leaders[key], true
		}
	}
	return changed
}

// onward makes steps until some in a row have split nothing, and reports whether any did.
func (c *classes) onward(clock *Clock, patience int) (changed bool) {
	for quiet := 0; quiet < patience && !clock.Expired(); quiet++ {
		if c.randomStep(); c.split() {
			changed, quiet = true, -1
		}
	}
	return changed
}

// scatter goes to any states that fit the guess.
func (c *classes) scatter() {
	register, live := -1, uint64(0)
	for _, i := range c.order {
		lanes := uint64(0)
		if live = c.shorter(live); c.Latches[i].Register != register {
			register, live = c.Latches[i].Register, everywhere(true)
		}
		if leader := c.leaders[i]; leader == i {
			lanes = c.biased()&live ^ everywhere(c.Latches[i].Initial)
		} else if leader != constant {
			lanes = c.value(c.Latches[leader].Var ^ c.sign(leader))
		}
		c.set(c.Latches[i].Var, lanes^everywhere(c.Latches[i].Initial))
	}
}

// refuted looks for steps that break the guess, and splits the classes by them.
func (c *classes) refuted(clock *Clock) (found bool) {
	step := aig.NewCopy(c.Graph, aig.New())
	led := func(i int, of func(aig.Latch) aig.Lit) aig.Lit {
		if leader := c.leaders[i]; leader != constant {
			return step.Lit(of(c.Latches[leader])) ^ c.sign(leader) ^ c.sign(i)
		}
		return c.sign(i)
	}
	for _, i := range c.order {
		if c.leaders[i] != i {
			step.Bind(c.Latches[i].Var, led(i, func(l aig.Latch) aig.Lit { return l.Var }))
		}
	}
	var next, broken aig.Word
	for i, latch := range c.Latches {
		next = append(next, step.Lit(latch.Next))
		broken = append(broken, step.To.Xor(next[i], led(i, func(l aig.Latch) aig.Lit { return l.Next })))
	}
	// A solver that knows only the gates of a few latches is far faster than one that knows all.
	var solver *Solver
	goes, leaders, room := step.Lit(c.Goes), slices.Clone(c.leaders), 0
	for _, i := range c.order {
		if broken[i] == aig.False || c.leaders[i] != leaders[i] {
			continue
		} else if solver == nil || solver.Size() > room {
			solver = NewSolver(step.To, clock)
			solver.Learn(broken[i])
			room = 2*solver.Size() + 300
		}
		if !solver.Solve(broken[i]) {
			solver.Assert(broken[i].Not())
			continue
		}
		// Most steps that break the guess do so in a run that goes on, but that takes more gates to tell.
		if !completed(solver, aig.Word{goes})[0] {
			if !solver.Solve(broken[i], goes) {
				room = max(room, solver.Size())
				continue
			}
		}
		for i, holds := range completed(solver, next) {
			c.next[i] = everywhere(holds)
			c.set(c.Latches[i].Var, c.next[i])
		}
		found = c.split() || found
		c.onward(clock, 2)
	}
	return found
}

// completed evaluates literals under a solution that may know only some of their gates.
func completed(solver *Solver, lits aig.Word) []bool {
	sim := newSimulation(&aig.System{Graph: solver.graph})
	for number, gate := range solver.graph.Gates {
		if l := aig.Lit(number) << 1; gate.Kind < aig.And {
			sim.set(l, everywhere(solver.Value(l)))
		}
	}
	sim.fixed = solver.known
	sim.evaluate()
	values := make([]bool, len(lits))
	for i, l := range lits {
		values[i] = sim.value(l) != 0
	}
	return values
}
