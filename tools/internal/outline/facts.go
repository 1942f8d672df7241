package outline

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/chartterm"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

// A rank says how gladly a fact is used.
type rank int

const (
	// structural facts say where tokens can be, and what PREV means. They are used whether or not they are needed.
	structural rank = iota
	// A literal fact is an atom or its negation.
	literal
	// A clause is one of the invariant.
	clause
	// An unnamed fact is a literal one that ST cannot state.
	unnamed
	// A searched fact is from the first proof.
	searched
)

// A fact may hold at the end of every scan.
type fact struct {
	rank rank
	// then holds while flag does, or always if flag is nil. It is nil for a fact that is only a circuit.
	flag, then st.Expr
	step       *step
	// chart is the one that it is about, or nil. words, if any, say it better than ST does.
	chart *chart
	words string
	// end says that it holds when a scan ends. If it is kept, it is a function start of the latches, and holds at first too.
	start, end aig.Lit
	kept       bool
	inST       bool
}

func (f *fact) formula() st.Expr {
	if f.flag == nil {
		return f.then
	}
	return chartterm.Or(chartterm.Not(f.flag), f.then)
}

// A guesser makes facts.
type guesser struct {
	*site
	// after and initially give a function of the latches when a scan has ended, and before the first.
	after, initially *substitution
}

// A substitution replaces the latches in functions that may be newer than it is.
type substitution struct {
	*aig.Graph
	images map[int]aig.Lit
}

func (s *site) substitute(image func(aig.Latch) aig.Lit) *substitution {
	sub := &substitution{s.Graph, map[int]aig.Lit{0: aig.False}}
	for _, latch := range s.Latches {
		sub.images[latch.Var.Gate()] = image(latch)
	}
	return sub
}

func (s *substitution) of(l aig.Lit) aig.Lit {
	image, ok := s.images[l.Gate()]
	if gate := s.Gates[l.Gate()]; !ok && gate.Kind == aig.Xor {
		image = s.Xor(s.of(gate.A), s.of(gate.B))
	} else if !ok {
		// An And is a Mux whose last operand is False.
		image = s.Mux(s.of(gate.A), s.of(gate.B), s.of(gate.C))
	}
	s.images[l.Gate()] = image
	return image ^ l&1
}

func newGuesser(s *site) *guesser {
	return &guesser{s, s.substitute(func(l aig.Latch) aig.Lit { return l.Next }), s.substitute(func(l aig.Latch) aig.Lit { return aig.Truth(l.Initial) })}
}

// stated completes a fact that has a formula.
func (g *guesser) stated(f fact) *fact {
	f.kept, f.inST = true, true
	f.end = encode(g.Graph, f.formula(), func(e st.Expr) aig.Lit {
		a := g.atoms[keyOf(e)]
		f.kept, f.inST = f.kept && a.kept, f.inST && !a.unnamed
		return a.end
	})
	if f.kept {
		f.start = encode(g.Graph, f.formula(), func(e st.Expr) aig.Lit { return g.atoms[keyOf(e)].start })
		f.kept = g.initially.of(f.start) == aig.True
	}
	if f.kept {
		f.end = g.And(f.end, g.after.of(f.start))
	}
	if !f.inST && f.rank == literal {
		f.rank = unnamed
	}
	return &f
}

func (g *guesser) circuit(r rank, start aig.Lit) *fact {
	return &fact{rank: r, start: start, end: g.after.of(start), kept: g.initially.of(start) == aig.True}
}

// general guesses what holds whichever steps are active.
func (g *guesser) general() (facts []*fact) {
	for _, l := range g.meanings {
		facts = append(facts, g.circuit(structural, l))
	}
	for _, pair := range g.twins() {
		facts = append(facts, g.circuit(structural, g.Xor(g.Latches[pair[0].Gate()-1].Var, g.Latches[pair[1].Gate()-1].Var).Not()))
	}
	for _, c := range g.charts {
		for _, thread := range c.threads {
			facts = append(facts, g.oneOf(c, thread, "is active", func(s *step) st.Expr { return s.token }))
			if thread[0].ran != thread[0].token {
				facts = append(facts, g.oneOf(c, thread, "has run in the scan", func(s *step) st.Expr { return s.ran }))
			}
		}
	}
	for _, a := range g.guessed {
		if strings.HasSuffix(keyOf(a.expr), ".STORED>") {
			// Most actions are never stored, which is not worth saying.
			facts = append(facts, g.circuit(structural, a.start.Not()))
		}
		facts = append(facts, g.stated(fact{rank: literal, then: a.expr}), g.stated(fact{rank: literal, then: chartterm.Not(a.expr)}))
	}
	for _, literals := range g.clauses {
		facts = append(facts, g.stated(fact{rank: clause, then: anyOf(literals)}))
	}
	return facts
}

