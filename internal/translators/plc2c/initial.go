package plc2c

import (
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// initialise gives storage, which is all zeroes, the initial values of its type's parts, and then those of v.
func (m *machine) initialise(p place, v *typed.Var) {
	if v.Decl != nil {
		defer func(at diag.Pos) { m.at = at }(m.at)
		m.at = v.Decl.Pos
	}
	if isCompound(p.t) || len(v.Init) == 0 {
		m.setUp(p)
	}
	for _, init := range v.Init {
		m.apply(p, init)
	}
}

// needsSetUp reports whether a type starts as anything but zeroes.
func (m *machine) needsSetUp(t *value.Type) bool {
	switch t.Kind {
	case value.Array:
		return m.needsSetUp(t.Elem)
	case value.Struct, value.Instance:
		return m.setup(t).effects
	}
	return value.Zero(t).Bits != 0
}

func (m *machine) setUp(p place) {
	switch {
	case !m.needsSetUp(p.t):
	case p.t.Kind == value.Array:
		m.repeat(0, length(p.t), func(i *expr) { m.setUp(p.element(i)) })
	case isCompound(p.t):
		f := m.setup(p.t)
		operands := []*expr{m.address(p, pointerTo(p.t))}
		if f.state.live {
			operands = append([]*expr{m.f.state.leaf}, operands...)
		}
		m.invoke(f, operands)
		m.passOnFault(f)
	default:
		m.Store(p, m.Default(p.t))
	}
}

// setup is the function that initialises a struct or an instance.
func (m *machine) setup(t *value.Type) *function {
	s := m.types.shape(t)
	if f := m.setups[s]; f != nil {
		if f.open {
			m.refuse("an initial value of %s that needs another %s", t, t)
		}
		return f
	}
	m = m.begin(s.tag+"_setup", m.at, t)
	m.setups[s] = m.f
	return m.finish(func() {
		pou := m.program.Instances[t]
		if pou != nil && pou.Member("FB_init", plc.Method) != nil {
			m.refuse("the FB_init of %s", pou.Name)
		}
		if s.base != nil {
			m.setUp(m.viewedAs(m.self, s.base.t))
		}
		if s.kinded {
			m.put(m.kind(m.self), m.kindNumber(pou))
		}
		for i, field := range m.types.fieldsOf(t) {
			if s.members[i] != "" && !field.IsInOut() {
				m.initialise(m.slot(m.self, field), field)
			}
		}
	})
}

func (m *machine) apply(p place, init typed.Expr) {
	switch init := init.(type) {
	case *typed.StructValue:
		for _, field := range init.Fields {
			if field.Param.Lifetime == typed.PerProject {
				m.refuse("an instance's initial value for %s", field.Name)
			}
			m.apply(m.field(p, field.Param, false), field.Value)
		}
	case *typed.ArrayValue:
		next := int64(0)
		for _, item := range init.Items {
			if item.Value != nil {
				m.repeat(next, item.Count, func(i *expr) { m.apply(m.flatElement(p, item.Depth, i), item.Value) })
			}
			next += item.Count
		}
	default:
		m.Store(p, scan.Value(m, m.program, init))
	}
}

// flatElement counts through depth dimensions of an array, the last varying fastest.
func (m *machine) flatElement(array place, depth int, i *expr) place {
	if depth == 1 {
		return array.element(i)
	}
	stride := int64(1)
	for t, d := array.t.Elem, 1; d < depth; t, d = t.Elem, d+1 {
		stride *= length(t)
	}
	if i.constant != nil {
		return m.flatElement(array.element(m.integer(value.DINT, i.constant.Int()/stride)), depth-1, m.integer(value.DINT, i.constant.Int()%stride))
	}
	by := m.integer(value.DINT, stride)
	return m.flatElement(array.element(m.operate(value.DINT, i, "/", by)), depth-1, m.operate(value.DINT, i, "%", by))
}

// repeat runs body for count numbers from first on.
func (m *machine) repeat(first, count int64, body func(i *expr)) {
	if count == 1 {
		body(m.integer(value.DINT, first))
	}
	if count <= 1 {
		return
	}
	i := m.declare("i", value.DINT, m.integer(value.DINT, first))
	m.Loop(nil, func(loop scan.Label) {
		m.Choose(0, []*expr{m.compare(m.Load(i), ">=", m.integer(value.DINT, first+count))}, func(arm int) {
			if arm == 0 {
				m.Leave(loop)
			}
		})
		m.innermost.counted = true
		body(m.Load(i))
		m.Store(i, m.operate(value.DINT, m.Load(i), "+", m.integer(value.DINT, 1)))
	})
}

// Default has the first value of each enum and subrange, and no other initial value.
func (m *machine) Default(t *value.Type) *expr {
	switch m.needs(t); {
	case !isCompound(t):
		return m.Constant(value.Zero(t))
	case m.isBlank(t):
		return m.bind(&expr{t: t, form: "(" + m.types.spell(t) + "){0}"})
	}
	p := m.declare("t", t, nil)
	m.fillDefault(p)
	return m.Load(p)
}

func (m *machine) isBlank(t *value.Type) bool {
	return !typed.Contains(t, func(t *value.Type) bool {
		return t.IsScalar() && value.Zero(t).Bits != 0 || t.Kind == value.Instance && m.types.shape(t).kinded
	})
}

func (m *machine) fillDefault(p place) {
	switch {
	case m.isBlank(p.t):
	case p.t.Kind == value.Array:
		m.repeat(0, length(p.t), func(i *expr) { m.fillDefault(p.element(i)) })
	case !isCompound(p.t):
		m.Store(p, m.Default(p.t))
	default:
		if m.types.shape(p.t).kinded {
			m.put(m.kind(p), m.kindNumber(m.program.Instances[p.t]))
		}
		for _, field := range m.types.fieldsOf(p.t) {
			if m.types.obstacle(field.Type) == "" && field.Value == nil {
				m.fillDefault(m.slot(p, field))
			}
		}
	}
}
