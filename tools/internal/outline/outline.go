// Package outline proves an invariant again along the charts of its POU, so that the proof can be read: an assertion
// for each step, and an obligation for each step and transition, arranged by the chart's term or by its regions.
//
// Assertions are guessed, sieved down to those that every scan keeps, and then cut down to those that the proof needs.
// Where they fall short, clauses of the first proof make up for it. None of this is trusted. The assertions become
// the lemmas of a certificate and the obligations its cases, which the checker must accept.
package outline

import (
	"errors"
	"fmt"
	"time"

	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/claims/behaviour"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/proofs/reach"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/tools/internal/decide"
)

// A Part is the whole outline, or a piece of it.
type Part = shell.Outline

// maxElements bounds the steps and transitions. Each has a proof that covers all assertions, so the work is quadratic.
const maxElements = 1000

// Prove outlines an answer that says that the query's invariant holds, and gives it the outline's certificate.
// After an error, which says why there is no outline, the answer is as it was.
func Prove(q decide.Query, answer *decide.Answer, deadline time.Time) (*Part, error) {
	first := answer.Result
	p, err := find(first, answer.Certificate.Header, deadline)
	if err != nil {
		return nil, err
	}
	whole, cases := p.arrange()
	evidence := cert.Behaviour{POU: answer.Certificate.Behaviours[0].POU, Encoding: cert.Encoding, Rounds: first.Problem.Rounds, Lemmas: p.lemmas(), Cases: cases}
	matter, err := q.Open()
	if err != nil {
		return nil, err
	}
	question, err := matter.Question(matter.POUs[0], evidence)
	if err != nil {
		return nil, err
	}
	final, err := safety.Pose(question)
	if err != nil {
		return nil, err
	}
	if err := decide.Prove(final, p.invariantIn(final), &evidence, q.Solver, deadline); err != nil {
		return nil, err
	}
	certificate := &cert.Certificate{Header: answer.Certificate.Header, Behaviours: []cert.Behaviour{evidence}}
	checked, err := behaviour.Check(certificate, q.Files)
	if err != nil {
		return nil, fmt.Errorf("the checker refuses it: %w", err)
	}
	answer.Certificate, answer.Checked = certificate, checked
	return whole, nil
}

func find(first *decide.Result, header cert.Header, deadline time.Time) (p *proof, err error) {
	s, err := survey(first.Problem, header)
	if err == nil && !reach.Within(func() { p, err = s.prove(first, &reach.Clock{Deadline: deadline}) }) {
		err = errors.New("the assertions were not found in the time")
	}
	return p, err
}

// manySteps is the size from which assertions find an invariant sooner than the search does, which must learn pair by
// pair that steps exclude one another.
const manySteps = 16

// Guess is a decide.Query's Guess for the invariant of a header. It tries the assertions alone.
func Guess(header cert.Header) func(safety.Question, time.Time) *decide.Result {
	return func(q safety.Question, deadline time.Time) *decide.Result {
		steps := 0
		for _, c := range chartsOf(q.Subjects[0].Program, q.Subjects[0].POU, "") {
			steps += len(c.steps)
		}
		if q.Rounds = decide.FirstRounds; steps < manySteps {
			return nil
		}
		problem, err := safety.Pose(q)
		if err != nil {
			return nil
		}
		result := &decide.Result{Problem: problem}
		p, err := find(result, header, deadline)
		if err != nil {
			return nil
		}
		result.Invariant = p.invariantIn(problem)
		return result
	}
}
