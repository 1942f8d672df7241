package exhibit

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/jump"
	"github.com/plcert/plcert/internal/algebra/nces"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/sfc"
	"github.com/plcert/plcert/internal/claims/netclaims"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/ncestext"
	"github.com/plcert/plcert/tools/internal/netproof"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/graphs"
	"github.com/plcert/plcert/tools/internal/report"
)

// A netRun is a run of a net, of which a part may stand for a program.
type netRun struct {
	*board
	*netproof.Story
	about netclaims.Sources
	named map[string]bool
	given inputs
	// places has the tokens of each place that the story shows, by name.
	places map[string]*report.Track
}

// Witness plays the run that shows a verdict on a formula or a timing diagram.
func Witness(page *report.Page, about netclaims.Sources, formula string, story *netproof.Story) {
	fill(page, runHeading, func(b *board) error {
		n := &netRun{board: b, Story: story, about: about, named: mentioned(formula), places: map[string]*report.Track{}}
		b.Run = &report.Run{Frames: len(story.Moves) + 1, Scans: story.Net.Scan != nces.None, Loop: story.Loop + 1}
		if story.Part != nil {
			b.Run.Cycle = int64(about.Cycle)
		}
		for i := 0; story.Watch != nil && i < len(story.Watch.Lanes); i++ {
			maps.Copy(n.named, mentioned(story.Watch.Lanes[i].Name))
		}
		n.narrate()
		var signals []report.Signal
		var err error
		if story.Part != nil {
			signals, err = n.playProgram()
		}
		own, failure := n.playNets()
		b.arrange(slices.Concat(n.given.signals(), signals, own), n.named)
		return cmp.Or(err, failure)
	})
}

func (n *netRun) narrate() {
	for _, name := range slices.Sorted(maps.Keys(n.First())) {
		n.given.set(0, name, n.First()[name])
	}
	var ticks *report.Track
	if !n.Run.Scans {
		ticks = n.signal(variableGroup, "ticks")
	}
	for frame, move := range append([]netproof.Move{{}}, n.Moves...) {
		for _, name := range slices.Sorted(maps.Keys(move.Inputs)) {
			n.given.set(frame, name, move.Inputs[name])
		}
		n.tell(frame, move.Events...)
		if n.tell(frame, n.Remarks(frame)...); ticks != nil {
			ticks.Set(frame, strconv.Itoa(move.Time))
		}
	}
	for place, tokens := range n.Markings() {
		track, single := &report.Track{}, slices.Max(tokens) <= 1
		for frame, count := range tokens {
			if single {
				track.Set(frame, circuit.Spell(count == 1))
			} else {
				track.Set(frame, strconv.Itoa(count))
			}
		}
		n.places[place.Name] = track
	}
}

// tokens is what a place shows in a picture.
func (n *netRun) tokens(name string) *report.Track {
	marks := &report.Track{}
	for frame := 0; frame < n.Run.Frames && n.places[name] != nil; frame++ {
		switch text := n.places[name].At(frame); text {
		case "0", circuit.Spell(false):
			marks.Set(frame, "")
		case "1", circuit.Spell(true):
			marks.Set(frame, report.Token)
		default:
			marks.Set(frame, text)
		}
	}
	return marks
}

// playProgram runs the program itself on the story's inputs. If it goes another way than the net, as it may where the
// story supposes a condition, only the net's steps are shown.
func (n *netRun) playProgram() ([]report.Signal, error) {
	s := &netclaims.Subject{Sources: n.about}
	if err := s.Read(); err != nil {
		return nil, err
	}
	code := only(n.about.Files, isCode)
	p, err := readProject(code, string(s.Program.Dialect))
	if err != nil {
		return nil, err
	}
	before := *n.Page
	if signals, follows := n.replay(s, p); follows {
		return signals, nil
	}
	*n.Page = before
	n.note("The program itself does not make this run on these inputs, which rests on free conditions. So it shows the steps of the model, and no values.")
	for _, chart := range n.Part.Model.Charts {
		v := n.newView(p, n.ownSection(chart.Name))
		for _, step := range chart.Steps {
			bit := n.Part.Model.Bits[step.Bit]
			v.drawBodyAt(bit.Pos)
			n.tie(n.tokens(bit.Name), report.Active, v.spots[bit.Pos]...)
		}
	}
	return nil, nil
}

// drawBodyAt draws the chart or the graphs that have a step at a position, unless they are drawn.
func (v *view) drawBodyAt(at diag.Pos) {
	for _, pou := range v.POUs {
		for _, each := range bodies(pou) {
			if v.spots[at] == nil && hasStepAt(each.Body, at) {
				v.draw(pathOf(pou, each), each)
			}
		}
	}
}

func hasStepAt(body plc.Body, at diag.Pos) bool {
	if body.Jump != nil {
		return slices.ContainsFunc(body.Jump.Graphs(), func(g *jump.Graph) bool {
			return slices.ContainsFunc(g.States, func(s *jump.State) bool { return s.Pos == at })
		})
	}
	return body.Chart != nil && slices.ContainsFunc(body.Chart.Steps, func(step *sfc.Step) bool { return step.Pos == at })
}

