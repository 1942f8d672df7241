package metagraph

func setOf(boxes []*box) map[*box]bool {
	set := make(map[*box]bool, len(boxes))
	for _, b := range boxes {
		set[b] = true
	}
	return set
}

// flood takes out of unseen, and returns, what can be reached within it from start, going down or up or both.
func flood(start *box, unseen map[*box]bool, down, up bool) (reached []*box) {
	visit := func(b *box) {
		if unseen[b] {
			delete(unseen, b)
			reached = append(reached, b)
		}
	}
	visit(start)
	for i := 0; i < len(reached); i++ {
		for _, l := range reached[i].out {
			if down {
				visit(l.to)
			}
		}
		for _, l := range reached[i].in {
			if up {
				visit(l.from)
			}
		}
	}
	return reached
}

// connected groups the boxes that are linked among themselves.
func connected(boxes []*box) (groups [][]*box, groupOf map[*box]int) {
	unseen, groupOf := setOf(boxes), make(map[*box]int, len(boxes))
	for _, b := range boxes {
		if group := flood(b, unseen, true, true); group != nil {
			for _, member := range group {
				groupOf[member] = len(groups)
			}
			groups = append(groups, group)
		}
	}
	return groups, groupOf
}

// straight lists the boxes that follow a single open link one by one without branching, short of the last box of all.
// Cutting them off one at a time would take quadratic time.
func straight(boxes []*box, open []*link) (chain []*box) {
	inside := setOf(boxes)
	for len(open) == 1 && len(chain) < len(boxes)-1 && inside[open[0].to] && len(open[0].to.in) == 1 && len(open[0].to.out) == 1 {
		chain, open = append(chain, open[0].to), open[0].to.out
	}
	return chain
}

// cut divides connected boxes so that no link leads from the lower to the upper ones. If there is one topmost box or
// loop, that is the upper part. If there are several, the lower part begins where most of their columns have met.
func cut(boxes []*box) (upper, lower []*box) {
	tops := topmost(boxes)
	isUpper := setOf(flood(tops[0], setOf(boxes), false, true))
	if len(tops) > 1 {
		above, most := map[*box]int{}, 0
		for _, top := range tops {
			for _, b := range flood(top, setOf(boxes), true, false) {
				above[b]++
				most = max(most, above[b])
			}
		}
		for _, b := range boxes {
			isUpper[b] = above[b] < most
		}
	}
	for _, b := range boxes {
		if isUpper[b] {
			upper = append(upper, b)
		} else {
			lower = append(lower, b)
		}
	}
	return upper, lower
}

// topmost picks one box of each loop, and each box outside loops, that none of the others leads to.
func topmost(boxes []*box) (tops []*box) {
	var roots []*box
	unseen := setOf(boxes)
	for _, b := range boxes {
		if flood(b, unseen, true, false) != nil {
			roots = append(roots, b)
		}
	}
	// Only a later root can lead to an earlier one.
	unseen = setOf(boxes)
	for i := len(roots) - 1; i >= 0; i-- {
		if flood(roots[i], unseen, true, false) != nil {
			tops = append(tops, roots[i])
		}
	}
	return tops
}
