package decide

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/syntax/csvtrace"
)

// isSettable reports whether a cell of CSV can hold an input.
func isSettable(input *safety.Input) bool {
	return input.Type.IsScalar() && input.Type.Kind != value.Pointer
}

// settled is a value near v that has a literal. The circuit lets a date be any number of nanoseconds.
func settled(v value.Value) value.Value {
	const day = int64(24 * time.Hour)
	switch ns := v.Int() & math.MaxInt64 % (day << 15); v.Type.Kind {
	case value.Date:
		return value.IntOf(v.Type, ns-ns%day)
	case value.DateTime:
		return value.IntOf(v.Type, ns-ns%int64(time.Second))
	case value.TimeOfDay:
		return value.IntOf(v.Type, ns%day-ns%int64(time.Millisecond))
	case value.String, value.WString:
		v.Text = string([]rune(v.Text)[:min(len([]rune(v.Text)), v.Type.Width)])
	}
	return v
}

func same(a, b value.Value) bool { return a.Bits == b.Bits && a.Text == b.Text }

// plainer lists values that a reader would rather see than v, the plainest first.
func plainer(v value.Value) (list []value.Value) {
	t, unit := v.Type, int64(1)
	switch {
	case t.Kind == value.Float:
		list = []value.Value{value.RealOf(t, 0)}
		for digits := 0; digits < 4; digits++ {
			scale := math.Pow10(int(math.Floor(math.Log10(math.Abs(v.Real())))) - digits)
			list = append(list, value.RealOf(t, math.Pow10(digits)), value.RealOf(t, -math.Pow10(digits)), value.RealOf(t, math.Round(v.Real()/scale)*scale))
		}
		return slices.DeleteFunc(list, func(v value.Value) bool { return math.IsNaN(v.Real()) })
	case t.Kind == value.Duration:
		unit = int64(time.Millisecond)
	case !t.IsInteger():
		return nil
	}
	for _, n := range []int64{0, 1, 2, -1, 10, 100, 1000, v.Int() / unit} {
		list = append(list, value.IntOf(t, n*unit))
	}
	return list
}

// scansFor is how many scans may be spent on trying variants of a run. Those of a large program take longer.
func scansFor(p *safety.Problem) int {
	cells := 0
	for _, side := range p.Sides {
		cells += len(side.Model.Cells)
	}
	return min(60_000, 2_000_000/(cells+1))
}

// Tidy makes inputs change less, and their values plainer. shows gives the number of rows after which they have shown
// what they are meant to, or 0.
func Tidy(p *safety.Problem, rows []safety.Row, shows func([]safety.Row) int) []safety.Row {
	budget := scansFor(p)
	if len(rows) > budget {
		return rows
	}
	// try gives an input one value in some of the scans.
	try := func(input, from, to int, v value.Value) bool {
		to = min(to, len(rows))
		if from >= to || !slices.ContainsFunc(rows[from:to], func(row safety.Row) bool { return !same(row[input], v) }) {
			return true
		} else if budget -= len(rows); budget < 0 || !p.Coding.Admits(v) {
			return false
		}
		changed := with(rows, input, from, to, v)
		length := shows(changed)
		if length > 0 {
			rows = changed[:length]
		}
		return length > 0
	}
	p.Restart()
	initial := make(safety.Row, len(p.Inputs))
	for i, input := range p.Inputs {
		initial[i] = *input.Cells[0].Storage
	}
	var lively []int
	for i, input := range p.Inputs {
		if isSettable(input) && !try(i, 0, len(rows), initial[i]) && !try(i, 0, len(rows), rows[len(rows)-1][i]) {
			lively = append(lively, i)
		}
	}
	for _, i := range lively {
		// Often one value matters, and any other will do in the other scans.
		calm, kept := slices.Clone(rows), rows[len(rows)-1][i]
		for scan, row := range rows {
			if !same(row[i], kept) {
				calm[scan] = slices.Clone(row)
				calm[scan][i] = initial[i]
			}
		}
		if budget -= len(rows); budget >= 0 && p.Coding.Admits(initial[i]) {
			if length := shows(calm); length > 0 {
				rows = calm[:length]
			}
		}
	}
	for span := 1 << 20; span > 0; span /= 4 {
		for _, i := range lively {
			for from := 0; from < len(rows) && span < 4*len(rows); from += span {
				before := initial[i]
				if from > 0 {
					before = rows[from-1][i]
				}
				try(i, from, from+span, before)
			}
		}
	}
	for i, input := range p.Inputs {
		for from, to := 0, 0; from < len(rows) && isSettable(input); from = to {
			for to < len(rows) && same(rows[to][i], rows[from][i]) {
				to++
			}
			if from > 0 || !same(rows[0][i], initial[i]) {
				_ = slices.ContainsFunc(plainer(rows[from][i]), func(v value.Value) bool { return try(i, from, to, v) })
			}
		}
	}
	return rows
}

