package cli

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/hangs"
	"github.com/plcert/plcert/internal/claims/systems"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/csvtrace"
	"github.com/plcert/plcert/tools/internal/exhibit"
	"github.com/plcert/plcert/tools/internal/report"
	"github.com/plcert/plcert/tools/internal/verification"
)

func (in *invocation) verifyProgram(q systems.Question, flags verifyFlags) func() shell.Outcome {
	if flags.priorities != "" || flags.goal == cert.GoalStates {
		return shell.Failing(errors.New("--priorities and --goal states are for automata and diagrams, not for programs"))
	} else if flags.trace != "" && flags.trace == flags.certificate {
		return shell.Failing(errors.New("--trace and --cert name one file"))
	}
	asked := hangs.Question{Question: q, POU: in.POU, Dialect: value.Dialect(in.Dialect), Cycle: time.Duration(in.Cycle), Given: flags.given, Fast: flags.fast}
	answer, err := verification.VerifyCharts(asked, in.Progress.Note)
	if err != nil {
		return shell.Failing(err, answer.Warnings...)
	}
	o := result{inputs: claims.Inputs(cert.Source, q.Sources...), certificate: answer.Certificate}
	o.Outcome = shell.Outcome{Verdict: "unknown", Status: shell.StatusUnknown, Reason: answer.Doubt, States: int32(answer.States), Messages: answer.Warnings}
	o.title = titled("Verification of", claims.Names(cert.Header{Inputs: o.inputs}))
	o.show = func(p *report.Page) {
		exhibit.Subject(p, exhibit.Sources{Files: q.Sources, POU: in.POU, Dialect: string(in.Dialect)})
	}
	if answer.Doubt != "" {
		o.Text = "unknown: " + answer.Doubt + ".\n"
		return in.save(o, flags.outputFlags)
	}
	header, names := answer.Certificate.Header, claims.Names(answer.Certificate.Header)
	for _, output := range []string{flags.trace, flags.certificate} {
		if err := disk.CheckOutput(output, names); output != "" && err != nil {
			return shell.Failing(err)
		}
	}
	o.Claim = hangs.Describe(header, names, answer.Findings)
	o.Provided = o.Claim.Provided
	switch except := hangs.Exceptions(answer.Findings); {
	case header.Claim != cert.Nonblocking:
		o.Verdict, o.Status, o.Text = header.Claim, shell.StatusRefuted, header.Claim+": "+o.Claim.String()
		o.show = func(p *report.Page) { exhibit.Hang(p, asked, answer.Findings[0]) }
		if tellScans(&o.Outcome, answer.Findings[0]); flags.trace != "" {
			o.files, o.Output = append(o.files, syntax.File{Name: flags.trace, Content: traceTable(answer.Findings[0].Story)}), flags.trace
			o.Text += "wrote " + flags.trace + "\n"
		}
	case len(except) > 0:
		o.Reason = "there is no verdict on " + strings.Join(except, ", ")
		o.Text = "unknown: " + o.Reason + ".\nOtherwise, " + o.Claim.String()
	case len(o.Provided) > 0 && !flags.assumeFree:
		o.Reason = "nonblocking provided these can come true: " + strings.Join(o.Provided, "; ")
		o.Text = "nonblocking provided these can come true:\n  " + strings.Join(o.Provided, "\n  ") + "\nThat is, " + o.Claim.Brief() + "If they can, give --assume-free.\n"
	default:
		o.Verdict, o.Status, o.Text = header.Claim, shell.StatusDone, header.Claim+": "+o.Claim.String()
	}
	return in.save(o, flags.outputFlags)
}

// shownScans is how many lines of a long story are printed at each end.
const shownScans = 40

// tellScans adds the scans of a run in which something changes, and where the tokens are at its end.
func tellScans(o *shell.Outcome, f *hangs.Finding) {
	model := f.Models[0]
	name := func(step circuit.Goal) string {
		if len(model.Charts) == 1 {
			return step.Step.Name
		}
		return step.String()
	}
	list := func(verb string, steps []circuit.Goal) (words []string) {
		for _, step := range steps {
			words = append(words, verb+" "+name(step))
		}
		return words
	}
	own := func(events []string) []string {
		return slices.DeleteFunc(slices.Clone(events), func(event string) bool { return f.Loop.Changes[event].Input })
	}
	o.Trace = []string{}
	for _, scan := range f.Story.Scans {
		changes := own(scan.Events)
		for _, input := range slices.Sorted(maps.Keys(scan.Inputs)) {
			changes = append(changes, input+" := "+scan.Inputs[input])
		}
		changes = slices.Concat(changes, list("leaves", scan.Left), list("enters", scan.Entered))
		o.Trace, o.Story = append(o.Trace, changes...), append(o.Story, fmt.Sprintf("scan %d: %s", scan.Number, strings.Join(changes, ", ")))
	}
	if events := f.Story.After(); len(events) > 0 {
		o.Trace, o.Story = append(o.Trace, events...), append(o.Story, "then: "+strings.Join(events, ", "))
	}
	for _, step := range f.Story.Active() {
		o.End = append(o.End, fmt.Sprintf("%s (%s) is active", name(step), model.Bits[step.Step.Bit].Where()))
	}
	var unwritten []string
	for i, bit := range model.Bits {
		isFlag := slices.ContainsFunc(sfc.Flags, func(flag string) bool { return strings.HasSuffix("."+bit.Name, "."+flag) })
		if model.Unwritten(i) && f.Doubled == "" && !isFlag {
			unwritten = append(unwritten, bit.Name)
		}
	}
	if f.Program != nil && f.Doubled == "" {
		unwritten = append(unwritten, slices.Sorted(maps.Keys(f.Program.Settings))...)
	}
	if len(unwritten) > 0 {
		o.End = append(o.End, "the charts may depend on variables that nothing writes; if something outside does, give --input "+strings.Join(unwritten, ","))
	}
	lines := o.Story
	if skipped := len(lines) - 2*shownScans; skipped > 1 {
		lines = slices.Concat(lines[:shownScans], []string{fmt.Sprintf("(%d more, which --json and --trace have)", skipped)}, lines[len(lines)-shownScans:])
	}
	for _, line := range lines {
		o.Text += "  " + line + "\n"
	}
	o.Text += "  in the end:\n    " + strings.Join(o.End, "\n    ") + "\n"
}

// traceTable is the inputs of a run as CSV, a row for each scan.
func traceTable(story *hangs.Story) []byte {
	values := map[string]string{}
	for _, name := range story.Declared {
		values[name] = story.Initial[name]
	}
	for _, scan := range story.Scans {
		for name := range scan.Inputs {
			values[name] = story.Initial[name]
		}
	}
	var table bytes.Buffer
	header, scans := slices.Sorted(maps.Keys(values)), story.Scans
	_ = csvtrace.WriteRow(&table, header) // A buffer does not fail.
	for n := range story.Count {
		if len(scans) > 0 && scans[0].Number == n {
			maps.Copy(values, scans[0].Inputs)
			scans = scans[1:]
		}
		cells := make([]string, len(header))
		for i, name := range header {
			cells[i] = values[name]
		}
		_ = csvtrace.WriteRow(&table, cells)
	}
	return table.Bytes()
}
