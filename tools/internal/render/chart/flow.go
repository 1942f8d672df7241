package chart

import "strings"

// A stepNode is a step on its way to a place.
type stepNode struct {
	leaving []int
	// expected counts the lines that have yet to come down to it, and arrived holds the columns of those that have.
	expected int
	arrived  []int
	placed   bool
}

// A transitionNode waits in the same way for a line from each of its steps.
type transitionNode struct {
	sources int
	arrived []int
	targets []target
}

// A target is a step that a transition enters, by a line or by a jump.
type target struct {
	name string
	step int
	jump bool
}

// A flow is the graph of a chart.
type flow struct {
	steps       []stepNode
	transitions []transitionNode
	// roots are the steps, initial ones first, in the order in which they may start a drawing.
	roots []int
}

// crowd is how many lines may come to a step before side branches jump to it instead.
const crowd = 3

// flow decides which targets are jumps. A search from the roots makes one of each that leads back.
func (d *drawing) flow() *flow {
	f := &flow{steps: make([]stepNode, len(d.Steps)), transitions: make([]transitionNode, len(d.Transitions))}
	index := map[string]int{}
	var others []int
	for i, step := range d.Steps {
		if index[strings.ToUpper(step.Name)] = i; step.Initial {
			f.roots = append(f.roots, i)
		} else {
			others = append(others, i)
		}
	}
	f.roots = append(f.roots, others...)
	for i, t := range d.Transitions {
		n := &f.transitions[i]
		for _, name := range t.From {
			if from, known := index[strings.ToUpper(name)]; known {
				f.steps[from].leaving, n.sources = append(f.steps[from].leaving, i), n.sources+1
			}
		}
		for _, name := range t.To {
			to, known := index[strings.ToUpper(name)]
			n.targets = append(n.targets, target{name, to, !known || d.Steps[to].Initial})
		}
	}
	f.search()
	return f
}

// A search goes depth first through a flow.
type search struct {
	*flow
	// entered and left tell of steps, and passed of transitions.
	entered, left, passed []bool
	// sides are the lines that go from a choice straight to a step that has a line already.
	sides []*target
}

func (f *flow) search() {
	s := &search{flow: f, entered: make([]bool, len(f.steps)), left: make([]bool, len(f.steps)), passed: make([]bool, len(f.transitions))}
	for _, root := range f.roots {
		if !s.entered[root] {
			s.visit(root)
		}
	}
	for _, side := range s.sides {
		side.jump = f.steps[side.step].expected > crowd
	}
	for _, side := range s.sides {
		if side.jump {
			f.steps[side.step].expected--
		}
	}
}

func (s *search) visit(step int) {
	s.entered[step] = true
	for _, t := range s.steps[step].leaving {
		if s.passed[t] {
			continue
		}
		s.passed[t] = true
		for i := range s.transitions[t].targets {
			to := &s.transitions[t].targets[i]
			if to.jump = to.jump || s.entered[to.step] && !s.left[to.step]; to.jump {
				continue
			}
			if s.steps[to.step].expected++; !s.entered[to.step] {
				s.visit(to.step)
			} else if len(s.steps[step].leaving) > 1 {
				s.sides = append(s.sides, to)
			}
		}
	}
	s.left[step] = true
}
