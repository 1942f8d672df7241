// Package cert reads and writes certificates: UTF-8 JSON Lines, a header and then evidence.
// docs/certificates.md describes the format.
package cert

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"unicode/utf8"
)

// Format names the version of the format that is written.
const Format = "plcert/1"

// The claims.
const (
	// SameBehaviour says that two projects behave alike in every scan.
	SameBehaviour = "same-behaviour"
	// SameDiagram says that two terms, or the diagrams of two projects, are one diagram.
	SameDiagram = "same-diagram"
	// Nonblocking says that a system of automata can always go on to each of its goals.
	Nonblocking = "nonblocking"
	// Blocking says that a trace leads to a state from which some goal is out of reach.
	Blocking = "blocking"
)

// The roles of inputs.
const (
	Source = "source"
	Target = "target"
	// Priorities ranks the events of the sources.
	Priorities = "priorities"
	// Module is a file that a source instantiates.
	Module = "module"
)

// Header is the first line. It holds all that the claim depends on.
type Header struct {
	Format  string  `json:"format"`
	Claim   string  `json:"claim"`
	Inputs  []Input `json:"inputs"`
	Dialect string  `json:"dialect,omitempty"`
	// POU narrows the claim to one POU and what it needs.
	POU string `json:"pou,omitempty"`
	// Goal says what a system of automata must stay able to reach: GoalStates or GoalEvents. For the
	// charts of a program it is GoalSteps or GoalLoop.
	Goal string `json:"goal,omitempty"`
	// Markings are sets of events that count besides those in the sources.
	Markings [][]string `json:"markings,omitempty"`
	// Cycle is the time between the scans of a run, such as 10ms.
	Cycle string `json:"cycle,omitempty"`
	// Given names variables that a program never writes, and that count as its inputs.
	Given []string `json:"given,omitempty"`
	// Chain names the translations that lead from the sources to automata, in order. Their evidence comes first.
	Chain []string `json:"chain,omitempty"`
	// Formula is in CTL. Provided says that it holds if the free conditions can take either value in any scan.
	Formula  string `json:"formula,omitempty"`
	Provided bool   `json:"provided,omitempty"`
	// Invariant and Assume are conditions in ST. Own names globals that no other code writes.
	Invariant string   `json:"invariant,omitempty"`
	Assume    string   `json:"assume,omitempty"`
	Own       []string `json:"own,omitempty"`
	// TargetDialect is that of the second of two programs that are compared.
	TargetDialect string `json:"targetDialect,omitempty"`
}

// AboutAutomata reports whether the claim is a verdict on automata, or on diagrams that stand for some.
func (h Header) AboutAutomata() bool {
	return (h.Claim == Nonblocking || h.Claim == Blocking) && !h.AboutCharts()
}

// fitsClaim reports whether the header has only the options that its claim knows.
func (h Header) fitsClaim() bool {
	switch {
	case h.AboutBehaviour():
		return h.fitsBehaviour()
	case h.Invariant != "" || h.Assume != "" || h.Own != nil || h.TargetDialect != "":
		return false
	case h.AboutNets():
		return h.fitsNets()
	case h.Formula != "" || h.Provided:
		return false
	case h.AboutCharts():
		return h.Chain == nil && (h.Goal != GoalSteps || h.Markings == nil)
	case h.AboutAutomata():
		return h.Dialect == "" && h.POU == "" && h.Cycle == "" && h.Given == nil
	}
	return h.Goal == "" && h.Markings == nil && h.Cycle == "" && h.Given == nil && h.Claim != Unsafe
}

// An Input is a file that the claim is about. Path is relative to the certificate, with slashes.
type Input struct {
	Role   string `json:"role"`
	Path   string `json:"path"`
	SHA256 string `json:"sha256"`
}

