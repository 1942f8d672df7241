package resolve

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/jump"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// graphOutputs knows what the states of one body hold, and what its arcs emit.
type graphOutputs struct {
	s      *scope
	timers map[string]*jump.Timer
	held   map[*typed.Var]*holding
	// formed lists, for each outermost graph, what it is the last to hold, and heldIn what each state holds.
	formed map[*typed.Graph][]*holding
	heldIn map[*typed.State][]*holding
	// emitted has the first place at which each variable is emitted, and cleared those that some graph clears already.
	emitted map[*typed.Var]diag.Pos
	cleared map[*typed.Var]bool
}

// A holding has the line that each of its states says it with.
type holding struct {
	*typed.Held
	written []jump.Output
}

func findOutputs(s *scope, timers []*jump.Timer) *graphOutputs {
	o := &graphOutputs{s: s, timers: map[string]*jump.Timer{}, held: map[*typed.Var]*holding{}, formed: map[*typed.Graph][]*holding{},
		heldIn: map[*typed.State][]*holding{}, emitted: map[*typed.Var]diag.Pos{}, cleared: map[*typed.Var]bool{}}
	for _, timer := range timers {
		o.timers[upper(timer.Name)] = timer
	}
	var all []*holding
	var visit func(*typed.Graph)
	visit = func(g *typed.Graph) {
		for _, state := range g.States {
			// Where several states hold a value, the first counts, so a nested state overrides the one around it.
			for _, nested := range state.Nested {
				visit(nested)
			}
			for _, output := range state.Decl.Holds {
				if first := o.hold(output, state); first != nil {
					all = append(all, first)
				}
			}
			for _, arc := range state.Decl.Arcs {
				for _, output := range arc.Emits {
					if v := s.variable(output.Name); v != nil && o.emitted[v] == (diag.Pos{}) {
						o.emitted[v] = output.Pos
					}
				}
			}
		}
	}
	for _, g := range s.pou.Graphs {
		if g.Within == nil {
			visit(g)
		}
	}
	for _, h := range all {
		last := h.States[len(h.States)-1].Path()[0].Graph
		o.formed[last] = append(o.formed[last], h)
	}
	for _, timer := range timers {
		if o.held[s.variable(timer.Name)] == nil {
			s.Warnf(timer.Pos, "no state holds the timer %s, so it never runs", timer.Name)
		}
	}
	return o
}

// hold returns the holding if it is new.
func (o *graphOutputs) hold(output jump.Output, state *typed.State) (first *holding) {
	target := o.target(output)
	if target == nil {
		return nil
	}
	h := o.held[target.Var]
	if h == nil {
		h = &holding{Held: &typed.Held{Target: target}}
		o.held[target.Var], first = h, h
	} else if h.States[len(h.States)-1] == state {
		o.s.Invalidf(output.Pos, "the state %s holds %s twice", state.Decl.Name, output.Name)
	}
	h.States, h.written, o.heldIn[state] = append(h.States, state), append(h.written, output), append(o.heldIn[state], h)
	return first
}

// target is nil after a fault.
func (o *graphOutputs) target(output jump.Output) *typed.Ref {
	s := o.s
	if s.variable(output.Name) == nil {
		s.Invalidf(output.Pos, "%s is not declared", output.Name)
		return nil
	}
	target, _ := s.writable(s.expr(&st.Ident{Pos: output.Pos, Name: output.Name}, nil), output.Pos).(*typed.Ref)
	switch isTimer := o.timers[upper(output.Name)] != nil; {
	case target != nil && (target.Spelling == nil || target.Var.Graph != nil): // writable has said why.
	case isTimer && output.Value != nil:
		s.Invalidf(output.Pos, "%s is a timer, and takes no value", output.Name)
	case isTimer:
		return target
	case target == nil || !target.Type().IsScalar() || slices.Contains([]value.Kind{value.Unknown, value.Pointer}, target.Type().Kind):
		s.Invalidf(output.Pos, "%s is not of an elementary type or an enum; assign it in code", output.Name)
	case target.Var.Section == st.Input:
		s.Invalidf(output.Pos, "%s is an input", output.Name)
	case output.Value == nil && target.Type().Kind != value.Bool:
		s.Invalidf(output.Pos, "%s is no BOOL, so it needs a value: %s := ...", output.Name, output.Name)
	default:
		return target
	}
	return nil
}

func (o *graphOutputs) valueOf(output jump.Output, target *typed.Ref) typed.Expr {
	return o.s.assigned(o.s.expr(output.Expr(), target.Type()), target, output.Pos)
}

