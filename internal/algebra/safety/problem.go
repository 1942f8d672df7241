// Package safety poses "an invariant can fail" and "two programs can differ" as systems of bits, and replays the inputs
// that show either.
package safety

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/bitscan"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Subject is a POU of a program, which is all or part of the Whole project.
type Subject struct {
	Whole   *plc.Project
	Program *typed.Program
	POU     *typed.POU
	// Probes may be nil. The first Claimed of their conditions are to hold, and the others are cases.
	Probes  *typed.Probes
	Claimed int
}

// A Question is about the probes of one subject, or whether two behave alike. The rest is as in bitscan.Options.
type Question struct {
	Subjects   []Subject
	Cycle      time.Duration
	Rounds     int
	Given, Own []string
	Watch      func(w bitscan.Watcher, chart *typed.Chart, fired []aig.Lit)
}

// A Problem is a system that is safe only if the answer is yes. A step is Bad if it shows the opposite, or reaches a gap.
type Problem struct {
	*aig.System
	Question
	Coding *bitscan.Coding
	Sides  []*Side
	Inputs []*Input
	// Gapped says that a step with admitted inputs reaches a gap.
	Gapped aig.Lit
	// Cases has the conditions that are not claimed.
	Cases []aig.Lit
	// Compared has what two programs must agree on.
	Compared []Pair

	inputs map[string]*Input
}

// A Side is one subject's model. Copy gives what a literal of the model is in the system.
type Side struct {
	Subject
	Model   *bitscan.Model
	Copy    *aig.Copy
	Faulted aig.Lit

	// cells has those that other code can see, and locals the other variables of the POU.
	cells, locals map[string]*bitscan.Cell
	restore       func()
}

// An Input is set before every scan, in each of its Cells. Bits is a function of the variables in Raw.
type Input struct {
	Name      string
	Type      *value.Type
	Raw, Bits aig.Word
	Cells     []*bitscan.Cell

	column int
}

// IsDeclared reports whether an input is a VAR_INPUT of the POU, or part of one.
func (in *Input) IsDeclared() bool {
	root := in.Cells[0].Root
	return root.Lifetime != typed.PerProject && root.IsParameter() && !root.IsInOut()
}

// Pose encodes a question. An error is a diagnostic.
func Pose(q Question) (*Problem, error) {
	p := &Problem{System: &aig.System{Graph: aig.New(), Goes: aig.True}, Question: q, inputs: map[string]*Input{}}
	var dialects []value.Dialect
	for _, subject := range q.Subjects {
		dialects = append(dialects, subject.Program.Dialect)
	}
	p.Coding = bitscan.NewCoding(dialects...)
	for _, subject := range q.Subjects {
		side, err := p.encode(subject)
		if err != nil {
			return nil, err
		}
		p.Sides = append(p.Sides, side)
	}
	if err := p.checkNames(); err != nil {
		return nil, err
	}
	world := p.Variables(len(p.Sides[0].Model.Before))
	for _, side := range p.Sides {
		if err := p.connect(side, world); err != nil {
			return nil, err
		}
	}
	if len(p.Sides) == 2 {
		return p, p.compare()
	}
	p.claim(p.Sides[0])
	return p, nil
}

func key(cell *bitscan.Cell) string { return strings.ToUpper(cell.Name) }

func names(list []string) plc.Words {
	set := plc.Words{}
	for _, name := range list {
		set[strings.ToUpper(name)] = true
	}
	return set
}

func (p *Problem) encode(subject Subject) (*Side, error) {
	model, err := bitscan.Encode(subject.Program, subject.POU, bitscan.Options{
		Cycle: p.Cycle, Rounds: p.Rounds, Coding: p.Coding, Given: names(p.Given), Own: names(p.Own),
		Whole: subject.Whole, Probes: subject.Probes, Watch: p.Watch,
	})
	if err != nil {
		return nil, err
	}
	side := &Side{Subject: subject, Model: model, Copy: aig.NewCopy(model.Graph, p.Graph), cells: map[string]*bitscan.Cell{}, locals: map[string]*bitscan.Cell{}, restore: model.Runner.Save()}
	for _, cell := range model.Cells {
		if !cell.Input && !cell.Output && !cell.Global {
			if cell.Root.Lifetime == typed.PerInstance {
				side.locals[key(cell)] = cell
			}
			continue
		} else if side.cells[key(cell)] != nil {
			return nil, unsupported(subject, "two variables that are both named %s", cell.Name)
		}
		side.cells[key(cell)] = cell
	}
	return side, nil
}

