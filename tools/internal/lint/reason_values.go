package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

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
		retype := func(fields []value.Value, as *value.Block) {
			for i, pin := range slices.Concat(as.Inputs, as.Outputs) {
				fields[i] = value.IntOf(pin.Type, fields[i].Int())
			}
		}
		mended.Step = func(fields []value.Value, now int64) {
			retype(fields, theirs)
			theirs.Step(fields, now)
			retype(fields, mended)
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
