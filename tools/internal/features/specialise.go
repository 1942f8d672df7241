package features

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/diatext"
)

// FreeName is a name for a specialisation that no type has, in any letter case.
func (s *Selection) FreeName() string {
	return unused(s.base.Name+"Variant", func(name string) bool {
		return slices.ContainsFunc(s.library.program.Named, func(t *bloqqi.Type) bool { return strings.EqualFold(t.Name, name) })
	})
}

func unused(stem string, taken func(string) bool) string {
	name := stem
	for n := 2; taken(name); n++ {
		name = stem + strconv.Itoa(n)
	}
	return name
}

// Write gives a diagram type of that name, which extends the base by the selected features. With the library's files,
// the file is a program.
func (s *Selection) Write(name, file string) (syntax.File, error) {
	d, err := s.specialise(false)
	if err != nil {
		return syntax.File{}, err
	}
	d.Name = name
	return syntax.File{Name: file, Content: []byte(diatext.Write(d.Type))}, nil
}

// A draft is a specialisation being written.
type draft struct {
	*bloqqi.Type
	*Selection
	// added has the inputs that the base lacks.
	added []*bloqqi.Var
	// kept has the flows of the old specialisation, less those into ports that are gone.
	kept []*bloqqi.Flow
	// idle names the parameters that fed those ports.
	idle map[string]bool
}

func (s *Selection) specialise(anonymous bool) (*draft, error) {
	d := &draft{Type: &bloqqi.Type{Supers: []bloqqi.Name{{Text: s.base.Name}}}, Selection: s, idle: map[string]bool{}}
	if s.written != nil {
		d.Doc, d.Vars, d.kept = s.written.Doc, slices.Clone(s.written.Vars), slices.Clone(s.written.Flows)
	}
	var options, replaced []*feature
	for _, f := range s.features() {
		switch {
		case f.block != nil:
			replaced = append(replaced, f)
		case !s.choices[f].taken():
			d.forget(f, nil)
		case f.option != nil:
			options = append(options, f)
		default:
			d.mixIn(f, anonymous)
		}
	}
	for _, f := range slices.Concat(options, replaced) {
		if err := d.addBlock(f); err != nil {
			return nil, err
		}
	}
	d.keepTheRest()
	return d, nil
}

// mixIn has to extend the feature's type in a named type, which cannot say `feature`.
func (d *draft) mixIn(f *feature, anonymous bool) {
	if anonymous {
		d.Type.Selected = append(d.Type.Selected, bloqqi.Name{Text: f.name})
	} else {
		d.Supers = append(d.Supers, bloqqi.Name{Text: f.mixin.Type.Name})
	}
	d.added = append(d.added, without(f.mixin.Type.Inputs, slices.Concat(d.base.Inputs, d.added))...)
}

func without(vars, others []*bloqqi.Var) []*bloqqi.Var {
	return slices.DeleteFunc(slices.Clone(vars), func(v *bloqqi.Var) bool { return slices.Contains(others, v) })
}

func (d *draft) addBlock(f *feature) error {
	chosen, err := d.within(f)
	if err != nil {
		return err
	}
	inner, err := chosen.specialise(true)
	if err != nil {
		return fmt.Errorf("within %s: %w", f.name, err)
	}
	t, b := chosen.base, f.declare(chosen.base)
	if len(inner.Type.Selected)+len(inner.Vars)+len(inner.Blocks)+len(inner.Flows) > 0 {
		b.Anonymous = inner.Type
	}
	if old := d.writtenBlock(f); old != nil && namedType(old) == t {
		b.Modifiers, b.Arguments = old.Modifiers, old.Arguments
	}
	d.forget(f, slices.Concat(t.Inputs, inner.added))
	if f.block != nil && t == f.block.Type && b.Anonymous == nil && b.Modifiers == nil {
		return nil
	}
	d.Blocks = append(d.Blocks, b)
	for _, v := range slices.Concat(f.openInputs(t, b), inner.added) {
		d.expose(b, v)
	}
	return nil
}

// declare gives the block of a feature one of its types, as the library recommends it.
func (f *feature) declare(t *bloqqi.Type) *bloqqi.Block {
	b := &bloqqi.Block{Name: f.name, Redeclares: f.block != nil, TypeName: bloqqi.Name{Text: t.Name}}
	if f.option != nil {
		b.Modifiers, b.Arguments = f.offer(t).Modifiers, f.offer(t).Arguments
	}
	return b
}

