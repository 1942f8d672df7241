package plc2c

import (
	"math"
	"slices"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

func (m *machine) newLocal(hint string, t *value.Type) *local {
	l := &local{hint: hint, ctype: m.types.spell(t), region: &region{}}
	l.leaf = &expr{t: t, local: l}
	return l
}

func (l *local) place() place {
	return place{t: l.leaf.t, form: "#", args: []*expr{l.leaf}, region: l.region, owner: l, whole: true, exact: true, brief: true}
}

func (l *local) forwarding() bool { return l.forwards && !l.addressed }

// declare makes a local that holds v, or zeroes if v is nil.
func (m *machine) declare(hint string, t *value.Type, v *expr) place {
	m.needs(t)
	p := m.newLocal(hint, t).place()
	if v == nil && !isCompound(t) {
		v = m.Constant(value.Value{Type: t})
	}
	m.emit(&stmt{kind: store, target: p, value: v, declares: true})
	return p
}

func (m *machine) Temporary(t *value.Type, v *expr) place {
	p := m.declare("t", t, v)
	if p.owner.forwards = !isCompound(t) && !isString(t); p.owner.forwards && v != nil {
		m.know(p.owner, v)
	}
	return p
}

// needs refuses a type that has no storage in C.
func (m *machine) needs(t *value.Type) {
	if why := m.types.obstacle(t); why != "" {
		m.refuse("%s", why)
	}
}

// behind is the place that a pointer, which is not null, points at.
func (m *machine) behind(pointer *expr, t *value.Type) place {
	return place{t: t, form: "#", args: []*expr{pointer}, indirect: true, region: m.memory, borrowed: true}
}

func (m *machine) Variable(v *typed.Var) place {
	switch {
	case v.Undefined:
		m.refuse("%s, which is not defined", v.Name)
	case v.Lifetime == typed.PerProject:
		return m.global(v)
	case v.Lifetime == typed.PerInstance:
		if m.self.t == nil || m.self.t.Kind != value.Instance {
			m.refuse("%s outside its instance", v.Name)
		}
		return m.field(m.self, v, m.f.bound)
	}
	if _, met := m.variables[v]; met {
		return m.variables[v]
	}
	// The result of a guard is written before it is read, within the chart's own function.
	ofGuard := v.Owner != m.f.pou && v.Owner != nil && v.Owner.Kind == plc.Transition
	if m.f.part && v.Owner != m.f.pou && !ofGuard {
		m.f.borrowed = append(m.f.borrowed, v)
		m.variables[v] = m.reference(v.Name, v.Type)
		return m.variables[v]
	}
	m.early(func() {
		m.remarkOn(v)
		m.variables[v] = m.declare(v.Name, v.Type, nil)
		m.initialise(m.variables[v], v)
	})
	m.variables[v].owner.forwards = (v.Hidden || ofGuard) && !isCompound(v.Type) && !isString(v.Type)
	return m.variables[v]
}

func (m *machine) This(*typed.This) place { return m.self }

func (m *machine) Field(of place, field *typed.Field) place {
	switch {
	case field.Var == nil:
		m.refuse("%s, a member of a type that is not defined", field.Name)
	case field.Overlaid:
		m.refuse("a UNION")
	}
	return m.field(of, field.Var, false)
}

// field follows an in-out, which may not be bound yet.
func (m *machine) field(of place, v *typed.Var, bound bool) place {
	p := m.slot(of, v)
	if !v.IsInOut() {
		return p
	}
	if bound {
		return m.behind(m.Load(p), v.Type)
	}
	m.escapes.lateInOut = m.at
	return m.Target(m.Load(p))
}

// slot is the member of a struct that keeps a field.
func (m *machine) slot(of place, v *typed.Var) place {
	if m.idle[v] {
		return place{t: v.Type, idle: true}
	}
	m.needs(v.Type)
	s := m.types.shape(of.t)
	if v.Slot >= len(of.t.Fields) {
		m.refuse("%s outside its instance", v.Name)
	}
	for s.base != nil && v.Slot < len(s.base.t.Fields) {
		of, s = of.member("base", s.base.t), s.base
	}
	if s.members[v.Slot] == "" {
		m.refuse("the storage of the constant %s", v.Name)
	}
	p := of.member(s.members[v.Slot], of.t.Fields[v.Slot].Type)
	p.region, p.exact, p.states = of.region.field(v.Slot), true, m.states[v]
	return p
}

func (p place) member(name string, t *value.Type) place {
	if p.indirect {
		p.form += "->" + name
	} else {
		p.form += "." + name
	}
	p.t, p.indirect, p.whole = t, false, false
	return p
}

func (m *machine) Element(of place, container *value.Type, at *expr) place {
	if container.Kind != value.Array {
		m.refuse("an index into %s", container)
	}
	// The place knows the bounds of an array that is declared with none.
	container = of.t
	m.needs(container)
	r := container.Range
	m.faultIf(m.outside(at, r.Low, r.High), "an index is out of range")
	switch {
	case at.constant != nil && typed.Within(*at.constant, container):
		at = m.integer(value.DINT, at.constant.Int()-r.Low)
	case at.constant != nil:
		at = m.integer(value.DINT, 0)
	case r.Low < 0 && r.Low > math.MinInt64:
		at = m.operate(value.LINT, at, "+", m.integer(value.LINT, -r.Low))
	case r.Low != 0:
		at = m.operate(value.LINT, at, "-", m.integer(value.LINT, r.Low))
	}
	return of.element(at)
}

// element takes an index that counts from 0.
func (p place) element(at *expr) place {
	p = p.member("at[@]", p.t.Elem)
	p.args, p.exact = append(slices.Clip(p.args), at), true
	return p
}

// outside tells whether an integer is not in low..high, with no test that its type makes needless.
func (m *machine) outside(x *expr, low, high int64) *expr {
	least, most := limits(x.t)
	if high < least || low > 0 && uint64(low) > most {
		return m.truth(true)
	}
	cond := m.truth(false)
	if low > least {
		cond = m.compare(x, "<", m.integer(x.t, low))
	}
	if high < 0 || uint64(high) < most {
		cond = m.or(cond, m.compare(x, ">", m.integer(x.t, high)))
	}
	return cond
}

func (m *machine) Target(pointer *expr, offset ...*expr) place {
	if len(offset) > 0 && (offset[0].constant == nil || offset[0].constant.Bits != 0) {
		m.refuse("pointer arithmetic")
	}
	if pointer.t.Elem == nil || pointer.t.Kind == value.Unknown {
		m.refuse("a pointer of a type that is not defined")
	}
	m.needs(pointer.t.Elem)
	m.faultIf(m.compare(pointer, "==", m.Constant(value.Zero(pointer.t))), "a null pointer or reference is followed")
	if pointer.constant != nil {
		pointer = m.cast(pointer.t, pointer)
	}
	return m.behind(pointer, pointer.t.Elem)
}

func (m *machine) Address(of place, pointer *value.Type) *expr {
	m.escapes.addressed(of, m.at)
	return m.address(of, pointer)
}

// address points at a place, as one of the pointer's target type.
func (m *machine) address(of place, pointer *value.Type) *expr {
	if of.owner != nil {
		of.owner.addressed, of.owner.region.parent = true, m.memory
	}
	switch to := pointer.Elem; {
	case of.t.Kind == value.Instance && to.Kind == value.Instance:
		of = m.viewedAs(of, to)
	case isString(of.t) && isString(to):
		m.resized = m.resized || m.types.spell(of.t) != m.types.spell(to)
	case m.types.spell(of.t) != m.types.spell(to):
		m.refuse("a pointer that takes %s for %s", of.t, to)
	}
	e := &expr{t: pointer, form: of.form, args: of.args, cheap: true}
	if !of.indirect {
		e.form, e.rank = "&"+of.form, unary
	}
	return m.bind(e)
}

func pointerTo(t *value.Type) *value.Type { return &value.Type{Kind: value.Pointer, Elem: t} }

// lvalue is the form of the place itself.
func (p place) lvalue() (string, rank) {
	if p.indirect {
		return "*" + p.form, unary
	}
	return p.form, primary
}

func (m *machine) Load(p place) *expr {
	if p.idle {
		return m.Constant(value.Zero(p.t))
	}
	if l := p.owner; p.whole && l.forwarding() && l.known != nil && l.knownIn == m.innermost {
		return l.known
	}
	m.needs(p.t)
	m.needsWhole(p)
	e := &expr{t: p.t, args: p.args, reads: p.region, cheap: true, narrowed: p.t, states: p.states}
	if e.form, e.rank = p.lvalue(); isString(p.t) {
		e.form, e.rank = "plc_view("+e.form+")", primary
	}
	const lookBack = 4
	if i := slices.IndexFunc(m.loaded, func(other *expr) bool { return other.form == e.form && slices.Equal(other.args, e.args) }); i >= 0 {
		return m.loaded[i]
	}
	m.loaded = append(m.loaded[max(0, len(m.loaded)-lookBack):], e)
	return m.bind(e)
}

func (m *machine) Store(p place, v *expr) {
	switch {
	case p.idle && (v.constant == nil || v.constant.Bits != 0):
		m.refuse("a chart whose actions are driven from outside it")
	case p.idle:
		return
	case p.owner == nil && holdsPointer(v):
		m.escapes.kept = true
	}
	m.needsWhole(p)
	if form, _ := p.lvalue(); v.form != form || !slices.Equal(v.args, p.args) || !slices.Contains(m.loaded, v) {
		m.put(p, m.asState(p.states, v))
	}
}

// needsWhole refuses to copy what may be only the base of an instance.
func (m *machine) needsWhole(p place) {
	if p.t.Kind == value.Instance && !p.exact && (m.types.isInterface(p.t) || len(m.kindsOf(m.program.Instances[p.t])) > 1) {
		m.refuse("a copy of an instance of %s that may be of a derived type", p.t)
	}
}

// put is Store without its checks.
func (m *machine) put(p place, v *expr) {
	if p.whole && p.owner.forwarding() {
		m.know(p.owner, v)
	}
	if n := len(m.list); n > 0 && p.whole && v.binding == nil && m.list[n-1].declares && m.list[n-1].target.owner == p.owner {
		m.list[n-1].value = v
		return
	}
	m.emit(&stmt{kind: store, target: p, value: v})
}
