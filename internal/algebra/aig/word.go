package aig

import (
	"encoding/binary"
	"slices"
)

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

func pack(w Word) string {
	packed := make([]byte, 0, 4*len(w))
	for _, l := range w {
		packed = binary.LittleEndian.AppendUint32(packed, uint32(l))
	}
	return string(packed)
}
