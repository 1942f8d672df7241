package cli_test

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/plcert/plcert/internal/corpus/casefile"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/tools/internal/cli"
)

// A case has files, and a script that runs in a folder with them. Its lines are:
//
//	plcert ARGS => STATUS     run the command; 'a b' is one argument
//	example FILE              copy a file of corpus/examples
//	out TEXT, err TEXT        its standard output or error holds the text
//	edit FILE OLD => NEW      change a file
//	rehash FILE               refresh the file's hash in FILE.cert
//	same FILE FILE            two files are equal
//	files NAME...             these, and no other, files have been added
func TestScripts(t *testing.T) {
	examples, err := filepath.Abs("../../../corpus/examples")
	if err != nil {
		t.Fatal(err)
	}
	casefile.Run(t, "testdata/*.txt", func(t *testing.T, c casefile.Case) {
		t.Chdir(t.TempDir())
		for name, text := range c {
			if name != "script" {
				write(t, name, text)
			}
		}
		s := &session{T: t, given: c, examples: examples, hashes: map[string]string{}}
		for _, line := range c.Lines("script") {
			s.do(line)
		}
	})
}

type session struct {
	*testing.T
	given    casefile.Case
	examples string
	output   map[string]string
	// hashes holds the hash that each file had before its last edit.
	hashes map[string]string
}

func (s *session) do(line string) {
	verb, rest, _ := strings.Cut(line, " ")
	left, right, _ := strings.Cut(" "+rest, " => ")
	switch words := strings.Fields(left); verb {
	case "plcert":
		var stdout, stderr strings.Builder
		args := regexp.MustCompile(`'[^']*'|\S+`).FindAllString(left, -1)
		for i, arg := range args {
			args[i] = strings.Trim(arg, "'")
		}
		status := cli.Main(args, &stdout, &stderr)
		s.output = map[string]string{"out": stdout.String(), "err": stderr.String()}
		if strconv.Itoa(status) != right {
			s.Fatalf("%s: status %d\n%s%s", line, status, &stdout, &stderr)
		}
	case "out", "err":
		if !strings.Contains(s.output[verb], strings.ReplaceAll(rest, `\n`, "\n")) {
			s.Errorf("%s: got\n%s", line, s.output[verb])
		}
	case "example":
		write(s.T, rest, read(s.T, filepath.Join(s.examples, rest)))
	case "edit":
		name, old, _ := strings.Cut(left[1:], " ")
		text := read(s.T, name)
		if s.hashes[name] = cert.Hash([]byte(text)); !strings.Contains(text, old) {
			s.Fatalf("%s: the file is\n%s", line, text)
		}
		write(s.T, name, strings.Replace(text, old, right, 1))
	case "rehash":
		const prefix = `","sha256":"`
		write(s.T, rest+".cert", strings.Replace(read(s.T, rest+".cert"), rest+prefix+s.hashes[rest], rest+prefix+cert.Hash([]byte(read(s.T, rest))), 1))
	case "same":
		if read(s.T, words[0]) != read(s.T, words[1]) {
			s.Errorf("%s: they differ", line)
		}
	case "files":
		s.expectFiles(words)
	default:
		s.Fatalf("%s: no such verb", line)
	}
}

func (s *session) expectFiles(want []string) {
	added := map[string]bool{}
	err := filepath.WalkDir(".", func(path string, entry os.DirEntry, err error) error {
		if _, given := s.given[filepath.ToSlash(path)]; err == nil && !entry.IsDir() && !given {
			added[filepath.ToSlash(path)] = true
		}
		return err
	})
	if got := slices.Sorted(maps.Keys(added)); err != nil || !slices.Equal(got, want) {
		s.Errorf("the added files are %v, want %v (%v)", got, want, err)
	}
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
	if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

// The README's commands and the ST that it shows must stay true.
func TestREADME(t *testing.T) {
	root, err := filepath.Abs("../../..")
	if err != nil {
		t.Fatal(err)
	}
	readme := read(t, filepath.Join(root, "README.md"))
	t.Chdir(t.TempDir())
	commands := regexp.MustCompile(`(?m)^(?:go run ./tools/)?plcert ((?:translate|check|run|equiv|verify|prove) .*)`).FindAllStringSubmatch(readme, -1)
	shown := regexp.MustCompile("(?s)```iecst\n(.*?)```").FindStringSubmatch(readme)
	if len(commands) == 0 || shown == nil {
		t.Fatal("the README has no commands, or shows no ST")
	}
	for _, command := range commands {
		line, remark, _ := strings.Cut(command[1], "#")
		args, want := regexp.MustCompile(`'[^']*'|\S+`).FindAllString(line, -1), 0
		if strings.Contains(remark, "status 1") {
			want = 1
		}
		for i, arg := range args {
			if args[i] = strings.Trim(arg, "'"); strings.HasPrefix(arg, "corpus/") {
				args[i] = filepath.Join(root, arg)
			}
		}
		var output strings.Builder
		if status := cli.Main(args, &output, &output); status != want {
			t.Errorf("%s: status %d\n%s", command[0], status, &output)
		}
	}
	oneLine := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	if !strings.Contains(oneLine(read(t, "conveyor.st")), oneLine(shown[1])) {
		t.Errorf("the README's ST is not in\n%s", read(t, "conveyor.st"))
	}
}
