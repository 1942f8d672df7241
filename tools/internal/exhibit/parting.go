package exhibit

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/tools/internal/report"
)

// A parting is where two programs first differ inside, which is often nearer to the cause than their outputs are.
// It goes by the steps and variables that have one name and one type on both sides.
type parting struct {
	recorders []*recorder
	// pairs are those to compare until frame is set, and then those that differ in it.
	pairs [][2]*cell
	frame int
}

// newParting leaves out the names that are known to differ in the end. For one program it has no pairs.
func newParting(recorders []*recorder, known map[string]bool) *parting {
	p := &parting{recorders: recorders}
	for _, c := range recorders[0].cells {
		other := recorders[len(recorders)-1].cell(c.name)
		if other != nil && other != c && !known[upper(c.name)] && value.Same(c.storage.Type, other.storage.Type) {
			p.pairs = append(p.pairs, [2]*cell{c, other})
		}
	}
	return p
}

func (p *parting) look(frame int) {
	differ := func(pair [2]*cell) bool {
		return pair[0].now.Bits != pair[1].now.Bits || pair[0].now.Text != pair[1].now.Text
	}
	faulted := slices.ContainsFunc(p.recorders, func(r *recorder) bool { return len(r.stack) > 0 })
	if p.frame == 0 && !faulted && slices.ContainsFunc(p.pairs, differ) {
		p.frame, p.pairs = frame, slices.DeleteFunc(p.pairs, func(pair [2]*cell) bool { return !differ(pair) })
	}
}

// mark marks the steps, and for each variable what writes the first of its parts that differs.
func (p *parting) mark() {
	const most = 8
	if p.frame == 0 {
		return
	}
	pairs := slices.CompactFunc(p.pairs, func(a, b [2]*cell) bool { return a[0].root == b[0].root })
	for _, pair := range pairs[:min(len(pairs), most)] {
		for i, r := range p.recorders {
			c := pair[i]
			if s := r.stateNamed(strings.TrimSuffix(c.name, ".X")); s != nil {
				r.tie(report.From(p.frame, "first to differ"), report.Alarm, s.spots...)
				r.flag(s.signal, "differs")
			} else if r.markWriters(c.root, p.frame, "first to differ: "+c.name+" is "+c.At(p.frame)) {
				r.flag(c.Track, "differs")
			}
		}
	}
}

func (r *recorder) stateNamed(name string) *state {
	for _, in := range r.order {
		if i := slices.IndexFunc(in.states, func(s *state) bool { return strings.EqualFold(s.name, name) }); i >= 0 {
			return in.states[i]
		}
	}
	return nil
}