func with(rows []safety.Row, input, from, to int, v value.Value) []safety.Row {
	changed := slices.Clone(rows)
	for scan := from; scan < to; scan++ {
		changed[scan] = slices.Clone(rows[scan])
		changed[scan][input] = v
	}
	return changed
}

// guess varies a run at random, and gives the shortest variant that replays to a finding, or nil.
func guess(p *safety.Problem, rows []safety.Row, deadline time.Time) (best []safety.Row) {
	random := rand.New(rand.NewPCG(1, 2))
	for budget := scansFor(p); budget > 0 && len(best) != len(rows) && time.Now().Before(deadline); {
		variant := rows
		if extra := 1 << random.IntN(10) >> 1; random.IntN(4) == 0 {
			variant = slices.Concat(rows, slices.Repeat(rows[len(rows)-1:], extra))
		}
		for i, input := range p.Inputs {
			for changes := 0; isSettable(input) && changes < 3 && random.IntN(8) < map[bool]int{true: 1, false: 5}[input.Type.Kind == value.Bool]; changes++ {
				if v := settled(anyValue(input.Type, random)); p.Coding.Admits(v) {
					variant = with(variant, i, min(changes, 1)*random.IntN(len(variant)), len(variant), v)
				}
			}
		}
		if best != nil {
			variant = variant[:min(len(variant), len(best)-1)]
		}
		finding, err := p.Replay(variant)
		if unsupported := (*diag.Diagnostic)(nil); errors.As(err, &unsupported) {
			budget -= 1000
		}
		if budget -= len(variant) + 1; finding != nil {
			best = variant[:finding.Scan+1]
		}
	}
	return best
}

func anyValue(t *value.Type, random *rand.Rand) value.Value {
	size := random.NormFloat64() * math.Pow10(random.IntN(9)-2)
	switch t.Kind {
	case value.Float:
		return value.RealOf(t, []float64{size, math.Abs(size), math.Round(size)}[random.IntN(3)])
	case value.String, value.WString:
		return value.Value{Type: t, Text: []string{"", "a", "b", "ab", "1", "42", "a longer text"}[random.IntN(7)]}
	case value.Duration:
		return value.IntOf(t, int64(math.Abs(size))*int64(time.Millisecond))
	case value.Bool:
		return value.BoolOf(size > 0)
	}
	return value.IntOf(t, []int64{int64(size), random.Int64()}[random.IntN(2)])
}

// A Trace is the inputs of a run, as text.
type Trace struct {
	Columns []string
	Rows    [][]string
	// Initial has the value of each column before the first scan.
	Initial []string
}

// NewTrace has a column for each VAR_INPUT, and for each other input that the run changes.
func NewTrace(p *safety.Problem, rows []safety.Row) *Trace {
	t := &Trace{Rows: slices.Repeat([][]string{{}}, len(rows))}
	var shown []int
	p.Restart()
	for i, input := range p.Inputs {
		cell := input.Cells[0]
		changes := func(row safety.Row) bool { return !same(row[i], *cell.Storage) }
		if !isSettable(input) || !input.IsDeclared() && !cell.Written && !input.Cells[len(input.Cells)-1].Written && !slices.ContainsFunc(rows, changes) {
			continue
		}
		shown, t.Columns, t.Initial = append(shown, i), append(t.Columns, input.Name), append(t.Initial, text(*cell.Storage))
	}
	for scan, row := range rows {
		if scan > 0 && slices.EqualFunc(row, rows[scan-1], same) {
			t.Rows[scan] = t.Rows[scan-1]
			continue
		}
		for _, i := range shown {
			t.Rows[scan] = append(t.Rows[scan], text(row[i]))
		}
	}
	return t
}

// text quotes a string, which may be empty or look like a literal.
func text(v value.Value) string {
	if literal, ok := v.Literal(); ok && (v.Type.Kind == value.String || v.Type.Kind == value.WString) {
		return literal
	}
	return v.String()
}

// CSV is the file that run replays.
func (t *Trace) CSV() []byte {
	var out bytes.Buffer
	for _, row := range append([][]string{t.Columns}, t.Rows...) {
		// A buffer takes all that it is given.
		_ = csvtrace.WriteRow(&out, row)
	}
	return out.Bytes()
}

// Story has a line for each scan in which some input changes.
func (t *Trace) Story() (lines []string) {
	before := t.Initial
	for scan, row := range t.Rows {
		var changes []string
		for i, text := range row {
			if text != before[i] {
				changes = append(changes, t.Columns[i]+" := "+text)
			}
		}
		if before = row; changes != nil {
			lines = append(lines, fmt.Sprintf("scan %d: %s", scan, strings.Join(changes, ", ")))
		}
	}
	return lines
}
