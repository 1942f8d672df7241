package diatext

import (
	"strconv"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/syntax/diatext/internal/parser"
)

const maxHertz = 1_000_000

func (r *reader) named(d parser.IDeclarationContext) (t *bloqqi.Type) {
	switch s, e, f := d.GetS(), d.GetE(), d.GetF(); {
	case d.GetD() != nil:
		return r.diagram(d.GetD())
	case s != nil:
		t = r.heading(s, bloqqi.Struct, s.GetId(), nil)
		t.Vars = r.vars(s.GetFields(), bloqqi.Field)
	case e != nil:
		if t = r.heading(e, bloqqi.External, e.GetId(), e.GetHead()); len(e.GetHead().GetOuts()) > 1 {
			r.Invalidf(t.Pos, "an external function has one output at most")
		}
	case f != nil:
		t = r.heading(f, bloqqi.Function, f.GetId(), f.GetHead())
		t.Code = r.statements(f.GetCode())
	default:
		return r.machine(d.GetM())
	}
	return t
}

func (r *reader) machine(m parser.IMachineContext) *bloqqi.Type {
	t := r.heading(m, bloqqi.Machine, m.GetId(), m.GetHead())
	t.Vars = append(t.Vars, r.vars(m.GetVars(), bloqqi.Memory)...)
	for _, phrase := range m.GetStates() {
		s := &bloqqi.State{Pos: r.at(phrase), Name: phrase.GetId().GetText(), Actions: each(phrase.GetActions(), r.assignment)}
		if phrase.GetShown() != nil {
			s.Flag = &bloqqi.Var{Pos: s.Pos, Name: s.Name, Role: bloqqi.Out, TypeName: bloqqi.Name{Text: bloqqi.Bool.Name}}
			t.Vars = append(t.Vars, s.Flag)
		}
		t.States = append(t.States, s)
	}
	t.Transitions = each(m.GetTransitions(), func(move parser.ITransitionContext) *bloqqi.Transition {
		return &bloqqi.Transition{Pos: r.at(move), From: move.GetFrom().GetText(), To: move.GetTo().GetText(), Guard: r.expression(move.GetGuard())}
	})
	return t
}

func (r *reader) recommendation(phrase parser.IRecommendationContext) *bloqqi.Advice {
	a := &bloqqi.Advice{Pos: r.at(phrase), For: r.name(phrase.GetId()), Inherits: phrase.GetInherited() != nil}
	for _, item := range phrase.GetItems() {
		switch {
		case item.GetOffered() != nil:
			a.Offers = append(a.Offers, &bloqqi.Offer{Block: r.block(item.GetOffered()), Default: r.name(item.GetUsual())})
		case item.GetLater() != nil:
			a.Orders = append(a.Orders, [2]bloqqi.Name{r.name(item.GetId()), r.name(item.GetLater())})
		default:
			a.Replaceable = append(a.Replaceable, r.name(item.GetId()))
		}
	}
	return a
}

func (r *reader) catalogue(phrase parser.IFeaturesContext) *bloqqi.Catalogue {
	c := &bloqqi.Catalogue{For: r.name(phrase.GetId())}
	for _, item := range phrase.GetItems() {
		switch pair := [2]bloqqi.Name{r.name(item.GetId()), r.name(item.GetOther())}; item.GetWord().GetText() {
		case "before":
			c.Orders = append(c.Orders, pair)
		case "excludes":
			c.Exclusions = append(c.Exclusions, pair)
		default:
			c.Features = append(c.Features, &bloqqi.Feature{Pos: r.at(item), Name: pair[0].Text, TypeName: pair[1]})
		}
	}
	return c
}

func (r *reader) configuration(phrase parser.IConfigurationContext) *bloqqi.Configuration {
	c := &bloqqi.Configuration{Pos: r.at(phrase)}
	for _, item := range phrase.GetTasks() {
		task := &bloqqi.Task{Block: &bloqqi.Block{Pos: r.at(item), Name: item.GetId().GetText()}}
		r.kind(task.Block, item.GetOf())
		if task.Hertz, _ = strconv.Atoi(item.GetHertz().GetText()); task.Hertz < 1 || task.Hertz > maxHertz {
			r.Invalidf(r.Pos(item.GetHertz()), "a frequency is from 1 to %d scans a second", maxHertz)
		}
		c.Tasks = append(c.Tasks, task)
	}
	for _, item := range phrase.GetChannels() {
		c.Channels = append(c.Channels, &bloqqi.Channel{Flow: bloqqi.Flow{Pos: r.at(item), From: r.access(item.GetFrom()), To: r.access(item.GetTo())}})
	}
	return c
}
