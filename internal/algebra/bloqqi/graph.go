package bloqqi

import "slices"

// onCycles finds the nodes that can reach themselves, by Tarjan's algorithm.
func onCycles[T comparable](nodes []T, next func(T) []T) map[T]bool {
	cyclic, low := map[T]bool{}, map[T]int{}
	const finished = 1 << 30
	var stack []T
	var visit func(T) int
	visit = func(node T) int {
		if depth, seen := low[node]; seen {
			return depth
		}
		depth := len(stack)
		low[node], stack = depth, append(stack, node)
		following := next(node)
		for _, other := range following {
			low[node] = min(low[node], visit(other))
		}
		if low[node] == depth {
			for _, member := range stack[depth:] {
				if low[member] = finished; len(stack) > depth+1 || slices.Contains(following, node) {
					cyclic[member] = true
				}
			}
			stack = stack[:depth]
		}
		return low[node]
	}
	for _, node := range nodes {
		visit(node)
	}
	return cyclic
}

// reachable finds the nodes that are one step or more from start.
func reachable[T comparable](start T, next map[T][]T) map[T]bool {
	found := map[T]bool{}
	for queue := []T{start}; len(queue) > 0; queue = queue[1:] {
		for _, other := range next[queue[0]] {
			if !found[other] {
				found[other], queue = true, append(queue, other)
			}
		}
	}
	return found
}
