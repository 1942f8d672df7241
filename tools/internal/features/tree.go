package features

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/shell"
)

// maxShown bounds a tree. Beyond it, only what is selected is opened.
const maxShown = 2000

// Tree has the features of a type, and within each of their alternatives those of that type.
func (s *Selection) Tree() []shell.Feature {
	shown := 0
	return s.tree("", nil, &shown)
}

func (s *Selection) tree(prefix string, above []*bloqqi.Type, shown *int) []shell.Feature {
	tree := []shell.Feature{}
	above = append(slices.Clip(above), s.base)
	for _, f := range s.features() {
		c := s.choices[f]
		node := shell.Feature{Path: prefix + f.name, Optional: f.block == nil, Selected: f.block != nil || c.taken(), Dropped: c != nil && c.dropped}
		for _, other := range s.features() {
			if f.excludes(other) {
				node.Excludes = append(node.Excludes, prefix+other.name)
			}
		}
		for _, t := range f.alternatives {
			*shown++
			alternative, inner := shell.Alternative{Type: t.Name, Default: t == f.usual, Doc: t.Doc}, s.library.open(t)
			if alternative.Selected = c != nil && c.inner != nil && c.inner.base == t; alternative.Selected {
				inner = c.inner
			}
			switch {
			case f.mixin != nil || len(inner.features()) == 0:
			case !alternative.Selected && (slices.Contains(above, t) || *shown > maxShown):
				alternative.More = true
			default:
				alternative.Features = inner.tree(node.Path+".", above, shown)
			}
			node.Types = append(node.Types, alternative)
		}
		tree = append(tree, node)
	}
	return tree
}

// Draw gives a line to each feature, and to each of its types if it has several.
func Draw(tree []shell.Feature, margin string) string {
	var text strings.Builder
	for _, f := range tree {
		mark := "[ ]"
		if !f.Optional {
			mark = " * "
		} else if f.Selected {
			mark = "[x]"
		} else if f.Dropped {
			mark = "[-]"
		}
		fmt.Fprintf(&text, "%s%s %s", margin, mark, f.Path[strings.LastIndex(f.Path, ".")+1:])
		if len(f.Types) == 1 {
			text.WriteString(": " + drawType(f.Types[0], f.Excludes, margin))
			continue
		}
		text.WriteString("\n")
		for _, t := range f.Types {
			if t.Default {
				t.Type += " (default)"
			}
			text.WriteString(margin + map[bool]string{true: "    (x) ", false: "    ( ) "}[t.Selected] + drawType(t, nil, margin+"    "))
		}
	}
	return text.String()
}

func drawType(t shell.Alternative, excludes []string, margin string) string {
	text := t.Type
	if excludes != nil {
		text += ", not with " + strings.Join(excludes, " or ")
	}
	if t.More {
		text += ", with features of its own"
	}
	if summary, _, _ := strings.Cut(t.Doc, "\n"); summary != "" {
		text += "  // " + summary
	}
	return text + "\n" + Draw(t.Features, margin+"    ")
}
