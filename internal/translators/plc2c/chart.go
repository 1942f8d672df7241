package plc2c

import (
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// idlePlaces finds the flags and timers of actions that no qualifier ever sets.
func idlePlaces(program *typed.Program) map[*typed.Var]bool {
	idle := map[*typed.Var]bool{}
	note := func(place typed.Expr, set bool) {
		so, met := idle[typed.Root(place)]
		idle[typed.Root(place)] = !set && (so || !met)
	}
	for _, pou := range program.Bodies() {
		if pou.Chart == nil {
			continue
		}
		for _, action := range pou.Chart.Actions {
			has := map[sfc.Qualifier]bool{}
			for _, a := range action.Associations {
				has[a.Qualifier] = true
			}
			note(action.Delay, has[sfc.SD] || has[sfc.DS])
			note(action.Limit, has[sfc.SL])
			note(action.Stored, has[sfc.S] || has[sfc.SD] || has[sfc.DS] || has[sfc.SL])
			note(action.Running, program.Dialect == value.Codesys)
		}
	}
	return idle
}

func (m *machine) Restarts(*typed.Chart) {
	m.emit(&stmt{kind: remark, text: "Back to the initial steps."})
}

// Moves names the conditions of the transitions.
func (m *machine) Moves(chart *typed.Chart, fired []*expr) {
	for i, t := range chart.Tested {
		if len(t.From) > 0 && len(t.To) > 0 {
			fired[i].hint = t.From[0].Name + "_to_" + t.To[0].Name
		}
	}
	m.emit(&stmt{kind: remark})
	m.emit(&stmt{kind: remark, text: "The transitions that fire leave their steps, and then enter the next."})
}
