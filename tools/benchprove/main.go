// Benchprove times plcert prove and equiv; see docs/results.md.
//
//	benchprove --plcert BIN [--cadical BIN] [--beremiz DIR --data DIR] [--runs N]
//
// It exits with 1 when a target is missed, and with 2 when it cannot measure.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"time"

	"github.com/plcert/plcert/tools/internal/measure"
)

// limit is the time within which each answer is wanted.
const limit = 10 * time.Second

type bench struct {
	plcert, dir string
	runs        int
	missed      []string
}

func main() {
	measure.Init()
	b := &bench{}
	flag.StringVar(&b.plcert, "plcert", "", "the plcert binary")
	flag.IntVar(&b.runs, "runs", 3, "how many runs to take the best of")
	cadical := flag.String("cadical", "", "the cadical binary, to time beside our solver")
	beremiz := flag.String("beremiz", "", "a checkout of Beremiz, whose ST is compared with the diagrams")
	data := flag.String("data", "", "the folder of PLCopen exports, with PEERS.tsv")
	flag.Parse()
	if b.plcert == "" || b.runs < 1 || (*beremiz == "") != (*data == "") || flag.NArg() > 0 {
		fmt.Fprintln(os.Stderr, "usage: benchprove --plcert BIN [--cadical BIN] [--beremiz DIR --data DIR] [--runs N]")
		os.Exit(2)
	}
	if err := b.all(*cadical, *beremiz, *data); err != nil {
		fmt.Fprintln(os.Stderr, "benchprove:", err)
		os.Exit(2)
	}
	for _, miss := range b.missed {
		fmt.Println("MISSED:", miss)
	}
	if b.missed != nil {
		os.Exit(1)
	}
}

func (b *bench) all(cadical, beremiz, data string) (err error) {
	if b.dir, err = os.MkdirTemp("", "benchprove"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.dir)) }()
	if beremiz != "" {
		return b.exports(beremiz, data)
	}
	if err = b.questions(); err == nil && cadical != "" {
		err = b.solvers(cadical)
	}
	return err
}

func (b *bench) want(met bool, format string, args ...any) {
	if !met {
		b.missed = append(b.missed, fmt.Sprintf(format, args...))
	}
}
