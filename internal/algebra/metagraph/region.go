package metagraph

import (
	"fmt"
	"slices"
)

// A Region is a part of a drawing that is seen as one. It can stand in an expression for that part.
type Region struct {
	Name string
	Kind Kind
	// Expr has the inner regions in it.
	Expr
	// Contents lists its own steps and transitions and its inner regions, as they come in Expr.
	Contents []Expr
}

// A Kind says what sets a region apart.
type Kind string

// The kinds.
const (
	Whole Kind = "chart"
	// A Round is the body of a loop.
	Round Kind = "loop"
	// A Concurrent region is a column that is active together with those beside it.
	Concurrent Kind = "parallel branch"
	// An Alternative is any other column.
	Alternative Kind = "branch"
	// A Sequel is what follows a loop in a parallel branch.
	Sequel Kind = "sequel"
)

// Carve divides a drawing into regions. The whole is R0, and the others are numbered as they come.
func Carve(e Expr) *Region { return new(carver).open(Whole, e) }

type carver struct{ regions int }

func (c *carver) open(kind Kind, e Expr) *Region {
	r := &Region{Name: fmt.Sprint("R", c.regions), Kind: kind}
	c.regions++
	r.Expr = c.within(r, e, kind == Whole)
	return r
}

// apart makes e an inner region, unless it has no step.
func (c *carver) apart(outer *Region, kind Kind, e Expr) Expr {
	if !hasStep(e) {
		return c.within(outer, e, false)
	}
	inner := c.open(kind, e)
	outer.Contents = append(outer.Contents, inner)
	return inner
}

// within adds e to a region. concurrent says that all the sources of e get their tokens at once.
func (c *carver) within(r *Region, e Expr, concurrent bool) Expr {
	switch e := e.(type) {
	case Step, Transition:
		r.Contents = append(r.Contents, e)
	case Loop:
		if _, again := e.Body.(Loop); again {
			return Loop{c.within(r, e.Body, false)}
		}
		return Loop{c.apart(r, Round, e.Body)}
	case Tensor:
		return c.beside(r, columns(e), concurrent)
	case Sequence:
		parts := rows(e)
		for i, part := range parts {
			parts[i] = c.within(r, part, concurrent)
			if _, loops := part.(Loop); loops && r.Kind == Concurrent && i+1 < len(parts) {
				return stack(append(parts[:i+1], c.apart(r, Sequel, stack(parts[i+1:]))))
			}
			d, diverges := part.(Divergence)
			concurrent = diverges && d.Label == AboveStep
		}
		return stack(parts)
	}
	return e
}

// beside makes a region of each column, if more than one has steps.
func (c *carver) beside(r *Region, parts []Expr, concurrent bool) (row Expr) {
	several := len(slices.DeleteFunc(slices.Clone(parts), func(e Expr) bool { return !hasStep(e) })) > 1
	concurrent = concurrent && len(slices.DeleteFunc(slices.Clone(parts), func(e Expr) bool { return e.Sources() == "" })) > 1
	for _, part := range parts {
		switch {
		case !several:
			part = c.within(r, part, false)
		case concurrent && part.Sources() != "":
			part = c.apart(r, Concurrent, part)
		default:
			part = c.apart(r, Alternative, part)
		}
		if row != nil {
			part = Tensor{row, part}
		}
		row = part
	}
	return row
}

func stack(parts []Expr) Expr {
	e := parts[0]
	for _, part := range parts[1:] {
		e = Sequence{e, part}
	}
	return e
}

func hasStep(e Expr) bool {
	switch e := e.(type) {
	case Step:
		return true
	case Sequence:
		return hasStep(e.Lower) || hasStep(e.Upper)
	case Tensor:
		return hasStep(e.Left) || hasStep(e.Right)
	case Loop:
		return hasStep(e.Body)
	}
	return false
}
