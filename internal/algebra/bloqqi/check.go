package bloqqi

import (
	"github.com/plcert/plcert/internal/algebra/diag"
)

const (
	// maxWork bounds what inheritance and inlining make of a program, in declarations and connections.
	maxWork = 2_000_000
	// maxFeatures bounds those of one type, which are compared in pairs.
	maxFeatures = 1000
)

type checker struct {
	*diag.List
	*Program
	work int
	// opened marks the types whose line is known, or is being worked out.
	opened map[*Type]bool
	// mistyped marks the flows whose types have been reported.
	mistyped map[diag.Pos]bool
}

// Check binds the names of a program and reports all its faults. Only if there is none is the program of use.
func Check(p *Program, list *diag.List) {
	c := &checker{List: list, Program: p, opened: map[*Type]bool{}, mistyped: map[diag.Pos]bool{}}
	c.declare()
	c.findCircularInheritance()
	for _, stage := range []struct {
		each func(*Type)
		then func()
	}{
		{c.linearise, c.catalogues},
		{c.lineariseAnonymous, nil},
		{c.inherit, c.findEndlessTypes},
		{c.chooseMembers, nil},
		{c.bindWiring, nil},
		{c.bindFlows, c.recommendations},
		{c.orderedFeatures, nil},
		{c.connect, nil},
		{c.spread, nil},
		{c.findSignals, c.configurations},
		{c.code, c.findRecursion},
	} {
		for _, t := range p.Types {
			if stage.each(t); c.work > maxWork {
				c.Unsupportedf(t.Pos, "more than %d declarations and connections, once inheritance and inlining are written out", maxWork)
				return
			}
		}
		if stage.then != nil {
			stage.then()
		}
	}
}

// declare finds all types, and binds the names of types.
func (c *checker) declare() {
	c.byName = map[string]*Type{Int.Name: Int, Real.Name: Real, Bool.Name: Bool, String.Name: String}
	for _, t := range c.Named {
		if first := c.byName[t.Name]; first == nil || first.Standard {
			// Programs that are older than a standard function keep their own type of its name.
			c.byName[t.Name] = t
		} else if first.Kind == Primitive {
			c.Invalidf(t.Pos, "the name %s is predefined", t.Name)
		} else {
			c.Invalidf(t.Pos, "the type %s is declared already, at %s", t.Name, first.Where())
		}
	}
	for _, t := range c.Named {
		c.declareType(t)
	}
	for _, a := range c.Advice {
		t := c.diagramNamed(a.For)
		if t == nil {
			// An empty stand-in lets the other faults be found.
			t = &Type{Pos: a.Pos, Kind: Diagram, Name: a.For.Text}
			c.Types = append(c.Types, t)
		}
		t.advice = append(t.advice, a)
		for _, offer := range a.Offers {
			c.declareBlock(offer.Block, t)
		}
	}
	for _, configuration := range c.Configurations {
		for _, task := range configuration.Tasks {
			c.declareBlock(task.Block, &Type{Name: "configuration"})
		}
	}
	for _, t := range c.Types {
		if t.Host != nil && c.byName[t.Name] == nil {
			c.byName[t.Name] = t
		}
	}
}

func (c *checker) declareType(t *Type) {
	c.Types = append(c.Types, t)
	c.modifiers(t.Pos, t.Modifiers, "abstract", "a diagram type")
	if t.Name == "Main" && t.Abstract() {
		c.Invalidf(t.Pos, "Main cannot be abstract")
	}
	for _, v := range t.Vars {
		if c.declareVar(v); t.Kind == External && v.Type.Kind == Struct {
			c.Invalidf(v.Pos, "%s cannot be a struct, since %s is external", v.Name, t.Name)
		}
	}
	for _, name := range t.Supers {
		if base := c.typeNamed(name); base.Kind == Diagram {
			t.Bases = append(t.Bases, base)
		} else if base.Kind != Unknown {
			c.Invalidf(t.Pos, "%s extends %s, which is no diagram type", t.Name, base.Name)
		}
	}
	for _, b := range t.Blocks {
		c.declareBlock(b, t)
	}
}

func (c *checker) declareVar(v *Var) {
	if v.Type = c.typeNamed(v.TypeName); !v.Type.isData() {
		c.Invalidf(v.Pos, "%s needs a primitive type or a struct, which %s is not", v.Name, v.Type.Name)
	}
}

func (c *checker) declareBlock(b *Block, owner *Type) {
	b.Owner, b.Type = owner, b.Anonymous
	c.modifiers(b.Pos, b.Modifiers, "inline", "a block")
	if b.Anonymous != nil {
		b.Type.Host, b.Type.Name = b, owner.Name+"$"+b.Name
		c.declareType(b.Type)
	} else {
		b.Type = c.typeNamed(b.TypeName)
	}
	if b.Type.Kind == Primitive || b.Type.Kind == Struct {
		c.Invalidf(b.Pos, "%s is a type of values, not of blocks", b.Type.Name)
	} else if has(b.Modifiers, "inline") && b.Type.Kind > Diagram {
		c.Invalidf(b.Pos, "%s cannot be inline, since %s is no diagram type", b.Name, b.Type.Name)
	}
	for _, argument := range b.Arguments {
		if argument.Declares != nil {
			c.declareVar(argument.Declares)
		}
	}
}

func (c *checker) modifiers(pos diag.Pos, words []Name, allowed, what string) {
	seen := map[string]bool{}
	for _, word := range words {
		if seen[word.Text] {
			c.Invalidf(word.Pos, "%s is said twice", word.Text)
		} else if word.Text != allowed {
			c.Invalidf(pos, "%s cannot be %s", what, word.Text)
		}
		seen[word.Text] = true
	}
}

func (c *checker) typeNamed(name Name) *Type {
	if t := c.byName[name.Text]; t != nil && t.Host == nil {
		return t
	}
	c.Invalidf(name.Pos, "there is no type %s", name.Text)
	return unknown
}

// diagramNamed is nil after a fault.
func (c *checker) diagramNamed(name Name) *Type {
	t := c.typeNamed(name)
	if t.Kind == Diagram {
		return t
	} else if t.Kind != Unknown {
		c.Invalidf(name.Pos, "%s is no diagram type", t.Name)
	}
	return nil
}
