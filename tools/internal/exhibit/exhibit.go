// Package exhibit fills a report with what a result is about: the user's diagrams and code, the links
// between a source and its translation, and a run played on them.
//
// It is no part of the evidence. It reads the files again, repeats the translation or the run, and
// notes what it sees. Parts of a program are found by their positions, which every reading agrees on.
package exhibit

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/report"
)

// A page has at most so many panes, and so many elements and lines in them.
const (
	mostPanes = 600
	mostParts = 120_000
)

const (
	runHeading     = "The run"
	subjectHeading = "What it is about"
)

// A board is a page that is being filled.
type board struct {
	*report.Page
	panes, parts int
	// omitted names what had no room.
	omitted []string
}

// fill lets add fill a page, and says there what is missing. A result stands without its pictures.
func fill(page *report.Page, heading string, add func(*board) error) {
	b := &board{Page: page}
	page.Heading = heading
	if err := add(b); err != nil {
		b.note("Not all can be shown: %v.", diag.Of(err)[0])
	}
	if omitted := claims.Distinct(b.omitted); len(omitted) > 0 {
		const listed = 12
		more := ""
		if len(omitted) > listed {
			omitted, more = omitted[:listed], fmt.Sprintf(" and %d more", len(omitted)-listed)
		}
		b.note("These are too much for one page, and are not shown: %s%s.", strings.Join(omitted, ", "), more)
	}
}

func (b *board) note(format string, args ...any) {
	b.Notes = claims.Distinct(append(b.Notes, fmt.Sprintf(format, args...)))
}

// section adds one with a column for each title.
func (b *board) section(title string, columns ...string) []*report.Column {
	s := &report.Section{Title: title}
	for _, title := range columns {
		s.Columns = append(s.Columns, &report.Column{Title: title})
	}
	b.Sections = append(b.Sections, s)
	return s.Columns
}

// full reports whether there is no use in drawing more, and then notes what would have come.
func (b *board) full(name string) bool {
	if b.panes < mostPanes && b.parts < mostParts {
		return false
	}
	b.omitted = append(b.omitted, name)
	return true
}

// show adds a pane to a column, as far as there is room.
func (b *board) show(column *report.Column, pane *report.Pane) {
	room := mostParts - b.parts
	if b.full(pane.Title) {
		return
	} else if pane.Scene != nil && len(pane.Scene.Elements) > room {
		b.omitted = append(b.omitted, pane.Title)
		return
	} else if len(pane.Lines) > room/2 {
		pane.Lines = pane.Lines[:max(room/2, 1)]
		b.omitted = append(b.omitted, fmt.Sprintf("%s after line %d", pane.Title, pane.Lines[len(pane.Lines)-1].Number))
	}
	if b.panes, b.parts = b.panes+1, b.parts+len(pane.Lines); pane.Scene != nil {
		b.parts += len(pane.Scene.Elements)
	}
	column.Panes = append(column.Panes, pane)
}

// mark returns a new track that shows at some spots.
func (b *board) mark(look report.Look, spots ...report.Spot) *report.Track {
	track := &report.Track{}
	b.tie(track, look, spots...)
	return track
}

func (b *board) tie(track *report.Track, look report.Look, spots ...report.Spot) {
	for _, spot := range spots {
		b.Marks = append(b.Marks, report.Mark{Spot: spot, Look: look, Track: track})
	}
}

// alarm marks spots in the last frame.
func (b *board) alarm(text string, spots ...report.Spot) {
	frame := 0
	if b.Run != nil {
		frame = b.Run.Frames - 1
	}
	b.tie(report.From(frame, text), report.Alarm, spots...)
}

func (b *board) link(from, to []report.Spot) {
	for _, a := range from {
		for _, z := range to {
			b.Links = append(b.Links, report.Link{a, z})
		}
	}
}

// tell adds to the story of a frame. Frames must not fall.
func (b *board) tell(frame int, events ...string) {
	story, text := b.Run.Story, strings.Join(events, ", ")
	if n := len(story); n > 0 && story[n-1].Frame == frame && text != "" {
		story[n-1].Text += "; " + text
	} else if text != "" {
		b.Run.Story = append(story, report.Event{Frame: frame, Text: text})
	}
}

// signal adds a row to the timing diagram.
func (b *board) signal(group, name string) *report.Track {
	track := &report.Track{}
	b.Run.Signals = append(b.Run.Signals, report.Signal{Group: group, Name: name, Track: track})
	return track
}

func scenePane(scene *picture.Scene, at diag.Pos) *report.Pane {
	return &report.Pane{Title: scene.Title, Where: where(at), Scene: scene}
}

func where(at diag.Pos) string {
	if at.File == "" {
		return ""
	}
	return diag.Pos{File: filepath.Base(at.File), Line: at.Line}.Where()
}

func token(held bool) string {
	if held {
		return report.Token
	}
	return ""
}

// upper is a name as IEC 61131-3 compares it.
var upper = strings.ToUpper
