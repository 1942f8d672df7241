// Package graphs draws the notations that are general graphs: sequential behaviour diagrams, nets, automata, jump
// graphs and Bloqqi; see docs/graph-pictures.md.
//
// Each notation makes a list of sheets. All that are wanted are held against the limits before the first is laid out.
package graphs

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/hashicorp/go-multierror"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/layered"
)

// A sheet is a scene that is yet to be drawn. It has a graph to lay out, or elements that are placed, or neither.
type sheet struct {
	diag.Pos
	// path names it, and owner the POU that it is part of, if any. Either selects it.
	path, owner, title string
	graph              *layered.Graph
	elements           func() []picture.Element
	// own says that the positions are those of the file.
	own bool
	// notes stand below the drawing.
	notes []string
}

// A notation reads all its files together.
type notation struct {
	has    func(syntax.File) bool
	sheets func([]syntax.File) ([]*sheet, error)
}

func notations() []notation {
	return []notation{
		{syntax.IsScanned, scannedSheets},
		{syntax.IsSBD, sbdSheets},
		{syntax.IsNet, netSheets},
		{syntax.IsBloqqi, bloqqiSheets},
		{syntax.IsJump, jumpSheets},
		{isAutomata, automatonSheets},
	}
}

// Handles reports whether any of the files is in one of these notations.
func Handles(files []syntax.File) bool {
	return slices.ContainsFunc(notations(), func(n notation) bool { return slices.ContainsFunc(files, n.has) })
}

// Scenes draws all that the files hold, or only what has the given name.
func Scenes(files []syntax.File, only string) ([]*picture.Scene, error) {
	var all []*sheet
	var faults *multierror.Error
	for _, n := range notations() {
		own := slices.DeleteFunc(slices.Clone(files), func(file syntax.File) bool { return !n.has(file) })
		if files = slices.DeleteFunc(slices.Clone(files), n.has); len(own) > 0 {
			sheets, err := n.sheets(own)
			all, faults = append(all, sheets...), multierror.Append(faults, err)
		}
	}
	for _, file := range files {
		faults = multierror.Append(faults, &diag.Diagnostic{Pos: diag.Pos{File: file.Name}, Severity: diag.Unsupported, Message: "a PLC program in one picture with graphs"})
	}
	if err := faults.ErrorOrNil(); err != nil {
		return nil, err
	}
	wanted, err := choose(all, only)
	if err != nil {
		return nil, err
	}
	return draw(wanted)
}

func choose(all []*sheet, only string) ([]*sheet, error) {
	if len(all) == 0 {
		return nil, errors.New("there is nothing to draw")
	} else if only == "" {
		return all, nil
	}
	for _, same := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		if wanted := slices.DeleteFunc(slices.Clone(all), func(s *sheet) bool { return !same(s.path, only) && !same(s.owner, only) }); len(wanted) > 0 {
			return wanted, nil
		}
	}
	var names []string
	for _, s := range all {
		names = append(names, s.path)
	}
	return nil, fmt.Errorf("there is no %s to draw; there are: %s", only, strings.Join(abridged(names, 40), ", "))
}

func draw(sheets []*sheet) ([]*picture.Scene, error) {
	var faults diag.List
	plans := make([]*layered.Plan, len(sheets))
	for i, s := range sheets {
		var err error
		if s.graph != nil {
			plans[i], err = s.graph.Plan()
		}
		if err != nil && len(sheets) > 1 {
			faults.Unsupportedf(s.Pos, "drawing %s: %v; --pou draws one of the others", s.path, err)
		} else if err != nil {
			faults.Unsupportedf(s.Pos, "drawing %s: %v", s.path, err)
		}
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	var scenes []*picture.Scene
	for i, s := range sheets {
		scene := &picture.Scene{Path: s.path, Title: s.title, Placed: s.own}
		if s.elements != nil {
			scene.Elements = s.elements()
		} else if plans[i] != nil {
			var err error
			if scene.Elements, err = plans[i].Draw(); err != nil {
				return nil, &diag.Diagnostic{Pos: s.Pos, Severity: diag.Unsupported, Message: fmt.Sprintf("drawing %s: %v", s.path, err)}
			}
		}
		addNotes(scene, s.notes)
		scenes = append(scenes, scene)
	}
	return scenes, nil
}

func addNotes(scene *picture.Scene, notes []string) {
	if len(notes) == 0 {
		return
	}
	above := scene.Bounds()
	text := picture.Wrap(strings.Join(notes, "\n"), min(max(above.W, 80*picture.CharWidth), 140*picture.CharWidth))
	box := picture.Rect{X: above.X, Y: above.Bottom() + 2*padding, W: picture.TextWidth(text) + 2*padding, H: picture.TextHeight(text) + 2*padding}
	scene.Add(picture.Element{
		Class:  "comment",
		Shapes: []picture.Shape{{Box: box, Fill: picture.Note, Stroke: picture.Faint, Solid: true}},
		Labels: []picture.Label{{Text: text, At: picture.Point{X: box.X + padding, Y: box.Centre().Y}}},
	})
}

// abridged keeps a list to a length, and says how much it has left off.
func abridged(items []string, most int) []string {
	if len(items) <= most {
		return items
	}
	return append(slices.Clone(items[:most-1]), fmt.Sprintf("… and %d more", len(items)-most+1))
}

func key(kind string, names ...string) picture.Key {
	return picture.Key(kind + ":" + strings.Join(names, ":"))
}

func orUnnamed(name string) string { return cmp.Or(name, "(unnamed)") }
