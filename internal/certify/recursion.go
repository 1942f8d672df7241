package certify

import (
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/claims/programs"
)

// NoRecursion refuses the functions that call themselves, which no language of IEC 61131-3 allows.
func NoRecursion(s *programs.Source) error {
	var faults diag.List
	for _, pou := range s.Program.Project.POUs {
		if pou.Recursive() {
			faults.Unsupportedf(pou.Pos, "the function %s is recursive, which IEC 61131-3 forbids; it can be run, or translated to C", pou.Name)
		}
	}
	return faults.Err()
}
