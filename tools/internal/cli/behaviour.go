package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/behaviour"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/decide"
)

// behaviourFlags are those that equiv shares with prove.
type behaviourFlags struct {
	certificate, trace, solver string
	given, own                 []string
}

func (flags *behaviourFlags) add(command *cobra.Command, givenUsage string) {
	set := command.Flags()
	set.StringVar(&flags.certificate, "cert", "", "write the certificate to this file")
	set.StringVar(&flags.trace, "trace", "", "write the inputs of the run that shows the verdict to this CSV file, which run replays")
	set.StringSliceVar(&flags.given, "input", nil, givenUsage)
	set.StringSliceVar(&flags.own, "own", nil, "globals that no other code writes, though some names them")
	set.StringVar(&flags.solver, "solver", "", "make the clausal proofs with this installed `program`, such as cadical; they are checked all the same")
}

// checkOutputs refuses outputs that would overwrite an input or one another.
func checkOutputs(inputs []string, flags string, outputs ...string) error {
	outputs = slices.DeleteFunc(outputs, func(name string) bool { return name == "" })
	for i, output := range outputs {
		if err := disk.CheckOutput(output, inputs); err != nil {
			return err
		} else if slices.Contains(outputs[:i], output) {
			return errors.New("two of " + flags + " name one file")
		}
	}
	return nil
}

func (in *invocation) query(files []syntax.File, flags behaviourFlags) (q decide.Query, err error) {
	q = decide.Query{Files: files, Header: cert.Header{
		POU: in.POU, Dialect: string(in.Dialect), Cycle: time.Duration(in.Cycle).String(), Given: flags.given, Own: flags.own,
	}}
	// The search ends a little early, to say how far it came.
	if q.Limit = in.Timeout() * 9 / 10; flags.solver != "" {
		q.Solver, err = decide.Installed(flags.solver)
	}
	return q, err
}

// answered tells an answer, and saves its files. verdicts are the words for a proof and a refutation.
func answered(a *decide.Answer, names []string, flags behaviourFlags, verdicts [2]string, more ...func(*shell.Outcome)) func() shell.Outcome {
	o := shell.Outcome{Messages: a.Warnings}
	if a.Doubt != "" {
		o.Verdict, o.Status, o.Reason, o.Text = "unknown", shell.StatusUnknown, a.Doubt, "unknown: "+a.Doubt+".\n"
		return func() shell.Outcome { return o }
	}
	if o.Verdict, o.Claim = verdicts[0], behaviour.Describe(names, a.Checked); a.Trace != nil {
		o.Verdict, o.Status = verdicts[1], shell.StatusRefuted
	}
	if o.Text = o.Verdict + ": " + o.Claim.String(); a.Trace != nil {
		tellRun(&o, a, names)
	}
	for _, add := range more {
		add(&o)
	}
	var files []syntax.File
	if flags.trace != "" && a.Trace != nil {
		files, o.Output, o.Text = append(files, syntax.File{Name: flags.trace, Content: a.Trace.CSV()}), flags.trace, o.Text+"wrote "+flags.trace+"\n"
	} else {
		o.Messages = append(o.Messages, noTrace(flags.trace)...)
	}
	return saved(o, flags.certificate, a.Certificate, files)
}

// noTrace warns that a file for a run, if one was asked for, is not written.
func noTrace(name string) []*diag.Diagnostic {
	if name == "" {
		return nil
	}
	return []*diag.Diagnostic{{Pos: diag.Pos{File: name}, Severity: diag.Warning, Message: "not written, since no single run shows the verdict"}}
}

// saved is the step that writes the files, and the certificate if it has a name.
func saved(o shell.Outcome, name string, certificate *cert.Certificate, files []syntax.File) func() shell.Outcome {
	if name != "" {
		o.Certificate, o.Text = name, o.Text+"wrote "+name+"\n"
		return shell.Saving(o, name, certificate, files...)
	}
	return func() shell.Outcome {
		if err := disk.Write(files...); err != nil {
			return shell.Failure(err)
		}
		return o
	}
}

func tellRun(o *shell.Outcome, a *decide.Answer, names []string) {
	const mostLines = 40
	finding := a.Checked.Finding
	o.Columns, o.Rows, o.Story, o.End = a.Trace.Columns, a.Trace.Rows, a.Trace.Story(), decide.Values(a.Checked.Problems[0])
	for _, difference := range finding.Differences {
		o.End = append(o.End, behaviour.Tell(difference, names))
	}
	lines := o.Story
	if len(lines) > mostLines {
		lines = slices.Concat(lines[:mostLines/2], []string{fmt.Sprintf("(%d more scans change inputs)", len(lines)-mostLines)}, lines[len(lines)-mostLines/2:])
	} else if lines == nil {
		lines = []string{"no input changes"}
	}
	o.Text += "  " + strings.Join(lines, "\n  ") + "\n"
	if o.End != nil {
		o.Text += fmt.Sprintf("  after scan %d: %s\n", finding.Scan, strings.Join(o.End, "; "))
	}
	if !a.Result.Shortest() {
		o.Text += fmt.Sprintf("  a shorter run may show it too, but none of up to %s\n", claims.Counted(a.Result.Safe, "scan", "scans"))
	}
	if shared := decide.Overwritten(a.Result.Problem, a.Trace); shared != nil {
		o.Text += fmt.Sprintf("  the run sets %s, which other code names too; if that never writes it, give --own\n", strings.Join(shared, ", "))
	}
}
