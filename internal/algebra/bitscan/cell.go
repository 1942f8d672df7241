package bitscan

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

func (m *machine) width(n *node) int {
	if n.isAge() {
		return m.ageWidth()
	}
	return Width(n.t)
}

// get is the value of a scalar now.
func (m *machine) get(n *node) aig.Word {
	if n.bits != nil {
		return n.bits
	}
	switch {
	case n.isAge():
		n.bits = aig.Number(0, m.ageWidth())
	case n.t.Kind == value.Unknown:
		n.bits = m.Coding.handle(m.unknownStart(n))
	default:
		n.bits = m.Constant(*n.storage).bits
	}
	if n.born > 0 {
		return n.bits
	}
	root := n
	for root.parent != nil && root.parent != m.top {
		root = root.parent
	}
	n.cell = &Cell{Name: n.name(), Type: n.t, Root: root.variable, Storage: n.storage, Initial: n.bits, Role: m.role(n)}
	if m.Loose || n.t.Kind == value.Bool || m.known.changed[n.storage] || m.isForeign(n) || m.isGiven(n) || n.isAge() || m.known.moments[n.variable] {
		n.bits = m.Variables(len(n.bits))
	}
	n.cell.Start = n.bits
	m.lasting, m.Cells = append(m.lasting, n), append(m.Cells, n.cell)
	return n.bits
}

func (m *machine) role(n *node) aig.Role {
	switch {
	case n.t.Kind == value.Bool || n.t.Kind == value.Enum || Width(n.t) <= 8:
		return aig.Control
	case n.t.IsInteger() || isAddress(n.t):
		return aig.Data
	}
	return aig.Timing
}

// carried is what a cell holds when the next scan begins.
func (m *machine) carried(n *node) aig.Word {
	switch {
	case n.isAge():
		return m.aged(n)
	case m.known.moments[n.variable]:
		return m.Sub(n.bits, aig.Number(int64(m.Cycle/m.Coding.Tick), len(n.bits)))
	case isAddress(n.t):
		// What was born in this scan is gone in the next.
		return m.Graph.Choose(n.bits.Sign(), nowhere, n.bits)
	}
	return n.bits
}

// isGiven reports whether the world sets a scalar before each scan, whatever the program does to it.
func (m *machine) isGiven(n *node) bool {
	if n.t.Kind == value.Reference && n.variable != nil && n.variable.IsInOut() {
		return false
	}
	for inInstance := false; n != nil && n != m.top; n = n.parent {
		v := n.variable
		inInstance = inInstance || n.t.Kind == value.Instance
		own := v != nil && v.Lifetime != typed.PerProject && (n.parent == nil || n.parent == m.top) && (v.Section == st.Input || v.IsInOut())
		if located(v, "%I") || !inInstance && (own || m.Given.Has(n.name())) {
			return true
		}
	}
	return false
}

// isForeign reports whether other code could write a scalar: it is part of a global, an in-out or an input. Of an
// instance that this POU runs, that holds only for the inputs.
func (m *machine) isForeign(n *node) bool {
	for viaInput := false; ; n = n.parent {
		v := n.variable
		switch {
		case n == m.top || n.called && !viaInput:
			return false
		case v != nil && (v.Constant || v.Section == st.Static || v.Hidden || strings.HasPrefix(v.Name, "#")):
			return false
		case n.parent == nil || n.parent == m.top && v.Section == st.Input:
			return true
		}
		viaInput = v != nil && v.Section == st.Input
	}
}

// isGlobal reports whether other code may read a scalar. The private variables of an instance count if that is handed
// in, or if other code names it, since it may then call the instance. So do those of a program that other code names.
func (m *machine) isGlobal(n *node) bool {
	root, private := n.cell.Root, false
	for ; n.parent != nil && n.parent != m.top; n = n.parent {
		private = private || n.parent.t.Kind == value.Instance && n.variable.Section != st.Input && n.variable.Section != st.Output
	}
	switch {
	case n.parent == m.top && m.top != nil:
		return !private && m.pou.Kind == plc.Program && root.Section == st.Local && root.Decl != nil && m.shared.Has(m.pou.Name) && m.shared.Has(root.Name)
	case root.IsInOut():
		return true
	}
	return root.Lifetime == typed.PerProject && !root.Hidden && root.Section != st.Static && !root.Constant && (!private || m.shared.Has(root.Name))
}

func (n *node) isAt(area string) bool {
	return n != nil && (located(n.variable, area) || n.parent.isAt(area))
}

// rootName is the shortest name that tells a variable from all others that the POU may touch.
func (m *machine) rootName(v *typed.Var) string {
	namesakes := 0
	for _, list := range m.program.Project.GlobalLists() {
		for _, other := range list.Vars {
			if strings.EqualFold(other.Name, v.Name) {
				namesakes++
			}
		}
	}
	hidden := slices.ContainsFunc(slices.Concat(m.pou.Vars, m.pou.Fields), func(own *typed.Var) bool { return strings.EqualFold(own.Name, v.Name) })
	switch {
	case v.Owner == m.pou || v.IsInOut():
		return v.Name
	case v.Owner != nil && v != v.Owner.Instance:
		return v.Owner.Path() + "." + v.Name
	case namesakes > 1 || hidden:
		list, _, _ := strings.Cut(v.Key, ":")
		return list + "." + v.Name
	}
	return v.Name
}

// isInput takes a global for the POU's own if the POU changes it, and no other code of the project names it. For an
// output at %Q, either is enough.
func (m *machine) isInput(n *node) bool {
	root, written := n.cell.Root, n.cell.Written
	shared := m.shared.Has(root.Name) && !m.Own.Has(root.Name)
	switch {
	case n.isAge():
		return false
	case m.isGiven(n) || !m.isForeign(n):
		return m.isGiven(n)
	case n.isAt("%Q"):
		return !written && shared
	}
	return !written || shared || root.Lifetime != typed.PerProject
}

// located also knows the address of a member of a struct, which only its declaration has.
func located(v *typed.Var, area string) bool {
	return v != nil && (strings.HasPrefix(v.Address, area) || v.Decl != nil && strings.HasPrefix(strings.ToUpper(v.Decl.Address), area))
}

// hint notes that the code compares a and b, where each is a constant or comes from a cell.
func (m *machine) hint(a, b val) {
	var starts []aig.Word
	for _, v := range []val{a, b} {
		if _, known := v.bits.Constant(); known {
			starts = append(starts, v.bits)
		} else if v.from != nil && v.from.cell != nil && len(v.bits) > 1 {
			starts = append(starts, v.from.cell.Start)
		}
	}
	if len(starts) == 2 && len(starts[0]) == len(starts[1]) && !slices.Equal(starts[0], starts[1]) {
		m.Hints = append(m.Hints, m.less(a.t, starts[0], starts[1]), m.less(a.t, starts[1], starts[0]))
	}
}
