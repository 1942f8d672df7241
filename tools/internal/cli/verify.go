package cli

import (
	"errors"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/systems"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/exhibit"
	"github.com/plcert/plcert/tools/internal/report"
	"github.com/plcert/plcert/tools/internal/verification"
)

type verifyFlags struct {
	outputFlags
	priorities       string
	markings         markingsFlag
	goal             goalFlag
	given            []string
	assumeFree, fast bool
}

func (in *invocation) verifyCommand() *cobra.Command {
	var flags verifyFlags
	command := &cobra.Command{
		Use:   "verify FILE...",
		Short: "Prove that charts, automata, or diagrams with their plants cannot block, or show a trace that does",
		Example: `  plcert verify plant.gen controller.gen --cert plant.cert
  plcert verify line.wmod --priorities priorities.csv --marking done1,done2
  plcert verify control.sbd plant.gen
  plcert verify project.xml --trace hang.csv --report hang.html
  plcert verify valve.jump`,
		Args: cobra.MinimumNArgs(1),
		Run: func(_ *cobra.Command, names []string) {
			debug.SetGCPercent(shell.EagerGC)
			in.Perform(func() func() shell.Outcome { return in.verify(names, flags) })
		},
	}
	command.Flags().Var((*onceFlag)(&flags.priorities), "priorities", "CSV rows of event,priority (1 is the highest), or a libFAUDES .alph file")
	command.Flags().Var(&flags.markings, "marking", "events, with commas, of which one must always stay possible; may be repeated")
	command.Flags().Var(&flags.goal, "goal", "states or events (default: events if a marking is given here or in a file)")
	command.Flags().StringVar(&flags.certificate, "cert", "", "write the certificate to this file")
	command.Flags().StringVar(&flags.trace, "trace", "", "for a program: write the inputs that lead to a hang to this CSV file, which run replays")
	command.Flags().StringSliceVar(&flags.given, "input", nil, "for a program: variables, with commas, that it never writes and that something outside sets")
	command.Flags().BoolVar(&flags.fast, "fast-plant", false, "for a program: let its plants move after any scan, not only when it rests")
	command.Flags().BoolVar(&flags.assumeFree, "assume-free", false, "for a program: take it that the free conditions which the verdict lists can come true")
	addReportFlag(command, &flags.report)
	in.ProgramFlags(command, "the program or function block whose charts to verify (default: each outermost one)")
	return command
}

func (in *invocation) verify(names []string, flags verifyFlags) func() shell.Outcome {
	sources := len(names)
	if flags.priorities != "" {
		names = append(names, flags.priorities)
	}
	files, err := disk.Read(names...)
	if err == nil {
		err = checkOutputs(names, "--cert and --report", flags.certificate, flags.report)
	}
	if err != nil {
		return shell.Failing(err)
	}
	q := systems.Question{Sources: files[:sources], Markings: flags.markings, Goal: string(flags.goal), Load: os.ReadFile}
	if slices.ContainsFunc(q.Sources, syntax.IsProgram) || syntax.AreScanned(q.Sources) {
		return in.verifyProgram(q, flags)
	} else if in.POU != "" || flags.trace != "" || flags.given != nil || flags.fast {
		return shell.Failing(errors.New("--pou, --input, --fast-plant and --trace are for programs with charts"))
	}
	var warnings []*diag.Diagnostic
	if flags.priorities != "" {
		q.Priorities = &files[sources]
	} else if !slices.ContainsFunc(files, syntax.IsSBD) {
		warnings = unusedPriorities(names)
	}
	answer, err := verification.Verify(q, in.Progress.Note)
	if warnings = append(warnings, answer.Warnings...); err != nil {
		return shell.Failing(err, warnings...)
	}
	inputs := claims.Names(answer.Certificate.Header)
	o := shell.Outcome{Verdict: answer.Certificate.Header.Claim, States: answer.States, Messages: warnings}
	tell := tellAutomata
	if answer.Loop != nil {
		o.Claim, tell = systems.DescribeLoop(answer.Certificate, inputs, answer.Loop), tellDiagrams
	} else {
		o.Claim = systems.Describe(answer.Certificate, inputs, answer.Model)
	}
	if o.Text = o.Verdict + ": " + o.Claim.String(); answer.Stuck != nil {
		o.Status = shell.StatusRefuted
		tell(&o, answer)
	}
	if err := disk.CheckOutput(flags.certificate, inputs); err != nil { // Modules are known only now.
		return shell.Failing(err)
	}
	show := func(p *report.Page) {
		if answer.Stuck != nil {
			exhibit.Blocking(p, q.Sources, answer)
		} else {
			exhibit.Nonblocking(p, q.Sources, answer)
		}
	}
	return in.save(result{Outcome: o, title: titled("Verification of", names[:sources]), certificate: answer.Certificate, show: show}, flags.outputFlags)
}

// unusedPriorities warns of each .alph file that is named after a model.
func unusedPriorities(names []string) []*diag.Diagnostic {
	var warnings []*diag.Diagnostic
	for _, name := range names {
		for _, other := range []string{name + ".alph", strings.TrimSuffix(name, filepath.Ext(name)) + ".alph"} {
			if _, err := os.Stat(other); err == nil && other != name {
				warnings = append(warnings, &diag.Diagnostic{Pos: diag.Pos{File: other}, Severity: diag.Warning,
					Message: "this file is not used, so all events rank alike; give it to --priorities if it should count"})
			}
		}
	}
	return warnings
}

// A onceFlag is a file, of which a second would silently take the place.
type onceFlag string

func (o *onceFlag) String() string { return string(*o) }
func (o *onceFlag) Type() string   { return "file" }
func (o *onceFlag) Set(text string) error {
	if *o != "" {
		return errors.New("it is given twice; put all priorities in one file")
	}
	*o = onceFlag(text)
	return nil
}

type goalFlag string

func (g *goalFlag) String() string { return string(*g) }
func (g *goalFlag) Type() string   { return "goal" }
func (g *goalFlag) Set(text string) error {
	if text != cert.GoalStates && text != cert.GoalEvents {
		return errors.New("the goals are states and events")
	}
	*g = goalFlag(text)
	return nil
}

type markingsFlag [][]string

func (m *markingsFlag) String() string { return "" }
func (m *markingsFlag) Type() string   { return "events" }

// Set adds a marking. Commas within brackets or double quotes are part of a name.
func (m *markingsFlag) Set(text string) error {
	var events []string
	depth, quoted, from := 0, false, 0
	for i, c := range text + "," {
		switch {
		case c == '"':
			quoted = !quoted
		case quoted:
		case strings.ContainsRune("([{", c):
			depth++
		case strings.ContainsRune(")]}", c):
			depth = max(depth-1, 0)
		case c == ',' && depth == 0:
			name := strings.TrimSpace(text[from:i])
			if len(name) >= 2 && name[0] == '"' && name[len(name)-1] == '"' {
				name = name[1 : len(name)-1]
			}
			if name == "" {
				return errors.New("an event's name is empty")
			}
			events, from = append(events, name), i+1
		}
	}
	if from <= len(text) {
		return errors.New("a bracket or a quote is not closed; put a name that has such a bracket in double quotes")
	}
	*m = append(*m, events)
	return nil
}
