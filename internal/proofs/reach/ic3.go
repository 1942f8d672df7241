package reach

import (
	"cmp"
	"slices"

	"github.com/plcert/plcert/internal/algebra/aig"
)

// An atom is a latch, or some function of latches, before a step and after it.
type atom struct {
	now, next aig.Lit
	initial   bool
	activity  float64
}

// A cube is a set of states: literals 2a or 2a+1 of atoms, in order.
type cube []int

func (c cube) within(larger cube) bool {
	for _, l := range larger {
		if _, found := slices.BinarySearch(c, l); !found {
			return false
		}
	}
	return true
}

// ic3 is Bradley's algorithm, on the states as some atoms tell them apart. Latches that are no atoms can be anything that
// fits those that are. Frame k is all states but the cubes of frames[k:], and holds those within k steps of the start.
type ic3 struct {
	*aig.System
	clock *Clock
	atoms []atom
	// over has the atoms that depend on the latch at each gate.
	over   map[int][]int
	frames [][]cube
	// switches turn on the cubes of each frame.
	switches []aig.Lit
	solver   *Solver
	spent    int
	// stateful marks the gates that depend on some atom's latch.
	stateful []bool
}

// induce returns cubes outside which all runs stay and no step is Bad. ok is false if the atoms cannot show that.
func induce(s *aig.System, visible aig.Role, clock *Clock) (blocked [][]aig.Lit, ok bool) {
	p := &ic3{System: s, clock: clock, over: map[int][]int{}}
	p.chooseAtoms(visible)
	p.addFrame()
	p.restart()
	if p.solver.Solve(append(p.frame(0), p.Bad)...) {
		return nil, false
	}
	for p.addFrame(); ; {
		top := len(p.frames) - 1
		for p.solver.Solve(append(p.frame(top), p.Bad)...) {
			if !p.block(p.lifted(p.Bad), top) {
				return nil, false
			}
		}
		p.addFrame()
		if k := p.push(); k > 0 {
			for _, c := range slices.Concat(p.frames[k:]...) {
				blocked = append(blocked, p.now(c))
			}
			return blocked, true
		}
	}
}

func (p *ic3) chooseAtoms(visible aig.Role) {
	after, initially := aig.NewCopy(p.Graph, p.Graph), aig.NewCopy(p.Graph, aig.New())
	var candidates []aig.Lit
	for _, latch := range p.Latches {
		after.Bind(latch.Var, latch.Next)
		initially.Bind(latch.Var, aig.Truth(latch.Initial))
		if p.Registers[latch.Register].Role <= visible {
			candidates = append(candidates, latch.Var)
		}
	}
	taken := map[int]bool{}
	for _, l := range append(candidates, p.Hints...) {
		if !taken[l.Gate()] {
			taken[l.Gate()] = true
			support(p.Graph, l, map[int]bool{}, func(gate int) { p.over[gate] = append(p.over[gate], len(p.atoms)) })
			p.atoms = append(p.atoms, atom{now: l, next: after.Lit(l), initial: initially.Lit(l) == aig.True})
		}
	}
	p.stateful = make([]bool, len(p.Gates))
	for number, gate := range p.Gates {
		p.stateful[number] = p.over[number] != nil || gate.Kind >= aig.And && (p.stateful[gate.A>>1] || p.stateful[gate.B>>1] || p.stateful[gate.C>>1])
	}
}

func (p *ic3) addFrame() {
	p.frames, p.switches = append(p.frames, nil), append(p.switches, p.Variable())
}

// restart makes a solver without the clauses that served one question.
func (p *ic3) restart() {
	old := p.solver
	p.solver, p.spent = NewSolver(p.Graph, p.clock), 0
	p.solver.Learn(p.Bad, p.Goes)
	for _, a := range p.atoms {
		p.solver.Learn(a.now)
	}
	for _, latch := range p.Latches {
		p.solver.Assert(p.switches[0].Not(), latch.Var^aig.Truth(!latch.Initial))
	}
	for k, cubes := range p.frames {
		for _, c := range cubes {
			p.exclude(c, p.switches[k])
		}
	}
	if old != nil {
		for _, pair := range old.Congruent {
			p.solver.Assert(p.Congruence(pair[0], pair[1]))
		}
		p.solver.Congruent = old.Congruent
	}
}

func (p *ic3) frame(k int) []aig.Lit { return slices.Clone(p.switches[k:]) }

func (p *ic3) now(c cube) (lits []aig.Lit) {
	for _, l := range c {
		lits = append(lits, p.atoms[l/2].now^aig.Lit(l&1))
	}
	return lits
}

func (p *ic3) next(c cube) (lits []aig.Lit) {
	for _, l := range c {
		lits = append(lits, p.atoms[l/2].next^aig.Lit(l&1))
	}
	return lits
}

func (p *ic3) exclude(c cube, when aig.Lit) {
	p.solver.Assert(append(aig.Word(p.now(c)), when).Not()...)
}

func (p *ic3) excludesStart(l int) bool { return p.atoms[l/2].initial == (l&1 == 1) }

func (p *ic3) holdsStart(c cube) bool { return !slices.ContainsFunc(c, p.excludesStart) }

