package graphs

import (
	"strings"

	"github.com/plcert/plcert/internal/algebra/sbd"
	"github.com/plcert/plcert/internal/algebra/scanned"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/picture"
)

func scannedSheets(files []syntax.File) (sheets []*sheet, err error) {
	project, _, err := syntax.ReadScanned(files)
	if err != nil {
		return nil, err
	}
	references := make([]sbd.Variable, len(project.References))
	for i, r := range project.References {
		references[i].Name = r.Name + map[bool]string{true: "'"}[r.After]
	}
	spell := func(c sbd.Cond) string { return c.Format(references, func(name string) string { return name }, nil) }
	for _, d := range project.Diagrams {
		sheets = append(sheets, scannedSheet(d, spell))
	}
	equations := &sheet{path: "equations", title: "equations"}
	for _, v := range project.Variables {
		if v.Next != nil {
			equations.notes = append(equations.notes, "next "+v.Name+" := "+spell(*v.Next))
		}
	}
	for _, t := range project.Terms {
		equations.notes = append(equations.notes, "let "+t.Name+" := "+spell(t.Value))
	}
	if equations.notes != nil {
		sheets = append(sheets, equations)
	}
	return sheets, nil
}

func scannedSheet(d *scanned.Diagram, spell func(sbd.Cond) string) *sheet {
	s := activitySheet(d.Name, d.Nodes, func(n sbd.Node) picture.Element { return card(compartment{orUnnamed(n.Name), picture.Bold}) })
	s.Pos, s.title = d.Pos, "scanned "+s.title
	for _, e := range d.Edges {
		var guards []string
		for _, guard := range e.Guards {
			guards = append(guards, spell(guard))
		}
		connectGuarded(s.graph, e.From, e.To, strings.TrimSpace(map[bool]string{true: "else "}[e.Else]+strings.Join(guards, ", ")))
	}
	for _, pass := range d.Passes {
		note := "pass"
		if pass.Restart.Op != sbd.False {
			note += " restart " + spell(pass.Restart)
		}
		if pass.When.Op != sbd.True {
			note += " when " + spell(pass.When)
		}
		if note != "pass" || len(d.Passes) > 1 {
			s.notes = append(s.notes, note)
		}
	}
	return widenBars(s, d.Nodes)
}
