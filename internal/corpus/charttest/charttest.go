// Package charttest is what the tests of chart terms, layouts and outlines share: small structured charts over a few
// BOOLs, a way to run them, and a runner for properties.
package charttest

import (
	"errors"
	"flag"
	"math/rand"
	"strings"
	"testing"
	"time"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

var (
	effort = flag.Int("chart-effort", 1, "multiplies the number of generated charts")
	seed   = flag.Int64("chart-seed", 1, "seeds the generated charts")
)

// ForAll tests a property on so many cases, each of which it draws from random at a size up to most.
// A case that fails is drawn again at smaller sizes.
func ForAll(t *testing.T, cases, most int, property func(random *rand.Rand, size int) error) {
	t.Helper()
	var failure error
	params := gopter.DefaultTestParametersWithSeed(*seed)
	params.MinSuccessfulTests = cases * *effort
	result := prop.ForAll(func(seed int64, size int) bool {
		err := property(rand.New(rand.NewSource(seed)), size)
		if err != nil {
			failure = err
		}
		return err == nil
	}, gen.Int64().WithShrinker(gopter.NoShrinker), gen.IntRange(1, most)).Check(params)
	if !result.Passed() {
		t.Fatalf("case %d: %v\n%s", result.Succeeded, errors.Join(failure, result.Error), result.ErrorStack)
	}
}

// Expr parses a test's own expression.
func Expr(text string) st.Expr { return must(sttext.ParseExpr(diag.Pos{}, text)) }

func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

// A State gives the BOOLs that are TRUE, step flags such as Fill.X among them.
type State map[string]bool

// Holds evaluates an expression of BOOLs.
func (s State) Holds(e st.Expr) bool { return Holds(e, func(name string) bool { return s[name] }, nil) }

// Holds evaluates an expression of BOOLs. Those within a call, such as NEXT(x), are looked up in other.
func Holds(e st.Expr, lookup, other func(name string) bool) bool {
	switch e := e.(type) {
	case *st.Literal:
		return e.Text == "TRUE"
	case *st.Ident:
		return lookup(e.Name)
	case *st.Call:
		return Holds(e.Args[0].Value, other, nil)
	case *st.Unary:
		return !Holds(e.X, lookup, other)
	case *st.Binary:
		x, y := Holds(e.X, lookup, other), Holds(e.Y, lookup, other)
		switch e.Op {
		case "AND":
			return x && y
		case "OR":
			return x || y
		}
		return x == y != (e.Op != "=")
	}
	return lookup(sttext.FormatExpr(e))
}

// Load resolves a test's own program, and returns the last POU in it.
func Load(source string, dialect value.Dialect) (*typed.Program, *typed.POU) {
	program, messages := resolve.Project(must(sttext.Read("chart.st", []byte(source))), dialect)
	must(program, messages.Err())
	return program, program.POUs[len(program.POUs)-1]
}

// A Player runs a chart whose inputs are BOOLs.
type Player struct {
	*run.Runner
	steps []*typed.Step
}

// Play starts a test's own program.
func Play(source string, dialect value.Dialect) Player {
	program, pou := Load(source, dialect)
	return Player{must(run.Start(program, pou, 10*time.Millisecond)), pou.Chart.Steps}
}

// Scan makes one scan, and returns the inputs, outputs and step flags at its end.
func (p Player) Scan(inputs State) State {
	given, end := map[*typed.Var]value.Value{}, State{}
	for _, v := range p.Inputs {
		given[v], end[v.Name] = value.BoolOf(inputs[v.Name]), inputs[v.Name]
	}
	for i, output := range must(p.Runner.Scan(given)) {
		end[p.Outputs[i].Name] = output.Bool()
	}
	for _, step := range p.steps {
		flags := must(p.Storage(step.Flags))
		for i, field := range flags.Type.Fields {
			if field.Type == value.BOOL {
				end[step.Name+"."+field.Name] = flags.Elems[i].Bool()
			}
		}
	}
	return end
}

// Inputs reads the inputs of some scans, each the names that are TRUE with spaces between them.
func Inputs(scans ...string) (states []State) {
	for _, scan := range scans {
		state := State{}
		for _, name := range strings.Fields(scan) {
			state[name] = true
		}
		states = append(states, state)
	}
	return states
}
