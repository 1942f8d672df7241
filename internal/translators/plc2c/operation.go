package plc2c

import (
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/value"
)

var (
	relations      = map[string]string{"EQ": "==", "NE": "!=", "LT": "<", "LE": "<=", "GT": ">", "GE": ">="}
	operators      = map[string]string{"ADD": "+", "SUB": "-", "MUL": "*", "AND": "&", "OR": "|", "XOR": "^"}
	realFunctions  = map[string]string{"SQRT": "sqrt", "LN": "log", "LOG": "log10", "EXP": "exp", "EXPT": "pow", "SIN": "sin", "COS": "cos", "TAN": "tan", "ASIN": "asin", "ACOS": "acos", "ATAN": "atan"}
	textOperations = []string{"LEN", "FIND", "LEFT", "RIGHT", "MID", "DELETE", "CONCAT", "INSERT", "REPLACE", "cut"}
)

func (m *machine) Apply(op *value.Op, args ...*expr) *expr {
	for _, t := range append([]*value.Type{op.Result}, op.Params...) {
		m.needs(t)
	}
	if folded, ok := fold(op, args); ok {
		return m.Constant(folded)
	}
	// The key of an Op starts with its name, or with a label if it has none.
	name, _, _ := strings.Cut(op.Key, "(")
	t := op.Result
	switch {
	case strings.HasPrefix(name, "succeeds "):
		return m.succeeds(strings.TrimPrefix(name, "succeeds "), args)
	case strings.HasPrefix(name, "bit "):
		n, _ := strconv.Atoi(strings.TrimPrefix(name, "bit "))
		return m.call(t, "plc_bit_"+carrierOf(op.Params[0]).Suffix, args[0], m.integer(value.INT, int64(n)))
	case strings.HasPrefix(name, "set bit "):
		n, _ := strconv.Atoi(strings.TrimPrefix(name, "set bit "))
		return m.typedCall(t, "with_bit", args[0], m.integer(value.INT, int64(n)), args[1])
	case relations[name] != "":
		holds := m.truth(true)
		for i := range len(args) - 1 {
			holds = m.and(holds, m.compare(args[i], relations[name], args[i+1]))
		}
		return holds
	case realFunctions[name] != "":
		var operands []*expr
		for _, arg := range args {
			operands = append(operands, m.number(value.LREAL, arg))
		}
		return m.number(t, m.call(value.LREAL, realFunctions[name], operands...))
	case slices.Contains(textOperations, name):
		return m.edit(name, t, args)
	}
	if e := m.library(name, t, args); e != nil {
		return e
	}
	return m.conversion(name, op, args[0])
}

func fold(op *value.Op, args []*expr) (value.Value, bool) {
	values := make([]value.Value, len(args))
	for i, arg := range args {
		if arg.constant == nil {
			return value.Value{}, false
		}
		values[i] = *arg.constant
	}
	result, err := op.Eval(values)
	return result, err == nil
}

// library is a standard function on numbers, bits or times, or a selection. It is nil for any other name.
func (m *machine) library(name string, t *value.Type, args []*expr) *expr {
	if slices.ContainsFunc(args, func(e *expr) bool { return isPointer(e.t) }) && !slices.Contains([]string{"MOVE", "SEL", "MUX", "cast"}, name) {
		m.refuse("arithmetic on a pointer")
	}
	switch name {
	case "CONCAT_DATE_TOD":
		return m.arithmetic("ADD", t, args[0], args[1])
	case "ADD", "SUB", "MUL", "DIV", "MOD", "AND", "OR", "XOR", "MAX", "MIN":
		result := args[0]
		for _, next := range args[1:] {
			result = m.arithmetic(name, t, result, next)
		}
		return result
	case "NEG":
		if isReal(t) {
			return m.bind(&expr{t: t, form: "-#", args: args, rank: unary})
		}
		return m.timeOf(t, m.typedCall(t, "neg", args...))
	case "ABS":
		if !carrierOf(t).Signed && !isReal(t) {
			return args[0]
		}
		return m.typedCall(t, "abs", args...)
	case "NOT":
		if t.Kind == value.Bool {
			return m.not(args[0])
		}
		return m.typedCall(t, "not", args...)
	case "SHL", "SHR", "ROL", "ROR":
		return m.typedCall(t, strings.ToLower(name), args[0], m.number(value.ULINT, args[1]))
	case "LIMIT":
		return m.typedCall(t, "limit", args...)
	case "MOVE":
		return args[0]
	case "SEL":
		return m.either(args[0], args[2], args[1])
	case "MUX":
		return m.multiplex(t, args[0], args[1:])
	}
	return nil
}

func (m *machine) arithmetic(name string, t *value.Type, a, b *expr) *expr {
	if name == "DIV" && (!isReal(t) || m.dialect == value.Codesys) {
		m.faultIf(m.isZero(b), "division by zero")
	}
	switch {
	case name == "AND" && t.Kind == value.Bool:
		return m.and(a, b)
	case name == "OR" && t.Kind == value.Bool:
		return m.or(a, b)
	case name == "XOR" && t.Kind == value.Bool:
		return m.compare(a, "!=", b)
	case name == "AND" || name == "OR" || name == "XOR", isReal(t) && operators[name] != "":
		return m.operate(t, a, operators[name], b)
	case name == "DIV" && isReal(t) && m.isZero(b).is(false):
		return m.operate(t, a, "/", b)
	case name == "MAX" || name == "MIN":
		return m.typedCall(t, strings.ToLower(name), a, b)
	case isTime(t) && (isReal(a.t) || isReal(b.t)):
		scaled := m.operate(value.LREAL, m.number(value.LREAL, a), map[string]string{"MUL": "*", "DIV": "/"}[name], m.number(value.LREAL, b))
		return m.timeOf(t, m.call(t, "plc_truncate", scaled))
	case isTime(t) && name == "DIV":
		return m.timeOf(t, m.typedCall(t, "div", a, m.count(b)))
	case isTime(t):
		a, b = m.number(value.LINT, a), m.number(value.LINT, b)
	}
	return m.timeOf(t, m.typedCall(t, strings.ToLower(name), a, b))
}

func (m *machine) isZero(x *expr) *expr {
	if x.constant != nil {
		return m.truth(x.constant.Real() == 0)
	}
	return m.compare(x, "==", m.integer(x.t, 0))
}

func (m *machine) multiplex(t *value.Type, k *expr, inputs []*expr) *expr {
	last := len(inputs) - 1
	result := inputs[last]
	switch m.dialect {
	case value.IEC:
		m.faultIf(m.outside(k, 0, int64(last)), "MUX has no input for its K")
	case value.OpenPLC:
		result, last = m.Default(t), last+1
	}
	for i := last - 1; i >= 0; i-- {
		if _, most := limits(k.t); uint64(i) <= most {
			result = m.either(m.compare(k, "==", m.integer(k.t, int64(i))), inputs[i], result)
		}
	}
	return result
}

// succeeds is the ENO of a standard function.
func (m *machine) succeeds(name string, args []*expr) *expr {
	switch {
	case name == "MUX":
		return m.not(m.outside(args[0], 0, int64(len(args)-2)))
	case strings.Contains(name, "_BCD_TO_"):
		return m.call(value.BOOL, "plc_is_bcd", m.number(value.ULINT, args[0]))
	case !slices.Contains(textOperations, name):
		m.refuse("the ENO of %s", name)
	}
	valid := m.truth(true)
	for _, arg := range args {
		if carrierOf(arg.t).Signed {
			valid = m.and(valid, m.compare(arg, ">=", m.integer(arg.t, 0)))
		}
	}
	return valid
}
