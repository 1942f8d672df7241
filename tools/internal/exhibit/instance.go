package exhibit

import (
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/report"
)

// An instance is the bodies that have run on one block, program or function, with a gauge for all that they show.
type instance struct {
	*view
	recorder *recorder
	// prefix comes before its names in the timing diagram.
	prefix  string
	bodies  []*typed.POU
	opened  map[*typed.POU][]*state
	states  []*state
	gauges  []*gauge
	shown   map[report.Spot]*gauge
	watched map[typed.Expr][]*gauge
	reached map[diag.Pos]*gauge
	fired   map[*typed.Transition]*gauge
}

// A state is a step of a chart, or a state of a jump graph.
type state struct {
	name  string
	at    diag.Pos
	spots []report.Spot
	// mark is for the picture, and signal for the timing diagram.
	mark, signal *report.Track
	// read says whether it is active, and whether it holds a token, which in CODESYS shows a scan later.
	read         func() (active, held bool)
	active, held bool
}

func (s *state) flush(frame int) {
	s.signal.Set(frame, value.BoolOf(s.active).String())
	if s.held && !s.active {
		s.mark.Set(frame, "next")
	} else {
		s.mark.Set(frame, token(s.active))
	}
}

func newInstance(r *recorder, title, prefix string) *instance {
	return &instance{
		view: r.newView(r.project, r.column(title)), recorder: r, prefix: prefix, opened: map[*typed.POU][]*state{},
		shown: map[report.Spot]*gauge{}, watched: map[typed.Expr][]*gauge{}, reached: map[diag.Pos]*gauge{}, fired: map[*typed.Transition]*gauge{},
	}
}

// open draws a body as the user wrote it, unless it is part of a chart that is drawn, and sets its gauges.
func (in *instance) open(pou *typed.POU) {
	if _, known := in.opened[pou]; known {
		return
	}
	in.opened[pou], in.bodies = nil, append(in.bodies, pou)
	if owner, written := in.written(pou); written != nil {
		if pou.Kind != plc.Transition || !in.hasDrawn(pou) {
			in.draw(pou.Path(), written)
		}
		// Guards are evaluated as part of their chart.
		for _, member := range owner.Members {
			if written.Body.Chart != nil && member.Kind == plc.Transition && in.recorder.program.Dialect != value.Codesys {
				in.draw(pathOf(owner, member), member)
			}
		}
	} else if !in.hasDrawn(pou) {
		in.draw(pou.Path(), pou.Decl)
	}
	in.watchCode(pou.Stmts)
	in.watchDiagram(pou.Diagram, pou.Decl.Body.Diagram)
	if pou.Chart != nil {
		in.watchChart(pou)
	}
	for _, g := range pou.Graphs {
		in.watchGraph(pou, g)
	}
}

// written finds a body in the project as it was read. Those that unfolding has made are not there.
func (in *instance) written(pou *typed.POU) (owner, body *plc.POU) {
	name, _, _ := strings.Cut(pou.Path(), ".")
	if owner = in.pou(name); owner == nil {
		return nil, nil
	}
	for _, each := range bodies(owner) {
		if strings.EqualFold(pathOf(owner, each), pou.Path()) {
			return owner, each
		}
	}
	return owner, nil
}

func (in *instance) hasDrawn(pou *typed.POU) bool {
	body := pou.Decl.Body
	switch {
	case body.Diagram != nil:
		return slices.ContainsFunc(body.Diagram.Elements, func(e *fbd.Element) bool { return in.element(e) != nil })
	case body.Chart != nil:
		return len(body.Chart.Steps) > 0 && in.spots[body.Chart.Steps[0].Pos] != nil
	}
	return slices.ContainsFunc(names(body.Stmts), func(name st.Expr) bool { return in.variables[name.Position()].listing != nil })
}

// gauge returns the one that shows at some spots.
func (in *instance) gauge(look report.Look, spots ...report.Spot) *gauge {
	if len(spots) > 0 && in.shown[spots[0]] != nil {
		return in.shown[spots[0]]
	}
	g := &gauge{Track: in.mark(look, spots...), truthy: look != report.Value}
	if in.gauges, in.recorder.gauges = append(in.gauges, g), append(in.recorder.gauges, g); len(spots) > 0 {
		in.shown[spots[0]] = g
	}
	return g
}

func (in *instance) watch(e typed.Expr, look report.Look, spots []report.Spot) {
	if spots != nil {
		in.watched[e] = append(in.watched[e], in.gauge(look, spots...))
	}
}

func (in *instance) watchCode(code []typed.Stmt) {
	typed.Walk(code, func(s typed.Stmt) {
		at := s.Syntax().Position()
		if lines := slices.DeleteFunc(slices.Clone(in.spots[at]), func(spot report.Spot) bool { return spot.Pane == nil || spot.Pane.Scene != nil }); len(lines) > 0 {
			in.reached[at] = in.gauge(report.Taken, lines...)
		}
	}, in.watchVariables)
}

// watchVariables shows each whole place in an expression after its text.
func (in *instance) watchVariables(e typed.Expr) {
	root, whole := e, e
	for inner := true; inner; {
		switch x := root.(type) {
		case *typed.Field:
			root = x.X
		case *typed.Bit:
			root = x.X
		case *typed.Deref:
			root = x.X
		case *typed.Index:
			in.watchVariables(x.At)
			root = x.X
		default:
			inner = false
		}
	}
	ref, named := root.(*typed.Ref)
	if !named {
		typed.Operands(root, in.watchVariables)
		return
	}
	if first := names([]st.Stmt{&st.Eval{X: ref.Spelling}}); len(first) > 0 && whole.Type().IsScalar() {
		if v := in.variables[first[0].Position()]; v.listing != nil {
			if spot, ok := v.slot(v.at); ok {
				in.watch(whole, report.Value, []report.Spot{spot})
			}
		}
	}
}

