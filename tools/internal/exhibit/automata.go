package exhibit

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/automaton"
	"github.com/plcert/plcert/internal/algebra/circuit"
	"github.com/plcert/plcert/internal/algebra/sbd"
	"github.com/plcert/plcert/internal/claims/systems"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/graphs"
	"github.com/plcert/plcert/tools/internal/report"
	"github.com/plcert/plcert/tools/internal/verification"
)

// At most so many automata are drawn, each with at most so many states.
const (
	mostAutomata = 60
	mostStates   = 150
)

// A machine is an automaton in a run. Its pane is nil if it is not drawn.
type machine struct {
	*board
	*automaton.Automaton
	pane   *report.Pane
	signal *report.Track
	tokens map[int32]*report.Track
	edges  map[picture.Key]*report.Track
	// now has the states that it can be in, and last the latest that are drawn. taken is the edge that is marked.
	now, last []int32
	taken     *report.Track
	// failed is the state for having failed, which is not drawn, or -1.
	failed int32
}

func (b *board) newMachine(a *automaton.Automaton, group string) *machine {
	return &machine{board: b, Automaton: a, failed: -1, signal: b.signal(group, a.Name), tokens: map[int32]*report.Track{}, edges: map[picture.Key]*report.Track{}}
}

// drawAutomaton takes the picture that its file has, if that has all its states. It gives nil if there is no room.
func (b *board) drawAutomaton(column *report.Column, a *automaton.Automaton, own *picture.Scene) *report.Pane {
	if len(a.States) > mostStates || len(column.Panes) >= mostAutomata {
		b.omitted = append(b.omitted, a.Name)
		return nil
	}
	lacks := func(state string) bool {
		return !slices.ContainsFunc(own.Elements, func(e picture.Element) bool { return e.Key == graphs.StateKey(state) })
	}
	if own == nil || slices.ContainsFunc(a.States, lacks) {
		var err error
		if own, err = graphs.Automaton(a); err != nil {
			b.omitted = append(b.omitted, a.Name)
			return nil
		}
	}
	pane := scenePane(own, a.Pos)
	b.show(column, pane)
	return pane
}

// drawPlants leaves out the state that a loop adds to each plant, for having failed.
func (b *board) drawPlants(plants []*automaton.Automaton) (machines []*machine) {
	if len(plants) == 0 {
		return nil
	}
	column := b.ownSection(plantGroup)
	for _, plant := range plants {
		m, given := b.newMachine(plant, plantGroup), *plant
		failed := int32(len(plant.States) - 1)
		given.States, given.Marked = plant.States[:failed], slices.DeleteFunc(slices.Clone(plant.Marked), func(s int32) bool { return s == failed })
		given.Transitions = slices.DeleteFunc(slices.Clone(plant.Transitions), func(t automaton.Transition) bool { return t.To == failed })
		m.pane, m.failed = b.drawAutomaton(column, &given, nil), failed
		machines = append(machines, m)
	}
	return machines
}

func (m *machine) spot(state int32) report.Spot {
	return report.Spot{Pane: m.pane, Key: graphs.StateKey(m.States[state])}
}

// set gives the states that the automaton can be in.
func (m *machine) set(frame int, states ...int32) {
	if slices.Equal(states, m.now) {
		return
	}
	var names []string
	for _, state := range m.now {
		if !slices.Contains(states, state) {
			m.tokens[state].Set(frame, "")
		}
	}
	for _, state := range states {
		if m.tokens[state] == nil {
			m.tokens[state] = m.mark(report.Active, m.spot(state))
		}
		m.tokens[state].Set(frame, token(true))
		names = append(names, m.States[state])
	}
	if m.now = slices.Clone(states); !slices.Contains(states, m.failed) {
		m.last = m.now
	}
	m.signal.Set(frame, strings.Join(names, " or "))
}

// move takes an edge, which stays marked for one frame.
func (m *machine) move(frame int, to int32) {
	key := graphs.EdgeKey(int(m.now[0]), int(to))
	if m.edges[key] == nil {
		m.edges[key] = m.mark(report.Taken, report.Spot{Pane: m.pane, Key: key})
	}
	if m.taken != m.edges[key] {
		m.rest(frame)
	}
	m.taken = m.edges[key]
	m.taken.Set(frame, token(true))
	m.set(frame, to)
}

