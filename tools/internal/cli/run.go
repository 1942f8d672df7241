package cli

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/syntax/csvtrace"
	"github.com/plcert/plcert/tools/internal/decide"
	"github.com/plcert/plcert/tools/internal/verification"
)

func (in *invocation) runCommand() *cobra.Command {
	var inputs string
	command := &cobra.Command{
		Use:     "run SRC... --pou NAME --inputs IN.csv",
		Short:   "Run a POU on a row of inputs for each scan, and print its outputs as CSV",
		Example: "  plcert run project.xml --pou Main --inputs inputs.csv --cycle 100ms",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, sources []string) error {
			if in.POU == "" || inputs == "" {
				return errors.New("run needs --pou and --inputs")
			}
			in.Perform(func() func() shell.Outcome {
				o := in.run(sources, inputs)
				return func() shell.Outcome { return o }
			})
			return nil
		},
	}
	command.Flags().StringVar(&inputs, "inputs", "", "a CSV file: a header of input names, and a row for each scan")
	in.ProgramFlags(command, "the program, function block or function to run")
	return command
}

func (in *invocation) run(sources []string, inputs string) shell.Outcome {
	source, err := in.load(sources)
	table, tableErr := disk.Read(inputs)
	if err != nil || tableErr != nil {
		return shell.Failure(err, append(source.Warnings, diag.Of(tableErr)...)...)
	}
	o := shell.Outcome{Verdict: "done", Messages: source.Warnings}
	for _, c := range source.Program.Project.Configurations {
		if len(c.Settings) > 0 {
			o.Messages = append(o.Messages, &diag.Diagnostic{Pos: c.Settings[0].Pos, Severity: diag.Warning, Message: "the POU is run on its own, without VAR_CONFIG"})
		}
	}
	runner, err := run.Start(source.Program, source.Program.POU(in.POU), time.Duration(in.Cycle))
	if err != nil {
		return ended(o, err)
	}
	scans, err := csvtrace.Read(inputs, table[0].Content, runner.Inputs, source.Program.Dialect)
	if err != nil {
		// A trace from verify, prove or equiv may also set globals, and parts of inputs.
		for _, replayer := range []func(*programs.Source, time.Duration) (*run.Runner, error){verification.Replayer, decide.Replayer} {
			if wider, other := replayer(source, time.Duration(in.Cycle)); other == nil && len(wider.Inputs) > len(runner.Inputs) {
				runner = wider
				if scans, err = csvtrace.Read(inputs, table[0].Content, runner.Inputs, source.Program.Dialect); err == nil {
					break
				}
			}
		}
	}
	if err != nil {
		return shell.Failure(err, source.Warnings...)
	}
	for _, v := range runner.Inputs {
		if len(scans) > 0 && v.Section == st.Input && !hasColumn(scans[0], v) {
			o.Messages = append(o.Messages, &diag.Diagnostic{Pos: diag.Pos{File: inputs}, Severity: diag.Warning, Message: "the input " + v.Name + " has no column, and keeps its value"})
		}
	}
	for _, v := range runner.Outputs {
		o.Columns = append(o.Columns, v.Name)
	}
	for _, scan := range scans {
		outputs, err := runner.Scan(scan)
		if err != nil {
			o = ended(o, err)
			break
		}
		row := make([]string, len(outputs))
		for i, v := range outputs {
			row[i] = v.String()
		}
		o.Rows = append(o.Rows, row)
	}
	for _, pos := range runner.Skipped() {
		o.Messages = append(o.Messages, &diag.Diagnostic{Pos: pos, Severity: diag.Warning, Message: "the pragma is not run"})
	}
	var text strings.Builder
	for _, row := range append([][]string{o.Columns}, o.Rows...) {
		if err := csvtrace.WriteRow(&text, row); err != nil {
			return shell.Failure(err)
		}
	}
	o.Text = text.String()
	return o
}

// hasColumn reports whether a scan sets an input, or some part of it.
func hasColumn(scan csvtrace.Scan, input *typed.Var) bool {
	for v := range scan {
		if root := strings.FieldsFunc(v.Name, func(c rune) bool { return c == '.' || c == '[' })[0]; strings.EqualFold(root, input.Name) {
			return true
		}
	}
	return false
}

// ended adds to the rows so far why there are no more.
func ended(o shell.Outcome, err error) shell.Outcome {
	o.Verdict, o.Status, o.Reason = "unknown", shell.StatusUnknown, err.Error()
	if fault := (*run.Fault)(nil); errors.As(err, &fault) {
		o.Verdict, o.Status = "fault", shell.StatusRefuted
		err = &diag.Diagnostic{Pos: fault.Pos, Message: fmt.Sprintf("run-time fault in scan %d: %s", len(o.Rows), fault.Cause)}
	}
	o.Messages = append(o.Messages, diag.Of(err)...)
	return o
}

func (in *invocation) load(names []string) (*programs.Source, error) {
	files, err := disk.Read(names...)
	if err != nil {
		return &programs.Source{}, err
	}
	return programs.LoadProbed(files, in.POU, value.Dialect(in.Dialect))
}