// openInputs are those of the block's type t that neither its wiring nor the base feeds.
func (f *feature) openInputs(t *bloqqi.Type, b *bloqqi.Block) []*bloqqi.Var {
	return slices.DeleteFunc(slices.Clone(t.Inputs), func(v *bloqqi.Var) bool {
		return b.Arguments != nil && t.Wires(v) || f.block != nil && slices.Contains(f.block.Type.Inputs, v)
	})
}

// forget drops the old connections into the block of a feature, but for those into the inputs that it still has.
func (d *draft) forget(f *feature, inputs []*bloqqi.Var) {
	if d.writtenBlock(f) == nil {
		return
	}
	d.kept = slices.DeleteFunc(d.kept, func(flow *bloqqi.Flow) bool {
		gone := flow.Kind == bloqqi.Connect && flow.To.Path[0] == f.name && !slices.ContainsFunc(inputs, func(v *bloqqi.Var) bool { return feeds(flow, f.name, v) })
		if gone && flow.From.Literal == nil {
			d.idle[flow.From.Path[0]] = true
		}
		return gone
	})
}

func feeds(flow *bloqqi.Flow, block string, input *bloqqi.Var) bool {
	return flow.To.Path[0] == block && (len(flow.To.Path) == 1 || flow.To.Path[1] == input.Name)
}

// expose gives an input that nothing feeds a parameter of its own, named for the block and the input.
func (d *draft) expose(b *bloqqi.Block, input *bloqqi.Var) {
	if slices.ContainsFunc(d.kept, func(flow *bloqqi.Flow) bool { return feeds(flow, b.Name, input) }) {
		return
	}
	name := unused(b.Name+strings.ToUpper(input.Name[:1])+input.Name[1:], d.declares)
	d.Vars = append(d.Vars, &bloqqi.Var{Name: name, Role: bloqqi.In, TypeName: input.TypeName})
	d.Flows = append(d.Flows, &bloqqi.Flow{From: &bloqqi.Access{Path: []string{name}}, To: &bloqqi.Access{Path: []string{b.Name, input.Name}}})
}

// declares reports whether the name is taken, or could be by a feature.
func (d *draft) declares(name string) bool {
	return slices.Contains(slices.Concat(d.reserved(), names(d.Vars, varName), names(d.added, varName)), name)
}

func declaredBy(b *bloqqi.Block) (vars []*bloqqi.Var) {
	for _, argument := range b.Arguments {
		if argument.Declares != nil {
			vars = append(vars, argument.Declares)
		}
	}
	return vars
}

// keepTheRest carries over all of the old specialisation that is no feature, and then completes added.
func (d *draft) keepTheRest() {
	if d.written != nil {
		d.keepBlocks()
		for _, other := range d.written.Bases[1:] {
			if !slices.ContainsFunc(d.features(), func(f *feature) bool { return f.mixin != nil && f.mixin.Type == other }) {
				d.Supers = append(d.Supers, bloqqi.Name{Text: other.Name})
			}
		}
	}
	d.Flows = slices.Concat(d.kept, d.Flows)
	var used []*bloqqi.Access
	var declared []*bloqqi.Var
	for _, flow := range d.Flows {
		used = append(used, flow.At, flow.From)
	}
	for _, b := range d.Blocks {
		used, declared = append(used, b.Arguments...), append(declared, declaredBy(b)...)
	}
	for _, a := range used {
		if a != nil && a.Path != nil {
			delete(d.idle, a.Path[0])
		}
	}
	d.Vars = slices.DeleteFunc(d.Vars, func(v *bloqqi.Var) bool { return v.Role == bloqqi.In && d.idle[v.Name] })
	for _, v := range slices.Concat(d.Vars, declared) {
		if v.Role == bloqqi.In {
			d.added = append(d.added, v)
		}
	}
}

// keepBlocks puts each of the user's own blocks back before the block that followed it, since wirings apply in order.
func (d *draft) keepBlocks() {
	ofFeatures := map[*bloqqi.Block]bool{}
	for _, f := range d.features() {
		ofFeatures[d.writtenBlock(f)] = true
	}
	next := len(d.Blocks)
	for _, old := range slices.Backward(d.written.Blocks) {
		if !ofFeatures[old] {
			d.Blocks = slices.Insert(d.Blocks, next, old)
		} else if i := slices.IndexFunc(d.Blocks, func(b *bloqqi.Block) bool { return b.Name == old.Name }); i >= 0 && !old.Redeclares {
			next = i
		}
	}
}
