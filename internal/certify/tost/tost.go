// Package tost runs fbd2st on files.
package tost

import (
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/internal/translators/fbd2st"
)

// Translate writes a project as Structured Text.
func Translate(r certify.Request) (certify.Translation, error) { return certify.Program(r, Rewrite) }

// Rewrite is the step between reading and checking.
func Rewrite(source *programs.Source) ([]byte, []cert.Body, error) {
	if err := certify.NoRecursion(source); err != nil {
		return nil, nil, err
	}
	if err := certify.SomethingToTranslate(source, plc.SFCXML, func(body plc.Body) bool { return body.Diagram != nil }); err != nil {
		return nil, nil, err
	}
	project, evidence, err := fbd2st.Translate(source.Program)
	if err != nil {
		return nil, nil, err
	}
	text, err := sttext.Write(project)
	return text, evidence, err
}
