package render_test

import (
	"bytes"
	"fmt"
	"math/rand"
	"slices"
	"testing"

	"github.com/leanovate/gopter"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/certify/tofbd"
	"github.com/plcert/plcert/internal/corpus/gen"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render"
)

func generated(g func(gen.Options) gopter.Gen, seed int64) *plc.Project {
	options := gen.Options{Dialect: []value.Dialect{value.IEC, value.OpenPLC, value.Codesys}[seed%3]}
	return g(options)(gopter.DefaultGenParameters().CloneWithSeed(seed)).Result.(gen.Case).Project
}

func mainOf(project *plc.Project) plc.Body {
	return project.POUs[slices.IndexFunc(project.POUs, func(p *plc.POU) bool { return p.Name == "Main" })].Body
}

func requireClear(t *testing.T, seed int64, scene *picture.Scene, body plc.Body) {
	t.Helper()
	if faults := scene.Faults(); faults != nil {
		t.Fatalf("seed %d: %s", seed, faults[0])
	}
	if missing := render.Missing(scene, body); len(missing) > 0 {
		t.Fatalf("seed %d: %v are not drawn", seed, missing)
	}
}

func TestGeneratedBodiesAreClear(t *testing.T) {
	for name, g := range map[string]func(gen.Options) gopter.Gen{"FBD": gen.Diagram, "LD": gen.Ladder, "SFC": gen.Chart, "drawn SFC": gen.DrawnChart} {
		t.Run(name, func(t *testing.T) {
			for seed := range int64(60) {
				body := mainOf(generated(g, seed))
				before := picture.SVG(render.Body("Main", body))
				requireClear(t, seed, render.LaidOut("Main", body), body)
				if !bytes.Equal(before, picture.SVG(render.Body("Main", body))) {
					t.Fatalf("seed %d: a second picture differs", seed)
				}
			}
		})
	}
}

// The coordinates that translate writes are our own layout too.
func TestTranslationsAreClear(t *testing.T) {
	drawn := 0
	for seed := range int64(60) {
		text, err := sttext.Write(generated([]func(gen.Options) gopter.Gen{gen.Text, gen.Chart}[seed%2], seed))
		if err != nil {
			t.Fatal(err)
		}
		translation, err := tofbd.Translate(certify.Request{Sources: []syntax.File{{Name: "a.st", Content: text}}, Output: "a.xml"})
		if err != nil {
			continue
		}
		project, err := syntax.Read(translation.Targets, "")
		if err != nil {
			t.Fatal(err)
		}
		scene := render.Body("Main", mainOf(project))
		requireClear(t, seed, scene, mainOf(project))
		if scene.Placed {
			drawn++
		}
	}
	if drawn < 40 {
		t.Errorf("only %d translations were drawn at their own coordinates", drawn)
	}
}

func randomOf(seed int64) *rand.Rand { return rand.New(rand.NewSource(seed)) }

// tangledChart has transitions between any steps, as only a chart in text can.
func tangledChart(random *rand.Rand) *sfc.Chart {
	chart, size := &sfc.Chart{}, 1+random.Intn(12)
	some := func() (names []string) {
		for _, i := range random.Perm(size)[:min(size, 1+random.Intn(5)/3+random.Intn(9)/8)] {
			names = append(names, fmt.Sprint("S", i))
		}
		return names
	}
	for i := range size {
		step := &sfc.Step{Name: fmt.Sprint("S", i), Initial: i == 0 || random.Intn(12) == 0}
		for range random.Intn(3) {
			step.Associations = append(step.Associations, sfc.Association{Qualifier: sfc.N, Action: name(random)})
		}
		chart.Steps = append(chart.Steps, step)
	}
	for range random.Intn(2 * size) {
		chart.Transitions = append(chart.Transitions, &sfc.Transition{From: some(), To: some(), Guard: sfc.Guard{Expr: name(random)}})
	}
	return chart
}

func name(random *rand.Rand) st.Expr {
	return &st.Ident{Name: "x" + string(bytes.Repeat([]byte("y"), random.Intn(8)*random.Intn(8)))}
}

// tangledDiagram has wires between any pins, with loops, and with several to one input.
func tangledDiagram(random *rand.Rand) *fbd.Diagram {
	diagram := &fbd.Diagram{Numbered: random.Intn(2) == 0}
	pins := [...][2]int{
		fbd.Block: {3, 2}, fbd.Execute: {1, 1}, fbd.InVariable: {0, 1}, fbd.OutVariable: {1, 0}, fbd.InOutVariable: {1, 1}, fbd.Contact: {1, 1}, fbd.Coil: {1, 1},
		fbd.LeftRail: {0, 1}, fbd.RightRail: {1, 0}, fbd.Connector: {1, 0}, fbd.Continuation: {0, 1}, fbd.Jump: {1, 0}, fbd.Return: {1, 0}, fbd.Comment: {},
	}
	for id := range uint64(1 + random.Intn(20)) {
		e := &fbd.Element{ID: id, Kind: fbd.Kind(random.Intn(len(pins))), Name: "Name", Expr: name(random), Network: 1 + random.Intn(2), Order: uint64(random.Intn(2) * random.Intn(999))}
		for range pins[e.Kind][0] {
			e.Inputs = append(e.Inputs, &fbd.Pin{})
		}
		for range pins[e.Kind][1] {
			e.Outputs = append(e.Outputs, &fbd.Pin{})
		}
		diagram.Elements = append(diagram.Elements, e)
	}
	for range 2 * len(diagram.Elements) {
		from, to := diagram.Elements[random.Intn(len(diagram.Elements))], diagram.Elements[random.Intn(len(diagram.Elements))]
		if from.Outputs != nil && to.Inputs != nil {
			pin := to.Inputs[random.Intn(len(to.Inputs))]
			pin.Wires = append(pin.Wires, fbd.Wire{From: from.ID, Output: random.Intn(len(from.Outputs))})
		}
	}
	return diagram
}

func TestTanglesAreClear(t *testing.T) {
	for seed := range int64(1500) {
		random := randomOf(seed)
		for _, body := range []plc.Body{{Chart: tangledChart(random)}, {Diagram: tangledDiagram(random)}} {
			requireClear(t, seed, render.Body("Main", body), body)
		}
	}
}
