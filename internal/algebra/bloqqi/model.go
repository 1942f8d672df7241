// Package bloqqi is the model of Bloqqi programs, their static checks, and what each diagram type stands for.
//
// A reader fills in the declarations, and Check the rest. A diagram type is made of the types in its Line, which is
// its supertypes depth first, each once, and then itself. Their blocks are its blocks, but for those that are
// redeclared. Their connections are its links, which their interceptions then divert, in the order of the line.
// Its Sheet, lastly, takes in what its inline blocks hold, and says in which order all of that runs.
package bloqqi

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
)

// A Program is what a set of files declares, with the standard functions.
type Program struct {
	Named          []*Type
	Advice         []*Advice
	Catalogues     []*Catalogue
	Configurations []*Configuration

	// Types has the named types and the anonymous ones, each after the type that holds it.
	Types  []*Type
	byName map[string]*Type
}

// Type finds a type by its name. That of an anonymous type is Owner$block.
func (p *Program) Type(name string) *Type { return p.byName[name] }

// A Name is a word where it is written. Text is empty if there is none.
type Name struct {
	diag.Pos
	Text string
}

// Kind is the kind of a type.
type Kind int

// The kinds. Whatever is of the Unknown kind has had its fault reported.
const (
	Unknown Kind = iota
	Primitive
	Struct
	Diagram
	Function
	External
	Machine
)

// The primitive types.
var (
	Int    = &Type{Kind: Primitive, Name: "Int"}
	Real   = &Type{Kind: Primitive, Name: "Real"}
	Bool   = &Type{Kind: Primitive, Name: "Bool"}
	String = &Type{Kind: Primitive, Name: "String"}

	unknown = &Type{Name: "unknown"}
)

// A Type is that of a value or of a block.
type Type struct {
	diag.Pos
	Kind      Kind
	Name, Doc string
	// Standard marks the functions that every program has.
	Standard  bool
	Modifiers []Name
	Supers    []Name
	// Selected names the features of an anonymous type, and Refines says that it extends `super`.
	Selected []Name
	Refines  bool
	// Vars has the parameters of the heading, and then variables or fields.
	Vars        []*Var
	Blocks      []*Block
	Flows       []*Flow
	Wiring      *Wiring
	Code        []*Stmt
	States      []*State
	Transitions []*Transition

	// Host is the block whose type an anonymous type is.
	Host *Block
	// Bases are the direct supertypes, and Line is the linearisation.
	Bases, Line []*Type
	// Inputs, Outputs, Variables and Members include what is inherited. No member is redeclared.
	Inputs, Outputs, Variables []*Var
	Members                    []*Block
	// Sheet is nil for what is no diagram, and for a type that holds itself.
	Sheet *Sheet
	// Options and Replaceable are what recommendations offer, and Features what `features` does.
	Options     []*Option
	Replaceable []*Block
	Features    []*Feature
	// Recursive marks a function that may call itself.
	Recursive bool

	ancestors    map[*Type]bool
	scope, local map[string][]declared
	ports        map[string]*Var
	latest       map[*Block]*Block
	steps        []step
	links        []*link
	advice       []*Advice
	signals      []signal
	callees      []*Type
	// circular marks a type that inherits from a cycle, and endless one that is on a cycle of blocks or fields.
	circular, endless bool
}

// Is reports whether a value or a block of type t can stand where one of type other is wanted.
func (t *Type) Is(other *Type) bool {
	return t == other || t.ancestors[other] || t == Int && other == Real || t.Kind == Unknown || other.Kind == Unknown
}

// Abstract types are only there to be extended.
func (t *Type) Abstract() bool { return has(t.Modifiers, "abstract") }

func (t *Type) isData() bool { return t.Kind <= Struct }

func has(words []Name, word string) bool {
	return slices.ContainsFunc(words, func(n Name) bool { return n.Text == word })
}

// Role says what a Var is for.
type Role int

// The roles. In and Out are parameters; Input and Output are variables that the environment sees.
const (
	In Role = iota
	Out
	Memory
	Input
	Output
	Field
	Local
)

// A Var is a parameter, a variable or a field.
type Var struct {
	diag.Pos
	Name     string
	Role     Role
	TypeName Name
	Type     *Type
}

// A Block is an instance of a type within a diagram.
type Block struct {
	diag.Pos
	Name       string
	Modifiers  []Name
	Redeclares bool
	// TypeName is empty if Anonymous is not nil.
	TypeName  Name
	Anonymous *Type
	// Arguments are those of the type's wiring, if that is applied.
	Arguments []*Access

	Type, Owner *Type
	replaces    *Block
	// steps are the flows of the wiring, applied.
	steps []step
}

// An Access names a port, a parameter or a variable, or is a Literal. As an argument of a wiring, it may declare a parameter.
type Access struct {
	diag.Pos
	Qualifier Name
	Path      []string
	Literal   *Literal
	Declares  *Var
}

// A Literal is a constant. The Text of a string has no quotes or escapes.
type Literal struct {
	Type *Type
	Text string
}

// FlowKind tells connections from interceptions.
type FlowKind int

// The kinds of flow.
const (
	Connect FlowKind = iota
	InterceptTarget
	InterceptSource
)

// A Flow is `connect(From, To)` or `intercept At with To, From`.
type Flow struct {
	diag.Pos
	Kind         FlowKind
	At, From, To *Access
}

// A Wiring says how a block of its type is usually connected.
type Wiring struct {
	diag.Pos
	Name    Name
	Formals []*Var
	Flows   []*Flow

	self  *Block
	steps []step
}

// A Stmt is a statement of a function, or an action of a state.
type Stmt struct {
	diag.Pos
	// Word is "=", "var", "if", "while" or "return".
	Word       string
	Target     *Expr
	Declares   *Var
	Value      *Expr
	Body, Else []*Stmt
}

// An Expr is a Literal, an operator with one or two Operands, a name, or a Call of that name.
type Expr struct {
	diag.Pos
	Literal        *Literal
	Operator, Name string
	Call           bool
	Operands       []*Expr

	Type, Callee *Type
	Var          *Var
}

// A State of a state machine has a Flag, which is an output, if it is public.
type State struct {
	diag.Pos
	Name    string
	Flag    *Var
	Actions []*Stmt
}

// A Transition leads from one state to another.
type Transition struct {
	diag.Pos
	From, To string
	Guard    *Expr
}

// Advice is one recommendation.
type Advice struct {
	diag.Pos
	For Name
	// Inherits says that those of the supertypes hold too.
	Inherits    bool
	Offers      []*Offer
	Replaceable []Name
	Orders      [][2]Name
}

// An Offer recommends a block.
type Offer struct {
	*Block
	Default Name
}

// A Catalogue declares subtypes to be features.
type Catalogue struct {
	For                Name
	Features           []*Feature
	Orders, Exclusions [][2]Name
}

// A Feature is a subtype that an anonymous type can mix in by name.
type Feature struct {
	diag.Pos
	Name     string
	TypeName Name

	Type *Type
	// Later features come after this one, and Excluded ones cannot be had with it. Both are transitive.
	Later, Excluded map[*Feature]bool
	sound           bool
}

// A Configuration runs diagrams, each at its own frequency, and connects their variables.
type Configuration struct {
	diag.Pos
	Tasks    []*Task
	Channels []*Channel
}

// A Task is a block of a configuration.
type Task struct {
	*Block
	Hertz int
}

// A Channel carries an output variable of one task to an input variable of another.
type Channel struct {
	Flow
	Source, Target Terminal
}

// A Terminal is a variable of a task's diagram, by its path.
type Terminal struct {
	Task *Task
	Path string
}
