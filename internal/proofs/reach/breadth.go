package reach

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/aig"
)

// A visit is a state, with the visit before it and the inputs that led from there.
type visit struct {
	state          string
	before, inputs int32
}

// breadthFirst tries all inputs in each state, the nearest states first. Where there are few of both, that beats a solver
// by far. It gives a shortest run, or nil if it finds none before its work is used up.
func breadthFirst(s *aig.System, clock *Clock) [][]bool {
	const mostInputs, mostWork, lanes = 14, 1 << 28, 64
	sim := newSimulation(s)
	if len(sim.inputs) > mostInputs || len(s.Calls) > 0 {
		return nil
	}
	state := make([]byte, (len(s.Latches)+7)/8)
	pack := func(bit func(latch int) uint64) {
		clear(state)
		for i := range s.Latches {
			state[i/8] |= byte(bit(i)&1) << (i % 8)
		}
	}
	pack(func(i int) uint64 { return everywhere(s.Latches[i].Initial) })
	visits, seen := []visit{{state: string(state)}}, map[string]bool{string(state): true}
	// A trial is a visit's number, followed by the bits of the inputs.
	shift := len(sim.inputs)
	for trial, work := 0, 0; trial>>shift < len(visits) && work < mostWork && !clock.Expired(); {
		count := min(lanes, len(visits)<<shift-trial)
		clear(sim.values)
		for lane := range count {
			from := visits[(trial+lane)>>shift].state
			for i, latch := range s.Latches {
				sim.values[latch.Var>>1] |= uint64(from[i/8]>>(i%8)&1) << lane
			}
			for i, input := range sim.inputs {
				sim.values[input>>1] |= uint64((trial+lane)>>i&1) << lane
			}
		}
		sim.evaluate()
		sim.lookAhead()
		for lane := range count {
			step := visit{before: int32((trial + lane) >> shift), inputs: int32((trial + lane) & (1<<shift - 1))}
			if sim.value(s.Bad)>>lane&1 != 0 {
				return inputsTo(step, visits, shift)
			} else if sim.value(s.Goes)>>lane&1 == 0 {
				continue
			}
			if pack(func(i int) uint64 { return sim.next[i] >> lane }); !seen[string(state)] {
				step.state = string(state)
				seen[step.state], visits = true, append(visits, step)
			}
		}
		trial, work = trial+count, work+len(s.Gates)+2*count*len(s.Latches)
	}
	return nil
}

func inputsTo(step visit, visits []visit, inputs int) (rows [][]bool) {
	for ; ; step = visits[step.before] {
		row := make([]bool, inputs)
		for i := range row {
			row[i] = step.inputs>>i&1 != 0
		}
		if rows = append(rows, row); step.before == 0 {
			slices.Reverse(rows)
			return rows
		}
	}
}
