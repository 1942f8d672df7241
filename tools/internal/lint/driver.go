package lint

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// callInput is the input that chooses what a scan calls. Those for arguments are named after it.
const callInput = "(call)"

func isCallInput(name string) bool { return strings.HasPrefix(name, "(") }

// driven is the POU of s in a copy of its program. If it has members that its own body leaves to others, each scan
// calls either the body or one of them, with any arguments.
func (s *subject) driven(program *typed.Program, probes *typed.Probes) safety.Subject {
	pou := program.POU(s.pou.Name)
	side := safety.Subject{Whole: s.project, Program: program, POU: pou, Probes: probes}
	entries := s.entries(program, pou)
	if len(entries) == 0 {
		return side
	}
	body := &typed.POU{Name: "#body", Kind: plc.Action, Decl: pou.Decl, Owner: pou, Stmts: pou.Stmts, Diagram: pou.Diagram, Chart: pou.Chart, Opaque: pou.Opaque}
	pou.Add(body)
	pos, this := pou.Decl.Pos, &typed.This{POU: pou, Implied: true}
	choices := &value.Type{Kind: value.Enum, Name: callInput, Elem: value.INT, Names: []value.Enumerator{{Name: pou.Name}}}
	choice := outsider(callInput, choices)
	choose := &typed.If{Origin: origin(pos), Else: []typed.Stmt{&typed.Eval{Origin: origin(pos), X: &typed.Call{Callee: body, Self: this, Part: true}}}}
	equal, _ := program.Dialect.Function("EQ").Bind([]*value.Type{choices, choices}, nil)
	for i, member := range entries {
		name := strings.ReplaceAll(strings.TrimPrefix(member.Path(), pou.Name+"."), ".", "_")
		choices.Names = append(choices.Names, value.Enumerator{Name: name, Number: int64(i + 1)})
		chosen := applied(equal, choice, &typed.Const{Value: value.IntOf(choices, int64(i+1))})
		choose.Arms = append(choose.Arms, typed.IfArm{Cond: chosen, Body: []typed.Stmt{callOf(member, this, name)}})
	}
	pou.Stmts, pou.Diagram, pou.Chart, pou.Opaque = []typed.Stmt{choose}, nil, nil, false
	return side
}

// entries are the members that another POU calls, or that no code of this one does.
func (s *subject) entries(program *typed.Program, pou *typed.POU) []*typed.POU {
	inner := map[*typed.POU]bool{}
	for _, body := range append([]*typed.POU{pou}, pou.Members...) {
		visit(body, func(e typed.Expr, _ diag.Pos) {
			if call, ok := e.(*typed.Call); ok && call.Callee != body {
				inner[call.Callee] = true
			}
		})
	}
	return slices.DeleteFunc(slices.Clone(pou.Members), func(member *typed.POU) bool {
		entered := s.usage().entered[member.Path()] || s.usage().entered["."+strings.ToUpper(member.Name)]
		// Nothing but the project can call an action, and only the runtime FB_init and its kin.
		public := member.Kind != plc.Action && member.Kind != plc.Transition && !strings.HasPrefix(strings.ToUpper(member.Name), "FB_")
		return !entered && (inner[member] || !public)
	})
}

// outsider is a global, and so an input if it is only read and compared if it is written.
func outsider(name string, t *value.Type) *typed.Ref {
	return &typed.Ref{Var: &typed.Var{Name: name, Key: strings.ToUpper(name), Section: st.Global, Type: t}}
}

func callOf(member *typed.POU, this typed.Expr, name string) typed.Stmt {
	pos, call := member.Decl.Pos, &typed.Call{Callee: member, Self: this, Name: member.Name}
	if member.Kind == plc.Setter {
		return assignment(pos, call, outsider("("+name+")", member.Result.Type))
	}
	for _, v := range member.Vars {
		if v.Section == st.Input || v.IsInOut() {
			call.Args = append(call.Args, typed.Arg{Param: v, Name: v.Name, Value: outsider("("+name+"."+v.Name+")", v.Type), ByPlace: v.IsInOut()})
		}
	}
	if member.Result == nil {
		return &typed.Eval{Origin: origin(pos), X: call}
	}
	call.Result = member.Result.Type
	return assignment(pos, outsider("the result of "+name, call.Result), call)
}
