package hierarchy

import (
	"cmp"
	"fmt"
	"math/rand"
	"slices"
	"strconv"
)

func function(name string, compute func(a, b int32) int32) *diagram {
	return &diagram{name: name, ins: []string{"in1", "in2"}, outs: []string{"out"}, compute: compute}
}

var functions = []*diagram{
	function("Add", func(a, b int32) int32 { return a + b }),
	function("Sub", func(a, b int32) int32 { return a - b }),
	function("Mul", func(a, b int32) int32 { return a * b }),
}

type maker struct {
	*rand.Rand
	*Program
	names int
	// redeclared has the last type to redeclare each block. Only its subtypes may do so again.
	redeclared map[string]*diagram
}

// Random makes a program with multiple inheritance, both interceptions, redeclare, anonymous types, wirings and inline.
// A few have a cycle in their data flow.
func Random(random *rand.Rand) *Program {
	m := &maker{Rand: random, Program: &Program{}, redeclared: map[string]*diagram{}}
	for range 3 + m.Intn(5) {
		d := &diagram{name: m.fresh("T")}
		for _, i := range m.Perm(len(m.types))[:min(len(m.types), m.Intn(3))] {
			d.supers = append(d.supers, m.types[i])
		}
		if m.fill(d, 2); m.Intn(2) == 0 {
			d.wiring = pick(m, []kind{atTarget, atSource})
		}
		m.types, m.main = append(m.types, d), d
	}
	return m.Program
}

func pick[T any](m *maker, from []T) T { return from[m.Intn(len(from))] }

func (m *maker) fresh(stem string) string {
	m.names++
	return fmt.Sprint(stem, m.names)
}

func (m *maker) fill(d *diagram, depth int) {
	if d.supers == nil || m.Intn(3) == 0 {
		d.ins = []string{m.fresh("in")}
	}
	if m.Intn(2) == 0 {
		d.vars = []string{m.fresh("v")}
	}
	if d.supers != nil && depth > 0 && m.Intn(2) == 0 {
		m.redeclare(d, depth)
	}
	intercepted := map[string]bool{}
	for range 1 + m.Intn(3) {
		m.addBlock(d, depth, intercepted)
	}
	if d.supers == nil || m.Intn(2) == 0 {
		d.outs = []string{m.fresh("out")}
	}
	for _, to := range slices.Concat(d.outs, d.vars) {
		last := d.blocks[len(d.blocks)-1]
		d.flows = append(d.flows, flow{kind: connect, to: to, from: last.name + "." + pick(m, last.of.outputs())})
	}
}

func ports(d *diagram, side func(*diagram) []string) (all []string) {
	for _, b := range d.members() {
		for _, port := range side(b.of) {
			all = append(all, b.name+"."+port)
		}
	}
	return all
}

func held(d *diagram) []string { return slices.Concat(d.inputs(), d.variables()) }

func (m *maker) feed(d *diagram, b *block, inputs, sources []string) {
	for _, input := range inputs {
		d.flows = append(d.flows, flow{kind: connect, to: b.name + "." + input, from: pick(m, append(slices.Clip(sources), strconv.Itoa(m.Intn(9)-2)))})
	}
}

func (m *maker) redeclare(d *diagram, depth int) {
	old := pick(m, d.members())
	if last := m.redeclared[old.name]; old.of.compute != nil || old.arguments != nil || last != nil && !slices.Contains(d.line(), last) {
		return
	}
	m.redeclared[old.name] = d
	b := &block{name: old.name, redeclares: true, inline: m.Intn(4) == 0, of: &diagram{supers: []*diagram{old.of}}}
	subtypes := slices.DeleteFunc(slices.Clone(m.types), func(t *diagram) bool { return !slices.Contains(t.line(), old.of) })
	if len(subtypes) > 0 && m.Intn(2) == 0 {
		b.of = pick(m, subtypes)
	} else {
		m.fill(b.of, depth-1)
	}
	d.blocks = append(d.blocks, b)
	m.feed(d, b, slices.DeleteFunc(b.of.inputs(), func(input string) bool { return slices.Contains(old.of.inputs(), input) }), held(d))
}

func (m *maker) addBlock(d *diagram, depth int, intercepted map[string]bool) {
	b := &block{name: m.fresh("b"), of: pick(m, functions)}
	if len(m.types) > 0 && depth > 0 && m.Intn(2) == 0 {
		if b.of, b.inline = pick(m, m.types[:(len(m.types)+1)/2]), m.Intn(2) == 0; m.Intn(4) == 0 {
			b.of = &diagram{supers: []*diagram{b.of}}
			m.fill(b.of, depth-1)
		}
	}
	sources, targets := slices.Concat(held(d), ports(d, (*diagram).outputs)), slices.Concat(d.outputs(), ports(d, (*diagram).inputs))
	how, at := cmp.Or(b.of.wiring, pick(m, []kind{atTarget, atSource})), pick(m, sources)
	if how == atTarget && len(targets) > 0 {
		at = pick(m, targets)
	}
	d.blocks = append(d.blocks, b)
	if len(targets) == 0 || intercepted[at] || m.Intn(3) == 0 {
		m.feed(d, b, b.of.inputs(), sources)
		return
	}
	intercepted[at] = true
	// Only a block's output can close a cycle.
	if m.Intn(10) > 0 {
		sources = held(d)
	}
	if b.of.wiring == "" {
		d.flows = append(d.flows, flow{how, at, b.name + "." + b.of.inputs()[0], b.name + "." + b.of.outputs()[0]})
		m.feed(d, b, b.of.inputs()[1:], slices.DeleteFunc(sources, func(source string) bool { return source == at }))
		return
	}
	b.arguments = []string{at}
	for range b.of.inputs()[1:] {
		b.arguments = append(b.arguments, pick(m, sources))
	}
	b.wired = b.of.wire(b.name, b.arguments)
	// The type's own interceptions come first, and would find nothing there yet.
	intercepted[b.wired[0].to] = true
}
