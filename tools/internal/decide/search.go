// Package decide answers questions about what whole programs do, with evidence that the checker has accepted.
package decide

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/bitscan"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/behaviour"
	"github.com/plcert/plcert/internal/proofs/reach"
)

// FirstRounds is the bound on loops with which a search begins.
const FirstRounds = 16

// A Result has an Invariant, or Rows that replay to a Finding, or else a Doubt.
type Result struct {
	Problem   *safety.Problem
	Invariant *aig.Invariant

	Rows    []safety.Row
	Finding *safety.Finding
	// Safe is how many scans from the start are known to show nothing.
	Safe int

	Doubt string
}

// Shortest reports whether no run with fewer Rows shows a finding.
func (r *Result) Shortest() bool { return r.Safe+1 >= len(r.Rows) }

// Search poses a question, with more Rounds where runs need them, and gives up after about the limit. It checks no proof.
func Search(q safety.Question, limit time.Duration) (*Result, error) {
	deadline := time.Now().Add(limit)
	var last *Result
	for q.Rounds = FirstRounds; ; q.Rounds *= 8 {
		p, err := safety.Pose(q)
		if err != nil && last != nil {
			return last, nil
		} else if err != nil {
			return nil, err
		}
		found := reach.Decide(p.System, time.Until(deadline))
		r := &Result{Problem: p, Invariant: found.Invariant, Safe: found.Safe}
		if found.Invariant != nil {
			return r, nil
		} else if found.Run == nil {
			r.Doubt = "no proof was found in the time, and no run of up to " + claims.Counted(r.Safe, "scan", "scans") + " refutes it"
			return r, nil
		} else if r.confirm(Rows(p, found.Run)) {
			return r, nil
		}
		gap := gapOf(p, found.Run)
		if gap == nil {
			r.mend(Rows(p, found.Run), deadline)
			return r, nil
		}
		if r.Doubt = fmt.Sprintf("%s: unsupported: %s", gap.Pos.Where(), gap.What); !gap.Rounds || q.Rounds*8 > behaviour.MaxRounds {
			r.avoidGaps(deadline)
			return r, nil
		}
		last = r
	}
}

// Rows gives the values of a problem's inputs in a run.
func Rows(p *safety.Problem, run *reach.Run) []safety.Row {
	rows := make([]safety.Row, run.Steps())
	admit := aig.New()
	for scan := range rows {
		if scan > 0 && run.Repeats(scan) {
			rows[scan] = rows[scan-1]
			continue
		}
		rows[scan] = make(safety.Row, len(p.Inputs))
		for i, input := range p.Inputs {
			if isSettable(input) {
				raw := aig.Zip(input.Raw, input.Raw, func(l, _ aig.Lit) aig.Lit { return aig.Truth(run.Value(scan, l)) })
				bits, _ := p.Coding.Admitted(admit, input.Type, raw).Constant()
				rows[scan][i] = settled(p.Coding.Decode(input.Type, bits))
			}
		}
	}
	return rows
}

// gapOf is the gap that a run ends in, or nil.
func gapOf(p *safety.Problem, run *reach.Run) *bitscan.Event {
	var gaps []bitscan.Event
	var reached []aig.Lit
	for _, side := range p.Sides {
		for _, gap := range side.Model.Gaps {
			gaps, reached = append(gaps, gap), append(reached, side.Copy.Lit(gap.When))
		}
	}
	if len(gaps) > 0 {
		if i := slices.Index(run.AtEnd(p.System, reached), true); i >= 0 {
			return &gaps[i]
		}
	}
	return nil
}

// confirm keeps the rows, tidied, if they replay.
func (r *Result) confirm(rows []safety.Row) bool {
	finding, _ := r.Problem.Replay(rows)
	if finding == nil {
		return false
	}
	r.Finding, r.Doubt = finding, ""
	r.Rows = Tidy(r.Problem, rows[:finding.Scan+1], func(rows []safety.Row) int {
		finding, _ := r.Problem.Replay(rows)
		if finding == nil {
			return 0
		}
		r.Finding = finding
		return finding.Scan + 1
	})
	return true
}

// avoidGaps looks for a refutation among the runs that reach no gap.
func (r *Result) avoidGaps(deadline time.Time) {
	p, clear := r.Problem, *r.Problem.System
	clear.Bad, clear.Goes = p.And(p.Bad, p.Gapped.Not()), p.And(p.Goes, p.Gapped.Not())
	if found := reach.Decide(&clear, time.Until(deadline)/4); found.Run != nil {
		r.confirm(Rows(p, found.Run))
	}
}

// mend tries other numbers in a run that rests on an uninterpreted function.
func (r *Result) mend(rows []safety.Row, deadline time.Time) {
	var unknown []string
	for _, side := range r.Problem.Sides {
		unknown = slices.Concat(unknown, side.Model.Undefined, side.Model.Unknowns)
	}
	if mended := guess(r.Problem, rows, deadline); mended != nil && r.confirm(mended) {
		return
	}
	r.Doubt = "a run of " + claims.Counted(len(rows), "scan", "scans") + " seems to refute it, but does not replay"
	if _, err := r.Problem.Replay(rows); err != nil && !errors.Is(err, safety.ErrNotAssumed) {
		r.Doubt += " (" + err.Error() + ")"
	}
	if unknown != nil {
		r.Doubt += "; these are uninterpreted: " + strings.Join(claims.Distinct(unknown), ", ")
	}
}
