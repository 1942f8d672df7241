package toc

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/bloqqi/iec"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/resolve"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// load reads the sources, and gives the external functions of Bloqqi their headings, which C can declare.
func load(r certify.Request) (*programs.Source, error) {
	source, err := programs.Load(r.Sources, r.POU, r.Dialect)
	if err != nil || len(source.Program.Undefined) == 0 || !slices.ContainsFunc(r.Sources, syntax.IsBloqqi) {
		return source, err
	}
	library, err := syntax.ReadBloqqi(r.Sources)
	if err != nil {
		return source, err
	}
	setting := iec.Setting{Dialect: source.Program.Dialect, IsName: sttext.IsName, Defined: plc.Words{}}
	for _, pou := range source.Whole.POUs {
		if !syntax.IsBloqqi(syntax.File{Name: pou.File}) {
			setting.Defined.Add(pou.Name)
		}
	}
	_, before := resolve.Project(source.Program.Project, setting.Dialect)
	source.Whole.POUs = append(source.Whole.POUs, iec.Externals(library, setting)...)
	part, err := source.Whole.Select(r.POU)
	if err != nil {
		return source, err
	}
	// Of the resolver's warnings, those about the external functions are no longer true.
	program, after := resolve.Project(part, setting.Dialect)
	has := func(list *diag.List, d *diag.Diagnostic) bool {
		return slices.ContainsFunc(list.Items, func(other *diag.Diagnostic) bool { return *other == *d })
	}
	source.Program = program
	source.Warnings = slices.DeleteFunc(source.Warnings, func(d *diag.Diagnostic) bool { return has(before, d) && !has(after, d) })
	return source, after.Err()
}
