package reach

import (
	"hash/maphash"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
)

// twins guesses which registers always hold one value, from some runs or else from their names. Where that does not
// follow step by step, IC3 can still learn it as one fact. Each pair has variables of the larger system.
func twins(s *aig.System, r *reduction) (pairs [][2]aig.Word) {
	const steps = 48
	words, live, bits := map[int]aig.Word{}, map[int]bool{}, make([]uint64, len(s.Latches))
	for i, latch := range s.Latches {
		bits[i] = uint64(len(words[latch.Register]))
		words[latch.Register] = append(words[latch.Register], latch.Var)
	}
	sim, seed := newSimulation(r.System), maphash.MakeSeed()
	histories, moved := make([]uint64, len(s.Registers)), make([]bool, len(s.Registers))
	for step := range steps {
		sim.randomStep()
		for i, latch := range r.Latches {
			if live[latch.Register] = true; sim.next[i] != 0 {
				histories[latch.Register] += maphash.Comparable(seed, [3]uint64{uint64(step), bits[r.origins[i]], sim.next[i]})
			}
			moved[latch.Register] = moved[latch.Register] || sim.next[i] != everywhere(latch.Initial)
		}
	}
	type likeness struct {
		width   int
		history uint64
		name    string
	}
	first := map[likeness]int{}
	for register, each := range s.Registers {
		key := likeness{len(words[register]), histories[register], ""}
		if !moved[register] {
			key.name = strings.ToUpper(each.Name)
		}
		if other, ok := first[key]; ok && live[register] && key.width > 1 {
			pairs = append(pairs, [2]aig.Word{words[other], words[register]})
		}
		if live[register] {
			first[key] = register
		}
	}
	return pairs
}
