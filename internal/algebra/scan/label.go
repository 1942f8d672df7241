package scan

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

func isLabel(s typed.Stmt) bool {
	_, is := s.(*typed.Label)
	return is
}

// A labelled body runs as nested blocks. Each ends at a label, so that to leave it is to jump ahead. A jump back notes
// its label and starts another round, which begins with the jump ahead to there.
type labelled[V, P any] struct {
	*execution[V, P]
	list []typed.Stmt
	// ahead has the blocks that are still open, and round is the one around them all.
	ahead map[*typed.Label]Label
	round Label
	// heads are the labels that some jump goes back to, and resumes holds TRUE for the one at which the next round begins.
	heads   []*typed.Label
	resumes map[*typed.Label]P
}

func (x *execution[V, P]) labelled(list []typed.Stmt) {
	l := &labelled[V, P]{execution: x, list: list, ahead: map[*typed.Label]Label{}, resumes: map[*typed.Label]P{}}
	passed := map[*typed.Label]bool{}
	for _, s := range list {
		switch s := s.(type) {
		case *typed.Label:
			passed[s] = true
		case *typed.Jump:
			if passed[s.To] && !slices.Contains(l.heads, s.To) {
				l.heads, l.resumes[s.To] = append(l.heads, s.To), x.m.Temporary(value.BOOL, x.truth(false))
			}
		}
	}
	if l.heads == nil {
		l.upTo(len(list))
		return
	}
	x.m.At(l.heads[0].Stmt.Position())
	x.m.Loop(nil, func(loop Label) {
		x.m.Block(func(round Label) {
			l.round = round
			if l.upTo(len(list)); !x.m.Leaving() {
				x.m.Leave(loop)
			}
		})
	})
}

// upTo runs the statements before end.
func (l *labelled[V, P]) upTo(end int) {
	start := end
	for start > 0 && !isLabel(l.list[start-1]) {
		start--
	}
	if start == 0 {
		l.resume()
	} else {
		label := l.list[start-1].(*typed.Label)
		l.m.Block(func(block Label) {
			l.ahead[label] = block
			l.upTo(start - 1)
		})
		delete(l.ahead, label)
	}
	for _, s := range l.list[start:end] {
		if l.m.Leaving() {
			return
		} else if jump, ok := s.(*typed.Jump); ok {
			l.m.At(jump.Stmt.Position())
			l.when(l.value(jump.When), func() { l.goTo(jump.To) })
		} else {
			l.stmt(s)
		}
	}
}

func (l *labelled[V, P]) goTo(label *typed.Label) {
	block, open := l.ahead[label]
	if !open {
		l.m.Store(l.resumes[label], l.truth(true))
		block = l.round
	}
	l.m.Leave(block)
}

func (l *labelled[V, P]) resume() {
	conds := make([]V, len(l.heads))
	for i, head := range l.heads {
		conds[i] = l.m.Load(l.resumes[head])
		l.m.Store(l.resumes[head], l.truth(false))
	}
	l.m.Choose(0, conds, func(i int) {
		if i < len(l.heads) {
			l.goTo(l.heads[i])
		}
	})
}
