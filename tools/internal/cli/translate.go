package cli

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/shell/translating"
	"github.com/plcert/plcert/tools/internal/exhibit"
	"github.com/plcert/plcert/tools/internal/pipeline"
	"github.com/plcert/plcert/tools/internal/report"
)

func (in *invocation) translateCommand() *cobra.Command {
	var to, page string
	var flags translating.Flags
	command := &cobra.Command{
		Use:   "translate SRC... --to FORMAT -o OUT",
		Short: "Translate a project, and write OUT and its certificate OUT.cert",
		Example: `  plcert translate project.xml --to st -o project.st --report project.html
  plcert translate motor.st types.st --pou Motor --to fbd -o motor.xml
  plcert translate drill.sbd --to automata -o drill.gen
  plcert translate tank.st --to nces -o tank.nces --cycle 100ms
  plcert translate tank.st --to c -o tank.c`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, sources []string) error {
			switch translate := pipeline.Translators[pipeline.Format(to)]; {
			case to == "" || flags.Output == "":
				return errors.New("translate needs --to and -o")
			case flags.Given != nil && to != "nces":
				return errors.New("--input is for --to nces")
			case translate == nil:
				return fmt.Errorf("there is no format %q; use st, fbd, sbd, automata, nces or c", to)
			default:
				flags.Save = func(o shell.Outcome, r certify.Request, t certify.Translation) func() shell.Outcome {
					show := func(p *report.Page) {
						exhibit.Translation(p, exhibit.Sources{Files: r.Sources, POU: r.POU, Dialect: t.Certificate.Header.Dialect}, to, t.Target())
					}
					title := titled("Translation of", sources) + " to " + filepath.Base(r.Output)
					return in.save(result{Outcome: o, title: title, certificate: t.Certificate, files: t.Targets, show: show}, outputFlags{certificate: o.Certificate, report: page})
				}
				flags.Perform(in.Invocation, translate, sources)
			}
			return nil
		},
	}
	command.Flags().StringVar(&to, "to", "", "st, fbd for PLCopen XML, sbd, nces, c, or automata, which also writes OUT.alph")
	command.Flags().StringSliceVar(&flags.Given, "input", nil, "for nces: "+translating.GivenUsage)
	addReportFlag(command, &page)
	flags.Add(in.Invocation, command)
	return command
}
