package bitscan

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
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
	for i := 0; i < len(s.names); i++ {
		s.definitions(m.program.Project, s.names[i])
	}
	return s.text.String()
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
	var vars []*st.Var
	for _, list := range p.GlobalLists() {
		vars = append(vars, list.Vars...)
	}
	for _, pou := range p.POUs {
		vars = append(vars, pou.Vars...)
	}
	for _, v := range vars {
		if strings.EqualFold(v.Name, name) {
			s.declaration(v.Type, v.Init)
		}
	}
	for _, t := range p.Types {
		if strings.EqualFold(t.Name, name) || slices.ContainsFunc(t.Type.Values, func(v st.EnumValue) bool { return strings.EqualFold(v.Name, name) }) {
			s.declaration(t.Type, t.Init)
		}
	}
}
