package aig_test

import (
	"math/rand"
	"slices"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"github.com/plcert/plcert/internal/algebra/aig"
)

// table is the truth table of a literal over the first six gates, which are variables.
func table(g *aig.Graph, l aig.Lit) (rows uint64) {
	switch gate := g.Gates[l.Gate()]; gate.Kind {
	case aig.Variable:
		for row := range 64 {
			rows |= uint64(row>>(l.Gate()-1)&1) << row
		}
	case aig.And:
		rows = table(g, gate.A) & table(g, gate.B)
	case aig.Xor:
		rows = table(g, gate.A) ^ table(g, gate.B)
	case aig.Mux:
		rows = table(g, gate.A)&table(g, gate.B) | ^table(g, gate.A)&table(g, gate.C)
	}
	return rows ^ -uint64(l&1)
}

func TestGatesMeanWhatIsAskedFor(t *testing.T) {
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
	properties.Property("simplified gates keep their truth tables, and their clauses allow just those", prop.ForAll(func(seed int64) bool {
		random, g := rand.New(rand.NewSource(seed)), aig.New()
		lits := append(g.Variables(6)[:2+random.Intn(4)], aig.False)
		for range 40 {
			pick := func() aig.Lit { return lits[random.Intn(len(lits))] ^ aig.Lit(random.Intn(2)) }
			a, b, c := pick(), pick(), pick()
			x, y, z, kind := table(g, a), table(g, b), table(g, c), random.Intn(4)
			made := []aig.Lit{g.And(a, b), g.Or(a, b), g.Xor(a, b), g.Mux(a, b, c)}[kind]
			if table(g, made) != []uint64{x & y, x | y, x ^ y, x&y | ^x&z}[kind] {
				return false
			}
			lits = append(lits, made)
		}
		for gate := 7; gate < len(g.Gates); gate++ {
			right, wrong := ^uint64(0), ^uint64(0)
			for k := range aig.ClausesPerGate {
				if clause, ok := g.Clause(gate, k); ok {
					rest := table(g, clause[1]) | table(g, clause[2])
					right, wrong = right&(table(g, clause[0])|rest), wrong&(^table(g, clause[0])|rest)
				}
			}
			if right != ^uint64(0) || wrong != 0 {
				return false
			}
		}
		return true
	}, gen.Int64()))
	properties.TestingRun(t)
}

func TestSumsKeepTheirValuesWhenRegroupedAndCopied(t *testing.T) {
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
	properties.Property("a copy on constants gives what the machine's arithmetic does", prop.ForAll(func(seed int64) bool {
		random, g := rand.New(rand.NewSource(seed)), aig.New()
		width := []int{1, 3, 8, 16, 64}[random.Intn(5)]
		words, numbers := []aig.Word{aig.Number(seed, width), aig.Number(-2, width)}, []uint64{uint64(seed), ^uint64(1)}
		for range 10 {
			words, numbers = append(words, g.Variables(width)), append(numbers, random.Uint64())
		}
		numbers[3] = numbers[2]
		for range 30 {
			i, j, kind := random.Intn(len(words)), random.Intn(len(words)), random.Intn(5)
			if kind == 4 && width > 16 {
				j = random.Intn(2)
			}
			made := []func(a, b aig.Word) aig.Word{g.Add, g.Add, g.Sub, func(a, b aig.Word) aig.Word { return aig.Zip(a, b, g.And) }, g.Mul}[kind](words[i], words[j])
			a, b := numbers[i], numbers[j]
			words, numbers = append(words, made), append(numbers, []uint64{a + b, a + b, a - b, a & b, a * b}[kind])
		}
		// The first copy merges two variables, which regroups the sums.
		first := aig.NewCopy(g, aig.New())
		for bit := range width {
			first.Bind(words[3][bit], first.Lit(words[2][bit]))
		}
		for i := range words {
			words[i] = first.Word(words[i])
		}
		second := aig.NewCopy(first.To, aig.New())
		for i := 2; i < 12; i++ {
			for bit := range width {
				second.Bind(words[i][bit], aig.Lit(numbers[i]>>bit&1))
			}
		}
		for i, w := range words {
			if !slices.Equal(second.Word(w), aig.Number(int64(numbers[i]), width)) {
				return false
			}
		}
		return true
	}, gen.Int64()))
	properties.TestingRun(t)
}

func TestMirrorImagesAreTheSameGates(t *testing.T) {
	g := aig.New()
	a, b := g.Variables(32), g.Variables(32)
	sum := aig.Function{Name: "sum", Width: 32, Commutes: true}
	for name, pair := range map[string][2]aig.Word{
		"sum": {g.Add(a, b), g.Add(b, a)}, "product": {g.Mul(a, b), g.Mul(b, a)},
		"difference": {g.Sub(g.Add(a, g.Mul(b, aig.Number(3, 32))), b), g.Add(g.Add(b, a), b)},
		"call":       {g.Apply(sum, append(a[:32:32], b...)), g.Apply(sum, append(b[:32:32], a...))},
	} {
		if g.Equal(pair[0], pair[1]) != aig.True {
			t.Errorf("the %s of a and b is other gates than that of b and a", name)
		}
	}
	if other := (aig.Function{Name: "difference", Width: 32}); g.Call(other, append(a[:32:32], b...)) == g.Call(other, append(b[:32:32], a...)) {
		t.Error("the arguments of a function that does not commute change places")
	}
}

func TestAnInvariantMustBeWellFormedAndHoldAtFirst(t *testing.T) {
	g := aig.New()
	a, b := g.Variable(), g.Variable()
	s := &aig.System{Graph: g, Latches: []aig.Latch{{Var: a, Next: b}, {Var: b, Next: a}}, Bad: a, Goes: aig.True}
	first, second := aig.LatchLit(0), aig.LatchLit(1)
	if _, goals, err := s.Obligations(&aig.Invariant{Same: [][2]aig.Lit{{first, aig.False}, {second, first}}, Holds: aig.True}, nil); err != nil || goals[0] != aig.False {
		t.Errorf("a right invariant gives %v, %v", goals, err)
	}
	for name, wrong := range map[string]aig.Invariant{
		"no state at all":        {Holds: aig.False},
		"not the first state":    {Same: [][2]aig.Lit{{second, first.Not()}}, Holds: aig.True},
		"a later leader":         {Same: [][2]aig.Lit{{first, second}}, Holds: aig.True},
		"its own leader":         {Same: [][2]aig.Lit{{first, first}}, Holds: aig.True},
		"a negated latch":        {Same: [][2]aig.Lit{{first.Not(), aig.True}}, Holds: aig.True},
		"a latch twice":          {Same: [][2]aig.Lit{{second, aig.False}, {second, first}}, Holds: aig.True},
		"a missing latch":        {Same: [][2]aig.Lit{{aig.LatchLit(2), aig.False}}, Holds: aig.True},
		"a missing gate":         {Holds: aig.LatchLit(2)},
		"a gate that feeds back": {Gates: [][3]aig.Lit{{aig.LatchLit(2), first, second}}, Holds: aig.True},
		"a missing call":         {Congruent: [][2]int{{0, 0}}, Holds: aig.True},
	} {
		if _, _, err := s.Obligations(&wrong, nil); err == nil {
			t.Errorf("an invariant with %s is accepted", name)
		}
	}
}
