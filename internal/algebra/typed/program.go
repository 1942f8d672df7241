// Package typed is a project with every name bound and every type known. Statements stay
// statements and diagrams stay graphs; the two share only variables, expressions and calls.
package typed

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Program is a resolved project.
type Program struct {
	Project *plc.Project
	Dialect value.Dialect
	// POUs are those of the project, in its order.
	POUs []*POU
	// Instances maps the type of an instance to its POU, for standard blocks too.
	Instances map[*value.Type]*POU
	// Structs maps a struct type to its fields, and Unions marks those whose fields overlap.
	Structs map[*value.Type][]*Var
	Unions  map[*value.Type]bool
	// Direct holds the addresses that code uses without a name, such as %IX0.1.
	Direct []*Var
	// Undefined names the types, functions and variables that the project uses but leaves out.
	Undefined []string
	// And, Or and Not are the operations on BOOL.
	And, Or, Not *value.Op
}

// POU returns the POU of that name, or nil.
func (p *Program) POU(name string) *POU {
	for _, pou := range p.POUs {
		if strings.EqualFold(pou.Name, name) {
			return pou
		}
	}
	return nil
}

// Contains reports whether t, or the type of any of its parts, passes the test.
func Contains(t *value.Type, test func(*value.Type) bool) bool {
	seen := map[*value.Type]bool{}
	var visit func(*value.Type) bool
	visit = func(t *value.Type) bool {
		if seen[t] || t.IsScalar() {
			return !seen[t] && test(t)
		}
		seen[t] = true
		return test(t) || t.Kind == value.Array && visit(t.Elem) || slices.ContainsFunc(t.Fields, func(f value.Field) bool { return visit(f.Type) })
	}
	return visit(t)
}

// HoldsInstance reports whether a value of type t has an instance of one of the project's POUs in it.
func (p *Program) HoldsInstance(t *value.Type) bool {
	return Contains(t, func(t *value.Type) bool { return p.Instances[t] != nil && p.Instances[t].Standard == nil })
}

// Initialisers lists the initial values of v and of the structs in it.
func (p *Program) Initialisers(v *Var) []Expr {
	list := slices.Clone(v.Init)
	Contains(v.Type, func(t *value.Type) bool {
		for _, field := range p.Structs[t] {
			list = append(list, field.Init...)
		}
		return false
	})
	return list
}

// Bodies returns each POU followed by its members.
func (p *Program) Bodies() []*POU {
	var all []*POU
	for _, pou := range p.POUs {
		all = append(append(all, pou), pou.Members...)
	}
	return all
}

// A POU is a function, function block, program or interface, or a member of one.
type POU struct {
	Name string
	Kind plc.Kind
	// Decl is nil for a standard block, which has Standard instead.
	Decl     *plc.POU
	Standard *value.Block
	Owner    *POU
	Bases    []*POU
	Members  []*POU
	// named indexes Members by upper-case name, since a chart may have thousands of actions.
	named map[string][]*POU
	// Vars are the variables that it declares, without VAR_EXTERNAL.
	Vars []*Var
	// Declared are those and the globals behind its VAR_EXTERNAL, in the order written.
	Declared []*Var
	// Fields are all that an instance stores, the inherited ones first.
	Fields []*Var
	// Type is the type of its instances, and Instance the only one of a program.
	Type     *value.Type
	Instance *Var
	// Result is the variable that bears the name of a function, method, property or transition.
	Result *Var
	// ENO is there if the body mentions it. KeptENO is the field that `instance.ENO` reads.
	ENO, KeptENO *Var
	// A body is Stmts, a Diagram, a Chart, or Opaque when its language has no semantics here.
	Stmts   []Stmt
	Diagram *Diagram
	Chart   *Chart
	Opaque  bool
	// Refusal says why a body in IL is Opaque even in a program that is to be executed.
	Refusal *diag.Diagnostic
	// Graphs are the jump graphs among Stmts, each before those nested in it.
	Graphs []*Graph
	// Reach is what a call can touch besides its instance and arguments.
	Reach Reach
}

// Path names the POU within its project: Owner.Member, with .Get or .Set for a property.
func (p *POU) Path() string {
	if p.Owner == nil {
		return p.Name
	}
	return p.Owner.Name + "." + p.Name + map[plc.Kind]string{plc.Getter: ".Get", plc.Setter: ".Set"}[p.Kind]
}

// Home is the POU that declares the variables of this body: for an action or a transition its owner.
func (p *POU) Home() *POU {
	if p.Kind == plc.Action || p.Kind == plc.Transition {
		return p.Owner
	}
	return p
}

// Add appends a member.
func (p *POU) Add(member *POU) {
	if p.named == nil {
		p.named = map[string][]*POU{}
	}
	name := strings.ToUpper(member.Name)
	p.Members, p.named[name] = append(p.Members, member), append(p.named[name], member)
}

// Member finds a member, inherited or not, of one of the given kinds.
func (p *POU) Member(name string, kinds ...plc.Kind) *POU {
	if len(p.Members) > 0 {
		for _, m := range p.named[strings.ToUpper(name)] {
			if slices.Contains(kinds, m.Kind) {
				return m
			}
		}
	}
	for _, base := range p.Bases {
		if m := base.Member(name, kinds...); m != nil {
			return m
		}
	}
	return nil
}

// Reach is how much memory an access or a call may touch without naming it.
type Reach int

// The reaches, from least to most.
const (
	// Confined touches only what it names.
	Confined Reach = iota
	// Exposed may touch globals, located variables and the running instance's inputs and outputs.
	Exposed
	// Everything may touch all memory and the outside world.
	Everything
)

// Lifetime says where a variable is stored.
type Lifetime int

// The lifetimes.
const (
	PerProject Lifetime = iota
	PerInstance
	PerCall
)

// A Var is a variable, a parameter or a field.
type Var struct {
	Name string
	// Key is equal for the same variable in two versions of a project, and for no others.
	Key string
	// Decl is nil for a variable that the language supplies.
	Decl     *st.Var
	Owner    *POU
	Section  st.Section
	Lifetime Lifetime
	Type     *value.Type
	// Slot is the index among the fields of its struct or instance.
	Slot int
	// Init holds initial values to apply in turn: those of its type, then its own.
	Init []Expr
	// Constant variables are never written. Value is set for the scalar ones.
	Constant bool
	Value    *value.Value
	// Address is where it is located, normalised, or empty.
	Address string
	// Alias is the memory that it may overlap: Confined for all but in-outs, overlapping
	// addresses and variables that are Undefined.
	Alias     Reach
	Undefined bool
	// Hidden variables are state that a diagram keeps without naming it.
	Hidden bool
	// Detector is the R_TRIG or F_TRIG behind an input declared R_EDGE or F_EDGE.
	Detector *Var
	// Graph is the jump graph whose state it numbers, or nil.
	Graph *Graph
}

// Exposed reports whether code outside the owner can name the variable.
func (v *Var) Exposed() bool {
	return v.Lifetime == PerProject || v.Address != "" ||
		v.Lifetime == PerInstance && (v.Section == st.Input || v.Section == st.Output)
}

// IsInOut reports whether the variable stands for one of the caller's.
func (v *Var) IsInOut() bool { return v.Section == st.InOut }

// IsParameter reports whether a call can name the variable.
func (v *Var) IsParameter() bool {
	return v.Section == st.Input || v.Section == st.Output || v.Section == st.InOut
}
