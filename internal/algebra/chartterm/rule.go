package chartterm

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/st"
)

// A Judgement says that every cycle keeps Invariant in each trace of Term that starts where Entry holds and is left on Exit.
// Entry and Exit speak of one state, and Invariant of the two states of a cycle.
type Judgement struct {
	Entry       st.Expr
	Term        Term
	Exit        st.Expr
	Environment []string
	Invariant   st.Expr
}

// A Rule has the number that the thesis gives it.
type Rule string

// The rules.
const (
	StepRule        Rule = "3.2"
	SequenceRule    Rule = "3.3"
	ParallelRule    Rule = "3.4"
	LoopRule        Rule = "3.5"
	UnreachedRule   Rule = "3.6"
	ConsequenceRule Rule = "3.7"
	GuardRule       Rule = "3.8"
	ChoiceRule      Rule = "3.9"
)

// An Inference is one use of a rule: the Judgement holds if the premises and the side condition do.
type Inference struct {
	Rule Rule
	Judgement
	Premises []Judgement
	Side     *Implication
}

// An Implication must hold of every cycle that Step can make in the environment, or with no Step of any two states.
type Implication struct {
	Step     *Step
	If, Then st.Expr
}

// Decompose applies the one rule that fits the form of the goal's term.
func Decompose(goal Judgement) Inference {
	inference := Inference{Judgement: goal}
	premise := func(entry st.Expr, t Term, exit st.Expr) {
		inference.Premises = append(inference.Premises, Judgement{entry, t, exit, goal.Environment, goal.Invariant})
	}
	switch t := goal.Term.(type) {
	case *Step:
		inference.Rule, inference.Side = StepRule, &Implication{t, Or(goal.Entry, Not(goal.Exit)), goal.Invariant}
	case *Sequence:
		inference.Rule = SequenceRule
		premise(goal.Entry, t.First, t.Then.Cond())
		premise(t.Then.Cond(), t.Then, goal.Exit)
	case *Loop:
		inference.Rule = LoopRule
		premise(Or(goal.Entry, t.Again.Cond), t.Body, Or(goal.Exit, t.Again.Cond))
	case *Branch:
		inference.Rule = GuardRule
		premise(And(goal.Entry, t.When.Cond), t.Body, goal.Exit)
	case Branches:
		inference.Rule = ChoiceRule
		for _, branch := range t {
			premise(goal.Entry, branch, goal.Exit)
		}
	case Parallel:
		// The thesis passes the exit condition on. But a program that waits for the others goes on though it holds.
		inference.Rule = ParallelRule
		for i, share := range t.share(goal.Invariant) {
			inference.Premises = append(inference.Premises, Judgement{goal.Entry, t[i], False, t.around(i, goal.Environment), share})
		}
	}
	return inference
}

// share gives each conjunct of an invariant to the last program that writes something in it, or else to the first.
func (p Parallel) share(invariant st.Expr) []st.Expr {
	shares := slices.Repeat([]st.Expr{True}, len(p))
	for _, conjunct := range conjuncts(invariant) {
		mentioned := map[string]bool{}
		st.Visitor{Expr: func(e st.Expr) {
			if name, ok := e.(*st.Ident); ok {
				mentioned[name.Name] = true
			}
		}}.Exprs(conjunct)
		i := len(p) - 1
		for i > 0 && !slices.ContainsFunc(Writes(p[i]), func(name string) bool { return mentioned[name] }) {
			i--
		}
		shares[i] = And(shares[i], conjunct)
	}
	return shares
}

// Unreached proves anything of a term that is never entered.
func Unreached(goal Judgement) Inference {
	return Inference{Rule: UnreachedRule, Judgement: goal, Side: &Implication{If: goal.Entry, Then: False}}
}

// Strengthen proves the goal's invariant from a stronger one.
func Strengthen(goal Judgement, stronger st.Expr) Inference {
	premise := goal
	premise.Invariant = stronger
	return Inference{Rule: ConsequenceRule, Judgement: goal, Premises: []Judgement{premise}, Side: &Implication{If: stronger, Then: goal.Invariant}}
}
