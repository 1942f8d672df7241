package plc2c

import (
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// stateNames gives the variable of each jump graph an enum, whose values are the graph's states.
func stateNames(program *typed.Program) map[*typed.Var]*value.Type {
	enums := map[*typed.Var]*value.Type{}
	for _, pou := range program.Bodies() {
		for _, g := range pou.Graphs {
			enum := &value.Type{Kind: value.Enum, Name: pou.Name + "." + g.Var.Name, Elem: carrierOf(g.Var.Type).iec}
			for _, state := range g.States {
				enum.Names = append(enum.Names, value.Enumerator{Name: state.Decl.Name, Number: state.Number.Int()})
			}
			enums[g.Var] = enum
		}
	}
	return enums
}

// asState spells a constant by its name among some states, if it has one.
func (m *machine) asState(states *value.Type, e *expr) *expr {
	if states == nil || e.constant == nil {
		return e
	}
	if name := m.types.enumerator(value.IntOf(states, e.constant.Int())); name != "" {
		return &expr{t: e.t, constant: e.constant, form: name}
	}
	return e
}
