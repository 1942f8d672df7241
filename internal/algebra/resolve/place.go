package resolve

import (
	"strconv"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// qualified resolves List.variable and Enum.Value, or returns nil.
func (s *scope) qualified(e *st.Member) typed.Expr {
	prefix, ok := e.X.(*st.Ident)
	if !ok || s.variable(prefix.Name) != nil {
		return nil
	}
	if list := s.lists[upper(prefix.Name)]; list != nil {
		if v := list[upper(e.Name)]; v != nil {
			s.complete(v)
			return use(v, e)
		}
		if s.pous[upper(prefix.Name)] == nil && s.types[upper(prefix.Name)] == nil {
			return s.fail(e.Pos, "the global list %s has no variable %s", prefix.Name, e.Name)
		}
	}
	if n := s.types[upper(prefix.Name)]; n != nil {
		if t, _ := s.named(n); t.Kind == value.Enum {
			return s.enumerator(t, e.Name, e)
		}
	}
	return nil
}

// container resolves the X of X.Name, through an interface if it is one.
func (s *scope) container(e st.Expr) typed.Expr {
	x := s.expr(e, nil)
	if t := x.Type(); t.Kind == value.Pointer {
		if pou := s.program.Instances[t.Elem]; pou != nil && pou.Kind == plc.Interface {
			return &typed.Deref{X: x, Elem: t.Elem, Implied: true}
		}
	}
	if isStranger(x) && s.dialect == value.Codesys {
		// A prefix may be the namespace, an enum or a global list of a library.
		s.excuse(x)
	}
	return x
}

func (s *scope) selection(e *st.Member) typed.Expr {
	if x := s.qualified(e); x != nil {
		return x
	}
	return s.memberOf(s.container(e.X), e)
}

func (s *scope) memberOf(x typed.Expr, e *st.Member) typed.Expr {
	t := x.Type()
	if n, ok := s.bitNumber(t, e.Name); ok {
		if n >= int64(t.Width) {
			return s.fail(e.Pos, "%s has no bit %d", t, n)
		}
		return &typed.Bit{X: x, N: int(n), Get: value.BitGet(t.Base(), int(n)), Set: value.BitSet(t.Base(), int(n))}
	}
	if field := s.fieldOf(t, e.Name); field != nil {
		_, own := x.(*typed.This)
		if own || field.Owner != nil && field.Lifetime == typed.PerProject || field.Section == st.Global || field.Value != nil {
			return use(field, e)
		}
		return &typed.Field{X: x, Name: e.Name, Var: field, Overlaid: s.program.Unions[t]}
	}
	if pou := s.program.Instances[t]; pou != nil {
		if pou.Member(e.Name, plc.Getter, plc.Setter) != nil {
			return s.property(x, pou, e.Name)
		}
		if upper(e.Name) == "ENO" {
			if pou.KeptENO == nil {
				pou.KeptENO = s.supply(pou, "#ENO", value.BOOL, typed.PerInstance)
			}
			return &typed.Field{X: x, Name: e.Name, Var: pou.KeptENO}
		}
		if pou.Member(e.Name, plc.Action, plc.Transition) != nil {
			// A chart keeps flags for its actions and transitions.
			return &typed.Field{X: x, Name: e.Name}
		}
	}
	if s.mayHideMembers(t) {
		return &typed.Field{X: x, Name: e.Name}
	}
	if g := graphOf(x); g != nil {
		return s.fail(e.Pos, "%s is the number of a graph's state; compare it, as in %[1]s = %s", g.Decl.Name, g.Decl.Constant(e.Name))
	}
	return s.fail(e.Pos, "%s has no member %s", t, e.Name)
}

// bitNumber reads the N of x.N, which may be a named constant.
func (s *scope) bitNumber(t *value.Type, name string) (int64, bool) {
	if !t.IsInteger() || t.IsUntyped() {
		return 0, false
	}
	if v := s.variable(name); v != nil && v.Value != nil && v.Type.IsInteger() && v.Value.Int() >= 0 {
		return v.Value.Int(), true
	}
	n, err := strconv.ParseInt(name, 10, 64)
	return n, err == nil
}

// property is a read of a property. writable turns it into a write.
func (s *scope) property(self typed.Expr, pou *typed.POU, name string) typed.Expr {
	accessor := pou.Member(name, plc.Getter)
	if accessor == nil {
		accessor = pou.Member(name, plc.Setter)
	}
	s.complete(accessor.Result)
	return &typed.Call{Callee: accessor, Self: self, Name: name, Result: accessor.Result.Type}
}

func (s *scope) index(e *st.Index) typed.Expr {
	x := s.expr(e.X, nil)
	for i, at := range e.Indices {
		t := x.Type()
		index := &typed.Index{X: x, At: s.defaulted(s.expr(at, nil), at.Position()), Elem: t.Elem, Joined: i > 0}
		if kind := index.At.Type(); !kind.IsInteger() && kind.Kind != value.Enum && kind.Kind != value.Unknown {
			s.Invalidf(at.Position(), "an index must be an integer, not %s", kind)
		}
		switch t.Kind {
		case value.Array, value.Pointer:
		case value.Unknown:
			index.Elem = value.UnknownType
		case value.String:
			index.Elem = value.BYTE
		case value.WString:
			index.Elem = value.WORD
		default:
			return s.fail(e.Pos, "%s cannot be indexed", t)
		}
		x = index
	}
	return x
}

func (s *scope) deref(e *st.Deref) typed.Expr {
	x := s.expr(e.X, nil)
	if address, ok := x.(*typed.AddressOf); ok && (address.Name == "THIS" || address.Name == "SUPER") {
		return address.X
	}
	switch t := x.Type(); t.Kind {
	case value.Pointer:
		return &typed.Deref{X: x, Elem: t.Elem}
	case value.Unknown:
		return &typed.Deref{X: x, Elem: value.UnknownType}
	}
	return s.fail(e.Pos, "%s is not a pointer", x.Type())
}

// writable checks that x can be assigned, and returns the target.
func (s *scope) writable(x typed.Expr, pos diag.Pos) typed.Expr {
	if call, ok := x.(*typed.Call); ok && call.IsProperty() {
		setter := s.program.Instances[call.Self.Type()].Member(call.Name, plc.Setter)
		if setter == nil {
			return s.fail(pos, "the property %s cannot be written", call.Name)
		}
		return &typed.Call{Callee: setter, Self: call.Self, Name: call.Name, Result: call.Result}
	}
	if _, ok := x.(*typed.Const); ok {
		return s.fail(pos, "a constant cannot be written")
	}
	if !typed.IsPlace(x) {
		return s.fail(pos, "a variable is needed here")
	}
	if root := typed.Root(x); root != nil && root.Constant {
		return s.fail(pos, "%s is a constant, and cannot be written", root.Name)
	}
	s.protectState(x, pos)
	return x
}
