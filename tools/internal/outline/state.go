package outline

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// A bit names a latch in the same way in all problems about one POU. The memory of PREV(x) has the name of x.
type bit struct {
	name  string
	index int
}

// A state is the latches of a problem, by name.
type state struct {
	*safety.Problem
	bits []bit
	// named has the first latch of each name, and at the latch of each variable's gate.
	named map[bit]int
	at    map[int]int
	// remembered has the names of the memories of PREV.
	remembered map[string]string
}

func stateOf(p *safety.Problem) *state {
	s := &state{Problem: p, named: map[bit]int{}, at: map[int]int{}, remembered: map[string]string{}}
	for _, each := range slices.Backward(p.Sides[0].Probes.Earlier) {
		s.remembered[each.Var.Name] = s.spell(each.X)
	}
	for i, latch := range p.Latches {
		b := bit{name: p.Registers[latch.Register].Name}
		if name, ok := s.remembered[b.name]; ok {
			b.name = name
		}
		if i > 0 && p.Latches[i-1].Register == latch.Register {
			b.index = s.bits[i-1].index + 1
		}
		if _, ok := s.named[b]; !ok {
			s.named[b] = i
		}
		s.bits, s.at[latch.Var.Gate()] = append(s.bits, b), i
	}
	return s
}

// spell gives a variable the name of its register, and any other expression a name of its own.
func (s *state) spell(e typed.Expr) string {
	var operands []string
	typed.Operands(e, func(operand typed.Expr) { operands = append(operands, s.spell(operand)) })
	head := fmt.Sprintf("%T", e)
	switch e := e.(type) {
	case *typed.Ref:
		if name, ok := s.remembered[e.Var.Name]; ok {
			return "PREV(" + name + ")"
		}
		return e.Var.Name
	case *typed.Field:
		return operands[0] + "." + e.Var.Name
	case *typed.Index:
		return operands[0] + "[" + operands[1] + "]"
	case *typed.Bit:
		return fmt.Sprint(operands[0], ".", e.N)
	case *typed.Const:
		return e.Value.String()
	case *typed.Apply:
		head = e.Op.Name
	case *typed.Call:
		head = e.Name
	}
	return head + "(" + strings.Join(operands, ", ") + ")"
}

func (s *state) isBool(latch int) bool {
	return s.bits[latch].index == 0 && (latch+1 == len(s.bits) || s.bits[latch+1].index == 0)
}

// support lists the latches that l depends on, and reports whether it depends on nothing else. It skips the gates in seen.
func (s *state) support(l aig.Lit, seen map[int]bool) (latches []int, only bool) {
	only = true
	for pending := []aig.Lit{l}; len(pending) > 0; pending = pending[1:] {
		number := pending[0].Gate()
		if number == 0 || seen[number] {
			continue
		}
		seen[number] = true
		switch latch, isLatch := s.at[number]; {
		case isLatch:
			latches = append(latches, latch)
		case s.Gates[number].Kind == aig.Variable:
			only = false
		case s.Gates[number].Kind == aig.Result:
			only, pending = false, append(pending, s.Calls[s.Gates[number].A].Args...)
		default:
			pending = append(pending, s.Gates[number].A, s.Gates[number].B, s.Gates[number].C)
		}
	}
	return latches, only
}

// relevant lists, in order, the latches that the invariant or the assumption can depend on.
func (s *state) relevant() []int {
	seen := map[int]bool{}
	latches, _ := s.support(s.Xor(s.Bad, s.Goes), seen)
	for i := 0; i < len(latches); i++ {
		more, _ := s.support(s.Latches[latches[i]].Next, seen)
		latches = append(latches, more...)
	}
	return slices.Sorted(slices.Values(latches))
}

// twins pairs each latch with an earlier one of its name, as an invariant does.
func (s *state) twins() (pairs [][2]aig.Lit) {
	for i, b := range s.bits {
		if first := s.named[b]; first != i && (s.isMemory(i) || s.isMemory(first)) {
			pairs = append(pairs, [2]aig.Lit{aig.LatchLit(i), aig.LatchLit(first)})
		}
	}
	return pairs
}

func (s *state) isMemory(latch int) bool {
	_, ok := s.remembered[s.Registers[s.Latches[latch].Register].Name]
	return ok
}

// adopt makes functions of another problem's latches in this one. It leaves out those of a latch that this one lacks.
func (s *state) adopt(other *state, functions []aig.Lit) (adopted []aig.Lit) {
	c := aig.NewCopy(other.Graph, s.Graph)
	for i, latch := range other.Latches {
		if own, ok := s.named[other.bits[i]]; ok {
			c.Bind(latch.Var, s.Latches[own].Var)
		}
	}
	for _, l := range functions {
		if _, only := s.support(c.Lit(l), map[int]bool{}); only {
			adopted = append(adopted, c.Lit(l))
		}
	}
	return adopted
}

// conjuncts takes an invariant apart, as functions of the latches.
func (s *state) conjuncts(invariant *aig.Invariant) (list []aig.Lit) {
	images := []aig.Lit{aig.False}
	for _, latch := range s.Latches {
		images = append(images, latch.Var)
	}
	image := func(l aig.Lit) aig.Lit { return images[l.Gate()] ^ l&1 }
	for _, gate := range invariant.Gates {
		images = append(images, s.Mux(image(gate[0]), image(gate[1]), image(gate[2])))
	}
	for _, pair := range invariant.Same {
		list = append(list, s.Xor(image(pair[0]), image(pair[1])).Not())
	}
	return append(list, s.factors(image(invariant.Holds), func(aig.Lit) bool { return false })...)
}

// factors lists what l is the conjunction of, without looking into the literals that are whole.
func (s *state) factors(l aig.Lit, whole func(aig.Lit) bool) []aig.Lit {
	if gate := s.Gates[l.Gate()]; gate.Kind == aig.And && !l.Negated() && !whole(l) {
		return append(s.factors(gate.A, whole), s.factors(gate.B, whole)...)
	}
	return []aig.Lit{l}
}
