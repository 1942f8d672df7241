package plc2c

import (
	"cmp"
	"fmt"

	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Members gives, for each scalar in a variable of an entry or in a global, the member of the state that holds it, such
// as Main.levels.at[2]. They are in the order of value.Value.Elems. It is empty for a scalar without storage.
func (u *Unit) Members(e Entry, v *typed.Var) (paths []string) {
	t := u.made
	var walk func(path string, of *value.Type)
	within := func(path string, of *value.Type, slot int) string {
		s := t.types.shape(of)
		for ; s.base != nil && slot < len(s.base.t.Fields); s = s.base {
			path += ".base"
		}
		if s.members[slot] == "" {
			return ""
		}
		return path + "." + s.members[slot]
	}
	walk = func(path string, of *value.Type) {
		switch {
		case !isCompound(of):
			paths = append(paths, path)
		case of.Kind == value.Array && !of.Range.Open:
			for i := range length(of) {
				walk(suffixed(path, fmt.Sprintf(".at[%d]", i)), of.Elem)
			}
		}
		for i, field := range of.Fields {
			if path == "" {
				walk("", field.Type)
			} else {
				walk(within(path, of, i), field.Type)
			}
		}
	}
	name := func(global *typed.Var) string {
		if slot, met := t.state.slots[global]; met {
			return t.state.globals[slot].name
		}
		return ""
	}
	if e.ports[v] == nil && v.Lifetime == typed.PerInstance {
		walk(within(name(e.instance), e.POU.Type, v.Slot), v.Type)
	} else {
		walk(name(cmp.Or(e.ports[v], v)), v.Type)
	}
	return paths
}

func suffixed(path, suffix string) string {
	if path == "" {
		return ""
	}
	return path + suffix
}
