// Package scan is the reference semantics: what one execution of a body does, in ST, FBD,
// LD, SFC and jump graphs. It is written against a Machine, so that the same definition serves the
// machine that runs a program on values and the one that checks it on symbols.
package scan

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Machine supplies values V, places P and control flow.
type Machine[V, P any] interface {
	// At says which statement or element comes next, for messages.
	At(diag.Pos)

	Constant(value.Value) V
	// Now is the TIME at which the scan began.
	Now() V
	// Default is the value that a type starts with.
	Default(*value.Type) V
	// Apply may fault.
	Apply(op *value.Op, args ...V) V

	// Variable is the place of a variable of the running body, or of a global.
	Variable(*typed.Var) P
	This(*typed.This) P
	// Temporary is a new place that holds v, which is of type t.
	Temporary(t *value.Type, v V) P
	Field(of P, field *typed.Field) P
	// Element may fault. Its container is an array, a string or of unknown type.
	Element(of P, container *value.Type, at V) P
	// Target may fault. It is the place that pointer points at, offset elements further on.
	Target(pointer V, offset ...V) P
	Address(of P, pointer *value.Type) V
	Load(P) V
	Store(P, V)

	// Invoke runs the callee. The inputs of an instance are stored already, and so not among args.
	// It returns the way to read the result, ENO and the outputs that no instance keeps.
	Invoke(call *typed.Call, self P, args []Argument[V, P]) Returns[V]
	// Foreign runs a pragma.
	Foreign(text string)

	// Choose runs arm i if conds[i] holds, and arm len(conds) if none does. At most one holds.
	// statement is the number of the IF or CASE, or 0.
	Choose(statement int, conds []V, arm func(i int))
	// Block runs body, which Leave with its label ends early.
	Block(body func(Label))
	// Loop runs body again and again, until Leave is given its label. loop is nil for a diagram, and for IL.
	Loop(loop *typed.Loop, body func(Label))
	Leave(Label)
	// Leaving reports that what follows a Leave need not be shown to the machine.
	Leaving() bool
}

// A Label names a running Block or Loop.
type Label int

// An Argument is a Value, or a Place if it is passed ByPlace.
type Argument[V, P any] struct {
	typed.Arg
	Value V
	Place P
}

// Returns gives what a call left behind.
type Returns[V any] interface {
	Result() V
	ENO() V
	Output(param *typed.Var) V
}

// A Witness is a Machine that may want to be shown the value of each expression of a body, and of each place as it is written.
type Witness[V any] interface {
	// Seeing gives nil if it does not.
	Seeing() func(typed.Expr, V)
}

// An execution is one run of one body.
type execution[V, P any] struct {
	m       Machine[V, P]
	program *typed.Program
	// The labels that RETURN, EXIT and CONTINUE leave.
	body, loop, round Label
	// selected and returned give the values of typed.Selected and typed.Returned.
	selected, returned V
	// wires holds the outputs that have no memory of their own.
	wires map[*typed.Output]func() V
	sees  func(typed.Expr, V)
}

// Body executes the body of pou once.
func Body[V, P any](m Machine[V, P], program *typed.Program, pou *typed.POU) {
	x := &execution[V, P]{m: m, program: program}
	if witness, ok := m.(Witness[V]); ok {
		x.sees = witness.Seeing()
	}
	m.Block(func(body Label) {
		x.body = body
		switch {
		case pou.Diagram != nil:
			x.diagram(pou.Diagram)
		case pou.Chart != nil:
			x.chart(pou.Chart)
		case slices.ContainsFunc(pou.Stmts, isLabel):
			x.labelled(pou.Stmts)
		default:
			x.stmts(pou.Stmts)
		}
	})
}

// Value evaluates an expression that belongs to no body, such as an initial value.
func Value[V, P any](m Machine[V, P], program *typed.Program, e typed.Expr) V {
	return (&execution[V, P]{m: m, program: program}).value(e)
}

func (x *execution[V, P]) truth(b bool) V { return x.m.Constant(value.BoolOf(b)) }

// when runs then if cond holds.
func (x *execution[V, P]) when(cond V, then func()) { x.either(0, cond, then, func() {}) }

func (x *execution[V, P]) either(statement int, cond V, then, otherwise func()) {
	x.m.Choose(statement, []V{cond}, func(i int) {
		if i == 0 {
			then()
		} else {
			otherwise()
		}
	})
}
