package main

import (
	"fmt"
	"strings"
)

// A shape is a family of programs whose Main, once flattened, has a given number of blocks.
type shape struct {
	name  string
	write func(blocks int) string
}

var shapes = []shape{{"specialised", specialised}, {"intercepted", intercepted}, {"inherited", inherited}}

const library = `
diagramtype Stage(in: Int, k: Int => out: Int) {
  var last: Int;
  add: Add;
  mul: Mul;
  connect(in, add.in1); connect(last, add.in2); connect(add, mul.in1); connect(k, mul.in2);
  connect(mul, out); connect(add, last);
}
wiring Stage[=>signal: Int, k: Int] { intercept signal with Stage.in, Stage.out; connect(k, Stage.k); }
diagramtype Unit(in: Int => out: Int) {
  inline first: Stage;
  connect(in, first.in); connect(3, first.k); connect(first, out);
}
diagramtype Base(x: Int => y: Int) { connect(x, y); }
`

// specialised is a chain of inline blocks, each of an anonymous subtype with a wiring and a redeclaration.
func specialised(blocks int) string {
	var units, flows strings.Builder
	from := "x"
	for i := range blocks / 5 {
		fmt.Fprintf(&units, "  inline u%d: Unit { inline second: Stage[out, in]; redeclare first: super { neg: Not; connect(true, neg); }; };\n", i)
		fmt.Fprintf(&flows, "  connect(%s, u%d);\n", from, i)
		from = fmt.Sprint("u", i)
	}
	return library + "diagramtype Main(x: Int => y: Int) {\n" + units.String() + flows.String() + "  connect(" + from + ", y);\n}\n"
}

// intercepted applies one wiring to one port, again and again.
func intercepted(blocks int) string {
	var text strings.Builder
	for i := range blocks / 2 {
		fmt.Fprintf(&text, "  inline s%d: Stage[y, x];\n", i)
	}
	return library + "diagramtype Main extends Base {\n" + text.String() + "}\n"
}

// inherited has a supertype for each two blocks, and all of them intercept the same two ports.
func inherited(blocks int) string {
	var types strings.Builder
	var names []string
	for i := range blocks / 2 {
		names = append(names, fmt.Sprint("F", i))
		fmt.Fprintf(&types, "diagramtype F%d extends Base {\n  a%[1]d: Add; b%[1]d: Sub;\n  connect(1, a%[1]d.in2); connect(2, b%[1]d.in2);\n"+
			"  intercept y with a%[1]d.in1, a%[1]d; intercept source x with b%[1]d.in1, b%[1]d;\n}\n", i)
	}
	return library + types.String() + "diagramtype Main extends " + strings.Join(names, ", ") + " {}\n"
}
