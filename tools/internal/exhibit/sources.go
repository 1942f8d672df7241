package exhibit

import (
	"errors"
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/render/graphs"
	"github.com/plcert/plcert/tools/internal/report"
)

// Sources are files, and what a command was told about them. POU and Dialect may be empty.
type Sources struct {
	Files        []syntax.File
	POU, Dialect string
}

func isCode(file syntax.File) bool {
	return !programs.IsTerm(file) && !syntax.IsNet(file) && (syntax.IsProgram(file) || syntax.IsBloqqi(file) || syntax.IsJump(file))
}

func only(files []syntax.File, keep func(syntax.File) bool) []syntax.File {
	return slices.DeleteFunc(slices.Clone(files), func(file syntax.File) bool { return !keep(file) })
}

// Subject shows what a verdict is about, where no run goes with it.
func Subject(page *report.Page, s Sources) {
	fill(page, subjectHeading, func(b *board) error {
		_, err := b.drawSources(b.ownSection(""), s)
		return err
	})
}

// drawSources draws files of any kinds. The view is nil without programs.
func (b *board) drawSources(column *report.Column, s Sources) (v *view, err error) {
	if code := only(s.Files, isCode); len(code) > 0 {
		p, err := readProject(code, s.Dialect)
		if err != nil {
			return nil, err
		}
		v = b.newView(p, column)
		for _, pou := range p.needed(s.POU) {
			v.drawAll(pou, true)
		}
	}
	for _, file := range only(s.Files, programs.IsTerm) {
		b.list(column, file)
	}
	isAutomaton := func(file syntax.File) bool {
		return !isCode(file) && !programs.IsTerm(file) && !syntax.IsSBD(file) && !syntax.IsNet(file)
	}
	for _, kind := range []func(syntax.File) bool{syntax.IsSBD, syntax.IsNet, isAutomaton} {
		if files := only(s.Files, kind); len(files) > 0 {
			_, failure := b.drawModels(column, files)
			err = errors.Join(err, failure)
		}
	}
	return v, err
}

// drawModels draws diagrams, nets or automata, and gives their panes by name.
func (b *board) drawModels(column *report.Column, files []syntax.File) (map[string]*report.Pane, error) {
	scenes, err := graphs.Scenes(files, "")
	panes := map[string]*report.Pane{}
	for _, scene := range scenes {
		panes[scene.Path] = scenePane(scene, diag.Pos{})
		b.show(column, panes[scene.Path])
	}
	return panes, err
}

// list shows a file of text.
func (b *board) list(column *report.Column, file syntax.File) *listing {
	text, _ := syntax.Text(file) // A reader or a writer has vouched for it.
	l := newListing(file.Name, diag.Pos{}, 1, splitLines(text))
	b.show(column, l.Pane)
	return l
}
