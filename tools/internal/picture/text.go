package picture

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// All text is in one size of a fixed-width font, so that it can be measured without the font.
const (
	CharWidth  = 7
	LineHeight = 14
	// fontSize keeps the usual fonts, whose letters are at most 0.603 em wide, within CharWidth.
	fontSize = "11.6"
	baseline = 11
)

// Align says which part of a label is at its point.
type Align int

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// A Face is a style of text.
type Face int

// The faces.
const (
	Regular Face = iota
	Bold
	Muted
	Italic
)

// A Label is text, of one line or several.
type Label struct {
	Text string
	// At is halfway up the whole text, on the side that Align names.
	At    Point
	Align Align
	Face  Face
}

// Bounds returns the room that the label takes.
func (l Label) Bounds() Rect {
	w, h := TextWidth(l.Text), TextHeight(l.Text)
	return Rect{l.At.X - w*int(l.Align)/2, l.At.Y - h/2, w, h}
}

// TextWidth returns the width of the longest line.
func TextWidth(text string) (widest int) {
	for line := range strings.SplitSeq(printable(text), "\n") {
		sum := 0
		for _, r := range line {
			sum += runeWidth(r)
		}
		widest = max(widest, sum)
	}
	return widest
}

// TextHeight returns the height of all the lines.
func TextHeight(text string) int { return LineHeight * (1 + strings.Count(text, "\n")) }

func runeWidth(r rune) int {
	if r <= unicode.MaxLatin1 {
		return CharWidth
	}
	if unicode.Is(unicode.Mn, r) {
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2 * CharWidth
	}
	return CharWidth
}

// printable expands tabs, and replaces what XML cannot hold or would reorder the text.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\r':
			return -1
		case r == '\n' || ' ' <= r && r <= '~':
			return r
		case unicode.In(r, unicode.Cc, unicode.Bidi_Control) || r == 0xFFFE || r == 0xFFFF:
			return unicode.ReplacementChar
		}
		return r
	}, strings.ReplaceAll(text, "\t", "    "))
}

// Wrap breaks lines that are wider than room, between words where it can.
func Wrap(text string, room int) string {
	var out strings.Builder
	for line := range strings.Lines(printable(text)) {
		start, space, used, sinceSpace := 0, 0, 0, 0
		for i, r := range line {
			if used+runeWidth(r) > room && i > start && r != ' ' && r != '\n' {
				if space <= start {
					space, sinceSpace = i, 0
				}
				out.WriteString(strings.TrimRight(line[start:space], " ") + "\n")
				start, used = space, sinceSpace
			}
			used, sinceSpace = used+runeWidth(r), sinceSpace+runeWidth(r)
			if r == ' ' {
				space, sinceSpace = i+1, 0
			}
		}
		out.WriteString(strings.TrimRight(line[start:], " \n") + "\n")
	}
	return strings.TrimSuffix(out.String(), "\n")
}
