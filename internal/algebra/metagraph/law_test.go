package metagraph_test

import (
	"fmt"
	"math/rand"
	"reflect"
	"testing"

	m "github.com/plcert/plcert/internal/algebra/metagraph"
	"github.com/plcert/plcert/internal/corpus/charttest"
)

const s, t = m.AboveStep, m.BelowStep

func seq(parts ...m.Expr) m.Expr {
	if len(parts) == 1 {
		return parts[0]
	}
	return m.Sequence{Upper: parts[0], Lower: seq(parts[1:]...)}
}

func beside(left, right m.Expr) m.Expr { return m.Tensor{Left: left, Right: right} }
func loop(body m.Expr) m.Expr          { return m.Loop{Body: body} }
func one(t m.Type) m.Expr              { return m.Identity{Type: t} }
func step(name string) m.Expr          { return m.Step{Name: name} }
func bar(index int) m.Expr             { return m.Transition{Index: index} }
func diverge(label m.Type) m.Expr      { return m.Divergence{Label: label, Ways: 2} }
func converge(label m.Type) m.Expr     { return m.Convergence{Label: label, Ways: 2} }

func text(e m.Expr) string {
	return m.Format(e, func(t m.Transition) string { return fmt.Sprint("t", t.Index) })
}

// A painter draws well-typed expressions in which no step or transition comes twice.
type painter struct {
	*rand.Rand
	boxes int
}

func (p *painter) label() m.Type { return []m.Type{s, t}[p.Intn(2)] }

func (p *painter) labels(most int) (labels m.Type) {
	for range 1 + p.Intn(most) {
		labels += p.label()
	}
	return labels
}

// draw makes an expression with the given sources, of which there is at least one, and some sinks.
func (p *painter) draw(top m.Type, size int) m.Expr {
	switch at := 1 + p.Intn(max(1, len(top)-1)); {
	case size > 1 && p.Intn(5) == 0:
		back := p.label()
		body := p.draw(back+top, size-1)
		first := body.Sinks()[:1]
		return loop(seq(body, beside(seq(diverge(first), beside(p.convert(first, back), one(first))), one(body.Sinks()[1:]))))
	case size > 1 && (len(top) == 1 || p.Intn(2) == 0):
		upper := p.draw(top, size/2)
		return seq(upper, p.draw(upper.Sinks(), size-size/2))
	case p.Intn(6) == 0:
		return one(top)
	case len(top) == 2 && top[0] == top[1] && p.Intn(2) == 0:
		return converge(top[:1])
	case len(top) > 1 && p.Intn(4) == 0:
		return m.Crossing{Left: top[:at], Right: top[at:]}
	case len(top) > 1:
		return beside(p.draw(top[:at], size/2), p.draw(top[at:], size-size/2))
	case p.Intn(4) == 0:
		return diverge(top)
	}
	return p.box(top)
}

func (p *painter) box(top m.Type) m.Expr {
	if p.boxes++; top == s {
		return step(fmt.Sprint("S", p.boxes))
	}
	return bar(p.boxes)
}

// convert makes a chain of steps and transitions from one label to another.
func (p *painter) convert(from, to m.Type) m.Expr {
	first := p.box(from)
	if first.Sinks() == to {
		return first
	}
	return seq(first, p.box(first.Sinks()))
}

// ending makes an expression whose first sink has the given label.
func (p *painter) ending(top, first m.Type, size int) m.Expr {
	e := p.draw(top, size)
	own := e.Sinks()[:1]
	return seq(e, beside(seq(diverge(own), beside(p.convert(own, first), one(own))), one(e.Sinks()[1:])))
}

// leftSide draws an instance of the left side of a law.
func (p *painter) leftSide(law m.Law, size int) m.Expr {
	l, top := p.label(), p.labels(2)
	c, d, body := p.draw(top, size), p.draw(p.labels(2), size), p.ending(l+top, l, size)
	switch law {
	case m.Unit:
		return []m.Expr{seq(one(top), c), seq(c, one(c.Sinks()))}[p.Intn(2)]
	case m.Regroup:
		middle := p.draw(c.Sinks(), size)
		return seq(c, middle, p.draw(middle.Sinks(), size))
	case m.Widen:
		return beside(one(top), one(p.labels(3)))
	case m.RegroupAcross:
		return beside(c, beside(d, body))
	case m.Interchange:
		return seq(beside(c, d), beside(p.draw(c.Sinks(), size), p.draw(d.Sinks(), size)))
	case m.Superpose:
		return loop(beside(body, one(p.labels(2))))
	case m.TightenAbove:
		return loop(seq(beside(one(l), c), p.ending(l+c.Sinks(), l, size)))
	case m.TightenBelow:
		return loop(seq(body, beside(one(l), p.draw(body.Sinks()[1:], size))))
	}
	other := p.label()
	body = p.ending(l+top, other, size)
	return loop(seq(body, beside(p.convert(other, l), one(body.Sinks()[1:]))))
}

