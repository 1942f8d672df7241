// Package aig holds circuits of hash-consed gates, words of bits over them, and systems that step through one circuit.
//
// Stored proofs name gates by number. A change to how gates are simplified, ordered or copied therefore needs a new
// version of the evidence.
package aig

import (
	"math/bits"
	"slices"
)

// A Lit is twice the number of a gate, plus one if it is negated. Gate 0 is False.
type Lit uint32

// The constants.
const (
	False Lit = iota
	True
)

// Truth is the constant of that value.
func Truth(b bool) Lit {
	if b {
		return True
	}
	return False
}

// Not is the negation.
func (l Lit) Not() Lit { return l ^ 1 }

// Gate is the number of the gate.
func (l Lit) Gate() int { return int(l >> 1) }

// Negated reports whether the literal is the gate's negation.
func (l Lit) Negated() bool { return l&1 != 0 }

// Kind says what a gate computes.
type Kind uint8

// The kinds. A Mux is B if A holds, and else C. A Result is bit B of the call with the number A.
const (
	Constant Kind = iota
	Variable
	Result
	And
	Xor
	Mux
)

// A Gate has only earlier gates as operands.
type Gate struct {
	Kind    Kind
	A, B, C Lit
}

// A Function is one of which nothing is known but that equal arguments give equal results.
type Function struct {
	Name  string
	Width int
	// Commutes says that the two halves of the arguments may change places.
	Commutes bool
}

// A Call applies a Function.
type Call struct {
	Function
	Args, Results Word
}

type callKey struct {
	Function
	args string
}

// A Graph is a circuit in which no gate or call occurs twice.
type Graph struct {
	Gates []Gate
	Calls []Call

	// table finds the And, Xor and Mux gates by their hash. It is at most half full.
	table []Lit
	calls map[callKey]int
	// sums has the terms of each word that is a sum, and sumBits the gates that were made for one.
	sums    map[string][]term
	sumBits map[int]sumBit
}

// New returns an empty graph.
func New() *Graph {
	return &Graph{Gates: []Gate{{}}, table: make([]Lit, 64), calls: map[callKey]int{}, sums: map[string][]term{}, sumBits: map[int]sumBit{}}
}

func (g *Graph) add(gate Gate) Lit {
	g.Gates = append(g.Gates, gate)
	return Lit(len(g.Gates)-1) << 1
}

func (g *Graph) shared(gate Gate) Lit {
	if 2*len(g.Gates) > len(g.table) {
		g.table = make([]Lit, 4<<bits.Len(uint(len(g.Gates)-1)))
		for number, each := range g.Gates {
			if each.Kind >= And {
				*g.slot(each) = Lit(number) << 1
			}
		}
	}
	slot := g.slot(gate)
	if *slot == False {
		*slot = g.add(gate)
	}
	return *slot
}

func (g *Graph) slot(gate Gate) *Lit {
	const spread = 0x9e3779b97f4a7c15
	hash := ((uint64(gate.A)<<32|uint64(gate.B))*spread>>16 ^ uint64(gate.C)<<3 ^ uint64(gate.Kind)) * spread >> 32
	for ; ; hash++ {
		if slot := &g.table[hash&uint64(len(g.table)-1)]; *slot == False || g.Gates[slot.Gate()] == gate {
			return slot
		}
	}
}

// Variable returns a new one.
func (g *Graph) Variable() Lit { return g.add(Gate{Kind: Variable}) }

// And is the conjunction.
func (g *Graph) And(a, b Lit) Lit {
	a, b = min(a, b), max(a, b)
	switch {
	case a == False || a == b.Not():
		return False
	case a == True || a == b:
		return b
	}
	if inner := g.Gates[b.Gate()]; inner.Kind == And && !b.Negated() {
		switch a {
		case inner.A, inner.B:
			return b
		case inner.A.Not(), inner.B.Not():
			return False
		}
	}
	return g.shared(Gate{Kind: And, A: a, B: b})
}

