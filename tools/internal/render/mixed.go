package render

import (
	"slices"

	"github.com/hashicorp/go-multierror"

	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/render/graphs"
)

// withGraphs draws the programs among the files, and then the graphs, such as a chart and its plant.
func withGraphs(files []syntax.File, only string, dialect value.Dialect) (Picture, error) {
	isGraph := func(file syntax.File) bool { return graphs.Handles([]syntax.File{file}) }
	scenes, err := graphs.Scenes(slices.DeleteFunc(slices.Clone(files), func(file syntax.File) bool { return !isGraph(file) }), only)
	programs := slices.DeleteFunc(slices.Clone(files), isGraph)
	if len(programs) == 0 || only != "" && err == nil {
		return Picture{Scenes: scenes}, err
	}
	p, faults := Files(programs, only, dialect)
	if only != "" && faults == nil {
		return p, nil
	}
	p.Scenes = append(p.Scenes, scenes...)
	return p, multierror.Append(faults, err).ErrorOrNil()
}
