package lint

import (
	"fmt"
	"slices"
	"time"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/proofs/reach"
)

// A question asks whether something can happen in a body.
type question struct {
	rule *Rule
	body *typed.POU
	pos  diag.Pos
	asks string
	// probe is nil if there is an obstacle.
	probe    *probe
	obstacle string
	// message words the finding, if it is one that the thing happens. Otherwise the question is about a transition.
	message    func(evidence []value.Value) string
	transition *typed.Transition
	chart      *typed.Chart

	answer  answer
	finding string
	witness *Witness
}

type answer int

const (
	open answer = iota
	happens
	never
)

func (in *instrumenter) ask(rule *Rule, body *typed.POU, pos diag.Pos, format string, args ...any) *question {
	q := &question{rule: rule, body: body, pos: pos, asks: fmt.Sprintf(format, args...)}
	in.questions = append(in.questions, q)
	return q
}

// An inquiry answers the questions about one POU, as another or the POU itself runs it.
type inquiry struct {
	*trial
	questions  []*question
	source     *stimulus
	milestones []milestone
}

// inquire gives the questions about the POU of s, always in the same order, and answers those that are wanted as far
// as it can when root is run.
func (s *subject) inquire(root *subject, wanted func(index int, q *question) bool) []*question {
	program, _ := s.resolved(root.pou.Name, s.Report.Dialect) // It has been resolved before.
	in, pou := newInstrumenter(program, s.usage()), program.POU(s.pou.Name)
	for _, body := range append([]*typed.POU{pou}, pou.Members...) {
		in.askDivisions(body)
		in.askIndices(body)
		// These come after, so that an operand's fault is noted before its overflow.
		in.askOverflows(body)
		in.askMoves(body)
		in.askGraphs(body)
	}
	probes := &typed.Probes{Conditions: []typed.Expr{in.faulted}, Early: truth(true), Late: truth(true)}
	var asked []*question
	for i, q := range in.questions {
		if q.probe != nil && wanted(i, q) {
			asked, probes.Conditions = append(asked, q), append(probes.Conditions, q.probe.flag)
		}
	}
	if asked == nil {
		return in.questions
	}
	for _, change := range in.changes {
		change()
	}
	t, err := root.newTrial(root.driven(program, probes))
	if err != nil {
		for _, q := range asked {
			q.obstacle = cause(err)
		}
		return in.questions
	}
	if root != s {
		t.left, t.work = t.left/2, t.work/4
	}
	(&inquiry{trial: t, questions: asked}).settle()
	return in.questions
}

// settle tries the cheapest means first: a look at one scan, some runs, and then the prover.
func (in *inquiry) settle() {
	const brief = 80_000
	in.ruleOut()
	for found := -1; found < len(in.milestones); {
		found = len(in.milestones)
		in.explore(brief, false)
	}
	in.followArcs()
	waits := in.source.patience() > 2*longWait
	if waits {
		// The prover would have to unroll every scan of a wait.
		in.explore(in.work, true)
	}
	if in.prove(in.unsettled(), 3); in.unsettled() == nil {
		return
	}
	if !waits {
		in.explore(in.work, true)
	}
	rest := in.unsettled()
	for i, q := range rest {
		if q.answer == open {
			in.prove([]*question{q}, min(4, len(rest)-i))
		}
	}
}

// ruleOut answers the questions whose probes no scan sets, whatever state it starts in.
func (in *inquiry) ruleOut() {
	began := time.Now()
	defer func() { in.left -= time.Since(began) }()
	before := map[string]aig.Lit{}
	for _, latch := range in.Latches {
		before[in.Registers[latch.Register].Name] = latch.Var
	}
	solver := reach.NewSolver(in.Graph, &reach.Clock{Deadline: began.Add(in.left / 3)})
	reach.Within(func() {
		if in.Gapped != aig.False && solver.Solve(in.Gapped) {
			return
		}
		for i, q := range in.questions {
			sets := in.And(in.Cases[i+1], before[q.probe.flag.Var.Name].Not())
			// Most transitions can fire, which runs show sooner.
			if sets == aig.False || q.transition == nil && q.rule != deadArc && !solver.Solve(sets) {
				q.answer = never
			}
		}
	})
}

func (in *inquiry) unsettled() (list []*question) {
	for _, q := range in.questions {
		if q.answer == open {
			list = append(list, q)
		}
	}
	return list
}

// prove asks about some questions at once, until they are answered or one run or search leads nowhere.
func (in *inquiry) prove(questions []*question, share int) {
	for len(questions) > 0 {
		var flags aig.Word
		for _, q := range questions {
			flags = append(flags, in.Cases[1+slices.Index(in.questions, q)])
		}
		// A probe counts even if its scan goes on to fault.
		bad, onward := in.And(in.Gapped.Not(), in.Any(flags)), in.All(aig.Word{in.Goes, in.Gapped.Not(), in.Cases[0].Not()})
		proved, rows := in.decide(in.Or(bad, in.Gapped), onward, share)
		if in.try(in.milestones[0], rows); rows != nil && in.Gapped != aig.False && !slices.ContainsFunc(questions, isAnswered) {
			_, beside := in.decide(bad, onward, share)
			in.try(in.milestones[0], beside)
		}
		if !slices.ContainsFunc(questions, isAnswered) {
			for _, q := range questions {
				if proved {
					q.answer = never
				} else if rows != nil || q.obstacle == "" {
					q.obstacle = in.doubt(rows != nil)
				}
			}
			return
		}
		questions = slices.DeleteFunc(questions, isAnswered)
	}
}

func isAnswered(q *question) bool { return q.answer != open }

// confirm gives a question its witness and its finding.
func (in *inquiry) confirm(q *question, rows []safety.Row, shows symptom) bool {
	if q.witness = in.witness(in.shrink(rows, shows), shows); q.witness == nil {
		return false
	}
	var evidence []value.Value
	for _, ref := range q.probe.evidence {
		evidence = append(evidence, in.valueOf(ref))
	}
	q.finding = q.message(evidence)
	return true
}
