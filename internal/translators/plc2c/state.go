package plc2c

import (
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A state is the struct that holds all that lasts from scan to scan.
type state struct {
	tag   string
	names *namer
	// globals are its members, and slots gives the index there of each variable.
	globals []member
	slots   map[*typed.Var]int
	// located holds the first variable seen at each address.
	located   map[string]*typed.Var
	recursion bool
	// init writes the function that initialises it.
	init *machine
}

type member struct {
	name string
	v    *typed.Var
}

// housekeeping is a member of the state that is no variable of the program.
func (m *machine) housekeeping(name string, t *value.Type) place {
	p := place{t: t, form: "#->" + name, args: []*expr{m.f.state.leaf}, region: m.globals.field(-1)}
	if name == "now" {
		// Nothing that runs in a scan changes it.
		p.region = &region{}
	}
	return p
}

func (m *machine) global(v *typed.Var) place {
	slot := m.admit(v)
	p := place{t: v.Type, form: "#->" + m.state.globals[slot].name, args: []*expr{m.f.state.leaf}, region: m.globals.field(slot), exact: true}
	if m.f.self != nil && (v.Alias == typed.Everything || typed.Contains(v.Type, func(t *value.Type) bool { return t == m.self.t })) {
		// The running instance may be part of it.
		p.region = m.memory
	}
	return p
}

// admit gives a global its member and its initial value, after those of the globals which that needs.
func (m *machine) admit(v *typed.Var) int {
	s := m.state
	if slot, met := s.slots[v]; met {
		return slot
	}
	m.needs(v.Type)
	if v.Alias != typed.Confined && v.Address != "" {
		// Two names for one address are one variable. What other overlaps mean depends on the target.
		area := v.Address
		if m.dialect != value.OpenPLC {
			area = area[:2]
		}
		if first := s.located[area]; first == nil {
			s.located[area] = v
		} else if first.Address == v.Address && value.Same(first.Type, v.Type) {
			s.slots[v] = s.slots[first]
			return s.slots[v]
		} else {
			m.refuse("%s at %s and %s at %s, which may overlap other variables", first.Name, first.Address, v.Name, v.Address)
		}
	}
	s.slots[v], s.globals = len(s.globals), append(s.globals, member{s.names.name(v.Name), v})
	s.init.early(func() {
		s.init.at = m.at
		s.init.initialise(s.init.global(v), v)
	})
	return s.slots[v]
}

func (t *translation) stateDefinition() string {
	lines := []string{
		"const char *fault; /* NULL, or where and why the program has stopped */",
		"int64_t now; /* the time of the last scan */",
	}
	if t.state.recursion {
		lines = append(lines, "int32_t depth; /* of recursive calls */")
	}
	for _, g := range t.state.globals {
		lines = append(lines, t.types.member(g.name, g.v.Type, g.v))
	}
	return structure(t.state.tag, lines)
}
