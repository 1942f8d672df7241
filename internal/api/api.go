// Package api turns the module's own types into the public ones.
package api

import (
	"fmt"

	"github.com/plcert/plcert"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/proofs/cert"
)

// Claim is that of a certificate with this header.
func Claim(header cert.Header, c *claims.Claim) plcert.Claim {
	return plcert.Claim{
		Statement: c.Statement, Assumptions: c.Assumptions, Proved: c.Proved, Copied: c.Copied, Omitted: c.Omitted, Provided: c.Provided,
		Unproved:   header.Claim == cert.UnprovedC,
		Refutation: header.Claim == cert.Blocking || header.Claim == cert.Unsafe || header.Claim == cert.Fails,
	}
}

// Diagnostics has them in the order of their places, each once.
func Diagnostics(all []*diag.Diagnostic) (public []plcert.Diagnostic) {
	for _, d := range diag.Sorted(all) {
		public = append(public, plcert.Diagnostic{
			File: d.Pos.File, Line: d.Pos.Line, Column: d.Pos.Col, Message: d.Message, Unsupported: d.Severity == diag.Unsupported, Text: d.Error(),
		})
	}
	return public
}

// Error holds the diagnostics of err.
func Error(err error) error { return &plcert.Error{Diagnostics: Diagnostics(diag.Of(err))} }

// Recover turns a panic into an error. It must be deferred.
func Recover(err *error) {
	if cause := recover(); cause != nil {
		*err = Error(&diag.Diagnostic{Severity: diag.Unsupported, Message: fmt.Sprint("plcert failed, which is a fault of its own: ", cause)})
	}
}
