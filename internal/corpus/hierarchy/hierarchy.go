// Package hierarchy makes random Bloqqi programs, and runs them as they are written.
//
// It shares nothing with package bloqqi. It flattens nothing either: it keeps a tree of instances, and finds each value
// by asking backwards through the interceptions what feeds a port.
package hierarchy

import (
	"fmt"
	"slices"
	"strings"
)

// A Program is some diagram types over Int. No two things in it have one name, unless one redeclares the other.
type Program struct {
	types []*diagram
	main  *diagram
}

type diagram struct {
	// name is empty if the type is anonymous.
	name            string
	supers          []*diagram
	ins, outs, vars []string
	blocks          []*block
	flows           []flow
	// wiring is the kind of interception that the type's own wiring makes, if it has one.
	wiring kind
	// compute is there for a standard function.
	compute func(a, b int32) int32
}

type block struct {
	name               string
	of                 *diagram
	inline, redeclares bool
	// arguments are those of the wiring, and wired the flows that they stand for.
	arguments []string
	wired     []flow
}

type kind string

const (
	connect  kind = "connect"
	atTarget kind = "intercept"
	atSource kind = "intercept source"
)

// A flow names its ends as they are written: a number, a name, or block.port.
type flow struct {
	kind         kind
	at, to, from string
}

func (d *diagram) line() (line []*diagram) {
	for _, super := range d.supers {
		for _, ancestor := range super.line() {
			if !slices.Contains(line, ancestor) {
				line = append(line, ancestor)
			}
		}
	}
	return append(line, d)
}

func gather[T any](d *diagram, part func(*diagram) []T) (all []T) {
	for _, ancestor := range d.line() {
		all = append(all, part(ancestor)...)
	}
	return all
}

func (d *diagram) inputs() []string    { return gather(d, func(d *diagram) []string { return d.ins }) }
func (d *diagram) outputs() []string   { return gather(d, func(d *diagram) []string { return d.outs }) }
func (d *diagram) variables() []string { return gather(d, func(d *diagram) []string { return d.vars }) }

// members has the last declaration of each block.
func (d *diagram) members() (members []*block) {
	for _, b := range gather(d, func(d *diagram) []*block { return d.blocks }) {
		members = append(slices.DeleteFunc(members, func(old *block) bool { return old.name == b.name }), b)
	}
	return members
}

// Main names the type to run.
func (p *Program) Main() string { return p.main.name }

// Inputs are those of Main, in order.
func (p *Program) Inputs() []string { return p.main.inputs() }

// Outputs are those of Main, in order.
func (p *Program) Outputs() []string { return p.main.outputs() }

func (p *Program) String() string {
	var text strings.Builder
	for _, d := range p.types {
		fmt.Fprintf(&text, "diagramtype %s%s", d.name, d.signature())
		for i, super := range d.supers {
			text.WriteString([]string{" extends ", ", "}[min(i, 1)] + super.name)
		}
		text.WriteString(" " + d.body("") + "\n")
		if d.wiring == "" {
			continue
		}
		formals := slices.Clone(d.inputs())
		text.WriteString("wiring " + d.name + "[" + map[kind]string{atTarget: "=>"}[d.wiring] + parameters(formals) + "] {\n")
		for _, f := range d.wire(d.name, formals) {
			text.WriteString("  " + f.String() + ";\n")
		}
		text.WriteString("}\n")
	}
	return text.String()
}

// wire puts a block in the way of its first argument, and feeds it the others.
func (d *diagram) wire(name string, arguments []string) []flow {
	flows := []flow{{d.wiring, arguments[0], name + "." + d.inputs()[0], name + "." + d.outputs()[0]}}
	for i, input := range d.inputs()[1:] {
		flows = append(flows, flow{kind: connect, to: name + "." + input, from: arguments[i+1]})
	}
	return flows
}

func parameters(names []string) string {
	if len(names) == 0 {
		return ""
	}
	return strings.Join(names, ": Int, ") + ": Int"
}

func (d *diagram) signature() string {
	if len(d.outs) == 0 {
		return "(" + parameters(d.ins) + ")"
	}
	return "(" + parameters(d.ins) + " => " + parameters(d.outs) + ")"
}

func (d *diagram) body(margin string) string {
	text, inner := "{\n", margin+"  "
	for _, v := range d.vars {
		text += inner + "var " + v + ": Int;\n"
	}
	for _, b := range d.blocks {
		text += inner + map[bool]string{true: "inline "}[b.inline] + map[bool]string{true: "redeclare "}[b.redeclares] + b.name + ": "
		switch {
		case b.arguments != nil:
			text += b.of.name + "[" + strings.Join(b.arguments, ", ") + "]"
		case b.of.name != "":
			text += b.of.name
		case b.redeclares:
			text += "super " + b.of.signature() + " " + b.of.body(inner)
		default:
			text += b.of.supers[0].name + " " + b.of.signature() + " " + b.of.body(inner)
		}
		text += ";\n"
	}
	for _, f := range d.flows {
		text += inner + f.String() + ";\n"
	}
	return text + margin + "}"
}

func (f flow) String() string {
	if f.kind == connect {
		return "connect(" + f.from + ", " + f.to + ")"
	}
	return fmt.Sprintf("%s %s with %s, %s", f.kind, f.at, f.to, f.from)
}
