package exhibit

import (
	"regexp"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/render/graphs"
	"github.com/plcert/plcert/tools/internal/report"
)

// mostMentions bounds the lines that one name lights up.
const mostMentions = 60

var (
	word = regexp.MustCompile(`[\pL\d_]+`)
	// heading opens the part of a target that stands for a POU: in C, in a net, or in diagrams.
	heading = regexp.MustCompile(`^(?:/\* (?:PROGRAM|FUNCTION_BLOCK|FUNCTION|ACTION|METHOD|TRANSITION|PROPERTY\w*)|module) (\w+)`)
)

// A concordance has the places in a target at which each word occurs, under each heading and under none.
type concordance map[[2]string][]report.Spot

func (c concordance) add(scope, word string, spot report.Spot) {
	for _, key := range [][2]string{{"", upper(word)}, {upper(scope), upper(word)}} {
		if known := c[key]; len(known) < mostMentions && !slices.Contains(known, spot) {
			c[key] = append(known, spot)
		}
	}
}

func (c concordance) find(scope, word string) []report.Spot {
	if c[[2]string{upper(scope), upper(scope)}] == nil {
		scope = ""
	}
	return c[[2]string{upper(scope), upper(word)}]
}

// mentions shows a target whose parts do not answer one to one to those of the source, and links them by name.
func (b *board) mentions(s Sources, target syntax.File) error {
	columns := b.section("", "Source: "+fileNames(s.Files), "Target: "+target.Name)
	v, err := b.drawSources(columns[0], s)
	if err != nil {
		return err
	}
	c := concordance{}
	if syntax.IsSBD(target) {
		_, err = b.drawModels(columns[1], []syntax.File{target})
		eachProcess(columns[1], func(name string, spot report.Spot) { c.add("", name, spot) })
	}
	l, scope := b.list(columns[1], target), ""
	for i, text := range l.text[:len(l.Lines)] {
		if opens := heading.FindStringSubmatch(text); opens != nil {
			scope = opens[1]
			c.add(scope, scope, l.line(i+1))
		} else if start := strings.TrimSpace(text); !strings.HasPrefix(start, "/") && !strings.HasPrefix(start, "* ") {
			for _, each := range word.FindAllString(text, -1) {
				c.add(scope, each, l.line(i+1))
			}
		}
	}
	eachProcess(columns[0], func(name string, spot report.Spot) { b.link([]report.Spot{spot}, c.find("", name)) })
	if v != nil {
		for _, pou := range v.needed(s.POU) {
			v.linkNames(pou, c)
		}
		b.sortLinks()
	}
	if b.Links != nil {
		b.note("Here the links go by name: a part of the source lights up the parts of the target that name its step, its instance, or the variable that it writes or tests.")
	}
	return err
}

// eachProcess visits the processes of the behaviour diagrams in a column.
func eachProcess(column *report.Column, visit func(name string, spot report.Spot)) {
	for _, pane := range column.Panes {
		for i := 0; pane.Scene != nil && i < len(pane.Scene.Elements); i++ {
			if name, ok := graphs.ProcessName(pane.Scene.Elements[i]); ok {
				visit(name, report.Spot{Pane: pane, Key: pane.Scene.Elements[i].Key})
			}
		}
	}
}

func (v *view) linkNames(pou *plc.POU, c concordance) {
	for _, each := range bodies(pou) {
		body, path := each.Body, upper(pathOf(pou, each))
		for _, s := range statements(body.Stmts) {
			switch s := s.(type) {
			case *st.Assign:
				v.link(v.spots[s.Pos], c.find(pou.Name, rootName(s.Target)))
			case *st.Eval:
				v.link(v.spots[s.Pos], c.find(pou.Name, rootName(s.X)))
			}
		}
		for i := 0; body.Chart != nil && i < len(body.Chart.Steps); i++ {
			name := body.Chart.Steps[i].Name
			v.link(v.named[[2]string{path, stepName(name)}], c.find(pou.Name, name))
		}
		if body.Jump != nil {
			for _, g := range body.Jump.Graphs() {
				for _, state := range g.States {
					v.link(v.spots[state.Pos], slices.Concat(c.find(pou.Name, state.Name), c.find(pou.Name, g.Constant(state.Name))))
				}
			}
		}
		if body.Diagram != nil {
			v.linkElements(body.Diagram, func(name string) []report.Spot { return c.find(pou.Name, name) })
		}
	}
}

func (v *view) linkElements(d *fbd.Diagram, find func(name string) []report.Spot) {
	code := map[identity][]report.Spot{}
	for _, e := range d.Elements {
		if spots := find(rootName(e.Expr)); spots != nil {
			code[identity{e.Pos, e.ID}] = spots
			v.link(v.element(e), spots)
		}
	}
	v.spread(d, code)
}

// rootName is the variable that a place is part of, or the instance that a call runs. It is empty for all else.
func rootName(e st.Expr) string {
	switch e := e.(type) {
	case *st.Ident:
		return e.Name
	case *st.Member:
		return rootName(e.X)
	case *st.Index:
		return rootName(e.X)
	case *st.Call:
		return rootName(e.Callee)
	}
	return ""
}
