package wizard_test

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/certify/tost"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/browser"
	"github.com/plcert/plcert/tools/internal/features"
	"github.com/plcert/plcert/tools/internal/wizard"
)

var data = flag.String("data", "", "a folder of folders of public libraries to try too")

const loopFile, oddFile, hostile = "../../../corpus/examples/bloqqi/loop.dia", "testdata/odd.dia", `</script><b>"&`

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func read(name string) syntax.File { return syntax.File{Name: name, Content: must(os.ReadFile(name))} }

func pageOf(file syntax.File, base string, selected ...string) []byte {
	library := must(features.Load([]syntax.File{file}))
	selection := must(library.Open(base))
	for _, item := range selected {
		must(0, selection.Select(item))
	}
	return must(wizard.Page([]syntax.File{file}, library, selection))
}

func written(t *testing.T, file syntax.File, base string, selected ...string) string {
	name := filepath.Join(t.TempDir(), "wizard.html")
	return must(name, os.WriteFile(name, pageOf(file, base, selected...), 0o644))
}

func box(path string) string { return `input[data-path="` + path + `"]` }

func wantBlocks(t *testing.T, page *browser.Page, level string, want ...string) {
	t.Helper()
	got := browser.Eval[[]string](page, `[...document.querySelectorAll('figure[data-level="`+level+`"] .block')].map(b => b.dataset.key.slice(6)).sort()`)
	if !slices.Equal(got, want) {
		t.Errorf("the diagram of %q has the blocks %v, want %v", level, got, want)
	}
}

func wantText(t *testing.T, page *browser.Page, selector, want string) {
	t.Helper()
	if got := page.Text(selector); !strings.Contains(got, want) || want == "" && got != "" {
		t.Errorf("%s says %q, want %q", selector, got, want)
	}
}

// translateSaved returns the ST of the file that the page saves, once its certificate has been checked.
func translateSaved(t *testing.T, page *browser.Page, library syntax.File, name string) string {
	t.Helper()
	file, content := page.Download()
	if file != name+".dia" || string(content) != page.Text("#text") {
		t.Errorf("%s is saved, with\n%s", file, content)
	}
	source := must(programs.Load([]syntax.File{library, {Name: file, Content: content}}, name, ""))
	return string(must(certify.Source(source, "out.st", tost.Rewrite)).Target().Content)
}

func TestTickSeeAndSave(t *testing.T) {
	loop := read(loopFile)
	page := browser.Open(t, written(t, loop, "Loop"))
	wantBlocks(t, page, "", "master$controller")
	page.Click(box("slave"))
	page.Click(box("slave.filter"))
	page.Click(box("master.controller.gain"))
	page.Click(`input[value="TunableOverride"]`)
	wantBlocks(t, page, "", "master$controller", "override", "slave$controller", "slave$filter")
	wantBlocks(t, page, "master.controller", "gain", "sub")
	wantText(t, page, "#commands", "--select master.controller.gain,slave,slave.filter,override=TunableOverride ")
	// What is inherited differs from what is added in its line, and not only in its colour.
	dashes := browser.Eval[[]bool](page, `["sub", "gain"].map(name => getComputedStyle(document.querySelector('[data-key="block:' + name + '"] rect')).strokeDasharray != "none")`)
	if !slices.Equal(dashes, []bool{true, false}) {
		t.Errorf("sub and gain are dashed: %v", dashes)
	}
	page.Click(box("slave"))
	wantBlocks(t, page, "", "master$controller", "override")
	page.Click("#save")
	if st := translateSaved(t, page, loop, "LoopVariant"); !strings.Contains(st, "masterControllerGF") || !strings.Contains(st, "ceiling") || strings.Contains(st, "slavePV") {
		t.Errorf("the translation is\n%s", st)
	}

	// The same by keys alone: past the three features of master, tick slave and its filter, and choose the other override.
	page.Load(written(t, loop, "Loop"))
	page.Press("Tab", "Tab", "Tab", "Tab", " ", "Tab", "Tab", "Tab", " ", "Tab", " ", "Tab", "ArrowDown")
	wantText(t, page, "#status", "override is taken as TunableOverride")
	wantBlocks(t, page, "", "master$controller", "override", "slave$controller", "slave$filter")
	for name, problem := range map[string]string{"Gain": "There is a type Gain already", "connect": "keyword", "2": "A name is a letter"} {
		page.Focus("#save")
		page.Press(append([]string{"Shift+Tab"}, strings.Split(name, "")...)...)
		page.Press("Enter")
		wantText(t, page, "#problem", problem)
	}
	page.Press("Shift+Tab", "Tab", "M", "y", "Tab", "Enter")
	if st := translateSaved(t, page, loop, "My"); !strings.Contains(st, "slave_filter") {
		t.Errorf("the translation is\n%s", st)
	}
}

