// Package chains confirms translations from charts to diagrams, and from diagrams to automata.
package chains

import (
	"errors"
	"fmt"
	"slices"

	"github.com/plcert/plcert/internal/algebra/boolean"
	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/scanned"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/claims/programs"
)

// An Origin is the logic of a program that its diagrams stand for.
type Origin struct {
	Parts []Part
	// Charts names the bodies that are translated, Alone those of them that are only taken alone, and Idle the charts
	// that nothing runs.
	Charts, Alone, Idle []string
}

// A Part is one outermost POU.
type Part struct {
	POU string
	// Program is nil if each chart is taken alone. Models then has one for each, and otherwise that of Program.
	Program *boolean.Abstraction
	Models  []*circuit.Model
}

// Model is all parts side by side, in a new circuit.
func (o *Origin) Model() *circuit.Model {
	var models []*circuit.Model
	for _, part := range o.Parts {
		models = append(models, part.Models...)
	}
	return scanned.Gather(models)
}

// OriginOf takes the POU that was asked for, or else each outermost one, and has each made a part.
func OriginOf(source *programs.Source, part func(*typed.POU) (Part, error)) (*Origin, error) {
	program := source.Program
	pous := boolean.Outermost(program)
	if len(pous) == 0 {
		return nil, &diag.Diagnostic{Pos: diag.Pos{File: source.Files[0].Name}, Message: "there is no chart to translate"}
	} else if source.POU != "" {
		pous = []string{source.POU}
	}
	// A model knows a chart only by the places of its steps.
	o, drawn, whole := &Origin{}, map[diag.Pos]bool{}, map[diag.Pos]bool{}
	var faults diag.List
	for _, name := range pous {
		p, err := part(program.POU(name))
		o.Parts, faults.Items = append(o.Parts, p), append(faults.Items, diag.Of(err)...)
		for _, m := range p.Models {
			for _, chart := range m.Charts {
				first := m.Bits[chart.Steps[0].Bit].Pos
				drawn[first], whole[first] = true, whole[first] || p.Program != nil
			}
		}
	}
	for _, body := range typed.ChartsOf(program.POUs) {
		if !body.HasStates() || !drawn[firstState(body)] {
			o.Idle = append(o.Idle, body.Path())
		} else if o.Charts = append(o.Charts, body.Path()); !whole[firstState(body)] {
			o.Alone = append(o.Alone, body.Path())
		}
	}
	return o, faults.Err()
}

func firstState(body *typed.POU) diag.Pos {
	if body.Chart != nil {
		return body.Chart.Steps[0].Pos
	}
	return body.Graphs[0].States[0].Decl.Pos
}

// WholePart takes the logic of a POU as a whole.
func WholePart(program *typed.Program, pou *typed.POU) (Part, error) {
	a, err := boolean.Abstract(circuit.New(), program, pou, boolean.AnyCycle)
	if err != nil {
		return Part{}, err
	} else if len(a.Charts) == 0 {
		return Part{}, &diag.Diagnostic{Pos: pou.Decl.Pos, Severity: diag.Unsupported, Message: "a POU that runs none of its charts"}
	}
	// A plant may mention an input or an output that the program does not touch.
	used := len(a.Bits)
	a.AddUnused(pou)
	for i := used; i < len(a.Bits); i++ {
		if slices.ContainsFunc(a.Runner.Inputs, func(v *typed.Var) bool { return v.Name == a.Bits[i].Name }) {
			a.Admit(i)
		}
	}
	return Part{pou.Name, a, []*circuit.Model{a.Model}}, nil
}

// ApartPart takes each chart of a POU alone.
func ApartPart(program *typed.Program, pou *typed.POU) (Part, error) {
	part := Part{POU: pou.Name}
	var faults diag.List
	for _, body := range program.ChartsFor(pou) {
		if m, err := boolean.Alone(program, body); err != nil {
			faults.Items = append(faults.Items, diag.Of(err)...)
		} else {
			part.Models = append(part.Models, m)
		}
	}
	return part, faults.Err()
}

// statedOrigin takes alone the charts of those POUs that a certificate names.
func statedOrigin(source *programs.Source, apart []string) (*Origin, error) {
	var found []string
	o, err := OriginOf(source, func(pou *typed.POU) (Part, error) {
		if !slices.Contains(apart, pou.Name) {
			return WholePart(source.Program, pou)
		}
		found = append(found, pou.Name)
		return ApartPart(source.Program, pou)
	})
	if err != nil {
		return nil, fmt.Errorf("the source has no model: %w", diag.Of(err)[0])
	} else if !slices.Equal(found, apart) {
		return nil, errors.New("the POUs that are taken apart must be among those translated, in order")
	}
	return o, nil
}
