package lint

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// scanReasons are the rules that the semantics takes from the dialect as it runs.
func scanReasons(first, second *typed.Program, bodies []*typed.POU) (reasons []*reason) {
	if i := slices.IndexFunc(bodies, func(body *typed.POU) bool { return body.Chart != nil }); i >= 0 && second.Dialect == value.Codesys {
		words := "a chart scans differently: CODESYS runs actions before it tests transitions, so a step acts a scan later, and it writes an action's variable in every scan"
		mends, pos := []func(bool){swapping(&second.Dialect, value.IEC)}, bodies[i].Chart.Steps[0].Pos
		for _, body := range bodies {
			if body.Chart != nil {
				mends = append(mends, showingTokens(body))
			}
		}
		reasons = append(reasons, &reason{pos, "scan", words, together(mends)})
		for _, body := range bodies {
			if chart := body.Chart; chart != nil && cmp.Or(chart.Init, chart.Reset, chart.Pause) != nil {
				flags := []func(bool){swapping(&chart.Init, nil), swapping(&chart.Reset, nil), swapping(&chart.Pause, nil)}
				reasons = append(reasons, &reason{chart.Steps[0].Pos, "flags", "only in CODESYS does a chart obey SFCInit, SFCReset and SFCPause", together(flags)})
			}
		}
	}
	for _, body := range bodies {
		if body.Diagram == nil {
			continue
		}
		for _, node := range nodesOf(body.Diagram) {
			if node.EN != nil && slices.ContainsFunc(node.Outputs, func(out *typed.Output) bool { return out.Kind == typed.Result && out.Memory != nil }) {
				words := "while EN is FALSE, the result of a function is zero in OpenPLC, but keeps its last value elsewhere"
				return append(reasons, &reason{node.Element.Pos, "EN", words, swapping(&first.Dialect, value.IEC)})
			}
		}
	}
	return reasons
}

// showingTokens mends a chart of CODESYS, whose X shows no token before its first scan, for a scan that moves first.
func showingTokens(body *typed.POU) func(bool) {
	home, pos := body.Home(), body.Decl.Pos
	inner := &typed.POU{Name: "#chart " + body.Name, Kind: plc.Action, Decl: body.Decl, Owner: home, Chart: body.Chart}
	home.Add(inner)
	var code []typed.Stmt
	for _, step := range body.Chart.Steps {
		code = append(code, assignment(pos, step.X, step.Next))
	}
	code = append(code, &typed.Eval{Origin: origin(pos), X: &typed.Call{Callee: inner, Self: &typed.This{POU: home, Implied: true}, Part: true}})
	return together([]func(bool){swapping(&body.Chart, nil), swapping(&body.Stmts, code)})
}

// chartReasons are the rules of choices and actions that can be mended one by one.
func chartReasons(first, second *typed.POU, program *typed.Program) (reasons []*reason) {
	ours, theirs := second.Chart, first.Chart
	if ours == nil || theirs == nil {
		return nil
	}
	for _, step := range theirs.Steps {
		var mends []func(bool)
		var pos diag.Pos
		for _, t := range theirs.Transitions {
			if slices.Contains(t.From, step) {
				pos, mends = cmp.Or(pos, t.Decl.Pos), append(mends, swapping(&t.Exclusive, true))
			}
		}
		if len(mends) > 1 {
			words := fmt.Sprintf("when several guards after %s are TRUE, OpenPLC takes all their branches, and the others only the first", step.Name)
			reasons = append(reasons, &reason{pos, "choice", words, together(mends)})
		}
	}
	if program.Dialect != value.Codesys || len(ours.Actions) == 0 {
		return reasons
	}
	rank := func(a *typed.Action) int {
		return slices.IndexFunc(theirs.Actions, func(other *typed.Action) bool { return other.Name == a.Name })
	}
	declared := slices.SortedStableFunc(slices.Values(ours.Actions), func(a, b *typed.Action) int { return rank(a) - rank(b) })
	reasons = append(reasons, &reason{ours.Actions[0].Associations[0].Decl.Pos, "order", "CODESYS runs actions in alphabetical order, and OpenPLC as they are declared", swapping(&ours.Actions, declared)})
	for _, action := range ours.Actions {
		if action.Call != nil {
			words := fmt.Sprintf("CODESYS runs the action %s once more after it ends, and OpenPLC does not", action.Name)
			reasons = append(reasons, &reason{action.Associations[0].Decl.Pos, "final", words, swapping(&action.Running, truth(false))})
		}
		for i := range action.Associations {
			if a := &action.Associations[i]; a.Step.Initial {
				settled := new(*a.Step)
				started := applied(ours.Less, &typed.Const{Value: value.Zero(value.TIME)}, ours.Clock)
				settled.Was = applied(program.Or, a.Step.Was, applied(program.Not, started))
				words := fmt.Sprintf("CODESYS enters the initial step %s in the first scan, which starts its %s action, and OpenPLC does not", a.Step.Name, a.Qualifier)
				reasons = append(reasons, &reason{a.Decl.Pos, "initial", words, swapping(&a.Step, settled)})
			}
		}
	}
	return reasons
}
