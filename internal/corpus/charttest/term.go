package charttest

import (
	"fmt"
	"math/rand"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/chartterm"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// A Chart is a term with the actions of its steps.
type Chart struct {
	Inputs, Outputs []string
	Term            chartterm.Program
	// Assigns gives the value that a step gives to its one output, if it has one.
	Assigns map[*chartterm.Step]st.Expr
}

// New makes a chart that has no term yet.
func New(inputs, outputs string) *Chart {
	return &Chart{Inputs: strings.Fields(inputs), Outputs: strings.Fields(outputs), Assigns: map[*chartterm.Step]st.Expr{}}
}

// Step makes a step with an action such as `x := NOT i`, or with none.
func (c *Chart) Step(name, action string) *chartterm.Step {
	step := &chartterm.Step{Name: name}
	if output, assigned, ok := strings.Cut(action, " := "); ok {
		step.Writes, c.Assigns[step] = []string{output}, Expr(assigned)
	}
	return step
}

// Formula draws a condition on the names.
func Formula(random *rand.Rand, names []string) st.Expr {
	literal := func() string { return []string{"", "NOT "}[random.Intn(2)] + names[random.Intn(len(names))] }
	return Expr([]string{literal(), literal(), literal(), literal() + " AND " + literal(), literal() + " OR " + literal(), "TRUE"}[random.Intn(6)])
}

// Draw gives the chart a term of so many steps, whose names begin with stem. Parallel programs share no output,
// and no action reads one that is written in parallel to it.
func (c *Chart) Draw(random *rand.Rand, stem string, size int) *Chart {
	steps := 0
	guard := func() chartterm.Guard {
		return chartterm.Guard{Cond: Formula(random, slices.Concat(c.Inputs, c.Inputs, c.Outputs))}
	}
	var draw func(size int, outputs []string) chartterm.Program
	draw = func(size int, outputs []string) chartterm.Program {
		switch part := 1 + random.Intn(max(1, size-1)); {
		case random.Intn(4) == 0:
			return &chartterm.Loop{Body: draw(size, outputs), Again: guard()}
		case size == 1 && len(outputs) == 0:
			steps++
			return c.Step(fmt.Sprint(stem, steps), "")
		case size == 1:
			steps++
			assigned := sttext.FormatExpr(Formula(random, slices.Concat(c.Inputs, outputs)))
			return c.Step(fmt.Sprint(stem, steps), outputs[random.Intn(len(outputs))]+" := "+[]string{assigned, assigned, "FALSE"}[random.Intn(3)])
		case random.Intn(3) == 0:
			return chartterm.Parallel{draw(part, outputs[:(len(outputs)+1)/2]), draw(size-part, outputs[(len(outputs)+1)/2:])}
		default:
			sequence := &chartterm.Sequence{First: draw(part, outputs)}
			for size -= part; size > 0; size -= part {
				part = []int{size, 1 + random.Intn(size)}[random.Intn(2)]
				sequence.Then = append(sequence.Then, &chartterm.Branch{When: guard(), Body: draw(part, outputs)})
			}
			return sequence
		}
	}
	c.Term = draw(size, c.Outputs)
	return c
}

// A Link is a transition of the chart of a term.
type Link struct {
	From, To []string
	When     chartterm.Guard
}

// Links gives the first steps of a term, each set of last steps, and the transitions within it.
func Links(p chartterm.Program) (first []string, ends [][]string, links []Link) {
	link := func(ends [][]string, to []string, when chartterm.Guard) {
		for _, end := range ends {
			links = append(links, Link{end, to, when})
		}
	}
	switch p := p.(type) {
	case *chartterm.Step:
		return []string{p.Name}, [][]string{{p.Name}}, nil
	case *chartterm.Loop:
		first, ends, links = Links(p.Body)
		link(ends, first, p.Again)
	case *chartterm.Sequence:
		var middle [][]string
		first, middle, links = Links(p.First)
		for _, branch := range p.Then {
			to, last, within := Links(branch.Body)
			link(middle, to, branch.When)
			ends, links = append(ends, last...), append(links, within...)
		}
	case chartterm.Parallel:
		ends = [][]string{nil}
		for _, program := range p {
			own, last, within := Links(program)
			var together [][]string
			for _, end := range ends {
				for _, more := range last {
					together = append(together, slices.Concat(end, more))
				}
			}
			first, ends, links = append(first, own...), together, append(links, within...)
		}
	}
	return first, ends, links
}

// Source writes the chart as a program. It begins with a step Start that the first scan leaves, so that the first steps
// of the term run at least once. The transitions are shuffled, if random is not nil.
func (c *Chart) Source(random *rand.Rand) string {
	var text strings.Builder
	fmt.Fprintf(&text, "PROGRAM Main\nVAR_INPUT %s : BOOL; END_VAR\nVAR_OUTPUT %s : BOOL; END_VAR\nINITIAL_STEP Start: END_STEP\n",
		strings.Join(c.Inputs, ", "), strings.Join(c.Outputs, ", "))
	for _, step := range chartterm.Steps(c.Term) {
		if step.Writes == nil {
			fmt.Fprintf(&text, "STEP %s: END_STEP\n", step.Name)
		} else {
			fmt.Fprintf(&text, "STEP %s: Do%[1]s(N); END_STEP ACTION Do%[1]s: %s := %s; END_ACTION\n", step.Name, step.Writes[0], sttext.FormatExpr(c.Assigns[step]))
		}
	}
	first, _, links := Links(c.Term)
	if links = append(links, Link{[]string{"Start"}, first, chartterm.Guard{Cond: chartterm.True}}); random != nil {
		random.Shuffle(len(links), func(i, j int) { links[i], links[j] = links[j], links[i] })
	}
	for _, l := range links {
		text.WriteString(Transition(l.From, l.To, sttext.FormatExpr(l.When.Cond)))
	}
	return text.String() + "END_PROGRAM\n"
}

// Transition writes a transition on a line.
func Transition(from, to []string, guard string) string {
	list := func(steps []string) string {
		if len(steps) == 1 {
			return steps[0]
		}
		return "(" + strings.Join(steps, ", ") + ")"
	}
	return fmt.Sprintf("TRANSITION FROM %s TO %s := %s; END_TRANSITION\n", list(from), list(to), guard)
}

// Tangle writes a program whose chart has so many steps, and transitions from anywhere to anywhere.
func Tangle(random *rand.Rand, size int) string {
	inputs, outputs := []string{"i", "j"}, []string{"x", "y"}
	text := "PROGRAM Main\nVAR_INPUT i, j : BOOL; END_VAR\nVAR_OUTPUT x, y : BOOL; END_VAR\n"
	for i := range size {
		if i == 0 || random.Intn(10) == 0 {
			text += "INITIAL_"
		}
		action := []string{"", outputs[random.Intn(2)] + "(" + []string{"N", "N", "S", "R", "P"}[random.Intn(5)] + ");"}[random.Intn(2)]
		text += fmt.Sprintf("STEP S%d: %s END_STEP\n", i+1, action)
	}
	some := func() (steps []string) {
		for _, i := range random.Perm(size)[:min(size, 1+random.Intn(5)/4)] {
			steps = append(steps, fmt.Sprint("S", i+1))
		}
		return steps
	}
	for range size + random.Intn(size) {
		text += Transition(some(), some(), sttext.FormatExpr(Formula(random, slices.Concat(inputs, inputs, outputs))))
	}
	return text + "END_PROGRAM\n"
}

// RandomInputs draws the inputs of so many scans.
func RandomInputs(random *rand.Rand, names []string, scans int) (states []State) {
	for range scans {
		state := State{}
		for _, name := range names {
			state[name] = random.Intn(2) == 0
		}
		states = append(states, state)
	}
	return states
}
