// Package checker confirms a certificate of any kind.
package checker

import (
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/behaviour"
	"github.com/plcert/plcert/internal/claims/chains"
	"github.com/plcert/plcert/internal/claims/hangs"
	"github.com/plcert/plcert/internal/claims/netclaims"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/claims/systems"
	"github.com/plcert/plcert/internal/claims/unproved"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax"
)

// Check confirms a certificate, and gives its claim. files holds its inputs, in the order of its header.
func Check(certificate *cert.Certificate, files []syntax.File) (*claims.Claim, error) {
	header := certificate.Header
	var names []string
	for _, file := range files {
		names = append(names, file.Name)
	}
	switch {
	case header.Claim == cert.UnprovedC:
		return unproved.Check(certificate, files)
	case header.AboutBehaviour():
		checked, err := behaviour.Check(certificate, files)
		return unless(err, func() *claims.Claim { return behaviour.Describe(names, checked) })
	case header.Claim == cert.NetOfCharts:
		parts, err := netclaims.CheckTranslation(certificate, files)
		return unless(err, func() *claims.Claim { return netclaims.DescribeNet(header, names, parts) })
	case header.AboutNets():
		posed, err := netclaims.CheckVerdict(certificate, files)
		return unless(err, func() *claims.Claim { return netclaims.DescribeVerdict(header, names, posed) })
	case header.AboutCharts():
		findings, err := hangs.Check(certificate, files)
		return unless(err, func() *claims.Claim { return hangs.Describe(header, names, findings) })
	case len(header.Chain) > 0 && header.Claim == cert.Implements && (certificate.Drawing != nil || certificate.Schedule != nil):
		scans, err := chains.CheckScans(certificate, files)
		return unless(err, func() *claims.Claim { return chains.DescribeScans(header, names, scans) })
	case len(header.Chain) > 0 && header.Claim == cert.Implements:
		err := chains.CheckTranslation(certificate, files)
		return unless(err, func() *claims.Claim { return chains.DescribeImplementation(certificate, names) })
	case len(header.Chain) > 0:
		loop, err := systems.CheckDiagrams(certificate, files)
		return unless(err, func() *claims.Claim { return systems.DescribeLoop(certificate, names, loop) })
	case header.AboutAutomata():
		system, err := systems.Check(certificate, files)
		return unless(err, func() *claims.Claim { return systems.Describe(certificate, names, system) })
	}
	checked, err := programs.Check(certificate, files)
	return unless(err, func() *claims.Claim { return programs.Describe(header, names, checked) })
}

func unless(err error, describe func() *claims.Claim) (*claims.Claim, error) {
	if err != nil {
		return nil, err
	}
	return describe(), nil
}
