package reach

import (
	"cmp"
	"maps"
	"math/bits"
	"slices"

	"github.com/plcert/plcert/internal/algebra/aig"
)

// An arc is the values low, low+1 … low+span of a register, which wrap.
type arc struct{ low, span uint64 }

// plus adds times the growth of each end.
func (a arc) plus(growth arc, times int) arc {
	return arc{a.low + growth.low*uint64(times), a.span + growth.span*uint64(times)}
}

// A stretch has the arcs at its first step, and how they grow with each further one.
type stretch struct {
	first        int
	arcs, growth []arc
}

// ranges bounds each register after each number of steps. A solver cannot count, so on its own it takes ever longer to
// see that a counter or a timer has not yet come far enough. Where the bounds grow evenly, one question covers many steps.
type ranges struct {
	*aig.System
	clock *Clock
	// registers has the latches of each, the lowest bit first.
	registers [][]int
	stretches []stretch
	// last is the last step with bounds. No step before safe is Bad.
	last, safe int
	stride     int
	settled    bool
	// witness has inputs that seem to lead on to a Bad step.
	witness []bool
}

func newRanges(r *reduction, clock *Clock) *ranges {
	b := &ranges{System: r.System, clock: clock}
	latches := map[int][]int{}
	for i, latch := range r.Latches {
		latches[latch.Register] = append(latches[latch.Register], i)
	}
	var arcs []arc
	for _, register := range slices.Sorted(maps.Keys(latches)) {
		list := latches[register]
		slices.SortFunc(list, func(a, b int) int { return cmp.Compare(r.origins[a], r.origins[b]) })
		var initial uint64
		for bit, i := range list {
			initial |= uint64(aig.Truth(r.Latches[i].Initial)) << bit
		}
		b.registers, arcs = append(b.registers, list), append(arcs, arc{low: initial})
	}
	b.stretches = []stretch{{arcs: arcs, growth: make([]arc, len(arcs))}}
	return b
}

func (b *ranges) mask(register int) uint64 { return 1<<len(b.registers[register]) - 1 }

// at gives the arcs of a step up to the last, or of any once they have settled.
func (b *ranges) at(step int) []arc {
	i, found := slices.BinarySearchFunc(b.stretches, step, func(s stretch, step int) int { return cmp.Compare(s.first, step) })
	if !found {
		i--
	}
	s, arcs := b.stretches[i], make([]arc, len(b.registers))
	for r := range arcs {
		arcs[r] = s.arcs[r].plus(s.growth[r], min(step, b.last)-s.first)
	}
	return arcs
}

func onArc(g *aig.Graph, w, low, span aig.Word) aig.Lit {
	return g.Less(span, g.Sub(w, low), false).Not()
}

func (a arc) holds(g *aig.Graph, w aig.Word) aig.Lit {
	return onArc(g, w, aig.Number(int64(a.low), len(w)), aig.Number(int64(a.span), len(w)))
}

// confine puts constants in a state for the bits that the arcs fix, and says that it is on them.
func (b *ranges) confine(g *aig.Graph, state aig.Word, arcs []arc) aig.Lit {
	var within aig.Word
	for r, a := range arcs {
		low, mask := a.low&b.mask(r), b.mask(r)
		for bit, i := range b.registers[r] {
			if a.span <= mask-low && bit >= bits.Len64(low^(low+a.span)) {
				state[i] = aig.Lit(low >> bit & 1)
			}
		}
		within = append(within, a.holds(g, b.word(r, func(i int) aig.Lit { return state[i] })))
	}
	return g.All(within)
}

func (b *ranges) word(register int, bit func(latch int) aig.Lit) (w aig.Word) {
	for _, i := range b.registers[register] {
		w = append(w, bit(i))
	}
	return w
}

// from makes a step from any state on the arcs.
func (b *ranges) from(arcs []arc) (*aig.Copy, *Solver) {
	step := aig.NewCopy(b.Graph, aig.New())
	state, solver := step.To.Variables(len(b.Latches)), NewSolver(step.To, b.clock)
	solver.Assert(b.confine(step.To, state, arcs))
	for i, latch := range b.Latches {
		step.Bind(latch.Var, state[i])
	}
	return step, solver
}

func (b *ranges) next(step *aig.Copy, register int) aig.Word {
	return b.word(register, func(i int) aig.Lit { return step.Lit(b.Latches[i].Next) })
}

