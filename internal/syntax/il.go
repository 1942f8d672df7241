package syntax

import (
	"strings"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/syntax/iltext"
	"github.com/plcert/plcert/internal/syntax/internal/textfile"
)

// readInstructions parses the bodies in IL, which the reader of their file has kept as text.
func readInstructions(file File, pous []*plc.POU) {
	var lines []string
	read := func(body *plc.Body) {
		if body.Language != plc.IL {
			return
		}
		if lines == nil && isXML(file) {
			text, _ := textfile.Decode(file.Name, file.Content)
			lines = strings.Split(text, "\n")
		}
		body.Instructions = iltext.Read(file.Name, body.Text, func(first int) int { return lineOfCode(*body, first, lines) })
	}
	for _, pou := range pous {
		read(&pou.Body)
		for _, member := range pou.Members {
			read(&member.Body)
		}
	}
}

// lineOfCode finds the first line of code. In text the body's position is there. In XML, whose lines are given, it is some tags before.
func lineOfCode(body plc.Body, first int, lines []string) int {
	const tags = 3
	code := strings.TrimSpace(strings.Split(body.Text, "\n")[first-1])
	for line := max(1, body.Line+first-1); line <= min(len(lines), body.Line+first+tags); line++ {
		if strings.Contains(lines[line-1], code) {
			return line
		}
	}
	return body.Line
}
