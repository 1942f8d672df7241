package netproof_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/certify/tonces"
	"github.com/plcert/plcert/internal/corpus/jumpgen"
	"github.com/plcert/plcert/internal/corpus/jumptest"
	"github.com/plcert/plcert/tools/internal/netproof"
)

func TestNetsOfJumpGraphsKeepTimeAsInterpreted(t *testing.T) {
	jumptest.ForAll(t, jumpgen.Options{Uncounted: true}, 30, func(s *jumpgen.System) error {
		translation, err := tonces.Translate(certify.Request{Sources: jumptest.Files(s), Cycle: jumpgen.Cycle, Output: "a.nces"})
		if err != nil {
			return err
		}
		player, err := netproof.Play(translation.Target())
		if err != nil {
			return err
		}
		want := s.Outputs()
		for scan, inputs := range s.Inputs {
			if err := player.Scan(map[string]bool{"a": inputs&1 != 0, "b": inputs&2 != 0, "c": inputs&4 != 0}, nil); err != nil {
				return err
			}
			for _, name := range []string{"x", "y", "pulse"} {
				if got, err := player.Output(name); err != nil || circuit.Spell(got) != want[scan+1][slices.Index(want[0], name)] {
					return fmt.Errorf("after the inputs %v, %s is %v: %v", s.Inputs[:scan+1], name, got, err)
				}
			}
		}
		return nil
	})
}
