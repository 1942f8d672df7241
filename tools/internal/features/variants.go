package features

import (
	"iter"
	"maps"
	"math/big"
	"slices"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
)

// Count is the number of variants that agree with a selection. It is nil if there is no end to them, which is so when a
// type can be a feature within itself.
func (s *Selection) Count() *big.Int {
	product := big.NewInt(1)
	for _, group := range s.groups() {
		sum := new(big.Int)
		for _, way := range s.ways(group) {
			n := big.NewInt(1)
			if way.inner != nil && len(way.inner.choices) == 0 {
				n = s.library.count(way.inner.base)
			} else if way.inner != nil {
				n = way.inner.Count()
			}
			if n == nil {
				return nil
			}
			sum.Add(sum, n)
		}
		product.Mul(product, sum)
	}
	return product
}

func (l *Library) count(t *bloqqi.Type) *big.Int {
	if _, started := l.counts[t]; !started {
		l.counts[t] = nil
		l.counts[t] = l.open(t).Count()
	}
	return l.counts[t]
}

// groups puts the features that exclude one another together. Any other feature is a group of one.
func (s *Selection) groups() (groups [][]*feature) {
	for _, f := range s.features() {
		if i := slices.IndexFunc(groups, func(group []*feature) bool { return f.excludes(group[0]) }); i >= 0 {
			groups[i] = append(groups[i], f)
		} else {
			groups = append(groups, []*feature{f})
		}
	}
	return groups
}

// A way to decide a group takes one of its features, or none. inner is nil unless that is a block.
type way struct {
	taken *feature
	inner *Selection
}

func (s *Selection) ways(group []*feature) (ways []way) {
	if i := slices.IndexFunc(group, func(f *feature) bool { return f.block != nil || s.choices[f].taken() }); i >= 0 {
		group = group[i : i+1]
	} else {
		ways = []way{{}}
	}
	for _, f := range group {
		switch c := s.choices[f]; {
		case c != nil && c.dropped:
		case f.mixin != nil:
			ways = append(ways, way{taken: f})
		case c != nil && c.inner != nil:
			ways = append(ways, way{f, c.inner})
		default:
			for _, t := range f.alternatives {
				ways = append(ways, way{f, s.library.open(t)})
			}
		}
	}
	return ways
}

// Variants yields each variant that agrees with a selection, as a selection in which every block has its type. It may
// be asked only if Count is not nil.
func (s *Selection) Variants() iter.Seq[*Selection] {
	groups := s.groups()
	return func(yield func(*Selection) bool) {
		choices := map[*feature]*choice{}
		var decide func(i int) bool
		decide = func(i int) bool {
			if i == len(groups) {
				return yield(&Selection{s.library, s.base, maps.Clone(choices), s.written})
			}
			for _, way := range s.ways(groups[i]) {
				for inner := range way.variants {
					if way.taken != nil {
						choices[way.taken] = &choice{inner: inner}
					}
					if !decide(i + 1) {
						return false
					}
				}
				delete(choices, way.taken)
			}
			return true
		}
		decide(0)
	}
}

func (w way) variants(yield func(*Selection) bool) {
	if w.inner == nil {
		yield(nil)
	} else {
		w.inner.Variants()(yield)
	}
}
