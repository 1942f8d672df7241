// Package unproved checks the certificate of a translation to C. The checker does not read C, so all that it can
// confirm is which files are meant, and that the C agrees with its own checksum.
package unproved

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax"
)

// Sealed ends C with a checksum. That shows an edit, but proves nothing: anyone can compute it anew.
func Sealed(code []byte) []byte {
	return fmt.Appendf(slices.Clip(code), "/* The SHA-256 of the lines above is %s. */\n", cert.Hash(code))
}

// Check confirms a certificate. files holds its inputs, in the order of its header.
func Check(certificate *cert.Certificate, files []syntax.File) (*claims.Claim, error) {
	header := certificate.Header
	if err := claims.SameFiles(header, files); err != nil {
		return nil, err
	}
	last := len(files) - 1
	if last < 1 || header.Inputs[last].Role != cert.Target || slices.ContainsFunc(header.Inputs[:last], func(in cert.Input) bool { return in.Role != cert.Source }) {
		return nil, errors.New("the inputs must be sources and then one target")
	}
	if len(certificate.Bodies) > 0 || header.Chain != nil || !slices.Contains([]value.Dialect{value.IEC, value.OpenPLC, value.Codesys}, value.Dialect(header.Dialect)) {
		return nil, errors.New("a certificate for C has a dialect, and no evidence")
	}
	if _, err := programs.Load(files[:last], header.POU, value.Dialect(header.Dialect)); err != nil {
		return nil, fmt.Errorf("the source is faulty: %w", diag.Of(err)[0])
	}
	code := files[last].Content
	if above := code[:bytes.LastIndexByte(bytes.TrimSuffix(code, []byte("\n")), '\n')+1]; !bytes.Equal(Sealed(above), code) {
		return nil, fmt.Errorf("%s has been changed: it does not agree with the checksum in its last line", files[last].Name)
	}
	var names []string
	for _, file := range files {
		names = append(names, file.Name)
	}
	return Describe(header, names), nil
}

// Describe puts the claim in words. names are the inputs' paths as the user would type them.
func Describe(header cert.Header, names []string) *claims.Claim {
	last := len(names) - 1
	source := strings.Join(names[:last], " with ")
	if header.POU != "" {
		source = "the POU " + header.POU + " of " + source
	}
	c := claims.Stating(fmt.Sprintf("%s is recorded as the C for %s, in the dialect %s. The step to C is tested and not proved: "+
		"the checker does not read C, and confirms nothing about what this file does", names[last], source, header.Dialect))
	c.Dialect, c.Unproved = header.Dialect, true
	return c
}
