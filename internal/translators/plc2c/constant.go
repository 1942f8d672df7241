package plc2c

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/value"
)

// maxLiteral is the longest string literal that C99 promises.
const maxLiteral = 4095

func (m *machine) Constant(v value.Value) *expr {
	e := &expr{t: v.Type, constant: &v}
	switch t := v.Type; {
	case t.Kind == value.Unknown || isCompound(t):
		m.needs(t)
		m.refuse("a constant of the type %s", t)
	case isPointer(t) && v.Bits != 0:
		m.refuse("a number that is used as an address")
	case isPointer(t):
		e.form = "NULL"
	case isString(t) && len(v.Text) > maxLiteral:
		var chars []string
		for _, b := range []byte(v.Text) {
			chars = append(chars, fmt.Sprintf(`'\%o'`, b))
		}
		e.form = fmt.Sprintf("plc_span((const char[]){%s}, %d)", strings.Join(chars, ", "), len(chars))
	case isString(t):
		e.form = "plc_literal(" + quote(v.Text) + ")"
	case t.Kind == value.Bool:
		e.form = strconv.FormatBool(v.Bool())
	case isReal(t):
		e.form = realLiteral(v.Real(), t.Width)
	case t.Kind == value.Enum && m.types.enumerator(v) != "":
		e.form = m.types.enumerator(v)
	case (t.Kind == value.Duration || t.Kind == value.TimeOfDay) && v.Bits != 0 && v.Int()%int64(time.Millisecond) == 0:
		e.form = fmt.Sprintf("plc_ms(%d)", v.Int()/int64(time.Millisecond))
	default:
		e.form = integerLiteral(v)
	}
	if e.form[0] == '-' {
		e.rank = unary
	}
	return e
}

func integerLiteral(v value.Value) string {
	c, n := carrierOf(v.Type), v.Int()
	digits := strconv.FormatUint(v.Bits, 10)
	if v.Type.Kind == value.Bits && v.Bits > 9 {
		digits = fmt.Sprintf("0x%X", v.Bits)
	}
	switch {
	case !c.Signed && v.Bits > math.MaxUint32:
		return "UINT64_C(" + digits + ")"
	case !c.Signed && c.Bits >= 32:
		return digits + "u"
	case !c.Signed:
		return digits
	case n == math.MinInt64:
		return "INT64_MIN"
	case n == math.MinInt32:
		return "INT32_MIN"
	case n < math.MinInt32:
		return fmt.Sprintf("-INT64_C(%d)", -n)
	case n > math.MaxInt32:
		return fmt.Sprintf("INT64_C(%d)", n)
	}
	return strconv.FormatInt(n, 10)
}

func realLiteral(x float64, width int) string {
	switch {
	case math.IsNaN(x):
		return "NAN"
	case math.IsInf(x, 1):
		return "INFINITY"
	case math.IsInf(x, -1):
		return "-INFINITY"
	}
	text := strconv.FormatFloat(x, 'g', -1, width)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	if width == 32 {
		text += "f"
	}
	return text
}

// quote writes a string literal in printable ASCII, with no trigraph.
func quote(text string) string {
	var b strings.Builder
	for i, c := range []byte(text) {
		switch {
		case c == '"' || c == '\\' || c == '?' && i > 0 && text[i-1] == '?':
			b.WriteString(`\` + string(c))
		case c < ' ' || c > '~':
			fmt.Fprintf(&b, `\%03o`, c)
		default:
			b.WriteByte(c)
		}
	}
	return `"` + b.String() + `"`
}
