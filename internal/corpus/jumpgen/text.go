package jumpgen

import (
	"fmt"
	"strings"
	"time"
)

// Cycle is the time of a scan, in which the timers are set.
const Cycle = 10 * time.Millisecond

// The preset of t in cycles, and the initial value of level.
const (
	preset    = 2
	restLevel = -1
)

// A Text is a system as a file.
type Text struct {
	strings.Builder
	// Lines gives the line of each state and each arc.
	Lines map[Place]int

	lines, depth int
}

// A Place is an arc, or a state if Arc is -1.
type Place struct{ Graph, State, Arc int }

// String is the system as a file.
func (s *System) String() string { return s.Text().String() }

// Text writes the system. Each state and each arc begins a line.
func (s *System) Text() *Text {
	t := &Text{Lines: map[Place]int{}}
	t.line("jump 1")
	t.line("program Main {")
	t.depth++
	t.line("input a, b, c")
	t.line("output x, y, pulse")
	t.line("output level : INT := %d", restLevel)
	t.line("output code, count : INT")
	t.line("timer t := T#%s", preset*Cycle)
	t.graphs(s, -1, 0)
	t.depth--
	t.line("}")
	return t
}

func (t *Text) line(format string, args ...any) {
	t.lines++
	fmt.Fprintf(t, strings.Repeat("    ", t.depth)+format+"\n", args...)
}

func when(present bool, text string) string {
	if present {
		return text
	}
	return ""
}

// list is the keyword and those items that are not empty, or nothing.
func list(keyword string, items ...string) (text string) {
	for _, item := range items {
		if item != "" {
			text, keyword = text+keyword+" "+item, ","
		}
	}
	return text
}

func (t *Text) graphs(s *System, parent, within int) {
	for g, graph := range s.Graphs {
		if graph.Parent != parent || graph.Within != within {
			continue
		}
		t.line("output graph G%d%s {", g, when(graph.Resumes, " resumes"))
		t.depth++
		for i := range graph.States {
			t.state(s, g, i)
		}
		t.depth--
		t.line("}")
	}
}

func (t *Text) state(s *System, g, i int) {
	state := s.Graphs[g].States[i]
	t.line("%sstate S%d = %d {", when(i == s.Graphs[g].Initial, "initial "), i, state.Number)
	t.Lines[Place{g, i, -1}] = t.lines
	t.depth++
	if holds := list("hold", when(state.X, "x"), when(state.Y, "y"), when(state.Level != 0, fmt.Sprint("level := ", state.Level)), when(state.Timer, "t")); holds != "" {
		t.line("%s", holds)
	}
	if state.Counts {
		t.line("during { count := count + 1 }")
	}
	t.graphs(s, g, i)
	for k, arc := range state.Arcs {
		t.line("%s", when(arc.Else, "else ")+when(arc.To < 0, "stay")+when(arc.To >= 0, fmt.Sprint("-> S", arc.To))+
			when(arc.Priority > 0, fmt.Sprint(" priority ", arc.Priority))+when(arc.After > 0, fmt.Sprint(" after T#", time.Duration(arc.After)*Cycle))+
			list(" when", arc.When.text(s))+list(" emit", when(arc.Pulse, "pulse"), when(arc.Code != 0, fmt.Sprint("code := ", arc.Code)))+
			when(arc.Zeroes, " do { count := 0 }"))
		t.Lines[Place{g, i, k}] = t.lines
	}
	t.depth--
	t.line("}")
}

func (c *Cond) text(s *System) string {
	switch {
	case c == nil:
		return ""
	case c.Y != nil:
		return fmt.Sprintf("(%s) %s (%s)", c.X.text(s), c.Op, c.Y.text(s))
	case c.X != nil:
		return fmt.Sprintf("NOT (%s)", c.X.text(s))
	case c.Op == "=" || c.Op == "<>":
		return fmt.Sprintf("G%d %s G%[1]d_S%[3]d", c.Graph, c.Op, c.State)
	case c.Op == ">":
		return fmt.Sprintf("G%d > %d", c.Graph, s.Graphs[c.Graph].States[c.State].Number)
	}
	return c.Op
}
