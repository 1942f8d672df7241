package run

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

type argument = scan.Argument[value.Value, place]

// returns reads the frame of a call that has ended.
type returns struct {
	pou   *typed.POU
	frame *frame
}

func (r returns) Result() value.Value {
	if r.pou.Result == nil {
		return value.Value{}
	}
	return r.Output(r.pou.Result)
}

func (r returns) ENO() value.Value {
	if r.pou.ENO == nil {
		return value.BoolOf(true)
	}
	return r.Output(r.pou.ENO)
}

func (r returns) Output(param *typed.Var) value.Value {
	return *r.frame.locals[Counterpart(r.pou, param)]
}

// Counterpart is the parameter of an overriding method that stands for one of the overridden.
func Counterpart(pou *typed.POU, param *typed.Var) *typed.Var {
	if param.Owner == pou || pou.Owner == nil {
		return param
	}
	if param == param.Owner.Result {
		return pou.Result
	}
	for _, v := range pou.Vars {
		if v.Section == param.Section && strings.EqualFold(v.Name, param.Name) && value.Same(v.Type, param.Type) {
			return v
		}
	}
	return nil
}

func (m *machine) Invoke(call *typed.Call, self place, args []argument) scan.Returns[value.Value] {
	pou := call.Callee
	if pou == nil {
		m.cannot("running %s, which is not defined", cmp.Or(call.Name, "a block of a library"))
	}
	if this, _ := call.Self.(*typed.This); self.v != nil && (this == nil || !this.Super) {
		var refusal string
		if pou, refusal = Dispatch(pou, m.program.Instances[self.v.Type]); refusal != "" {
			m.cannot("running %s", refusal)
		}
	}
	at := m.at
	done := returns{pou: pou}
	if pou.Standard != nil {
		pou.Standard.Step(self.v.Elems, int64(m.now))
	} else {
		done.frame = m.execute(pou, self.v, args, call.Part)
	}
	if kept := call.Callee.KeptENO; kept != nil {
		self.v.Elems[kept.Slot] = done.ENO()
	}
	m.at = at
	return done
}

// Dispatch finds the body that an instance of the actual block has for a call of pou, or else says what is wrong.
func Dispatch(pou, actual *typed.POU) (body *typed.POU, refusal string) {
	if pou.Owner == nil {
		return actual, ""
	}
	override := actual.Member(pou.Name, pou.Kind)
	if override == nil || (override.Result == nil) != (pou.Result == nil) {
		return nil, fmt.Sprintf("%s, which %s does not implement", pou.Path(), actual.Name)
	}
	for _, v := range pou.Vars {
		if v.IsParameter() && Counterpart(override, v) == nil {
			return nil, fmt.Sprintf("%s, whose parameters are not those of %s", override.Path(), pou.Path())
		}
	}
	return override, ""
}

// execute runs a body in a new frame, and returns the frame. A part shares the locals of its caller.
func (m *machine) execute(pou *typed.POU, self *value.Value, args []argument, part bool) *frame {
	if pou.Refusal != nil {
		m.at = pou.Refusal.Pos
		m.cannot("running the IL of %s: %s", pou.Path(), pou.Refusal.Message)
	} else if pou.Opaque {
		m.at = pou.Decl.Pos
		m.cannot("running %s, whose body is %s", pou.Path(), map[bool]string{false: "a chart that is left out or unsupported", true: "in IL"}[pou.Decl.Body.Language == plc.IL])
	}
	if pou.Chart != nil && pou.Chart.Unmodelled != "" {
		m.at = pou.Decl.Pos
		m.cannot("running the chart %s, which has %s", pou.Path(), pou.Chart.Unmodelled)
	}
	if m.spend(); m.depth == maxDepth {
		m.cannot("more than %d calls within one another", maxDepth)
	}
	outer, inner := m.frame, &frame{self: self, locals: map[*typed.Var]*value.Value{}}
	if part {
		inner.locals = outer.locals
	}
	m.frame, m.depth = inner, m.depth+1
	for _, arg := range args {
		m.pass(Counterpart(pou, arg.Param), arg)
	}
	for _, v := range append([]*typed.Var{pou.Result, pou.ENO}, pou.Vars...) {
		if v != nil && v.Lifetime == typed.PerCall {
			m.Variable(v)
		}
	}
	if entered := m.entered; entered != nil {
		m.entered = nil
		entered()
	}
	restore := m.detectEdges(pou)
	if m.witness != nil {
		m.witness.Enters(pou, self)
	}
	scan.Body(m, m.program, pou)
	if restore(); m.witness != nil {
		m.witness.Leaves(pou)
	}
	m.frame, m.depth = outer, m.depth-1
	return inner
}

func (m *machine) pass(param *typed.Var, arg argument) {
	if !param.IsInOut() {
		m.Store(m.Variable(param), arg.Value)
		return
	}
	if !arg.ByPlace {
		arg.Place = m.Temporary(param.Type, arg.Value)
	}
	if param.Lifetime == typed.PerInstance {
		m.frame.self.Elems[param.Slot].Ref = arg.Place.v
	} else {
		m.frame.locals[param] = arg.Place.v
	}
}

// detectEdges lets the body see the edges of its R_EDGE and F_EDGE inputs, until restore is called.
func (m *machine) detectEdges(pou *typed.POU) (restore func()) {
	levels := map[*value.Value]value.Value{}
	for _, v := range pou.Vars {
		if v.Detector != nil {
			input, detector := m.Variable(v).v, m.Variable(v.Detector).v
			levels[input], detector.Elems[0] = *input, *input
			m.program.Instances[detector.Type].Standard.Step(detector.Elems, int64(m.now))
			*input = detector.Elems[1]
		}
	}
	return func() {
		for input, level := range levels {
			*input = level
		}
	}
}
