package picture

import (
	"fmt"
	"strings"
)

// A Key tells an element from the others of its scene. It is a kind, a colon and a name.
type Key string

// ElementKey is that of the block, box, contact or coil with an ID.
func ElementKey(id uint64) Key { return Key(fmt.Sprintf("element:%d", id)) }

// OutputKey is that of the wires from an element's output, which counts from 0.
func OutputKey(id uint64, output int) Key { return Key(fmt.Sprintf("output:%d:%d", id, output)) }

// StepKey is that of a step, whose name may be in any letter case.
func StepKey(name string) Key { return Key("step:" + strings.ToUpper(name)) }

// ActionsKey is that of the action block beside a step.
func ActionsKey(step string) Key { return Key("actions:" + strings.ToUpper(step)) }

// TransitionKey is that of a transition, by its index in the chart.
func TransitionKey(index int) Key { return Key(fmt.Sprintf("transition:%d", index)) }

// LineKey is that of a line of a body that is shown as text, counted from 1.
func LineKey(line int) Key { return Key(fmt.Sprintf("line:%d", line)) }
