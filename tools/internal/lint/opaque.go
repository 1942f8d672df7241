package lint

import "github.com/plcert/plcert/internal/algebra/plc"

var notChecked = &Rule{"not-checked", Note, "A body uses something unsupported, or was not reached in time"}

// opaqueBodies keeps code that has no meaning here from passing for clean.
func opaqueBodies(s *subject) {
	for _, body := range s.bodies() {
		if why := body.Refusal; why != nil {
			s.leaveOpen(notChecked, why.Pos, "%s is not checked, as it is in IL that has no meaning here: %s", body.Path(), why.Message)
		} else if body.Opaque {
			what := map[bool]string{true: "in IL", false: "a chart that is left out or unsupported"}[body.Decl.Body.Language == plc.IL]
			s.leaveOpen(notChecked, body.Decl.Pos, "%s is not checked, as it is %s", body.Path(), what)
		}
	}
}
