package resolve

import (
	"iter"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/il"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// maxLabels bounds how deep the blocks of a scan nest.
const maxLabels = 2000

type ilLabel struct {
	*typed.Label
	name  string
	index int
	// result holds the current result at the label, once that is passed and if it is used there.
	result *typed.Ref
	passed bool
	// ways are those into the label that wait for the type of its result.
	ways []way
}

// A way into a label has a statement that is to hand over the current result.
type way struct {
	result typed.Expr
	carry  *typed.Assign
}

// conditional splits JMP, CAL and RET from their modifier. The verb is empty for any other word.
func conditional(word string) (verb, modifier string) {
	for _, verb := range []string{"JMP", "CAL", "RET"} {
		if modifier, ok := strings.CutPrefix(word, verb); ok && slices.Contains([]string{"", "C", "CN"}, modifier) {
			return verb, modifier
		}
	}
	return "", ""
}

func (l *lowering) findLabels() {
	l.labels = map[string]*ilLabel{}
	for i, in := range l.list {
		if l.pos = in.Pos; in.Label == "" {
			continue
		} else if l.labels[upper(in.Label)] != nil {
			l.refuse("the label %s is declared twice", in.Label)
		} else if len(l.labels) == maxLabels {
			l.refuse("there are more than %d labels", maxLabels)
			return
		}
		l.labels[upper(in.Label)] = &ilLabel{Label: &typed.Label{Origin: l.origin()}, name: in.Label, index: i}
	}
}

// target is the label of a jump, or nil.
func (l *lowering) target(in il.Instruction) *ilLabel {
	if len(in.Operands) == 1 {
		if name, ok := in.Operands[0].(*st.Ident); ok {
			return l.labels[upper(name.Name)]
		}
	}
	return nil
}

func (l *lowering) control(in il.Instruction, verb, modifier string) {
	if l.nested > 0 {
		l.refuse("%s cannot stand in parentheses", in.Word)
	} else if in.Deferred != nil || in.Formal && verb != "CAL" || verb == "RET" && in.Operands != nil {
		l.refuse("too much follows %s", in.Word)
	}
	var cond typed.Expr
	if modifier != "" {
		cond = l.truth(modifier == "CN")
	}
	switch verb {
	case "CAL":
		l.when(cond, func() { l.block(in) })
		return
	case "RET":
		l.when(cond, func() { l.emit(&typed.Leave{Origin: l.origin(), Keyword: "RETURN"}) })
	case "JMP":
		l.jump(l.target(in), cond)
	}
	if cond == nil {
		l.result, l.ended = nil, true
	}
}

func (l *lowering) jump(to *ilLabel, cond typed.Expr) {
	if to == nil {
		l.refuse("there is no such label")
		return
	}
	if cond == nil {
		cond = &typed.Const{Value: value.BoolOf(true)}
	}
	l.enter(to)
	l.emit(&typed.Jump{Origin: l.origin(), When: cond, To: to.Label})
}

// enter hands the current result to a label, if it is used there.
func (l *lowering) enter(label *ilLabel) {
	if l.ended || !l.usesResult(label) {
		return
	}
	w := way{l.result, &typed.Assign{Origin: l.origin()}}
	if l.emit(w.carry); label.passed {
		l.carry(label, w)
	} else {
		label.ways = append(label.ways, w)
	}
}

func (l *lowering) carry(label *ilLabel, w way) {
	pos := w.carry.Stmt.Position()
	w.carry.Target, w.carry.Value = broken(), broken()
	if w.result == nil || label.result == nil {
		l.Invalidf(pos, "the current result is used after %s, but not every way there has one of a known type", label.name)
	} else if from, to := w.result.Type(), label.result.Type(); !from.IsUntyped() && from.Base().Key() != to.Key() {
		l.Invalidf(pos, "the current result is used after %s, but is %s on one way there and %s on another", label.name, to, from)
	} else {
		w.carry.Target, w.carry.Value = label.result, l.convert(w.result, to, pos)
	}
}

func (l *lowering) arrive(label *ilLabel) {
	l.enter(label)
	l.emit(label.Label)
	l.result, l.ended, label.passed = nil, false, true
	if label.ways == nil {
		return
	}
	var t *value.Type
	if i := slices.IndexFunc(label.ways, func(w way) bool { return w.result != nil && !w.result.Type().IsUntyped() }); i >= 0 {
		t = label.ways[i].result.Type()
	} else {
		t = l.typeWanted(label)
	}
	if t != nil {
		label.result = l.temporary(t.Base())
		l.result = label.result
	}
	for _, w := range label.ways {
		l.carry(label, w)
	}
}

// following gives the instructions that run from a label on, if no conditional jump is taken, without labels and JMP.
func (l *lowering) following(label *ilLabel) iter.Seq[il.Instruction] {
	return func(yield func(il.Instruction) bool) {
		seen := map[*ilLabel]bool{label: true}
		for i := label.index; i < len(l.list); i++ {
			switch in := l.list[i]; upper(in.Word) {
			case "":
			case "RET":
				return
			case "JMP":
				to := l.target(in)
				if to == nil || seen[to] {
					return
				}
				i, seen[to] = to.index, true
			default:
				if !yield(in) {
					return
				}
			}
		}
	}
}

func (l *lowering) usesResult(label *ilLabel) bool {
	for in := range l.following(label) {
		if word := upper(in.Word); word != "CAL" {
			return word != "LD" && word != "LDN" && !(in.Formal && in.Operands == nil)
		}
	}
	return false
}

// typeWanted is the type that the code after a label gives to a bare number, or nil if that is not plain.
func (l *lowering) typeWanted(label *ilLabel) *value.Type {
	for in := range l.following(label) {
		word := upper(in.Word)
		operator, combines := ilOperators[word]
		if _, modifier := conditional(word); modifier != "" || word == "S" || word == "R" {
			return value.BOOL
		} else if len(in.Operands) != 1 || !combines && word != "ST" && word != "STN" {
			return nil
		}
		t := l.expr(in.Operands[0], nil).Type()
		if !t.IsUntyped() {
			return t
		} else if slices.Contains([]string{"GT", "GE", "EQ", "NE", "LE", "LT"}, operator.function) {
			return nil
		}
	}
	return nil
}
