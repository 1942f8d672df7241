package reach

import (
	"hash/fnv"
	"math/bits"
	"math/rand/v2"

	"github.com/plcert/plcert/internal/algebra/aig"
)

// A simulation runs a system 64 times at once, each in one bit of a word. Calls get some function of their arguments.
type simulation struct {
	*aig.System
	inputs []aig.Lit
	values []uint64
	next   []uint64
	salts  []uint64
	random *rand.Rand
	// went has the lanes in which the last random step Goes.
	went uint64
	// fixed has the calls whose results are given.
	fixed map[int]bool
}

func newSimulation(s *aig.System) *simulation {
	sim := &simulation{System: s, inputs: inputsOf(s), values: make([]uint64, len(s.Gates)), next: make([]uint64, len(s.Latches)), random: rand.New(rand.NewPCG(1, 2))}
	for _, call := range s.Calls {
		hash := fnv.New64a()
		hash.Write([]byte(call.Name))
		sim.salts = append(sim.salts, hash.Sum64())
	}
	for _, latch := range s.Latches {
		sim.set(latch.Var, everywhere(latch.Initial))
	}
	return sim
}

func inputsOf(s *aig.System) (inputs []aig.Lit) {
	isLatch := make([]bool, len(s.Gates))
	for _, latch := range s.Latches {
		isLatch[latch.Var.Gate()] = true
	}
	for number, gate := range s.Gates {
		if gate.Kind == aig.Variable && !isLatch[number] {
			inputs = append(inputs, aig.Lit(number)<<1)
		}
	}
	return inputs
}

func everywhere(b bool) uint64 { return -uint64(aig.Truth(b)) }

func (s *simulation) value(l aig.Lit) uint64  { return s.values[l>>1] ^ -uint64(l&1) }
func (s *simulation) set(l aig.Lit, v uint64) { s.values[l>>1] = v }

// biased is random, but mostly 0 in some lanes and mostly 1 in others, since carries and comparisons need that.
func (s *simulation) biased() uint64 {
	const quarter = 1<<16 - 1
	a, b, c := s.random.Uint64(), s.random.Uint64(), s.random.Uint64()
	rare := a & b & c & (c>>32 | c<<32 | 0x00ff00ff00ff00ff)
	return a&(quarter<<48|quarter<<32) | rare&(quarter<<16)&^(1<<16) | ^rare&quarter | 1
}

// shorter ends a number at this bit in some of the lanes where it is still live, since only small numbers are indices.
func (s *simulation) shorter(live uint64) uint64 {
	return live & (s.random.Uint64() | s.random.Uint64() | s.random.Uint64() | (1<<36 - 1))
}

func (s *simulation) evaluate() {
	for number, gate := range s.Gates[:len(s.values)] {
		switch gate.Kind {
		case aig.And:
			s.values[number] = s.value(gate.A) & s.value(gate.B)
		case aig.Xor:
			s.values[number] = s.value(gate.A) ^ s.value(gate.B)
		case aig.Mux:
			cond := s.value(gate.A)
			s.values[number] = cond&s.value(gate.B) | ^cond&s.value(gate.C)
		case aig.Result:
			if gate.B == 0 && !s.fixed[int(gate.A)] {
				s.call(int(gate.A))
			}
		}
	}
}

// call mixes its arguments lane by lane, so that equal arguments give equal results in any lane.
func (s *simulation) call(number int) {
	call := s.Calls[number]
	var state [16]uint64
	for i := range state {
		state[i] = -(s.salts[number] >> i & 1)
	}
	absorb := func(i int, v uint64) {
		state[i%16] ^= v ^ state[(i+15)%16]
		state[(i+5)%16] ^= state[i%16] &^ state[(i+9)%16]
	}
	if half := len(call.Args) / 2; call.Commutes {
		for i, l := range call.Args[:half] {
			a, b := s.value(l), s.value(call.Args[half+i])
			absorb(2*i, a^b)
			absorb(2*i+1, a&b)
		}
	} else {
		for i, l := range call.Args {
			absorb(i, s.value(l))
		}
	}
	for i := range 32 + len(call.Results) {
		if absorb(i, -uint64(bits.OnesCount(uint(i))&1)); i >= 32 {
			s.set(call.Results[i-32], state[i%16])
		}
	}
}

func (s *simulation) lookAhead() {
	for i, latch := range s.Latches {
		s.next[i] = s.value(latch.Next)
	}
}

// advance moves to the next state, which it also leaves in next.
func (s *simulation) advance() {
	s.lookAhead()
	for i, latch := range s.Latches {
		s.set(latch.Var, s.next[i])
	}
}

func (s *simulation) randomStep() {
	for _, input := range s.inputs {
		s.set(input, s.biased())
	}
	for _, number := range s.Numbers {
		live := everywhere(true)
		for _, l := range number {
			if live = s.shorter(live); l != aig.False {
				s.set(l, s.value(l)&live)
			}
		}
	}
	s.evaluate()
	s.went = s.value(s.Goes)
	s.advance()
	// A run that has ended starts again.
	for i, latch := range s.Latches {
		s.next[i] = s.next[i]&s.went | everywhere(latch.Initial)&^s.went
		s.set(latch.Var, s.next[i])
	}
}

// wander looks for a Bad step far from the start, such as one that a long timer guards. Lanes change their inputs at
// rates from every step to never. Half of them start near the witness, unless that is nil. It gives the inputs of a
// lane, or nil.
func wander(s *aig.System, steps int, witness []bool, clock *Clock) [][]bool {
	// walk stops at the first Bad step, and keeps the inputs of a lane if it is given one.
	walk := func(lane int) (rows [][]bool, bad uint64) {
		sim, alive := newSimulation(s), everywhere(true)
		for step := 0; step < steps && alive != 0 && bad == 0 && !clock.Expired(); step++ {
			// Each pair of lanes changes half as often as the one before, and the highest never do.
			changing := uint64(1)<<min(2*(1+bits.TrailingZeros(uint(step))), 64) - 1
			if step > 0 {
				changing &= 1<<40 - 1
			}
			for i, input := range sim.inputs {
				const everyOther, everyEighth = 0xaaaaaaaaaaaaaaaa, 0x8080808080808080
				fresh := sim.random.Uint64()
				if witness != nil && step == 0 {
					fresh = fresh&^everyOther | (everywhere(witness[i])^fresh&sim.random.Uint64()&sim.random.Uint64()&^everyEighth)&everyOther
				}
				sim.set(input, sim.value(input)&^changing|fresh&changing)
			}
			if sim.evaluate(); lane >= 0 {
				row := make([]bool, len(sim.inputs))
				for i, input := range sim.inputs {
					row[i] = sim.value(input)>>lane&1 != 0
				}
				rows = append(rows, row)
			}
			bad, alive = alive&sim.value(s.Bad), alive&sim.value(s.Goes)
			sim.advance()
		}
		return rows, bad
	}
	if _, bad := walk(-1); bad != 0 {
		if rows, bad := walk(bits.Len64(bad) - 1); bad != 0 {
			return rows
		}
	}
	return nil
}
