// Package fbd2st translates function block diagrams and ladder diagrams to Structured Text.
//
// Each stretch of a diagram is first written out plainly, one item for each element in
// execution order and one temporary for each wire. Then temporaries are folded into the
// expressions that read them, wherever nothing in between could tell. Last, neighbours with
// the same EN share one IF.
package fbd2st

import (
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/translators/internal/carry"
	"github.com/plcert/plcert/internal/translators/internal/notes"
	"github.com/plcert/plcert/internal/translators/internal/spell"
	"github.com/plcert/plcert/internal/translators/internal/switching"
)

// Translate returns the project with every diagram and jump graph in ST and every chart in text, and the evidence that it behaves the same.
func Translate(program *typed.Program) (*plc.Project, []cert.Body, error) {
	return translate(program, nil)
}

// Origins gives statements the elements that they were made from. A variable box counts only if it is written.
type Origins map[st.Stmt][]*fbd.Element

// Explain is Translate with the origins of the statements in place of evidence.
func Explain(program *typed.Program) (*plc.Project, Origins, error) {
	origins := Origins{}
	project, _, err := translate(program, origins)
	return project, origins, err
}

func translate(program *typed.Program, origins Origins) (*plc.Project, []cert.Body, error) {
	program, err := switching.Program(program)
	if err != nil {
		return nil, nil, err
	}
	project, evidence, err := carry.Project(program, plc.SFCXML, func(job *carry.Job) {
		if job.POU.Diagram != nil {
			job.Body = plc.Body{Language: plc.ST, Stmts: newTranslation(job, origins).body()}
		} else if job.POU.Chart != nil && job.Body.Language == plc.SFCXML {
			job.Body = chartInText(job)
		}
	})
	// An exporter lists declarations in any order, which should not show in a diff.
	project.Types = slices.SortedFunc(slices.Values(project.Types), func(a, b *plc.TypeDecl) int { return compareNames(a.Name, b.Name) })
	slices.SortFunc(project.POUs, func(a, b *plc.POU) int { return compareNames(a.Name, b.Name) })
	return project, evidence, err
}

func compareNames(a, b string) int { return strings.Compare(strings.ToUpper(a), strings.ToUpper(b)) }

type translation struct {
	*carry.Job
	diagram *typed.Diagram
	speller spell.Speller
	notes   *notes.Notes

	temporaries map[*typed.Var]*temporary
	// wires gives each output's temporary, and state the variable for each hidden one.
	wires map[*typed.Output]*temporary
	state map[*typed.Var]*typed.Var
	// remembers marks the variables that carry feedback.
	remembers map[*typed.Var]bool
	// jump is the variable that holds the number of the label being jumped to.
	jump string
	// origins is nil unless it is asked for.
	origins Origins
}

func newTranslation(job *carry.Job, origins Origins) *translation {
	t := &translation{
		Job: job, diagram: job.POU.Diagram, notes: notes.Of(job.Body.Diagram, job.POU.Diagram),
		temporaries: map[*typed.Var]*temporary{}, wires: map[*typed.Output]*temporary{}, state: map[*typed.Var]*typed.Var{},
		remembers: map[*typed.Var]bool{}, origins: origins,
	}
	t.speller = spell.Speller{Program: job.Program, Substitute: t.folded}
	return t
}

func (t *translation) body() []st.Stmt {
	var start, pass []st.Stmt
	if pending := t.diagram.Pending; pending != nil {
		t.jump = t.keep(pending, t.Name("jump_to", false), "the label being jumped to, or 0").Name
		start = append(start, t.jumpTo(0))
	}
	for _, stretch := range t.diagram.Stretches {
		if stretch.Label != nil {
			pass = append(pass, &st.Comment{Text: "Label " + stretch.Label.Name, Detached: len(pass) > 0})
		}
		if stretch.Target != 0 {
			pass = append(pass, when(t.jumpingTo(stretch.Target), t.jumpTo(0)))
		}
		stmts := t.stretch(stretch)
		if stretch.Skippable && len(stmts) > 0 {
			stmts = []st.Stmt{when(t.jumpingTo(0), stmts...)}
		}
		pass = append(pass, stmts...)
	}
	if t.diagram.Loops {
		pass = []st.Stmt{&st.RepeatUntil{Body: pass, Cond: t.jumpingTo(0)}}
	}
	return append(append(start, pass...), t.notes.Rest()...)
}

func (t *translation) stretch(stretch *typed.Stretch) []st.Stmt {
	d := &draft{translation: t, certain: stretch == t.diagram.Stretches[0] && !stretch.Skippable, joins: map[join]*temporary{}}
	for _, node := range stretch.Nodes {
		d.node(node)
	}
	d.exits(stretch.Exits)
	d.tidy()
	d.declare()
	return d.statements()
}

func (t *translation) jumpTo(label int) st.Stmt {
	return &st.Assign{Target: &st.Ident{Name: t.jump}, Op: ":=", Value: &st.Literal{Text: strconv.Itoa(label)}}
}

func (t *translation) jumpingTo(label int) st.Expr {
	return &st.Binary{Op: "=", X: &st.Ident{Name: t.jump}, Y: &st.Literal{Text: strconv.Itoa(label)}}
}

func when(cond st.Expr, body ...st.Stmt) *st.If {
	return &st.If{Arms: []st.IfArm{{Cond: cond, Body: body}}}
}

// keep declares the variable that stands for a hidden one from scan to scan.
func (t *translation) keep(hidden *typed.Var, name, comment string) *typed.Var {
	v := &typed.Var{Name: name, Type: hidden.Type, Lifetime: hidden.Lifetime, Section: st.Local}
	t.state[hidden] = v
	t.declareVariable(name, hidden.Type, comment)
	t.Evidence.State = append(t.Evidence.State, cert.Pair{Source: hidden.Name, Target: name})
	return v
}

func (t *translation) declareVariable(name string, of *value.Type, comment string) {
	spec := t.speller.Type(of)
	if spec == nil {
		t.Unsupportedf(t.POU.Decl.Body.Pos, "the wire that would be the variable %s has the type %s, which cannot be declared here", name, of)
		return
	}
	t.Declare(name, spec, comment)
}
