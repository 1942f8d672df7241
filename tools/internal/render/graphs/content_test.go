package graphs_test

import (
	"fmt"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/corpus/casefile"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/graphs"
)

// reading says what a person would read off a scene: the text of each element, and which two each wire joins.
func reading(s *picture.Scene) string {
	words := func(e picture.Element) string {
		var texts []string
		for _, label := range e.Labels {
			texts = append(texts, strings.Fields(label.Text)...)
		}
		return strings.Join(texts, " ")
	}
	at := func(p picture.Point) string {
		for _, e := range s.Elements {
			body := e.Bounds()
			if len(e.Shapes) > 0 {
				body = e.Shapes[0].Bounds()
			}
			if e.Class != "wire" && e.Class != "condition" && e.Class != "edge" && (e.Wires == nil || e.Class == "state") && body.Grown(1).Holds(picture.Around(p)) {
				_, name, _ := strings.Cut(string(e.Key), ":")
				return name
			}
		}
		return ""
	}
	lines := []string{s.Title}
	for _, e := range s.Elements {
		if e.Wires == nil && words(e) != "" || e.Class == "state" && e.Wires != nil {
			lines = append(lines, fmt.Sprintf("  %s: %s", e.Class, words(e)))
			continue
		}
		for _, w := range e.Wires {
			arrow := map[bool]string{false: "->", true: "- >"}[w.Stroke == picture.Dashed]
			lines = append(lines, "  "+strings.Join(strings.Fields(fmt.Sprintf("%s: %s %s %s %s", e.Class, at(w.Points[0]), arrow, at(w.Points[len(w.Points)-1]), words(e))), " "))
		}
	}
	return strings.Join(lines, "\n") + "\n"
}

func TestWhatIsShown(t *testing.T) {
	casefile.Run(t, "testdata/shown.txt", func(t *testing.T, c casefile.Case) {
		file := text(c.Word("name", ""), c["file"])
		if want := c.Word("error", ""); want != "" {
			if _, err := graphs.Scenes([]syntax.File{file}, ""); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %s", err, want)
			}
			return
		}
		got := ""
		for _, scene := range legible(t, file) {
			got += reading(scene)
		}
		if strings.TrimSpace(got) != strings.TrimSpace(c["shown"]) {
			t.Errorf("got\n%s", got)
		}
	})
}

func TestPositionsOfWatersAreKept(t *testing.T) {
	module := `<Module><ComponentList><SimpleComponent Name="P"><Graph><NodeList>`
	for i, at := range []picture.Point{{X: -100, Y: 50}, {X: 200, Y: 50}, {X: 0, Y: -200}} {
		module += fmt.Sprintf(`<SimpleNode Name="s%d"><PointGeometry><Point X="%d" Y="%d"/></PointGeometry></SimpleNode>`, i, at.X, at.Y)
	}
	scene := legible(t, text("m.wmod", module+`</NodeList></Graph></SimpleComponent></ComponentList></Module>`))[0]
	var got []picture.Point
	for _, e := range scene.Elements {
		got = append(got, e.Shapes[0].Box.Centre())
	}
	if want := []picture.Point{{X: -140, Y: 70}, {X: 280, Y: 70}, {X: 0, Y: -280}}; !scene.Placed || !slices.Equal(got, want) {
		t.Errorf("the states are at %v, want %v", got, want)
	}
}

func TestLimits(t *testing.T) {
	small := text("small.gen", strings.Replace(randomAutomaton(rand.New(rand.NewSource(1)), 2, 2), `"A"`, `"Small"`, 1))
	for want, size := range map[string][2]int{"and the limit is 2500 and 3000": {2600, 1}, "times, and the limit is 20000": {200, 2500}} {
		files := []syntax.File{small, text("large.gen", randomAutomaton(rand.New(rand.NewSource(1)), size[0], size[1]))}
		if _, err := graphs.Scenes(files, ""); err == nil || !strings.Contains(err.Error(), want) || diag.Of(err)[0].Severity != diag.Unsupported {
			t.Errorf("got %v, want %s", err, want)
		}
		if scenes, err := graphs.Scenes(files, "small"); err != nil || len(scenes) != 1 {
			t.Errorf("got %d scenes of the small one, and %v", len(scenes), err)
		}
	}
}

// BenchmarkGrowth draws a cycle of states, and a chain of Bloqqi blocks, from their text to SVG.
func BenchmarkGrowth(b *testing.B) {
	for _, n := range []int{200, 2000} {
		diagram, blocks := "diagram D { initial process p0  p0", "diagramtype D { b0: Add;"
		for i := 1; i <= n; i++ {
			diagram, blocks = diagram+fmt.Sprintf(" -> p%d", i%n), blocks+fmt.Sprintf("b%d: Add; connect(b%d, b%[1]d.in1); connect(b%[3]d, b%[1]d.in2);\n", i, i-1, max(0, i-4))
		}
		for _, file := range []syntax.File{text("cycle.sbd", diagram+"}"), text("chain.dia", blocks+"}")} {
			b.Run(fmt.Sprint(file.Name, "/", n), func(b *testing.B) {
				for b.Loop() {
					scenes, err := graphs.Scenes([]syntax.File{file}, "")
					if err != nil {
						b.Fatal(err)
					}
					picture.SVG(scenes...)
				}
			})
		}
	}
}
