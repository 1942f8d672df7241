package plc

import "slices"

// Recursive is the modifier of a function that may call itself. No format but Bloqqi can say it.
const Recursive = "RECURSIVE"

// Recursive reports whether the POU has that modifier.
func (p *POU) Recursive() bool { return slices.Contains(p.Modifiers, Recursive) }
