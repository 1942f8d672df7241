package features

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
)

// ReadBack finds the selection that a specialisation stands for. That is a type, or a block such as "Plant.loop".
func (l *Library) ReadBack(path string) (*Selection, error) {
	steps := strings.Split(path, ".")
	t, err := l.diagram(steps[0])
	if err != nil {
		return nil, err
	}
	for _, name := range steps[1:] {
		b, ok := named(t.Members, name, func(b *bloqqi.Block) string { return b.Name })
		if !ok || b.Type.Kind != bloqqi.Diagram {
			return nil, fmt.Errorf("%s has no block %s that is a diagram", t.Name, name)
		}
		t = b.Type
	}
	if len(steps) > 1 && t.Host == nil && (len(t.Bases) == 0 || len(l.featuresOf(t)) > 0) {
		return l.open(t), nil
	} else if len(t.Bases) == 0 {
		return nil, fmt.Errorf("%s extends nothing, and so is no specialisation", t.Name)
	} else if t.Bases[0].Host != nil {
		return nil, fmt.Errorf("%s refines another anonymous type, %s; read that back instead", path, strings.ReplaceAll(t.Bases[0].Name, "$", "."))
	}
	return l.read(t), nil
}

func (l *Library) read(t *bloqqi.Type) *Selection {
	s := l.open(t.Bases[0])
	s.written = t
	for _, f := range s.features() {
		if f.mixin != nil && slices.Contains(t.Bases[1:], f.mixin.Type) {
			s.choices[f] = &choice{}
		} else if b := s.writtenBlock(f); b != nil && b.Anonymous != nil {
			s.choices[f] = &choice{inner: l.read(b.Type)}
		} else if b != nil {
			s.choices[f] = &choice{inner: l.open(b.Type)}
		}
	}
	return s
}

// writtenBlock is the block of the old specialisation that has a feature's name and one of its types, or nil.
func (s *Selection) writtenBlock(f *feature) *bloqqi.Block {
	if s.written == nil || f.mixin != nil {
		return nil
	}
	for _, b := range s.written.Blocks {
		if b.Name == f.name && b.Redeclares == (f.block != nil) && slices.Contains(f.alternatives, namedType(b)) {
			return b
		}
	}
	return nil
}

// namedType is the type of a block, or the one that its anonymous type extends.
func namedType(b *bloqqi.Block) *bloqqi.Type {
	if b.Anonymous != nil && len(b.Type.Bases) > 0 {
		return b.Type.Bases[0]
	}
	return b.Type
}
