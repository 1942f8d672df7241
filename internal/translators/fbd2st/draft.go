package fbd2st

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/footprint"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A draft is one stretch of a diagram on its way to text.
type draft struct {
	*translation
	items []*item
	made  []*temporary
	// certain says that no jump or return before the stretch can keep it from running.
	certain bool
	joins   map[join]*temporary
	// element, network and guard are given to the items being added.
	element *fbd.Element
	network int
	guard   *temporary
	// recent is the guard that the last EN read straight from a variable, while that is unchanged.
	recent struct {
		guard   *temporary
		of      *typed.Var
		negated bool
	}
}

// An item is a statement, unless it defines a temporary that is folded away.
type item struct {
	index, network int
	element        *fbd.Element
	// start is the index of the first effect that is folded into it, or its own. Its IF is tested there.
	start int
	// guard holds the EN under which it runs, or is nil.
	guard *temporary
	// operands are evaluated in order, those from the second on only sometimes if branches is set.
	operands []typed.Expr
	branches bool
	effect   *footprint.Footprint
	write    func() []st.Stmt
	defines  *temporary
	// target is the whole variable that it assigns, or nil.
	target *typed.Ref
	// returns counts the earlier items that may have returned.
	returns int

	// hosts are the items into which this one is folded. A dropped one is not needed at all.
	hosts   []*item
	dropped bool
	// previous and next link the items that are still statements.
	previous, next *item
}

// A temporary holds a wire's value.
type temporary struct {
	variable *typed.Var
	stem     string
	// definition gives it its value. If bound, it does so by => and cannot be folded.
	definition *item
	bound      bool
	uses       []*use
	// typing says that it stays in order to give a type to a value from a library.
	typing bool
	// guarded lists the items that it was made the guard of, and firstGuarded those that open an IF.
	guarded, firstGuarded []*item
	// An adopted one is a variable of the user's.
	folded, adopted bool

	// A block with EN gives its output a default, or leaves it as it was in memory.
	// Neither matters if only items under the same EN read it.
	clearing *item
	memory   *typed.Var
}

// A use is an item's read of a temporary.
type use struct {
	by *item
	// as is the type to which a value of unknown type is converted there, or nil.
	as *value.Type
}

// contained reports whether the temporary is read only where it has just been written.
func (t *temporary) contained() bool {
	it := t.definition
	return it.guard == nil || !slices.ContainsFunc(t.uses, func(u *use) bool { return u.by.guard != it.guard || u.by.returns != it.returns })
}

// isGuard reports whether some item still runs under the temporary.
func (t *temporary) isGuard() bool {
	return slices.ContainsFunc(t.guarded, func(it *item) bool { return it.guard == t })
}

func (t *temporary) ref() typed.Expr { return &typed.Ref{Var: t.variable} }

func (t *translation) temporaryIn(e typed.Expr) *temporary {
	if ref, ok := e.(*typed.Ref); ok {
		return t.temporaries[ref.Var]
	}
	return nil
}

// folded is the expression that stands in place of a temporary, or nil.
func (t *translation) folded(ref *typed.Ref) typed.Expr {
	if temp := t.temporaries[ref.Var]; temp != nil && temp.folded {
		return temp.definition.operands[0]
	}
	return nil
}

func (d *draft) add(it *item) *item {
	it.index, it.element, it.network, it.guard = len(d.items), d.element, d.network, d.guard
	if it.effect == nil {
		it.effect = footprint.Of(it.operands...)
	}
	if it.guard != nil {
		it.guard.guarded = append(it.guard.guarded, it)
	}
	for _, operand := range it.operands {
		d.noteUses(it, operand, nil)
	}
	if d.recent.guard != nil && it.effect.Changes(d.recent.of) {
		d.recent.guard = nil
	}
	if n := len(d.items); n > 0 {
		if it.returns = d.items[n-1].returns; d.items[n-1].effect.Returns {
			it.returns++
		}
	}
	d.items = append(d.items, it)
	return it
}

func (d *draft) noteUses(by *item, e typed.Expr, as *value.Type) {
	if temp := d.temporaryIn(e); temp != nil {
		temp.uses = append(temp.uses, &use{by, as})
	}
	as = nil
	switch e := e.(type) {
	case *typed.Apply:
		if e.Implicit {
			as = e.Type()
		}
	case *typed.Formal:
		// What is bound with => is written, not read.
		if e.EN != nil {
			d.noteUses(by, e.EN, nil)
		}
		d.noteUses(by, e.X, nil)
		return
	}
	typed.Operands(e, func(operand typed.Expr) { d.noteUses(by, operand, as) })
}

func (d *draft) newTemporary(stem string, t *value.Type) *temporary {
	temp := &temporary{variable: &typed.Var{Type: t, Section: st.Local, Lifetime: typed.PerCall}, stem: stem}
	d.temporaries[temp.variable], d.made = temp, append(d.made, temp)
	return temp
}

// define puts a value in a temporary, unless it is in one already.
func (d *draft) define(stem string, e typed.Expr) *temporary {
	if temp := d.temporaryIn(e); temp != nil && temp.definition.guard == nil && d.guard == nil && !temp.bound {
		return temp
	}
	temp := d.newTemporary(stem, e.Type())
	temp.definition = d.add(&item{operands: []typed.Expr{e}, defines: temp})
	temp.definition.write = func() []st.Stmt {
		x := temp.definition.operands[0]
		if temp.variable.Name == "" {
			return []st.Stmt{d.discarded(x)}
		}
		return []st.Stmt{&st.Assign{Target: d.speller.Expr(temp.ref()), Op: ":=", Value: d.speller.For(x, x.Type())}}
	}
	return temp
}

// discarded evaluates x and drops the result. Only a call can stand as a statement.
func (d *draft) discarded(x typed.Expr) st.Stmt {
	text := d.speller.Expr(x)
	if _, ok := text.(*st.Call); !ok {
		text = &st.Call{Callee: &st.Ident{Name: "MOVE"}, Args: []st.Arg{{Value: text}}}
	}
	return &st.Eval{X: text}
}

func (d *draft) assignment(target, e typed.Expr) st.Stmt {
	return &st.Assign{Target: d.speller.Expr(target), Op: ":=", Value: d.speller.For(e, target.Type())}
}

// writing is the footprint of evaluating e and then writing target.
func writing(target, e typed.Expr) *footprint.Footprint {
	effect := footprint.Of(e, target)
	effect.Write(target)
	return effect
}

func (d *draft) assign(target, e typed.Expr) *item {
	whole, _ := target.(*typed.Ref)
	return d.add(&item{operands: []typed.Expr{e}, target: whole, effect: writing(target, e), write: func() []st.Stmt {
		return []st.Stmt{d.assignment(target, e)}
	}})
}

func (d *draft) evaluate(e typed.Expr) *item {
	return d.add(&item{operands: []typed.Expr{e}, write: func() []st.Stmt { return []st.Stmt{&st.Eval{X: d.speller.Expr(e)}} }})
}
