package graphs

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/jump"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/layered"
)

// Jump draws each graph of a POU whose body is jump graphs.
func Jump(pou *plc.POU) ([]*picture.Scene, error) {
	sheets, err := systemSheets(pou)
	if err != nil {
		return nil, err
	}
	return draw(sheets)
}

func jumpSheets(files []syntax.File) (sheets []*sheet, err error) {
	project, err := syntax.Read(files, "")
	if err != nil {
		return nil, err
	}
	for _, pou := range project.POUs {
		own, err := systemSheets(pou)
		if err != nil {
			return nil, err
		}
		sheets = append(sheets, own...)
	}
	return sheets, nil
}

func systemSheets(pou *plc.POU) (sheets []*sheet, err error) {
	system := pou.Body.Jump
	timers := map[string]string{}
	for _, t := range system.Timers {
		timers[strings.ToUpper(t.Name)] = sttext.FormatExpr(t.Preset)
	}
	var faults diag.List
	var add func(g *jump.Graph, within string)
	add = func(g *jump.Graph, within string) {
		s := &sheet{Pos: g.Pos, path: pou.Name + "." + g.Name, owner: pou.Name, graph: jumpGraph(g, timers, &faults)}
		s.title = "graph " + s.path + within + map[bool]string{true: ", resumes"}[g.Resumes]
		sheets = append(sheets, s)
		for _, state := range g.States {
			for _, nested := range state.Nested {
				add(nested, ", within "+g.Name+"."+state.Name)
			}
		}
	}
	for i, part := range system.Parts {
		if part.Graph != nil {
			add(part.Graph, "")
		} else {
			sheets = append(sheets, &sheet{path: fmt.Sprintf("%s.%d", pou.Name, i+1), owner: pou.Name, title: "code of " + pou.Name, notes: []string{code(part.Code)}})
		}
	}
	return sheets, faults.Err()
}

func jumpGraph(g *jump.Graph, timers map[string]string, faults *diag.List) *layered.Graph {
	drawn := &layered.Graph{}
	index := map[string]int{}
	for _, s := range g.States {
		index[strings.ToUpper(s.Name)] = drawn.Add(layered.Node{Element: jumpState(g, s, timers)})
	}
	if len(g.States) > 0 {
		markInitial(drawn, max(0, slices.IndexFunc(g.States, func(s *jump.State) bool { return s.Initial })), startDot())
	}
	for from, s := range g.States {
		for i, arc := range s.Arcs {
			to, known := index[strings.ToUpper(arc.To)]
			label := arcLabel(arc, timers)
			switch {
			case arc.To == "":
				to = from
			case !known:
				faults.Invalidf(arc.Pos, "%s has no state %s", g.Name, arc.To)
			case to == from:
				label += " (anew)"
			}
			drawn.Connect(layered.Edge{From: from, To: to, Label: wrapped(label), Class: "arc", Key: key("arc", strings.ToUpper(s.Name), strconv.Itoa(i)), Tip: arc.Comment})
		}
	}
	return drawn
}

// jumpState has the number and name of a state above a rule, and what it holds and does below.
func jumpState(g *jump.Graph, s *jump.State, timers map[string]string) picture.Element {
	// The timer of an arc with `after` shows on that arc.
	holds := slices.DeleteFunc(slices.Clone(s.Holds), func(o jump.Output) bool {
		return slices.ContainsFunc(s.Arcs, func(a *jump.Arc) bool { return strings.EqualFold(a.After, o.Name) })
	})
	var nested []string
	for _, inner := range s.Nested {
		nested = append(nested, "graph "+inner.Name)
	}
	e := card(compartment{fmt.Sprintf("%d. %s", s.Number, s.Name), picture.Bold}, compartment{text: strings.Join(outputs(holds, timers), "\n")},
		compartment{text: code(s.During)}, compartment{strings.Join(nested, "\n"), picture.Italic})
	e.Key, e.Class, e.Tip = key("state", strings.ToUpper(s.Name)), "state", g.Constant(s.Name)
	return e
}

// arcLabel is "priority: condition / outputs".
func arcLabel(a *jump.Arc, timers map[string]string) string {
	var words []string
	if a.Priority > 0 {
		words = append(words, strconv.Itoa(a.Priority)+":")
	}
	if a.Else {
		words = append(words, "else")
	}
	if a.After != "" {
		words = append(words, "after "+timers[strings.ToUpper(a.After)])
	}
	if a.When != nil {
		words = append(words, map[bool]string{true: "when "}[a.After != ""]+sttext.FormatExpr(a.When))
	} else if !a.Else && a.After == "" {
		words = append(words, "TRUE")
	}
	label := strings.Join(words, " ")
	if len(a.Emits) > 0 {
		label += " / " + strings.Join(outputs(a.Emits, timers), ", ")
	}
	if text := code(a.Code); text != "" {
		label += "\n{" + text + "}"
	}
	return label
}

func outputs(list []jump.Output, timers map[string]string) (texts []string) {
	for _, o := range list {
		if preset, isTimer := timers[strings.ToUpper(o.Name)]; isTimer {
			texts = append(texts, o.Name+" ("+preset+")")
		} else if o.Value != nil {
			texts = append(texts, o.Name+" := "+sttext.FormatExpr(o.Value))
		} else {
			texts = append(texts, o.Name)
		}
	}
	return texts
}

// code leaves out comments, such as the one with which a reader opens each state.
func code(statements []st.Stmt) string {
	statements = slices.DeleteFunc(slices.Clone(statements), func(s st.Stmt) bool { _, is := s.(*st.Comment); return is })
	return strings.TrimSpace(sttext.FormatStatements(statements))
}
