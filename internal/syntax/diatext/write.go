package diatext

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
)

const indent = "  "

// Write spells a diagram type, but not its wiring.
func Write(t *bloqqi.Type) string {
	text := modifiers(t.Modifiers) + "diagramtype " + t.Name + signature(t)
	if len(t.Supers) > 0 {
		text += " extends " + strings.Join(each(t.Supers, textOf), ", ")
	}
	if t.Doc != "" {
		text = quote(t.Doc) + "\n" + text
	}
	return text + " " + body(t, "") + "\n"
}

func textOf(name bloqqi.Name) string { return name.Text }

func modifiers(words []bloqqi.Name) string {
	return strings.Join(append(each(words, textOf), ""), " ")
}

func typed(v *bloqqi.Var) string { return v.Name + ": " + v.TypeName.Text }

func signature(t *bloqqi.Type) string {
	list := func(role bloqqi.Role) string {
		return strings.Join(each(slices.DeleteFunc(slices.Clone(t.Vars), func(v *bloqqi.Var) bool { return v.Role != role }), typed), ", ")
	}
	switch ins, outs := list(bloqqi.In), list(bloqqi.Out); {
	case outs != "":
		return "(" + strings.TrimSpace(ins+" => "+outs) + ")"
	case ins != "":
		return "(" + ins + ")"
	}
	return ""
}

func body(t *bloqqi.Type, margin string) string {
	var text strings.Builder
	line := func(item string) { text.WriteString(margin + indent + item + ";\n") }
	for _, name := range t.Selected {
		line("feature " + name.Text)
	}
	for _, v := range t.Vars {
		if word := map[bloqqi.Role]string{bloqqi.Memory: "var ", bloqqi.Input: "input ", bloqqi.Output: "output "}[v.Role]; word != "" {
			line(word + typed(v))
		}
	}
	for _, b := range t.Blocks {
		line(block(b, margin+indent))
	}
	for _, f := range t.Flows {
		switch f.Kind {
		case bloqqi.Connect:
			line("connect(" + access(f.From) + ", " + access(f.To) + ")")
		case bloqqi.InterceptSource:
			line("intercept source " + access(f.At) + " with " + access(f.To) + ", " + access(f.From))
		default:
			line("intercept " + access(f.At) + " with " + access(f.To) + ", " + access(f.From))
		}
	}
	return "{\n" + text.String() + margin + "}"
}

func block(b *bloqqi.Block, margin string) string {
	text, inner := modifiers(b.Modifiers), b.Anonymous
	if b.Redeclares {
		text += "redeclare "
	}
	switch text += b.Name + ": "; {
	case inner == nil:
		text += b.TypeName.Text
	case inner.Refines:
		text += "super"
	case len(inner.Supers) > 0:
		text += inner.Supers[0].Text
	}
	if b.Arguments != nil {
		text += "[" + strings.Join(each(b.Arguments, access), ", ") + "]"
	}
	if inner != nil {
		text += strings.TrimSuffix(" "+signature(inner), " ") + " " + body(inner, margin)
	}
	return text
}

func access(a *bloqqi.Access) string {
	switch {
	case a.Declares != nil && a.Declares.Role == bloqqi.Out:
		return "=>" + typed(a.Declares)
	case a.Declares != nil:
		return typed(a.Declares)
	case a.Literal != nil && a.Literal.Type == bloqqi.String:
		return quote(a.Literal.Text)
	case a.Literal != nil:
		return a.Literal.Text
	case a.Qualifier.Text != "":
		return a.Qualifier.Text + "::" + strings.Join(a.Path, ".")
	}
	return strings.Join(a.Path, ".")
}

// quote uses a long string for a backslash, which has no escape.
func quote(text string) string {
	if strings.Contains(text, `\`) && !strings.Contains(text+`""`, `"""`) {
		return `"""` + text + `"""`
	}
	return `"` + strings.NewReplacer("\t", `\t`, "\n", `\n`, "\r", `\r`, `"`, `\"`).Replace(text) + `"`
}
