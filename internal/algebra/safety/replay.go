package safety

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/bitscan"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Row has a value for each of a problem's Inputs. One without a type leaves its input as it is.
type Row = []value.Value

// A Finding is the first scan, from 0, in which a run shows that the answer is no.
type Finding struct {
	Scan int
	// Condition is the one that fails, for one subject.
	Condition int
	// Differences is for two.
	Differences []Difference
}

// A Difference is what each side has in a variable. For a fault, Name is empty and the other side's text too.
type Difference struct {
	Name   string
	Values [2]string
}

// Replay runs the subjects from their start, on values and by the reference semantics. Without a finding, the error
// says why the run ended early, if it did.
func (p *Problem) Replay(rows []Row) (*Finding, error) {
	p.Restart()
	for scan, row := range rows {
		if finding, err := p.Advance(row); finding != nil {
			finding.Scan = scan
			return finding, nil
		} else if err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// Restart puts each side's runner back in its initial state.
func (p *Problem) Restart() {
	for _, side := range p.Sides {
		side.restore()
	}
}

// ErrNotAssumed ends a run that does not meet the assumption.
var ErrNotAssumed = errors.New("the run does not meet the assumption")

// Advance is one scan of Replay.
func (p *Problem) Advance(row Row) (*Finding, error) {
	for i, input := range p.Inputs {
		for _, cell := range input.Cells {
			if row[i].Type != nil {
				cell.Storage.Set(row[i])
			}
		}
	}
	if len(p.Sides) == 2 {
		return p.advanceBoth()
	}
	side := p.Sides[0]
	if _, err := side.Model.Runner.Scan(nil); err != nil || side.Probes == nil {
		return nil, err
	}
	observed := side.Model.Runner.Observed()
	if !observed.Assumed {
		return nil, ErrNotAssumed
	} else if i := slices.Index(observed.Conditions[:side.Claimed], false); i >= 0 {
		return &Finding{Condition: i}, nil
	}
	return nil, nil
}

func (p *Problem) advanceBoth() (*Finding, error) {
	before := make([]value.Value, len(p.Compared))
	for i, pair := range p.Compared {
		if pair[0] == nil || pair[1] == nil {
			before[i] = *cmp.Or(pair[0], pair[1]).Storage
		}
	}
	var outputs [2][]value.Value
	var faults Difference
	var ended error
	for i, side := range p.Sides {
		var err error
		outputs[i], err = side.Model.Runner.Scan(nil)
		if fault := (*run.Fault)(nil); errors.As(err, &fault) {
			faults.Values[i], ended = fault.Error(), err
		} else if err != nil {
			return nil, err
		}
	}
	if ended != nil && slices.Contains(faults.Values[:], "") {
		return &Finding{Differences: []Difference{faults}}, nil
	} else if ended != nil {
		return nil, ended
	}
	var differences []Difference
	for i, pair := range p.Compared {
		values := [2]value.Value{before[i], before[i]}
		for j, cell := range pair {
			if cell != nil {
				values[j] = p.Sides[j].valueOf(cell, outputs[j])
			}
		}
		if values[0].Bits != values[1].Bits || values[0].Text != values[1].Text {
			differences = append(differences, Difference{cmp.Or(pair[0], pair[1]).Name, [2]string{values[0].String(), values[1].String()}})
		}
	}
	if differences != nil {
		return &Finding{Differences: differences}, nil
	}
	return nil, nil
}

// valueOf finds a cell in the runner or, if it ends with its call, among the outputs.
func (s *Side) valueOf(cell *bitscan.Cell, outputs []value.Value) value.Value {
	if cell.Storage != nil {
		return *cell.Storage
	}
	v := outputs[slices.Index(s.Model.Runner.Outputs, cell.Root)]
	for _, slot := range cell.Slots {
		v = v.Elems[slot]
	}
	return v
}

// Parse reads rows of text under a header of input names, as each side's dialect does.
func (p *Problem) Parse(header []string, table [][]string) ([]Row, error) {
	rows := make([]Row, len(table))
	for scan, texts := range table {
		if len(texts) != len(header) {
			return nil, fmt.Errorf("scan %d has %d values for %d inputs", scan, len(texts), len(header))
		} else if scan > 0 && slices.Equal(texts, table[scan-1]) {
			rows[scan] = rows[scan-1]
			continue
		}
		rows[scan] = make(Row, len(p.Inputs))
		for column, text := range texts {
			input := p.inputs[strings.ToUpper(header[column])]
			if input == nil {
				return nil, fmt.Errorf("%s is not an input", header[column])
			}
			for _, side := range p.Sides {
				cell := cmp.Or(side.cells[key(input.Cells[0])], input.Cells[0])
				v, err := side.Program.Dialect.ParseCell(cell.Type, text)
				if err == nil && !p.Coding.Admits(v) {
					err = fmt.Errorf("an input cannot be %s", text)
				}
				if rows[scan][input.column] = v; err != nil {
					return nil, fmt.Errorf("scan %d: %s: %w", scan, input.Name, err)
				}
			}
		}
	}
	return rows, nil
}
