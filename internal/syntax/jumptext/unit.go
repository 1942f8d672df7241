package jumptext

import (
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/jump"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/jumptext/internal/parser"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

var sections = map[string]st.Section{
	"input": st.Input, "output": st.Output, "inout": st.InOut, "var": st.Local, "external": st.External, "constant": st.Local,
}

// A unit is a program or block being read.
type unit struct {
	*reader
	*jump.System
	// The POU declares what is written out, then the timers of arcs, and then the numbers of states.
	vars, timers, numbers []*st.Var
	// declared says what each name is, in words.
	declared map[string]string
}

func (r *reader) unit(tree parser.IUnitContext) *plc.POU {
	u := &unit{reader: r, System: &jump.System{}, declared: map[string]string{}}
	pou := &plc.POU{Pos: r.at(tree), Kind: plc.FunctionBlock, Name: r.name(tree.GetId())}
	if strings.EqualFold(tree.GetWord().GetText(), "program") {
		pou.Kind = plc.Program
	}
	for _, item := range tree.GetItems() {
		switch {
		case item.GetVars() != nil:
			u.variables(item.GetVars())
		case item.GetDelay() != nil:
			tree := item.GetDelay()
			v := u.timer(r.at(tree), r.name(tree.GetId()), tree.GetPreset(), "a timer")
			v.Comment, u.vars = r.comment(tree), append(u.vars, v)
		case item.GetChart() != nil:
			u.Parts = append(u.Parts, jump.Part{Graph: u.graph(item.GetChart(), false)})
		default:
			code := r.code(item.GetStmts())
			if text := r.comment(item); text != "" {
				code = append([]st.Stmt{&st.Comment{Pos: r.at(item), Text: text}}, code...)
			}
			u.Parts = append(u.Parts, jump.Part{Code: code})
		}
	}
	slices.SortStableFunc(u.vars, func(a, b *st.Var) int { return rank(a) - rank(b) })
	pou.Comment, pou.Vars = r.comment(tree), slices.Concat(u.vars, u.timers, u.numbers)
	pou.Body = plc.Body{Pos: pou.Pos, Language: plc.Jump, Jump: u.System}
	return pou
}

// rank keeps each section together, with the constants before the variables that they may size.
func rank(v *st.Var) int {
	if v.Constant {
		return -1
	}
	return slices.Index([]st.Section{st.Input, st.InOut, st.Output, st.External, st.Local}, v.Section)
}

func (u *unit) variables(tree parser.IVariablesContext) {
	word := strings.ToLower(tree.GetWord().GetText())
	like := st.Var{Section: sections[word], Type: &st.TypeSpec{Pos: u.at(tree), Name: "BOOL"}, Init: u.expr(tree.GetValue()), Comment: u.comment(tree)}
	like.Constant = word == "constant"
	if kind := tree.GetKind(); kind != nil {
		var err error
		like.Type, err = sttext.ParseType(u.at(kind), span(kind))
		u.add(err)
	}
	if edge := tree.GetEdge(); edge != nil {
		if like.Edge = strings.ToUpper(edge.GetText()); like.Section != st.Input {
			u.Invalidf(u.Pos(edge), "only an input can be %s", like.Edge)
		}
	}
	if address := tree.GetAddress(); address != nil {
		if like.Address = address.GetText(); len(tree.GetIds()) > 1 || word != "var" {
			u.Invalidf(u.Pos(address), "an address goes with one var: var NAME at %s", like.Address)
		}
	}
	for _, id := range tree.GetIds() {
		v := like
		v.Pos, v.Name = u.at(id), u.name(id)
		u.vars, like.Comment = append(u.vars, u.declare(&v, "a variable")), ""
	}
}

// declare reports a name that is taken, and by what.
func (u *unit) declare(v *st.Var, what string) *st.Var {
	if earlier := u.declared[strings.ToUpper(v.Name)]; earlier != "" {
		u.Invalidf(v.Pos, "%s cannot name %s, since it names %s", v.Name, what, earlier)
	} else {
		u.declared[strings.ToUpper(v.Name)] = what + " on line " + strconv.Itoa(v.Line)
	}
	return v
}

func (u *unit) timer(at diag.Pos, name string, preset parser.IExpressionContext, what string) *st.Var {
	u.Timers = append(u.Timers, &jump.Timer{Pos: at, Name: name, Preset: u.expr(preset)})
	return u.declare(&st.Var{Pos: at, Name: name, Section: st.Local, Type: &st.TypeSpec{Pos: at, Name: "TON"}}, what)
}
