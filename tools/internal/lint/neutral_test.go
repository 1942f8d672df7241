package lint

import (
	"math"
	"math/rand"
	"slices"
	"testing"

	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Whatever passes for neutral must give one result in all dialects, on ordinary and extreme operands.
func TestNeutralOperationsAgree(t *testing.T) {
	types := []*value.Type{value.BOOL, value.SINT, value.INT, value.UINT, value.DINT, value.ULINT, value.BYTE, value.DWORD, value.REAL, value.LREAL, value.TIME}
	names := slices.Concat(agreed, agreedOnNumbers, []string{"DIV", "LIMIT", "MUX", "TRUNC"})
	for _, to := range types {
		names = append(names, "TO_"+to.Name)
	}
	r, neutral := rand.New(rand.NewSource(1)), 0
	operand := func(t *value.Type) value.Value {
		switch t.Kind {
		case value.Float:
			return value.RealOf(t, []float64{0, 2.5, -2.5, 1e30, math.NaN(), r.NormFloat64()}[r.Intn(6)])
		case value.Duration:
			return value.IntOf(t, r.Int63n(1<<32)*1e6)
		}
		return value.IntOf(t, int64(r.Uint64())>>r.Intn(64))
	}
	for range 100_000 {
		name, params := names[r.Intn(len(names))], slices.Repeat([]*value.Type{types[r.Intn(len(types))]}, 1+r.Intn(3))
		if r.Intn(3) == 0 {
			params[r.Intn(len(params))] = types[r.Intn(len(types))]
		}
		op, err := value.OpenPLC.Function(name).Bind(params, nil)
		if err != nil {
			continue
		}
		var args []value.Value
		apply := &typed.Apply{Op: op}
		for _, param := range op.Params {
			args = append(args, operand(param))
			apply.Args = append(apply.Args, &typed.Const{Value: args[len(args)-1]})
		}
		for _, dialect := range []value.Dialect{value.Codesys, value.IEC} {
			if other, err := dialect.Function(name).Bind(params, nil); err == nil && other.Key == op.Key && isNeutralOperation(apply) {
				neutral++
				a, aErr := op.Eval(args)
				if b, bErr := other.Eval(args); aErr != bErr || aErr == nil && !sameValue(a, b) {
					t.Fatalf("%s is %s in openplc and %s in %s", operation(op, args), outcome(a, aErr), outcome(b, bErr), dialect)
				}
			}
		}
	}
	if neutral == 0 {
		t.Error("nothing is neutral")
	}
}

func TestNeutralBlocksAgree(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	for _, name := range slices.Repeat([]string{"SR", "RS", "R_TRIG", "TON", "TOF", "TP"}, 50) {
		blocks, preset := []*value.Block{value.OpenPLC.Block(name), value.Codesys.Block(name)}, value.IntOf(value.TIME, 1+r.Int63n(40))
		var fields [2][]value.Value
		for i, block := range blocks {
			fields[i] = value.Zero(&value.Type{Kind: value.Instance, Fields: slices.Concat(block.Inputs, block.Outputs, block.Locals)}).Elems
		}
		for now := int64(0); now < 600; now += r.Int63n(3) * 10 {
			for i, input := range blocks[0].Inputs {
				if input.Type == value.TIME {
					fields[0][i], fields[1][i] = preset, preset
				} else if r.Intn(3) == 0 {
					fields[0][i].Bits, fields[1][i].Bits = fields[0][i].Bits^1, fields[0][i].Bits^1
				}
			}
			blocks[0].Step(fields[0], now)
			blocks[1].Step(fields[1], now)
			if shown := len(blocks[0].Inputs) + len(blocks[0].Outputs); !slices.EqualFunc(fields[0][:shown], fields[1][:shown], sameValue) {
				t.Fatalf("%s at %d is %v in openplc and %v in codesys", name, now, fields[0], fields[1])
			}
		}
	}
}
