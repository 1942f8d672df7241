// Code generated from Bloqqi.g4 by ANTLR 4.13.1. DO NOT EDIT.

package parser // Bloqqi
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

type BloqqiParser struct {
	*antlr.BaseParser
}

var BloqqiParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func bloqqiParserInit() {
	staticData := &BloqqiParserStaticData
	staticData.LiteralNames = []string{
		"", "'package'", "';'", "'import'", "'.'", "'@'", "'abstract'", "'inline'",
		"'diagramtype'", "'extends'", "','", "'('", "'=>'", "')'", "':'", "'{'",
		"'feature'", "'}'", "'var'", "'input'", "'output'", "'redeclare'", "'['",
		"']'", "'super'", "'connect'", "'intercept'", "'source'", "'with'",
		"'::'", "'-'", "'true'", "'false'", "'annotation'", "'='", "'wiring'",
		"'struct'", "'external'", "'function'", "'while'", "'if'", "'else'",
		"'return'", "'||'", "'&&'", "'=='", "'!='", "'<'", "'<='", "'>'", "'>='",
		"'+'", "'*'", "'/'", "'%'", "'!'", "'statemachine'", "'public'", "'recommendation'",
		"'replaceable'", "'before'", "'default'", "'features'", "'optional'",
		"'excludes'", "'configuration'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "NAME",
		"REAL", "INTEGER", "LONG_STRING", "STRING", "SPACE", "COMMENT", "UNCLOSED",
		"OTHER",
	}
	staticData.RuleNames = []string{
		"file", "path", "declaration", "diagram", "signature", "typed", "body",
		"variable", "block", "kind", "argument", "flow", "access", "literal",
		"annotations", "place", "wiring", "formal", "record", "external", "function",
		"statements", "statement", "assignment", "expression", "operand", "machine",
		"state", "transition", "recommendation", "advice", "features", "featureRule",
		"configuration", "task", "channel",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 74, 591, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 1, 0, 1, 0,
		1, 0, 1, 0, 3, 0, 77, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0, 83, 8, 0, 10,
		0, 12, 0, 86, 9, 0, 1, 0, 5, 0, 89, 8, 0, 10, 0, 12, 0, 92, 9, 0, 1, 0,
		1, 0, 1, 1, 1, 1, 1, 1, 5, 1, 99, 8, 1, 10, 1, 12, 1, 102, 9, 1, 1, 2,
		3, 2, 105, 8, 2, 1, 2, 1, 2, 3, 2, 109, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1,
		2, 3, 2, 116, 8, 2, 1, 2, 1, 2, 3, 2, 120, 8, 2, 1, 2, 1, 2, 3, 2, 124,
		8, 2, 1, 3, 5, 3, 127, 8, 3, 10, 3, 12, 3, 130, 9, 3, 1, 3, 1, 3, 1, 3,
		3, 3, 135, 8, 3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 141, 8, 3, 10, 3, 12, 3,
		144, 9, 3, 3, 3, 146, 8, 3, 1, 3, 1, 3, 3, 3, 150, 8, 3, 1, 3, 3, 3, 153,
		8, 3, 1, 4, 1, 4, 1, 4, 1, 4, 5, 4, 159, 8, 4, 10, 4, 12, 4, 162, 9, 4,
		3, 4, 164, 8, 4, 1, 4, 1, 4, 1, 4, 1, 4, 5, 4, 170, 8, 4, 10, 4, 12, 4,
		173, 9, 4, 3, 4, 175, 8, 4, 1, 4, 1, 4, 1, 5, 1, 5, 3, 5, 181, 8, 5, 1,
		5, 1, 5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 3, 6, 191, 8, 6, 1, 6, 5,
		6, 194, 8, 6, 10, 6, 12, 6, 197, 9, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 1,
		8, 5, 8, 205, 8, 8, 10, 8, 12, 8, 208, 9, 8, 1, 8, 3, 8, 211, 8, 8, 1,
		8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 220, 8, 8, 1, 9, 1, 9, 1,
		9, 1, 9, 1, 9, 5, 9, 227, 8, 9, 10, 9, 12, 9, 230, 9, 9, 1, 9, 1, 9, 3,
		9, 234, 8, 9, 1, 9, 3, 9, 237, 8, 9, 1, 9, 3, 9, 240, 8, 9, 1, 9, 3, 9,
		243, 8, 9, 1, 9, 3, 9, 246, 8, 9, 1, 9, 3, 9, 249, 8, 9, 1, 10, 3, 10,
		252, 8, 10, 1, 10, 1, 10, 3, 10, 256, 8, 10, 1, 11, 1, 11, 1, 11, 1, 11,
		3, 11, 262, 8, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 3, 11, 270,
		8, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 3, 11, 278, 8, 11, 1,
		12, 1, 12, 3, 12, 282, 8, 12, 1, 12, 1, 12, 1, 12, 5, 12, 287, 8, 12, 10,
		12, 12, 12, 290, 9, 12, 1, 13, 3, 13, 293, 8, 13, 1, 13, 1, 13, 3, 13,
		297, 8, 13, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 5, 14, 304, 8, 14, 10, 14,
		12, 14, 307, 9, 14, 3, 14, 309, 8, 14, 1, 14, 3, 14, 312, 8, 14, 1, 14,
		1, 14, 1, 15, 1, 15, 3, 15, 318, 8, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1,
		15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 16, 1, 16, 1, 16,
		1, 16, 1, 16, 1, 16, 5, 16, 338, 8, 16, 10, 16, 12, 16, 341, 9, 16, 1,
		16, 1, 16, 1, 16, 1, 16, 1, 16, 5, 16, 348, 8, 16, 10, 16, 12, 16, 351,
		9, 16, 1, 16, 1, 16, 1, 17, 3, 17, 356, 8, 17, 1, 17, 1, 17, 1, 18, 1,
		18, 1, 18, 1, 18, 1, 18, 1, 18, 5, 18, 366, 8, 18, 10, 18, 12, 18, 369,
		9, 18, 1, 18, 1, 18, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 20, 1, 20, 1,
		20, 1, 20, 1, 20, 1, 21, 1, 21, 5, 21, 385, 8, 21, 10, 21, 12, 21, 388,
		9, 21, 1, 21, 1, 21, 1, 22, 1, 22, 1, 22, 1, 22, 3, 22, 396, 8, 22, 1,
		22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 22, 1, 22, 1, 22, 1, 22, 3, 22, 413, 8, 22, 1, 22, 1, 22, 3, 22, 417,
		8, 22, 1, 23, 1, 23, 1, 23, 1, 23, 1, 23, 1, 24, 1, 24, 1, 24, 5, 24, 427,
		8, 24, 10, 24, 12, 24, 430, 9, 24, 1, 25, 5, 25, 433, 8, 25, 10, 25, 12,
		25, 436, 9, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 5, 25, 444, 8,
		25, 10, 25, 12, 25, 447, 9, 25, 3, 25, 449, 8, 25, 1, 25, 3, 25, 452, 8,
		25, 1, 25, 1, 25, 1, 25, 1, 25, 3, 25, 458, 8, 25, 1, 26, 1, 26, 1, 26,
		1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 5, 26, 468, 8, 26, 10, 26, 12, 26, 471,
		9, 26, 1, 26, 4, 26, 474, 8, 26, 11, 26, 12, 26, 475, 1, 26, 5, 26, 479,
		8, 26, 10, 26, 12, 26, 482, 9, 26, 1, 26, 1, 26, 1, 27, 3, 27, 487, 8,
		27, 1, 27, 1, 27, 1, 27, 5, 27, 492, 8, 27, 10, 27, 12, 27, 495, 9, 27,
		1, 27, 1, 27, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 29, 1,
		29, 1, 29, 1, 29, 1, 29, 1, 29, 5, 29, 512, 8, 29, 10, 29, 12, 29, 515,
		9, 29, 1, 29, 1, 29, 1, 29, 1, 29, 3, 29, 521, 8, 29, 1, 30, 1, 30, 1,
		30, 1, 30, 1, 30, 1, 30, 1, 30, 1, 30, 3, 30, 531, 8, 30, 3, 30, 533, 8,
		30, 1, 31, 1, 31, 1, 31, 1, 31, 1, 31, 1, 31, 5, 31, 541, 8, 31, 10, 31,
		12, 31, 544, 9, 31, 1, 31, 1, 31, 1, 32, 3, 32, 549, 8, 32, 1, 32, 1, 32,
		1, 32, 1, 32, 1, 32, 1, 32, 3, 32, 557, 8, 32, 1, 33, 1, 33, 1, 33, 1,
		33, 1, 33, 4, 33, 564, 8, 33, 11, 33, 12, 33, 565, 1, 33, 1, 33, 1, 33,
		5, 33, 571, 8, 33, 10, 33, 12, 33, 574, 9, 33, 1, 33, 1, 33, 1, 34, 1,
		34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 35, 1, 35, 1, 35, 1, 35, 1, 35, 1, 35,
		1, 35, 1, 35, 0, 0, 36, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24,
		26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60,
		62, 64, 66, 68, 70, 0, 10, 1, 0, 69, 70, 1, 0, 6, 7, 2, 0, 18, 20, 66,
		66, 2, 0, 26, 26, 66, 66, 1, 0, 67, 68, 2, 0, 31, 32, 69, 70, 2, 0, 30,
		30, 43, 54, 2, 0, 30, 30, 55, 55, 2, 0, 31, 32, 67, 68, 2, 0, 60, 60, 64,
		64, 640, 0, 76, 1, 0, 0, 0, 2, 95, 1, 0, 0, 0, 4, 123, 1, 0, 0, 0, 6, 128,
		1, 0, 0, 0, 8, 154, 1, 0, 0, 0, 10, 178, 1, 0, 0, 0, 12, 184, 1, 0, 0,
		0, 14, 200, 1, 0, 0, 0, 16, 206, 1, 0, 0, 0, 18, 248, 1, 0, 0, 0, 20, 255,
		1, 0, 0, 0, 22, 277, 1, 0, 0, 0, 24, 281, 1, 0, 0, 0, 26, 296, 1, 0, 0,
		0, 28, 298, 1, 0, 0, 0, 30, 317, 1, 0, 0, 0, 32, 331, 1, 0, 0, 0, 34, 355,
		1, 0, 0, 0, 36, 359, 1, 0, 0, 0, 38, 372, 1, 0, 0, 0, 40, 377, 1, 0, 0,
		0, 42, 382, 1, 0, 0, 0, 44, 416, 1, 0, 0, 0, 46, 418, 1, 0, 0, 0, 48, 423,
		1, 0, 0, 0, 50, 434, 1, 0, 0, 0, 52, 459, 1, 0, 0, 0, 54, 486, 1, 0, 0,
		0, 56, 498, 1, 0, 0, 0, 58, 505, 1, 0, 0, 0, 60, 532, 1, 0, 0, 0, 62, 534,
		1, 0, 0, 0, 64, 556, 1, 0, 0, 0, 66, 558, 1, 0, 0, 0, 68, 577, 1, 0, 0,
		0, 70, 583, 1, 0, 0, 0, 72, 73, 5, 1, 0, 0, 73, 74, 3, 2, 1, 0, 74, 75,
		5, 2, 0, 0, 75, 77, 1, 0, 0, 0, 76, 72, 1, 0, 0, 0, 76, 77, 1, 0, 0, 0,
		77, 84, 1, 0, 0, 0, 78, 79, 5, 3, 0, 0, 79, 80, 3, 2, 1, 0, 80, 81, 5,
		2, 0, 0, 81, 83, 1, 0, 0, 0, 82, 78, 1, 0, 0, 0, 83, 86, 1, 0, 0, 0, 84,
		82, 1, 0, 0, 0, 84, 85, 1, 0, 0, 0, 85, 90, 1, 0, 0, 0, 86, 84, 1, 0, 0,
		0, 87, 89, 3, 4, 2, 0, 88, 87, 1, 0, 0, 0, 89, 92, 1, 0, 0, 0, 90, 88,
		1, 0, 0, 0, 90, 91, 1, 0, 0, 0, 91, 93, 1, 0, 0, 0, 92, 90, 1, 0, 0, 0,
		93, 94, 5, 0, 0, 1, 94, 1, 1, 0, 0, 0, 95, 100, 5, 66, 0, 0, 96, 97, 5,
		4, 0, 0, 97, 99, 5, 66, 0, 0, 98, 96, 1, 0, 0, 0, 99, 102, 1, 0, 0, 0,
		100, 98, 1, 0, 0, 0, 100, 101, 1, 0, 0, 0, 101, 3, 1, 0, 0, 0, 102, 100,
		1, 0, 0, 0, 103, 105, 7, 0, 0, 0, 104, 103, 1, 0, 0, 0, 104, 105, 1, 0,
		0, 0, 105, 108, 1, 0, 0, 0, 106, 107, 5, 5, 0, 0, 107, 109, 5, 66, 0, 0,
		108, 106, 1, 0, 0, 0, 108, 109, 1, 0, 0, 0, 109, 115, 1, 0, 0, 0, 110,
		116, 3, 6, 3, 0, 111, 116, 3, 36, 18, 0, 112, 116, 3, 38, 19, 0, 113, 116,
		3, 40, 20, 0, 114, 116, 3, 52, 26, 0, 115, 110, 1, 0, 0, 0, 115, 111, 1,
		0, 0, 0, 115, 112, 1, 0, 0, 0, 115, 113, 1, 0, 0, 0, 115, 114, 1, 0, 0,
		0, 116, 124, 1, 0, 0, 0, 117, 119, 3, 58, 29, 0, 118, 120, 3, 28, 14, 0,
		119, 118, 1, 0, 0, 0, 119, 120, 1, 0, 0, 0, 120, 124, 1, 0, 0, 0, 121,
		124, 3, 62, 31, 0, 122, 124, 3, 66, 33, 0, 123, 104, 1, 0, 0, 0, 123, 117,
		1, 0, 0, 0, 123, 121, 1, 0, 0, 0, 123, 122, 1, 0, 0, 0, 124, 5, 1, 0, 0,
		0, 125, 127, 7, 1, 0, 0, 126, 125, 1, 0, 0, 0, 127, 130, 1, 0, 0, 0, 128,
		126, 1, 0, 0, 0, 128, 129, 1, 0, 0, 0, 129, 131, 1, 0, 0, 0, 130, 128,
		1, 0, 0, 0, 131, 132, 5, 8, 0, 0, 132, 134, 5, 66, 0, 0, 133, 135, 3, 8,
		4, 0, 134, 133, 1, 0, 0, 0, 134, 135, 1, 0, 0, 0, 135, 145, 1, 0, 0, 0,
		136, 137, 5, 9, 0, 0, 137, 142, 5, 66, 0, 0, 138, 139, 5, 10, 0, 0, 139,
		141, 5, 66, 0, 0, 140, 138, 1, 0, 0, 0, 141, 144, 1, 0, 0, 0, 142, 140,
		1, 0, 0, 0, 142, 143, 1, 0, 0, 0, 143, 146, 1, 0, 0, 0, 144, 142, 1, 0,
		0, 0, 145, 136, 1, 0, 0, 0, 145, 146, 1, 0, 0, 0, 146, 147, 1, 0, 0, 0,
		147, 149, 3, 12, 6, 0, 148, 150, 3, 28, 14, 0, 149, 148, 1, 0, 0, 0, 149,
		150, 1, 0, 0, 0, 150, 152, 1, 0, 0, 0, 151, 153, 3, 32, 16, 0, 152, 151,
		1, 0, 0, 0, 152, 153, 1, 0, 0, 0, 153, 7, 1, 0, 0, 0, 154, 163, 5, 11,
		0, 0, 155, 160, 3, 10, 5, 0, 156, 157, 5, 10, 0, 0, 157, 159, 3, 10, 5,
		0, 158, 156, 1, 0, 0, 0, 159, 162, 1, 0, 0, 0, 160, 158, 1, 0, 0, 0, 160,
		161, 1, 0, 0, 0, 161, 164, 1, 0, 0, 0, 162, 160, 1, 0, 0, 0, 163, 155,
		1, 0, 0, 0, 163, 164, 1, 0, 0, 0, 164, 174, 1, 0, 0, 0, 165, 166, 5, 12,
		0, 0, 166, 171, 3, 10, 5, 0, 167, 168, 5, 10, 0, 0, 168, 170, 3, 10, 5,
		0, 169, 167, 1, 0, 0, 0, 170, 173, 1, 0, 0, 0, 171, 169, 1, 0, 0, 0, 171,
		172, 1, 0, 0, 0, 172, 175, 1, 0, 0, 0, 173, 171, 1, 0, 0, 0, 174, 165,
		1, 0, 0, 0, 174, 175, 1, 0, 0, 0, 175, 176, 1, 0, 0, 0, 176, 177, 5, 13,
		0, 0, 177, 9, 1, 0, 0, 0, 178, 180, 5, 66, 0, 0, 179, 181, 5, 14, 0, 0,
		180, 179, 1, 0, 0, 0, 180, 181, 1, 0, 0, 0, 181, 182, 1, 0, 0, 0, 182,
		183, 5, 66, 0, 0, 183, 11, 1, 0, 0, 0, 184, 195, 5, 15, 0, 0, 185, 186,
		5, 16, 0, 0, 186, 191, 5, 66, 0, 0, 187, 191, 3, 14, 7, 0, 188, 191, 3,
		16, 8, 0, 189, 191, 3, 22, 11, 0, 190, 185, 1, 0, 0, 0, 190, 187, 1, 0,
		0, 0, 190, 188, 1, 0, 0, 0, 190, 189, 1, 0, 0, 0, 191, 192, 1, 0, 0, 0,
		192, 194, 5, 2, 0, 0, 193, 190, 1, 0, 0, 0, 194, 197, 1, 0, 0, 0, 195,
		193, 1, 0, 0, 0, 195, 196, 1, 0, 0, 0, 196, 198, 1, 0, 0, 0, 197, 195,
		1, 0, 0, 0, 198, 199, 5, 17, 0, 0, 199, 13, 1, 0, 0, 0, 200, 201, 7, 2,
		0, 0, 201, 202, 3, 10, 5, 0, 202, 15, 1, 0, 0, 0, 203, 205, 7, 1, 0, 0,
		204, 203, 1, 0, 0, 0, 205, 208, 1, 0, 0, 0, 206, 204, 1, 0, 0, 0, 206,
		207, 1, 0, 0, 0, 207, 210, 1, 0, 0, 0, 208, 206, 1, 0, 0, 0, 209, 211,
		5, 21, 0, 0, 210, 209, 1, 0, 0, 0, 210, 211, 1, 0, 0, 0, 211, 219, 1, 0,
		0, 0, 212, 213, 5, 66, 0, 0, 213, 214, 5, 14, 0, 0, 214, 220, 3, 18, 9,
		0, 215, 216, 3, 18, 9, 0, 216, 217, 5, 66, 0, 0, 217, 220, 1, 0, 0, 0,
		218, 220, 5, 66, 0, 0, 219, 212, 1, 0, 0, 0, 219, 215, 1, 0, 0, 0, 219,
		218, 1, 0, 0, 0, 220, 17, 1, 0, 0, 0, 221, 233, 5, 66, 0, 0, 222, 223,
		5, 22, 0, 0, 223, 228, 3, 20, 10, 0, 224, 225, 5, 10, 0, 0, 225, 227, 3,
		20, 10, 0, 226, 224, 1, 0, 0, 0, 227, 230, 1, 0, 0, 0, 228, 226, 1, 0,
		0, 0, 228, 229, 1, 0, 0, 0, 229, 231, 1, 0, 0, 0, 230, 228, 1, 0, 0, 0,
		231, 232, 5, 23, 0, 0, 232, 234, 1, 0, 0, 0, 233, 222, 1, 0, 0, 0, 233,
		234, 1, 0, 0, 0, 234, 239, 1, 0, 0, 0, 235, 237, 3, 8, 4, 0, 236, 235,
		1, 0, 0, 0, 236, 237, 1, 0, 0, 0, 237, 238, 1, 0, 0, 0, 238, 240, 3, 12,
		6, 0, 239, 236, 1, 0, 0, 0, 239, 240, 1, 0, 0, 0, 240, 249, 1, 0, 0, 0,
		241, 243, 5, 24, 0, 0, 242, 241, 1, 0, 0, 0, 242, 243, 1, 0, 0, 0, 243,
		245, 1, 0, 0, 0, 244, 246, 3, 8, 4, 0, 245, 244, 1, 0, 0, 0, 245, 246,
		1, 0, 0, 0, 246, 247, 1, 0, 0, 0, 247, 249, 3, 12, 6, 0, 248, 221, 1, 0,
		0, 0, 248, 242, 1, 0, 0, 0, 249, 19, 1, 0, 0, 0, 250, 252, 5, 12, 0, 0,
		251, 250, 1, 0, 0, 0, 251, 252, 1, 0, 0, 0, 252, 253, 1, 0, 0, 0, 253,
		256, 3, 10, 5, 0, 254, 256, 3, 24, 12, 0, 255, 251, 1, 0, 0, 0, 255, 254,
		1, 0, 0, 0, 256, 21, 1, 0, 0, 0, 257, 258, 5, 25, 0, 0, 258, 261, 5, 11,
		0, 0, 259, 262, 3, 26, 13, 0, 260, 262, 3, 24, 12, 0, 261, 259, 1, 0, 0,
		0, 261, 260, 1, 0, 0, 0, 262, 263, 1, 0, 0, 0, 263, 264, 5, 10, 0, 0, 264,
		265, 3, 24, 12, 0, 265, 266, 5, 13, 0, 0, 266, 278, 1, 0, 0, 0, 267, 269,
		7, 3, 0, 0, 268, 270, 5, 27, 0, 0, 269, 268, 1, 0, 0, 0, 269, 270, 1, 0,
		0, 0, 270, 271, 1, 0, 0, 0, 271, 272, 3, 24, 12, 0, 272, 273, 5, 28, 0,
		0, 273, 274, 3, 24, 12, 0, 274, 275, 5, 10, 0, 0, 275, 276, 3, 24, 12,
		0, 276, 278, 1, 0, 0, 0, 277, 257, 1, 0, 0, 0, 277, 267, 1, 0, 0, 0, 278,
		23, 1, 0, 0, 0, 279, 280, 5, 66, 0, 0, 280, 282, 5, 29, 0, 0, 281, 279,
		1, 0, 0, 0, 281, 282, 1, 0, 0, 0, 282, 283, 1, 0, 0, 0, 283, 288, 5, 66,
		0, 0, 284, 285, 5, 4, 0, 0, 285, 287, 5, 66, 0, 0, 286, 284, 1, 0, 0, 0,
		287, 290, 1, 0, 0, 0, 288, 286, 1, 0, 0, 0, 288, 289, 1, 0, 0, 0, 289,
		25, 1, 0, 0, 0, 290, 288, 1, 0, 0, 0, 291, 293, 5, 30, 0, 0, 292, 291,
		1, 0, 0, 0, 292, 293, 1, 0, 0, 0, 293, 294, 1, 0, 0, 0, 294, 297, 7, 4,
		0, 0, 295, 297, 7, 5, 0, 0, 296, 292, 1, 0, 0, 0, 296, 295, 1, 0, 0, 0,
		297, 27, 1, 0, 0, 0, 298, 299, 5, 33, 0, 0, 299, 308, 5, 11, 0, 0, 300,
		305, 3, 30, 15, 0, 301, 302, 5, 10, 0, 0, 302, 304, 3, 30, 15, 0, 303,
		301, 1, 0, 0, 0, 304, 307, 1, 0, 0, 0, 305, 303, 1, 0, 0, 0, 305, 306,
		1, 0, 0, 0, 306, 309, 1, 0, 0, 0, 307, 305, 1, 0, 0, 0, 308, 300, 1, 0,
		0, 0, 308, 309, 1, 0, 0, 0, 309, 311, 1, 0, 0, 0, 310, 312, 5, 10, 0, 0,
		311, 310, 1, 0, 0, 0, 311, 312, 1, 0, 0, 0, 312, 313, 1, 0, 0, 0, 313,
		314, 5, 13, 0, 0, 314, 29, 1, 0, 0, 0, 315, 316, 5, 66, 0, 0, 316, 318,
		5, 14, 0, 0, 317, 315, 1, 0, 0, 0, 317, 318, 1, 0, 0, 0, 318, 319, 1, 0,
		0, 0, 319, 320, 3, 24, 12, 0, 320, 321, 5, 34, 0, 0, 321, 322, 5, 11, 0,
		0, 322, 323, 5, 68, 0, 0, 323, 324, 5, 10, 0, 0, 324, 325, 5, 68, 0, 0,
		325, 326, 5, 10, 0, 0, 326, 327, 5, 68, 0, 0, 327, 328, 5, 10, 0, 0, 328,
		329, 5, 68, 0, 0, 329, 330, 5, 13, 0, 0, 330, 31, 1, 0, 0, 0, 331, 332,
		5, 35, 0, 0, 332, 333, 5, 66, 0, 0, 333, 334, 5, 22, 0, 0, 334, 339, 3,
		34, 17, 0, 335, 336, 5, 10, 0, 0, 336, 338, 3, 34, 17, 0, 337, 335, 1,
		0, 0, 0, 338, 341, 1, 0, 0, 0, 339, 337, 1, 0, 0, 0, 339, 340, 1, 0, 0,
		0, 340, 342, 1, 0, 0, 0, 341, 339, 1, 0, 0, 0, 342, 343, 5, 23, 0, 0, 343,
		349, 5, 15, 0, 0, 344, 345, 3, 22, 11, 0, 345, 346, 5, 2, 0, 0, 346, 348,
		1, 0, 0, 0, 347, 344, 1, 0, 0, 0, 348, 351, 1, 0, 0, 0, 349, 347, 1, 0,
		0, 0, 349, 350, 1, 0, 0, 0, 350, 352, 1, 0, 0, 0, 351, 349, 1, 0, 0, 0,
		352, 353, 5, 17, 0, 0, 353, 33, 1, 0, 0, 0, 354, 356, 5, 12, 0, 0, 355,
		354, 1, 0, 0, 0, 355, 356, 1, 0, 0, 0, 356, 357, 1, 0, 0, 0, 357, 358,
		3, 10, 5, 0, 358, 35, 1, 0, 0, 0, 359, 360, 5, 36, 0, 0, 360, 361, 5, 66,
		0, 0, 361, 367, 5, 15, 0, 0, 362, 363, 3, 10, 5, 0, 363, 364, 5, 2, 0,
		0, 364, 366, 1, 0, 0, 0, 365, 362, 1, 0, 0, 0, 366, 369, 1, 0, 0, 0, 367,
		365, 1, 0, 0, 0, 367, 368, 1, 0, 0, 0, 368, 370, 1, 0, 0, 0, 369, 367,
		1, 0, 0, 0, 370, 371, 5, 17, 0, 0, 371, 37, 1, 0, 0, 0, 372, 373, 5, 37,
		0, 0, 373, 374, 5, 66, 0, 0, 374, 375, 3, 8, 4, 0, 375, 376, 5, 2, 0, 0,
		376, 39, 1, 0, 0, 0, 377, 378, 5, 38, 0, 0, 378, 379, 5, 66, 0, 0, 379,
		380, 3, 8, 4, 0, 380, 381, 3, 42, 21, 0, 381, 41, 1, 0, 0, 0, 382, 386,
		5, 15, 0, 0, 383, 385, 3, 44, 22, 0, 384, 383, 1, 0, 0, 0, 385, 388, 1,
		0, 0, 0, 386, 384, 1, 0, 0, 0, 386, 387, 1, 0, 0, 0, 387, 389, 1, 0, 0,
		0, 388, 386, 1, 0, 0, 0, 389, 390, 5, 17, 0, 0, 390, 43, 1, 0, 0, 0, 391,
		417, 3, 46, 23, 0, 392, 395, 3, 10, 5, 0, 393, 394, 5, 34, 0, 0, 394, 396,
		3, 48, 24, 0, 395, 393, 1, 0, 0, 0, 395, 396, 1, 0, 0, 0, 396, 397, 1,
		0, 0, 0, 397, 398, 5, 2, 0, 0, 398, 417, 1, 0, 0, 0, 399, 400, 5, 39, 0,
		0, 400, 401, 5, 11, 0, 0, 401, 402, 3, 48, 24, 0, 402, 403, 5, 13, 0, 0,
		403, 404, 3, 42, 21, 0, 404, 417, 1, 0, 0, 0, 405, 406, 5, 40, 0, 0, 406,
		407, 5, 11, 0, 0, 407, 408, 3, 48, 24, 0, 408, 409, 5, 13, 0, 0, 409, 412,
		3, 42, 21, 0, 410, 411, 5, 41, 0, 0, 411, 413, 3, 42, 21, 0, 412, 410,
		1, 0, 0, 0, 412, 413, 1, 0, 0, 0, 413, 417, 1, 0, 0, 0, 414, 415, 5, 42,
		0, 0, 415, 417, 5, 2, 0, 0, 416, 391, 1, 0, 0, 0, 416, 392, 1, 0, 0, 0,
		416, 399, 1, 0, 0, 0, 416, 405, 1, 0, 0, 0, 416, 414, 1, 0, 0, 0, 417,
		45, 1, 0, 0, 0, 418, 419, 5, 66, 0, 0, 419, 420, 5, 34, 0, 0, 420, 421,
		3, 48, 24, 0, 421, 422, 5, 2, 0, 0, 422, 47, 1, 0, 0, 0, 423, 428, 3, 50,
		25, 0, 424, 425, 7, 6, 0, 0, 425, 427, 3, 50, 25, 0, 426, 424, 1, 0, 0,
		0, 427, 430, 1, 0, 0, 0, 428, 426, 1, 0, 0, 0, 428, 429, 1, 0, 0, 0, 429,
		49, 1, 0, 0, 0, 430, 428, 1, 0, 0, 0, 431, 433, 7, 7, 0, 0, 432, 431, 1,
		0, 0, 0, 433, 436, 1, 0, 0, 0, 434, 432, 1, 0, 0, 0, 434, 435, 1, 0, 0,
		0, 435, 457, 1, 0, 0, 0, 436, 434, 1, 0, 0, 0, 437, 458, 7, 8, 0, 0, 438,
		451, 5, 66, 0, 0, 439, 448, 5, 11, 0, 0, 440, 445, 3, 48, 24, 0, 441, 442,
		5, 10, 0, 0, 442, 444, 3, 48, 24, 0, 443, 441, 1, 0, 0, 0, 444, 447, 1,
		0, 0, 0, 445, 443, 1, 0, 0, 0, 445, 446, 1, 0, 0, 0, 446, 449, 1, 0, 0,
		0, 447, 445, 1, 0, 0, 0, 448, 440, 1, 0, 0, 0, 448, 449, 1, 0, 0, 0, 449,
		450, 1, 0, 0, 0, 450, 452, 5, 13, 0, 0, 451, 439, 1, 0, 0, 0, 451, 452,
		1, 0, 0, 0, 452, 458, 1, 0, 0, 0, 453, 454, 5, 11, 0, 0, 454, 455, 3, 48,
		24, 0, 455, 456, 5, 13, 0, 0, 456, 458, 1, 0, 0, 0, 457, 437, 1, 0, 0,
		0, 457, 438, 1, 0, 0, 0, 457, 453, 1, 0, 0, 0, 458, 51, 1, 0, 0, 0, 459,
		460, 5, 56, 0, 0, 460, 461, 5, 66, 0, 0, 461, 462, 3, 8, 4, 0, 462, 469,
		5, 15, 0, 0, 463, 464, 5, 18, 0, 0, 464, 465, 3, 10, 5, 0, 465, 466, 5,
		2, 0, 0, 466, 468, 1, 0, 0, 0, 467, 463, 1, 0, 0, 0, 468, 471, 1, 0, 0,
		0, 469, 467, 1, 0, 0, 0, 469, 470, 1, 0, 0, 0, 470, 473, 1, 0, 0, 0, 471,
		469, 1, 0, 0, 0, 472, 474, 3, 54, 27, 0, 473, 472, 1, 0, 0, 0, 474, 475,
		1, 0, 0, 0, 475, 473, 1, 0, 0, 0, 475, 476, 1, 0, 0, 0, 476, 480, 1, 0,
		0, 0, 477, 479, 3, 56, 28, 0, 478, 477, 1, 0, 0, 0, 479, 482, 1, 0, 0,
		0, 480, 478, 1, 0, 0, 0, 480, 481, 1, 0, 0, 0, 481, 483, 1, 0, 0, 0, 482,
		480, 1, 0, 0, 0, 483, 484, 5, 17, 0, 0, 484, 53, 1, 0, 0, 0, 485, 487,
		5, 57, 0, 0, 486, 485, 1, 0, 0, 0, 486, 487, 1, 0, 0, 0, 487, 488, 1, 0,
		0, 0, 488, 489, 5, 66, 0, 0, 489, 493, 5, 15, 0, 0, 490, 492, 3, 46, 23,
		0, 491, 490, 1, 0, 0, 0, 492, 495, 1, 0, 0, 0, 493, 491, 1, 0, 0, 0, 493,
		494, 1, 0, 0, 0, 494, 496, 1, 0, 0, 0, 495, 493, 1, 0, 0, 0, 496, 497,
		5, 17, 0, 0, 497, 55, 1, 0, 0, 0, 498, 499, 5, 66, 0, 0, 499, 500, 5, 12,
		0, 0, 500, 501, 5, 66, 0, 0, 501, 502, 5, 14, 0, 0, 502, 503, 3, 48, 24,
		0, 503, 504, 5, 2, 0, 0, 504, 57, 1, 0, 0, 0, 505, 506, 5, 58, 0, 0, 506,
		520, 5, 66, 0, 0, 507, 513, 5, 15, 0, 0, 508, 509, 3, 60, 30, 0, 509, 510,
		5, 2, 0, 0, 510, 512, 1, 0, 0, 0, 511, 508, 1, 0, 0, 0, 512, 515, 1, 0,
		0, 0, 513, 511, 1, 0, 0, 0, 513, 514, 1, 0, 0, 0, 514, 516, 1, 0, 0, 0,
		515, 513, 1, 0, 0, 0, 516, 521, 5, 17, 0, 0, 517, 518, 5, 9, 0, 0, 518,
		519, 5, 24, 0, 0, 519, 521, 5, 2, 0, 0, 520, 507, 1, 0, 0, 0, 520, 517,
		1, 0, 0, 0, 521, 59, 1, 0, 0, 0, 522, 523, 5, 59, 0, 0, 523, 533, 5, 66,
		0, 0, 524, 525, 5, 66, 0, 0, 525, 526, 5, 60, 0, 0, 526, 533, 5, 66, 0,
		0, 527, 530, 3, 16, 8, 0, 528, 529, 5, 61, 0, 0, 529, 531, 5, 66, 0, 0,
		530, 528, 1, 0, 0, 0, 530, 531, 1, 0, 0, 0, 531, 533, 1, 0, 0, 0, 532,
		522, 1, 0, 0, 0, 532, 524, 1, 0, 0, 0, 532, 527, 1, 0, 0, 0, 533, 61, 1,
		0, 0, 0, 534, 535, 5, 62, 0, 0, 535, 536, 5, 66, 0, 0, 536, 542, 5, 15,
		0, 0, 537, 538, 3, 64, 32, 0, 538, 539, 5, 2, 0, 0, 539, 541, 1, 0, 0,
		0, 540, 537, 1, 0, 0, 0, 541, 544, 1, 0, 0, 0, 542, 540, 1, 0, 0, 0, 542,
		543, 1, 0, 0, 0, 543, 545, 1, 0, 0, 0, 544, 542, 1, 0, 0, 0, 545, 546,
		5, 17, 0, 0, 546, 63, 1, 0, 0, 0, 547, 549, 5, 63, 0, 0, 548, 547, 1, 0,
		0, 0, 548, 549, 1, 0, 0, 0, 549, 550, 1, 0, 0, 0, 550, 551, 5, 66, 0, 0,
		551, 552, 5, 14, 0, 0, 552, 557, 5, 66, 0, 0, 553, 554, 5, 66, 0, 0, 554,
		555, 7, 9, 0, 0, 555, 557, 5, 66, 0, 0, 556, 548, 1, 0, 0, 0, 556, 553,
		1, 0, 0, 0, 557, 65, 1, 0, 0, 0, 558, 559, 5, 65, 0, 0, 559, 563, 5, 15,
		0, 0, 560, 561, 3, 68, 34, 0, 561, 562, 5, 2, 0, 0, 562, 564, 1, 0, 0,
		0, 563, 560, 1, 0, 0, 0, 564, 565, 1, 0, 0, 0, 565, 563, 1, 0, 0, 0, 565,
		566, 1, 0, 0, 0, 566, 572, 1, 0, 0, 0, 567, 568, 3, 70, 35, 0, 568, 569,
		5, 2, 0, 0, 569, 571, 1, 0, 0, 0, 570, 567, 1, 0, 0, 0, 571, 574, 1, 0,
		0, 0, 572, 570, 1, 0, 0, 0, 572, 573, 1, 0, 0, 0, 573, 575, 1, 0, 0, 0,
		574, 572, 1, 0, 0, 0, 575, 576, 5, 17, 0, 0, 576, 67, 1, 0, 0, 0, 577,
		578, 5, 66, 0, 0, 578, 579, 5, 14, 0, 0, 579, 580, 3, 18, 9, 0, 580, 581,
		5, 5, 0, 0, 581, 582, 5, 68, 0, 0, 582, 69, 1, 0, 0, 0, 583, 584, 5, 25,
		0, 0, 584, 585, 5, 11, 0, 0, 585, 586, 3, 24, 12, 0, 586, 587, 5, 10, 0,
		0, 587, 588, 3, 24, 12, 0, 588, 589, 5, 13, 0, 0, 589, 71, 1, 0, 0, 0,
		73, 76, 84, 90, 100, 104, 108, 115, 119, 123, 128, 134, 142, 145, 149,
		152, 160, 163, 171, 174, 180, 190, 195, 206, 210, 219, 228, 233, 236, 239,
		242, 245, 248, 251, 255, 261, 269, 277, 281, 288, 292, 296, 305, 308, 311,
		317, 339, 349, 355, 367, 386, 395, 412, 416, 428, 434, 445, 448, 451, 457,
		469, 475, 480, 486, 493, 513, 520, 530, 532, 542, 548, 556, 565, 572,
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

// BloqqiParserInit initializes any static state used to implement BloqqiParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewBloqqiParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func BloqqiParserInit() {
	staticData := &BloqqiParserStaticData
	staticData.once.Do(bloqqiParserInit)
}

// NewBloqqiParser produces a new parser instance for the optional input antlr.TokenStream.
func NewBloqqiParser(input antlr.TokenStream) *BloqqiParser {
	BloqqiParserInit()
	this := new(BloqqiParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &BloqqiParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Bloqqi.g4"

	return this
}

// BloqqiParser tokens.
const (
	BloqqiParserEOF         = antlr.TokenEOF
	BloqqiParserT__0        = 1
	BloqqiParserT__1        = 2
	BloqqiParserT__2        = 3
	BloqqiParserT__3        = 4
	BloqqiParserT__4        = 5
	BloqqiParserT__5        = 6
	BloqqiParserT__6        = 7
	BloqqiParserT__7        = 8
	BloqqiParserT__8        = 9
	BloqqiParserT__9        = 10
	BloqqiParserT__10       = 11
	BloqqiParserT__11       = 12
	BloqqiParserT__12       = 13
	BloqqiParserT__13       = 14
	BloqqiParserT__14       = 15
	BloqqiParserT__15       = 16
	BloqqiParserT__16       = 17
	BloqqiParserT__17       = 18
	BloqqiParserT__18       = 19
	BloqqiParserT__19       = 20
	BloqqiParserT__20       = 21
	BloqqiParserT__21       = 22
	BloqqiParserT__22       = 23
	BloqqiParserT__23       = 24
	BloqqiParserT__24       = 25
	BloqqiParserT__25       = 26
	BloqqiParserT__26       = 27
	BloqqiParserT__27       = 28
	BloqqiParserT__28       = 29
	BloqqiParserT__29       = 30
	BloqqiParserT__30       = 31
	BloqqiParserT__31       = 32
	BloqqiParserT__32       = 33
	BloqqiParserT__33       = 34
	BloqqiParserT__34       = 35
	BloqqiParserT__35       = 36
	BloqqiParserT__36       = 37
	BloqqiParserT__37       = 38
	BloqqiParserT__38       = 39
	BloqqiParserT__39       = 40
	BloqqiParserT__40       = 41
	BloqqiParserT__41       = 42
	BloqqiParserT__42       = 43
	BloqqiParserT__43       = 44
	BloqqiParserT__44       = 45
	BloqqiParserT__45       = 46
	BloqqiParserT__46       = 47
	BloqqiParserT__47       = 48
	BloqqiParserT__48       = 49
	BloqqiParserT__49       = 50
	BloqqiParserT__50       = 51
	BloqqiParserT__51       = 52
	BloqqiParserT__52       = 53
	BloqqiParserT__53       = 54
	BloqqiParserT__54       = 55
	BloqqiParserT__55       = 56
	BloqqiParserT__56       = 57
	BloqqiParserT__57       = 58
	BloqqiParserT__58       = 59
	BloqqiParserT__59       = 60
	BloqqiParserT__60       = 61
	BloqqiParserT__61       = 62
	BloqqiParserT__62       = 63
	BloqqiParserT__63       = 64
	BloqqiParserT__64       = 65
	BloqqiParserNAME        = 66
	BloqqiParserREAL        = 67
	BloqqiParserINTEGER     = 68
	BloqqiParserLONG_STRING = 69
	BloqqiParserSTRING      = 70
	BloqqiParserSPACE       = 71
	BloqqiParserCOMMENT     = 72
	BloqqiParserUNCLOSED    = 73
	BloqqiParserOTHER       = 74
)

// BloqqiParser rules.
const (
	BloqqiParserRULE_file           = 0
	BloqqiParserRULE_path           = 1
	BloqqiParserRULE_declaration    = 2
	BloqqiParserRULE_diagram        = 3
	BloqqiParserRULE_signature      = 4
	BloqqiParserRULE_typed          = 5
	BloqqiParserRULE_body           = 6
	BloqqiParserRULE_variable       = 7
	BloqqiParserRULE_block          = 8
	BloqqiParserRULE_kind           = 9
	BloqqiParserRULE_argument       = 10
	BloqqiParserRULE_flow           = 11
	BloqqiParserRULE_access         = 12
	BloqqiParserRULE_literal        = 13
	BloqqiParserRULE_annotations    = 14
	BloqqiParserRULE_place          = 15
	BloqqiParserRULE_wiring         = 16
	BloqqiParserRULE_formal         = 17
	BloqqiParserRULE_record         = 18
	BloqqiParserRULE_external       = 19
	BloqqiParserRULE_function       = 20
	BloqqiParserRULE_statements     = 21
	BloqqiParserRULE_statement      = 22
	BloqqiParserRULE_assignment     = 23
	BloqqiParserRULE_expression     = 24
	BloqqiParserRULE_operand        = 25
	BloqqiParserRULE_machine        = 26
	BloqqiParserRULE_state          = 27
	BloqqiParserRULE_transition     = 28
	BloqqiParserRULE_recommendation = 29
	BloqqiParserRULE_advice         = 30
	BloqqiParserRULE_features       = 31
	BloqqiParserRULE_featureRule    = 32
	BloqqiParserRULE_configuration  = 33
	BloqqiParserRULE_task           = 34
	BloqqiParserRULE_channel        = 35
)

// IFileContext is an interface to support dynamic dispatch.
type IFileContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_declaration returns the _declaration rule contexts.
	Get_declaration() IDeclarationContext

	// Set_declaration sets the _declaration rule contexts.
	Set_declaration(IDeclarationContext)

	// GetDeclarations returns the declarations rule context list.
	GetDeclarations() []IDeclarationContext

	// SetDeclarations sets the declarations rule context list.
	SetDeclarations([]IDeclarationContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	AllPath() []IPathContext
	Path(i int) IPathContext
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext

	// IsFileContext differentiates from other interfaces.
	IsFileContext()
}

type FileContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	_declaration IDeclarationContext
	declarations []IDeclarationContext
}

func NewEmptyFileContext() *FileContext {
	var p = new(FileContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_file
	return p
}

func InitEmptyFileContext(p *FileContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_file
}

func (*FileContext) IsFileContext() {}

func NewFileContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FileContext {
	var p = new(FileContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_file

	return p
}

func (s *FileContext) GetParser() antlr.Parser { return s.parser }

func (s *FileContext) Get_declaration() IDeclarationContext { return s._declaration }

func (s *FileContext) Set_declaration(v IDeclarationContext) { s._declaration = v }

func (s *FileContext) GetDeclarations() []IDeclarationContext { return s.declarations }

func (s *FileContext) SetDeclarations(v []IDeclarationContext) { s.declarations = v }

func (s *FileContext) EOF() antlr.TerminalNode {
	return s.GetToken(BloqqiParserEOF, 0)
}

func (s *FileContext) AllPath() []IPathContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPathContext); ok {
			len++
		}
	}

	tst := make([]IPathContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPathContext); ok {
			tst[i] = t.(IPathContext)
			i++
		}
	}

	return tst
}

