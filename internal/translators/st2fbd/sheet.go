package st2fbd

import (
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// An operand is a value that a pin can be wired to: the output of a block, or else a variable or
// constant, which gets a box of its own at each pin and is read when that pin is.
type operand struct {
	block  *fbd.Element
	output int
	box    typed.Expr
	t      *value.Type
	// negated asks the pin to invert a BOOL.
	negated bool
	// guarded says that it may be read only under the current guard: it can fault, or is valid only there.
	guarded bool
	// gates says that the block has the current guard as its EN and passes that on as its ENO,
	// so a variable wired to it is written just under the guard.
	gates bool
}

// Type makes an operand an expression, so that a function can be bound to operands.
func (o operand) Type() *value.Type { return o.t }

func boxed(e typed.Expr) operand { return operand{box: e, t: e.Type()} }

var (
	always = boxed(&typed.Const{Value: value.BoolOf(true)})
	never  = boxed(&typed.Const{Value: value.BoolOf(false)})
)

// A sheet collects the elements of a diagram, network by network, in execution order.
type sheet struct {
	elements []*fbd.Element
	order    uint64
	network  int
	// origin is the statement that elements are being drawn for, and becomes their position.
	origin diag.Pos
	// used says that the current network has an element. comments wait for the next that does.
	used     bool
	comments []string
}

func (s *sheet) startNetwork() {
	if s.used {
		s.network, s.used = s.network+1, false
	}
}

func (s *sheet) writeComments() {
	if comments := s.comments; len(comments) > 0 {
		s.comments = nil
		s.place(&fbd.Element{Kind: fbd.Comment, Name: strings.Join(comments, "\n")})
	}
}

func (s *sheet) place(e *fbd.Element) *fbd.Element {
	s.writeComments()
	e.Pos, e.ID, e.Network, s.used = s.origin, uint64(len(s.elements)+1), s.network+1, true
	if e.Kind == fbd.Block || e.Kind == fbd.OutVariable {
		s.order++
		e.Order = s.order
	}
	s.elements = append(s.elements, e)
	return e
}

// pin makes an input that is wired to o. to is the type of the pin where that settles a bare number, or nil.
func (t *translation) pin(name string, o operand, to *value.Type) *fbd.Pin {
	from := o.block
	if from == nil {
		var content st.Expr
		if to != nil {
			content = t.speller.For(o.box, to)
		} else {
			content = t.speller.Expr(o.box)
		}
		from = t.place(&fbd.Element{Kind: fbd.InVariable, Expr: content, Outputs: []*fbd.Pin{{}}})
	}
	return &fbd.Pin{Name: name, Modifiers: fbd.Modifiers{Negated: o.negated}, Wires: []fbd.Wire{{From: from.ID, Output: o.output}}}
}

// newBlock starts a block that runs only if en holds.
func (t *translation) newBlock(name string, en operand) *fbd.Element {
	block := &fbd.Element{Kind: fbd.Block, Name: name}
	if en != always {
		block.Inputs, block.Outputs = []*fbd.Pin{t.pin("EN", en, nil)}, []*fbd.Pin{{Name: "ENO"}}
	}
	return block
}

func addOutput(block *fbd.Element, name string, of *value.Type) operand {
	block.Outputs = append(block.Outputs, &fbd.Pin{Name: name})
	return operand{block: block, output: len(block.Outputs) - 1, t: of}
}

// function draws a standard function that runs only if en holds.
func (t *translation) function(op *value.Op, en operand, args ...operand) operand {
	if t.hides(op.Name) {
		return t.refuse("the standard " + op.Name + " in a project that gives the name another meaning")
	}
	exprs := make([]typed.Expr, len(args))
	for i, arg := range args {
		if exprs[i] = arg; arg.box != nil {
			exprs[i] = arg.box
		}
	}
	block := t.newBlock(op.Name, en)
	for i, pinned := range t.speller.Pinned(op, exprs) {
		arg := args[i]
		if arg.box != nil {
			arg.box = pinned
		}
		block.Inputs = append(block.Inputs, t.pin(t.Program.Dialect.Function(op.Name).ParamName(i), arg, nil))
	}
	result := addOutput(t.place(block), "OUT", op.Result)
	result.guarded, result.gates = en != always, en != always && op.Succeeds == nil
	return result
}

// hides reports whether a block of that name would call something of the project's own.
func (t *translation) hides(name string) bool {
	if t.hidden == nil {
		t.hidden = map[string]bool{}
		for _, pou := range t.Program.Bodies() {
			if pou.Owner == nil || t.instance() != nil && t.instance().Member(pou.Name, pou.Kind) != nil {
				t.hidden[strings.ToUpper(pou.Name)] = true
			}
		}
	}
	return t.hidden[name]
}

// instance is the block or program that the body belongs to, or nil.
func (t *translation) instance() *typed.POU {
	if t.POU.Owner != nil {
		return t.POU.Owner
	}
	if t.POU.Type != nil {
		return t.POU
	}
	return nil
}

// standard binds a standard function to its operands and draws it.
func (t *translation) standard(name string, en operand, args ...operand) operand {
	types := make([]*value.Type, len(args))
	for i, arg := range args {
		types[i] = arg.t
	}
	op, err := t.Program.Dialect.Function(name).Bind(types, nil)
	if err != nil {
		return t.refuse("a " + name + " of type " + types[len(types)-1].String())
	}
	return t.function(op, en, args...)
}

// store wires a value to a variable.
func (t *translation) store(target typed.Expr, v operand) {
	if v.negated {
		// Not every tool honours a negation on a variable box.
		v = t.standard("NOT", always, not(v))
	}
	t.place(&fbd.Element{Kind: fbd.OutVariable, Expr: t.speller.Expr(target), Inputs: []*fbd.Pin{t.pin("", v, target.Type())}})
}
