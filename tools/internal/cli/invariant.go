package cli

import (
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/tools/internal/decide"
	"github.com/plcert/plcert/tools/internal/outline"
)

func (in *invocation) proveInvariant(names []string, flags proveFlags) func() shell.Outcome {
	files, err := disk.Read(names...)
	if err == nil {
		err = checkOutputs(names, "--cert and --trace", flags.certificate, flags.trace)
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
	return answered(answer, names, flags.behaviourFlags, [2]string{"holds", "fails"}, func(o *shell.Outcome) { outlined(o, answer) })
}
