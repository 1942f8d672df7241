package cli

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/features"
	"github.com/plcert/plcert/tools/internal/wizard"
)

// maxVariants bounds those that are listed, or proved, one by one.
const maxVariants = 100_000

// decisions has the flags --select and --drop, in the order in which they were given.
type decisions []func(*features.Selection) error

func (d *decisions) addFlags(command *cobra.Command) {
	add := func(decide func(*features.Selection, string) error) func(string) error {
		return func(paths string) error {
			for path := range strings.SplitSeq(paths, ",") {
				*d = append(*d, func(s *features.Selection) error { return decide(s, path) })
			}
			return nil
		}
	}
	command.Flags().Func("select", "take these `features`, such as slave.filter or override=Tunable", add((*features.Selection).Select))
	command.Flags().Func("drop", "leave out these `features`", add((*features.Selection).Drop))
}

func (d decisions) apply(s *features.Selection, err error) (*features.Selection, error) {
	for _, decide := range d {
		if err == nil {
			err = decide(s)
		}
	}
	return s, err
}

type featureFlags struct {
	decisions
	from, output, name, wizard string
	count, list                bool
}

var bloqqiName = regexp.MustCompile(`^[a-zA-Z][a-zA-Z0-9_]*$`)

func (in *invocation) featuresCommand() *cobra.Command {
	var flags featureFlags
	command := &cobra.Command{
		Use:   "features SRC... [--pou TYPE | --from SPECIALISATION]",
		Short: "Show the features of a Bloqqi type, count its variants, or write the one that you select",
		Example: `  plcert features loop.dia --pou Loop
  plcert features loop.dia --pou Loop --select slave.filter,override --name Cascade -o cascade.dia
  plcert features loop.dia cascade.dia --from Cascade --drop override --name Plain -o plain.dia
  plcert features loop.dia --pou Loop --wizard loop.html`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, sources []string) error {
			switch {
			case in.POU+flags.from == "" && (flags.decisions != nil || flags.count || flags.list || flags.output+flags.wizard != ""):
				return errors.New("say whose features are meant, with --pou or --from")
			case flags.count && flags.list || (flags.count || flags.list) && flags.output != "":
				return errors.New("give only one of --count, --list and -o")
			case flags.wizard != "" && (flags.count || flags.list || flags.output+flags.from != ""):
				return errors.New("--wizard goes with --pou, and with --select for what is ticked at first; not with --from, --count, --list or -o")
			case flags.output != "" && !syntax.IsBloqqi(syntax.File{Name: flags.output}):
				return errors.New("a specialisation is written to a file named *.dia")
			case flags.name != "" && (flags.output == "" || !bloqqiName.MatchString(flags.name)):
				return errors.New("--name goes with -o, and is a letter followed by letters, digits and underscores")
			}
			in.Perform(func() func() shell.Outcome { return in.features(sources, flags) })
			return nil
		},
	}
	set := command.Flags()
	set.StringVar(&in.POU, "pou", "", "the diagram type to specialise (default: list the types that have features)")
	set.StringVar(&flags.from, "from", "", "start from the selection that this type, or a block such as Plant.loop, stands for")
	flags.addFlags(command)
	set.BoolVar(&flags.count, "count", false, "print only the number of variants that agree with the selection")
	set.BoolVar(&flags.list, "list", false, "print the selection of each of those variants")
	set.StringVarP(&flags.output, "output", "o", "", "write the specialisation to this file; what is still open is left out")
	set.StringVar(&flags.name, "name", "", "the name of the type that -o writes (default: TYPEVariant)")
	set.StringVar(&flags.wizard, "wizard", "", "write a page to this `file`, on which to tick features, see the diagram and save the specialisation")
	return command
}

func (in *invocation) features(sources []string, flags featureFlags) func() shell.Outcome {
	files, library, err := loadLibrary(sources)
	if err != nil {
		return shell.Failing(err)
	}
	if in.POU+flags.from == "" {
		return done(overview(library))
	}
	selection, err := flags.apply(in.startSelection(library, flags.from))
	if err != nil {
		return shell.Failing(err)
	}
	v := &shell.Variants{Type: selection.Base(), Count: selection.Count(), Selection: selection.Selected()}
	o := shell.Outcome{Verdict: "done", Variants: []*shell.Variants{v}}
	switch {
	case flags.output != "":
		return writeSpecialisation(o, files, selection, flags)
	case flags.wizard != "":
		return writeWizard(o, files, library, selection, flags.wizard)
	case flags.count:
		if o.Text = "infinite\n"; v.Count != nil {
			o.Text = v.Count.String() + "\n"
		}
	case flags.list:
		if err := tooMany(v); err != nil {
			return shell.Failing(err)
		}
		for variant := range selection.Variants() {
			v.List = append(v.List, variant.Selected())
		}
		var text strings.Builder
		for _, selected := range v.List {
			text.WriteString(spellSelection(selected) + "\n")
		}
		o.Text = text.String()
	default:
		v.Features = selection.Tree()
		if o.Text = v.Type + ": " + variantCount(v.Count) + "\n" + features.Draw(v.Features, "  "); flags.from != "" || flags.decisions != nil {
			o.Text += "selected: " + spellSelection(v.Selection) + "\n"
		}
	}
	return done(o)
}