func same(a, b m.Expr) error {
	x, err := m.Denote(a)
	if err != nil {
		return fmt.Errorf("%s: %w", text(a), err)
	}
	y, err := m.Denote(b)
	if err != nil {
		return fmt.Errorf("%s: %w", text(b), err)
	}
	if !isomorphic(x, y) || !reflect.DeepEqual(x.Net(), y.Net()) || a.Sources() != b.Sources() || a.Sinks() != b.Sinks() {
		return fmt.Errorf("%s and %s are different graphs", text(a), text(b))
	}
	return nil
}

func TestEachLawKeepsTheGraph(test *testing.T) {
	for law := m.Unit; law <= m.Slide; law++ {
		charttest.ForAll(test, 100, 5, func(random *rand.Rand, size int) error {
			p := &painter{Rand: random}
			left := p.leftSide(law, size)
			right := law.Apply(left)
			if right == nil || right == left {
				return fmt.Errorf("law %d does not rewrite %s", law, text(left))
			}
			below := p.draw(left.Sinks()+s, size)
			if err := same(left, right); err != nil {
				return fmt.Errorf("law %d: %w", law, err)
			}
			return same(seq(beside(left, one(s)), below), seq(beside(right, one(s)), below))
		})
	}
}

// Laws are tried where they were not meant to fit, too.
func TestLawsAnywhereKeepTheGraph(test *testing.T) {
	charttest.ForAll(test, 300, 6, func(random *rand.Rand, size int) error {
		e := (&painter{Rand: random}).leftSide(m.Law(1+random.Intn(9)), size)
		for pending := []m.Expr{e}; len(pending) > 0; pending = pending[1:] {
			for law := m.Unit; law <= m.Slide; law++ {
				if right := law.Apply(pending[0]); right != nil && same(pending[0], right) != nil {
					return fmt.Errorf("law %d: %w", law, same(pending[0], right))
				}
			}
			switch e := pending[0].(type) {
			case m.Sequence:
				pending = append(pending, e.Upper, e.Lower)
			case m.Tensor:
				pending = append(pending, e.Left, e.Right)
			case m.Loop:
				pending = append(pending, e.Body)
			}
		}
		return same(e, m.Tidy(e))
	})
}

func TestCrossings(test *testing.T) {
	charttest.ForAll(test, 100, 5, func(random *rand.Rand, size int) error {
		p := &painter{Rand: random}
		c, d, l := p.draw(p.labels(2), size), p.draw(p.labels(2), size), p.label()
		above, below := m.Crossing{Left: c.Sources(), Right: d.Sources()}, m.Crossing{Left: c.Sinks(), Right: d.Sinks()}
		for _, sides := range [][2]m.Expr{
			{seq(above, m.Crossing{Left: above.Right, Right: above.Left}), one(above.Sources())},
			{seq(beside(c, d), below), seq(above, beside(d, c))},
			{loop(m.Crossing{Left: l, Right: l}), one(l)},
		} {
			if err := same(sides[0], sides[1]); err != nil {
				return err
			}
		}
		return nil
	})
}

func TestDifferentDrawingsAreToldApart(test *testing.T) {
	a, b := step("A"), step("B")
	for _, sides := range [][2]m.Expr{
		{beside(a, b), beside(b, a)},
		{m.Crossing{Left: s, Right: s}, one(s + s)},
		{seq(diverge(s), converge(s)), one(s)},
		{seq(a, bar(1), b), seq(b, bar(1), a)},
		{loop(seq(converge(s), a, bar(1), diverge(s))), loop(seq(converge(s), diverge(s), beside(seq(a, bar(1)), one(s))))},
	} {
		if err := same(sides[0], sides[0]); err != nil || same(sides[0], sides[1]) == nil {
			test.Errorf("%s and %s: %v", text(sides[0]), text(sides[1]), err)
		}
	}
	for _, e := range []m.Expr{seq(a, b), seq(bar(1), bar(2)), loop(a), seq(diverge(s), a), loop(one(""))} {
		if _, err := m.Denote(e); err == nil {
			test.Errorf("%s has a graph", text(e))
		}
	}
}
