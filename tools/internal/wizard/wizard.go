// Package wizard makes a page on which the features of a Bloqqi type are ticked, as in Fors's thesis; see docs/bloqqi.md.
//
// The page has a form for each type, from which its script writes any specialisation, however many there are. It lays
// out nothing: the diagrams are drawn here, for as many combinations of each type's features as a budget allows.
package wizard

import (
	"bytes"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"path/filepath"
	"slices"

	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/diatext"
	"github.com/plcert/plcert/tools/internal/features"
)

var (
	//go:embed page.html
	layout string
	//go:embed page.css
	style string
	//go:embed specialise.js
	specialiseScript string
	//go:embed page.js
	pageScript string
)

// A model is what the script is given.
type model struct {
	Base  string   `json:"base"`
	Name  string   `json:"name"`
	Files []string `json:"files"`
	// Selected is ticked at first.
	Selected []string        `json:"selected"`
	Forms    []features.Form `json:"forms"`
	// Types and Keywords cannot name a specialisation.
	Types    []string `json:"types"`
	Keywords []string `json:"keywords"`
	*gallery
}

// Page returns the wizard for the base of a selection. The files are those of its library.
func Page(files []syntax.File, library *features.Library, selection *features.Selection) ([]byte, error) {
	m := model{
		Base: selection.Base(), Name: selection.FreeName(), Selected: selection.Selected(), Forms: selection.Forms(),
		Types: slices.Concat(library.TypeNames(), []string{"Int", "Real", "Bool", "String"}), Keywords: diatext.Keywords(),
	}
	if len(m.Forms[0].Fields) == 0 {
		return nil, fmt.Errorf("%s has no features, so there is nothing to tick", m.Base)
	}
	for _, file := range files {
		m.Files = append(m.Files, filepath.Base(file.Name))
	}
	var err error
	if m.gallery, err = drawAll(files, library, m.Forms); err != nil {
		return nil, err
	}
	page, err := template.New("").Parse(layout)
	if err != nil {
		return nil, err
	}
	script := specialiseScript + pageScript
	hash := sha256.Sum256([]byte(script))
	variants := "infinitely many"
	if open, err := library.Open(m.Base); err == nil && open.Count() != nil {
		variants = open.Count().String()
	}
	var out bytes.Buffer
	err = page.Execute(&out, struct {
		Model          model
		Variants, Hash string
		Style          template.CSS
		Script         template.JS
	}{m, variants, base64.StdEncoding.EncodeToString(hash[:]), template.CSS(style), template.JS(script)})
	return out.Bytes(), err
}
