package outline

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/chartterm"
	"github.com/plcert/plcert/internal/algebra/footprint"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// A chart is that of the POU, of one of its actions, or of an instance in it.
type chart struct {
	*typed.Chart
	name string
	// instance is what its names have before them, such as "Belt.", or empty.
	instance string
	// steps are in the order in which a token can first reach them.
	steps          []*step
	byName, byFlag map[string]*step
	threads        [][]*step
}

// A step has a flag that says that it has run in this scan, and one for its token. They differ only in CODESYS.
type step struct {
	*typed.Step
	ran, token st.Expr
	writes     []string
}

func (s *step) flags() []st.Expr { return slices.Compact([]st.Expr{s.token, s.ran}) }

// chartsOf lists the charts of a POU and of its instances.
func chartsOf(program *typed.Program, pou *typed.POU, instance string) (charts []*chart) {
	for _, body := range append([]*typed.POU{pou}, pou.Members...) {
		if body.Chart != nil {
			charts = append(charts, newChart(body, instance, program.Dialect))
		}
	}
	for _, v := range pou.Fields {
		if block := program.Instances[v.Type]; block != nil && block.Standard == nil && !v.IsInOut() {
			charts = append(charts, chartsOf(program, block, instance+v.Name+".")...)
		}
	}
	return charts
}

func newChart(body *typed.POU, instance string, dialect value.Dialect) *chart {
	c := &chart{Chart: body.Chart, name: body.Path(), instance: instance, byName: map[string]*step{}, byFlag: map[string]*step{}}
	if instance != "" {
		c.name += " of " + strings.TrimSuffix(instance, ".")
	}
	written := writesOf(body.Chart)
	for _, each := range byDistance(body.Chart) {
		s := &step{Step: each, ran: chartterm.Flag(instance + each.Name), writes: written[each]}
		if s.token = s.ran; dialect == value.Codesys {
			s.token = &st.Member{X: &st.Ident{Name: instance + each.Name}, Name: "_X"}
		}
		c.steps, c.byName[each.Name], c.byFlag[keyOf(s.ran)], c.byFlag[keyOf(s.token)] = append(c.steps, s), s, s, s
	}
	for _, thread := range threads(body.Chart) {
		c.threads = append(c.threads, c.own(thread))
	}
	return c
}

func (c *chart) own(steps []*typed.Step) (own []*step) {
	for _, each := range steps {
		own = append(own, c.byName[each.Name])
	}
	return own
}

// excludes reports whether e is the same flag of another step in a thread with s.
func (c *chart) excludes(s *step, flag, e st.Expr) bool {
	other := c.byFlag[keyOf(e)]
	if other == nil || other == s || (keyOf(e) == keyOf(other.token)) != (flag == s.token) {
		return false
	}
	return slices.ContainsFunc(c.threads, func(thread []*step) bool { return slices.Contains(thread, s) && slices.Contains(thread, other) })
}

func byDistance(c *typed.Chart) (order []*typed.Step) {
	seen, next := map[*typed.Step]bool{}, map[*typed.Step][]*typed.Step{}
	for _, t := range c.Transitions {
		for _, from := range t.From {
			next[from] = append(next[from], t.To...)
		}
	}
	visit := func(steps ...*typed.Step) {
		for _, each := range steps {
			if !seen[each] {
				seen[each], order = true, append(order, each)
			}
		}
	}
	visit(slices.DeleteFunc(slices.Clone(c.Steps), func(each *typed.Step) bool { return !each.Initial })...)
	for i := 0; i < len(order); i++ {
		visit(next[order[i]]...)
	}
	visit(c.Steps...)
	return order
}

// writesOf lists the variables that each step drives, or that its actions assign themselves.
func writesOf(c *typed.Chart) map[*typed.Step][]string {
	written := map[*typed.Step][]string{}
	add := func(s *typed.Step, variable typed.Expr, call *typed.Call) {
		f := &footprint.Footprint{}
		if variable != nil {
			f.Write(variable)
		} else if call != nil && call.Callee != nil {
			f = footprintOf(call.Callee)
		}
		for _, v := range f.Writes {
			if v.Lifetime != typed.PerCall && !v.Hidden && !slices.Contains(written[s], v.Name) {
				written[s] = append(written[s], v.Name)
			}
		}
	}
	for _, s := range c.Steps {
		for _, call := range []*typed.Call{s.OnEntry, s.OnActive, s.OnExit} {
			add(s, nil, call)
		}
	}
	for _, action := range c.Actions {
		for _, a := range action.Associations {
			add(a.Step, action.Variable, action.Call)
		}
	}
	return written
}

func footprintOf(body *typed.POU) *footprint.Footprint {
	f := footprint.OfStmts(body.Stmts...)
	if body.Diagram != nil {
		body.Diagram.Walk(func(typed.Stmt) {}, f.Read)
		for _, stretch := range body.Diagram.Stretches {
			for _, node := range stretch.Nodes {
				if node.Role == typed.Write {
					f.Write(node.X)
				}
			}
		}
	}
	return f
}

func earlier(e st.Expr) st.Expr {
	return &st.Call{Callee: &st.Ident{Name: "PREV"}, Args: []st.Arg{{Value: e}}}
}

// stays is the case of the scans that begin and end with a token in the step.
func (c *chart) stays(s *step) cert.Case {
	return cert.Case{Name: "step " + c.instance + s.Name, When: sttext.FormatExpr(chartterm.And(earlier(s.token), s.token))}
}

// fires is the case of the scans that move tokens as the transition does.
func (c *chart) fires(t *typed.Transition) cert.Case {
	all, kept := chartterm.True, chartterm.True
	for _, s := range c.own(t.From) {
		all = chartterm.And(all, earlier(s.token))
	}
	for _, s := range c.own(t.To) {
		all = chartterm.And(all, s.token)
	}
	// Another transition may enter one of the steps that this one leaves.
	for _, s := range c.own(t.From) {
		if !slices.Contains(t.To, s.Step) {
			kept = chartterm.And(kept, s.token)
		}
	}
	if kept != chartterm.True {
		all = chartterm.And(all, chartterm.Not(kept))
	}
	name := fmt.Sprintf("transition %s to %s on %s", c.list(t.From), c.list(t.To), sttext.FormatExpr(chartterm.Condition(t)))
	return cert.Case{Name: name, When: sttext.FormatExpr(all)}
}

func (c *chart) list(steps []*typed.Step) string {
	var names []string
	for _, s := range steps {
		names = append(names, c.instance+s.Name)
	}
	if len(names) == 1 {
		return names[0]
	}
	return "(" + strings.Join(names, ", ") + ")"
}
