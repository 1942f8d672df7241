package plc2c

import (
	"fmt"
	"slices"
	"strings"
)

const indentation = "    "

// A printer writes one function that has been tidied.
type printer struct {
	*translation
	f     *function
	names *namer
	lines []string
	depth int
	// broken is the loop or switch that break ends, and round the block that continue ends.
	broken, round *stmt
	// last is the block whose end is the function's.
	last *stmt
	// tested holds the conditions of the guards since the last other statement.
	tested map[string]bool
}

func (t *translation) print(f *function) (head, body string) {
	p := &printer{translation: t, f: f, names: newNamer(t.ordinary), depth: 1}
	p.names.own("plc")
	params := slices.Clone(f.params)
	if f.self != nil {
		params = append([]*local{f.self}, params...)
	}
	if f.state.live || f.public {
		params = append([]*local{f.state}, params...)
	}
	var declared []string
	for _, l := range params {
		if l.fixed {
			l.name, p.names.taken[l.hint] = l.hint, true
		}
		if declared = append(declared, declarator(l.ctype, p.local(l))); !l.live && f != t.state.init.f {
			p.line("(void)%s;", p.local(l))
		}
	}
	if head = signature(f.returns, f.name, declared); !f.public {
		head = "static " + head
	}
	if f == t.state.init.f {
		p.line("memset(plc, 0, sizeof *plc);")
	}
	for _, l := range f.buffers {
		if l.live {
			p.line("char %s[%d];", p.local(l), l.dimension)
		}
	}
	list := visible(f.body)
	if n := len(list); n > 0 && list[n-1].kind == block {
		p.last = list[n-1]
	}
	if n := len(list); n == 2 && f.result != nil && list[0].overwrittenBy(list[1]) && list[1].target.owner == f.result.owner && !isString(f.result.t) {
		p.line("return %s;", p.expr(list[1].value, binary))
	} else if p.list(list); f.returns != "void" && !p.after(p.returning()) {
		p.line("%s", p.returning())
	}
	return head, "{\n" + strings.Join(append(p.lines, "}\n"), "\n")
}

// after reports whether the last line is that statement, at this depth.
func (p *printer) after(statement string) bool {
	return len(p.lines) > 0 && p.lines[len(p.lines)-1] == strings.Repeat(indentation, p.depth)+statement
}

func (p *printer) line(format string, args ...any) {
	margin := strings.Repeat(indentation, min(p.depth, maxIndent))
	p.lines = append(p.lines, wrapped(fmt.Sprintf(format, args...), margin))
}

func (p *printer) returning() string {
	switch {
	case p.f.public:
		return "return true;"
	case p.f.result != nil:
		return "return " + p.place(*p.f.result) + ";"
	}
	return "return;"
}

// failing is the return after a fault, whose value no caller uses.
func (p *printer) failing() string {
	switch {
	case p.f.returns == "void":
		return "return;"
	case p.f.returns == "bool":
		return "return false;"
	case isCompound(p.f.result.t) || isString(p.f.result.t):
		return "return (" + p.f.returns + "){0};"
	}
	return "return 0;"
}

// visible drops the statements that are dead, or are written into others.
func visible(list []*stmt) []*stmt {
	return slices.DeleteFunc(slices.Clone(list), func(s *stmt) bool {
		return s.kind != remark && (!s.live || s.kind == bind && !s.value.named)
	})
}

func acts(list []*stmt) bool {
	return slices.ContainsFunc(list, func(s *stmt) bool { return s.kind != remark })
}

func (p *printer) list(list []*stmt) {
	p.tested = nil
	for i, s := range list {
		var next *stmt
		if i+1 < len(list) {
			next = list[i+1]
		}
		switch {
		case s.kind == remark:
			p.remark(s, i == 0, next)
		case s.kind == bind && next != nil && next.takes(s.value):
			s.value.named = false
		case s.kind == store && next != nil && s.overwrittenBy(next):
			next.declares = true
		default:
			p.stmt(s)
		}
	}
	p.tested = nil
}

