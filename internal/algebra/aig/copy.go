package aig

// A Copy makes gates of one graph again in another, as they are asked for. A variable without an image gets a new one.
type Copy struct {
	From, To *Graph
	// images holds each gate's literal plus one, and calls each call's number plus one.
	images []Lit
	calls  []int
	sums   map[*term]Word
}

// NewCopy covers the gates that from has now. The graphs may be one.
func NewCopy(from, to *Graph) *Copy {
	return &Copy{From: from, To: to, images: make([]Lit, len(from.Gates)), calls: make([]int, len(from.Calls)), sums: map[*term]Word{}}
}

// Bind gives a variable its image.
func (c *Copy) Bind(variable, image Lit) { c.images[variable.Gate()] = image + 1 }

// Has reports whether l has been copied or bound.
func (c *Copy) Has(l Lit) bool { return c.images[l.Gate()] != 0 }

// HasCall reports whether a call has been copied.
func (c *Copy) HasCall(number int) bool { return c.calls[number] != 0 }

// Lit is the image of l.
func (c *Copy) Lit(l Lit) Lit {
	if !c.Has(l) {
		if of, ok := c.From.sumBits[l.Gate()]; ok {
			c.Bind(l, c.sum(of.terms)[of.bit]^of.sign)
		} else {
			c.Bind(l, c.gate(c.From.Gates[l.Gate()]))
		}
	}
	return (c.images[l.Gate()] - 1) ^ l&1
}

// Word is the image of w.
func (c *Copy) Word(w Word) Word { return Zip(w, w, func(l, _ Lit) Lit { return c.Lit(l) }) }

// Call is the number of a call's image.
func (c *Copy) Call(number int) int {
	if c.calls[number] == 0 {
		call := c.From.Calls[number]
		c.calls[number] = c.To.Call(call.Function, c.Word(call.Args)) + 1
	}
	return c.calls[number] - 1
}

func (c *Copy) sum(terms []term) Word {
	if c.sums[&terms[0]] == nil {
		images := make([]term, len(terms))
		for i, t := range terms {
			images[i] = term{c.Word(t.word), t.factor}
		}
		c.sums[&terms[0]] = c.To.total(len(terms[0].word), images)
	}
	return c.sums[&terms[0]]
}

func (c *Copy) gate(gate Gate) Lit {
	switch gate.Kind {
	case Variable:
		return c.To.Variable()
	case Result:
		number := c.Call(int(gate.A))
		return c.To.Calls[number].Results[gate.B]
	case And:
		if a := c.Lit(gate.A); a != False {
			return c.To.And(a, c.Lit(gate.B))
		}
	case Xor:
		return c.To.Xor(c.Lit(gate.A), c.Lit(gate.B))
	case Mux:
		switch cond := c.Lit(gate.A); cond {
		case True:
			return c.Lit(gate.B)
		case False:
			return c.Lit(gate.C)
		default:
			return c.To.Mux(cond, c.Lit(gate.B), c.Lit(gate.C))
		}
	}
	return False
}