func (n *netRun) replay(s *netclaims.Subject, p *project) (signals []report.Signal, follows bool) {
	pou := cmp.Or(s.Program.POU(n.Part.Model.Name), s.POUs[0])
	program, err := s.Start(pou, nil)
	if err != nil {
		return nil, false
	}
	r := n.record(p, s.Program, pou, program.Runner, n.named, n.ownSection)
	compared := slices.DeleteFunc(slices.Clone(program.Bits), func(bit circuit.Bit) bool {
		return bit.Role != circuit.State || n.places[bit.Name] == nil || !program.Stores(bit.Name)
	})
	for i, move := range n.Moves {
		for name, text := range move.Inputs {
			if program.Inputs[name] != nil && program.Set(name, text) != nil {
				return nil, false
			}
		}
		if program.Scan() != nil || slices.ContainsFunc(compared, func(bit circuit.Bit) bool { return circuit.Spell(program.Present(bit)) != n.places[bit.Name].At(i+1) }) {
			return nil, false
		}
		r.endScan()
	}
	if n.Loop == nces.None && n.Tone == report.Refuted {
		r.markNamed(n.named)
	}
	signals = r.signals(&n.given, "")
	for _, bit := range n.Part.Model.Bits {
		if slices.ContainsFunc(signals, func(s report.Signal) bool { return strings.EqualFold(s.Name, strings.TrimSuffix(bit.Name, ".X")) }) {
			delete(n.places, bit.Name)
		}
	}
	return signals, true
}

// playNets draws each instance of each module in the files, and lists the places that have no signal yet.
func (n *netRun) playNets() (signals []report.Signal, err error) {
	files := only(n.about.Files, syntax.IsNet)
	var design nces.Design
	for _, file := range files {
		ncestext.Read(file.Name, file.Content, &design, &diag.List{})
	}
	d := &netDrawing{netRun: n, parts: map[diag.Pos]netPart{}, scenes: map[string]*picture.Scene{}, panes: map[[2]string]*report.Pane{}}
	if len(files) > 0 {
		var scenes []*picture.Scene
		scenes, err = graphs.Scenes(files, "")
		for _, scene := range scenes {
			d.scenes[scene.Path] = graphs.WithoutTokens(scene)
		}
	}
	for _, m := range design.Modules {
		for _, place := range m.Places {
			d.parts[place.Pos] = netPart{m, place.Name, graphs.PlaceKey(place.Name)}
		}
		for _, t := range m.Transitions {
			d.parts[t.Pos] = netPart{m, t.Name, graphs.NetTransitionKey(t.Name)}
		}
	}
	for place := range n.Markings() {
		spots := d.spots(place.Pos, place.Name)
		n.tie(n.tokens(place.Name), report.Active, spots...)
		if track := n.places[place.Name]; track != nil {
			signals = append(signals, report.Signal{Group: map[bool]string{true: placeGroup, false: stepGroup}[spots != nil || n.Part == nil], Name: place.Name, Track: track})
		}
	}
	for rule, frames := range n.Firings() {
		fired := n.mark(report.Taken, d.spots(rule.Pos, rule.Name)...)
		for frame, fires := range frames {
			fired.Set(frame, token(fires))
		}
	}
	for _, place := range n.Whole.Places {
		if _, kept := n.Find(place.Name); !kept && d.parts[place.Pos].module != nil {
			n.note("Places that the verdict does not depend on are drawn empty.")
		}
	}
	return signals, err
}

// A netDrawing has a pane for each instance of a module, by its prefix and the module's name.
type netDrawing struct {
	*netRun
	parts  map[diag.Pos]netPart
	scenes map[string]*picture.Scene
	panes  map[[2]string]*report.Pane
	column *report.Column
}

// A netPart is a place or a transition as its module has it.
type netPart struct {
	module *nces.Module
	name   string
	key    picture.Key
}

// spots finds a place or a transition of the flat net.
func (d *netDrawing) spots(at diag.Pos, name string) []report.Spot {
	part := d.parts[at]
	if part.module == nil || d.scenes[part.module.Name] == nil {
		return nil
	}
	instance := strings.TrimSuffix(strings.TrimSuffix(name, part.name), ".")
	key := [2]string{instance, part.module.Name}
	if d.panes[key] == nil {
		if d.column == nil {
			d.column = d.ownSection(map[bool]string{true: plantGroup}[d.Part != nil])
		}
		if d.panes[key] = scenePane(d.scenes[part.module.Name], part.module.Pos); instance != "" && instance != part.module.Name {
			d.panes[key].Title = instance + " : " + d.panes[key].Title
		}
		d.show(d.column, d.panes[key])
	}
	return []report.Spot{{Pane: d.panes[key], Key: part.key}}
}
