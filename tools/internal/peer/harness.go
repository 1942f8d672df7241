package peer

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/tools/internal/trace"
)

const rowMark = "plcert-row"

// Cells lets values cross to and from C as the Bits of a value.Value, so nothing is lost to rounding.
// Each side adds plcert_in_time and plcert_out_time.
const Cells = `#include <stdio.h>
typedef union { long long bits; double real; } plcert_cell;
static long long plcert_in_integer(long long bits) { return bits; }
static double plcert_in_real(long long bits) { return (plcert_cell){.bits = bits}.real; }
static void plcert_out_integer(long long n) { printf(" %llx", n); }
static void plcert_out_real(double x) { plcert_out_integer((plcert_cell){.real = x}.bits); }
`

const prelude = Cells + `#include "iec_std_lib.h"
#include "accessor.h"
#include "POUS.h"
TIME __CURRENT_TIME;
BOOL __DEBUG;
void config_init__(void);
static TIME plcert_in_time(long long bits) { return (TIME){bits / 1000000000, bits % 1000000000}; }
static void plcert_out_time(TIME t) { plcert_out_integer(t.tv_sec * 1000000000LL + t.tv_nsec); }
`

var carriers = map[value.Kind]string{
	value.Bool: "integer", value.Signed: "integer", value.Unsigned: "integer", value.Bits: "integer",
	value.Float: "real", value.Duration: "time",
}

// A harness is the C that runs one instance of a POU, scan by scan.
type harness struct {
	run *trace.Run
	// located maps the C name of each address to its type.
	located map[string]string
	// configuration lists the C files of the configuration and its resources, which hold the globals.
	configuration []string
}

// passable refuses a POU whose inputs and outputs cannot cross.
func passable(run *trace.Run) error {
	for _, v := range slices.Concat(run.Inputs, run.Outputs) {
		if carriers[v.Type.Kind] == "" {
			return fmt.Errorf("the harness cannot pass %s, of type %s", v.Name, v.Type)
		}
	}
	return nil
}

func (h harness) head() string {
	text := prelude
	for _, name := range slices.Sorted(maps.Keys(h.located)) {
		text += fmt.Sprintf("%[1]s plcert%[2]s, *%[2]s = &plcert%[2]s;\n", h.located[name], name)
	}
	return text + "static " + strings.ToUpper(h.run.POU.Name) + " instance;\n"
}

func (h harness) init() string {
	text := strings.ToUpper(h.run.POU.Name) + "_init__(&instance, 0);\n"
	if len(h.configuration) > 0 {
		return "config_init__();\n" + text
	}
	return text
}

// tail includes matiec's files, since one unit compiles faster than several. They come last since they define macros,
// and a resource includes POUS.c.
func (h harness) tail() (text string) {
	for _, name := range h.configuration {
		text += fmt.Sprintf("#include %q\n", name)
	}
	return cmp.Or(text, "#include \"POUS.c\"\n")
}

func (h harness) text() string {
	c, pou := &strings.Builder{}, strings.ToUpper(h.run.POU.Name)
	c.WriteString(h.head() + "int main(void) {\n" + h.init())
	for n, scan := range h.run.Scans {
		fmt.Fprintf(c, "__CURRENT_TIME = plcert_in_time(%d);\n", int64(n)*h.run.Cycle.Nanoseconds())
		for _, v := range h.run.Inputs {
			if given, ok := scan[v]; ok {
				fmt.Fprintf(c, "%s = plcert_in_%s(%#xULL);\n", storage(v), carriers[v.Type.Kind], given.Bits)
			}
		}
		fmt.Fprintf(c, "%s_body__(&instance);\nprintf(\"\\n%s\");\n", pou, rowMark)
		for _, v := range h.run.Outputs {
			fmt.Fprintf(c, "plcert_out_%s(%s);\n", carriers[v.Type.Kind], storage(v))
		}
		c.WriteString("puts(\"\");\nfflush(stdout);\n")
	}
	return c.String() + "}\n" + h.tail()
}

// storage is the C for a variable of the instance, which holds located and external ones by pointer.
func storage(v *typed.Var) string {
	field := "instance." + strings.ToUpper(v.Name) + ".value"
	if v.Address != "" || v.Owner == nil {
		return "*" + field
	}
	return field
}
