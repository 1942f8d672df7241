package decide

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/bitscan"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
)

// Replayer is a runner whose inputs are all that a trace may set: also the parts of inputs, the globals that the POU
// uses, and the variables that it never changes.
func Replayer(source *programs.Source, cycle time.Duration) (*run.Runner, error) {
	program := source.Program
	model, err := bitscan.Encode(program, program.POU(source.POU), bitscan.Options{
		Cycle: cycle, Rounds: FirstRounds, Coding: bitscan.NewCoding(program.Dialect), Whole: source.Whole, Loose: true,
	})
	if err != nil {
		return nil, err
	}
	for _, cell := range model.Cells {
		settable := cell.Type.IsScalar() && cell.Type.Kind != value.Pointer && !strings.Contains(cell.Name, "#")
		if settable && (cell.Input || !slices.Contains(model.Runner.Outputs, cell.Root) && (cell.Global || !cell.Written)) {
			model.Runner.Admit(cell.Name, cell.Storage)
		}
	}
	words := program.Project.Words()
	// A trace of two programs may also set globals that only the other uses. Any text will do for those.
	for _, list := range source.Whole.GlobalLists() {
		for _, v := range list.Vars {
			if !words.Has(v.Name) {
				model.Runner.Admit(v.Name, &value.Value{Type: value.StringOf(value.String, math.MaxInt16)})
			}
		}
	}
	return model.Runner, nil
}
