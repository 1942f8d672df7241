package lint

import (
	"cmp"
	"slices"
	"time"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/typed"
)

var executionOrder = &Rule{"execution-order", Warning, "The result of an FBD depends on the order of networks that only their positions give"}

// A rivalry is two networks of one stretch, of which one writes a variable that the other uses.
type rivalry struct {
	stretch, earlier, later int
	variable                string
	// first and second are where the earlier and the later network use the variable.
	first, second *fbd.Element
	// stale says that the earlier network reads what the later one wrote in the scan before.
	stale bool
}

// networkOrder reports, for each diagram, the first two networks that give other results when they change places.
func networkOrder(s *subject) {
	for index, body := range s.bodies() {
		if body.Diagram == nil || body.Decl.Body.Language != plc.FBD || body.Decl.Body.Diagram.Numbered {
			continue
		}
		var doubted *rivalry
		obstacle, left := "", s.Budget
		for _, r := range rivalries(body.Diagram) {
			if left <= 0 {
				doubted, obstacle = cmp.Or(doubted, &r), cmp.Or(obstacle, outOfTime)
				break
			}
			began := time.Now()
			c, err := s.compare(s.observed(s.Report.Dialect), s.exchanged(index, r))
			if err != nil {
				doubted, obstacle = &r, cause(err)
				break
			}
			c.left = left
			c.settle()
			if left -= time.Since(began); c.witness != nil {
				f := s.report(executionOrder, r.first.Pos, "two networks use %s, and only their positions say which runs first: %s", r.variable, c.describe("this order", "the other"))
				f.Related, f.Witness, doubted = []Related{{r.second.Pos, "the network that runs later"}}, c.witness, nil
				break
			} else if !c.alike && doubted == nil {
				doubted, obstacle = &r, c.obstacle
			}
		}
		if doubted != nil {
			s.leaveOpen(executionOrder, doubted.first.Pos, "whether it matters which of two networks that use %s runs first: %s", doubted.variable, obstacle)
		}
	}
}

// rivalries lists those that no executionOrderId settles, the stale ones first.
func rivalries(d *typed.Diagram) (list []rivalry) {
	type use struct {
		network int
		element *fbd.Element
		writes  bool
	}
	for i, stretch := range d.Stretches {
		uses, seen := map[*typed.Var][]use{}, map[[2]int]bool{}
		for _, node := range stretch.Nodes {
			f, network := footprintOf(node), d.Networks[node.Element]
			for _, v := range slices.Concat(f.Writes, f.Reads) {
				now := use{network, node.Element, slices.Contains(f.Writes, v)}
				for _, before := range uses[v] {
					pair := [2]int{min(before.network, network), max(before.network, network)}
					if before.network != network && (before.writes || now.writes) && !seen[pair] && (before.element.Order == 0 || node.Element.Order == 0) {
						seen[pair], list = true, append(list, rivalry{i, before.network, network, v.Name, before.element, node.Element, now.writes})
					}
				}
				uses[v] = append(uses[v], now)
			}
		}
	}
	slices.SortStableFunc(list, func(a, b rivalry) int { return map[bool]int{true: 1}[b.stale] - map[bool]int{true: 1}[a.stale] })
	return list
}

// exchanged is a copy of the POU in which the later network of a rivalry runs just before the earlier.
func (s *subject) exchanged(body int, r rivalry) safety.Subject {
	side := s.observed(s.Report.Dialect)
	d := append([]*typed.POU{side.POU}, side.POU.Members...)[body].Diagram
	if d == nil {
		// The POU's own body has become its last member, beside those that scans may call instead.
		d = side.POU.Members[len(side.POU.Members)-1].Diagram
	}
	stretch := d.Stretches[r.stretch]
	start := slices.IndexFunc(stretch.Nodes, func(node *typed.Node) bool { return d.Networks[node.Element] == r.earlier })
	stays := func(node *typed.Node) int { return map[bool]int{true: 1}[d.Networks[node.Element] != r.later] }
	slices.SortStableFunc(stretch.Nodes[start:], func(a, b *typed.Node) int { return stays(a) - stays(b) })
	return side
}
