package iec

import (
	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/plc"
)

// Externals gives the headings of the functions that Project calls and leaves undefined.
func Externals(p *bloqqi.Program, setting Setting) (headings []*plc.POU) {
	l := &lowering{Setting: setting, faces: map[*bloqqi.Type]*face{}}
	l.nameTypes(p)
	for _, t := range p.Named {
		if t.Kind != bloqqi.External || t.Standard || setting.Defined.Has(l.names[t]) {
			continue
		}
		pou := l.face(t).pou
		if pou.Modifiers = []string{plc.External}; len(t.Outputs) == 0 {
			pou.Result = nil
		}
		headings = append(headings, pou)
	}
	return headings
}
