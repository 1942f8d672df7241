package exhibit_test

import (
	"html"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/tools/internal/cli"
)

// enter moves the test to a new folder with the examples and the test data.
func enter(t *testing.T) {
	t.Helper()
	folder := t.TempDir()
	for _, pattern := range []string{"testdata/*", "../../../corpus/examples/*.*", "../../../corpus/examples/*/*.*"} {
		names, _ := filepath.Glob(pattern)
		for _, name := range names {
			write(t, filepath.Join(folder, filepath.Base(name)), read(t, name))
		}
	}
	t.Chdir(folder)
}

func read(t *testing.T, name string) string {
	t.Helper()
	content, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func write(t *testing.T, name, text string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

// edit writes a changed copy of a file.
func edit(t *testing.T, from, to, old, changed string) {
	t.Helper()
	text := read(t, from)
	if !strings.Contains(text, old) {
		t.Fatalf("%s has no %q", from, old)
	}
	write(t, to, strings.ReplaceAll(text, old, changed))
}

// plcert runs a command line, in which 'a b' is one argument, and returns what it prints.
func plcert(t *testing.T, status int, line string) string {
	t.Helper()
	args := regexp.MustCompile(`'[^']*'|\S+`).FindAllString(line, -1)
	for i, arg := range args {
		args[i] = strings.Trim(arg, "'")
	}
	var output strings.Builder
	if got := cli.Main(args, &output, &output); got != status {
		t.Fatalf("%s: status %d, want %d\n%s", line, got, status, &output)
	}
	return output.String()
}

// reported runs a command, and returns the name of its report.
func reported(t *testing.T, status int, line string) string {
	t.Helper()
	plcert(t, status, line+" --report report.html")
	return "report.html"
}

func submatches(pattern, text string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		found = append(found, html.UnescapeString(match[1]))
	}
	return found
}

// Each report must have the claim and the assumptions that the command prints, true hashes, and commands that work.
func TestEveryKindOfResult(t *testing.T) {
	enter(t)
	for _, c := range []struct {
		status        int
		line, verdict string
	}{
		{0, "translate conveyor.xml --to st -o conveyor.st", "valid"},
		{0, "translate tank.st --to fbd -o tank.xml", "valid"},
		{0, "translate mixer.st --to automata -o mixer.gen", "valid"},
		{0, "translate press.st --to nces -o press.nces", "valid"},
		{0, "translate tank.st --to c -o tank.c", "unproved"},
		{0, "translate loop.dia --pou Loop --to st -o loop.st", "valid"},
		{0, "equiv tank.st tank.xml", "equivalent"},
		{0, "equiv sr.term sr.term --cert same.cert", "equivalent"},
		{3, "equiv sr.term debounce.term", "unknown"},
		{1, "verify mixer.st --trace hang.csv --cert hang.cert", "blocking"},
		{3, "verify mixer.sbd", "unknown"},
		{0, "verify cell.gen --priorities cell-priorities.csv", "nonblocking"},
		{0, "verify drill.sbd", "nonblocking"},
		{0, "prove press.st --invariant 'NOT (Down AND Up)' --outline", "holds"},
		{0, "prove press.st ram.nces --timing stroke.json", "holds"},
		{1, "prove figure2.nces --timing figure4.json --vcd run.vcd", "fails"},
		{1, "prove loop.dia --pou Loop --variants --invariant 'CV <= 100' --cert variants", "fails"},
	} {
		printed := plcert(t, c.status, c.line+" --report report.html")
		page := read(t, "report.html")
		words := html.UnescapeString(page)
		if !strings.Contains(page, "<strong>"+c.verdict+"</strong>") || !strings.Contains(page, `<figure class="pane"`) || strings.Contains(page, "Not all can be shown") {
			t.Errorf("%s: the report does not say %s, or lacks pictures: %q", c.line, c.verdict, submatches(`class="note">(.*?)<`, page))
		}
		for _, said := range submatches(`(?m)^(?:(?:valid|unproved|holds|equivalent|blocking|nonblocking):|  assumed:) (.*)`, printed) {
			if !strings.Contains(words, said) {
				t.Errorf("%s: the report lacks %q", c.line, said)
			}
		}
		paths, hashes := submatches(`class="path">(.*?)<`, page), submatches(`class="hash">(.*?)<`, page)
		for _, arg := range strings.Fields(c.line) {
			if info, err := os.Stat(arg); err == nil && !info.IsDir() && !slices.Contains(paths, arg) {
				t.Errorf("%s: the report lists %q, and not %s", c.line, paths, arg)
			}
		}
		for i, path := range paths {
			if cert.Hash([]byte(read(t, path))) != hashes[i] {
				t.Errorf("%s: the hash of %s is wrong", c.line, path)
			}
		}
		commands := submatches(`(?m)^(?:<pre>)?plcert (.*?)(?:</pre>)?$`, page)
		if len(commands) == 0 {
			t.Errorf("%s: the report has no command", c.line)
		}
		for _, command := range commands {
			plcert(t, map[bool]int{false: c.status}[strings.HasPrefix(command, "check ")], command)
		}
		if plcert(t, c.status, c.line+" --report report.html"); read(t, "report.html") != page {
			t.Errorf("%s: the second report differs", c.line)
		}
	}
}

func TestAllOrNothing(t *testing.T) {
	enter(t)
	before, _ := filepath.Glob("*")
	for line, want := range map[string]string{
		"translate tank.st --to fbd -o out.xml --report missing/r.html":      "cannot write",
		"translate tank.st --to fbd -o missing/out.xml --report r.html":      "cannot write",
		"translate tank.st --to fbd -o out.xml --report ./out.xml.cert":      "name one file",
		"translate tank.st --to fbd -o out.xml --report tank.st":             "also an input",
		"verify mixer.st --cert c --trace t.csv --report missing/r.html":     "cannot write",
		"verify mixer.st --trace t.csv --report t.csv":                       "name one file",
		"verify cell.gen --report cell.gen":                                  "also an input",
		"prove mixer.st --invariant 'NOT Motor' --cert missing/c --report r": "cannot write",
		"prove mixer.st --invariant 'NOT Nothing' --report r.html":           "Nothing",
		"prove mixer.st --ctl 'AG NOT Motor' --vcd run.vcd --report run.vcd": "name one file",
		"equiv tank.st tank.st --cert c --report .":                          "not a plain file",
	} {
		if got := plcert(t, 2, line); !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
		if after, _ := filepath.Glob("*"); !slices.Equal(after, before) {
			t.Fatalf("%s leaves the files %q", line, after)
		}
	}
	if got := plcert(t, 1, "verify mixer.st --json --report r.html"); !strings.Contains(got, `"report":"r.html"`) {
		t.Errorf("the JSON is %s", got)
	}
}
