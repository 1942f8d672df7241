package exhibit

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/report"
)

// A listing is a pane of lines, of which the first has the number first.
type listing struct {
	*report.Pane
	first int
	text  []string
}

func splitLines(text string) []string {
	return strings.Split(strings.TrimRight(strings.ReplaceAll(text, "\r\n", "\n"), " \t\n"), "\n")
}

func newListing(title string, at diag.Pos, first int, text []string) *listing {
	l := &listing{&report.Pane{Title: title, Where: where(at)}, first, text}
	for i, line := range text {
		l.Lines = append(l.Lines, report.Line{Number: first + i, Pieces: []report.Piece{{Text: line}}})
	}
	return l
}

func (l *listing) line(number int) report.Spot {
	return report.Spot{Pane: l.Pane, Key: picture.LineKey(number)}
}

// statement is the lines of the statement at a position: up to its semicolon, or the first line of one that holds others.
func (l *listing) statement(s st.Stmt, at diag.Pos) []report.Spot {
	spots := []report.Spot{l.line(at.Line)}
	switch s.(type) {
	case *st.Assign, *st.Eval:
		for i := at.Line - l.first; i >= 0 && i+1 < len(l.text) && !strings.Contains(l.text[i], ";"); i++ {
			spots = append(spots, l.line(l.first+i+1))
		}
	}
	return spots
}

// slot makes room for a value after the variable that starts at a position, with all its members and indices.
func (l *listing) slot(at diag.Pos) (report.Spot, bool) {
	i := at.Line - l.first
	if i < 0 || i >= len(l.Lines) || at.Col < 1 {
		return report.Spot{}, false
	}
	text := []rune(l.text[i])
	end := endOfPlace(text, min(at.Col-1, len(text)))
	spot := report.Spot{Pane: l.Pane, Key: picture.Key(fmt.Sprintf("value:%d:%d", at.Line, end))}
	line := &l.Lines[i]
	for j, piece := range line.Pieces {
		if runes := []rune(piece.Text); piece.Key == spot.Key {
			break
		} else if end <= len(runes) {
			line.Pieces = slices.Replace(line.Pieces, j, j+1, report.Piece{Text: string(runes[:end]), Key: spot.Key}, report.Piece{Text: string(runes[end:]), Key: piece.Key})
			break
		} else {
			end -= len(runes)
		}
	}
	return spot, true
}

func endOfPlace(text []rune, i int) int {
	for depth := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '[':
			depth++
		case c == ']' && depth > 0:
			depth--
		case depth == 0 && !unicode.IsLetter(c) && !unicode.IsDigit(c) && !strings.ContainsRune("_.%^", c):
			return i
		}
	}
	return i
}

// statements lists those of some code, each before the ones inside it. Comments and pragmas are left out, since writers move them.
func statements(list []st.Stmt) (all []st.Stmt) {
	var add func([]st.Stmt)
	add = func(list []st.Stmt) {
		for _, s := range list {
			switch s.(type) {
			case *st.Comment, *st.Pragma:
				continue
			}
			switch all = append(all, s); s := s.(type) {
			case *st.If:
				for _, arm := range s.Arms {
					add(arm.Body)
				}
				add(s.Else)
			case *st.Case:
				for _, arm := range s.Arms {
					add(arm.Body)
				}
				add(s.Else)
			case *st.For:
				add(s.Body)
			case *st.While:
				add(s.Body)
			case *st.RepeatUntil:
				add(s.Body)
			}
		}
	}
	add(list)
	return all
}

// names lists the variables and addresses that code mentions.
func names(list []st.Stmt) (all []st.Expr) {
	st.Visitor{Expr: func(e st.Expr) {
		switch e.(type) {
		case *st.Ident, *st.Address:
			all = append(all, e)
		}
	}}.Stmts(list)
	return all
}

