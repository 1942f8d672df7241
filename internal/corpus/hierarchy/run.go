package hierarchy

import (
	"slices"
	"strconv"
	"strings"
)

// An Instance runs a diagram type.
type Instance struct {
	of *diagram
	// given asks the surroundings for an input.
	given                      func(input string) int32
	connections, interceptions []owned
	parts                      map[string]*Instance
	state, next, known         map[string]int32
}

type owned struct {
	flow
	owner *diagram
}

// Start makes an instance of Main. The program must have no cycle.
func (p *Program) Start() *Instance { return instantiate(p.main) }

func instantiate(d *diagram) *Instance {
	in := &Instance{of: d, parts: map[string]*Instance{}, known: map[string]int32{}}
	for _, owner := range d.line() {
		flows := slices.Clone(owner.flows)
		for _, b := range owner.blocks {
			flows = append(flows, b.wired...)
		}
		for _, f := range flows {
			if f.kind == connect {
				in.connections = append(in.connections, owned{f, owner})
			} else {
				in.interceptions = append(in.interceptions, owned{f, owner})
			}
		}
	}
	for _, b := range d.members() {
		in.parts[b.name] = instantiate(b.of)
		in.parts[b.name].given = func(input string) int32 { return in.arriving(b.name + "." + input) }
	}
	return in
}

// Scan gives the outputs, and then lets all variables take their new values at once.
func (in *Instance) Scan(inputs []int32) (outputs []int32) {
	names := in.of.inputs()
	in.given = func(input string) int32 { return inputs[slices.Index(names, input)] }
	for _, output := range in.of.outputs() {
		outputs = append(outputs, in.arriving(output))
	}
	in.each(func(in *Instance) {
		in.next = map[string]int32{}
		for _, v := range in.of.variables() {
			in.next[v] = in.arriving(v)
		}
	})
	in.each(func(in *Instance) { in.state, in.known = in.next, map[string]int32{} })
	return outputs
}

func (in *Instance) each(visit func(*Instance)) {
	visit(in)
	for _, part := range in.parts {
		part.each(visit)
	}
}

func (in *Instance) arriving(target string) int32 {
	if _, ok := in.known[target]; ok {
		return in.known[target]
	} else if in.of.compute != nil {
		in.known[target] = in.of.compute(in.given("in1"), in.given("in2"))
	} else {
		in.known[target] = in.leaving(in.feeder(target, len(in.interceptions)).from)
	}
	return in.known[target]
}

func (in *Instance) leaving(source string) int32 {
	if n, err := strconv.Atoi(source); err == nil {
		return int32(n)
	} else if name, port, ok := strings.Cut(source, "."); ok {
		return in.parts[name].arriving(port)
	} else if strings.HasPrefix(source, "in") {
		return in.given(source)
	}
	return in.state[source]
}

// feeder is what leads to a target once the first count interceptions are made, and the type that saw to it.
func (in *Instance) feeder(target string, count int) owned {
	if count == 0 {
		return in.connections[slices.IndexFunc(in.connections, func(c owned) bool { return c.to == target })]
	}
	last := in.interceptions[count-1]
	by := func(source string) owned { return owned{flow{from: source}, last.owner} }
	switch {
	case last.kind == atTarget && target == last.at:
		return by(last.from)
	case last.kind == atTarget && target == last.to:
		return by(in.feeder(last.at, count-1).from)
	case target == last.to:
		return by(last.at)
	}
	before := in.feeder(target, count-1)
	if knows := before.owner != last.owner && slices.Contains(before.owner.line(), last.owner); last.kind == atSource && before.from == last.at && !knows {
		return by(last.from)
	}
	return before
}
