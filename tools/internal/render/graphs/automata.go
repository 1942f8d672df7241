package graphs

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/hashicorp/go-multierror"

	"github.com/plcert/plcert/internal/algebra/automaton"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/faudes"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/layered"
)

const (
	// maxEvents bounds those that an edge shows. Its tip has them all.
	maxEvents = 12
	// maxRow is the number of states up to which an automaton is drawn from left to right.
	maxRow = 7
)

// isAutomata leaves other XML to the reader of PLCopen, which says best what is wrong with it.
func isAutomata(file syntax.File) bool {
	return syntax.IsWaters(file) || !syntax.IsProgram(file) && !strings.EqualFold(filepath.Ext(file.Name), ".xml")
}

func automatonSheets(files []syntax.File) (sheets []*sheet, err error) {
	var faults *multierror.Error
	for _, file := range files {
		if syntax.IsWaters(file) {
			own, err := watersSheets(file)
			sheets, faults = append(sheets, own...), multierror.Append(faults, err)
			continue
		}
		automata, _, err := faudes.Read(file.Name, file.Content)
		faults = multierror.Append(faults, err)
		for _, a := range automata {
			sheets = append(sheets, automatonSheet(a, cmp.Or(a.Name, filepath.Base(file.Name))))
		}
	}
	return sheets, faults.ErrorOrNil()
}

func automatonSheet(a *automaton.Automaton, name string) *sheet {
	d := &stateGraph{states: make([]state, len(a.States))}
	for i, name := range a.States {
		d.states[i].name = name
	}
	for _, i := range a.Initial {
		d.states[i].initial = true
	}
	for _, i := range a.Marked {
		d.states[i].marked = true
	}
	used := make([]bool, len(a.Events))
	for _, t := range a.Transitions {
		d.move(int(t.From), int(t.To), a.Events[t.Event])
		used[t.Event] = true
	}
	var blocked []string
	for i, event := range a.Events {
		if !used[i] {
			blocked = append(blocked, event)
		}
	}
	s := &sheet{Pos: a.Pos, path: name, title: "automaton " + name, graph: d.graph(), notes: blockedNote(blocked)}
	if len(a.States) == 0 {
		s.notes = append(s.notes, "no states")
	}
	for _, marking := range a.Markings {
		s.notes = append(s.notes, "marking: "+strings.Join(marking, ", "))
	}
	return s
}

// blockedNote names the events that an automaton always refuses, which no edge would show.
func blockedNote(events []string) []string {
	if len(events) == 0 {
		return nil
	}
	return []string{"blocked: " + strings.Join(events, ", ")}
}

// A stateGraph has one edge for all the moves from one state to another.
type stateGraph struct {
	states []state
	pairs  [][2]int
	labels map[[2]int][]string
}

type state struct {
	name            string
	initial, marked bool
}

func (d *stateGraph) move(from, to int, label string) {
	pair := [2]int{from, to}
	if d.labels == nil {
		d.labels = map[[2]int][]string{}
	}
	if d.labels[pair] == nil {
		d.pairs = append(d.pairs, pair)
	}
	d.labels[pair] = append(d.labels[pair], label)
}

func (d *stateGraph) graph() *layered.Graph {
	g := &layered.Graph{Shallow: true, Rightwards: len(d.states) <= maxRow}
	for _, s := range d.states {
		g.Add(layered.Node{Element: s.element()})
	}
	for i, s := range d.states {
		if s.initial {
			markInitial(g, i)
		}
	}
	for _, pair := range d.pairs {
		labels := d.labels[pair]
		e := layered.Edge{From: pair[0], To: pair[1], Label: wrapped(strings.Join(abridged(labels, maxEvents), "\n")), Class: "edge"}
		if e.Key = key("edge", strconv.Itoa(pair[0]), strconv.Itoa(pair[1])); len(labels) > maxEvents {
			e.Tip = strings.Join(labels, ", ")
		}
		g.Connect(e)
	}
	return g
}

// element is a circle around a short name, or an ellipse around a long one. It is doubled if the state is marked.
func (s state) element() picture.Element {
	name := picture.Wrap(s.name, textRoom*2/3)
	w, h := picture.TextWidth(name), picture.TextHeight(name)
	// An ellipse that is √2 times as large as a rectangle touches its corners.
	box := centred(max(19, w*17/24+5), max(19, h*17/24+5))
	if box.W <= 52 {
		box = centred(max(box.W, box.H)/2, max(box.W, box.H)/2)
	}
	return picture.Element{Key: key("state", s.name), Class: "state", Shapes: s.rings(box), Labels: []picture.Label{{Text: name, Align: picture.Centre}}}
}

func (s state) rings(box picture.Rect) []picture.Shape {
	rings := []picture.Shape{solid(picture.Ellipse, box, picture.Tint), {Form: picture.Ellipse, Box: box.Grown(-3), Fill: picture.Clear}}
	if !s.marked {
		return slices.Clip(rings[:1])
	}
	return rings
}
