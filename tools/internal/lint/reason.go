package lint

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// A reason is one rule on which two dialects differ. While it is mended, both sides follow the same rule.
type reason struct {
	pos         diag.Pos
	kind, words string
	mend        func(on bool)
}

// explain finds the rules that cause the difference: with these mended the witness shows none, and with any fewer it does.
// It leaves the trial unfit for the prover.
func (c *comparison) explain() []*reason {
	first, second := c.Sides[0].Subject, c.Sides[1].Subject
	var reasons []*reason
	twins := map[string]*typed.POU{}
	for _, body := range called(first.Program, first.POU) {
		twins[body.Path()] = body
	}
	bodies := slices.DeleteFunc(called(second.Program, second.POU), func(body *typed.POU) bool { return twins[body.Path()] == nil })
	// The vaguest come first, and so are the first to be done without.
	reasons = append(reasons, scanReasons(first.Program, second.Program, bodies)...)
	for _, body := range bodies {
		twin := twins[body.Path()]
		reasons = slices.Concat(reasons, chartReasons(twin, body, second.Program), operationReasons(twin, body, second.Program.Dialect))
	}
	reasons = append(reasons, blockReasons(bodies, second.Program.Dialect)...)
	shows := c.differs(c.stays)
	difference := c.difference
	defer func() { c.difference = difference }()
	c.play(c.rows, shows)
	for _, r := range reasons {
		r.mend(true)
	}
	if c.play(c.rows, shows) != nil {
		return reordered(bodies, twins)
	}
	// An operation that has not given two results has no words.
	reasons = slices.DeleteFunc(reasons, func(r *reason) bool { return r.words == "" })
	reasons = needed(reasons, func() bool { return c.play(c.rows, shows) != nil })
	slices.Reverse(reasons)
	return reasons
}

// needed stops mending all the reasons without which the difference stays away, and gives the others.
func needed(reasons []*reason, differs func() bool) []*reason {
	mend := func(on bool) {
		for _, r := range reasons {
			r.mend(on)
		}
	}
	if mend(false); !differs() {
		return nil
	} else if mend(true); len(reasons) <= 1 {
		return reasons
	}
	half := len(reasons) / 2
	return slices.Concat(needed(reasons[:half], differs), needed(reasons[half:], differs))
}

// swapping mends by giving a field another value.
func swapping[T any](field *T, mended T) func(bool) {
	original := *field
	return func(on bool) { *field = map[bool]T{false: original, true: mended}[on] }
}

func together(mends []func(bool)) func(bool) {
	return func(on bool) {
		for _, mend := range mends {
			mend(on)
		}
	}
}

// reordered names the first element that the dialects run at different turns. That cannot be mended, and so not be tested.
func reordered(bodies []*typed.POU, twins map[string]*typed.POU) []*reason {
	for _, body := range bodies {
		if body.Diagram == nil || twins[body.Path()].Diagram == nil {
			continue
		}
		theirs := nodesOf(twins[body.Path()].Diagram)
		for i, node := range nodesOf(body.Diagram) {
			if i < len(theirs) && node.Element.ID != theirs[i].Element.ID {
				return []*reason{{pos: node.Element.Pos, kind: "turn", words: "OpenPLC runs this element at another turn, since it reads executionOrderId in its own way"}}
			}
		}
	}
	return nil
}
