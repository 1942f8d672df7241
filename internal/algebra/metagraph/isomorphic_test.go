package metagraph_test

import (
	"fmt"
	"maps"
	"slices"

	"github.com/plcert/plcert/internal/algebra/metagraph"
)

// isomorphic is the thesis's definition 7.8, decided by plain search.
func isomorphic(a, b *metagraph.Graph) bool {
	if len(a.Labels) != len(b.Labels) || len(a.Arrows) != len(b.Arrows) {
		return false
	}
	pairsA, pairsB, marksA, marksB := between(a), between(b), marks(a), marks(b)
	order, image := alongArrows(a), map[int]int{}
	var extend func(i int) bool
	extend = func(i int) bool {
		if i == len(order) {
			return true
		}
		node := order[i]
		for candidate := range b.Labels {
			if marksA[node] != marksB[candidate] || slices.Contains(slices.Collect(maps.Values(image)), candidate) {
				continue
			}
			image[node] = candidate
			fits := !slices.ContainsFunc(order[:i+1], func(other int) bool {
				return !slices.Equal(pairsA[[2]int{node, other}], pairsB[[2]int{candidate, image[other]}]) ||
					!slices.Equal(pairsA[[2]int{other, node}], pairsB[[2]int{image[other], candidate}])
			})
			if fits && extend(i+1) {
				return true
			}
			delete(image, node)
		}
		return false
	}
	return extend(0)
}

func between(g *metagraph.Graph) map[[2]int][]string {
	pairs := map[[2]int][]string{}
	for _, a := range g.Arrows {
		pair := [2]int{a.From, a.To}
		pairs[pair] = append(pairs[pair], fmt.Sprint(a.Box))
		slices.Sort(pairs[pair])
	}
	return pairs
}

// marks tells, for each node, all that can be seen at it: its label, its places in the boundaries and its arrows.
func marks(g *metagraph.Graph) (list []string) {
	for node, label := range g.Labels {
		seen := []string{string(label)}
		for i, end := range slices.Concat(g.Sources, []int{-1}, g.Sinks) {
			if end == node {
				seen = append(seen, fmt.Sprint("end ", i, " of ", len(g.Sources)))
			}
		}
		for _, a := range g.Arrows {
			if a.From == node || a.To == node {
				seen = append(seen, fmt.Sprint(a.From == node, a.To == node, a.Box))
			}
		}
		slices.Sort(seen)
		list = append(list, fmt.Sprint(seen))
	}
	return list
}

// alongArrows orders the nodes so that most come right after a neighbour, which keeps the search short.
func alongArrows(g *metagraph.Graph) (order []int) {
	var visit func(int)
	visit = func(node int) {
		if slices.Contains(order, node) {
			return
		}
		order = append(order, node)
		for _, a := range g.Arrows {
			if a.From == node || a.To == node {
				visit(a.From + a.To - node)
			}
		}
	}
	for node := range g.Labels {
		visit(node)
	}
	return order
}