func (p *Problem) checkNames() (err error) {
	for _, name := range slices.Concat(p.Given, p.Own) {
		named := func(cell *bitscan.Cell) bool {
			rest, ok := strings.CutPrefix(key(cell), strings.ToUpper(name))
			return ok && (rest == "" || rest[0] == '.' || rest[0] == '[')
		}
		if !slices.ContainsFunc(p.Sides, func(side *Side) bool { return slices.ContainsFunc(side.Model.Cells, named) }) {
			err = errors.Join(err, fmt.Errorf("%s uses no variable named %s", p.Subjects[0].POU.Name, name))
		}
		for _, side := range p.Sides {
			i := slices.IndexFunc(side.Model.Cells, func(cell *bitscan.Cell) bool { return named(cell) && !cell.Input })
			if i >= 0 && slices.Contains(p.Given, name) {
				err = errors.Join(err, fmt.Errorf("%s cannot be an input as a whole, since %s is part of an instance; name its parts", name, side.Model.Cells[i].Name))
			}
		}
	}
	return err
}

// IsInput takes a global that is an input of one side for an input of both.
func (p *Problem) IsInput(cell *bitscan.Cell) bool {
	return cell.Input || cell.Global && slices.ContainsFunc(p.Sides, func(side *Side) bool {
		other := side.cells[key(cell)]
		return other != nil && other.Input && other.Global
	})
}

// connect makes each variable of a side's model an input or a latch of the system.
func (p *Problem) connect(side *Side, world aig.Word) error {
	bind := func(variables, images aig.Word) {
		for i, v := range variables {
			side.Copy.Bind(v, images[i])
		}
	}
	bind(side.Model.Before, world)
	var kept []*bitscan.Cell
	for _, cell := range side.Model.Cells {
		switch varies := len(cell.Start) > 0 && cell.Start[0] > aig.True; {
		case p.IsInput(cell) && !varies:
			return unsupported(side.Subject, "%s, which is an input of only one of the programs", cell.Name)
		case p.IsInput(cell):
			input := p.input(cell)
			if first := input.Cells[0]; !p.sameType(first.Type, cell.Type) {
				return p.mismatch("%s is %s in one and %s in the other", cell.Name, first.Type, cell.Type)
			} else if cell.Type.Kind != value.Unknown && !slices.Equal(first.Initial, cell.Initial) {
				return p.mismatch("the input %s starts as %s in one and as %s in the other", cell.Name, first.Storage, cell.Storage)
			}
			bind(cell.Start, input.Bits)
		case varies:
			kept = append(kept, cell)
			bind(cell.Start, p.Variables(len(cell.Start)))
		}
	}
	for _, cell := range kept {
		for i, v := range cell.Start {
			latch := aig.Latch{Var: side.Copy.Lit(v), Next: side.Copy.Lit(cell.End[i]), Initial: cell.Initial[i] == aig.True, Register: len(p.Registers)}
			p.Latches = append(p.Latches, latch)
		}
		p.Registers = append(p.Registers, aig.Register{Name: cell.Name, Role: cell.Role})
	}
	side.Faulted = side.Copy.Lit(side.Model.Faulted)
	p.Gapped = p.Or(p.Gapped, side.Copy.Lit(side.Model.Gapped))
	p.Hints = slices.Concat(p.Hints, side.Copy.Word(side.Model.Hints), side.Copy.Word(side.Model.Initially))
	return nil
}

func (p *Problem) input(cell *bitscan.Cell) *Input {
	input := p.inputs[key(cell)]
	if input == nil {
		input = &Input{Name: cell.Name, Type: cell.Type, Raw: p.Variables(len(cell.Start)), column: len(p.Inputs)}
		input.Bits = p.Coding.Admitted(p.Graph, cell.Type, input.Raw)
		p.inputs[key(cell)], p.Inputs = input, append(p.Inputs, input)
		if cell.Type.IsInteger() {
			p.Numbers = append(p.Numbers, input.Raw)
		}
	}
	input.Cells = append(input.Cells, cell)
	return input
}

// claim judges the scans that end, and that meet the assumption. Any other scan ends its run.
func (p *Problem) claim(side *Side) {
	early, conditions := side.Copy.Lit(side.Model.Early), side.Copy.Word(side.Model.Finally)
	p.Goes = p.All(aig.Word{early, side.Faulted.Not(), side.Copy.Lit(side.Model.Late)})
	p.Gapped = p.And(early, p.Gapped)
	p.Bad = p.Or(p.Gapped, p.And(p.Goes, p.All(conditions[:side.Claimed]).Not()))
	p.Cases = conditions[side.Claimed:]
}
