// Package iltext reads Instruction List; see docs/instruction-list.md.
package iltext

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/il"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/syntax/iltext/internal/parser"
	"github.com/plcert/plcert/internal/syntax/internal/grammar"
	"github.com/plcert/plcert/internal/syntax/sttext"
)

const maxBytes = 1 << 20

type reader struct{ grammar.Source }

// Read reads a body. lineOf is given the line of the text on which its code begins, from 1, and says which line of the file that is.
func Read(file, text string, lineOf func(first int) int) *il.Body {
	r := &reader{grammar.Source{List: &diag.List{}, File: file, Words: map[string]string{
		"NAME": "a name", "AMPERSAND": "", "LITERAL": "a literal", "ADDRESS": "", `'\n'`: "the end of the line", "EOF": "", "'+'": "", "'-'": "",
	}}}
	if len(text) > maxBytes {
		r.Unsupportedf(diag.Pos{File: file, Line: lineOf(1)}, "it has more than %d bytes", maxBytes)
		return &il.Body{Fault: r.Items[0]}
	}
	first := firstLine(text)
	lexer := parser.NewILLexer(antlr.NewInputStream(text + "\n"))
	lexer.Interpreter.(*antlr.LexerATNSimulator).Line = lineOf(first) - first + 1
	if list := r.body(lexer); len(r.Items) == 0 {
		return &il.Body{List: list}
	}
	return &il.Body{Fault: r.Items[0]}
}

func firstLine(text string) int {
	lexer := parser.NewILLexer(antlr.NewInputStream(text))
	for {
		if t := lexer.NextToken(); t.GetTokenType() != parser.ILLexerNL {
			return t.GetLine()
		}
	}
}

func (r *reader) body(lexer antlr.Lexer) (list []il.Instruction) {
	stream := r.Tokens(lexer)
	if stream == nil {
		return nil
	}
	p := parser.NewILParser(stream)
	r.Listen(p.BaseParser)
	tree := p.Body()
	if len(r.Items) > 0 {
		return nil
	}
	for _, line := range tree.GetLines() {
		if label := line.GetLabel(); label != nil {
			list = append(list, il.Instruction{Pos: r.Pos(label), Label: label.GetText()})
		} else {
			list = append(list, r.instruction(line.GetCode()))
		}
	}
	return list
}

func (r *reader) instruction(tree parser.IInstructionContext) il.Instruction {
	in := il.Instruction{Pos: r.Pos(tree.GetWord()), Word: tree.GetWord().GetText(), Deferred: r.deferred(tree.GetInner())}
	for _, operand := range tree.GetOperands() {
		in.Operands = append(in.Operands, r.operand(operand))
	}
	if in.Formal = tree.GetCall() != nil; in.Formal {
		for _, arg := range tree.GetCall().GetList() {
			in.Args = append(in.Args, r.argument(arg))
		}
	}
	return in
}

func (r *reader) deferred(tree parser.IDeferredContext) (list []il.Instruction) {
	if tree == nil {
		return nil
	}
	if first := tree.GetFirst(); first != nil {
		list = append(list, il.Instruction{Pos: r.Pos(first.GetStart()), Word: "LD", Operands: []st.Expr{r.operand(first)}})
	}
	for _, each := range tree.GetList() {
		list = append(list, r.instruction(each))
	}
	if list == nil {
		r.Invalidf(r.Pos(tree.GetStart()), "these parentheses are empty")
	}
	return list
}

func (r *reader) argument(tree parser.IArgumentContext) il.Arg {
	arg := st.Arg{Pos: r.Pos(tree.GetStart()), Name: tree.GetName().GetText(), Output: tree.GetSign().GetText() == "=>", Negated: tree.GetNegation() != nil}
	if arg.Negated && (!arg.Output || !strings.EqualFold(tree.GetNegation().GetText(), "NOT")) {
		r.Invalidf(arg.Pos, "did not expect '%s'", tree.GetNegation().GetText())
	}
	if tree.GetPlain() != nil {
		arg.Value = r.operand(tree.GetPlain())
	} else if arg.Output {
		r.Invalidf(arg.Pos, "the output %s needs a variable", arg.Name)
	}
	return il.Arg{Arg: arg, Deferred: r.deferred(tree.GetInner())}
}

func (r *reader) operand(tree parser.IOperandContext) st.Expr {
	start := tree.GetStart()
	text := start.GetInputStream().GetText(start.GetStart(), tree.GetStop().GetStop())
	e, err := sttext.ParseExpr(r.Pos(start), text)
	if r.Items = append(r.Items, diag.Of(err)...); err == nil && !isOperand(e) {
		r.Invalidf(r.Pos(start), "%s is neither a variable nor a literal", text)
	}
	return e
}

func isOperand(e st.Expr) bool {
	switch e := e.(type) {
	case *st.Unary:
		_, signed := e.X.(*st.Literal)
		return signed
	case *st.Binary, *st.Call:
		return false
	}
	return true
}
