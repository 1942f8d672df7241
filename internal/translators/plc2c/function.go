package plc2c

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// maxDepth is the most recursive calls within one another.
const maxDepth = 1000

// A variant is a body, as one kind of call runs it.
type variant struct {
	pou *typed.POU
	// part says that it shares the VAR_TEMP of its caller, and bound that the in-outs of its instance have been passed.
	part, bound bool
	// sizes spells the arrays that it gets for the in-outs which are declared without bounds.
	sizes string
}

// A function is one of C. It takes the state if it needs it, then its instance, and then params.
type function struct {
	variant
	name, comment string
	public        bool
	state, self   *local
	params        []*local
	buffers       []*local
	// borrowed lists the caller's variables that the last params point at.
	borrowed []*typed.Var
	// result is a place to return, and returns the C type.
	result  *place
	returns string
	body    []*stmt
	// open says that it is being written, and recursive that it was called meanwhile.
	open, recursive bool
	// faults says that it can end the scan, and effects that it does more than compute its result.
	faults, effects bool
}

func (t *translation) begin(name string, at diag.Pos, instance *value.Type) *machine {
	f := &function{name: t.ordinary.name(name), returns: "void", open: true}
	m := &machine{translation: t, f: f, cursor: cursor{at: at}, variables: map[*typed.Var]place{}, memory: &region{shared: true}}
	m.globals = &region{parent: m.memory}
	f.state = m.newLocal("plc", value.BOOL)
	f.state.ctype, f.state.fixed = "struct "+t.state.tag+" *", true
	if instance != nil {
		f.self = m.newLocal("self", pointerTo(instance))
		f.self.fixed, m.self = true, m.behind(f.self.leaf, instance)
		m.self.region = &region{parent: m.memory}
	}
	t.written = append(t.written, f)
	return m
}

// finish completes the function with what write emits.
func (m *machine) finish(write func()) *function {
	f := m.f
	m.attempt(write)
	if f.body = slices.Concat(m.prologue, m.list); f.recursive {
		depth, one := m.housekeeping("depth", value.DINT), m.integer(value.DINT, 1)
		m.state.recursion, m.at = true, f.pou.Decl.Pos
		f.body = slices.Concat(m.nested(func() {
			m.faultIf(m.compare(m.Load(depth), "==", m.integer(value.DINT, maxDepth)), fmt.Sprintf("more than %d calls within one another", maxDepth))
			m.put(depth, m.operate(value.DINT, m.Load(depth), "+", one))
		}), f.body, m.nested(func() { m.put(depth, m.operate(value.DINT, m.Load(depth), "-", one)) }))
	}
	var results []*expr
	if f.result != nil {
		results = f.result.args
	}
	f.effects, f.open = tidy(f.body, results...), false
	return f
}

// function writes a body, once for each variant. actual has the types that sizes spells.
func (t *translation) function(v variant, actual map[*typed.Var]*value.Type) *function {
	if f := t.functions[v]; f != nil {
		f.recursive = f.recursive || f.open
		return f
	}
	pou, instance := v.pou, v.pou.Type
	if pou.Owner != nil {
		instance = pou.Owner.Type
	}
	m := t.begin(pou.Path()+"_call", pou.Decl.Pos, instance)
	m.f.variant, m.remarks, t.functions[v] = v, remarksOf(pou), m.f
	m.f.comment = strings.TrimSpace(fmt.Sprintf("%s %s\n%s", pou.Kind, pou.Path(), pou.Decl.Comment))
	return m.finish(func() {
		switch {
		case pou.Opaque && pou.Decl.Body.Language == plc.IL:
			m.refuse("%s, whose body is in IL", pou.Path())
		case pou.Opaque:
			m.refuse("%s, whose body is a chart that is left out or unsupported", pou.Path())
		case pou.Chart != nil && pou.Chart.Unmodelled != "":
			m.refuse("the chart %s, which has %s", pou.Path(), pou.Chart.Unmodelled)
		}
		m.receive(pou, actual)
		restore := m.detectEdges(pou)
		scan.Body(m, m.program, pou)
		m.At(bodyEnd)
		restore()
	})
}

// parameters lists what a call passes to the function: values, and the places of in-outs, outputs and ENO.
// An instance keeps its own.
func parameters(pou *typed.POU) (list []*typed.Var) {
	if pou.Kind == plc.Setter {
		list = append(list, pou.Result)
	}
	for _, v := range pou.Vars {
		if v.Lifetime == typed.PerCall && v.IsParameter() {
			list = append(list, v)
		}
	}
	if pou.ENO != nil {
		list = append(list, pou.ENO)
	}
	return list
}

func isReturned(v *typed.Var) bool { return v.Section == st.Output || v == v.Owner.ENO }

// reference is a parameter that points at a variable.
func (m *machine) reference(name string, t *value.Type) place {
	m.needs(t)
	l := m.newLocal(name, pointerTo(t))
	m.f.params = append(m.f.params, l)
	return m.behind(l.leaf, t)
}

// receive declares the parameters, and then the other variables that last for one call.
func (m *machine) receive(pou *typed.POU, actual map[*typed.Var]*value.Type) {
	params := parameters(pou)
	for _, v := range params {
		if v.IsInOut() || isReturned(v) {
			p := m.reference(v.Name, cmp.Or(actual[v], v.Type))
			p.exact, p.brief = isReturned(v), isReturned(v)
			m.variables[v] = p
			continue
		}
		m.needs(v.Type)
		l := m.newLocal(v.Name, v.Type)
		if m.f.params, m.variables[v] = append(m.f.params, l), l.place(); isString(v.Type) {
			// The caller's characters may change while this runs.
			l.hint, l.ctype = v.Name+"_given", carrierOf(v.Type).C
			m.early(func() { m.variables[v] = m.declare(v.Name, v.Type, l.leaf) })
		}
	}
	for _, v := range slices.Concat([]*typed.Var{pou.Result, pou.ENO}, pou.Vars) {
		switch {
		case v == nil || v.Lifetime != typed.PerCall || v != pou.Result && m.types.obstacle(v.Type) != "":
		case isReturned(v):
			m.early(func() { m.initialise(m.variables[v], v) })
		default:
			m.Variable(v)
		}
	}
	if pou.Result != nil && pou.Kind != plc.Setter {
		result := m.variables[pou.Result]
		m.f.result, m.f.returns = &result, m.types.spell(result.t)
		m.escapes.kept = m.escapes.kept || typed.Contains(result.t, isPointer)
	}
}

// detectEdges lets the body see the edges of its R_EDGE and F_EDGE inputs, until restore is called.
func (m *machine) detectEdges(pou *typed.POU) (restore func()) {
	var inputs []place
	var levels []*expr
	for _, v := range pou.Vars {
		if v.Detector == nil {
			continue
		}
		input, detector, block := m.Variable(v), m.Variable(v.Detector), m.program.Instances[v.Detector.Type]
		level := m.Load(input)
		level.hint, inputs, levels = v.Name+"_level", append(inputs, input), append(levels, level)
		m.Store(m.slot(detector, block.Vars[0]), level)
		m.step(block, detector)
		m.Store(input, m.Load(m.slot(detector, block.Vars[1])))
	}
	return func() {
		for i, input := range inputs {
			m.Store(input, levels[i])
		}
	}
}
