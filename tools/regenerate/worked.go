package main

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/corpus/casefile"
)

// The formats whose cases are all written, with their traces and mistakes.
const (
	jumpFormat   = "jump"
	bloqqiFormat = "dia"
)

func dia2st() *family {
	const features = "linearisation, target interception, source interception, connection of a sibling, connection of a subtype, " +
		"redeclare, anonymous type, wiring, inline, variable, one transition a scan, actions in order, " +
		"function, Int to Real, input and output variables, standard function"
	return &family{name: "dia2st", from: bloqqiFormat, to: "st", features: strings.Split(features, ", "), makers: []maker{workedSources}}
}

func dia2fbd() *family {
	return &family{name: "dia2fbd", from: bloqqiFormat, to: "fbd", features: []string{"linearisation", "target interception"}, makers: []maker{workedSources}}
}

func jump2st() *family {
	const features = "one jump a scan, Moore output, value where nothing holds it, Mealy output, code of an arc, loop, else, " +
		"priority, arc without a priority, order of arcs, unstable state, timer of two states, after, arc to its own state, " +
		"nested graph, resumes, output of a nested state, number of an earlier graph, number of a later graph, code of a state"
	return &family{name: "jump2st", from: jumpFormat, to: "st", features: strings.Split(features, ", "), makers: []maker{workedSources}}
}

func jump2fbd() *family {
	return &family{name: "jump2fbd", from: jumpFormat, to: "fbd", features: []string{"one jump a scan"}, makers: []maker{workedSources}}
}

// workedSources has a case for each source that lists the family's format, or for ST lists none.
func workedSources(f *family, checkout fs.FS) (cases []*draft, _ error) {
	names, _ := fs.Glob(checkout, path.Join(sourcesFolder, f.from, "*.txt")) // The pattern is well formed.
	for _, name := range names {
		content, err := fs.ReadFile(checkout, name)
		if err != nil {
			return nil, err
		}
		if c := variants(string(content))[0]; slices.Contains(strings.Fields(c.Word("formats", "st")), f.to) {
			d, err := workedSource(f, "written "+strings.TrimSuffix(path.Base(name), ".txt"), c)
			if cases = append(cases, d); err != nil {
				return nil, fmt.Errorf("%s: %w", d.Name, err)
			}
		}
	}
	return cases, nil
}

// workedSource has a wrong target for each mistake. Its trace is worked out without plcert, and must show them all.
func workedSource(f *family, title string, c casefile.Case) (*draft, error) {
	mistakes := c.Lines("mistakes")
	first, _, _ := strings.Cut(mistakes[0], ": ")
	d := f.newDraft(title, first, value.IEC, []byte(c["source"]))
	d.POU, d.CycleMS, d.companions = mainPOU, writtenCycleMS, map[string]certify.Translation{}
	right, err := d.translateDiagrams(c["source"], d.Target)
	if err != nil {
		return d, err
	}
	d.target, d.certificate = right.Target(), right.Certificate
	inputs, worked := readTrace(c.Lines("trace"))
	d.Inputs = inputs
	if d.Outputs, err = d.Run(d.source, inputs); err != nil {
		return d, err
	}
	for _, line := range mistakes {
		feature, edit, _ := strings.Cut(line, ": ")
		from, to, _ := strings.Cut(edit, " =>")
		wrong, err := d.translateDiagrams(strings.Replace(c["source"], from, to, 1), d.nextWrong())
		if err != nil {
			return d, fmt.Errorf("%s: %w", feature, err)
		} else if d.Covers = append(d.Covers, feature); !d.offerWrong(wrong.Target().Content) {
			return d, fmt.Errorf("the mistake with %q does not show in the trace, or shows as another does", feature)
		}
	}
	return d, d.agrees(worked)
}