func (s *FileContext) Path(i int) IPathContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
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

	return t.(IPathContext)
}

func (s *FileContext) AllDeclaration() []IDeclarationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclarationContext); ok {
			len++
		}
	}

	tst := make([]IDeclarationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclarationContext); ok {
			tst[i] = t.(IDeclarationContext)
			i++
		}
	}

	return tst
}

func (s *FileContext) Declaration(i int) IDeclarationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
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

	return t.(IDeclarationContext)
}

func (s *FileContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FileContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) File() (localctx IFileContext) {
	localctx = NewFileContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, BloqqiParserRULE_file)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(76)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserT__0 {
		{
			p.SetState(72)
			p.Match(BloqqiParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(73)
			p.Path()
		}
		{
			p.SetState(74)
			p.Match(BloqqiParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(84)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserT__2 {
		{
			p.SetState(78)
			p.Match(BloqqiParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(79)
			p.Path()
		}
		{
			p.SetState(80)
			p.Match(BloqqiParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(86)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(90)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4971974469653365216) != 0) || ((int64((_la-65)) & ^0x3f) == 0 && ((int64(1)<<(_la-65))&49) != 0) {
		{
			p.SetState(87)

			var _x = p.Declaration()

			localctx.(*FileContext)._declaration = _x
		}
		localctx.(*FileContext).declarations = append(localctx.(*FileContext).declarations, localctx.(*FileContext)._declaration)

		p.SetState(92)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(93)
		p.Match(BloqqiParserEOF)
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

// IPathContext is an interface to support dynamic dispatch.
type IPathContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode

	// IsPathContext differentiates from other interfaces.
	IsPathContext()
}

type PathContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPathContext() *PathContext {
	var p = new(PathContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_path
	return p
}

func InitEmptyPathContext(p *PathContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_path
}

func (*PathContext) IsPathContext() {}

func NewPathContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PathContext {
	var p = new(PathContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_path

	return p
}

func (s *PathContext) GetParser() antlr.Parser { return s.parser }

func (s *PathContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(BloqqiParserNAME)
}

func (s *PathContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, i)
}

func (s *PathContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PathContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Path() (localctx IPathContext) {
	localctx = NewPathContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, BloqqiParserRULE_path)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(95)
		p.Match(BloqqiParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(100)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserT__3 {
		{
			p.SetState(96)
			p.Match(BloqqiParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(97)
			p.Match(BloqqiParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(102)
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

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetDoc returns the doc token.
	GetDoc() antlr.Token

	// GetTag returns the tag token.
	GetTag() antlr.Token

	// SetDoc sets the doc token.
	SetDoc(antlr.Token)

	// SetTag sets the tag token.
	SetTag(antlr.Token)

	// GetD returns the d rule contexts.
	GetD() IDiagramContext

	// GetS returns the s rule contexts.
	GetS() IRecordContext

	// GetE returns the e rule contexts.
	GetE() IExternalContext

	// GetF returns the f rule contexts.
	GetF() IFunctionContext

	// GetM returns the m rule contexts.
	GetM() IMachineContext

	// GetR returns the r rule contexts.
	GetR() IRecommendationContext

	// GetO returns the o rule contexts.
	GetO() IFeaturesContext

	// GetC returns the c rule contexts.
	GetC() IConfigurationContext

	// SetD sets the d rule contexts.
	SetD(IDiagramContext)

	// SetS sets the s rule contexts.
	SetS(IRecordContext)

	// SetE sets the e rule contexts.
	SetE(IExternalContext)

	// SetF sets the f rule contexts.
	SetF(IFunctionContext)

	// SetM sets the m rule contexts.
	SetM(IMachineContext)

	// SetR sets the r rule contexts.
	SetR(IRecommendationContext)

	// SetO sets the o rule contexts.
	SetO(IFeaturesContext)

	// SetC sets the c rule contexts.
	SetC(IConfigurationContext)

	// Getter signatures
	Diagram() IDiagramContext
	Record() IRecordContext
	External() IExternalContext
	Function() IFunctionContext
	Machine() IMachineContext
	NAME() antlr.TerminalNode
	STRING() antlr.TerminalNode
	LONG_STRING() antlr.TerminalNode
	Recommendation() IRecommendationContext
	Annotations() IAnnotationsContext
	Features() IFeaturesContext
	Configuration() IConfigurationContext

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	doc    antlr.Token
	tag    antlr.Token
	d      IDiagramContext
	s      IRecordContext
	e      IExternalContext
	f      IFunctionContext
	m      IMachineContext
	r      IRecommendationContext
	o      IFeaturesContext
	c      IConfigurationContext
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) GetDoc() antlr.Token { return s.doc }

func (s *DeclarationContext) GetTag() antlr.Token { return s.tag }

func (s *DeclarationContext) SetDoc(v antlr.Token) { s.doc = v }

func (s *DeclarationContext) SetTag(v antlr.Token) { s.tag = v }

func (s *DeclarationContext) GetD() IDiagramContext { return s.d }

func (s *DeclarationContext) GetS() IRecordContext { return s.s }

func (s *DeclarationContext) GetE() IExternalContext { return s.e }

func (s *DeclarationContext) GetF() IFunctionContext { return s.f }

func (s *DeclarationContext) GetM() IMachineContext { return s.m }

func (s *DeclarationContext) GetR() IRecommendationContext { return s.r }

func (s *DeclarationContext) GetO() IFeaturesContext { return s.o }

func (s *DeclarationContext) GetC() IConfigurationContext { return s.c }

func (s *DeclarationContext) SetD(v IDiagramContext) { s.d = v }

func (s *DeclarationContext) SetS(v IRecordContext) { s.s = v }

func (s *DeclarationContext) SetE(v IExternalContext) { s.e = v }

func (s *DeclarationContext) SetF(v IFunctionContext) { s.f = v }

func (s *DeclarationContext) SetM(v IMachineContext) { s.m = v }

func (s *DeclarationContext) SetR(v IRecommendationContext) { s.r = v }

func (s *DeclarationContext) SetO(v IFeaturesContext) { s.o = v }

func (s *DeclarationContext) SetC(v IConfigurationContext) { s.c = v }

func (s *DeclarationContext) Diagram() IDiagramContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDiagramContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDiagramContext)
}

func (s *DeclarationContext) Record() IRecordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRecordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRecordContext)
}

func (s *DeclarationContext) External() IExternalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExternalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExternalContext)
}

func (s *DeclarationContext) Function() IFunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFunctionContext)
}

func (s *DeclarationContext) Machine() IMachineContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMachineContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMachineContext)
}

func (s *DeclarationContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *DeclarationContext) STRING() antlr.TerminalNode {
	return s.GetToken(BloqqiParserSTRING, 0)
}

func (s *DeclarationContext) LONG_STRING() antlr.TerminalNode {
	return s.GetToken(BloqqiParserLONG_STRING, 0)
}

func (s *DeclarationContext) Recommendation() IRecommendationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRecommendationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRecommendationContext)
}

