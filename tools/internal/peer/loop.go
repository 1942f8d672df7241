package peer

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/tools/internal/trace"
)

// A Side is the C through which a benchmark reaches one translation of a POU.
type Side struct {
	// Head declares it. Init starts it, and Scan runs it once and moves its clock on by plcert_cycle nanoseconds.
	Head, Init, Scan string
	Storage          func(*typed.Var) string
}

// Loop is a main that runs the scans of like, and prints the outputs for Decode. Then it runs them again for as many
// rounds as its argument says, and prints the processor's nanoseconds for a scan on standard error.
func (s Side) Loop(like *trace.Run) string {
	c := &strings.Builder{}
	fmt.Fprintf(c, "#include <stdlib.h>\n#include <time.h>\n#define plcert_cycle %dLL\n%s\n", like.Cycle.Nanoseconds(), s.Head)
	var fill, feed, show string
	for i, v := range like.Inputs {
		if _, given := like.Scans[0][v]; !given {
			continue
		}
		fmt.Fprintf(c, "static __typeof__(%s) plcert_input%d[%d];\nstatic const unsigned long long plcert_bits%[2]d[] = {", s.Storage(v), i, len(like.Scans))
		for _, scan := range like.Scans {
			fmt.Fprintf(c, "%#x, ", scan[v].Bits)
		}
		c.WriteString("};\n")
		fill += fmt.Sprintf("plcert_input%d[n] = plcert_in_%s(plcert_bits%[1]d[n]);\n", i, carriers[v.Type.Kind])
		feed += fmt.Sprintf("%s = plcert_input%d[n];\n", s.Storage(v), i)
	}
	for _, v := range like.Outputs {
		show += fmt.Sprintf("plcert_out_%s(%s);\n", carriers[v.Type.Kind], s.Storage(v))
	}
	// The pointer is volatile, so that the compiler cannot merge scans or drop what nothing prints.
	fmt.Fprintf(c, `static void plcert_scan(int n) {
%s%s
}
int main(int argc, char **argv) {
void (*volatile scan)(int) = plcert_scan;
long rounds = argc > 1 ? atol(argv[1]) : 1;
%s
for (int n = 0; n < %d; n++) {
%sscan(n);
printf("\n%s");
%sputs("");
}
clock_t start = clock();
for (long round = 0; round < rounds; round++) for (int n = 0; n < %[4]d; n++) scan(n);
fprintf(stderr, "%%g", (clock() - start) * 1e9 / CLOCKS_PER_SEC / rounds / %[4]d);
}
`, feed, s.Scan, s.Init, len(like.Scans), fill, rowMark, show)
	return c.String()
}

// BuildLoop compiles the ST with iec2c, and then with gcc and the flags to a program that is Side.Loop.
func (m *Matiec) BuildLoop(code string, like *trace.Run, binary string, flags ...string) error {
	return m.withC(code, func(dir string) error {
		h, err := harnessIn(dir, like)
		if err != nil {
			return err
		}
		side := Side{Head: h.head(), Init: h.init(), Storage: storage, Scan: strings.ToUpper(like.POU.Name) + `_body__(&instance);
for (__CURRENT_TIME.tv_nsec += plcert_cycle; __CURRENT_TIME.tv_nsec >= 1000000000; __CURRENT_TIME.tv_nsec -= 1000000000) __CURRENT_TIME.tv_sec++;`}
		return m.build(dir, side.Loop(like)+h.tail(), binary, flags...)
	})
}

func (m *Matiec) build(dir, text, binary string, flags ...string) error {
	if err := os.WriteFile(filepath.Join(dir, "plcert-harness.c"), []byte(text), 0o644); err != nil {
		return err
	}
	// Overflow must wrap, and no multiplication may fuse with an addition, or C has no one answer.
	_, err := execute("gcc", dir, matiecLimit, "gcc", append(flags, "-w", "-fwrapv", "-ffp-contract=off",
		"-I", filepath.Join(m.dir, "lib", "C"), "-o", binary, "plcert-harness.c", "-lm")...)
	return err
}
