package chart

import (
	"fmt"
	"strings"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/tools/internal/picture"
)

// wiring is how the sheets of a chart reach its transitions.
type wiring struct {
	// sinks gives the transition for which an element stands.
	sinks map[*fbd.Element]int
	// wired has each transition with a sink, and the text of its condition if that is one box, as CODESYS writes all.
	wired map[int]string
	// shown holds those boxes and their sinks.
	shown map[*fbd.Element]bool
}

func wiringOf(c *sfc.Chart) wiring {
	w := wiring{map[*fbd.Element]int{}, map[int]string{}, map[*fbd.Element]bool{}}
	results := map[string]int{}
	for i, t := range c.Transitions {
		if strings.HasPrefix(t.Guard.Result, sfc.Result) {
			results[t.Guard.Result] = i
		}
	}
	for _, page := range c.Sheets {
		byID, uses := map[uint64]*fbd.Element{}, map[uint64]int{}
		for _, e := range page.Elements {
			byID[e.ID] = e
			for _, pin := range e.Inputs {
				for _, wire := range pin.Wires {
					uses[wire.From]++
				}
			}
		}
		for _, e := range page.Elements {
			index, ok := results[sttext.FormatExpr(e.Expr)]
			if !ok || e.Kind != fbd.OutVariable {
				continue
			}
			w.sinks[e], w.wired[index] = index, ""
			if pin := e.Inputs[0]; pin.Expr != nil {
				w.wired[index], w.shown[e] = sttext.FormatExpr(pin.Expr), true
			} else if len(pin.Wires) == 1 {
				box := byID[pin.Wires[0].From]
				if box.Kind == fbd.InVariable && box.Expr != nil && uses[box.ID] == 1 && box.Outputs[0].Modifiers == (fbd.Modifiers{}) {
					w.wired[index], w.shown[e], w.shown[box] = sttext.FormatExpr(box.Expr), true, true
				}
			}
		}
	}
	return w
}

func conditionName(index int) string { return fmt.Sprintf("[T%d]", index+1) }

func renamed(sink *fbd.Element, name string) *fbd.Element {
	e := *sink
	e.Expr = &st.Ident{Name: name}
	return &e
}

// guardText returns what is written beside a transition.
func (d *drawing) guardText(index int) string {
	t := d.Transitions[index]
	text, wired := d.wired[index]
	switch g := t.Guard; {
	case wired && d.scene.Placed:
		text = "" // the wire is drawn
	case wired && text == "":
		text = conditionName(index)
	case wired:
	case g.Diagram != nil:
		text = d.refer(strings.TrimSpace("Condition "+t.Name), picture.TransitionKey(index), d.diagram(g.Diagram))
	case g.Expr != nil:
		text = sttext.FormatExpr(g.Expr)
	default:
		text = strings.TrimSpace(g.IL)
	}
	if t.Guard.Negated && text != "" {
		text = "(" + text + ")"
	}
	if t.Guard.Negated {
		text = "NOT " + text
	}
	if t.Ranked {
		text = fmt.Sprintf("%d: %s", t.Priority, text)
	}
	return wrapCondition(text)
}

// wrapCondition breaks a long condition before AND, OR or XOR where it can.
func wrapCondition(text string) string {
	var lines []string
	for part := range strings.SplitSeq(operators.Replace(text), "\x00") {
		if last := len(lines) - 1; last >= 0 && picture.TextWidth(lines[last]+" "+part) <= textWidth {
			lines[last] += " " + part
		} else {
			lines = append(lines, part)
		}
	}
	return picture.Wrap(strings.Join(lines, "\n"), textWidth)
}

var operators = strings.NewReplacer(" AND ", "\x00AND ", " OR ", "\x00OR ", " XOR ", "\x00XOR ")
