package run

import (
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// maxValues bounds the number of scalars in a running program.
const maxValues = 1 << 24

func (m *machine) allocate(v *typed.Var) *value.Value {
	storage := m.reserve(v)
	m.initialise(storage, v)
	return storage
}

func (m *machine) reserve(v *typed.Var) *value.Value {
	size := m.size(v.Type, map[*value.Type]int64{})
	if m.values+size > maxValues {
		m.cannot("running with more than %d values", maxValues)
	}
	if v.Lifetime != typed.PerCall {
		m.values += size
	}
	zero := value.Zero(v.Type)
	return &zero
}

func (m *machine) size(t *value.Type, known map[*value.Type]int64) int64 {
	if t.IsScalar() {
		return 1
	}
	if known[t] == 0 {
		size := int64(1)
		if t.Kind == value.Array && !t.Range.Open {
			size += (t.Range.High - t.Range.Low + 1) * m.size(t.Elem, known)
		}
		for _, field := range t.Fields {
			size += m.size(field.Type, known)
		}
		known[t] = min(size, maxValues+1)
	}
	return known[t]
}

// initialise gives storage the initial values of its type's parts, and then those of v.
func (m *machine) initialise(storage *value.Value, v *typed.Var) {
	m.initialiseParts(storage)
	for _, init := range v.Init {
		m.apply(storage, init)
	}
}

func (m *machine) initialiseParts(storage *value.Value) {
	t := storage.Type
	fields := m.program.Structs[t]
	if pou := m.program.Instances[t]; pou != nil {
		if pou.Member("FB_init", plc.Method) != nil {
			m.cannot("running the FB_init of %s", pou.Name)
		}
		outer := m.frame
		defer func() { m.frame = outer }()
		fields, m.frame = pou.Fields, &frame{self: storage}
	}
	for i, field := range fields {
		if !field.IsInOut() {
			m.initialise(&storage.Elems[i], field)
		}
	}
	if t.Kind == value.Array && !t.Elem.IsScalar() {
		for i := range storage.Elems {
			m.initialiseParts(&storage.Elems[i])
		}
	}
}

func (m *machine) apply(storage *value.Value, init typed.Expr) {
	if storage.Type.Kind == value.Unknown {
		// Nothing can be run that reads it.
		return
	}
	switch init := init.(type) {
	case *typed.StructValue:
		for _, field := range init.Fields {
			if field.Param.Lifetime == typed.PerProject {
				m.cannot("running with an instance's initial value for %s", field.Name)
			}
			m.apply(m.field(storage, field.Param).v, field.Value)
		}
	case *typed.ArrayValue:
		if len(init.Items) == 0 {
			return
		}
		elements := elementsOf(storage, init.Items[0].Depth)
		for _, item := range init.Items {
			count := min(item.Count, int64(len(elements)))
			for _, element := range elements[:count] {
				if item.Value != nil {
					m.apply(element, item.Value)
				}
			}
			elements = elements[count:]
		}
	default:
		m.Store(place{storage}, scan.Value(m, m.program, init))
	}
}

// elementsOf lists the elements of an array through depth dimensions, the last varying fastest.
func elementsOf(array *value.Value, depth int) []*value.Value {
	if depth == 0 {
		return []*value.Value{array}
	}
	var list []*value.Value
	for i := range array.Elems {
		list = append(list, elementsOf(&array.Elems[i], depth-1)...)
	}
	return list
}
