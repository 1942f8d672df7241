// Package plc2c translates a program to C99. Nothing proves the result; docs/c.md says how it is tested.
//
// It knows no language of IEC 61131-3. It is a scan.Machine: the reference semantics executes each body once, and the
// machine writes down every step as C. A value is an expression without effects, bound at the point where the semantics
// computes it, and what can fault is tested by a statement before it. Then tidy drops what nothing needs, and moves each
// value to its use unless a write comes between. Last, the file gets those functions that its entry points lead to.
package plc2c

import (
	"fmt"
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A Unit is a file of C, with the names that a caller needs.
type Unit struct {
	Text string
	// State is the tag of the struct that holds all variables, and Init the function that prepares it.
	State, Init string
	Entries     []Entry
	// Names lists the tags, functions and constants that the file declares.
	Names    []string
	Warnings []*diag.Diagnostic

	made *translation
}

// A translation is what the functions of one file share.
type translation struct {
	diag.List
	program *typed.Program
	dialect value.Dialect
	// tags and ordinary are C's two name spaces at file scope.
	tags, ordinary *namer
	types          *types
	state          *state
	functions      map[variant]*function
	setups         map[*shape]*function
	externals      map[*typed.POU]*function
	// written holds the functions, in the order in which they were begun.
	written []*function
	// blocks maps the name of a standard block's function to the block.
	blocks map[string]*typed.POU
	// derived lists the blocks that extend or implement something, and kinds remembers what kindsOf makes of them.
	derived []*typed.POU
	kinds   map[*typed.POU][]*typed.POU
	// idle holds the places of charts that stay zero.
	idle    map[*typed.Var]bool
	states  map[*typed.Var]*value.Type
	escapes escapes
	// widest is the length of the longest string. resized says that one string has stood for another of a different length.
	widest  int
	resized bool
	// manyFiles makes the message of a fault name the file.
	manyFiles bool
}

// Translate gives C that runs a POU. If that is nil, the C runs each program, and each other POU that none uses.
func Translate(program *typed.Program, pou *typed.POU) (*Unit, error) {
	roots := []*typed.POU{pou}
	if pou == nil {
		roots = topmost(program)
	}
	t := newTranslation(program, 0)
	unit := t.unit(roots)
	if missed := t.unreached(); pou == nil && missed != nil && t.Err() == nil {
		roots = append(roots, missed...)
		t = newTranslation(program, 0)
		unit = t.unit(roots)
	}
	if t.resized && t.Err() == nil {
		t = newTranslation(program, t.widest)
		unit = t.unit(roots)
	}
	if err := t.Err(); err != nil {
		return nil, err
	}
	unit.Warnings = t.Items
	return unit, nil
}

// newTranslation gives every string room for at least so many characters.
func newTranslation(program *typed.Program, room int) *translation {
	t := &translation{
		program: program, dialect: program.Dialect, tags: newNamer(nil), ordinary: newNamer(nil),
		functions: map[variant]*function{}, setups: map[*shape]*function{}, blocks: map[string]*typed.POU{},
		kinds: map[*typed.POU][]*typed.POU{}, externals: map[*typed.POU]*function{}, idle: idlePlaces(program), states: stateNames(program),
		manyFiles: slices.ContainsFunc(program.POUs, func(pou *typed.POU) bool { return pou.Decl.File != program.POUs[0].Decl.File }),
	}
	for _, pou := range program.POUs {
		if pou.Kind != plc.Interface && len(pou.Bases)+len(pou.Decl.Implements) > 0 {
			t.derived = append(t.derived, pou)
		}
	}
	t.types = newTypes(t, room)
	return t
}

// A refusal unwinds the machine to the start of the function that it is writing.
type refusal struct {
	at     diag.Pos
	reason string
}

func (m *machine) refuse(format string, args ...any) {
	panic(refusal{m.at, fmt.Sprintf(format, args...)})
}

// attempt records a refusal as a diagnostic, so that the other functions are tried too.
func (t *translation) attempt(write func()) {
	defer func() {
		switch caught := recover().(type) {
		case nil:
		case refusal:
			t.Unsupportedf(caught.at, "C for %s", caught.reason)
		default:
			panic(caught)
		}
	}()
	write()
}
