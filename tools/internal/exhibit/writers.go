package exhibit

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/footprint"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/tools/internal/report"
)

// A writer is a statement, an element, an action block or a state that may write a variable by name.
type writer struct {
	spots []report.Spot
	// runs has a text in the frames in which it does. It is nil if that is not recorded.
	runs *report.Track
}

// markNamed marks the active steps that a claim names, and what writes its variables.
func (r *recorder) markNamed(named map[string]bool) {
	for _, in := range r.order {
		for _, s := range in.states {
			if s.active && named[upper(s.name)] {
				r.alarm("in the claim", s.spots...)
			}
		}
	}
	for _, c := range r.cells {
		if last := r.Run.Frames - 1; named[upper(c.name)] {
			r.markWriters(c.root, last, c.name+" is "+c.At(last))
		}
	}
}

// markWriters marks, from a frame on, those that run in it. If none does, that is the news, and it marks them all.
func (r *recorder) markWriters(v *typed.Var, frame int, text string) (found bool) {
	var all []writer
	for _, in := range r.order {
		for _, pou := range in.bodies {
			if v.Lifetime == typed.PerProject || in == r.order[0] {
				all = slices.Concat(all, in.codeWriters(pou, v), in.stateWriters(pou, v))
			}
		}
	}
	all = slices.DeleteFunc(all, func(w writer) bool { return len(w.spots) == 0 })
	idle := func(w writer) bool { return w.runs != nil && w.runs.At(frame) == "" }
	if running := slices.DeleteFunc(slices.Clone(all), idle); len(running) > 0 {
		all = running
	}
	track, marked := report.From(frame, text), map[report.Spot]bool{}
	for _, w := range all {
		if !marked[w.spots[0]] {
			marked[w.spots[0]] = true
			r.tie(track, report.Alarm, w.spots[0])
		}
	}
	return len(all) > 0
}

func (in *instance) codeWriters(pou *typed.POU, v *typed.Var) (writers []writer) {
	writes := func(f *footprint.Footprint) bool { return slices.Contains(f.Writes, v) }
	typed.Walk(pou.Stmts, func(s typed.Stmt) {
		switch at := s.Syntax().Position(); s.(type) {
		case *typed.Assign, *typed.Eval:
			if w := (writer{spots: in.spots[at]}); writes(footprint.OfStmts(s)) {
				if in.reached[at] != nil {
					w.runs = in.reached[at].Track
				}
				writers = append(writers, w)
			}
		}
	}, func(typed.Expr) {})
	eachNode(pou.Diagram, func(node *typed.Node) {
		calls := node.Role == typed.Invoke && (node.X != nil && writes(footprint.Of(node.X)) || writes(footprint.OfStmts(node.Code...)))
		if calls || node.Role == typed.Write && typed.Root(node.X) == v {
			writers = append(writers, writer{spots: in.element(node.Element)})
		}
	})
	return writers
}

func (in *instance) stateWriters(pou *typed.POU, v *typed.Var) (writers []writer) {
	add := func(at, step diag.Pos) {
		i := slices.IndexFunc(in.states, func(s *state) bool { return s.at == step })
		writers = append(writers, writer{in.spots[at], in.states[i].mark})
	}
	for i := 0; pou.Chart != nil && i < len(pou.Chart.Actions); i++ {
		for _, a := range pou.Chart.Actions[i].Associations {
			if typed.Root(pou.Chart.Actions[i].Variable) == v {
				add(a.Decl.Pos, a.Step.Pos)
			}
		}
	}
	for _, g := range pou.Graphs {
		for _, held := range g.Held {
			for j := 0; held.Target.Var == v && j < len(held.States); j++ {
				add(held.States[j].Decl.Pos, held.States[j].Decl.Pos)
			}
		}
	}
	return writers
}
