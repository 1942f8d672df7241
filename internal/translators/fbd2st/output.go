package fbd2st

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/proofs/cert"
)

// declare names and declares the temporaries that remain.
func (d *draft) declare() {
	for _, temp := range d.made {
		if temp.folded || temp.adopted {
			continue
		}
		t := declaredType(temp)
		if d.speller.Type(t) == nil && !temp.bound && len(temp.uses) == 0 && !temp.isGuard() {
			// Nothing reads it, so the expression stands alone.
			continue
		}
		temp.variable.Name = d.Name(temp.stem, true)
		if temp.memory != nil && !temp.contained() {
			// Its value outlasts the EN, so only a variable of its very type will do.
			t = temp.variable.Type
		}
		if temp.memory == nil || temp.clearing != nil || temp.contained() {
			d.declareVariable(temp.variable.Name, t, "")
			continue
		}
		d.declareVariable(temp.variable.Name, t, "keeps its value while its block is not enabled")
		d.Evidence.State = append(d.Evidence.State, cert.Pair{Source: temp.memory.Name, Target: temp.variable.Name})
	}
}

// declaredType is the temporary's own type or, if that is unknown, the one to which all readers convert it.
func declaredType(temp *temporary) *value.Type {
	t := temp.variable.Type
	if t.Kind != value.Unknown || len(temp.uses) == 0 || temp.uses[0].as == nil {
		return t
	}
	as := temp.uses[0].as
	if slices.ContainsFunc(temp.uses, func(u *use) bool { return u.as == nil || !value.Same(u.as, as) }) {
		return t
	}
	return as
}

// statements writes the items that remain. Neighbours under one guard share an IF, and
// networks of several statements are set apart.
func (d *draft) statements() []st.Stmt {
	items := slices.DeleteFunc(slices.Clone(d.items), func(it *item) bool { return it.dropped || it.hosts != nil })
	sizes := map[int]int{}
	for _, it := range items {
		sizes[it.network]++
	}
	var list []st.Stmt
	var previous *item
	var open *st.If
	made := map[*item][]st.Stmt{}
	for _, it := range items {
		heading := d.notes.Take(it.network)
		if previous != nil && previous.network != it.network && (sizes[previous.network] > 1 || sizes[it.network] > 1 || heading != nil) {
			heading = slices.Insert(heading, 0, st.Stmt(&st.Comment{Detached: true}))
		}
		switch made[it] = slices.Clip(it.write()); {
		case it.guard == nil:
			list = append(append(list, heading...), made[it]...)
		case previous != nil && previous.guard == it.guard && !slices.Contains(it.guard.firstGuarded, it):
			open.Arms[0].Body = append(append(open.Arms[0].Body, heading...), made[it]...)
		default:
			open = when(d.speller.Expr(&typed.Ref{Var: it.guard.variable}), slices.Clone(made[it])...)
			list, made[it] = append(append(list, heading...), open), append(made[it], open)
		}
		previous = it
	}
	if d.origins != nil {
		d.noteOrigins(made)
	}
	return list
}

// noteOrigins gives the element of each item to the statements that the item is written in.
func (d *draft) noteOrigins(made map[*item][]st.Stmt) {
	for _, it := range d.items {
		for _, host := range statementsOf(nil, it) {
			for _, s := range made[host] {
				d.origins[s] = append(d.origins[s], it.element)
			}
		}
	}
}
