// Code generated from Jump.g4 by ANTLR 4.13.1. DO NOT EDIT.

package parser // Jump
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

type JumpParser struct {
	*antlr.BaseParser
}

var JumpParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func jumpParserInit() {
	staticData := &JumpParserStaticData
	staticData.LiteralNames = []string{
		"", "'jump'", "';'", "'program'", "'block'", "'{'", "'}'", "'do'", "'input'",
		"'output'", "'inout'", "'var'", "'external'", "'constant'", "','", "'at'",
		"':'", "'r_edge'", "'f_edge'", "':='", "'timer'", "'graph'", "'resumes'",
		"'initial'", "'state'", "'='", "'hold'", "'during'", "'else'", "'->'",
		"'stay'", "'priority'", "'when'", "'after'", "'emit'", "'array'", "'of'",
		"'pointer'", "'reference'", "'to'", "'ref_to'", "'.'", "'^'", "'('",
		"')'", "'['", "']'", "'not'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "NOT", "OPERATOR",
		"SIGN", "NUMBER", "LITERAL", "ADDRESS", "NAME", "SPACE", "COMMENT",
		"UNCLOSED", "OTHER",
	}
	staticData.RuleNames = []string{
		"file", "unit", "item", "variables", "timer", "graph", "node", "arc",
		"clause", "output", "typeSpec", "expression", "operand", "group", "code",
		"name",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 57, 271, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		1, 0, 1, 0, 3, 0, 35, 8, 0, 1, 0, 1, 0, 5, 0, 39, 8, 0, 10, 0, 12, 0, 42,
		9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 51, 8, 1, 10, 1,
		12, 1, 54, 9, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 63, 8,
		2, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 69, 8, 3, 10, 3, 12, 3, 72, 9, 3, 1, 3,
		1, 3, 3, 3, 76, 8, 3, 1, 3, 1, 3, 1, 3, 3, 3, 81, 8, 3, 3, 3, 83, 8, 3,
		1, 3, 1, 3, 3, 3, 87, 8, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 5, 3, 5, 95,
		8, 5, 1, 5, 1, 5, 1, 5, 3, 5, 100, 8, 5, 1, 5, 1, 5, 1, 5, 5, 5, 105, 8,
		5, 10, 5, 12, 5, 108, 9, 5, 1, 5, 1, 5, 1, 6, 3, 6, 113, 8, 6, 1, 6, 1,
		6, 1, 6, 1, 6, 3, 6, 119, 8, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6, 126,
		8, 6, 10, 6, 12, 6, 129, 9, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6, 136,
		8, 6, 10, 6, 12, 6, 139, 9, 6, 1, 6, 3, 6, 142, 8, 6, 1, 7, 3, 7, 145,
		8, 7, 1, 7, 1, 7, 1, 7, 3, 7, 150, 8, 7, 1, 7, 5, 7, 153, 8, 7, 10, 7,
		12, 7, 156, 9, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8,
		166, 8, 8, 10, 8, 12, 8, 169, 9, 8, 1, 8, 1, 8, 3, 8, 173, 8, 8, 1, 9,
		1, 9, 1, 9, 3, 9, 178, 8, 9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10,
		1, 10, 1, 10, 3, 10, 188, 8, 10, 1, 10, 1, 10, 1, 10, 1, 10, 5, 10, 194,
		8, 10, 10, 10, 12, 10, 197, 9, 10, 1, 10, 3, 10, 200, 8, 10, 3, 10, 202,
		8, 10, 1, 11, 1, 11, 1, 11, 5, 11, 207, 8, 11, 10, 11, 12, 11, 210, 9,
		11, 1, 12, 5, 12, 213, 8, 12, 10, 12, 12, 12, 216, 9, 12, 1, 12, 1, 12,
		1, 12, 1, 12, 1, 12, 3, 12, 223, 8, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1,
		12, 3, 12, 230, 8, 12, 1, 12, 1, 12, 5, 12, 234, 8, 12, 10, 12, 12, 12,
		237, 9, 12, 1, 13, 1, 13, 1, 13, 5, 13, 242, 8, 13, 10, 13, 12, 13, 245,
		9, 13, 1, 13, 1, 13, 1, 13, 1, 13, 5, 13, 251, 8, 13, 10, 13, 12, 13, 254,
		9, 13, 1, 13, 3, 13, 257, 8, 13, 1, 14, 1, 14, 1, 14, 5, 14, 262, 8, 14,
		10, 14, 12, 14, 265, 9, 14, 1, 14, 1, 14, 1, 15, 1, 15, 1, 15, 0, 0, 16,
		0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 0, 10, 1, 0,
		3, 4, 1, 0, 8, 13, 1, 0, 17, 18, 1, 0, 32, 33, 1, 0, 37, 38, 2, 0, 25,
		25, 48, 49, 2, 0, 47, 47, 49, 49, 3, 0, 2, 2, 5, 6, 43, 46, 1, 0, 5, 6,
		9, 0, 1, 1, 3, 4, 8, 10, 12, 12, 20, 24, 26, 27, 30, 34, 37, 38, 53, 53,
		312, 0, 34, 1, 0, 0, 0, 2, 45, 1, 0, 0, 0, 4, 62, 1, 0, 0, 0, 6, 64, 1,
		0, 0, 0, 8, 88, 1, 0, 0, 0, 10, 94, 1, 0, 0, 0, 12, 112, 1, 0, 0, 0, 14,
		144, 1, 0, 0, 0, 16, 172, 1, 0, 0, 0, 18, 174, 1, 0, 0, 0, 20, 201, 1,
		0, 0, 0, 22, 203, 1, 0, 0, 0, 24, 214, 1, 0, 0, 0, 26, 256, 1, 0, 0, 0,
		28, 258, 1, 0, 0, 0, 30, 268, 1, 0, 0, 0, 32, 33, 5, 1, 0, 0, 33, 35, 5,
		50, 0, 0, 34, 32, 1, 0, 0, 0, 34, 35, 1, 0, 0, 0, 35, 40, 1, 0, 0, 0, 36,
		39, 3, 2, 1, 0, 37, 39, 5, 2, 0, 0, 38, 36, 1, 0, 0, 0, 38, 37, 1, 0, 0,
		0, 39, 42, 1, 0, 0, 0, 40, 38, 1, 0, 0, 0, 40, 41, 1, 0, 0, 0, 41, 43,
		1, 0, 0, 0, 42, 40, 1, 0, 0, 0, 43, 44, 5, 0, 0, 1, 44, 1, 1, 0, 0, 0,
		45, 46, 7, 0, 0, 0, 46, 47, 3, 30, 15, 0, 47, 52, 5, 5, 0, 0, 48, 51, 3,
		4, 2, 0, 49, 51, 5, 2, 0, 0, 50, 48, 1, 0, 0, 0, 50, 49, 1, 0, 0, 0, 51,
		54, 1, 0, 0, 0, 52, 50, 1, 0, 0, 0, 52, 53, 1, 0, 0, 0, 53, 55, 1, 0, 0,
		0, 54, 52, 1, 0, 0, 0, 55, 56, 5, 6, 0, 0, 56, 3, 1, 0, 0, 0, 57, 63, 3,
		10, 5, 0, 58, 63, 3, 6, 3, 0, 59, 63, 3, 8, 4, 0, 60, 61, 5, 7, 0, 0, 61,
		63, 3, 28, 14, 0, 62, 57, 1, 0, 0, 0, 62, 58, 1, 0, 0, 0, 62, 59, 1, 0,
		0, 0, 62, 60, 1, 0, 0, 0, 63, 5, 1, 0, 0, 0, 64, 65, 7, 1, 0, 0, 65, 70,
		3, 30, 15, 0, 66, 67, 5, 14, 0, 0, 67, 69, 3, 30, 15, 0, 68, 66, 1, 0,
		0, 0, 69, 72, 1, 0, 0, 0, 70, 68, 1, 0, 0, 0, 70, 71, 1, 0, 0, 0, 71, 75,
		1, 0, 0, 0, 72, 70, 1, 0, 0, 0, 73, 74, 5, 15, 0, 0, 74, 76, 5, 52, 0,
		0, 75, 73, 1, 0, 0, 0, 75, 76, 1, 0, 0, 0, 76, 82, 1, 0, 0, 0, 77, 78,
		5, 16, 0, 0, 78, 80, 3, 20, 10, 0, 79, 81, 7, 2, 0, 0, 80, 79, 1, 0, 0,
		0, 80, 81, 1, 0, 0, 0, 81, 83, 1, 0, 0, 0, 82, 77, 1, 0, 0, 0, 82, 83,
		1, 0, 0, 0, 83, 86, 1, 0, 0, 0, 84, 85, 5, 19, 0, 0, 85, 87, 3, 22, 11,
		0, 86, 84, 1, 0, 0, 0, 86, 87, 1, 0, 0, 0, 87, 7, 1, 0, 0, 0, 88, 89, 5,
		20, 0, 0, 89, 90, 3, 30, 15, 0, 90, 91, 5, 19, 0, 0, 91, 92, 3, 22, 11,
		0, 92, 9, 1, 0, 0, 0, 93, 95, 5, 9, 0, 0, 94, 93, 1, 0, 0, 0, 94, 95, 1,
		0, 0, 0, 95, 96, 1, 0, 0, 0, 96, 97, 5, 21, 0, 0, 97, 99, 3, 30, 15, 0,
		98, 100, 5, 22, 0, 0, 99, 98, 1, 0, 0, 0, 99, 100, 1, 0, 0, 0, 100, 101,
		1, 0, 0, 0, 101, 106, 5, 5, 0, 0, 102, 105, 3, 12, 6, 0, 103, 105, 5, 2,
		0, 0, 104, 102, 1, 0, 0, 0, 104, 103, 1, 0, 0, 0, 105, 108, 1, 0, 0, 0,
		106, 104, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107, 109, 1, 0, 0, 0, 108,
		106, 1, 0, 0, 0, 109, 110, 5, 6, 0, 0, 110, 11, 1, 0, 0, 0, 111, 113, 5,
		23, 0, 0, 112, 111, 1, 0, 0, 0, 112, 113, 1, 0, 0, 0, 113, 114, 1, 0, 0,
		0, 114, 115, 5, 24, 0, 0, 115, 118, 3, 30, 15, 0, 116, 117, 5, 25, 0, 0,
		117, 119, 5, 50, 0, 0, 118, 116, 1, 0, 0, 0, 118, 119, 1, 0, 0, 0, 119,
		141, 1, 0, 0, 0, 120, 137, 5, 5, 0, 0, 121, 122, 5, 26, 0, 0, 122, 127,
		3, 18, 9, 0, 123, 124, 5, 14, 0, 0, 124, 126, 3, 18, 9, 0, 125, 123, 1,
		0, 0, 0, 126, 129, 1, 0, 0, 0, 127, 125, 1, 0, 0, 0, 127, 128, 1, 0, 0,
		0, 128, 136, 1, 0, 0, 0, 129, 127, 1, 0, 0, 0, 130, 131, 5, 27, 0, 0, 131,
		136, 3, 28, 14, 0, 132, 136, 3, 10, 5, 0, 133, 136, 3, 14, 7, 0, 134, 136,
		5, 2, 0, 0, 135, 121, 1, 0, 0, 0, 135, 130, 1, 0, 0, 0, 135, 132, 1, 0,
		0, 0, 135, 133, 1, 0, 0, 0, 135, 134, 1, 0, 0, 0, 136, 139, 1, 0, 0, 0,
		137, 135, 1, 0, 0, 0, 137, 138, 1, 0, 0, 0, 138, 140, 1, 0, 0, 0, 139,
		137, 1, 0, 0, 0, 140, 142, 5, 6, 0, 0, 141, 120, 1, 0, 0, 0, 141, 142,
		1, 0, 0, 0, 142, 13, 1, 0, 0, 0, 143, 145, 5, 28, 0, 0, 144, 143, 1, 0,
		0, 0, 144, 145, 1, 0, 0, 0, 145, 149, 1, 0, 0, 0, 146, 147, 5, 29, 0, 0,
		147, 150, 3, 30, 15, 0, 148, 150, 5, 30, 0, 0, 149, 146, 1, 0, 0, 0, 149,
		148, 1, 0, 0, 0, 150, 154, 1, 0, 0, 0, 151, 153, 3, 16, 8, 0, 152, 151,
		1, 0, 0, 0, 153, 156, 1, 0, 0, 0, 154, 152, 1, 0, 0, 0, 154, 155, 1, 0,
		0, 0, 155, 15, 1, 0, 0, 0, 156, 154, 1, 0, 0, 0, 157, 158, 5, 31, 0, 0,
		158, 173, 5, 50, 0, 0, 159, 160, 7, 3, 0, 0, 160, 173, 3, 22, 11, 0, 161,
		162, 5, 34, 0, 0, 162, 167, 3, 18, 9, 0, 163, 164, 5, 14, 0, 0, 164, 166,
		3, 18, 9, 0, 165, 163, 1, 0, 0, 0, 166, 169, 1, 0, 0, 0, 167, 165, 1, 0,
		0, 0, 167, 168, 1, 0, 0, 0, 168, 173, 1, 0, 0, 0, 169, 167, 1, 0, 0, 0,
		170, 171, 5, 7, 0, 0, 171, 173, 3, 28, 14, 0, 172, 157, 1, 0, 0, 0, 172,
		159, 1, 0, 0, 0, 172, 161, 1, 0, 0, 0, 172, 170, 1, 0, 0, 0, 173, 17, 1,
		0, 0, 0, 174, 177, 3, 30, 15, 0, 175, 176, 5, 19, 0, 0, 176, 178, 3, 22,
		11, 0, 177, 175, 1, 0, 0, 0, 177, 178, 1, 0, 0, 0, 178, 19, 1, 0, 0, 0,
		179, 180, 5, 35, 0, 0, 180, 181, 3, 26, 13, 0, 181, 182, 5, 36, 0, 0, 182,
		183, 3, 20, 10, 0, 183, 202, 1, 0, 0, 0, 184, 185, 7, 4, 0, 0, 185, 188,
		5, 39, 0, 0, 186, 188, 5, 40, 0, 0, 187, 184, 1, 0, 0, 0, 187, 186, 1,
		0, 0, 0, 188, 189, 1, 0, 0, 0, 189, 202, 3, 20, 10, 0, 190, 195, 3, 30,
		15, 0, 191, 192, 5, 41, 0, 0, 192, 194, 3, 30, 15, 0, 193, 191, 1, 0, 0,
		0, 194, 197, 1, 0, 0, 0, 195, 193, 1, 0, 0, 0, 195, 196, 1, 0, 0, 0, 196,
		199, 1, 0, 0, 0, 197, 195, 1, 0, 0, 0, 198, 200, 3, 26, 13, 0, 199, 198,
		1, 0, 0, 0, 199, 200, 1, 0, 0, 0, 200, 202, 1, 0, 0, 0, 201, 179, 1, 0,
		0, 0, 201, 187, 1, 0, 0, 0, 201, 190, 1, 0, 0, 0, 202, 21, 1, 0, 0, 0,
		203, 208, 3, 24, 12, 0, 204, 205, 7, 5, 0, 0, 205, 207, 3, 24, 12, 0, 206,
		204, 1, 0, 0, 0, 207, 210, 1, 0, 0, 0, 208, 206, 1, 0, 0, 0, 208, 209,
		1, 0, 0, 0, 209, 23, 1, 0, 0, 0, 210, 208, 1, 0, 0, 0, 211, 213, 7, 6,
		0, 0, 212, 211, 1, 0, 0, 0, 213, 216, 1, 0, 0, 0, 214, 212, 1, 0, 0, 0,
		214, 215, 1, 0, 0, 0, 215, 222, 1, 0, 0, 0, 216, 214, 1, 0, 0, 0, 217,
		223, 3, 30, 15, 0, 218, 223, 5, 50, 0, 0, 219, 223, 5, 51, 0, 0, 220, 223,
		5, 52, 0, 0, 221, 223, 3, 26, 13, 0, 222, 217, 1, 0, 0, 0, 222, 218, 1,
		0, 0, 0, 222, 219, 1, 0, 0, 0, 222, 220, 1, 0, 0, 0, 222, 221, 1, 0, 0,
		0, 223, 235, 1, 0, 0, 0, 224, 229, 5, 41, 0, 0, 225, 230, 3, 30, 15, 0,
		226, 230, 5, 50, 0, 0, 227, 230, 5, 51, 0, 0, 228, 230, 5, 52, 0, 0, 229,
		225, 1, 0, 0, 0, 229, 226, 1, 0, 0, 0, 229, 227, 1, 0, 0, 0, 229, 228,
		1, 0, 0, 0, 230, 234, 1, 0, 0, 0, 231, 234, 5, 42, 0, 0, 232, 234, 3, 26,
		13, 0, 233, 224, 1, 0, 0, 0, 233, 231, 1, 0, 0, 0, 233, 232, 1, 0, 0, 0,
		234, 237, 1, 0, 0, 0, 235, 233, 1, 0, 0, 0, 235, 236, 1, 0, 0, 0, 236,
		25, 1, 0, 0, 0, 237, 235, 1, 0, 0, 0, 238, 243, 5, 43, 0, 0, 239, 242,
		3, 26, 13, 0, 240, 242, 8, 7, 0, 0, 241, 239, 1, 0, 0, 0, 241, 240, 1,
		0, 0, 0, 242, 245, 1, 0, 0, 0, 243, 241, 1, 0, 0, 0, 243, 244, 1, 0, 0,
		0, 244, 246, 1, 0, 0, 0, 245, 243, 1, 0, 0, 0, 246, 257, 5, 44, 0, 0, 247,
		252, 5, 45, 0, 0, 248, 251, 3, 26, 13, 0, 249, 251, 8, 7, 0, 0, 250, 248,
		1, 0, 0, 0, 250, 249, 1, 0, 0, 0, 251, 254, 1, 0, 0, 0, 252, 250, 1, 0,
		0, 0, 252, 253, 1, 0, 0, 0, 253, 255, 1, 0, 0, 0, 254, 252, 1, 0, 0, 0,
		255, 257, 5, 46, 0, 0, 256, 238, 1, 0, 0, 0, 256, 247, 1, 0, 0, 0, 257,
		27, 1, 0, 0, 0, 258, 263, 5, 5, 0, 0, 259, 262, 3, 28, 14, 0, 260, 262,
		8, 8, 0, 0, 261, 259, 1, 0, 0, 0, 261, 260, 1, 0, 0, 0, 262, 265, 1, 0,
		0, 0, 263, 261, 1, 0, 0, 0, 263, 264, 1, 0, 0, 0, 264, 266, 1, 0, 0, 0,
		265, 263, 1, 0, 0, 0, 266, 267, 5, 6, 0, 0, 267, 29, 1, 0, 0, 0, 268, 269,
		7, 9, 0, 0, 269, 31, 1, 0, 0, 0, 44, 34, 38, 40, 50, 52, 62, 70, 75, 80,
		82, 86, 94, 99, 104, 106, 112, 118, 127, 135, 137, 141, 144, 149, 154,
		167, 172, 177, 187, 195, 199, 201, 208, 214, 222, 229, 233, 235, 241, 243,
		250, 252, 256, 261, 263,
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

// JumpParserInit initializes any static state used to implement JumpParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewJumpParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func JumpParserInit() {
	staticData := &JumpParserStaticData
	staticData.once.Do(jumpParserInit)
}

// NewJumpParser produces a new parser instance for the optional input antlr.TokenStream.
func NewJumpParser(input antlr.TokenStream) *JumpParser {
	JumpParserInit()
	this := new(JumpParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &JumpParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Jump.g4"

	return this
}

// JumpParser tokens.
const (
	JumpParserEOF      = antlr.TokenEOF
	JumpParserT__0     = 1
	JumpParserT__1     = 2
	JumpParserT__2     = 3
	JumpParserT__3     = 4
	JumpParserT__4     = 5
	JumpParserT__5     = 6
	JumpParserT__6     = 7
	JumpParserT__7     = 8
	JumpParserT__8     = 9
	JumpParserT__9     = 10
	JumpParserT__10    = 11
	JumpParserT__11    = 12
	JumpParserT__12    = 13
	JumpParserT__13    = 14
	JumpParserT__14    = 15
	JumpParserT__15    = 16
	JumpParserT__16    = 17
	JumpParserT__17    = 18
	JumpParserT__18    = 19
	JumpParserT__19    = 20
	JumpParserT__20    = 21
	JumpParserT__21    = 22
	JumpParserT__22    = 23
	JumpParserT__23    = 24
	JumpParserT__24    = 25
	JumpParserT__25    = 26
	JumpParserT__26    = 27
	JumpParserT__27    = 28
	JumpParserT__28    = 29
	JumpParserT__29    = 30
	JumpParserT__30    = 31
	JumpParserT__31    = 32
	JumpParserT__32    = 33
	JumpParserT__33    = 34
	JumpParserT__34    = 35
	JumpParserT__35    = 36
	JumpParserT__36    = 37
	JumpParserT__37    = 38
	JumpParserT__38    = 39
	JumpParserT__39    = 40
	JumpParserT__40    = 41
	JumpParserT__41    = 42
	JumpParserT__42    = 43
	JumpParserT__43    = 44
	JumpParserT__44    = 45
	JumpParserT__45    = 46
	JumpParserNOT      = 47
	JumpParserOPERATOR = 48
	JumpParserSIGN     = 49
	JumpParserNUMBER   = 50
	JumpParserLITERAL  = 51
	JumpParserADDRESS  = 52
	JumpParserNAME     = 53
	JumpParserSPACE    = 54
	JumpParserCOMMENT  = 55
	JumpParserUNCLOSED = 56
	JumpParserOTHER    = 57
)

// JumpParser rules.
const (
	JumpParserRULE_file       = 0
	JumpParserRULE_unit       = 1
	JumpParserRULE_item       = 2
	JumpParserRULE_variables  = 3
	JumpParserRULE_timer      = 4
	JumpParserRULE_graph      = 5
	JumpParserRULE_node       = 6
	JumpParserRULE_arc        = 7
	JumpParserRULE_clause     = 8
	JumpParserRULE_output     = 9
	JumpParserRULE_typeSpec   = 10
	JumpParserRULE_expression = 11
	JumpParserRULE_operand    = 12
	JumpParserRULE_group      = 13
	JumpParserRULE_code       = 14
	JumpParserRULE_name       = 15
)

// IFileContext is an interface to support dynamic dispatch.
type IFileContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetVersion returns the version token.
	GetVersion() antlr.Token

	// SetVersion sets the version token.
	SetVersion(antlr.Token)

	// Get_unit returns the _unit rule contexts.
	Get_unit() IUnitContext

	// Set_unit sets the _unit rule contexts.
	Set_unit(IUnitContext)

	// GetUnits returns the units rule context list.
	GetUnits() []IUnitContext

	// SetUnits sets the units rule context list.
	SetUnits([]IUnitContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	AllUnit() []IUnitContext
	Unit(i int) IUnitContext

	// IsFileContext differentiates from other interfaces.
	IsFileContext()
}

type FileContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	version antlr.Token
	_unit   IUnitContext
	units   []IUnitContext
}

func NewEmptyFileContext() *FileContext {
	var p = new(FileContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_file
	return p
}

func InitEmptyFileContext(p *FileContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_file
}

func (*FileContext) IsFileContext() {}

func NewFileContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FileContext {
	var p = new(FileContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_file

	return p
}

func (s *FileContext) GetParser() antlr.Parser { return s.parser }

func (s *FileContext) GetVersion() antlr.Token { return s.version }

func (s *FileContext) SetVersion(v antlr.Token) { s.version = v }

func (s *FileContext) Get_unit() IUnitContext { return s._unit }

func (s *FileContext) Set_unit(v IUnitContext) { s._unit = v }

func (s *FileContext) GetUnits() []IUnitContext { return s.units }

func (s *FileContext) SetUnits(v []IUnitContext) { s.units = v }

func (s *FileContext) EOF() antlr.TerminalNode {
	return s.GetToken(JumpParserEOF, 0)
}

func (s *FileContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(JumpParserNUMBER, 0)
}

func (s *FileContext) AllUnit() []IUnitContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IUnitContext); ok {
			len++
		}
	}

	tst := make([]IUnitContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IUnitContext); ok {
			tst[i] = t.(IUnitContext)
			i++
		}
	}

	return tst
}

