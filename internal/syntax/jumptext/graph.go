package jumptext

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/jump"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/jumptext/internal/parser"
)

const (
	// A state's number is an INT.
	maxNumber = math.MaxInt16
	// Each arc of a state nests within the ELSE of the one before.
	maxArcs = 1000
)

func (u *unit) graph(tree parser.IGraphContext, nested bool) *jump.Graph {
	g := &jump.Graph{Pos: u.at(tree), Name: u.name(tree.GetId()), Resumes: tree.GetResumes() != nil}
	if g.Resumes && !nested {
		u.Invalidf(u.Pos(tree.GetResumes()), "only a nested graph resumes; this one never stops")
	}
	v := u.declare(integer(g.Pos, g.Name), "a graph")
	if u.vars = append(u.vars, v); tree.GetShown() != nil {
		v.Section = st.Output
	}
	named, numbered, next := map[string]*jump.State{}, map[int]*jump.State{}, 0
	var initial *jump.State
	for _, node := range tree.GetStates() {
		state := &jump.State{Pos: u.at(node), Name: span(node.GetId()), Number: u.number(node.GetNumber(), next), Initial: node.GetInitial() != nil}
		if other := named[strings.ToUpper(state.Name)]; other != nil {
			u.Invalidf(state.Pos, "there is already a state %s, on line %d", state.Name, other.Line)
			continue
		} else if other := numbered[state.Number]; other != nil {
			u.Invalidf(state.Pos, "the number %d is that of %s, on line %d", state.Number, other.Name, other.Line)
		} else if state.Number > maxNumber {
			u.Unsupportedf(state.Pos, "a state with a number above %d", maxNumber)
			return g
		}
		if state.Initial && initial != nil {
			u.Invalidf(state.Pos, "the initial state is %s already, on line %d", initial.Name, initial.Line)
		} else if state.Initial {
			initial = state
		}
		named[strings.ToUpper(state.Name)], numbered[state.Number], next = state, state, state.Number+1
		g.States = append(g.States, state)
		u.state(node, state, g)
	}
	if g.Comment = u.comment(tree); len(g.States) == 0 {
		u.Invalidf(g.Pos, "the graph %s has no state", g.Name)
		return g
	}
	initial = cmp.Or(initial, g.States[0])
	initial.Initial, v.Init = true, &st.Literal{Pos: g.Pos, Text: strconv.Itoa(initial.Number)}
	return g
}

func integer(at diag.Pos, name string) *st.Var {
	return &st.Var{Pos: at, Name: name, Section: st.Local, Type: &st.TypeSpec{Pos: at, Name: "INT"}}
}

// number is otherwise if there is no token, and above maxNumber if the token is.
func (r *reader) number(t antlr.Token, otherwise int) int {
	if t == nil {
		return otherwise
	} else if n, err := strconv.Atoi(t.GetText()); err == nil {
		return n
	}
	return maxNumber + 1
}

func (u *unit) state(tree parser.INodeContext, state *jump.State, g *jump.Graph) {
	constant := u.declare(integer(state.Pos, g.Constant(state.Name)), "the number of the state "+state.Name)
	constant.Constant, constant.Init = true, &st.Literal{Pos: state.Pos, Text: strconv.Itoa(state.Number)}
	u.numbers, state.Holds = append(u.numbers, constant), u.outputs(tree.GetHolds())
	for _, code := range tree.GetDuring() {
		state.During = append(state.During, u.code(code)...)
	}
	for _, nested := range tree.GetNested() {
		state.Nested = append(state.Nested, u.graph(nested, true))
	}
	if len(tree.GetArcs()) > maxArcs {
		u.Unsupportedf(state.Pos, "a state with more than %d arcs", maxArcs)
		return
	}
	timers := 0
	for _, each := range tree.GetArcs() {
		arc, delay := u.arc(each)
		if delay != nil {
			if arc.After, timers = constant.Name+"_timer", timers+1; timers > 1 {
				arc.After += strconv.Itoa(timers)
			}
			u.timers = append(u.timers, u.timer(arc.Pos, arc.After, delay, "the timer of an arc"))
			state.Holds = append(state.Holds, jump.Output{Pos: arc.Pos, Name: arc.After})
		}
		if i := slices.IndexFunc(state.Arcs, func(other *jump.Arc) bool { return other.Else }); arc.Else && i >= 0 {
			u.Invalidf(arc.Pos, "the state %s has an else already, on line %d", state.Name, state.Arcs[i].Line)
		}
		state.Arcs = append(state.Arcs, arc)
	}
	title := &st.Comment{Pos: state.Pos, Text: strings.TrimSuffix(state.Name+": "+u.comment(tree), ": ")}
	state.During = slices.Insert(state.During, 0, st.Stmt(title))
}

// arc also returns the time after which it is taken, or nil.
func (u *unit) arc(tree parser.IArcContext) (arc *jump.Arc, delay parser.IExpressionContext) {
	arc = &jump.Arc{Pos: u.at(tree), Else: tree.GetOtherwise() != nil}
	if target := tree.GetTarget(); target != nil {
		arc.To = span(target)
	}
	seen := map[string]bool{}
	for _, clause := range tree.GetClauses() {
		word := strings.ToLower(clause.GetWord().GetText())
		switch {
		case seen[word]:
			u.Invalidf(u.at(clause), "this arc has its %s already; a new arc begins with '->' or 'stay'", word)
		case word == "emit":
			arc.Emits = u.outputs(clause.GetEmits())
		case word == "do":
			arc.Code = u.code(clause.GetStmts())
		case arc.Else:
			u.Invalidf(u.at(clause), "an else is taken when no other arc is, so it has no %s", word)
		case word == "when":
			arc.When = u.expr(clause.GetValue())
		case word == "after" && arc.To == "":
			u.Invalidf(u.at(clause), "a loop does not start the time again; for that, lead the arc to its own state with '->'")
		case word == "after":
			delay = clause.GetValue()
		default:
			if arc.Priority = u.number(clause.GetNumber(), 0); arc.Priority < 1 || arc.Priority > maxNumber {
				u.Invalidf(u.at(clause), "a priority is from 1, the highest, to %d", maxNumber)
			}
		}
		seen[word] = true
	}
	arc.Comment = u.comment(tree)
	return arc, delay
}

func (r *reader) outputs(list []parser.IOutputContext) (outputs []jump.Output) {
	for _, each := range list {
		outputs = append(outputs, jump.Output{Pos: r.at(each), Name: span(each.GetId()), Value: r.expr(each.GetValue())})
	}
	return outputs
}
