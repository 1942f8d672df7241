package cli

import (
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/tools/internal/decide"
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
	answer, err := decide.Decide(q)
	if err != nil {
		return shell.Failing(err, answer.Warnings...)
	}
	return answered(answer, names, flags.behaviourFlags, [2]string{"holds", "fails"})
}
