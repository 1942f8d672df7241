// Package jumptext reads systems of jump graphs, the files *.jump; see docs/jump-graphs.md.
//
// Each unit becomes a POU whose body is its graphs. Beside the variables that it writes out, it declares one for each
// graph and each timer, and a constant for each state. What names mean is left to package resolve.
package jumptext

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/internal/grammar"
	"github.com/plcert/plcert/internal/syntax/internal/textfile"
	"github.com/plcert/plcert/internal/syntax/jumptext/internal/parser"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

const (
	version  = "1"
	maxBytes = 16 << 20
)

var tokenWords = map[string]string{
	"NAME": "a name", "NUMBER": "a number", "LITERAL": "", "ADDRESS": "an address", "OPERATOR": "an operator",
	"SIGN": "", "NOT": "", "EOF": "", "';'": "", "OTHER": "", "COMMENT": "", "SPACE": "", "UNCLOSED": "",
}

type reader struct {
	grammar.Source
	// tokens has the comments too. Those that something has claimed are nil.
	tokens []antlr.Token
}

// Read reads a file, and reports all its faults.
func Read(file string, data []byte) (*plc.Project, error) {
	r := &reader{Source: grammar.Source{List: &diag.List{}, File: file, Words: tokenWords}}
	tree := r.parse(data)
	if tree == nil {
		return nil, r.Err()
	}
	project := &plc.Project{}
	for _, unit := range tree.GetUnits() {
		project.POUs = append(project.POUs, r.unit(unit))
	}
	if len(project.POUs) == 0 {
		r.Invalidf(diag.Pos{File: file, Line: 1}, "there is no program or block")
	}
	if r.Items = diag.Sorted(r.Items); r.Err() != nil {
		return nil, r.Err()
	}
	return project, nil
}

func (r *reader) parse(data []byte) parser.IFileContext {
	if len(data) > maxBytes {
		r.Unsupportedf(diag.Pos{File: r.File}, "more than %d MiB of jump graphs", maxBytes>>20)
		return nil
	}
	text, err := textfile.Decode(r.File, data)
	if r.add(err); err != nil {
		return nil
	}
	stream := r.Tokens(parser.NewJumpLexer(antlr.NewInputStream(text)))
	if stream == nil || !r.screen(stream.GetAllTokens()) {
		return nil
	}
	p := parser.NewJumpParser(stream)
	r.Listen(p.BaseParser)
	if tree := p.File(); len(r.Items) == 0 {
		r.tokens = slices.Clone(stream.GetAllTokens())
		return tree
	}
	return nil
}

// screen refuses another version, and a type so long that the parser's stack would not hold it.
func (r *reader) screen(tokens []antlr.Token) bool {
	const maxWrappers = 500
	var code []antlr.Token
	wrappers := 0
	for _, t := range tokens {
		if t.GetChannel() != antlr.TokenDefaultChannel {
			continue
		} else if len(code) < 2 {
			code = append(code, t)
		}
		switch strings.ToLower(t.GetText()) {
		case "array", "pointer", "reference", "ref_to":
			wrappers++
		case ":":
			wrappers = 0
		}
		if wrappers > maxWrappers {
			r.Unsupportedf(r.Pos(t), "nesting deeper than %d levels", maxWrappers)
			return false
		}
	}
	if len(code) == 2 && strings.EqualFold(code[0].GetText(), "jump") && code[1].GetTokenType() == parser.JumpLexerNUMBER && code[1].GetText() != version {
		r.Unsupportedf(r.Pos(code[1]), "version %s of the format; this release reads version %s", code[1].GetText(), version)
		return false
	}
	return true
}

func (r *reader) add(err error) { r.Items = append(r.Items, diag.Of(err)...) }

func (r *reader) at(phrase antlr.ParserRuleContext) diag.Pos { return r.Pos(phrase.GetStart()) }

// span is the text of a phrase as written.
func span(phrase antlr.ParserRuleContext) string {
	return phrase.GetStart().GetInputStream().GetText(phrase.GetStart().GetStart(), phrase.GetStop().GetStop())
}

// name is one that Structured Text can declare.
func (r *reader) name(phrase parser.INameContext) string {
	text := span(phrase)
	if !sttext.IsName(text) {
		r.Invalidf(r.at(phrase), "%s is a keyword of Structured Text, and so cannot be a name", text)
	}
	return text
}

// expr is nil if there is no phrase, or after a fault.
func (r *reader) expr(phrase parser.IExpressionContext) st.Expr {
	if phrase == nil {
		return nil
	}
	e, err := sttext.ParseExpr(r.at(phrase), span(phrase))
	r.add(err)
	return e
}

func (r *reader) code(phrase parser.ICodeContext) []st.Stmt {
	at, text := r.at(phrase), span(phrase)
	at.Col++
	r.skipComments(phrase)
	// The last statement needs no semicolon.
	stmts, err := sttext.ParseStatements(at, text[1:len(text)-1]+";")
	r.add(err)
	return stmts
}
