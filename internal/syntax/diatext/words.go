package diatext

import (
	"strings"
	"unicode"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/syntax/diatext/internal/parser"
)

// WriteBlock spells the declaration of a block, without its semicolon.
func WriteBlock(b *bloqqi.Block) string { return block(b, "") }

// Keywords lists the words of the grammar.
func Keywords() (words []string) {
	for _, literal := range parser.NewBloqqiLexer(nil).LiteralNames {
		if word := strings.Trim(literal, "'"); word != "" && unicode.IsLetter(rune(word[0])) {
			words = append(words, word)
		}
	}
	return words
}