// Or is the disjunction.
func (g *Graph) Or(a, b Lit) Lit { return g.And(a.Not(), b.Not()).Not() }

// Xor holds when a and b differ.
func (g *Graph) Xor(a, b Lit) Lit {
	sign := (a ^ b) & 1
	switch a, b = min(a, b)&^1, max(a, b)&^1; a {
	case False:
		return b ^ sign
	case b:
		return sign
	}
	return g.shared(Gate{Kind: Xor, A: a, B: b}) ^ sign
}

// Mux is then if cond holds, and else otherwise.
func (g *Graph) Mux(cond, then, otherwise Lit) Lit {
	if cond.Negated() {
		cond, then, otherwise = cond.Not(), otherwise, then
	}
	if cond == False {
		return otherwise
	}
	switch then, otherwise = g.given(cond, then), g.given(cond.Not(), otherwise); {
	case then == otherwise:
		return then
	case then == otherwise.Not():
		return g.Xor(cond, otherwise)
	case then <= True:
		return g.And(cond.Not(), otherwise^then) ^ then
	case otherwise <= True:
		return g.And(cond, then^otherwise) ^ otherwise
	}
	sign := then & 1
	return g.shared(Gate{Kind: Mux, A: cond, B: then ^ sign, C: otherwise ^ sign}) ^ sign
}

// given simplifies l where fact holds, by looking at its own gate only.
func (g *Graph) given(fact, l Lit) Lit {
	switch gate := g.Gates[l.Gate()]; {
	case l.Gate() == fact.Gate():
		return Truth(l == fact)
	case gate.Kind == Mux && gate.A == fact:
		return gate.B ^ l&1
	case gate.Kind == Mux && gate.A == fact.Not():
		return gate.C ^ l&1
	}
	return l
}

// Call applies f, and returns the number of the call.
func (g *Graph) Call(f Function, args Word) int {
	if half := len(args) / 2; f.Commutes && slices.Compare(args[:half], args[half:]) > 0 {
		args = slices.Concat(args[half:], args[:half])
	}
	key := callKey{f, pack(args)}
	number, ok := g.calls[key]
	if !ok {
		number = len(g.Calls)
		results := make(Word, f.Width)
		for i := range results {
			results[i] = g.add(Gate{Kind: Result, A: Lit(number), B: Lit(i)})
		}
		g.Calls, g.calls[key] = append(g.Calls, Call{f, args, results}), number
	}
	return number
}

// Apply gives the results of f.
func (g *Graph) Apply(f Function, args Word) Word {
	number := g.Call(f, args)
	return g.Calls[number].Results
}

// Congruence says that two calls have equal results if they are of one function on equal arguments. It is always true.
func (g *Graph) Congruence(first, second int) Lit {
	a, b := g.Calls[first], g.Calls[second]
	if a.Function != b.Function || len(a.Args) != len(b.Args) {
		return True
	}
	same := g.Equal(a.Args, b.Args)
	if half := len(a.Args) / 2; a.Commutes {
		same = g.Or(same, g.Equal(a.Args, slices.Concat(b.Args[half:], b.Args[:half])))
	}
	return g.Or(same.Not(), g.Equal(a.Results, b.Results))
}

// ClausesPerGate is the most that a gate has.
const ClausesPerGate = 4

// Clause is the k-th of the clauses that define a gate, filled up with False. ok is false if there is none.
func (g *Graph) Clause(gate, k int) (clause [3]Lit, ok bool) {
	out, a, b, c := Lit(gate)<<1, g.Gates[gate].A, g.Gates[gate].B, g.Gates[gate].C
	switch g.Gates[gate].Kind {
	case And:
		return [...][3]Lit{{out.Not(), a}, {out.Not(), b}, {out, a.Not(), b.Not()}, {}}[k], k < 3
	case Xor:
		b, c = b.Not(), b
		fallthrough
	case Mux:
		return [...][3]Lit{{out.Not(), a.Not(), b}, {out, a.Not(), b.Not()}, {out.Not(), a, c}, {out, a, c.Not()}}[k], true
	}
	return clause, false
}
