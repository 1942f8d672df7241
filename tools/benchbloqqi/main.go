// Benchbloqqi times the flattening of large Bloqqi programs; see docs/results.md.
//
//	benchbloqqi --plcert BIN [--runs N] [--keep DIR]
//
// It exits with 1 when a target is missed, and with 2 when it cannot measure.
package main

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/plcert/plcert/tools/internal/measure"
)

// The sizes in blocks, and how much more the large one may cost.
const (
	small     = 1_000
	large     = 10_000
	maxGrowth = 12
)

// A row is one shape translated to one format, at both sizes.
type row struct {
	shape
	to           string
	small, large measure.Series
}

func main() {
	measure.Init()
	plcert := flag.String("plcert", "", "the plcert binary")
	runs := flag.Int("runs", 5, "how many runs to take the best of")
	keep := flag.String("keep", "", "an existing folder in which to leave the inputs and outputs")
	flag.Parse()
	if *plcert == "" || *runs < 1 || flag.NArg() > 0 {
		fmt.Fprintln(os.Stderr, "usage: benchbloqqi --plcert BIN [--runs N] [--keep DIR]")
		os.Exit(2)
	}
	rows, err := bench(*plcert, *keep, *runs)
	if err != nil {
		fmt.Fprintln(os.Stderr, "benchbloqqi:", err)
		os.Exit(2)
	}
	fmt.Printf("| Program | To | %d blocks | %d blocks | Growth, at most %d× | Peak memory |\n|---|---|---|---|---|---|\n", small, large, maxGrowth)
	status := 0
	for _, r := range rows {
		growth, remark := measure.Ratio(r.large.CPU, r.small.CPU), ""
		if growth > maxGrowth {
			status, remark = 1, ", MISSED"
		}
		fmt.Printf("| %s | %s | %.3f s | %.3f s | %.1f×%s | %.0f MB |\n", r.name, r.to, r.small.CPU.Seconds(), r.large.CPU.Seconds(), growth, remark, measure.Megabytes(r.large.Memory))
	}
	os.Exit(status)
}

// bench goes round all rows several times, so that a slow spell of the machine hits them alike.
func bench(plcert, dir string, runs int) (rows []*row, err error) {
	if dir == "" {
		if dir, err = os.MkdirTemp("", "plcert-bench-"); err != nil {
			return nil, err
		}
		defer os.RemoveAll(dir)
	}
	for _, s := range shapes {
		rows = append(rows, &row{shape: s, to: "st"}, &row{shape: s, to: "fbd"})
	}
	for range runs {
		for _, r := range rows {
			r.small.Repeat(func() (measure.Cost, error) { return r.translate(plcert, dir, small) })
			r.large.Repeat(func() (measure.Cost, error) { return r.translate(plcert, dir, large) })
			if err := cmp.Or(r.small.Err, r.large.Err); err != nil {
				return nil, err
			}
		}
	}
	return rows, nil
}

// translate includes the check of the certificate, without which the command does not exit with 0.
func (r *row) translate(plcert, dir string, blocks int) (measure.Cost, error) {
	source := filepath.Join(dir, fmt.Sprintf("%s-%d.dia", r.name, blocks))
	if err := os.WriteFile(source, []byte(r.write(blocks)), 0o644); err != nil {
		return measure.Cost{}, err
	}
	o, err := measure.Run(time.Hour, plcert, "translate", source, "--to", r.to, "-o", source+"."+r.to)
	if err == nil && o.Status != 0 {
		err = fmt.Errorf("%s: exit status %d: %s", source, o.Status, o.Stdout+o.Stderr)
	}
	return o.Cost, err
}
