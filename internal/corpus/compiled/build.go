package compiled

import (
	"bytes"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

//go:embed driver.c.txt
var driver string

// Strict are the flags that all our C must compile with.
var Strict = []string{"-std=c99", "-pedantic", "-Wall", "-Wextra", "-Wshadow", "-Wstrict-prototypes", "-Werror"}

// Sanitizers end the program at any undefined behaviour that they can see.
var Sanitizers = []string{"-fsanitize=address,undefined,float-cast-overflow,float-divide-by-zero", "-fno-sanitize-recover=all"}

const limit = 10 * time.Minute

// Compiler runs $CC, or else the first of gcc, clang and cc that is on the PATH or in /usr/bin.
func Compiler(dir string, args ...string) ([]byte, error) {
	for _, name := range []string{os.Getenv("CC"), "gcc", "/usr/bin/gcc", "clang", "/usr/bin/clang", "cc", "/usr/bin/cc"} {
		if path, err := exec.LookPath(name); err == nil {
			return execute(dir, "", path, args...)
		}
	}
	return nil, errors.New("there is no C compiler: install gcc, or set CC")
}

func execute(dir, input, name string, args ...string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	var stderr bytes.Buffer
	command := exec.CommandContext(ctx, name, args...)
	command.Dir, command.Stdin, command.Stderr = dir, strings.NewReader(input), &stderr
	// The compiler looks on the PATH for its assembler. The search for leaks needs ptrace, which a sandbox may forbid.
	command.Env = append(os.Environ(), "PATH="+os.Getenv("PATH")+":/usr/bin", "TMPDIR="+dir, "ASAN_OPTIONS=detect_leaks=0:detect_stack_use_after_return=1")
	out, err := command.Output()
	if err != nil {
		return out, fmt.Errorf("%s: %w\n%.4000s", filepath.Base(name), err, stderr.Bytes())
	}
	return out, nil
}

// Compare compiles the jobs as one program, with Strict and the given flags, and runs them. Its error names each job
// that differs. dir gets the C of job N as N.c.
func Compare(dir string, jobs []*Job, flags ...string) error {
	var source, table, script strings.Builder
	source.WriteString(driver)
	for n, j := range jobs {
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprint(n, ".c")), []byte(j.Unit.Text), 0o644); err != nil {
			return err
		}
		j.include(&source, n)
		fmt.Fprintf(&table, "&job%d, ", n)
		fmt.Fprintf(&script, "job %d\n%s", n, j.script.String())
	}
	fmt.Fprintf(&source, "const struct job *const jobs[] = {%sNULL};\n", table.String())
	if err := os.WriteFile(filepath.Join(dir, "batch.c"), []byte(source.String()), 0o644); err != nil {
		return err
	}
	if _, err := Compiler(dir, slices.Concat(Strict, flags, []string{"-o", "batch", "batch.c", "-lm"})...); err != nil {
		return err
	}
	out, crash := execute(dir, script.String(), filepath.Join(dir, "batch"))
	reports := strings.Split(string(out), "job\n")[1:]
	var differences []error
	for n, report := range reports {
		if crash != nil && n == len(reports)-1 {
			return errors.Join(append(differences, fmt.Errorf("%s (%d.c): %w", jobs[n].Name, n, crash))...)
		}
		lines := strings.Split(report, "\n")
		if err := jobs[n].judge(lines[:len(lines)-1]); err != nil {
			differences = append(differences, fmt.Errorf("%s (%d.c): %w", jobs[n].Name, n, err))
		}
	}
	if len(reports) != len(jobs) {
		differences = append(differences, fmt.Errorf("%d of %d programs ran", len(reports), len(jobs)), crash)
	}
	return errors.Join(differences...)
}

// include takes the job's file as it is. Macros keep its names apart from those of the others.
func (j *Job) include(c *strings.Builder, n int) {
	u := j.Unit
	names := slices.DeleteFunc(slices.Clone(u.Names), func(name string) bool {
		return strings.Contains(u.Text, "#define "+name+"(") || strings.Contains(u.Text, "#define "+name+" ")
	})
	for _, name := range names {
		fmt.Fprintf(c, "#define %[1]s job%[2]d_%[1]s\n", name, n)
	}
	fmt.Fprintf(c, "#include \"%d.c\"\nstatic const struct job_cell cells%[1]d[] = {\n", n)
	for _, each := range j.cells {
		macro := "JOB_NUMBER"
		if isString(each.t) {
			macro = "JOB_STRING"
		}
		fmt.Fprintf(c, "%s(struct %s, %s),\n", macro, u.State, each.path)
	}
	fmt.Fprintf(c, "{0, 0, 0}};\nJOB(%d, struct %s, %s, %s)\n", n, u.State, u.Init, j.entry.Step)
	for _, name := range u.Names {
		fmt.Fprintf(c, "#undef %s\n", name)
	}
}
