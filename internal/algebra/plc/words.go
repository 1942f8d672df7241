package plc

import (
	"slices"
	"strings"
	"unicode"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Words is a set of names, in upper case.
type Words map[string]bool

// Has reports whether name is in the set, in any letter case.
func (w Words) Has(name string) bool { return w[strings.ToUpper(name)] }

// Add puts every word of each text in the set.
func (w Words) Add(texts ...string) {
	separates := func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	for _, text := range texts {
		for word := range strings.FieldsFuncSeq(text, separates) {
			w[strings.ToUpper(word)] = true
		}
	}
}

// Words returns every name that the project declares or mentions outside comments. A new
// declaration whose name is not among them cannot change what an old name means.
func (p *Project) Words() Words {
	w := Words{}
	w.Add(p.Libraries...)
	for _, t := range p.Types {
		w.addType(t)
	}
	for _, list := range p.Globals {
		w.Add(list.Name)
		w.addVars(list.Vars)
	}
	for _, pou := range p.POUs {
		w.addPOU(pou)
	}
	for _, c := range p.Configurations {
		w.addConfiguration(c)
	}
	return w
}

func (w Words) visitor() st.Visitor {
	return st.Visitor{
		Expr: func(e st.Expr) {
			switch e := e.(type) {
			case *st.Ident:
				w.Add(e.Name)
			case *st.Member:
				w.Add(e.Name)
			case *st.Literal:
				if !strings.ContainsAny(e.Text, `'"`) {
					w.Add(e.Text)
				}
			case *st.Call:
				w.addArgs(e.Args)
			case *st.StructValue:
				w.addArgs(e.Fields)
			}
		},
		Type: func(t *st.TypeSpec) {
			w.Add(t.Name)
			for _, each := range t.Values {
				w.Add(each.Name)
			}
			for _, field := range t.Fields {
				w.Add(field.Name)
			}
		},
		Pragma: func(p *st.Pragma) { w.Add(p.Text) },
	}
}

func (w Words) addArgs(args []st.Arg) {
	for _, arg := range args {
		w.Add(arg.Name)
	}
}

func (w Words) addAttributes(list []st.Attribute) {
	for _, a := range list {
		w.Add(a.Value)
	}
}

func (w Words) addType(t *TypeDecl) {
	w.Add(t.Name, t.Extends)
	w.visitor().TypeSpec(t.Type)
	w.visitor().Exprs(t.Init)
}

func (w Words) addVars(list []*st.Var) {
	for _, v := range list {
		w.Add(v.Name)
		w.addAttributes(v.Attributes)
	}
	w.visitor().Vars(list)
}

func (w Words) addPOU(p *POU) {
	visit := w.visitor()
	w.Add(p.Name)
	w.Add(p.Extends...)
	w.Add(p.Implements...)
	w.Add(p.Body.Steps...)
	w.addAttributes(p.Attributes)
	w.addVars(p.Vars)
	visit.TypeSpec(p.Result)
	visit.Stmts(p.Body.Stmts)
	if p.Body.Language != ST {
		w.Add(p.Body.Text)
	}
	w.addDiagram(p.Body.Diagram)
	w.addChart(p.Body.Chart)
	if p.Body.Jump != nil {
		p.Body.Jump.Visit(visit)
	}
	for _, member := range p.Members {
		w.addPOU(member)
	}
}

func (w Words) addDiagram(d *fbd.Diagram) {
	if d == nil {
		return
	}
	visit := w.visitor()
	for _, e := range d.Elements {
		w.addElement(e, visit)
	}
}

func (w Words) addChart(c *sfc.Chart) {
	if c == nil {
		return
	}
	visit := w.visitor()
	for _, step := range c.Steps {
		w.Add(step.Name)
		visit.Exprs(step.Entry, step.Active, step.Exit)
		for _, a := range step.Associations {
			visit.Exprs(a.Action, a.Duration)
			visit.Exprs(a.Indicators...)
			if code := a.Inline; code != nil {
				w.Add(code.IL)
				visit.Stmts(code.Stmts)
				w.addDiagram(code.Diagram)
				w.addChart(code.Chart)
			}
		}
	}
	for _, sheet := range c.Sheets {
		w.addDiagram(sheet)
	}
	for _, t := range c.Transitions {
		if !slices.Contains(c.Sheets, t.Guard.Diagram) {
			w.AddGuard(t.Guard)
		}
	}
}

// AddGuard puts every name that a guard mentions in the set.
func (w Words) AddGuard(g sfc.Guard) {
	w.Add(g.IL)
	w.visitor().Exprs(g.Expr)
	w.addDiagram(g.Diagram)
}

func (w Words) addElement(e *fbd.Element, visit st.Visitor) {
	if e.Kind == fbd.Block {
		w.Add(e.Name)
	}
	visit.Exprs(e.Expr)
	visit.Stmts(e.Code)
	for _, pin := range e.Inputs {
		visit.Exprs(pin.Expr)
	}
	for _, pin := range e.Outputs {
		visit.Exprs(pin.Expr)
	}
}

func (w Words) addConfiguration(c *Configuration) {
	visit := w.visitor()
	w.Add(c.Name)
	w.addVars(c.Globals)
	for _, list := range [][]PathVar{c.Access, c.Settings} {
		for _, v := range list {
			w.Add(v.Alias, v.Path)
			visit.TypeSpec(v.Type)
			visit.Exprs(v.Init)
		}
	}
	for _, r := range c.Resources {
		w.Add(r.Name, r.Processor)
		w.addVars(r.Globals)
		for _, task := range r.Tasks {
			w.Add(task.Name)
			visit.Exprs(task.Single, task.Interval)
		}
		for _, program := range r.Programs {
			w.Add(program.Name, program.Type)
			w.addArgs(program.Args)
			visit.Args(program.Args)
		}
	}
}

// Reserved reports whether declaring the name could mean something of itself: compilers act on
// EN, FB_init or SFCReset unasked, and a standard name would be hidden.
func Reserved(name string, dialect value.Dialect) bool {
	name = strings.ToUpper(name)
	return slices.Contains([]string{"EN", "ENO", "THIS", "SUPER", "FB_INIT", "FB_REINIT", "FB_EXIT"}, name) ||
		strings.HasPrefix(name, "SFC") || strings.HasPrefix(name, "_") ||
		dialect.Function(name) != nil || dialect.Block(name) != nil || dialect.Elementary(name) != nil
}
