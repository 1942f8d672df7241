package aig

import "slices"

// A term is a word times a factor. A constant is a multiple of the word 1.
type term struct {
	word   Word
	factor uint64
}

// A sumBit is a bit of the sum of some terms.
type sumBit struct {
	terms []term
	bit   int
	sign  Lit
}

// mostTerms is how far sums are taken apart.
const mostTerms = 8

// Add wraps.
func (g *Graph) Add(a, b Word) Word { return g.total(len(a), []term{{a, 1}, {b, 1}}) }

// Sub wraps.
func (g *Graph) Sub(a, b Word) Word { return g.total(len(a), []term{{a, 1}, {b, ^uint64(0)}}) }

// total adds terms in one order, however they were grouped, since a solver takes long to see that this does not matter.
// A copy does so again, where other terms may have become equal.
func (g *Graph) total(width int, terms []term) Word {
	if width <= 64 {
		if flat := g.normal(width, terms, true); len(flat) <= mostTerms {
			terms = flat
		} else {
			terms = g.normal(width, terms, false)
		}
	}
	first, sum := len(g.Gates), Number(0, width)
	for _, t := range terms {
		factor, negative := t.factor, int64(t.factor) < 0
		if negative {
			factor = -factor
		}
		for shift := 0; factor != 0 && shift < width; shift, factor = shift+1, factor>>1 {
			if shifted := slices.Concat(Number(0, shift), t.word[:width-shift]); factor&1 != 0 && negative {
				sum, _ = g.ripple(sum, shifted.Not(), True)
			} else if factor&1 != 0 {
				sum, _ = g.ripple(sum, shifted, False)
			}
		}
	}
	if _, known := g.sums[pack(sum)]; !known && width <= 64 {
		g.sums[pack(sum)] = terms
		for bit, l := range sum {
			if l.Gate() >= first {
				g.sumBits[l.Gate()] = sumBit{terms, bit, l & 1}
			}
		}
	}
	return sum
}

// normal sorts terms, joins those of one word, and gives each factor the sign that it has in that width.
func (g *Graph) normal(width int, terms []term, flatten bool) (joined []term) {
	var all []term
	for _, t := range terms {
		if n, known := t.word.Constant(); known {
			all = append(all, term{Number(1, width), n * t.factor})
		} else if inner, ok := g.sums[pack(t.word)]; ok && flatten {
			for _, each := range inner {
				all = append(all, term{each.word, each.factor * t.factor})
			}
		} else {
			all = append(all, t)
		}
	}
	// The constant comes last, so that sums that differ only in it share their gates.
	slices.SortFunc(all, func(a, b term) int { return slices.Compare(b.word, a.word) })
	for _, t := range all {
		if last := len(joined) - 1; last >= 0 && slices.Equal(joined[last].word, t.word) {
			t.factor, joined = t.factor+joined[last].factor, joined[:last]
		}
		if t.factor = uint64(int64(t.factor) << (64 - width) >> (64 - width)); t.factor != 0 {
			joined = append(joined, t)
		}
	}
	return joined
}

// ripple is built alike from a and b, so that they may change places.
func (g *Graph) ripple(a, b Word, carry Lit) (Word, Lit) {
	w := Zip(a, b, func(a, b Lit) Lit {
		half := g.Xor(a, b)
		bit := g.Xor(half, carry)
		switch known := min(a, b); {
		case carry <= True:
			carry = g.And(a^carry, b^carry) ^ carry
		case known <= True:
			carry = g.And(max(a, b)^known, carry^known) ^ known
		default:
			carry = g.Or(g.And(a, b), g.And(half, carry))
		}
		return bit
	})
	return w, carry
}

// Mul wraps. A product and its mirror image are the same gates, since no solver could show them equal.
// In a word of over 64 bits, a constant factor must be below 2 to the 63.
func (g *Graph) Mul(a, b Word) Word {
	if n, known := a.Constant(); known {
		return g.total(len(b), []term{{b, n}})
	} else if _, known := b.Constant(); known {
		return g.Mul(b, a)
	}
	// row is bit i of y times the bits of x from the first on.
	row := func(x, y Word, i, first int) Word {
		w := Number(0, len(x))
		for j := first; i+j < len(x); j++ {
			w[i+j] = g.And(x[j], y[i])
		}
		return w
	}
	product := Number(0, len(a))
	for i := range a {
		rows, _ := g.ripple(row(a, b, i, i), row(b, a, i, i+1), False)
		product, _ = g.ripple(product, rows, False)
	}
	return product
}

// NegateIf is -w if cond holds.
func (g *Graph) NegateIf(cond Lit, w Word) Word {
	if cond == False {
		return w
	}
	return g.Choose(cond, g.Sub(Number(0, len(w)), w), w)
}

// Divide rounds towards zero, and gives the remainder the sign of a. For a divisor of zero the results mean nothing.
func (g *Graph) Divide(a, b Word, signed bool) (quotient, remainder Word) {
	if signed {
		quotient, remainder = g.Divide(g.NegateIf(a.Sign(), a), g.NegateIf(b.Sign(), b), false)
		return g.NegateIf(g.Xor(a.Sign(), b.Sign()), quotient), g.NegateIf(a.Sign(), remainder)
	}
	for len(b) > 1 && b.Sign() == False {
		b = b[:len(b)-1]
	}
	quotient, remainder = make(Word, len(a)), Number(0, len(b))
	for i := len(a) - 1; i >= 0; i-- {
		shifted := slices.Concat(a[i:i+1], remainder)
		rest, fits := g.ripple(shifted, b.Resized(len(shifted), false).Not(), True)
		quotient[i], remainder = fits, g.Choose(fits, rest[:len(b)], shifted)
	}
	return quotient, remainder.Resized(len(a), false)
}
