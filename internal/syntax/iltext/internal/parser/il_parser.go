// Code generated from IL.g4 by ANTLR 4.13.1. DO NOT EDIT.

package parser // IL
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type ILParser struct {
	*antlr.BaseParser
}

var ILParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func ilParserInit() {
	staticData := &ILParserStaticData
	staticData.LiteralNames = []string{
		"", "':'", "','", "'('", "')'", "':='", "'=>'", "'+'", "'-'", "'.'",
		"'^'", "'['", "']'", "", "", "", "", "'\\n'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "NAME", "AMPERSAND",
		"ADDRESS", "LITERAL", "NL", "COMMENT", "SPACE", "OTHER",
	}
	staticData.RuleNames = []string{
		"body", "line", "instruction", "deferred", "arguments", "argument",
		"operand", "subscripts",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 20, 153, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 1, 0, 5, 0, 18, 8, 0, 10, 0, 12,
		0, 21, 9, 0, 1, 0, 5, 0, 24, 8, 0, 10, 0, 12, 0, 27, 9, 0, 1, 0, 1, 0,
		1, 1, 1, 1, 1, 1, 5, 1, 34, 8, 1, 10, 1, 12, 1, 37, 9, 1, 1, 1, 1, 1, 4,
		1, 41, 8, 1, 11, 1, 12, 1, 42, 3, 1, 45, 8, 1, 1, 2, 1, 2, 1, 2, 1, 2,
		5, 2, 51, 8, 2, 10, 2, 12, 2, 54, 9, 2, 3, 2, 56, 8, 2, 1, 2, 1, 2, 3,
		2, 60, 8, 2, 1, 3, 1, 3, 3, 3, 64, 8, 3, 1, 3, 4, 3, 67, 8, 3, 11, 3, 12,
		3, 68, 1, 3, 1, 3, 4, 3, 73, 8, 3, 11, 3, 12, 3, 74, 5, 3, 77, 8, 3, 10,
		3, 12, 3, 80, 9, 3, 1, 3, 1, 3, 1, 4, 1, 4, 5, 4, 86, 8, 4, 10, 4, 12,
		4, 89, 9, 4, 1, 4, 1, 4, 5, 4, 93, 8, 4, 10, 4, 12, 4, 96, 9, 4, 1, 4,
		1, 4, 5, 4, 100, 8, 4, 10, 4, 12, 4, 103, 9, 4, 1, 4, 1, 4, 5, 4, 107,
		8, 4, 10, 4, 12, 4, 110, 9, 4, 5, 4, 112, 8, 4, 10, 4, 12, 4, 115, 9, 4,
		3, 4, 117, 8, 4, 1, 4, 1, 4, 1, 5, 3, 5, 122, 8, 5, 1, 5, 1, 5, 1, 5, 1,
		5, 3, 5, 128, 8, 5, 1, 6, 3, 6, 131, 8, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6,
		5, 6, 138, 8, 6, 10, 6, 12, 6, 141, 9, 6, 1, 7, 1, 7, 1, 7, 5, 7, 146,
		8, 7, 10, 7, 12, 7, 149, 9, 7, 1, 7, 1, 7, 1, 7, 0, 0, 8, 0, 2, 4, 6, 8,
		10, 12, 14, 0, 5, 1, 0, 13, 14, 1, 0, 5, 6, 1, 0, 7, 8, 2, 0, 13, 13, 15,
		16, 2, 0, 11, 12, 17, 17, 171, 0, 19, 1, 0, 0, 0, 2, 44, 1, 0, 0, 0, 4,
		46, 1, 0, 0, 0, 6, 61, 1, 0, 0, 0, 8, 83, 1, 0, 0, 0, 10, 121, 1, 0, 0,
		0, 12, 130, 1, 0, 0, 0, 14, 142, 1, 0, 0, 0, 16, 18, 5, 17, 0, 0, 17, 16,
		1, 0, 0, 0, 18, 21, 1, 0, 0, 0, 19, 17, 1, 0, 0, 0, 19, 20, 1, 0, 0, 0,
		20, 25, 1, 0, 0, 0, 21, 19, 1, 0, 0, 0, 22, 24, 3, 2, 1, 0, 23, 22, 1,
		0, 0, 0, 24, 27, 1, 0, 0, 0, 25, 23, 1, 0, 0, 0, 25, 26, 1, 0, 0, 0, 26,
		28, 1, 0, 0, 0, 27, 25, 1, 0, 0, 0, 28, 29, 5, 0, 0, 1, 29, 1, 1, 0, 0,
		0, 30, 31, 5, 13, 0, 0, 31, 35, 5, 1, 0, 0, 32, 34, 5, 17, 0, 0, 33, 32,
		1, 0, 0, 0, 34, 37, 1, 0, 0, 0, 35, 33, 1, 0, 0, 0, 35, 36, 1, 0, 0, 0,
		36, 45, 1, 0, 0, 0, 37, 35, 1, 0, 0, 0, 38, 40, 3, 4, 2, 0, 39, 41, 5,
		17, 0, 0, 40, 39, 1, 0, 0, 0, 41, 42, 1, 0, 0, 0, 42, 40, 1, 0, 0, 0, 42,
		43, 1, 0, 0, 0, 43, 45, 1, 0, 0, 0, 44, 30, 1, 0, 0, 0, 44, 38, 1, 0, 0,
		0, 45, 3, 1, 0, 0, 0, 46, 55, 7, 0, 0, 0, 47, 52, 3, 12, 6, 0, 48, 49,
		5, 2, 0, 0, 49, 51, 3, 12, 6, 0, 50, 48, 1, 0, 0, 0, 51, 54, 1, 0, 0, 0,
		52, 50, 1, 0, 0, 0, 52, 53, 1, 0, 0, 0, 53, 56, 1, 0, 0, 0, 54, 52, 1,
		0, 0, 0, 55, 47, 1, 0, 0, 0, 55, 56, 1, 0, 0, 0, 56, 59, 1, 0, 0, 0, 57,
		60, 3, 6, 3, 0, 58, 60, 3, 8, 4, 0, 59, 57, 1, 0, 0, 0, 59, 58, 1, 0, 0,
		0, 59, 60, 1, 0, 0, 0, 60, 5, 1, 0, 0, 0, 61, 63, 5, 3, 0, 0, 62, 64, 3,
		12, 6, 0, 63, 62, 1, 0, 0, 0, 63, 64, 1, 0, 0, 0, 64, 66, 1, 0, 0, 0, 65,
		67, 5, 17, 0, 0, 66, 65, 1, 0, 0, 0, 67, 68, 1, 0, 0, 0, 68, 66, 1, 0,
		0, 0, 68, 69, 1, 0, 0, 0, 69, 78, 1, 0, 0, 0, 70, 72, 3, 4, 2, 0, 71, 73,
		5, 17, 0, 0, 72, 71, 1, 0, 0, 0, 73, 74, 1, 0, 0, 0, 74, 72, 1, 0, 0, 0,
		74, 75, 1, 0, 0, 0, 75, 77, 1, 0, 0, 0, 76, 70, 1, 0, 0, 0, 77, 80, 1,
		0, 0, 0, 78, 76, 1, 0, 0, 0, 78, 79, 1, 0, 0, 0, 79, 81, 1, 0, 0, 0, 80,
		78, 1, 0, 0, 0, 81, 82, 5, 4, 0, 0, 82, 7, 1, 0, 0, 0, 83, 87, 5, 3, 0,
		0, 84, 86, 5, 17, 0, 0, 85, 84, 1, 0, 0, 0, 86, 89, 1, 0, 0, 0, 87, 85,
		1, 0, 0, 0, 87, 88, 1, 0, 0, 0, 88, 116, 1, 0, 0, 0, 89, 87, 1, 0, 0, 0,
		90, 94, 3, 10, 5, 0, 91, 93, 5, 17, 0, 0, 92, 91, 1, 0, 0, 0, 93, 96, 1,
		0, 0, 0, 94, 92, 1, 0, 0, 0, 94, 95, 1, 0, 0, 0, 95, 113, 1, 0, 0, 0, 96,
		94, 1, 0, 0, 0, 97, 101, 5, 2, 0, 0, 98, 100, 5, 17, 0, 0, 99, 98, 1, 0,
		0, 0, 100, 103, 1, 0, 0, 0, 101, 99, 1, 0, 0, 0, 101, 102, 1, 0, 0, 0,
		102, 104, 1, 0, 0, 0, 103, 101, 1, 0, 0, 0, 104, 108, 3, 10, 5, 0, 105,
		107, 5, 17, 0, 0, 106, 105, 1, 0, 0, 0, 107, 110, 1, 0, 0, 0, 108, 106,
		1, 0, 0, 0, 108, 109, 1, 0, 0, 0, 109, 112, 1, 0, 0, 0, 110, 108, 1, 0,
		0, 0, 111, 97, 1, 0, 0, 0, 112, 115, 1, 0, 0, 0, 113, 111, 1, 0, 0, 0,
		113, 114, 1, 0, 0, 0, 114, 117, 1, 0, 0, 0, 115, 113, 1, 0, 0, 0, 116,
		90, 1, 0, 0, 0, 116, 117, 1, 0, 0, 0, 117, 118, 1, 0, 0, 0, 118, 119, 5,
		4, 0, 0, 119, 9, 1, 0, 0, 0, 120, 122, 5, 13, 0, 0, 121, 120, 1, 0, 0,
		0, 121, 122, 1, 0, 0, 0, 122, 123, 1, 0, 0, 0, 123, 124, 5, 13, 0, 0, 124,
		127, 7, 1, 0, 0, 125, 128, 3, 12, 6, 0, 126, 128, 3, 6, 3, 0, 127, 125,
		1, 0, 0, 0, 127, 126, 1, 0, 0, 0, 128, 11, 1, 0, 0, 0, 129, 131, 7, 2,
		0, 0, 130, 129, 1, 0, 0, 0, 130, 131, 1, 0, 0, 0, 131, 132, 1, 0, 0, 0,
		132, 139, 7, 3, 0, 0, 133, 134, 5, 9, 0, 0, 134, 138, 7, 3, 0, 0, 135,
		138, 5, 10, 0, 0, 136, 138, 3, 14, 7, 0, 137, 133, 1, 0, 0, 0, 137, 135,
		1, 0, 0, 0, 137, 136, 1, 0, 0, 0, 138, 141, 1, 0, 0, 0, 139, 137, 1, 0,
		0, 0, 139, 140, 1, 0, 0, 0, 140, 13, 1, 0, 0, 0, 141, 139, 1, 0, 0, 0,
		142, 147, 5, 11, 0, 0, 143, 146, 3, 14, 7, 0, 144, 146, 8, 4, 0, 0, 145,
		143, 1, 0, 0, 0, 145, 144, 1, 0, 0, 0, 146, 149, 1, 0, 0, 0, 147, 145,
		1, 0, 0, 0, 147, 148, 1, 0, 0, 0, 148, 150, 1, 0, 0, 0, 149, 147, 1, 0,
		0, 0, 150, 151, 5, 12, 0, 0, 151, 15, 1, 0, 0, 0, 25, 19, 25, 35, 42, 44,
		52, 55, 59, 63, 68, 74, 78, 87, 94, 101, 108, 113, 116, 121, 127, 130,
		137, 139, 145, 147,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// ILParserInit initializes any static state used to implement ILParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewILParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func ILParserInit() {
	staticData := &ILParserStaticData
	staticData.once.Do(ilParserInit)
}

// NewILParser produces a new parser instance for the optional input antlr.TokenStream.
func NewILParser(input antlr.TokenStream) *ILParser {
	ILParserInit()
	this := new(ILParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &ILParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "IL.g4"

	return this
}

// ILParser tokens.
const (
	ILParserEOF       = antlr.TokenEOF
	ILParserT__0      = 1
	ILParserT__1      = 2
	ILParserT__2      = 3
	ILParserT__3      = 4
	ILParserT__4      = 5
	ILParserT__5      = 6
	ILParserT__6      = 7
	ILParserT__7      = 8
	ILParserT__8      = 9
	ILParserT__9      = 10
	ILParserT__10     = 11
	ILParserT__11     = 12
	ILParserNAME      = 13
	ILParserAMPERSAND = 14
	ILParserADDRESS   = 15
	ILParserLITERAL   = 16
	ILParserNL        = 17
	ILParserCOMMENT   = 18
	ILParserSPACE     = 19
	ILParserOTHER     = 20
)

// ILParser rules.
const (
	ILParserRULE_body        = 0
	ILParserRULE_line        = 1
	ILParserRULE_instruction = 2
	ILParserRULE_deferred    = 3
	ILParserRULE_arguments   = 4
	ILParserRULE_argument    = 5
	ILParserRULE_operand     = 6
	ILParserRULE_subscripts  = 7
)

// IBodyContext is an interface to support dynamic dispatch.
type IBodyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_line returns the _line rule contexts.
	Get_line() ILineContext

	// Set_line sets the _line rule contexts.
	Set_line(ILineContext)

	// GetLines returns the lines rule context list.
	GetLines() []ILineContext

	// SetLines sets the lines rule context list.
	SetLines([]ILineContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	AllNL() []antlr.TerminalNode
	NL(i int) antlr.TerminalNode
	AllLine() []ILineContext
	Line(i int) ILineContext

	// IsBodyContext differentiates from other interfaces.
	IsBodyContext()
}

type BodyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_line  ILineContext
	lines  []ILineContext
}

func NewEmptyBodyContext() *BodyContext {
	var p = new(BodyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_body
	return p
}

func InitEmptyBodyContext(p *BodyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_body
}

func (*BodyContext) IsBodyContext() {}

func NewBodyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BodyContext {
	var p = new(BodyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ILParserRULE_body

	return p
}

func (s *BodyContext) GetParser() antlr.Parser { return s.parser }

func (s *BodyContext) Get_line() ILineContext { return s._line }

func (s *BodyContext) Set_line(v ILineContext) { s._line = v }

func (s *BodyContext) GetLines() []ILineContext { return s.lines }

func (s *BodyContext) SetLines(v []ILineContext) { s.lines = v }

func (s *BodyContext) EOF() antlr.TerminalNode {
	return s.GetToken(ILParserEOF, 0)
}

func (s *BodyContext) AllNL() []antlr.TerminalNode {
	return s.GetTokens(ILParserNL)
}

func (s *BodyContext) NL(i int) antlr.TerminalNode {
	return s.GetToken(ILParserNL, i)
}

func (s *BodyContext) AllLine() []ILineContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILineContext); ok {
			len++
		}
	}

	tst := make([]ILineContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILineContext); ok {
			tst[i] = t.(ILineContext)
			i++
		}
	}

	return tst
}

