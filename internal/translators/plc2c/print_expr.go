package plc2c

import (
	"slices"
	"strings"
)

// The width of a line, and the deepest nesting that indentation shows.
const (
	maxWidth  = 120
	maxIndent = 24
)

func (p *printer) local(l *local) string {
	if l.name == "" {
		l.name = p.names.name(l.hint)
	}
	return l.name
}

func (p *printer) place(at place) string {
	form, _ := at.lvalue()
	return p.filled(&expr{form: form, args: at.args})
}

// expr writes a value, in brackets if it binds more loosely than allowed.
func (p *printer) expr(e *expr, loosest rank) string {
	switch {
	case e.local != nil:
		return p.local(e.local)
	case e.named && isString(e.t):
		return "plc_view(" + e.name + ")"
	case e.named:
		return e.name
	case e.rank > loosest:
		return "(" + p.written(e) + ")"
	}
	return p.written(e)
}

// written is the expression itself, not its name.
func (p *printer) written(e *expr) string {
	if len(e.args) == 0 {
		return e.form
	}
	return p.filled(e)
}

func (p *printer) filled(e *expr) string {
	var text strings.Builder
	next := 0
	for _, c := range e.form {
		loosest := rank(strings.IndexRune(string([]rune{primaryHole, unaryHole, anyHole}), c))
		if loosest < 0 {
			text.WriteRune(c)
			continue
		}
		if e.rank == binary {
			loosest = e.allows(next)
		}
		text.WriteString(p.expr(e.args[next], loosest))
		next++
	}
	return text.String()
}

// allows gives the loosest rank of an operand that neither C nor a reader would take amiss without brackets.
func (e *expr) allows(operand int) rank {
	inner, logical := e.args[operand].operator, e.operator == "&&" || e.operator == "||"
	switch {
	case inner == e.operator && (logical || operand == 0 && inner != comparing && inner != choosing),
		inner == comparing && (logical || e.operator == choosing),
		inner == choosing && e.operator == choosing && operand == 2,
		slices.Contains([]string{"*", "/"}, inner) && slices.Contains([]string{"+", "-", comparing}, e.operator):
		return binary
	case e.args[operand].form == negation && e.operator == comparing:
		return primary
	}
	return unary
}

func (p *printer) negated(cond *expr) string {
	switch {
	case !cond.named && cond.form == negation:
		return p.expr(cond.args[0], binary)
	case !cond.named && cond.inverse != "":
		return p.filled(&expr{form: cond.inverse, args: cond.args, rank: binary, operator: comparing})
	}
	return "!" + p.expr(cond, unary)
}

// wrapped breaks a line of code that is too long, between operands and outside literals.
func wrapped(code, margin string) string {
	var lines []string
	for indent := margin; ; indent = margin + indentation + indentation {
		cut := breakIn(code, maxWidth-len(indent))
		if cut == 0 {
			return strings.Join(append(lines, indent+code), "\n")
		}
		lines, code = append(lines, indent+code[:cut]), code[cut+1:]
	}
}

// breakIn finds the least nested space at which to break, or 0.
func breakIn(code string, width int) (cut int) {
	depth, best, quoted := 0, 0, false
	for i := 0; len(code) > width && i < len(code) && (i <= width || cut == 0); i++ {
		switch c := code[i]; {
		case c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		case c == ' ' && i > width/3 && strings.ContainsRune(",&|+:?;", rune(code[i-1])) && (cut == 0 || depth <= best):
			cut, best = i, depth
		}
	}
	return cut
}
