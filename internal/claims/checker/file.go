package checker

import (
	"errors"
	"fmt"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/proofs/cert"
)

// Invalid says why a certificate does not prove its claim.
type Invalid struct{ error }

// File checks a certificate against the files that it names. If a dialect is given, a claim about programs must be in it.
// An error that is not Invalid is a diagnostic: a file cannot be read, or the format is too new.
func File(name string, dialect value.Dialect) (cert.Header, *claims.Claim, error) {
	file, err := disk.Read(name)
	if err != nil {
		return cert.Header{}, nil, err
	}
	certificate, err := cert.Decode(file[0].Content)
	if errors.Is(err, cert.ErrNewer) {
		return cert.Header{}, nil, &diag.Diagnostic{Pos: diag.Pos{File: name, Line: 1}, Severity: diag.Unsupported, Message: err.Error()}
	} else if err != nil {
		return cert.Header{}, nil, Invalid{fmt.Errorf("%s: %w", name, err)}
	}
	header := certificate.Header
	if dialect != "" && header.Dialect != "" && (header.Dialect != string(dialect) || header.TargetDialect != "" && header.TargetDialect != header.Dialect) {
		return header, nil, Invalid{errors.New("the certificate is for the dialect " + strings.Join(claims.Distinct(strings.Fields(header.Dialect+" "+header.TargetDialect)), " and "))}
	}
	var names []string
	for _, input := range header.Inputs {
		names = append(names, disk.ReferredTo(name, input.Path))
	}
	inputs, err := disk.Read(names...)
	if err != nil {
		return header, nil, err
	}
	claim, err := Check(certificate, inputs)
	if err != nil {
		return header, nil, Invalid{err}
	}
	return header, claim, nil
}
