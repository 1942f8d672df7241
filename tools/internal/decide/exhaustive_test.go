package decide_test

import (
	"math/rand"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/syntax"
)

const cycle = 10 * time.Millisecond

// A small program has few enough states to visit them all. It is made of choices, so that a variant can change one.
type small struct {
	choices []int
	next    int
}

func newSmall(random *rand.Rand) *small {
	s := &small{}
	for range 300 {
		s.choices = append(s.choices, random.Intn(1000))
	}
	return s
}

func (s *small) pick(options ...string) string {
	s.next++
	return options[s.choices[s.next%len(s.choices)]%len(options)]
}

// fill replaces each $ by a condition and each @ by a statement.
func (s *small) fill(template string, depth int) string {
	var text strings.Builder
	for _, c := range template {
		switch {
		case c == '$' && depth == 0:
			text.WriteString(s.pick("a", "b", "x", "y", "z", "NOT a", "NOT x", "NOT y", "delay.Q", "edge.Q", "count.Q", "(n = 2)", "(n < 3)"))
		case c == '$':
			text.WriteString(s.fill(s.pick("$", "($ AND $)", "($ AND $)", "($ OR $)", "($ XOR $)"), depth-1))
		case c == '@':
			text.WriteString(s.fill(s.pick("x := $;", "y := $;", "z := $;", "IF $ THEN x := $; ELSE z := $; END_IF;", "IF $ THEN n := (n + 1) MOD 5; END_IF;",
				"delay(IN := $, PT := T#25ms);", "IF $ THEN delay(IN := $, PT := T#20ms); END_IF;", "edge(CLK := $);", "count(CU := $, R := count.Q, PV := 2);",
				"IF $ THEN n := 4 / n; END_IF;", "CASE n OF 0: y := $; 2..3: n := n - 1; END_CASE;"), 1))
		default:
			text.WriteRune(c)
		}
	}
	return text.String()
}

// text gives the program, an invariant to try and an assumption.
func (s *small) text() (program, claim, assumed string) {
	s.next = 0
	claim, assumed = s.fill("NOT ($ AND $ AND $)", 0), s.fill(s.pick("TRUE", "TRUE", "NOT (a AND $)"), 0)
	head := "PROGRAM Main VAR_INPUT a, b : BOOL; END_VAR VAR_OUTPUT x, y : BOOL; END_VAR\n" +
		"VAR z : BOOL; n : INT; delay : " + s.pick("TON", "TOF", "TP") + "; edge : " + s.pick("R_TRIG", "F_TRIG") + "; count : CTU; END_VAR\n"
	body := s.pick("@\n@\n@\n@\n@\n", "@\n@\n@\n@\n@\n@\n@\n", `INITIAL_STEP One: Work(N); END_STEP TRANSITION FROM One TO Two := $; END_TRANSITION
STEP Two: x(N); Rest(P); END_STEP TRANSITION FROM Two TO One := $; END_TRANSITION TRANSITION FROM Two TO Three := Two.T >= T#30ms; END_TRANSITION
STEP Three: y(D, T#20ms); Work(N); END_STEP TRANSITION FROM Three TO One := $; END_TRANSITION
ACTION Work: @ @ END_ACTION ACTION Rest: @ END_ACTION
`)
	return head + s.fill(body, 1) + "END_PROGRAM\n", claim, assumed
}

// A walker is a runner, with a name for each of its states.
type walker struct {
	*run.Runner
	program *typed.Program
}

func newWalker(text string, dialect value.Dialect) (*walker, error) {
	source, err := programs.Load([]syntax.File{{Name: "main.st", Content: []byte(text)}}, "", dialect)
	if err != nil {
		return nil, err
	}
	runner, err := run.Start(source.Program, source.Program.POU("Main"), cycle)
	return &walker{runner, source.Program}, err
}