// takes reports whether a statement stores the result of a call in a place that no call can move.
func (s *stmt) takes(result *expr) bool {
	return s.kind == store && s.value == result && result.uses == 1 && !isString(result.t) &&
		!slices.ContainsFunc(s.target.args, func(e *expr) bool { return e.binding != nil })
}

// overwrittenBy reports whether the statement declares a local with a value that the next one replaces unseen.
func (s *stmt) overwrittenBy(next *stmt) bool {
	l := s.target.owner
	return s.declares && (s.value == nil || s.value.constant != nil) && next.kind == store && next.target.whole && next.target.owner == l &&
		!l.addressed && !next.value.mentions(l)
}

func (e *expr) mentions(l *local) bool {
	return e.local == l || !e.named && slices.ContainsFunc(e.args, func(arg *expr) bool { return arg.mentions(l) })
}

func (p *printer) remark(s *stmt, first bool, next *stmt) {
	n := len(p.lines)
	switch {
	case s.text == "":
		if !first && next != nil && n > 0 && p.lines[n-1] != "" {
			p.lines = append(p.lines, "")
		}
	case s.trailing && n > 0 && strings.HasSuffix(p.lines[n-1], ";") && !strings.Contains(s.text, "\n"):
		p.lines[n-1] += " " + comment(s.text)
	default:
		for line := range strings.SplitSeq(comment(s.text), "\n") {
			p.lines = append(p.lines, strings.Repeat(indentation, min(p.depth, maxIndent))+line)
		}
	}
}

func (p *printer) stmt(s *stmt) {
	if s.kind != guard && (s.kind != bind || s.value.writes != nil) {
		p.tested = nil
	}
	switch s.kind {
	case bind:
		p.binding(s.value)
	case store:
		if text := p.assignment(s); text != "" {
			p.line("%s;", text)
		}
	case guard:
		p.guard(s)
	case branch:
		p.branch(s)
	case block:
		p.list(visible(s.arms[0]))
		p.landing(s)
	case loop:
		p.loop(s)
	case leave:
		p.leave(s.scope)
	}
}

func (p *printer) binding(e *expr) {
	text := p.written(e)
	if e.uses == 0 {
		p.line("%s;", text)
		return
	}
	hint := e.hint
	if hint == "" {
		hint = "t"
	}
	e.name = p.names.name(hint)
	if declared := declarator(p.types.spell(e.t), e.name); isString(e.t) && !e.boxed {
		p.line("%s;", declared)
		p.line("plc_set(%s, %s);", e.name, text)
	} else {
		p.line("%s = %s;", declared, text)
	}
}

// assignment is a store without its semicolon, or empty if it would change nothing.
func (p *printer) assignment(s *stmt) string {
	target, v := p.place(s.target), "{0}"
	if s.value != nil {
		v = p.expr(s.value, binary)
	}
	switch text := isString(s.target.t); {
	case s.declares && text && s.value.constant != nil && s.value.constant.Text == "":
		return declarator(s.target.owner.ctype, target) + " = {0}"
	case s.declares && text:
		p.line("%s;", declarator(s.target.owner.ctype, target))
		fallthrough
	case text:
		return "plc_set(" + target + ", " + v + ")"
	case s.declares:
		return declarator(s.target.owner.ctype, target) + " = " + v
	case target == v && s.target.whole:
		return "(void)" + v
	}
	return target + " = " + v
}

func (p *printer) guard(s *stmt) {
	cond := p.expr(s.value, binary)
	if p.tested[cond] {
		return
	}
	if p.tested == nil {
		p.tested = map[string]bool{}
	}
	if p.tested[cond] = true; s.text == "" {
		p.line("if (%s) %s", cond, p.failing())
		return
	}
	p.line("if (%s) {", cond)
	p.line("%splc->fault = %s;", indentation, quote(s.text))
	p.line("%s%s", indentation, p.failing())
	p.line("}")
}
