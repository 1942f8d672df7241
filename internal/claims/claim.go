// Package claims says what a certificate claims. Each package below it reads the files of one kind of certificate,
// hands the models to the checker, and puts the claim in words. All of it is trusted, and none of it searches.
package claims

import (
	"fmt"
	"slices"
	"strings"
)

// A Claim is what a valid certificate says, for people and for programs.
type Claim struct {
	Statement   string   `json:"statement"`
	Dialect     string   `json:"dialect,omitempty"`
	Proved      []string `json:"proved"`
	Copied      []string `json:"copied"`
	Charts      []string `json:"charts"`
	Omitted     []string `json:"omitted"`
	Helpers     []string `json:"helpers"`
	Assumptions []string `json:"assumptions"`
	// Unproved says that the target is C, of whose behaviour the certificate shows nothing.
	Unproved bool `json:"unproved,omitempty"`

	// Diagrams says that the claim is about drawings, not behaviour.
	Diagrams bool `json:"-"`
	// Provided lists the free conditions on which a verdict of nonblocking, or of holds, rests.
	Provided []string `json:"-"`
}

// Heading is the word with which a valid certificate's claim is printed.
func (c *Claim) Heading() string {
	if c.Unproved {
		return "unproved"
	}
	return "valid"
}

// A Part is some bodies, under a heading that says what became of them.
type Part struct {
	heading string
	names   []string
}

func (p Part) String() string { return p.heading + ": " + strings.Join(p.names, ", ") }

// Parts lists those that are not empty.
func (c *Claim) Parts() []Part {
	proved, copied := "translated and proved", "copied"
	if c.Diagrams {
		proved, copied = "derived by the laws", "not diagrams, and the same"
	}
	return slices.DeleteFunc([]Part{
		{proved, c.Proved},
		{copied, c.Copied},
		{"of those, charts compared element by element", c.Charts},
		{"loops moved to helper POUs in ST", c.Helpers},
		{"NOT translated (charts left out)", c.Omitted},
	}, func(p Part) bool { return len(p.names) == 0 })
}

func (c *Claim) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s.\n", c.Statement)
	for _, part := range c.Parts() {
		fmt.Fprintf(&text, "  %s\n", part)
	}
	for _, assumption := range c.Assumptions {
		fmt.Fprintf(&text, "  assumed: %s\n", assumption)
	}
	return text.String()
}

// FreeAssumption comes before the list of free conditions.
const FreeAssumption = "these free conditions can take either value in any scan: "

// WrapAssumption is for programs with nested arithmetic on small integers.
const WrapAssumption = "8- and 16-bit arithmetic wraps at every step, or does not overflow: CODESYS and matiec compute nested expressions in 32 bits"

// Brief leaves out the free conditions, for those who have just been told them.
func (c Claim) Brief() string {
	c.Assumptions = slices.DeleteFunc(slices.Clone(c.Assumptions), func(a string) bool { return strings.HasPrefix(a, FreeAssumption) })
	return c.String()
}

// Stating is a claim that is not about programs. Lists are never null in JSON.
func Stating(statement string, assumptions ...string) *Claim {
	none := []string{}
	return &Claim{Statement: statement, Proved: none, Copied: none, Charts: none, Omitted: none, Helpers: none, Assumptions: append(none, assumptions...)}
}