// atRest is the value of an output where nothing holds or emits it.
func (o *graphOutputs) atRest(target *typed.Ref) *typed.Const {
	v := constantValue(target.Var)
	if v == nil {
		o.s.Invalidf(target.Spelling.Position(), "the initial value of %s must be a constant, since it returns to it", target.Var.Name)
		v = new(value.Zero(target.Type()))
	}
	return &typed.Const{Value: *v}
}

// emit is nil after a fault. The first outermost graph to emit a variable clears it.
func (o *graphOutputs) emit(output jump.Output, outermost *typed.Graph) *typed.Assign {
	if o.timers[upper(output.Name)] != nil {
		o.s.Invalidf(output.Pos, "%s is a timer, which only a state can hold", output.Name)
		return nil
	}
	target := o.target(output)
	if target == nil {
		return nil
	} else if h := o.held[target.Var]; h != nil {
		o.s.Invalidf(output.Pos, "%s is held on line %d, so no arc can emit it", output.Name, h.written[0].Line)
	}
	origin := typed.Origin{Stmt: &st.Assign{Pos: output.Pos, Target: target.Spelling, Op: ":=", Value: output.Expr()}}
	if !o.cleared[target.Var] {
		o.cleared[target.Var] = true
		outermost.Cleared = append(outermost.Cleared, &typed.Assign{Origin: origin, Target: target, Value: o.atRest(target)})
	}
	return &typed.Assign{Origin: origin, Target: target, Value: o.valueOf(output, target)}
}

// formAfter completes all that an outermost graph is the last to hold. Timers go last, since a preset may be an output.
func (o *graphOutputs) formAfter(g *typed.Graph) {
	var timers []*typed.Held
	for _, h := range o.formed[g] {
		if timer := o.timers[upper(h.Target.Var.Name)]; timer != nil {
			h.Timer, timers = o.timerCall(timer), append(timers, h.Held)
			continue
		}
		rest := o.atRest(h.Target)
		if rest.Value.Bool() || slices.ContainsFunc(h.written, func(output jump.Output) bool { return output.Value != nil }) {
			for _, output := range h.written {
				h.Values = append(h.Values, o.valueOf(output, h.Target))
			}
			h.Values, h.Choice = append(h.Values, rest), o.s.compound(nil).Number
		}
		g.Held = append(g.Held, h.Held)
	}
	g.Held = append(g.Held, timers...)
}

func (o *graphOutputs) timerCall(timer *jump.Timer) *typed.Call {
	args := []st.Arg{{Pos: timer.Pos, Name: "IN", Value: &st.Literal{Text: "TRUE"}}, {Pos: timer.Preset.Position(), Name: "PT", Value: timer.Preset}}
	call, ok := o.s.call(&st.Call{Pos: timer.Pos, Callee: &st.Ident{Pos: timer.Pos, Name: timer.Name}, Args: args}, nil).(*typed.Call)
	if !ok || call.Callee == nil || call.Callee.Standard == nil || len(call.Args) != len(args) {
		o.s.Invalidf(timer.Pos, "the timer %s needs the standard block TON, which the project hides", timer.Name)
		return nil
	}
	call.Args[0].Value = &typed.Selected{Selector: value.BOOL}
	return call
}

// timersWithin lists those that a state holds, or any state nested in it.
func (o *graphOutputs) timersWithin(state *typed.State) (timers []*typed.Held) {
	states := []*typed.State{state}
	for _, nested := range state.Nested {
		for _, g := range nested.Family() {
			states = append(states, g.States...)
		}
	}
	for _, each := range states {
		for _, h := range o.heldIn[each] {
			if o.timers[upper(h.Target.Var.Name)] != nil && !slices.Contains(timers, h.Held) {
				timers = append(timers, h.Held)
			}
		}
	}
	return timers
}

// noteAssignment warns of code that writes an output of the graphs, which would not keep that value.
func (o *graphOutputs) noteAssignment(v *typed.Var, pos diag.Pos) {
	if h := o.held[v]; h != nil && o.timers[upper(v.Name)] == nil {
		o.s.Warnf(pos, "%s is held on line %d, so it is formed anew in each scan", v.Name, h.written[0].Line)
	} else if at, emitted := o.emitted[v]; emitted {
		o.s.Warnf(pos, "%s is emitted on line %d, so it is cleared in each scan", v.Name, at.Line)
	}
}
