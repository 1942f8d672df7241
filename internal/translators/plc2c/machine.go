package plc2c

import (
	"fmt"
	"path"
	"path/filepath"
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A machine writes one function.
type machine struct {
	*translation
	f *function
	cursor
	// prologue declares the variables, wherever they are first met.
	prologue []*stmt
	scopes   []*stmt
	// changes lists the locals whose known values have changed, with the old ones.
	changes   []change
	variables map[*typed.Var]place
	self      place
	// memory is all that has an address, and globals the part of it in the state.
	memory, globals *region
	remarks         map[diag.Pos][]*stmt
}

// A cursor says where the next statement goes.
type cursor struct {
	at        diag.Pos
	list      []*stmt
	innermost *stmt
	leaving   bool
	// loaded holds the latest loads, if nothing has happened since.
	loaded []*expr
}

type change struct {
	local   *local
	known   *expr
	knownIn *stmt
}

func (m *machine) emit(s *stmt) *stmt {
	if s.kind != bind || s.value.writes != nil {
		m.loaded = nil
	}
	m.list = append(m.list, s)
	return s
}

// nested collects the statements that write emits.
func (m *machine) nested(write func()) []*stmt {
	outer := m.list
	m.list, m.loaded = nil, nil
	write()
	inner := m.list
	m.list, m.loaded = outer, nil
	return inner
}

// early adds statements to the prologue.
func (m *machine) early(write func()) {
	outer, mark := m.cursor, len(m.changes)
	defer func() { m.cursor = outer }()
	m.cursor = cursor{at: m.at}
	write()
	m.undo(mark)
	m.prologue = append(m.prologue, m.list...)
}

func (m *machine) At(pos diag.Pos) {
	m.at = pos
	m.list = append(m.list, m.remarks[pos]...)
	delete(m.remarks, pos)
}

// faultIf ends the scan if cond holds.
func (m *machine) faultIf(cond *expr, cause string) {
	if cond.is(false) {
		return
	}
	where := fmt.Sprintf("line %d", m.at.Line)
	if m.manyFiles {
		where = fmt.Sprintf("%s:%d", path.Base(filepath.ToSlash(m.at.File)), m.at.Line)
	}
	m.f.faults = true
	m.emit(&stmt{kind: guard, value: cond, text: where + ": " + cause, target: place{args: []*expr{m.f.state.leaf}}})
}

func (m *machine) Foreign(text string) {
	if !run.Harmless(text) {
		m.refuse("a pragma that changes variables")
	}
	m.Warnf(m.at, "the pragma is left out of the C")
	m.emit(&stmt{kind: remark, text: "Left out: " + text})
}

func (m *machine) Choose(_ int, conds []*expr, arm func(int)) {
	if i := slices.IndexFunc(conds, func(e *expr) bool { return e.is(true) }); i >= 0 {
		arm(i)
		return
	}
	s, open := &stmt{kind: branch}, []int{}
	for i, cond := range conds {
		if !cond.is(false) {
			s.conds, open = append(s.conds, cond), append(open, i)
		}
	}
	if len(open) == 0 {
		arm(len(conds))
		return
	}
	var outcomes [][]change
	at := m.at
	for _, i := range append(open, len(conds)) {
		mark := len(m.changes)
		s.arms = append(s.arms, m.nested(func() { arm(i) }))
		outcomes, m.leaving, m.at = append(outcomes, m.undo(mark)), false, at
	}
	if len(open) == 1 && !slices.ContainsFunc(slices.Concat(s.arms...), (*stmt).shows) {
		m.flatten(s, outcomes[0], outcomes[1])
		return
	}
	m.forget(slices.Concat(outcomes...))
	s.selector = commonSelector(s.conds)
	m.emit(s)
}

// shows reports whether it could be told that the statement ran, other than by the value of a temporary.
func (s *stmt) shows() bool {
	return !(s.kind == bind && s.value.writes == nil || s.kind == store && s.target.whole && s.target.owner.forwarding())
}

// flatten turns a branch whose arms only compute into an expression for each temporary that they set.
func (m *machine) flatten(s *stmt, then, otherwise []change) {
	inner := map[*local]bool{}
	for _, each := range slices.Concat(s.arms...) {
		if each.declares {
			inner[each.target.owner] = true
		}
		if each.kind == bind || inner[each.target.owner] {
			m.emit(each)
		}
	}
	for _, c := range slices.Concat(then, otherwise) {
		if inner[c.local] {
			continue
		}
		inner[c.local] = true
		temporary := c.local.place()
		after := func(outcome []change) *expr {
			if i := slices.IndexFunc(outcome, func(other change) bool { return other.local == c.local }); i >= 0 {
				return outcome[i].known
			}
			return m.Load(temporary)
		}
		m.Store(temporary, m.either(s.conds[0], after(then), after(otherwise)))
	}
}

// commonSelector is the value that all conditions compare with different constants, or nil.
func commonSelector(conds []*expr) *expr {
	seen := map[uint64]bool{}
	for _, cond := range conds {
		if len(conds) < 2 || cond.selector == nil || cond.selector != conds[0].selector {
			return nil
		}
		for _, label := range cond.labels {
			if seen[label.constant.Bits] {
				return nil
			}
			seen[label.constant.Bits] = true
		}
	}
	return conds[0].selector
}

func (m *machine) know(l *local, v *expr) {
	m.changes = append(m.changes, change{l, l.known, l.knownIn})
	l.known, l.knownIn = v, m.innermost
}

// undo takes back the changes since a mark, and lists the value that each of their locals had come to.
func (m *machine) undo(mark int) (outcome []change) {
	seen := map[*local]bool{}
	for _, c := range m.changes[mark:] {
		if !seen[c.local] {
			seen[c.local], outcome = true, append(outcome, change{local: c.local, known: c.local.known})
		}
	}
	for _, c := range slices.Backward(m.changes[mark:]) {
		c.local.known, c.local.knownIn = c.known, c.knownIn
	}
	m.changes = m.changes[:mark]
	return outcome
}

func (m *machine) forget(changed []change) {
	for _, c := range changed {
		m.know(c.local, nil)
	}
}

func (m *machine) Block(body func(scan.Label)) { m.scope(&stmt{kind: block}, body) }

func (m *machine) Loop(written *typed.Loop, body func(scan.Label)) {
	s, outer := &stmt{kind: loop, counted: written != nil && written.Step != nil}, m.innermost
	m.innermost = s
	m.scope(s, body)
	m.innermost = outer
}

func (m *machine) scope(s *stmt, body func(scan.Label)) {
	mark := len(m.changes)
	m.scopes = append(m.scopes, s)
	inner := m.nested(func() { body(scan.Label(len(m.scopes) - 1)) })
	m.scopes = m.scopes[:len(m.scopes)-1]
	if s.kind == block && !s.left {
		m.list = append(m.list, inner...)
		return
	}
	m.forget(m.undo(mark))
	s.arms, m.leaving = [][]*stmt{inner}, false
	m.emit(s)
}

func (m *machine) Leave(label scan.Label) {
	m.scopes[label].left, m.leaving = true, true
	m.emit(&stmt{kind: leave, scope: m.scopes[label]})
}

func (m *machine) Leaving() bool { return m.leaving }

func (m *machine) Now() *expr { return m.Load(m.housekeeping("now", value.TIME)) }
