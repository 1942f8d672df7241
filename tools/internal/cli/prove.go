package cli

import (
	"errors"
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/nces"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/netclaims"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/shell/translating"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/exhibit"
	"github.com/plcert/plcert/tools/internal/netproof"
	"github.com/plcert/plcert/tools/internal/report"
)

type proveFlags struct {
	behaviourFlags
	formula, timing, invariant, assume string
	vcd                                string
	maxStates                          int
	assumeFree, variants, outline      bool
	decisions                          decisions
}

// The states that prove meets by default, and at most.
const (
	defaultStates = 20_000_000
	mostStates    = 1 << 30
)

func (in *invocation) proveCommand() *cobra.Command {
	var flags proveFlags
	command := &cobra.Command{
		Use:   "prove SRC... (--invariant EXPR | --ctl FORMULA | --timing FILE.json)",
		Short: "Prove an invariant of a program, or a CTL formula or timing diagram of a chart or net, or show a run that refutes it",
		Example: `  plcert prove tank.st --invariant 'NOT (Valve AND Pump)' --trace why.csv --report why.html
  plcert prove tank.st --invariant 'Count >= PREV(Count)' --assume 'NOT Reset'
  plcert prove tank.st --invariant 'Valve -> Fill.X' --outline
  plcert prove tank.st --ctl 'AG EF Idle.X'
  plcert prove press.st ram.nces --ctl 'AG NOT (Down AND Up)' --cert press.cert
  plcert prove press.st --timing stroke.json --vcd stroke.vcd`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, names []string) error {
			asked := slices.DeleteFunc([]string{"ctl", "timing", "invariant"}, func(flag string) bool { return !command.Flags().Changed(flag) })
			if len(asked) != 1 || flags.formula+flags.timing+flags.invariant == "" {
				return errors.New("prove needs one of --ctl, --timing and --invariant")
			} else if flags.maxStates < 1 || flags.maxStates > mostStates {
				return fmt.Errorf("--states is from 1 to %d", mostStates)
			}
			foreign, kind := []string{"own", "solver", "variants", "outline"}, "--invariant"
			if flags.invariant != "" {
				foreign, kind = []string{"vcd", "states", "assume-free"}, "--ctl and --timing"
			}
			if i := slices.IndexFunc(foreign, command.Flags().Changed); i >= 0 {
				return fmt.Errorf("--%s is for %s", foreign[i], kind)
			} else if flags.variants && in.POU == "" || !flags.variants && flags.decisions != nil {
				return errors.New("--variants needs --pou, and --select and --drop need --variants")
			} else if flags.variants {
				in.Perform(func() func() shell.Outcome { return in.proveVariants(names, flags) })
				return nil
			} else if flags.invariant != "" {
				in.Perform(func() func() shell.Outcome { return in.proveInvariant(names, flags) })
				return nil
			}
			debug.SetGCPercent(shell.EagerGC)
			in.Perform(func() func() shell.Outcome { return in.prove(names, flags) })
			return nil
		},
	}
	set := command.Flags()
	set.Var((*onceFlag)(&flags.formula), "ctl", "a `formula` such as 'AG (Valve -> NOT Pump)' or 'E[p U q]'")
	set.Var((*onceFlag)(&flags.timing), "timing", "a timing diagram in WaveDrom's JSON")
	set.Var((*onceFlag)(&flags.invariant), "invariant", "a `condition` in ST for the end of every scan; PREV(x) is x a scan before, and a -> b is 'if a then b'")
	set.Var((*onceFlag)(&flags.assume), "assume", "with --invariant: judge only runs in which this `condition` has always held")
	set.BoolVar(&flags.outline, "outline", false, "with --invariant: prove it along the charts, and print an obligation for each step and transition")
	flags.add(command, translating.GivenUsage)
	set.BoolVar(&flags.variants, "variants", false, "with --invariant: prove it of every variant of a Bloqqi type; --cert then names a folder")
	command.MarkFlagsMutuallyExclusive("variants", "outline")
	flags.decisions.addFlags(command)
	set.StringVar(&flags.vcd, "vcd", "", "write the run that shows the verdict to this file, for a waveform viewer")
	set.IntVar(&flags.maxStates, "states", defaultStates, "give up with status 3 above this many states")
	set.BoolVar(&flags.assumeFree, "assume-free", false, "take it that free conditions, such as comparisons of numbers, can come true")
	in.ProgramFlags(command, "the program, function block or module to take")
	return command
}

