package plc2c

import (
	"strings"
	"unicode/utf8"

	"github.com/plcert/plcert/internal/algebra/value"
)

// maxPrinted is room for any number or time as text.
const maxPrinted = 64

// scratch is an array of char for one operation.
func (m *machine) scratch(bytes int) *expr {
	l := m.newLocal("buffer", value.BYTE)
	l.ctype, l.dimension = "char", bytes
	m.f.buffers = append(m.f.buffers, l)
	return l.leaf
}

// edit is a standard function on strings.
func (m *machine) edit(name string, t *value.Type, args []*expr) *expr {
	helper, operands := "plc_"+strings.ToLower(name), make([]*expr, len(args))
	for i, arg := range args {
		operands[i] = m.count(arg)
	}
	building := func(limit int, operands ...*expr) *expr {
		return m.call(t, helper, append([]*expr{m.scratch(max(1, limit*utf8.UTFMax)), m.integer(value.DINT, int64(limit))}, operands...)...)
	}
	switch name {
	case "cut":
		return m.call(t, "plc_left", args[0], m.integer(value.DINT, int64(t.Width)))
	case "CONCAT":
		result := args[0]
		for _, next := range args[1:] {
			result = building(t.Width, result, next)
		}
		return result
	case "INSERT", "REPLACE":
		return building(t.Width, operands...)
	case "DELETE":
		return building(m.types.roomIn(t), operands...)
	}
	return m.call(t, helper, operands...)
}

// toText is X_TO_STRING.
func (m *machine) toText(x *expr, from, to *value.Type) *expr {
	write := func(name string, args ...*expr) *expr {
		return m.call(to, "plc_write_"+name, append([]*expr{m.scratch(maxPrinted)}, args...)...)
	}
	word := func(text string) *expr { return m.Constant(value.Value{Type: to, Text: text}) }
	switch {
	case from.Kind == value.Bool:
		return m.either(x, word("TRUE"), word("FALSE"))
	case from.Kind == value.Duration && m.dialect == value.OpenPLC:
		return write("matiec_time", x)
	case from.Kind == value.Duration:
		return write("time", x, m.truth(from == value.LTIME))
	case isTime(from):
		return write(strings.ToLower(from.Name), x)
	case isReal(from) && m.dialect == value.Codesys:
		return write("shortest", m.number(value.LREAL, x), m.truth(from.Width == 32))
	case isReal(from):
		return write("real", m.number(value.LREAL, x))
	case from.Kind == value.Bits && m.dialect != value.Codesys:
		return write("hex", x)
	case carrierOf(from).Signed:
		return write("signed", x)
	}
	return write("unsigned", x)
}

// fromText is STRING_TO_X.
func (m *machine) fromText(x *expr, to *value.Type) *expr {
	// These read from a copy.
	read := func(t *value.Type, name string) *expr {
		room := m.types.roomIn(x.t) + 1
		return m.call(t, "plc_read_"+name, m.scratch(room), m.integer(value.DINT, int64(room)), x)
	}
	switch matiec := m.dialect == value.OpenPLC; {
	case to.Kind == value.Bool:
		return m.call(to, "plc_read_bool", x)
	case matiec && isReal(to):
		return m.number(to, read(value.LREAL, "matiec_real"))
	case matiec && isTime(to):
		return read(to, "matiec_time")
	case matiec:
		return m.number(to, m.call(value.LINT, "plc_read_matiec_integer", x))
	case isReal(to):
		return m.number(to, read(value.LREAL, "real"))
	case to.Kind == value.Duration:
		return m.timeOf(to, read(to, "time"))
	case isTime(to):
		return m.timeOf(to, read(to, strings.ToLower(to.Name)))
	}
	return m.number(to, m.call(value.LINT, "plc_read_integer", x))
}