// Hash is the form of a file's hash in an Input.
func Hash(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

// Body is the evidence for one body. It can only help the checker, never mislead it.
type Body struct {
	// Name is POU or POU.Member.
	Name string `json:"body"`
	// Chart asks for two charts to be compared element by element. Without it a chart is mere text.
	Chart bool `json:"chart,omitempty"`
	// Omitted admits that a chart was not carried over.
	Omitted bool `json:"omitted,omitempty"`
	// State pairs the variables that only one side has, and that carry a value between scans.
	State []Pair `json:"state,omitempty"`
	// Merge lists the IF and CASE statements of the source whose arms are computed side by side.
	Merge []int `json:"merge,omitempty"`
	// Unroll lists the loops of the source that are written out.
	Unroll []Unrolling `json:"unroll,omitempty"`
	// Helpers name the POUs that only the target has, and that this body calls.
	Helpers []string `json:"helpers,omitempty"`
	// Derivation shows that the two bodies are one diagram. It takes the place of all other evidence.
	Derivation *Derivation `json:"derivation,omitempty"`
}

// A Pair names a variable of each side.
type Pair struct {
	Source string `json:"source"`
	Target string `json:"target"`
}

// An Unrolling says that a loop ends within a number of rounds.
type Unrolling struct {
	Statement int `json:"statement"`
	Rounds    int `json:"rounds"`
}

// A Certificate is a header, and evidence: for each body of the source in order, or about automata.
type Certificate struct {
	Header     Header
	Bodies     []Body
	Components []Component
	Drawing    *Drawing
	Schedule   *Schedule
	Charts     []Charts
	Reduction  Reduction
	Nets       Nets
	Behaviours []Behaviour
}

// Encode renders the certificate.
func (c *Certificate) Encode() ([]byte, error) {
	for _, input := range c.Header.Inputs {
		if !utf8.ValidString(input.Path) {
			return nil, fmt.Errorf("a certificate cannot name the file %q, whose name is not UTF-8", input.Path)
		}
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	err := errors.Join(encoder.Encode(c.Header), c.encodeChain(encoder), c.Nets.encode(encoder))
	for _, body := range c.Bodies {
		err = errors.Join(err, encoder.Encode(body))
	}
	for _, behaviour := range c.Behaviours {
		err = errors.Join(err, encoder.Encode(behaviour))
	}
	for _, charts := range c.Charts {
		err = errors.Join(err, encoder.Encode(charts))
	}
	if trace := c.Reduction.Trace; trace != nil {
		err = errors.Join(err, encoder.Encode(trace))
	}
	for i := range c.Reduction.Steps {
		err = errors.Join(err, encoder.Encode(&c.Reduction.Steps[i]))
	}
	return out.Bytes(), err
}

// ErrNewer says that a certificate has a format or a claim that this release does not know.
var ErrNewer = errors.New("this release does not know it")

// Decode reads a certificate. An unknown field is an error, since it might have changed the claim.
func Decode(data []byte) (*Certificate, error) {
	if !utf8.Valid(data) {
		return nil, errors.New("a certificate is UTF-8, and this has been saved in another encoding")
	}
	lines := bytes.Split(bytes.TrimSpace(bytes.TrimPrefix(data, []byte("\uFEFF"))), []byte("\n"))
	c := &Certificate{}
	var kind struct{ Format, Claim string }
	if err := json.Unmarshal(lines[0], &kind); err != nil || kind.Format == "" {
		return nil, errors.New("line 1 is not the header of a certificate")
	}
	if kind.Format != Format || !slices.Contains([]string{SameBehaviour, SameDiagram, Implements, Nonblocking, Blocking, Unsafe, NetOfCharts, UnprovedC, Holds, Fails}, kind.Claim) &&
		!(Header{Claim: kind.Claim}).AboutBehaviour() {
		return nil, fmt.Errorf("format %q with claim %q: %w", kind.Format, kind.Claim, ErrNewer)
	}
	if err := decodeLine(lines[0], &c.Header); err != nil {
		return nil, fmt.Errorf("line 1: %w", err)
	}
	if !c.Header.fitsClaim() {
		return nil, errors.New("line 1: an option does not belong to the claim")
	}
	first, err := c.decodeChain(lines)
	if err != nil {
		return nil, err
	}
	for i, line := range lines[first:] {
		var err error
		switch {
		case len(bytes.TrimSpace(line)) == 0:
		case c.Header.AboutBehaviour():
			if c.Behaviours, err = appendLine(c.Behaviours, line); err == nil && c.Behaviours[len(c.Behaviours)-1].Encoding > Encoding {
				err = fmt.Errorf("the encoding of the proof: %w", ErrNewer)
			}
		case c.Header.AboutNets():
			err = c.Nets.decode(line)
		case c.Header.AboutCharts() && (c.Header.Goal == GoalSteps || c.Charts == nil):
			c.Charts, err = appendLine(c.Charts, line)
		case c.Header.AboutCharts():
			c.Reduction.Steps, err = appendLine(c.Reduction.Steps, line)
		case c.Header.Claim == Blocking && c.Reduction.Trace == nil:
			c.Reduction.Trace = &Trace{}
			err = decodeLine(line, c.Reduction.Trace)
		case c.Header.AboutAutomata():
			c.Reduction.Steps, err = appendLine(c.Reduction.Steps, line)
		default:
			c.Bodies, err = appendLine(c.Bodies, line)
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", first+i+1, err)
		}
	}
	return c, nil
}

func appendLine[T Behaviour | Body | Charts | Step | Component](items []T, line []byte) ([]T, error) {
	var item T
	err := decodeLine(line, &item)
	return append(items, item), err
}

func decodeLine[T Header | Behaviour | Body | Charts | Trace | Step | link | Component | Drawing | Schedule | netLine](line []byte, into *T) error {
	decoder := json.NewDecoder(bytes.NewReader(line))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(into); err != nil {
		return err
	}
	if _, err := decoder.Token(); err != io.EOF {
		return errors.New("there is more after the object")
	}
	return nil
}
