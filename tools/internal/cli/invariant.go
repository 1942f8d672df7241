package cli

import (
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/tools/internal/decide"
	"github.com/plcert/plcert/tools/internal/outline"
	"github.com/plcert/plcert/tools/internal/report"
)

func (in *invocation) proveInvariant(names []string, flags proveFlags) func() shell.Outcome {
	files, err := disk.Read(names...)
	if err == nil {
		err = checkOutputs(names, "--cert, --trace and --report", flags.certificate, flags.trace, flags.report)
	}
	if err != nil {
		return shell.Failing(err)
	}
	q, err := in.query(files, flags.behaviourFlags)
	if err != nil {
		return shell.Failing(err)
	}
	q.Header.Invariant, q.Header.Assume = flags.invariant, flags.assume
	q.Guess = outline.Guess(q.Header)
	outlined := outlining(q, flags.outline)
	answer, err := decide.Decide(q)
	if err != nil {
		return shell.Failing(err, answer.Warnings...)
	}
	r := answered(q, answer, names, flags.trace, [2]string{"holds", "fails"})
	if r.title = titled("Invariant of", names); answer.Doubt == "" {
		outlined(&r.Outcome, answer)
		r.certificate = answer.Certificate
	}
	if r.Outline != nil {
		r.details = []report.List{{Heading: "Outline of the proof", Items: []string{outline.Text(r.Outline)}, Verbatim: true}}
	}
	return in.save(r, flags.outputFlags)
}