func (s *DeclarationContext) Annotations() IAnnotationsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAnnotationsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAnnotationsContext)
}

func (s *DeclarationContext) Features() IFeaturesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFeaturesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFeaturesContext)
}

func (s *DeclarationContext) Configuration() IConfigurationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConfigurationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConfigurationContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, BloqqiParserRULE_declaration)
	var _la int

	p.SetState(123)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BloqqiParserT__4, BloqqiParserT__5, BloqqiParserT__6, BloqqiParserT__7, BloqqiParserT__35, BloqqiParserT__36, BloqqiParserT__37, BloqqiParserT__55, BloqqiParserLONG_STRING, BloqqiParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(104)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserLONG_STRING || _la == BloqqiParserSTRING {
			{
				p.SetState(103)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*DeclarationContext).doc = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == BloqqiParserLONG_STRING || _la == BloqqiParserSTRING) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*DeclarationContext).doc = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		}
		p.SetState(108)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__4 {
			{
				p.SetState(106)
				p.Match(BloqqiParserT__4)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(107)

				var _m = p.Match(BloqqiParserNAME)

				localctx.(*DeclarationContext).tag = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(115)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BloqqiParserT__5, BloqqiParserT__6, BloqqiParserT__7:
			{
				p.SetState(110)

				var _x = p.Diagram()

				localctx.(*DeclarationContext).d = _x
			}

		case BloqqiParserT__35:
			{
				p.SetState(111)

				var _x = p.Record()

				localctx.(*DeclarationContext).s = _x
			}

		case BloqqiParserT__36:
			{
				p.SetState(112)

				var _x = p.External()

				localctx.(*DeclarationContext).e = _x
			}

		case BloqqiParserT__37:
			{
				p.SetState(113)

				var _x = p.Function()

				localctx.(*DeclarationContext).f = _x
			}

		case BloqqiParserT__55:
			{
				p.SetState(114)

				var _x = p.Machine()

				localctx.(*DeclarationContext).m = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case BloqqiParserT__57:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(117)

			var _x = p.Recommendation()

			localctx.(*DeclarationContext).r = _x
		}
		p.SetState(119)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__32 {
			{
				p.SetState(118)
				p.Annotations()
			}

		}

	case BloqqiParserT__61:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(121)

			var _x = p.Features()

			localctx.(*DeclarationContext).o = _x
		}

	case BloqqiParserT__64:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(122)

			var _x = p.Configuration()

			localctx.(*DeclarationContext).c = _x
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

// IDiagramContext is an interface to support dynamic dispatch.
type IDiagramContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetS6 returns the s6 token.
	GetS6() antlr.Token

	// GetS7 returns the s7 token.
	GetS7() antlr.Token

	// Get_tset136 returns the _tset136 token.
	Get_tset136() antlr.Token

	// GetId returns the id token.
	GetId() antlr.Token

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// SetS6 sets the s6 token.
	SetS6(antlr.Token)

	// SetS7 sets the s7 token.
	SetS7(antlr.Token)

	// Set_tset136 sets the _tset136 token.
	Set_tset136(antlr.Token)

	// SetId sets the id token.
	SetId(antlr.Token)

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetModifiers returns the modifiers token list.
	GetModifiers() []antlr.Token

	// GetSupers returns the supers token list.
	GetSupers() []antlr.Token

	// SetModifiers sets the modifiers token list.
	SetModifiers([]antlr.Token)

	// SetSupers sets the supers token list.
	SetSupers([]antlr.Token)

	// GetHead returns the head rule contexts.
	GetHead() ISignatureContext

	// GetContent returns the content rule contexts.
	GetContent() IBodyContext

	// GetPattern returns the pattern rule contexts.
	GetPattern() IWiringContext

	// SetHead sets the head rule contexts.
	SetHead(ISignatureContext)

	// SetContent sets the content rule contexts.
	SetContent(IBodyContext)

	// SetPattern sets the pattern rule contexts.
	SetPattern(IWiringContext)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	Body() IBodyContext
	Annotations() IAnnotationsContext
	Signature() ISignatureContext
	Wiring() IWiringContext

	// IsDiagramContext differentiates from other interfaces.
	IsDiagramContext()
}

type DiagramContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	s6        antlr.Token
	modifiers []antlr.Token
	s7        antlr.Token
	_tset136  antlr.Token
	id        antlr.Token
	head      ISignatureContext
	_NAME     antlr.Token
	supers    []antlr.Token
	content   IBodyContext
	pattern   IWiringContext
}

func NewEmptyDiagramContext() *DiagramContext {
	var p = new(DiagramContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_diagram
	return p
}

func InitEmptyDiagramContext(p *DiagramContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_diagram
}

func (*DiagramContext) IsDiagramContext() {}

func NewDiagramContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DiagramContext {
	var p = new(DiagramContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_diagram

	return p
}

func (s *DiagramContext) GetParser() antlr.Parser { return s.parser }

func (s *DiagramContext) GetS6() antlr.Token { return s.s6 }

func (s *DiagramContext) GetS7() antlr.Token { return s.s7 }

func (s *DiagramContext) Get_tset136() antlr.Token { return s._tset136 }

func (s *DiagramContext) GetId() antlr.Token { return s.id }

func (s *DiagramContext) Get_NAME() antlr.Token { return s._NAME }

func (s *DiagramContext) SetS6(v antlr.Token) { s.s6 = v }

func (s *DiagramContext) SetS7(v antlr.Token) { s.s7 = v }

func (s *DiagramContext) Set_tset136(v antlr.Token) { s._tset136 = v }

func (s *DiagramContext) SetId(v antlr.Token) { s.id = v }

func (s *DiagramContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *DiagramContext) GetModifiers() []antlr.Token { return s.modifiers }

func (s *DiagramContext) GetSupers() []antlr.Token { return s.supers }

func (s *DiagramContext) SetModifiers(v []antlr.Token) { s.modifiers = v }

func (s *DiagramContext) SetSupers(v []antlr.Token) { s.supers = v }

func (s *DiagramContext) GetHead() ISignatureContext { return s.head }

func (s *DiagramContext) GetContent() IBodyContext { return s.content }

func (s *DiagramContext) GetPattern() IWiringContext { return s.pattern }

func (s *DiagramContext) SetHead(v ISignatureContext) { s.head = v }

func (s *DiagramContext) SetContent(v IBodyContext) { s.content = v }

func (s *DiagramContext) SetPattern(v IWiringContext) { s.pattern = v }

func (s *DiagramContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(BloqqiParserNAME)
}

func (s *DiagramContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, i)
}

func (s *DiagramContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *DiagramContext) Annotations() IAnnotationsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAnnotationsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAnnotationsContext)
}

func (s *DiagramContext) Signature() ISignatureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISignatureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISignatureContext)
}

func (s *DiagramContext) Wiring() IWiringContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWiringContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWiringContext)
}

