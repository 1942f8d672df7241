package cli

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/behaviour"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/decide"
	"github.com/plcert/plcert/tools/internal/exhibit"
	"github.com/plcert/plcert/tools/internal/report"
)

// behaviourFlags are those that equiv shares with prove.
type behaviourFlags struct {
	outputFlags
	solver     string
	given, own []string
}

func (flags *behaviourFlags) add(command *cobra.Command, givenUsage string) {
	set := command.Flags()
	set.StringVar(&flags.certificate, "cert", "", "write the certificate to this file")
	set.StringVar(&flags.trace, "trace", "", "write the inputs of the run that shows the verdict to this CSV file, which run replays")
	addReportFlag(command, &flags.report)
	set.StringSliceVar(&flags.given, "input", nil, givenUsage)
	set.StringSliceVar(&flags.own, "own", nil, "globals that no other code writes, though some names them")
	set.StringVar(&flags.solver, "solver", "", "make the clausal proofs with this installed `program`, such as cadical; they are checked all the same")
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

// answered tells the answer to a query. verdicts are the words for a proof and a refutation.
func answered(q decide.Query, a *decide.Answer, names []string, trace string, verdicts [2]string) result {
	r := result{Outcome: shell.Outcome{Messages: a.Warnings}, inputs: claims.Inputs(cert.Source, q.Files...)}
	about := exhibit.Sources{Files: q.Files, POU: q.Header.POU, Dialect: q.Header.Dialect}
	if r.show = func(p *report.Page) { exhibit.Subject(p, about) }; q.Header.Invariant == "" {
		r.show = func(p *report.Page) { exhibit.Comparison(p, about, a.Doubt) }
	}
	if a.Doubt != "" {
		r.Verdict, r.Status, r.Reason, r.Text = "unknown", shell.StatusUnknown, a.Doubt, "unknown: "+a.Doubt+".\n"
		return r
	}
	if r.Verdict, r.Claim, r.certificate = verdicts[0], behaviour.Describe(names, a.Checked), a.Certificate; a.Trace != nil {
		r.Verdict, r.Status = verdicts[1], shell.StatusRefuted
	}
	if r.Text, about.POU = r.Verdict+": "+r.Claim.String(), a.Certificate.Header.POU; a.Trace != nil {
		tellRun(&r.Outcome, a, names)
		r.show = func(p *report.Page) { exhibit.Refutation(p, q.Files, a.Checked, a.Trace) }
	}
	if trace != "" && a.Trace != nil {
		r.files, r.Output, r.Text = append(r.files, syntax.File{Name: trace, Content: a.Trace.CSV()}), trace, r.Text+"wrote "+trace+"\n"
	} else {
		r.Messages = append(r.Messages, noTrace(trace)...)
	}
	return r
}

// noTrace warns that a file for a run, if one was asked for, is not written.
func noTrace(name string) []*diag.Diagnostic {
	if name == "" {
		return nil
	}
	return []*diag.Diagnostic{{Pos: diag.Pos{File: name}, Severity: diag.Warning, Message: "not written, since no single run shows the verdict"}}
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
