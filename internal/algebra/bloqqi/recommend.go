package bloqqi

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// An Option is an optional block, with all the recommendations of that name.
type Option struct {
	Name   string
	Offers []*Offer
	// General is the type that all the offers extend, and Default the one to take if the user names none.
	General, Default *Type
	// Later options are applied after this one. It is transitive.
	Later map[*Option]bool
}

func (c *checker) recommendations() {
	for _, t := range c.Types {
		for _, a := range t.advice {
			for _, offer := range a.Offers {
				c.offer(t, offer)
			}
		}
	}
	for _, t := range c.Types {
		if t.advice != nil {
			all := t.allAdvice()
			options := c.options(t, all)
			if !c.withinLimit(t, len(options)) {
				continue
			}
			c.orderOptions(t, all, options)
			c.findConflicts(t, options)
			c.replaceables(t, all)
		}
	}
}

func (c *checker) withinLimit(t *Type, features int) bool {
	if features > maxFeatures {
		c.Unsupportedf(t.Pos, "more than %d features of one type", maxFeatures)
	}
	return features <= maxFeatures
}

func (c *checker) offer(t *Type, offer *Offer) {
	c.applyWiring(offer.Block)
	if offer.Redeclares || len(t.own()[offer.Name]) > 0 {
		c.Invalidf(offer.Pos, "%s has something named %s already", t.Name, offer.Name)
	}
	for _, argument := range offer.Arguments {
		if v := argument.Declares; v != nil && len(t.scope[v.Name]) > 0 {
			c.Invalidf(argument.Pos, "%s has something named %s already", t.Name, v.Name)
		}
	}
}

// allAdvice includes that of the supertypes, where a recommendation says so.
func (t *Type) allAdvice() (all []*Advice) {
	heeded := map[*Type]bool{t: true}
	for _, ancestor := range slices.Backward(t.Line) {
		if !heeded[ancestor] {
			continue
		}
		if all = append(all, ancestor.advice...); slices.ContainsFunc(ancestor.advice, func(a *Advice) bool { return a.Inherits }) {
			for _, base := range ancestor.Bases {
				heeded[base] = true
			}
		}
	}
	return all
}

func (c *checker) options(t *Type, all []*Advice) map[string]*Option {
	options := map[string]*Option{}
	for _, a := range all {
		for _, offer := range a.Offers {
			o := options[offer.Name]
			if o == nil {
				o = &Option{Name: offer.Name, General: offer.Type}
				options[o.Name], t.Options = o, append(t.Options, o)
			}
			if o.Offers = append(o.Offers, offer); o.General.Is(offer.Type) {
				o.General = offer.Type
			}
		}
	}
	for _, o := range t.Options {
		for _, offer := range o.Offers {
			if !offer.Type.Is(o.General) {
				c.Invalidf(offer.Pos, "%s is also recommended as %s, which %s does not extend", o.Name, o.General.Name, offer.Type.Name)
			}
			if offer.Default.Text == "" {
				continue
			} else if o.Default != nil {
				c.Invalidf(t.Pos, "the feature %s of %s has more than one default", o.Name, t.Name)
			}
			if o.Default = c.typeNamed(offer.Default); !o.Default.Is(o.General) {
				c.Invalidf(offer.Pos, "the default %s does not extend %s", o.Default.Name, o.General.Name)
			}
		}
		o.Default = cmp.Or(o.Default, o.General)
	}
	return options
}

func (c *checker) orderOptions(t *Type, all []*Advice, options map[string]*Option) {
	next := map[*Option][]*Option{}
	for _, a := range all {
		for _, pair := range a.Orders {
			if first, second, ok := both(c, t, options, pair); ok {
				next[first] = append(next[first], second)
			}
		}
	}
	var cyclic []string
	for _, o := range t.Options {
		if o.Later = reachable(o, next); o.Later[o] {
			cyclic = append(cyclic, o.Name)
		}
	}
	if cyclic != nil {
		c.Invalidf(t.Pos, "the order of the features of %s has a cycle through %s", t.Name, strings.Join(cyclic, ", "))
	}
}

// both finds the two features that a rule names.
func both[F Option | Feature](c *checker, t *Type, known map[string]*F, pair [2]Name) (first, second *F, ok bool) {
	for _, name := range pair {
		if known[name.Text] == nil {
			c.Invalidf(name.Pos, "%s has no feature %s", t.Name, name.Text)
		}
	}
	first, second = known[pair[0].Text], known[pair[1].Text]
	return first, second, first != nil && second != nil
}

// findConflicts wants an order between options that intercept one port.
func (c *checker) findConflicts(t *Type, options map[string]*Option) {
	ports := func(offer *Offer) (list []end) {
		for _, s := range offer.steps {
			if s.kind != Connect {
				list = append(list, t.current(end{block: s.at.block, v: s.at.v}))
			}
		}
		return list
	}
	intercepting := map[end][]*Option{}
	for _, o := range t.Options {
		for _, offer := range o.Offers {
			for _, port := range ports(offer) {
				intercepting[port] = append(intercepting[port], o)
			}
		}
	}
	for _, a := range t.advice {
		for _, offer := range a.Offers {
			o, rivals := options[offer.Name], map[string]bool{}
			for _, port := range ports(offer) {
				for _, other := range intercepting[port] {
					if other != o && !o.Later[other] && !other.Later[o] {
						rivals[other.Name] = true
					}
				}
			}
			if len(rivals) > 0 {
				c.Invalidf(offer.Pos, "%s intercepts the same port as %s; order them with before", o.Name, strings.Join(slices.Sorted(maps.Keys(rivals)), " and "))
			}
		}
	}
}

func (c *checker) replaceables(t *Type, all []*Advice) {
	for _, a := range all {
		for _, name := range a.Replaceable {
			switch found, ok := c.within(t)(&Access{Pos: name.Pos, Path: []string{name.Text}}); {
			case !ok || slices.Contains(t.Replaceable, found.block):
			case found.block == nil:
				c.Invalidf(name.Pos, "%s is no block, and so cannot be replaced", name.Text)
			default:
				t.Replaceable = append(t.Replaceable, found.block)
			}
		}
	}
}
