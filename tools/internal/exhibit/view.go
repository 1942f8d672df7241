package exhibit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render"
	"github.com/plcert/plcert/tools/internal/render/graphs"
	"github.com/plcert/plcert/tools/internal/report"
)

// A project is a program as the user wrote it.
type project struct {
	*plc.Project
	// texts has the lines of each file in Structured Text.
	texts map[string][]string
}

func newProject(whole *plc.Project, files []syntax.File) *project {
	p := &project{whole, map[string][]string{}}
	for _, file := range files {
		if text, ok := syntax.Text(file); ok && !syntax.IsJump(file) && !syntax.IsBloqqi(file) {
			p.texts[file.Name] = splitLines(text)
		}
	}
	return p
}

func readProject(files []syntax.File, dialect string) (*project, error) {
	whole, err := syntax.Read(files, value.Dialect(dialect))
	return newProject(whole, files), err
}

func (p *project) pou(name string) *plc.POU {
	if i := slices.IndexFunc(p.POUs, func(pou *plc.POU) bool { return strings.EqualFold(pou.Name, name) }); i >= 0 {
		return p.POUs[i]
	}
	return nil
}

// needed lists a POU and what it needs, or all if the name is empty. After that POU come those with pictures.
func (p *project) needed(name string) []*plc.POU {
	part, err := p.Select(name)
	if err != nil {
		return p.POUs
	}
	rank := func(pou *plc.POU) int {
		return slices.Index([]bool{strings.EqualFold(pou.Name, name), hasPictures(pou), true}, true)
	}
	return slices.SortedStableFunc(slices.Values(part.POUs), func(a, b *plc.POU) int { return rank(a) - rank(b) })
}

func hasPictures(pou *plc.POU) bool {
	return slices.ContainsFunc(bodies(pou), func(each *plc.POU) bool {
		return each.Body.Diagram != nil || each.Body.Chart != nil || each.Body.Jump != nil
	})
}

func bodies(pou *plc.POU) []*plc.POU { return append([]*plc.POU{pou}, pou.Members...) }

func pathOf(pou, body *plc.POU) string {
	if body == pou {
		return pou.Name
	}
	return pou.Name + "." + body.Name + map[plc.Kind]string{plc.Getter: ".Get", plc.Setter: ".Set"}[body.Kind]
}

// A view draws bodies into one column, and knows where their parts are.
type view struct {
	*board
	*project
	column *report.Column
	// spots has the statements, steps, transitions, states and arcs, and elements the parts of diagrams.
	spots    map[diag.Pos][]report.Spot
	elements map[identity]sheetOf
	// variables has each mention of one in a listing, and named the steps and transitions by body.
	variables map[diag.Pos]variable
	named     map[[2]string][]report.Spot
	// sheets has the diagram of each body, by its upper-case path.
	sheets map[string]*report.Pane
}

// An identity is the same for an element and for its copy in an unfolded chart.
type identity struct {
	diag.Pos
	id uint64
}

// A sheetOf is a pane that shows a diagram, and what comes before the keys of that diagram there.
type sheetOf struct {
	pane   *report.Pane
	prefix picture.Key
}

type variable struct {
	*listing
	at diag.Pos
}

func (b *board) newView(p *project, column *report.Column) *view {
	return &view{b, p, column, map[diag.Pos][]report.Spot{}, map[identity]sheetOf{}, map[diag.Pos]variable{}, map[[2]string][]report.Spot{}, map[string]*report.Pane{}}
}

func (v *view) place(at diag.Pos, spots ...report.Spot) {
	for _, spot := range spots {
		if at.Line > 0 && !slices.Contains(v.spots[at], spot) {
			v.spots[at] = append(v.spots[at], spot)
		}
	}
}

func stepName(name string) string { return upper(name) }

func transitionName(t *sfc.Transition) string {
	return upper(fmt.Sprint(slices.Sorted(slices.Values(t.From)), slices.Sorted(slices.Values(t.To))))
}

func (v *view) name(path, part string, spots ...report.Spot) {
	key := [2]string{upper(path), part}
	v.named[key] = append(v.named[key], spots...)
}

// within gives a key of an element's diagram its place, if that is shown.
func (v *view) within(e *fbd.Element, key picture.Key) []report.Spot {
	if sheet, shown := v.elements[identity{e.Pos, e.ID}]; shown {
		return []report.Spot{{Pane: sheet.pane, Key: sheet.prefix + key}}
	}
	return nil
}

