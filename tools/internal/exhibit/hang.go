package exhibit

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/scanloop"
	"github.com/plcert/plcert/internal/claims/hangs"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/render/graphs"
	"github.com/plcert/plcert/tools/internal/report"
)

// A hang is a run of charts or scanned diagrams, with their plants, as it is played again.
type hang struct {
	*board
	*hangs.Controller
	finding *hangs.Finding
	// recorder is nil for diagrams, which have bits instead. loop is nil without plants.
	recorder *recorder
	bits     []bit
	loop     *scanloop.Run
	plants   []*machine
	given    inputs
}

type bit struct {
	circuit.Bit
	spots        []report.Spot
	signal, mark *report.Track
}

// Hang plays the run after which charts are stuck.
func Hang(page *report.Page, q hangs.Question, f *hangs.Finding) {
	fill(page, runHeading, func(b *board) error {
		q.Fast = f.Loop != nil && f.Loop.Fast
		s, err := hangs.Read(q)
		if err != nil {
			return err
		}
		h := &hang{board: b, finding: f}
		if h.Controller, err = s.Start(f.POU); err != nil {
			return err
		}
		b.Run = &report.Run{Frames: f.Story.Count + 1, Scans: true, Cycle: int64(q.Cycle)}
		if h.Program != nil {
			program := s.Source.Program
			h.recorder = b.record(newProject(s.Source.Whole, q.Sources), program, program.POU(f.POU), h.Program.Runner, nil, b.ownSection)
			for _, step := range h.concerned() {
				h.recorder.openChart(step.Pos, step.Name)
			}
		} else {
			err = h.drawDiagrams(only(q.Sources, syntax.IsSBD))
		}
		if h.Loop != nil {
			h.loop = h.Loop.Start(h.Controller)
		}
		err = cmp.Or(h.play(), err)
		h.conclude()
		return err
	})
}

func (h *hang) drawDiagrams(files []syntax.File) error {
	panes, err := h.drawModels(h.ownSection(""), files)
	model, steps := h.finding.Models[0], map[int]circuit.Goal{}
	for _, chart := range model.Charts {
		for _, step := range chart.Steps {
			steps[step.Bit] = circuit.Goal{Chart: chart, Step: step}
		}
	}
	for i, own := range model.Bits {
		if goal, isStep := steps[i]; isStep {
			spots := []report.Spot{{Pane: panes[goal.Chart.Name], Key: graphs.ProcessKey(goal.Step.Name)}}
			h.bits = append(h.bits, bit{own, spots, h.signal(stepGroup, goal.String()), h.mark(report.Active, spots...)})
		} else if own.Role == circuit.State && !own.Hidden {
			h.bits = append(h.bits, bit{own, nil, h.signal(outputGroup, own.Name), &report.Track{}})
		}
	}
	return err
}

func (h *hang) play() error {
	story := h.finding.Story
	names := slices.Clone(story.Declared)
	for _, scan := range story.Scans {
		names = append(names, slices.Sorted(maps.Keys(scan.Inputs))...)
	}
	for _, name := range names {
		h.given.set(0, name, story.Initial[name])
	}
	if h.Loop != nil {
		h.plants = h.drawPlants(h.Loop.Plants)
	}
	h.sample(0)
	scans := story.Scans
	for number := range story.Count {
		var scan hangs.Scan
		if len(scans) > 0 && scans[0].Number == number {
			scan, scans = scans[0], scans[1:]
		}
		err := h.happen(number+1, scan)
		if h.loop != nil {
			err = cmp.Or(err, h.loop.Scan())
		} else {
			err = cmp.Or(err, h.Scan())
		}
		if h.recorder != nil {
			h.tell(number+1, h.recorder.endScan()...)
		} else {
			for _, step := range scan.Entered {
				h.tell(number+1, "enters "+step.String())
			}
		}
		if number+1 == story.Count {
			err = cmp.Or(err, h.after(number+1))
		}
		if h.sample(number + 1); err != nil {
			return err
		}
	}
	if story.Count == 0 {
		return h.after(0)
	}
	return nil
}

// happen does what comes before a scan.
func (h *hang) happen(frame int, scan hangs.Scan) (err error) {
	var told []string
	for _, event := range scan.Events {
		if err = cmp.Or(err, h.loop.Happen(event)); !h.Loop.Changes[event].Input {
			told = append(told, event)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(scan.Inputs)) {
		err, told = cmp.Or(err, h.Set(name, scan.Inputs[name])), append(told, name+" := "+scan.Inputs[name])
		h.given.set(frame, name, scan.Inputs[name])
	}
	h.tell(frame, told...)
	return err
}

// after lets the plants do what follows the last scan.
func (h *hang) after(frame int) (err error) {
	events := h.finding.Story.After()
	for _, event := range events {
		err = cmp.Or(err, h.loop.Happen(event))
	}
	if len(events) > 0 {
		h.tell(frame, "then "+strings.Join(events, ", "))
	}
	return err
}

func (h *hang) sample(frame int) {
	for _, own := range h.bits {
		own.signal.Set(frame, circuit.Spell(h.Present(own.Bit)))
		own.mark.Set(frame, token(h.Present(own.Bit)))
	}
	for i, plant := range h.plants {
		plant.set(frame, h.loop.States[i]...)
	}
}

// concerned lists the step that has two tokens, or else those of which one is stuck.
func (h *hang) concerned() (steps []circuit.Bit) {
	f := h.finding
	goals := f.End.Goal.Steps
	if f.Doubled != "" {
		goals = f.Story.Active()
	}
	for _, goal := range goals {
		if goal.Chart == nil {
			continue
		} else if step := f.Models[0].Bits[goal.Step.Bit]; f.Doubled == "" || strings.Contains(f.Doubled, step.Where()) {
			steps = append(steps, step)
		}
	}
	return steps
}

// conclude marks what is stuck, has two tokens, or has failed.
func (h *hang) conclude() {
	f, signals, word := h.finding, h.given.signals(), "stuck"
	if h.recorder != nil {
		signals = append(signals, h.recorder.signals(&h.given, "")...)
	}
	if h.arrange(signals, nil); f.Doubled != "" {
		word = "two tokens"
		h.tell(h.Run.Frames-1, "two tokens meet in "+f.Doubled)
	}
	for _, step := range h.concerned() {
		if i := slices.IndexFunc(h.bits, func(own bit) bool { return own.Name == step.Name }); i >= 0 && h.Present(step) {
			h.alarm(word, h.bits[i].spots...)
			h.flag(h.bits[i].signal, word)
		} else if h.recorder == nil {
			continue
		} else if s := h.recorder.stepAt(step.Pos, strings.TrimSuffix(step.Name, ".X")); s != nil && s.held {
			h.alarm(word, s.spots...)
			h.flag(s.signal, word)
		}
	}
	if f.Doubled == "" && f.End.Failed >= 0 && f.End.Failed < len(h.plants) {
		h.plants[f.End.Failed].fail("cannot follow " + f.End.Refused.String())
	}
}