func (s *BodyContext) Line(i int) ILineContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILineContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILineContext)
}

func (s *BodyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BodyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ILParser) Body() (localctx IBodyContext) {
	localctx = NewBodyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, ILParserRULE_body)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(19)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ILParserNL {
		{
			p.SetState(16)
			p.Match(ILParserNL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(21)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(25)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ILParserNAME || _la == ILParserAMPERSAND {
		{
			p.SetState(22)

			var _x = p.Line()

			localctx.(*BodyContext)._line = _x
		}
		localctx.(*BodyContext).lines = append(localctx.(*BodyContext).lines, localctx.(*BodyContext)._line)

		p.SetState(27)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(28)
		p.Match(ILParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILineContext is an interface to support dynamic dispatch.
type ILineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLabel returns the label token.
	GetLabel() antlr.Token

	// SetLabel sets the label token.
	SetLabel(antlr.Token)

	// GetCode returns the code rule contexts.
	GetCode() IInstructionContext

	// SetCode sets the code rule contexts.
	SetCode(IInstructionContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	AllNL() []antlr.TerminalNode
	NL(i int) antlr.TerminalNode
	Instruction() IInstructionContext

	// IsLineContext differentiates from other interfaces.
	IsLineContext()
}

type LineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	label  antlr.Token
	code   IInstructionContext
}

func NewEmptyLineContext() *LineContext {
	var p = new(LineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_line
	return p
}

func InitEmptyLineContext(p *LineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_line
}

func (*LineContext) IsLineContext() {}

func NewLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LineContext {
	var p = new(LineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ILParserRULE_line

	return p
}

func (s *LineContext) GetParser() antlr.Parser { return s.parser }

func (s *LineContext) GetLabel() antlr.Token { return s.label }

func (s *LineContext) SetLabel(v antlr.Token) { s.label = v }

func (s *LineContext) GetCode() IInstructionContext { return s.code }

func (s *LineContext) SetCode(v IInstructionContext) { s.code = v }

func (s *LineContext) NAME() antlr.TerminalNode {
	return s.GetToken(ILParserNAME, 0)
}

func (s *LineContext) AllNL() []antlr.TerminalNode {
	return s.GetTokens(ILParserNL)
}

func (s *LineContext) NL(i int) antlr.TerminalNode {
	return s.GetToken(ILParserNL, i)
}

func (s *LineContext) Instruction() IInstructionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInstructionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInstructionContext)
}

func (s *LineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ILParser) Line() (localctx ILineContext) {
	localctx = NewLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, ILParserRULE_line)
	var _la int

	p.SetState(44)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 4, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(30)

			var _m = p.Match(ILParserNAME)

			localctx.(*LineContext).label = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(31)
			p.Match(ILParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(35)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == ILParserNL {
			{
				p.SetState(32)
				p.Match(ILParserNL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(37)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(38)

			var _x = p.Instruction()

			localctx.(*LineContext).code = _x
		}
		p.SetState(40)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == ILParserNL {
			{
				p.SetState(39)
				p.Match(ILParserNL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(42)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IInstructionContext is an interface to support dynamic dispatch.
type IInstructionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWord returns the word token.
	GetWord() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// Get_operand returns the _operand rule contexts.
	Get_operand() IOperandContext

	// GetInner returns the inner rule contexts.
	GetInner() IDeferredContext

	// GetCall returns the call rule contexts.
	GetCall() IArgumentsContext

	// Set_operand sets the _operand rule contexts.
	Set_operand(IOperandContext)

	// SetInner sets the inner rule contexts.
	SetInner(IDeferredContext)

	// SetCall sets the call rule contexts.
	SetCall(IArgumentsContext)

	// GetOperands returns the operands rule context list.
	GetOperands() []IOperandContext

	// SetOperands sets the operands rule context list.
	SetOperands([]IOperandContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	AMPERSAND() antlr.TerminalNode
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext
	Deferred() IDeferredContext
	Arguments() IArgumentsContext

	// IsInstructionContext differentiates from other interfaces.
	IsInstructionContext()
}

type InstructionContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	word     antlr.Token
	_operand IOperandContext
	operands []IOperandContext
	inner    IDeferredContext
	call     IArgumentsContext
}

func NewEmptyInstructionContext() *InstructionContext {
	var p = new(InstructionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_instruction
	return p
}

func InitEmptyInstructionContext(p *InstructionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_instruction
}

func (*InstructionContext) IsInstructionContext() {}

func NewInstructionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InstructionContext {
	var p = new(InstructionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ILParserRULE_instruction

	return p
}

func (s *InstructionContext) GetParser() antlr.Parser { return s.parser }

func (s *InstructionContext) GetWord() antlr.Token { return s.word }

func (s *InstructionContext) SetWord(v antlr.Token) { s.word = v }

func (s *InstructionContext) Get_operand() IOperandContext { return s._operand }

func (s *InstructionContext) GetInner() IDeferredContext { return s.inner }

func (s *InstructionContext) GetCall() IArgumentsContext { return s.call }

func (s *InstructionContext) Set_operand(v IOperandContext) { s._operand = v }

func (s *InstructionContext) SetInner(v IDeferredContext) { s.inner = v }

func (s *InstructionContext) SetCall(v IArgumentsContext) { s.call = v }

func (s *InstructionContext) GetOperands() []IOperandContext { return s.operands }

func (s *InstructionContext) SetOperands(v []IOperandContext) { s.operands = v }

func (s *InstructionContext) NAME() antlr.TerminalNode {
	return s.GetToken(ILParserNAME, 0)
}

func (s *InstructionContext) AMPERSAND() antlr.TerminalNode {
	return s.GetToken(ILParserAMPERSAND, 0)
}

func (s *InstructionContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *InstructionContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *InstructionContext) Deferred() IDeferredContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeferredContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeferredContext)
}

func (s *InstructionContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *InstructionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InstructionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ILParser) Instruction() (localctx IInstructionContext) {
	localctx = NewInstructionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, ILParserRULE_instruction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(46)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*InstructionContext).word = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == ILParserNAME || _la == ILParserAMPERSAND) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*InstructionContext).word = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(55)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&106880) != 0 {
		{
			p.SetState(47)

			var _x = p.Operand()

			localctx.(*InstructionContext)._operand = _x
		}
		localctx.(*InstructionContext).operands = append(localctx.(*InstructionContext).operands, localctx.(*InstructionContext)._operand)
		p.SetState(52)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == ILParserT__1 {
			{
				p.SetState(48)
				p.Match(ILParserT__1)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(49)

				var _x = p.Operand()

				localctx.(*InstructionContext)._operand = _x
			}
			localctx.(*InstructionContext).operands = append(localctx.(*InstructionContext).operands, localctx.(*InstructionContext)._operand)

			p.SetState(54)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	p.SetState(59)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 7, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(57)

			var _x = p.Deferred()

			localctx.(*InstructionContext).inner = _x
		}

	} else if p.HasError() { // JIM
		goto errorExit
	} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 7, p.GetParserRuleContext()) == 2 {
		{
			p.SetState(58)

			var _x = p.Arguments()

			localctx.(*InstructionContext).call = _x
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IDeferredContext is an interface to support dynamic dispatch.
type IDeferredContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first rule contexts.
	GetFirst() IOperandContext

	// Get_instruction returns the _instruction rule contexts.
	Get_instruction() IInstructionContext

	// SetFirst sets the first rule contexts.
	SetFirst(IOperandContext)

	// Set_instruction sets the _instruction rule contexts.
	Set_instruction(IInstructionContext)

	// GetList returns the list rule context list.
	GetList() []IInstructionContext

	// SetList sets the list rule context list.
	SetList([]IInstructionContext)

	// Getter signatures
	AllNL() []antlr.TerminalNode
	NL(i int) antlr.TerminalNode
	Operand() IOperandContext
	AllInstruction() []IInstructionContext
	Instruction(i int) IInstructionContext

	// IsDeferredContext differentiates from other interfaces.
	IsDeferredContext()
}

type DeferredContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	first        IOperandContext
	_instruction IInstructionContext
	list         []IInstructionContext
}

func NewEmptyDeferredContext() *DeferredContext {
	var p = new(DeferredContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_deferred
	return p
}

func InitEmptyDeferredContext(p *DeferredContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_deferred
}

func (*DeferredContext) IsDeferredContext() {}

func NewDeferredContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeferredContext {
	var p = new(DeferredContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ILParserRULE_deferred

	return p
}

func (s *DeferredContext) GetParser() antlr.Parser { return s.parser }

func (s *DeferredContext) GetFirst() IOperandContext { return s.first }

func (s *DeferredContext) Get_instruction() IInstructionContext { return s._instruction }

func (s *DeferredContext) SetFirst(v IOperandContext) { s.first = v }

func (s *DeferredContext) Set_instruction(v IInstructionContext) { s._instruction = v }

func (s *DeferredContext) GetList() []IInstructionContext { return s.list }

func (s *DeferredContext) SetList(v []IInstructionContext) { s.list = v }

func (s *DeferredContext) AllNL() []antlr.TerminalNode {
	return s.GetTokens(ILParserNL)
}

func (s *DeferredContext) NL(i int) antlr.TerminalNode {
	return s.GetToken(ILParserNL, i)
}

func (s *DeferredContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *DeferredContext) AllInstruction() []IInstructionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IInstructionContext); ok {
			len++
		}
	}

	tst := make([]IInstructionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IInstructionContext); ok {
			tst[i] = t.(IInstructionContext)
			i++
		}
	}

	return tst
}

func (s *DeferredContext) Instruction(i int) IInstructionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInstructionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInstructionContext)
}

func (s *DeferredContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeferredContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ILParser) Deferred() (localctx IDeferredContext) {
	localctx = NewDeferredContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, ILParserRULE_deferred)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(61)
		p.Match(ILParserT__2)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(63)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&106880) != 0 {
		{
			p.SetState(62)

			var _x = p.Operand()

			localctx.(*DeferredContext).first = _x
		}

	}
	p.SetState(66)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == ILParserNL {
		{
			p.SetState(65)
			p.Match(ILParserNL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(68)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(78)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ILParserNAME || _la == ILParserAMPERSAND {
		{
			p.SetState(70)

			var _x = p.Instruction()

			localctx.(*DeferredContext)._instruction = _x
		}
		localctx.(*DeferredContext).list = append(localctx.(*DeferredContext).list, localctx.(*DeferredContext)._instruction)
		p.SetState(72)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == ILParserNL {
			{
				p.SetState(71)
				p.Match(ILParserNL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(74)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

		p.SetState(80)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(81)
		p.Match(ILParserT__3)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IArgumentsContext is an interface to support dynamic dispatch.
type IArgumentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_argument returns the _argument rule contexts.
	Get_argument() IArgumentContext

	// Set_argument sets the _argument rule contexts.
	Set_argument(IArgumentContext)

	// GetList returns the list rule context list.
	GetList() []IArgumentContext

	// SetList sets the list rule context list.
	SetList([]IArgumentContext)

	// Getter signatures
	AllNL() []antlr.TerminalNode
	NL(i int) antlr.TerminalNode
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext

	// IsArgumentsContext differentiates from other interfaces.
	IsArgumentsContext()
}

type ArgumentsContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_argument IArgumentContext
	list      []IArgumentContext
}

func NewEmptyArgumentsContext() *ArgumentsContext {
	var p = new(ArgumentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = new(ArgumentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ILParserRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) Get_argument() IArgumentContext { return s._argument }

func (s *ArgumentsContext) Set_argument(v IArgumentContext) { s._argument = v }

func (s *ArgumentsContext) GetList() []IArgumentContext { return s.list }

func (s *ArgumentsContext) SetList(v []IArgumentContext) { s.list = v }

func (s *ArgumentsContext) AllNL() []antlr.TerminalNode {
	return s.GetTokens(ILParserNL)
}

func (s *ArgumentsContext) NL(i int) antlr.TerminalNode {
	return s.GetToken(ILParserNL, i)
}

func (s *ArgumentsContext) AllArgument() []IArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentContext); ok {
			len++
		}
	}

	tst := make([]IArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentContext); ok {
			tst[i] = t.(IArgumentContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentsContext) Argument(i int) IArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentContext)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ILParser) Arguments() (localctx IArgumentsContext) {
	localctx = NewArgumentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, ILParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(83)
		p.Match(ILParserT__2)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(87)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ILParserNL {
		{
			p.SetState(84)
			p.Match(ILParserNL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(89)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(116)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == ILParserNAME {
		{
			p.SetState(90)

			var _x = p.Argument()

			localctx.(*ArgumentsContext)._argument = _x
		}
		localctx.(*ArgumentsContext).list = append(localctx.(*ArgumentsContext).list, localctx.(*ArgumentsContext)._argument)
		p.SetState(94)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == ILParserNL {
			{
				p.SetState(91)
				p.Match(ILParserNL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(96)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(113)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == ILParserT__1 {
			{
				p.SetState(97)
				p.Match(ILParserT__1)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(101)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == ILParserNL {
				{
					p.SetState(98)
					p.Match(ILParserNL)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

				p.SetState(103)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(104)

				var _x = p.Argument()

				localctx.(*ArgumentsContext)._argument = _x
			}
			localctx.(*ArgumentsContext).list = append(localctx.(*ArgumentsContext).list, localctx.(*ArgumentsContext)._argument)
			p.SetState(108)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == ILParserNL {
				{
					p.SetState(105)
					p.Match(ILParserNL)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

				p.SetState(110)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

			p.SetState(115)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(118)
		p.Match(ILParserT__3)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IArgumentContext is an interface to support dynamic dispatch.
type IArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetNegation returns the negation token.
	GetNegation() antlr.Token

	// GetName returns the name token.
	GetName() antlr.Token

	// GetSign returns the sign token.
	GetSign() antlr.Token

	// SetNegation sets the negation token.
	SetNegation(antlr.Token)

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetSign sets the sign token.
	SetSign(antlr.Token)

	// GetPlain returns the plain rule contexts.
	GetPlain() IOperandContext

	// GetInner returns the inner rule contexts.
	GetInner() IDeferredContext

	// SetPlain sets the plain rule contexts.
	SetPlain(IOperandContext)

	// SetInner sets the inner rule contexts.
	SetInner(IDeferredContext)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	Operand() IOperandContext
	Deferred() IDeferredContext

	// IsArgumentContext differentiates from other interfaces.
	IsArgumentContext()
}

type ArgumentContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	negation antlr.Token
	name     antlr.Token
	sign     antlr.Token
	plain    IOperandContext
	inner    IDeferredContext
}

func NewEmptyArgumentContext() *ArgumentContext {
	var p = new(ArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = new(ArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ILParserRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) GetNegation() antlr.Token { return s.negation }

func (s *ArgumentContext) GetName() antlr.Token { return s.name }

func (s *ArgumentContext) GetSign() antlr.Token { return s.sign }

func (s *ArgumentContext) SetNegation(v antlr.Token) { s.negation = v }

func (s *ArgumentContext) SetName(v antlr.Token) { s.name = v }

func (s *ArgumentContext) SetSign(v antlr.Token) { s.sign = v }

func (s *ArgumentContext) GetPlain() IOperandContext { return s.plain }

func (s *ArgumentContext) GetInner() IDeferredContext { return s.inner }

func (s *ArgumentContext) SetPlain(v IOperandContext) { s.plain = v }

func (s *ArgumentContext) SetInner(v IDeferredContext) { s.inner = v }

func (s *ArgumentContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(ILParserNAME)
}

func (s *ArgumentContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(ILParserNAME, i)
}

func (s *ArgumentContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *ArgumentContext) Deferred() IDeferredContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeferredContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeferredContext)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ILParser) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, ILParserRULE_argument)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(121)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 18, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(120)

			var _m = p.Match(ILParserNAME)

			localctx.(*ArgumentContext).negation = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	{
		p.SetState(123)

		var _m = p.Match(ILParserNAME)

		localctx.(*ArgumentContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(124)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*ArgumentContext).sign = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == ILParserT__4 || _la == ILParserT__5) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*ArgumentContext).sign = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(127)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ILParserT__6, ILParserT__7, ILParserNAME, ILParserADDRESS, ILParserLITERAL:
		{
			p.SetState(125)

			var _x = p.Operand()

			localctx.(*ArgumentContext).plain = _x
		}

	case ILParserT__2:
		{
			p.SetState(126)

			var _x = p.Deferred()

			localctx.(*ArgumentContext).inner = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllLITERAL() []antlr.TerminalNode
	LITERAL(i int) antlr.TerminalNode
	AllADDRESS() []antlr.TerminalNode
	ADDRESS(i int) antlr.TerminalNode
	AllSubscripts() []ISubscriptsContext
	Subscripts(i int) ISubscriptsContext

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ILParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(ILParserNAME)
}

func (s *OperandContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(ILParserNAME, i)
}

func (s *OperandContext) AllLITERAL() []antlr.TerminalNode {
	return s.GetTokens(ILParserLITERAL)
}

func (s *OperandContext) LITERAL(i int) antlr.TerminalNode {
	return s.GetToken(ILParserLITERAL, i)
}

func (s *OperandContext) AllADDRESS() []antlr.TerminalNode {
	return s.GetTokens(ILParserADDRESS)
}

func (s *OperandContext) ADDRESS(i int) antlr.TerminalNode {
	return s.GetToken(ILParserADDRESS, i)
}

func (s *OperandContext) AllSubscripts() []ISubscriptsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISubscriptsContext); ok {
			len++
		}
	}

	tst := make([]ISubscriptsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISubscriptsContext); ok {
			tst[i] = t.(ISubscriptsContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Subscripts(i int) ISubscriptsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubscriptsContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubscriptsContext)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ILParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, ILParserRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(130)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == ILParserT__6 || _la == ILParserT__7 {
		{
			p.SetState(129)
			_la = p.GetTokenStream().LA(1)

			if !(_la == ILParserT__6 || _la == ILParserT__7) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}
	{
		p.SetState(132)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&106496) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(139)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&3584) != 0 {
		p.SetState(137)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case ILParserT__8:
			{
				p.SetState(133)
				p.Match(ILParserT__8)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(134)
				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&106496) != 0) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case ILParserT__9:
			{
				p.SetState(135)
				p.Match(ILParserT__9)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case ILParserT__10:
			{
				p.SetState(136)
				p.Subscripts()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(141)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISubscriptsContext is an interface to support dynamic dispatch.
type ISubscriptsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSubscripts() []ISubscriptsContext
	Subscripts(i int) ISubscriptsContext
	AllNL() []antlr.TerminalNode
	NL(i int) antlr.TerminalNode

	// IsSubscriptsContext differentiates from other interfaces.
	IsSubscriptsContext()
}

type SubscriptsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySubscriptsContext() *SubscriptsContext {
	var p = new(SubscriptsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_subscripts
	return p
}

func InitEmptySubscriptsContext(p *SubscriptsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ILParserRULE_subscripts
}

func (*SubscriptsContext) IsSubscriptsContext() {}

func NewSubscriptsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SubscriptsContext {
	var p = new(SubscriptsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ILParserRULE_subscripts

	return p
}

func (s *SubscriptsContext) GetParser() antlr.Parser { return s.parser }

func (s *SubscriptsContext) AllSubscripts() []ISubscriptsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISubscriptsContext); ok {
			len++
		}
	}

	tst := make([]ISubscriptsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISubscriptsContext); ok {
			tst[i] = t.(ISubscriptsContext)
			i++
		}
	}

	return tst
}

func (s *SubscriptsContext) Subscripts(i int) ISubscriptsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubscriptsContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubscriptsContext)
}

func (s *SubscriptsContext) AllNL() []antlr.TerminalNode {
	return s.GetTokens(ILParserNL)
}

func (s *SubscriptsContext) NL(i int) antlr.TerminalNode {
	return s.GetToken(ILParserNL, i)
}

func (s *SubscriptsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubscriptsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ILParser) Subscripts() (localctx ISubscriptsContext) {
	localctx = NewSubscriptsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, ILParserRULE_subscripts)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(142)
		p.Match(ILParserT__10)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(147)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1961982) != 0 {
		p.SetState(145)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case ILParserT__10:
			{
				p.SetState(143)
				p.Subscripts()
			}

		case ILParserT__0, ILParserT__1, ILParserT__2, ILParserT__3, ILParserT__4, ILParserT__5, ILParserT__6, ILParserT__7, ILParserT__8, ILParserT__9, ILParserNAME, ILParserAMPERSAND, ILParserADDRESS, ILParserLITERAL, ILParserCOMMENT, ILParserSPACE, ILParserOTHER:
			{
				p.SetState(144)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&137216) != 0) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(149)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(150)
		p.Match(ILParserT__11)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}
