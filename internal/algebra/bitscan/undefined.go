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
		name, bits = fmt.Sprintf("%s|%s/%d", name, typeKey(arg.t), len(arg.bits)), append(bits, arg.bits...)
	}
	return m.Graph.Apply(aig.Function{Name: name, Width: width}, bits)
}

// typeKey leaves out the length with which a string was declared. No standard function depends on it.
func typeKey(t *value.Type) string {
	if isText(t) {
		return t.Name
	}
	return t.Key()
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

// heir names the running instance and its bases, if it has any. A name that is not declared may then be its own.
func (m *machine) heir() (name string) {
	if self := m.frame.self; self != nil {
		for pou := m.program.Instances[self.t]; pou != nil && len(pou.Decl.Extends) > 0; {
			if name += fmt.Sprint(self.name(), pou.Decl.Extends); len(pou.Bases) == 0 {
				break
			}
			pou = pou.Bases[0]
		}
	}
	return strings.ToUpper(name)
}

// member reads a part of a value whose type is not defined. Any undefined code may have changed it.
func (m *machine) member(p place, whole val) val {
	return m.unknown("read "+p.member, append([]val{m.theWorld(), whole}, p.indices...)...)
}

// storeMember may run a property, and so is a step of undefined code.
func (m *machine) storeMember(p place, v val) {
	operands := []operand{{val: v}, m.changeable(place{choices: p.choices})}
	for _, index := range p.indices {
		operands = append(operands, operand{val: index})
	}
	m.outside("write "+p.member, operands)
}

// An operand is a value that undefined code reads. Unless from is empty, it may change that place too.
type operand struct {
	val
	from place
}

func (m *machine) changeable(p place) operand { return operand{m.Load(p), p} }

// outside is a step of code that is left out. It reads the world, the operands and all whose address has been given away,
// and may change these. The result is the world after it.
func (m *machine) outside(name string, operands []operand) val {
	if lent := m.lentAtStart(); lent != "" {
		m.cannot("a call of code that is left out, where an initial value may give away the address of %s", lent)
	}
	for _, n := range m.targets {
		if !m.known.escaped[n.storage] {
			continue
		}
		// An address is a mere number, so the step must say where in its whole it points.
		whole := n.whole()
		if name += fmt.Sprint(" ", n.address, whole.address, n.path().slots[len(whole.path().slots):]); n == whole {
			operands = append(operands, m.changeable(n.place()))
		}
	}
	read := []val{m.theWorld()}
	for _, o := range operands {
		read = append(read, o.val)
	}
	after := m.unknown(name, read...)
	for i, o := range operands {
		if whole := (place{choices: o.from.choices}); whole.choices != nil && whole.choices[0].n != m.world {
			changed := m.Load(whole)
			changed.bits = m.uninterpreted(fmt.Sprint("operand ", i, o.from.member), len(changed.bits), append([]val{after, changed}, o.from.indices...)...)
			m.Store(whole, changed)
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
	name := "call " + m.heir() + strings.ToUpper(call.Name)
	var operands []operand
	if call.Self != nil {
		name, operands = name+self.member, append(operands, m.changeable(self))
		m.leftOut(cmp.Or(self.choices[0].n.t.Name, self.choices[0].n.name(), "a library"))
	} else {
		m.leftOut(call.Name)
	}
	for _, arg := range args {
		if call.Result.Kind != value.Unknown {
			// SIZEOF and its kin depend on how their argument is declared.
			name += layout(arg.Arg.Value.Type())
		}
		switch name += " " + strings.ToUpper(arg.Name); {
		case !arg.ByPlace:
			operands = append(operands, operand{val: arg.Value})
		case isReadOnly(arg.Arg.Value) || call.Result.Kind != value.Unknown && !strings.HasPrefix(strings.ToUpper(call.Name), "__QUERY"):
			operands = append(operands, operand{val: m.Load(arg.Place)})
		default:
			operands = append(operands, m.changeable(arg.Place))
		}
	}
	return unknowns{m, m.outside(name, operands), call.Result}
}

func layout(t *value.Type) string {
	text := " " + t.String()
	if t.Kind == value.Array || t.Kind == value.Enum && t.Elem != nil {
		text += layout(t.Elem)
	}
	for _, field := range t.Fields {
		text += layout(field.Type)
	}
	return text + ";"
}

// isReadOnly reports whether a place is a constant or the output of another instance, which no in-out can be given.
func isReadOnly(e typed.Expr) bool {
	root := typed.Root(e)
	field, isField := e.(*typed.Field)
	return root != nil && root.Constant || isField && field.Var != nil && field.Var.Section == st.Output && typed.Alias(e) == typed.Confined
}

// Foreign takes a pragma to touch only the variables that it names, and to change them only if it visibly does.
func (m *machine) Foreign(text string) {
	m.alive()
	m.leftOut("the C in pragmas")
	if run.Jumps(text) {
		m.cannot("a pragma that changes the flow of control")
	}
	harmless := run.Harmless(text)
	words := plc.Words{}
	words.Add(text)
	var operands []operand
	name, visible := "pragma "+text, m.visible()
	for _, list := range m.program.Project.GlobalLists() {
		for _, global := range list.Vars {
			if words.Has(global.Name) && !slices.ContainsFunc(visible, func(v *typed.Var) bool { return strings.EqualFold(v.Name, global.Name) }) {
				m.cannot("a pragma that names the global %s without a VAR_EXTERNAL", global.Name)
			}
		}
	}
	for _, v := range visible {
		if !words.Has(v.Name) {
			continue
		} else if m.program.HoldsInstance(v.Type) && !harmless {
			m.cannot("a pragma that names %s, an instance of a block of the project", v.Name)
		}
		if name += " " + strings.ToUpper(v.Name); harmless || v.Constant {
			operands = append(operands, operand{val: m.Load(m.Variable(v))})
		} else {
			operands = append(operands, m.changeable(m.Variable(v)))
		}
	}
	m.outside(name, operands)
}

// visible lists, by name, the variables that the running body can name.
func (m *machine) visible() []*typed.Var {
	var list []*typed.Var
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
