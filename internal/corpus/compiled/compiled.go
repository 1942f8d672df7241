// Package compiled tests the translation to C: it compiles programs, and compares them with the reference semantics.
//
// After each scan it compares every scalar of the POU's variables, bit for bit, and whether the scan faulted.
package compiled

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/syntax/csvtrace"
	"github.com/plcert/plcert/internal/translators/plc2c"
)

// A Job is a POU as C, with what the reference semantics makes of some inputs.
type Job struct {
	Name string
	Unit *plc2c.Unit
	// Scans counts those that are compared, and Faults those of them that fault. Stopped says why there are no more.
	Scans, Faults int
	Stopped       error
	// Ulps is how far reals may differ, in units of the last place. C's library rounds otherwise than Go's.
	Ulps uint64

	entry plc2c.Entry
	// cells are the scalars that are set or compared, by their paths in the state.
	cells   []cell
	numbers map[string]int
	paths   map[*typed.Var][]string
	// script is for the driver, and want has a row of cells for each scan, or nil for a fault.
	script strings.Builder
	want   [][]string
}

type cell struct {
	path string
	t    *value.Type
}

// Inputs gives the inputs of each scan.
type Inputs func(vars []*typed.Var) ([]csvtrace.Scan, error)

// FromCSV reads inputs as `plcert run` does.
func FromCSV(table []byte, dialect value.Dialect) Inputs {
	return func(vars []*typed.Var) ([]csvtrace.Scan, error) { return csvtrace.Read("inputs", table, vars, dialect) }
}

// Prepare translates a POU, and runs it until the inputs end or the semantics cannot go on. After a fault it starts again.
func Prepare(name string, program *typed.Program, pou *typed.POU, inputs Inputs, cycle time.Duration) (*Job, error) {
	unit, err := plc2c.Translate(program, pou)
	if err != nil {
		return nil, err
	}
	j := &Job{Name: name, Unit: unit, entry: unit.Entries[0], numbers: map[string]int{}, paths: map[*typed.Var][]string{}}
	runner, err := run.Start(program, pou, cycle)
	if isFault(err) {
		// A scan after a fault in an initial value must fail too.
		j.scan(0, nil)
		return j, nil
	} else if err != nil {
		return nil, err
	}
	scans, err := inputs(runner.Inputs)
	if err != nil {
		return nil, err
	}
	for _, v := range slices.Concat(runner.Inputs, runner.Outputs, pou.Declared) {
		j.each(v, value.Zero(v.Type), func(int, value.Value) {})
	}
	restart, now := runner.Save(), time.Duration(0)
	for _, scan := range scans {
		outputs, err := runner.Scan(scan)
		if err != nil && !isFault(err) {
			j.Stopped = err
			break
		}
		for _, v := range runner.Inputs {
			if given, ok := scan[v]; ok {
				j.each(v, given, func(i int, x value.Value) { fmt.Fprintf(&j.script, "set %d %s\n", i, encoded(x)) })
			}
		}
		if err == nil {
			j.scan(now, j.row(runner, outputs, pou))
			now += cycle
			continue
		}
		j.scan(now, nil)
		j.script.WriteString("again 0\n")
		restart()
		now = 0
	}
	return j, nil
}

// scan asks for one, which must give the row, or fault if that is nil.
func (j *Job) scan(now time.Duration, row []string) {
	fmt.Fprintf(&j.script, "scan %d\n", now.Nanoseconds())
	if j.Scans, j.want = j.Scans+1, append(j.want, row); row == nil {
		j.Faults++
	}
}

func isFault(err error) bool { return errors.As(err, new(*run.Fault)) }

// each visits the scalars of a variable that C keeps, with the number of each one's cell.
func (j *Job) each(v *typed.Var, whole value.Value, visit func(int, value.Value)) {
	if j.paths[v] == nil {
		j.paths[v] = j.Unit.Members(j.entry, v)
	}
	paths := j.paths[v]
	var walk func(x value.Value)
	walk = func(x value.Value) {
		if kind := x.Type.Kind; kind == value.Array || kind == value.Struct || kind == value.Instance {
			for _, part := range x.Elems {
				walk(part)
			}
			return
		}
		path := paths[0]
		if paths = paths[1:]; path == "" || !x.Type.IsScalar() || x.Type.Kind == value.Pointer {
			return
		}
		if _, met := j.numbers[path]; !met {
			j.numbers[path], j.cells = len(j.cells), append(j.cells, cell{path, x.Type})
		}
		visit(j.numbers[path], x)
	}
	walk(whole)
}