func (s *FileContext) Unit(i int) IUnitContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnitContext); ok {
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

	return t.(IUnitContext)
}

func (s *FileContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FileContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) File() (localctx IFileContext) {
	localctx = NewFileContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, JumpParserRULE_file)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(34)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == JumpParserT__0 {
		{
			p.SetState(32)
			p.Match(JumpParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(33)

			var _m = p.Match(JumpParserNUMBER)

			localctx.(*FileContext).version = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(40)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&28) != 0 {
		p.SetState(38)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case JumpParserT__2, JumpParserT__3:
			{
				p.SetState(36)

				var _x = p.Unit()

				localctx.(*FileContext)._unit = _x
			}
			localctx.(*FileContext).units = append(localctx.(*FileContext).units, localctx.(*FileContext)._unit)

		case JumpParserT__1:
			{
				p.SetState(37)
				p.Match(JumpParserT__1)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(42)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(43)
		p.Match(JumpParserEOF)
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

// IUnitContext is an interface to support dynamic dispatch.
type IUnitContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWord returns the word token.
	GetWord() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// GetId returns the id rule contexts.
	GetId() INameContext

	// Get_item returns the _item rule contexts.
	Get_item() IItemContext

	// SetId sets the id rule contexts.
	SetId(INameContext)

	// Set_item sets the _item rule contexts.
	Set_item(IItemContext)

	// GetItems returns the items rule context list.
	GetItems() []IItemContext

	// SetItems sets the items rule context list.
	SetItems([]IItemContext)

	// Getter signatures
	Name() INameContext
	AllItem() []IItemContext
	Item(i int) IItemContext

	// IsUnitContext differentiates from other interfaces.
	IsUnitContext()
}

type UnitContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	word   antlr.Token
	id     INameContext
	_item  IItemContext
	items  []IItemContext
}

func NewEmptyUnitContext() *UnitContext {
	var p = new(UnitContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_unit
	return p
}

func InitEmptyUnitContext(p *UnitContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_unit
}

func (*UnitContext) IsUnitContext() {}

func NewUnitContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnitContext {
	var p = new(UnitContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_unit

	return p
}

func (s *UnitContext) GetParser() antlr.Parser { return s.parser }

func (s *UnitContext) GetWord() antlr.Token { return s.word }

func (s *UnitContext) SetWord(v antlr.Token) { s.word = v }

func (s *UnitContext) GetId() INameContext { return s.id }

func (s *UnitContext) Get_item() IItemContext { return s._item }

func (s *UnitContext) SetId(v INameContext) { s.id = v }

func (s *UnitContext) Set_item(v IItemContext) { s._item = v }

func (s *UnitContext) GetItems() []IItemContext { return s.items }

func (s *UnitContext) SetItems(v []IItemContext) { s.items = v }

func (s *UnitContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *UnitContext) AllItem() []IItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IItemContext); ok {
			len++
		}
	}

	tst := make([]IItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IItemContext); ok {
			tst[i] = t.(IItemContext)
			i++
		}
	}

	return tst
}

