package cli

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/shell/translating"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/decide"
	"github.com/plcert/plcert/tools/internal/exhibit"
	"github.com/plcert/plcert/tools/internal/pipeline"
	"github.com/plcert/plcert/tools/internal/report"
)

func (in *invocation) equivCommand() *cobra.Command {
	var flags behaviourFlags
	command := &cobra.Command{
		Use:   "equiv A B",
		Short: "Prove that two programs behave alike, in any mix of languages, or show inputs on which they differ",
		Example: `  plcert equiv before.st after.st --trace difference.csv --report difference.html
  plcert equiv project.xml converted.st --pou Main --cert same.cert
  plcert equiv one.term other.term`,
		Args: cobra.ExactArgs(2),
		Run: func(_ *cobra.Command, names []string) {
			in.Perform(func() func() shell.Outcome { return in.equiv(names, flags) })
		},
	}
	flags.add(command, translating.GivenUsage)
	in.ProgramFlags(command, "compare only this POU (default: each outermost one)")
	return command
}

// equiv first asks whether the files draw the same diagrams, which shows more, and needs no search.
func (in *invocation) equiv(names []string, flags behaviourFlags) func() shell.Outcome {
	files, err := disk.Read(names...)
	if err == nil {
		err = checkOutputs(names, "--cert, --trace and --report", flags.certificate, flags.trace, flags.report)
	}
	if err != nil {
		return shell.Failing(err)
	}
	e, err := pipeline.Equiv(files[0], files[1], in.POU, value.Dialect(in.Dialect))
	o := result{Outcome: shell.Outcome{Messages: e.Warnings}, title: comparing(names), inputs: e.Certificate.Header.Inputs}
	o.show = func(p *report.Page) {
		exhibit.Comparison(p, exhibit.Sources{Files: files, POU: in.POU, Dialect: string(in.Dialect)}, o.Reason)
	}
	switch terms := slices.ContainsFunc(files, programs.IsTerm); {
	case err == nil && e.Difference == nil:
		o.Verdict, o.certificate, o.Claim = "equivalent", e.Certificate, programs.Describe(e.Certificate.Header, names, e.Claim)
		o.Text, o.Messages = "equivalent: "+o.Claim.String(), append(o.Messages, noTrace(flags.trace)...)
		return in.save(o, flags.outputFlags)
	case !terms:
		return in.compare(files, names, flags, e.Difference)
	case err != nil:
		return shell.Failing(err, e.Warnings...)
	}
	o.Verdict, o.Status, o.Reason = "unknown", shell.StatusUnknown, e.Difference.Error()
	o.Text = fmt.Sprintf("unknown: %s and %s are not drawn alike, though they may behave alike.\n  %s\n", names[0], names[1], o.Reason)
	return in.save(o, flags.outputFlags)
}

func comparing(names []string) string {
	return titled("Comparison of", names[:1]) + titled(" with", names[1:])
}

// compare decides by behaviour. unlike, unless nil, is where the files first differ as they are written.
func (in *invocation) compare(files []syntax.File, names []string, flags behaviourFlags, unlike error) func() shell.Outcome {
	q, err := in.query(files, flags)
	if err != nil {
		return shell.Failing(err)
	}
	q.Header.TargetDialect = q.Header.Dialect
	answer, err := decide.Decide(q)
	if err != nil {
		return shell.Failing(err, answer.Warnings...)
	} else if answer.Doubt != "" && unlike != nil && !errors.Is(unlike, pipeline.ErrDialects) {
		answer.Doubt += ".\n  Where they are first written differently: " + unlike.Error()
	}
	r := answered(q, answer, names, flags.trace, [2]string{"equivalent", "different"})
	r.title = comparing(names)
	return in.save(r, flags.outputFlags)
}
