package cli

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/csvtrace"
	"github.com/plcert/plcert/tools/internal/lint"
)

type lintFlags struct {
	sarif, traces string
	skip, inputs  []string
	budget        time.Duration
	strict        bool
}

func (in *invocation) lintCommand() *cobra.Command {
	var flags lintFlags
	var ids []string
	long := "Find faults in programs, and prove that they behave alike in every dialect or show where they do not.\n\nRules:"
	for _, rule := range lint.Rules() {
		ids = append(ids, rule.ID)
		long += fmt.Sprintf("\n  %-20s %-8s %s", rule.ID, rule.Level, rule.Summary)
	}
	command := &cobra.Command{
		Use:   "lint SRC...",
		Short: "Find faults in programs, and what vendors read differently",
		Long:  long,
		Example: `  plcert lint project.xml --traces witnesses
  plcert lint *.st --sarif lint.sarif --skip written-twice --strict`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, sources []string) error {
			for _, id := range flags.skip {
				if !slices.Contains(ids, id) {
					return fmt.Errorf("there is no rule %q; the rules are: %s", id, strings.Join(ids, ", "))
				}
			}
			if flags.budget <= 0 && command.Flags().Changed("budget") {
				return errors.New("--budget must be positive")
			}
			in.Perform(func() func() shell.Outcome { return in.lint(sources, flags) })
			return nil
		},
	}
	command.Flags().StringVar(&flags.sarif, "sarif", "", "also write the findings to this file, as SARIF 2.1.0")
	command.Flags().StringVar(&flags.traces, "traces", "", "write the inputs that show each finding to this folder, for run")
	command.Flags().StringSliceVar(&flags.skip, "skip", nil, "leave out these rules")
	command.Flags().StringSliceVar(&flags.inputs, "input", nil, "variables that something outside the project sets, as NAME or POU.NAME")
	command.Flags().DurationVar(&flags.budget, "budget", 0, "the prover's time for one kind of question about one POU (default: 3s, and less in a large project)")
	command.Flags().BoolVar(&flags.strict, "strict", false, "exit with 1 on the warnings of rules too")
	_ = command.RegisterFlagCompletionFunc("skip", cobra.FixedCompletions(ids, cobra.ShellCompDirectiveNoFileComp)) // The flag exists.
	in.ProgramFlags(command, "check only this POU and what it needs")
	return command
}

func (in *invocation) lint(sources []string, flags lintFlags) func() shell.Outcome {
	files, err := disk.Read(sources...)
	if err != nil {
		return shell.Failing(err)
	}
	report, err := lint.Run(files, lint.Options{POU: in.POU, Dialect: value.Dialect(in.Dialect), Cycle: time.Duration(in.Cycle), Skip: flags.skip, Inputs: flags.inputs, Budget: flags.budget, Timeout: in.Timeout()})
	if err != nil {
		return shell.Failing(err, report.Warnings...)
	}
	outputs, traces, err := lintFiles(report, flags)
	for _, file := range outputs {
		if err == nil {
			err = disk.CheckOutput(file.Name, sources)
		}
	}
	if err != nil {
		return shell.Failing(err, report.Warnings...)
	}
	o := shell.Outcome{Verdict: report.Verdict(), Text: report.Text(traces), Messages: report.Warnings, Lint: lintObject(report, traces)}
	switch {
	case o.Verdict == "errors" || flags.strict && report.Count(lint.Warning) > 0:
		o.Status = shell.StatusRefuted
	case o.Verdict == "unknown" || flags.strict && len(report.Undecided) > 0:
		o.Status = shell.StatusUnknown
	}
	return func() shell.Outcome {
		if len(traces) > 0 {
			_ = os.MkdirAll(flags.traces, 0o755) // Writing into it says what is wrong.
		}
		if err := disk.Write(outputs...); err != nil {
			return shell.Failure(err)
		}
		return o
	}
}

// lintFiles are those that the flags ask for, and the name of each witness among them.
func lintFiles(report *lint.Report, flags lintFlags) (files []syntax.File, traces map[*lint.Finding]string, err error) {
	traces, counts := map[*lint.Finding]string{}, map[string]int{}
	for _, f := range report.Findings {
		if f.Witness == nil || f.Witness.Internal || flags.traces == "" {
			continue
		}
		var table bytes.Buffer
		for _, row := range append([][]string{f.Witness.Columns}, f.Witness.Rows...) {
			if err := csvtrace.WriteRow(&table, row); err != nil {
				return nil, nil, err
			}
		}
		// An export can give a POU any name, and that must not lead out of the folder.
		stem := strings.NewReplacer("/", "_", `\`, "_", ":", "_").Replace(f.Witness.POU) + "." + f.Rule.ID
		counts[stem]++
		traces[f] = filepath.Join(flags.traces, fmt.Sprintf("%s.%d.csv", stem, counts[stem]))
		files = append(files, syntax.File{Name: traces[f], Content: table.Bytes()})
	}
	if flags.sarif == "" {
		return files, traces, nil
	}
	log, err := report.SARIF(traces)
	return append(files, syntax.File{Name: flags.sarif, Content: log}), traces, err
}

func lintObject(report *lint.Report, traces map[*lint.Finding]string) *shell.Lint {
	remark := func(pos diag.Pos, message string) shell.Remark {
		return shell.Remark{File: pos.File, Line: pos.Line, Column: pos.Col, Message: message}
	}
	object := &shell.Lint{Dialect: string(report.Dialect), Findings: []shell.Finding{}, Undecided: []shell.Finding{}, Portable: append([]string{}, report.Portable...)}
	for _, f := range report.Findings {
		finding := shell.Finding{Rule: f.Rule.ID, Level: string(f.Rule.Level), POU: f.POU, Remark: remark(f.Pos, f.Message)}
		for _, related := range f.Related {
			finding.Related = append(finding.Related, remark(related.Pos, related.Message))
		}
		if w := f.Witness; w != nil {
			finding.Witness = &shell.Witness{POU: w.POU, Columns: append([]string{}, w.Columns...), Rows: w.Rows, Internal: w.Internal, File: traces[f]}
			for _, dialect := range w.Dialects {
				finding.Witness.Dialects = append(finding.Witness.Dialects, string(dialect))
			}
		}
		object.Findings = append(object.Findings, finding)
	}
	for _, f := range report.Undecided {
		object.Undecided = append(object.Undecided, shell.Finding{Rule: f.Rule.ID, POU: f.POU, Remark: remark(f.Pos, f.Message)})
	}
	return object
}
