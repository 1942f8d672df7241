package diatext

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/syntax/diatext/internal/parser"
)

func (r *reader) statements(phrase parser.IStatementsContext) []*bloqqi.Stmt {
	if phrase == nil {
		return nil
	}
	return each(phrase.GetList(), r.statement)
}

func (r *reader) statement(phrase parser.IStatementContext) *bloqqi.Stmt {
	if phrase.GetSet() != nil {
		return r.assignment(phrase.GetSet())
	}
	s := &bloqqi.Stmt{Pos: r.at(phrase), Word: r.name(phrase.GetWord()).Text, Body: r.statements(phrase.GetThen()), Else: r.statements(phrase.GetOtherwise())}
	if phrase.GetDeclared() != nil {
		s.Word, s.Declares = "var", r.typed(phrase.GetDeclared(), bloqqi.Local)
	}
	if phrase.GetValue() != nil {
		s.Value = r.expression(phrase.GetValue())
	}
	return s
}

func (r *reader) assignment(phrase parser.IAssignmentContext) *bloqqi.Stmt {
	target := &bloqqi.Expr{Pos: r.at(phrase), Name: phrase.GetId().GetText()}
	return &bloqqi.Stmt{Pos: target.Pos, Word: "=", Target: target, Value: r.expression(phrase.GetValue())}
}

// The operators by how tightly they bind. Comparisons do not chain.
var levels = map[string]int{"||": 1, "&&": 2, "==": equality, "!=": equality, "<": order, "<=": order, ">": order, ">=": order, "+": 5, "-": 5, "*": 6, "/": 6, "%": 6}

const equality, order = 3, 4

// A tree is an expression with its depth.
type tree struct {
	*bloqqi.Expr
	depth int
}

func (r *reader) expression(phrase parser.IExpressionContext) *bloqqi.Expr {
	return r.tree(phrase).Expr
}

func (r *reader) tree(phrase parser.IExpressionContext) tree {
	operands, operators := phrase.GetOperands(), phrase.GetOperators()
	var climb func(level int) tree
	climb = func(level int) tree {
		left, last := r.operand(operands[0]), 0
		for operands = operands[1:]; len(operators) > 0 && levels[operators[0].GetText()] > level; {
			operator := operators[0]
			own := levels[operator.GetText()]
			if own == last && (own == equality || own == order) {
				r.Invalidf(r.Pos(operator), "comparisons do not chain; use && or parentheses")
			}
			operators, last = operators[1:], own
			left = r.node(&bloqqi.Expr{Pos: left.Pos, Operator: operator.GetText()}, operator, left, climb(own))
		}
		return left
	}
	return climb(0)
}

func (r *reader) node(e *bloqqi.Expr, at antlr.Token, operands ...tree) tree {
	t := tree{Expr: e}
	for _, operand := range operands {
		t.Operands, t.depth = append(t.Operands, operand.Expr), max(t.depth, operand.depth+1)
	}
	if t.depth == maxDepth {
		r.Unsupportedf(r.Pos(at), "an expression that is %d operators deep", maxDepth)
	}
	return t
}

func (r *reader) operand(phrase parser.IOperandContext) (t tree) {
	signs := phrase.GetSigns()
	switch value, id := phrase.GetValue(), phrase.GetId(); {
	case phrase.GetInner() != nil:
		t = r.tree(phrase.GetInner())
	case id != nil:
		t = r.node(&bloqqi.Expr{Pos: r.Pos(id), Name: id.GetText(), Call: phrase.GetCall() != nil}, id, each(phrase.GetArguments(), r.tree)...)
	case len(signs) > 0 && signs[len(signs)-1].GetText() == "-" && value.GetTokenType() == parser.BloqqiLexerINTEGER:
		t.Expr, signs = &bloqqi.Expr{Pos: r.Pos(signs[len(signs)-1]), Literal: r.literal("-", value)}, signs[:len(signs)-1]
	default:
		t.Expr = &bloqqi.Expr{Pos: r.Pos(value), Literal: r.literal("", value)}
	}
	for _, sign := range slices.Backward(signs) {
		t = r.node(&bloqqi.Expr{Pos: r.Pos(sign), Operator: sign.GetText()}, sign, t)
	}
	return t
}
