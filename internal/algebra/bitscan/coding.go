package bitscan

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// handleWidth is that of a string, an address or a value of unknown type. One scan has fewer values than such handles.
const handleWidth = 32

// A Coding says how values become bits.
type Coding struct {
	// Tick is what a TIME counts.
	Tick    time.Duration
	texts   []string
	handles map[string]int
}

// NewCoding suits programs in these dialects. CODESYS counts milliseconds.
func NewCoding(dialects ...value.Dialect) *Coding {
	c := &Coding{Tick: time.Nanosecond, handles: map[string]int{}}
	for _, dialect := range dialects {
		if dialect == value.Codesys {
			c.Tick = time.Millisecond
		}
	}
	c.handle("")
	return c
}

func (c *Coding) handle(text string) aig.Word {
	if _, ok := c.handles[text]; !ok {
		c.handles[text], c.texts = len(c.texts), append(c.texts, text)
	}
	return aig.Number(int64(c.handles[text]), handleWidth)
}

// Width is the number of bits of a scalar.
func Width(t *value.Type) int {
	switch t.Kind {
	case value.Unknown, value.String, value.WString, value.Pointer, value.Reference:
		return handleWidth
	}
	return t.Carrier().Width
}

// Decode is the scalar of type t that has these bits. A handle that no text has gets a text of its own.
func (c *Coding) Decode(t *value.Type, bits uint64) value.Value {
	switch {
	case isText(t) && bits < uint64(len(c.texts)):
		return value.Value{Type: t, Text: c.texts[bits]}
	case isText(t):
		return value.Value{Type: t, Text: fmt.Sprintf("%x", bits)}
	case isReal(t) && t.Width == 32:
		return value.RealOf(t, float64(math.Float32frombits(uint32(bits))))
	case isReal(t):
		return value.RealOf(t, math.Float64frombits(bits))
	case t == value.TIME:
		bits *= uint64(c.Tick)
	}
	return value.IntOf(t, int64(bits))
}

// Encode gives the bits of a scalar. ok is false for a TIME that is no whole number of ticks.
func (c *Coding) Encode(v value.Value) (bits aig.Word, ok bool) {
	switch t := v.Type; {
	case isText(t):
		return c.handle(v.Text), true
	case t.Kind == value.Unknown:
		return c.handle("a value of " + t.Key()), true
	case isAddress(t) && (v.Ref != nil || v.Bits != 0):
		return nowhere, true
	case isReal(t) && math.IsNaN(v.Real()):
		return notANumber(t.Width), true
	case isReal(t) && t.Width == 32:
		return aig.Number(int64(math.Float32bits(float32(v.Real()))), 32), true
	case t == value.TIME:
		return aig.Number(v.Int()/int64(c.Tick), 64), v.Int()%int64(c.Tick) == 0
	}
	return aig.Number(v.Int(), Width(v.Type)), true
}

// Admitted maps any bits to a value that an input of type t can have, and each such value to itself.
func (c *Coding) Admitted(g *aig.Graph, t *value.Type, bits aig.Word) aig.Word {
	valid := aig.True
	switch {
	case t.Kind == value.Enum:
		valid = aig.False
		for _, each := range t.Names {
			valid = g.Or(valid, g.Equal(bits, aig.Number(each.Number, len(bits))))
		}
	case t != t.Base():
		valid = between(g, bits, t.IsSigned(), t.Range)
	case isReal(t):
		return g.Choose(isNaN(g, bits), notANumber(len(bits)), bits)
	case t == value.TIME && c.Tick == time.Millisecond:
		return bits[:32].Resized(64, false)
	case isAddress(t):
		return g.Choose(g.Any(bits), nowhere, aig.Number(0, handleWidth))
	default:
		return bits
	}
	return g.Choose(valid, bits, aig.Number(value.Zero(t).Int(), len(bits)))
}

// Admits reports whether an input can have a value.
func (c *Coding) Admits(v value.Value) bool {
	if isText(v.Type) {
		return true
	}
	bits, ok := c.Encode(v)
	return ok && slices.Equal(bits, c.Admitted(aig.New(), v.Type, bits))
}

func between(g *aig.Graph, bits aig.Word, signed bool, r *value.Range) aig.Lit {
	const wide = 65
	bits = bits.Resized(wide, signed)
	return g.Or(g.Less(bits, aig.Number(r.Low, wide), true), g.Less(aig.Number(r.High, wide), bits, true)).Not()
}

func (m *machine) within(v val, r *value.Range) aig.Lit {
	return between(m.Graph, v.bits, v.t.IsSigned(), r)
}

func isText(t *value.Type) bool { return t.Kind == value.String || t.Kind == value.WString }
func isReal(t *value.Type) bool { return t.Kind == value.Float || t.Kind == value.AnyReal }

// isWhole reports whether t is an integer, a bit string, BOOL or an enum.
func isWhole(t *value.Type) bool {
	return t.IsInteger() || t.Kind == value.Bool || t.Kind == value.Enum
}

func (m *machine) Constant(v value.Value) val {
	if !hasParts(v.Type) {
		bits, ok := m.Coding.Encode(v)
		if !ok {
			m.tooLarge("%s, which is no whole number of milliseconds, beside the dialect codesys", v)
		}
		return val{t: v.Type, bits: bits}
	}
	return m.Load(m.newborn(nil, v).place())
}

func (m *machine) Default(t *value.Type) val {
	if typed.Contains(t, func(t *value.Type) bool { return t.Kind == value.Array && t.Range.High-t.Range.Low > maxGates/8 }) {
		m.tooLarge("a value of %s", strings.ToUpper(t.String()))
	}
	return m.Constant(value.Zero(t))
}

// known64 is the value of an integer, if it is constant.
func (m *machine) known64(v val) (int64, bool) {
	bits, ok := v.bits.Resized(64, v.t.IsSigned()).Constant()
	return int64(bits), ok
}

// concrete is the value of a scalar whose bits are all known.
func (m *machine) concrete(v val) (value.Value, bool) {
	if hasParts(v.t) || isAddress(v.t) || v.t.Kind == value.Unknown {
		return value.Value{}, false
	}
	bits, ok := v.bits.Constant()
	return m.Coding.Decode(v.t, bits), ok
}
