package plc2c

import (
	"strings"
	"unicode"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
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

// remarksOf finds the comments and blank lines of a body, by the position that each stands at or before.
func remarksOf(pou *typed.POU) map[diag.Pos][]*stmt {
	remarks := map[diag.Pos][]*stmt{}
	note := func(s typed.Stmt) {
		c, ok := s.Syntax().(*st.Comment)
		if !ok {
			return
		}
		if c.Detached {
			remarks[c.Pos] = append(remarks[c.Pos], &stmt{kind: remark})
		}
		if strings.TrimSpace(c.Text) != "" {
			remarks[c.Pos] = append(remarks[c.Pos], &stmt{kind: remark, text: c.Text, trailing: c.Trailing})
		}
	}
	typed.Walk(pou.Stmts, note, func(typed.Expr) {})
	if pou.Diagram != nil {
		pou.Diagram.Walk(note, func(typed.Expr) {})
	}
	return remarks
}

// remarkOn writes the comment of a local, before its declaration.
func (m *machine) remarkOn(v *typed.Var) {
	if v.Decl != nil && strings.TrimSpace(v.Decl.Comment) != "" {
		m.emit(&stmt{kind: remark, text: v.Name + ": " + v.Decl.Comment})
	}
}
