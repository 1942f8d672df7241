// Package plc is the model of a whole project, whatever file it came from.
// Struct tags are those of package st.
package plc

import (
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/il"
	"github.com/plcert/plcert/internal/algebra/jump"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Project is all that a set of files declares.
type Project struct {
	Name string `same:"-"`
	// Dialect is the one that the file records or its exporter implies; empty for plain text.
	Dialect value.Dialect
	// Comment holds the comments that belong to no declaration.
	Comment string `same:"-"`
	// Libraries are names that something left out of the project declares: the namespaces
	// of libraries, and the variables of a device's I/O mapping.
	Libraries      []string `same:"fold"`
	Types          []*TypeDecl
	Globals        []*GlobalList
	POUs           []*POU
	Configurations []*Configuration
}

// A TypeDecl names a data type.
type TypeDecl struct {
	diag.Pos
	Name       string `same:"fold"`
	Extends    string `same:"fold"`
	Type       *st.TypeSpec
	Init       st.Expr
	Attributes []st.Attribute
	Comment    string `same:"-"`
}

// A GlobalList holds global variables outside any configuration, as CODESYS has them.
// Code may qualify them with the list's Name, which may be empty.
type GlobalList struct {
	diag.Pos
	Name       string `same:"fold"`
	Vars       []*st.Var
	Attributes []st.Attribute
}

// Kind is the keyword that opens a POU or one of its members.
type Kind string

// The kinds of POU, and then of member. A property is a Getter and a Setter of one name.
const (
	Function      Kind = "FUNCTION"
	FunctionBlock Kind = "FUNCTION_BLOCK"
	Program       Kind = "PROGRAM"
	Interface     Kind = "INTERFACE"

	Method     Kind = "METHOD"
	Getter     Kind = "PROPERTY_GET"
	Setter     Kind = "PROPERTY_SET"
	Action     Kind = "ACTION"
	Transition Kind = "TRANSITION"
)

// A POU is a program organisation unit, or a member of one.
type POU struct {
	diag.Pos
	Kind Kind
	Name string `same:"fold"`
	// Modifiers are keywords such as PRIVATE or ABSTRACT, in upper case and sorted.
	Modifiers  []string
	Extends    []string `same:"fold"`
	Implements []string `same:"fold"`
	// Result is the type of a function, method or property, or nil.
	Result     *st.TypeSpec
	Vars       []*st.Var
	Body       Body
	Members    []*POU
	Attributes []st.Attribute
	Comment    string `same:"-"`
}

// Language is the language of a body.
type Language string

// The languages. A POU without a body has an empty one in ST.
const (
	ST  Language = "ST"
	FBD Language = "FBD"
	LD  Language = "LD"
	IL  Language = "IL"
	// SFC is a chart in text, and SFCXML one in PLCopen XML.
	SFC    Language = "SFC"
	SFCXML Language = "SFC in XML"
	// Jump is a system of jump graphs.
	Jump Language = "jump graphs"
	// Omitted stands where a chart could not be carried over.
	Omitted Language = "omitted"
)

// A Body is the code of a POU or member.
type Body struct {
	diag.Pos
	Language Language
	// Stmts is the code in ST. A transition's `:= x;` reads as an assignment to its name.
	Stmts   []st.Stmt
	Diagram *fbd.Diagram
	Jump    *jump.System
	// Chart is nil for a chart that is omitted, or sealed so that only its Text counts.
	Chart *sfc.Chart
	// Text is the body as written, in IL, SFC or SFCXML. Beside Stmts or a Chart it may be
	// empty; when it is not, writers prefer it.
	Text string
	// Instructions is what Text says, in IL. It serves only to execute the body.
	Instructions *il.Body `same:"-"`
	// Steps names the steps of a chart, omitted or not.
	Steps []string
	// Problems are faults inside this body, reported only when the body is needed.
	Problems []*diag.Diagnostic
}

// IsChart reports whether the body is a chart, be it sealed or omitted.
func (b Body) IsChart() bool {
	return b.Language == SFC || b.Language == SFCXML || b.Language == Omitted
}

// A Configuration binds programs to tasks.
type Configuration struct {
	diag.Pos
	Name      string `same:"fold"`
	Globals   []*st.Var
	Resources []*Resource
	Access    []PathVar
	Settings  []PathVar
}

// PathVar is an entry of VAR_ACCESS (Alias and Direction) or VAR_CONFIG (Address and Init).
type PathVar struct {
	diag.Pos
	Alias     string `same:"fold"`
	Path      string `same:"fold"`
	Address   string `same:"fold"`
	Type      *st.TypeSpec
	Direction string
	Init      st.Expr
}

// A Resource has no Name when a configuration holds its tasks directly.
type Resource struct {
	diag.Pos
	Name string `same:"fold"`
	// Processor is the name after ON. PLCopen XML has none, which reads as PLC.
	Processor string `same:"fold"`
	Globals   []*st.Var
	Tasks     []Task
	// Programs are listed task by task, in the order of Tasks, and those without a task last.
	Programs []ProgramInstance
}

// A Task runs programs on an interval or on an event. Either expression may be nil.
type Task struct {
	diag.Pos
	Name             string `same:"fold"`
	Single, Interval st.Expr
	Priority         int
}

// ProgramInstance is PROGRAM Name WITH Task : Type(Args).
type ProgramInstance struct {
	diag.Pos
	Name string `same:"fold"`
	Task string `same:"fold"`
	Type string `same:"fold"`
	// Retention is "RETAIN", "NON_RETAIN" or empty.
	Retention string
	Args      []st.Arg
}
