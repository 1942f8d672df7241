package plc2c

import (
	"cmp"
	"slices"

	"github.com/plcert/plcert/internal/algebra/scan"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

type argument = scan.Argument[*expr, place]

// returns holds what a call leaves behind, by the parameters of the callee that it names.
type returns struct {
	m       *machine
	callee  *typed.POU
	result  *expr
	outputs map[*typed.Var]place
}

func (r *returns) Result() *expr { return r.result }

func (r *returns) ENO() *expr {
	if p, ok := r.outputs[r.callee.ENO]; ok {
		return r.m.Load(p)
	}
	return r.m.truth(true)
}

func (r *returns) Output(param *typed.Var) *expr {
	if param == r.callee.Result {
		return r.result
	}
	return r.m.Load(r.outputs[param])
}

func (m *machine) Invoke(call *typed.Call, self place, args []argument) scan.Returns[*expr] {
	pou := call.Callee
	if pou == nil {
		m.refuse("%s, which is not defined", cmp.Or(call.Name, "a block of a library"))
	}
	done := &returns{m: m, callee: pou, outputs: map[*typed.Var]place{}}
	switch {
	case pou.Standard != nil:
		m.step(pou, self)
	case isExternal(pou):
		done.result = m.callExternal(pou, args)
	default:
		m.dispatch(call, self, args, done)
	}
	if pou.KeptENO != nil {
		m.Store(m.slot(self, pou.KeptENO), done.ENO())
	}
	return done
}

// step calls a standard block.
func (m *machine) step(block *typed.POU, instance place) {
	name := "plc_" + block.Name
	m.blocks[name] = block
	args := []*expr{m.address(instance, pointerTo(block.Type))}
	if blockTemplate(block).timed {
		args = append(args, m.Now())
	}
	m.bind(&expr{form: callForm(name, len(args)), args: args, writes: instance.region})
}

// enter calls the body that a call has turned out to mean, and gives its result.
func (m *machine) enter(call *typed.Call, pou *typed.POU, self place, args []argument, done *returns) *expr {
	given := map[*typed.Var]argument{}
	for _, arg := range args {
		given[counterpart(pou, arg.Param)] = arg
	}
	key, actual := variant{pou: pou, part: call.Part, bound: m.binds(call, pou, given)}, map[*typed.Var]*value.Type{}
	for _, v := range parameters(pou) {
		if isOpen(v, given[v]) {
			actual[v], key.sizes = given[v].Place.t, key.sizes+given[v].Place.t.Key()+";"
		}
	}
	f := m.function(key, actual)
	var operands []*expr
	if f.open || f.state.live {
		operands = append(operands, m.f.state.leaf)
	}
	if f.self != nil {
		m.escapes.lent = m.escapes.lent || self.brief
		operands = append(operands, m.address(self, f.self.leaf.t))
	}
	var briefly []place
	for _, arg := range args {
		if arg.Param.Lifetime == typed.PerInstance {
			slot, pointer := m.slot(self, arg.Param), m.lend(arg.Param, arg)
			if m.put(slot, pointer); !arg.ByPlace || arg.Place.brief {
				briefly = append(briefly, slot)
			}
			m.escapes.bound = m.escapes.bound || len(briefly) > 0 || arg.Place.borrowed && arg.Place.region == m.memory
		}
	}
	for _, v := range parameters(pou) {
		operands = append(operands, m.pass(v, given, done))
	}
	for _, v := range f.borrowed {
		operands = append(operands, m.lend(v, argument{Arg: typed.Arg{ByPlace: true}, Place: m.Variable(v)}))
	}
	result := m.invoke(f, operands)
	for _, slot := range briefly {
		m.put(slot, m.Constant(value.Zero(slot.t)))
	}
	m.passOnFault(f)
	return result
}

// binds reports whether every in-out of the instance will point at a variable that is still there.
func (m *machine) binds(call *typed.Call, pou *typed.POU, given map[*typed.Var]argument) bool {
	class := cmp.Or(pou.Owner, pou)
	if _, own := call.Self.(*typed.This); own && m.f.bound || class.Type == nil {
		return true
	}
	return !slices.ContainsFunc(m.kindsOf(class), func(kind *typed.POU) bool {
		return (kind == class || pou.Owner != nil) && slices.ContainsFunc(kind.Fields, func(v *typed.Var) bool {
			_, passed := given[v]
			return v.IsInOut() && !passed
		})
	})
}

// pass gives the operand for a parameter.
func (m *machine) pass(v *typed.Var, given map[*typed.Var]argument, done *returns) *expr {
	arg, passed := given[v]
	switch {
	case isReturned(v):
		declared := counterpart(done.callee, v)
		if v == v.Owner.ENO {
			declared = done.callee.ENO
		}
		output, met := done.outputs[declared]
		if !met {
			output = m.declare(v.Name, v.Type, nil)
		}
		if declared != nil {
			done.outputs[declared] = output
		}
		pointer := m.address(output, pointerTo(v.Type))
		// It is read only after this call, when no pointer to it is left.
		output.region.parent = nil
		return pointer
	case v.IsInOut() && passed:
		return m.lend(v, arg)
	case passed:
		return arg.Value
	case v.IsInOut() || slices.ContainsFunc(v.Init, isLocal):
		m.refuse("a call that leaves out %s, whose value only the callee can find", v.Name)
	}
	initial := m.declare(v.Name, v.Type, nil)
	m.initialise(initial, v)
	return m.Load(initial)
}

// isLocal reports whether an expression depends on the running call.
func isLocal(e typed.Expr) bool {
	_, found := e.(*typed.This)
	if ref, ok := e.(*typed.Ref); ok {
		found = ref.Var.Lifetime != typed.PerProject
	}
	typed.Operands(e, func(operand typed.Expr) { found = found || isLocal(operand) })
	return found
}

// lend gives the address for an in-out.
func (m *machine) lend(v *typed.Var, arg argument) *expr {
	if !arg.ByPlace {
		arg.Place = m.declare(v.Name, v.Type, arg.Value)
	}
	t := v.Type
	if isOpen(v, arg) {
		t = arg.Place.t
	}
	m.needs(t)
	m.escapes.lent = m.escapes.lent || arg.Place.brief
	return m.address(arg.Place, pointerTo(t))
}

// isOpen reports whether a parameter of a function or method takes its bounds from the argument.
func isOpen(v *typed.Var, arg argument) bool {
	return arg.ByPlace && v.Lifetime == typed.PerCall && v.Type.Kind == value.Array && v.Type.Range.Open
}

func (m *machine) invoke(f *function, operands []*expr) *expr {
	e := &expr{t: value.BOOL, form: callForm(f.name, len(operands)), args: operands, reads: m.memory}
	if f.pou != nil && f.pou.Result != nil {
		e.t, e.narrowed, e.boxed = f.pou.Result.Type, f.pou.Result.Type, isString(f.pou.Result.Type)
	}
	if f.open || f.effects {
		e.writes = m.memory
	}
	return m.bind(e)
}

// passOnFault ends the running function if a call of f has faulted.
func (m *machine) passOnFault(f *function) {
	if f.open || f.faults {
		m.f.faults = true
		m.emit(&stmt{kind: guard, value: m.Load(m.housekeeping("fault", value.BOOL))})
	}
}
