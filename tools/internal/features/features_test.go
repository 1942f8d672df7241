package features_test

import (
	"fmt"
	"math/rand"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/certify/tofbd"
	"github.com/plcert/plcert/internal/certify/tost"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/corpus/casefile"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/features"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func loop() (syntax.File, *features.Library) {
	file := syntax.File{Name: "loop.dia", Content: must(os.ReadFile("../../../corpus/examples/bloqqi/loop.dia"))}
	return file, must(features.Load([]syntax.File{file}))
}

func selecting(library *features.Library, base string, paths []string) *features.Selection {
	s := must(library.Open(base))
	for _, path := range paths {
		must(s, s.Select(path))
	}
	return s
}

func TestEachVariantOfTheControlLoopTranslatesAndReadsBack(t *testing.T) {
	file, library := loop()
	all, texts := must(library.Open("Loop")), map[string]bool{}
	for variant := range all.Variants() {
		written := must(variant.Write("V", "v.dia"))
		texts[string(written.Content)] = true
		source := must(programs.Load([]syntax.File{file, written}, "V", ""))
		must(certify.Source(source, "v.st", tost.Rewrite))
		must(certify.Source(source, "v.xml", tofbd.Rewrite))
		back := must(must(features.Load(source.Files)).ReadBack("V"))
		if len(source.Warnings) > 0 || !slices.Equal(back.Selected(), variant.Selected()) || string(must(back.Write("V", "")).Content) != string(written.Content) {
			t.Fatalf("%v reads back as %v, with the warnings %v:\n%s", variant.Selected(), back.Selected(), source.Warnings, written.Content)
		}
	}
	if len(texts) != 216 || all.Count().Int64() != 216 {
		t.Errorf("%d variants are written, and %v counted", len(texts), all.Count())
	}
}

func check(t *testing.T, property func(*rand.Rand) string) {
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
	properties.Property(t.Name(), prop.ForAllNoShrink(func(seed int64) string { return property(rand.New(rand.NewSource(seed))) }, gen.Int64()))
	properties.TestingRun(t)
}

func TestSelectingInAnyOrderAndInStagesGivesOneText(t *testing.T) {
	file, library := loop()
	variants := slices.Collect(must(library.Open("Loop")).Variants())
	check(t, func(random *rand.Rand) string {
		variant := variants[random.Intn(len(variants))]
		paths := variant.Selected()
		random.Shuffle(len(paths), func(i, j int) { paths[i], paths[j] = paths[j], paths[i] })
		want, cut := must(variant.Write("V", "")).Content, random.Intn(len(paths)+1)
		if got := must(selecting(library, "Loop", paths).Write("V", "")).Content; string(got) != string(want) {
			return fmt.Sprintf("%v gives\n%s", paths, got)
		}
		first := must(selecting(library, "Loop", paths[:cut]).Write("V", "v.dia"))
		staged := must(must(features.Load([]syntax.File{file, first})).ReadBack("V"))
		for _, path := range paths[cut:] {
			must(staged, staged.Select(path))
		}
		// Parameters of the first stage keep their places.
		if got := must(staged.Write("V", "v.dia")); !slices.Equal(wires(file, got), wires(file, syntax.File{Name: "v.dia", Content: want})) {
			return fmt.Sprintf("%v and then %v give\n%s", paths[:cut], paths[cut:], got.Content)
		}
		return ""
	})
}

// wires describes the sheets of V and of its anonymous types, in no particular order.
func wires(files ...syntax.File) (list []string) {
	for _, t := range must(syntax.ReadBloqqi(files)).Types {
		if t.Kind != bloqqi.Diagram || !strings.HasPrefix(t.Name, "V") {
			continue
		}
		for _, port := range t.Targets() {
			list = append(list, fmt.Sprint(t.Name, port, t.Sheet.Wire(port).From))
		}
	}
	return slices.Sorted(slices.Values(list))
}

// Each feature here intercepts a port, at its source or its target, and those that share one are ordered. The
// specialisation is written by hand, in some order that keeps to that.
func TestTheOrderOfIndependentFeaturesDoesNotMatter(t *testing.T) {
	const types = `diagramtype Base(x: Int => y: Int, z: Int) { a: Add; connect(x, a.in1); connect(x, a.in2); connect(a, y); connect(a, z); }
		diagramtype AtTarget(in: Int => out: Int) { connect(in, out); } wiring AtTarget[=>p: Int] { intercept p with AtTarget, AtTarget; }
		diagramtype AtSource(in: Int => out: Int) { connect(in, out); } wiring AtSource[p: Int] { intercept source p with AtSource, AtSource; }
		`
	places := []string{"AtTarget[y]", "AtTarget[z]", "AtTarget[a.in1]", "AtTarget[a.in2]", "AtSource[x]", "AtSource[a.out]"}
	check(t, func(random *rand.Rand) string {
		queues, advice, paths := map[string][]string{}, "", []string{}
		var turns []string
		for _, n := range random.Perm(2 + random.Intn(6)) {
			name, place := fmt.Sprint("f", n), places[random.Intn(len(places))]
			if queue := queues[place]; queue != nil {
				advice += queue[len(queue)-1] + " before " + name + "; "
			}
			advice, queues[place], turns, paths = advice+name+": "+place+"; ", append(queues[place], name), append(turns, place), append(paths, name)
		}
		random.Shuffle(len(turns), func(i, j int) { turns[i], turns[j] = turns[j], turns[i] })
		text := "diagramtype V extends Base { "
		for _, place := range turns {
			text, queues[place] = text+queues[place][0]+": "+place+"; ", queues[place][1:]
		}
		file := syntax.File{Name: "a.dia", Content: []byte(types + "recommendation Base { " + advice + "}")}
		written := must(selecting(must(features.Load([]syntax.File{file})), "Base", paths).Write("V", "v.dia"))
		if !slices.Equal(wires(file, written), wires(file, syntax.File{Name: "v.dia", Content: []byte(text + "}")})) {
			return fmt.Sprintf("%s} is not\n%s", text, written.Content)
		}
		return ""
	})
}

// A case starts from a type or a specialisation, and has steps such as "select a.b". It gives the count, which the
// variants must bear out, and the tree, the text, or a part of the error.
func TestCases(t *testing.T) {
	casefile.Run(t, "testdata/*.txt", func(t *testing.T, c casefile.Case) {
		files := []syntax.File{{Name: "a.dia", Content: []byte(c["library"] + c["source"])}}
		library := must(features.Load(files))
		var s *features.Selection
		var err error
		for _, line := range c.Lines("steps") {
			switch verb, path, _ := strings.Cut(line, " "); verb {
			case "open":
				s, err = library.Open(path)
			case "from":
				s, err = library.ReadBack(path)
			case "select":
				err = s.Select(path)
			case "drop":
				err = s.Drop(path)
			default:
				_, err = s.Write("V", "")
			}
		}
		if want := c.Word("error", ""); want != "" || err != nil {
			if want == "" || err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got the error %v", err)
			}
			return
		}
		if count := s.Count(); fmt.Sprint(count) != c.Word("count", "<nil>") || count != nil && int(count.Int64()) != len(slices.Collect(s.Variants())) {
			t.Errorf("the count is %v", count)
		}
		if got := features.Draw(s.Tree(), ""); c["tree"] != "" && strings.TrimSpace(got) != strings.TrimSpace(c["tree"]) {
			t.Errorf("the tree is\n%s", got)
		}
		if c["written"] != "" {
			written := must(s.Write("V", "v.dia"))
			if _, err := syntax.ReadBloqqi(append(files, written)); err != nil || strings.TrimSpace(string(written.Content)) != strings.TrimSpace(c["written"]) {
				t.Errorf("%v\n%s", err, written.Content)
			}
		}
	})
}
