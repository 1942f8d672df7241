package st2fbd

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/footprint"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// stmts draws statements under the guard g, and returns the guard of what follows them.
func (t *translation) stmts(list []typed.Stmt, g operand) operand {
	for i, s := range list {
		// A comment at the end of a line is about that line, so it goes above the same network.
		if i+1 < len(list) && isTrailing(list[i+1]) {
			t.remark(list[i+1])
		}
		if i == 0 || !isTrailing(s) {
			outer := t.origin
			t.origin = s.Syntax().Position()
			g, t.origin = t.stmt(s, g), outer
		}
	}
	return g
}

func isTrailing(s typed.Stmt) bool {
	comment, ok := s.Syntax().(*st.Comment)
	return ok && comment.Trailing
}

func (t *translation) remark(s typed.Stmt) {
	switch s := s.Syntax().(type) {
	case *st.Comment:
		if s.Text != "" {
			t.comments = append(t.comments, s.Text)
		}
	case *st.Pragma:
		t.comments = append(t.comments, s.Text)
	}
}

func (t *translation) stmt(s typed.Stmt, g operand) operand {
	// A guard that is a wire keeps the statement in the network of its condition.
	if t.at = s.Syntax().Position(); g.block == nil && t.assigned == nil {
		t.startNetwork()
	}
	switch s := s.(type) {
	case *typed.Remark:
		t.remark(s)
	case *typed.Foreign:
		t.refuse("a pragma")
	case *typed.Assign:
		if assign, ok := s.Stmt.(*st.Assign); ok && assign.Op == "REF=" {
			t.refuse("REF=")
		}
		g := t.steady(t.steady(g, s.Value), s.Target)
		t.assign(s.Target, t.value(s.Value, g), g)
	case *typed.Eval:
		g := g
		typed.Operands(s.X, func(operand typed.Expr) { g = t.steady(g, operand) })
		_, t.discarding = s.X.(*typed.Formal)
		if v := t.value(s.X, g); v.box != nil {
			t.standard("MOVE", t.enableFor(g, v), v)
		}
	case *typed.If, *typed.Case:
		return t.choice(s, g)
	case *typed.Loop:
		return t.loop(s, g)
	case *typed.Leave:
		switch s.Keyword {
		case "EXIT":
			t.exited = t.joined(t.exited, g)
		case "CONTINUE":
			t.continued = t.joined(t.continued, g)
		}
		return never
	}
	return g
}

// assign writes v to target where g holds: by SEL if both can be read anywhere, else by EN.
func (t *translation) assign(target typed.Expr, v, g operand) {
	switch {
	case t.assigned != nil:
		t.assigned.set(target, v)
	case g != always && !v.guarded && t.selectable(target, v.t) && !isBinding(v):
		t.store(target, t.standard("SEL", always, g, boxed(target), v))
	default:
		t.enabledAssign(target, v, g)
	}
}

// isBinding reports whether the operand is an instance that is about to be bound to an interface.
func isBinding(v operand) bool {
	address, ok := v.box.(*typed.AddressOf)
	return ok && address.Name == ""
}

func (t *translation) enabledAssign(target typed.Expr, v, g operand) {
	moves := g != always && !v.gates
	if moves && isBinding(v) {
		// The binding itself does nothing, so it can be made before it is needed.
		temp := t.temporary("value", v.t)
		t.store(temp, v)
		if v.guarded {
			t.refuse("the conditional binding of an instance that may not exist")
		}
		v = boxed(temp)
	}
	if moves || v.box != nil && !typed.Inert(target) && footprint.Of(target).Disturbs(footprint.Of(v.box)) {
		v = t.standard("MOVE", g, v)
	}
	t.store(t.variable(target, g), v)
}

// selectable reports whether SEL(g, target, v) is the same as a write of v where g holds.
func (t *translation) selectable(target typed.Expr, from *value.Type) bool {
	to := target.Type()
	if !plainVariable(target) || to != to.Base() || t.hides("SEL") || from.Kind != to.Kind {
		return false
	}
	conversion, _, err := t.Program.Dialect.Implicit(from, to)
	return err == nil && conversion == nil
}

// plainVariable reports whether e is a scalar at a fixed place that overlaps no other.
func plainVariable(e typed.Expr) bool {
	if !e.Type().IsScalar() || typed.Alias(e) != typed.Confined {
		return false
	}
	for {
		switch x := e.(type) {
		case *typed.Ref:
			return true
		case *typed.Field:
			if e = x.X; x.Overlaid {
				return false
			}
		case *typed.Index:
			if e = x.X; typed.MayFault(x) {
				return false
			}
		default:
			return false
		}
	}
}

// leaves reports whether control can leave the statements early, by one of the keywords.
func leaves(list []typed.Stmt, keywords ...string) bool {
	return slices.ContainsFunc(list, func(s typed.Stmt) bool {
		switch s := s.(type) {
		case *typed.Leave:
			return slices.Contains(keywords, s.Keyword)
		case *typed.Loop:
			return slices.Contains(keywords, "RETURN") && leaves(s.Body, "RETURN")
		}
		return slices.ContainsFunc(armsOf(s), func(arm []typed.Stmt) bool { return leaves(arm, keywords...) })
	})
}

// armsOf lists the bodies of an IF or CASE, the ELSE last.
func armsOf(s typed.Stmt) [][]typed.Stmt {
	var arms [][]typed.Stmt
	switch s := s.(type) {
	case *typed.If:
		for _, arm := range s.Arms {
			arms = append(arms, arm.Body)
		}
		return append(arms, s.Else)
	case *typed.Case:
		for _, arm := range s.Arms {
			arms = append(arms, arm.Body)
		}
		return append(arms, s.Else)
	}
	return nil
}
