// Package tofbd runs st2fbd on files.
package tofbd

import (
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/layout"
	"github.com/plcert/plcert/internal/syntax/plcopen"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/internal/translators/st2fbd"
)

// Translate writes a project as diagrams in PLCopen XML.
func Translate(r certify.Request) (certify.Translation, error) { return certify.Program(r, Rewrite) }

// Rewrite is the step between reading and checking.
func Rewrite(source *programs.Source) ([]byte, []cert.Body, error) {
	if err := certify.NoRecursion(source); err != nil {
		return nil, nil, err
	}
	if err := certify.SomethingToTranslate(source, plc.SFC, func(body plc.Body) bool { return len(body.Stmts) > 0 }); err != nil {
		return nil, nil, err
	}
	// A chart that is drawn already is copied, which keeps its layout.
	program, err := source.Sealed(func(_ string, body plc.Body) bool { return body.Language == plc.SFCXML })
	if err != nil {
		return nil, nil, err
	}
	project, evidence, err := st2fbd.Translate(program, sttext.FormatExpr)
	if err != nil {
		return nil, nil, err
	}
	for _, pou := range project.POUs {
		// The sheets of Bloqqi have no geometry.
		if pou.Body.Diagram != nil && syntax.IsBloqqi(syntax.File{Name: pou.File}) {
			layout.Arrange(pou.Body.Diagram, sttext.FormatExpr)
		}
	}
	text, err := plcopen.Write(project)
	return text, evidence, err
}
