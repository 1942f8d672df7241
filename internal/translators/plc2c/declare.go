package plc2c

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// definitions writes all types that were named, each after those that it contains.
func (ts *types) definitions() (texts []string) {
	defined := map[*shape]bool{}
	var define func(t *value.Type)
	define = func(t *value.Type) {
		if !isCompound(t) && !isString(t) || ts.spell(t) == "void" || defined[ts.shape(t)] {
			return
		}
		s := ts.shape(t)
		defined[s] = true
		if s.base != nil {
			define(s.base.t)
		}
		if t.Kind == value.Array {
			define(t.Elem)
		}
		for _, field := range t.Fields {
			define(field.Type)
		}
		texts = append(texts, ts.definition(s))
	}
	// A definition can name further types, behind pointers.
	for i := 0; i < len(ts.order); i++ {
		define(ts.order[i].t)
	}
	var enums []string
	for _, t := range ts.enumOrder {
		var lines []string
		for i, name := range ts.enumerators(t) {
			if name != "" {
				lines = append(lines, fmt.Sprintf("%s%s = %d", indentation, name, t.Names[i].Number))
			}
		}
		if len(lines) > 0 {
			enums = append(enums, ts.heading(t)+"enum {\n"+strings.Join(lines, ",\n")+"\n};\n")
		}
	}
	return append(enums, texts...)
}

func (ts *types) definition(s *shape) string {
	var lines []string
	switch {
	case isString(s.t):
		room := ts.roomIn(s.t)
		lines = []string{"uint32_t size; /* in bytes */", fmt.Sprintf("char text[%d]; /* up to %d characters in UTF-8, and a zero */", room*utf8.UTFMax+1, room)}
	case s.t.Kind == value.Array:
		lines = []string{fmt.Sprintf("%s[%d];", declarator(ts.spell(s.t.Elem), "at"), length(s.t))}
	case s.base != nil:
		lines = []string{"struct " + s.base.tag + " base;"}
	case s.kinded:
		lines = []string{"int32_t kind; /* says which function block this is */"}
	}
	for i, v := range ts.fieldsOf(s.t) {
		if s.members[i] != "" {
			lines = append(lines, ts.member(s.members[i], s.t.Fields[i].Type, v))
		}
	}
	if len(lines) == 0 {
		lines = []string{"char unused;"}
	}
	return ts.heading(s.t) + structure(s.tag, lines)
}

func structure(tag string, members []string) string {
	return "struct " + tag + " {\n" + indented(strings.Join(members, "\n")) + "\n};\n"
}

func indented(text string) string {
	return indentation + strings.ReplaceAll(text, "\n", "\n"+indentation)
}

// heading is the comment on the declaration of a type, if it has one.
func (ts *types) heading(t *value.Type) string {
	declared := ts.program.Project.Types
	if i := slices.IndexFunc(declared, func(decl *plc.TypeDecl) bool { return decl.Name == t.Name }); i >= 0 && strings.TrimSpace(declared[i].Comment) != "" {
		return comment(declared[i].Comment) + "\n"
	}
	return ""
}

var roles = map[st.Section]string{st.Input: "input", st.Output: "output", st.InOut: "in-out"}

// member declares a variable in a struct, with what C's type does not say of it.
func (ts *types) member(name string, t *value.Type, v *typed.Var) string {
	var facts []string
	if roles[v.Section] != "" {
		facts = append(facts, roles[v.Section])
	}
	if v.Address != "" {
		facts = append(facts, "at "+v.Address)
	}
	if isTime(t) || t.Kind == value.Array || t.Kind == value.Enum || t.Range != nil {
		facts = append(facts, t.String())
	}
	text := strings.Join(facts, ", ")
	if v.Decl != nil && strings.TrimSpace(v.Decl.Comment) != "" {
		text = strings.TrimPrefix(text+": "+v.Decl.Comment, ": ")
	}
	line := declarator(ts.spell(t), name) + ";"
	if text != "" {
		line += " " + comment(text)
	}
	return line
}
