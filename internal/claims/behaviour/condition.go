package behaviour

import (
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// ParseCondition reads an expression of ST in which a -> b may stand for "if a then b". That binds last, and to the right.
func ParseCondition(source, text string) (st.Expr, error) {
	at := diag.Pos{File: source, Line: 1, Col: 1}
	if !strings.Contains(text, "->") {
		return sttext.ParseExpr(at, text)
	}
	// Read with another operator in its place first, so that a fault is reported at its own column.
	if _, err := sttext.ParseExpr(at, strings.ReplaceAll(text, "->", "& ")); err != nil {
		return nil, err
	} else if strings.Contains(text, "(*") || strings.Contains(text, "//") || strings.Contains(text, "/*") {
		return nil, &diag.Diagnostic{Pos: at, Message: "a condition with -> cannot have comments"}
	}
	spelt, _ := withoutArrows(text)
	return sttext.ParseExpr(at, spelt)
}

// withoutArrows spells out the text up to the comma or the closing bracket that ends it, and returns the rest.
func withoutArrows(text string) (spelt, rest string) {
	for text != "" && !strings.Contains(",)]", text[:1]) {
		switch first := text[:1]; {
		case strings.HasPrefix(text, "->"):
			then, rest := withoutArrows(text[2:])
			return "NOT (" + spelt + ") OR_ELSE (" + then + ")", rest
		case first == "(" || first == "[":
			for separator := first; separator != ")" && separator != "]" && text != ""; separator = text[:min(1, len(text))] {
				var inner string
				inner, text = withoutArrows(text[1:])
				spelt += separator + inner
			}
		case first == "'" || first == `"`:
			end := 1
			for ; end < len(text)-1 && text[end] != first[0]; end++ {
				if text[end] == '$' {
					end++
				}
			}
			end = min(end, len(text)-1)
			spelt, text = spelt+text[:end], text[end:]
		}
		if text != "" {
			spelt, text = spelt+text[:1], text[1:]
		}
	}
	return spelt, text
}
