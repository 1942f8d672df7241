package picture

import (
	"bytes"
	"fmt"
	"html"
	"slices"
	"strings"
)

const (
	margin      = 16
	titleHeight = 28
	ink         = "#1f2933"
)

var (
	fills = [...]string{White: "#fff", Clear: "none", Tint: "#e8f0fa", Note: "#ffd400", Black: ink, Alert: "#fde2e0"}

	strokes = [...]string{Thick: ` stroke-width="3"`, Dashed: ` stroke-dasharray="5 3"`, Faint: ` stroke="#aab3bd"`, NoStroke: ` stroke="none"`}
	anchors = [...]string{Centre: ` text-anchor="middle"`, Right: ` text-anchor="end"`}
	faces   = [...]string{Bold: ` font-weight="bold"`, Muted: ` fill-opacity=".7"`, Italic: ` font-style="italic"`}
)

// SVG returns a file that shows the scenes one below another, each in a panel under its title.
func SVG(scenes ...*Scene) []byte {
	var w writer
	w.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	frames, titles := make([]Rect, len(scenes)), make([]string, len(scenes))
	width, height := 0, 0
	for i, s := range scenes {
		frames[i], titles[i] = s.Bounds().Grown(margin), s.Title
		width, height = max(width, frames[i].W, TextWidth(s.Title)+2*margin), height+titleHeight+frames[i].H
	}
	w.open(Rect{W: width, H: height}, strings.Join(titles, "; "))
	top := 0
	for i, s := range scenes {
		w.shape(Shape{Box: Rect{0, top, width - 1, titleHeight + frames[i].H - 1}, Stroke: Faint})
		w.shape(Shape{Box: Rect{0, top, width - 1, titleHeight}, Fill: Tint, Stroke: Faint})
		w.label(Label{Text: s.Title, At: Point{margin, top + titleHeight/2}, Face: Bold})
		top += titleHeight
		w.scene(s, Point{-frames[i].X, top - frames[i].Y})
		top += frames[i].H
	}
	w.WriteString("</svg>\n")
	return w.Bytes()
}

// Inline returns the scene, without its title, as an element for an HTML page.
//
// The scene is a g.scene with data-path. Each element is a g with its class and data-key, and with
// data-x and data-y if it has a place for a value; its wires are in an earlier g of the same kind.
// There are no ids and no style sheet, and the page's own styles win over all colours.
func Inline(s *Scene) string {
	var w writer
	frame := s.Bounds().Grown(margin)
	w.open(Rect{W: frame.W, H: frame.H}, s.Title)
	w.scene(s, Point{-frame.X, -frame.Y})
	w.WriteString("</svg>\n")
	return w.String()
}

type writer struct{ bytes.Buffer }

func escape(text string) string { return html.EscapeString(printable(text)) }

// open shifts the view by half a pixel, which makes thin lines sharp.
func (w *writer) open(size Rect, name string) {
	fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" class="picture" width="%[1]d" height="%[2]d" viewBox="-0.5 -0.5 %[1]d %[2]d" role="group" aria-label="%s"`, size.W, size.H, escape(name))
	fmt.Fprintf(w, ` font-family="'DejaVu Sans Mono',Menlo,Consolas,'Liberation Mono',monospace" font-size="%s" fill="%[2]s" stroke="%[2]s">`+"\n", fontSize, ink)
}

func (w *writer) scene(s *Scene, shift Point) {
	fmt.Fprintf(w, `<g class="scene" data-path="%s" transform="translate(%d %d)">`+"\n", escape(s.Path), shift.X, shift.Y)
	for _, e := range s.Elements {
		if len(e.Wires) > 0 {
			w.group(e, e.Shapes == nil && e.Labels == nil)
			for _, wire := range e.Wires {
				w.wire(wire)
			}
			w.WriteString("</g>\n")
		}
	}
	for _, e := range s.Elements {
		if e.Shapes == nil && e.Labels == nil {
			continue
		}
		w.group(e, true)
		for _, shape := range e.Shapes {
			w.shape(shape)
		}
		for _, label := range e.Labels {
			w.label(label)
		}
		w.WriteString("</g>\n")
	}
	w.WriteString("</g>\n")
}

// group opens a g for an element. Only its last has the place for a value.
func (w *writer) group(e Element, last bool) {
	fmt.Fprintf(w, `<g class="%s"`, escape(string(e.Class)))
	if e.Key != "" {
		fmt.Fprintf(w, ` data-key="%s"`, escape(string(e.Key)))
	}
	if last && e.Value != (Point{}) {
		fmt.Fprintf(w, ` data-x="%d" data-y="%d"`, e.Value.X, e.Value.Y)
	}
	w.WriteByte('>')
	if e.Tip != "" {
		fmt.Fprintf(w, "<title>%s</title>", escape(e.Tip))
	}
}

func (w *writer) wire(wire Wire) {
	line := Shape{Form: Line, Points: wire.Points, Stroke: wire.Stroke}
	if wire.Curved {
		line.Form = Curve
	}
	w.shape(line)
	if wire.Arrow {
		if course := slices.Compact(slices.Clone(wire.course())); len(course) > 1 {
			w.shape(ArrowHead(course[len(course)-2], course[len(course)-1]))
		}
	}
}

func (w *writer) shape(s Shape) {
	switch b := s.Box; s.Form {
	case Rectangle, Rounded:
		fmt.Fprintf(w, `<rect x="%d" y="%d" width="%d" height="%d"`, b.X, b.Y, b.W, b.H)
		if s.Form == Rounded {
			fmt.Fprintf(w, ` rx="%d"`, min(8, b.H/2))
		}
	case Ellipse:
		fmt.Fprintf(w, `<ellipse cx="%d" cy="%d" rx="%d" ry="%d"`, b.Centre().X, b.Centre().Y, b.W/2, b.H/2)
	default:
		w.path(s)
	}
	if s.Form == Line || s.Form == Curve {
		s.Fill = Clear
	}
	if s.Fill == Note {
		w.WriteString(` fill-opacity=".12"`) // people draw comments around wires
	}
	if s.Solid {
		w.WriteString(` class="solid"`)
	}
	fmt.Fprintf(w, ` fill="%s"%s/>`, fills[s.Fill], strokes[s.Stroke])
}

func (w *writer) path(s Shape) {
	w.WriteString(`<path d="`)
	for i, p := range s.Points {
		command := ' '
		if i == 0 {
			command = 'M'
		} else if i == 1 && s.Form == Curve {
			command = 'C'
		}
		fmt.Fprintf(w, "%c%d,%d", command, p.X, p.Y)
	}
	if s.Form == Polygon {
		w.WriteByte('Z')
	}
	w.WriteByte('"')
}

func (w *writer) label(l Label) {
	y := l.Bounds().Y + baseline
	for line := range strings.SplitSeq(printable(l.Text), "\n") {
		if strings.TrimSpace(line) != "" {
			spaces := ""
			if line[0] == ' ' || strings.Contains(line, "  ") {
				spaces = ` xml:space="preserve"`
			}
			fmt.Fprintf(w, `<text x="%d" y="%d" stroke="none"%s%s%s>%s</text>`, l.At.X, y, anchors[l.Align], faces[l.Face], spaces, html.EscapeString(line))
		}
		y += LineHeight
	}
}
