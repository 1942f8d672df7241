// Package footprint works out what code reads and writes, and so what may be reordered.
package footprint

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/typed"
)

// A Footprint is an upper bound on what some code does.
type Footprint struct {
	Reads, Writes []*typed.Var
	// ReadsAll and WritesAll cover memory that the code does not name.
	ReadsAll, WritesAll typed.Reach
	Faults              bool
	// Returns is set by RETURN.
	Returns bool
}

// Of is the footprint of evaluating the expressions.
func Of(list ...typed.Expr) *Footprint {
	f := &Footprint{}
	for _, e := range list {
		f.Read(e)
	}
	return f
}

// OfStmts is the footprint of running the statements.
func OfStmts(list ...typed.Stmt) *Footprint {
	f := &Footprint{}
	typed.Walk(list, func(s typed.Stmt) {
		switch s := s.(type) {
		case *typed.Assign:
			f.Write(s.Target)
		case *typed.Graph:
			f.Writes = append(f.Writes, s.Var)
			for _, held := range s.Held {
				f.Write(held.Target)
			}
		case *typed.Foreign:
			f.WritesAll = typed.Everything
		case *typed.Leave:
			f.Returns = f.Returns || s.Keyword == "RETURN"
		}
	}, f.Read)
	return f
}

// Read adds the evaluation of e.
func (f *Footprint) Read(e typed.Expr) {
	f.Faults = f.Faults || typed.MayFault(e)
	f.ReadsAll = max(f.ReadsAll, typed.Alias(e))
	switch e := e.(type) {
	case *typed.Ref:
		f.Reads = append(f.Reads, e.Var)
	case *typed.AddressOf:
		f.ReadsAll = typed.Everything
	case *typed.Call:
		f.WritesAll = max(f.WritesAll, e.Reach())
		for _, arg := range e.Args {
			if arg.ByPlace {
				f.Write(arg.Value)
			}
		}
		if e.Self != nil {
			f.Write(e.Self)
		}
	case *typed.Formal:
		for _, b := range e.Outputs {
			f.Write(b.Target)
		}
	}
	typed.Operands(e, f.Read)
}

// Write adds a write to a place.
func (f *Footprint) Write(place typed.Expr) {
	f.WritesAll = max(f.WritesAll, typed.Alias(place))
	if root := typed.Root(place); root != nil {
		f.Writes = append(f.Writes, root)
	} else {
		f.WritesAll = typed.Everything
	}
}

// Include adds all that other does.
func (f *Footprint) Include(other *Footprint) {
	f.Reads, f.Writes = append(f.Reads, other.Reads...), append(f.Writes, other.Writes...)
	f.ReadsAll, f.WritesAll = max(f.ReadsAll, other.ReadsAll), max(f.WritesAll, other.WritesAll)
	f.Faults, f.Returns = f.Faults || other.Faults, f.Returns || other.Returns
}

// Acts reports whether the code changes anything.
func (f *Footprint) Acts() bool {
	return len(f.Writes) > 0 || f.WritesAll != typed.Confined || f.Returns
}

// Changes reports whether the code may write v.
func (f *Footprint) Changes(v *typed.Var) bool {
	return f.WritesAll == typed.Everything || f.WritesAll == typed.Exposed && v.Exposed() || slices.Contains(f.Writes, v)
}

// Disturbs reports whether it matters if the code that only reads runs before f or after it.
func (f *Footprint) Disturbs(reader *Footprint) bool {
	if !f.Acts() {
		return false
	}
	return reader.ReadsAll != typed.Confined || slices.ContainsFunc(reader.Reads, f.Changes) ||
		reader.Faults && (f.WritesAll == typed.Everything || f.Returns)
}
