package bloqqi

import "slices"

func (c *checker) catalogues() {
	catalogues := map[*Type][]*Catalogue{}
	for _, catalogue := range c.Catalogues {
		t := c.diagramNamed(catalogue.For)
		for _, f := range catalogue.Features {
			if f.Type = c.typeNamed(f.TypeName); t != nil {
				t.Features = append(t.Features, f)
			}
		}
		catalogues[t] = append(catalogues[t], catalogue)
	}
	for _, t := range c.Named {
		if !c.withinLimit(t, len(t.Features)) {
			t.Features = nil
		} else if catalogues[t] != nil {
			c.features(t, catalogues[t])
		}
	}
}

func (t *Type) featuresByName() map[string]*Feature {
	known := map[string]*Feature{}
	for _, f := range slices.Backward(t.Features) {
		known[f.Name] = f
	}
	return known
}

func (c *checker) features(t *Type, catalogues []*Catalogue) {
	known, next, rivals := t.featuresByName(), map[*Feature][]*Feature{}, map[*Feature][]*Feature{}
	for _, catalogue := range catalogues {
		for _, pair := range catalogue.Orders {
			if first, second, ok := both(c, t, known, pair); ok {
				next[first] = append(next[first], second)
			}
		}
		for _, pair := range catalogue.Exclusions {
			if first, second, ok := both(c, t, known, pair); ok {
				rivals[first], rivals[second] = append(rivals[first], second), append(rivals[second], first)
			}
		}
	}
	for _, f := range t.Features {
		f.Later, f.Excluded = reachable(f, next), reachable(f, rivals)
		delete(f.Excluded, f)
		switch {
		case known[f.Name] != f:
			c.Invalidf(f.Pos, "%s has a feature %s already", t.Name, f.Name)
		case !f.Type.Is(t):
			c.Invalidf(f.Pos, "%s does not extend %s", f.Type.Name, t.Name)
		case f.Later[f]:
			c.Invalidf(f.Pos, "the order of the features of %s has a cycle through %s", t.Name, f.Name)
		default:
			f.sound = f.Type.Kind == Diagram
		}
		for _, other := range t.Features {
			if f.Type.ancestors[other.Type] && !f.Excluded[other] {
				c.Invalidf(f.Pos, "%s extends the feature %s, and so must exclude it", f.Name, other.Name)
			}
		}
	}
}

// mixIn makes the features that an anonymous type names its further supertypes.
func (c *checker) mixIn(t *Type) {
	if t.Selected == nil {
		return
	}
	var known map[string]*Feature
	if t.Host != nil && len(t.Bases) > 0 && !t.Refines {
		known = t.Bases[0].featuresByName()
	}
	for i, name := range t.Selected {
		f := known[name.Text]
		if f == nil {
			c.Invalidf(name.Pos, "there is no feature %s to select here", name.Text)
			continue
		}
		sound := f.sound
		for j, otherName := range t.Selected {
			if other := known[otherName.Text]; f.Excluded[other] {
				c.Invalidf(name.Pos, "%s excludes %s", f.Name, other.Name)
				sound = false
			} else if j < i && other != f && f.Later[other] {
				c.Invalidf(name.Pos, "%s must come before %s", f.Name, other.Name)
				sound = false
			}
		}
		if sound {
			t.Bases = append(t.Bases, f.Type)
		}
	}
}

// orderedFeatures wants an order between features whose interceptions of one port would otherwise depend on it.
func (c *checker) orderedFeatures(t *Type) {
	// lines holds, for each feature and port, the types in the feature's line that intercept the port.
	lines := map[*Feature]map[end][]*Type{}
	for _, f := range t.Features {
		lines[f] = map[end][]*Type{}
		for _, owner := range f.Type.Line {
			for _, s := range owner.steps {
				if port := (end{block: s.at.block, v: s.at.v}); f.sound && s.kind != Connect {
					lines[f][port] = append(lines[f][port], owner)
				}
			}
		}
	}
	for _, f := range t.Features {
		for _, other := range t.Features {
			if !f.Later[other] && !other.Later[f] && !f.Excluded[other] && diverge(lines[f], lines[other]) {
				c.Invalidf(f.Pos, "%s intercepts the same port as %s; order them with before, or let one exclude the other", f.Name, other.Name)
			}
		}
	}
}

func diverge(a, b map[end][]*Type) bool {
	for port, line := range a {
		if shared := min(len(line), len(b[port])); !slices.Equal(line[:shared], b[port][:shared]) {
			return true
		}
	}
	return false
}
