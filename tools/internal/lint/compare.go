package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/aig"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// lasting is for how many scans a difference must stay as it is, not to be a mere delay.
const lasting = 5

// A comparison finds out whether two versions of a POU can differ. It ends with alike, a witness or an obstacle.
type comparison struct {
	*trial
	alike    bool
	obstacle string
	witness  *Witness
	// rows show the difference for the number of scans in stays, with which they end.
	rows       []safety.Row
	difference safety.Difference
	stays      int
}

func (s *subject) compare(a, b safety.Subject) (*comparison, error) {
	t, err := s.newTrial(a, b)
	return &comparison{trial: t}, err
}

// differs is the symptom of a difference that stays the same for some scans, or of a fault on one side.
func (c *comparison) differs(scans int) symptom {
	var ages map[safety.Difference]int
	return func(scan int, finding *safety.Finding) bool {
		before := ages
		if ages = map[safety.Difference]int{}; finding == nil {
			return false
		} else if scan == 0 {
			before = nil
		}
		for _, d := range finding.Differences {
			if ages[d] = before[d] + 1; ages[d] >= scans || isFault(finding) {
				c.difference = d
				return true
			}
		}
		return false
	}
}

func (c *comparison) settle() {
	const brief = 60_000
	search := func(work, scans int) {
		c.wander(work, func(rows []safety.Row) bool { return c.try(rows, scans) })
	}
	if c.alike = c.Bad == aig.False; c.alike {
		return
	}
	if search(brief, 1); c.witness == nil {
		var rows []safety.Row
		if c.alike, rows = c.decide(c.Bad, c.Goes, 1); c.alike {
			return
		}
		c.obstacle = c.doubt(rows != nil)
		if !c.try(rows, 1) && rows != nil && c.Gapped != aig.False {
			_, rows = c.decide(c.And(c.Bad, c.Gapped.Not()), c.And(c.Goes, c.Gapped.Not()), 1)
			c.try(rows, 1)
		}
	}
	if c.witness == nil {
		search(c.work/3, 1)
	}
	// Nearly every chart acts a scan later in CODESYS. A difference that outlasts that is the one to tell.
	if side := c.Sides[0]; c.witness != nil && typed.ChartsOf(side.Program.POUs) != nil {
		// While scans call other members, a chart stands still, and any delay would seem to last.
		if !slices.ContainsFunc(c.Inputs, func(in *safety.Input) bool { return in.Name == callInput }) {
			search(min(c.work/3, 10*brief), lasting)
		}
	}
}

// try keeps the shortest form of a run, if it shows a difference for that many scans.
func (c *comparison) try(rows []safety.Row, scans int) bool {
	shows, earlier := c.differs(scans), c.difference
	if rows = c.play(rows, shows); rows == nil {
		return false
	}
	rows = c.shrink(rows, shows)
	w := c.trial.witness(rows, shows)
	if w == nil {
		c.difference = earlier
		return false
	}
	c.witness, c.rows, c.stays = w, rows, scans
	return true
}

// describe says what differs between the sides, which have these names.
func (c *comparison) describe(first, second string) string {
	d, last := c.difference, len(c.rows)-1
	switch {
	case d.Name == "":
		stops, goes := first, second
		if d.Values[0] == "" {
			stops, goes = second, first
		}
		_, fault, _ := strings.Cut(cmp.Or(d.Values[0], d.Values[1]), "run-time fault: ")
		return fmt.Sprintf("in scan %d, %s stops in %s (%s) and goes on in %s", last, c.witness.POU, stops, fault, goes)
	case c.stays > 1:
		return fmt.Sprintf("in scans %d to %d, %s is %s in %s but %s in %s", last-c.stays+1, last, d.Name, d.Values[0], first, d.Values[1], second)
	}
	return fmt.Sprintf("in scan %d, %s is %s in %s but %s in %s", last, d.Name, d.Values[0], first, d.Values[1], second)
}
