package compiled

import (
	"math"
	"math/rand/v2"
	"time"

	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/syntax/csvtrace"
)

// Random gives inputs that are mostly small, and now and then at the edges of their types. Each lasts a few scans.
func Random(seed uint64, scans int) Inputs {
	return func(vars []*typed.Var) ([]csvtrace.Scan, error) {
		r, rows := rand.New(rand.NewPCG(seed, 0)), make([]csvtrace.Scan, scans)
		for n := range rows {
			rows[n] = csvtrace.Scan{}
			for _, v := range vars {
				plain := !typed.Contains(v.Type, func(t *value.Type) bool {
					return t.Kind == value.Unknown || t.Kind == value.Instance || t.Kind == value.Pointer || t.Kind == value.Reference
				})
				if plain && (n == 0 || r.IntN(3) == 0) {
					rows[n][v] = randomValue(r, v.Type)
				}
			}
		}
		return rows, nil
	}
}

func randomValue(r *rand.Rand, t *value.Type) value.Value {
	v, extreme := value.Zero(t), r.IntN(8) == 0
	switch {
	case !t.IsScalar():
		for i, part := range v.Elems {
			v.Elems[i] = randomValue(r, part.Type)
		}
		return v
	case isString(t):
		chars := []rune([]string{"", "a", "12", "-3.5", "TRUE", "grüße", "T#1s", "a longer text"}[r.IntN(8)])
		return value.Value{Type: t, Text: string(chars[:min(len(chars), t.Width)])}
	case t.Kind == value.Enum:
		return value.IntOf(t, t.Names[r.IntN(len(t.Names))].Number)
	case t.Range != nil:
		return value.IntOf(t, []int64{t.Range.Low, t.Range.High, t.Range.Low/2 + t.Range.High/2}[r.IntN(3)])
	case t.Kind == value.Float && extreme:
		return value.RealOf(t, []float64{0, math.Inf(1), math.NaN(), -1e30, 1e-30}[r.IntN(5)])
	case t.Kind == value.Float:
		return value.RealOf(t, float64(r.IntN(400)-100)/8)
	case extreme && t.Kind != value.Bool:
		return value.IntOf(t, []int64{-1, 1 << (t.Width - 1), 1<<(t.Width-1) - 1, int64(r.Uint64())}[r.IntN(4)])
	case t.IsInteger() || t.Kind == value.Bool:
		return value.IntOf(t, r.Int64N(12))
	}
	return value.IntOf(t, r.Int64N(12)*int64(100*time.Millisecond))
}
