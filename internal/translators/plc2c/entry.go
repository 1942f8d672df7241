package plc2c

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// topmost lists the programs, and the other POUs that none mentions.
func topmost(program *typed.Program) []*typed.POU {
	mentions := map[string][]*typed.POU{}
	for _, pou := range program.POUs {
		for word := range (&plc.Project{POUs: []*plc.POU{pou.Decl}}).Words() {
			mentions[word] = append(mentions[word], pou)
		}
	}
	return slices.DeleteFunc(slices.Clone(program.POUs), func(pou *typed.POU) bool {
		mentioned := slices.ContainsFunc(mentions[strings.ToUpper(pou.Name)], func(other *typed.POU) bool { return other != pou })
		return pou.Kind == plc.Interface || isExternal(pou) || pou.Kind != plc.Program && mentioned
	})
}

// unreached lists the POUs that the translation has nothing of: their names occur, but nothing uses them.
func (t *translation) unreached() (pous []*typed.POU) {
	reached := map[*typed.POU]bool{}
	for v := range t.functions {
		reached[v.pou] = true
	}
	for _, pou := range t.program.POUs {
		if pou.Kind != plc.Interface && !isExternal(pou) && !reached[pou] && t.types.byType[pou.Type] == nil {
			pous = append(pous, pou)
		}
	}
	return pous
}

// An Entry is a POU that the file can run.
type Entry struct {
	POU *typed.POU
	// Step names the function that runs one scan.
	Step string
	// instance and the values of ports are members of the state. Ports stand for in-outs, and for a function's parameters.
	instance *typed.Var
	ports    map[*typed.Var]*typed.Var
}

// declared lists the variables of a POU, the inherited and external ones too.
func declared(pou *typed.POU) (list []*typed.Var) {
	for _, base := range pou.Bases {
		list = declared(base)
	}
	return append(list, pou.Declared...)
}

// entry writes the function that runs a scan of a POU. prefix goes before the names of its ports.
func (t *translation) entry(pou *typed.POU, prefix string) Entry {
	m := t.begin(pou.Name+"_step", pou.Decl.Pos, nil)
	m.f.public, m.f.returns, m.f.comment = true, "bool", t.schedule(pou)
	e := Entry{POU: pou, Step: m.f.name, instance: pou.Instance, ports: map[*typed.Var]*typed.Var{}}
	port := func(v *typed.Var) place {
		e.ports[v] = &typed.Var{Name: prefix + v.Name, Decl: v.Decl, Section: v.Section, Type: v.Type, Init: v.Init, Alias: typed.Everything}
		if v == pou.Result {
			e.ports[v].Section = st.Output
		}
		return m.global(e.ports[v])
	}
	now := m.newLocal("now", value.TIME)
	now.fixed, m.f.params = true, []*local{now}
	m.finish(func() {
		m.emit(&stmt{kind: guard, value: m.Load(m.housekeeping("fault", value.BOOL))})
		m.put(m.housekeeping("now", value.TIME), now.leaf)
		var self place
		if pou.Kind == plc.Interface {
			m.refuse("an interface")
		} else if pou.Kind == plc.FunctionBlock {
			e.instance = &typed.Var{Name: pou.Name, Type: pou.Type}
		}
		if e.instance != nil {
			self = m.global(e.instance)
		}
		var args []argument
		for _, v := range slices.Concat(declared(pou), m.program.Direct) {
			switch {
			case v.IsInOut():
				args = append(args, argument{Arg: typed.Arg{Param: v, ByPlace: true}, Place: port(v)})
			case v.Section == st.Input && v.Lifetime == typed.PerCall:
				args = append(args, argument{Arg: typed.Arg{Param: v}, Value: m.Load(port(v))})
			case v.Lifetime == typed.PerProject && m.types.obstacle(v.Type) == "":
				m.admit(v)
			}
		}
		done := m.Invoke(&typed.Call{Callee: pou}, self, args)
		for _, v := range append([]*typed.Var{pou.Result}, pou.Vars...) {
			if v != nil && v.Lifetime == typed.PerCall && (v == pou.Result || v.Section == st.Output) {
				m.Store(port(v), done.Output(v))
			}
		}
	})
	return e
}
