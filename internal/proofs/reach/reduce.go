package reach

import "github.com/plcert/plcert/internal/algebra/aig"

// A reduction is a system with merged latches, and without what neither Bad nor Goes depends on.
type reduction struct {
	*aig.System
	// step and then packed lead from the larger system to this one.
	step, packed *aig.Copy
	// origins has the latch that each stands for, among the latches of the larger system.
	origins []int
	latches int
}

func reduce(s *aig.System, same [][2]aig.Lit, twins ...[2]aig.Word) *reduction {
	step := s.Step(same)
	r := &reduction{System: &aig.System{Graph: step.To, Registers: s.Registers}, step: step, latches: len(s.Latches)}
	merged, latchAt := make([]bool, len(s.Latches)), map[int]int{}
	for _, pair := range same {
		merged[pair[0].Gate()-1] = true
	}
	for i, latch := range s.Latches {
		if !merged[i] {
			latchAt[step.Lit(latch.Var).Gate()] = i
		}
	}
	r.Bad, r.Goes = step.Lit(s.Bad), step.Lit(s.Goes)
	seen := map[int]bool{}
	for roots := []aig.Lit{r.Bad, r.Goes}; len(roots) > 0; roots = roots[1:] {
		support(step.To, roots[0], seen, func(gate int) {
			if i, ok := latchAt[gate]; ok {
				latch := s.Latches[i]
				latch.Var, latch.Next = step.Lit(latch.Var), step.Lit(latch.Next)
				r.Latches, r.origins, roots = append(r.Latches, latch), append(r.origins, i), append(roots, latch.Next)
			}
		})
	}
	hints := step.Word(s.Hints)
	for _, pair := range twins {
		hints = append(hints, step.To.Equal(step.Word(pair[0]), step.Word(pair[1])))
	}
	for _, hint := range hints {
		ofState := true
		support(step.To, hint, map[int]bool{}, func(gate int) {
			_, isLatch := latchAt[gate]
			ofState = ofState && isLatch && seen[gate]
		})
		if ofState && step.To.Gates[hint.Gate()].Kind >= aig.And {
			r.Hints = append(r.Hints, hint)
		}
	}
	r.compact()
	for _, number := range s.Numbers {
		r.Numbers = append(r.Numbers, aig.Zip(number, number, func(l, _ aig.Lit) aig.Lit { return r.image(l) }))
	}
	return r
}

// compact drops the gates that only dropped latches use. Simulation would pay for them in every step.
func (r *reduction) compact() {
	c := aig.NewCopy(r.Graph, aig.New())
	for i := range r.Latches {
		r.Latches[i].Var = c.Lit(r.Latches[i].Var)
	}
	for i := range r.Latches {
		r.Latches[i].Next = c.Lit(r.Latches[i].Next)
	}
	r.Graph, r.Bad, r.Goes, r.Hints, r.packed = c.To, c.Lit(r.Bad), c.Lit(r.Goes), c.Word(r.Hints), c
}

// image is what a variable of the larger system has become, or False if nothing depends on it.
func (r *reduction) image(variable aig.Lit) aig.Lit {
	if !r.step.Has(variable) || !r.packed.Has(r.step.Lit(variable)) {
		return aig.False
	}
	return r.packed.Lit(r.step.Lit(variable))
}

// support visits the variables and the results of calls that l depends on, but for those that are seen already.
func support(g *aig.Graph, l aig.Lit, seen map[int]bool, visit func(gate int)) {
	if seen[l.Gate()] || l <= aig.True {
		return
	}
	seen[l.Gate()] = true
	gate := g.Gates[l.Gate()]
	operands := []aig.Lit{gate.A, gate.B, gate.C}
	if gate.Kind < aig.And {
		visit(l.Gate())
		if operands = nil; gate.Kind == aig.Result && !seen[-1-int(gate.A)] {
			seen[-1-int(gate.A)], operands = true, g.Calls[gate.A].Args
		}
	}
	for _, operand := range operands {
		support(g, operand, seen, visit)
	}
}