// extend finds bounds for one more step, or for many.
func (b *ranges) extend() {
	for ; b.stride > 1; b.stride /= 4 {
		if b.leap(b.stride) {
			b.stride = min(4*b.stride, 1<<20)
			return
		}
	}
	arcs := b.at(b.last)
	step, solver := b.from(arcs)
	if b.safe == b.last && !solver.Solve(step.Lit(b.Bad)) {
		b.safe++
	} else if b.safe == b.last {
		for _, input := range inputsOf(b.System) {
			b.witness = append(b.witness, solver.Value(step.Lit(input)))
		}
	}
	wider, growth := b.widen(step, solver, arcs), make([]arc, len(arcs))
	for r := range arcs {
		growth[r] = arc{wider[r].low - arcs[r].low, wider[r].span - arcs[r].span}
	}
	if slices.Equal(growth, b.stretches[len(b.stretches)-1].growth) {
		b.stride = 16
	}
	b.last++
	b.settled, b.stretches = slices.Equal(wider, arcs), append(b.stretches, stretch{b.last, wider, growth})
}

// widen makes the arcs just hold what a step can lead to.
func (b *ranges) widen(step *aig.Copy, solver *Solver, arcs []arc) []arc {
	g, wider := step.To, slices.Clone(arcs)
	next, outside := make([]aig.Word, len(arcs)), make(aig.Word, len(arcs))
	for r := range arcs {
		next[r] = b.next(step, r)
		outside[r] = wider[r].holds(g, next[r]).Not()
	}
	for solver.Assert(step.Lit(b.Goes)); solver.Solve(g.Any(outside)); {
		values := completed(solver, slices.Concat(next...))
		for r, a := range wider {
			width, mask := len(next[r]), b.mask(r)
			v := number(values[:width])
			if values = values[width:]; (v-a.low)&mask <= a.span {
				continue
			}
			// Each end takes the half of the rest that is nearer to it.
			half, above, below := (mask-a.span-1)/2+1, (v-a.low-a.span)&mask, (a.low-v)&mask
			if above <= half {
				wider[r].span += furthest(solver, g.Sub(next[r], aig.Number(int64(a.low+a.span), width)), above, half)
			} else {
				more := furthest(solver, g.Sub(aig.Number(int64(a.low), width), next[r]), below, mask-a.span-half)
				wider[r] = arc{a.low - more, a.span + more}
			}
			if width > 8 && wider[r].span > mask/4 {
				wider[r].span = mask
			}
			outside[r] = wider[r].holds(g, next[r]).Not()
		}
	}
	return wider
}

func number(bits []bool) (n uint64) {
	for i, bit := range bits {
		n |= uint64(aig.Truth(bit)) << i
	}
	return n
}

// furthest is the largest value up to most that a word can have. It is known to have least. Where that is a good part
// of all values, any bound is as good.
func furthest(solver *Solver, w aig.Word, least, most uint64) uint64 {
	for from := least + 1; least < most; from = least + (most-least+1)/2 {
		if len(w) > 8 && least >= 1<<(len(w)-2) {
			return most
		} else if !solver.Solve(arc{from, most - from}.holds(solver.graph, w)) {
			most = from - 1
		} else {
			least = max(from, number(completed(solver, w)))
		}
	}
	return least
}

// leap reports whether the arcs go on growing as they do for that many steps, and then takes those.
func (b *ranges) leap(steps int) bool {
	arcs, growth := b.at(b.last), b.stretches[len(b.stretches)-1].growth
	final := make([]arc, len(arcs))
	for r, a := range arcs {
		if growth[r].span > (b.mask(r)-a.span)/uint64(steps) {
			return false
		}
		final[r] = a.plus(growth[r], steps)
	}
	step, solver := b.from(final)
	g := step.To
	taken := g.Variables(bits.Len(uint(steps - 1)))
	var outside aig.Word
	for r, a := range arcs {
		width := len(b.registers[r])
		word := func(n uint64) aig.Word { return aig.Number(int64(n), width) }
		grown := func(n, by uint64) aig.Word { return g.Add(word(n), g.Mul(taken.Resized(width, false), word(by))) }
		low, span := grown(a.low, growth[r].low), grown(a.span, growth[r].span)
		solver.Assert(onArc(g, b.word(r, func(i int) aig.Lit { return step.Lit(b.Latches[i].Var) }), low, span))
		outside = append(outside, onArc(g, b.next(step, r), g.Add(low, word(growth[r].low)), g.Add(span, word(growth[r].span))).Not())
	}
	wrong := g.And(step.Lit(b.Goes), g.Any(outside))
	if b.safe == b.last {
		wrong = g.Or(wrong, step.Lit(b.Bad))
	}
	if solver.Solve(wrong) {
		return false
	} else if b.safe == b.last {
		b.safe += steps
	}
	b.last += steps
	return true
}
