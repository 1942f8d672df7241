package shell

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax"
)

// An Outcome is all that a command has to say. Its exported fields are the JSON object.
type Outcome struct {
	Verdict string `json:"verdict"`
	// Reason says why a certificate is invalid, or why a run ended.
	Reason      string        `json:"reason,omitempty"`
	Claim       *claims.Claim `json:"claim,omitempty"`
	Output      string        `json:"output,omitempty"`
	Certificate string        `json:"certificate,omitempty"`
	Report      string        `json:"report,omitempty"`
	Columns     []string      `json:"columns,omitempty"`
	Rows        [][]string    `json:"rows,omitempty"`
	// States is the size of the last product that verify searched.
	States   int32    `json:"states,omitempty"`
	Trace    []string `json:"trace,omitzero"`
	Deadlock *bool    `json:"deadlock,omitempty"`
	Stuck    []Stuck  `json:"stuck,omitempty"`
	// Story tells the trace of diagrams in words, and End how things then stand.
	Story []string `json:"story,omitempty"`
	End   []string `json:"end,omitempty"`
	// Loop is the index of the line of Story from which the run repeats for ever.
	Loop *int `json:"loop,omitempty"`
	// Provided lists the free conditions on which a verdict of nonblocking, or of holds, rests.
	Provided    []string     `json:"provided,omitempty"`
	Diagnostics []diagnostic `json:"diagnostics,omitempty"`
	Variants    []*Variants  `json:"variants,omitzero"`
	Outline     *Outline     `json:"outline,omitempty"`
	*Lint

	Status   int                `json:"-"`
	Text     string             `json:"-"`
	Messages []*diag.Diagnostic `json:"-"`
}

type diagnostic struct {
	File     string `json:"file,omitempty"`
	Line     int    `json:"line,omitempty"`
	Column   int    `json:"column,omitempty"`
	Severity string `json:"severity"`
	Message  string `json:"message"`
}

// Failure is the outcome of input that is faulty or, if none of it is, unsupported.
func Failure(err error, warnings ...*diag.Diagnostic) Outcome {
	o := Outcome{Verdict: "unknown", Status: StatusUnknown, Messages: slices.Concat(diag.Of(err), warnings)}
	if slices.ContainsFunc(o.Messages, func(d *diag.Diagnostic) bool { return d.Severity == diag.Invalid }) {
		o.Verdict, o.Status = "errors", StatusBadInput
	}
	return o
}

// Failing is the end of a job that failed.
func Failing(err error, warnings ...*diag.Diagnostic) func() Outcome {
	return func() Outcome { return Failure(err, warnings...) }
}

// report prints an outcome and returns its status.
func (in *Invocation) report(o Outcome) int {
	for _, d := range diag.Sorted(o.Messages) {
		fmt.Fprintln(in.stderr, d)
		severity := map[diag.Severity]string{diag.Invalid: "error", diag.Unsupported: "unsupported", diag.Warning: "warning"}[d.Severity]
		o.Diagnostics = append(o.Diagnostics, diagnostic{d.Pos.File, d.Pos.Line, d.Pos.Col, severity, d.Message})
	}
	var err error
	if in.json {
		encoder := json.NewEncoder(in.stdout)
		encoder.SetEscapeHTML(false)
		err = encoder.Encode(o)
	} else {
		_, err = fmt.Fprint(in.stdout, o.Text)
	}
	if err != nil {
		fmt.Fprintln(in.stderr, "plcert: cannot print the result:", err)
		return StatusBadInput
	}
	return o.Status
}

// A Stuck automaton never moves again after a blocking trace.
type Stuck struct {
	Automaton string `json:"automaton"`
	State     string `json:"state"`
	Waits     []Wait `json:"waits"`
}

// A Wait is an event that a stuck automaton offers. If none refuses it, it is pre-empted.
type Wait struct {
	Event     string   `json:"event"`
	RefusedBy []string `json:"refusedBy"`
}

func (s Stuck) String() string {
	if len(s.Waits) == 0 {
		return fmt.Sprintf("%s is stuck in state %s, which has no way out", s.Automaton, s.State)
	}
	var waits []string
	for _, w := range s.Waits {
		if len(w.RefusedBy) == 0 {
			waits = append(waits, w.Event+" (pre-empted)")
		} else {
			waits = append(waits, fmt.Sprintf("%s (refused by %s)", w.Event, strings.Join(w.RefusedBy, ", ")))
		}
	}
	return fmt.Sprintf("%s is stuck in state %s, waiting for %s", s.Automaton, s.State, strings.Join(waits, " or "))
}

// Unsupported is an error for what plcert cannot do.
func Unsupported(format string, args ...any) error {
	return &diag.Diagnostic{Severity: diag.Unsupported, Message: fmt.Sprintf(format, args...)}
}

// Saving is the step that writes a certificate and other files, and then gives the outcome.
func Saving(o Outcome, name string, certificate *cert.Certificate, others ...syntax.File) func() Outcome {
	file, err := disk.Certificate(name, certificate)
	if err != nil {
		return Failing(err)
	}
	return func() Outcome {
		if err := disk.Write(append(others, file)...); err != nil {
			return Failure(err)
		}
		return o
	}
}
