package picture

import (
	"bytes"
	"encoding/xml"
	"io"
	"slices"
	"strings"
	"testing"
)

func TestFaults(t *testing.T) {
	solid := func(form Form, box Rect, labels ...Label) Element {
		return Element{Shapes: []Shape{{Form: form, Box: box, Solid: true}}, Labels: labels}
	}
	wire := func(points ...Point) Element {
		return Element{Wires: []Wire{{Points: points, Curved: len(points) == 4}}}
	}
	text := func(at Point) Element { return Element{Labels: []Label{{Text: "text", At: at}}} }
	square := Rect{0, 0, 100, 100}
	for name, c := range map[string]struct {
		elements []Element
		want     string
	}{
		"touching":       {[]Element{solid(Rectangle, square), solid(Rectangle, Rect{100, 0, 9, 9})}, ""},
		"overlapping":    {[]Element{solid(Rectangle, square), solid(Rectangle, Rect{99, 99, 9, 9})}, "overlaps"},
		"label within":   {[]Element{solid(Rectangle, square, Label{Text: "fits", At: Point{99, 50}, Align: Right})}, ""},
		"label cut":      {[]Element{solid(Rectangle, square, Label{Text: "long", At: Point{90, 50}})}, "clipped"},
		"foreign label":  {[]Element{solid(Rectangle, square), text(Point{10, 50})}, "overlaps"},
		"two labels":     {[]Element{text(Point{0, 0}), text(Point{20, 10})}, "overlaps"},
		"wire to a pin":  {[]Element{solid(Rectangle, square), wire(Point{-20, 50}, Point{0, 50})}, ""},
		"wire through":   {[]Element{solid(Rectangle, square), wire(Point{-20, 50}, Point{120, 50})}, "runs through"},
		"wire on label":  {[]Element{text(Point{0, 0}), wire(Point{9, -20}, Point{9, 20})}, "runs through"},
		"past a circle":  {[]Element{solid(Ellipse, square), wire(Point{-5, 20}, Point{20, -5})}, ""},
		"into a circle":  {[]Element{solid(Ellipse, square), wire(Point{-5, 60}, Point{60, -5})}, "runs through"},
		"past a corner":  {[]Element{solid(Rectangle, square), wire(Point{-20, 15}, Point{15, -20})}, ""},
		"curve into box": {[]Element{solid(Rectangle, square), wire(Point{-9, 0}, Point{60, 0}, Point{60, 90}, Point{-9, 90})}, "runs through"},
	} {
		got := strings.Join((&Scene{Elements: c.elements}).Faults(), "\n")
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestWrap(t *testing.T) {
	for text, want := range map[string]string{
		"one two three":  "one two\nthree",
		"unbreakable it": "unbreak\nable it",
		"a\r\n\n\tb":     "a\n\n    b",
		"日本語の文":          "日本語\nの文",
	} {
		if got := Wrap(text, 7*CharWidth); got != want {
			t.Errorf("Wrap(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const hostile = `</script><b>"&']]>`
	scene := &Scene{Path: hostile, Title: hostile}
	scene.Add(Element{Key: hostile, Class: hostile, Tip: hostile, Labels: []Label{{Text: hostile + "\x00\xff"}}})
	for _, svg := range [][]byte{SVG(scene), []byte(Inline(scene))} {
		var texts []string
		for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
			token, err := decoder.Token()
			if err == io.EOF {
				break
			} else if err != nil {
				t.Fatal(err)
			}
			if text, ok := token.(xml.CharData); ok {
				texts = append(texts, string(text))
			}
		}
		if !slices.Contains(texts, hostile) || !slices.Contains(texts, hostile+"��") || bytes.Contains(svg, []byte("<b>")) {
			t.Errorf("the text is not kept as text in\n%s", svg)
		}
	}
}
