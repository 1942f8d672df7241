package plc2c

import (
	"strings"
	"unicode"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/translators/internal/notes"
)

// comment makes any text a comment. Nothing in it ends or opens one, is a trigraph, or joins two lines.
func comment(text string) string {
	var lines []string
	for line := range strings.Lines(strings.TrimSpace(text)) {
		var safe strings.Builder
		previous := ' '
		for _, r := range strings.ToValidUTF8(line, "?") {
			if !unicode.IsGraphic(r) {
				r = ' '
			}
			if pair := string(previous) + string(r); pair == "*/" || pair == "/*" || pair == "??" {
				safe.WriteByte(' ')
			}
			safe.WriteRune(r)
			previous = r
		}
		if line = strings.TrimSpace(safe.String()); strings.HasSuffix(line, `\`) {
			line += "."
		}
		lines = append(lines, line)
	}
	return "/* " + strings.ReplaceAll(strings.Join(lines, "\n * "), "* \n", "*\n") + " */"
}

// bodyEnd is the position of the comments that follow all code.
var bodyEnd = diag.Pos{Line: -1}

// remarksOf finds the comments and blank lines of a body, by the position that each stands at or before.
func remarksOf(pou *typed.POU) map[diag.Pos][]*stmt {
	remarks := map[diag.Pos][]*stmt{}
	add := func(at diag.Pos, list ...st.Stmt) {
		for _, s := range list {
			c, ok := s.(*st.Comment)
			if ok && c.Detached {
				remarks[at] = append(remarks[at], &stmt{kind: remark})
			}
			if ok && strings.TrimSpace(c.Text) != "" {
				remarks[at] = append(remarks[at], &stmt{kind: remark, text: c.Text, trailing: c.Trailing})
			}
		}
	}
	inText := func(s typed.Stmt) { add(s.Syntax().Position(), s.Syntax()) }
	typed.Walk(pou.Stmts, inText, func(typed.Expr) {})
	if pou.Diagram == nil {
		return remarks
	}
	pou.Diagram.Walk(inText, func(typed.Expr) {})
	drawn, network := notes.Of(pou.Decl.Body.Diagram, pou.Diagram), -1
	for _, stretch := range pou.Diagram.Stretches {
		for _, node := range stretch.Nodes {
			if next := pou.Diagram.Networks[node.Element]; next != network {
				network = next
				add(node.Element.Pos, &st.Comment{Detached: true})
				add(node.Element.Pos, drawn.Take(network)...)
			}
		}
	}
	add(bodyEnd, drawn.Rest()...)
	return remarks
}

// remarkOn writes the comment of a local, before its declaration.
func (m *machine) remarkOn(v *typed.Var) {
	if v.Decl != nil && strings.TrimSpace(v.Decl.Comment) != "" {
		m.emit(&stmt{kind: remark, text: v.Name + ": " + v.Decl.Comment})
	}
}