func (s *UnitContext) Item(i int) IItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemContext); ok {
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

	return t.(IItemContext)
}

func (s *UnitContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnitContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Unit() (localctx IUnitContext) {
	localctx = NewUnitContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, JumpParserRULE_unit)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(45)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*UnitContext).word = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == JumpParserT__2 || _la == JumpParserT__3) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*UnitContext).word = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(46)

		var _x = p.Name()

		localctx.(*UnitContext).id = _x
	}
	{
		p.SetState(47)
		p.Match(JumpParserT__4)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(52)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&3161988) != 0 {
		p.SetState(50)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case JumpParserT__6, JumpParserT__7, JumpParserT__8, JumpParserT__9, JumpParserT__10, JumpParserT__11, JumpParserT__12, JumpParserT__19, JumpParserT__20:
			{
				p.SetState(48)

				var _x = p.Item()

				localctx.(*UnitContext)._item = _x
			}
			localctx.(*UnitContext).items = append(localctx.(*UnitContext).items, localctx.(*UnitContext)._item)

		case JumpParserT__1:
			{
				p.SetState(49)
				p.Match(JumpParserT__1)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(54)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(55)
		p.Match(JumpParserT__5)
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

// IItemContext is an interface to support dynamic dispatch.
type IItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetChart returns the chart rule contexts.
	GetChart() IGraphContext

	// GetVars returns the vars rule contexts.
	GetVars() IVariablesContext

	// GetDelay returns the delay rule contexts.
	GetDelay() ITimerContext

	// GetStmts returns the stmts rule contexts.
	GetStmts() ICodeContext

	// SetChart sets the chart rule contexts.
	SetChart(IGraphContext)

	// SetVars sets the vars rule contexts.
	SetVars(IVariablesContext)

	// SetDelay sets the delay rule contexts.
	SetDelay(ITimerContext)

	// SetStmts sets the stmts rule contexts.
	SetStmts(ICodeContext)

	// Getter signatures
	Graph() IGraphContext
	Variables() IVariablesContext
	Timer() ITimerContext
	Code() ICodeContext

	// IsItemContext differentiates from other interfaces.
	IsItemContext()
}

type ItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	chart  IGraphContext
	vars   IVariablesContext
	delay  ITimerContext
	stmts  ICodeContext
}

