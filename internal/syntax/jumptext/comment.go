package jumptext

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/plcert/plcert/internal/syntax/jumptext/internal/parser"
)

// comment claims those on the lines just above a phrase, and those that end the line on which it begins.
func (r *reader) comment(phrase antlr.ParserRuleContext) string {
	var lines []string
	first := phrase.GetStart()
	for i, below := first.GetTokenIndex()-1, first.GetLine(); i >= 0 && r.isComment(i); i-- {
		t := r.tokens[i]
		if lastLine(t) < below-1 || i > 0 && r.tokens[i-1] != nil && lastLine(r.tokens[i-1]) == t.GetLine() && !r.isComment(i-1) {
			break
		}
		lines, below = append(lines, r.claim(i)), t.GetLine()
	}
	slices.Reverse(lines)
	// The search is short, since a file may be one line.
	const reach = 200
	end := phrase.GetStop().GetTokenIndex()
	for i := first.GetTokenIndex(); i < min(len(r.tokens)-1, first.GetTokenIndex()+reach); i++ {
		if t := r.tokens[i]; t == nil {
			continue
		} else if t.GetLine() > first.GetLine() || i > end && !r.isComment(i) && t.GetText() != ";" {
			break
		} else if next := r.tokens[i+1]; r.isComment(i) && (next == nil || next.GetLine() > lastLine(t)) {
			lines = append(lines, r.claim(i))
		}
	}
	return strings.Join(lines, "\n")
}

func (r *reader) isComment(i int) bool {
	return r.tokens[i] != nil && r.tokens[i].GetTokenType() == parser.JumpLexerCOMMENT
}

func lastLine(t antlr.Token) int { return t.GetLine() + strings.Count(t.GetText(), "\n") }

func (r *reader) claim(i int) string {
	text := r.tokens[i].GetText()
	if r.tokens[i] = nil; !strings.HasPrefix(text, "//") {
		text = text[:len(text)-2]
	}
	return strings.TrimSpace(text[2:])
}

// skipComments leaves those within a piece of code to the reader of that code.
func (r *reader) skipComments(code parser.ICodeContext) {
	for i := code.GetStart().GetTokenIndex(); i < code.GetStop().GetTokenIndex(); i++ {
		if r.isComment(i) {
			r.tokens[i] = nil
		}
	}
}
