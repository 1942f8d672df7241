package exhibit

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/run"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/tools/internal/report"
)

// mostInstances bounds those whose bodies are shown.
const mostInstances = 80

// A recorder watches a runner, and draws each body that runs, once for each instance.
type recorder struct {
	*board
	*project
	*variables
	// column gives the place for an instance.
	column    func(title string) *report.Column
	instances map[instanceKey]*instance
	order     []*instance
	// stack has the running instances, of which any may be nil. at is the last place that was reached.
	stack []*instance
	at    diag.Pos
	// gauges are read after each scan.
	gauges []*gauge
	frame  int
	// moves tells the transitions of this scan.
	moves []string
}

// An instanceKey is a function, or an instance with the POU whose body runs.
type instanceKey struct {
	self *value.Value
	pou  *typed.POU
}

// A gauge holds what a scan has shown at some spots.
type gauge struct {
	*report.Track
	now, before value.Value
	// truthy ones are marks that are there or not, by the truth of the value.
	truthy bool
}

func (b *board) record(p *project, program *typed.Program, pou *typed.POU, runner *run.Runner, named map[string]bool, column func(string) *report.Column) *recorder {
	r := &recorder{board: b, project: p, variables: newVariables(program, pou, runner, named), column: column, instances: map[instanceKey]*instance{}}
	r.open(pou, runner.Instance())
	r.sample(0)
	r.frame = 1
	runner.Watch(r)
	return r
}

// open returns the instance that a body runs in, with that body drawn, or nil if there is no room.
func (r *recorder) open(pou *typed.POU, self *value.Value) *instance {
	owner := cmp.Or(pou.Owner, pou)
	in, known := r.instances[instanceKey{self, owner}]
	if !known {
		title, prefix := owner.Name, ""
		if name := r.nameOf(self); name != "" && !strings.EqualFold(name, title) {
			title, prefix = name+" : "+title, name+"."
		} else if owner != r.root && owner.Kind == plc.Function {
			title += ", in its last call of the scan"
		} else if name != "" {
			prefix = name + "."
		}
		if len(r.order) == mostInstances {
			r.omitted = append(r.omitted, title)
		} else if !r.full(title) {
			in = newInstance(r, title, prefix)
			r.order = append(r.order, in)
		}
		r.instances[instanceKey{self, owner}] = in
	}
	if in != nil {
		in.open(pou)
	}
	return in
}

// openChart draws, before the run, the body that declares a step or a state, for the instance that its name leads to.
// That may never run, or come too late for the page's room.
func (r *recorder) openChart(at diag.Pos, name string) {
	selves := slices.SortedFunc(maps.Keys(r.paths), func(a, b *value.Value) int { return cmp.Compare(r.paths[b], r.paths[a]) })
	for _, self := range selves {
		if self == nil || r.paths[self] != "" && !strings.HasPrefix(upper(name), upper(r.paths[self])+".") {
			continue
		}
		for pou := r.program.Instances[self.Type]; pou != nil; pou = cmp.Or(pou.Bases...) {
			for _, body := range append([]*typed.POU{pou}, pou.Members...) {
				if body.HasStates() && hasStepAt(body.Decl.Body, at) {
					r.open(body, self)
					return
				}
			}
		}
	}
}

func (r *recorder) top() *instance { return r.stack[len(r.stack)-1] }

// Enters belongs to run.Witness, as do the four methods below.
func (r *recorder) Enters(pou *typed.POU, self *value.Value) {
	in := r.open(pou, self)
	if r.stack = append(r.stack, in); in != nil && pou.Kind == plc.Function {
		for _, g := range in.gauges {
			g.now = value.Value{}
		}
	}
}

func (r *recorder) Leaves(pou *typed.POU) {
	if in := r.top(); in != nil {
		in.readStates(pou)
	}
	if r.stack = r.stack[:len(r.stack)-1]; len(r.stack) == 0 {
		r.readResults()
	}
}

func (r *recorder) At(pos diag.Pos) {
	if len(r.stack) == 0 {
		return
	}
	if r.at = pos; r.top() != nil && r.top().reached[pos] != nil {
		r.top().reached[pos].now = value.BoolOf(true)
	}
}

func (r *recorder) Sees(e typed.Expr, v value.Value) {
	if in := r.top(); in != nil && v.Type != nil && v.Type.IsScalar() {
		for _, g := range in.watched[e] {
			g.now = v
		}
	}
}

func (r *recorder) Fires(t *typed.Transition) {
	in := r.top()
	if in == nil {
		return
	}
	in.fired[t].now = value.BoolOf(true)
	r.moves = append(r.moves, in.prefix+strings.Join(t.Decl.From, " + ")+" → "+strings.Join(t.Decl.To, " + "))
}

// endScan puts what the scan has shown in the tracks, and returns its moves.
func (r *recorder) endScan() (moves []string) {
	for _, g := range r.gauges {
		g.flush(r.frame)
		g.now = value.Value{}
	}
	for _, in := range r.order {
		for _, s := range in.states {
			s.flush(r.frame)
		}
	}
	r.sample(r.frame)
	moves, r.moves = r.moves, nil
	r.frame++
	return moves
}

func (g *gauge) flush(frame int) {
	if g.now.Type == g.before.Type && g.now.Bits == g.before.Bits && g.now.Text == g.before.Text {
		return
	}
	switch g.before = g.now; {
	case g.now.Type == nil:
		g.Set(frame, "")
	case g.truthy:
		g.Set(frame, token(g.now.Bool()))
	default:
		g.Set(frame, spell(g.now))
	}
}

func spell(v value.Value) string {
	if literal, ok := v.Literal(); ok && (v.Type.Kind == value.String || v.Type.Kind == value.WString) {
		return literal
	}
	return v.String()
}

// markFault marks where the last scan stopped, if it did.
func (r *recorder) markFault() {
	if len(r.stack) == 0 || r.top() == nil {
		return
	}
	in := r.top()
	r.alarm("faults", in.spots[r.at]...)
	for _, pou := range in.bodies {
		eachNode(pou.Diagram, func(node *typed.Node) {
			if node.Element.Pos == r.at {
				r.alarm("faults", in.element(node.Element)...)
			}
		})
	}
}

// stepAt finds the step or state that is declared at a position, in the innermost instance that its name leads to.
func (r *recorder) stepAt(at diag.Pos, name string) (found *state) {
	longest := -1
	for _, in := range r.order {
		i := slices.IndexFunc(in.states, func(s *state) bool { return s.at == at })
		if i >= 0 && len(in.prefix) > longest && strings.HasPrefix(upper(name), upper(in.prefix)) {
			found, longest = in.states[i], len(in.prefix)
		}
	}
	return found
}
