package sheet

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/tools/internal/picture"
)

func isRail(e *fbd.Element) bool { return e.Kind == fbd.LeftRail || e.Kind == fbd.RightRail }

// add puts an element with one pin into a network.
func (d *drawing) add(e fbd.Element, signal picture.Key, inputs ...fbd.Wire) *fbd.Element {
	if inputs != nil {
		e.Inputs = []*fbd.Pin{{Wires: inputs}}
	} else {
		e.Outputs = []*fbd.Pin{{}}
	}
	d.elements = append(d.elements, d.number(&e, signal))
	return &e
}

// boxExpressions gives each expression at a pin a box of its own.
func (d *drawing) boxExpressions() {
	for _, e := range d.elements {
		for _, pin := range e.Inputs {
			if pin.Expr != nil {
				box := d.add(fbd.Element{Kind: fbd.InVariable, Expr: pin.Expr, Network: e.Network}, "")
				pin.Expr, pin.Wires = nil, append(pin.Wires, fbd.Wire{From: box.ID})
			}
		}
		for i, pin := range e.Outputs {
			if pin.Expr != nil {
				d.add(fbd.Element{Kind: fbd.OutVariable, Expr: pin.Expr, Network: e.Network}, "", fbd.Wire{From: e.ID, Output: i})
				pin.Expr = nil
			}
		}
	}
}

// splitRails replaces the rails, which networks share, with a stub for each wire. A coil that ends its rung needs none.
func (d *drawing) splitRails() {
	all := d.elements
	d.elements = slices.DeleteFunc(slices.Clone(all), isRail)
	feeding := d.feeding()
	for _, e := range all {
		for _, pin := range e.Inputs {
			for i, w := range pin.Wires {
				switch from := d.byID[w.From]; {
				case from.Kind == fbd.LeftRail && e.Kind == fbd.RightRail:
				case from.Kind == fbd.LeftRail:
					pin.Wires[i] = fbd.Wire{From: d.add(fbd.Element{Kind: fbd.LeftRail, Network: e.Network}, d.signalKey(w)).ID}
				case e.Kind == fbd.RightRail && (from.Kind != fbd.Coil || feeding[from.ID]):
					d.add(fbd.Element{Kind: fbd.RightRail, Network: from.Network}, "", w)
				}
			}
		}
	}
}

// feeding is the set of elements from which a wire comes.
func (d *drawing) feeding() map[uint64]bool {
	set := map[uint64]bool{}
	for _, e := range d.elements {
		for _, pin := range e.Inputs {
			for _, w := range pin.Wires {
				set[w.From] = true
			}
		}
	}
	return set
}

// findNetworks numbers the sets of elements that wires join, in the order of their first elements.
func (d *drawing) findNetworks() {
	joined := map[*fbd.Element][]*fbd.Element{}
	for _, e := range d.elements {
		e.Network = 0
		for _, pin := range e.Inputs {
			for _, w := range pin.Wires {
				from := d.byID[w.From]
				joined[e], joined[from] = append(joined[e], from), append(joined[from], e)
			}
		}
	}
	for i, first := range d.elements {
		for pending := []*fbd.Element{first}; len(pending) > 0; pending = pending[1:] {
			if e := pending[0]; e.Network == 0 {
				e.Network, pending = i+1, append(pending, joined[e]...)
			}
		}
	}
	// A comment or label heads the network that starts after it.
	for i := len(d.elements) - 2; i >= 0; i-- {
		if e, next := d.elements[i], d.elements[i+1]; (e.Kind == fbd.Comment || e.Kind == fbd.Label) && next.Network > e.Network {
			e.Network = next.Network
		}
	}
}

// cutLoops leads each wire that runs backwards, or into another network, through a connector.
func (d *drawing) cutLoops() {
	names := map[picture.Key]string{}
	entered, left := map[*fbd.Element]bool{}, map[*fbd.Element]bool{}
	var visit func(e *fbd.Element)
	visit = func(e *fbd.Element) {
		if entered[e] {
			return
		}
		entered[e] = true
		for _, pin := range e.Inputs {
			for i, w := range pin.Wires {
				from := d.byID[w.From]
				if from.Network == e.Network {
					if visit(from); left[from] {
						continue
					}
				}
				key := picture.OutputKey(w.From, w.Output)
				if names[key] == "" {
					names[key] = "#" + strconv.Itoa(len(names)+1)
					d.add(fbd.Element{Kind: fbd.Connector, Name: names[key], Network: from.Network}, "", w)
				}
				pin.Wires[i] = fbd.Wire{From: d.add(fbd.Element{Kind: fbd.Continuation, Name: names[key], Network: e.Network}, key).ID}
			}
		}
		left[e] = true
	}
	// A loop through a variable is best cut where the variable is read.
	for _, e := range d.elements {
		if e.Kind == fbd.InOutVariable {
			visit(e)
		}
	}
	for _, e := range d.elements {
		visit(e)
	}
}

// networks returns the elements, network by network.
func (d *drawing) networks() (networks [][]*fbd.Element) {
	slices.SortStableFunc(d.elements, func(a, b *fbd.Element) int { return cmp.Compare(a.Network, b.Network) })
	for i, e := range d.elements {
		if i == 0 || e.Network != d.elements[i-1].Network {
			networks = append(networks, nil)
		}
		networks[len(networks)-1] = append(networks[len(networks)-1], e)
	}
	return networks
}
