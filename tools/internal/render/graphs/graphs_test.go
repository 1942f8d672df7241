package graphs_test

import (
	"bytes"
	"flag"
	"fmt"
	"io/fs"
	"math/rand"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/plcert/plcert/internal/algebra/automaton"
	"github.com/plcert/plcert/internal/corpus/hierarchy"
	"github.com/plcert/plcert/internal/corpus/jumpgen"
	"github.com/plcert/plcert/internal/corpus/plants"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/faudes"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/graphs"
)

var data = flag.String("data", "", "a folder of public models to draw too")

func text(name, content string) syntax.File { return syntax.File{Name: name, Content: []byte(content)} }

// legible draws the files, and fails on any fault in a layout of ours.
func legible(t *testing.T, files ...syntax.File) []*picture.Scene {
	t.Helper()
	scenes, err := graphs.Scenes(files, "")
	if err != nil {
		t.Fatal(err)
	}
	mustBeLegible(t, files[0].Name, scenes)
	return scenes
}

func mustBeLegible(t *testing.T, name string, scenes []*picture.Scene) {
	t.Helper()
	for _, scene := range scenes {
		if faults := scene.Faults(); len(faults) > 0 && !scene.Placed {
			t.Errorf("%s, %s: %d faults, such as: %s", name, scene.Path, len(faults), faults[0])
		}
	}
}

func models(t *testing.T, folder string) (files []syntax.File) {
	err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if err == nil && slices.Contains([]string{".sbd", ".nces", ".gen", ".wmod", ".jump", ".dia"}, filepath.Ext(path)) {
			files = append(files, syntax.File{Name: path})
			files[len(files)-1].Content, err = os.ReadFile(path)
		}
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatal("no models in", folder, err)
	}
	return files
}

func TestExamples(t *testing.T) {
	var line []syntax.File
	for _, file := range models(t, "../../../../corpus/examples") {
		if filepath.Base(filepath.Dir(file.Name)) == "line" {
			line = append(line, file)
		} else if strings.Contains(file.Name, "fault") {
			continue
		} else if !bytes.Equal(picture.SVG(legible(t, file)...), picture.SVG(legible(t, file)...)) {
			t.Errorf("%s is drawn in two ways", file.Name)
		}
	}
	legible(t, line...)
}

func TestPublicData(t *testing.T) {
	if *data == "" {
		t.Skip("needs -data")
	}
	tally := map[string]int{}
	for _, file := range models(t, *data) {
		scenes, err := graphs.Scenes([]syntax.File{file}, "")
		switch _, faulty := syntax.ReadBloqqi([]syntax.File{file}); {
		case err == nil:
			tally["files drawn"]++
			tally["scenes"] += len(scenes)
			mustBeLegible(t, file.Name, scenes)
		case faulty != nil:
			tally["faulty programs"]++
		case strings.Contains(err.Error(), "the limit is"):
			tally["past a limit"]++
			t.Log(err)
		default:
			t.Error(err)
		}
	}
	t.Log(tally)
}

func TestGeneratedModels(t *testing.T) {
	for _, system := range []*automaton.System{plants.Conveyor(1), plants.Philosophers(2), plants.TransferLine(1), plants.CatsAndMice(2, 2), plants.Arbiter(2)} {
		legible(t, syntax.File{Name: "a.gen", Content: faudes.Write(system.Automata)})
	}
	programs := 0
	for seed := range int64(40) {
		random := rand.New(rand.NewSource(seed))
		legible(t, text(fmt.Sprint(seed, ".jump"), jumpgen.New(seed, jumpgen.Options{}).String()))
		legible(t, text(fmt.Sprint(seed, ".nces"), randomNet(random)))
		legible(t, text(fmt.Sprint(seed, ".gen"), randomAutomaton(random, 1+random.Intn(14), random.Intn(30))))
		legible(t, text(fmt.Sprint(seed, ".sbd"), randomDiagram(random)))
		program := text(fmt.Sprint(seed, ".dia"), hierarchy.Random(random).String())
		if _, err := syntax.ReadBloqqi([]syntax.File{program}); err == nil {
			programs++
			legible(t, program)
		}
	}
	if programs < 20 {
		t.Errorf("only %d Bloqqi programs were sound", programs)
	}
}

// name has a length that goes with its number, up to several lines.
func name(stem string, n int) string { return fmt.Sprint(stem, n, strings.Repeat("_long", n*n%11)) }

func randomAutomaton(random *rand.Rand, states, transitions int) string {
	a := &automaton.Automaton{Name: "A", Initial: []int32{0}, Marked: []int32{int32(random.Intn(states))}}
	for i := range states {
		a.States, a.Events = append(a.States, name("s", i)), append(a.Events, name("e", i))
	}
	for range transitions {
		a.Transitions = append(a.Transitions, automaton.Transition{From: random.Int31n(int32(states)), Event: random.Int31n(int32(states)), To: random.Int31n(int32(states))})
	}
	return string(faudes.Write([]*automaton.Automaton{a}))
}

// randomNet has instances that feed one another, and themselves.
func randomNet(random *rand.Rand) string {
	places, instances := 1+random.Intn(6), 1+random.Intn(3)
	place := func() string { return name("p", random.Intn(places)) }
	net := "module Inner { input c, d  input e : event  output q  output t : event  place q  transition t { to q } }\n"
	net += "module Outer { input go  input tick : event  output shown = " + place() + "\n"
	for i := range places {
		net += fmt.Sprintf("place %s = %d\ntransition %s { on tick OR m%d.t; if NOT %s AND go; from 2*%s[1..%d]; to %s }\n",
			name("p", i), i, name("t", i), random.Intn(instances), place(), place(), 1+i, place())
	}
	for i := range instances {
		net += fmt.Sprintf("instance m%d : Inner  connect m%d.q -> m%[1]d.c  connect %[3]s -> m%[1]d.d  connect tick -> m%[1]d.e\n", i, random.Intn(instances), place())
	}
	return net + "}"
}

// randomDiagram nests sequences, choices and parallel parts in a loop.
func randomDiagram(random *rand.Rand) string {
	body, n := "", 0
	var part func(depth int) (entry, exit string)
	part = func(depth int) (entry, exit string) {
		n++
		entry, exit = name("a", n), name("z", n)
		kind := random.Intn(3)
		if depth == 0 || kind == 0 {
			body += "process " + entry + []string{"", " { pre x; do y := TRUE; until NOT x; post y }"}[n%2] + "\n"
			return entry, entry
		}
		body += fmt.Sprintf([]string{1: "fork %s join %s\n", 2: "branch %s merge %s\n"}[kind], entry, exit)
		for range 2 + random.Intn(2) {
			first, last := part(depth - 1)
			n++
			body += fmt.Sprintf("%s -> [x AND NOT y] b%d -> %s  %s -> c%[2]d -> %[5]s\n", entry, n, first, last, exit)
		}
		return entry, exit
	}
	first, last := part(2)
	return "input x : bool  output y : bool  diagram D { merge again  start -> again -> First -> " + first + "\n" + body + last + " -> Last -> again }"
}
