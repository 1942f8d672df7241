package lint

import (
	"cmp"
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Level says how grave a finding is. The words are SARIF's.
type Level string

// The levels. A note leaves the verdict alone.
const (
	Note    Level = "note"
	Warning Level = "warning"
	Error   Level = "error"
)

// A Rule is a kind of finding. Its ID never changes, since users filter by it.
type Rule struct {
	ID      string
	Level   Level
	Summary string
}

// A Finding is something true of a POU or, among the Undecided, a question that is left open.
type Finding struct {
	Rule    *Rule
	Pos     diag.Pos
	POU     string
	Message string
	Related []Related
	Witness *Witness
}

// Related is another place that a finding involves.
type Related struct {
	Pos     diag.Pos
	Message string
}

// A Witness is a run that shows a finding in its last scan.
type Witness struct {
	POU string
	// Dialects are those in which it was replayed.
	Dialects []value.Dialect
	Columns  []string
	Rows     [][]string
	// Internal says that it calls members of the POU, or sets variables that the POU writes too, which run cannot.
	Internal bool
	// moving marks the columns that ever leave their initial values.
	moving []bool
}

// A Report is all that the checks have to say.
type Report struct {
	Dialect value.Dialect
	// POUs names those that were checked, and Portable those proved to behave alike in every dialect.
	POUs, Portable      []string
	Findings, Undecided []*Finding
	// Warnings are those of reading the project, such as a type that is not defined.
	Warnings []*diag.Diagnostic
}

// Count is the number of findings of a level.
func (r *Report) Count(level Level) (n int) {
	for _, f := range r.Findings {
		if f.Rule.Level == level {
			n++
		}
	}
	return n
}

// Verdict is errors, warnings, unknown or clean: the first that applies.
func (r *Report) Verdict() string {
	switch {
	case r.Count(Error) > 0:
		return "errors"
	case r.Count(Warning)+len(r.Warnings) > 0:
		return "warnings"
	case len(r.Undecided) > 0:
		return "unknown"
	}
	return "clean"
}

// inOrder has findings in the order of their places, each once.
func inOrder(findings []*Finding) []*Finding {
	compare := func(a, b *Finding) int {
		return cmp.Or(comparePos(a.Pos, b.Pos), cmp.Compare(a.Rule.ID, b.Rule.ID), cmp.Compare(a.Message, b.Message))
	}
	slices.SortStableFunc(findings, compare)
	return slices.CompactFunc(findings, func(a, b *Finding) bool { return compare(a, b) == 0 })
}

func comparePos(a, b diag.Pos) int {
	return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Col, b.Col))
}
