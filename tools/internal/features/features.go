// Package features finds the variants that a Bloqqi library offers of a diagram type, and writes their specialisations.
//
// None of it is trusted. What it writes is Bloqqi, which is read and checked as any other program is.
package features

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/syntax"
)

// A Library is a checked program, with the features of its types.
type Library struct {
	program  *bloqqi.Program
	subtypes map[*bloqqi.Type][]*bloqqi.Type
	features map[*bloqqi.Type][]*feature
	counts   map[*bloqqi.Type]*big.Int
}

// A feature is a recommended block, a replaceable one, or a subtype to mix in. One of option, block and mixin says which.
type feature struct {
	name   string
	option *bloqqi.Option
	block  *bloqqi.Block
	mixin  *bloqqi.Feature
	// alternatives are the types that its block can have, by name. usual is nil if the user has to choose.
	alternatives []*bloqqi.Type
	usual        *bloqqi.Type
}

// Load reads a library.
func Load(files []syntax.File) (*Library, error) {
	if !slices.ContainsFunc(files, syntax.IsBloqqi) {
		return nil, fmt.Errorf("only Bloqqi has features, and no file is named *.dia")
	}
	program, err := syntax.ReadBloqqi(files)
	if err != nil {
		return nil, err
	}
	l := &Library{program, map[*bloqqi.Type][]*bloqqi.Type{}, map[*bloqqi.Type][]*feature{}, map[*bloqqi.Type]*big.Int{}}
	for _, t := range program.Named {
		for _, ancestor := range t.Line {
			if !t.Abstract() {
				l.subtypes[ancestor] = append(l.subtypes[ancestor], t)
			}
		}
	}
	return l, nil
}

// Configurable has an open selection for each type that has features.
func (l *Library) Configurable() (list []*Selection) {
	for _, t := range l.program.Named {
		if len(l.featuresOf(t)) > 0 {
			list = append(list, l.open(t))
		}
	}
	return list
}

// diagram finds a type by its name, in another letter case if there is only one such.
func (l *Library) diagram(name string) (*bloqqi.Type, error) {
	diagrams := slices.DeleteFunc(slices.Clone(l.program.Named), func(t *bloqqi.Type) bool { return t.Kind != bloqqi.Diagram })
	if t, ok := named(diagrams, name, typeName); ok {
		return t, nil
	}
	return nil, fmt.Errorf("there is no diagram type %s; those with features are: %s", name, orNone(names(l.Configurable(), (*Selection).Base)))
}

func named[T any](list []T, name string, nameOf func(T) string) (found T, ok bool) {
	matches := 0
	for _, item := range list {
		if nameOf(item) == name {
			return item, true
		} else if strings.EqualFold(nameOf(item), name) {
			found, matches = item, matches+1
		}
	}
	return found, matches == 1
}

func typeName(t *bloqqi.Type) string { return t.Name }
func featureName(f *feature) string  { return f.name }

func names[T any](list []T, nameOf func(T) string) (all []string) {
	for _, item := range list {
		all = append(all, nameOf(item))
	}
	return all
}

func orNone(names []string) string { return cmp.Or(strings.Join(names, ", "), "none") }

// featuresOf has the replaceable blocks, and then the optional features in the order in which they are applied.
func (l *Library) featuresOf(t *bloqqi.Type) []*feature {
	if known, ok := l.features[t]; ok {
		return known
	}
	var list []*feature
	for _, b := range t.Replaceable {
		if b.Type.Kind == bloqqi.Diagram && b.Anonymous == nil {
			list = append(list, l.withAlternatives(&feature{name: b.Name, block: b}, b.Type, b.Type))
		}
	}
	for _, f := range inOrder(t.Features, func(f *bloqqi.Feature) (string, map[*bloqqi.Feature]bool) { return f.Name, f.Later }) {
		list = append(list, &feature{name: f.Name, mixin: f, alternatives: []*bloqqi.Type{f.Type}, usual: f.Type})
	}
	for _, o := range inOrder(t.Options, func(o *bloqqi.Option) (string, map[*bloqqi.Option]bool) { return o.Name, o.Later }) {
		// A subtype may have taken up an option that it inherits.
		if !slices.ContainsFunc(t.Members, func(b *bloqqi.Block) bool { return b.Name == o.Name }) && len(l.subtypes[o.General]) > 0 {
			list = append(list, l.withAlternatives(&feature{name: o.Name, option: o}, o.General, o.Default))
		}
	}
	l.features[t] = list
	return list
}

func (l *Library) withAlternatives(f *feature, general, usual *bloqqi.Type) *feature {
	f.alternatives = slices.SortedFunc(slices.Values(l.subtypes[general]), func(a, b *bloqqi.Type) int { return strings.Compare(a.Name, b.Name) })
	if !usual.Abstract() {
		f.usual = usual
	} else if len(f.alternatives) == 1 && (f.block == nil || !hasAbstractBlock(f.alternatives[0])) {
		f.usual = f.alternatives[0]
	}
	return f
}

// hasAbstractBlock tells of a type that, as a default, might ask for itself without end.
func hasAbstractBlock(t *bloqqi.Type) bool {
	return slices.ContainsFunc(t.Replaceable, func(b *bloqqi.Block) bool { return b.Type.Abstract() || hasAbstractBlock(b.Type) })
}

// inOrder takes, again and again, the first by name that nothing still has to precede.
func inOrder[T comparable](items []T, describe func(T) (name string, later map[T]bool)) (ordered []T) {
	waits := map[T]int{}
	for _, item := range items {
		_, later := describe(item)
		for other := range later {
			waits[other]++
		}
	}
	left := slices.SortedFunc(slices.Values(items), func(a, b T) int {
		first, _ := describe(a)
		second, _ := describe(b)
		return strings.Compare(first, second)
	})
	for len(left) > 0 {
		i := slices.IndexFunc(left, func(item T) bool { return waits[item] == 0 })
		_, later := describe(left[i])
		for other := range later {
			waits[other]--
		}
		ordered = append(ordered, left[i])
		left = slices.Delete(left, i, i+1)
	}
	return ordered
}

// offer is the most specific recommendation that covers an alternative.
func (f *feature) offer(alternative *bloqqi.Type) (best *bloqqi.Offer) {
	for _, offer := range f.option.Offers {
		if alternative.Is(offer.Type) && (best == nil || offer.Type.Is(best.Type)) {
			best = offer
		}
	}
	return best
}

func (f *feature) excludes(other *feature) bool {
	return f.mixin != nil && f.mixin.Excluded[other.mixin]
}
