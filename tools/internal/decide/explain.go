package decide

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/claims"
)

// Values tells what the variables of an invariant hold at the end of the last replay.
func Values(p *safety.Problem) (lines []string) {
	side := p.Sides[0]
	if side.Probes == nil {
		return nil
	}
	// name spells a place, with its indices as they are now. It is empty for anything else.
	var name func(typed.Expr) string
	name = func(e typed.Expr) string {
		switch e := e.(type) {
		case *typed.Ref:
			if !e.Var.Hidden {
				return e.Var.Name
			}
		case *typed.Field:
			if outer := name(e.X); outer != "" {
				return outer + "." + e.Name
			}
		case *typed.Index:
			if at, ok := side.Model.Runner.Value(e.At); ok && name(e.X) != "" {
				return name(e.X) + "[" + at.String() + "]"
			}
		}
		return ""
	}
	var visit func(typed.Expr)
	visit = func(e typed.Expr) {
		if name(e) == "" {
			typed.Operands(e, visit)
		} else if v, ok := side.Model.Runner.Value(e); ok {
			lines = append(lines, name(e)+" is "+text(v))
		} else {
			lines = append(lines, "reading "+name(e)+" faults")
		}
	}
	visit(side.Probes.Conditions[0])
	return claims.Distinct(lines)
}

// Overwritten names the globals that the POU writes, and that a trace sets as if other code did too.
func Overwritten(p *safety.Problem, t *Trace) (names []string) {
	for _, input := range p.Inputs {
		cell := input.Cells[0]
		if cell.Global && cell.Written && cell.Root.Lifetime == typed.PerProject && !strings.HasPrefix(cell.Root.Address, "%I") &&
			slices.Contains(t.Columns, input.Name) && len(p.Given) == 0 {
			names = append(names, cell.Root.Name)
		}
	}
	return claims.Distinct(names)
}