// state takes times as ages, and all long ones as one.
func (w *walker) state(v value.Value, name string, now time.Duration) string {
	const long = 4 * cycle
	if v.Type == value.TIME && (name == "START_TIME" || strings.HasSuffix(name, ".clock")) {
		return min(long, now-time.Duration(v.Int())).String()
	} else if v.Type == value.TIME {
		return min(long, time.Duration(v.Int())).String()
	}
	text := strconv.FormatUint(v.Bits, 16)
	for i, part := range v.Elems {
		// No generated code reads the time of a step that is not active, nor that of the first step.
		if field := v.Type.Fields[i].Name; v.Type.Name != "STEP" || field != "T" || name != "One" && v.Elems[0].Bool() {
			text += " " + w.state(part, field, now)
		}
	}
	return text
}

func (w *walker) scan(inputs int) (outputs []value.Value, faults bool) {
	outputs, err := w.Scan(map[*typed.Var]value.Value{w.Inputs[0]: value.BoolOf(inputs&1 != 0), w.Inputs[1]: value.BoolOf(inputs&2 != 0)})
	return outputs, err != nil
}

// explore visits all states of some walkers, breadth first. It returns the fewest scans after which step says bad, or 0.
func explore(walkers []*walker, step func(inputs int) (bad, goes bool)) int {
	save := func() (restores []func()) {
		for _, w := range walkers {
			restores = append(restores, w.Save())
		}
		return restores
	}
	seen := map[string]bool{}
	for scans, level := 1, [][]func(){save()}; level != nil; scans++ {
		var next [][]func()
		for _, restores := range level {
			for inputs := range 4 {
				for _, restore := range restores {
					restore()
				}
				bad, goes := step(inputs)
				if bad {
					return scans
				}
				state := ""
				for _, w := range walkers {
					state += w.state(*w.Instance(), "", time.Duration(scans)*cycle) + "|"
				}
				if goes && !seen[state] {
					seen[state], next = true, append(next, save())
				}
			}
		}
		level = next
	}
	return 0
}

// shortestViolation judges the conditions in a program of its own, which calls the program and then evaluates them.
func shortestViolation(text, claim, assumed string, dialect value.Dialect) (int, error) {
	var inside []string
	for _, name := range []string{"x", "y", "z", "n", "delay", "edge", "count"} {
		inside = append(inside, " "+name+" ", " inner."+name+" ", " "+name+".", " inner."+name+".")
	}
	spaced := func(e string) string { return strings.NewReplacer("(", "(  ", ")", "  )", " ", "  ").Replace(e) }
	qualified := strings.NewReplacer(inside...)
	w, err := newWalker(strings.NewReplacer("END_PROGRAM", "END_FUNCTION_BLOCK", "PROGRAM Main", "FUNCTION_BLOCK Inner1").Replace(text)+
		"PROGRAM Main VAR_INPUT a, b : BOOL; END_VAR VAR_OUTPUT claim, assumed : BOOL; END_VAR VAR inner : Inner1; END_VAR inner(a := a, b := b);\n"+
		"claim := "+qualified.Replace(spaced(claim))+"; assumed := "+qualified.Replace(spaced(assumed))+"; END_PROGRAM", dialect)
	if err != nil {
		return 0, err
	}
	return explore([]*walker{w}, func(inputs int) (bad, goes bool) {
		outputs, faults := w.scan(inputs)
		goes = !faults && outputs[1].Bool()
		return goes && !outputs[0].Bool(), goes
	}), nil
}

func shortestDifference(texts [2]string, dialects [2]value.Dialect) (int, error) {
	first, err := newWalker(texts[0], dialects[0])
	if err != nil {
		return 0, err
	}
	second, err := newWalker(texts[1], dialects[1])
	if err != nil {
		return 0, err
	}
	return explore([]*walker{first, second}, func(inputs int) (bad, goes bool) {
		a, aFaults := first.scan(inputs)
		b, bFaults := second.scan(inputs)
		return aFaults != bFaults || !slices.EqualFunc(a, b, func(a, b value.Value) bool { return a.Bits == b.Bits }), !aFaults
	}), nil
}
