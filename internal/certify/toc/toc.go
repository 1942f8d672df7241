// Package toc runs plc2c on files. Its certificate names them, and proves nothing.
package toc

import (
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/unproved"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/translators/plc2c"
)

// Translate writes a project as C.
func Translate(r certify.Request) (certify.Translation, error) {
	source, err := load(r)
	t := certify.Translation{Warnings: source.Warnings}
	if err != nil {
		return t, err
	}
	unit, err := plc2c.Translate(source.Program, source.Program.POU(r.POU))
	if err != nil {
		return t, err
	}
	for _, c := range source.Whole.Configurations {
		if len(c.Settings) > 0 {
			t.Warnings = append(t.Warnings, &diag.Diagnostic{Pos: c.Settings[0].Pos, Severity: diag.Warning, Message: "the C runs each POU on its own, without VAR_CONFIG"})
		}
	}
	target := syntax.File{Name: r.Output, Content: unproved.Sealed([]byte(unit.Text))}
	header := cert.Header{Format: cert.Format, Claim: cert.UnprovedC, Dialect: string(source.Program.Dialect), POU: r.POU}
	header.Inputs = append(claims.Inputs(cert.Source, r.Sources...), claims.Input(cert.Target, target))
	t.Targets, t.Certificate, t.Claim = []syntax.File{target}, &cert.Certificate{Header: header}, unproved.Describe(header, claims.Names(header))
	t.Warnings = append(t.Warnings, unit.Warnings...)
	return t, nil
}