func (in *invocation) prove(names []string, flags proveFlags) func() shell.Outcome {
	sources := len(names)
	if flags.timing != "" {
		names = append(names, flags.timing)
	}
	files, err := disk.Read(names...)
	if err == nil {
		err = flags.refusal(names, slices.ContainsFunc(files[:sources], func(file syntax.File) bool { return !syntax.IsNet(file) }))
	}
	if err != nil {
		return shell.Failing(err)
	}
	about := netclaims.Sources{Files: files[:sources], POU: in.POU, Dialect: value.Dialect(in.Dialect), Cycle: time.Duration(in.Cycle), Given: flags.given}
	q := netproof.Query{Sources: about, Formula: flags.formula, MaxStates: flags.maxStates,
		Progress: func(states int) { in.Progress.Note(0, int32(states)) }}
	if flags.timing != "" {
		q.Timing = &files[sources]
	}
	answer, err := netproof.Prove(q)
	if err != nil {
		return shell.Failing(err, answer.Warnings...)
	}
	r := result{title: titled("Formula about", names), inputs: claims.Inputs(cert.Source, files...)}
	if flags.timing != "" {
		r.title = titled("Timing diagram", names[sources:]) + titled(" of", names[:sources])
	}
	r.Outcome = shell.Outcome{Verdict: "unknown", Status: shell.StatusUnknown, Reason: answer.Doubt, States: int32(answer.States), Messages: answer.Warnings}
	r.show = func(p *report.Page) {
		if answer.Story != nil {
			exhibit.Witness(p, about, flags.formula, answer.Story)
		} else {
			exhibit.Subject(p, exhibit.Sources{Files: about.Files, POU: in.POU, Dialect: string(in.Dialect)})
		}
	}
	if answer.Doubt != "" {
		r.Text = "unknown: " + answer.Doubt + ".\n"
		tellMoves(&r.Outcome, answer.Story)
		return in.save(r, flags.outputFlags)
	}
	judge(&r.Outcome, answer, names, flags.assumeFree)
	tellMoves(&r.Outcome, answer.Story)
	r.certificate, r.files = answer.Certificate, record(&r.Outcome, answer.Story, flags)
	return in.save(r, flags.outputFlags)
}

func (flags proveFlags) refusal(inputs []string, hasProgram bool) error {
	if err := checkOutputs(inputs, "--cert, --trace and --vcd", flags.certificate, flags.trace, flags.vcd); err != nil {
		return err
	} else if err := disk.CheckOutput(flags.report, inputs); err != nil {
		return err
	}
	switch {
	case flags.assume != "":
		return shell.Unsupported("--assume without --invariant; a plant net can restrict the inputs")
	case flags.trace != "" && !hasProgram:
		return errors.New("--trace is for programs; for a net, use --vcd")
	}
	return nil
}

func judge(o *shell.Outcome, answer netproof.Answer, names []string, assumeFree bool) {
	header := answer.Certificate.Header
	o.Claim = netclaims.DescribeVerdict(header, names, answer.Posed)
	o.Provided = o.Claim.Provided
	if header.Provided && !assumeFree {
		o.Reason = "holds provided these can come true: " + strings.Join(o.Provided, "; ")
		o.Text = "holds provided these can come true:\n  " + strings.Join(o.Provided, "\n  ") + "\nThat is, " + o.Claim.Brief() + "If they can, give --assume-free.\n"
		return
	}
	if o.Verdict, o.Status, o.Text = header.Claim, shell.StatusDone, header.Claim+": "+o.Claim.String(); header.Claim == cert.Fails {
		o.Status = shell.StatusRefuted
	}
}

// record makes the files that show the run.
func record(o *shell.Outcome, story *netproof.Story, flags proveFlags) (files []syntax.File) {
	for _, record := range []struct {
		name    string
		content func(*netproof.Story) []byte
	}{{flags.trace, (*netproof.Story).CSV}, {flags.vcd, (*netproof.Story).VCD}} {
		if record.name != "" && story != nil {
			files, o.Output, o.Text = append(files, syntax.File{Name: record.name, Content: record.content(story)}), record.name, o.Text+"wrote "+record.name+"\n"
		} else {
			o.Messages = append(o.Messages, noTrace(record.name)...)
		}
	}
	if flags.trace != "" && story != nil && story.Supposed {
		o.Messages = append(o.Messages, &diag.Diagnostic{Pos: diag.Pos{File: flags.trace}, Severity: diag.Warning,
			Message: "these inputs may not give the free conditions the values that the trace supposes, so a replay may go another way"})
	}
	return files
}

// tellMoves adds the moves of a run in which something happens, and what is marked at its end.
func tellMoves(o *shell.Outcome, s *netproof.Story) {
	if s == nil {
		return
	}
	o.Trace = []string{}
	for i, move := range append([]netproof.Move{{}}, s.Moves...) {
		at, when := i-1, fmt.Sprintf("step %d, at time %d", i, move.Time)
		if i == 0 {
			when = "at the start"
		} else if s.Net.Scan != nces.None {
			when = fmt.Sprint("scan ", at)
		}
		notes := s.Remarks(i)
		if s.Repeats(i) {
			o.Loop = new(len(o.Story))
		}
		text := strings.Join(move.Events, ", ")
		if text == "" && notes == nil && (i == 0 || i < len(s.Moves)) {
			continue
		} else if text == "" {
			text = "nothing changes"
		}
		if notes != nil {
			text += " [" + strings.Join(notes, "; ") + "]"
		}
		o.Trace, o.Story = append(o.Trace, move.Events...), append(o.Story, when+": "+text)
	}
	o.End = []string{"nothing that the verdict depends on is marked"}
	if s.End != nil {
		o.End = []string{strings.Join(s.End, ", ")}
	}
	if s.Watched && !s.Contradicted && s.Loop == nces.None && o.Verdict != cert.Holds {
		o.End = append(o.End, "from here the last levels of the diagram cannot be reached")
	}
	for _, line := range o.Story {
		o.Text += "  " + line + "\n"
	}
	o.Text += "  in the end: " + strings.Join(o.End, "; ") + "\n"
}
