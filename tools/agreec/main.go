// Agreec translates every POU of some real projects to C, compiles it with sanitizers, and compares it with run.
//
//	agreec --data DIR [--scans N] [--cflags FLAGS] [--keep DIR]
//
// It exits with 1 if any differs, and with 2 when it cannot measure.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/corpus/compiled"
)

func main() {
	data := flag.String("data", "", "the folder that holds bloqqi/, plcopen/, st/ and traces/")
	scans := flag.Int("scans", 100, "how many scans of random inputs each POU gets")
	cflags := flag.String("cflags", "", "more flags for the compiler")
	keep := flag.String("keep", "", "a folder that keeps the C")
	flag.Parse()
	if *data == "" || flag.NArg() > 0 {
		fmt.Fprintln(os.Stderr, "usage: agreec --data DIR [--scans N] [--cflags FLAGS] [--keep DIR]")
		os.Exit(2)
	}
	s, err := surveyed(os.DirFS(*data), *scans, "plcopen/*.xml", "st/*.st", "bloqqi/*/*.dia")
	if err = errors.Join(err, s.traces(os.DirFS(*data))); err != nil {
		fmt.Fprintln(os.Stderr, "agreec:", err)
		os.Exit(2)
	}
	if err := s.compare(os.Stdout, *keep, strings.Fields(*cflags)); err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
}

func (s *survey) compare(out io.Writer, dir string, flags []string) (err error) {
	if dir == "" {
		if dir, err = os.MkdirTemp("", "agreec"); err != nil {
			return err
		}
		defer os.RemoveAll(dir)
	}
	scans, faults := 0, 0
	for _, j := range s.jobs {
		scans, faults = scans+j.Scans, faults+j.Faults
	}
	fmt.Fprintf(out, "%d POUs that resolve: %d have C, %d have none and cannot be run either, and %d have none though run got through its inputs\n",
		s.pous, s.pous-s.unrunnable-len(s.refused), s.unrunnable, len(s.refused))
	for _, line := range s.refused {
		fmt.Fprintln(out, " ", line)
	}
	fmt.Fprintf(out, "%d runs, %d of them recorded traces, with %d scans and %d faults\n", len(s.jobs), s.recorded, scans, faults)
	if err := compiled.Compare(dir, s.jobs, slices.Concat(compiled.Sanitizers, flags)...); err != nil {
		return err
	}
	_, err = fmt.Fprintln(out, "All agree with run.")
	return err
}

func matching(data fs.FS, pattern string) ([]string, error) {
	names, err := fs.Glob(data, pattern)
	if err != nil || len(names) == 0 {
		return nil, fmt.Errorf("the data folder has no %s", pattern)
	}
	return names, nil
}
