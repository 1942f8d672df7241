package bitscan

import (
	"cmp"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

type argument = scan.Argument[val, place]

// freeDepth is how deep calls may nest before they count as Rounds.
const freeDepth = 16

// returns holds what a call left, in storage that outlives the choice of its instance.
type returns struct {
	m       *machine
	callee  *typed.POU
	eno     place
	outputs map[*typed.Var]place
}

func (r returns) Result() val {
	if r.callee.Result == nil {
		return val{}
	}
	return r.Output(r.callee.Result)
}

func (r returns) ENO() val {
	return r.m.Load(r.eno)
}

func (r returns) Output(param *typed.Var) val {
	p, ok := r.outputs[param]
	if !ok {
		r.m.cannot("reading %s after its call", param.Name)
	}
	return r.m.Load(p)
}

func truth(l aig.Lit) val { return val{t: value.BOOL, bits: aig.Word{l}} }

func (m *machine) value(e typed.Expr) val { return scan.Value(m, m.program, e) }

func (m *machine) Invoke(call *typed.Call, self place, args []argument) scan.Returns[val] {
	m.alive()
	if call.Callee == nil {
		return m.invokeUndefined(call, self, args)
	}
	callee, at := call.Callee, m.at
	done := returns{m, callee, m.Temporary(value.BOOL, truth(aig.True)), map[*typed.Var]place{}}
	for _, v := range append([]*typed.Var{callee.Result}, callee.Vars...) {
		if v != nil && v.Lifetime == typed.PerCall && (v == callee.Result || v.Section == st.Output) {
			done.outputs[v] = m.newborn(v, value.Zero(v.Type)).place()
		}
	}
	if self.choices == nil {
		m.invoke(call, nil, args, done)
	} else {
		conds := make(aig.Word, len(self.choices))
		for i, c := range self.choices {
			conds[i] = c.when
		}
		m.branch(append(conds, m.Any(conds).Not()), func(i int) {
			if i < len(self.choices) {
				m.invoke(call, self.choices[i].n, args, done)
			}
		})
	}
	m.at = at
	return done
}

func (m *machine) invoke(call *typed.Call, self *node, args []argument, done returns) {
	pou := call.Callee
	if this, _ := call.Self.(*typed.This); self != nil && (this == nil || !this.Super) {
		var refusal string
		if pou, refusal = run.Dispatch(pou, m.program.Instances[self.t]); refusal != "" {
			m.cannot("a call of %s", refusal)
		}
	}
	eno := truth(aig.True)
	if self != nil {
		self.called = true
	}
	if pou.Standard != nil {
		m.standard(pou.Standard, self)
	} else {
		left := m.execute(pou, self, args, call.Part).locals
		if pou.ENO != nil {
			eno = m.Load(left[pou.ENO])
		}
		for _, v := range append([]*typed.Var{call.Callee.Result}, call.Callee.Vars...) {
			if kept, ok := done.outputs[v]; ok {
				m.Store(kept, m.Load(left[run.Counterpart(pou, v)]))
			}
		}
	}
	m.Store(done.eno, eno)
	if kept := call.Callee.KeptENO; kept != nil {
		m.Store(self.part(m, kept.Slot).place(), eno)
	}
}

// execute runs a body in a new frame, and returns the frame. A part shares the locals of its caller.
func (m *machine) execute(pou *typed.POU, self *node, args []argument, part bool) *frame {
	if pou.Opaque {
		m.at = pou.Decl.Pos
		m.cannot("the body of %s, which cannot be run", pou.Path())
	} else if pou.Chart != nil && pou.Chart.Unmodelled != "" {
		m.at = pou.Decl.Pos
		m.cannot("the chart %s, which has %s", pou.Path(), pou.Chart.Unmodelled)
	} else if m.depth > freeDepth+m.Rounds {
		m.exhausted("calls that nest more than %d deep")
	}
	if m.calls++; m.calls > maxCalls {
		m.tooLarge("a scan of more than %d calls, in all its branches", maxCalls)
	}
	m.born++
	outer, inner := m.frame, &frame{pou: pou, self: self, locals: map[*typed.Var]place{}, born: m.born}
	if part {
		inner.locals, inner.born = outer.locals, outer.born
	}
	m.frame, m.depth = inner, m.depth+1
	for _, arg := range args {
		m.pass(run.Counterpart(pou, arg.Param), arg)
	}
	for _, v := range append([]*typed.Var{pou.Result, pou.ENO}, pou.Vars...) {
		if v != nil && v.Lifetime == typed.PerCall {
			m.Variable(v)
		}
	}
	if m.ran[cmp.Or(pou.Owner, pou).Name] = true; m.depth == 1 && !m.begun {
		m.probeInputs()
	}
	restore := m.detectEdges(pou)
	scan.Body(m, m.program, pou)
	restore()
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
		m.write(m.frame.self.part(m, param.Slot), m.bound(arg.Place), aig.True)
	} else {
		m.frame.locals[param] = arg.Place
	}
}

// detectEdges lets the body see the edges of its R_EDGE and F_EDGE inputs, until restore is called.
func (m *machine) detectEdges(pou *typed.POU) (restore func()) {
	var levels []change
	for _, v := range pou.Vars {
		if v.Detector != nil {
			input, detector := m.Variable(v).only(m), m.Variable(v.Detector).only(m)
			levels, detector.called = append(levels, change{input, m.get(input)}), true
			m.write(detector.part(m, 0), m.get(input), aig.True)
			m.standard(m.program.Instances[detector.t].Standard, detector)
			m.write(input, m.get(detector.part(m, 1)), aig.True)
		}
	}
	return func() {
		for _, level := range levels {
			m.write(level.n, level.bits, aig.True)
		}
	}
}
