// Package chartterm is Tourlas's algebra of structured charts (Diagrammatic Representations in Domain-Specific
// Languages, 2001, chapter 3): terms built of sequence, choice, loop and parallel branches, the traces of a term, and
// rules that take an invariant's proof apart along a term. Recognise finds the term of a real chart.
//
// No verdict rests on this package. docs/chart-proofs.md says where it departs from the thesis, and why.
package chartterm

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// A Term is a Program, or the Branches of a choice.
type Term interface{ term() }

// A Program begins and ends with steps.
type Program interface {
	Term
	program()
}

// A Step runs its action in every cycle, at least once.
type Step struct {
	Name string
	// Writes lists the outputs of the action.
	Writes []string
}

// A Sequence runs First until one of the branches can be taken.
type Sequence struct {
	First Program
	Then  Branches
}

// Parallel programs run in the same cycles.
type Parallel []Program

// A Loop runs Body again when that has come to a last step and Again holds.
type Loop struct {
	Body  Program
	Again Guard
}

// Branches are a choice of one or more.
type Branches []*Branch

// A Branch is a program behind a guard.
type Branch struct {
	When Guard
	Body Program
}

// A Guard leads on from the last steps of a program.
type Guard struct {
	Cond st.Expr
	// Transitions are those of a real chart that it stands for.
	Transitions []*typed.Transition
}

func (*Step) term()     {}
func (*Sequence) term() {}
func (Parallel) term()  {}
func (*Loop) term()     {}
func (Branches) term()  {}
func (*Branch) term()   {}

func (*Step) program()     {}
func (*Sequence) program() {}
func (Parallel) program()  {}
func (*Loop) program()     {}

// Cond holds when some branch can be taken.
func (b Branches) Cond() st.Expr {
	cond := False
	for _, branch := range b {
		cond = Or(cond, branch.When.Cond)
	}
	return cond
}

// Steps lists the steps of a term from left to right.
func Steps(t Term) []*Step { return appendSteps(nil, t) }

func appendSteps(steps []*Step, t Term) []*Step {
	switch t := t.(type) {
	case *Step:
		return append(steps, t)
	case *Sequence:
		return appendSteps(appendSteps(steps, t.First), t.Then)
	case *Loop:
		return appendSteps(steps, t.Body)
	case *Branch:
		return appendSteps(steps, t.Body)
	case Parallel:
		for _, p := range t {
			steps = appendSteps(steps, p)
		}
	case Branches:
		for _, branch := range t {
			steps = appendSteps(steps, branch)
		}
	}
	return steps
}

// Writes lists, sorted, the outputs of all actions of a term.
func Writes(t Term) (names []string) {
	for _, step := range Steps(t) {
		names = append(names, step.Writes...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Shared lists, sorted, what more than one of the programs writes. The thesis allows nothing to be.
func (p Parallel) Shared() (names []string) {
	writers := map[string]int{}
	for _, program := range p {
		for _, name := range Writes(program) {
			if writers[name]++; writers[name] == 2 {
				names = append(names, name)
			}
		}
	}
	slices.Sort(names)
	return names
}

// around is the environment of one of the programs, in which the others may change their outputs too.
func (p Parallel) around(i int, environment []string) []string {
	return slices.Concat(environment, Writes(p[:i]), Writes(p[i+1:]))
}

// Format writes a term on one line, as in `loop(A; ([x] B + [y] (C || D)) : [back])`.
func Format(t Term, spell func(st.Expr) string) string {
	var text strings.Builder
	var write func(t Term, nested bool)
	write = func(t Term, nested bool) {
		switch t := t.(type) {
		case *Step:
			text.WriteString(t.Name)
		case *Sequence:
			write(t.First, true)
			text.WriteString("; ")
			write(t.Then, true)
		case *Branch:
			text.WriteString("[" + spell(t.When.Cond) + "] ")
			write(t.Body, true)
		case *Loop:
			text.WriteString("loop(")
			write(t.Body, false)
			text.WriteString(" : [" + spell(t.Again.Cond) + "])")
		case Parallel:
			writeAll(&text, t, " || ", nested, func(p Program) { write(p, true) })
		case Branches:
			writeAll(&text, t, " + ", len(t) > 1, func(b *Branch) { write(b, true) })
		}
	}
	write(t, false)
	return text.String()
}

func writeAll[T Term](text *strings.Builder, list []T, separator string, bracketed bool, write func(T)) {
	if bracketed {
		text.WriteString("(")
		defer text.WriteString(")")
	}
	for i, each := range list {
		if i > 0 {
			text.WriteString(separator)
		}
		write(each)
	}
}
