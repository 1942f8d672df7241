// Benchc compares the time of a scan in plcert's C and in matiec's, for the same ST and the same compiler.
//
//	benchc --matiec DIR [--data DIR] [--runs N] [--optimise -O2]
//
// Both must first give the outputs of run. It exits with 1 when plcert's is slower, and with 2 when it cannot measure.
package main

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/corpus/compiled"
	"github.com/plcert/plcert/internal/translators/plc2c"
	"github.com/plcert/plcert/tools/internal/measure"
	"github.com/plcert/plcert/tools/internal/peer"
)

const (
	// span is about how long each measurement runs.
	span = 200 * time.Millisecond
	// digits is how closely reals must agree: matiec computes parts of a REAL expression as LREAL.
	digits = 4
)

func main() {
	measure.Init()
	matiec := flag.String("matiec", "", "a built checkout of matiec")
	data := flag.String("data", "", "the folder that holds plcopen/ and traces/, whose POUs are then timed too")
	runs := flag.Int("runs", 5, "how many runs to take the best of")
	optimise := flag.String("optimise", "-O2", "the compiler's flag, for both")
	flag.Parse()
	if *matiec == "" || *runs < 1 || flag.NArg() > 0 {
		fmt.Fprintln(os.Stderr, "usage: benchc --matiec DIR [--data DIR] [--runs N] [--optimise FLAG]")
		os.Exit(2)
	}
	met, err := bench(*matiec, *data, *runs, *optimise)
	if err != nil {
		fmt.Fprintln(os.Stderr, "benchc:", err)
		os.Exit(2)
	}
	if !met {
		fmt.Println("MISSED: plcert's C may be no slower than matiec's")
		os.Exit(1)
	}
}

func bench(checkout, data string, runs int, optimise string) (met bool, err error) {
	matiec, openErr := peer.OpenMatiec(checkout)
	loads, loadErr := workloads(data)
	dir, dirErr := os.MkdirTemp("", "benchc")
	defer os.RemoveAll(dir)
	if err := errors.Join(openErr, loadErr, dirErr); err != nil {
		return false, err
	}
	fmt.Println("| Program | plcert, ns a scan | matiec | Ratio |\n|---|---:|---:|---:|")
	met = true
	for _, w := range loads {
		binaries := []string{filepath.Join(dir, "ours"), filepath.Join(dir, "theirs")}
		if err := errors.Join(w.build(dir, binaries[0], optimise), matiec.BuildLoop(w.text, w.run, binaries[1], optimise)); err != nil {
			return false, fmt.Errorf("%s: %w", w.name, err)
		}
		best := []float64{math.Inf(1), math.Inf(1)}
		for n := range 2 * (runs + 1) {
			// The first run of each only finds how many rounds fill the span.
			rounds := max(100, int(float64(span)/best[n%2])/len(w.run.Scans))
			ns, err := w.time(binaries[n%2], rounds)
			if err != nil {
				return false, fmt.Errorf("%s, %s: %w", w.name, filepath.Base(binaries[n%2]), err)
			}
			if best[n%2] = min(best[n%2], max(ns, 1)); n/2 == 1 {
				best[n%2] = ns
			}
		}
		fmt.Printf("| %s | %.1f | %.1f | %.2f |\n", w.name, best[0], best[1], best[0]/best[1])
		met = met && best[0] <= best[1]
	}
	return met, nil
}

func (w workload) build(dir, binary, optimise string) error {
	unit, err := plc2c.Translate(w.program, w.run.POU)
	if err != nil {
		return err
	}
	entry := unit.Entries[0]
	side := peer.Side{
		Head: unit.Text + peer.Cells + "#define plcert_in_time plcert_in_integer\n#define plcert_out_time plcert_out_integer\n" +
			"static struct " + unit.State + " state;\nstatic int64_t plcert_now;\n",
		Init:    unit.Init + "(&state);",
		Scan:    "if (!" + entry.Step + "(&state, plcert_now)) abort();\nplcert_now += plcert_cycle;",
		Storage: func(v *typed.Var) string { return "state." + unit.Members(entry, v)[0] },
	}
	if err := os.WriteFile(filepath.Join(dir, "ours.c"), []byte(side.Loop(w.run)), 0o644); err != nil {
		return err
	}
	_, err = compiled.Compiler(dir, optimise, "-o", binary, "ours.c", "-lm")
	return err
}

// time gives the nanoseconds of a scan, if the outputs are right.
func (w workload) time(binary string, rounds int) (float64, error) {
	o, err := measure.Run(time.Minute, binary, strconv.Itoa(rounds))
	if err != nil || o.Status != 0 {
		return 0, errors.Join(err, fmt.Errorf("status %d", o.Status))
	}
	table, err := peer.Decode(o.Stdout, w.run)
	if err == nil {
		err = w.run.Compare(table, digits)
	}
	if err != nil {
		return 0, err
	}
	return strconv.ParseFloat(o.Stderr, 64)
}
