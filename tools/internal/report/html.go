package report

import (
	"bytes"
	"crypto/sha256"
	_ "embed" // for the parts of the page
	"encoding/base64"
	"fmt"
	"html/template"
	"slices"

	"github.com/plcert/plcert/tools/internal/picture"
)

var (
	//go:embed page.html
	layout string
	//go:embed page.css
	style string
	//go:embed panes.js
	panesScript string
	//go:embed timing.js
	timingScript string
	//go:embed run.js
	runScript string
)

// mostEvents bounds the table of a run. The script has them all.
const mostEvents = 200

// data is what the script reads. Panes and tracks are known by their indexes.
type data struct {
	Links   [][2]spotData `json:"links"`
	Marks   []markData    `json:"marks"`
	Tracks  []*Track      `json:"tracks"`
	Frames  int           `json:"frames"`
	Scans   bool          `json:"scans"`
	Cycle   int64         `json:"cycle"`
	Loop    int           `json:"loop"`
	Signals []signalData  `json:"signals"`
	Story   []Event       `json:"story"`

	panes  map[*Pane]int
	tracks map[*Track]int
}

type spotData struct {
	Pane int         `json:"p"`
	Key  picture.Key `json:"k"`
}

type markData struct {
	spotData
	Look  Look `json:"look"`
	Track int  `json:"t"`
}

type signalData struct {
	Group string `json:"group"`
	Name  string `json:"name"`
	Track int    `json:"t"`
	Minor bool   `json:"minor,omitempty"`
	Flag  string `json:"flag,omitempty"`
}

func (d *data) track(t *Track) int {
	if _, known := d.tracks[t]; !known {
		d.tracks[t], d.Tracks = len(d.Tracks), append(d.Tracks, t)
	}
	return d.tracks[t]
}

func (d *data) spot(s Spot) (spotData, bool) {
	pane, shown := d.panes[s.Pane]
	return spotData{pane, s.Key}, shown
}

func (p *Page) data() *data {
	d := &data{panes: map[*Pane]int{}, tracks: map[*Track]int{}}
	for _, section := range p.Sections {
		for _, column := range section.Columns {
			for _, pane := range column.Panes {
				d.panes[pane] = len(d.panes)
			}
		}
	}
	linked := map[Link]bool{}
	for _, link := range p.Links {
		a, aShown := d.spot(link[0])
		if b, bShown := d.spot(link[1]); aShown && bShown && !linked[link] {
			d.Links, linked[link] = append(d.Links, [2]spotData{a, b}), true
		}
	}
	for _, mark := range p.Marks {
		if spot, shown := d.spot(mark.Spot); shown && !mark.Track.Empty() {
			d.Marks = append(d.Marks, markData{spot, mark.Look, d.track(mark.Track)})
		}
	}
	if r := p.Run; r != nil {
		d.Frames, d.Scans, d.Cycle, d.Loop, d.Story = r.Frames, r.Scans, r.Cycle, r.Loop, r.Story
		for _, s := range r.Signals {
			d.Signals = append(d.Signals, signalData{s.Group, s.Name, d.track(s.Track), s.Minor, s.Flag})
		}
	}
	return d
}

// When names a frame.
func (r *Run) When(frame int) string {
	switch {
	case frame == 0:
		return "start"
	case r.Scans:
		return fmt.Sprint("scan ", frame-1)
	}
	return fmt.Sprint("step ", frame)
}

// Table is the story, or both its ends around an event without a frame.
func (r *Run) Table() []Event {
	if n := len(r.Story); n > mostEvents {
		return slices.Concat(r.Story[:mostEvents/2], []Event{{-1, fmt.Sprintf("%d more, which stepping shows", n-mostEvents)}}, r.Story[n-mostEvents/2:])
	}
	return r.Story
}

// HTML writes the page. Its policy lets it load nothing, and run no script but its own.
func (p *Page) HTML() ([]byte, error) {
	d, shown := p.data(), *p
	if bound(d.Tracks) {
		shown.Notes = append(slices.Clip(p.Notes), "Some values change too often for one page. In the middle of the run they read "+NotKept+".")
	}
	script := `"use strict";` + "\n" + panesScript + timingScript + runScript
	hash := sha256.Sum256([]byte(script))
	page, err := template.New("page").Funcs(template.FuncMap{
		"svg":     func(s *picture.Scene) template.HTML { return template.HTML(picture.Inline(s)) },
		"lineKey": picture.LineKey,
		"number":  func(pane *Pane) int { return d.panes[pane] },
	}).Parse(layout)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = page.Execute(&out, struct {
		*Page
		Policy string
		Style  template.CSS
		Script template.JS
		Data   *data
	}{
		&shown, "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-" + base64.StdEncoding.EncodeToString(hash[:]) + "'",
		template.CSS(style), template.JS(script), d,
	})
	return out.Bytes(), err
}
