package safety

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/bitscan"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// ErrInterface says that two POUs cannot be compared.
var ErrInterface = errors.New("the interfaces differ")

// A Pair is a cell of each side. One is nil if that side leaves alone a global that its project has.
type Pair [2]*bitscan.Cell

func unsupported(s Subject, format string, args ...any) error {
	return &diag.Diagnostic{Pos: s.POU.Decl.Pos, Severity: diag.Unsupported, Message: fmt.Sprintf(format, args...)}
}

func (p *Problem) mismatch(format string, args ...any) error {
	first, second := p.Subjects[0].POU, p.Subjects[len(p.Subjects)-1].POU
	return fmt.Errorf("%s at %s and %s at %s: %w: %s", first.Name, first.Decl.Where(), second.Name, second.Decl.Where(), ErrInterface, fmt.Sprintf(format, args...))
}

// sameType reports whether two scalars have the same values, in the same bits.
func (p *Problem) sameType(a, b *value.Type) bool {
	switch {
	case a.Kind != b.Kind:
		return false
	case a.Kind == value.Enum:
		same := func(x, y value.Enumerator) bool { return x.Number == y.Number && strings.EqualFold(x.Name, y.Name) }
		return value.Same(a.Carrier(), b.Carrier()) && slices.EqualFunc(a.Names, b.Names, same)
	}
	// The dialects give a plain STRING different lengths.
	plain := func(t *value.Type) bool {
		return slices.ContainsFunc(p.Subjects, func(s Subject) bool { return s.Program.Dialect.Elementary(t.Name) == t })
	}
	return value.Same(a, b) || a.Name == b.Name && plain(a) && plain(b)
}

// counterpart is the cell that the other side has for one of this side's interface, or nil.
func (s *Side) counterpart(cell *bitscan.Cell, other *Side) *bitscan.Cell {
	name := key(cell)
	if cell.Root == s.POU.Result && other.POU.Result != nil {
		name = strings.ToUpper(other.POU.Result.Name) + name[len(strings.ToUpper(cell.Root.Name)):]
	}
	if other.cells[name] == nil && cell.Global && cell.Root.Lifetime == typed.PerInstance && !cell.Root.IsInOut() {
		return other.locals[name]
	}
	return other.cells[name]
}

// knows reports whether the side's project has a global of the other's, which is then no private state.
func (s *Side) knows(root *typed.Var) bool {
	named := func(v *st.Var) bool { return strings.EqualFold(v.Name, root.Name) }
	if root.Lifetime == typed.PerInstance {
		return root.IsInOut() || slices.ContainsFunc(s.POU.Decl.Vars, named)
	}
	for _, list := range s.Whole.GlobalLists() {
		if slices.ContainsFunc(list.Vars, named) {
			return true
		}
	}
	for _, pou := range s.Whole.POUs {
		shared := func(v *st.Var) bool { return named(v) && (v.Section == st.External || v.Section == st.Global) }
		if strings.EqualFold(pou.Name, root.Name) || slices.ContainsFunc(pou.Vars, shared) {
			return true
		}
	}
	return root.Address != "" || root.Section == st.Global && root.Decl != nil && root.Decl.Section == st.External
}

func address(cell *bitscan.Cell) string { return cmp.Or(cell.Root.Address, "no address") }

// isPlainParameter reports whether a cell is passed by the caller, which another program may take from an address.
func isPlainParameter(cell *bitscan.Cell) bool {
	return cell.Root.Address == "" && cell.Root.IsParameter()
}

// pair lists the outputs, the in-outs and the globals that both projects have.
func (p *Problem) pair(index int) error {
	side, other := p.Sides[index], p.Sides[1-index]
	for _, cell := range side.Model.Cells {
		parameter := cell.Root.Lifetime != typed.PerProject && (cell.Output || cell.Input && cell.Root.IsParameter())
		shown := cell.Output || cell.Global
		if !parameter && !shown && !cell.Input {
			continue
		}
		twin := side.counterpart(cell, other)
		switch {
		case twin == nil && parameter:
			return p.mismatch("only the %s has %s", []string{"first", "second"}[index], cell.Name)
		case twin == nil:
			if shown && !slices.Equal(cell.Start, cell.End) && other.knows(cell.Root) {
				var alone Pair
				alone[index] = cell
				p.Compared = append(p.Compared, alone)
			}
		case !p.sameType(cell.Type, twin.Type):
			return p.mismatch("%s is %s in one and %s in the other", cell.Name, cell.Type, twin.Type)
		case parameter && (cell.Output != twin.Output || cell.Input != twin.Input || cell.Root.IsInOut() != twin.Root.IsInOut()):
			return p.mismatch("%s is another kind of parameter in each", cell.Name)
		case address(cell) != address(twin) && !isPlainParameter(cell) && !isPlainParameter(twin):
			return p.mismatch("%s is at %s in one and at %s in the other", cell.Name, address(cell), address(twin))
		case index == 0 && shown:
			p.Compared = append(p.Compared, Pair{cell, twin})
		case index == 1 && shown && !twin.Output && !twin.Global:
			p.Compared = append(p.Compared, Pair{twin, cell})
		}
	}
	return nil
}

// compare lets a step be Bad if the sides call undefined code differently, if one faults alone, or if neither does and they
// leave different values.
func (p *Problem) compare() error {
	if err := p.pair(0); err != nil {
		return err
	} else if err := p.pair(1); err != nil {
		return err
	}
	a, b := p.Sides[0], p.Sides[1]
	var same aig.Word
	for _, pair := range p.Compared {
		var ends [2]aig.Word
		for i, cell := range pair {
			if cell == nil {
				ends[i] = p.Sides[1-i].Copy.Word(pair[1-i].Start)
			} else if kind := cell.Type.Kind; (kind == value.Pointer || kind == value.Reference) && (cell.Written || cell.Output) {
				return unsupported(p.Subjects[i], "comparing %s, which is an address", cell.Name)
			} else {
				ends[i] = p.Sides[i].Copy.Word(cell.End)
			}
		}
		same = append(same, p.Equal(ends[0], ends[1]))
	}
	p.Goes = p.Or(a.Faulted, b.Faulted).Not()
	p.Bad = p.Any(aig.Word{p.Gapped, p.Equal(a.Copy.Word(a.Model.After), b.Copy.Word(b.Model.After)).Not(), p.Xor(a.Faulted, b.Faulted), p.And(p.Goes, p.All(same).Not())})
	return nil
}
