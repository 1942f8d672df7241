package plc2c

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// headerOf gives the header of each name from C's library, beyond stdbool.h, stddef.h and stdint.h, that the file may use.
var headerOf = func() map[string]string {
	headers := map[string]string{}
	for header, names := range map[string]string{
		"math.h":   "INFINITY NAN acos asin atan cos exp frexp isinf isnan log log10 pow signbit sin sqrt tan",
		"stdio.h":  "snprintf",
		"stdlib.h": "strtod strtof",
		"string.h": "memset",
	} {
		for _, name := range strings.Fields(names) {
			headers[name] = header
		}
	}
	return headers
}()

func (t *translation) unit(roots []*typed.POU) *Unit {
	if len(roots) == 0 {
		t.Invalidf(diag.Pos{}, "the project has no program, function block or function to run")
		return nil
	}
	prefix := "project"
	if len(roots) == 1 {
		prefix = roots[0].Name
	}
	t.state = &state{tag: t.tags.name(prefix + "_state"), names: newMemberNamer(), slots: map[*typed.Var]int{}, located: map[string]*typed.Var{}}
	for _, name := range []string{"fault", "now", "depth"} {
		t.state.names.own(name)
	}
	init := t.begin(prefix+"_init", roots[0].Decl.Pos, nil)
	init.f.public, init.f.returns, t.state.init = true, "bool", init
	u := &Unit{State: t.state.tag, Init: init.f.name, made: t}
	for _, pou := range roots {
		ports := ""
		if len(roots) > 1 {
			ports = pou.Name + "_"
		}
		u.Entries = append(u.Entries, t.entry(pou, ports))
	}
	init.finish(func() {})
	if t.escapes.report(&t.List); t.Err() == nil {
		t.write(u)
	}
	return u
}

// A linker gathers the functions and helpers that the public ones lead to, each after those that it uses.
type linker struct {
	*translation
	functions map[string]*function
	// met holds every identifier in the code so far.
	met map[string]bool
	// pending holds the prototype of each function that is being followed. One is written if the way leads back to it.
	pending                                 map[string]string
	helpers, prototypes, bodies, signatures []string
}

// tokens matches an identifier, or else something in which one does not count.
var tokens = regexp.MustCompile(`(?s)/\*.*?\*/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?:\.|->)\w+|\w+`)

func (l *linker) follow(code string) {
	for _, name := range tokens.FindAllString(code, -1) {
		if prototype := l.pending[name]; prototype != "" {
			l.prototypes = append(l.prototypes, prototype+"\n")
			delete(l.pending, name)
		}
		if l.met[name] {
			continue
		}
		l.met[name] = true
		if f := l.functions[name]; f != nil {
			l.link(f)
		} else if text := l.support(name); text != "" {
			l.follow(text)
			l.helpers, l.ordinary.given = append(l.helpers, text), append(l.ordinary.given, name)
		}
	}
}

func (l *linker) link(f *function) {
	head, body := l.print(f)
	prototype, heading := wrapped(head+";", ""), ""
	if f.comment != "" {
		heading = comment(f.comment) + "\n"
	}
	if f.public {
		l.signatures, heading = append(l.signatures, heading+prototype), ""
	}
	l.pending[f.name] = prototype
	l.follow(body)
	delete(l.pending, f.name)
	l.bodies = append(l.bodies, heading+wrapped(head, "")+"\n"+body)
}

const preface = `/* Written by plcert, in the dialect %[1]s. This translation is tested, and not proved.
 *
 * Call %[2]s once. For each scan, set the inputs in the state, call a step function with the time, and read
 * the outputs. Times are in nanoseconds. A result of false is a run-time fault, after which no scan runs.
 *
 * To use this file as its own header, define PLCERT_DECLARATIONS_ONLY before including it. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
`

func (t *translation) write(u *Unit) {
	// This names the types of the state's members, before any local can take the name of an enum's value.
	stateDefinition := t.stateDefinition()
	externals, definitions := t.externalPrototypes(), t.types.definitions()
	l := &linker{translation: t, functions: map[string]*function{}, met: map[string]bool{}, pending: map[string]string{}}
	for _, f := range t.written {
		l.functions[f.name] = f
	}
	l.follow(u.Init)
	for _, e := range u.Entries {
		l.follow(e.Step)
	}
	includes := map[string]bool{}
	for name, header := range headerOf {
		if l.met[name] {
			includes["#include <"+header+">\n"] = true
		}
	}
	private := []string{"#ifndef PLCERT_DECLARATIONS_ONLY\n", strings.Join(slices.Sorted(maps.Keys(includes)), "")}
	if l.met["float"] || l.met["double"] || tokenIn(stateDefinition+strings.Join(definitions, ""), "float", "double") {
		private = append(private, t.support(realsPreamble))
	}
	u.Text = strings.Join(slices.Concat(
		[]string{fmt.Sprintf(preface, t.dialect, u.Init)}, t.types.definitions(), []string{stateDefinition, strings.Join(l.signatures, "\n") + "\n"},
		externals, private, l.helpers, l.prototypes, l.bodies, []string{"#endif\n"},
	), "\n")
	u.Names = slices.Compact(slices.Sorted(slices.Values(slices.Concat(t.tags.given, t.ordinary.given))))
}

func tokenIn(code string, names ...string) bool {
	return slices.ContainsFunc(tokens.FindAllString(code, -1), func(token string) bool { return slices.Contains(names, token) })
}
