package graphs

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/automaton"
	"github.com/plcert/plcert/internal/algebra/sbd"
	"github.com/plcert/plcert/tools/internal/picture"
)

// Automaton draws one that need not stand in a file as it is.
func Automaton(a *automaton.Automaton) (*picture.Scene, error) {
	scenes, err := draw([]*sheet{automatonSheet(a, cmp.Or(a.Name, "(unnamed)"))})
	if err != nil {
		return nil, err
	}
	return scenes[0], nil
}

// StateKey is that of a state of an automaton.
func StateKey(name string) picture.Key { return key("state", name) }

// EdgeKey is that of the moves from one state to another, in an automaton that is laid out here.
func EdgeKey(from, to int) picture.Key { return key("edge", strconv.Itoa(from), strconv.Itoa(to)) }

// JumpStateKey is that of a state of a jump graph.
func JumpStateKey(name string) picture.Key { return key("state", strings.ToUpper(name)) }

// JumpArcKey is that of an arc, by its index among those of its state.
func JumpArcKey(state string, index int) picture.Key {
	return key("arc", strings.ToUpper(state), strconv.Itoa(index))
}

// PlaceKey is that of a place of a net.
func PlaceKey(name string) picture.Key { return key("place", strings.ToUpper(name)) }

// NetTransitionKey is that of a transition of a net.
func NetTransitionKey(name string) picture.Key { return key("transition", strings.ToUpper(name)) }

// ProcessKey is that of a named node of a behaviour diagram.
func ProcessKey(name string) picture.Key { return key("node", name) }

// NodeKey is that of any node of a behaviour diagram.
func NodeKey(n sbd.Node, index int) picture.Key {
	if n.IsAnonymous() {
		return key("node", n.Name, strconv.Itoa(index))
	}
	return ProcessKey(n.Name)
}

// ProcessName is the name of the process that an element shows, if it shows one.
func ProcessName(e picture.Element) (name string, ok bool) {
	name, ok = strings.CutPrefix(string(e.Key), string(ProcessKey("")))
	return name, ok && e.Class == "process"
}

// WithoutTokens is the scene of a net with its places empty, for a page that shows a marking of its own.
func WithoutTokens(net *picture.Scene) *picture.Scene {
	empty := *net
	empty.Elements = slices.Clone(net.Elements)
	for i, e := range empty.Elements {
		if e.Class == "place" {
			empty.Elements[i].Shapes, empty.Elements[i].Labels = e.Shapes[:1], e.Labels[:1]
		}
	}
	return &empty
}
