package fbd2st

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/footprint"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

func truth(b bool) typed.Expr { return &typed.Const{Value: value.BoolOf(b)} }

func isTrue(e typed.Expr) bool {
	c, ok := e.(*typed.Const)
	return ok && c.Type().Kind == value.Bool && c.Value.Bool()
}

func (d *draft) node(node *typed.Node) {
	d.element, d.network, d.guard = node.Element, d.diagram.Networks[node.Element], nil
	d.detect(node)
	switch node.Role {
	case typed.Invoke:
		d.block(node)
	case typed.Pass:
		d.offer(node.Outputs[0], map[bool]string{false: "input", true: "power"}[node.Element.Kind == fbd.Coil], d.operand(node.X))
	case typed.Switch:
		power, state := d.operand(node.In), d.operand(node.X)
		if !isTrue(power) {
			state = d.logic(d.Program.And, power, state)
		}
		d.offer(node.Outputs[0], "power", state)
	case typed.Write:
		d.write(node)
	}
	d.guard = nil
	for _, out := range node.Outputs {
		if out.Detector != nil && out.Readers > 0 {
			d.clock(out.Detector, d.negated(out.Negated, d.unmodified(out)))
		}
	}
}

func (d *draft) detect(node *typed.Node) {
	for _, pin := range node.Detecting {
		d.clock(pin.Detector, d.signal(pin))
	}
}

func (d *draft) clock(detector *typed.Detector, signal typed.Expr) {
	d.evaluate(d.detector(detector, signal).Clock(signal))
}

// detector gives an edge mark an instance, named after its signal if that has a name.
func (d *draft) detector(hidden *typed.Detector, signal typed.Expr) *typed.Detector {
	if d.state[hidden.Instance] == nil {
		stem, numbered := map[fbd.Edge]string{fbd.Rising: "rising", fbd.Falling: "falling"}[hidden.Edge], true
		if temp := d.temporaryIn(signal); temp != nil && !temp.bound {
			signal = temp.definition.operands[0]
		}
		if root := typed.Root(signal); root != nil && root.Name != "" {
			stem, numbered = root.Name+"_"+stem, false
		}
		d.keep(hidden.Instance, d.Name(stem, numbered), "")
	}
	return &typed.Detector{Block: hidden.Block, Instance: d.state[hidden.Instance]}
}

// memory is the variable that carries an output to readers that come before it.
func (d *draft) memory(out *typed.Output) typed.Expr {
	if d.state[out.Memory] == nil {
		d.remembers[d.keep(out.Memory, d.Name(stemOf(out), true), "feedback: keeps its value for the next reader")] = true
	}
	return &typed.Ref{Var: d.state[out.Memory]}
}

// offer makes e the value of an output.
func (d *draft) offer(out *typed.Output, stem string, e typed.Expr) {
	if out.Feedback {
		d.assign(d.memory(out), e)
		return
	}
	d.wires[out] = d.define(stem, e)
}

func (d *draft) write(node *typed.Node) {
	if node.Gate != nil {
		d.enable(d.unmodified(node.Gate))
	}
	in := d.operand(node.In)
	if node.X.Type().Kind == value.Unknown && in.Type().Kind != value.Unknown && d.untyped(in) {
		in = d.keepType(d.define("power", in).ref())
	}
	if node.Storage == fbd.NoStorage {
		d.assign(node.X, in)
		return
	}
	d.add(&item{operands: []typed.Expr{in}, effect: writing(node.X, in), write: func() []st.Stmt {
		return []st.Stmt{when(d.speller.Expr(in), d.assignment(node.X, truth(node.Storage == fbd.Set)))}
	}})
}

// enable puts the items that follow under the guard en.
func (d *draft) enable(en typed.Expr) {
	inner, negation := en, false
	if not, ok := en.(*typed.Apply); ok && not.Op.Name == "NOT" {
		inner, negation = not.Args[0], true
	}
	ref, direct := inner.(*typed.Ref)
	direct = direct && d.temporaryIn(ref) == nil && ref.Var.Alias == typed.Confined
	switch temp := d.temporaryIn(en); {
	case isTrue(en) || temp != nil && !temp.bound && temp.definition.guard == nil && isTrue(temp.definition.operands[0]):
	case direct && d.recent.guard != nil && d.recent.of == ref.Var && d.recent.negated == negation:
		d.guard = d.recent.guard
	default:
		if d.guard = d.define("enabled", en); direct {
			d.recent.guard, d.recent.of, d.recent.negated = d.guard, ref.Var, negation
		}
	}
}

