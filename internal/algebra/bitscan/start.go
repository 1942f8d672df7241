package bitscan

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// unknownStart spells all that the first value of an undefined type may depend on: where it lies, the initial values
// that are written for it and around it, and those of whatever these name. Such values have no type to be resolved in.
func (m *machine) unknownStart(n *node) string {
	s := &spelling{named: plc.Words{}}
	s.add(n.t.Key(), strings.ToUpper(n.name()))
	for at := n; at != nil; at = at.parent {
		if at.variable != nil && at.variable.Decl != nil {
			s.declaration(at.variable.Decl.Type, at.variable.Decl.Init)
		}
	}
	return s.closed(m.program.Project)
}

// unknownName spells a name that is not declared as a variable. It may be that of a type, as in SIZEOF.
func (m *machine) unknownName(name string) string {
	s := &spelling{named: plc.Words{}}
	s.name(name)
	return s.closed(m.program.Project)
}

func (s *spelling) closed(p *plc.Project) string {
	for i := 0; i < len(s.names); i++ {
		s.definitions(p, s.names[i])
	}
	return s.text.String()
}

func variablesOf(p *plc.Project) (vars []*st.Var) {
	for _, list := range p.GlobalLists() {
		vars = append(vars, list.Vars...)
	}
	for _, pou := range p.POUs {
		vars = append(vars, pou.Vars...)
		for _, member := range pou.Members {
			vars = append(vars, member.Vars...)
		}
	}
	return vars
}

// lentAtStart is a variable that some initial value names, and so may take the address of, or is empty.
func (m *machine) lentAtStart() string {
	if m.known.lent != nil {
		return *m.known.lent
	}
	vars, changeable, lent := variablesOf(m.program.Project), plc.Words{}, ""
	for _, v := range vars {
		if !v.Constant {
			changeable.Add(v.Name)
		}
	}
	visitor := st.Visitor{Expr: func(e st.Expr) {
		if name, ok := e.(*st.Ident); ok && changeable.Has(name.Name) {
			lent = name.Name
		} else if member, ok := e.(*st.Member); ok && changeable.Has(member.Name) {
			lent = member.Name
		}
	}}
	visitor.Vars(vars)
	for _, t := range m.program.Project.Types {
		visitor.TypeSpec(t.Type)
		visitor.Exprs(t.Init)
	}
	m.known.lent = &lent
	return lent
}

// initialisedAlias is another variable of the project at the same address, if one has an initial value.
func (m *machine) initialisedAlias(v *typed.Var) *st.Var {
	if v.Address == "" || strings.HasSuffix(v.Address, "*") {
		return nil
	}
	// %Q0.1 and %QX0.01 are one address.
	spelt := func(address string) string {
		return addressPadding.ReplaceAllString(strings.ReplaceAll(strings.ToUpper(address), "X", ""), "$1$2")
	}
	for _, other := range variablesOf(m.Whole) {
		if other.Init != nil && spelt(other.Address) == spelt(v.Address) && (v.Decl == nil || other.Pos != v.Decl.Pos || other.Name != v.Decl.Name) {
			return other
		}
	}
	return nil
}

var addressPadding = regexp.MustCompile(`(\D)0+(\d)`)

// initialisers lists the initial values of a variable, and of all in it.
func (m *machine) initialisers(v *typed.Var) []typed.Expr {
	list := m.program.Initialisers(v)
	typed.Contains(v.Type, func(t *value.Type) bool {
		if pou := m.program.Instances[t]; pou != nil {
			for _, field := range pou.Fields {
				list = append(list, field.Init...)
			}
		}
		return false
	})
	return list
}

// varies reports whether an initial value may depend on when it is computed.
func varies(e typed.Expr) (found bool) {
	_, isCall := e.(*typed.Call)
	ref, isRef := e.(*typed.Ref)
	typed.Operands(e, func(operand typed.Expr) { found = found || varies(operand) })
	return found || isCall || isRef && !ref.Var.Undefined && !(ref.Var.Constant && ref.Var.Lifetime == typed.PerProject)
}

// readsGlobal is varies for lasting storage, which cannot see a call's variables, and keeps any address.
func readsGlobal(e typed.Expr) (found bool) {
	switch e := e.(type) {
	case *typed.AddressOf:
		return false
	case *typed.Ref:
		return e.Var.Lifetime == typed.PerProject && varies(e)
	case *typed.Call:
		found = e.Callee == nil || e.Callee.Reach != typed.Confined
	}
	typed.Operands(e, func(operand typed.Expr) { found = found || readsGlobal(operand) })
	return found
}

// A spelling is equal for two lists of declarations only if they read alike.
type spelling struct {
	text  strings.Builder
	names []string
	named plc.Words
}

func (s *spelling) add(words ...string) { fmt.Fprintf(&s.text, "%q", words) }

func (s *spelling) name(name string) {
	if name = strings.ToUpper(name); !s.named[name] {
		s.named[name], s.names = true, append(s.names, name)
	}
	s.add(name)
}

func (s *spelling) declaration(t *st.TypeSpec, init st.Expr) {
	visitor := st.Visitor{Expr: s.expr, Type: func(t *st.TypeSpec) {
		s.name(t.Name)
		for _, each := range t.Values {
			s.add(strings.ToUpper(each.Name), fmt.Sprint(each.Value == nil))
		}
	}}
	visitor.TypeSpec(t)
	s.add(":=")
	visitor.Exprs(init)
}

// expr adds one node of an expression, and enough to tell how many follow below it.
func (s *spelling) expr(e st.Expr) {
	args := func(list []st.Arg) {
		for _, arg := range list {
			s.add(strings.ToUpper(arg.Name), fmt.Sprint(arg.Value == nil))
		}
	}
	switch s.add(fmt.Sprintf("%T", e)); e := e.(type) {
	case *st.Ident:
		s.name(e.Name)
	case *st.Member:
		s.name(e.Name)
	case *st.Literal:
		prefix, _, _ := strings.Cut(e.Text, "#")
		s.add(e.Text)
		s.name(prefix)
	case *st.Address:
		s.add(e.Text)
	case *st.Index:
		s.add(fmt.Sprint(len(e.Indices)))
	case *st.Unary:
		s.add(e.Op)
	case *st.Binary:
		s.add(e.Op)
	case *st.Call:
		args(e.Args)
	case *st.StructValue:
		args(e.Fields)
	case *st.ArrayValue:
		for _, item := range e.Items {
			s.add(fmt.Sprint(item.Count == nil, item.Value == nil))
		}
	}
}

func (s *spelling) definitions(p *plc.Project, name string) {
	for _, v := range variablesOf(p) {
		if strings.EqualFold(v.Name, name) {
			s.declaration(v.Type, v.Init)
		}
	}
	for _, pou := range p.POUs {
		for _, v := range pou.Vars {
			if strings.EqualFold(pou.Name, name) {
				s.declaration(v.Type, v.Init)
			}
		}
	}
	for _, t := range p.Types {
		if strings.EqualFold(t.Name, name) || slices.ContainsFunc(t.Type.Values, func(v st.EnumValue) bool { return strings.EqualFold(v.Name, name) }) {
			s.declaration(t.Type, t.Init)
		}
	}
}
