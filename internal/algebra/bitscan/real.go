package bitscan

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A real has its bits of IEEE 754: the fraction, the exponent and the sign.
func fractionWidth(width int) int { return map[int]int{32: 23, 64: 52}[width] }

func notANumber(width int) aig.Word {
	return slices.Concat(aig.Number(0, fractionWidth(width)-1), aig.Number(-1, width-fractionWidth(width)), aig.Word{aig.False})
}

func magnitude(w aig.Word) aig.Word { return w[:len(w)-1] }

func isZero(g *aig.Graph, w aig.Word) aig.Lit { return g.Any(magnitude(w)).Not() }

func isNaN(g *aig.Graph, w aig.Word) aig.Lit {
	fraction := fractionWidth(len(w))
	return g.And(g.All(magnitude(w)[fraction:]), g.Any(w[:fraction]))
}

func realLess(g *aig.Graph, a, b aig.Word) aig.Lit {
	unordered := g.Any(aig.Word{isNaN(g, a), isNaN(g, b), g.And(isZero(g, a), isZero(g, b))})
	sameSign := g.Mux(a.Sign(), g.Less(magnitude(b), magnitude(a), false), g.Less(magnitude(a), magnitude(b), false))
	return g.And(unordered.Not(), g.Mux(g.Xor(a.Sign(), b.Sign()), a.Sign(), sameSign))
}

// realArithmetic has the operations that only change the sign. Text spells -x as a product with -1.
func (m *machine) realArithmetic(op *value.Op, args []val) aig.Word {
	w := args[0].bits
	signed := func(sign aig.Lit) aig.Word {
		return m.Graph.Choose(isNaN(m.Graph, w), notANumber(len(w)), slices.Concat(magnitude(w), aig.Word{sign}))
	}
	factor, known := m.concrete(args[len(args)-1])
	switch {
	case op.Name == "ABS":
		return signed(aig.False)
	case op.Name == "NEG", op.Name == "MUL" && known && factor.Real() == -1:
		return signed(w.Sign().Not())
	}
	return nil
}

// realOf converts an integer that needs no rounding. It is nil for wider ones.
func realOf(g *aig.Graph, w aig.Word, signed bool, width int) aig.Word {
	fraction, sign := fractionWidth(width), g.And(aig.Truth(signed), w.Sign())
	if len(w) > fraction {
		return nil
	}
	w = g.NegateIf(sign, w)
	exponentWidth := width - 1 - fraction
	result := aig.Number(0, width-1)
	for top := range w {
		exponent := aig.Number(1<<(exponentWidth-1)-1+int64(top), exponentWidth)
		result = g.Choose(w[top], slices.Concat(aig.Number(0, fraction-top), w[:top], exponent), result)
	}
	return append(result, sign)
}
