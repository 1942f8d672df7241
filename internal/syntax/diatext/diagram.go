package diatext

import (
	"math"
	"regexp"
	"strconv"

	"github.com/antlr4-go/antlr/v4"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/syntax/diatext/internal/parser"
)

func (r *reader) diagram(d parser.IDiagramContext) *bloqqi.Type {
	t := r.heading(d, bloqqi.Diagram, d.GetId(), d.GetHead())
	t.Modifiers, t.Supers = each(d.GetModifiers(), r.name), each(d.GetSupers(), r.name)
	r.body(t, d.GetContent())
	if w := d.GetPattern(); w != nil {
		t.Wiring = &bloqqi.Wiring{Pos: r.at(w), Name: r.name(w.GetId()), Flows: each(w.GetFlows(), r.flow)}
		for _, formal := range w.GetFormals() {
			t.Wiring.Formals = append(t.Wiring.Formals, r.parameter(formal.GetV(), formal.GetArrow()))
		}
	}
	return t
}

func (r *reader) heading(phrase antlr.ParserRuleContext, kind bloqqi.Kind, id antlr.Token, head parser.ISignatureContext) *bloqqi.Type {
	t := &bloqqi.Type{Pos: r.at(phrase), Kind: kind, Name: r.name(id).Text}
	if head != nil {
		t.Vars = append(r.vars(head.GetIns(), bloqqi.In), r.vars(head.GetOuts(), bloqqi.Out)...)
	}
	return t
}

func (r *reader) vars(list []parser.ITypedContext, role bloqqi.Role) []*bloqqi.Var {
	return each(list, func(v parser.ITypedContext) *bloqqi.Var { return r.typed(v, role) })
}

// typed reads `name: Type` or `Type name`.
func (r *reader) typed(v parser.ITypedContext, role bloqqi.Role) *bloqqi.Var {
	name, of := v.GetFirst(), v.GetSecond()
	if v.GetColon() == nil {
		name, of = of, name
	}
	return &bloqqi.Var{Pos: r.at(v), Name: name.GetText(), Role: role, TypeName: r.name(of)}
}

func (r *reader) parameter(v parser.ITypedContext, arrow antlr.Token) *bloqqi.Var {
	if arrow != nil {
		return r.typed(v, bloqqi.Out)
	}
	return r.typed(v, bloqqi.In)
}

var roles = map[string]bloqqi.Role{"var": bloqqi.Memory, "variable": bloqqi.Memory, "input": bloqqi.Input, "output": bloqqi.Output}

func (r *reader) body(t *bloqqi.Type, content parser.IBodyContext) {
	for _, v := range content.GetVars() {
		role, known := roles[v.GetWord().GetText()]
		if t.Vars = append(t.Vars, r.typed(v.GetV(), role)); !known {
			r.Invalidf(r.at(v), "expected var, input or output, found '%s'; or is a ';' missing?", v.GetWord().GetText())
		}
	}
	t.Selected, t.Blocks, t.Flows = each(content.GetUses(), r.name), each(content.GetBlocks(), r.block), each(content.GetFlows(), r.flow)
}

var numbered = regexp.MustCompile(`^(.+)_[0-9]+$`)

func (r *reader) block(phrase parser.IBlockContext) *bloqqi.Block {
	b := &bloqqi.Block{Pos: r.at(phrase), Name: phrase.GetId().GetText(), Modifiers: each(phrase.GetModifiers(), r.name), Redeclares: phrase.GetAgain() != nil}
	if phrase.GetOf() != nil {
		r.kind(b, phrase.GetOf())
	} else if parts := numbered.FindStringSubmatch(b.Name); parts != nil {
		b.TypeName = bloqqi.Name{Pos: r.Pos(phrase.GetId()), Text: parts[1]}
	} else {
		r.Invalidf(b.Pos, "the block %s needs a type: write %[1]s: Type, or name it after its type, as in Add_1", b.Name)
	}
	return b
}

func (r *reader) kind(b *bloqqi.Block, of parser.IKindContext) {
	b.Arguments = each(of.GetArguments(), func(a parser.IArgumentContext) *bloqqi.Access {
		if a.GetGiven() != nil {
			return r.access(a.GetGiven())
		}
		return &bloqqi.Access{Pos: r.at(a), Declares: r.parameter(a.GetDeclared(), a.GetArrow())}
	})
	if of.GetContent() == nil {
		b.TypeName = r.name(of.GetBase())
		return
	}
	t := r.heading(of, bloqqi.Diagram, nil, of.GetHead())
	if t.Refines = of.GetInherited() != nil; t.Refines && !b.Redeclares {
		r.Invalidf(t.Pos, "super is the type of a block that is redeclared, which %s is not", b.Name)
	} else if of.GetBase() != nil {
		t.Supers = []bloqqi.Name{r.name(of.GetBase())}
	}
	r.body(t, of.GetContent())
	b.Anonymous = t
}

func (r *reader) flow(phrase parser.IFlowContext) *bloqqi.Flow {
	f := &bloqqi.Flow{Pos: r.at(phrase), To: r.access(phrase.GetTo())}
	if constant := phrase.GetConstant(); constant != nil {
		f.From = &bloqqi.Access{Pos: r.at(constant), Literal: r.literal(r.name(constant.GetMinus()).Text, constant.GetValue())}
	} else {
		f.From = r.access(phrase.GetFrom())
	}
	switch word := phrase.GetWord().GetText(); {
	case word == "connect":
	case word == "intercept" && phrase.GetAtSource() == nil:
		f.Kind, f.At = bloqqi.InterceptTarget, r.access(phrase.GetAt())
	case word == "intercept" || word == "source_intercept":
		f.Kind, f.At = bloqqi.InterceptSource, r.access(phrase.GetAt())
	default:
		r.Invalidf(f.Pos, "expected intercept, found '%s'", word)
	}
	return f
}

func (r *reader) access(a parser.IAccessContext) *bloqqi.Access {
	return &bloqqi.Access{Pos: r.at(a), Qualifier: r.name(a.GetQualifier()), Path: each(a.GetNames(), antlr.Token.GetText)}
}

func (r *reader) literal(sign string, t antlr.Token) *bloqqi.Literal {
	text := sign + t.GetText()
	switch t.GetTokenType() {
	case parser.BloqqiLexerINTEGER:
		n, err := strconv.ParseInt(text, 10, 32)
		if err != nil {
			r.Invalidf(r.Pos(t), "%s does not fit in an Int, which has 32 bits", text)
		}
		return &bloqqi.Literal{Type: bloqqi.Int, Text: strconv.FormatInt(n, 10)}
	case parser.BloqqiLexerREAL:
		if x, _ := strconv.ParseFloat(text, 64); math.IsInf(x, 0) {
			r.Invalidf(r.Pos(t), "%s does not fit in a Real", text)
		}
		return &bloqqi.Literal{Type: bloqqi.Real, Text: text}
	case parser.BloqqiLexerSTRING, parser.BloqqiLexerLONG_STRING:
		return &bloqqi.Literal{Type: bloqqi.String, Text: unquote(text)}
	}
	return &bloqqi.Literal{Type: bloqqi.Bool, Text: text}
}
