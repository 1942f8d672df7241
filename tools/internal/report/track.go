package report

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"
)

// NotKept is the text of a track in the frames whose values were dropped to bound the page.
const NotKept = "(not kept)"

// mostChanges bounds a track, and mostChangesInAll the tracks of a page together.
const (
	mostChanges      = 4000
	mostChangesInAll = 400_000
)

// A Track is a text for each frame. It keeps only the changes, and a steady count as one, so a
// timer costs the same however long it runs. The zero Track is empty in all frames.
type Track struct {
	changes []change
	last    string
	thinned bool
}

// A change gives a text from a frame on. The number in it then grows by step in each of so many further frames.
type change struct {
	frame  int
	text   string
	step   int64
	frames int
}

// From is a track that has a text from some frame on.
func From(frame int, text string) *Track {
	t := &Track{}
	t.Set(frame, text)
	return t
}

// Set gives the text from a frame on. Frames must rise.
func (t *Track) Set(frame int, text string) {
	if text == t.last {
		return
	}
	previous := t.last
	t.last = text
	if n := len(t.changes); n > 0 {
		c := &t.changes[n-1]
		if step, counts := stepBetween(previous, text); counts && frame == c.frame+c.frames+1 && (c.frames == 0 || step == c.step) {
			c.step, c.frames = step, c.frames+1
			return
		}
	}
	if t.changes = append(t.changes, change{frame: frame, text: text}); len(t.changes) > 2*mostChanges {
		t.thin(mostChanges)
	}
}

// At is the text in a frame.
func (t *Track) At(frame int) string {
	i, exact := slices.BinarySearchFunc(t.changes, frame, func(c change, frame int) int { return c.frame - frame })
	if exact {
		return t.changes[i].text
	} else if i == 0 {
		return ""
	}
	c := t.changes[i-1]
	if c.frames == 0 {
		return c.text
	}
	prefix, n, suffix, _ := cutNumber(c.text)
	return prefix + strconv.FormatInt(n+c.step*int64(min(frame-c.frame, c.frames)), 10) + suffix
}

// Empty reports whether the track never has a text.
func (t *Track) Empty() bool { return len(t.changes) == 0 }

// Steady reports whether the track never has a second text.
func (t *Track) Steady() bool { return t.Empty() || len(t.changes) == 1 && t.changes[0].frames == 0 }

func stepBetween(a, b string) (step int64, counts bool) {
	prefix, from, suffix, ok := cutNumber(a)
	otherPrefix, to, otherSuffix, otherOK := cutNumber(b)
	return to - from, ok && otherOK && prefix == otherPrefix && suffix == otherSuffix
}

// cutNumber splits a whole number or a duration. JavaScript must be able to hold the number, and spell it alike.
func cutNumber(text string) (prefix string, n int64, suffix string, ok bool) {
	digits := text
	if strings.HasPrefix(text, "T#") && strings.HasSuffix(text, "ms") {
		prefix, digits, suffix = "T#", text[2:len(text)-2], "ms"
	}
	if digits == "" || len(digits) > 15 || digits[0] > '9' {
		return "", 0, "", false
	}
	n, err := strconv.ParseInt(digits, 10, 64)
	return prefix, n, suffix, err == nil && strconv.FormatInt(n, 10) == digits
}

// thin drops changes from the middle, since a run is about its end.
func (t *Track) thin(most int) {
	if head := most / 4; len(t.changes) > most {
		t.changes[head] = change{frame: t.changes[head].frame, text: NotKept}
		t.changes, t.thinned = slices.Delete(t.changes, head+1, len(t.changes)-(most-head-1)), true
	}
}

// MarshalJSON gives [frame, text] or [frame, text, step, frames] for each change.
func (t *Track) MarshalJSON() ([]byte, error) {
	out := []byte{'['}
	for i, c := range t.changes {
		if i > 0 {
			out = append(out, ',')
		}
		text, err := json.Marshal(c.text)
		if err != nil {
			return nil, err
		}
		out = append(append(strconv.AppendInt(append(out, '['), int64(c.frame), 10), ','), text...)
		if c.frames > 0 {
			out = strconv.AppendInt(append(strconv.AppendInt(append(out, ','), c.step, 10), ','), int64(c.frames), 10)
		}
		out = append(out, ']')
	}
	return append(out, ']'), nil
}

// bound thins tracks until they fit a page, and reports whether any has lost values.
func bound(tracks []*Track) bool {
	for most := mostChanges; ; most /= 2 {
		total := 0
		for _, t := range tracks {
			t.thin(most)
			total += len(t.changes)
		}
		if total <= mostChangesInAll || most < 16 {
			return slices.ContainsFunc(tracks, func(t *Track) bool { return t.thinned })
		}
	}
}
