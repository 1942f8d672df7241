package wizard

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/features"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/graphs"
)

// The budgets. A type of many blocks gets fewer diagrams.
const (
	maxDiagramsOfType = 2048
	maxBlocksOfType   = 16 * maxDiagramsOfType
	maxDiagrams       = 8192
	maxDepth          = 8
	maxBytes          = 64 << 20
)

// A gallery has an album for each type with features. Diagrams are mostly alike, so each line of SVG is kept once.
type gallery struct {
	Albums map[string]*album `json:"albums"`
	Lines  []string          `json:"lines"`
	index  map[string]int
	bytes  int
}

// An album has a view for each of the variants that are features.Within its Depth, by their selections.
type album struct {
	Depth int             `json:"depth"`
	Views map[string]view `json:"views"`
}

// A view is a diagram, as indexes of lines, or else says why that variant is no program.
type view struct {
	Lines []int  `json:"lines,omitempty"`
	Fault string `json:"fault,omitempty"`
}

// A trial is a variant, written as a type.
type trial struct {
	selection, name string
	file            syntax.File
}

func drawAll(files []syntax.File, library *features.Library, forms []features.Form) (*gallery, error) {
	g := &gallery{Albums: map[string]*album{}, Lines: []string{}, index: map[string]int{}}
	left := maxDiagrams
	for _, form := range forms {
		if len(form.Fields) == 0 {
			continue
		}
		open, err := library.Open(form.Type)
		if err != nil {
			return nil, err
		}
		depth, variants := deepest(open, min(left, maxDiagramsOfType, maxBlocksOfType/(1+form.Blocks)))
		left, g.Albums[form.Type] = left-len(variants), &album{depth, map[string]view{}}
		var trials []trial
		for i, variant := range variants {
			t := trial{selection: strings.Join(variant.Selected(), ","), name: fmt.Sprintf("%s_%d_", open.FreeName(), i)}
			if t.file, err = variant.Write(t.name, t.name+".dia"); err == nil {
				trials = append(trials, t)
			}
		}
		if g.draw(files, form.Type, trials); g.bytes > maxBytes {
			message := fmt.Sprintf("a wizard whose diagrams take more than %d MiB", maxBytes>>20)
			return nil, &diag.Diagnostic{Pos: diag.Pos{File: files[0].Name}, Severity: diag.Unsupported, Message: message}
		}
	}
	return g, nil
}

// deepest finds the greatest depth at which there are not too many variants.
func deepest(open *features.Selection, most int) (depth int, variants []*features.Selection) {
	for ; depth < maxDepth; depth++ {
		deeper := open.Within(depth+1, most)
		if deeper == nil {
			break
		}
		variants = deeper
	}
	if variants == nil {
		return 0, open.Within(0, most)
	}
	return depth, variants
}

// draw reads all the trials as one program with the library. If that has a fault, it tries each half.
func (g *gallery) draw(library []syntax.File, base string, trials []trial) {
	if len(trials) == 0 || g.bytes > maxBytes {
		return
	}
	files := slices.Clone(library)
	for _, t := range trials {
		files = append(files, t.file)
	}
	program, err := syntax.ReadBloqqi(files)
	if err != nil && len(trials) > 1 {
		g.draw(library, base, trials[:len(trials)/2])
		g.draw(library, base, trials[len(trials)/2:])
		return
	}
	for _, t := range trials {
		if err != nil {
			g.Albums[base].Views[t.selection] = view{Fault: strings.ReplaceAll(diag.Of(err)[0].Message, t.name, "this "+base)}
		} else if g.bytes <= maxBytes {
			scene := graphs.Diagram(program.Type(t.name))
			scene.Path, scene.Title = base, "The diagram of "+base
			g.Albums[base].Views[t.selection] = view{Lines: g.keep(strings.ReplaceAll(picture.Inline(scene), t.name, base))}
		}
	}
}

func (g *gallery) keep(svg string) (lines []int) {
	for line := range strings.Lines(svg) {
		if _, known := g.index[line]; !known {
			g.index[line], g.Lines, g.bytes = len(g.Lines), append(g.Lines, line), g.bytes+len(line)
		}
		lines = append(lines, g.index[line])
	}
	return lines
}
