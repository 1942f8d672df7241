package resolve

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// progress tells a declaration that depends on itself from one that is merely used twice.
type progress int

const (
	complete progress = iota
	waiting
	started
)

// declare enters every name first, and only then works out types and initial values.
func (r *resolver) declare(p *plc.Project) {
	for _, t := range p.Types {
		if r.types[upper(t.Name)] != nil {
			r.Invalidf(t.Pos, "type %s is declared twice", t.Name)
		}
		r.types[upper(t.Name)] = &namedType{decl: t, progress: waiting}
	}
	var globals []*typed.Var
	for _, list := range p.GlobalLists() {
		globals = append(globals, r.declareGlobals(list)...)
	}
	for _, decl := range p.POUs {
		if r.pous[upper(decl.Name)] != nil || r.types[upper(decl.Name)] != nil {
			r.Invalidf(decl.Pos, "%s is declared twice", decl.Name)
		}
		pou := r.declarePOU(decl, nil)
		r.pous[upper(decl.Name)] = pou
		r.program.POUs = append(r.program.POUs, pou)
	}
	for _, pou := range r.program.POUs {
		r.inherit(pou)
	}
	paths := map[*typed.POU]int{}
	for _, pou := range r.program.POUs {
		r.limitAncestry(pou, paths)
	}
	// Enums go first, so that initial values can name their values unqualified.
	for _, enums := range []bool{true, false} {
		for _, t := range p.Types {
			if (t.Type.Form == st.Enum) == enums {
				r.named(r.types[upper(t.Name)])
			}
		}
	}
	for _, v := range globals {
		r.complete(v)
	}
	for _, pou := range r.program.Bodies() {
		r.completePOU(pou)
	}
}

func (r *resolver) declareGlobals(list *plc.GlobalList) []*typed.Var {
	byName := r.lists[upper(list.Name)]
	if byName == nil {
		byName = map[string]*typed.Var{}
		r.lists[upper(list.Name)] = byName
	}
	var vars []*typed.Var
	for _, decl := range list.Vars {
		v := r.newVar(decl, nil, "global "+list.Name, typed.PerProject)
		r.enter(byName, v, decl.Pos)
		r.listOf[v] = byName
		into := r.globals
		if slices.ContainsFunc(list.Attributes, func(a st.Attribute) bool { return strings.EqualFold(a.Name, "qualified_only") }) {
			into = r.shy
		}
		into[upper(v.Name)] = append(into[upper(v.Name)], v)
		vars = append(vars, v)
	}
	return vars
}

func (r *resolver) declarePOU(decl *plc.POU, owner *typed.POU) *typed.POU {
	pou := &typed.POU{Name: decl.Name, Kind: decl.Kind, Decl: decl, Owner: owner}
	names := map[string]*typed.Var{}
	r.locals[pou] = names
	if decl.Kind == plc.FunctionBlock || decl.Kind == plc.Program || decl.Kind == plc.Interface {
		pou.Type = &value.Type{Kind: value.Instance, Name: decl.Name}
		r.program.Instances[pou.Type] = pou
	}
	if decl.Kind == plc.Program {
		pou.Instance = &typed.Var{Name: decl.Name, Key: upper("program:" + decl.Name), Section: st.Global, Type: pou.Type, Alias: typed.Everything}
	}
	if result := resultOf(decl); result != nil {
		pou.Result = r.newVar(&st.Var{Pos: decl.Pos, Name: decl.Name, Section: st.Local, Type: result}, pou, pou.Path(), typed.PerCall)
		r.enter(names, pou.Result, decl.Pos)
	}
	for _, each := range decl.Vars {
		v := r.newVar(each, pou, pou.Path(), lifetimeOf(each.Section, pou))
		r.enter(names, v, each.Pos)
		if each.Section == st.Global {
			r.shy[upper(v.Name)] = append(r.shy[upper(v.Name)], v)
		}
		if each.Section != st.External {
			pou.Vars = append(pou.Vars, v)
		}
	}
	r.declareSteps(pou)
	r.declareGraphs(pou)
	for _, each := range decl.Members {
		if pou.Member(each.Name, each.Kind) != nil {
			r.Invalidf(each.Pos, "%s.%s is declared twice", decl.Name, each.Name)
		}
		pou.Add(r.declarePOU(each, pou))
	}
	return pou
}

func resultOf(decl *plc.POU) *st.TypeSpec {
	if decl.Kind == plc.Transition {
		return &st.TypeSpec{Name: "BOOL"}
	}
	return decl.Result
}

func lifetimeOf(section st.Section, pou *typed.POU) typed.Lifetime {
	switch {
	case section == st.Global || section == st.Static || section == st.External:
		return typed.PerProject
	case section == st.Instance || pou.Type != nil && section != st.Temp:
		return typed.PerInstance
	}
	return typed.PerCall
}

func (r *resolver) completePOU(pou *typed.POU) {
	if pou.Result != nil {
		r.complete(pou.Result)
	}
	for _, v := range pou.Vars {
		r.complete(v)
	}
	for _, decl := range pou.Decl.Vars {
		v := r.lookUp(pou, decl.Name)
		if pou.Declared = append(pou.Declared, v); v.Decl == decl && decl.Edge != "" {
			if v.Type != value.BOOL || v.Lifetime != typed.PerInstance {
				r.Invalidf(decl.Pos, "only a BOOL input of a function block or program can be %s", decl.Edge)
			}
			block := r.standardBlock(decl.Edge[:1] + "_TRIG")
			v.Detector = r.supply(pou, "#"+v.Name, block.Type, typed.PerInstance)
		}
	}
}
