// Package il is the syntax tree of Instruction List. Its operands are those of package st.
package il

import (
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/st"
)

// A Body is a list of instructions, or else the Fault that kept its text from being read.
type Body struct {
	List  []Instruction
	Fault *diag.Diagnostic
}

// An Instruction is a Label, or else an operator or a function, named by Word, with what it is given.
type Instruction struct {
	diag.Pos
	Label, Word string
	Operands    []st.Expr
	// Deferred is what stands between `Word(` and `)`. An operand after the parenthesis reads as its LD.
	Deferred []Instruction
	// Formal says that a list of Args follows, which may be empty.
	Formal bool
	Args   []Arg
}

// An Arg is a formal argument. It has a Value, or the instructions that compute one.
type Arg struct {
	st.Arg
	Deferred []Instruction
}