// row has what each cell must hold, or nothing where the semantics keeps no value.
func (j *Job) row(runner *run.Runner, outputs []value.Value, pou *typed.POU) []string {
	row := make([]string, len(j.cells))
	note := func(i int, x value.Value) { row[i] = encoded(x) }
	for _, v := range slices.Concat(runner.Inputs, pou.Declared) {
		if v.Lifetime != typed.PerCall || v.IsInOut() {
			if storage, err := runner.Storage(v); err == nil {
				j.each(v, *storage, note)
			}
		}
	}
	for i, v := range runner.Outputs {
		j.each(v, outputs[i], note)
	}
	return row
}

func isString(t *value.Type) bool { return t.Kind == value.String || t.Kind == value.WString }

// encoded is a scalar as the driver reads and prints it: x, and then its bits or its bytes in hexadecimal.
func encoded(x value.Value) string {
	switch t := x.Type; {
	case isString(t):
		return fmt.Sprintf("x%x", x.Text)
	case t.Kind == value.Float && t.Width == 32:
		x.Bits = uint64(math.Float32bits(float32(x.Real())))
	case t.Width < 64:
		x.Bits &= 1<<t.Width - 1
	}
	return fmt.Sprintf("x%x", x.Bits)
}

func decoded(text string, t *value.Type) value.Value {
	bits, _ := strconv.ParseUint(text[1:], 16, 64)
	switch {
	case isString(t):
		v := value.Value{Type: t}
		_, _ = fmt.Sscanf(text, "x%x", &v.Text) // An empty string has no digits.
		return v
	case t.Kind == value.Float && t.Width == 32:
		return value.RealOf(t, float64(math.Float32frombits(uint32(bits))))
	case t.Kind == value.Float:
		return value.RealOf(t, math.Float64frombits(bits))
	}
	return value.IntOf(t, int64(bits))
}

// judge compares the lines that the driver has printed for the job.
func (j *Job) judge(lines []string) error {
	if len(lines) != j.Scans {
		return fmt.Errorf("the C ran %d scans of %d", len(lines), j.Scans)
	}
	for n, line := range lines {
		cause, faulted := strings.CutPrefix(line, "fault ")
		switch {
		case faulted && j.want[n] != nil:
			return fmt.Errorf("scan %d: only the C faults: %s", n, cause)
		case faulted:
			continue
		case j.want[n] == nil:
			return fmt.Errorf("scan %d: the C does not fault", n)
		}
		for i, got := range strings.Fields(line)[1:] {
			if c, want := j.cells[i], j.want[n][i]; want != "" && !j.agree(got, want, c.t) {
				return fmt.Errorf("scan %d: %s is %q in C, and should be %q%s", n, c.path, decoded(got, c.t), decoded(want, c.t), j.given(n))
			}
		}
	}
	return nil
}

// given lists the inputs that a scan sets.
func (j *Job) given(scan int) (text string) {
	for line := range strings.Lines(strings.Split(j.script.String(), "scan ")[scan]) {
		var number int
		var x string
		if _, err := fmt.Sscanf(line, "set %d %s", &number, &x); err == nil {
			text += fmt.Sprintf("; %s := %q", j.cells[number].path, decoded(x, j.cells[number].t))
		}
	}
	return text
}

func (j *Job) agree(got, want string, t *value.Type) bool {
	if got == want || t.Kind != value.Float {
		return got == want
	}
	a, _ := strconv.ParseUint(got[1:], 16, 64)
	b, _ := strconv.ParseUint(want[1:], 16, 64)
	// All NaNs are one value.
	return decoded(got, t).Bits == decoded(want, t).Bits || max(a, b)-min(a, b) <= j.Ulps
}