func (s *DiagramContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DiagramContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Diagram() (localctx IDiagramContext) {
	localctx = NewDiagramContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, BloqqiParserRULE_diagram)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(128)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserT__5 || _la == BloqqiParserT__6 {
		{
			p.SetState(125)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*DiagramContext)._tset136 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BloqqiParserT__5 || _la == BloqqiParserT__6) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*DiagramContext)._tset136 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*DiagramContext).modifiers = append(localctx.(*DiagramContext).modifiers, localctx.(*DiagramContext)._tset136)

		p.SetState(130)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(131)
		p.Match(BloqqiParserT__7)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(132)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*DiagramContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(134)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserT__10 {
		{
			p.SetState(133)

			var _x = p.Signature()

			localctx.(*DiagramContext).head = _x
		}

	}
	p.SetState(145)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserT__8 {
		{
			p.SetState(136)
			p.Match(BloqqiParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(137)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*DiagramContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*DiagramContext).supers = append(localctx.(*DiagramContext).supers, localctx.(*DiagramContext)._NAME)
		p.SetState(142)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BloqqiParserT__9 {
			{
				p.SetState(138)
				p.Match(BloqqiParserT__9)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(139)

				var _m = p.Match(BloqqiParserNAME)

				localctx.(*DiagramContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*DiagramContext).supers = append(localctx.(*DiagramContext).supers, localctx.(*DiagramContext)._NAME)

			p.SetState(144)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(147)

		var _x = p.Body()

		localctx.(*DiagramContext).content = _x
	}
	p.SetState(149)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserT__32 {
		{
			p.SetState(148)
			p.Annotations()
		}

	}
	p.SetState(152)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserT__34 {
		{
			p.SetState(151)

			var _x = p.Wiring()

			localctx.(*DiagramContext).pattern = _x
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

// ISignatureContext is an interface to support dynamic dispatch.
type ISignatureContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_typed returns the _typed rule contexts.
	Get_typed() ITypedContext

	// Set_typed sets the _typed rule contexts.
	Set_typed(ITypedContext)

	// GetIns returns the ins rule context list.
	GetIns() []ITypedContext

	// GetOuts returns the outs rule context list.
	GetOuts() []ITypedContext

	// SetIns sets the ins rule context list.
	SetIns([]ITypedContext)

	// SetOuts sets the outs rule context list.
	SetOuts([]ITypedContext)

	// Getter signatures
	AllTyped() []ITypedContext
	Typed(i int) ITypedContext

	// IsSignatureContext differentiates from other interfaces.
	IsSignatureContext()
}

type SignatureContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_typed ITypedContext
	ins    []ITypedContext
	outs   []ITypedContext
}

func NewEmptySignatureContext() *SignatureContext {
	var p = new(SignatureContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_signature
	return p
}

func InitEmptySignatureContext(p *SignatureContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_signature
}

func (*SignatureContext) IsSignatureContext() {}

func NewSignatureContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SignatureContext {
	var p = new(SignatureContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_signature

	return p
}

func (s *SignatureContext) GetParser() antlr.Parser { return s.parser }

func (s *SignatureContext) Get_typed() ITypedContext { return s._typed }

func (s *SignatureContext) Set_typed(v ITypedContext) { s._typed = v }

func (s *SignatureContext) GetIns() []ITypedContext { return s.ins }

func (s *SignatureContext) GetOuts() []ITypedContext { return s.outs }

func (s *SignatureContext) SetIns(v []ITypedContext) { s.ins = v }

func (s *SignatureContext) SetOuts(v []ITypedContext) { s.outs = v }

func (s *SignatureContext) AllTyped() []ITypedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypedContext); ok {
			len++
		}
	}

	tst := make([]ITypedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypedContext); ok {
			tst[i] = t.(ITypedContext)
			i++
		}
	}

	return tst
}

func (s *SignatureContext) Typed(i int) ITypedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypedContext); ok {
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

	return t.(ITypedContext)
}

func (s *SignatureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SignatureContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Signature() (localctx ISignatureContext) {
	localctx = NewSignatureContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, BloqqiParserRULE_signature)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(154)
		p.Match(BloqqiParserT__10)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(163)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserNAME {
		{
			p.SetState(155)

			var _x = p.Typed()

			localctx.(*SignatureContext)._typed = _x
		}
		localctx.(*SignatureContext).ins = append(localctx.(*SignatureContext).ins, localctx.(*SignatureContext)._typed)
		p.SetState(160)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BloqqiParserT__9 {
			{
				p.SetState(156)
				p.Match(BloqqiParserT__9)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(157)

				var _x = p.Typed()

				localctx.(*SignatureContext)._typed = _x
			}
			localctx.(*SignatureContext).ins = append(localctx.(*SignatureContext).ins, localctx.(*SignatureContext)._typed)

			p.SetState(162)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	p.SetState(174)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserT__11 {
		{
			p.SetState(165)
			p.Match(BloqqiParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(166)

			var _x = p.Typed()

			localctx.(*SignatureContext)._typed = _x
		}
		localctx.(*SignatureContext).outs = append(localctx.(*SignatureContext).outs, localctx.(*SignatureContext)._typed)
		p.SetState(171)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BloqqiParserT__9 {
			{
				p.SetState(167)
				p.Match(BloqqiParserT__9)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(168)

				var _x = p.Typed()

				localctx.(*SignatureContext)._typed = _x
			}
			localctx.(*SignatureContext).outs = append(localctx.(*SignatureContext).outs, localctx.(*SignatureContext)._typed)

			p.SetState(173)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(176)
		p.Match(BloqqiParserT__12)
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

// ITypedContext is an interface to support dynamic dispatch.
type ITypedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first token.
	GetFirst() antlr.Token

	// GetColon returns the colon token.
	GetColon() antlr.Token

	// GetSecond returns the second token.
	GetSecond() antlr.Token

	// SetFirst sets the first token.
	SetFirst(antlr.Token)

	// SetColon sets the colon token.
	SetColon(antlr.Token)

	// SetSecond sets the second token.
	SetSecond(antlr.Token)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode

	// IsTypedContext differentiates from other interfaces.
	IsTypedContext()
}

type TypedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  antlr.Token
	colon  antlr.Token
	second antlr.Token
}

func NewEmptyTypedContext() *TypedContext {
	var p = new(TypedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_typed
	return p
}

func InitEmptyTypedContext(p *TypedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_typed
}

func (*TypedContext) IsTypedContext() {}

func NewTypedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypedContext {
	var p = new(TypedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_typed

	return p
}

func (s *TypedContext) GetParser() antlr.Parser { return s.parser }

func (s *TypedContext) GetFirst() antlr.Token { return s.first }

func (s *TypedContext) GetColon() antlr.Token { return s.colon }

func (s *TypedContext) GetSecond() antlr.Token { return s.second }

func (s *TypedContext) SetFirst(v antlr.Token) { s.first = v }

func (s *TypedContext) SetColon(v antlr.Token) { s.colon = v }

func (s *TypedContext) SetSecond(v antlr.Token) { s.second = v }

func (s *TypedContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(BloqqiParserNAME)
}

func (s *TypedContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, i)
}

func (s *TypedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Typed() (localctx ITypedContext) {
	localctx = NewTypedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, BloqqiParserRULE_typed)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(178)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*TypedContext).first = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(180)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserT__13 {
		{
			p.SetState(179)

			var _m = p.Match(BloqqiParserT__13)

			localctx.(*TypedContext).colon = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(182)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*TypedContext).second = _m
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

// IBodyContext is an interface to support dynamic dispatch.
type IBodyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetUses returns the uses token list.
	GetUses() []antlr.Token

	// SetUses sets the uses token list.
	SetUses([]antlr.Token)

	// Get_variable returns the _variable rule contexts.
	Get_variable() IVariableContext

	// Get_block returns the _block rule contexts.
	Get_block() IBlockContext

	// Get_flow returns the _flow rule contexts.
	Get_flow() IFlowContext

	// Set_variable sets the _variable rule contexts.
	Set_variable(IVariableContext)

	// Set_block sets the _block rule contexts.
	Set_block(IBlockContext)

	// Set_flow sets the _flow rule contexts.
	Set_flow(IFlowContext)

	// GetVars returns the vars rule context list.
	GetVars() []IVariableContext

	// GetBlocks returns the blocks rule context list.
	GetBlocks() []IBlockContext

	// GetFlows returns the flows rule context list.
	GetFlows() []IFlowContext

	// SetVars sets the vars rule context list.
	SetVars([]IVariableContext)

	// SetBlocks sets the blocks rule context list.
	SetBlocks([]IBlockContext)

	// SetFlows sets the flows rule context list.
	SetFlows([]IFlowContext)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllVariable() []IVariableContext
	Variable(i int) IVariableContext
	AllBlock() []IBlockContext
	Block(i int) IBlockContext
	AllFlow() []IFlowContext
	Flow(i int) IFlowContext

	// IsBodyContext differentiates from other interfaces.
	IsBodyContext()
}

type BodyContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_NAME     antlr.Token
	uses      []antlr.Token
	_variable IVariableContext
	vars      []IVariableContext
	_block    IBlockContext
	blocks    []IBlockContext
	_flow     IFlowContext
	flows     []IFlowContext
}

func NewEmptyBodyContext() *BodyContext {
	var p = new(BodyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_body
	return p
}

func InitEmptyBodyContext(p *BodyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_body
}

func (*BodyContext) IsBodyContext() {}

func NewBodyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BodyContext {
	var p = new(BodyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_body

	return p
}

func (s *BodyContext) GetParser() antlr.Parser { return s.parser }

func (s *BodyContext) Get_NAME() antlr.Token { return s._NAME }

func (s *BodyContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *BodyContext) GetUses() []antlr.Token { return s.uses }

func (s *BodyContext) SetUses(v []antlr.Token) { s.uses = v }

func (s *BodyContext) Get_variable() IVariableContext { return s._variable }

func (s *BodyContext) Get_block() IBlockContext { return s._block }

func (s *BodyContext) Get_flow() IFlowContext { return s._flow }

func (s *BodyContext) Set_variable(v IVariableContext) { s._variable = v }

func (s *BodyContext) Set_block(v IBlockContext) { s._block = v }

func (s *BodyContext) Set_flow(v IFlowContext) { s._flow = v }

func (s *BodyContext) GetVars() []IVariableContext { return s.vars }

func (s *BodyContext) GetBlocks() []IBlockContext { return s.blocks }

func (s *BodyContext) GetFlows() []IFlowContext { return s.flows }

func (s *BodyContext) SetVars(v []IVariableContext) { s.vars = v }

func (s *BodyContext) SetBlocks(v []IBlockContext) { s.blocks = v }

func (s *BodyContext) SetFlows(v []IFlowContext) { s.flows = v }

func (s *BodyContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(BloqqiParserNAME)
}

func (s *BodyContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, i)
}

func (s *BodyContext) AllVariable() []IVariableContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IVariableContext); ok {
			len++
		}
	}

	tst := make([]IVariableContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IVariableContext); ok {
			tst[i] = t.(IVariableContext)
			i++
		}
	}

	return tst
}

func (s *BodyContext) Variable(i int) IVariableContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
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

	return t.(IVariableContext)
}

func (s *BodyContext) AllBlock() []IBlockContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBlockContext); ok {
			len++
		}
	}

	tst := make([]IBlockContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBlockContext); ok {
			tst[i] = t.(IBlockContext)
			i++
		}
	}

	return tst
}

func (s *BodyContext) Block(i int) IBlockContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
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

	return t.(IBlockContext)
}

func (s *BodyContext) AllFlow() []IFlowContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFlowContext); ok {
			len++
		}
	}

	tst := make([]IFlowContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFlowContext); ok {
			tst[i] = t.(IFlowContext)
			i++
		}
	}

	return tst
}

func (s *BodyContext) Flow(i int) IFlowContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFlowContext); ok {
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

	return t.(IFlowContext)
}

func (s *BodyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BodyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Body() (localctx IBodyContext) {
	localctx = NewBodyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, BloqqiParserRULE_body)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(184)
		p.Match(BloqqiParserT__14)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(195)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-6)) & ^0x3f) == 0 && ((int64(1)<<(_la-6))&1152921504608744995) != 0 {
		p.SetState(190)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 20, p.GetParserRuleContext()) {
		case 1:
			{
				p.SetState(185)
				p.Match(BloqqiParserT__15)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(186)

				var _m = p.Match(BloqqiParserNAME)

				localctx.(*BodyContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*BodyContext).uses = append(localctx.(*BodyContext).uses, localctx.(*BodyContext)._NAME)

		case 2:
			{
				p.SetState(187)

				var _x = p.Variable()

				localctx.(*BodyContext)._variable = _x
			}
			localctx.(*BodyContext).vars = append(localctx.(*BodyContext).vars, localctx.(*BodyContext)._variable)

		case 3:
			{
				p.SetState(188)

				var _x = p.Block()

				localctx.(*BodyContext)._block = _x
			}
			localctx.(*BodyContext).blocks = append(localctx.(*BodyContext).blocks, localctx.(*BodyContext)._block)

		case 4:
			{
				p.SetState(189)

				var _x = p.Flow()

				localctx.(*BodyContext)._flow = _x
			}
			localctx.(*BodyContext).flows = append(localctx.(*BodyContext).flows, localctx.(*BodyContext)._flow)

		case antlr.ATNInvalidAltNumber:
			goto errorExit
		}
		{
			p.SetState(192)
			p.Match(BloqqiParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(197)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(198)
		p.Match(BloqqiParserT__16)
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

// IVariableContext is an interface to support dynamic dispatch.
type IVariableContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWord returns the word token.
	GetWord() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// GetV returns the v rule contexts.
	GetV() ITypedContext

	// SetV sets the v rule contexts.
	SetV(ITypedContext)

	// Getter signatures
	Typed() ITypedContext
	NAME() antlr.TerminalNode

	// IsVariableContext differentiates from other interfaces.
	IsVariableContext()
}

type VariableContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	word   antlr.Token
	v      ITypedContext
}

func NewEmptyVariableContext() *VariableContext {
	var p = new(VariableContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_variable
	return p
}

func InitEmptyVariableContext(p *VariableContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_variable
}

func (*VariableContext) IsVariableContext() {}

func NewVariableContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariableContext {
	var p = new(VariableContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_variable

	return p
}

func (s *VariableContext) GetParser() antlr.Parser { return s.parser }

func (s *VariableContext) GetWord() antlr.Token { return s.word }

func (s *VariableContext) SetWord(v antlr.Token) { s.word = v }

func (s *VariableContext) GetV() ITypedContext { return s.v }

func (s *VariableContext) SetV(v ITypedContext) { s.v = v }

func (s *VariableContext) Typed() ITypedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypedContext)
}

func (s *VariableContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *VariableContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariableContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Variable() (localctx IVariableContext) {
	localctx = NewVariableContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, BloqqiParserRULE_variable)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(200)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*VariableContext).word = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64((_la-18)) & ^0x3f) == 0 && ((int64(1)<<(_la-18))&281474976710663) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*VariableContext).word = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(201)

		var _x = p.Typed()

		localctx.(*VariableContext).v = _x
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

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetS6 returns the s6 token.
	GetS6() antlr.Token

	// GetS7 returns the s7 token.
	GetS7() antlr.Token

	// Get_tset328 returns the _tset328 token.
	Get_tset328() antlr.Token

	// GetAgain returns the again token.
	GetAgain() antlr.Token

	// GetId returns the id token.
	GetId() antlr.Token

	// SetS6 sets the s6 token.
	SetS6(antlr.Token)

	// SetS7 sets the s7 token.
	SetS7(antlr.Token)

	// Set_tset328 sets the _tset328 token.
	Set_tset328(antlr.Token)

	// SetAgain sets the again token.
	SetAgain(antlr.Token)

	// SetId sets the id token.
	SetId(antlr.Token)

	// GetModifiers returns the modifiers token list.
	GetModifiers() []antlr.Token

	// SetModifiers sets the modifiers token list.
	SetModifiers([]antlr.Token)

	// GetOf returns the of rule contexts.
	GetOf() IKindContext

	// SetOf sets the of rule contexts.
	SetOf(IKindContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	Kind() IKindContext

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	s6        antlr.Token
	modifiers []antlr.Token
	s7        antlr.Token
	_tset328  antlr.Token
	again     antlr.Token
	id        antlr.Token
	of        IKindContext
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) GetS6() antlr.Token { return s.s6 }

func (s *BlockContext) GetS7() antlr.Token { return s.s7 }

func (s *BlockContext) Get_tset328() antlr.Token { return s._tset328 }

func (s *BlockContext) GetAgain() antlr.Token { return s.again }

func (s *BlockContext) GetId() antlr.Token { return s.id }

func (s *BlockContext) SetS6(v antlr.Token) { s.s6 = v }

func (s *BlockContext) SetS7(v antlr.Token) { s.s7 = v }

func (s *BlockContext) Set_tset328(v antlr.Token) { s._tset328 = v }

func (s *BlockContext) SetAgain(v antlr.Token) { s.again = v }

func (s *BlockContext) SetId(v antlr.Token) { s.id = v }

func (s *BlockContext) GetModifiers() []antlr.Token { return s.modifiers }

func (s *BlockContext) SetModifiers(v []antlr.Token) { s.modifiers = v }

func (s *BlockContext) GetOf() IKindContext { return s.of }

func (s *BlockContext) SetOf(v IKindContext) { s.of = v }

