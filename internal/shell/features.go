package shell

import "math/big"

// Variants is what is said of the variants of a Bloqqi type.
type Variants struct {
	Type string `json:"type"`
	// Count is of those that agree with the selection. It is null if there is no end to them.
	Count *big.Int `json:"count"`
	// Selection is the one that was given or read back, or for prove that of the variant which decided the verdict.
	Selection []string   `json:"selection,omitzero"`
	Features  []Feature  `json:"features,omitzero"`
	List      [][]string `json:"list,omitempty"`
}

// A Feature is a block that can be added or given another type, or a subtype that can be mixed in.
type Feature struct {
	Path     string        `json:"path"`
	Optional bool          `json:"optional"`
	Selected bool          `json:"selected"`
	Dropped  bool          `json:"dropped,omitempty"`
	Excludes []string      `json:"excludes,omitempty"`
	Types    []Alternative `json:"types"`
}

// An Alternative is a type that a feature can have.
type Alternative struct {
	Type     string    `json:"type"`
	Default  bool      `json:"default"`
	Selected bool      `json:"selected"`
	Doc      string    `json:"doc,omitempty"`
	Features []Feature `json:"features,omitempty"`
	// More says that it has features which are not listed.
	More bool `json:"more,omitempty"`
}
