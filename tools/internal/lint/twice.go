package lint

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/footprint"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
)

var writtenTwice = &Rule{"written-twice", Warning, "An output is written twice, so that one value is lost"}

// unread holds, for each variable, the writes whose value nothing can have seen yet.
type unread map[*typed.Var][]write

// forget drops the writes that code with this footprint may see.
func (u unread) forget(f *footprint.Footprint) {
	for _, v := range f.Reads {
		delete(u, v)
	}
	if max(f.ReadsAll, f.WritesAll) != typed.Confined || f.Returns {
		for v := range u {
			if f.Returns || mayRead(f, v) {
				delete(u, v)
			}
		}
	}
}

func (u unread) add(w write) {
	if placeName(w.place) != "" {
		u[typed.Root(w.place)] = append(u[typed.Root(w.place)], w)
	}
}

// overwrites reports a write whose value a later one always replaces.
func overwrites(s *subject) {
	for _, body := range s.bodies() {
		s.overwritesInText(body.Stmts)
		if body.Diagram != nil {
			s.overwritesInDiagram(body.Diagram)
		}
	}
}

// overwrite reports the writes that w, which always happens, undoes.
func (s *subject) overwrite(pending unread, w write) {
	root, lost := typed.Root(w.place), []Related(nil)
	pending[root] = slices.DeleteFunc(pending[root], func(earlier write) bool {
		same := samePlace(earlier.place, w.place)
		if same {
			lost = append(lost, Related{earlier.pos, "the earlier write"})
		}
		return same
	})
	if lost != nil {
		s.report(writtenTwice, w.pos, "%s is written again, so what was written to it before in the scan is lost", placeName(w.place)).Related = lost
	}
}

// overwritesInText leaves alone a default that some branch replaces, and scratch variables.
func (s *subject) overwritesInText(list []typed.Stmt) {
	pending := unread{}
	for _, stmt := range list {
		assign, plain := stmt.(*typed.Assign)
		if plain && typed.Root(assign.Target) != nil {
			w := write{assign.Target, stmt.Syntax().Position()}
			if pending.forget(footprint.Of(append(indicesOf(w.place), assign.Value)...)); isOutput(typed.Root(w.place)) {
				s.overwrite(pending, w)
				pending.add(w)
			}
			continue
		}
		reads, leaves := readsOf(stmt)
		pending.forget(reads)
		for _, inner := range blocksOf(stmt) {
			s.overwritesInText(inner)
		}
		if leaves {
			clear(pending)
			continue
		}
		for _, w := range writesOf(&typed.POU{Stmts: []typed.Stmt{stmt}}) {
			if root := typed.Root(w.place); root != nil && isOutput(root) && !mayRead(reads, root) {
				pending.add(w)
			}
		}
	}
}

// readsOf is the footprint of a statement without its assignments' targets, and whether it may skip what follows it.
func readsOf(stmt typed.Stmt) (f *footprint.Footprint, leaves bool) {
	f = &footprint.Footprint{}
	var target typed.Expr
	typed.Walk([]typed.Stmt{stmt}, func(s typed.Stmt) {
		switch target = nil; s := s.(type) {
		case *typed.Assign:
			target = s.Target
		case *typed.Leave, *typed.Jump, *typed.Foreign:
			leaves = true
		}
	}, func(e typed.Expr) {
		if e == target {
			f.Include(footprint.Of(indicesOf(e)...))
		} else {
			f.Read(e)
		}
	})
	return f, leaves
}

// blocksOf are the lists of statements directly inside one.
func blocksOf(stmt typed.Stmt) (blocks [][]typed.Stmt) {
	switch s := stmt.(type) {
	case *typed.If:
		for _, arm := range s.Arms {
			blocks = append(blocks, arm.Body)
		}
		return append(blocks, s.Else)
	case *typed.Case:
		for _, arm := range s.Arms {
			blocks = append(blocks, arm.Body)
		}
		return append(blocks, s.Else)
	case *typed.Loop:
		return append(blocks, s.Body)
	case *typed.Graph:
		return s.Blocks()
	}
	return nil
}

// overwritesInDiagram finds double coils. A contact between the two excuses a scratch flag, but an output only if the
// second coil builds on it.
func (s *subject) overwritesInDiagram(d *typed.Diagram) {
	pending := unread{}
	for _, stretch := range d.Stretches {
		coils, networkReads := unread{}, map[int]*footprint.Footprint{}
		for _, node := range stretch.Nodes {
			f, network := footprintOf(node), d.Networks[node.Element]
			if networkReads[network] == nil {
				networkReads[network] = &footprint.Footprint{}
			}
			networkReads[network].Include(f)
			pending.forget(f)
			if node.Role != typed.Write || placeName(node.X) == "" {
				continue
			}
			w, root, always := write{node.X, node.Element.Pos}, typed.Root(node.X), node.Storage == fbd.NoStorage && node.Gate == nil
			if always && node.Element.Kind == fbd.Coil && isOutput(root) && !mayRead(networkReads[network], root) && len(pending[root]) == 0 {
				s.overwrite(coils, w)
			}
			if always {
				s.overwrite(pending, w)
				coils[root] = slices.DeleteFunc(coils[root], func(earlier write) bool { return samePlace(earlier.place, w.place) })
			}
			if pending.add(w); always && node.Element.Kind == fbd.Coil {
				coils.add(w)
			}
		}
		if len(stretch.Exits) > 0 {
			clear(pending)
		}
	}
}

// sharedOutputs reports a physical output that this program writes, and an earlier one that runs beside it too.
func sharedOutputs(s *subject) {
	if !s.scheduled() {
		return
	}
	mine := s.physicalWrites()
	for _, other := range s.subjects[:slices.Index(s.subjects, s)] {
		if !other.scheduled() || len(mine) == 0 {
			continue
		}
		for address, theirs := range other.physicalWrites() {
			if w, both := mine[address]; both {
				f := s.report(writtenTwice, w.pos, "the programs %s and %s both write %s at %s", other.pou.Name, s.pou.Name, placeName(w.place), typed.Root(w.place).Address)
				f.Related = []Related{{theirs.pos, "the write in " + other.pou.Name}}
			}
		}
	}
}

// scheduled reports whether a configuration runs the POU.
func (s *subject) scheduled() bool {
	for _, c := range s.project.Configurations {
		for _, resource := range c.Resources {
			if slices.ContainsFunc(resource.Programs, func(p plc.ProgramInstance) bool { return strings.EqualFold(p.Type, s.pou.Name) }) {
				return true
			}
		}
	}
	return false
}

// physicalWrites has the first write to each place at a full %Q address.
func (s *subject) physicalWrites() map[string]write {
	first := map[string]write{}
	for _, body := range s.bodies() {
		for _, w := range writesOf(body) {
			root, name := typed.Root(w.place), placeName(w.place)
			if name == "" || !strings.HasPrefix(root.Address, "%Q") || strings.Contains(root.Address, "*") {
				continue
			}
			if key := root.Address + strings.ToUpper(name[len(root.Name):]); first[key].place == nil {
				first[key] = w
			}
		}
	}
	return first
}
