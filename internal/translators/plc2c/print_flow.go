package plc2c

import (
	"slices"
	"strings"
)

func (p *printer) inside(list []*stmt) {
	p.depth++
	p.list(list)
	p.depth--
}

func (p *printer) branch(s *stmt) {
	if s.selector != nil {
		p.selection(s)
		return
	}
	opening := "if"
	for {
		otherwise := visible(s.arms[len(s.conds)])
		if len(s.conds) == 1 && len(visible(s.arms[0])) == 0 {
			p.line("%s (%s) {", opening, p.negated(s.conds[0]))
			p.inside(otherwise)
			break
		}
		for i, cond := range s.conds {
			p.line("%s (%s) {", opening, p.expr(cond, binary))
			p.inside(visible(s.arms[i]))
			opening = "} else if"
		}
		if len(otherwise) == 1 && otherwise[0].kind == branch && otherwise[0].selector == nil {
			s = otherwise[0]
			continue
		}
		if acts(otherwise) {
			p.line("} else {")
			p.inside(otherwise)
		}
		break
	}
	p.line("}")
}

func (p *printer) selection(s *stmt) {
	outer := p.broken
	p.broken = s
	p.line("switch (%s) {", p.expr(s.selector, binary))
	for i, arm := range s.arms {
		arm, labels := visible(arm), []string{"default:"}
		if i < len(s.conds) {
			labels = nil
			for _, label := range s.conds[i].labels {
				labels = append(labels, "case "+label.form+":")
			}
		}
		// A label cannot stand before a declaration.
		braced := slices.ContainsFunc(arm, func(s *stmt) bool { return s.declares || s.kind == block || s.kind == bind && s.value.uses > 0 })
		if braced {
			labels[len(labels)-1] += " {"
		}
		for _, label := range labels {
			p.line("%s", label)
		}
		if p.inside(arm); len(arm) == 0 || arm[len(arm)-1].kind != leave {
			p.line("%sbreak;", indentation)
		}
		if braced {
			p.line("}")
		}
	}
	p.line("}")
	p.broken = outer
}

// exits reports whether the statement only leaves the loop, on some condition.
func (s *stmt) exits(loop *stmt) bool {
	if s.kind != branch || len(s.conds) != 1 || acts(visible(s.arms[1])) {
		return false
	}
	then := visible(s.arms[0])
	return len(then) == 1 && then[0].kind == leave && then[0].scope == loop
}

// steps reports whether the statement can be the third part of a for, outside the scope of the body's declarations.
func (s *stmt) steps(body []*stmt) bool {
	return s.kind == store && !s.declares && isWhole(s.target.t) && !slices.ContainsFunc(s.operands(), func(e *expr) bool {
		return !e.isClosed() || slices.ContainsFunc(body, func(other *stmt) bool { return other.declares && e.mentions(other.target.owner) })
	})
}

// isClosed reports whether an expression is written without the name of any other.
func (e *expr) isClosed() bool {
	return !e.named && !slices.ContainsFunc(e.args, func(arg *expr) bool { return !arg.isClosed() })
}

func (p *printer) loop(s *stmt) {
	broken, round := p.broken, p.round
	body, head, foot := visible(s.arms[0]), "for (;;) {", "}"
	switch n := len(body); {
	case s.counted && n > 1 && body[0].exits(s) && body[n-1].steps(body):
		start, counter := "", p.place(body[n-1].target)
		if last := len(p.lines) - 1; last >= 0 && p.startsWith(last, counter+" = ") {
			start, p.lines = strings.TrimSuffix(strings.TrimSpace(p.lines[last]), ";"), p.lines[:last]
		}
		head, body = "for ("+start+"; "+p.negated(body[0].conds[0])+"; "+p.assignment(body[n-1])+") {", body[1:n-1]
	case n > 0 && body[0].exits(s):
		head, body = "while ("+p.negated(body[0].conds[0])+") {", body[1:]
	case n > 0 && body[n-1].exits(s) && body[n-1].conds[0].isClosed() && !slices.ContainsFunc(body, func(s *stmt) bool { return s.declares || s.kind == block }):
		head, foot, body = "do {", "} while ("+p.negated(body[n-1].conds[0])+");", body[:n-1]
	}
	if p.broken, p.round = s, nil; len(body) > 0 {
		p.round = body[len(body)-1]
	}
	p.line("%s", head)
	p.inside(body)
	p.line("%s", foot)
	p.broken, p.round = broken, round
	p.landing(s)
}

// startsWith reports whether a line is one whole statement at this depth, with that start.
func (p *printer) startsWith(line int, start string) bool {
	text := p.lines[line]
	return strings.HasPrefix(text, strings.Repeat(indentation, p.depth)+start) && strings.HasSuffix(text, ";") && !strings.Contains(text, "\n")
}

func (p *printer) leave(scope *stmt) {
	switch scope {
	case p.last:
		p.line("%s", p.returning())
	case p.broken:
		p.line("break;")
	case p.round:
		p.line("continue;")
	default:
		if scope.label == "" {
			scope.label = p.names.name("done")
		}
		p.line("goto %s;", scope.label)
	}
}

// landing writes the label after a scope, if a goto needs it.
func (p *printer) landing(scope *stmt) {
	if scope.label != "" {
		p.depth--
		p.line("%s:;", scope.label)
		p.depth++
	}
}
