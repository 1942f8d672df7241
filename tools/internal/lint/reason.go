package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A reason is one rule on which two dialects differ. While it is mended, both sides follow the same rule.
type reason struct {
	pos         diag.Pos
	kind, words string
	mend        func(on bool)
}

// explain finds the rules that cause the difference: with these mended the witness shows none, and with any fewer it does.
// It leaves the trial unfit for the prover.
func (c *comparison) explain() []*reason {
	first, second := c.Sides[0].Subject, c.Sides[1].Subject
	var reasons []*reason
	twins := map[string]*typed.POU{}
	for _, body := range called(first.Program, first.POU) {
		twins[body.Path()] = body
	}
	bodies := slices.DeleteFunc(called(second.Program, second.POU), func(body *typed.POU) bool { return twins[body.Path()] == nil })
	// The vaguest come first, and so are the first to be done without.
	reasons = append(reasons, scanReasons(first.Program, second.Program, bodies)...)
	for _, body := range bodies {
		twin := twins[body.Path()]
		reasons = slices.Concat(reasons, chartReasons(twin, body, second.Program), operationReasons(twin, body, second.Program.Dialect))
	}
	reasons = append(reasons, blockReasons(bodies, second.Program.Dialect)...)
	shows := c.differs(c.stays)
	difference := c.difference
	defer func() { c.difference = difference }()
	c.play(c.rows, shows)
	for _, r := range reasons {
		r.mend(true)
	}
	if c.play(c.rows, shows) != nil {
		return reordered(bodies, twins)
	}
	// An operation that has not given two results has no words.
	reasons = slices.DeleteFunc(reasons, func(r *reason) bool { return r.words == "" })
	reasons = needed(reasons, func() bool { return c.play(c.rows, shows) != nil })
	slices.Reverse(reasons)
	return reasons
}

// needed stops mending all the reasons without which the difference stays away, and gives the others.
func needed(reasons []*reason, differs func() bool) []*reason {
	mend := func(on bool) {
		for _, r := range reasons {
			r.mend(on)
		}
	}
	if mend(false); !differs() {
		return nil
	} else if mend(true); len(reasons) <= 1 {
		return reasons
	}
	half := len(reasons) / 2
	return slices.Concat(needed(reasons[:half], differs), needed(reasons[half:], differs))
}

// swapping mends by giving a field another value.
func swapping[T any](field *T, mended T) func(bool) {
	original := *field
	return func(on bool) { *field = map[bool]T{false: original, true: mended}[on] }
}

func together(mends []func(bool)) func(bool) {
	return func(on bool) {
		for _, mend := range mends {
			mend(on)
		}
	}
}

// operationReasons have each operation of the second side also tried as openplc defines it.
func operationReasons(first, second *typed.POU, dialect value.Dialect) (reasons []*reason) {
	site := func(op *value.Op, pos diag.Pos) string {
		key := pos.Where() + op.Name
		for _, t := range append(slices.Clip(op.Params), op.Result) {
			key += fmt.Sprint(" ", t.Kind)
		}
		return key
	}
	theirs := map[string][]*value.Op{}
	visit(first, func(e typed.Expr, pos diag.Pos) {
		if apply, ok := e.(*typed.Apply); ok {
			theirs[site(apply.Op, pos)] = append(theirs[site(apply.Op, pos)], apply.Op)
		}
	})
	visit(second, func(e typed.Expr, pos diag.Pos) {
		apply, ok := e.(*typed.Apply)
		if !ok || len(apply.Args) == 0 || theirs[site(apply.Op, pos)] == nil {
			return
		}
		key, own, mended := site(apply.Op, pos), apply.Op, false
		other := theirs[key][0]
		if len(theirs[key]) > 1 {
			theirs[key] = theirs[key][1:]
		}
		r := &reason{pos: pos, kind: own.Name, mend: func(on bool) { mended = on }}
		apply.Op = new(*own)
		apply.Op.Fold, apply.Op.Eval = nil, func(args []value.Value) (value.Value, error) {
			result, err := own.Eval(args)
			twin, twinErr := other.Eval(args)
			if r.words == "" && ((err == nil) != (twinErr == nil) || err == nil && !sameValue(result, twin)) {
				r.words = fmt.Sprintf("%s gives %s in openplc but %s in %s%s", operation(own, args), outcome(twin, twinErr), outcome(result, err), dialect, remarkOn(own))
			}
			if twin.Type = own.Result; mended {
				return twin, twinErr
			}
			return result, err
		}
		reasons = append(reasons, r)
	})
	return reasons
}

