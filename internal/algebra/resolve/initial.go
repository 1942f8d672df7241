package resolve

import (
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// initial resolves an initial value of type t.
func (s *scope) initial(e st.Expr, t *value.Type) typed.Expr {
	switch e := e.(type) {
	case *st.ArrayValue:
		return s.arrayValue(e, t)
	case *st.StructValue:
		return s.structValue(e, t)
	}
	return s.passed(s.expr(e, t), t, e.Position())
}

func (s *scope) arrayValue(e *st.ArrayValue, t *value.Type) typed.Expr {
	if t.Kind == value.Unknown {
		return &typed.ArrayValue{Array: t}
	}
	if t.Kind != value.Array {
		return s.fail(e.Pos, "an array of values cannot initialise %s", t)
	}
	array := &typed.ArrayValue{Array: t}
	// A flat list fills all dimensions, and a list of lists only the first.
	elem, depth, room := t.Elem, 1, length(t)
	for elem.Kind == value.Array && !nested(e) {
		elem, depth, room = elem.Elem, depth+1, min(room*length(elem), maxElements)
	}
	for _, item := range e.Items {
		repeat := typed.Repeat{Count: 1, Depth: depth}
		if item.Count != nil {
			repeat.Count, _ = s.bound(item.Count)
		}
		if item.Value != nil {
			repeat.Value = s.initial(item.Value, elem)
		}
		if room -= repeat.Count; repeat.Count < 0 || room < 0 && !t.Range.Open {
			return s.fail(e.Pos, "too many initial values for %s", t)
		}
		array.Items = append(array.Items, repeat)
	}
	return array
}

func nested(e *st.ArrayValue) bool {
	for _, item := range e.Items {
		if _, ok := item.Value.(*st.ArrayValue); ok {
			return true
		}
	}
	return false
}

func (s *scope) structValue(e *st.StructValue, t *value.Type) typed.Expr {
	init := &typed.StructValue{Struct: t}
	for _, arg := range e.Fields {
		field := s.fieldOf(t, arg.Name)
		switch {
		case field != nil && field.Graph != nil:
			s.protectState(&typed.Ref{Var: field}, arg.Pos)
		case field != nil && arg.Value != nil:
			init.Fields = append(init.Fields, typed.Arg{Param: field, Name: arg.Name, Value: s.initial(arg.Value, field.Type)})
		case field == nil && !s.mayHideMembers(t):
			s.Invalidf(arg.Pos, "%s has no field %s", t, arg.Name)
		}
	}
	return init
}
