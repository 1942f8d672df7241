package exhibit

import (
	"cmp"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/behaviour"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/decide"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/report"
)

// Refutation plays the run in which an invariant fails or two programs differ. files are those of the query.
func Refutation(page *report.Page, files []syntax.File, checked *behaviour.Checked, trace *decide.Trace) {
	fill(page, runHeading, func(b *board) error {
		p, header := checked.Problems[0], checked.Matter.Header
		rows, err := p.Parse(trace.Columns, trace.Rows)
		if err != nil {
			return err
		}
		b.Run = &report.Run{Frames: len(rows) + 1, Scans: true, Cycle: int64(p.Cycle)}
		named := mentioned(header.Invariant, header.Assume)
		for _, d := range checked.Finding.Differences {
			named[upper(d.Name)] = true
		}
		p.Restart()
		recorders := b.recordSides(p, files, named)
		given, before := &inputs{}, trace.Initial
		for i, name := range trace.Columns {
			given.set(0, name, before[i])
		}
		first := newParting(recorders, named)
		for scan, row := range rows {
			var changes []string
			for i, text := range trace.Rows[scan] {
				if text != before[i] {
					given.set(scan+1, trace.Columns[i], text)
					changes = append(changes, trace.Columns[i]+" := "+text)
				}
			}
			b.tell(scan+1, changes...)
			_, failure := p.Advance(row)
			before, err = trace.Rows[scan], cmp.Or(err, failure)
			for i, r := range recorders {
				moves := r.endScan()
				if len(moves) > 0 && len(recorders) > 1 {
					moves[0] = "in " + files[i].Name + ", " + moves[0]
				}
				b.tell(scan+1, moves...)
			}
			first.look(scan + 1)
		}
		if len(recorders) == 1 {
			b.failed(recorders[0], given, header.Invariant, named)
		} else {
			b.differed(recorders, given, files, p, checked.Finding.Differences)
			first.mark()
		}
		return err
	})
}

// recordSides puts two programs side by side, instance by instance.
func (b *board) recordSides(p *safety.Problem, files []syntax.File, named map[string]bool) (recorders []*recorder) {
	sections := map[string][]*report.Column{}
	for i, side := range p.Sides {
		column := b.ownSection
		if len(p.Sides) > 1 {
			column = func(title string) *report.Column {
				key := upper(title)
				if len(recorders) == i {
					key = "" // The outermost POUs belong together, whatever their names.
				}
				if sections[key] == nil {
					sections[key] = b.section(title, files[0].Name, files[1].Name)
				}
				return sections[key][i]
			}
		}
		recorders = append(recorders, b.record(newProject(side.Whole, files), side.Program, side.POU, side.Model.Runner, named, column))
	}
	return recorders
}

func (b *board) ownSection(title string) *report.Column { return b.section(title, "")[0] }

func (b *board) failed(r *recorder, given *inputs, invariant string, named map[string]bool) {
	last := b.Run.Frames - 1
	b.tell(last, "the invariant fails")
	truth := b.signal(claimGroup, "the invariant")
	if last > 1 {
		truth.Set(1, value.BoolOf(true).String())
	}
	truth.Set(last, value.BoolOf(false).String())
	b.arrange(append(given.signals(), r.signals(given, "")...), named)
	b.flag(truth, "fails")
	r.markNamed(mentioned(invariant))
}

func (b *board) differed(recorders []*recorder, given *inputs, files []syntax.File, p *safety.Problem, differences []safety.Difference) {
	const mostMarked = 24
	names, signals := []string{files[0].Name, files[1].Name}, given.signals()
	var flagged []*report.Track
	for _, d := range differences[:min(len(differences), mostMarked)] {
		b.tell(b.Run.Frames-1, behaviour.Tell(d, names))
		pair := slices.IndexFunc(p.Compared, func(pair safety.Pair) bool { return cmp.Or(pair[0], pair[1]).Name == d.Name })
		for i, r := range recorders {
			if r.markFault(); pair < 0 {
				continue
			}
			name := d.Name
			if own := p.Compared[pair][i]; own == nil || !r.markWriters(own.Root, b.Run.Frames-1, "differs: "+d.Name+" is "+d.Values[i]) {
				b.note("Nothing that runs in %s writes %s by name. There it is %s.", names[i], d.Name, d.Values[i])
			} else {
				name = own.Name
			}
			if c := r.cell(name); c != nil {
				b.Run.Signals = append(b.Run.Signals, report.Signal{Group: claimGroup, Name: d.Name + " in " + filepath.Base(names[i]), Track: c.Track})
				flagged = append(flagged, c.Track)
			}
		}
	}
	for i, r := range recorders {
		signals = append(signals, slices.DeleteFunc(r.signals(given, " of "+names[i]), func(s report.Signal) bool { return slices.Contains(flagged, s.Track) })...)
	}
	b.arrange(signals, nil)
	for _, track := range flagged {
		b.flag(track, "differs")
	}
}

// Comparison shows two programs or terms side by side. If a reason names places in them, those are marked.
func Comparison(page *report.Page, s Sources, reason string) {
	fill(page, "The two sides", func(b *board) error {
		columns := b.section("", s.Files[0].Name, s.Files[1].Name)
		for i, file := range s.Files {
			v, err := b.drawSources(columns[i], Sources{[]syntax.File{file}, s.POU, s.Dialect})
			if err != nil {
				return err
			}
			for _, place := range regexp.MustCompile(regexp.QuoteMeta(file.Name)+`:(\d+):(\d+)`).FindAllStringSubmatch(reason, -1) {
				at := diag.Pos{File: file.Name}
				at.Line, _ = strconv.Atoi(place[1]) // They are digits.
				at.Col, _ = strconv.Atoi(place[2])
				b.alarm("written differently", spotsAt(v, columns[i], at)...)
			}
		}
		return nil
	})
}

// spotsAt finds a position in a program or, if v is nil, in the one listing of a column.
func spotsAt(v *view, column *report.Column, at diag.Pos) []report.Spot {
	if v == nil && len(column.Panes) > 0 {
		return []report.Spot{{Pane: column.Panes[0], Key: picture.LineKey(at.Line)}}
	} else if v == nil {
		return nil
	}
	var found []identity
	for e := range v.elements {
		if e.Pos == at {
			found = append(found, e)
		}
	}
	if len(found) != 1 {
		return v.spots[at]
	}
	return v.element(&fbd.Element{Pos: at, ID: found[0].id})
}
