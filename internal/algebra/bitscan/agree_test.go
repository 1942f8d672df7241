package bitscan_test

import (
	"errors"
	"fmt"
	"math"
	"math/rand"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/bitscan"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A trial runs a model on constants, beside its runner.
type trial struct {
	*bitscan.Model
	coding  *bitscan.Coding
	restore func()
	mixed   bool
	// compared counts the values that the circuit gave, and open those that it left to uninterpreted functions.
	compared, open int
}

func newTrial(project *plc.Project, dialect value.Dialect, beside ...value.Dialect) (*trial, error) {
	program, faults := resolve.Project(project, dialect)
	if err := faults.Err(); err != nil {
		return nil, errors.Join(errRejected, err)
	}
	t := &trial{mixed: beside != nil, coding: bitscan.NewCoding(append(beside, dialect)...)}
	var err error
	if t.Model, err = bitscan.Encode(program, program.POU("Main"), bitscan.Options{Cycle: 10 * time.Millisecond, Rounds: 24, Coding: t.coding, Whole: project}); err != nil {
		return nil, err
	}
	t.restore = t.Runner.Save()
	return t, nil
}

var errRejected = errors.New("the program is rejected")

// anyValue favours the values at which operations change their ways.
func anyValue(t *value.Type, random *rand.Rand) value.Value {
	edge := int64(1)<<random.Intn(64) + int64(random.Intn(3)-1)
	n := []int64{int64(random.Intn(5)), int64(random.Intn(70) - 35), edge, -edge, int64(random.Uint64())}[random.Intn(5)]
	switch t.Kind {
	case value.Float:
		special := []float64{0, math.Copysign(0, -1), 1, -1, math.NaN(), math.Inf(1), math.Inf(-1), 1e-42, float64(n), random.NormFloat64()}
		return value.RealOf(t, special[random.Intn(len(special))])
	case value.String, value.WString:
		return value.Value{Type: t, Text: []string{"", "a", "b"}[random.Intn(3)]}
	case value.Duration:
		return value.IntOf(t, []int64{n, int64(uint32(n)) * 1e6, int64(random.Intn(6)) * 1e7}[random.Intn(3)])
	}
	return value.IntOf(t, n)
}

// agree makes some scans on random inputs, and returns the first way in which circuit and runner differ.
func (t *trial) agree(scans int, random *rand.Rand) error {
	t.restore()
	g, state := aig.New(), map[*bitscan.Cell]aig.Word{}
	for scan := range scans {
		step := aig.NewCopy(t.Graph, g)
		var given []string
		for _, cell := range t.Cells {
			if cell.Input && cell.Type.IsScalar() && (scan == 0 || random.Intn(3) == 0) {
				if v := anyValue(cell.Type, random); t.coding.Admits(v) {
					cell.Storage.Set(v)
				}
			}
			if cell.Input {
				state[cell], _ = t.coding.Encode(*cell.Storage)
				given = append(given, cell.Name+" = "+cell.Storage.String())
			} else if scan == 0 {
				state[cell] = cell.Initial
			}
			for i, l := range cell.Start {
				if l > aig.True {
					step.Bind(l, state[cell][i])
				}
			}
		}
		_, err := t.Runner.Scan(nil)
		fault := (*run.Fault)(nil)
		faulted := step.Lit(t.Faulted)
		switch isFault := errors.As(err, &fault); {
		case step.Lit(t.Gapped) != aig.False || err != nil && !isFault:
			t.open++
			return nil
		case faulted == aig.Truth(!isFault) && !t.overflows():
			return fmt.Errorf("scan %d with %v: the circuit's fault is %v, and the runner's %v", scan, given, faulted, err)
		case isFault:
			t.compared++
			return nil
		}
		if t.overflows() {
			return nil
		}
		for _, cell := range t.Cells {
			state[cell] = step.Word(cell.End)
			if err := t.compare(cell, state[cell]); err != nil {
				return fmt.Errorf("scan %d with %v: %w", scan, given, err)
			}
		}
	}
	return nil
}

// overflows reports whether a TIME is so large that it may have wrapped, which milliseconds beside CODESYS leave out.
func (t *trial) overflows() bool {
	return t.mixed && slices.ContainsFunc(t.Cells, func(cell *bitscan.Cell) bool {
		return cell.Type == value.TIME && (cell.Storage.Int()%1e6 != 0 || math.Abs(cell.Storage.Real()) > 1<<61)
	})
}

func (t *trial) compare(cell *bitscan.Cell, got aig.Word) error {
	relative := strings.HasSuffix(cell.Name, "START_TIME") || strings.HasSuffix(cell.Name, ".clock")
	if relative || !cell.Type.IsScalar() || cell.Type.Kind == value.Pointer {
		return nil
	}
	want, whole := t.coding.Encode(*cell.Storage)
	bits, known := got.Constant()
	if !known {
		t.open++
	} else if t.compared++; !whole || !slices.Equal(got, want) {
		return fmt.Errorf("%s is %s in the circuit, and %s in the runner", cell.Name, t.coding.Decode(cell.Type, bits), cell.Storage)
	}
	return nil
}

var dialects = []value.Dialect{value.IEC, value.OpenPLC, value.Codesys}
