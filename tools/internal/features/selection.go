package features

import (
	"fmt"
	"strings"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
)

// A Selection is what has been decided about the features of a type. The rest is open: it counts in every way that it
// could go, and is written as left out, or with its default type.
type Selection struct {
	library *Library
	base    *bloqqi.Type
	choices map[*feature]*choice
	// written is the specialisation that the selection was read from, or nil.
	written *bloqqi.Type
}

// A choice is to leave a feature out, or to have it. In that case inner is nil until its type is decided.
type choice struct {
	dropped bool
	inner   *Selection
}

func (c *choice) taken() bool { return c != nil && !c.dropped }

// Open starts a selection in which nothing is decided.
func (l *Library) Open(typeName string) (*Selection, error) {
	t, err := l.diagram(typeName)
	if err != nil {
		return nil, err
	}
	return l.open(t), nil
}

func (l *Library) open(t *bloqqi.Type) *Selection {
	return &Selection{library: l, base: t, choices: map[*feature]*choice{}}
}

// Base names the type that is being specialised.
func (s *Selection) Base() string { return s.base.Name }

func (s *Selection) features() []*feature { return s.library.featuresOf(s.base) }

// Select takes a feature such as "slave.filter" or "override=Tunable", and those that it lies within.
func (s *Selection) Select(request string) error {
	path, wanted, typed := strings.Cut(request, "=")
	holder, f, err := s.follow(path, true)
	if err != nil {
		return err
	} else if err := holder.take(f); err != nil || !typed {
		return err
	}
	t, ok := named(f.alternatives, strings.TrimSpace(wanted), typeName)
	if !ok {
		return fmt.Errorf("%s cannot be a %s; its types are: %s", path, wanted, orNone(names(f.alternatives, typeName)))
	}
	if c := holder.choices[f]; c.inner == nil || c.inner.base != t {
		c.inner = s.library.open(t)
	}
	return nil
}

// Drop leaves out an optional feature, or gives a replaceable block its declared type again.
func (s *Selection) Drop(path string) error {
	holder, f, err := s.follow(path, false)
	switch {
	case err != nil:
	case f.block == nil:
		holder.choices[f] = &choice{dropped: true}
	case f.usual == nil:
		delete(holder.choices, f)
	default:
		holder.choices[f] = &choice{inner: s.library.open(f.usual)}
	}
	return err
}

func (s *Selection) take(f *feature) error {
	for _, other := range s.features() {
		if f.excludes(other) && s.choices[other].taken() {
			return fmt.Errorf("%s and %s exclude each other", other.name, f.name)
		}
	}
	if !s.choices[f].taken() {
		s.choices[f] = &choice{}
	}
	return nil
}

// follow finds a feature by its path. The blocks on the way get their default types, if they have no other yet.
func (s *Selection) follow(path string, taking bool) (*Selection, *feature, error) {
	name, rest, deeper := strings.Cut(strings.TrimSpace(path), ".")
	f, ok := named(s.features(), name, featureName)
	switch {
	case !ok:
		return nil, nil, fmt.Errorf("%s has no feature %q; it has: %s", s.base.Name, name, orNone(names(s.features(), featureName)))
	case !deeper:
		return s, f, nil
	case f.mixin != nil:
		return nil, nil, fmt.Errorf("%s is no block, and so has no features within it", f.name)
	case !taking && f.block == nil && !s.choices[f].taken():
		return nil, nil, fmt.Errorf("%s is not selected, so nothing can be dropped within it", f.name)
	}
	if err := s.take(f); err != nil {
		return nil, nil, err
	}
	inner, err := s.within(f)
	if err != nil {
		return nil, nil, err
	}
	s.choices[f].inner = inner
	return inner.follow(rest, taking)
}

// within is the selection for the type of a feature's block, which is the default one if none has been chosen.
func (s *Selection) within(f *feature) (*Selection, error) {
	if c := s.choices[f]; c != nil && c.inner != nil {
		return c.inner, nil
	} else if f.usual == nil {
		return nil, fmt.Errorf("%s has no default type; select %[1]s=TYPE, with one of: %s", f.name, orNone(names(f.alternatives, typeName)))
	}
	return s.library.open(f.usual), nil
}

// Selected lists what Select needs to be given, in this order, to come to the same variant.
func (s *Selection) Selected() []string {
	list := []string{}
	for _, f := range s.features() {
		c := s.choices[f]
		if !c.taken() {
			continue
		}
		var within []string
		if c.inner != nil && f.mixin == nil {
			within = c.inner.Selected()
		}
		if c.inner != nil && c.inner.base != f.usual {
			list = append(list, f.name+"="+c.inner.base.Name)
		} else if f.block == nil {
			list = append(list, f.name)
		}
		for _, path := range within {
			list = append(list, f.name+"."+path)
		}
	}
	return list
}
