package resolve

import (
	"cmp"
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Executable is Project, but turns IL into statements. A body for which that fails stays Opaque, and is no fault.
func Executable(p *plc.Project, dialect value.Dialect) (*typed.Program, *diag.List) {
	return executable(p, dialect, func(*resolver) {})
}

// refusals says, by the path of each body in IL that stays text, why it does.
type refusals map[string]*diag.Diagnostic

// executable starts afresh after a refusal, so that the attempt leaves no trace in the program.
func executable(p *plc.Project, dialect value.Dialect, more func(*resolver)) (*typed.Program, *diag.List) {
	refused := refusals{}
	for {
		known := len(refused)
		var lowered []*typed.POU
		program, faults := project(p, dialect, func(r *resolver) {
			lowered = r.lowerAll(refused)
			more(r)
		})
		if len(refused) > known {
			continue
		} else if program != nil || lowered == nil {
			return program, faults
		}
		// The fault may be one that only the IL reveals, such as recursion.
		first := faults.Items[slices.IndexFunc(faults.Items, func(d *diag.Diagnostic) bool { return d.Severity != diag.Warning })]
		for _, pou := range lowered {
			refused[pou.Path()] = first
		}
	}
}

func (r *resolver) lowerAll(refused refusals) (lowered []*typed.POU) {
	for _, pou := range r.program.Bodies() {
		body := pou.Decl.Body.Instructions
		if !pou.Opaque || body == nil || pou.Kind == plc.Transition {
			continue
		}
		if pou.Refusal = cmp.Or(body.Fault, refused[pou.Path()]); pou.Refusal != nil {
			continue
		}
		known := len(r.Items)
		pou.Stmts, pou.Opaque = (&scope{resolver: r, pou: pou}).instructions(body.List), false
		if lowered = append(lowered, pou); len(r.Items) > known {
			refused[pou.Path()] = r.Items[known]
		}
	}
	return lowered
}