func (m *machine) rest(frame int) {
	if m.taken != nil {
		m.taken.Set(frame, "")
		m.taken = nil
	}
}

func (m *machine) fail(word string) {
	for _, state := range m.last {
		m.alarm(word, m.spot(state))
	}
	m.flag(m.signal, strings.Fields(word)[0])
}

// Blocking plays the trace after which automata, or diagrams with their plants, cannot reach a goal.
func Blocking(page *report.Page, files []syntax.File, answer verification.Answer) {
	fill(page, runHeading, func(b *board) (err error) {
		b.Run = &report.Run{Frames: 1}
		trace, automata := answer.Evidence.Trace, answer.Model.Automata
		events := b.signal(eventGroup, "event")
		first, group, title := 0, stateGroup, ""
		var diagrams *activity
		if answer.Loop != nil {
			diagrams, err = b.newActivity(only(files, syntax.IsSBD), answer)
			first, group, title = len(automata)-len(answer.Loop.Plants), plantGroup, plantGroup
		}
		machines, owners := make([]*machine, len(automata)), map[string][]int{}
		for i, a := range automata {
			for _, event := range a.Events {
				owners[event] = append(owners[event], i)
			}
			if i >= first {
				machines[i] = b.newMachine(a, group)
			}
		}
		b.drawMachines(title, machines[first:], first, files, answer, owners)
		for i := first; i < len(machines); i++ {
			machines[i].set(0, trace.Initial[i])
		}
		var moved []*machine
		for _, firing := range trace.Moves {
			frame, told := b.Run.Frames, automaton.Base(firing.Event)
			if diagrams != nil {
				if told = diagrams.step(frame, firing.Event); told == "" {
					continue
				}
			}
			before := moved
			moved = nil
			for j, i := range owners[firing.Event] {
				if machines[i] != nil {
					machines[i].move(frame, firing.To[j])
					moved = append(moved, machines[i])
				}
			}
			for _, m := range before {
				if !slices.Contains(moved, m) {
					m.rest(frame)
				}
			}
			events.Set(frame, automaton.Base(firing.Event))
			b.tell(frame, told)
			b.Run.Frames++
		}
		b.arrange(nil, nil)
		for _, frozen := range answer.Stuck.Frozen {
			if i := int(frozen.Automaton); machines[i] != nil {
				machines[i].fail("stuck")
			}
		}
		if diagrams != nil && len(answer.Loop.Goals) > 0 {
			diagrams.stuck(answer.Loop.Goals[trace.Goal].Probe)
		}
		return err
	})
}

// Nonblocking shows the diagrams and automata that cannot block.
func Nonblocking(page *report.Page, files []syntax.File, answer verification.Answer) {
	fill(page, subjectHeading, func(b *board) (err error) {
		automata, column := answer.Model.Automata, b.ownSection("")
		if answer.Loop != nil {
			_, err = b.drawModels(column, only(files, syntax.IsSBD))
			automata = automata[len(automata)-len(answer.Loop.Plants):]
		}
		own := placedAutomata(files)
		for _, a := range automata {
			b.drawAutomaton(column, a, own[a.Name])
		}
		return err
	})
}

// placedAutomata has the pictures of those whose files say where the states are.
func placedAutomata(files []syntax.File) map[string]*picture.Scene {
	own := map[string]*picture.Scene{}
	if modules := only(files, syntax.IsWaters); len(modules) > 0 {
		scenes, _ := graphs.Scenes(modules, "") // Without them, each automaton is laid out.
		for _, scene := range scenes {
			if scene.Placed {
				own[scene.Path] = scene
			}
		}
	}
	return own
}

