package render

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/tools/internal/picture"
)

// Missing lists the elements, signals, steps, action blocks and transitions of a body that a scene does not show.
func Missing(scene *picture.Scene, body plc.Body) []picture.Key {
	var keys []picture.Key
	if body.Diagram != nil {
		keys = diagramKeys(body.Diagram)
	}
	if body.Chart != nil {
		for _, step := range body.Chart.Steps {
			if keys = append(keys, picture.StepKey(step.Name)); len(step.Associations) > 0 {
				keys = append(keys, picture.ActionsKey(step.Name))
			}
		}
		for i := range body.Chart.Transitions {
			keys = append(keys, picture.TransitionKey(i))
		}
	}
	shown := map[picture.Key]bool{}
	for _, e := range scene.Elements {
		shown[e.Key] = true
	}
	return slices.DeleteFunc(keys, func(key picture.Key) bool { return shown[key] })
}

// diagramKeys leaves out the rails, of which a new layout has just two.
func diagramKeys(diagram *fbd.Diagram) (keys []picture.Key) {
	for _, e := range diagram.Elements {
		if e.Kind == fbd.LeftRail || e.Kind == fbd.RightRail {
			continue
		}
		keys = append(keys, picture.ElementKey(e.ID))
		for _, pin := range e.Inputs {
			for _, w := range pin.Wires {
				keys = append(keys, picture.OutputKey(w.From, w.Output))
			}
		}
	}
	return keys
}