func done(o shell.Outcome) func() shell.Outcome { return func() shell.Outcome { return o } }

func loadLibrary(sources []string) ([]syntax.File, *features.Library, error) {
	files, err := disk.Read(sources...)
	if err != nil {
		return nil, nil, err
	}
	library, err := features.Load(files)
	return files, library, err
}

func overview(library *features.Library) shell.Outcome {
	o := shell.Outcome{Verdict: "done", Variants: []*shell.Variants{}}
	for _, selection := range library.Configurable() {
		v := &shell.Variants{Type: selection.Base(), Count: selection.Count()}
		o.Variants, o.Text = append(o.Variants, v), o.Text+v.Type+": "+variantCount(v.Count)+"\n"
	}
	o.Text = cmp.Or(o.Text, "no type has features\n")
	return o
}

func (in *invocation) startSelection(library *features.Library, from string) (*features.Selection, error) {
	if from == "" {
		return library.Open(in.POU)
	}
	selection, err := library.ReadBack(from)
	if err == nil && in.POU != "" && !strings.EqualFold(in.POU, selection.Base()) {
		err = fmt.Errorf("%s specialises %s, not %s", from, selection.Base(), in.POU)
	}
	return selection, err
}

func variantCount(count *big.Int) string {
	if count == nil {
		return "infinitely many variants"
	} else if count.IsInt64() && count.Int64() == 1 {
		return "1 variant"
	}
	return count.String() + " variants"
}

func spellSelection(selected []string) string {
	return cmp.Or(strings.Join(selected, ","), "(nothing)")
}

func tooMany(v *shell.Variants) error {
	if v.Count == nil || v.Count.Cmp(big.NewInt(maxVariants)) > 0 {
		return shell.Unsupported("going through the %s of %s; bring them down to %d with --select and --drop", variantCount(v.Count), v.Type, maxVariants)
	}
	return nil
}

func writeWizard(o shell.Outcome, files []syntax.File, library *features.Library, selection *features.Selection, output string) func() shell.Outcome {
	if err := disk.CheckOutput(output, fileNames(files)); err != nil {
		return shell.Failing(err)
	}
	page, err := wizard.Page(files, library, selection)
	if err != nil {
		return shell.Failing(err)
	}
	o.Output, o.Text = output, fmt.Sprintf("wrote %s: a wizard for %s\n", output, selection.Base())
	return writing(o, syntax.File{Name: output, Content: page})
}

func fileNames(files []syntax.File) (names []string) {
	for _, file := range files {
		names = append(names, file.Name)
	}
	return names
}

func writing(o shell.Outcome, file syntax.File) func() shell.Outcome {
	return func() shell.Outcome {
		if err := disk.Write(file); err != nil {
			return shell.Failure(err)
		}
		return o
	}
}

// writeSpecialisation first reads the text back, with the library. It may take the name of the type that it replaces.
func writeSpecialisation(o shell.Outcome, files []syntax.File, selection *features.Selection, flags featureFlags) func() shell.Outcome {
	name := cmp.Or(flags.name, selection.FreeName())
	tried := name
	if name == flags.from {
		tried = selection.FreeName()
	}
	trial, err := selection.Write(tried, flags.output)
	if err = cmp.Or(err, disk.CheckOutput(flags.output, fileNames(files))); err != nil {
		return shell.Failing(err)
	}
	source, err := programs.Load(append(slices.Clip(files), trial), "", "")
	if err != nil {
		return shell.Failing(err, &diag.Diagnostic{Pos: diag.Pos{File: flags.output}, Message: "not written, since it would be faulty:\n" + strings.TrimSpace(string(trial.Content))})
	}
	o.Messages = slices.DeleteFunc(source.Warnings, func(d *diag.Diagnostic) bool { return d.Pos.File != flags.output })
	file, err := selection.Write(name, flags.output)
	if err != nil {
		return shell.Failing(err)
	}
	o.Output, o.Text = flags.output, fmt.Sprintf("wrote %s: %s is %s with %s\n", flags.output, name, selection.Base(), spellSelection(selection.Selected()))
	return writing(o, file)
}
