package chartterm

import (
	"fmt"
	"slices"

	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// maxEnds bounds the ways in which parallel programs can end together, each of which needs a transition.
const maxEnds = 256

// A fragment is a part of a chart that has a term. Other parts are linked only to its first steps and from its ends.
type fragment struct {
	term  Program
	first []*typed.Step
	// ends holds each set of last steps that can be active together.
	ends [][]*typed.Step
	// in and out hold the transitions that no term stands for yet, in the chart's order.
	in, out []*typed.Transition
	initial bool
	// within is the larger fragment that this one has become part of.
	within *fragment
}

type recogniser struct {
	fragments map[*typed.Step]*fragment
	order     map[*typed.Transition]int
}

// Recognise finds the term of a chart, or returns nil if it has none. writes lists the outputs of a step's actions.
//
// Each step begins as a fragment, and fragments are put together from the innermost outwards. Where a program has
// several ends, each needs its transition, and the guard tells them apart by the flags of their steps.
func Recognise(chart *typed.Chart, writes func(*typed.Step) []string) Program {
	r := recogniser{map[*typed.Step]*fragment{}, map[*typed.Transition]int{}}
	for _, step := range chart.Steps {
		alone := []*typed.Step{step}
		r.fragments[step] = &fragment{term: &Step{step.Name, writes(step)}, first: alone, ends: [][]*typed.Step{alone}, initial: step.Initial}
	}
	for i, t := range chart.Transitions {
		r.order[t] = i
		for _, step := range t.From {
			r.fragments[step].out = append(r.fragments[step].out, t)
		}
		for _, step := range t.To {
			r.fragments[step].in = append(r.fragments[step].in, t)
		}
	}
	initial := slices.DeleteFunc(slices.Clone(chart.Steps), func(step *typed.Step) bool { return !step.Initial })
	deepestFirst := r.postorder(initial)
	for changed := true; changed; {
		changed = false
		for _, step := range deepestFirst {
			for r.loop(r.of(step)) || r.parallel(r.of(step), initial) || r.sequence(r.of(step)) {
				changed = true
			}
		}
	}
	if all := r.allOf(chart.Steps); len(all) == 1 && len(all[0].out) == 0 {
		return all[0].term
	}
	return nil
}

func (r recogniser) postorder(initial []*typed.Step) (order []*typed.Step) {
	seen := map[*typed.Step]bool{}
	var visit func([]*typed.Step)
	visit = func(steps []*typed.Step) {
		// Steps that are entered together are equally deep, even if a way back from one leads to the others.
		fresh := slices.DeleteFunc(slices.Clone(steps), func(step *typed.Step) bool { return seen[step] })
		for _, step := range fresh {
			seen[step] = true
		}
		for _, step := range fresh {
			for _, t := range r.fragments[step].out {
				visit(t.To)
			}
			order = append(order, step)
		}
	}
	visit(initial)
	return order
}

func (r recogniser) of(step *typed.Step) *fragment {
	f := r.fragments[step]
	for f.within != nil {
		f = f.within
	}
	r.fragments[step] = f
	return f
}

func (r recogniser) allOf(steps []*typed.Step) (fragments []*fragment) {
	for _, step := range steps {
		if f := r.of(step); !slices.Contains(fragments, f) {
			fragments = append(fragments, f)
		}
	}
	return fragments
}

func (r recogniser) loop(f *fragment) bool {
	guard, ok := link(f, f)
	if ok {
		taken := func(t *typed.Transition) bool { return slices.Contains(guard.Transitions, t) }
		f.term, f.in, f.out = &Loop{f.term, guard}, slices.DeleteFunc(f.in, taken), slices.DeleteFunc(f.out, taken)
	}
	return ok
}

// parallel unites f with the fragments that are entered and left just as it is.
func (r recogniser) parallel(f *fragment, initial []*typed.Step) bool {
	entered := initial
	if len(f.in) > 0 {
		entered = f.in[0].To
	}
	alike := slices.DeleteFunc(r.allOf(entered), func(g *fragment) bool {
		return g.initial != f.initial || !slices.Equal(g.in, f.in) || !slices.Equal(g.out, f.out)
	})
	if len(alike) < 2 {
		return false
	}
	whole := &fragment{in: f.in, out: f.out, initial: f.initial, ends: [][]*typed.Step{nil}}
	var programs Parallel
	for _, g := range alike {
		var ends [][]*typed.Step
		for _, end := range whole.ends {
			for _, own := range g.ends {
				ends = append(ends, slices.Concat(end, own))
			}
		}
		if len(ends) > maxEnds {
			return false
		}
		own, several := g.term.(Parallel)
		if !several {
			own = Parallel{g.term}
		}
		programs, whole.first, whole.ends = append(programs, own...), append(whole.first, g.first...), ends
	}
	for _, g := range alike {
		g.within = whole
	}
	whole.term = programs
	return true
}

// sequence appends to f all that follows it, if nothing else leads there.
func (r recogniser) sequence(f *fragment) bool {
	var next []*fragment
	var branches Branches
	linked := 0
	for _, t := range f.out {
		g := r.of(t.To[0])
		if slices.Contains(next, g) {
			continue
		}
		guard, ok := link(f, g)
		if !ok || g == f || g.initial || len(guard.Transitions) != len(g.in) {
			return false
		}
		next, branches, linked = append(next, g), append(branches, &Branch{guard, g.term}), linked+len(g.in)
	}
	if linked == 0 || linked != len(f.out) {
		return false
	}
	f.term, f.ends, f.out = &Sequence{f.term, branches}, nil, nil
	for _, g := range next {
		g.within, f.ends, f.out = f, append(f.ends, g.ends...), append(f.out, g.out...)
	}
	slices.SortFunc(f.out, func(a, b *typed.Transition) int { return r.order[a] - r.order[b] })
	f.out = slices.Compact(f.out)
	return true
}

// link gathers the transitions from an end of one fragment to the beginning of another. Every end must have one.
func link(from, to *fragment) (guard Guard, ok bool) {
	guard.Cond = False
	for _, end := range from.ends {
		cond, before := False, len(guard.Transitions)
		for _, t := range from.out {
			if sameSteps(t.From, end) && sameSteps(t.To, to.first) {
				cond, guard.Transitions = Or(cond, Condition(t)), append(guard.Transitions, t)
			}
		}
		if len(guard.Transitions) == before {
			return guard, false
		}
		active := True
		for _, step := range end {
			if len(from.ends) > 1 {
				active = And(active, Flag(step.Name))
			}
		}
		guard.Cond = Or(guard.Cond, And(active, cond))
	}
	return guard, true
}

func sameSteps(a, b []*typed.Step) bool {
	return len(a) == len(b) && !slices.ContainsFunc(a, func(step *typed.Step) bool { return !slices.Contains(b, step) })
}

// Condition is a transition's guard. One that is not written as an expression gets a name that says where it is.
func Condition(t *typed.Transition) st.Expr {
	if t.Decl.Guard.Expr == nil {
		return &st.Ident{Name: fmt.Sprintf("<drawn on line %d>", t.Decl.Line)}
	}
	return t.Decl.Guard.Expr
}