var (
	endOfBody = regexp.MustCompile(`(?i)^\s*(END_(PROGRAM|FUNCTION_BLOCK|FUNCTION|METHOD|ACTION|TRANSITION|PROPERTY\w*)|METHOD|ACTION|PROPERTY\w*)\b`)
	endsBody  = regexp.MustCompile(`(?i)\bEND_(PROGRAM|FUNCTION_BLOCK|FUNCTION|METHOD|ACTION|TRANSITION|PROPERTY\w*)\b`)
	endsPOU   = regexp.MustCompile(`(?i)\bEND_(PROGRAM|FUNCTION_BLOCK|FUNCTION|INTERFACE)\b`)
)

// code lists a body in ST: as its file has it if that is text, or else on its own.
func (v *view) code(title string, decl *plc.POU) *report.Pane {
	own, body := statements(decl.Body.Stmts), decl.Body
	if len(own) > 0 && v.texts[own[0].Position().File] != nil {
		at := body.Stmts[0].Position()
		text, last := v.texts[at.File], own[len(own)-1].Position().Line
		for last < len(text) && !endsBody.MatchString(text[last-1]) && !endOfBody.MatchString(text[last]) {
			last++
		}
		l := newListing(title, at, at.Line, splitLines(strings.Join(text[min(at.Line, last)-1:last], "\n")))
		v.indexCode(l, body.Stmts, body.Stmts)
		return l.Pane
	}
	var l *listing
	for _, text := range []string{body.Text, sttext.FormatStatements(body.Stmts)} {
		text, start := strings.TrimLeft(text, "\r\n"), diag.Pos{Line: 1, Col: 1}
		again, err := sttext.ParseStatements(start, text)
		if decl.Kind == plc.Transition {
			again, err = sttext.ParseTransition(start, decl.Name, text)
		}
		if l = newListing(title, body.Pos, 1, splitLines(text)); err == nil && text != "" && v.indexCode(l, body.Stmts, again) {
			break
		}
	}
	return l.Pane
}

// whole lists a POU of a text file, with its declarations and members.
func (v *view) whole(decl *plc.POU) *report.Pane {
	text, last := v.texts[decl.File], decl.Line
	for _, member := range decl.Members {
		last = max(last, member.Line)
	}
	for last < len(text) && !endsPOU.MatchString(text[last-1]) && (last == decl.Line || !startsPOU.MatchString(text[last])) {
		last++
	}
	l := newListing(decl.Name+" (text)", decl.Pos, decl.Line, text[decl.Line-1:min(last, len(text))])
	for _, each := range bodies(decl) {
		v.indexCode(l, each.Body.Stmts, each.Body.Stmts)
		if chart := each.Body.Chart; chart != nil {
			for _, step := range chart.Steps {
				v.name(pathOf(decl, each), stepName(step.Name), l.line(step.Line))
			}
			for _, t := range chart.Transitions {
				v.name(pathOf(decl, each), transitionName(t), l.line(t.Line))
			}
		}
	}
	return l.Pane
}

var startsPOU = regexp.MustCompile(`(?i)^(PROGRAM|FUNCTION_BLOCK|FUNCTION|INTERFACE|TYPE|CONFIGURATION|VAR_GLOBAL)\b`)

// indexCode notes where statements stand in a listing. shown is the same code with the listing's positions, or else this reports false.
func (v *view) indexCode(l *listing, code, shown []st.Stmt) bool {
	own, theirs, ownNames, theirNames := statements(code), statements(shown), names(code), names(shown)
	if len(own) != len(theirs) || len(ownNames) != len(theirNames) {
		return false
	}
	for i, s := range own {
		v.place(s.Position(), l.statement(s, theirs[i].Position())...)
	}
	for i, name := range ownNames {
		here := variable{l, theirNames[i].Position()}
		if other, known := v.variables[name.Position()]; known && other != here {
			here = variable{} // Code that a reader has made up may have one position for many names.
		}
		v.variables[name.Position()] = here
	}
	return true
}
