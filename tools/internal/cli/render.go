package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render"
)

func (in *invocation) renderCommand() *cobra.Command {
	var output string
	command := &cobra.Command{
		Use:   "render SRC... -o OUT.svg",
		Short: "Draw diagrams, ladders, charts, nets and automata as SVG",
		Long: `Draw FBD, LD, SFC, SBD, NCES, automata, jump graphs and Bloqqi as SVG, with a titled panel for each body.
A drawing keeps the coordinates of its file, and is laid out where there are none.
Structured Text is shown as text beside drawings, and on its own as its translation to FBD.`,
		Example: `  plcert render project.xml -o project.svg
  plcert render project.xml --pou Main.Filling -o filling.svg`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, sources []string) error {
			if output == "" {
				return errors.New("name the picture with -o OUT.svg")
			}
			if extension := filepath.Ext(output); extension != "" && !strings.EqualFold(extension, ".svg") {
				return fmt.Errorf("render writes only SVG, but the output ends in %s", extension)
			}
			in.Perform(func() func() shell.Outcome { return in.render(sources, output) })
			return nil
		},
	}
	command.Flags().StringVarP(&output, "output", "o", "", "the SVG file to write")
	in.ProgramFlags(command, "draw only this POU, POU.MEMBER, diagram or automaton")
	_ = command.Flags().MarkHidden("cycle") // The flag exists, and no picture depends on it.
	return command
}

func (in *invocation) render(sources []string, output string) func() shell.Outcome {
	files, err := disk.Read(sources...)
	if err == nil {
		err = disk.CheckOutput(output, sources)
	}
	if err != nil {
		return shell.Failing(err)
	}
	drawn, err := render.Files(files, in.POU, value.Dialect(in.Dialect))
	if err != nil {
		return shell.Failing(err)
	}
	file := syntax.File{Name: output, Content: picture.SVG(drawn.Scenes...)}
	return func() shell.Outcome {
		if err := disk.Write(file); err != nil {
			return shell.Failure(err)
		}
		text := fmt.Sprintf("done: wrote %s, with %s\n", output, claims.Counted(len(drawn.Scenes), "panel", "panels"))
		return shell.Outcome{Verdict: "done", Output: output, Text: text, Messages: drawn.Warnings}
	}
}
