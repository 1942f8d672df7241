package render_test

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"html"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/corpus/gen"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render"
)

func sceneOf(t *testing.T, file syntax.File) *picture.Scene {
	t.Helper()
	drawn, err := render.Files([]syntax.File{file}, "", "")
	if err != nil {
		t.Fatal(err)
	}
	return drawn.Scenes[0]
}

func elementOf(t *testing.T, scene *picture.Scene, key picture.Key) picture.Element {
	t.Helper()
	i := slices.IndexFunc(scene.Elements, func(e picture.Element) bool { return e.Key == key })
	if i < 0 {
		t.Fatalf("%s is not drawn", key)
	}
	return scene.Elements[i]
}

func labelsOf(e picture.Element) string {
	var texts []string
	for _, label := range e.Labels {
		texts = append(texts, label.Text)
	}
	return strings.Join(texts, "|")
}

func TestDiagramKeepsItsCoordinates(t *testing.T) {
	scene := sceneOf(t, exported("LD", `
<contact localId="1" width="21" height="20" negated="true"><position x="300" y="40"/><variable>a</variable></contact>
<coil localId="2" width="21" height="20" storage="set"><position x="50" y="90"/><connectionPointIn><connection refLocalId="1">
<position x="50" y="100"/><position x="7" y="8"/><position x="321" y="50"/></connection></connectionPointIn><variable>q</variable></coil>`))
	contact, coil := elementOf(t, scene, picture.ElementKey(1)), elementOf(t, scene, picture.ElementKey(2))
	got := fmt.Sprintln(contact.Shapes[0].Box, labelsOf(contact), coil.Shapes[0].Box, labelsOf(coil), elementOf(t, scene, picture.OutputKey(1, 0)).Wires[0].Points)
	if want := "{300 40 21 20} /|a {50 90 21 20} S|q [{321 50} {7 8} {50 100}]\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

// The reader reorders steps and transitions, and each must still get its own place.
func TestChartKeepsItsCoordinates(t *testing.T) {
	from := func(id int) string {
		return fmt.Sprintf(`<connectionPointIn><connection refLocalId="%d"><position x="0" y="9"/><position x="0" y="1"/></connection></connectionPointIn>`, id)
	}
	scene := sceneOf(t, exported("SFC", fmt.Sprintf(`
<transition localId="4" width="20" height="2"><position x="10" y="400"/>%s<condition negated="true"><reference name="back"/></condition></transition>
<step localId="3" name="Second" width="90" height="30"><position x="10" y="300"/>%s</step>
<transition localId="2" width="20" height="2"><position x="10" y="200"/>%s<condition><reference name="onward"/></condition></transition>
<step localId="1" name="First" initialStep="true" width="90" height="30"><position x="10" y="100"/>%s</step>
<actionBlock localId="5" width="99" height="30"><position x="150" y="301"/>%[1]s<action qualifier="L" duration="T#1s"><reference name="q"/></action></actionBlock>`,
		from(3), from(2), from(1), from(4))))
	for key, want := range map[picture.Key]string{
		picture.StepKey("first"): "100 First", picture.TransitionKey(0): "200 onward", picture.StepKey("second"): "300 Second",
		picture.ActionsKey("second"): "301 L T#1s|q", picture.TransitionKey(1): "400 NOT (back)",
	} {
		if e := elementOf(t, scene, key); fmt.Sprint(e.Shapes[0].Box.Y, " ", labelsOf(e)) != want {
			t.Errorf("%s is %v, want %s", key, e, want)
		}
	}
}

// below follows the lines and bars from the foot of a step or transition, and names what they reach.
func below(scene *picture.Scene, from picture.Element) (reached []string) {
	foot := from.Shapes[0].Box
	pending, seen := []picture.Rect{{X: foot.Centre().X, Y: foot.Bottom()}}, map[int]bool{}
	for ; len(pending) > 0; pending = pending[1:] {
		here := pending[0]
		for i, e := range scene.Elements {
			box := e.Bounds()
			if e.Class != "link" {
				box = e.Shapes[0].Bounds()
			}
			if e.Class == "bar" {
				box.Y, box.H = box.Centre().Y, 0
			}
			// A line that only crosses a bar neither starts nor ends on it.
			meets := here.X <= box.Right() && box.X <= here.Right() && box.Y == here.Y
			if seen[i] || !meets || e.Class == "actions" {
				continue
			}
			switch seen[i] = true; e.Class {
			case "link", "bar":
				pending = append(pending, picture.Rect{X: box.X, Y: box.Bottom(), W: box.W})
			case "jump":
				reached = append(reached, string(picture.StepKey(labelsOf(e))))
			default:
				reached = append(reached, string(e.Key))
			}
		}
	}
	slices.Sort(reached)
	return reached
}

func TestLinesOfAChartAreItsTransitions(t *testing.T) {
	for seed := range int64(1000) {
		chart := tangledChart(randomOf(seed))
		scene, want := render.Body("P", plc.Body{Chart: chart}), map[picture.Key][]string{}
		for i, transition := range chart.Transitions {
			key := picture.TransitionKey(i)
			for _, name := range transition.From {
				want[picture.StepKey(name)] = append(want[picture.StepKey(name)], string(key))
			}
			for _, name := range transition.To {
				want[key] = append(want[key], string(picture.StepKey(name)))
			}
		}
		for _, e := range scene.Elements {
			if e.Key == "" || e.Class == "actions" {
				continue
			}
			if got := below(scene, e); !slices.Equal(got, slices.Sorted(slices.Values(want[e.Key]))) {
				t.Fatalf("seed %d: the lines from %s reach %v, want %v", seed, e.Key, got, want[e.Key])
			}
		}
	}
}

func TestWiresOfALayoutJoinTheirElements(t *testing.T) {
	for seed := range int64(100) {
		for _, body := range []plc.Body{mainOf(generated(gen.Diagram, seed)), mainOf(generated(gen.Ladder, seed))} {
			scene := render.LaidOut("Main", body)
			touches := func(p picture.Point) bool {
				return slices.ContainsFunc(scene.Elements, func(e picture.Element) bool {
					return e.Class != "wire" && e.Class != "network" && e.Shapes != nil && e.Shapes[0].Bounds().Holds(picture.Around(p))
				})
			}
			for _, e := range scene.Elements {
				for _, w := range e.Wires {
					if !touches(w.Points[0]) || !touches(w.Points[len(w.Points)-1]) {
						t.Fatalf("seed %d: the wire %v of %s has a loose end", seed, w.Points, e.Key)
					}
				}
			}
		}
	}
}

func TestHostileTextIsShownAsText(t *testing.T) {
	const hostile = `</script><b>"&`
	escaped := html.EscapeString(hostile)
	for name, file := range map[string]syntax.File{
		"comment":       exported("FBD", `<comment localId="1"><content>`+escaped+`</content></comment>`),
		"connector":     exported("FBD", `<continuation localId="1" name="`+escaped+`"/>`),
		"block type":    exported("FBD", `<block localId="1" typeName="`+escaped+`"/>`),
		"literal":       exported("FBD", `<inVariable localId="1"><expression>'`+escaped+`'</expression></inVariable>`),
		"step":          exported("SFC", `<step localId="1" name="`+escaped+`"/>`),
		"IL":            exported("IL", escaped),
		"POU":           {Name: "p.xml", Content: bytes.Replace(rungs(4).Content, []byte(`"P"`), []byte(`"`+escaped+`"`), 1)},
		"guard":         {Name: "p.st", Content: []byte("PROGRAM P INITIAL_STEP A: END_STEP TRANSITION FROM A TO A := s = '" + hostile + "'; END_TRANSITION END_PROGRAM")},
		"comment in ST": {Name: "p.st", Content: []byte("PROGRAM P VAR a : INT; END_VAR\na := 0;\n(* " + hostile + " *)\na := 1; END_PROGRAM")},
	} {
		shown, inText := false, false
		for decoder := xml.NewDecoder(bytes.NewReader(picture.SVG(sceneOf(t, file)))); ; {
			token, err := decoder.Token()
			if err == io.EOF {
				break
			} else if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			switch token := token.(type) {
			case xml.StartElement:
				if inText = token.Name.Local == "text"; token.Name.Local == "b" {
					t.Errorf("%s became markup", name)
				}
			case xml.CharData:
				shown = shown || inText && strings.Contains(string(token), hostile)
			}
		}
		if !shown {
			t.Errorf("%s is not shown", name)
		}
	}
}
