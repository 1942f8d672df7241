// Package report writes a result as one HTML page that needs no other file.
//
// It knows nothing of programs. A page is words, panes that each show a picture or a listing, links
// between the parts of panes, and a run: tracks of values, which marks tie to those parts.
package report

import (
	"github.com/plcert/plcert/tools/internal/picture"
)

// A Page is a report.
type Page struct {
	// Title says what was asked, and Version which plcert answered.
	Title, Version string
	Verdict        string
	Tone           Tone
	// Statement is the claim, or why there is none.
	Statement string
	// Facts come before the pictures, and Details after them.
	Facts, Details []List
	Files          []File
	Commands       []Command
	// Heading introduces the Sections, and Notes say what they leave out.
	Heading  string
	Sections []*Section
	Notes    []string
	Links    []Link
	Marks    []Mark
	// Run is nil unless there is one to step through.
	Run *Run
}

// A Tone is the kind of a verdict.
type Tone string

// The tones.
const (
	Proved  Tone = "proved"
	Refuted Tone = "refuted"
	Open    Tone = "open"
)

// A List is a heading and its items. Verbatim ones keep their spaces and lines.
type List struct {
	Heading  string
	Items    []string
	Verbatim bool
}

// A File is one that was read or written.
type File struct{ Role, Path, SHA256 string }

// A Command is a line to type, after a sentence that says what for.
type Command struct{ Purpose, Line string }

// A Section has one column of panes, or two side by side.
type Section struct {
	Title   string
	Columns []*Column
}

// A Column is the panes of one side. Its title may be empty.
type Column struct {
	Title string
	Panes []*Pane
}

// A Pane shows a scene, or else lines of text.
type Pane struct {
	Title, Where string
	Scene        *picture.Scene
	Lines        []Line
}

// A Line of a listing has the key picture.LineKey(Number).
type Line struct {
	Number int
	Pieces []Piece
}

// A Piece is some text and then, if it has a key, the place for a value.
type Piece struct {
	Text string
	Key  picture.Key
}

// A Spot is a part of a pane.
type Spot struct {
	Pane *Pane
	Key  picture.Key
}

// A Link says that two spots stand for one another.
type Link [2]Spot

// A Mark shows the text of a track at a spot, and nothing while that is empty.
type Mark struct {
	Spot
	Look  Look
	Track *Track
}

// A Look is the way in which a mark is drawn.
type Look string

// The looks.
const (
	Value  Look = "value"  // a label; TRUE also makes a wire heavy
	Active Look = "active" // a step, state or place with a token
	Taken  Look = "taken"  // a line that ran, or a transition that fired
	Alarm  Look = "alarm"  // what the verdict is about
)

// Token is the text of an Active mark for a single token.
const Token = "●"

// A Run is a sequence of frames. Frame 0 is the start, and each other the end of a scan or a step.
type Run struct {
	Frames int
	// Scans says that frame n+1 is the end of scan n, and Cycle is then their distance in nanoseconds, if known.
	Scans bool
	Cycle int64
	// Loop is the frame from which the run repeats for ever, or 0.
	Loop    int
	Signals []Signal
	Story   []Event
}

// A Signal is a row of the timing diagram.
type Signal struct {
	Group, Name string
	Track       *Track
	// Minor signals are shown on request. Flag says in a word why one matters.
	Minor bool
	Flag  string
}

// An Event says what happens in a frame.
type Event struct {
	Frame int    `json:"frame"`
	Text  string `json:"text"`
}
