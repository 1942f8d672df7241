package lint

import (
	"fmt"
	"strings"

	"github.com/plcert/plcert/internal/claims"
)

// Text is the report as compilers word theirs. traces names the file of each witness that is saved.
func (r *Report) Text(traces map[*Finding]string) string {
	var text strings.Builder
	for _, f := range r.Findings {
		f.print(&text, string(f.Rule.Level), traces[f])
	}
	for _, f := range r.Undecided {
		f.print(&text, "undecided", "")
	}
	if len(r.Portable) > 0 {
		fmt.Fprintf(&text, "proved alike in iec, openplc and codesys: %s\n", someOf(r.Portable, 20))
	}
	fmt.Fprintf(&text, "%s: %s, %s", r.Verdict(), claims.Counted(r.Count(Error), "error", "errors"), claims.Counted(r.Count(Warning)+len(r.Warnings), "warning", "warnings"))
	if notes := r.Count(Note); notes > 0 {
		fmt.Fprintf(&text, ", %s", claims.Counted(notes, "note", "notes"))
	}
	fmt.Fprintf(&text, " and %d undecided in %s, read as %s\n", len(r.Undecided), claims.Counted(len(r.POUs), "POU", "POUs"), r.Dialect)
	return text.String()
}

func (f *Finding) print(text *strings.Builder, label, trace string) {
	fmt.Fprintf(text, "%s: %s: %s [%s]\n", f.Pos.Where(), label, f.Message, f.Rule.ID)
	const shown = 4
	for i, related := range f.Related {
		if i == shown-1 && len(f.Related) > shown {
			fmt.Fprintf(text, "    and at %d more places, which --json lists\n", len(f.Related)-i)
			break
		}
		fmt.Fprintf(text, "    %s: %s\n", related.Pos.Where(), related.Message)
	}
	if f.Witness != nil {
		fmt.Fprintf(text, "    %s\n", f.Witness)
	}
	if trace != "" {
		fmt.Fprintf(text, "    wrote %s\n", trace)
	}
}

// String tells the first few changes of the inputs.
func (w *Witness) String() string {
	const shown, few = 5, 4
	var changes []string
	for n, row := range w.Rows {
		var cells []string
		for i, cell := range row {
			if n == 0 && (len(row) <= few || w.moving == nil || w.moving[i]) || n > 0 && cell != w.Rows[n-1][i] {
				cells = append(cells, w.Columns[i]+" = "+cell)
			}
		}
		if len(cells) > 0 {
			changes = append(changes, fmt.Sprintf("scan %d: %s", n, listed(cells)))
		}
	}
	if len(changes) > shown {
		changes = append(changes[:shown-1], fmt.Sprintf("and %d more changes", len(changes)-shown+1))
	}
	text := fmt.Sprintf("shown by %s of %s", claims.Counted(len(w.Rows), "scan", "scans"), w.POU)
	if w.Internal {
		text += ", which run cannot replay"
	}
	return strings.Join(append([]string{text}, changes...), "; ")
}