func (s *BlockContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *BlockContext) Kind() IKindContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IKindContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IKindContext)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, BloqqiParserRULE_block)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(206)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserT__5 || _la == BloqqiParserT__6 {
		{
			p.SetState(203)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*BlockContext)._tset328 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BloqqiParserT__5 || _la == BloqqiParserT__6) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*BlockContext)._tset328 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*BlockContext).modifiers = append(localctx.(*BlockContext).modifiers, localctx.(*BlockContext)._tset328)

		p.SetState(208)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(210)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserT__20 {
		{
			p.SetState(209)

			var _m = p.Match(BloqqiParserT__20)

			localctx.(*BlockContext).again = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(219)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 24, p.GetParserRuleContext()) {
	case 1:
		{
			p.SetState(212)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*BlockContext).id = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(213)
			p.Match(BloqqiParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(214)

			var _x = p.Kind()

			localctx.(*BlockContext).of = _x
		}

	case 2:
		{
			p.SetState(215)

			var _x = p.Kind()

			localctx.(*BlockContext).of = _x
		}
		{
			p.SetState(216)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*BlockContext).id = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		{
			p.SetState(218)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*BlockContext).id = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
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

// IKindContext is an interface to support dynamic dispatch.
type IKindContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetBase returns the base token.
	GetBase() antlr.Token

	// GetInherited returns the inherited token.
	GetInherited() antlr.Token

	// SetBase sets the base token.
	SetBase(antlr.Token)

	// SetInherited sets the inherited token.
	SetInherited(antlr.Token)

	// Get_argument returns the _argument rule contexts.
	Get_argument() IArgumentContext

	// GetHead returns the head rule contexts.
	GetHead() ISignatureContext

	// GetContent returns the content rule contexts.
	GetContent() IBodyContext

	// Set_argument sets the _argument rule contexts.
	Set_argument(IArgumentContext)

	// SetHead sets the head rule contexts.
	SetHead(ISignatureContext)

	// SetContent sets the content rule contexts.
	SetContent(IBodyContext)

	// GetArguments returns the arguments rule context list.
	GetArguments() []IArgumentContext

	// SetArguments sets the arguments rule context list.
	SetArguments([]IArgumentContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext
	Body() IBodyContext
	Signature() ISignatureContext

	// IsKindContext differentiates from other interfaces.
	IsKindContext()
}

type KindContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	base      antlr.Token
	_argument IArgumentContext
	arguments []IArgumentContext
	head      ISignatureContext
	content   IBodyContext
	inherited antlr.Token
}

func NewEmptyKindContext() *KindContext {
	var p = new(KindContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_kind
	return p
}

func InitEmptyKindContext(p *KindContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_kind
}

func (*KindContext) IsKindContext() {}

func NewKindContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *KindContext {
	var p = new(KindContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_kind

	return p
}

func (s *KindContext) GetParser() antlr.Parser { return s.parser }

func (s *KindContext) GetBase() antlr.Token { return s.base }

func (s *KindContext) GetInherited() antlr.Token { return s.inherited }

func (s *KindContext) SetBase(v antlr.Token) { s.base = v }

func (s *KindContext) SetInherited(v antlr.Token) { s.inherited = v }

func (s *KindContext) Get_argument() IArgumentContext { return s._argument }

func (s *KindContext) GetHead() ISignatureContext { return s.head }

func (s *KindContext) GetContent() IBodyContext { return s.content }

func (s *KindContext) Set_argument(v IArgumentContext) { s._argument = v }

func (s *KindContext) SetHead(v ISignatureContext) { s.head = v }

func (s *KindContext) SetContent(v IBodyContext) { s.content = v }

func (s *KindContext) GetArguments() []IArgumentContext { return s.arguments }

func (s *KindContext) SetArguments(v []IArgumentContext) { s.arguments = v }

func (s *KindContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *KindContext) AllArgument() []IArgumentContext {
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

func (s *KindContext) Argument(i int) IArgumentContext {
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

func (s *KindContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *KindContext) Signature() ISignatureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISignatureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISignatureContext)
}

func (s *KindContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *KindContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Kind() (localctx IKindContext) {
	localctx = NewKindContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, BloqqiParserRULE_kind)
	var _la int

	p.SetState(248)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BloqqiParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(221)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*KindContext).base = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(233)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__21 {
			{
				p.SetState(222)
				p.Match(BloqqiParserT__21)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(223)

				var _x = p.Argument()

				localctx.(*KindContext)._argument = _x
			}
			localctx.(*KindContext).arguments = append(localctx.(*KindContext).arguments, localctx.(*KindContext)._argument)
			p.SetState(228)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BloqqiParserT__9 {
				{
					p.SetState(224)
					p.Match(BloqqiParserT__9)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(225)

					var _x = p.Argument()

					localctx.(*KindContext)._argument = _x
				}
				localctx.(*KindContext).arguments = append(localctx.(*KindContext).arguments, localctx.(*KindContext)._argument)

				p.SetState(230)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(231)
				p.Match(BloqqiParserT__22)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(239)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__10 || _la == BloqqiParserT__14 {
			p.SetState(236)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BloqqiParserT__10 {
				{
					p.SetState(235)

					var _x = p.Signature()

					localctx.(*KindContext).head = _x
				}

			}
			{
				p.SetState(238)

				var _x = p.Body()

				localctx.(*KindContext).content = _x
			}

		}

	case BloqqiParserT__10, BloqqiParserT__14, BloqqiParserT__23:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(242)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__23 {
			{
				p.SetState(241)

				var _m = p.Match(BloqqiParserT__23)

				localctx.(*KindContext).inherited = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(245)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__10 {
			{
				p.SetState(244)

				var _x = p.Signature()

				localctx.(*KindContext).head = _x
			}

		}
		{
			p.SetState(247)

			var _x = p.Body()

			localctx.(*KindContext).content = _x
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

// IArgumentContext is an interface to support dynamic dispatch.
type IArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetArrow returns the arrow token.
	GetArrow() antlr.Token

	// SetArrow sets the arrow token.
	SetArrow(antlr.Token)

	// GetDeclared returns the declared rule contexts.
	GetDeclared() ITypedContext

	// GetGiven returns the given rule contexts.
	GetGiven() IAccessContext

	// SetDeclared sets the declared rule contexts.
	SetDeclared(ITypedContext)

	// SetGiven sets the given rule contexts.
	SetGiven(IAccessContext)

	// Getter signatures
	Typed() ITypedContext
	Access() IAccessContext

	// IsArgumentContext differentiates from other interfaces.
	IsArgumentContext()
}

type ArgumentContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	arrow    antlr.Token
	declared ITypedContext
	given    IAccessContext
}

func NewEmptyArgumentContext() *ArgumentContext {
	var p = new(ArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = new(ArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) GetArrow() antlr.Token { return s.arrow }

func (s *ArgumentContext) SetArrow(v antlr.Token) { s.arrow = v }

func (s *ArgumentContext) GetDeclared() ITypedContext { return s.declared }

func (s *ArgumentContext) GetGiven() IAccessContext { return s.given }

func (s *ArgumentContext) SetDeclared(v ITypedContext) { s.declared = v }

func (s *ArgumentContext) SetGiven(v IAccessContext) { s.given = v }

func (s *ArgumentContext) Typed() ITypedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypedContext)
}

func (s *ArgumentContext) Access() IAccessContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAccessContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAccessContext)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, BloqqiParserRULE_argument)
	var _la int

	p.SetState(255)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 33, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(251)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__11 {
			{
				p.SetState(250)

				var _m = p.Match(BloqqiParserT__11)

				localctx.(*ArgumentContext).arrow = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(253)

			var _x = p.Typed()

			localctx.(*ArgumentContext).declared = _x
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(254)

			var _x = p.Access()

			localctx.(*ArgumentContext).given = _x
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

// IFlowContext is an interface to support dynamic dispatch.
type IFlowContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWord returns the word token.
	GetWord() antlr.Token

	// GetAtSource returns the atSource token.
	GetAtSource() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// SetAtSource sets the atSource token.
	SetAtSource(antlr.Token)

	// GetConstant returns the constant rule contexts.
	GetConstant() ILiteralContext

	// GetFrom returns the from rule contexts.
	GetFrom() IAccessContext

	// GetTo returns the to rule contexts.
	GetTo() IAccessContext

	// GetAt returns the at rule contexts.
	GetAt() IAccessContext

	// SetConstant sets the constant rule contexts.
	SetConstant(ILiteralContext)

	// SetFrom sets the from rule contexts.
	SetFrom(IAccessContext)

	// SetTo sets the to rule contexts.
	SetTo(IAccessContext)

	// SetAt sets the at rule contexts.
	SetAt(IAccessContext)

	// Getter signatures
	AllAccess() []IAccessContext
	Access(i int) IAccessContext
	Literal() ILiteralContext
	NAME() antlr.TerminalNode

	// IsFlowContext differentiates from other interfaces.
	IsFlowContext()
}

type FlowContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	word     antlr.Token
	constant ILiteralContext
	from     IAccessContext
	to       IAccessContext
	atSource antlr.Token
	at       IAccessContext
}

func NewEmptyFlowContext() *FlowContext {
	var p = new(FlowContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_flow
	return p
}

func InitEmptyFlowContext(p *FlowContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_flow
}

func (*FlowContext) IsFlowContext() {}

func NewFlowContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FlowContext {
	var p = new(FlowContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_flow

	return p
}

func (s *FlowContext) GetParser() antlr.Parser { return s.parser }

func (s *FlowContext) GetWord() antlr.Token { return s.word }

func (s *FlowContext) GetAtSource() antlr.Token { return s.atSource }

func (s *FlowContext) SetWord(v antlr.Token) { s.word = v }

func (s *FlowContext) SetAtSource(v antlr.Token) { s.atSource = v }

func (s *FlowContext) GetConstant() ILiteralContext { return s.constant }

func (s *FlowContext) GetFrom() IAccessContext { return s.from }

func (s *FlowContext) GetTo() IAccessContext { return s.to }

func (s *FlowContext) GetAt() IAccessContext { return s.at }

func (s *FlowContext) SetConstant(v ILiteralContext) { s.constant = v }

func (s *FlowContext) SetFrom(v IAccessContext) { s.from = v }

func (s *FlowContext) SetTo(v IAccessContext) { s.to = v }

func (s *FlowContext) SetAt(v IAccessContext) { s.at = v }

func (s *FlowContext) AllAccess() []IAccessContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAccessContext); ok {
			len++
		}
	}

	tst := make([]IAccessContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAccessContext); ok {
			tst[i] = t.(IAccessContext)
			i++
		}
	}

	return tst
}

func (s *FlowContext) Access(i int) IAccessContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAccessContext); ok {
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

	return t.(IAccessContext)
}

func (s *FlowContext) Literal() ILiteralContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILiteralContext)
}

func (s *FlowContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *FlowContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FlowContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Flow() (localctx IFlowContext) {
	localctx = NewFlowContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, BloqqiParserRULE_flow)
	var _la int

	p.SetState(277)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BloqqiParserT__24:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(257)

			var _m = p.Match(BloqqiParserT__24)

			localctx.(*FlowContext).word = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(258)
			p.Match(BloqqiParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(261)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BloqqiParserT__29, BloqqiParserT__30, BloqqiParserT__31, BloqqiParserREAL, BloqqiParserINTEGER, BloqqiParserLONG_STRING, BloqqiParserSTRING:
			{
				p.SetState(259)

				var _x = p.Literal()

				localctx.(*FlowContext).constant = _x
			}

		case BloqqiParserNAME:
			{
				p.SetState(260)

				var _x = p.Access()

				localctx.(*FlowContext).from = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(263)
			p.Match(BloqqiParserT__9)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(264)

			var _x = p.Access()

			localctx.(*FlowContext).to = _x
		}
		{
			p.SetState(265)
			p.Match(BloqqiParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BloqqiParserT__25, BloqqiParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(267)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*FlowContext).word = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BloqqiParserT__25 || _la == BloqqiParserNAME) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*FlowContext).word = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(269)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__26 {
			{
				p.SetState(268)

				var _m = p.Match(BloqqiParserT__26)

				localctx.(*FlowContext).atSource = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(271)

			var _x = p.Access()

			localctx.(*FlowContext).at = _x
		}
		{
			p.SetState(272)
			p.Match(BloqqiParserT__27)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(273)

			var _x = p.Access()

			localctx.(*FlowContext).to = _x
		}
		{
			p.SetState(274)
			p.Match(BloqqiParserT__9)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(275)

			var _x = p.Access()

			localctx.(*FlowContext).from = _x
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

// IAccessContext is an interface to support dynamic dispatch.
type IAccessContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetQualifier returns the qualifier token.
	GetQualifier() antlr.Token

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// SetQualifier sets the qualifier token.
	SetQualifier(antlr.Token)

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode

	// IsAccessContext differentiates from other interfaces.
	IsAccessContext()
}

type AccessContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	qualifier antlr.Token
	_NAME     antlr.Token
	names     []antlr.Token
}

func NewEmptyAccessContext() *AccessContext {
	var p = new(AccessContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_access
	return p
}

func InitEmptyAccessContext(p *AccessContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_access
}

func (*AccessContext) IsAccessContext() {}

func NewAccessContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AccessContext {
	var p = new(AccessContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_access

	return p
}

func (s *AccessContext) GetParser() antlr.Parser { return s.parser }

func (s *AccessContext) GetQualifier() antlr.Token { return s.qualifier }

func (s *AccessContext) Get_NAME() antlr.Token { return s._NAME }

func (s *AccessContext) SetQualifier(v antlr.Token) { s.qualifier = v }

func (s *AccessContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *AccessContext) GetNames() []antlr.Token { return s.names }

func (s *AccessContext) SetNames(v []antlr.Token) { s.names = v }

func (s *AccessContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(BloqqiParserNAME)
}

func (s *AccessContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, i)
}

func (s *AccessContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AccessContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Access() (localctx IAccessContext) {
	localctx = NewAccessContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, BloqqiParserRULE_access)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(281)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 37, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(279)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*AccessContext).qualifier = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(280)
			p.Match(BloqqiParserT__28)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	{
		p.SetState(283)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*AccessContext)._NAME = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*AccessContext).names = append(localctx.(*AccessContext).names, localctx.(*AccessContext)._NAME)
	p.SetState(288)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserT__3 {
		{
			p.SetState(284)
			p.Match(BloqqiParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(285)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*AccessContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*AccessContext).names = append(localctx.(*AccessContext).names, localctx.(*AccessContext)._NAME)

		p.SetState(290)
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

// ILiteralContext is an interface to support dynamic dispatch.
type ILiteralContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetMinus returns the minus token.
	GetMinus() antlr.Token

	// GetValue returns the value token.
	GetValue() antlr.Token

	// SetMinus sets the minus token.
	SetMinus(antlr.Token)

	// SetValue sets the value token.
	SetValue(antlr.Token)

	// Getter signatures
	INTEGER() antlr.TerminalNode
	REAL() antlr.TerminalNode
	STRING() antlr.TerminalNode
	LONG_STRING() antlr.TerminalNode

	// IsLiteralContext differentiates from other interfaces.
	IsLiteralContext()
}

type LiteralContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	minus  antlr.Token
	value  antlr.Token
}

func NewEmptyLiteralContext() *LiteralContext {
	var p = new(LiteralContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_literal
	return p
}

func InitEmptyLiteralContext(p *LiteralContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_literal
}

func (*LiteralContext) IsLiteralContext() {}

func NewLiteralContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LiteralContext {
	var p = new(LiteralContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_literal

	return p
}

func (s *LiteralContext) GetParser() antlr.Parser { return s.parser }

func (s *LiteralContext) GetMinus() antlr.Token { return s.minus }

func (s *LiteralContext) GetValue() antlr.Token { return s.value }

func (s *LiteralContext) SetMinus(v antlr.Token) { s.minus = v }

func (s *LiteralContext) SetValue(v antlr.Token) { s.value = v }

func (s *LiteralContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(BloqqiParserINTEGER, 0)
}

func (s *LiteralContext) REAL() antlr.TerminalNode {
	return s.GetToken(BloqqiParserREAL, 0)
}

func (s *LiteralContext) STRING() antlr.TerminalNode {
	return s.GetToken(BloqqiParserSTRING, 0)
}

func (s *LiteralContext) LONG_STRING() antlr.TerminalNode {
	return s.GetToken(BloqqiParserLONG_STRING, 0)
}

func (s *LiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LiteralContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Literal() (localctx ILiteralContext) {
	localctx = NewLiteralContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, BloqqiParserRULE_literal)
	var _la int

	p.SetState(296)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BloqqiParserT__29, BloqqiParserREAL, BloqqiParserINTEGER:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(292)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__29 {
			{
				p.SetState(291)

				var _m = p.Match(BloqqiParserT__29)

				localctx.(*LiteralContext).minus = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(294)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*LiteralContext).value = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BloqqiParserREAL || _la == BloqqiParserINTEGER) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*LiteralContext).value = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BloqqiParserT__30, BloqqiParserT__31, BloqqiParserLONG_STRING, BloqqiParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(295)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*LiteralContext).value = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-31)) & ^0x3f) == 0 && ((int64(1)<<(_la-31))&824633720835) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*LiteralContext).value = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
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

// IAnnotationsContext is an interface to support dynamic dispatch.
type IAnnotationsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPlace() []IPlaceContext
	Place(i int) IPlaceContext

	// IsAnnotationsContext differentiates from other interfaces.
	IsAnnotationsContext()
}

type AnnotationsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAnnotationsContext() *AnnotationsContext {
	var p = new(AnnotationsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_annotations
	return p
}

func InitEmptyAnnotationsContext(p *AnnotationsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_annotations
}

func (*AnnotationsContext) IsAnnotationsContext() {}

func NewAnnotationsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AnnotationsContext {
	var p = new(AnnotationsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_annotations

	return p
}

func (s *AnnotationsContext) GetParser() antlr.Parser { return s.parser }

func (s *AnnotationsContext) AllPlace() []IPlaceContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPlaceContext); ok {
			len++
		}
	}

	tst := make([]IPlaceContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPlaceContext); ok {
			tst[i] = t.(IPlaceContext)
			i++
		}
	}

	return tst
}

func (s *AnnotationsContext) Place(i int) IPlaceContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPlaceContext); ok {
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

	return t.(IPlaceContext)
}

func (s *AnnotationsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AnnotationsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Annotations() (localctx IAnnotationsContext) {
	localctx = NewAnnotationsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, BloqqiParserRULE_annotations)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(298)
		p.Match(BloqqiParserT__32)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(299)
		p.Match(BloqqiParserT__10)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(308)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserNAME {
		{
			p.SetState(300)
			p.Place()
		}
		p.SetState(305)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 41, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(301)
					p.Match(BloqqiParserT__9)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(302)
					p.Place()
				}

			}
			p.SetState(307)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 41, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}

	}
	p.SetState(311)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserT__9 {
		{
			p.SetState(310)
			p.Match(BloqqiParserT__9)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(313)
		p.Match(BloqqiParserT__12)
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

// IPlaceContext is an interface to support dynamic dispatch.
type IPlaceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Access() IAccessContext
	AllINTEGER() []antlr.TerminalNode
	INTEGER(i int) antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsPlaceContext differentiates from other interfaces.
	IsPlaceContext()
}

type PlaceContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPlaceContext() *PlaceContext {
	var p = new(PlaceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_place
	return p
}

func InitEmptyPlaceContext(p *PlaceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_place
}

func (*PlaceContext) IsPlaceContext() {}

func NewPlaceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PlaceContext {
	var p = new(PlaceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_place

	return p
}

func (s *PlaceContext) GetParser() antlr.Parser { return s.parser }

func (s *PlaceContext) Access() IAccessContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAccessContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAccessContext)
}

func (s *PlaceContext) AllINTEGER() []antlr.TerminalNode {
	return s.GetTokens(BloqqiParserINTEGER)
}

func (s *PlaceContext) INTEGER(i int) antlr.TerminalNode {
	return s.GetToken(BloqqiParserINTEGER, i)
}

func (s *PlaceContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *PlaceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PlaceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Place() (localctx IPlaceContext) {
	localctx = NewPlaceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, BloqqiParserRULE_place)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(317)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 44, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(315)
			p.Match(BloqqiParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(316)
			p.Match(BloqqiParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	{
		p.SetState(319)
		p.Access()
	}
	{
		p.SetState(320)
		p.Match(BloqqiParserT__33)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(321)
		p.Match(BloqqiParserT__10)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(322)
		p.Match(BloqqiParserINTEGER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(323)
		p.Match(BloqqiParserT__9)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(324)
		p.Match(BloqqiParserINTEGER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(325)
		p.Match(BloqqiParserT__9)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(326)
		p.Match(BloqqiParserINTEGER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(327)
		p.Match(BloqqiParserT__9)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(328)
		p.Match(BloqqiParserINTEGER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(329)
		p.Match(BloqqiParserT__12)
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

// IWiringContext is an interface to support dynamic dispatch.
type IWiringContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// Get_formal returns the _formal rule contexts.
	Get_formal() IFormalContext

	// Get_flow returns the _flow rule contexts.
	Get_flow() IFlowContext

	// Set_formal sets the _formal rule contexts.
	Set_formal(IFormalContext)

	// Set_flow sets the _flow rule contexts.
	Set_flow(IFlowContext)

	// GetFormals returns the formals rule context list.
	GetFormals() []IFormalContext

	// GetFlows returns the flows rule context list.
	GetFlows() []IFlowContext

	// SetFormals sets the formals rule context list.
	SetFormals([]IFormalContext)

	// SetFlows sets the flows rule context list.
	SetFlows([]IFlowContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	AllFormal() []IFormalContext
	Formal(i int) IFormalContext
	AllFlow() []IFlowContext
	Flow(i int) IFlowContext

	// IsWiringContext differentiates from other interfaces.
	IsWiringContext()
}

type WiringContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	id      antlr.Token
	_formal IFormalContext
	formals []IFormalContext
	_flow   IFlowContext
	flows   []IFlowContext
}

func NewEmptyWiringContext() *WiringContext {
	var p = new(WiringContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_wiring
	return p
}

func InitEmptyWiringContext(p *WiringContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_wiring
}

func (*WiringContext) IsWiringContext() {}

func NewWiringContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WiringContext {
	var p = new(WiringContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_wiring

	return p
}

func (s *WiringContext) GetParser() antlr.Parser { return s.parser }

func (s *WiringContext) GetId() antlr.Token { return s.id }

func (s *WiringContext) SetId(v antlr.Token) { s.id = v }

func (s *WiringContext) Get_formal() IFormalContext { return s._formal }

func (s *WiringContext) Get_flow() IFlowContext { return s._flow }

func (s *WiringContext) Set_formal(v IFormalContext) { s._formal = v }

func (s *WiringContext) Set_flow(v IFlowContext) { s._flow = v }

func (s *WiringContext) GetFormals() []IFormalContext { return s.formals }

func (s *WiringContext) GetFlows() []IFlowContext { return s.flows }

func (s *WiringContext) SetFormals(v []IFormalContext) { s.formals = v }

func (s *WiringContext) SetFlows(v []IFlowContext) { s.flows = v }

func (s *WiringContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *WiringContext) AllFormal() []IFormalContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFormalContext); ok {
			len++
		}
	}

	tst := make([]IFormalContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFormalContext); ok {
			tst[i] = t.(IFormalContext)
			i++
		}
	}

	return tst
}

func (s *WiringContext) Formal(i int) IFormalContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormalContext); ok {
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

	return t.(IFormalContext)
}

func (s *WiringContext) AllFlow() []IFlowContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFlowContext); ok {
			len++
		}
	}

	tst := make([]IFlowContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFlowContext); ok {
			tst[i] = t.(IFlowContext)
			i++
		}
	}

	return tst
}

func (s *WiringContext) Flow(i int) IFlowContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFlowContext); ok {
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

	return t.(IFlowContext)
}

