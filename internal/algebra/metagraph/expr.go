// Package metagraph is Tourlas's algebra of the layout of charts (Diagrammatic Representations in Domain-Specific
// Languages, 2001, chapters 6 and 7). An expression says what is drawn below and beside what, and denotes a graph
// whose arrows are steps, transitions and links. Lay finds an expression for any chart, and Carve its regions.
//
// No verdict rests on this package. docs/chart-proofs.md says where it departs from the thesis, and why.
package metagraph

import "strings"

// A Type has a label for each open link at the top or at the bottom of a drawing, from left to right.
type Type string

// The labels, which keep steps and transitions in turn. The thesis draws them as a dot and a box.
const (
	AboveStep Type = "s"
	BelowStep Type = "t"
)

// An Expr is a drawing with open links at its top, the sources, and at its bottom, the sinks.
type Expr interface {
	Sources() Type
	Sinks() Type
}

// A Step is the box of a step.
type Step struct{ Name string }

// A Transition is the bar of the transition with that index in its chart.
type Transition struct{ Index int }

// A Divergence leads one link to so many Ways: above steps to all of them, and below a step to one.
type Divergence struct {
	Label Type
	Ways  int
}

// A Convergence leads so many Ways to one link: below steps it waits for all of them, and above a step for any.
type Convergence struct {
	Label Type
	Ways  int
}

// An Identity is links that go straight down.
type Identity struct{ Type Type }

// A Crossing leads the Left links over the Right ones.
type Crossing struct{ Left, Right Type }

// A Sequence joins the sinks of Upper to the sources of Lower.
type Sequence struct{ Upper, Lower Expr }

// A Tensor puts two drawings side by side.
type Tensor struct{ Left, Right Expr }

// A Loop leads the first sink of Body back to its first source.
type Loop struct{ Body Expr }

// Sources is the type of the top.
func (Step) Sources() Type          { return AboveStep }
func (Transition) Sources() Type    { return BelowStep }
func (e Divergence) Sources() Type  { return e.Label }
func (e Convergence) Sources() Type { return e.Label.times(e.Ways) }
func (e Identity) Sources() Type    { return e.Type }
func (e Crossing) Sources() Type    { return e.Left + e.Right }
func (e Sequence) Sources() Type    { return e.Upper.Sources() }
func (e Tensor) Sources() Type      { return e.Left.Sources() + e.Right.Sources() }
func (e Loop) Sources() Type        { return e.Body.Sources().rest() }

// Sinks is the type of the bottom.
func (Step) Sinks() Type          { return BelowStep }
func (Transition) Sinks() Type    { return AboveStep }
func (e Divergence) Sinks() Type  { return e.Label.times(e.Ways) }
func (e Convergence) Sinks() Type { return e.Label }
func (e Identity) Sinks() Type    { return e.Type }
func (e Crossing) Sinks() Type    { return e.Right + e.Left }
func (e Sequence) Sinks() Type    { return e.Lower.Sinks() }
func (e Tensor) Sinks() Type      { return e.Left.Sinks() + e.Right.Sinks() }
func (e Loop) Sinks() Type        { return e.Body.Sinks().rest() }

func (t Type) times(n int) Type { return Type(strings.Repeat(string(t), n)) }
func (t Type) rest() Type       { return t[min(1, len(t)):] }

// rows lists the parts of a sequence from top to bottom, however it is bracketed.
func rows(e Expr, before ...Expr) []Expr {
	if s, ok := e.(Sequence); ok {
		return rows(s.Lower, rows(s.Upper, before...)...)
	}
	return append(before, e)
}

// columns lists the parts of a tensor from left to right, however it is bracketed.
func columns(e Expr, before ...Expr) []Expr {
	if t, ok := e.(Tensor); ok {
		return columns(t.Right, columns(t.Left, before...)...)
	}
	return append(before, e)
}
