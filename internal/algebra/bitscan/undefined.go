package bitscan

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

func (m *machine) uninterpreted(name string, width int, args ...val) aig.Word {
	var bits aig.Word
	for _, arg := range args {
		name, bits = fmt.Sprintf("%s|%s/%d", name, arg.t.Key(), len(arg.bits)), append(bits, arg.bits...)
	}
	return m.Graph.Apply(aig.Function{Name: name, Width: width}, bits)
}

func (m *machine) unknown(name string, args ...val) val {
	return val{t: value.UnknownType, bits: m.uninterpreted(name, handleWidth, args...)}
}

func (m *machine) leftOut(name string) {
	if !slices.Contains(m.Undefined, name) {
		m.Undefined = append(m.Undefined, name)
	}
}

func (m *machine) theWorld() val { return m.Load(m.world.place()) }

// member reads a part of a value whose type is not defined. Any undefined code may have changed it.
func (m *machine) member(p place, whole val) val {
	return m.unknown("read "+p.member, append([]val{m.theWorld(), whole}, p.indices...)...)
}

// storeMember may run a property, and so is a step of undefined code.
func (m *machine) storeMember(p place, v val) {
	m.outside("write "+p.member, append([]val{v}, p.indices...), []place{{choices: p.choices}})
}

// outside is a step of code that is left out. It reads the world, the values, the places and all whose address has been
// given away. It may change all of these but the values. The result is the world after it.
func (m *machine) outside(name string, values []val, places []place) val {
	for _, n := range m.targets {
		if m.known.escaped[n.storage] {
			places = append(places, n.place())
		}
	}
	read := append([]val{m.theWorld()}, values...)
	for _, p := range places {
		read = append(append(read, m.Load(p)), p.indices...)
	}
	after := m.unknown(name, read...)
	for i, p := range places {
		whole := place{choices: p.choices}
		if old := m.Load(whole); p.choices[0].n != m.world {
			if !old.moment {
				old.bits = m.uninterpreted(fmt.Sprint("argument ", i, p.member), len(old.bits), after, old)
			}
			m.Store(whole, old)
		}
	}
	m.set(m.world, after.bits)
	return after
}

// unknowns is what undefined code returns.
type unknowns struct {
	m      *machine
	after  val
	result *value.Type
}

func (u unknowns) read(name string, t *value.Type) val {
	return val{t: t, bits: u.m.uninterpreted(name, len(u.m.Default(t).bits), u.after)}
}

func (u unknowns) Result() val { return u.read("result", u.result) }
func (u unknowns) ENO() val    { return u.read("ENO", value.BOOL) }
func (u unknowns) Output(param *typed.Var) val {
	return u.read("output "+strings.ToUpper(param.Name), param.Type)
}

func (m *machine) invokeUndefined(call *typed.Call, self place, args []argument) scan.Returns[val] {
	name := "call " + strings.ToUpper(call.Name)
	var values []val
	var places []place
	if call.Self != nil {
		name, places = name+self.member, append(places, self)
		m.leftOut(cmp.Or(self.choices[0].n.t.Name, self.choices[0].n.name(), "a library"))
	} else {
		m.leftOut(call.Name)
	}
	for _, arg := range args {
		switch name += " " + strings.ToUpper(arg.Name); {
		case !arg.ByPlace:
			values = append(values, arg.Value)
		case isReadOnly(arg.Arg.Value) || call.Result.Kind != value.Unknown && !strings.HasPrefix(call.Name, "__QUERY"):
			values = append(values, m.Load(arg.Place))
		default:
			name, places = name+"&", append(places, arg.Place)
		}
	}
	return unknowns{m, m.outside(name, values, places), call.Result}
}

// isReadOnly reports whether a place is a constant or the output of an instance, which no in-out can be given.
func isReadOnly(e typed.Expr) bool {
	root := typed.Root(e)
	field, isField := e.(*typed.Field)
	return root != nil && root.Constant || isField && field.Var != nil && field.Var.Section == st.Output
}

// Foreign takes a pragma to touch only the variables that it names, and to change them only if it visibly does.
func (m *machine) Foreign(text string) {
	m.alive()
	m.leftOut("the C in pragmas")
	if run.Jumps(text) {
		m.cannot("a pragma that changes the flow of control")
	}
	m.foreignText("pragma", text, run.Harmless(text))
}

// opaqueBody takes IL for an unknown function of its variables. It must not call the project's other code.
func (m *machine) opaqueBody(pou *typed.POU) {
	m.at = pou.Decl.Pos
	if pou.Decl.Body.Language != plc.IL {
		m.cannot("%s, whose body is a chart that is left out or unsupported", pou.Path())
	}
	words := plc.Words{}
	words.Add(pou.Decl.Body.Text)
	for _, other := range m.program.Bodies() {
		if other != pou && words.Has(other.Name) {
			m.cannot("the IL of %s, which names %s", pou.Path(), other.Name)
		}
	}
	m.leftOut("the IL of " + pou.Path())
	m.foreignText("IL "+string(m.program.Dialect), strings.Join(strings.Fields(pou.Decl.Body.Text), " "), false)
}

func (m *machine) foreignText(kind, text string, harmless bool) {
	words := plc.Words{}
	words.Add(text)
	var values []val
	var places []place
	name, visible := kind+" "+text, m.visible()
	for _, list := range m.program.Project.GlobalLists() {
		for _, global := range list.Vars {
			if words.Has(global.Name) && !slices.ContainsFunc(visible, func(v *typed.Var) bool { return strings.EqualFold(v.Name, global.Name) }) {
				m.cannot("%s that names the global %s without a VAR_EXTERNAL", kind, global.Name)
			}
		}
	}
	for _, v := range visible {
		if !words.Has(v.Name) && (v.Address == "" || !strings.Contains(strings.ToUpper(text), v.Address)) {
			continue
		} else if m.program.HoldsInstance(v.Type) && !harmless {
			m.cannot("%s that names %s, an instance of a block of the project", kind, v.Name)
		}
		if name += " " + strings.ToUpper(v.Name); harmless || v.Constant {
			values = append(values, m.Load(m.Variable(v)))
		} else {
			name, places = name+"&", append(places, m.Variable(v))
		}
	}
	m.outside(name, values, places)
}

// visible lists, by name, the variables that the running body can name.
func (m *machine) visible() []*typed.Var {
	list := m.program.Direct
	var add func(pou *typed.POU)
	add = func(pou *typed.POU) {
		list = slices.Concat(list, pou.Declared, []*typed.Var{pou.Result, pou.ENO})
		for _, outer := range append([]*typed.POU{pou.Owner}, pou.Bases...) {
			if outer != nil {
				add(outer)
			}
		}
	}
	add(m.frame.pou)
	seen := map[*typed.Var]bool{nil: true}
	list = slices.DeleteFunc(list, func(v *typed.Var) bool {
		repeated := seen[v]
		seen[v] = true
		return repeated
	})
	slices.SortStableFunc(list, func(a, b *typed.Var) int { return cmp.Compare(strings.ToUpper(a.Name), strings.ToUpper(b.Name)) })
	return list
}