func (s *WiringContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WiringContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Wiring() (localctx IWiringContext) {
	localctx = NewWiringContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, BloqqiParserRULE_wiring)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(331)
		p.Match(BloqqiParserT__34)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(332)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*WiringContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(333)
		p.Match(BloqqiParserT__21)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(334)

		var _x = p.Formal()

		localctx.(*WiringContext)._formal = _x
	}
	localctx.(*WiringContext).formals = append(localctx.(*WiringContext).formals, localctx.(*WiringContext)._formal)
	p.SetState(339)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserT__9 {
		{
			p.SetState(335)
			p.Match(BloqqiParserT__9)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(336)

			var _x = p.Formal()

			localctx.(*WiringContext)._formal = _x
		}
		localctx.(*WiringContext).formals = append(localctx.(*WiringContext).formals, localctx.(*WiringContext)._formal)

		p.SetState(341)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(342)
		p.Match(BloqqiParserT__22)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(343)
		p.Match(BloqqiParserT__14)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(349)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-25)) & ^0x3f) == 0 && ((int64(1)<<(_la-25))&2199023255555) != 0 {
		{
			p.SetState(344)

			var _x = p.Flow()

			localctx.(*WiringContext)._flow = _x
		}
		localctx.(*WiringContext).flows = append(localctx.(*WiringContext).flows, localctx.(*WiringContext)._flow)
		{
			p.SetState(345)
			p.Match(BloqqiParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(351)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(352)
		p.Match(BloqqiParserT__16)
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

// IFormalContext is an interface to support dynamic dispatch.
type IFormalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetArrow returns the arrow token.
	GetArrow() antlr.Token

	// SetArrow sets the arrow token.
	SetArrow(antlr.Token)

	// GetV returns the v rule contexts.
	GetV() ITypedContext

	// SetV sets the v rule contexts.
	SetV(ITypedContext)

	// Getter signatures
	Typed() ITypedContext

	// IsFormalContext differentiates from other interfaces.
	IsFormalContext()
}

type FormalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	arrow  antlr.Token
	v      ITypedContext
}

func NewEmptyFormalContext() *FormalContext {
	var p = new(FormalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_formal
	return p
}

func InitEmptyFormalContext(p *FormalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_formal
}

func (*FormalContext) IsFormalContext() {}

func NewFormalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormalContext {
	var p = new(FormalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_formal

	return p
}

func (s *FormalContext) GetParser() antlr.Parser { return s.parser }

func (s *FormalContext) GetArrow() antlr.Token { return s.arrow }

func (s *FormalContext) SetArrow(v antlr.Token) { s.arrow = v }

func (s *FormalContext) GetV() ITypedContext { return s.v }

func (s *FormalContext) SetV(v ITypedContext) { s.v = v }

func (s *FormalContext) Typed() ITypedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypedContext)
}

func (s *FormalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Formal() (localctx IFormalContext) {
	localctx = NewFormalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, BloqqiParserRULE_formal)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(355)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserT__11 {
		{
			p.SetState(354)

			var _m = p.Match(BloqqiParserT__11)

			localctx.(*FormalContext).arrow = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(357)

		var _x = p.Typed()

		localctx.(*FormalContext).v = _x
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

// IRecordContext is an interface to support dynamic dispatch.
type IRecordContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// Get_typed returns the _typed rule contexts.
	Get_typed() ITypedContext

	// Set_typed sets the _typed rule contexts.
	Set_typed(ITypedContext)

	// GetFields returns the fields rule context list.
	GetFields() []ITypedContext

	// SetFields sets the fields rule context list.
	SetFields([]ITypedContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	AllTyped() []ITypedContext
	Typed(i int) ITypedContext

	// IsRecordContext differentiates from other interfaces.
	IsRecordContext()
}

type RecordContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	id     antlr.Token
	_typed ITypedContext
	fields []ITypedContext
}

func NewEmptyRecordContext() *RecordContext {
	var p = new(RecordContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_record
	return p
}

func InitEmptyRecordContext(p *RecordContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_record
}

func (*RecordContext) IsRecordContext() {}

func NewRecordContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RecordContext {
	var p = new(RecordContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_record

	return p
}

func (s *RecordContext) GetParser() antlr.Parser { return s.parser }

func (s *RecordContext) GetId() antlr.Token { return s.id }

func (s *RecordContext) SetId(v antlr.Token) { s.id = v }

func (s *RecordContext) Get_typed() ITypedContext { return s._typed }

func (s *RecordContext) Set_typed(v ITypedContext) { s._typed = v }

func (s *RecordContext) GetFields() []ITypedContext { return s.fields }

func (s *RecordContext) SetFields(v []ITypedContext) { s.fields = v }

func (s *RecordContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *RecordContext) AllTyped() []ITypedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypedContext); ok {
			len++
		}
	}

	tst := make([]ITypedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypedContext); ok {
			tst[i] = t.(ITypedContext)
			i++
		}
	}

	return tst
}

func (s *RecordContext) Typed(i int) ITypedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypedContext); ok {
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

	return t.(ITypedContext)
}

func (s *RecordContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RecordContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Record() (localctx IRecordContext) {
	localctx = NewRecordContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, BloqqiParserRULE_record)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(359)
		p.Match(BloqqiParserT__35)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(360)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*RecordContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(361)
		p.Match(BloqqiParserT__14)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(367)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserNAME {
		{
			p.SetState(362)

			var _x = p.Typed()

			localctx.(*RecordContext)._typed = _x
		}
		localctx.(*RecordContext).fields = append(localctx.(*RecordContext).fields, localctx.(*RecordContext)._typed)
		{
			p.SetState(363)
			p.Match(BloqqiParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(369)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(370)
		p.Match(BloqqiParserT__16)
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

// IExternalContext is an interface to support dynamic dispatch.
type IExternalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// GetHead returns the head rule contexts.
	GetHead() ISignatureContext

	// SetHead sets the head rule contexts.
	SetHead(ISignatureContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	Signature() ISignatureContext

	// IsExternalContext differentiates from other interfaces.
	IsExternalContext()
}

type ExternalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	id     antlr.Token
	head   ISignatureContext
}

func NewEmptyExternalContext() *ExternalContext {
	var p = new(ExternalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_external
	return p
}

func InitEmptyExternalContext(p *ExternalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_external
}

func (*ExternalContext) IsExternalContext() {}

func NewExternalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExternalContext {
	var p = new(ExternalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_external

	return p
}

func (s *ExternalContext) GetParser() antlr.Parser { return s.parser }

func (s *ExternalContext) GetId() antlr.Token { return s.id }

func (s *ExternalContext) SetId(v antlr.Token) { s.id = v }

func (s *ExternalContext) GetHead() ISignatureContext { return s.head }

func (s *ExternalContext) SetHead(v ISignatureContext) { s.head = v }

func (s *ExternalContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *ExternalContext) Signature() ISignatureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISignatureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISignatureContext)
}

func (s *ExternalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExternalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) External() (localctx IExternalContext) {
	localctx = NewExternalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, BloqqiParserRULE_external)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(372)
		p.Match(BloqqiParserT__36)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(373)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*ExternalContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(374)

		var _x = p.Signature()

		localctx.(*ExternalContext).head = _x
	}
	{
		p.SetState(375)
		p.Match(BloqqiParserT__1)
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

// IFunctionContext is an interface to support dynamic dispatch.
type IFunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// GetHead returns the head rule contexts.
	GetHead() ISignatureContext

	// GetCode returns the code rule contexts.
	GetCode() IStatementsContext

	// SetHead sets the head rule contexts.
	SetHead(ISignatureContext)

	// SetCode sets the code rule contexts.
	SetCode(IStatementsContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	Signature() ISignatureContext
	Statements() IStatementsContext

	// IsFunctionContext differentiates from other interfaces.
	IsFunctionContext()
}

type FunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	id     antlr.Token
	head   ISignatureContext
	code   IStatementsContext
}

func NewEmptyFunctionContext() *FunctionContext {
	var p = new(FunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_function
	return p
}

func InitEmptyFunctionContext(p *FunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_function
}

func (*FunctionContext) IsFunctionContext() {}

func NewFunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FunctionContext {
	var p = new(FunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_function

	return p
}

func (s *FunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *FunctionContext) GetId() antlr.Token { return s.id }

func (s *FunctionContext) SetId(v antlr.Token) { s.id = v }

func (s *FunctionContext) GetHead() ISignatureContext { return s.head }

func (s *FunctionContext) GetCode() IStatementsContext { return s.code }

func (s *FunctionContext) SetHead(v ISignatureContext) { s.head = v }

func (s *FunctionContext) SetCode(v IStatementsContext) { s.code = v }

func (s *FunctionContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *FunctionContext) Signature() ISignatureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISignatureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISignatureContext)
}

func (s *FunctionContext) Statements() IStatementsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementsContext)
}

func (s *FunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Function() (localctx IFunctionContext) {
	localctx = NewFunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, BloqqiParserRULE_function)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(377)
		p.Match(BloqqiParserT__37)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(378)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*FunctionContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(379)

		var _x = p.Signature()

		localctx.(*FunctionContext).head = _x
	}
	{
		p.SetState(380)

		var _x = p.Statements()

		localctx.(*FunctionContext).code = _x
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

// IStatementsContext is an interface to support dynamic dispatch.
type IStatementsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_statement returns the _statement rule contexts.
	Get_statement() IStatementContext

	// Set_statement sets the _statement rule contexts.
	Set_statement(IStatementContext)

	// GetList returns the list rule context list.
	GetList() []IStatementContext

	// SetList sets the list rule context list.
	SetList([]IStatementContext)

	// Getter signatures
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsStatementsContext differentiates from other interfaces.
	IsStatementsContext()
}

type StatementsContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_statement IStatementContext
	list       []IStatementContext
}

func NewEmptyStatementsContext() *StatementsContext {
	var p = new(StatementsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_statements
	return p
}

func InitEmptyStatementsContext(p *StatementsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_statements
}

func (*StatementsContext) IsStatementsContext() {}

func NewStatementsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementsContext {
	var p = new(StatementsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_statements

	return p
}

func (s *StatementsContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementsContext) Get_statement() IStatementContext { return s._statement }

func (s *StatementsContext) Set_statement(v IStatementContext) { s._statement = v }

func (s *StatementsContext) GetList() []IStatementContext { return s.list }

func (s *StatementsContext) SetList(v []IStatementContext) { s.list = v }

func (s *StatementsContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *StatementsContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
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

	return t.(IStatementContext)
}

func (s *StatementsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Statements() (localctx IStatementsContext) {
	localctx = NewStatementsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, BloqqiParserRULE_statements)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(382)
		p.Match(BloqqiParserT__14)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(386)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-39)) & ^0x3f) == 0 && ((int64(1)<<(_la-39))&134217739) != 0 {
		{
			p.SetState(383)

			var _x = p.Statement()

			localctx.(*StatementsContext)._statement = _x
		}
		localctx.(*StatementsContext).list = append(localctx.(*StatementsContext).list, localctx.(*StatementsContext)._statement)

		p.SetState(388)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(389)
		p.Match(BloqqiParserT__16)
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

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWord returns the word token.
	GetWord() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// GetSet returns the set rule contexts.
	GetSet() IAssignmentContext

	// GetDeclared returns the declared rule contexts.
	GetDeclared() ITypedContext

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// GetThen returns the then rule contexts.
	GetThen() IStatementsContext

	// GetOtherwise returns the otherwise rule contexts.
	GetOtherwise() IStatementsContext

	// SetSet sets the set rule contexts.
	SetSet(IAssignmentContext)

	// SetDeclared sets the declared rule contexts.
	SetDeclared(ITypedContext)

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// SetThen sets the then rule contexts.
	SetThen(IStatementsContext)

	// SetOtherwise sets the otherwise rule contexts.
	SetOtherwise(IStatementsContext)

	// Getter signatures
	Assignment() IAssignmentContext
	Typed() ITypedContext
	Expression() IExpressionContext
	AllStatements() []IStatementsContext
	Statements(i int) IStatementsContext

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	set       IAssignmentContext
	declared  ITypedContext
	value     IExpressionContext
	word      antlr.Token
	then      IStatementsContext
	otherwise IStatementsContext
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) GetWord() antlr.Token { return s.word }

func (s *StatementContext) SetWord(v antlr.Token) { s.word = v }

func (s *StatementContext) GetSet() IAssignmentContext { return s.set }

func (s *StatementContext) GetDeclared() ITypedContext { return s.declared }

func (s *StatementContext) GetValue() IExpressionContext { return s.value }

func (s *StatementContext) GetThen() IStatementsContext { return s.then }

func (s *StatementContext) GetOtherwise() IStatementsContext { return s.otherwise }

func (s *StatementContext) SetSet(v IAssignmentContext) { s.set = v }

func (s *StatementContext) SetDeclared(v ITypedContext) { s.declared = v }

func (s *StatementContext) SetValue(v IExpressionContext) { s.value = v }

func (s *StatementContext) SetThen(v IStatementsContext) { s.then = v }

func (s *StatementContext) SetOtherwise(v IStatementsContext) { s.otherwise = v }

func (s *StatementContext) Assignment() IAssignmentContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssignmentContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAssignmentContext)
}

func (s *StatementContext) Typed() ITypedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypedContext)
}

func (s *StatementContext) Expression() IExpressionContext {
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

func (s *StatementContext) AllStatements() []IStatementsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementsContext); ok {
			len++
		}
	}

	tst := make([]IStatementsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementsContext); ok {
			tst[i] = t.(IStatementsContext)
			i++
		}
	}

	return tst
}