func eachNode(d *typed.Diagram, visit func(*typed.Node)) {
	for i := 0; d != nil && i < len(d.Stretches); i++ {
		for _, node := range slices.Concat(d.Stretches[i].Nodes, d.Stretches[i].Exits) {
			visit(node)
		}
	}
}

// A wiring finds the wires of a drawn diagram.
type wiring struct {
	*instance
	// boxes has the variable box of each name in one, and continued the wires that go on from an output under a name.
	boxes     map[st.Expr]*fbd.Element
	continued map[picture.Key][]*fbd.Element
}

func (in *instance) watchDiagram(d *typed.Diagram, drawn *fbd.Diagram) {
	if d == nil || drawn == nil {
		return
	}
	w := wiring{in, map[st.Expr]*fbd.Element{}, map[picture.Key][]*fbd.Element{}}
	connected := map[string]picture.Key{}
	for _, e := range drawn.Elements {
		switch e.Kind {
		case fbd.InVariable, fbd.InOutVariable:
			st.Visitor{Expr: func(x st.Expr) { w.boxes[x] = e }}.Exprs(e.Expr)
		case fbd.LeftRail:
			in.tie(report.From(1, report.Token), report.Taken, in.within(e, picture.OutputKey(e.ID, 0))...)
		case fbd.Connector:
			if wires := e.Inputs[0].Wires; len(wires) == 1 {
				connected[upper(e.Name)] = picture.OutputKey(wires[0].From, wires[0].Output)
			}
		}
	}
	for _, e := range drawn.Elements {
		if from, known := connected[upper(e.Name)]; known && e.Kind == fbd.Continuation {
			w.continued[from] = append(w.continued[from], e)
		}
	}
	eachNode(d, func(node *typed.Node) {
		if e := node.Element; node.Role == typed.Switch || node.Role == typed.Write && e.Kind == fbd.Coil && node.Storage == fbd.NoStorage {
			in.watch(node.X, report.Taken, in.element(e))
		} else if e.Kind == fbd.Coil && node.Role == typed.Write {
			in.watch(node.In, report.Taken, in.element(e))
		}
		for _, x := range []typed.Expr{node.EN, node.In, node.X} {
			w.visit(x)
		}
		for _, pin := range node.Detecting {
			w.visit(pin)
		}
	})
}

func (w wiring) wires(e *fbd.Element, output int) []report.Spot {
	key := picture.OutputKey(e.ID, output)
	spots := w.within(e, key)
	for _, continuation := range w.continued[key] {
		spots = append(spots, w.within(continuation, picture.OutputKey(continuation.ID, 0))...)
	}
	return spots
}

func (w wiring) visit(e typed.Expr) {
	switch e := e.(type) {
	case nil:
	case *typed.Tap:
		if from := e.From.Node; slices.Contains(from.Outputs, e.From) {
			w.watch(e, report.Value, w.wires(from.Element, slices.Index(from.Outputs, e.From)))
		}
	case *typed.Pin:
		for _, source := range e.Sources {
			if box := w.boxOf(source); box != nil {
				w.watch(source, report.Value, w.wires(box, 0))
			} else {
				w.visit(source)
			}
		}
	default:
		typed.Operands(e, w.visit)
	}
}

// boxOf is the variable box that a pin's source comes from, or nil.
func (w wiring) boxOf(source typed.Expr) (box *fbd.Element) {
	if ref, ok := source.(*typed.Ref); ok {
		return w.boxes[ref.Spelling]
	}
	typed.Operands(source, func(operand typed.Expr) {
		if box == nil {
			box = w.boxOf(operand)
		}
	})
	return box
}

func (in *instance) addState(pou *typed.POU, s *state) {
	s.spots, s.name = in.spots[s.at], in.prefix+s.name
	s.mark, s.signal, s.held = in.mark(report.Active, s.spots...), &report.Track{}, s.active
	s.flush(0)
	in.states, in.opened[pou] = append(in.states, s), append(in.opened[pou], s)
}

func (in *instance) watchChart(pou *typed.POU) {
	r := in.recorder
	for _, step := range pou.Chart.Steps {
		in.addState(pou, &state{name: step.Name, at: step.Pos, active: step.Initial, read: func() (bool, bool) { return r.holds(step.X), r.holds(r.program.Token(step)) }})
	}
	for _, t := range pou.Chart.Transitions {
		in.fired[t] = in.gauge(report.Taken, in.spots[t.Decl.Pos]...)
		in.watchCode(t.Guard.Stmts)
		in.watchDiagram(t.Guard.Diagram, t.Decl.Guard.Diagram)
	}
}

func (in *instance) watchGraph(pou *typed.POU, g *typed.Graph) {
	for _, own := range g.States {
		within := func(test func(*typed.State) bool) bool {
			return !slices.ContainsFunc(own.Path(), func(s *typed.State) bool { return !test(s) })
		}
		in.addState(pou, &state{
			name: g.Decl.Name + "." + own.Decl.Name, at: own.Decl.Pos, active: within(func(s *typed.State) bool { return s == s.Graph.Initial }),
			read: func() (bool, bool) {
				active := within(func(s *typed.State) bool {
					number, ok := in.recorder.runner.Value(&typed.Ref{Var: s.Graph.Var})
					return ok && number.Bits == s.Number.Bits
				})
				return active, active
			},
		})
	}
}

// readStates is for the end of a body.
func (in *instance) readStates(pou *typed.POU) {
	for _, s := range in.opened[pou] {
		s.active, s.held = s.read()
	}
}
