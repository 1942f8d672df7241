package decide

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/behaviour"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/proofs/reach"
	"github.com/plcert/plcert/internal/proofs/refute"
	"github.com/plcert/plcert/internal/syntax"
)

// DefaultLimit is how long a search goes on if it is given no limit.
const DefaultLimit = time.Minute

// A Query asks whether the invariant of its header holds or, if there is none, whether two files behave alike.
type Query struct {
	// Header has the options. Its format, claim and inputs are filled in, and its dialects and POU if they are empty.
	Header cert.Header
	Files  []syntax.File
	// Lemmas must hold as well as the invariant. Cases split its proof.
	Lemmas []string
	Cases  []cert.Case
	Limit  time.Duration
	// Solver makes the clausal proofs. It is refute.Builtin if nil.
	Solver refute.Solver
	// Guess, unless nil, is tried before the search. It gives a result with an invariant, or nil.
	Guess func(q safety.Question, deadline time.Time) *Result
}

// An Answer is a certificate that the checker has accepted, or else a Doubt.
type Answer struct {
	Certificate *cert.Certificate
	Checked     *behaviour.Checked
	// Result is that of the last POU. Trace is set for a refutation.
	Result *Result
	Trace  *Trace
	Doubt  string
	// Warnings are there even when Decide fails.
	Warnings []*diag.Diagnostic
}

// Open reads the files of a query.
func (q Query) Open() (*behaviour.Matter, error) {
	header := q.Header
	header.Format, header.Cycle, header.Inputs = cert.Format, cmp.Or(header.Cycle, claims.DefaultCycle.String()), claims.Inputs(cert.Source, q.Files...)
	if header.Invariant == "" {
		header.Inputs[len(q.Files)-1].Role = cert.Target
	}
	return behaviour.Open(header, q.Files)
}

// Decide answers a query. An error is a diagnostic.
func Decide(q Query) (*Answer, error) {
	a := &Answer{}
	m, err := q.Open()
	if err != nil {
		return a, err
	}
	defer func() { a.Warnings = append(a.Warnings, m.Warnings...) }()
	deadline := time.Now().Add(cmp.Or(q.Limit, DefaultLimit))
	var proved []cert.Behaviour
	var unsupported error
	for i, pous := range m.POUs {
		evidence := cert.Behaviour{POU: pous[0], Encoding: cert.Encoding, Lemmas: q.Lemmas, Cases: q.Cases}
		question, err := m.Question(pous, evidence)
		if err == nil {
			// One hard POU must leave the others time to show a difference.
			a.Result, err = q.search(question, time.Until(deadline)/time.Duration(min(2, len(m.POUs)-i)))
		}
		switch {
		case err != nil && diag.Of(err)[0].Severity == diag.Unsupported:
			unsupported = cmp.Or(unsupported, err)
		case err != nil:
			return a, err
		case a.Result.Finding != nil && a.Result.Finding.Condition > 0:
			a.Doubt = "the lemma " + q.Lemmas[a.Result.Finding.Condition-1] + " can fail"
		case a.Result.Finding != nil:
			a.Trace, a.Doubt = NewTrace(a.Result.Problem, a.Result.Rows), ""
			refutation := cert.Behaviour{POU: pous[0], Encoding: cert.Encoding, Rounds: a.Result.Problem.Rounds, Columns: a.Trace.Columns, Rows: a.Trace.Rows}
			return a, a.certify(m.Header, q.Files, false, refutation)
		case a.Result.Invariant == nil:
			a.Doubt = cmp.Or(a.Doubt, pous[0]+": "+a.Result.Doubt)
		case a.Doubt == "" && unsupported == nil:
			if err := a.vacuity(a.Result.Problem, m.Header.Assume); err != nil {
				return a, err
			} else if err := Prove(a.Result.Problem, a.Result.Invariant, &evidence, q.Solver, deadline); err != nil {
				a.Doubt = pous[0] + ": " + err.Error()
			}
			proved = append(proved, evidence)
		}
	}
	if a.Doubt != "" || unsupported != nil {
		return a, unsupported
	}
	return a, a.certify(m.Header, q.Files, true, proved...)
}

func (q Query) search(question safety.Question, limit time.Duration) (*Result, error) {
	began := time.Now()
	if q.Guess != nil {
		if guessed := q.Guess(question, began.Add(limit/4)); guessed != nil {
			return guessed, nil
		}
	}
	return Search(question, limit-time.Since(began))
}

// vacuity refuses an assumption that every run soon breaks, and warns if every run soon faults.
func (a *Answer) vacuity(p *safety.Problem, assumption string) error {
	const enough = 40
	if len(p.Sides) > 1 || p.Goes == aig.True {
		return nil
	}
	scans, known := reach.Lasts(p.System, enough, &reach.Clock{Deadline: time.Now().Add(5 * time.Second)})
	switch at := p.Sides[0].POU.Decl.Pos; {
	case scans == enough || !known && scans > 0:
	case !known:
		return &diag.Diagnostic{Pos: at, Severity: diag.Unsupported, Message: "a program for which no first scan was found that ends and meets the assumption"}
	case assumption != "" && scans == 0:
		return &diag.Diagnostic{Pos: diag.Pos{File: "--assume"}, Message: "no run meets the assumption"}
	case assumption != "":
		return &diag.Diagnostic{Pos: diag.Pos{File: "--assume"}, Message: fmt.Sprintf("no run meets the assumption beyond scan %d", scans-1)}
	case scans == 0:
		return &diag.Diagnostic{Pos: at, Message: "the first scan always faults, so there is nothing to prove"}
	default:
		a.Warnings = append(a.Warnings, &diag.Diagnostic{Pos: at, Severity: diag.Warning, Message: fmt.Sprintf("every run faults by scan %d", scans)})
	}
	return nil
}

// Prove puts an inductive invariant and the proofs of its obligations in the evidence.
func Prove(p *safety.Problem, invariant *aig.Invariant, evidence *cert.Behaviour, solver refute.Solver, deadline time.Time) error {
	if !reach.Justify(p.System, invariant, &reach.Clock{Deadline: deadline}) {
		return errors.New("an invariant was found, but not its proof in the time")
	}
	step, goals, err := p.Obligations(invariant, p.Cases)
	if err != nil {
		return err
	}
	if evidence.Rounds, evidence.Invariant = p.Rounds, invariant; solver == nil {
		solver = refute.Builtin
	}
	for _, goal := range goals {
		proof, err := refute.Prove(step.To, goal, solver, deadline)
		if err != nil {
			return fmt.Errorf("an invariant was found, but not its proof: %w", err)
		}
		evidence.Proofs = append(evidence.Proofs, append([]byte{}, proof...))
	}
	return nil
}

func (a *Answer) certify(header cert.Header, files []syntax.File, holds bool, evidence ...cert.Behaviour) (err error) {
	header.Claim = map[[2]bool]string{
		{true, true}: cert.InvariantHolds, {true, false}: cert.InvariantFails, {false, true}: cert.Equivalent, {false, false}: cert.Different,
	}[[2]bool{header.Invariant != "", holds}]
	a.Certificate = &cert.Certificate{Header: header, Behaviours: evidence}
	if a.Checked, err = behaviour.Check(a.Certificate, files); err != nil {
		return claims.OwnFault(err)
	}
	return nil
}
