package plc2c

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

func isExternal(pou *typed.POU) bool { return slices.Contains(pou.Decl.Modifiers, plc.External) }

// callExternal calls a function that the user defines. It gets a string as characters that end in a zero.
func (m *machine) callExternal(pou *typed.POU, args []argument) *expr {
	f := m.externals[pou]
	if f == nil {
		f = &function{variant: variant{pou: pou}, name: m.ordinary.name(pou.Name + "_call"), effects: true}
		m.externals[pou] = f
	}
	var operands []*expr
	for _, v := range pou.Vars {
		operand := m.Default(v.Type)
		if i := slices.IndexFunc(args, func(arg argument) bool { return arg.Param == v }); i >= 0 {
			operand = args[i].Value
		}
		if isString(v.Type) {
			copied := m.declare(v.Name, v.Type, operand)
			operand = m.bind(&expr{t: pointerTo(value.BYTE), form: "#.text", args: copied.args})
		}
		operands = append(operands, operand)
	}
	return m.invoke(f, operands)
}

// externalPrototypes declares the functions that the user must define.
func (t *translation) externalPrototypes() (texts []string) {
	for _, pou := range t.program.POUs {
		if t.externals[pou] == nil {
			continue
		}
		names, result := newNamer(nil), "void"
		var params []string
		for _, v := range pou.Vars {
			ctype := "const char *"
			if !isString(v.Type) {
				ctype = t.types.spell(v.Type)
			}
			params = append(params, declarator(ctype, names.name(v.Name)))
		}
		if pou.Result != nil {
			result = t.types.spell(pou.Result.Type)
		}
		heading := comment(strings.TrimSpace("The external function " + pou.Name + ", which you define.\n" + pou.Decl.Comment))
		texts = append(texts, heading+"\n"+wrapped(signature(result, t.externals[pou].name, params)+";", "")+"\n")
	}
	return texts
}

func signature(result, name string, params []string) string {
	if len(params) == 0 {
		params = []string{"void"}
	}
	return declarator(result, name) + "(" + strings.Join(params, ", ") + ")"
}
