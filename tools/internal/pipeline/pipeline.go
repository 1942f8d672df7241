// Package pipeline chooses and chains translators, and compares drawings. It works on bytes, not on files.
package pipeline

import (
	"slices"

	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/certify/toautomata"
	"github.com/plcert/plcert/internal/certify/toc"
	"github.com/plcert/plcert/internal/certify/tofbd"
	"github.com/plcert/plcert/internal/certify/tonces"
	"github.com/plcert/plcert/internal/certify/tosbd"
	"github.com/plcert/plcert/internal/certify/tost"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/syntax"
)

// Format is a language that a project can be translated to.
type Format string

// The formats.
const (
	ST       Format = "st"
	FBD      Format = "fbd"
	SBD      Format = "sbd"
	Automata Format = "automata"
	NCES     Format = "nces"
	C        Format = "c"
)

// Translators has that of each format.
var Translators = map[Format]certify.Translator{
	ST: tost.Translate, FBD: tofbd.Translate, SBD: tosbd.Translate, Automata: ToAutomata, NCES: tonces.Translate, C: toc.Translate,
}

// Translate takes a program that is loaded already to ST or FBD.
func Translate(source *programs.Source, to Format, output string) (certify.Translation, error) {
	return certify.Source(source, output, map[Format]certify.Rewriting{ST: tost.Rewrite, FBD: tofbd.Rewrite}[to])
}

// ToAutomata translates diagrams, or a program through the diagrams of its charts, which the certificate then holds.
func ToAutomata(r certify.Request) (certify.Translation, error) {
	if !slices.ContainsFunc(r.Sources, func(file syntax.File) bool { return !syntax.IsSBD(file) }) {
		return toautomata.Translate(r)
	}
	drawing, err := tosbd.Draw(r)
	if err != nil {
		return drawing.Translation, err
	}
	drawing.Certificate.Drawing.Text = string(drawing.Targets[0].Content)
	t, err := toautomata.Sequence(r, drawing.Diagrams, drawing.Scans, drawing.Certificate)
	t.Warnings = drawing.Warnings
	return t, err
}
