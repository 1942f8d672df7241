package value

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// String returns v as a cell of a trace.
func (v Value) String() string {
	switch t := v.Type; {
	case t.Kind == Bool && v.Bool():
		return "TRUE"
	case t.Kind == Bool:
		return "FALSE"
	case t.IsInteger():
		return v.decimal()
	case t.isReal():
		return formatReal(v.Real(), t.Width)
	case t.Kind == Duration:
		sign, size := splitSign(v.Int())
		return durationPrefix(t) + sign + formatMilliseconds(size)
	case t.isTime():
		return formatMoment(t, v.Int())
	case t.isString():
		return v.Text
	case t.Kind == Enum:
		if name, ok := v.enumerator(); ok {
			return name
		}
		return v.decimal()
	case t.Kind == Array:
		return "[" + join(v.Elems, ", ", Value.String) + "]"
	case t.Kind == Struct || t.Kind == Instance:
		return v.formatFields()
	case t.Kind == Unknown:
		return "?"
	case v.Ref != nil:
		return "REF"
	}
	return v.decimal()
}

// Literal returns an ST literal with the type and value of v, if there is one.
func (v Value) Literal() (text string, ok bool) {
	switch t := v.Type.Base(); {
	case t.Kind == Bool || t.Kind == AnyInt:
		return v.String(), true
	case t.Kind == Bits:
		return fmt.Sprintf("%s#16#%X", t.Name, v.Bits), true
	case t.IsInteger():
		return t.Name + "#" + v.decimal(), true
	case t.isReal() && (math.IsNaN(v.Real()) || math.IsInf(v.Real(), 0)):
		return "", false
	case t.Kind == AnyReal:
		return withPoint(v.String()), true
	case t.Kind == Float:
		return t.Name + "#" + withPoint(v.String()), true
	case t.Kind == Duration:
		return formatDuration(t, v.Int()), true
	case t.Kind == Date && v.Int()%day != 0, t.Kind == TimeOfDay && v.Bits >= day:
		return "", false
	case t.isTime():
		return v.String(), true
	case t.Kind == String:
		return quote(v.Text, '\'', 2), true
	case t.Kind == WString:
		return quote(v.Text, '"', 4), true
	case t.Kind == Enum && t.Name != "":
		if name, ok := v.enumerator(); ok {
			return t.Name + "#" + name, true
		}
	}
	return "", false
}

func (v Value) decimal() string {
	if v.Type.IsSigned() {
		return strconv.FormatInt(v.Int(), 10)
	}
	return strconv.FormatUint(v.Bits, 10)
}

func (v Value) enumerator() (name string, ok bool) {
	for _, e := range v.Type.Names {
		if e.Number == v.Int() {
			return e.Name, true
		}
	}
	return "", false
}

func (v Value) formatFields() string {
	parts := make([]string, min(len(v.Elems), len(v.Type.Fields)))
	for i := range parts {
		parts[i] = v.Type.Fields[i].Name + " := " + v.Elems[i].String()
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

// formatReal returns the shortest decimal that reads back as x at this width.
func formatReal(x float64, width int) string {
	switch size := math.Abs(x); {
	case math.IsInf(x, 1):
		return "Inf"
	case size != 0 && (size < 1e-6 || size >= 1e15):
		return strconv.FormatFloat(x, 'e', -1, width)
	}
	return strconv.FormatFloat(x, 'f', -1, width)
}

// withPoint adds the decimal point that a real literal must have.
func withPoint(number string) string {
	mantissa, exponent, scaled := strings.Cut(number, "e")
	if !strings.Contains(mantissa, ".") {
		mantissa += ".0"
	}
	if scaled {
		return mantissa + "E" + exponent
	}
	return mantissa
}

// quote writes a string literal whose numeric escapes have this many digits.
func quote(text string, mark rune, digits int) string {
	var b strings.Builder
	b.WriteRune(mark)
	for _, r := range text {
		// matiec takes nothing but ASCII between single quotes, so escape all that can be.
		plain := unicode.IsPrint(r) && (r <= unicode.MaxASCII || mark == '"')
		switch {
		case r == mark || r == '$':
			b.WriteString("$" + string(r))
		case plain || r >= 1<<(4*digits):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, "$%0*X", digits, r)
		}
	}
	b.WriteRune(mark)
	return b.String()
}
