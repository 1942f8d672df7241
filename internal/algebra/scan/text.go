package scan

import (
	"strings"

	"github.com/plcert/plcert/internal/algebra/typed"
)

func (x *execution[V, P]) stmts(list []typed.Stmt) {
	for _, s := range list {
		if x.m.Leaving() {
			return
		}
		x.stmt(s)
	}
}

func (x *execution[V, P]) stmt(s typed.Stmt) {
	x.m.At(s.Syntax().Position())
	switch s := s.(type) {
	case *typed.Assign:
		x.assign(s.Target, x.value(s.Value))
	case *typed.Eval:
		x.value(s.X)
	case *typed.If:
		x.ifArms(s, s.Arms)
	case *typed.Case:
		x.caseArms(s)
	case *typed.Loop:
		x.repeat(s)
	case *typed.Graph:
		x.graph(s)
	case *typed.Leave:
		x.m.Leave(map[string]Label{"RETURN": x.body, "EXIT": x.loop, "CONTINUE": x.round}[s.Keyword])
	case *typed.Foreign:
		// Indentation changes when a body is copied, and means nothing to C.
		lines := strings.Split(s.Text, "\n")
		for i := range lines {
			lines[i] = strings.TrimSpace(lines[i])
		}
		x.m.Foreign(strings.Join(lines, "\n"))
	}
}

func (x *execution[V, P]) ifArms(s *typed.If, arms []typed.IfArm) {
	if len(arms) == 0 {
		x.stmts(s.Else)
		return
	}
	x.either(s.Number, x.value(arms[0].Cond), func() { x.stmts(arms[0].Body) }, func() { x.ifArms(s, arms[1:]) })
}

// caseArms evaluates the selector once, and every label before any arm.
func (x *execution[V, P]) caseArms(s *typed.Case) {
	x.selected = x.value(s.Selector)
	conds := make([]V, len(s.Arms))
	earlier := x.truth(false)
	for i, arm := range s.Arms {
		conds[i] = x.anyOf(arm.Tests)
		if !s.Disjoint {
			matches := conds[i]
			conds[i] = x.m.Apply(x.program.And, x.m.Apply(x.program.Not, earlier), matches)
			earlier = x.m.Apply(x.program.Or, earlier, matches)
		}
	}
	x.m.Choose(s.Number, conds, func(i int) {
		if i < len(s.Arms) {
			x.stmts(s.Arms[i].Body)
		} else {
			x.stmts(s.Else)
		}
	})
}

// anyOf is the OR of one or more expressions.
func (x *execution[V, P]) anyOf(list []typed.Expr) V {
	result := x.value(list[0])
	for _, e := range list[1:] {
		result = x.m.Apply(x.program.Or, result, x.value(e))
	}
	return result
}

func (x *execution[V, P]) repeat(s *typed.Loop) {
	outerLoop, outerRound := x.loop, x.round
	if s.Start != nil {
		x.stmt(s.Start)
	}
	x.m.Loop(s, func(loop Label) {
		leaveIf := func(test typed.Expr) {
			if test != nil && !x.m.Leaving() {
				x.when(x.value(test), func() { x.m.Leave(loop) })
			}
		}
		leaveIf(s.Before)
		x.m.Block(func(round Label) {
			x.loop, x.round = loop, round
			x.stmts(s.Body)
		})
		if s.Step != nil {
			x.stmts([]typed.Stmt{s.Step})
		}
		leaveIf(s.After)
	})
	x.loop, x.round = outerLoop, outerRound
}
