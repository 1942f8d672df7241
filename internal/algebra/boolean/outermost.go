package boolean

import (
	"slices"
	"time"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// AnyCycle starts the runner where the model does not depend on it, since all times are unknown.
const AnyCycle = 10 * time.Millisecond

// Outermost names the programs and function blocks to take so that each POU with a chart is among them, or run by one.
func Outermost(program *typed.Program) (names []string) {
	ran := map[*typed.POU]bool{}
	roots := slices.DeleteFunc(program.Unmentioned(), func(pou *typed.POU) bool {
		a, err := Abstract(circuit.New(), program, pou, AnyCycle)
		for _, body := range program.ChartsFor(pou) {
			// Without a model, each chart that it mentions is taken alone.
			ran[body] = ran[body] || err != nil || a.Runs(body)
		}
		return err == nil && len(a.Charts) == 0
	})
	for _, pou := range program.POUs {
		own := typed.ChartsOf([]*typed.POU{pou})
		idle := pou.Type != nil && own != nil && !slices.ContainsFunc(own, func(body *typed.POU) bool { return body.HasStates() && ran[body] })
		if idle || slices.Contains(roots, pou) {
			names = append(names, pou.Name)
		}
	}
	return names
}