// drawMachines draws first those that are stuck, and then those that move, since there may be no room for all.
func (b *board) drawMachines(title string, machines []*machine, first int, files []syntax.File, answer verification.Answer, owners map[string][]int) {
	if len(machines) == 0 {
		return
	}
	rank := map[*machine]int{}
	for _, firing := range answer.Evidence.Trace.Moves {
		for _, i := range owners[firing.Event] {
			if i >= first {
				rank[machines[i-first]] = -1
			}
		}
	}
	for _, frozen := range answer.Stuck.Frozen {
		if i := int(frozen.Automaton); i >= first {
			rank[machines[i-first]] -= 2
		}
	}
	column, own := b.ownSection(title), placedAutomata(files)
	for _, m := range slices.SortedStableFunc(slices.Values(machines), func(a, z *machine) int { return rank[a] - rank[z] }) {
		m.pane = b.drawAutomaton(column, m.Automaton, own[m.Name])
	}
}

// An activity is behaviour diagrams in a run.
type activity struct {
	*board
	machine *sbd.Machine
	now     sbd.Configuration
	moves   map[string]*sbd.Move
	// sentences tells each move that is yet to come.
	sentences []string
	nodes     [][]node
	values    []*report.Track
}

// A node is a place of a diagram. Only a process has a signal.
type node struct {
	spot         report.Spot
	mark, signal *report.Track
}

func (b *board) newActivity(files []syntax.File, answer verification.Answer) (*activity, error) {
	m := answer.Loop.Machine
	a := &activity{board: b, machine: m, now: m.Initial(), moves: map[string]*sbd.Move{}, sentences: systems.Replay(answer.Loop, answer.Evidence.Trace).Steps}
	for _, move := range m.Moves {
		a.moves[move.Name] = move
	}
	panes, err := b.drawModels(b.ownSection(""), files)
	for _, d := range m.Diagrams {
		nodes := make([]node, len(d.Nodes))
		for i, n := range d.Nodes {
			spot := report.Spot{Pane: panes[d.Name], Key: graphs.NodeKey(n, i)}
			if nodes[i] = (node{spot, b.mark(report.Active, spot), &report.Track{}}); n.Kind.IsProcess() {
				nodes[i].signal = b.signal(stepGroup, d.Name+"."+n.Name)
			}
		}
		a.nodes = append(a.nodes, nodes)
	}
	for _, v := range m.Variables {
		a.values = append(a.values, b.signal(map[bool]string{true: inputGroup, false: outputGroup}[v.Role == sbd.Input], v.Name))
	}
	a.sample(0)
	return a, err
}

// step makes a move and tells it. It gives nothing for the probe of a goal.
func (a *activity) step(frame int, event string) (told string) {
	if move := a.moves[event]; move != nil && move.Action >= sbd.Idle {
		return ""
	} else if move != nil {
		a.now, _ = a.machine.Step(a.now, move) // The checker has made it.
		a.sample(frame)
	}
	told, a.sentences = a.sentences[0], a.sentences[1:]
	return told
}

func (a *activity) sample(frame int) {
	for d, nodes := range a.nodes {
		for i, n := range nodes {
			state := a.now.States[d]
			text := token(state.Holds(i))
			if slices.Contains(state.Tokens, sbd.Token{Node: i, Phase: sbd.Done}) && a.machine.Diagrams[d].Nodes[i].Kind.IsProcess() {
				text += " done"
			}
			n.mark.Set(frame, text)
			n.signal.Set(frame, circuit.Spell(state.Holds(i)))
		}
	}
	for i, v := range a.machine.Variables {
		if a.now.Values[i] != sbd.Unset {
			a.values[i].Set(frame, v.Values[a.now.Values[i]])
		}
	}
}

// stuck marks the token that the claim names, if the goal that is out of reach is to be rid of one.
func (a *activity) stuck(probe *sbd.Move) {
	if probe == nil || probe.Action != sbd.Idle {
		return
	}
	tokens := a.now.States[probe.Diagram].Tokens
	if i := slices.IndexFunc(tokens, func(held sbd.Token) bool { return probe.Node < 0 || probe.Node == held.Node }); i >= 0 {
		n := a.nodes[probe.Diagram][tokens[i].Node]
		a.alarm("stuck", n.spot)
		a.flag(n.signal, "stuck")
	}
}
