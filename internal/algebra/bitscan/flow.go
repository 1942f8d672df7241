package bitscan

import (
	"fmt"
	"slices"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// The limits of one scan.
const (
	maxGates  = 8_000_000
	maxRounds = 1_000_000
	maxCalls  = 100_000
)

// A machine runs each arm of a choice on the store as it was, takes its changes back, and then merges those of all arms.
type machine struct {
	*Model
	Options
	program *typed.Program
	pou     *typed.POU
	known   *knowledge
	at      diag.Pos

	// path is the condition under which control is here, and faulted that under which the scan has ended before.
	path, faulted aig.Lit
	journal       []change
	// exits has, for each open block, the ways out of it so far.
	exits                []block
	frame                *frame
	depth, rounds, calls int

	top, world   *node
	worldAtFault aig.Word
	roots        map[*value.Value]*node
	lasting      []*node
	targets      []*node
	// born counts what is born. While a pointer may lead to some of that, all of it lingers.
	born    int
	lingers bool
	// ran has the names of the POUs whose code is in the scan, and shared the words of the others.
	ran    map[string]bool
	shared plc.Words
	begun  bool
}

func newMachine(program *typed.Program, pou *typed.POU, o Options, runner *run.Runner, known *knowledge) *machine {
	m := &machine{
		Model: &Model{Graph: aig.New(), Runner: runner, Early: aig.True, Late: aig.True}, Options: o, program: program, pou: pou, known: known,
		at: pou.Decl.Pos, path: aig.True, roots: map[*value.Value]*node{}, ran: map[string]bool{},
	}
	m.Before = m.Variables(handleWidth)
	m.world = &node{t: value.UnknownType, bits: m.Before}
	m.worldAtFault = m.Before
	if self := runner.Instance(); self != nil {
		m.top = &node{t: self.Type, storage: self}
		m.roots[self] = m.top
	}
	m.frame = &frame{pou: pou, self: m.top, born: 1}
	m.born = 1
	return m
}

type change struct {
	n    *node
	bits aig.Word
}

// An outcome is one way through some code: when it is taken, and the values that it leaves.
type outcome struct {
	cond, path aig.Lit
	changes    []change
}

type block struct {
	start    int
	outcomes []outcome
}

func (m *machine) set(n *node, bits aig.Word) {
	if old := m.get(n); !slices.Equal(old, bits) {
		m.journal, n.bits = append(m.journal, change{n, old}), bits
	}
}

// outcome holds what has changed since the journal had that length.
func (m *machine) outcome(cond aig.Lit, start int) outcome {
	o, seen := outcome{cond: cond, path: m.path}, map[*node]bool{}
	for _, c := range m.journal[start:] {
		if !seen[c.n] {
			seen[c.n], o.changes = true, append(o.changes, change{c.n, c.n.bits})
		}
	}
	return o
}

func (m *machine) undo(start int) {
	for _, c := range slices.Backward(m.journal[start:]) {
		c.n.bits = c.bits
	}
	m.journal = m.journal[:start]
}

// merge joins outcomes of which at most one is taken. What was born since they parted is of no further use.
func (m *machine) merge(outcomes []outcome, born int) {
	type option struct {
		cond aig.Lit
		bits aig.Word
	}
	var order []*node
	var paths aig.Word
	options := map[*node][]option{}
	for _, o := range outcomes {
		paths = append(paths, o.path)
		for _, c := range o.changes {
			if options[c.n] == nil {
				order = append(order, c.n)
			}
			options[c.n] = append(options[c.n], option{o.cond, c.bits})
		}
	}
	for _, n := range order {
		if n.born > born && !m.lingers {
			continue
		}
		bits, list := n.bits, options[n]
		if len(list) == len(outcomes) {
			bits, list = list[len(list)-1].bits, list[:len(list)-1]
		}
		for cond := aig.False; len(list) > 0; list = list[:len(list)-1] {
			// The rounds of a loop mostly leave what the one before did.
			last := list[len(list)-1]
			if cond = m.Or(cond, last.cond); len(list) == 1 || !slices.Equal(last.bits, list[len(list)-2].bits) {
				bits, cond = m.Graph.Choose(cond, last.bits, bits), aig.False
			}
		}
		m.set(n, bits)
	}
	m.path = m.Any(paths)
}

// A deadEnd unwinds the machine to the nearest attempt.
type deadEnd struct{}

func (m *machine) attempt(code func()) {
	frame, depth := m.frame, m.depth
	defer func() {
		switch caught := recover().(type) {
		case nil:
		case deadEnd:
			m.frame, m.depth, m.path = frame, depth, aig.False
		default:
			panic(caught)
		}
	}()
	code()
}

// alive stops what follows the end of a path, within one statement.
func (m *machine) alive() {
	if m.Leaving() {
		panic(deadEnd{})
	} else if len(m.Gates) > maxGates {
		m.tooLarge("a scan of more than %d gates", maxGates)
	}
}

func (m *machine) here() aig.Lit { return m.And(m.path, m.faulted.Not()) }

// gap records that the model ends here if cond holds.
func (m *machine) gap(cond aig.Lit, format string, args ...any) {
	if when := m.And(m.here(), cond); when != aig.False {
		m.Gaps = append(m.Gaps, Event{Pos: m.at, What: fmt.Sprintf(format, args...), When: when})
	}
}

func (m *machine) cannot(format string, args ...any) {
	m.gap(aig.True, format, args...)
	panic(deadEnd{})
}

// fault ends the scan if cond holds. Unless that is certain, the machine goes on, with values that then do not matter.
func (m *machine) fault(cond aig.Lit, what string) {
	if when := m.And(m.here(), cond); when != aig.False {
		m.Faults, m.faulted = append(m.Faults, Event{Pos: m.at, What: what, When: when}), m.Or(m.faulted, when)
		m.worldAtFault = m.Graph.Choose(when, m.world.bits, m.worldAtFault)
	}
	if cond == aig.True {
		panic(deadEnd{})
	}
}

// exhausted ends a path that has used up its Rounds.
func (m *machine) exhausted(what string) {
	m.Gaps = append(m.Gaps, Event{Pos: m.at, What: fmt.Sprintf(what, m.Rounds), When: m.here(), Rounds: true})
	panic(deadEnd{})
}

func (m *machine) At(pos diag.Pos) { m.at = pos }

func (m *machine) Leaving() bool { return m.path == aig.False }

func (m *machine) Choose(_ int, conds []val, arm func(int)) {
	m.alive()
	lits := make(aig.Word, len(conds))
	for i, cond := range conds {
		lits[i] = cond.bits[0]
	}
	m.branch(append(lits, m.Any(lits).Not()), arm)
}

// branch runs each arm under its condition. Exactly one of them holds.
func (m *machine) branch(conds aig.Word, arm func(int)) {
	if i := slices.Index(conds, aig.True); i >= 0 {
		arm(i)
		return
	}
	path, start, born, whole := m.path, len(m.journal), m.born, true
	var outcomes []outcome
	for i, cond := range conds {
		entry := m.And(path, cond)
		if m.path = entry; !m.Leaving() {
			m.attempt(func() { arm(i) })
		}
		if whole = whole && m.path == entry; !m.Leaving() {
			outcomes = append(outcomes, m.outcome(cond, start))
		}
		m.undo(start)
	}
	if m.merge(outcomes, born); whole {
		m.path = path
	}
}

func (m *machine) Block(body func(scan.Label)) {
	label, path, start, born, gaps := len(m.exits), m.path, len(m.journal), m.born, len(m.Gaps)
	outer := m.waysOut()
	m.exits = append(m.exits, block{start: start})
	m.attempt(func() { body(scan.Label(label)) })
	outcomes := m.exits[label].outcomes
	if m.exits = m.exits[:label]; len(outcomes) == 0 {
		return
	}
	if !m.Leaving() {
		outcomes = append(outcomes, m.outcome(m.path, start))
	}
	m.undo(start)
	if m.merge(outcomes, born); outer == m.waysOut() && gaps == len(m.Gaps) {
		m.path = path
	}
}

func (m *machine) waysOut() (count int) {
	for _, b := range m.exits {
		count += len(b.outcomes)
	}
	return count
}

func (m *machine) Leave(label scan.Label) {
	if b := &m.exits[label]; !m.Leaving() {
		b.outcomes = append(b.outcomes, m.outcome(m.path, b.start))
	}
	m.path = aig.False
}

func (m *machine) Loop(_ *typed.Loop, body func(scan.Label)) {
	start := m.at
	m.Block(func(label scan.Label) {
		for uncertain := 0; !m.Leaving(); {
			if m.at = start; uncertain > m.Rounds {
				m.exhausted("a loop of more than %d rounds")
			} else if m.rounds++; m.rounds > maxRounds {
				m.tooLarge("a scan of more than %d loop rounds, in all its branches; the loop may be endless", maxRounds)
			}
			before := m.path
			if body(label); m.path != before {
				uncertain++
			}
		}
	})
}
