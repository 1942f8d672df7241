package claims

import "github.com/plcert/plcert/internal/proofs/cert"

// Verdict is the word for a certificate that the checker accepts. One that holds no proof is never called valid.
func Verdict(header cert.Header) string {
	if header.Claim == cert.UnprovedC {
		return "unproved"
	}
	return "valid"
}
