package main

import (
	"fmt"
	"strings"
)

// A question is an invariant of a program or, without one, whether two programs behave alike.
type question struct {
	name      string
	texts     []string
	invariant string
	// scans is the length of the shortest refutation, or 0 if there is none.
	scans int
}

func each(from, to int, separator string, item func(i int) string) string {
	var items []string
	for i := from; i < to; i++ {
		items = append(items, item(i))
	}
	return strings.Join(items, separator)
}

func numbered(prefix string, count int) string {
	return each(0, count, ", ", func(i int) string { return fmt.Sprint(prefix, i) })
}

// ring passes one token on. That two of its flags exclude each other follows only from all of them doing so.
func ring(size int) question {
	text := fmt.Sprintf("PROGRAM Main VAR_INPUT go : BOOL; END_VAR VAR %s, last : BOOL; started : BOOL; END_VAR\n", numbered("f", size)) +
		fmt.Sprintf("IF NOT started THEN f0 := TRUE; started := TRUE; ELSIF go THEN last := f%d;\n", size-1) +
		each(1, size, "\n", func(i int) string { return fmt.Sprintf("f%d := f%d;", size-i, size-i-1) }) + "\nf0 := last; END_IF;\nEND_PROGRAM\n"
	return question{name: fmt.Sprintf("One-hot ring of %d flags", size), texts: []string{text}, invariant: fmt.Sprintf("NOT (f0 AND f%d)", size/2)}
}

const counter = `PROGRAM Main VAR_INPUT up, down, reset : BOOL; code : INT; END_VAR VAR n : INT; END_VAR
IF reset THEN n := 0; ELSIF up AND code = n * 3 + 7 THEN n := n + 1; ELSIF down AND n > 0 THEN n := n - 1; END_IF;
END_PROGRAM
`

// drives has four motors with two directions. Each direction waits until the other has been off for the preset.
func drives(preset string) question {
	const motors = 4
	text := fmt.Sprintf("PROGRAM Main VAR_INPUT %s : BOOL; END_VAR VAR_OUTPUT %s : BOOL; END_VAR VAR %s : TON; END_VAR\n",
		numbered("ask", 2*motors), numbered("run", 2*motors), numbered("rest", 2*motors)) +
		each(0, 2*motors, "\n", func(i int) string {
			return fmt.Sprintf("rest%d(IN := NOT run%d, PT := T#%s); run%[1]d := ask%[1]d AND (run%[1]d OR rest%[1]d.Q);", i, i^1, preset)
		}) + "\nEND_PROGRAM\n"
	invariant := each(0, 2*motors, " AND ", func(i int) string { return fmt.Sprintf("NOT (run%d AND (run%d OR PREV(run%[2]d)))", i, i^1) })
	return question{name: "Interlock over eight timers of " + preset, texts: []string{text}, invariant: invariant}
}

func cascade(timers int, preset string, scans int) question {
	text := fmt.Sprintf("PROGRAM Main VAR_INPUT start, %s : BOOL; END_VAR VAR %s : TON; END_VAR\nt0(IN := start AND ok0, PT := T#%s);\n", numbered("ok", timers), numbered("t", timers), preset) +
		each(1, timers, "\n", func(i int) string { return fmt.Sprintf("t%d(IN := t%d.Q AND ok%[1]d, PT := T#%[3]s);", i, i-1, preset) }) + "\nEND_PROGRAM\n"
	return question{name: fmt.Sprintf("Fault behind %d × TON of %s", timers, preset), texts: []string{text}, invariant: fmt.Sprintf("NOT t%d.Q", timers-1), scans: scans}
}

// sequencer compares a chart with a CASE over a number.
func sequencer(steps int) question {
	head := fmt.Sprintf("PROGRAM Main VAR_INPUT %s : BOOL; END_VAR VAR_OUTPUT %s : BOOL; END_VAR\n", numbered("done", steps), numbered("out", steps))
	chart := each(0, steps, "\n", func(i int) string {
		return fmt.Sprintf("%sSTEP S%d: out%[2]d(N); END_STEP TRANSITION FROM S%[2]d TO S%d := done%[2]d; END_TRANSITION", map[bool]string{true: "INITIAL_"}[i == 0], i, (i+1)%steps)
	})
	text := "VAR state : INT; END_VAR\nCASE state OF\n" + each(0, steps, "\n", func(i int) string { return fmt.Sprintf("%d: IF done%[1]d THEN state := %d; END_IF;", i, (i+1)%steps) }) +
		"\nEND_CASE;\n" + each(0, steps, "\n", func(i int) string { return fmt.Sprintf("out%d := state = %[1]d;", i) })
	return question{name: fmt.Sprintf("Chart of %d steps against a CASE", steps), texts: []string{head + chart + "\nEND_PROGRAM\n", head + text + "\nEND_PROGRAM\n"}}
}

func rewritten(name, kind, before, after string) question {
	text := func(expr string) string {
		return fmt.Sprintf("PROGRAM Main VAR_INPUT a, b, c : %s; END_VAR VAR_OUTPUT r : %[1]s; END_VAR\nr := %s;\nEND_PROGRAM\n", kind, expr)
	}
	return question{name: name, texts: []string{text(before), text(after)}}
}

var (
	second, hour = drives("1s"), drives("1h")

	questions = []question{
		ring(32), second, hour,
		{name: "Fault behind 200 scans, each with its own code", texts: []string{counter}, invariant: "n < 200", scans: 200},
		cascade(1, "2s", 201), cascade(8, "1s", 801), cascade(1, "10m", 60001),
		sequencer(20), rewritten("Sums of DINTs, regrouped", "DINT", "(a + b) + (c + r)", "(r + a) + (c + b)"),
		rewritten("A remainder of SINTs, spelt out", "SINT", "SEL(b = 0, a MOD b, a) + 0 / b", "a - a / b * b"),
		rewritten("An average of UDINTs, without overflow", "UDINT", "ULINT_TO_UDINT((UDINT_TO_ULINT(a) + UDINT_TO_ULINT(b)) / 2)", "MIN(a, b) + (MAX(a, b) - MIN(a, b)) / 2"),
	}
)