func operation(op *value.Op, args []value.Value) string {
	var texts []string
	for _, arg := range args {
		if texts = append(texts, arg.String()); arg.Type.Kind == value.String {
			texts[len(texts)-1] = "'" + arg.Text + "'"
		}
	}
	if op.Name == "" {
		return fmt.Sprintf("storing %s as %s", texts[0], op.Result)
	}
	return op.Name + "(" + strings.Join(texts, ", ") + ")"
}

func outcome(v value.Value, err error) string {
	switch {
	case err != nil:
		return "a fault"
	case v.Type.Kind == value.String:
		return "'" + v.Text + "'"
	}
	return v.String()
}

func remarkOn(op *value.Op) string {
	from, to := op.Params[0], op.Result
	isNumber := func(t *value.Type) bool { return t.IsInteger() || t.Kind == value.Float }
	switch {
	case !strings.Contains(op.Name, "_TO_"):
	case from == value.TIME && isNumber(to), to == value.TIME && isNumber(from):
		return ", since OpenPLC counts a TIME in seconds and the others in milliseconds"
	case from.Kind == value.Float && to.IsInteger():
		return ", since they round differently"
	}
	return ""
}

// blockRules say how the standard blocks of CODESYS differ.
var blockRules = map[string]string{
	"F_TRIG": "a signal that is FALSE in the first scan is a falling edge in OpenPLC, but not in CODESYS",
	"CTU":    "a counter stops at PV in OpenPLC, while in CODESYS it counts on, and PV and CV are WORDs",
	"CTD":    "in CODESYS, PV and CV of a counter are WORDs",
	"CTUD":   "a counter stops at PV in OpenPLC, while in CODESYS it counts on, and PV and CV are WORDs",
	"TON":    "a TON whose PT is zero ends one call later in OpenPLC",
	"TOF":    "a TOF whose PT is zero ends one call later in OpenPLC",
	"TP":     "a TP whose PT is zero ends one call later in OpenPLC",
	"SEMA":   "BUSY of a SEMA is TRUE in the call that claims it in OpenPLC, but not in CODESYS",
	"RTC":    "CDT of an RTC runs while IN is FALSE in OpenPLC, but is zero in CODESYS",
}

// blockReasons have one for each type of standard block, at its first use.
func blockReasons(bodies []*typed.POU, dialect value.Dialect) (reasons []*reason) {
	seen := map[*typed.POU]bool{}
	use := func(block *typed.POU, pos diag.Pos) {
		if block == nil || block.Standard == nil || seen[block] || dialect != value.Codesys {
			return
		}
		seen[block] = true
		name := block.Standard.Name
		family, _, _ := strings.Cut(name, "_")
		theirs, mended := value.OpenPLC.Block(name), new(*block.Standard)
		mended.Step = func(fields []value.Value, now int64) {
			before := slices.Clone(fields)
			theirs.Step(fields, now)
			for i := range fields {
				fields[i].Type = before[i].Type
			}
		}
		words := cmp.Or(blockRules[name], blockRules[strings.TrimPrefix(family, "L")])
		reasons = append(reasons, &reason{pos, name, words, swapping(&block.Standard, mended)})
	}
	for _, body := range bodies {
		visit(body, func(e typed.Expr, pos diag.Pos) {
			switch e := e.(type) {
			case *typed.Call:
				use(e.Callee, pos)
			case *typed.Pin:
				if e.Detector != nil {
					use(e.Detector.Block, pos)
				}
			case *typed.Tap:
				if e.From.Detector != nil {
					use(e.From.Detector.Block, pos)
				}
			}
		})
	}
	return reasons
}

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

// reordered names the first element that the dialects run at different turns. That cannot be mended, and so not be tested.
func reordered(bodies []*typed.POU, twins map[string]*typed.POU) []*reason {
	for _, body := range bodies {
		if body.Diagram == nil || twins[body.Path()].Diagram == nil {
			continue
		}
		theirs := nodesOf(twins[body.Path()].Diagram)
		for i, node := range nodesOf(body.Diagram) {
			if i < len(theirs) && node.Element.ID != theirs[i].Element.ID {
				return []*reason{{pos: node.Element.Pos, kind: "turn", words: "OpenPLC runs this element at another turn, since it reads executionOrderId in its own way"}}
			}
		}
	}
	return nil
}
