package outline

import (
	"fmt"
	"slices"
	"strings"
)

// maxIndent keeps the lines of a deeply nested chart short.
const maxIndent = 20

// Text lays a part out, with its own parts indented below it.
func Text(p *Part) string {
	var text strings.Builder
	write(&text, p, 0)
	return text.String()
}

func write(text *strings.Builder, p *Part, depth int) {
	indent, head := strings.Repeat("  ", min(depth, maxIndent)), p.Title
	if p.Rule != "" {
		head += " (rule " + p.Rule + ")"
	}
	if p.Remark != "" {
		head += ": " + p.Remark
	}
	below := indent + "  "
	if p.Case > 0 {
		number := fmt.Sprint(p.Case, ". ")
		head, below = number+head, below+strings.Repeat(" ", len(number))
	}
	text.WriteString(indent + head + "\n")
	lines := func(label string, list ...string) {
		for _, line := range list {
			text.WriteString(below + label + " " + line + "\n")
		}
	}
	if p.Shape != "" {
		lines("=", p.Shape)
	}
	if lines("always", p.Always...); slices.Equal(p.Given, p.Shows) {
		lines("keeps", p.Shows...)
	} else {
		lines("given", p.Given...)
		lines("shows", p.Shows...)
	}
	for _, part := range p.Parts {
		write(text, part, depth+1)
	}
}
