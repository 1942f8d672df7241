package lint

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// heaviestScan is the work after which a scan is given up, in expressions evaluated.
const heaviestScan = 500_000

// A meter counts the work of runs, so that how far they are taken does not depend on the machine.
type meter struct {
	total, inScan, scans int
}

func (m *meter) newScan() { m.inScan, m.scans, m.total = 0, m.scans+1, m.total+20 }

// affordable is about how many more scans fit below a total.
func (m *meter) affordable(limit int) int { return 1 + (limit-m.total)/(1+m.total/(1+m.scans)) }

// attach has each body, and each round of a loop, report its size. The prover must have seen the program before.
func (m *meter) attach(program *typed.Program, pou *typed.POU) {
	for _, body := range called(program, pou) {
		typed.Walk(body.Stmts, func(s typed.Stmt) {
			if loop, ok := s.(*typed.Loop); ok {
				loop.Body = slices.Insert(loop.Body, 0, m.tick(&typed.POU{Stmts: loop.Body}, s.Syntax().Position()))
			}
		}, func(typed.Expr) {})
		tick := []typed.Stmt{m.tick(body, body.Decl.Pos)}
		switch {
		case body.Diagram != nil:
			// A backward jump starts the diagram again, and so comes here too.
			node := &typed.Node{Element: &fbd.Element{Pos: body.Decl.Pos}, Code: tick}
			body.Diagram.Stretches = slices.Insert(body.Diagram.Stretches, 0, &typed.Stretch{Nodes: []*typed.Node{node}})
		case body.Chart != nil:
			body.Chart.Tested = append(body.Chart.Tested, (&instrumenter{}).bystander(body.Decl.Pos, tick))
		default:
			body.Stmts = append(tick, body.Stmts...)
		}
	}
}

func (m *meter) tick(code *typed.POU, pos diag.Pos) typed.Stmt {
	size := 5
	visit(code, func(typed.Expr, diag.Pos) { size++ })
	if code.Chart != nil {
		size += 15*len(code.Chart.Steps) + 10*len(code.Chart.Tested) + 30*len(code.Chart.Actions)
	}
	op := &value.Op{Result: value.BOOL, Eval: func([]value.Value) (value.Value, error) {
		if m.total, m.inScan = m.total+size, m.inScan+size; m.inScan > heaviestScan {
			return value.Value{}, value.Undefined("a scan is too long to be run")
		}
		return value.BoolOf(true), nil
	}}
	return &typed.Eval{Origin: origin(pos), X: applied(op)}
}