// lifted is the atoms whose values in the solution, with the same inputs, make the literals hold.
func (p *ic3) lifted(lits ...aig.Lit) (c cube) {
	seen, taken := map[int]bool{}, map[int]bool{}
	var justify func(l aig.Lit)
	justify = func(l aig.Lit) {
		number := l.Gate()
		if seen[number] || !p.stateful[number] {
			return
		}
		seen[number] = true
		free := func(l aig.Lit) bool { return seen[l.Gate()] || !p.stateful[l.Gate()] }
		switch gate := p.Gates[number]; {
		case gate.Kind == aig.Variable:
			for _, a := range p.over[number] {
				if !taken[a] {
					taken[a], c = true, append(c, 2*a+int(aig.Truth(!p.solver.Value(p.atoms[a].now))))
				}
			}
		case gate.Kind == aig.Mux && p.solver.Value(gate.A):
			justify(gate.A)
			justify(gate.B)
		case gate.Kind == aig.Mux:
			justify(gate.A)
			justify(gate.C)
		case gate.Kind == aig.Xor || p.solver.Value(gate.A) && p.solver.Value(gate.B):
			justify(gate.A)
			justify(gate.B)
		case p.solver.Value(gate.A) || !p.solver.Value(gate.B) && free(gate.B):
			justify(gate.B)
		default:
			justify(gate.A)
		}
	}
	for _, l := range lits {
		justify(l)
	}
	slices.Sort(c)
	return c
}

// enters looks for a step into c from outside it in frame k. It gives the cube before that step, or else the part of c
// that no such step enters.
func (p *ic3) enters(c cube, k int) (result cube, found bool) {
	const questions = 300
	if p.spent++; p.spent > questions+len(p.atoms) {
		p.restart()
	}
	outside, next := p.Variable(), p.next(c)
	p.exclude(c, outside)
	defer p.solver.Assert(outside.Not())
	if p.solver.Solve(slices.Concat(p.frame(k), []aig.Lit{outside, p.Goes}, next)...) {
		return p.lifted(append(next, p.Goes)...), true
	}
	needed := p.solver.Needed()
	for i, l := range c {
		if needed(next[i]) {
			result = append(result, l)
		}
	}
	if p.holdsStart(result) {
		result = append(result, c[slices.IndexFunc(c, p.excludesStart)])
		slices.Sort(result)
	}
	return result, false
}

// generalise drops literals while no step from frame k enters the cube. A state that stands in the way is itself
// blocked if it can be, after Hassan, Bradley and Somenzi.
func (p *ic3) generalise(c cube, k, depth int) cube {
	order := slices.Clone(c)
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(p.atoms[a/2].activity, p.atoms[b/2].activity) })
	for _, l := range order {
		at, present := slices.BinarySearch(c, l)
		if !present {
			continue
		}
		smaller := slices.Delete(slices.Clone(c), at, at+1)
		for tries := 0; !p.holdsStart(smaller); tries++ {
			result, found := p.enters(smaller, k)
			if !found {
				c = result
				break
			}
			if depth > 0 || tries == 2 || k == 0 || p.holdsStart(result) {
				break
			}
			core, entered := p.enters(result, k-1)
			if entered {
				break
			}
			p.learn(p.generalise(core, k-1, depth+1), k)
		}
	}
	return c
}

// learn blocks a cube in frame k and in as many later ones as it can. It returns the last.
func (p *ic3) learn(c cube, k int) int {
	for ; k+1 < len(p.frames); k++ {
		core, entered := p.enters(c, k)
		if entered {
			break
		}
		c = core
	}
	for _, l := range c {
		p.atoms[l/2].activity++
	}
	p.add(c, k)
	return k
}

func (p *ic3) add(c cube, k int) {
	for j := 1; j <= k; j++ {
		p.frames[j] = slices.DeleteFunc(p.frames[j], func(other cube) bool { return other.within(c) })
	}
	p.frames[k] = append(p.frames[k], c)
	p.exclude(c, p.switches[k])
}

// block shows that no run is in a cube after k steps, or reports that one may be.
func (p *ic3) block(first cube, top int) bool {
	pending := make([][]cube, top+1)
	pending[top] = []cube{first}
	for k := top; k <= top; {
		if len(pending[k]) == 0 {
			k++
			continue
		}
		c := pending[k][len(pending[k])-1]
		if k == 0 || p.holdsStart(c) {
			return false
		}
		last := k
		if !slices.ContainsFunc(p.frames[k:], func(cubes []cube) bool { return slices.ContainsFunc(cubes, c.within) }) {
			result, found := p.enters(c, k-1)
			if found {
				k--
				pending[k] = append(pending[k], result)
				continue
			}
			last = p.learn(p.generalise(result, k-1, 0), k)
		}
		if pending[k] = pending[k][:len(pending[k])-1]; last < top {
			pending[last+1] = append(pending[last+1], c)
		}
	}
	return true
}

// push moves cubes to later frames. It returns a frame that has come to equal the next, or 0.
func (p *ic3) push() int {
	for k := 1; k+1 < len(p.frames); k++ {
		for _, c := range slices.Clone(p.frames[k]) {
			if !slices.ContainsFunc(p.frames[k], func(other cube) bool { return slices.Equal(other, c) }) {
				continue
			} else if core, entered := p.enters(c, k); !entered {
				p.add(core, k+1)
			}
		}
		if len(p.frames[k]) == 0 {
			return k
		}
	}
	return 0
}
