package lint

import (
	"cmp"
	"strings"

	"github.com/plcert/plcert/internal/algebra/typed"
)

var signs = map[string]string{
	"ADD": "+", "SUB": "-", "MUL": "*", "DIV": "/", "MOD": "MOD", "AND": "AND", "OR": "OR", "XOR": "XOR",
	"EQ": "=", "NE": "<>", "LT": "<", "GT": ">", "LE": "<=", "GE": ">=",
}

// spelled is an expression in enough of ST to find it by.
func spelled(e typed.Expr) string {
	const longest = 60
	if text := []rune(spelling(e, false)); len(text) > longest {
		return string(text[:longest-1]) + "…"
	}
	return spelling(e, false)
}

func spelling(e typed.Expr, isOperand bool) string {
	switch e := e.(type) {
	case *typed.Const:
		return e.Value.String()
	case *typed.Index:
		if outer := spelling(e.X, true); e.Joined {
			return strings.TrimSuffix(outer, "]") + ", " + spelling(e.At, false) + "]"
		} else {
			return outer + "[" + spelling(e.At, false) + "]"
		}
	case *typed.Field:
		return spelling(e.X, true) + "." + e.Name
	case *typed.Deref:
		return spelling(e.X, true) + map[bool]string{false: "^"}[e.Implied]
	case *typed.Pin:
		return spelling(e.Sources[0], isOperand)
	case *typed.Tap:
		if e.From.Place != nil {
			return spelling(e.From.Place, isOperand)
		}
		return "from " + cmp.Or(e.From.Node.Element.Name, "a wire")
	case *typed.Call:
		return e.Name + "(…)"
	case *typed.Apply:
		return application(e, isOperand)
	}
	return cmp.Or(placeName(e), "…")
}

func application(e *typed.Apply, isOperand bool) string {
	if e.Implicit || e.Op.Name == "" {
		return spelling(e.Args[0], isOperand)
	}
	sign := signs[e.Op.Name]
	var args []string
	for i, arg := range e.Args {
		inner, chained := arg.(*typed.Apply)
		args = append(args, spelling(arg, sign != "" && !(i == 0 && chained && inner.Op.Name == e.Op.Name)))
	}
	switch {
	case sign == "":
		return e.Op.Name + "(" + strings.Join(args, ", ") + ")"
	case isOperand:
		return "(" + strings.Join(args, " "+sign+" ") + ")"
	}
	return strings.Join(args, " "+sign+" ")
}
