package bloqqi

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
)

// A step is a flow whose names are bound.
type step struct {
	diag.Pos
	kind         FlowKind
	at, from, to end
}

func (s step) mapped(f func(end) end) step { return step{s.Pos, s.kind, f(s.at), f(s.from), f(s.to)} }

// A link is a connection, with the type that made it or last diverted it.
type link struct {
	diag.Pos
	from, to end
	owner    *Type
}

// bindSteps leaves out the flows that name nothing.
func (c *checker) bindSteps(flows []*Flow, find finder) (steps []step) {
	intercepted := map[end]bool{}
	for _, f := range flows {
		from, to := c.directed(f.From, find, true), c.directed(f.To, find, false)
		at := from
		if f.Kind != Connect {
			if at = c.directed(f.At, find, f.Kind == InterceptSource); at.sound() && intercepted[at.end] {
				c.Invalidf(f.Pos, "this type intercepts %s already", at)
			}
			intercepted[at.end] = true
		}
		for _, other := range []bound{to, from} {
			if at.sound() && other.sound() && !at.t.Is(other.t) {
				c.Invalidf(f.Pos, "%s is of type %s, but %s is of type %s", at, at.t.Name, other, other.t.Name)
				c.mistyped[f.Pos] = true
			}
		}
		if at.sound() && from.sound() && to.sound() {
			steps = append(steps, step{f.Pos, f.Kind, at.end, from.end, to.end})
		}
	}
	return steps
}

func (c *checker) bindFlows(t *Type) {
	t.steps = c.bindSteps(t.Flows, c.within(t))
	for _, b := range t.Blocks {
		c.applyWiring(b)
	}
}

// connect finds the links of a type: first all connections of its line, and then what each interception makes of them.
func (c *checker) connect(t *Type) {
	into, outOf := map[end]*link{}, map[end][]*link{}
	add := func(l *link) {
		t.links, into[l.to], outOf[l.from] = append(t.links, l), l, append(outOf[l.from], l)
	}
	for owner, s := range t.allSteps {
		if s.kind == Connect {
			add(&link{s.Pos, s.from, s.to, owner})
		}
	}
	for owner, s := range t.allSteps {
		switch old := into[s.at]; {
		case s.kind == InterceptTarget && old != nil:
			old.to, old.owner, into[s.to] = s.to, owner, old
			add(&link{s.Pos, s.from, s.at, owner})
		case s.kind == InterceptSource:
			leaving := outOf[s.at]
			outOf[s.at], c.work = nil, c.work+len(leaving)
			for _, l := range leaving {
				// A subtype knows of the interception, so its own connections start where it says.
				if !l.owner.ancestors[owner] {
					l.from, l.owner = s.from, owner
				}
				outOf[l.from] = append(outOf[l.from], l)
			}
			add(&link{s.Pos, s.at, s.to, owner})
		}
	}
}

// allSteps yields the flows of the line, each type's own before those of its wirings. They name the blocks that
// stand in t for those that they were written for. A redeclared block loses its wiring.
func (t *Type) allSteps(yield func(*Type, step) bool) {
	for _, owner := range t.Line {
		steps := slices.Clip(owner.steps)
		for _, b := range owner.Blocks {
			if t.latest[b] == b {
				steps = append(steps, b.steps...)
			}
		}
		for _, s := range steps {
			if !yield(owner, s.mapped(t.current)) {
				return
			}
		}
	}
}

func (t *Type) current(e end) end {
	e.block = t.latest[e.block]
	return e
}
