package exhibit

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/tools/internal/report"
)

// The timing diagram has at most so many variables of a program, and so many elements of an array, besides those that
// the verdict names.
const (
	mostVariables = 600
	mostElements  = 16
)

// variables follows the storage of a running POU.
type variables struct {
	program *typed.Program
	root    *typed.POU
	runner  *run.Runner
	cells   []*cell
	// results holds the outputs of a function, which end with its call.
	results map[*typed.Var]*value.Value
	// known has the storage that has been listed, and paths the name of each instance.
	known   map[*value.Value]bool
	paths   map[*value.Value]string
	globals int
	// wanted has, in upper case, the names that are listed whatever their number. skipped says that others are not.
	wanted  map[string]bool
	skipped bool
}

// A cell is one scalar.
type cell struct {
	gauge
	name    string
	root    *typed.Var
	storage *value.Value
}

func newVariables(program *typed.Program, root *typed.POU, runner *run.Runner, wanted map[string]bool) *variables {
	vs := &variables{
		program: program, root: root, runner: runner, wanted: wanted,
		results: map[*typed.Var]*value.Value{}, known: map[*value.Value]bool{runner.Instance(): true}, paths: map[*value.Value]string{runner.Instance(): ""},
	}
	for _, v := range slices.Concat(runner.Outputs, runner.Inputs, root.Fields) {
		if v.Lifetime == typed.PerCall && slices.Contains(runner.Outputs, v) {
			vs.results[v] = new(value.Zero(v.Type))
			vs.list(v.Name, v, vs.results[v], true)
		} else if v.Hidden || v.Key == "" {
			continue
		} else if storage, err := runner.Storage(v); err == nil {
			vs.list(v.Name, v, storage, true)
		}
	}
	return vs
}

// list adds the scalars in some storage.
func (vs *variables) list(name string, root *typed.Var, storage *value.Value, room bool) {
	t := storage.Type
	if vs.known[storage] || strings.Contains(name, "#") || strings.HasSuffix(name, "._X") || t.Kind == value.Unknown {
		return
	}
	switch {
	case !t.IsScalar():
		vs.known[storage], vs.paths[storage] = true, name
	case t.Kind == value.Pointer || storage.Ref != nil:
	case room && len(vs.cells) < mostVariables || vs.wanted[upper(name)]:
		vs.known[storage], vs.cells = true, append(vs.cells, &cell{gauge{Track: &report.Track{}}, name, root, storage})
	default:
		vs.skipped = true
	}
	for i := range storage.Elems {
		if t.Kind == value.Array {
			vs.list(fmt.Sprintf("%s[%d]", name, t.Range.Low+int64(i)), root, &storage.Elems[i], room && i < mostElements)
		} else if i < len(t.Fields) {
			vs.list(name+"."+t.Fields[i].Name, root, &storage.Elems[i], room)
		}
	}
}

// listGlobals adds those that the run has come to use.
func (vs *variables) listGlobals() {
	count := 0
	for range vs.runner.Globals() {
		count++
	}
	if count == vs.globals {
		return
	}
	storage := maps.Collect(vs.runner.Globals())
	for _, v := range slices.SortedFunc(maps.Keys(storage), func(a, b *typed.Var) int { return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Key, b.Key)) }) {
		if !v.Constant && !v.Hidden {
			vs.list(v.Name, v, storage[v], true)
		}
	}
	vs.globals = count
}

// nameOf is the path of an instance. It is empty for the outermost, and for one that has none.
func (vs *variables) nameOf(self *value.Value) string {
	if _, known := vs.paths[self]; !known {
		vs.listGlobals()
	}
	return vs.paths[self]
}

// readResults is for the end of the outermost body.
func (vs *variables) readResults() {
	for v, storage := range vs.results {
		if result, ok := vs.runner.Value(&typed.Ref{Var: v}); ok {
			storage.Set(result)
		}
	}
}

func (vs *variables) sample(frame int) {
	vs.listGlobals()
	for _, c := range vs.cells {
		c.now = *c.storage
		c.flush(frame)
	}
}

func (vs *variables) holds(e typed.Expr) bool {
	v, ok := vs.runner.Value(e)
	return ok && v.Bool()
}

func (vs *variables) cell(name string) *cell {
	if i := slices.IndexFunc(vs.cells, func(c *cell) bool { return strings.EqualFold(c.name, name) }); i >= 0 {
		return vs.cells[i]
	}
	return nil
}

// isInput reports whether a cell holds nothing but what the run gives it.
func (c *cell) isInput() bool {
	return c.root.Section == st.Input || strings.HasPrefix(c.root.Address, "%I")
}