func (v *view) element(e *fbd.Element) []report.Spot { return v.within(e, picture.ElementKey(e.ID)) }

// drawAll shows a POU with its members: as its file has it if that is text, unless there are charts to draw.
func (v *view) drawAll(pou *plc.POU, charts bool) {
	if v.texts[pou.File] != nil && !(charts && hasPictures(pou)) {
		v.show(v.column, v.whole(pou))
		return
	}
	for _, each := range bodies(pou) {
		v.draw(pathOf(pou, each), each)
	}
}

// draw shows one body.
func (v *view) draw(path string, decl *plc.POU) {
	switch body := decl.Body; {
	case v.full(path):
	case body.Jump != nil:
		v.drawGraphs(decl)
	case body.Diagram != nil || body.Chart != nil:
		pane := scenePane(render.Body(path, body), cmp.Or(body.Pos, decl.Pos))
		v.sheets[upper(path)] = pane
		v.indexDiagram(sheetOf{pane: pane}, body.Diagram)
		v.indexChart(path, sheetOf{pane: pane}, body.Chart)
		v.show(v.column, pane)
	case len(body.Stmts) > 0:
		v.show(v.column, v.code(path+" (ST)", decl))
	case body.Language == plc.IL:
		v.show(v.column, newListing(path+" (IL)", body.Pos, 1, splitLines(body.Text)).Pane)
	case body.IsChart():
		v.note("The chart %s cannot be drawn, since plcert does not understand all of it.", path)
	}
}

func (v *view) indexDiagram(sheet sheetOf, d *fbd.Diagram) {
	for i := 0; d != nil && i < len(d.Elements); i++ {
		v.elements[identity{d.Elements[i].Pos, d.Elements[i].ID}] = sheet
	}
}

func (v *view) indexChart(path string, sheet sheetOf, chart *sfc.Chart) {
	if chart == nil {
		return
	}
	spot := func(key picture.Key) report.Spot { return report.Spot{Pane: sheet.pane, Key: sheet.prefix + key} }
	inner := func(key picture.Key) sheetOf { return sheetOf{sheet.pane, sheet.prefix + key + "/"} }
	for i, t := range chart.Transitions {
		v.place(t.Pos, spot(picture.TransitionKey(i)))
		v.name(path, transitionName(t), spot(picture.TransitionKey(i)))
		v.indexDiagram(inner(picture.TransitionKey(i)), t.Guard.Diagram)
	}
	for _, d := range chart.Sheets {
		v.indexDiagram(sheet, d)
	}
	for _, step := range chart.Steps {
		v.place(step.Pos, spot(picture.StepKey(step.Name)))
		v.name(path, stepName(step.Name), spot(picture.StepKey(step.Name)))
		for i, a := range step.Associations {
			actions := picture.ActionsKey(step.Name)
			if v.place(a.Pos, spot(actions)); a.Inline != nil {
				own := inner(picture.Key(fmt.Sprintf("%s:%d", actions, i)))
				v.indexDiagram(own, a.Inline.Diagram)
				v.indexChart(path, own, a.Inline.Chart)
				for _, s := range statements(a.Inline.Stmts) {
					v.place(s.Position(), spot(actions))
				}
			}
		}
	}
}

func (v *view) drawGraphs(decl *plc.POU) {
	scenes, err := graphs.Jump(decl)
	if err != nil {
		v.note("%s cannot be drawn: %v.", decl.Name, diag.Of(err)[0])
	}
	panes := map[string]*report.Pane{}
	for _, scene := range scenes {
		panes[scene.Path] = scenePane(scene, decl.Pos)
		v.show(v.column, panes[scene.Path])
	}
	for _, g := range decl.Body.Jump.Graphs() {
		pane := panes[decl.Name+"."+g.Name]
		for _, state := range g.States {
			own := report.Spot{Pane: pane, Key: graphs.JumpStateKey(state.Name)}
			v.place(state.Pos, own)
			v.name(decl.Name, stepName(state.Name), own)
			for _, output := range state.Holds {
				v.place(output.Pos, own)
			}
			for _, s := range statements(state.During) {
				v.place(s.Position(), own)
			}
			for i, arc := range state.Arcs {
				own := report.Spot{Pane: pane, Key: graphs.JumpArcKey(state.Name, i)}
				v.place(arc.Pos, own)
				for _, output := range arc.Emits {
					v.place(output.Pos, own)
				}
				for _, s := range statements(arc.Code) {
					v.place(s.Position(), own)
				}
			}
		}
	}
}
