// Package st2fbd translates Structured Text to function block diagrams.
//
// Each statement becomes a network, run under a guard: the condition for the text to reach it.
// An IF or CASE that only computes and assigns is one network, with a SEL or MUX for each variable.
// In any other, the guard of each arm drives SEL for plain assignments, and EN for calls and for
// what can fault. RETURN, EXIT and CONTINUE narrow the guard of all that follows. A short FOR
// loop is written out, and any other loop moves to a helper POU.
//
// The guards are built just as the checker builds them, so that the terms come out equal.
package st2fbd

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax/layout"
	"github.com/plcert/plcert/internal/translators/internal/carry"
	"github.com/plcert/plcert/internal/translators/internal/spell"
	"github.com/plcert/plcert/internal/translators/internal/switching"
)

// Translate returns the project with every ST body and jump graph in FBD and every chart drawn, and the evidence that it behaves
// the same. textOf spells the content of a box, which is sized to fit.
func Translate(program *typed.Program, textOf func(st.Expr) string) (*plc.Project, []cert.Body, error) {
	program, err := switching.Program(program)
	if err != nil {
		return nil, nil, err
	}
	return carry.Project(program, plc.SFC, func(job *carry.Job) {
		if job.POU.Chart != nil {
			job.Body = plc.Body{Pos: job.Body.Pos, Language: plc.SFCXML, Chart: job.Body.Chart}
		}
		if job.Body.Language != plc.ST || len(job.POU.Stmts) == 0 || isCondition(job) {
			return
		}
		t := &translation{Job: job, speller: spell.Speller{Program: program}, known: map[*typed.Var]value.Value{}, noted: map[int]bool{}}
		faults := len(job.Items)
		t.stmts(job.POU.Stmts, always)
		t.startNetwork()
		t.writeComments()
		if len(job.Items) == faults {
			diagram := &fbd.Diagram{Elements: t.elements}
			layout.Arrange(diagram, textOf)
			job.Body = plc.Body{Language: plc.FBD, Diagram: diagram}
		}
	})
}

// isCondition reports whether the body is a named transition whose blocks, if it were drawn, would
// run with the actions of its chart and so a scan late.
func isCondition(job *carry.Job) bool {
	isChart := func(pou *typed.POU) bool { return pou.Decl.Body.IsChart() }
	home := job.POU.Home()
	return job.POU.Kind == plc.Transition && job.Program.Dialect != value.Codesys && (isChart(home) || slices.ContainsFunc(home.Members, isChart))
}

type translation struct {
	*carry.Job
	speller spell.Speller
	sheet
	// at is the position of the statement being translated.
	at diag.Pos
	// known holds the counters of the loops being written out.
	known map[*typed.Var]value.Value
	// assigned holds what the arm being merged has given each variable so far, or is nil.
	assigned *assignments
	// selected is the value of typed.Selected.
	selected operand
	// exited and continued are the guards under which the current loop and round were left.
	exited, continued operand
	// noted marks the statements that the evidence lists already.
	noted map[int]bool
	// ownEN is the last guard that came from nothing but a call's own EN.
	ownEN operand
	// discarding says that the next formal call is a statement, so its result is not needed.
	discarding bool
	// hidden holds the names of the project's own that hide a standard function.
	hidden map[string]bool
}

func (t *translation) refuse(what string) operand {
	t.Unsupportedf(t.at, "%s, which FBD cannot express", what)
	return never
}

// temporary declares a variable of the diagram's own.
func (t *translation) temporary(stem string, of *value.Type) typed.Expr {
	v := &typed.Var{Name: t.Name(stem, true), Type: of, Section: st.Local, Lifetime: typed.PerCall}
	if spec := t.speller.Type(of); spec != nil {
		t.Declare(v.Name, spec, "")
	} else {
		t.refuse("an intermediate value of type " + of.String())
	}
	return &typed.Ref{Var: v}
}
