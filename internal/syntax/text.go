package syntax

import "github.com/plcert/plcert/internal/syntax/internal/textfile"

// Text is a file as the readers of text see it, so that their positions apply. ok is false for XML, and for what is not text.
func Text(file File) (text string, ok bool) {
	text, err := textfile.Decode(file.Name, file.Content)
	return text, err == nil && !isXML(file)
}
