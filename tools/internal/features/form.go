package features

import (
	"maps"
	"slices"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/syntax/diatext"
)

// A Form has all that a page needs to offer the features of a type, and to write any selection as Write would.
type Form struct {
	Type   string  `json:"type"`
	Doc    string  `json:"doc"`
	Fields []Field `json:"fields"`
	// Names are those that a new parameter must avoid.
	Names []string `json:"names"`
	// Blocks counts those of its diagram.
	Blocks int `json:"-"`
}

// A Field is a feature. Its Kind is "replaceable", "option" or "mixin".
type Field struct {
	Name string `json:"name"`
	Kind string `json:"kind"`
	// Usual is its default type, if it has one, and Declared that of a replaceable block.
	Usual    string   `json:"usual"`
	Declared string   `json:"declared"`
	Excludes []string `json:"excludes"`
	Offers   []Offer  `json:"offers"`
}

// An Offer is a type that a feature can have.
type Offer struct {
	Type string `json:"type"`
	// Head declares the block, up to where an anonymous type would follow.
	Head string `json:"head"`
	// Open has the inputs of the block that nothing feeds, and Adds those that its wiring, or a mixin, gives the diagram.
	Open []Input `json:"open"`
	Adds []Input `json:"adds"`
}

// An Input is a parameter. Mixins that inherit the same one give it the same Origin.
type Input struct {
	Name   string `json:"name"`
	Type   string `json:"type"`
	Origin int    `json:"origin"`
}

// Forms has that of the base, and then those of all types that a feature can have, at any depth.
func (s *Selection) Forms() (forms []Form) {
	origins := map[*bloqqi.Var]int{}
	inputs := func(vars []*bloqqi.Var) []Input {
		list := []Input{}
		for _, v := range vars {
			if origins[v] == 0 {
				origins[v] = len(origins) + 1
			}
			if v.Role == bloqqi.In {
				list = append(list, Input{v.Name, v.TypeName.Text, origins[v]})
			}
		}
		return list
	}
	seen := map[*bloqqi.Type]bool{s.base: true}
	for queue := []*bloqqi.Type{s.base}; len(queue) > 0; queue = queue[1:] {
		own := s.library.open(queue[0])
		forms = append(forms, own.form(inputs))
		for _, f := range own.features() {
			for _, t := range f.alternatives {
				if !seen[t] {
					seen[t], queue = true, append(queue, t)
				}
			}
		}
	}
	return forms
}

func (s *Selection) form(inputs func([]*bloqqi.Var) []Input) Form {
	form := Form{Type: s.base.Name, Doc: s.base.Doc, Fields: []Field{}, Names: s.reserved()}
	if s.base.Sheet != nil {
		form.Blocks = len(s.base.Sheet.Parts)
	}
	for _, f := range s.features() {
		field := Field{Name: f.name, Kind: "option", Excludes: []string{}, Offers: []Offer{}}
		if f.usual != nil {
			field.Usual = f.usual.Name
		}
		for _, other := range s.features() {
			if f.excludes(other) {
				field.Excludes = append(field.Excludes, other.name)
			}
		}
		if f.block != nil {
			field.Kind, field.Declared = "replaceable", f.block.Type.Name
		}
		for _, t := range f.alternatives {
			if f.mixin != nil {
				field.Kind, field.Offers = "mixin", []Offer{{Type: t.Name, Adds: inputs(without(t.Inputs, s.base.Inputs))}}
				continue
			}
			b := f.declare(t)
			field.Offers = append(field.Offers, Offer{t.Name, diatext.WriteBlock(b), inputs(f.openInputs(t, b)), inputs(declaredBy(b))})
		}
		form.Fields = append(form.Fields, field)
	}
	return form
}

// TypeNames are those of the library and the standard ones, which a specialisation cannot have.
func (l *Library) TypeNames() []string { return names(l.program.Named, typeName) }

// Within lists the variants that differ in the features that lie at most so deep. It is nil if there are more than most.
// The features of the base have the depth 1. At depth 0 it lists the base, and the base with each feature alone.
func (s *Selection) Within(depth, most int) []*Selection {
	if depth > 0 {
		return s.combinations(depth, most)
	}
	list := []*Selection{s.library.open(s.base)}
	for _, f := range s.features() {
		for _, way := range list[0].ways([]*feature{f}) {
			if way.taken != nil && (f.block == nil || way.inner.base != f.usual) {
				list = append(list, list[0].with(f, way.inner))
			}
		}
	}
	return list
}

func (s *Selection) with(f *feature, inner *Selection) *Selection {
	more := s.library.open(s.base)
	maps.Copy(more.choices, s.choices)
	if f != nil {
		more.choices[f] = &choice{inner: inner}
	}
	return more
}

func (s *Selection) combinations(depth, most int) []*Selection {
	bare := s.library.open(s.base)
	list := []*Selection{bare}
	for _, group := range bare.groups() {
		var longer []*Selection
		for _, way := range bare.ways(group) {
			inners := []*Selection{way.inner}
			if way.inner != nil && depth > 1 {
				inners = way.inner.combinations(depth-1, most/len(list))
			}
			if inners == nil || len(longer)+len(inners)*len(list) > most {
				return nil
			}
			for _, inner := range inners {
				for _, partial := range list {
					longer = append(longer, partial.with(way.taken, inner))
				}
			}
		}
		if list = longer; list == nil {
			return nil
		}
	}
	return list
}

// reserved has the names that the base declares, or could by a feature.
func (s *Selection) reserved() []string {
	vars := slices.Concat(s.base.Inputs, s.base.Outputs, s.base.Variables)
	for _, o := range s.base.Options {
		for _, offer := range o.Offers {
			vars = append(vars, declaredBy(offer.Block)...)
		}
	}
	return slices.Concat(names(vars, varName), names(s.base.Members, func(b *bloqqi.Block) string { return b.Name }), names(s.features(), featureName))
}

func varName(v *bloqqi.Var) string { return v.Name }
