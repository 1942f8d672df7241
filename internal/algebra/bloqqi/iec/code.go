package iec

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
)

// A coder writes the statements of a function or of a state machine.
type coder struct {
	*lowering
	own *face
}

func (l *lowering) routine(t *bloqqi.Type, f *face) {
	c := coder{l, f}
	if f.pou.Body = (plc.Body{Pos: t.Pos, Language: plc.ST}); t.Kind == bloqqi.Machine {
		f.pou.Body.Stmts = c.machine(t)
		return
	}
	if t.Recursive {
		f.pou.Modifiers = []string{plc.Recursive}
	}
	f.pou.Body.Stmts = c.stmts(t.Code)
}

// machine numbers the states from 1. The first scan only enters the first state. Each later one takes the first
// transition whose guard holds. Then the actions of the state run.
func (c coder) machine(t *bloqqi.Type) []st.Stmt {
	for _, v := range t.Variables {
		c.declare(c.own, v, v.Name)
	}
	state := ident(t.Pos, c.add(c.own, t.Pos, "state", st.Local, c.typeOf(bloqqi.Int)).Name)
	numbers := map[string]st.Expr{}
	for i, s := range t.States {
		numbers[s.Name] = &st.Literal{Pos: s.Pos, Text: strconv.Itoa(i + 1)}
	}
	exits := map[string][]st.IfArm{}
	for _, move := range t.Transitions {
		exits[move.From] = append(exits[move.From], st.IfArm{Cond: c.expr(move.Guard, bloqqi.Bool), Body: []st.Stmt{assign(state, numbers[move.To])}})
	}
	arm := func(label st.Expr, note string, body ...st.Stmt) st.CaseArm {
		return st.CaseArm{Labels: []st.Range{{Low: label}}, Body: append([]st.Stmt{&st.Comment{Text: note}}, body...)}
	}
	moves, actions := &st.Case{Pos: t.Pos, Selector: state}, &st.Case{Pos: t.Pos, Selector: state}
	moves.Arms = []st.CaseArm{arm(&st.Literal{Pos: t.Pos, Text: "0"}, "the first scan", assign(state, numbers[t.States[0].Name]))}
	stmts := []st.Stmt{moves}
	for _, s := range t.States {
		if exits[s.Name] != nil {
			moves.Arms = append(moves.Arms, arm(numbers[s.Name], s.Name, &st.If{Pos: s.Pos, Arms: exits[s.Name]}))
		}
		if s.Flag != nil {
			stmts = append(stmts, assign(ident(s.Pos, c.own.names[s.Flag]), &st.Binary{Pos: s.Pos, Op: "=", X: state, Y: numbers[s.Name]}))
		}
		if s.Actions != nil {
			actions.Arms = append(actions.Arms, arm(numbers[s.Name], s.Name, c.stmts(s.Actions)...))
		}
	}
	if actions.Arms != nil {
		stmts = append(stmts, actions)
	}
	return stmts
}

func (c coder) stmts(list []*bloqqi.Stmt) (stmts []st.Stmt) {
	for _, s := range list {
		stmts = append(stmts, c.stmt(s))
	}
	return stmts
}

func (c coder) stmt(s *bloqqi.Stmt) st.Stmt {
	switch s.Word {
	case "var":
		local := ident(s.Pos, c.declare(c.own, s.Declares, s.Declares.Name).Name)
		if s.Value == nil {
			return assign(local, c.zero(c.own, s.Pos, s.Declares.Type, false))
		}
		return assign(local, c.expr(s.Value, s.Declares.Type))
	case "=":
		return assign(c.expr(s.Target, s.Target.Type), c.expr(s.Value, s.Target.Type))
	case "if":
		return &st.If{Pos: s.Pos, Arms: []st.IfArm{{Cond: c.expr(s.Value, bloqqi.Bool), Body: c.stmts(s.Body)}}, Else: c.stmts(s.Else)}
	case "while":
		return &st.While{Pos: s.Pos, Cond: c.expr(s.Value, bloqqi.Bool), Body: c.stmts(s.Body)}
	}
	return &st.Leave{Pos: s.Pos, Keyword: "RETURN"}
}

var operators = map[string]string{"%": "MOD", "==": "=", "!=": "<>", "!": "NOT", "&&": "AND", "||": "OR"}

func (c coder) expr(e *bloqqi.Expr, want *bloqqi.Type) st.Expr {
	switch {
	case e.Literal != nil:
		return c.literal(e.Pos, e.Literal, want, false)
	case e.Type != want:
		return call(e.Pos, toReal, st.Arg{Pos: e.Pos, Value: c.expr(e, e.Type)})
	case e.Call:
		return c.call(e)
	case e.Operator == "":
		return ident(e.Pos, c.own.names[e.Var])
	}
	op, common := cmp.Or(operators[e.Operator], e.Operator), e.Operands[0].Type
	if len(e.Operands) == 1 {
		return &st.Unary{Pos: e.Pos, Op: op, X: c.expr(e.Operands[0], common)}
	}
	if e.Operands[1].Type == bloqqi.Real {
		common = bloqqi.Real
	}
	// Not every compiler has the operators that skip, so they are used only where skipping shows.
	if skipping := map[string]string{"AND": "AND_THEN", "OR": "OR_ELSE"}[op]; skipping != "" && c.acts(e.Operands[1]) {
		op = skipping
	}
	return &st.Binary{Pos: e.Pos, Op: op, X: c.expr(e.Operands[0], common), Y: c.expr(e.Operands[1], common)}
}

// acts reports whether computing e may fault, take for ever, or be seen from outside.
func (l *lowering) acts(e *bloqqi.Expr) bool {
	if e.Operator == "/" && (e.Operands[1].Literal == nil || e.Operands[1].Literal.Text == "0" || e.Type == bloqqi.Real) {
		return true
	}
	return e.Call && l.callActs(e.Callee) || slices.ContainsFunc(e.Operands, l.acts)
}

func (l *lowering) callActs(t *bloqqi.Type) bool {
	var acts func(*bloqqi.Stmt) bool
	acts = func(s *bloqqi.Stmt) bool {
		return s.Word == "while" || s.Value != nil && l.acts(s.Value) || slices.ContainsFunc(s.Body, acts) || slices.ContainsFunc(s.Else, acts)
	}
	if _, known := l.acting[t]; !known {
		l.acting[t] = !t.Standard && (t.Kind == bloqqi.External || t.Recursive || slices.ContainsFunc(t.Code, acts))
	}
	return l.acting[t]
}

func (c coder) call(e *bloqqi.Expr) st.Expr {
	function, isNative := nativeOf(e.Callee)
	args := make([]st.Arg, len(e.Operands))
	for i, operand := range e.Operands {
		v := e.Callee.Inputs[i]
		switch arg := (st.Arg{Pos: operand.Pos, Value: c.expr(operand, v.Type)}); {
		case isNative:
			args[function.places[i]] = arg
		case e.Callee.Kind == bloqqi.External && operand.Literal != nil:
			arg.Value = c.literal(operand.Pos, operand.Literal, v.Type, true)
			fallthrough
		default:
			arg.Name = c.face(e.Callee).names[v]
			args[i] = arg
		}
	}
	if isNative && function.name == "NOT" {
		return &st.Unary{Pos: e.Pos, Op: "NOT", X: args[0].Value}
	} else if isNative {
		return call(e.Pos, function.name, args...)
	}
	return call(e.Pos, c.face(e.Callee).pou.Name, args...)
}

func call(pos diag.Pos, name string, args ...st.Arg) st.Expr {
	return &st.Call{Pos: pos, Callee: ident(pos, name), Args: args}
}
