package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A usage says how the POUs of a project use one another. It names them, since each check may have its own copy.
type usage struct {
	// runs has the POUs whose code one may run, itself included.
	runs map[string]map[string]bool
	// entered has the paths of the members that another POU calls.
	entered map[string]bool
	// written has the keys of the variables that any code may write, and poked those that another POU than theirs does.
	written, poked map[string]bool
	// shared has the POUs with an instance that any code can name.
	shared map[string]bool
	// intruded says how other code may change a POU in a way that a trial of it leaves out.
	intruded map[string]string
	// partial says that some code cannot be read, and so may use any POU.
	partial bool
}

func (l *linter) usage() *usage {
	if l.uses != nil {
		return l.uses
	}
	u := &usage{
		runs: map[string]map[string]bool{}, entered: map[string]bool{}, written: map[string]bool{}, poked: map[string]bool{},
		shared: map[string]bool{}, intruded: map[string]string{},
	}
	for _, s := range l.everyone {
		u.runs[s.pou.Name] = map[string]bool{}
		for _, body := range called(s.program, s.bodies()...) {
			u.runs[s.pou.Name][topOf(body).Name] = true
		}
		for _, body := range s.bodies() {
			u.partial = u.partial || body.Opaque
			u.note(s.pou, body)
		}
		for _, base := range s.pou.Bases {
			if base.Kind != plc.Interface {
				u.intruded[base.Name] = s.pou.Name + " extends " + base.Name
			}
		}
	}
	u.partial = u.partial || slices.ContainsFunc(l.project.POUs, func(decl *plc.POU) bool { return decl.Kind != plc.Interface && u.runs[decl.Name] == nil })
	l.uses = u
	return u
}

func topOf(body *typed.POU) *typed.POU {
	if body.Owner != nil {
		return body.Owner
	}
	return body
}

func (u *usage) note(pou, body *typed.POU) {
	for _, w := range writesOf(body) {
		u.write(pou, w.place)
	}
	visit(body, func(e typed.Expr, _ diag.Pos) {
		switch e := e.(type) {
		case *typed.Ref:
			if e.Var.Lifetime == typed.PerProject {
				typed.Contains(e.Var.Type, func(t *value.Type) bool {
					u.shared[t.Name] = true
					return false
				})
			}
		case *typed.AddressOf:
			u.write(pou, e.X)
		case *typed.Formal:
			for _, b := range e.Outputs {
				u.write(pou, b.Target)
			}
		case *typed.Call:
			for _, arg := range e.Args {
				// Undefined code gets every place as a place, but no in-out can be given the output of an instance.
				if field, ok := arg.Value.(*typed.Field); arg.ByPlace && !(ok && field.Var != nil && field.Var.Section == st.Output) {
					u.write(pou, arg.Value)
				}
			}
			if e.Self != nil {
				u.write(pou, e.Self)
			}
			if e.Callee != nil && e.Callee.Owner != nil && e.Callee.Owner.Kind == plc.Interface {
				u.entered["."+strings.ToUpper(e.Callee.Name)] = true
			} else if _, own := e.Self.(*typed.This); e.Callee != nil && !own {
				u.entered[e.Callee.Path()] = true
			}
		}
	})
}

// write notes each variable on the way to a place that pou writes.
func (u *usage) write(pou *typed.POU, place typed.Expr) {
	switch e := place.(type) {
	case *typed.Ref:
		u.written[e.Var.Key] = true
	case *typed.Index:
		u.write(pou, e.X)
	case *typed.Bit:
		u.write(pou, e.X)
	case *typed.Field:
		if _, own := e.X.(*typed.This); e.InUserInstance() && !own && e.Var.Section != st.Input {
			u.poked[e.Var.Key] = true
			if typed.Contains(e.Var.Type, func(t *value.Type) bool { return t.Kind == value.Instance }) {
				u.intruded[e.Var.Owner.Name] = fmt.Sprintf("%s reaches into %s.%s", pou.Name, e.Var.Owner.Name, e.Var.Name)
			}
		}
		if e.Var != nil {
			u.written[e.Var.Key] = true
		}
		u.write(pou, e.X)
	}
}

// isIdle reports whether a plain variable of a POU keeps its initial value, as far as the project's code goes.
func (u *usage) isIdle(v *typed.Var) bool {
	return v.Decl != nil && v.Section == st.Local && v.Lifetime == typed.PerInstance && !v.Constant && v.Address == "" && v.Type.IsScalar() && !u.written[v.Key]
}

// outermostUsers are the POUs that run this one, and that no other runs. There are none for a POU that was asked for.
func (s *subject) outermostUsers() (users []*subject) {
	runs := s.usage().runs
	for _, other := range s.subjects {
		above := func(third *subject) bool {
			return runs[third.pou.Name][other.pou.Name] && !runs[other.pou.Name][third.pou.Name]
		}
		if other != s && runs[other.pou.Name][s.pou.Name] && !slices.ContainsFunc(s.subjects, above) {
			users = append(users, other)
		}
	}
	return users
}

// setOutside names the variables of a POU that are no inputs, but that an operator or another POU may set.
func (s *subject) setOutside(pou *typed.POU) (names []string) {
	for _, v := range pou.Declared {
		if v.Decl == nil || v.Constant || v.Lifetime == typed.PerCall {
			continue
		}
		panel := strings.HasPrefix(strings.ToUpper(v.Decl.Type.Name), "HMI_") || strings.HasPrefix(v.Address, "%M") && !s.usage().written[v.Key]
		if panel || s.usage().poked[v.Key] || slices.ContainsFunc(s.Inputs, func(name string) bool { return isNamed(name, pou, v) }) {
			names = append(names, v.Name)
		}
	}
	return names
}

func isNamed(name string, pou *typed.POU, v *typed.Var) bool {
	return strings.EqualFold(name, v.Name) || strings.EqualFold(name, pou.Name+"."+v.Name)
}

// checkInputs refuses a name in Inputs that no POU declares.
func (l *linter) checkInputs() error {
	for _, name := range l.Inputs {
		declares := func(s *subject) bool {
			return slices.ContainsFunc(s.pou.Declared, func(v *typed.Var) bool { return isNamed(name, s.pou, v) })
		}
		if !slices.ContainsFunc(l.everyone, declares) {
			return &diag.Diagnostic{Pos: diag.Pos{File: "--input"}, Message: "no POU declares a variable " + name}
		}
	}
	return nil
}
