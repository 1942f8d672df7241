package reach

import "github.com/plcert/plcert/internal/algebra/aig"

// An unrolling is the first steps of a system, one after the other in one graph.
type unrolling struct {
	system *aig.System
	inputs []aig.Lit
	solver *Solver
	state  aig.Word
	alive  aig.Lit
	// given has the inputs of each step, and bad says that a run comes to that step and that it is Bad.
	given []aig.Word
	bad   aig.Word
	// ranges, unless nil, bounds the states.
	ranges *ranges
	// safe is how many steps are known not to be.
	safe int
	full bool
}

func unroll(s *aig.System, clock *Clock) *unrolling {
	u := &unrolling{system: s, inputs: inputsOf(s), solver: NewSolver(aig.New(), clock), alive: aig.True}
	for _, latch := range s.Latches {
		u.state = append(u.state, aig.Truth(latch.Initial))
	}
	return u
}

func (u *unrolling) extend() {
	g := u.solver.graph
	step := aig.NewCopy(u.system.Graph, g)
	if b := u.ranges; b != nil {
		for b.last < len(u.bad) && !b.settled {
			b.extend()
		}
		u.solver.Assert(u.alive.Not(), b.confine(g, u.state, b.at(len(u.bad))))
	}
	for i, latch := range u.system.Latches {
		step.Bind(latch.Var, u.state[i])
	}
	u.given, u.bad = append(u.given, step.Word(u.inputs)), append(u.bad, g.And(u.alive, step.Lit(u.system.Bad)))
	u.alive = g.And(u.alive, step.Lit(u.system.Goes))
	for i, latch := range u.system.Latches {
		u.state[i] = step.Lit(latch.Next)
	}
}

// search gives the inputs of a shortest run to a Bad step, if it has at most that many steps.
func (u *unrolling) search(steps int) [][]bool {
	const mostGates = 6_000_000
	for ; u.safe < steps; u.safe++ {
		for u.safe >= len(u.bad) {
			if u.full = len(u.solver.graph.Gates) >= mostGates; u.full {
				return nil
			}
			u.extend()
		}
		if bad := u.bad[u.safe]; bad != aig.False && u.solver.Solve(bad) {
			return u.solution()
		} else if bad != aig.False {
			u.solver.Assert(bad.Not())
		}
	}
	return nil
}

func (u *unrolling) solution() (rows [][]bool) {
	for _, inputs := range u.given[:u.safe+1] {
		row := make([]bool, len(inputs))
		for i, l := range inputs {
			row[i] = u.solver.Value(l)
		}
		rows = append(rows, row)
	}
	return rows
}

// Lasts is how many steps, up to most, some run makes. ok is false if time ran out.
func Lasts(s *aig.System, most int, clock *Clock) (steps int, ok bool) {
	goes := *s
	goes.Bad = aig.False
	u := unroll(reduce(&goes, nil).System, clock)
	sim, alive := newSimulation(u.system), everywhere(true)
	for range most {
		sim.randomStep()
		alive &= sim.went
	}
	if alive != 0 {
		return most, true
	}
	ok = Within(func() {
		for ; steps < most; steps++ {
			if u.extend(); !u.solver.Solve(u.alive) {
				return
			}
		}
	})
	return steps, ok
}
