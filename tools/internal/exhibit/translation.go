package exhibit

import (
	"cmp"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/claims/programs"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/sttext"
	"github.com/plcert/plcert/internal/translators/fbd2st"
	"github.com/plcert/plcert/internal/translators/st2fbd"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/report"
)

// Translation shows sources beside their target, which has the given format, and links their parts.
func Translation(page *report.Page, s Sources, format string, target syntax.File) {
	fill(page, "Source and target", func(b *board) error {
		if format == "st" || format == "fbd" {
			return b.rewriting(s, format, target)
		}
		return b.mentions(s, target)
	})
}

func fileNames(files []syntax.File) string {
	var names []string
	for _, file := range files {
		names = append(names, file.Name)
	}
	return strings.Join(names, ", ")
}

// rewriting translates again, since the translator knows what it makes from what. That model and the target have the
// same statements in the same order, and the same numbers on their elements.
func (b *board) rewriting(s Sources, format string, target syntax.File) error {
	source, err := programs.Load(s.Files, s.POU, value.Dialect(s.Dialect))
	if err != nil {
		return err
	}
	written, err := readProject([]syntax.File{target}, s.Dialect)
	if err != nil {
		return err
	}
	made, origins, err := retranslate(source, format)
	if err != nil {
		return err
	}
	given, remade := newProject(source.Whole, s.Files), &project{Project: made}
	// A helper POU is made from code of another, so all share two views.
	from, to := b.newView(given, nil), b.newView(written, nil)
	pous := slices.Concat(given.needed(s.POU), written.POUs)
	for i, pou := range pous {
		if slices.IndexFunc(pous, func(other *plc.POU) bool { return strings.EqualFold(other.Name, pou.Name) }) < i || b.full(pou.Name) {
			continue
		}
		columns := b.section(pou.Name, "Source", "Target")
		from.column, to.column = columns[0], columns[1]
		before, after := given.pou(pou.Name), written.pou(pou.Name)
		if before != nil {
			from.drawAll(before, true)
		}
		if after != nil {
			to.drawAll(after, false)
			pair{from, to, origins}.linkPOU(before, remade.pou(pou.Name), after)
		}
	}
	for name, spots := range from.named {
		b.link(spots, to.named[name])
	}
	b.sortLinks()
	return nil
}

func retranslate(source *programs.Source, format string) (*plc.Project, fbd2st.Origins, error) {
	if format == "st" {
		return fbd2st.Explain(source.Program)
	}
	program, err := source.Sealed(func(_ string, body plc.Body) bool { return body.Language == plc.SFCXML })
	if err != nil {
		return nil, nil, err
	}
	made, _, err := st2fbd.Translate(program, sttext.FormatExpr)
	return made, nil, err
}

// sortLinks makes the page the same in every run.
func (b *board) sortLinks() {
	order := func(a, z report.Spot) int {
		if a.Pane == nil || z.Pane == nil {
			return cmp.Compare(a.Key, z.Key)
		}
		return cmp.Or(cmp.Compare(a.Pane.Title, z.Pane.Title), cmp.Compare(len(a.Key), len(z.Key)), cmp.Compare(a.Key, z.Key))
	}
	slices.SortStableFunc(b.Links, func(a, z report.Link) int { return cmp.Or(order(a[0], z[0]), order(a[1], z[1])) })
}

// A pair is the two sides of a translation.
type pair struct {
	from, to *view
	origins  fbd2st.Origins
}

func (p pair) linkPOU(before, made, after *plc.POU) {
	if made == nil {
		return
	}
	written := map[string]*plc.POU{}
	for _, each := range bodies(after) {
		written[upper(pathOf(after, each))] = each
	}
	code := map[identity][]report.Spot{}
	for _, each := range bodies(made) {
		path := upper(pathOf(made, each))
		if written[path] == nil {
			continue
		}
		own, theirs := statements(each.Body.Stmts), statements(written[path].Body.Stmts)
		for i := 0; i < len(own) && len(own) == len(theirs); i++ {
			lines := p.to.spots[theirs[i].Position()]
			p.to.link(p.from.spots[own[i].Position()], lines)
			for _, e := range p.origins[own[i]] {
				p.to.link(p.from.element(e), lines)
				code[identity{e.Pos, e.ID}] = append(code[identity{e.Pos, e.ID}], lines...)
			}
		}
		for i := 0; each.Body.Diagram != nil && i < len(each.Body.Diagram.Elements); i++ {
			e := each.Body.Diagram.Elements[i]
			if drawn := []report.Spot{{Pane: p.to.sheets[path], Key: picture.ElementKey(e.ID)}}; e.Kind == fbd.Comment {
			} else if copied := p.from.element(e); copied != nil {
				p.to.link(copied, drawn)
			} else {
				p.to.link(p.from.spots[e.Pos], drawn)
			}
		}
	}
	for i := 0; before != nil && i < len(bodies(before)); i++ {
		p.from.spread(bodies(before)[i].Body.Diagram, code)
	}
}

// spread links each element that has no code of its own, such as a variable box, to that of the elements which it feeds,
// or else of those that feed it.
func (v *view) spread(d *fbd.Diagram, code map[identity][]report.Spot) {
	if d == nil {
		return
	}
	byID, feeds, fed := map[uint64]*fbd.Element{}, map[uint64][]uint64{}, map[uint64][]uint64{}
	connectors := map[string]uint64{}
	join := func(from, to uint64) { feeds[from], fed[to] = append(feeds[from], to), append(fed[to], from) }
	for _, e := range d.Elements {
		if byID[e.ID] = e; e.Kind == fbd.Connector {
			connectors[upper(e.Name)] = e.ID
		}
		for _, pin := range e.Inputs {
			for _, wire := range pin.Wires {
				join(wire.From, e.ID)
			}
		}
	}
	for _, e := range d.Elements {
		if from, known := connectors[upper(e.Name)]; known && e.Kind == fbd.Continuation {
			join(from, e.ID)
		}
	}
	nearest := func(start uint64, next map[uint64][]uint64) (spots []report.Spot) {
		seen := map[uint64]bool{start: true}
		for queue := []uint64{start}; len(queue) > 0; queue = queue[1:] {
			for _, id := range next[queue[0]] {
				if e := byID[id]; e == nil || seen[id] {
					continue
				} else if seen[id] = true; code[identity{e.Pos, id}] == nil {
					queue = append(queue, id)
				} else {
					spots = append(spots, code[identity{e.Pos, id}]...)
				}
			}
		}
		return spots
	}
	for _, e := range d.Elements {
		if len(code) == 0 || code[identity{e.Pos, e.ID}] != nil || e.Kind == fbd.LeftRail || e.Kind == fbd.RightRail {
			continue
		}
		spots := nearest(e.ID, feeds)
		if spots == nil {
			spots = nearest(e.ID, fed)
		}
		v.link(v.element(e), spots)
	}
}
