// Package cli is the command line of plcert.
package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/shell/checking"
)

// An invocation has the commands that only plcert has.
type invocation struct{ *shell.Invocation }

// Main runs the command and returns its exit status.
func Main(args []string, stdout, stderr io.Writer) int {
	return shell.Main(args, stdout, stderr, func(shared *shell.Invocation) *cobra.Command {
		root := &cobra.Command{
			Use:   "plcert",
			Short: "Translate PLC programs, with a proof that the result behaves the same",
			Long: `plcert translates between Structured Text and function block or ladder diagrams, proves invariants and
equivalence of programs, proves that charts and automata cannot block, and checks CTL formulas and timing diagrams.
It writes certificates that a small checker confirms.

Exit status: 0 done or valid, 1 refuted, 2 bad input or usage, 3 unknown or unsupported.`,
		}
		in := &invocation{shared}
		root.AddCommand(in.translateCommand(), checking.Command(shared, "plcert check"), in.runCommand(), in.equivCommand(), in.verifyCommand(), in.proveCommand(), in.lintCommand(), in.renderCommand(), in.featuresCommand())
		addHelp(root)
		return root
	})
}
