// Package programs confirms that two programs behave alike, or draw the same diagrams.
package programs

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hashicorp/go-multierror"

	"github.com/plcert/plcert/internal/algebra/block"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/unfold"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/termtext"
)

// A Source is a project as read, and the part of it that was asked for, resolved.
type Source struct {
	Files   []syntax.File
	Whole   *plc.Project
	POU     string
	Program *typed.Program
	// Warnings are there even when Load fails.
	Warnings []*diag.Diagnostic
}

// Load reads files and resolves the POU with all it needs, or everything if pou is empty.
// The empty dialect stands for that of the files.
func Load(files []syntax.File, pou string, dialect value.Dialect) (*Source, error) {
	return load(files, pou, dialect, false)
}

// LoadProbed is Load for a program that is to be run, or proved something of. The external blocks of Bloqqi that no
// file defines become part of the environment: their arguments are outputs, and their results inputs. IL has its meaning.
func LoadProbed(files []syntax.File, pou string, dialect value.Dialect) (*Source, error) {
	return load(files, pou, dialect, true)
}

func load(files []syntax.File, pou string, dialect value.Dialect, probed bool) (*Source, error) {
	s := &Source{Files: files, POU: pou}
	if i := slices.IndexFunc(files, IsTerm); i >= 0 {
		return s, &diag.Diagnostic{Pos: diag.Pos{File: files[i].Name}, Severity: diag.Unsupported, Message: "a term, other than in equiv with another term"}
	}
	whole, doubts, err := syntax.ReadWithBloqqi(files, dialect, probed)
	if s.Whole = whole; err != nil {
		return s, err
	}
	part, err := s.Whole.Select(pou)
	if err != nil {
		return s, &diag.Diagnostic{Pos: diag.Pos{File: files[0].Name}, Message: err.Error()}
	}
	meaning := resolve.Project
	if probed {
		meaning = resolve.Executable
	}
	program, faults := meaning(part, cmp.Or(s.Whole.Dialect, value.IEC))
	s.Program = program
	s.Warnings = slices.DeleteFunc(slices.Clone(faults.Items), func(d *diag.Diagnostic) bool { return d.Severity != diag.Warning })
	s.Warnings = append(s.Warnings, doubts.About(part)...)
	return s, faults.Err()
}

// Sealed is the program with the chosen charts as mere text.
func (s *Source) Sealed(chosen func(path string, body plc.Body) bool) (*typed.Program, error) {
	if !slices.ContainsFunc(s.Program.Bodies(), func(pou *typed.POU) bool { return pou.Chart != nil }) {
		return s.Program, nil
	}
	part, err := s.Whole.Select(s.POU)
	if err != nil {
		return nil, err
	}
	program, faults := resolve.Project(unfold.Seal(part, chosen), s.Program.Dialect)
	return program, faults.Err()
}

// IsTerm tells a function block term from a project, by the file's extension.
func IsTerm(file syntax.File) bool { return strings.HasSuffix(strings.ToLower(file.Name), ".term") }

// ReadTerms reads two terms, and reports the faults of both.
func ReadTerms(a, b syntax.File) (first, second block.Term, err error) {
	first, firstErr := termtext.Read(a.Name, a.Content)
	second, secondErr := termtext.Read(b.Name, b.Content)
	return first, second, multierror.Append(firstErr, secondErr).ErrorOrNil()
}
