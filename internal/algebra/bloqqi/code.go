package bloqqi

import "slices"

// A routine checks the code of a function or a state machine.
type routine struct {
	*checker
	t     *Type
	names map[string]*Var
}

func (c *checker) code(t *Type) {
	if t.Kind == Diagram {
		return
	}
	r := &routine{c, t, map[string]*Var{}}
	for _, v := range t.Vars {
		r.introduce(v)
	}
	r.stmts(t.Code, true)
	// The flags of public states come last among the outputs, and need no action.
	states, outputs := map[string]bool{}, t.Outputs
	for _, s := range t.States {
		if s.Flag != nil {
			outputs = outputs[:len(outputs)-1]
		}
	}
	for _, s := range t.States {
		if states[s.Name] {
			c.Invalidf(s.Pos, "%s has a state %s already", t.Name, s.Name)
		}
		if states[s.Name], c.work = true, c.work+len(outputs); c.work <= maxWork {
			r.state(s, outputs)
		}
	}
	for _, move := range t.Transitions {
		for _, name := range []string{move.From, move.To} {
			if !states[name] {
				c.Invalidf(move.Pos, "%s has no state %s", t.Name, name)
			}
		}
		r.expect(move.Guard, Bool)
	}
}

func (c *checker) findRecursion() {
	for t := range onCycles(c.Named, func(t *Type) []*Type { return t.callees }) {
		t.Recursive = true
	}
}

func (r *routine) introduce(v *Var) (fresh bool) {
	if r.names[v.Name] != nil {
		r.Invalidf(v.Pos, "%s is declared already", v.Name)
		return false
	}
	r.names[v.Name] = v
	return true
}

func (r *routine) state(s *State, outputs []*Var) {
	r.stmts(s.Actions, false)
	set := map[*Var]bool{}
	for _, action := range s.Actions {
		set[action.Target.Var] = true
	}
	for _, v := range outputs {
		if !set[v] {
			r.Invalidf(s.Pos, "the state %s gives the output %s no value", s.Name, v.Name)
		}
	}
}

func (r *routine) stmts(list []*Stmt, outermost bool) {
	for i, s := range list {
		switch s.Word {
		case "var":
			if r.declareVar(s.Declares); s.Value != nil {
				r.expect(s.Value, s.Declares.Type)
			}
			if r.introduce(s.Declares) {
				defer delete(r.names, s.Declares.Name)
			}
		case "=":
			r.expect(s.Value, r.variable(s.Target))
			if v := s.Target.Var; r.t.Kind == Machine && v != nil && v.Role == In {
				r.Invalidf(s.Pos, "a state machine cannot assign its input %s", v.Name)
			}
		case "return":
			if outermost {
				r.Invalidf(s.Pos, "return belongs within an if or a while")
			}
			if i < len(list)-1 {
				r.Invalidf(s.Pos, "nothing may follow return")
			}
		default:
			r.expect(s.Value, Bool)
			r.stmts(s.Body, false)
			r.stmts(s.Else, false)
		}
	}
}

func (r *routine) variable(e *Expr) *Type {
	if e.Var, e.Type = r.names[e.Name], unknown; e.Var == nil {
		r.Invalidf(e.Pos, "%s is not declared", e.Name)
	} else {
		e.Type = e.Var.Type
	}
	return e.Type
}

func (r *routine) expect(e *Expr, want *Type) *Type {
	if e.Type = r.typeOf(e); !e.Type.Is(want) {
		r.Invalidf(e.Pos, "this is of type %s, where %s is needed", e.Type.Name, map[bool]string{true: "a number", false: want.Name}[want == Real])
	}
	return e.Type
}

func (r *routine) typeOf(e *Expr) *Type {
	all := func(want *Type) (types []*Type) {
		for _, operand := range e.Operands {
			types = append(types, r.expect(operand, want))
		}
		return types
	}
	switch e.Operator {
	case "+", "-", "*", "/":
		if slices.Contains(all(Real), Real) {
			return Real
		}
		return Int
	case "%":
		all(Int)
		return Int
	case "<", "<=", ">", ">=":
		all(Real)
		return Bool
	case "&&", "||", "!":
		all(Bool)
		return Bool
	case "==", "!=":
		if r.expect(e.Operands[1], r.expect(e.Operands[0], unknown)).Kind == Struct {
			r.Invalidf(e.Pos, "structs cannot be compared")
		}
		return Bool
	}
	if e.Literal != nil {
		return e.Literal.Type
	} else if e.Call {
		return r.call(e)
	}
	if r.variable(e); r.t.Kind == Machine && e.Var != nil && e.Var.Role == Out {
		r.Invalidf(e.Pos, "a state machine cannot read its output %s", e.Name)
	}
	return e.Type
}

func (r *routine) call(e *Expr) *Type {
	callee, result := r.byName[e.Name], unknown
	var inputs []*Var
	if callee == nil || callee.Kind != Function && callee.Kind != External {
		r.Invalidf(e.Pos, "there is no function %s", e.Name)
	} else {
		e.Callee, inputs, r.t.callees = callee, callee.Inputs, append(r.t.callees, callee)
		if len(inputs) != len(e.Operands) {
			r.Invalidf(e.Pos, "%s takes %d arguments, not %d", e.Name, len(inputs), len(e.Operands))
		}
		if len(callee.Outputs) == 1 {
			result = callee.Outputs[0].Type
		} else {
			r.Invalidf(e.Pos, "%s can only be a block, since it has %d outputs and not one", e.Name, len(callee.Outputs))
		}
	}
	for i, operand := range e.Operands {
		if i < len(inputs) {
			r.expect(operand, inputs[i].Type)
		} else {
			r.expect(operand, unknown)
		}
	}
	return result
}
