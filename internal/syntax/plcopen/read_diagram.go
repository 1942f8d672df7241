package plcopen

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/fbd"
)

// A sheet gathers one diagram.
type sheet struct {
	*reader
	elements []*fbd.Element
	byID     map[uint64]*fbd.Element
	// refused are the ids of elements that have a diagnostic, so that their wires need none.
	refused map[uint64]bool
	// titles are the comments that open a CODESYS network.
	titles map[*fbd.Element]bool
	// pinNames has the formalParameter of each wire, in the order of elements, inputs and wires.
	pinNames []string
	branches []branch
	// conditions says that the sheet is a chart's, where CODESYS lets a box end in a semicolon.
	conditions bool
}

func (r *reader) newSheet() *sheet {
	return &sheet{reader: r, byID: map[uint64]*fbd.Element{}, refused: map[uint64]bool{}, titles: map[*fbd.Element]bool{}}
}

// diagram reads an FBD or LD element. In a numbered diagram of our own, each element records its network.
func (r *reader) diagram(n node, recorded bool) *fbd.Diagram {
	s := r.newSheet()
	for child := range n.Elements() {
		if kind, ok := elementKinds[child.Name()]; ok {
			s.add(child, s.element(child.Use(), kind))
		} else {
			s.otherElement(child)
		}
	}
	s.connect()
	s.checkBranches()
	d := &fbd.Diagram{Numbered: recorded}
	placed := func(e *fbd.Element) bool { return e.Bounds.Point != fbd.Point{} }
	switch {
	case r.codesys && !slices.ContainsFunc(s.elements, placed):
		d.Numbered = true
		s.numberNetworks()
		s.dropEchoes()
	case recorded:
		for _, e := range s.elements {
			if e.Network == 0 {
				r.Invalidf(e.Pos, "an element of a numbered diagram records no network")
			}
		}
	}
	d.Elements = slices.DeleteFunc(s.elements, func(e *fbd.Element) bool { return e.Kind == fbd.Comment && e.Name == "" })
	return d
}

func (s *sheet) add(n node, e *fbd.Element) {
	s.elements = append(s.elements, e)
	var valid bool
	if e.ID, valid = s.id(n, "localId"); !valid {
		return
	}
	if other := s.byID[e.ID]; other != nil {
		s.Invalidf(e.Pos, "localId %d is already used on line %d", e.ID, other.Line)
		return
	}
	s.byID[e.ID] = e
}

func (s *sheet) element(n node, kind fbd.Kind) *fbd.Element {
	e := &fbd.Element{Pos: n.Pos(), Kind: kind, Order: s.count(n, "executionOrderId", 64), Bounds: s.bounds(n)}
	if own := datum(n, "Element"); own.Exists() {
		e.Network, e.Order = int(s.count(own, "network", 31)), max(e.Order, s.count(own, "order", 64))
	}
	takes, gives := lonePins(kind)
	if takes {
		e.Inputs = []*fbd.Pin{s.input(n, kind == fbd.RightRail)}
	}
	if gives {
		e.Outputs = []*fbd.Pin{s.output(n)}
	}
	switch kind {
	case fbd.Block:
		s.block(n, e)
	case fbd.InVariable:
		content := textOf(n.Child("expression"))
		if s.conditions {
			content.text = strings.TrimRight(content.text, "; \t\n")
		}
		e.Expr, e.Outputs[0].Modifiers = s.expr(content), s.modifiers(n, plain)
	case fbd.OutVariable:
		e.Expr, e.Inputs[0].Modifiers = s.expr(textOf(n.Child("expression"))), s.modifiers(n, plain)
	case fbd.InOutVariable:
		s.operand(n, "expression", e)
		e.Inputs[0].Modifiers, e.Outputs[0].Modifiers = s.modifiers(n, inward), s.modifiers(n, outward)
	case fbd.Contact, fbd.Coil:
		s.operand(n, "variable", e)
		e.Modifiers = s.modifiers(n, plain)
	case fbd.LeftRail:
		for point := range n.Children("connectionPointOut") {
			s.point(point.Child("relPosition"))
		}
	case fbd.Connector, fbd.Continuation:
		e.Name = s.required(n, "name")
	case fbd.Jump, fbd.Label:
		e.Name = s.name(n, "label")
	case fbd.Comment:
		e.Name = comment(n.Child("content"))
	}
	return e
}

// lonePins says whether a kind has one nameless input, and one nameless output.
func lonePins(kind fbd.Kind) (input, output bool) {
	switch kind {
	case fbd.InOutVariable, fbd.Contact, fbd.Coil:
		return true, true
	case fbd.OutVariable, fbd.RightRail, fbd.Connector, fbd.Jump, fbd.Return:
		return true, false
	case fbd.InVariable, fbd.LeftRail, fbd.Continuation:
		return false, true
	}
	return false, false
}

// operand reads the variable of an element that means nothing without one.
func (s *sheet) operand(n node, child string, e *fbd.Element) {
	text := textOf(n.Child(child))
	if e.Expr = s.expr(text); strings.TrimSpace(text.text) == "" {
		s.Invalidf(e.Pos, "<%s> has no variable", n.Name())
	}
}

func (r *reader) point(n node) fbd.Point {
	return fbd.Point{X: r.coordinate(n, "x"), Y: r.coordinate(n, "y")}
}

func (r *reader) bounds(n node) fbd.Rect {
	return fbd.Rect{Point: r.point(n.Child("position")), Width: r.coordinate(n, "width"), Height: r.coordinate(n, "height")}
}

// modifierAttrs names the three attributes that hold a set of modifiers.
type modifierAttrs struct{ negated, edge, storage string }

var (
	plain   = modifierAttrs{"negated", "edge", "storage"}
	inward  = modifierAttrs{"negatedIn", "edgeIn", "storageIn"}
	outward = modifierAttrs{"negatedOut", "edgeOut", "storageOut"}
)

func (r *reader) modifiers(n node, attrs modifierAttrs) fbd.Modifiers {
	return fbd.Modifiers{Negated: r.flag(n, attrs.negated), Edge: choose(r, n, attrs.edge, edges), Storage: choose(r, n, attrs.storage, storages)}
}
