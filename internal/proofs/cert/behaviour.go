package cert

import "github.com/plcert/plcert/internal/algebra/aig"

// The claims about what whole programs do.
const (
	// InvariantHolds and InvariantFails are verdicts on the header's invariant.
	InvariantHolds = "invariant-holds"
	InvariantFails = "invariant-fails"
	// Equivalent and Different are verdicts on a source and a target, whatever state each keeps.
	Equivalent = "equivalent"
	Different  = "different"
)

// AboutBehaviour reports whether the claim is one of those.
func (h Header) AboutBehaviour() bool {
	return h.Claim == InvariantHolds || h.Claim == InvariantFails || h.Claim == Equivalent || h.Claim == Different
}

func (h Header) fitsBehaviour() bool {
	compares := h.Claim == Equivalent || h.Claim == Different
	return h.Goal == "" && h.Markings == nil && h.Chain == nil && h.Formula == "" && !h.Provided && h.Dialect != "" && h.Cycle != "" &&
		compares == (h.Invariant == "") && compares == (h.TargetDialect != "") && (!compares || h.Assume == "") && (compares || h.POU != "")
}

// Encoding is the version of the circuits, whose gates a proof names by number.
const Encoding = 1

// Behaviour is the evidence about one POU: an Invariant with Proofs, or Rows of inputs.
type Behaviour struct {
	POU      string `json:"pou"`
	Encoding int    `json:"encoding"`
	// Rounds bounds the loops in the circuit. The proof shows that no run needs more.
	Rounds int `json:"rounds"`
	// Lemmas are conditions in ST that are proved along with the header's invariant.
	Lemmas []string `json:"lemmas,omitempty"`
	Cases  []Case   `json:"cases,omitempty"`

	Invariant *aig.Invariant `json:"invariant,omitempty"`
	// Proofs has a clausal proof for each case, and one for all other scans.
	Proofs [][]byte `json:"proofs,omitempty"`

	Columns []string   `json:"columns,omitempty"`
	Rows    [][]string `json:"rows,omitempty"`
}

// A Case is the scans at whose end a condition in ST holds.
type Case struct {
	Name string `json:"name"`
	When string `json:"when"`
}
