package resolve

import (
	"errors"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// expr resolves e. The result may be untyped, until convert settles it. hint, which may be nil,
// only chooses among enums that share a value's name.
func (s *scope) expr(e st.Expr, hint *value.Type) typed.Expr {
	x := s.unfollowed(e, hint)
	if t := x.Type(); t.Kind == value.Reference {
		return &typed.Deref{X: x, Elem: t.Elem, Implied: true}
	}
	return x
}

// unfollowed is expr, but yields a reference itself and not what it refers to.
func (s *scope) unfollowed(e st.Expr, hint *value.Type) typed.Expr {
	switch e := e.(type) {
	case *st.Ident:
		return s.ident(e, hint)
	case *st.Literal:
		return s.literal(e)
	case *st.Address:
		return s.direct(e)
	case *st.Member:
		return s.selection(e)
	case *st.Index:
		return s.index(e)
	case *st.Deref:
		return s.deref(e)
	case *st.Unary:
		return s.unary(e)
	case *st.Binary:
		return s.binary(e)
	case *st.Call:
		if x := s.earlier(e, hint); x != nil {
			return x
		}
		x := s.call(e, hint)
		if x.Type() == nil {
			return s.fail(e.Pos, "this call has no result")
		}
		return x
	}
	return s.fail(e.Position(), "a list of values can only be an initial value")
}

func (s *scope) literal(e *st.Literal) typed.Expr {
	v, err := s.dialect.ParseLiteral(e.Text)
	if err == nil {
		return &typed.Const{Value: v, Spelling: e}
	}
	if !errors.Is(err, value.ErrNotElementary) {
		return s.fail(e.Pos, "%v", err)
	}
	prefix, name, _ := strings.Cut(e.Text, "#")
	switch t, _ := s.typeNamed(&st.TypeSpec{Pos: e.Pos, Name: prefix}); t.Kind {
	case value.Enum:
		return s.enumerator(t, name, e)
	case value.Unknown:
		x := s.stranger(&st.Ident{Pos: e.Pos, Name: e.Text})
		x.(*typed.Ref).Spelling = e
		s.excuse(x)
		return x
	default:
		if v, err = s.dialect.ParseLiteral(t.Name + "#" + name); err != nil {
			return s.fail(e.Pos, "%s is not a value of %s", name, prefix)
		}
		return &typed.Const{Value: v, Spelling: e}
	}
}

func (s *scope) unary(e *st.Unary) typed.Expr {
	x := s.expr(e.X, nil)
	if e.Op == "+" {
		return x
	}
	if e.Op == "NOT" {
		return s.apply("NOT", []typed.Expr{x}, nil, e.Pos)
	}
	if number, ok := e.X.(*st.Literal); ok && x.Type().IsUntyped() {
		if v, err := s.dialect.ParseLiteral("-" + number.Text); err == nil {
			return &typed.Const{Value: v, Spelling: e}
		}
	}
	// No standard function negates, so the sign is defined by those that diagrams have.
	switch t := x.Type().Base(); t.Kind {
	case value.Signed, value.Float, value.AnyInt, value.AnyReal:
		one := map[bool]string{false: "1", true: "1.0"}[t.Kind == value.Float || t.Kind == value.AnyReal]
		minusOne := s.unary(&st.Unary{Op: "-", X: &st.Literal{Text: one}})
		return s.apply("MUL", []typed.Expr{x, minusOne}, nil, e.Pos)
	case value.Unsigned, value.Bits, value.Duration:
		return s.apply("SUB", []typed.Expr{&typed.Const{Value: value.Zero(t)}, x}, nil, e.Pos)
	}
	return s.apply("NEG", []typed.Expr{x}, nil, e.Pos)
}

func (s *scope) binary(e *st.Binary) typed.Expr {
	args, lazy := s.operands([]st.Expr{e.X, e.Y}, nil), e.Op == "AND_THEN" || e.Op == "OR_ELSE"
	if lazy && args[0].Type().Kind == value.Unknown {
		// These take only BOOL, whatever a library may have declared.
		args[0] = s.condition(args[0], e.Pos)
	}
	x := s.apply(typed.Operators[e.Op], args, nil, e.Pos)
	if apply, ok := x.(*typed.Apply); ok && lazy {
		if apply.Type().Kind != value.Bool {
			return s.fail(e.Pos, "%s needs BOOL operands", e.Op)
		}
		apply.Lazy = true
	}
	return x
}

// operands resolves expressions that should agree in type: names that several enums
// share wait until the others have shown which enum is meant.
func (s *scope) operands(list []st.Expr, hint *value.Type) []typed.Expr {
	args := make([]typed.Expr, len(list))
	for i, e := range list {
		if !s.needsHint(e) {
			if args[i] = s.expr(e, nil); args[i].Type().Kind == value.Enum {
				hint = args[i].Type()
			}
		}
	}
	for i, e := range list {
		if args[i] == nil {
			args[i] = s.expr(e, hint)
		}
	}
	return args
}

func (s *scope) needsHint(e st.Expr) bool {
	name, ok := e.(*st.Ident)
	return ok && len(s.enums) > 0 && len(s.enums[upper(name.Name)]) > 1
}

// apply applies a standard function. want is the type that the context needs, if that is known.
func (s *scope) apply(name string, args []typed.Expr, want *value.Type, pos diag.Pos) typed.Expr {
	x := &typed.Apply{Args: args}
	if !s.bind(x, name, want, pos) {
		return broken()
	}
	return x
}

func (s *scope) bind(x *typed.Apply, name string, want *value.Type, pos diag.Pos) bool {
	types := make([]*value.Type, len(x.Args))
	library := false
	for i, arg := range x.Args {
		types[i] = arg.Type()
		library = library || types[i].Kind == value.Unknown && !isStranger(arg)
	}
	function := s.dialect.Function(name)
	op, err := function.Bind(types, want)
	if err != nil || want != nil && !value.Same(op.Result, want.Base()) {
		if other := bindFeedback(function, x.Args, types, want, s.dialect.Elementary("STRING")); other != nil {
			op, err = other, nil
		}
	}
	if err == nil && s.widen(x.Args, types, op) {
		op, err = function.Bind(types, want)
	}
	if err != nil {
		s.Invalidf(pos, "%v", err)
		return false
	}
	x.Op = op
	for i, arg := range x.Args {
		if library {
			s.excuse(arg)
		}
		switch param := op.Params[i]; {
		case op.Result.IsUntyped() && param.IsUntyped():
		case param.IsUntyped() || param.Kind == value.Unknown:
			x.Args[i] = s.unconverted(arg, pos)
		default:
			x.Args[i] = s.convert(arg, param, pos)
		}
	}
	return true
}

// widen gives a bare integer that is too large for its partner a type of its own, as CODESYS
// does in `usint + 1000`. It reports whether it changed any of types.
func (s *scope) widen(args []typed.Expr, types []*value.Type, op *value.Op) bool {
	changed := false
	for i, arg := range args {
		if s.dialect != value.Codesys || types[i].Kind != value.AnyInt {
			continue
		}
		c := bareNumber(arg)
		if c == nil || !op.Params[i].IsInteger() || op.Params[i].IsUntyped() {
			continue
		}
		if _, err := s.dialect.Settle(c.Value, op.Params[i]); err != nil {
			types[i], changed = value.Default(c.Value), true
		}
	}
	return changed
}
