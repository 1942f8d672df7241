// Package iec says what a checked Bloqqi program means, as a project of IEC 61131-3.
//
// The sheet of a diagram type is a function block diagram, block for block and wire for wire. A function is a
// FUNCTION, and a state machine a function block with a CASE for its transitions and one for its actions. The input and
// output variables of a block are passed through the diagrams around it, so that the outermost has them all.
package iec

import (
	"cmp"
	"slices"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Setting is what the meaning depends on, beside the program.
type Setting struct {
	Dialect value.Dialect
	// IsName tells a name from a keyword.
	IsName func(string) bool
	// Defined has the functions that other files define. They serve as the external ones of those names.
	Defined plc.Words
	// Probed stands the environment in for the other external blocks: their arguments become outputs, and their results inputs.
	Probed bool
}

type lowering struct {
	Setting
	diag.List
	project  *plc.Project
	warnings Warnings
	// globals has the names of all types and POUs, and functions those of the POUs that code calls by name.
	globals   *namespace
	functions plc.Words
	names     map[*bloqqi.Type]string
	faces     map[*bloqqi.Type]*face
	// held marks the types that some diagram has a block of, and acting the functions that may do more than give a result.
	held, acting map[*bloqqi.Type]bool
	// pending has the code still to be written.
	pending []func()
}

// Warnings are about what has a meaning, but seldom the one intended. They matter only if their POU is needed.
type Warnings map[*plc.POU][]*diag.Diagnostic

// About has those for the POUs of a project.
func (w Warnings) About(part *plc.Project) (list []*diag.Diagnostic) {
	for _, pou := range part.POUs {
		list = append(list, w[pou]...)
	}
	return list
}

// Project is the meaning of a program. An error says what has no counterpart.
func Project(p *bloqqi.Program, setting Setting) (*plc.Project, Warnings, error) {
	l := &lowering{Setting: setting, project: &plc.Project{}, warnings: Warnings{}, faces: map[*bloqqi.Type]*face{}, held: map[*bloqqi.Type]bool{}, acting: map[*bloqqi.Type]bool{}}
	l.nameTypes(p)
	for _, t := range p.Types {
		for _, b := range t.Blocks {
			l.held[b.Type] = true
		}
	}
	for _, c := range p.Configurations {
		for _, task := range c.Tasks {
			l.held[task.Type] = true
		}
	}
	for _, t := range p.Named {
		if !t.Standard {
			l.face(t)
		}
	}
	for _, c := range p.Configurations {
		l.configuration(c)
	}
	// A face may be asked for while another is being made, but code may call itself, and so comes after all faces.
	for i := 0; i < len(l.pending); i++ {
		l.pending[i]()
	}
	for _, pou := range l.project.POUs {
		slices.SortStableFunc(pou.Vars, func(a, b *st.Var) int { return rank[a.Section] - rank[b.Section] })
	}
	return l.project, l.warnings, l.Err()
}

var rank = map[st.Section]int{st.Input: -3, st.Output: -2, st.External: -1}

// A face is what others see of a type: its POU, and the names of its parameters or fields.
type face struct {
	pou   *plc.POU
	scope *namespace
	names map[*bloqqi.Var]string
	// signals are the further inputs and outputs of a diagram.
	signals []signal
}

// A signal is an input or output variable, or a port of a probed block, by its path.
type signal struct {
	path string
	*st.Var
}

// face declares a type when it is first needed.
func (l *lowering) face(t *bloqqi.Type) *face {
	if f := l.faces[t]; f != nil {
		return f
	}
	f := &face{pou: &plc.POU{Pos: t.Pos, Kind: plc.FunctionBlock, Name: l.names[t], Comment: t.Doc}, scope: l.newNamespace(), names: map[*bloqqi.Var]string{}}
	l.faces[t] = f
	if t.Name == "Main" && t.Kind == bloqqi.Diagram && !l.held[t] {
		f.pou.Kind = plc.Program
	}
	parameters := slices.Concat(t.Inputs, t.Outputs)
	if t.Kind == bloqqi.Function || t.Kind == bloqqi.External {
		// A function needs a result, and a diagram draws that as OUT.
		f.pou.Kind, f.pou.Result = plc.Function, l.typeOf(bloqqi.Bool)
		if f.scope.used.Add(resultPin); len(t.Outputs) > 0 {
			f.pou.Result, f.names[t.Outputs[0]] = l.typeOf(t.Outputs[0].Type), f.pou.Name
			parameters = slices.Concat(t.Inputs, t.Outputs[1:])
		}
	}
	for _, v := range parameters {
		l.declare(f, v, v.Name)
	}
	switch t.Kind {
	case bloqqi.Struct:
		l.record(t, f)
		return f
	case bloqqi.External:
		return f
	case bloqqi.Diagram:
		l.diagram(t, f)
		l.pad(f)
	default:
		l.pending = append(l.pending, func() { l.routine(t, f) })
	}
	l.project.POUs = append(l.project.POUs, f.pou)
	return f
}

func (l *lowering) record(t *bloqqi.Type, f *face) {
	for _, v := range t.Variables {
		l.declare(f, v, v.Name)
	}
	l.pad(f)
	l.project.Types = append(l.project.Types, &plc.TypeDecl{Pos: t.Pos, Name: f.pou.Name, Type: &st.TypeSpec{Form: st.Struct, Fields: f.pou.Vars}, Comment: t.Doc})
}

// pad is for a struct without fields, which the standard forbids, and a block without variables, which matiec does.
func (l *lowering) pad(f *face) {
	if len(f.pou.Vars) == 0 {
		l.add(f, f.pou.Pos, "unused", st.Local, l.typeOf(bloqqi.Bool))
	}
}

var sections = map[bloqqi.Role]st.Section{
	bloqqi.In: st.Input, bloqqi.Input: st.Input, bloqqi.Out: st.Output, bloqqi.Output: st.Output,
	bloqqi.Memory: st.Local, bloqqi.Field: st.Local, bloqqi.Local: st.Local,
}

func (l *lowering) declare(f *face, v *bloqqi.Var, name string) *st.Var {
	declared := l.add(f, v.Pos, name, sections[v.Role], l.typeOf(v.Type))
	if f.names[v] = declared.Name; f.pou.Kind != plc.Function && declared.Section != st.Local && declared.Name != stem(name) {
		l.warnings[f.pou] = append(l.warnings[f.pou], &diag.Diagnostic{Pos: v.Pos, Severity: diag.Warning,
			Message: name + " is called " + declared.Name + " in IEC 61131-3, where its own name is taken"})
	}
	return declared
}

func (l *lowering) add(f *face, pos diag.Pos, name string, section st.Section, of *st.TypeSpec) *st.Var {
	v := &st.Var{Pos: pos, Name: f.scope.take(name, l.hidesFunction), Section: section, Type: of}
	f.pou.Vars = append(f.pou.Vars, v)
	return v
}

// instance declares a block. Not all compilers let it have the name of a type.
func (l *lowering) instance(f *face, b *bloqqi.Block, name string) string {
	v := &st.Var{Pos: b.Pos, Name: f.scope.take(name, l.isGlobal), Section: st.Local, Type: l.typeOf(b.Type)}
	f.pou.Vars = append(f.pou.Vars, v)
	return v.Name
}

var primitives = map[*bloqqi.Type]string{bloqqi.Int: "DINT", bloqqi.Real: "LREAL", bloqqi.Bool: "BOOL"}

func (l *lowering) typeOf(t *bloqqi.Type) *st.TypeSpec {
	if t == bloqqi.String {
		return &st.TypeSpec{Form: st.String, Name: "STRING"}
	}
	return &st.TypeSpec{Name: cmp.Or(primitives[t], l.names[t])}
}
