package aig

import "slices"

// A Word is a number in bits, the lowest first. It is never changed in place.
type Word []Lit

// Number is the low bits of n, extended with its sign.
func Number(n int64, width int) Word {
	w := make(Word, width)
	for i := range w {
		w[i] = Lit(n >> min(i, 63) & 1)
	}
	return w
}

// Constant gives the bits of a word of at most 64, if all are known.
func (w Word) Constant() (n uint64, ok bool) {
	for i, l := range w {
		if l > True {
			return 0, false
		}
		n |= uint64(l) << i
	}
	return n, true
}

// Sign is the highest bit.
func (w Word) Sign() Lit { return w[len(w)-1] }

// Resized drops high bits, or adds zeros or copies of the sign.
func (w Word) Resized(width int, signed bool) Word {
	if width <= len(w) {
		return w[:width:width]
	}
	fill := False
	if signed {
		fill = w.Sign()
	}
	return slices.Concat(w, slices.Repeat(Word{fill}, width-len(w)))
}

// Not negates each bit.
func (w Word) Not() Word { return Zip(w, w, func(l, _ Lit) Lit { return l.Not() }) }

// Zip combines two words of one width bit by bit.
func Zip(a, b Word, f func(a, b Lit) Lit) Word {
	w := make(Word, len(a))
	for i := range w {
		w[i] = f(a[i], b[i])
	}
	return w
}

// Variables returns a word of new ones.
func (g *Graph) Variables(width int) Word {
	w := make(Word, width)
	for i := range w {
		w[i] = g.Variable()
	}
	return w
}

// Choose is Mux on words.
func (g *Graph) Choose(cond Lit, then, otherwise Word) Word {
	return Zip(then, otherwise, func(a, b Lit) Lit { return g.Mux(cond, a, b) })
}

// Any holds when some bit does.
func (g *Graph) Any(w Word) Lit {
	switch len(w) {
	case 0:
		return False
	case 1:
		return w[0]
	}
	return g.Or(g.Any(w[:len(w)/2]), g.Any(w[len(w)/2:]))
}

// All holds when every bit does.
func (g *Graph) All(w Word) Lit { return g.Any(w.Not()).Not() }

// Equal compares two words of one width.
func (g *Graph) Equal(a, b Word) Lit { return g.Any(Zip(a, b, g.Xor)).Not() }

// Less compares two words of one width.
func (g *Graph) Less(a, b Word, signed bool) Lit {
	less := False
	for i := range a {
		greater := b[i]
		if signed && i == len(a)-1 {
			greater = a[i]
		}
		less = g.Mux(g.Xor(a[i], b[i]), greater, less)
	}
	return less
}

// sum is built alike from a and b, so that a + b and b + a are the same gates.
func (g *Graph) sum(a, b Word, carry Lit) (Word, Lit) {
	w := Zip(a, b, func(a, b Lit) Lit {
		half := g.Xor(a, b)
		bit := g.Xor(half, carry)
		switch {
		case carry <= True:
			carry = g.And(a^carry, b^carry) ^ carry
		case min(a, b) <= True:
			known := min(a, b)
			carry = g.And(max(a, b)^known, carry^known) ^ known
		default:
			carry = g.Or(g.And(a, b), g.And(half, carry))
		}
		return bit
	})
	return w, carry
}

// Add wraps.
func (g *Graph) Add(a, b Word) Word {
	w, _ := g.sum(a, b, False)
	return w
}

// Sub wraps.
func (g *Graph) Sub(a, b Word) Word {
	w, _ := g.sum(a, b.Not(), True)
	return w
}

// NegateIf is -w if cond holds.
func (g *Graph) NegateIf(cond Lit, w Word) Word {
	return g.Choose(cond, g.Sub(Number(0, len(w)), w), w)
}

// Mul wraps. A product and its mirror image are the same gates, since no solver could show them equal.
func (g *Graph) Mul(a, b Word) Word {
	if _, known := a.Constant(); known {
		a, b = b, a
	}
	_, known := b.Constant()
	product := Number(0, len(a))
	if known && b.Sign() == True && g.Any(b[:len(b)-1]) == True {
		return g.Sub(product, g.Mul(a, g.Sub(product, b)))
	}
	// row is bit i of y times the bits of x from the first on.
	row := func(x, y Word, i, first int) Word {
		w := Number(0, len(x))
		for j := first; i+j < len(x); j++ {
			w[i+j] = g.And(x[j], y[i])
		}
		return w
	}
	for i := range a {
		if known {
			product = g.Add(product, row(a, b, i, 0))
		} else {
			product = g.Add(product, g.Add(row(a, b, i, i), row(b, a, i, i+1)))
		}
	}
	return product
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
		rest, fits := g.sum(shifted, b.Resized(len(shifted), false).Not(), True)
		quotient[i], remainder = fits, g.Choose(fits, rest[:len(b)], shifted)
	}
	return quotient, remainder.Resized(len(a), false)
}
