package metagraph

import (
	"fmt"
	"strings"
)

// Format writes an expression on one line, as in `loop(join; A; [go]; B; fork; ([back] | 1))`. A region in it shows as its name.
func Format(e Expr, guard func(Transition) string) string {
	all := func(parts []Expr, separator string) string {
		texts := make([]string, len(parts))
		for i, part := range parts {
			texts[i] = Format(part, guard)
		}
		return strings.Join(texts, separator)
	}
	switch e := e.(type) {
	case Step:
		return e.Name
	case Transition:
		return "[" + guard(e) + "]"
	case Divergence:
		return branching(e.Label, e.Ways, "split", "fork", "end")
	case Convergence:
		return branching(e.Label, e.Ways, "join", "sync", "never")
	case Identity:
		return fmt.Sprint(len(e.Type))
	case Crossing:
		return fmt.Sprintf("cross(%d, %d)", len(e.Left), len(e.Right))
	case Sequence:
		return all(rows(e), "; ")
	case Tensor:
		return "(" + all(columns(e), " | ") + ")"
	case Loop:
		return "loop(" + Format(e.Body, guard) + ")"
	}
	return e.(*Region).Name
}

func branching(label Type, ways int, above, below, none string) string {
	switch {
	case ways == 0:
		return none
	case label == AboveStep:
		return above
	}
	return below
}
