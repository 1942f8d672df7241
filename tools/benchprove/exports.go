package main

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/peer"
)

// A tally counts verdicts.
type tally struct {
	all, equal, different int
	slowest               time.Duration
}

// exports compares each POU of the files that Beremiz and matiec handle with the ST that Beremiz makes of it.
func (b *bench) exports(checkout, data string) error {
	beremiz, err := peer.OpenBeremiz(checkout)
	if err != nil {
		return err
	}
	names, err := handled(filepath.Join(data, "PEERS.tsv"))
	if err != nil {
		return err
	}
	var all, drawn tally
	for _, name := range names {
		source, text := filepath.Join(data, name), filepath.Join(b.dir, "beremiz.st")
		generated, err := beremiz.Generate(source, peer.Extended)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		} else if err := os.WriteFile(text, []byte(generated.Code), 0o644); err != nil {
			return err
		}
		files, err := disk.Read(source)
		if err != nil {
			return err
		}
		project, err := syntax.Read(files, "")
		if err != nil {
			return err
		}
		for _, pou := range project.POUs {
			a, cost, err := b.ask("equiv", source, text, "--pou", pou.Name, "--timeout", limit.String())
			if err != nil {
				return fmt.Errorf("%s: %s: %w", name, pou.Name, err)
			}
			if all.add(a, cost.Wall); !slices.Contains([]plc.Language{plc.ST, plc.IL}, pou.Body.Language) {
				drawn.add(a, cost.Wall)
			}
			if a.Verdict != "equivalent" {
				fmt.Printf("%s: %s: %s: %s\n", name, pou.Name, a.Verdict, a.why())
			}
		}
	}
	fmt.Printf("\n| Of %d files | POUs | Proved equal | Different | Undecided | Slowest verdict |\n|---|---|---|---|---|---|\n", len(names))
	for i, t := range []tally{all, drawn} {
		fmt.Printf("| %s | %d | %d | %d | %d | %.2f s |\n", []string{"All", "FBD, LD and SFC"}[i], t.all, t.equal, t.different, t.all-t.equal-t.different, t.slowest.Seconds())
		b.want(10*(t.equal+t.different) >= 9*t.all, "under 90%% of %d POUs are decided within %s", t.all, limit)
	}
	return nil
}

func (t *tally) add(a answer, took time.Duration) {
	switch t.all++; a.Verdict {
	case "equivalent":
		t.equal++
	case "different":
		t.different++
	default:
		return
	}
	t.slowest = max(t.slowest, took)
}

func (a answer) why() string {
	var faults []string
	for _, d := range a.Diagnostics {
		if d.Severity != "warning" {
			faults = append(faults, d.Message)
		}
	}
	if a.End != nil {
		return fmt.Sprintf("in scan %d, %s", len(a.Rows)-1, strings.Join(a.End, "; "))
	}
	return cmp.Or(a.Reason, strings.Join(faults, "; "))
}

// handled lists the files of which the table says that matiec accepts Beremiz's ST.
func handled(table string) (names []string, err error) {
	file, err := os.Open(table)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	reader := csv.NewReader(file)
	reader.Comma, reader.LazyQuotes, reader.FieldsPerRecord = '\t', true, -1
	rows, err := reader.ReadAll()
	for _, row := range rows {
		if row[len(row)-1] == "yes" {
			names = append(names, row[0])
		}
	}
	return names, err
}