func (d *draft) exits(exits []*typed.Node) {
	if len(exits) == 0 {
		return
	}
	d.guard = nil
	var conds []typed.Expr
	for _, exit := range exits {
		d.element, d.network = exit.Element, d.diagram.Networks[exit.Element]
		d.detect(exit)
		conds = append(conds, d.define("taken", d.operand(exit.In)).ref())
	}
	effect := footprint.Of(conds...)
	effect.Returns = true
	d.add(&item{operands: conds, branches: true, effect: effect, write: func() []st.Stmt {
		choice := &st.If{}
		for i, exit := range exits {
			body := []st.Stmt{&st.Leave{Keyword: "RETURN"}}
			if exit.Target != 0 {
				body = []st.Stmt{d.jumpTo(exit.Target), &st.Comment{Text: exit.Element.Name, Trailing: true}}
			}
			if len(exits) == 1 && isTrue(d.speller.Resolved(conds[i])) {
				return body
			}
			choice.Arms = append(choice.Arms, st.IfArm{Cond: d.speller.Expr(conds[i]), Body: body})
		}
		return []st.Stmt{choice}
	}})
}

// operand is e with each pin replaced by what is wired to it.
func (d *draft) operand(e typed.Expr) typed.Expr {
	switch e := e.(type) {
	case *typed.Pin:
		if e.Detector != nil {
			return d.detector(e.Detector, nil).Q()
		}
		return d.signal(e)
	case *typed.Tap:
		if e.From.Detector != nil {
			return d.detector(e.From.Detector, nil).Q()
		}
		return d.negated(e.From.Negated, d.unmodified(e.From))
	case *typed.Apply:
		if e.Implicit {
			return &typed.Apply{Op: e.Op, Args: []typed.Expr{d.keepType(d.operand(e.Args[0]))}, Implicit: true}
		}
	}
	return e
}

func (d *draft) signal(pin *typed.Pin) typed.Expr {
	return d.negated(pin.Negated, d.joined(pin.Sources))
}

// A join is the OR of two wires.
type join struct{ left, right *temporary }

// joined is the OR of the sources. Branches that meet once and then part again share theirs.
func (d *draft) joined(sources []typed.Expr) typed.Expr {
	signal := d.operand(sources[0])
	for _, source := range sources[1:] {
		next := d.operand(source)
		key := join{d.temporaryIn(signal), d.temporaryIn(next)}
		if key.left == nil || key.right == nil || d.guard != nil {
			signal = d.logic(d.Program.Or, signal, next)
			continue
		}
		if d.joins[key] == nil {
			d.joins[key] = d.define("power", d.logic(d.Program.Or, signal, next))
		}
		signal = d.joins[key].ref()
	}
	return signal
}

func (d *draft) negated(not *value.Op, e typed.Expr) typed.Expr {
	if not == nil {
		return e
	}
	if inner, ok := e.(*typed.Apply); ok && inner.Op.Name == "NOT" && not.Result.Kind == value.Bool {
		return inner.Args[0]
	}
	return d.logic(not, e)
}

func (d *draft) unmodified(out *typed.Output) typed.Expr {
	switch {
	case out.Kind == typed.Stored:
		return out.Place
	case out.Feedback:
		return d.memory(out)
	case d.wires[out] == nil:
		// The ENO of a block that is always enabled.
		return truth(true)
	}
	return d.wires[out].ref()
}

// operands replaces the pins of a block. Where a box has effects, or the text would skip a box
// that can fault, the values go through temporaries, which pin down when each is evaluated.
func (d *draft) operands(list []typed.Expr, lazy bool) []typed.Expr {
	operands := make([]typed.Expr, len(list))
	for i, e := range list {
		operands[i] = d.keepType(d.operand(e))
	}
	if slices.ContainsFunc(operands, func(e typed.Expr) bool { return !typed.Inert(e) && (lazy || footprint.Of(e).Acts()) }) {
		for i, e := range operands {
			operands[i] = d.spilled(e)
		}
	}
	return operands
}

func (d *draft) spilled(e typed.Expr) typed.Expr {
	switch x := e.(type) {
	case *typed.Const, *typed.AddressOf:
		return e
	case *typed.Apply:
		if x.Op.Name == "" && !x.Op.MayFault {
			return &typed.Apply{Op: x.Op, Args: []typed.Expr{d.spilled(x.Args[0])}, Implicit: true}
		}
	}
	return d.define("input", e).ref()
}
