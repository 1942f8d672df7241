// Package resolve binds the names of a project, checks its types and orders its diagrams.
//
// Declarations are resolved on demand, because a constant may size an array that is declared
// before it. Bodies come next. What depends on all bodies comes last: the layout of instances,
// which variables may overlap, and what each call can reach.
package resolve

import (
	"maps"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/unfold"
	"github.com/plcert/plcert/internal/algebra/value"
)

type resolver struct {
	diag.List
	program *typed.Program
	dialect value.Dialect

	types    map[string]*namedType
	pous     map[string]*typed.POU
	standard map[string]*typed.POU
	globals  map[string][]*typed.Var
	// shy holds the globals that need a qualified name or a VAR_EXTERNAL.
	shy               map[string][]*typed.Var
	lists             map[string]map[string]*typed.Var
	listOf            map[*typed.Var]map[string]*typed.Var
	locals            map[*typed.POU]map[string]*typed.Var
	enums             map[string][]*value.Type
	declared, located []*typed.Var
	undefined         map[string]bool
	strangers         map[string]*stranger
	excused           map[typed.Expr]bool
	// foreignBase marks POUs and structs that extend something undefined.
	foreignBase map[*value.Type]bool

	progress map[*typed.Var]progress
	// flags is the type of a step, and namesakes marks those whose name a later chart of the POU uses too.
	flags     *value.Type
	namesakes map[*typed.Var]bool
	controls  map[controlled]*typed.Control
	// takesAddresses says that an in-out may stand for any variable at all.
	takesAddresses bool
	// probes is set once all bodies are resolved.
	probes *typed.Probes
}

// Project resolves p in the given dialect, with its charts unfolded and its IL left as text. The program is nil if any diagnostic is more than a warning.
func Project(p *plc.Project, dialect value.Dialect) (*typed.Program, *diag.List) {
	return project(p, dialect, func(*resolver) {})
}

// project calls more when the bodies are resolved.
func project(p *plc.Project, dialect value.Dialect, more func(*resolver)) (*typed.Program, *diag.List) {
	r := &resolver{
		dialect: dialect,
		program: &typed.Program{
			Dialect:   dialect,
			Instances: map[*value.Type]*typed.POU{}, Structs: map[*value.Type][]*typed.Var{}, Unions: map[*value.Type]bool{},
		},
		types: map[string]*namedType{}, pous: map[string]*typed.POU{}, standard: map[string]*typed.POU{},
		globals: map[string][]*typed.Var{}, shy: map[string][]*typed.Var{}, lists: map[string]map[string]*typed.Var{},
		listOf: map[*typed.Var]map[string]*typed.Var{}, locals: map[*typed.POU]map[string]*typed.Var{}, enums: map[string][]*value.Type{},
		undefined: map[string]bool{}, strangers: map[string]*stranger{}, excused: map[typed.Expr]bool{},
		foreignBase: map[*value.Type]bool{}, progress: map[*typed.Var]progress{},
		namesakes: map[*typed.Var]bool{}, controls: map[controlled]*typed.Control{},
	}
	p = unfold.Charts(p, dialect, &r.List)
	r.program.Project = p
	r.program.And = r.operation("AND", value.BOOL, value.BOOL)
	r.program.Or = r.operation("OR", value.BOOL, value.BOOL)
	r.program.Not = r.operation("NOT", value.BOOL)
	r.declare(p)
	for _, pou := range r.program.Bodies() {
		r.body(pou)
	}
	more(r)
	r.configurations(p)
	r.reportStrangers()
	r.layOut()
	if r.Err() != nil {
		return nil, &r.List
	}
	r.findAliases()
	r.findReaches()
	if r.Err() != nil {
		return nil, &r.List
	}
	r.program.Undefined = slices.Sorted(maps.Keys(r.undefined))
	return r.program, &r.List
}

// operation binds a standard function at types that it is known to accept.
func (r *resolver) operation(name string, args ...*value.Type) *value.Op {
	op, _ := r.dialect.Function(name).Bind(args, nil)
	return op
}

// assume records, and warns once, that the project leaves out a definition.
func (r *resolver) assume(pos diag.Pos, what, name string) {
	if entry := what + " " + upper(name); !r.undefined[entry] {
		r.undefined[entry] = true
		r.Warnf(pos, "%s %s is not defined; it is taken to come from a library", what, name)
	}
}

func (r *resolver) body(pou *typed.POU) {
	body := pou.Decl.Body
	if len(body.Problems) > 0 {
		r.Items = append(r.Items, body.Problems...)
		return
	}
	s := &scope{resolver: r, pou: pou}
	switch body.Language {
	case plc.ST, "":
		pou.Stmts = s.stmts(body.Stmts)
	case plc.Jump:
		s.system(body.Jump)
	case plc.FBD, plc.LD:
		pou.Diagram = s.diagram(body.Diagram, body.Language == plc.LD)
	default:
		if pou.Opaque = body.Chart == nil; !pou.Opaque {
			s.chart(body.Chart)
		}
	}
}

func (r *resolver) configurations(p *plc.Project) {
	for _, c := range p.Configurations {
		for _, resource := range c.Resources {
			for _, instance := range resource.Programs {
				if r.pous[upper(instance.Type)] == nil {
					r.assume(instance.Pos, "program", instance.Type)
				}
			}
		}
	}
}

// A scope resolves the code of one body, or with no POU the declarations of the project.
type scope struct {
	*resolver
	pou *typed.POU
	// list holds the global list being declared, whose own names need no prefix there.
	list map[string]*typed.Var
	// steps holds those of the chart being resolved, by upper-case name.
	steps map[string]*typed.Step
	// numbered counts compound statements, and loops those that are open.
	numbered, loops int
}

// broken stands for an expression whose fault is already reported. Its type fits everywhere.
func broken() typed.Expr {
	return &typed.Ref{Var: &typed.Var{Type: value.UnknownType, Section: st.Local}}
}

func (s *scope) fail(pos diag.Pos, format string, args ...any) typed.Expr {
	s.Invalidf(pos, format, args...)
	return broken()
}

func upper(name string) string { return strings.ToUpper(name) }
