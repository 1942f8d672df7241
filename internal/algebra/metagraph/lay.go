package metagraph

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/typed"
)

// A box is a step, a transition or a branching, with its links.
type box struct {
	Expr
	in, out []*link
}

// A link leads from one box to another. At the top of the chart, and at the top and the bottom of a loop, one end is nil.
type link struct {
	from, to *box
	label    Type
	// leaves counts the loops that the link leads out of.
	leaves int
}

// Lay finds an expression for a chart. Its sources lead to the initial steps, and it has no sinks.
func Lay(chart *typed.Chart) Expr {
	var boxes []*box
	var sources []*link
	add := func(e Expr) *box {
		boxes = append(boxes, &box{Expr: e})
		return boxes[len(boxes)-1]
	}
	// branched gives a step or a transition the branchings that it needs, and returns the topmost and the lowest box.
	branched := func(e Expr, in, out int) (top, bottom *box) {
		middle := add(e)
		if top = middle; in != 1 {
			top = add(Convergence{e.Sources(), in})
			connect(top, middle)
		}
		if bottom = middle; out != 1 {
			bottom = add(Divergence{e.Sinks(), out})
			connect(middle, bottom)
		}
		return top, bottom
	}
	in, out := map[*typed.Step]int{}, map[*typed.Step]int{}
	for _, t := range chart.Transitions {
		for _, step := range t.From {
			out[step]++
		}
		for _, step := range t.To {
			in[step]++
		}
	}
	tops, bottoms := map[*typed.Step]*box{}, map[*typed.Step]*box{}
	for _, step := range chart.Steps {
		if step.Initial {
			in[step]++
		}
		if tops[step], bottoms[step] = branched(Step{step.Name}, in[step], out[step]); step.Initial {
			sources = append(sources, connect(nil, tops[step]))
		}
	}
	for i, t := range chart.Transitions {
		top, bottom := branched(Transition{i}, len(t.From), len(t.To))
		for _, step := range t.From {
			connect(bottoms[step], top)
		}
		for _, step := range t.To {
			connect(bottom, tops[step])
		}
	}
	e, _ := lay(boxes, sources)
	return Tidy(e)
}

func connect(from, to *box) *link {
	l := &link{from: from, to: to, label: to.Sources()[:1]}
	if to.in = append(to.in, l); from != nil {
		from.out = append(from.out, l)
	}
	return l
}

// lay draws the boxes below the open links, with those that are not connected side by side. It returns the links then open.
func lay(boxes []*box, open []*link) (Expr, []*link) {
	groups, groupOf := connected(boxes)
	var order []int
	entering := map[int][]*link{}
	for i, l := range open {
		group, enters := groupOf[l.to]
		if !enters {
			group = len(groups) + i
		}
		if entering[group] == nil {
			order = append(order, group)
		}
		entering[group] = append(entering[group], l)
	}
	for group := range groups {
		if entering[group] == nil {
			order = append(order, group)
		}
	}
	var row Expr
	var top, bottom []*link
	for _, group := range order {
		column, below := Expr(Identity{typeOf(entering[group])}), entering[group]
		if group < len(groups) {
			column, below = layConnected(groups[group], entering[group])
		}
		if top, bottom = append(top, entering[group]...), append(bottom, below...); row != nil {
			column = Tensor{row, column}
		}
		row = column
	}
	return Sequence{reorder(open, top), row}, bottom
}

func layConnected(boxes []*box, open []*link) (Expr, []*link) {
	if len(boxes) == 1 {
		// The way back of a loop is on the left, so links that leave it go to the right.
		return boxes[0].Expr, slices.SortedStableFunc(slices.Values(boxes[0].out), func(a, b *link) int { return a.leaves - b.leaves })
	}
	if chain := straight(boxes, open); len(chain) > 0 {
		above := chain[0].Expr
		for _, b := range chain[1:] {
			above = Sequence{above, b.Expr}
		}
		inChain := setOf(chain)
		below, bottom := lay(slices.DeleteFunc(boxes, func(b *box) bool { return inChain[b] }), chain[len(chain)-1].out)
		return Sequence{above, below}, bottom
	}
	upper, lower := cut(boxes)
	if len(lower) == 0 {
		return layLoop(boxes, open)
	}
	above, between := lay(upper, open)
	below, bottom := lay(lower, between)
	return Sequence{above, below}, bottom
}

// layLoop draws boxes that all lead to one another. The links to the one that is entered first become the ways back.
func layLoop(boxes []*box, open []*link) (Expr, []*link) {
	head, inside := boxes[0], setOf(boxes)
	if len(open) > 0 {
		head = open[0].to
	}
	// A way back now ends at the bottom of the loop, and a new link comes in at its top.
	var waysBack, top []*link
	for i, l := range head.in {
		if inside[l.from] {
			head.in[i], l.to = &link{to: head, label: l.label}, nil
			waysBack, top = append(waysBack, l), append(top, head.in[i])
		}
	}
	for _, b := range boxes {
		for _, l := range b.out {
			if !inside[l.to] && !slices.Contains(waysBack, l) {
				l.leaves++
			}
		}
	}
	body, bottom := lay(boxes, slices.Concat(top, open))
	var returning, leaving []*link
	for _, l := range bottom {
		if slices.Contains(waysBack, l) {
			returning = append(returning, l)
		} else {
			leaving = append(leaving, l)
		}
	}
	body = Sequence{body, reorder(bottom, slices.Concat(returning, leaving))}
	for range waysBack {
		body = Loop{body}
	}
	return body, leaving
}

func typeOf(links []*link) (t Type) {
	for _, l := range links {
		t += l.label
	}
	return t
}

// reorder crosses links so that they come in another order.
func reorder(from, to []*link) Expr {
	var e Expr = Identity{typeOf(from)}
	now := slices.Clone(from)
	for i, l := range to {
		if at := i + slices.Index(now[i:], l); at > i {
			var row Expr = Crossing{typeOf(now[i:at]), l.label}
			if i > 0 {
				row = Tensor{Identity{typeOf(now[:i])}, row}
			}
			if at+1 < len(now) {
				row = Tensor{row, Identity{typeOf(now[at+1:])}}
			}
			e, now = Sequence{e, row}, slices.Insert(slices.Delete(now, at, at+1), i, l)
		}
	}
	return e
}
