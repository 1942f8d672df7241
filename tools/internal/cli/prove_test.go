package cli_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/plcert/plcert/tools/internal/cli"
)

func TestNetExamples(t *testing.T)  { runExamples(t, "nets") }
func TestJumpExamples(t *testing.T) { runExamples(t, "jump") }

// Worked examples list their commands, each with its exit status and a part of what it prints.
func runExamples(t *testing.T, topic string) {
	folder, err := filepath.Abs("../../../corpus/examples/" + topic)
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	names, _ := filepath.Glob(filepath.Join(folder, "*"))
	for _, name := range names {
		write(t, filepath.Base(name), read(t, name))
	}
	rows := regexp.MustCompile("(?m)^\\| `plcert (.*)` \\| (\\d) \\| `(.*)` \\|").FindAllStringSubmatch(read(t, "README.md"), -1)
	if len(rows) == 0 {
		t.Fatal("there are no commands")
	}
	for _, row := range rows {
		var args []string
		for _, word := range regexp.MustCompile(`'[^']*'|\S+`).FindAllString(row[1], -1) {
			args = append(args, strings.Trim(word, "'"))
		}
		if args[0] == "prove" {
			args = append(args, "--cert", "verdict.cert")
		} else if args[0] == "lint" {
			// A busy machine must not leave a question undecided.
			args = append(args, "--budget", "30s")
		}
		var output strings.Builder
		if status := cli.Main(args, &output, &output); strconv.Itoa(status) != row[2] || !strings.Contains(output.String(), row[3]) {
			t.Errorf("%s: status %d\n%s", row[1], status, &output)
		} else if args[0] == "prove" && cli.Main([]string{"check", "verdict.cert"}, &output, &output) != 0 {
			t.Errorf("%s: the certificate is refused\n%s", row[1], &output)
		}
		_ = os.Remove("verdict.cert") // Not every command writes it.
	}
}
