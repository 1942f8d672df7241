// Package plcert holds the types that the translators, in translators/, and the checker, in proofs/check, share.
//
// Fields may be added to these structs, so write their literals with field names.
package plcert

import (
	"errors"
	"slices"
	"strings"
	"time"
)

// A File is a name and the bytes under it. The name's extension helps to tell the format.
type File struct {
	Name    string
	Content []byte
}

// Options are the flags of plcert translate. The zero value has their defaults.
type Options struct {
	// POU limits the translation to one POU and what it needs.
	POU string
	// Dialect is "iec", "openplc" or "codesys". By default it is that of the files.
	Dialect string
	// Cycle is the time between scans, 10 ms by default. Only nets depend on it.
	Cycle time.Duration
	// Inputs names variables that the program never writes and that something outside sets. It is only for nets.
	Inputs []string
}

// A Translation has been read back from its bytes, and checked, unless its claim is Unproved.
type Translation struct {
	// Files holds the target, then for automata their priorities, and last the certificate. That refers to the others,
	// and to the sources, by their names, so save each under its own.
	Files    []File
	Claim    Claim
	Warnings []Diagnostic
}

// A Claim is what a valid certificate proves, unless it is Unproved.
type Claim struct {
	Statement string
	// Assumptions must be true for the statement to be.
	Assumptions []string
	// Proved, Copied and Omitted name the bodies that are translated, that are taken as they are, and that are left out.
	Proved, Copied, Omitted []string
	// Refutation says that what is proved is a fault: something blocks, is unsafe, or fails.
	Refutation bool
	// Unproved says that the target is C, which the checker does not read. Nothing is then proved of what it does.
	Unproved bool
	// Provided lists the free conditions that must be able to come true, for a verdict that is only conditional.
	Provided []string
}

// A Diagnostic is a message about a place. Line and Column count from 1, and are 0 if they are not known.
type Diagnostic struct {
	File         string
	Line, Column int
	Message      string
	// Unsupported says that the input may be right, but is beyond plcert or past one of its limits.
	Unsupported bool
	// Text is the whole line, as the commands print it.
	Text string
}

// An Error holds all the faults of the input. If each is only unsupported, it matches [errors.ErrUnsupported].
type Error struct {
	Diagnostics []Diagnostic
}

func (e *Error) Error() string {
	var lines []string
	for _, d := range e.Diagnostics {
		lines = append(lines, d.Text)
	}
	return strings.Join(lines, "\n")
}

// Is serves [errors.Is].
func (e *Error) Is(target error) bool {
	return target == errors.ErrUnsupported && !slices.ContainsFunc(e.Diagnostics, func(d Diagnostic) bool { return !d.Unsupported })
}
