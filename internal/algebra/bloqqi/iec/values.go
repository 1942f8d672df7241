package iec

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/st"
)

const (
	resultPin = "OUT"
	toReal    = "DINT_TO_LREAL"
	// maxString is the least that a STRING holds in any dialect.
	maxString = 80
)

// A native function is one of the standard. places says which of its pins each of Bloqqi's parameters is.
type native struct {
	name   string
	pins   []string
	places []int
}

func nativeOf(t *bloqqi.Type) (native, bool) {
	switch name := strings.ToUpper(strings.TrimPrefix(t.Name, "R")); {
	case !t.Standard || t.Kind != bloqqi.External:
		return native{}, false
	case strings.HasPrefix(name, "SEL"):
		return native{"SEL", []string{"G", "IN0", "IN1"}, []int{0, 2, 1}}, true
	case len(t.Inputs) == 1:
		return native{name, []string{"IN"}, []int{0}}, true
	default:
		return native{name, []string{"IN1", "IN2"}, []int{0, 1}}, true
	}
}

// literal writes a constant as a value of the wanted type. A typed one says its type, for code that is not defined.
func (l *lowering) literal(pos diag.Pos, constant *bloqqi.Literal, want *bloqqi.Type, typed bool) st.Expr {
	text := strings.ToUpper(constant.Text)
	switch {
	case want == bloqqi.String:
		return &st.Literal{Pos: pos, Text: l.quote(pos, constant.Text)}
	case want == bloqqi.Bool:
		return &st.Literal{Pos: pos, Text: text}
	case want != constant.Type:
		text += ".0"
	}
	if typed {
		return &st.Literal{Pos: pos, Text: primitives[want] + "#" + text}
	} else if digits, negative := strings.CutPrefix(text, "-"); negative {
		return &st.Unary{Pos: pos, Op: "-", X: &st.Literal{Pos: pos, Text: digits}}
	}
	return &st.Literal{Pos: pos, Text: text}
}

func (l *lowering) quote(pos diag.Pos, text string) string {
	if utf8.RuneCountInString(text) > maxString {
		l.Unsupportedf(pos, "a string of more than %d characters", maxString)
	}
	var quoted strings.Builder
	for _, r := range text {
		if r == '$' || r == '\'' {
			quoted.WriteString("$" + string(r))
		} else if r < ' ' {
			fmt.Fprintf(&quoted, "$%02X", r)
		} else {
			quoted.WriteRune(r)
		}
	}
	return "'" + quoted.String() + "'"
}

// zero is the value of what has been given none. For a struct it is a variable that nothing writes.
func (l *lowering) zero(f *face, pos diag.Pos, t *bloqqi.Type, typed bool) st.Expr {
	if t.Kind == bloqqi.Struct {
		return ident(pos, l.add(f, pos, "zero", st.Local, l.typeOf(t)).Name)
	}
	text := map[*bloqqi.Type]string{bloqqi.Int: "0", bloqqi.Real: "0.0", bloqqi.Bool: "false"}[t]
	return l.literal(pos, &bloqqi.Literal{Type: t, Text: text}, t, typed)
}

func ident(pos diag.Pos, name string) st.Expr { return &st.Ident{Pos: pos, Name: name} }

func member(of st.Expr, name string) st.Expr {
	return &st.Member{Pos: of.Position(), X: of, Name: name}
}

// fields follows a path into a variable of type t.
func (l *lowering) fields(of st.Expr, t *bloqqi.Type, path string) st.Expr {
	for _, field := range t.Fields(path) {
		of, t = member(of, l.face(t).names[field]), field.Type
	}
	return of
}

func assign(target, value st.Expr) st.Stmt {
	return &st.Assign{Pos: target.Position(), Target: target, Op: ":=", Value: value}
}
