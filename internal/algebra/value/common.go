package value

import "slices"

// A family is the set of types that a generic function takes.
type family int

const (
	anything family = iota
	// equatable types can be compared for equality.
	equatable
	ordered
	numbers
	// quantities are numbers and durations.
	quantities
	integers
	reals
	logical
	texts
)

func (f family) admits(d Dialect, t *Type) bool {
	// Only matiec keeps bit strings and integers apart.
	integer := t.IsInteger() && (t.Kind != Bits || d != OpenPLC)
	switch f {
	case equatable:
		return t.IsScalar() || t.Kind == Instance && d == Codesys
	case ordered:
		return t.IsScalar()
	case numbers:
		return integer || t.isReal()
	case quantities:
		return integer || t.isReal() || t.Kind == Duration
	case integers:
		return integer
	case reals:
		return t.isReal()
	case logical:
		return t.Kind == Bool || t.Kind == Bits || t.Kind == AnyInt || t.IsInteger() && d != OpenPLC
	case texts:
		return t.isString()
	}
	return true
}

// promote returns the type that t converts to by itself in order to join the family, or else t.
func (f family) promote(d Dialect, t *Type) *Type {
	if d == Codesys && !f.admits(d, t) {
		t = t.Carrier()
	}
	switch {
	case f != reals || !t.IsInteger():
		return t
	case t.Kind == AnyInt:
		return AnyRealType
	case t.Width <= 16 && d != Codesys:
		return REAL
	}
	return LREAL
}

// commonType returns the type that all operands convert to, or nil. It does not depend on
// their order. With bitwise set, only the width of integers matters, not their sign.
func (d Dialect) commonType(operands []*Type, bitwise bool) *Type {
	var typed []*Type
	bare := AnyIntType
	for _, t := range operands {
		if t.Kind == AnyReal {
			bare = t
		} else if t.Kind != AnyInt {
			typed = append(typed, t.Base())
		}
	}
	if len(typed) == 0 {
		return bare
	}
	t := d.commonTyped(typed, bitwise)
	switch {
	case t == nil || len(typed) == len(operands) || d.canSettle(bare, t):
		return t
	case !t.IsInteger():
		return nil
	case t.Width == 64:
		return LREAL
	}
	return REAL
}

func (d Dialect) commonTyped(types []*Type, bitwise bool) *Type {
	first := types[0]
	switch {
	case all(types, func(t *Type) bool { return Same(t, first) }):
		return first
	case first.isString() && all(types, func(t *Type) bool { return t.Kind == first.Kind }):
		return slices.MaxFunc(types, func(a, b *Type) int { return a.Width - b.Width })
	case all(types, func(t *Type) bool { return t.Kind == Duration }):
		return LTIME
	case all(types, func(t *Type) bool { return t.isNumber() || t.Kind == Enum && d == Codesys }):
		return commonNumber(types, bitwise)
	case d == Codesys && all(types, func(t *Type) bool { return t.Kind == Pointer || t.IsInteger() }):
		// Pointers to different types meet as addresses.
		return LWORD
	}
	return nil
}

func commonNumber(types []*Type, bitwise bool) *Type {
	widest := map[Kind]int{}
	for _, t := range types {
		t = t.Carrier()
		widest[t.Kind] = max(widest[t.Kind], t.Width)
	}
	signed, unsigned := widest[Signed], max(widest[Unsigned], widest[Bits])
	switch {
	case widest[Float] == 64:
		return LREAL
	case widest[Float] == 32:
		return REAL
	case bitwise && (widest[Bits] > 0 || signed > 0 && unsigned > 0):
		return integerType(Bits, max(signed, unsigned))
	case signed > 0:
		return integerType(Signed, max(signed, 2*unsigned))
	case widest[Unsigned] == unsigned:
		return integerType(Unsigned, unsigned)
	}
	return integerType(Bits, unsigned)
}

func all(types []*Type, test func(*Type) bool) bool {
	return !slices.ContainsFunc(types, func(t *Type) bool { return !test(t) })
}
