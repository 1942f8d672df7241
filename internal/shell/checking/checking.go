// Package checking is the command that checks a certificate.
package checking

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/checker"
	"github.com/plcert/plcert/internal/shell"
)

// Command is the command that checks a certificate. It is called as prefix, whose last word is its name.
func Command(in *shell.Invocation, prefix string) *cobra.Command {
	command := &cobra.Command{
		Use:     prefix[strings.LastIndex(prefix, " ")+1:] + " CERT",
		Short:   "Confirm a certificate against the files that it names",
		Example: "  " + prefix + " project.st.cert",
		Args:    cobra.ExactArgs(1),
		Run: func(_ *cobra.Command, args []string) {
			in.Perform(func() func() shell.Outcome {
				o := check(args[0], value.Dialect(in.Dialect))
				return func() shell.Outcome { return o }
			})
		},
	}
	in.MeaningFlags(command)
	return command
}

func check(name string, dialect value.Dialect) shell.Outcome {
	_, claim, err := checker.File(name, dialect)
	if errors.As(err, new(checker.Invalid)) {
		return shell.Outcome{Verdict: "invalid", Reason: err.Error(), Status: shell.StatusRefuted, Text: "invalid: " + err.Error() + "\n"}
	} else if err != nil {
		return shell.Failure(err)
	}
	return shell.Outcome{Verdict: "valid", Claim: claim, Provided: claim.Provided, Text: claim.Heading() + ": " + claim.String()}
}