func NewEmptyItemContext() *ItemContext {
	var p = new(ItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_item

	return p
}

func (s *ItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemContext) GetChart() IGraphContext { return s.chart }

func (s *ItemContext) GetVars() IVariablesContext { return s.vars }

func (s *ItemContext) GetDelay() ITimerContext { return s.delay }

func (s *ItemContext) GetStmts() ICodeContext { return s.stmts }

func (s *ItemContext) SetChart(v IGraphContext) { s.chart = v }

func (s *ItemContext) SetVars(v IVariablesContext) { s.vars = v }

func (s *ItemContext) SetDelay(v ITimerContext) { s.delay = v }

func (s *ItemContext) SetStmts(v ICodeContext) { s.stmts = v }

func (s *ItemContext) Graph() IGraphContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGraphContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGraphContext)
}

func (s *ItemContext) Variables() IVariablesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariablesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariablesContext)
}

func (s *ItemContext) Timer() ITimerContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITimerContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITimerContext)
}

func (s *ItemContext) Code() ICodeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICodeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICodeContext)
}

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, JumpParserRULE_item)
	p.SetState(62)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 5, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(57)

			var _x = p.Graph()

			localctx.(*ItemContext).chart = _x
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(58)

			var _x = p.Variables()

			localctx.(*ItemContext).vars = _x
		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(59)

			var _x = p.Timer()

			localctx.(*ItemContext).delay = _x
		}

	case 4:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(60)
			p.Match(JumpParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(61)

			var _x = p.Code()

			localctx.(*ItemContext).stmts = _x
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

// IVariablesContext is an interface to support dynamic dispatch.
type IVariablesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWord returns the word token.
	GetWord() antlr.Token

	// GetAddress returns the address token.
	GetAddress() antlr.Token

	// GetEdge returns the edge token.
	GetEdge() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// SetAddress sets the address token.
	SetAddress(antlr.Token)

	// SetEdge sets the edge token.
	SetEdge(antlr.Token)

	// Get_name returns the _name rule contexts.
	Get_name() INameContext

	// GetKind returns the kind rule contexts.
	GetKind() ITypeSpecContext

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// Set_name sets the _name rule contexts.
	Set_name(INameContext)

	// SetKind sets the kind rule contexts.
	SetKind(ITypeSpecContext)

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// GetIds returns the ids rule context list.
	GetIds() []INameContext

	// SetIds sets the ids rule context list.
	SetIds([]INameContext)

	// Getter signatures
	AllName() []INameContext
	Name(i int) INameContext
	ADDRESS() antlr.TerminalNode
	TypeSpec() ITypeSpecContext
	Expression() IExpressionContext

	// IsVariablesContext differentiates from other interfaces.
	IsVariablesContext()
}

type VariablesContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	word    antlr.Token
	_name   INameContext
	ids     []INameContext
	address antlr.Token
	kind    ITypeSpecContext
	edge    antlr.Token
	value   IExpressionContext
}

func NewEmptyVariablesContext() *VariablesContext {
	var p = new(VariablesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_variables
	return p
}

func InitEmptyVariablesContext(p *VariablesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_variables
}

func (*VariablesContext) IsVariablesContext() {}

func NewVariablesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariablesContext {
	var p = new(VariablesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_variables

	return p
}

func (s *VariablesContext) GetParser() antlr.Parser { return s.parser }

func (s *VariablesContext) GetWord() antlr.Token { return s.word }

func (s *VariablesContext) GetAddress() antlr.Token { return s.address }

func (s *VariablesContext) GetEdge() antlr.Token { return s.edge }

func (s *VariablesContext) SetWord(v antlr.Token) { s.word = v }

func (s *VariablesContext) SetAddress(v antlr.Token) { s.address = v }

func (s *VariablesContext) SetEdge(v antlr.Token) { s.edge = v }

func (s *VariablesContext) Get_name() INameContext { return s._name }

func (s *VariablesContext) GetKind() ITypeSpecContext { return s.kind }

func (s *VariablesContext) GetValue() IExpressionContext { return s.value }

func (s *VariablesContext) Set_name(v INameContext) { s._name = v }

func (s *VariablesContext) SetKind(v ITypeSpecContext) { s.kind = v }

func (s *VariablesContext) SetValue(v IExpressionContext) { s.value = v }

func (s *VariablesContext) GetIds() []INameContext { return s.ids }

func (s *VariablesContext) SetIds(v []INameContext) { s.ids = v }

func (s *VariablesContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *VariablesContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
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

	return t.(INameContext)
}

func (s *VariablesContext) ADDRESS() antlr.TerminalNode {
	return s.GetToken(JumpParserADDRESS, 0)
}

func (s *VariablesContext) TypeSpec() ITypeSpecContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeSpecContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeSpecContext)
}

