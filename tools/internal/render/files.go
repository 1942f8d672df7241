package render

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/certify/tofbd"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/syntax/plcopen"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render/graphs"
)

// A Picture has a scene for each body or model that was asked for.
type Picture struct {
	Scenes   []*picture.Scene
	Warnings []*diag.Diagnostic
}

// Files draws all that is in the files, or only the named POU or member. The dialect may be empty.
func Files(files []syntax.File, only string, dialect value.Dialect) (Picture, error) {
	if graphs.Handles(files) {
		return withGraphs(files, only, dialect)
	}
	project, faults := Salvage(files)
	if project == nil {
		return Picture{}, faults.Err()
	}
	parts, err := chosenParts(project, only)
	for _, each := range parts {
		faults.Items = append(faults.Items, BodyProblems(each.Body)...)
	}
	drawn := slices.ContainsFunc(parts, part.isDrawn)
	if err = cmp.Or(faults.Err(), err); err != nil && !drawn {
		return Picture{}, err
	}
	p := Picture{Warnings: asWarnings(faults.Items, "")}
	if !drawn && slices.ContainsFunc(parts, part.hasStatements) {
		// Text alone makes a poor picture.
		translated, err := translatedParts(certify.Request{Sources: files, Output: "picture.xml", Dialect: dialect}, project, only)
		if p.Warnings = asWarnings(diag.Of(err), "shown as text, since there is no translation to FBD: "); err == nil {
			parts = translated
		}
	}
	for _, each := range parts {
		p.Scenes = append(p.Scenes, each.scene())
	}
	return p, nil
}

// Salvage reads the POUs of the files. A faulty declaration in PLCopen XML leaves its drawings
// as they are, so the project is nil only after some other fault.
func Salvage(files []syntax.File) (*plc.Project, *diag.List) {
	whole, faults, complete := &plc.Project{}, &diag.List{}, true
	for _, file := range files {
		project, err := syntax.Read([]syntax.File{file}, "")
		if faults.Items = append(faults.Items, diag.Of(err)...); err != nil {
			project, _ = plcopen.Salvage(file.Name, file.Content) // Its faults are those just listed.
		}
		if complete = complete && project != nil; complete {
			whole.POUs = append(whole.POUs, project.POUs...)
		}
	}
	if !complete {
		return nil, faults
	}
	return whole, faults
}

// A part is a POU or member that has something to show.
type part struct {
	plc.Body
	path       string
	translated bool
}

func (p part) scene() *picture.Scene {
	if !p.translated {
		return Body(p.path, p.Body)
	}
	scene := LaidOut(p.path, p.Body)
	scene.Title = p.path + " (ST, translated to FBD)"
	return scene
}

func (p part) isDrawn() bool       { return p.Diagram != nil || p.Chart != nil }
func (p part) hasStatements() bool { return len(p.Stmts) > 0 }

func (p part) isEmpty() bool {
	return !p.isDrawn() && !p.hasStatements() && strings.TrimSpace(p.Text) == "" && BodyProblems(p.Body) == nil
}

// is reports whether the name is empty, that of the part, or that of its POU.
func (p part) is(name string) bool {
	return name == "" || strings.HasPrefix(strings.ToUpper(p.path+"."), strings.ToUpper(name+"."))
}

func partsOf(pous []*plc.POU, prefix string) (parts []part) {
	for _, pou := range pous {
		path := prefix + pou.Name + map[plc.Kind]string{plc.Getter: ".Get", plc.Setter: ".Set"}[pou.Kind]
		parts = append(append(parts, part{Body: pou.Body, path: path}), partsOf(pou.Members, path+".")...)
	}
	return parts
}

func chosenParts(project *plc.Project, only string) ([]part, error) {
	parts := slices.DeleteFunc(partsOf(project.POUs, ""), func(p part) bool { return !p.is(only) })
	if len(parts) == 0 && only != "" {
		var names []string
		for _, pou := range project.POUs {
			names = append(names, pou.Name)
		}
		return nil, fmt.Errorf("there is no POU or member named %s; the POUs are: %s", only, strings.Join(names, ", "))
	}
	if parts = slices.DeleteFunc(parts, part.isEmpty); len(parts) == 0 {
		return nil, errors.New("there is nothing to draw: no body has any code")
	}
	return parts, nil
}

// translatedParts are the chosen ones in a checked translation, with the helpers that it made for loops.
func translatedParts(r certify.Request, source *plc.Project, only string) ([]part, error) {
	r.POU, _, _ = strings.Cut(only, ".")
	translation, err := tofbd.Translate(r)
	if err != nil {
		return nil, err
	}
	target, err := syntax.Read(translation.Targets, "")
	if err != nil {
		return nil, err
	}
	known := plc.Words{}
	for _, p := range partsOf(source.POUs, "") {
		known.Add(p.path)
	}
	parts := slices.DeleteFunc(partsOf(target.POUs, ""), func(p part) bool { return p.isEmpty() || known.Has(p.path) && !p.is(only) })
	for i := range parts {
		parts[i].translated = parts[i].Diagram != nil
	}
	return parts, nil
}

func asWarnings(faults []*diag.Diagnostic, prefix string) (warnings []*diag.Diagnostic) {
	for _, d := range faults {
		message := d.Message
		if d.Severity == diag.Unsupported {
			message = "unsupported: " + message
		}
		warnings = append(warnings, &diag.Diagnostic{Pos: d.Pos, Severity: diag.Warning, Message: prefix + message})
	}
	return warnings
}
