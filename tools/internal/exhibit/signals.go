package exhibit

import (
	"regexp"
	"slices"
	"strings"

	"github.com/plcert/plcert/tools/internal/report"
)

// The groups of the timing diagram, in their order.
const (
	claimGroup    = "The claim"
	eventGroup    = "Events"
	inputGroup    = "Inputs"
	stepGroup     = "Steps"
	outputGroup   = "Outputs"
	plantGroup    = "Plants"
	placeGroup    = "Places"
	stateGroup    = "States"
	variableGroup = "Other variables"
)

// mostSteady is how many signals that never change a group shows unasked.
const mostSteady = 6

var path = regexp.MustCompile(`[\pL_%][\pL\d_.]*(\[-?\d+\][\pL\d_.]*)*`)

// mentioned has, in upper case, the names in some conditions. A step counts with and without its flag.
func mentioned(conditions ...string) map[string]bool {
	names := map[string]bool{}
	for _, name := range path.FindAllString(upper(strings.Join(conditions, " ")), -1) {
		names[name], names[strings.TrimSuffix(name, ".X")] = true, true
	}
	return names
}

// inputs has a track for each input that a run sets.
type inputs struct {
	names  []string
	tracks map[string]*report.Track
}

func (in *inputs) set(frame int, name, text string) {
	if in.tracks[upper(name)] == nil {
		if in.tracks == nil {
			in.tracks = map[string]*report.Track{}
		}
		in.names, in.tracks[upper(name)] = append(in.names, name), &report.Track{}
	}
	in.tracks[upper(name)].Set(frame, text)
}

func (in *inputs) signals() (signals []report.Signal) {
	for _, name := range in.names {
		signals = append(signals, report.Signal{Group: inputGroup, Name: name, Track: in.tracks[upper(name)]})
	}
	return signals
}

// signals lists the steps and variables of a run, less the inputs that are given. side, unless empty, ends the names of the groups.
func (r *recorder) signals(given *inputs, side string) (signals []report.Signal) {
	steps := map[string]bool{}
	for _, in := range r.order {
		for _, s := range in.states {
			signals, steps[upper(s.name)+".X"] = append(signals, report.Signal{Group: stepGroup + side, Name: s.name, Track: s.signal}), true
		}
	}
	for _, c := range r.cells {
		signal := report.Signal{Group: variableGroup + side, Name: c.name, Track: c.Track}
		switch isGiven := given.tracks[upper(c.name)] != nil; {
		case steps[upper(c.name)] || isGiven && c.isInput():
			continue
		case slices.Contains(r.runner.Outputs, c.root):
			signal.Group = outputGroup + side
		case c.isInput() && side == "":
			signal.Group = inputGroup
		}
		signals = append(signals, signal)
	}
	if r.skipped {
		r.note("The timing diagram has the first %d elements of each array, and at most %d variables.", mostElements, mostVariables)
	}
	return signals
}

// arrange adds signals to the timing diagram, group by group. Those that the claim names come first, and dull ones on request.
func (b *board) arrange(signals []report.Signal, named map[string]bool) {
	signals = append(b.Run.Signals, signals...)
	steady := map[string]int{}
	for i := range signals {
		s := &signals[i]
		if named[upper(s.Name)] && s.Group != inputGroup {
			s.Group = claimGroup
		} else if s.Track.Steady() {
			steady[s.Group]++
		}
	}
	sides := map[string]int{}
	for i := range signals {
		s := &signals[i]
		s.Minor = s.Flag == "" && !named[upper(s.Name)] && s.Group != claimGroup && (strings.HasPrefix(s.Group, variableGroup) || s.Track.Steady() && steady[s.Group] > mostSteady)
		if _, known := sides[s.Group]; !known {
			sides[s.Group] = i
		}
	}
	rank := func(s report.Signal) int {
		groups := []string{claimGroup, eventGroup, inputGroup, stepGroup, outputGroup, plantGroup, placeGroup, stateGroup, variableGroup}
		return slices.IndexFunc(groups, func(group string) bool { return strings.HasPrefix(s.Group, group) })*len(signals) + sides[s.Group]
	}
	slices.SortStableFunc(signals, func(a, z report.Signal) int { return rank(a) - rank(z) })
	b.Run.Signals = signals
}

// flag says in a word why the signals with a track matter.
func (b *board) flag(track *report.Track, word string) {
	for i := range b.Run.Signals {
		if s := &b.Run.Signals[i]; s.Track == track {
			s.Flag, s.Minor = word, false
		}
	}
}
