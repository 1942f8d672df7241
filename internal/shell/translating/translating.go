// Package translating is what the commands that translate share.
package translating

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/shell"
)

// GivenUsage describes the flag --input.
const GivenUsage = "variables, with commas, that the program never writes and that something outside sets"

// Flags are those that only translations have.
type Flags struct {
	Output string
	Given  []string
	// Save, unless nil, gives the step that writes the files, for a command that has more to write.
	Save func(shell.Outcome, certify.Request, certify.Translation) func() shell.Outcome
}

// Add gives a command all flags of a translation but --input.
func (f *Flags) Add(in *shell.Invocation, command *cobra.Command) {
	command.Flags().StringVarP(&f.Output, "output", "o", "", "the file to write")
	in.ProgramFlags(command, "translate only this POU and what it needs")
}

// Perform translates files, and writes the targets and their certificate.
func (f *Flags) Perform(in *shell.Invocation, translate certify.Translator, sources []string) {
	in.Perform(func() func() shell.Outcome {
		files, err := disk.Read(sources...)
		if err == nil {
			err = disk.CheckOutput(f.Output, sources) // before the work; the other names are known only after it
		}
		if err != nil {
			return shell.Failing(err)
		}
		request := certify.Request{Sources: files, Output: f.Output, POU: in.POU, Dialect: value.Dialect(in.Dialect), Cycle: time.Duration(in.Cycle), Given: f.Given}
		t, err := translate(request)
		if err != nil {
			return shell.Failing(err, t.Warnings...)
		}
		certificate, targets := f.Output+".cert", claims.Names(t.Certificate.Header)[len(sources):]
		for _, name := range append(slices.Clip(targets), certificate) {
			if err := disk.CheckOutput(name, sources); err != nil {
				return shell.Failing(err)
			}
		}
		o := shell.Outcome{Verdict: "valid", Claim: t.Claim, Output: f.Output, Certificate: certificate, Messages: t.Warnings}
		o.Text = fmt.Sprintf("%s: %swrote %s and %s\n", t.Claim.Heading(), o.Claim, strings.Join(targets, ", "), certificate)
		if f.Save != nil {
			return f.Save(o, request, t)
		}
		return shell.Saving(o, certificate, t.Certificate, t.Targets...)
	})
}

// A Program is a binary with a single translator.
type Program struct {
	Name, Purpose string
	// Example holds arguments.
	Example   string
	Translate certify.Translator
	// TakesInputs adds the flag --input.
	TakesInputs bool
}

// Main runs the program, and returns its exit status.
func (p Program) Main(args []string, stdout, stderr io.Writer) int {
	return shell.Main(args, stdout, stderr, func(in *shell.Invocation) *cobra.Command {
		var flags Flags
		command := &cobra.Command{
			Use:     p.Name + " SRC... -o OUT",
			Short:   p.Purpose + ", and write OUT and its certificate OUT.cert",
			Example: "  " + p.Name + " " + p.Example,
			Args:    cobra.MinimumNArgs(1),
			RunE: func(_ *cobra.Command, sources []string) error {
				if flags.Output == "" {
					return errors.New("-o is missing")
				}
				flags.Perform(in, p.Translate, sources)
				return nil
			},
		}
		if flags.Add(in, command); p.TakesInputs {
			command.Flags().StringSliceVar(&flags.Given, "input", nil, GivenUsage)
		}
		return command
	})
}
