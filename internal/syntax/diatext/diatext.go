// Package diatext reads and writes Bloqqi, the files *.dia; see docs/bloqqi.md.
//
// Reading finds the declarations. What their names mean is left to bloqqi.Check.
package diatext

import (
	_ "embed"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/syntax/diatext/internal/parser"
	"github.com/plcert/plcert/internal/syntax/internal/grammar"
	"github.com/plcert/plcert/internal/syntax/internal/textfile"
)

const (
	maxBytes = 32 << 20
	// maxDepth bounds the operators of one expression that wait for one another.
	maxDepth = 500
)

//go:embed standard.dia
var standard []byte

type reader struct{ grammar.Source }

// Standard is a program that has only the standard functions.
func Standard() *bloqqi.Program {
	program := &bloqqi.Program{}
	Read("(standard).dia", standard, program, &diag.List{})
	for _, t := range program.Named {
		t.Standard = true
	}
	return program
}

// Read adds the declarations of a file to a program, and reports the faults of its syntax.
func Read(file string, data []byte, program *bloqqi.Program, list *diag.List) {
	words := map[string]string{"NAME": "a name", "INTEGER": "a number", "REAL": "a number", "STRING": "a string", "LONG_STRING": "", "EOF": ""}
	r := &reader{grammar.Source{List: list, File: file, Words: words}}
	tree := r.parse(data)
	if tree == nil {
		return
	}
	for _, d := range tree.GetDeclarations() {
		switch {
		case d.GetR() != nil:
			program.Advice = append(program.Advice, r.recommendation(d.GetR()))
		case d.GetO() != nil:
			program.Catalogues = append(program.Catalogues, r.catalogue(d.GetO()))
		case d.GetC() != nil:
			program.Configurations = append(program.Configurations, r.configuration(d.GetC()))
		default:
			t := r.named(d)
			if tag := r.name(d.GetTag()); tag.Text != "" && tag.Text != "Application" {
				r.Invalidf(tag.Pos, "the only tag is @Application")
			}
			if d.GetDoc() != nil {
				t.Doc = strings.TrimSpace(unquote(d.GetDoc().GetText()))
			}
			program.Named = append(program.Named, t)
		}
	}
}

func (r *reader) parse(data []byte) parser.IFileContext {
	if len(data) > maxBytes {
		r.Unsupportedf(diag.Pos{File: r.File}, "more than %d MiB of text", maxBytes>>20)
		return nil
	}
	text, err := textfile.Decode(r.File, data)
	if err != nil {
		r.Items = append(r.Items, diag.Of(err)...)
		return nil
	}
	stream := r.Tokens(parser.NewBloqqiLexer(antlr.NewInputStream(text)))
	if stream == nil {
		return nil
	}
	p, faults := parser.NewBloqqiParser(stream), len(r.Items)
	r.Listen(p.BaseParser)
	if tree := p.File(); len(r.Items) == faults {
		return tree
	}
	return nil
}

func (r *reader) at(phrase antlr.ParserRuleContext) diag.Pos { return r.Pos(phrase.GetStart()) }

// name is empty if there is no token.
func (r *reader) name(t antlr.Token) bloqqi.Name {
	if t == nil {
		return bloqqi.Name{}
	}
	return bloqqi.Name{Pos: r.Pos(t), Text: t.GetText()}
}

// each maps a list, and keeps nil for an empty one.
func each[A, B any](list []A, f func(A) B) (mapped []B) {
	for _, item := range list {
		mapped = append(mapped, f(item))
	}
	return mapped
}

var escapes = strings.NewReplacer(`\t`, "\t", `\n`, "\n", `\r`, "\r", `\"`, `"`)

func unquote(text string) string {
	if long, ok := strings.CutPrefix(text, `"""`); ok {
		return strings.TrimSuffix(long, `"""`)
	}
	return escapes.Replace(text[1 : len(text)-1])
}
