// Package shell is what all commands share: flags, limits of time and memory, exit statuses and printing.
package shell

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/version"
)

// The exit statuses.
const (
	StatusDone     = 0
	StatusRefuted  = 1
	StatusBadInput = 2
	StatusUnknown  = 3
)

// An Invocation is one use of a command.
type Invocation struct {
	// Args are the arguments as they were given.
	Args     []string
	POU      string
	Dialect  dialectFlag
	Cycle    cycleFlag
	Progress progress

	stdout, stderr io.Writer
	status         int
	json           bool
	timeout        time.Duration
	memory         memoryFlag
}

// Main gives the command that build makes the flags that all have, runs it, and returns its exit status.
func Main(args []string, stdout, stderr io.Writer, build func(*Invocation) *cobra.Command) int {
	debug.SetGCPercent(easyGC)
	in := &Invocation{Args: args, stdout: stdout, stderr: stderr, Cycle: cycleFlag(claims.DefaultCycle)}
	root := build(in)
	root.SilenceErrors, root.SilenceUsage = true, true
	root.PersistentPreRunE = func(*cobra.Command, []string) error {
		if in.timeout < 0 {
			return errors.New("--timeout cannot be negative")
		}
		return nil
	}
	root.PersistentFlags().BoolVar(&in.json, "json", false, "print the result as one JSON object")
	root.PersistentFlags().DurationVar(&in.timeout, "timeout", 0, "give up with status 3 after this long, such as 30s")
	root.PersistentFlags().Var(&in.memory, "memory", "give up with status 3 above this much memory, such as 2GB (default: half of the machine's)")
	root.Version = version.Describe()
	root.SetVersionTemplate("{{.Name}} {{.Version}}\n")
	root.Flags().Bool("version", false, "print the version") // Cobra's own flag would claim -v too.
	root.CompletionOptions.DisableDefaultCmd = true
	root.SetArgs(expandWildcards(runtime.GOOS, args))
	root.SetOut(stdout)
	root.SetErr(stderr)
	if len(args) == 0 {
		fmt.Fprint(stderr, root.UsageString())
		return StatusBadInput
	}
	if command, err := root.ExecuteC(); err != nil {
		fmt.Fprintf(stderr, "%s: %v\nSee '%s --help'.\n", root.Name(), err, command.CommandPath())
		return StatusBadInput
	}
	return in.status
}
