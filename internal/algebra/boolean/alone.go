package boolean

import (
	"cmp"
	"fmt"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Alone is the model of one execution of a chart, in any instance and any program, provided that no other code sets
// its steps. A body of jump graphs gives a chart for each. Only the steps are kept. All else that it reads is free, and each call or write may change all of that.
func Alone(program *typed.Program, body *typed.POU) (model *circuit.Model, err error) {
	defer catch(&err)
	m := newMachine(circuit.New(), program, nil, findings{})
	a := &alone{clock: clock{m}, flags: map[[2]*typed.Var]*cell{}, results: map[*typed.Var]*cell{}, steps: map[*cell]*typed.Var{}}
	m.require(body)
	if body.Chart != nil {
		a.keepChart(body)
	}
	for _, g := range body.Graphs {
		a.results[g.Var] = &cell{name: body.Path() + "." + g.Var.Name, t: value.INT, storage: new(g.Initial.Number), kept: true}
		m.keepGraph(a.results[g.Var], g)
	}
	scan.Body(a, program, body)
	for _, c := range m.leaves {
		m.Bits[c.bit].Next = c.val.wire
	}
	m.Model.Name = body.Path()
	m.checkSteps()
	return m.Control(), nil
}

// alone is a machine that knows only the flags of some steps, the results of guards and the states of graphs. Any other
// place is a cell without a type, whose value says which place it is.
type alone struct {
	clock
	flags   map[[2]*typed.Var]*cell
	results map[*typed.Var]*cell
	// steps says which variable a cell is, if it is a whole one.
	steps map[*cell]*typed.Var
	// writes counts the times at which anything may have changed.
	writes int
}

func (a *alone) keepChart(body *typed.POU) {
	for _, step := range body.Chart.Steps {
		a.at = step.Pos
		a.keep(step, step.X, step.Initial && a.program.Dialect != value.Codesys)
		a.keep(step, step.Next, step.Initial)
	}
	for _, t := range body.Chart.Transitions {
		a.results[t.Guard.Result] = a.machine.Temporary(value.BOOL, logical(circuit.False))
	}
	a.addChart(chartKey{chart: body.Chart}, body.Path(), func(flag typed.Expr) { scan.Value(a, a.program, flag) })
}

func (a *alone) keep(step *typed.Step, flag typed.Expr, initial bool) {
	field, storage := flag.(*typed.Field), value.BoolOf(initial)
	a.flags[[2]*typed.Var{step.Flags, field.Var}] = a.born(&cell{name: step.Name + "." + field.Name, storage: &storage, kept: true})
}

func (a *alone) place(name, kind string, keys ...symbol) *cell {
	return &cell{name: name, val: a.derived(kind, name, keys...)}
}

func (a *alone) Variable(v *typed.Var) *cell {
	if a.results[v] != nil {
		return a.results[v]
	}
	c := a.place(v.Name, fmt.Sprintf("variable %p", v))
	a.steps[c] = v
	return c
}

func (a *alone) This(*typed.This) *cell { return a.place("THIS^", "this") }

func (a *alone) Temporary(t *value.Type, v symbol) *cell {
	if t != nil && t.Kind == value.Bool {
		return a.machine.Temporary(t, v)
	}
	return &cell{name: v.text, val: a.unknown("")}
}

func (a *alone) Field(of *cell, field *typed.Field) *cell {
	return cmp.Or(a.flags[[2]*typed.Var{a.steps[of], field.Var}], a.place(of.name+"."+field.Name, "field "+field.Name, of.val))
}

func (a *alone) Element(of *cell, _ *value.Type, at symbol) *cell {
	if at.known != nil {
		at.text = at.known.String()
	}
	return a.place(of.name+"["+at.text+"]", "element", of.val, at)
}

func (a *alone) Target(pointer symbol, offset ...symbol) *cell {
	return a.place(pointer.text+"^", "target", append(offset, pointer)...)
}

func (a *alone) Address(of *cell, _ *value.Type) symbol { return a.unknown(of.name) }

func (a *alone) Load(c *cell) symbol {
	if c.t != nil {
		return a.machine.Load(c)
	}
	return a.derived(fmt.Sprint("read ", a.writes), c.name, c.val)
}

func (a *alone) Store(c *cell, s symbol) {
	if c.t != nil {
		a.machine.Store(c, s)
	} else {
		a.writes++
	}
}

func (a *alone) Invoke(call *typed.Call, _ *cell, _ []argument) scan.Returns[symbol] {
	a.writes++
	if call.Callee != nil {
		return returns{machine: a.machine, name: call.Callee.Name}
	}
	return returns{machine: a.machine, name: call.Name}
}

func (a *alone) Foreign(string) { a.writes++ }