func (s *VariablesContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *VariablesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariablesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Variables() (localctx IVariablesContext) {
	localctx = NewVariablesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, JumpParserRULE_variables)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(64)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*VariablesContext).word = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&16128) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*VariablesContext).word = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(65)

		var _x = p.Name()

		localctx.(*VariablesContext)._name = _x
	}
	localctx.(*VariablesContext).ids = append(localctx.(*VariablesContext).ids, localctx.(*VariablesContext)._name)
	p.SetState(70)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == JumpParserT__13 {
		{
			p.SetState(66)
			p.Match(JumpParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(67)

			var _x = p.Name()

			localctx.(*VariablesContext)._name = _x
		}
		localctx.(*VariablesContext).ids = append(localctx.(*VariablesContext).ids, localctx.(*VariablesContext)._name)

		p.SetState(72)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(75)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == JumpParserT__14 {
		{
			p.SetState(73)
			p.Match(JumpParserT__14)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(74)

			var _m = p.Match(JumpParserADDRESS)

			localctx.(*VariablesContext).address = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(82)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == JumpParserT__15 {
		{
			p.SetState(77)
			p.Match(JumpParserT__15)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(78)

			var _x = p.TypeSpec()

			localctx.(*VariablesContext).kind = _x
		}
		p.SetState(80)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == JumpParserT__16 || _la == JumpParserT__17 {
			{
				p.SetState(79)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*VariablesContext).edge = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == JumpParserT__16 || _la == JumpParserT__17) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*VariablesContext).edge = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		}

	}
	p.SetState(86)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == JumpParserT__18 {
		{
			p.SetState(84)
			p.Match(JumpParserT__18)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(85)

			var _x = p.Expression()

			localctx.(*VariablesContext).value = _x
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

// ITimerContext is an interface to support dynamic dispatch.
type ITimerContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id rule contexts.
	GetId() INameContext

	// GetPreset returns the preset rule contexts.
	GetPreset() IExpressionContext

	// SetId sets the id rule contexts.
	SetId(INameContext)

	// SetPreset sets the preset rule contexts.
	SetPreset(IExpressionContext)

	// Getter signatures
	Name() INameContext
	Expression() IExpressionContext

	// IsTimerContext differentiates from other interfaces.
	IsTimerContext()
}

type TimerContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	id     INameContext
	preset IExpressionContext
}

func NewEmptyTimerContext() *TimerContext {
	var p = new(TimerContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_timer
	return p
}

func InitEmptyTimerContext(p *TimerContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_timer
}

func (*TimerContext) IsTimerContext() {}

func NewTimerContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TimerContext {
	var p = new(TimerContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_timer

	return p
}

func (s *TimerContext) GetParser() antlr.Parser { return s.parser }

func (s *TimerContext) GetId() INameContext { return s.id }

func (s *TimerContext) GetPreset() IExpressionContext { return s.preset }

func (s *TimerContext) SetId(v INameContext) { s.id = v }

func (s *TimerContext) SetPreset(v IExpressionContext) { s.preset = v }

func (s *TimerContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *TimerContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *TimerContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TimerContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Timer() (localctx ITimerContext) {
	localctx = NewTimerContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, JumpParserRULE_timer)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(88)
		p.Match(JumpParserT__19)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(89)

		var _x = p.Name()

		localctx.(*TimerContext).id = _x
	}
	{
		p.SetState(90)
		p.Match(JumpParserT__18)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(91)

		var _x = p.Expression()

		localctx.(*TimerContext).preset = _x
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

// IGraphContext is an interface to support dynamic dispatch.
type IGraphContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetShown returns the shown token.
	GetShown() antlr.Token

	// GetResumes returns the resumes token.
	GetResumes() antlr.Token

	// SetShown sets the shown token.
	SetShown(antlr.Token)

	// SetResumes sets the resumes token.
	SetResumes(antlr.Token)

	// GetId returns the id rule contexts.
	GetId() INameContext

	// Get_node returns the _node rule contexts.
	Get_node() INodeContext

	// SetId sets the id rule contexts.
	SetId(INameContext)

	// Set_node sets the _node rule contexts.
	Set_node(INodeContext)

	// GetStates returns the states rule context list.
	GetStates() []INodeContext

	// SetStates sets the states rule context list.
	SetStates([]INodeContext)

	// Getter signatures
	Name() INameContext
	AllNode() []INodeContext
	Node(i int) INodeContext

	// IsGraphContext differentiates from other interfaces.
	IsGraphContext()
}

type GraphContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	shown   antlr.Token
	id      INameContext
	resumes antlr.Token
	_node   INodeContext
	states  []INodeContext
}

func NewEmptyGraphContext() *GraphContext {
	var p = new(GraphContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_graph
	return p
}

func InitEmptyGraphContext(p *GraphContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_graph
}

func (*GraphContext) IsGraphContext() {}

func NewGraphContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GraphContext {
	var p = new(GraphContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_graph

	return p
}

func (s *GraphContext) GetParser() antlr.Parser { return s.parser }

func (s *GraphContext) GetShown() antlr.Token { return s.shown }

func (s *GraphContext) GetResumes() antlr.Token { return s.resumes }

func (s *GraphContext) SetShown(v antlr.Token) { s.shown = v }

func (s *GraphContext) SetResumes(v antlr.Token) { s.resumes = v }

func (s *GraphContext) GetId() INameContext { return s.id }

func (s *GraphContext) Get_node() INodeContext { return s._node }

func (s *GraphContext) SetId(v INameContext) { s.id = v }

func (s *GraphContext) Set_node(v INodeContext) { s._node = v }

func (s *GraphContext) GetStates() []INodeContext { return s.states }

func (s *GraphContext) SetStates(v []INodeContext) { s.states = v }

func (s *GraphContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *GraphContext) AllNode() []INodeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INodeContext); ok {
			len++
		}
	}

	tst := make([]INodeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INodeContext); ok {
			tst[i] = t.(INodeContext)
			i++
		}
	}

	return tst
}

func (s *GraphContext) Node(i int) INodeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INodeContext); ok {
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

	return t.(INodeContext)
}

func (s *GraphContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GraphContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Graph() (localctx IGraphContext) {
	localctx = NewGraphContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, JumpParserRULE_graph)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(94)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == JumpParserT__8 {
		{
			p.SetState(93)

			var _m = p.Match(JumpParserT__8)

			localctx.(*GraphContext).shown = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(96)
		p.Match(JumpParserT__20)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(97)

		var _x = p.Name()

		localctx.(*GraphContext).id = _x
	}
	p.SetState(99)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == JumpParserT__21 {
		{
			p.SetState(98)

			var _m = p.Match(JumpParserT__21)

			localctx.(*GraphContext).resumes = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(101)
		p.Match(JumpParserT__4)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(106)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&25165828) != 0 {
		p.SetState(104)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case JumpParserT__22, JumpParserT__23:
			{
				p.SetState(102)

				var _x = p.Node()

				localctx.(*GraphContext)._node = _x
			}
			localctx.(*GraphContext).states = append(localctx.(*GraphContext).states, localctx.(*GraphContext)._node)

		case JumpParserT__1:
			{
				p.SetState(103)
				p.Match(JumpParserT__1)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(108)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(109)
		p.Match(JumpParserT__5)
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

// INodeContext is an interface to support dynamic dispatch.
type INodeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetInitial returns the initial token.
	GetInitial() antlr.Token

	// GetNumber returns the number token.
	GetNumber() antlr.Token

	// SetInitial sets the initial token.
	SetInitial(antlr.Token)

	// SetNumber sets the number token.
	SetNumber(antlr.Token)

	// GetId returns the id rule contexts.
	GetId() INameContext

	// Get_output returns the _output rule contexts.
	Get_output() IOutputContext

	// Get_code returns the _code rule contexts.
	Get_code() ICodeContext

	// Get_graph returns the _graph rule contexts.
	Get_graph() IGraphContext

	// Get_arc returns the _arc rule contexts.
	Get_arc() IArcContext

	// SetId sets the id rule contexts.
	SetId(INameContext)

	// Set_output sets the _output rule contexts.
	Set_output(IOutputContext)

	// Set_code sets the _code rule contexts.
	Set_code(ICodeContext)

	// Set_graph sets the _graph rule contexts.
	Set_graph(IGraphContext)

	// Set_arc sets the _arc rule contexts.
	Set_arc(IArcContext)

	// GetHolds returns the holds rule context list.
	GetHolds() []IOutputContext

	// GetDuring returns the during rule context list.
	GetDuring() []ICodeContext

	// GetNested returns the nested rule context list.
	GetNested() []IGraphContext

	// GetArcs returns the arcs rule context list.
	GetArcs() []IArcContext

	// SetHolds sets the holds rule context list.
	SetHolds([]IOutputContext)

	// SetDuring sets the during rule context list.
	SetDuring([]ICodeContext)

	// SetNested sets the nested rule context list.
	SetNested([]IGraphContext)

	// SetArcs sets the arcs rule context list.
	SetArcs([]IArcContext)

	// Getter signatures
	Name() INameContext
	NUMBER() antlr.TerminalNode
	AllOutput() []IOutputContext
	Output(i int) IOutputContext
	AllCode() []ICodeContext
	Code(i int) ICodeContext
	AllGraph() []IGraphContext
	Graph(i int) IGraphContext
	AllArc() []IArcContext
	Arc(i int) IArcContext

	// IsNodeContext differentiates from other interfaces.
	IsNodeContext()
}

type NodeContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	initial antlr.Token
	id      INameContext
	number  antlr.Token
	_output IOutputContext
	holds   []IOutputContext
	_code   ICodeContext
	during  []ICodeContext
	_graph  IGraphContext
	nested  []IGraphContext
	_arc    IArcContext
	arcs    []IArcContext
}

func NewEmptyNodeContext() *NodeContext {
	var p = new(NodeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_node
	return p
}

func InitEmptyNodeContext(p *NodeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_node
}

func (*NodeContext) IsNodeContext() {}

func NewNodeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NodeContext {
	var p = new(NodeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_node

	return p
}

func (s *NodeContext) GetParser() antlr.Parser { return s.parser }

func (s *NodeContext) GetInitial() antlr.Token { return s.initial }

func (s *NodeContext) GetNumber() antlr.Token { return s.number }

func (s *NodeContext) SetInitial(v antlr.Token) { s.initial = v }

func (s *NodeContext) SetNumber(v antlr.Token) { s.number = v }

func (s *NodeContext) GetId() INameContext { return s.id }

func (s *NodeContext) Get_output() IOutputContext { return s._output }

func (s *NodeContext) Get_code() ICodeContext { return s._code }

func (s *NodeContext) Get_graph() IGraphContext { return s._graph }

func (s *NodeContext) Get_arc() IArcContext { return s._arc }

func (s *NodeContext) SetId(v INameContext) { s.id = v }

func (s *NodeContext) Set_output(v IOutputContext) { s._output = v }

func (s *NodeContext) Set_code(v ICodeContext) { s._code = v }

func (s *NodeContext) Set_graph(v IGraphContext) { s._graph = v }

func (s *NodeContext) Set_arc(v IArcContext) { s._arc = v }

func (s *NodeContext) GetHolds() []IOutputContext { return s.holds }

func (s *NodeContext) GetDuring() []ICodeContext { return s.during }

func (s *NodeContext) GetNested() []IGraphContext { return s.nested }

func (s *NodeContext) GetArcs() []IArcContext { return s.arcs }

func (s *NodeContext) SetHolds(v []IOutputContext) { s.holds = v }

func (s *NodeContext) SetDuring(v []ICodeContext) { s.during = v }

func (s *NodeContext) SetNested(v []IGraphContext) { s.nested = v }

func (s *NodeContext) SetArcs(v []IArcContext) { s.arcs = v }

func (s *NodeContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *NodeContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(JumpParserNUMBER, 0)
}

func (s *NodeContext) AllOutput() []IOutputContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOutputContext); ok {
			len++
		}
	}

	tst := make([]IOutputContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOutputContext); ok {
			tst[i] = t.(IOutputContext)
			i++
		}
	}

	return tst
}

func (s *NodeContext) Output(i int) IOutputContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOutputContext); ok {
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

	return t.(IOutputContext)
}

func (s *NodeContext) AllCode() []ICodeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICodeContext); ok {
			len++
		}
	}

	tst := make([]ICodeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICodeContext); ok {
			tst[i] = t.(ICodeContext)
			i++
		}
	}

	return tst
}