func (s *StatementContext) Statements(i int) IStatementsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementsContext); ok {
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

	return t.(IStatementsContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, BloqqiParserRULE_statement)
	var _la int

	p.SetState(416)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 52, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(391)

			var _x = p.Assignment()

			localctx.(*StatementContext).set = _x
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(392)

			var _x = p.Typed()

			localctx.(*StatementContext).declared = _x
		}
		p.SetState(395)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__33 {
			{
				p.SetState(393)
				p.Match(BloqqiParserT__33)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(394)

				var _x = p.Expression()

				localctx.(*StatementContext).value = _x
			}

		}
		{
			p.SetState(397)
			p.Match(BloqqiParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(399)

			var _m = p.Match(BloqqiParserT__38)

			localctx.(*StatementContext).word = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(400)
			p.Match(BloqqiParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(401)

			var _x = p.Expression()

			localctx.(*StatementContext).value = _x
		}
		{
			p.SetState(402)
			p.Match(BloqqiParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(403)

			var _x = p.Statements()

			localctx.(*StatementContext).then = _x
		}

	case 4:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(405)

			var _m = p.Match(BloqqiParserT__39)

			localctx.(*StatementContext).word = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(406)
			p.Match(BloqqiParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(407)

			var _x = p.Expression()

			localctx.(*StatementContext).value = _x
		}
		{
			p.SetState(408)
			p.Match(BloqqiParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(409)

			var _x = p.Statements()

			localctx.(*StatementContext).then = _x
		}
		p.SetState(412)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__40 {
			{
				p.SetState(410)
				p.Match(BloqqiParserT__40)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(411)

				var _x = p.Statements()

				localctx.(*StatementContext).otherwise = _x
			}

		}

	case 5:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(414)

			var _m = p.Match(BloqqiParserT__41)

			localctx.(*StatementContext).word = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(415)
			p.Match(BloqqiParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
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

// IAssignmentContext is an interface to support dynamic dispatch.
type IAssignmentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	Expression() IExpressionContext

	// IsAssignmentContext differentiates from other interfaces.
	IsAssignmentContext()
}

type AssignmentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	id     antlr.Token
	value  IExpressionContext
}

func NewEmptyAssignmentContext() *AssignmentContext {
	var p = new(AssignmentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_assignment
	return p
}

func InitEmptyAssignmentContext(p *AssignmentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_assignment
}

func (*AssignmentContext) IsAssignmentContext() {}

func NewAssignmentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AssignmentContext {
	var p = new(AssignmentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_assignment

	return p
}

func (s *AssignmentContext) GetParser() antlr.Parser { return s.parser }

func (s *AssignmentContext) GetId() antlr.Token { return s.id }

func (s *AssignmentContext) SetId(v antlr.Token) { s.id = v }

func (s *AssignmentContext) GetValue() IExpressionContext { return s.value }

func (s *AssignmentContext) SetValue(v IExpressionContext) { s.value = v }

func (s *AssignmentContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *AssignmentContext) Expression() IExpressionContext {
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

func (s *AssignmentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssignmentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Assignment() (localctx IAssignmentContext) {
	localctx = NewAssignmentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, BloqqiParserRULE_assignment)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(418)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*AssignmentContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(419)
		p.Match(BloqqiParserT__33)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(420)

		var _x = p.Expression()

		localctx.(*AssignmentContext).value = _x
	}
	{
		p.SetState(421)
		p.Match(BloqqiParserT__1)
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

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetS43 returns the s43 token.
	GetS43() antlr.Token

	// GetS44 returns the s44 token.
	GetS44() antlr.Token

	// GetS45 returns the s45 token.
	GetS45() antlr.Token

	// GetS46 returns the s46 token.
	GetS46() antlr.Token

	// GetS47 returns the s47 token.
	GetS47() antlr.Token

	// GetS48 returns the s48 token.
	GetS48() antlr.Token

	// GetS49 returns the s49 token.
	GetS49() antlr.Token

	// GetS50 returns the s50 token.
	GetS50() antlr.Token

	// GetS51 returns the s51 token.
	GetS51() antlr.Token

	// GetS30 returns the s30 token.
	GetS30() antlr.Token

	// GetS52 returns the s52 token.
	GetS52() antlr.Token

	// GetS53 returns the s53 token.
	GetS53() antlr.Token

	// GetS54 returns the s54 token.
	GetS54() antlr.Token

	// Get_tset895 returns the _tset895 token.
	Get_tset895() antlr.Token

	// SetS43 sets the s43 token.
	SetS43(antlr.Token)

	// SetS44 sets the s44 token.
	SetS44(antlr.Token)

	// SetS45 sets the s45 token.
	SetS45(antlr.Token)

	// SetS46 sets the s46 token.
	SetS46(antlr.Token)

	// SetS47 sets the s47 token.
	SetS47(antlr.Token)

	// SetS48 sets the s48 token.
	SetS48(antlr.Token)

	// SetS49 sets the s49 token.
	SetS49(antlr.Token)

	// SetS50 sets the s50 token.
	SetS50(antlr.Token)

	// SetS51 sets the s51 token.
	SetS51(antlr.Token)

	// SetS30 sets the s30 token.
	SetS30(antlr.Token)

	// SetS52 sets the s52 token.
	SetS52(antlr.Token)

	// SetS53 sets the s53 token.
	SetS53(antlr.Token)

	// SetS54 sets the s54 token.
	SetS54(antlr.Token)

	// Set_tset895 sets the _tset895 token.
	Set_tset895(antlr.Token)

	// GetOperators returns the operators token list.
	GetOperators() []antlr.Token

	// SetOperators sets the operators token list.
	SetOperators([]antlr.Token)

	// Get_operand returns the _operand rule contexts.
	Get_operand() IOperandContext

	// Set_operand sets the _operand rule contexts.
	Set_operand(IOperandContext)

	// GetOperands returns the operands rule context list.
	GetOperands() []IOperandContext

	// SetOperands sets the operands rule context list.
	SetOperands([]IOperandContext)

	// Getter signatures
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_operand  IOperandContext
	operands  []IOperandContext
	s43       antlr.Token
	operators []antlr.Token
	s44       antlr.Token
	s45       antlr.Token
	s46       antlr.Token
	s47       antlr.Token
	s48       antlr.Token
	s49       antlr.Token
	s50       antlr.Token
	s51       antlr.Token
	s30       antlr.Token
	s52       antlr.Token
	s53       antlr.Token
	s54       antlr.Token
	_tset895  antlr.Token
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) GetS43() antlr.Token { return s.s43 }

func (s *ExpressionContext) GetS44() antlr.Token { return s.s44 }

func (s *ExpressionContext) GetS45() antlr.Token { return s.s45 }

func (s *ExpressionContext) GetS46() antlr.Token { return s.s46 }

func (s *ExpressionContext) GetS47() antlr.Token { return s.s47 }

func (s *ExpressionContext) GetS48() antlr.Token { return s.s48 }

func (s *ExpressionContext) GetS49() antlr.Token { return s.s49 }

func (s *ExpressionContext) GetS50() antlr.Token { return s.s50 }

func (s *ExpressionContext) GetS51() antlr.Token { return s.s51 }

func (s *ExpressionContext) GetS30() antlr.Token { return s.s30 }

func (s *ExpressionContext) GetS52() antlr.Token { return s.s52 }

func (s *ExpressionContext) GetS53() antlr.Token { return s.s53 }

func (s *ExpressionContext) GetS54() antlr.Token { return s.s54 }

func (s *ExpressionContext) Get_tset895() antlr.Token { return s._tset895 }

func (s *ExpressionContext) SetS43(v antlr.Token) { s.s43 = v }

func (s *ExpressionContext) SetS44(v antlr.Token) { s.s44 = v }

func (s *ExpressionContext) SetS45(v antlr.Token) { s.s45 = v }

func (s *ExpressionContext) SetS46(v antlr.Token) { s.s46 = v }

func (s *ExpressionContext) SetS47(v antlr.Token) { s.s47 = v }

func (s *ExpressionContext) SetS48(v antlr.Token) { s.s48 = v }

func (s *ExpressionContext) SetS49(v antlr.Token) { s.s49 = v }

func (s *ExpressionContext) SetS50(v antlr.Token) { s.s50 = v }

func (s *ExpressionContext) SetS51(v antlr.Token) { s.s51 = v }

func (s *ExpressionContext) SetS30(v antlr.Token) { s.s30 = v }

func (s *ExpressionContext) SetS52(v antlr.Token) { s.s52 = v }

func (s *ExpressionContext) SetS53(v antlr.Token) { s.s53 = v }

func (s *ExpressionContext) SetS54(v antlr.Token) { s.s54 = v }

func (s *ExpressionContext) Set_tset895(v antlr.Token) { s._tset895 = v }

func (s *ExpressionContext) GetOperators() []antlr.Token { return s.operators }

func (s *ExpressionContext) SetOperators(v []antlr.Token) { s.operators = v }

func (s *ExpressionContext) Get_operand() IOperandContext { return s._operand }

func (s *ExpressionContext) Set_operand(v IOperandContext) { s._operand = v }

func (s *ExpressionContext) GetOperands() []IOperandContext { return s.operands }

func (s *ExpressionContext) SetOperands(v []IOperandContext) { s.operands = v }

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

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, BloqqiParserRULE_expression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(423)

		var _x = p.Operand()

		localctx.(*ExpressionContext)._operand = _x
	}
	localctx.(*ExpressionContext).operands = append(localctx.(*ExpressionContext).operands, localctx.(*ExpressionContext)._operand)
	p.SetState(428)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&36020001999683584) != 0 {
		{
			p.SetState(424)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ExpressionContext)._tset895 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&36020001999683584) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ExpressionContext)._tset895 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*ExpressionContext).operators = append(localctx.(*ExpressionContext).operators, localctx.(*ExpressionContext)._tset895)
		{
			p.SetState(425)

			var _x = p.Operand()

			localctx.(*ExpressionContext)._operand = _x
		}
		localctx.(*ExpressionContext).operands = append(localctx.(*ExpressionContext).operands, localctx.(*ExpressionContext)._operand)

		p.SetState(430)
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

	// GetS55 returns the s55 token.
	GetS55() antlr.Token

	// GetS30 returns the s30 token.
	GetS30() antlr.Token

	// Get_tset961 returns the _tset961 token.
	Get_tset961() antlr.Token

	// GetValue returns the value token.
	GetValue() antlr.Token

	// GetId returns the id token.
	GetId() antlr.Token

	// GetCall returns the call token.
	GetCall() antlr.Token

	// SetS55 sets the s55 token.
	SetS55(antlr.Token)

	// SetS30 sets the s30 token.
	SetS30(antlr.Token)

	// Set_tset961 sets the _tset961 token.
	Set_tset961(antlr.Token)

	// SetValue sets the value token.
	SetValue(antlr.Token)

	// SetId sets the id token.
	SetId(antlr.Token)

	// SetCall sets the call token.
	SetCall(antlr.Token)

	// GetSigns returns the signs token list.
	GetSigns() []antlr.Token

	// SetSigns sets the signs token list.
	SetSigns([]antlr.Token)

	// Get_expression returns the _expression rule contexts.
	Get_expression() IExpressionContext

	// GetInner returns the inner rule contexts.
	GetInner() IExpressionContext

	// Set_expression sets the _expression rule contexts.
	Set_expression(IExpressionContext)

	// SetInner sets the inner rule contexts.
	SetInner(IExpressionContext)

	// GetArguments returns the arguments rule context list.
	GetArguments() []IExpressionContext

	// SetArguments sets the arguments rule context list.
	SetArguments([]IExpressionContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	INTEGER() antlr.TerminalNode
	REAL() antlr.TerminalNode

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	s55         antlr.Token
	signs       []antlr.Token
	s30         antlr.Token
	_tset961    antlr.Token
	value       antlr.Token
	id          antlr.Token
	call        antlr.Token
	_expression IExpressionContext
	arguments   []IExpressionContext
	inner       IExpressionContext
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) GetS55() antlr.Token { return s.s55 }

func (s *OperandContext) GetS30() antlr.Token { return s.s30 }

func (s *OperandContext) Get_tset961() antlr.Token { return s._tset961 }

func (s *OperandContext) GetValue() antlr.Token { return s.value }

func (s *OperandContext) GetId() antlr.Token { return s.id }

func (s *OperandContext) GetCall() antlr.Token { return s.call }

func (s *OperandContext) SetS55(v antlr.Token) { s.s55 = v }

func (s *OperandContext) SetS30(v antlr.Token) { s.s30 = v }

func (s *OperandContext) Set_tset961(v antlr.Token) { s._tset961 = v }

func (s *OperandContext) SetValue(v antlr.Token) { s.value = v }

func (s *OperandContext) SetId(v antlr.Token) { s.id = v }

func (s *OperandContext) SetCall(v antlr.Token) { s.call = v }

func (s *OperandContext) GetSigns() []antlr.Token { return s.signs }

func (s *OperandContext) SetSigns(v []antlr.Token) { s.signs = v }

func (s *OperandContext) Get_expression() IExpressionContext { return s._expression }

func (s *OperandContext) GetInner() IExpressionContext { return s.inner }

func (s *OperandContext) Set_expression(v IExpressionContext) { s._expression = v }

func (s *OperandContext) SetInner(v IExpressionContext) { s.inner = v }

func (s *OperandContext) GetArguments() []IExpressionContext { return s.arguments }

func (s *OperandContext) SetArguments(v []IExpressionContext) { s.arguments = v }

func (s *OperandContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *OperandContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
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

	return t.(IExpressionContext)
}

func (s *OperandContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(BloqqiParserINTEGER, 0)
}

func (s *OperandContext) REAL() antlr.TerminalNode {
	return s.GetToken(BloqqiParserREAL, 0)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, BloqqiParserRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(434)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserT__29 || _la == BloqqiParserT__54 {
		{
			p.SetState(431)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext)._tset961 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BloqqiParserT__29 || _la == BloqqiParserT__54) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext)._tset961 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*OperandContext).signs = append(localctx.(*OperandContext).signs, localctx.(*OperandContext)._tset961)

		p.SetState(436)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(457)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BloqqiParserT__30, BloqqiParserT__31, BloqqiParserREAL, BloqqiParserINTEGER:
		{
			p.SetState(437)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext).value = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-31)) & ^0x3f) == 0 && ((int64(1)<<(_la-31))&206158430211) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext).value = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BloqqiParserNAME:
		{
			p.SetState(438)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*OperandContext).id = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(451)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__10 {
			{
				p.SetState(439)

				var _m = p.Match(BloqqiParserT__10)

				localctx.(*OperandContext).call = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(448)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64((_la-11)) & ^0x3f) == 0 && ((int64(1)<<(_la-11))&252219171322462209) != 0 {
				{
					p.SetState(440)

					var _x = p.Expression()

					localctx.(*OperandContext)._expression = _x
				}
				localctx.(*OperandContext).arguments = append(localctx.(*OperandContext).arguments, localctx.(*OperandContext)._expression)
				p.SetState(445)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == BloqqiParserT__9 {
					{
						p.SetState(441)
						p.Match(BloqqiParserT__9)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(442)

						var _x = p.Expression()

						localctx.(*OperandContext)._expression = _x
					}
					localctx.(*OperandContext).arguments = append(localctx.(*OperandContext).arguments, localctx.(*OperandContext)._expression)

					p.SetState(447)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			}
			{
				p.SetState(450)
				p.Match(BloqqiParserT__12)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case BloqqiParserT__10:
		{
			p.SetState(453)
			p.Match(BloqqiParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(454)

			var _x = p.Expression()

			localctx.(*OperandContext).inner = _x
		}
		{
			p.SetState(455)
			p.Match(BloqqiParserT__12)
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

// IMachineContext is an interface to support dynamic dispatch.
type IMachineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// GetHead returns the head rule contexts.
	GetHead() ISignatureContext

	// Get_typed returns the _typed rule contexts.
	Get_typed() ITypedContext

	// Get_state returns the _state rule contexts.
	Get_state() IStateContext

	// Get_transition returns the _transition rule contexts.
	Get_transition() ITransitionContext

	// SetHead sets the head rule contexts.
	SetHead(ISignatureContext)

	// Set_typed sets the _typed rule contexts.
	Set_typed(ITypedContext)

	// Set_state sets the _state rule contexts.
	Set_state(IStateContext)

	// Set_transition sets the _transition rule contexts.
	Set_transition(ITransitionContext)

	// GetVars returns the vars rule context list.
	GetVars() []ITypedContext

	// GetStates returns the states rule context list.
	GetStates() []IStateContext

	// GetTransitions returns the transitions rule context list.
	GetTransitions() []ITransitionContext

	// SetVars sets the vars rule context list.
	SetVars([]ITypedContext)

	// SetStates sets the states rule context list.
	SetStates([]IStateContext)

	// SetTransitions sets the transitions rule context list.
	SetTransitions([]ITransitionContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	Signature() ISignatureContext
	AllTyped() []ITypedContext
	Typed(i int) ITypedContext
	AllState() []IStateContext
	State(i int) IStateContext
	AllTransition() []ITransitionContext
	Transition(i int) ITransitionContext

	// IsMachineContext differentiates from other interfaces.
	IsMachineContext()
}

type MachineContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	id          antlr.Token
	head        ISignatureContext
	_typed      ITypedContext
	vars        []ITypedContext
	_state      IStateContext
	states      []IStateContext
	_transition ITransitionContext
	transitions []ITransitionContext
}

func NewEmptyMachineContext() *MachineContext {
	var p = new(MachineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_machine
	return p
}

func InitEmptyMachineContext(p *MachineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_machine
}

func (*MachineContext) IsMachineContext() {}

func NewMachineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MachineContext {
	var p = new(MachineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_machine

	return p
}

func (s *MachineContext) GetParser() antlr.Parser { return s.parser }

func (s *MachineContext) GetId() antlr.Token { return s.id }

func (s *MachineContext) SetId(v antlr.Token) { s.id = v }

func (s *MachineContext) GetHead() ISignatureContext { return s.head }

func (s *MachineContext) Get_typed() ITypedContext { return s._typed }

func (s *MachineContext) Get_state() IStateContext { return s._state }

func (s *MachineContext) Get_transition() ITransitionContext { return s._transition }

func (s *MachineContext) SetHead(v ISignatureContext) { s.head = v }

func (s *MachineContext) Set_typed(v ITypedContext) { s._typed = v }

func (s *MachineContext) Set_state(v IStateContext) { s._state = v }

func (s *MachineContext) Set_transition(v ITransitionContext) { s._transition = v }

func (s *MachineContext) GetVars() []ITypedContext { return s.vars }

func (s *MachineContext) GetStates() []IStateContext { return s.states }

func (s *MachineContext) GetTransitions() []ITransitionContext { return s.transitions }

func (s *MachineContext) SetVars(v []ITypedContext) { s.vars = v }

func (s *MachineContext) SetStates(v []IStateContext) { s.states = v }

func (s *MachineContext) SetTransitions(v []ITransitionContext) { s.transitions = v }

func (s *MachineContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *MachineContext) Signature() ISignatureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISignatureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISignatureContext)
}

func (s *MachineContext) AllTyped() []ITypedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypedContext); ok {
			len++
		}
	}

	tst := make([]ITypedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypedContext); ok {
			tst[i] = t.(ITypedContext)
			i++
		}
	}

	return tst
}

func (s *MachineContext) Typed(i int) ITypedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypedContext); ok {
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

	return t.(ITypedContext)
}

func (s *MachineContext) AllState() []IStateContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStateContext); ok {
			len++
		}
	}

	tst := make([]IStateContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStateContext); ok {
			tst[i] = t.(IStateContext)
			i++
		}
	}

	return tst
}

func (s *MachineContext) State(i int) IStateContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStateContext); ok {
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

	return t.(IStateContext)
}

func (s *MachineContext) AllTransition() []ITransitionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITransitionContext); ok {
			len++
		}
	}

	tst := make([]ITransitionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITransitionContext); ok {
			tst[i] = t.(ITransitionContext)
			i++
		}
	}

	return tst
}

func (s *MachineContext) Transition(i int) ITransitionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITransitionContext); ok {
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

	return t.(ITransitionContext)
}

func (s *MachineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MachineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Machine() (localctx IMachineContext) {
	localctx = NewMachineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, BloqqiParserRULE_machine)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(459)
		p.Match(BloqqiParserT__55)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(460)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*MachineContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(461)

		var _x = p.Signature()

		localctx.(*MachineContext).head = _x
	}
	{
		p.SetState(462)
		p.Match(BloqqiParserT__14)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(469)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserT__17 {
		{
			p.SetState(463)
			p.Match(BloqqiParserT__17)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(464)

			var _x = p.Typed()

			localctx.(*MachineContext)._typed = _x
		}
		localctx.(*MachineContext).vars = append(localctx.(*MachineContext).vars, localctx.(*MachineContext)._typed)
		{
			p.SetState(465)
			p.Match(BloqqiParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(471)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(473)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = 1
	for ok := true; ok; ok = _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		switch _alt {
		case 1:
			{
				p.SetState(472)

				var _x = p.State()

				localctx.(*MachineContext)._state = _x
			}
			localctx.(*MachineContext).states = append(localctx.(*MachineContext).states, localctx.(*MachineContext)._state)

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(475)
		p.GetErrorHandler().Sync(p)
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 60, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(480)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserNAME {
		{
			p.SetState(477)

			var _x = p.Transition()

			localctx.(*MachineContext)._transition = _x
		}
		localctx.(*MachineContext).transitions = append(localctx.(*MachineContext).transitions, localctx.(*MachineContext)._transition)

		p.SetState(482)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(483)
		p.Match(BloqqiParserT__16)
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

// IStateContext is an interface to support dynamic dispatch.
type IStateContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetShown returns the shown token.
	GetShown() antlr.Token

	// GetId returns the id token.
	GetId() antlr.Token

	// SetShown sets the shown token.
	SetShown(antlr.Token)

	// SetId sets the id token.
	SetId(antlr.Token)

	// Get_assignment returns the _assignment rule contexts.
	Get_assignment() IAssignmentContext

	// Set_assignment sets the _assignment rule contexts.
	Set_assignment(IAssignmentContext)

	// GetActions returns the actions rule context list.
	GetActions() []IAssignmentContext

	// SetActions sets the actions rule context list.
	SetActions([]IAssignmentContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	AllAssignment() []IAssignmentContext
	Assignment(i int) IAssignmentContext

	// IsStateContext differentiates from other interfaces.
	IsStateContext()
}

type StateContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	shown       antlr.Token
	id          antlr.Token
	_assignment IAssignmentContext
	actions     []IAssignmentContext
}

func NewEmptyStateContext() *StateContext {
	var p = new(StateContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_state
	return p
}

func InitEmptyStateContext(p *StateContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_state
}

func (*StateContext) IsStateContext() {}

func NewStateContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StateContext {
	var p = new(StateContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_state

	return p
}

func (s *StateContext) GetParser() antlr.Parser { return s.parser }

func (s *StateContext) GetShown() antlr.Token { return s.shown }

func (s *StateContext) GetId() antlr.Token { return s.id }

func (s *StateContext) SetShown(v antlr.Token) { s.shown = v }

func (s *StateContext) SetId(v antlr.Token) { s.id = v }

func (s *StateContext) Get_assignment() IAssignmentContext { return s._assignment }

func (s *StateContext) Set_assignment(v IAssignmentContext) { s._assignment = v }

func (s *StateContext) GetActions() []IAssignmentContext { return s.actions }

func (s *StateContext) SetActions(v []IAssignmentContext) { s.actions = v }

func (s *StateContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *StateContext) AllAssignment() []IAssignmentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAssignmentContext); ok {
			len++
		}
	}

	tst := make([]IAssignmentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAssignmentContext); ok {
			tst[i] = t.(IAssignmentContext)
			i++
		}
	}

	return tst
}

func (s *StateContext) Assignment(i int) IAssignmentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssignmentContext); ok {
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

	return t.(IAssignmentContext)
}

func (s *StateContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StateContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) State() (localctx IStateContext) {
	localctx = NewStateContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, BloqqiParserRULE_state)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(486)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BloqqiParserT__56 {
		{
			p.SetState(485)

			var _m = p.Match(BloqqiParserT__56)

			localctx.(*StateContext).shown = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(488)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*StateContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(489)
		p.Match(BloqqiParserT__14)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(493)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserNAME {
		{
			p.SetState(490)

			var _x = p.Assignment()

			localctx.(*StateContext)._assignment = _x
		}
		localctx.(*StateContext).actions = append(localctx.(*StateContext).actions, localctx.(*StateContext)._assignment)

		p.SetState(495)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(496)
		p.Match(BloqqiParserT__16)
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

// ITransitionContext is an interface to support dynamic dispatch.
type ITransitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFrom returns the from token.
	GetFrom() antlr.Token

	// GetTo returns the to token.
	GetTo() antlr.Token

	// SetFrom sets the from token.
	SetFrom(antlr.Token)

	// SetTo sets the to token.
	SetTo(antlr.Token)

	// GetGuard returns the guard rule contexts.
	GetGuard() IExpressionContext

	// SetGuard sets the guard rule contexts.
	SetGuard(IExpressionContext)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	Expression() IExpressionContext

	// IsTransitionContext differentiates from other interfaces.
	IsTransitionContext()
}

type TransitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	from   antlr.Token
	to     antlr.Token
	guard  IExpressionContext
}

func NewEmptyTransitionContext() *TransitionContext {
	var p = new(TransitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_transition
	return p
}

func InitEmptyTransitionContext(p *TransitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_transition
}

func (*TransitionContext) IsTransitionContext() {}

func NewTransitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TransitionContext {
	var p = new(TransitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_transition

	return p
}

func (s *TransitionContext) GetParser() antlr.Parser { return s.parser }

func (s *TransitionContext) GetFrom() antlr.Token { return s.from }

func (s *TransitionContext) GetTo() antlr.Token { return s.to }

func (s *TransitionContext) SetFrom(v antlr.Token) { s.from = v }

func (s *TransitionContext) SetTo(v antlr.Token) { s.to = v }

func (s *TransitionContext) GetGuard() IExpressionContext { return s.guard }

func (s *TransitionContext) SetGuard(v IExpressionContext) { s.guard = v }

func (s *TransitionContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(BloqqiParserNAME)
}

func (s *TransitionContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, i)
}

func (s *TransitionContext) Expression() IExpressionContext {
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

func (s *TransitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TransitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Transition() (localctx ITransitionContext) {
	localctx = NewTransitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, BloqqiParserRULE_transition)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(498)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*TransitionContext).from = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(499)
		p.Match(BloqqiParserT__11)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(500)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*TransitionContext).to = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(501)
		p.Match(BloqqiParserT__13)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(502)

		var _x = p.Expression()

		localctx.(*TransitionContext).guard = _x
	}
	{
		p.SetState(503)
		p.Match(BloqqiParserT__1)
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

// IRecommendationContext is an interface to support dynamic dispatch.
type IRecommendationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// GetInherited returns the inherited token.
	GetInherited() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// SetInherited sets the inherited token.
	SetInherited(antlr.Token)

	// Get_advice returns the _advice rule contexts.
	Get_advice() IAdviceContext

	// Set_advice sets the _advice rule contexts.
	Set_advice(IAdviceContext)

	// GetItems returns the items rule context list.
	GetItems() []IAdviceContext

	// SetItems sets the items rule context list.
	SetItems([]IAdviceContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	AllAdvice() []IAdviceContext
	Advice(i int) IAdviceContext

	// IsRecommendationContext differentiates from other interfaces.
	IsRecommendationContext()
}

type RecommendationContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	id        antlr.Token
	_advice   IAdviceContext
	items     []IAdviceContext
	inherited antlr.Token
}

func NewEmptyRecommendationContext() *RecommendationContext {
	var p = new(RecommendationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_recommendation
	return p
}

func InitEmptyRecommendationContext(p *RecommendationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_recommendation
}

func (*RecommendationContext) IsRecommendationContext() {}

func NewRecommendationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RecommendationContext {
	var p = new(RecommendationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_recommendation

	return p
}

func (s *RecommendationContext) GetParser() antlr.Parser { return s.parser }

func (s *RecommendationContext) GetId() antlr.Token { return s.id }

func (s *RecommendationContext) GetInherited() antlr.Token { return s.inherited }

func (s *RecommendationContext) SetId(v antlr.Token) { s.id = v }

func (s *RecommendationContext) SetInherited(v antlr.Token) { s.inherited = v }

func (s *RecommendationContext) Get_advice() IAdviceContext { return s._advice }

func (s *RecommendationContext) Set_advice(v IAdviceContext) { s._advice = v }

func (s *RecommendationContext) GetItems() []IAdviceContext { return s.items }

func (s *RecommendationContext) SetItems(v []IAdviceContext) { s.items = v }

func (s *RecommendationContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *RecommendationContext) AllAdvice() []IAdviceContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAdviceContext); ok {
			len++
		}
	}

	tst := make([]IAdviceContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAdviceContext); ok {
			tst[i] = t.(IAdviceContext)
			i++
		}
	}

	return tst
}

func (s *RecommendationContext) Advice(i int) IAdviceContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAdviceContext); ok {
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

	return t.(IAdviceContext)
}

