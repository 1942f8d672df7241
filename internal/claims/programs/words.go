package programs

import (
	"fmt"
	"strings"

	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/proofs/check"
)

// Describe puts a claim in words. names are the inputs' paths as the user would type them.
func Describe(header cert.Header, names []string, checked *check.Claim) *claims.Claim {
	var sources []string
	target := ""
	for i, input := range header.Inputs {
		if input.Role == cert.Source {
			sources = append(sources, names[i])
		} else {
			target = names[i]
		}
	}
	source := strings.Join(sources, " with ")
	if header.POU != "" {
		source = "the POU " + header.POU + " of " + source
	}
	c := &claims.Claim{
		Statement: fmt.Sprintf("%s behaves as %s does in every scan, for all inputs and any cycle time, in the dialect %s", target, source, header.Dialect),
		Dialect:   header.Dialect,
		// Lists are never null in JSON.
		Proved: append([]string{}, checked.Proved...), Copied: append([]string{}, checked.Copied...),
		Charts:  append([]string{}, checked.Charts...),
		Omitted: append([]string{}, checked.Omitted...), Helpers: append([]string{}, checked.Helpers...), Assumptions: []string{},
	}
	if header.Claim == cert.SameDiagram {
		c.Diagrams = true
		c.Statement = fmt.Sprintf("%s and %s draw the same diagrams, and so behave alike in every scan, in the dialect %s", source, target, header.Dialect)
	}
	if len(c.Omitted) > 0 {
		c.Statement += ", EXCEPT for the charts that it leaves out"
		c.Assumptions = append(c.Assumptions, "each chart left out is put back as it was")
	}
	c.Assumptions = append(c.Assumptions, claims.AboutBloqqi(names)...)
	for _, entry := range checked.Undefined {
		kind, name, _ := strings.Cut(entry, " ")
		meaning := map[string]string{
			"type":     "a block of it is an unknown function with state",
			"function": "it is an unknown function with state",
		}[kind]
		if meaning == "" {
			meaning = "it is something of a library"
		}
		c.Assumptions = append(c.Assumptions, fmt.Sprintf("the %s %s is not defined: %s, the same on both sides", kind, name, meaning))
	}
	if checked.Redrawn {
		c.Assumptions = append(c.Assumptions, "a tool that imports the charts keeps the order of their steps, transitions and actions: Beremiz derives its own from the drawing")
	}
	if checked.Foreign {
		c.Assumptions = append(c.Assumptions, "pointers, methods, pragmas and undefined code do not depend on where variables lie, touch added ones, or enter a body that is running")
	}
	if checked.Wraps {
		c.Assumptions = append(c.Assumptions, "8- and 16-bit arithmetic wraps at every step, or does not overflow: CODESYS and matiec compute nested expressions in 32 bits")
	}
	return c
}
