package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/proofs/refute"
	"github.com/plcert/plcert/tools/internal/decide"
	"github.com/plcert/plcert/tools/internal/measure"
)

// An answer is what plcert prints with --json.
type answer struct {
	Verdict, Reason string
	Rows            [][]string
	End             []string
	Diagnostics     []struct{ Severity, Message string }
}

func (b *bench) ask(args ...string) (a answer, cost measure.Cost, err error) {
	o, err := measure.Run(10*limit, b.plcert, append(args, "--json")...)
	if err == nil {
		err = json.Unmarshal([]byte(o.Stdout), &a)
	}
	return a, o.Cost, err
}

func (b *bench) write(q question) (names []string, err error) {
	for i, text := range q.texts {
		names = append(names, filepath.Join(b.dir, fmt.Sprint(i, ".st")))
		err = errors.Join(err, os.WriteFile(names[i], []byte(text), 0o644))
	}
	return names, err
}

func (b *bench) questions() error {
	fmt.Println("| Question | Verdict | Time, with its check | `check` alone | Memory |\n|---|---|---|---|---|")
	times, certificate := map[string]time.Duration{}, filepath.Join(b.dir, "answer.cert")
	for _, q := range questions {
		names, err := b.write(q)
		args, verdict := append([]string{"equiv"}, names...), "equivalent"
		if q.invariant != "" {
			args, verdict = []string{"prove", names[0], "--invariant", q.invariant}, map[bool]string{false: "holds", true: "fails"}[q.scans > 0]
		}
		var asked, checked measure.Series
		expecting := func(verdict string, scans int, args ...string) func() (measure.Cost, error) {
			return func() (measure.Cost, error) {
				a, cost, err := b.ask(args...)
				if err == nil && (a.Verdict != verdict || len(a.Rows) != scans) {
					err = fmt.Errorf("%s gives %s with %d scans: %s %v", args[0], a.Verdict, len(a.Rows), a.Reason, a.Diagnostics)
				}
				return cost, err
			}
		}
		for range b.runs {
			asked.Repeat(expecting(verdict, q.scans, append(args, "--cert", certificate)...))
			checked.Repeat(expecting("valid", 0, "check", certificate))
		}
		if err := errors.Join(err, asked.Err, checked.Err); err != nil {
			return fmt.Errorf("%s: %w", q.name, err)
		} else if q.scans > 0 {
			verdict = fmt.Sprintf("fails after %d scans", q.scans)
		}
		times[q.name] = asked.Wall
		b.want(asked.Wall <= limit, "%s takes over %s", q.name, limit)
		fmt.Printf("| %s | %s | %.2f s | %.2f s | %.0f MB |\n", q.name, verdict, asked.Wall.Seconds(), checked.Wall.Seconds(), measure.Megabytes(asked.Memory))
	}
	const noise = 1.5
	ratio := measure.Ratio(times[hour.name], times[second.name])
	b.want(ratio <= noise, "presets of an hour take more than %.1f times as long as those of a second", noise)
	fmt.Printf("\nPresets of an hour take %.2f times as long as those of a second.\n", ratio)
	return nil
}

// solvers times both on the clauses of each proof's obligation. Each writes its proof, and none is checked.
func (b *bench) solvers(cadical string) error {
	fmt.Println("\n| Obligation | Clauses | Built in | cadical | Built in over cadical |\n|---|---|---|---|---|")
	for _, q := range questions {
		if q.scans > 0 {
			continue
		}
		formula, err := b.obligation(q)
		if err != nil {
			return fmt.Errorf("%s: %w", q.name, err)
		} else if formula.Clauses == nil {
			fmt.Printf("| %s | 0 | - | - | - |\n", q.name)
			continue
		}
		path := filepath.Join(b.dir, "goal.cnf")
		var ours, theirs measure.Series
		theirs.Err = os.WriteFile(path, decide.DIMACS(formula), 0o644)
		for range b.runs {
			ours.Repeat(func() (measure.Cost, error) {
				start := time.Now()
				unsatisfiable, err := refute.Builtin(formula, start.Add(10*limit), func([]int) {})
				if err == nil && !unsatisfiable {
					err = refute.ErrSatisfiable
				}
				return measure.Cost{Wall: time.Since(start)}, err
			})
			theirs.Repeat(func() (measure.Cost, error) {
				const unsatisfiable = 20
				o, err := measure.Run(10*limit, cadical, "-q", path, path+".drat")
				if err == nil && o.Status != unsatisfiable {
					err = fmt.Errorf("cadical exits with %d", o.Status)
				}
				return o.Cost, err
			})
		}
		if err := errors.Join(ours.Err, theirs.Err); err != nil {
			return fmt.Errorf("%s: %w", q.name, err)
		}
		fmt.Printf("| %s | %d | %.3f s | %.3f s | %.1f× |\n", q.name, len(formula.Clauses), ours.Wall.Seconds(), theirs.Wall.Seconds(), measure.Ratio(ours.Wall, theirs.Wall))
	}
	return nil
}

// obligation is the formula that a proof gives its solver, or none if it needs no solver.
func (b *bench) obligation(q question) (formula refute.Formula, err error) {
	names, err := b.write(q)
	if err != nil {
		return formula, err
	}
	files, err := disk.Read(names...)
	if err != nil {
		return formula, err
	}
	a, err := decide.Decide(decide.Query{Header: cert.Header{Invariant: q.invariant}, Files: files,
		Solver: func(f refute.Formula, deadline time.Time, learn func([]int)) (bool, error) {
			formula = f
			return refute.Builtin(f, deadline, learn)
		}})
	if err == nil && a.Doubt != "" {
		err = errors.New(a.Doubt)
	}
	return formula, err
}