func (s *RecommendationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RecommendationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Recommendation() (localctx IRecommendationContext) {
	localctx = NewRecommendationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, BloqqiParserRULE_recommendation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(505)
		p.Match(BloqqiParserT__57)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(506)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*RecommendationContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(520)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BloqqiParserT__14:
		{
			p.SetState(507)
			p.Match(BloqqiParserT__14)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(513)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64((_la-6)) & ^0x3f) == 0 && ((int64(1)<<(_la-6))&1161928703861883427) != 0 {
			{
				p.SetState(508)

				var _x = p.Advice()

				localctx.(*RecommendationContext)._advice = _x
			}
			localctx.(*RecommendationContext).items = append(localctx.(*RecommendationContext).items, localctx.(*RecommendationContext)._advice)
			{
				p.SetState(509)
				p.Match(BloqqiParserT__1)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(515)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(516)
			p.Match(BloqqiParserT__16)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BloqqiParserT__8:
		{
			p.SetState(517)

			var _m = p.Match(BloqqiParserT__8)

			localctx.(*RecommendationContext).inherited = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(518)
			p.Match(BloqqiParserT__23)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(519)
			p.Match(BloqqiParserT__1)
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

// IAdviceContext is an interface to support dynamic dispatch.
type IAdviceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// GetLater returns the later token.
	GetLater() antlr.Token

	// GetUsual returns the usual token.
	GetUsual() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// SetLater sets the later token.
	SetLater(antlr.Token)

	// SetUsual sets the usual token.
	SetUsual(antlr.Token)

	// GetOffered returns the offered rule contexts.
	GetOffered() IBlockContext

	// SetOffered sets the offered rule contexts.
	SetOffered(IBlockContext)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	Block() IBlockContext

	// IsAdviceContext differentiates from other interfaces.
	IsAdviceContext()
}

type AdviceContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	id      antlr.Token
	later   antlr.Token
	offered IBlockContext
	usual   antlr.Token
}

func NewEmptyAdviceContext() *AdviceContext {
	var p = new(AdviceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_advice
	return p
}

func InitEmptyAdviceContext(p *AdviceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_advice
}

func (*AdviceContext) IsAdviceContext() {}

func NewAdviceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AdviceContext {
	var p = new(AdviceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_advice

	return p
}

func (s *AdviceContext) GetParser() antlr.Parser { return s.parser }

func (s *AdviceContext) GetId() antlr.Token { return s.id }

func (s *AdviceContext) GetLater() antlr.Token { return s.later }

func (s *AdviceContext) GetUsual() antlr.Token { return s.usual }

func (s *AdviceContext) SetId(v antlr.Token) { s.id = v }

func (s *AdviceContext) SetLater(v antlr.Token) { s.later = v }

func (s *AdviceContext) SetUsual(v antlr.Token) { s.usual = v }

func (s *AdviceContext) GetOffered() IBlockContext { return s.offered }

func (s *AdviceContext) SetOffered(v IBlockContext) { s.offered = v }

func (s *AdviceContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(BloqqiParserNAME)
}

func (s *AdviceContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, i)
}

func (s *AdviceContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *AdviceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AdviceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Advice() (localctx IAdviceContext) {
	localctx = NewAdviceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, BloqqiParserRULE_advice)
	var _la int

	p.SetState(532)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 67, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(522)
			p.Match(BloqqiParserT__58)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(523)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*AdviceContext).id = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(524)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*AdviceContext).id = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(525)
			p.Match(BloqqiParserT__59)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(526)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*AdviceContext).later = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(527)

			var _x = p.Block()

			localctx.(*AdviceContext).offered = _x
		}
		p.SetState(530)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__60 {
			{
				p.SetState(528)
				p.Match(BloqqiParserT__60)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(529)

				var _m = p.Match(BloqqiParserNAME)

				localctx.(*AdviceContext).usual = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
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

// IFeaturesContext is an interface to support dynamic dispatch.
type IFeaturesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// Get_featureRule returns the _featureRule rule contexts.
	Get_featureRule() IFeatureRuleContext

	// Set_featureRule sets the _featureRule rule contexts.
	Set_featureRule(IFeatureRuleContext)

	// GetItems returns the items rule context list.
	GetItems() []IFeatureRuleContext

	// SetItems sets the items rule context list.
	SetItems([]IFeatureRuleContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	AllFeatureRule() []IFeatureRuleContext
	FeatureRule(i int) IFeatureRuleContext

	// IsFeaturesContext differentiates from other interfaces.
	IsFeaturesContext()
}

type FeaturesContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	id           antlr.Token
	_featureRule IFeatureRuleContext
	items        []IFeatureRuleContext
}

func NewEmptyFeaturesContext() *FeaturesContext {
	var p = new(FeaturesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_features
	return p
}

func InitEmptyFeaturesContext(p *FeaturesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_features
}

func (*FeaturesContext) IsFeaturesContext() {}

func NewFeaturesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FeaturesContext {
	var p = new(FeaturesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_features

	return p
}

func (s *FeaturesContext) GetParser() antlr.Parser { return s.parser }

func (s *FeaturesContext) GetId() antlr.Token { return s.id }

func (s *FeaturesContext) SetId(v antlr.Token) { s.id = v }

func (s *FeaturesContext) Get_featureRule() IFeatureRuleContext { return s._featureRule }

func (s *FeaturesContext) Set_featureRule(v IFeatureRuleContext) { s._featureRule = v }

func (s *FeaturesContext) GetItems() []IFeatureRuleContext { return s.items }

func (s *FeaturesContext) SetItems(v []IFeatureRuleContext) { s.items = v }

func (s *FeaturesContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *FeaturesContext) AllFeatureRule() []IFeatureRuleContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFeatureRuleContext); ok {
			len++
		}
	}

	tst := make([]IFeatureRuleContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFeatureRuleContext); ok {
			tst[i] = t.(IFeatureRuleContext)
			i++
		}
	}

	return tst
}

func (s *FeaturesContext) FeatureRule(i int) IFeatureRuleContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFeatureRuleContext); ok {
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

	return t.(IFeatureRuleContext)
}

func (s *FeaturesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FeaturesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Features() (localctx IFeaturesContext) {
	localctx = NewFeaturesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, BloqqiParserRULE_features)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(534)
		p.Match(BloqqiParserT__61)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(535)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*FeaturesContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(536)
		p.Match(BloqqiParserT__14)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(542)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserT__62 || _la == BloqqiParserNAME {
		{
			p.SetState(537)

			var _x = p.FeatureRule()

			localctx.(*FeaturesContext)._featureRule = _x
		}
		localctx.(*FeaturesContext).items = append(localctx.(*FeaturesContext).items, localctx.(*FeaturesContext)._featureRule)
		{
			p.SetState(538)
			p.Match(BloqqiParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(544)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(545)
		p.Match(BloqqiParserT__16)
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

// IFeatureRuleContext is an interface to support dynamic dispatch.
type IFeatureRuleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// GetWord returns the word token.
	GetWord() antlr.Token

	// GetOther returns the other token.
	GetOther() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// SetOther sets the other token.
	SetOther(antlr.Token)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode

	// IsFeatureRuleContext differentiates from other interfaces.
	IsFeatureRuleContext()
}

type FeatureRuleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	id     antlr.Token
	word   antlr.Token
	other  antlr.Token
}

func NewEmptyFeatureRuleContext() *FeatureRuleContext {
	var p = new(FeatureRuleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_featureRule
	return p
}

func InitEmptyFeatureRuleContext(p *FeatureRuleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_featureRule
}

func (*FeatureRuleContext) IsFeatureRuleContext() {}

func NewFeatureRuleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FeatureRuleContext {
	var p = new(FeatureRuleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_featureRule

	return p
}

func (s *FeatureRuleContext) GetParser() antlr.Parser { return s.parser }

func (s *FeatureRuleContext) GetId() antlr.Token { return s.id }

func (s *FeatureRuleContext) GetWord() antlr.Token { return s.word }

func (s *FeatureRuleContext) GetOther() antlr.Token { return s.other }

func (s *FeatureRuleContext) SetId(v antlr.Token) { s.id = v }

func (s *FeatureRuleContext) SetWord(v antlr.Token) { s.word = v }

func (s *FeatureRuleContext) SetOther(v antlr.Token) { s.other = v }

func (s *FeatureRuleContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(BloqqiParserNAME)
}

func (s *FeatureRuleContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, i)
}

func (s *FeatureRuleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FeatureRuleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) FeatureRule() (localctx IFeatureRuleContext) {
	localctx = NewFeatureRuleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, BloqqiParserRULE_featureRule)
	var _la int

	p.SetState(556)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 70, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(548)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BloqqiParserT__62 {
			{
				p.SetState(547)
				p.Match(BloqqiParserT__62)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(550)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*FeatureRuleContext).id = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(551)

			var _m = p.Match(BloqqiParserT__13)

			localctx.(*FeatureRuleContext).word = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(552)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*FeatureRuleContext).other = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(553)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*FeatureRuleContext).id = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(554)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*FeatureRuleContext).word = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BloqqiParserT__59 || _la == BloqqiParserT__63) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*FeatureRuleContext).word = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(555)

			var _m = p.Match(BloqqiParserNAME)

			localctx.(*FeatureRuleContext).other = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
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

// IConfigurationContext is an interface to support dynamic dispatch.
type IConfigurationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_task returns the _task rule contexts.
	Get_task() ITaskContext

	// Get_channel returns the _channel rule contexts.
	Get_channel() IChannelContext

	// Set_task sets the _task rule contexts.
	Set_task(ITaskContext)

	// Set_channel sets the _channel rule contexts.
	Set_channel(IChannelContext)

	// GetTasks returns the tasks rule context list.
	GetTasks() []ITaskContext

	// GetChannels returns the channels rule context list.
	GetChannels() []IChannelContext

	// SetTasks sets the tasks rule context list.
	SetTasks([]ITaskContext)

	// SetChannels sets the channels rule context list.
	SetChannels([]IChannelContext)

	// Getter signatures
	AllTask() []ITaskContext
	Task(i int) ITaskContext
	AllChannel() []IChannelContext
	Channel(i int) IChannelContext

	// IsConfigurationContext differentiates from other interfaces.
	IsConfigurationContext()
}

type ConfigurationContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	_task    ITaskContext
	tasks    []ITaskContext
	_channel IChannelContext
	channels []IChannelContext
}

func NewEmptyConfigurationContext() *ConfigurationContext {
	var p = new(ConfigurationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_configuration
	return p
}

func InitEmptyConfigurationContext(p *ConfigurationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_configuration
}

func (*ConfigurationContext) IsConfigurationContext() {}

func NewConfigurationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConfigurationContext {
	var p = new(ConfigurationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_configuration

	return p
}

func (s *ConfigurationContext) GetParser() antlr.Parser { return s.parser }

func (s *ConfigurationContext) Get_task() ITaskContext { return s._task }

func (s *ConfigurationContext) Get_channel() IChannelContext { return s._channel }

func (s *ConfigurationContext) Set_task(v ITaskContext) { s._task = v }

func (s *ConfigurationContext) Set_channel(v IChannelContext) { s._channel = v }

func (s *ConfigurationContext) GetTasks() []ITaskContext { return s.tasks }

func (s *ConfigurationContext) GetChannels() []IChannelContext { return s.channels }

func (s *ConfigurationContext) SetTasks(v []ITaskContext) { s.tasks = v }

func (s *ConfigurationContext) SetChannels(v []IChannelContext) { s.channels = v }

func (s *ConfigurationContext) AllTask() []ITaskContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITaskContext); ok {
			len++
		}
	}

	tst := make([]ITaskContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITaskContext); ok {
			tst[i] = t.(ITaskContext)
			i++
		}
	}

	return tst
}

func (s *ConfigurationContext) Task(i int) ITaskContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITaskContext); ok {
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

	return t.(ITaskContext)
}

func (s *ConfigurationContext) AllChannel() []IChannelContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChannelContext); ok {
			len++
		}
	}

	tst := make([]IChannelContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChannelContext); ok {
			tst[i] = t.(IChannelContext)
			i++
		}
	}

	return tst
}

func (s *ConfigurationContext) Channel(i int) IChannelContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChannelContext); ok {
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

	return t.(IChannelContext)
}

func (s *ConfigurationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConfigurationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Configuration() (localctx IConfigurationContext) {
	localctx = NewConfigurationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, BloqqiParserRULE_configuration)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(558)
		p.Match(BloqqiParserT__64)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(559)
		p.Match(BloqqiParserT__14)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(563)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == BloqqiParserNAME {
		{
			p.SetState(560)

			var _x = p.Task()

			localctx.(*ConfigurationContext)._task = _x
		}
		localctx.(*ConfigurationContext).tasks = append(localctx.(*ConfigurationContext).tasks, localctx.(*ConfigurationContext)._task)
		{
			p.SetState(561)
			p.Match(BloqqiParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(565)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(572)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BloqqiParserT__24 {
		{
			p.SetState(567)

			var _x = p.Channel()

			localctx.(*ConfigurationContext)._channel = _x
		}
		localctx.(*ConfigurationContext).channels = append(localctx.(*ConfigurationContext).channels, localctx.(*ConfigurationContext)._channel)
		{
			p.SetState(568)
			p.Match(BloqqiParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(574)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(575)
		p.Match(BloqqiParserT__16)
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

// ITaskContext is an interface to support dynamic dispatch.
type ITaskContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// GetHertz returns the hertz token.
	GetHertz() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// SetHertz sets the hertz token.
	SetHertz(antlr.Token)

	// GetOf returns the of rule contexts.
	GetOf() IKindContext

	// SetOf sets the of rule contexts.
	SetOf(IKindContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	Kind() IKindContext
	INTEGER() antlr.TerminalNode

	// IsTaskContext differentiates from other interfaces.
	IsTaskContext()
}

type TaskContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	id     antlr.Token
	of     IKindContext
	hertz  antlr.Token
}

func NewEmptyTaskContext() *TaskContext {
	var p = new(TaskContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_task
	return p
}

func InitEmptyTaskContext(p *TaskContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_task
}

func (*TaskContext) IsTaskContext() {}

func NewTaskContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TaskContext {
	var p = new(TaskContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_task

	return p
}

func (s *TaskContext) GetParser() antlr.Parser { return s.parser }

func (s *TaskContext) GetId() antlr.Token { return s.id }

func (s *TaskContext) GetHertz() antlr.Token { return s.hertz }

func (s *TaskContext) SetId(v antlr.Token) { s.id = v }

func (s *TaskContext) SetHertz(v antlr.Token) { s.hertz = v }

func (s *TaskContext) GetOf() IKindContext { return s.of }

func (s *TaskContext) SetOf(v IKindContext) { s.of = v }

func (s *TaskContext) NAME() antlr.TerminalNode {
	return s.GetToken(BloqqiParserNAME, 0)
}

func (s *TaskContext) Kind() IKindContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IKindContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IKindContext)
}

func (s *TaskContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(BloqqiParserINTEGER, 0)
}

func (s *TaskContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TaskContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Task() (localctx ITaskContext) {
	localctx = NewTaskContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, BloqqiParserRULE_task)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(577)

		var _m = p.Match(BloqqiParserNAME)

		localctx.(*TaskContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(578)
		p.Match(BloqqiParserT__13)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(579)

		var _x = p.Kind()

		localctx.(*TaskContext).of = _x
	}
	{
		p.SetState(580)
		p.Match(BloqqiParserT__4)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(581)

		var _m = p.Match(BloqqiParserINTEGER)

		localctx.(*TaskContext).hertz = _m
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

// IChannelContext is an interface to support dynamic dispatch.
type IChannelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFrom returns the from rule contexts.
	GetFrom() IAccessContext

	// GetTo returns the to rule contexts.
	GetTo() IAccessContext

	// SetFrom sets the from rule contexts.
	SetFrom(IAccessContext)

	// SetTo sets the to rule contexts.
	SetTo(IAccessContext)

	// Getter signatures
	AllAccess() []IAccessContext
	Access(i int) IAccessContext

	// IsChannelContext differentiates from other interfaces.
	IsChannelContext()
}

type ChannelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	from   IAccessContext
	to     IAccessContext
}

func NewEmptyChannelContext() *ChannelContext {
	var p = new(ChannelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_channel
	return p
}

func InitEmptyChannelContext(p *ChannelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BloqqiParserRULE_channel
}

func (*ChannelContext) IsChannelContext() {}

func NewChannelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChannelContext {
	var p = new(ChannelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BloqqiParserRULE_channel

	return p
}

func (s *ChannelContext) GetParser() antlr.Parser { return s.parser }

func (s *ChannelContext) GetFrom() IAccessContext { return s.from }

func (s *ChannelContext) GetTo() IAccessContext { return s.to }

func (s *ChannelContext) SetFrom(v IAccessContext) { s.from = v }

func (s *ChannelContext) SetTo(v IAccessContext) { s.to = v }

func (s *ChannelContext) AllAccess() []IAccessContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAccessContext); ok {
			len++
		}
	}

	tst := make([]IAccessContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAccessContext); ok {
			tst[i] = t.(IAccessContext)
			i++
		}
	}

	return tst
}

func (s *ChannelContext) Access(i int) IAccessContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAccessContext); ok {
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

	return t.(IAccessContext)
}

func (s *ChannelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChannelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BloqqiParser) Channel() (localctx IChannelContext) {
	localctx = NewChannelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 70, BloqqiParserRULE_channel)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(583)
		p.Match(BloqqiParserT__24)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(584)
		p.Match(BloqqiParserT__10)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(585)

		var _x = p.Access()

		localctx.(*ChannelContext).from = _x
	}
	{
		p.SetState(586)
		p.Match(BloqqiParserT__9)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(587)

		var _x = p.Access()

		localctx.(*ChannelContext).to = _x
	}
	{
		p.SetState(588)
		p.Match(BloqqiParserT__12)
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
