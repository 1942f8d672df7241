package lint

import (
	"slices"

	"github.com/plcert/plcert/internal/algebra/safety"
)

// longWait is the number of scans from which a probe is taken to have waited for a timer.
const longWait = 150

// A milestone is a state in which some probe was first set, or is about to be, with the rows that lead to it.
type milestone struct {
	rows    []safety.Row
	restore func()
	// tries counts the runs that went on from it, and waited says that one of them held its inputs still.
	tries  int
	waited bool
}

// explore plays made-up runs onward from milestones, which takes it deep into a chart. When short runs find nothing
// new, it waits for timers if it is patient.
func (in *inquiry) explore(work int, patient bool) {
	const fresh, enough = 8, 300
	side := in.Sides[0]
	if in.source == nil {
		in.source = newStimulus(called(side.Program, side.POU), in.initial, in.Cycle)
		in.milestones = []milestone{{restore: in.Restart}}
	}
	latest := func(wanted func(*milestone) bool) *milestone {
		for i := range slices.Backward(in.milestones) {
			if m := &in.milestones[i]; wanted(m) {
				return m
			}
		}
		return nil
	}
	limit := in.meter.total + work
	for idle := 0; idle < enough && in.meter.total < limit && in.unsettled() != nil && in.stops < 20; idle++ {
		count := len(in.milestones)
		from, rested := latest(func(m *milestone) bool { return m.tries < fresh }), latest(func(m *milestone) bool { return !m.waited })
		var rows []safety.Row
		switch {
		case from != nil:
			rows = in.source.episode(from.starts(in.initial), 4, 1, false)
		case patient && rested != nil && idle%10 == 9:
			from, rested.waited = rested, true
			starts := from.starts(in.initial)
			rows = slices.Repeat(starts[len(starts)-1:], in.source.patience())
		default:
			from = &in.milestones[max(in.source.Intn(count), in.source.Intn(count))]
			rows = in.source.episode(from.starts(in.initial), pick(in.source, 4, 8, 8, 30), pick(in.source, 1, 1, 3), patient && rested == nil && idle%8 == 7)
		}
		from.tries++
		if in.try(*from, rows[:min(len(rows), in.meter.affordable(limit))]); len(in.milestones) > count {
			idle = 0
		}
	}
}

// starts has the initial inputs and, unless the milestone is the start, its last ones.
func (m *milestone) starts(initial safety.Row) []safety.Row {
	return slices.Concat([]safety.Row{initial}, m.rows[max(0, len(m.rows)-1):])
}

// try plays rows from a milestone, and answers the questions whose probes they set.
func (in *inquiry) try(from milestone, rows []safety.Row) {
	runner, shown, left := in.Sides[0].Model.Runner, map[*question][]safety.Row{}, len(in.unsettled())
	var waits []int
	from.restore()
	in.resume(rows, func(scan int, _ *safety.Finding) bool {
		var sofar []safety.Row
		for _, q := range in.questions {
			if q.answer == open && shown[q] == nil && in.valueOf(q.probe.flag).Bool() {
				sofar = slices.Concat(from.rows, rows[:scan+1])
				shown[q] = sofar
			}
		}
		if sofar != nil && !in.halted {
			in.milestones = append(in.milestones, milestone{rows: sofar, restore: runner.Save()})
			waits = append(waits, scan)
		}
		// After a long wait, it is better to look around than to wait on.
		return len(shown) == left || sofar != nil && scan > longWait
	})
	for _, scan := range waits {
		// The scans in which a timer runs out are few, and much can coincide in them.
		const eve = 2
		if from.restore(); scan > longWait && in.resume(rows, func(n int, _ *safety.Finding) bool { return n == scan-eve }) != nil {
			in.milestones = append(in.milestones, milestone{rows: slices.Concat(from.rows, rows[:scan-eve+1]), restore: runner.Save(), waited: true, tries: -30})
		}
	}
	for _, q := range in.questions {
		if shown[q] != nil && (q.message == nil || in.confirm(q, shown[q], func(int, *safety.Finding) bool { return in.valueOf(q.probe.flag).Bool() })) {
			q.answer = happens
		}
	}
}
