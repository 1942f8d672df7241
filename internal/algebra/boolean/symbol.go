package boolean

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A symbol is a BOOL, a constant, an unknown value, the parts of an aggregate, or the address of a cell.
type symbol struct {
	isBool bool
	wire   circuit.Wire
	known  *value.Value
	// term is equal for two unknown values only if they are equal. text is how the user might write it.
	term  int
	text  string
	parts []symbol
	to    *cell
	// reading is set for a time that can be compared exactly.
	reading *reading
	// among is set for a number that follows from the states of jump graphs.
	among *cases
}

func logical(w circuit.Wire) symbol { return symbol{isBool: true, wire: w} }

func (s symbol) is(v value.Value) bool { return s.known != nil && s.known.Key() == v.Key() }

func (s symbol) same(t symbol) bool {
	return s.known != nil && t.is(*s.known) || s.term != 0 && s.term == t.term || s.to != nil && s.to == t.to
}

func (m *machine) unknown(text string) symbol {
	m.lastTerm++
	return symbol{term: m.lastTerm, text: text}
}

// derived is the unknown value that a function gives, which is the same for the same arguments.
func (m *machine) derived(function, text string, args ...symbol) symbol {
	key := function
	for _, arg := range args {
		switch {
		case arg.isBool:
			key += fmt.Sprint(" w", arg.wire)
		case arg.known != nil:
			key += fmt.Sprintf(" %q", arg.known.Key())
		case arg.term != 0:
			key += fmt.Sprint(" t", arg.term)
		default:
			return m.unknown(text)
		}
	}
	if m.terms[key] == 0 {
		m.terms[key] = m.unknown("").term
	}
	return symbol{term: m.terms[key], text: text}
}

// truth reads a symbol as a BOOL. An unknown one is a free condition.
func (m *machine) truth(s symbol) circuit.Wire {
	switch {
	case s.isBool:
		return s.wire
	case s.known != nil:
		return circuit.Constant(s.known.Bits != 0)
	case s.term == 0:
		m.cannot("a condition that is no BOOL")
	case m.frees[s.term] == circuit.False:
		m.frees[s.term] = m.Now(m.addBit(circuit.Bit{Pos: m.at, Name: cmp.Or(s.text, "a condition"), Role: circuit.Free}))
	}
	return m.frees[s.term]
}

// addBit adds a bit, under a name that no other has.
func (m *machine) addBit(bit circuit.Bit) int {
	for name := bit.Name; m.names[strings.ToUpper(bit.Name)] > 0; {
		m.names[strings.ToUpper(name)]++
		bit.Name = fmt.Sprintf("%s (%d)", name, m.names[strings.ToUpper(name)])
	}
	m.names[strings.ToUpper(bit.Name)], m.Bits = 1, append(m.Bits, bit)
	return len(m.Bits) - 1
}

func (m *machine) Constant(v value.Value) symbol {
	if v.Type.Kind == value.Bool {
		return logical(circuit.Constant(v.Bool()))
	}
	if !m.isAggregate(v.Type) {
		return symbol{known: &v}
	}
	parts := make([]symbol, len(v.Elems))
	for i, elem := range v.Elems {
		parts[i] = m.Constant(elem)
	}
	return symbol{parts: parts}
}

func (m *machine) Default(t *value.Type) symbol { return m.Constant(value.Zero(t)) }

// Now belongs to scan.Machine, and hides the method of the model.
func (c clock) Now() symbol { return c.derived("now", "the time") }

// A clock is the machine as package scan sees it.
type clock struct{ *machine }

func (m *machine) Apply(op *value.Op, args ...symbol) symbol {
	if op.Result.Kind == value.Bool && !op.MayFault && len(args) <= maxTable && !slices.ContainsFunc(op.Params, isNotBool) {
		return logical(m.table(args, func(row []value.Value) bool {
			result, _ := op.Eval(row)
			return result.Bool()
		}))
	}
	if result, exact := m.compareTimes(op, args); exact {
		return logical(result)
	}
	if result, exact := m.byCases(op, args); exact {
		return result
	}
	values := make([]value.Value, 0, len(args))
	for _, arg := range args {
		if arg.known != nil {
			values, m.compared[arg.text] = append(values, *arg.known), m.compared[arg.text] || op.Result.Kind == value.Bool
		} else if arg.isBool && arg.wire <= circuit.True {
			values = append(values, value.BoolOf(arg.wire == circuit.True))
		}
	}
	if len(values) == len(args) && !slices.ContainsFunc(values, func(v value.Value) bool { return v.Type.Kind == value.Unknown }) {
		if result, err := op.Eval(values); err == nil {
			return m.Constant(result)
		}
	}
	m.MayFault = m.MayFault || op.MayFault
	result := m.derived(op.Key, m.spell(op, args), args...)
	if op.Result.Kind != value.Bool {
		return result
	}
	m.Constants = append(m.Constants, values...)
	return logical(m.truth(result))
}

func isNotBool(t *value.Type) bool { return t.Kind != value.Bool }

// maxTable is the most arguments of a function that is tabulated.
const maxTable = 8

// table is the wire for a function of some BOOLs, by expansion on each in turn.
func (m *machine) table(args []symbol, function func([]value.Value) bool) circuit.Wire {
	row := make([]value.Value, len(args))
	var expand func(i int) circuit.Wire
	expand = func(i int) circuit.Wire {
		if i == len(args) {
			return circuit.Constant(function(row))
		}
		cond := m.truth(args[i])
		if row[i] = value.BoolOf(cond != circuit.False); cond <= circuit.True {
			return expand(i + 1)
		}
		then := expand(i + 1)
		row[i] = value.BoolOf(false)
		switch otherwise := expand(i + 1); {
		case then == circuit.True: // so that operands stay in the order written
			return m.Or(cond, otherwise)
		case then == circuit.False:
			return m.And(cond.Not(), otherwise)
		default:
			return m.If(cond, then, otherwise)
		}
	}
	return expand(0)
}

var infix = map[string]string{"EQ": "=", "NE": "<>", "LT": "<", "GT": ">", "LE": "<=", "GE": ">=", "ADD": "+", "SUB": "-", "MUL": "*", "DIV": "/"}

// spell names the result of an operation for people.
func (m *machine) spell(op *value.Op, args []symbol) string {
	const longest = 60
	texts := make([]string, len(args))
	for i, arg := range args {
		switch texts[i] = arg.text; {
		case arg.text != "" && len(arg.text) <= longest:
		case arg.known != nil:
			texts[i] = arg.known.String()
		case arg.isBool && !arg.wire.Negated() && m.Circuit.Name(arg.wire) != "":
			texts[i] = m.Circuit.Name(arg.wire)
		default:
			texts[i] = "..."
		}
	}
	switch sign := infix[op.Name]; {
	case sign != "" && op.Result.Kind == value.Bool:
		return strings.Join(texts, " "+sign+" ")
	case sign != "":
		return "(" + strings.Join(texts, " "+sign+" ") + ")"
	case len(args) == 1 && op.Result.Kind != value.Bool && (op.Name == "" || strings.Contains(op.Name, "_TO_")):
		return texts[0]
	}
	return op.Name + "(" + strings.Join(texts, ", ") + ")"
}