func TestOddLibraries(t *testing.T) {
	odd := read(oddFile)
	odd.Name = `<b>"&'.dia`
	page := browser.Open(t, written(t, odd, "Top", "say"))
	for _, selector := range []string{"header .doc", "[role=radiogroup] .doc"} {
		wantText(t, page, selector, hostile)
	}
	wantText(t, page, "header code", odd.Name)
	wantText(t, page, "#commands", `'<b>"&'\''.dia'`)
	wantText(t, page, ".literal text", `</script><b>\"&`)
	if n := browser.Eval[int](page, `[...document.querySelectorAll("b")].filter(b => b.textContent.includes("&")).length + document.scripts.length`); n != 2 {
		t.Error("text has become markup")
	}
	page.Click(box("constructor"))
	wantText(t, page, "#problem", "Choose a type for constructor.")
	page.Click(`input[value="Tuned"]`)
	page.Click(box("core.b"))
	page.Click(box("core.c"))
	wantText(t, page, "#status", "so b is left out")
	if page.Count(box("core.b")+":checked") != 0 {
		t.Error("b is ticked, though c excludes it")
	}
	page.Click("#save")
	translateSaved(t, page, odd, "TopVariant")

	page.Load(written(t, odd, "Clash", "first"))
	wantText(t, page, "#problem", "")
	page.Click(box("second"))
	wantText(t, page, "#problem", "These features do not go together: more than one connection leads to y.")

	page.Load(written(t, odd, "Chain"))
	for depth := 1; depth <= 10; depth++ {
		page.Click(box(strings.Repeat(".next", depth)[1:]))
	}
	wantText(t, page, "figure .notice", "leaves out next.next.next.next.next.next.next.next.next, next.")
	page.Click("#save")
	translateSaved(t, page, odd, "ChainVariant")

	// A million variants: the diagram shows the feature that was ticked last.
	many := syntax.File{Name: "many.dia", Content: []byte("diagramtype Many {}\n")}
	for i := range 20 {
		many.Content = fmt.Appendf(many.Content, "diagramtype T%d(in: Int) {} recommendation Many { f%[1]d: T%[1]d; }\n", i)
	}
	page.Load(written(t, many, "Many"))
	page.Click(box("f7"))
	page.Click(box("f3"))
	wantBlocks(t, page, "", "f3")
	wantText(t, page, "figure .notice", "leaves out f7.")
	page.Click("#save")
	if st := translateSaved(t, page, many, "ManyVariant"); !strings.Contains(st, "f7In") || !strings.Contains(st, "f3In") {
		t.Errorf("the translation is\n%s", st)
	}
}

func TestThePageWritesEachVariantAsTheCommandDoes(t *testing.T) {
	names := []string{loopFile, oddFile}
	if *data != "" {
		names = append(names, must(filepath.Glob(filepath.Join(*data, "*", "*.dia")))...)
	}
	page, compared := browser.Open(t, written(t, read(oddFile), "Chain")), 0
	for i, name := range names {
		library, err := features.Load([]syntax.File{read(name)})
		if err != nil && i >= 2 {
			continue
		}
		for _, open := range must(library, err).Configurable() {
			variants := open.Within(4, 2000)
			if open.Count() != nil {
				variants = slices.Collect(open.Variants())
			}
			var selections [][]string
			var want []string
			for _, v := range variants {
				selections, want = append(selections, v.Selected()), append(want, strings.Join(v.Selected(), ",")+"\n"+string(must(v.Write("V", "")).Content))
			}
			page.Load(written(t, read(name), open.Base()))
			got := browser.Eval[[]string](page, string(must(json.Marshal(selections)))+`.map(fromItems).map(s => {
				const view = viewOf(s);
				return itemsOf(s) + "\n" + specialisation(s, "V") + ((view.lines || view.fault) && view.omitted.length == 0 ? "" : "has no diagram of its own");
			})`)
			for k := range want {
				if compared++; got[k] != want[k] {
					t.Fatalf("%s: the page has\n%s\nand the command\n%s", name, got[k], want[k])
				}
			}
		}
	}
	if t.Log(compared, "variants"); compared < 216+72 {
		t.Error("too few")
	}
}

func TestPagesAreAlikeFromRunToRun(t *testing.T) {
	if !bytes.Equal(pageOf(read(oddFile), "Top"), pageOf(read(oddFile), "Top")) {
		t.Error("two pages differ")
	}
}
