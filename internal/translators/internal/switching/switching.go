// Package switching writes jump graphs in Shalyto's switch form, as Structured Text: a CASE for each graph, with an arm
// for each state and in it a branch for each arc. The equations of the Moore outputs and the timers follow the CASE.
//
// It declares nothing, and writes just one IF or CASE for each choice that the graph has, in the same order. So evidence
// about the text is evidence about the graph.
package switching

import (
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/jump"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/translators/internal/spell"
)

// Program returns the program with each body of jump graphs in ST.
func Program(program *typed.Program) (*typed.Program, error) {
	isJump := func(pou *typed.POU) bool { return pou.Decl.Body.Jump != nil }
	if !slices.ContainsFunc(program.POUs, isJump) {
		return program, nil
	}
	project := *program.Project
	project.POUs = slices.Clone(project.POUs)
	for i, pou := range program.POUs {
		if isJump(pou) {
			project.POUs[i] = new(*pou.Decl)
			project.POUs[i].Body = plc.Body{Pos: pou.Decl.Body.Pos, Language: plc.ST, Stmts: body(program, pou)}
		}
	}
	written, faults := resolve.Project(&project, program.Dialect)
	return written, faults.Err()
}

type writer struct {
	speller spell.Speller
	presets map[string]st.Expr
}

func body(program *typed.Program, pou *typed.POU) (stmts []st.Stmt) {
	w := writer{spell.Speller{Program: program}, map[string]st.Expr{}}
	for _, timer := range pou.Decl.Body.Jump.Timers {
		w.presets[timer.Name] = timer.Preset
	}
	graphs := map[*jump.Graph]*typed.Graph{}
	for _, g := range pou.Graphs {
		graphs[g.Decl] = g
	}
	for _, part := range pou.Decl.Body.Jump.Parts {
		if len(stmts) > 0 {
			stmts = append(stmts, &st.Comment{Detached: true})
		}
		if stmts = append(stmts, part.Code...); part.Graph != nil {
			stmts = append(stmts, w.outermost(graphs[part.Graph])...)
		}
	}
	return stmts
}

func (w writer) outermost(g *typed.Graph) []st.Stmt {
	stmts := comment(g.Decl.Comment)
	for _, cleared := range g.Cleared {
		stmts = append(stmts, w.assign(cleared.Target.(*typed.Ref), w.constant(cleared.Value)))
	}
	stmts = append(stmts, w.selection(g))
	for _, held := range g.Held {
		stmts = append(stmts, w.held(held))
	}
	return stmts
}

// selection has numbers as its labels, since matiec takes no named constant there.
func (w writer) selection(g *typed.Graph) st.Stmt {
	selection := &st.Case{Pos: g.Decl.Pos, Selector: &st.Ident{Pos: g.Decl.Pos, Name: g.Decl.Name}}
	for _, state := range g.States {
		arm := slices.Clone(state.Decl.During)
		for _, nested := range state.Nested {
			arm = append(append(arm, comment(nested.Decl.Comment)...), w.selection(nested))
		}
		label := &st.Literal{Pos: state.Decl.Pos, Text: strconv.Itoa(state.Decl.Number)}
		selection.Arms = append(selection.Arms, st.CaseArm{Labels: []st.Range{{Low: label}}, Body: append(arm, w.arcs(state)...)})
	}
	return selection
}

func (w writer) arcs(state *typed.State) []st.Stmt {
	choice := &st.If{Pos: state.Decl.Pos}
	for _, arc := range state.Arcs {
		switch condition := arc.Decl.Condition(); {
		case arc.Guard == nil:
			choice.Else = w.arc(arc)
		case condition == nil:
			choice.Arms = append(choice.Arms, st.IfArm{Cond: truth(true), Body: w.arc(arc)})
		default:
			choice.Arms = append(choice.Arms, st.IfArm{Cond: condition, Body: w.arc(arc)})
		}
	}
	if choice.Arms == nil {
		return choice.Else
	}
	return []st.Stmt{choice}
}

func (w writer) arc(arc *typed.Arc) []st.Stmt {
	stmts := comment(arc.Decl.Comment)
	for i, emit := range arc.Emits {
		stmts = append(stmts, w.assign(emit.Target.(*typed.Ref), arc.Decl.Emits[i].Expr()))
	}
	stmts = append(stmts, arc.Decl.Code...)
	for _, held := range arc.Restarts {
		stmts = append(stmts, w.timer(held, truth(false)))
	}
	for _, nested := range arc.Resets {
		stmts = append(stmts, enter(arc, nested.Initial))
	}
	if arc.To != nil {
		stmts = append(stmts, enter(arc, arc.To))
	}
	return stmts
}

func enter(by *typed.Arc, state *typed.State) st.Stmt {
	is := isIn(state)
	return &st.Assign{Pos: by.Decl.Pos, Target: is.X, Op: ":=", Value: is.Y}
}

func isIn(state *typed.State) *st.Binary {
	g, at := state.Graph.Decl, state.Decl.Pos
	return &st.Binary{Pos: at, Op: "=", X: &st.Ident{Pos: at, Name: g.Name}, Y: &st.Ident{Pos: at, Name: g.Constant(state.Decl.Name)}}
}

func isActive(state *typed.State) st.Expr {
	if around := state.Graph.Within; around != nil {
		return &st.Binary{Pos: state.Decl.Pos, Op: "AND", X: isActive(around), Y: isIn(state)}
	}
	return isIn(state)
}

func (w writer) held(h *typed.Held) st.Stmt {
	if h.Values != nil {
		choice := &st.If{Pos: h.Target.Spelling.Position(), Else: []st.Stmt{w.assign(h.Target, w.constant(h.Values[len(h.States)]))}}
		for _, state := range h.States {
			i := slices.IndexFunc(state.Decl.Holds, func(o jump.Output) bool { return strings.EqualFold(o.Name, h.Target.Var.Name) })
			choice.Arms = append(choice.Arms, st.IfArm{Cond: isActive(state), Body: []st.Stmt{w.assign(h.Target, state.Decl.Holds[i].Expr())}})
		}
		return choice
	}
	on := isActive(h.States[0])
	for _, state := range h.States[1:] {
		on = &st.Binary{Pos: state.Decl.Pos, Op: "OR", X: on, Y: isActive(state)}
	}
	if h.Timer != nil {
		return w.timer(h, on)
	}
	return w.assign(h.Target, on)
}

func (w writer) timer(h *typed.Held, on st.Expr) st.Stmt {
	at := h.Target.Spelling.Position()
	args := []st.Arg{{Pos: at, Name: "IN", Value: on}, {Pos: at, Name: "PT", Value: w.presets[h.Target.Var.Name]}}
	return &st.Eval{Pos: at, X: &st.Call{Pos: at, Callee: h.Target.Spelling, Args: args}}
}

func (w writer) assign(target *typed.Ref, v st.Expr) st.Stmt {
	return &st.Assign{Pos: target.Spelling.Position(), Target: target.Spelling, Op: ":=", Value: v}
}

func (w writer) constant(e typed.Expr) st.Expr {
	return w.speller.Expr(spell.Number(e.(*typed.Const).Value))
}

func truth(b bool) st.Expr { return &st.Literal{Text: value.BoolOf(b).String()} }

func comment(text string) []st.Stmt {
	if text == "" {
		return nil
	}
	return []st.Stmt{&st.Comment{Text: text}}
}
