// Package plc2c translates programs to C99. This step is tested, and not proved.
package plc2c

import (
	"github.com/plcert/plcert"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/certify/toc"
)

// Translate reads a project, and gives its C as the file output, with the certificate output.cert, whose claim is
// Unproved. It writes nothing. An error is a [*plcert.Error].
func Translate(sources []plcert.File, output string, options plcert.Options) (*plcert.Translation, error) {
	return certify.Public(toc.Translate, sources, output, options)
}
