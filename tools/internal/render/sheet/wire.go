package sheet

import (
	"cmp"
	"slices"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/tools/internal/picture"
)

// signals draws the wires, as one element for each output.
func (d *drawing) signals() (signals []picture.Element) {
	index := map[*fbd.Pin]int{}
	var dotted []int
	for _, e := range d.elements {
		for _, pin := range e.Inputs {
			for _, w := range pin.Wires {
				from := d.byID[w.From]
				route := routeOf(w, pinPoint(from, from.Outputs[w.Output]), pinPoint(e, pin))
				i, known := index[from.Outputs[w.Output]]
				if !known {
					i, index[from.Outputs[w.Output]] = len(signals), len(signals)
					signals = append(signals, picture.Element{Key: d.signalKey(w), Class: "wire", Value: route[0].Plus(3, -8)})
					// The links of a rung have no dots.
					if from.Kind != fbd.LeftRail && from.Kind != fbd.Contact && from.Kind != fbd.Coil {
						dotted = append(dotted, i)
					}
				}
				signals[i].Wires = append(signals[i].Wires, picture.Wire{Points: route})
			}
		}
	}
	for _, i := range dotted {
		signals[i].Shapes = junctions(signals[i].Wires)
	}
	return signals
}

// routeOf returns a wire's own route from its start, or else makes one of right angles.
func routeOf(w fbd.Wire, start, end picture.Point) (route []picture.Point) {
	for _, p := range slices.Backward(w.Route) {
		route = append(route, picture.Point(p))
	}
	switch x, y := (start.X+end.X)/2, (start.Y+end.Y)/2; {
	case len(route) >= 2:
		return route
	case start.X <= end.X:
		return slices.Compact([]picture.Point{start, {X: x, Y: start.Y}, {X: x, Y: end.Y}, end})
	default:
		const turn = 15
		return []picture.Point{start, start.Plus(turn, 0), {X: start.X + turn, Y: y}, {X: end.X - turn, Y: y}, end.Plus(-turn, 0), end}
	}
}

// A run is a straight piece of wire along a row or a column.
type run struct{ line, from, to int }

// runs are sorted, and do not meet.
type runs []run

func compareRuns(a, b run) int { return cmp.Or(a.line-b.line, a.from-b.from) }

func merged(pieces []run) (all runs) {
	slices.SortFunc(pieces, compareRuns)
	for _, piece := range pieces {
		if last := len(all) - 1; last >= 0 && all[last].line == piece.line && all[last].to >= piece.from {
			all[last].to = max(all[last].to, piece.to)
		} else {
			all = append(all, piece)
		}
	}
	return all
}

// arms counts the directions in which wire leaves a place on a line.
func (all runs) arms(line, at int) int {
	i, starts := slices.BinarySearchFunc(all, run{line: line, from: at}, compareRuns)
	switch {
	case starts:
		return 1
	case i == 0 || all[i-1].line != line || all[i-1].to < at:
		return 0
	case all[i-1].to == at:
		return 1
	}
	return 2
}

// junctions returns a dot for each place where the wires of one signal part.
func junctions(wires []picture.Wire) (dots []picture.Shape) {
	if len(wires) < 2 {
		return nil
	}
	var across, down []run
	for _, w := range wires {
		for i := range len(w.Points) - 1 {
			if piece := picture.Around(w.Points[i : i+2]...); piece.H == 0 && piece.W > 0 {
				across = append(across, run{piece.Y, piece.X, piece.Right()})
			} else if piece.W == 0 && piece.H > 0 {
				down = append(down, run{piece.X, piece.Y, piece.Bottom()})
			}
		}
	}
	rows, columns, seen := merged(across), merged(down), map[picture.Point]bool{}
	for _, w := range wires {
		for _, p := range w.Points {
			if !seen[p] && rows.arms(p.Y, p.X)+columns.arms(p.X, p.Y) > 2 {
				dots, seen[p] = append(dots, picture.Dot(p, 3)), true
			}
		}
	}
	return dots
}