func (s *NodeContext) Code(i int) ICodeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICodeContext); ok {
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

	return t.(ICodeContext)
}

func (s *NodeContext) AllGraph() []IGraphContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGraphContext); ok {
			len++
		}
	}

	tst := make([]IGraphContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGraphContext); ok {
			tst[i] = t.(IGraphContext)
			i++
		}
	}

	return tst
}

func (s *NodeContext) Graph(i int) IGraphContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGraphContext); ok {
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

	return t.(IGraphContext)
}

func (s *NodeContext) AllArc() []IArcContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArcContext); ok {
			len++
		}
	}

	tst := make([]IArcContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArcContext); ok {
			tst[i] = t.(IArcContext)
			i++
		}
	}

	return tst
}

func (s *NodeContext) Arc(i int) IArcContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArcContext); ok {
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

	return t.(IArcContext)
}

func (s *NodeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NodeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Node() (localctx INodeContext) {
	localctx = NewNodeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, JumpParserRULE_node)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(112)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == JumpParserT__22 {
		{
			p.SetState(111)

			var _m = p.Match(JumpParserT__22)

			localctx.(*NodeContext).initial = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(114)
		p.Match(JumpParserT__23)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(115)

		var _x = p.Name()

		localctx.(*NodeContext).id = _x
	}
	p.SetState(118)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == JumpParserT__24 {
		{
			p.SetState(116)
			p.Match(JumpParserT__24)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(117)

			var _m = p.Match(JumpParserNUMBER)

			localctx.(*NodeContext).number = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(141)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == JumpParserT__4 {
		{
			p.SetState(120)
			p.Match(JumpParserT__4)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(137)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2082472452) != 0 {
			p.SetState(135)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case JumpParserT__25:
				{
					p.SetState(121)
					p.Match(JumpParserT__25)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(122)

					var _x = p.Output()

					localctx.(*NodeContext)._output = _x
				}
				localctx.(*NodeContext).holds = append(localctx.(*NodeContext).holds, localctx.(*NodeContext)._output)
				p.SetState(127)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == JumpParserT__13 {
					{
						p.SetState(123)
						p.Match(JumpParserT__13)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(124)

						var _x = p.Output()

						localctx.(*NodeContext)._output = _x
					}
					localctx.(*NodeContext).holds = append(localctx.(*NodeContext).holds, localctx.(*NodeContext)._output)

					p.SetState(129)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			case JumpParserT__26:
				{
					p.SetState(130)
					p.Match(JumpParserT__26)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(131)

					var _x = p.Code()

					localctx.(*NodeContext)._code = _x
				}
				localctx.(*NodeContext).during = append(localctx.(*NodeContext).during, localctx.(*NodeContext)._code)

			case JumpParserT__8, JumpParserT__20:
				{
					p.SetState(132)

					var _x = p.Graph()

					localctx.(*NodeContext)._graph = _x
				}
				localctx.(*NodeContext).nested = append(localctx.(*NodeContext).nested, localctx.(*NodeContext)._graph)

			case JumpParserT__27, JumpParserT__28, JumpParserT__29:
				{
					p.SetState(133)

					var _x = p.Arc()

					localctx.(*NodeContext)._arc = _x
				}
				localctx.(*NodeContext).arcs = append(localctx.(*NodeContext).arcs, localctx.(*NodeContext)._arc)

			case JumpParserT__1:
				{
					p.SetState(134)
					p.Match(JumpParserT__1)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

			p.SetState(139)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(140)
			p.Match(JumpParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// IArcContext is an interface to support dynamic dispatch.
type IArcContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOtherwise returns the otherwise token.
	GetOtherwise() antlr.Token

	// SetOtherwise sets the otherwise token.
	SetOtherwise(antlr.Token)

	// GetTarget returns the target rule contexts.
	GetTarget() INameContext

	// Get_clause returns the _clause rule contexts.
	Get_clause() IClauseContext

	// SetTarget sets the target rule contexts.
	SetTarget(INameContext)

	// Set_clause sets the _clause rule contexts.
	Set_clause(IClauseContext)

	// GetClauses returns the clauses rule context list.
	GetClauses() []IClauseContext

	// SetClauses sets the clauses rule context list.
	SetClauses([]IClauseContext)

	// Getter signatures
	Name() INameContext
	AllClause() []IClauseContext
	Clause(i int) IClauseContext

	// IsArcContext differentiates from other interfaces.
	IsArcContext()
}

type ArcContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	otherwise antlr.Token
	target    INameContext
	_clause   IClauseContext
	clauses   []IClauseContext
}

func NewEmptyArcContext() *ArcContext {
	var p = new(ArcContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_arc
	return p
}

func InitEmptyArcContext(p *ArcContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_arc
}

func (*ArcContext) IsArcContext() {}

func NewArcContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArcContext {
	var p = new(ArcContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_arc

	return p
}

func (s *ArcContext) GetParser() antlr.Parser { return s.parser }

func (s *ArcContext) GetOtherwise() antlr.Token { return s.otherwise }

func (s *ArcContext) SetOtherwise(v antlr.Token) { s.otherwise = v }

func (s *ArcContext) GetTarget() INameContext { return s.target }

func (s *ArcContext) Get_clause() IClauseContext { return s._clause }

func (s *ArcContext) SetTarget(v INameContext) { s.target = v }

func (s *ArcContext) Set_clause(v IClauseContext) { s._clause = v }

func (s *ArcContext) GetClauses() []IClauseContext { return s.clauses }

func (s *ArcContext) SetClauses(v []IClauseContext) { s.clauses = v }

func (s *ArcContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ArcContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *ArcContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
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

	return t.(IClauseContext)
}

func (s *ArcContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArcContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Arc() (localctx IArcContext) {
	localctx = NewArcContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, JumpParserRULE_arc)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(144)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == JumpParserT__27 {
		{
			p.SetState(143)

			var _m = p.Match(JumpParserT__27)

			localctx.(*ArcContext).otherwise = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(149)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case JumpParserT__28:
		{
			p.SetState(146)
			p.Match(JumpParserT__28)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(147)

			var _x = p.Name()

			localctx.(*ArcContext).target = _x
		}

	case JumpParserT__29:
		{
			p.SetState(148)
			p.Match(JumpParserT__29)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(154)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&32212254848) != 0 {
		{
			p.SetState(151)

			var _x = p.Clause()

			localctx.(*ArcContext)._clause = _x
		}
		localctx.(*ArcContext).clauses = append(localctx.(*ArcContext).clauses, localctx.(*ArcContext)._clause)

		p.SetState(156)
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

// IClauseContext is an interface to support dynamic dispatch.
type IClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWord returns the word token.
	GetWord() antlr.Token

	// GetNumber returns the number token.
	GetNumber() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// SetNumber sets the number token.
	SetNumber(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// Get_output returns the _output rule contexts.
	Get_output() IOutputContext

	// GetStmts returns the stmts rule contexts.
	GetStmts() ICodeContext

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// Set_output sets the _output rule contexts.
	Set_output(IOutputContext)

	// SetStmts sets the stmts rule contexts.
	SetStmts(ICodeContext)

	// GetEmits returns the emits rule context list.
	GetEmits() []IOutputContext

	// SetEmits sets the emits rule context list.
	SetEmits([]IOutputContext)

	// Getter signatures
	NUMBER() antlr.TerminalNode
	Expression() IExpressionContext
	AllOutput() []IOutputContext
	Output(i int) IOutputContext
	Code() ICodeContext

	// IsClauseContext differentiates from other interfaces.
	IsClauseContext()
}

type ClauseContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	word    antlr.Token
	number  antlr.Token
	value   IExpressionContext
	_output IOutputContext
	emits   []IOutputContext
	stmts   ICodeContext
}

func NewEmptyClauseContext() *ClauseContext {
	var p = new(ClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_clause
	return p
}

func InitEmptyClauseContext(p *ClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_clause
}

func (*ClauseContext) IsClauseContext() {}

func NewClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClauseContext {
	var p = new(ClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_clause

	return p
}

func (s *ClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *ClauseContext) GetWord() antlr.Token { return s.word }

func (s *ClauseContext) GetNumber() antlr.Token { return s.number }

func (s *ClauseContext) SetWord(v antlr.Token) { s.word = v }

func (s *ClauseContext) SetNumber(v antlr.Token) { s.number = v }

func (s *ClauseContext) GetValue() IExpressionContext { return s.value }

func (s *ClauseContext) Get_output() IOutputContext { return s._output }

func (s *ClauseContext) GetStmts() ICodeContext { return s.stmts }

func (s *ClauseContext) SetValue(v IExpressionContext) { s.value = v }

func (s *ClauseContext) Set_output(v IOutputContext) { s._output = v }

func (s *ClauseContext) SetStmts(v ICodeContext) { s.stmts = v }

func (s *ClauseContext) GetEmits() []IOutputContext { return s.emits }

func (s *ClauseContext) SetEmits(v []IOutputContext) { s.emits = v }

func (s *ClauseContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(JumpParserNUMBER, 0)
}

func (s *ClauseContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ClauseContext) AllOutput() []IOutputContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOutputContext); ok {
			len++
		}
	}

	tst := make([]IOutputContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOutputContext); ok {
			tst[i] = t.(IOutputContext)
			i++
		}
	}

	return tst
}

func (s *ClauseContext) Output(i int) IOutputContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOutputContext); ok {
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

	return t.(IOutputContext)
}

func (s *ClauseContext) Code() ICodeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICodeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICodeContext)
}

func (s *ClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Clause() (localctx IClauseContext) {
	localctx = NewClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, JumpParserRULE_clause)
	var _la int

	p.SetState(172)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case JumpParserT__30:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(157)

			var _m = p.Match(JumpParserT__30)

			localctx.(*ClauseContext).word = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(158)

			var _m = p.Match(JumpParserNUMBER)

			localctx.(*ClauseContext).number = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case JumpParserT__31, JumpParserT__32:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(159)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ClauseContext).word = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == JumpParserT__31 || _la == JumpParserT__32) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ClauseContext).word = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(160)

			var _x = p.Expression()

			localctx.(*ClauseContext).value = _x
		}

	case JumpParserT__33:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(161)

			var _m = p.Match(JumpParserT__33)

			localctx.(*ClauseContext).word = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(162)

			var _x = p.Output()

			localctx.(*ClauseContext)._output = _x
		}
		localctx.(*ClauseContext).emits = append(localctx.(*ClauseContext).emits, localctx.(*ClauseContext)._output)
		p.SetState(167)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == JumpParserT__13 {
			{
				p.SetState(163)
				p.Match(JumpParserT__13)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(164)

				var _x = p.Output()

				localctx.(*ClauseContext)._output = _x
			}
			localctx.(*ClauseContext).emits = append(localctx.(*ClauseContext).emits, localctx.(*ClauseContext)._output)

			p.SetState(169)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case JumpParserT__6:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(170)

			var _m = p.Match(JumpParserT__6)

			localctx.(*ClauseContext).word = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(171)

			var _x = p.Code()

			localctx.(*ClauseContext).stmts = _x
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

// IOutputContext is an interface to support dynamic dispatch.
type IOutputContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id rule contexts.
	GetId() INameContext

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// SetId sets the id rule contexts.
	SetId(INameContext)

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// Getter signatures
	Name() INameContext
	Expression() IExpressionContext

	// IsOutputContext differentiates from other interfaces.
	IsOutputContext()
}

type OutputContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	id     INameContext
	value  IExpressionContext
}

func NewEmptyOutputContext() *OutputContext {
	var p = new(OutputContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_output
	return p
}

func InitEmptyOutputContext(p *OutputContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_output
}

func (*OutputContext) IsOutputContext() {}

func NewOutputContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OutputContext {
	var p = new(OutputContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_output

	return p
}

func (s *OutputContext) GetParser() antlr.Parser { return s.parser }

func (s *OutputContext) GetId() INameContext { return s.id }

func (s *OutputContext) GetValue() IExpressionContext { return s.value }

func (s *OutputContext) SetId(v INameContext) { s.id = v }

func (s *OutputContext) SetValue(v IExpressionContext) { s.value = v }

func (s *OutputContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *OutputContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *OutputContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OutputContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Output() (localctx IOutputContext) {
	localctx = NewOutputContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, JumpParserRULE_output)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(174)

		var _x = p.Name()

		localctx.(*OutputContext).id = _x
	}
	p.SetState(177)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == JumpParserT__18 {
		{
			p.SetState(175)
			p.Match(JumpParserT__18)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(176)

			var _x = p.Expression()

			localctx.(*OutputContext).value = _x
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

// ITypeSpecContext is an interface to support dynamic dispatch.
type ITypeSpecContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Group() IGroupContext
	TypeSpec() ITypeSpecContext
	AllName() []INameContext
	Name(i int) INameContext

	// IsTypeSpecContext differentiates from other interfaces.
	IsTypeSpecContext()
}

type TypeSpecContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeSpecContext() *TypeSpecContext {
	var p = new(TypeSpecContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_typeSpec
	return p
}

func InitEmptyTypeSpecContext(p *TypeSpecContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_typeSpec
}

func (*TypeSpecContext) IsTypeSpecContext() {}

func NewTypeSpecContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeSpecContext {
	var p = new(TypeSpecContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_typeSpec

	return p
}

func (s *TypeSpecContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeSpecContext) Group() IGroupContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *TypeSpecContext) TypeSpec() ITypeSpecContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeSpecContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeSpecContext)
}

func (s *TypeSpecContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *TypeSpecContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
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

	return t.(INameContext)
}

func (s *TypeSpecContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeSpecContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) TypeSpec() (localctx ITypeSpecContext) {
	localctx = NewTypeSpecContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, JumpParserRULE_typeSpec)
	var _la int

	p.SetState(201)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 30, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(179)
			p.Match(JumpParserT__34)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(180)
			p.Group()
		}
		{
			p.SetState(181)
			p.Match(JumpParserT__35)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(182)
			p.TypeSpec()
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(187)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case JumpParserT__36, JumpParserT__37:
			{
				p.SetState(184)
				_la = p.GetTokenStream().LA(1)

				if !(_la == JumpParserT__36 || _la == JumpParserT__37) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(185)
				p.Match(JumpParserT__38)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case JumpParserT__39:
			{
				p.SetState(186)
				p.Match(JumpParserT__39)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(189)
			p.TypeSpec()
		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(190)
			p.Name()
		}
		p.SetState(195)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == JumpParserT__40 {
			{
				p.SetState(191)
				p.Match(JumpParserT__40)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(192)
				p.Name()
			}

			p.SetState(197)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(199)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == JumpParserT__42 || _la == JumpParserT__44 {
			{
				p.SetState(198)
				p.Group()
			}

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

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext
	AllOPERATOR() []antlr.TerminalNode
	OPERATOR(i int) antlr.TerminalNode
	AllSIGN() []antlr.TerminalNode
	SIGN(i int) antlr.TerminalNode

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) AllOperand() []IOperandContext {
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

func (s *ExpressionContext) Operand(i int) IOperandContext {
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

func (s *ExpressionContext) AllOPERATOR() []antlr.TerminalNode {
	return s.GetTokens(JumpParserOPERATOR)
}

func (s *ExpressionContext) OPERATOR(i int) antlr.TerminalNode {
	return s.GetToken(JumpParserOPERATOR, i)
}

func (s *ExpressionContext) AllSIGN() []antlr.TerminalNode {
	return s.GetTokens(JumpParserSIGN)
}

func (s *ExpressionContext) SIGN(i int) antlr.TerminalNode {
	return s.GetToken(JumpParserSIGN, i)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, JumpParserRULE_expression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(203)
		p.Operand()
	}
	p.SetState(208)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&844424963686400) != 0 {
		{
			p.SetState(204)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&844424963686400) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(205)
			p.Operand()
		}

		p.SetState(210)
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

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllName() []INameContext
	Name(i int) INameContext
	AllNUMBER() []antlr.TerminalNode
	NUMBER(i int) antlr.TerminalNode
	AllLITERAL() []antlr.TerminalNode
	LITERAL(i int) antlr.TerminalNode
	AllADDRESS() []antlr.TerminalNode
	ADDRESS(i int) antlr.TerminalNode
	AllGroup() []IGroupContext
	Group(i int) IGroupContext
	AllNOT() []antlr.TerminalNode
	NOT(i int) antlr.TerminalNode
	AllSIGN() []antlr.TerminalNode
	SIGN(i int) antlr.TerminalNode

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
	p.RuleIndex = JumpParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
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

	return t.(INameContext)
}

func (s *OperandContext) AllNUMBER() []antlr.TerminalNode {
	return s.GetTokens(JumpParserNUMBER)
}

func (s *OperandContext) NUMBER(i int) antlr.TerminalNode {
	return s.GetToken(JumpParserNUMBER, i)
}

func (s *OperandContext) AllLITERAL() []antlr.TerminalNode {
	return s.GetTokens(JumpParserLITERAL)
}

func (s *OperandContext) LITERAL(i int) antlr.TerminalNode {
	return s.GetToken(JumpParserLITERAL, i)
}

func (s *OperandContext) AllADDRESS() []antlr.TerminalNode {
	return s.GetTokens(JumpParserADDRESS)
}

func (s *OperandContext) ADDRESS(i int) antlr.TerminalNode {
	return s.GetToken(JumpParserADDRESS, i)
}

func (s *OperandContext) AllGroup() []IGroupContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGroupContext); ok {
			len++
		}
	}

	tst := make([]IGroupContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGroupContext); ok {
			tst[i] = t.(IGroupContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Group(i int) IGroupContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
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

	return t.(IGroupContext)
}

func (s *OperandContext) AllNOT() []antlr.TerminalNode {
	return s.GetTokens(JumpParserNOT)
}

func (s *OperandContext) NOT(i int) antlr.TerminalNode {
	return s.GetToken(JumpParserNOT, i)
}

func (s *OperandContext) AllSIGN() []antlr.TerminalNode {
	return s.GetTokens(JumpParserSIGN)
}

func (s *OperandContext) SIGN(i int) antlr.TerminalNode {
	return s.GetToken(JumpParserSIGN, i)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, JumpParserRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(214)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == JumpParserNOT || _la == JumpParserSIGN {
		{
			p.SetState(211)
			_la = p.GetTokenStream().LA(1)

			if !(_la == JumpParserNOT || _la == JumpParserSIGN) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

		p.SetState(216)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(222)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case JumpParserT__0, JumpParserT__2, JumpParserT__3, JumpParserT__7, JumpParserT__8, JumpParserT__9, JumpParserT__11, JumpParserT__19, JumpParserT__20, JumpParserT__21, JumpParserT__22, JumpParserT__23, JumpParserT__25, JumpParserT__26, JumpParserT__29, JumpParserT__30, JumpParserT__31, JumpParserT__32, JumpParserT__33, JumpParserT__36, JumpParserT__37, JumpParserNAME:
		{
			p.SetState(217)
			p.Name()
		}

	case JumpParserNUMBER:
		{
			p.SetState(218)
			p.Match(JumpParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case JumpParserLITERAL:
		{
			p.SetState(219)
			p.Match(JumpParserLITERAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case JumpParserADDRESS:
		{
			p.SetState(220)
			p.Match(JumpParserADDRESS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case JumpParserT__42, JumpParserT__44:
		{
			p.SetState(221)
			p.Group()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(235)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&50577534877696) != 0 {
		p.SetState(233)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case JumpParserT__40:
			{
				p.SetState(224)
				p.Match(JumpParserT__40)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(229)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case JumpParserT__0, JumpParserT__2, JumpParserT__3, JumpParserT__7, JumpParserT__8, JumpParserT__9, JumpParserT__11, JumpParserT__19, JumpParserT__20, JumpParserT__21, JumpParserT__22, JumpParserT__23, JumpParserT__25, JumpParserT__26, JumpParserT__29, JumpParserT__30, JumpParserT__31, JumpParserT__32, JumpParserT__33, JumpParserT__36, JumpParserT__37, JumpParserNAME:
				{
					p.SetState(225)
					p.Name()
				}

			case JumpParserNUMBER:
				{
					p.SetState(226)
					p.Match(JumpParserNUMBER)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case JumpParserLITERAL:
				{
					p.SetState(227)
					p.Match(JumpParserLITERAL)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case JumpParserADDRESS:
				{
					p.SetState(228)
					p.Match(JumpParserADDRESS)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		case JumpParserT__41:
			{
				p.SetState(231)
				p.Match(JumpParserT__41)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case JumpParserT__42, JumpParserT__44:
			{
				p.SetState(232)
				p.Group()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(237)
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

// IGroupContext is an interface to support dynamic dispatch.
type IGroupContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllGroup() []IGroupContext
	Group(i int) IGroupContext

	// IsGroupContext differentiates from other interfaces.
	IsGroupContext()
}

type GroupContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGroupContext() *GroupContext {
	var p = new(GroupContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_group
	return p
}

func InitEmptyGroupContext(p *GroupContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_group
}

func (*GroupContext) IsGroupContext() {}

func NewGroupContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GroupContext {
	var p = new(GroupContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_group

	return p
}

func (s *GroupContext) GetParser() antlr.Parser { return s.parser }

func (s *GroupContext) AllGroup() []IGroupContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGroupContext); ok {
			len++
		}
	}

	tst := make([]IGroupContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGroupContext); ok {
			tst[i] = t.(IGroupContext)
			i++
		}
	}

	return tst
}

func (s *GroupContext) Group(i int) IGroupContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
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

	return t.(IGroupContext)
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Group() (localctx IGroupContext) {
	localctx = NewGroupContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, JumpParserRULE_group)
	var _la int

	p.SetState(256)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case JumpParserT__42:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(238)
			p.Match(JumpParserT__42)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(243)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&288142415221489562) != 0 {
			p.SetState(241)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case JumpParserT__42, JumpParserT__44:
				{
					p.SetState(239)
					p.Group()
				}

			case JumpParserT__0, JumpParserT__2, JumpParserT__3, JumpParserT__6, JumpParserT__7, JumpParserT__8, JumpParserT__9, JumpParserT__10, JumpParserT__11, JumpParserT__12, JumpParserT__13, JumpParserT__14, JumpParserT__15, JumpParserT__16, JumpParserT__17, JumpParserT__18, JumpParserT__19, JumpParserT__20, JumpParserT__21, JumpParserT__22, JumpParserT__23, JumpParserT__24, JumpParserT__25, JumpParserT__26, JumpParserT__27, JumpParserT__28, JumpParserT__29, JumpParserT__30, JumpParserT__31, JumpParserT__32, JumpParserT__33, JumpParserT__34, JumpParserT__35, JumpParserT__36, JumpParserT__37, JumpParserT__38, JumpParserT__39, JumpParserT__40, JumpParserT__41, JumpParserNOT, JumpParserOPERATOR, JumpParserSIGN, JumpParserNUMBER, JumpParserLITERAL, JumpParserADDRESS, JumpParserNAME, JumpParserSPACE, JumpParserCOMMENT, JumpParserUNCLOSED, JumpParserOTHER:
				{
					p.SetState(240)
					_la = p.GetTokenStream().LA(1)

					if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&131941395333220) != 0) {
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

			p.SetState(245)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(246)
			p.Match(JumpParserT__43)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case JumpParserT__44:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(247)
			p.Match(JumpParserT__44)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(252)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&288142415221489562) != 0 {
			p.SetState(250)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case JumpParserT__42, JumpParserT__44:
				{
					p.SetState(248)
					p.Group()
				}

			case JumpParserT__0, JumpParserT__2, JumpParserT__3, JumpParserT__6, JumpParserT__7, JumpParserT__8, JumpParserT__9, JumpParserT__10, JumpParserT__11, JumpParserT__12, JumpParserT__13, JumpParserT__14, JumpParserT__15, JumpParserT__16, JumpParserT__17, JumpParserT__18, JumpParserT__19, JumpParserT__20, JumpParserT__21, JumpParserT__22, JumpParserT__23, JumpParserT__24, JumpParserT__25, JumpParserT__26, JumpParserT__27, JumpParserT__28, JumpParserT__29, JumpParserT__30, JumpParserT__31, JumpParserT__32, JumpParserT__33, JumpParserT__34, JumpParserT__35, JumpParserT__36, JumpParserT__37, JumpParserT__38, JumpParserT__39, JumpParserT__40, JumpParserT__41, JumpParserNOT, JumpParserOPERATOR, JumpParserSIGN, JumpParserNUMBER, JumpParserLITERAL, JumpParserADDRESS, JumpParserNAME, JumpParserSPACE, JumpParserCOMMENT, JumpParserUNCLOSED, JumpParserOTHER:
				{
					p.SetState(249)
					_la = p.GetTokenStream().LA(1)

					if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&131941395333220) != 0) {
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

			p.SetState(254)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(255)
			p.Match(JumpParserT__45)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// ICodeContext is an interface to support dynamic dispatch.
type ICodeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllCode() []ICodeContext
	Code(i int) ICodeContext

	// IsCodeContext differentiates from other interfaces.
	IsCodeContext()
}

type CodeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCodeContext() *CodeContext {
	var p = new(CodeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_code
	return p
}

func InitEmptyCodeContext(p *CodeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_code
}

func (*CodeContext) IsCodeContext() {}

func NewCodeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CodeContext {
	var p = new(CodeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_code

	return p
}

func (s *CodeContext) GetParser() antlr.Parser { return s.parser }

func (s *CodeContext) AllCode() []ICodeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICodeContext); ok {
			len++
		}
	}

	tst := make([]ICodeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICodeContext); ok {
			tst[i] = t.(ICodeContext)
			i++
		}
	}

	return tst
}

func (s *CodeContext) Code(i int) ICodeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICodeContext); ok {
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

	return t.(ICodeContext)
}

func (s *CodeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CodeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Code() (localctx ICodeContext) {
	localctx = NewCodeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, JumpParserRULE_code)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(258)
		p.Match(JumpParserT__4)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(263)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&288230376151711678) != 0 {
		p.SetState(261)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case JumpParserT__4:
			{
				p.SetState(259)
				p.Code()
			}

		case JumpParserT__0, JumpParserT__1, JumpParserT__2, JumpParserT__3, JumpParserT__6, JumpParserT__7, JumpParserT__8, JumpParserT__9, JumpParserT__10, JumpParserT__11, JumpParserT__12, JumpParserT__13, JumpParserT__14, JumpParserT__15, JumpParserT__16, JumpParserT__17, JumpParserT__18, JumpParserT__19, JumpParserT__20, JumpParserT__21, JumpParserT__22, JumpParserT__23, JumpParserT__24, JumpParserT__25, JumpParserT__26, JumpParserT__27, JumpParserT__28, JumpParserT__29, JumpParserT__30, JumpParserT__31, JumpParserT__32, JumpParserT__33, JumpParserT__34, JumpParserT__35, JumpParserT__36, JumpParserT__37, JumpParserT__38, JumpParserT__39, JumpParserT__40, JumpParserT__41, JumpParserT__42, JumpParserT__43, JumpParserT__44, JumpParserT__45, JumpParserNOT, JumpParserOPERATOR, JumpParserSIGN, JumpParserNUMBER, JumpParserLITERAL, JumpParserADDRESS, JumpParserNAME, JumpParserSPACE, JumpParserCOMMENT, JumpParserUNCLOSED, JumpParserOTHER:
			{
				p.SetState(260)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || _la == JumpParserT__4 || _la == JumpParserT__5 {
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

		p.SetState(265)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(266)
		p.Match(JumpParserT__5)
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

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = JumpParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = JumpParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) NAME() antlr.TerminalNode {
	return s.GetToken(JumpParserNAME, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *JumpParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, JumpParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(268)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&9007645091436314) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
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
