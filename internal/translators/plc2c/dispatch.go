package plc2c

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// isA reports whether pou is, extends or implements the other.
func (t *translation) isA(pou, other *typed.POU) bool {
	if pou == nil || pou == other {
		return pou == other
	}
	return slices.ContainsFunc(pou.Bases, func(base *typed.POU) bool { return t.isA(base, other) }) ||
		other.Kind == plc.Interface && pou.Decl != nil && slices.ContainsFunc(pou.Decl.Implements, func(name string) bool {
			named := t.program.POU(name)
			return named != nil && named.Kind == plc.Interface && pou.Kind != plc.Interface && t.isA(named, other)
		})
}

// kindsOf lists the types that an instance may have, if it is known to be of this one.
func (t *translation) kindsOf(class *typed.POU) []*typed.POU {
	if t.kinds[class] != nil {
		return t.kinds[class]
	}
	kinds := []*typed.POU{}
	if class.Kind != plc.Interface {
		kinds = append(kinds, class)
	}
	for _, pou := range t.derived {
		if pou != class && t.isA(pou, class) {
			kinds = append(kinds, pou)
		}
	}
	t.kinds[class] = kinds
	return kinds
}

func (m *machine) kindNumber(pou *typed.POU) *expr {
	return m.integer(value.DINT, int64(slices.Index(m.program.POUs, pou)+1))
}

// kind is the place in which an instance says what it is. It comes first in every one that needs it.
func (m *machine) kind(instance place) place {
	if m.types.isInterface(instance.t) {
		instance.t, instance.form = value.DINT, "(int32_t *)"+instance.form
		return instance
	}
	for s := m.types.shape(instance.t); s.base != nil; s = s.base {
		instance = instance.member("base", s.base.t)
	}
	return instance.member("kind", value.DINT)
}

// viewedAs is an instance as one of a base type, or of a type that it is known to have.
func (m *machine) viewedAs(p place, t *value.Type) place {
	from, to := m.program.Instances[p.t], m.program.Instances[t]
	switch {
	case from == to:
	case to.Kind == plc.Interface:
		if !m.isA(from, to) {
			m.refuse("a pointer that takes %s for %s", p.t, t)
		}
	case m.isA(from, to):
		for p.t != t {
			p = p.member("base", m.types.shape(p.t).base.t)
		}
	case m.isA(to, from):
		if !p.indirect {
			p.form = "&" + p.form
		}
		p.form, p.indirect = "(("+m.types.spell(t)+" *)"+p.form+")", true
	default:
		m.refuse("a pointer that takes %s for %s", p.t, t)
	}
	p.t = t
	return p
}

// A route is a body, with the kinds of instance for which a call means it.
type route struct {
	body  *typed.POU
	kinds []*typed.POU
}

func (m *machine) routes(call *typed.Call, self place) (routes []route) {
	if this, _ := call.Self.(*typed.This); self.t == nil || this != nil && this.Super {
		return []route{{body: call.Callee}}
	}
	kinds := []*typed.POU{m.program.Instances[self.t]}
	if !self.exact {
		kinds = m.kindsOf(kinds[0])
	}
	for _, kind := range kinds {
		if len(kinds) > 1 && slices.Contains(kind.Decl.Modifiers, "ABSTRACT") && len(m.kindsOf(kind)) > 1 && call.Callee.Owner != nil &&
			kind.Member(call.Callee.Name, call.Callee.Kind) == nil {
			continue
		}
		body := m.override(call.Callee, kind)
		i := slices.IndexFunc(routes, func(r route) bool { return r.body == body })
		if i < 0 {
			i, routes = len(routes), append(routes, route{body: body})
		}
		routes[i].kinds = append(routes[i].kinds, kind)
	}
	return routes
}

// override finds the body that an instance of the actual block has for a call of pou.
func (m *machine) override(pou, actual *typed.POU) *typed.POU {
	if pou.Owner == nil {
		return actual
	}
	body := actual.Member(pou.Name, pou.Kind)
	if body == nil || (body.Result == nil) != (pou.Result == nil) || body.Result != nil && !value.Same(body.Result.Type, pou.Result.Type) {
		m.refuse("%s, which %s does not implement", pou.Path(), actual.Name)
	}
	if slices.ContainsFunc(pou.Vars, func(v *typed.Var) bool { return v.IsParameter() && counterpart(body, v) == nil }) {
		m.refuse("%s, whose parameters are not those of %s", body.Path(), pou.Path())
	}
	return body
}

// counterpart is the parameter of a method that stands for one of another method of that name, or nil.
func counterpart(pou *typed.POU, param *typed.Var) *typed.Var {
	if param.Owner == pou || pou.Owner == nil || param.Lifetime == typed.PerInstance {
		return param
	}
	if param == param.Owner.Result {
		return pou.Result
	}
	for _, v := range pou.Vars {
		if v.Section == param.Section && strings.EqualFold(v.Name, param.Name) && value.Same(v.Type, param.Type) {
			return v
		}
	}
	return nil
}

// dispatch calls the body that the instance has.
func (m *machine) dispatch(call *typed.Call, self place, args []argument, done *returns) {
	routes, pou := m.routes(call, self), call.Callee
	if len(routes) == 1 {
		done.result = m.enter(call, routes[0].body, self, args, done)
		return
	}
	for _, v := range parameters(pou) {
		if isReturned(v) {
			done.outputs[v] = m.declare(v.Name, v.Type, nil)
		}
	}
	if pou.ENO != nil {
		m.Store(done.outputs[pou.ENO], m.truth(true))
	}
	var result place
	yields := pou.Result != nil && pou.Kind != plc.Setter
	if yields {
		result = m.declare(pou.Name, pou.Result.Type, nil)
	}
	// With no route, nothing implements the interface, and so the pointer to it was null.
	if len(routes) > 0 {
		kind, conds := m.Load(m.kind(self)), make([]*expr, len(routes)-1)
		for i := range conds {
			conds[i] = m.truth(false)
			for _, each := range routes[i].kinds {
				conds[i] = m.or(conds[i], m.compare(kind, "==", m.kindNumber(each)))
			}
		}
		m.Choose(0, conds, func(i int) {
			if v := m.enter(call, routes[i].body, m.viewedAs(self, routes[i].kinds[0].Type), args, done); yields {
				m.Store(result, v)
			}
		})
	}
	if yields {
		done.result = m.Load(result)
	}
}
