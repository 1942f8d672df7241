package typed

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/value"
)

// Unmentioned lists the programs and function blocks that have or mention a chart, and that no other of them mentions.
func (p *Program) Unmentioned() (roots []*POU) {
	uses := map[*POU][]*POU{}
	for _, pou := range p.POUs {
		if used := p.mentioned(pou); pou.Type != nil && len(ChartsOf(used)) > 0 {
			uses[pou] = used
		}
	}
	for _, pou := range p.POUs {
		// Globals can make POUs mention one another. Then a program is above a block, and a block above its instances.
		above := func(other *POU) bool {
			return other != pou && slices.Contains(uses[other], pou) &&
				(!slices.Contains(uses[pou], other) || pou.Kind != plc.Program && (other.Kind == plc.Program || holds(other, pou)))
		}
		if uses[pou] != nil && !slices.ContainsFunc(p.POUs, above) {
			roots = append(roots, pou)
		}
	}
	return roots
}

func holds(outer, inner *POU) bool {
	return Contains(outer.Type, func(t *value.Type) bool { return t == inner.Type })
}

// mentioned lists a POU and all that it mentions, directly or not.
func (p *Program) mentioned(pou *POU) []*POU {
	part, err := p.Project.Select(pou.Name)
	return slices.DeleteFunc(slices.Clone(p.POUs), func(other *POU) bool {
		return err == nil && !slices.ContainsFunc(part.POUs, func(decl *plc.POU) bool { return decl.Name == other.Name })
	})
}

// ChartsFor lists the charts of a POU and of all that it mentions.
func (p *Program) ChartsFor(pou *POU) []*POU { return ChartsOf(p.mentioned(pou)) }

// ChartsOf lists the bodies that are charts, sealed ones too, or jump graphs.
func ChartsOf(pous []*POU) (bodies []*POU) {
	for _, pou := range pous {
		for _, body := range append([]*POU{pou}, pou.Members...) {
			if body.HasStates() || body.Decl != nil && body.Decl.Body.IsChart() {
				bodies = append(bodies, body)
			}
		}
	}
	return bodies
}

// HasStates reports whether the body is a chart that has a meaning, or jump graphs.
func (p *POU) HasStates() bool { return p.Chart != nil || len(p.Graphs) > 0 }