func (g *guesser) oneOf(c *chart, thread []*step, verb string, flag func(*step) st.Expr) *fact {
	var flags []st.Expr
	var names []string
	for _, s := range thread {
		flags, names = append(flags, flag(s)), append(names, c.instance+s.Name)
	}
	words := "exactly one of " + strings.Join(names, ", ") + " " + verb
	if len(names) == 1 {
		words = names[0] + " " + verb
	}
	return g.stated(fact{rank: structural, then: chartterm.And(anyOf(flags), atMostOne(flags)), words: words, chart: c})
}

// local guesses what holds while a step is active. FALSE says that it never is.
func (g *guesser) local(c *chart, s *step, atoms []*atom) (facts []*fact) {
	for _, flag := range s.flags() {
		add := func(r rank, then st.Expr) {
			facts = append(facts, g.stated(fact{rank: r, flag: flag, then: then, step: s, chart: c}))
		}
		add(structural, chartterm.False)
		for _, a := range atoms {
			if keyOf(a.expr) != keyOf(flag) {
				add(literal, a.expr)
				add(literal, chartterm.Not(a.expr))
			}
		}
		for _, literals := range g.clauses {
			// It goes without saying that the step is active, and that the others of its threads are not.
			add(clause, anyOf(slices.DeleteFunc(slices.Clone(literals), func(e st.Expr) bool {
				return keyOf(chartterm.Not(e)) == keyOf(flag) || c.excludes(s, flag, e)
			})))
		}
	}
	if was := g.atoms[strings.ToUpper("<"+c.instance+s.Name+".was>")]; was != nil && s.ran != s.token {
		// CODESYS keeps a copy of X, to tell when a step is entered.
		copied := g.circuit(structural, g.Xor(was.start, g.atoms[keyOf(s.ran)].start).Not())
		copied.chart, facts = c, append(facts, copied)
	}
	return facts
}

// fromSearch makes facts of the conjuncts of the first proof, in ST where they are clauses over atoms.
func (g *guesser) fromSearch(conjuncts []aig.Lit) (facts []*fact) {
	spelling := map[aig.Lit]st.Expr{}
	for _, a := range slices.Concat(g.guessed, g.flagAtoms()) {
		if a.kept && spelling[a.start] == nil {
			spelling[a.start], spelling[a.start.Not()] = a.expr, chartterm.Not(a.expr)
		}
	}
	for _, l := range conjuncts {
		var literals []st.Expr
		for _, factor := range g.factors(l.Not(), func(l aig.Lit) bool { return spelling[l] != nil }) {
			literals = append(literals, spelling[factor.Not()])
		}
		if slices.Contains(literals, nil) {
			facts = append(facts, g.circuit(searched, l))
		} else {
			facts = append(facts, g.stated(fact{rank: searched, then: anyOf(literals)}))
		}
	}
	return facts
}

func (g *guesser) flagAtoms() (atoms []*atom) {
	for _, flag := range g.flags() {
		atoms = append(atoms, g.atoms[keyOf(flag)])
	}
	return atoms
}

// subjects names the variables that some facts are about.
func (s *site) subjects(facts []*fact) string {
	var names []string
	seen := map[int]bool{}
	for _, f := range facts {
		latches, _ := s.support(f.start, seen)
		for _, latch := range latches {
			if name := s.bits[latch].name; strings.Contains(name, "#") {
				names = append(names, describe(name))
			} else {
				names = append(names, name)
			}
		}
	}
	slices.Sort(names)
	return strings.Join(claims.Distinct(names), ", ")
}

// assertion joins the facts that hold while one flag does, as in `Fill.X -> Valve AND NOT Pump`.
func assertion(facts []*fact) string {
	then := chartterm.True
	for _, f := range facts {
		then = chartterm.And(then, f.then)
	}
	if facts[0].flag == nil {
		return sttext.FormatExpr(then)
	} else if then == chartterm.False {
		return sttext.FormatExpr(chartterm.Not(facts[0].flag))
	}
	return sttext.FormatExpr(facts[0].flag) + " -> " + sttext.FormatExpr(then)
}
