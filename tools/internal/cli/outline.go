package cli

import (
	"cmp"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/tools/internal/decide"
	"github.com/plcert/plcert/tools/internal/outline"
)

// outlining gives the step that adds an outline to a proof, in what is by then left of the query's time.
func outlining(q decide.Query, wanted bool) func(*shell.Outcome, *decide.Answer) {
	deadline := time.Now().Add(cmp.Or(q.Limit, decide.DefaultLimit))
	return func(o *shell.Outcome, answer *decide.Answer) {
		if !wanted || answer.Trace != nil {
			return
		}
		whole, err := outline.Prove(q, answer, deadline)
		if err != nil {
			at := answer.Result.Problem.Subjects[0].POU.Decl.Pos
			o.Messages = append(o.Messages, &diag.Diagnostic{Pos: at, Severity: diag.Warning, Message: "the proof has no outline: " + err.Error()})
			return
		}
		o.Outline, o.Text = whole, o.Text+outline.Text(whole)
	}
}
