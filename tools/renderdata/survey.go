package main

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"path"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render"
)

// A kind is a row of the result.
type kind struct {
	notation string
	placed   bool
}

type count struct{ bodies, clear int }

type survey struct {
	files, drawn int
	counts       map[kind]*count
	pictures     []syntax.File
	// missed says which targets are not met.
	missed []string
}

func (s *survey) folder(data fs.FS) error {
	for _, pattern := range []string{"plcopen/*.xml", "st/*.st"} {
		names, err := fs.Glob(data, pattern)
		if err != nil || len(names) == 0 {
			return fmt.Errorf("the data folder has no %s", pattern)
		}
		for _, name := range names {
			content, err := fs.ReadFile(data, name)
			if err != nil {
				return err
			}
			s.files++
			s.file(syntax.File{Name: path.Base(name), Content: content})
		}
	}
	return nil
}

func (s *survey) file(file syntax.File) {
	project, faults := render.Salvage([]syntax.File{file})
	if project == nil {
		s.missed = append(s.missed, faults.Items[0].Error())
		return
	}
	before := len(s.pictures)
	if s.bodies(file.Name, "", project.POUs); len(s.pictures) == before {
		return
	}
	s.drawn++
	if _, err := render.Files([]syntax.File{file}, "", ""); err != nil {
		s.missed = append(s.missed, file.Name+": "+err.Error())
	}
}

func (s *survey) bodies(file, prefix string, pous []*plc.POU) {
	for _, pou := range pous {
		if body := pou.Body; body.Diagram != nil || body.Chart != nil {
			s.body(file, prefix+pou.Name, body)
		}
		s.bodies(file, prefix+pou.Name+".", pou.Members)
	}
}

// body draws a body as render does. If that keeps the file's coordinates, it tries our layout on it too.
func (s *survey) body(file, name string, body plc.Body) {
	notation := string(body.Language)
	if body.IsChart() {
		notation = string(plc.SFC)
	}
	scene := render.Body(name, body)
	s.scene(file+"."+name, notation, body, scene)
	if scene.Placed {
		s.scene(file+"."+name+".laid-out", notation, body, render.LaidOut(name, body))
	}
}

func (s *survey) scene(name, notation string, body plc.Body, scene *picture.Scene) {
	row := kind{notation, scene.Placed}
	if s.counts[row] == nil {
		s.counts[row] = &count{}
	}
	svg, faults := picture.SVG(scene), scene.Faults()
	if s.counts[row].bodies++; faults == nil {
		s.counts[row].clear++
	} else if scene.Placed {
		faults = nil
	}
	if err := wellFormed(svg); err != nil {
		faults = append(faults, err.Error())
	}
	for _, key := range render.Missing(scene, body) {
		faults = append(faults, string(key)+" is not drawn")
	}
	for _, fault := range faults {
		s.missed = append(s.missed, name+": "+fault)
	}
	s.pictures = append(s.pictures, syntax.File{Name: url.PathEscape(name) + ".svg", Content: svg})
}

func wellFormed(svg []byte) (err error) {
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); err == nil; {
		_, err = decoder.Token()
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

func (s *survey) print(out io.Writer) {
	fmt.Fprintf(out, "%d files, of which %d hold a diagram or chart\n\n", s.files, s.drawn)
	fmt.Fprintln(out, "| Notation | Coordinates | Drawn | Without any overlap |\n|---|---|---|---|")
	for _, notation := range []string{"FBD", "LD", "SFC"} {
		for _, placed := range []bool{false, true} {
			if c := s.counts[kind{notation, placed}]; c != nil {
				fmt.Fprintf(out, "| %s | %s | %d | %d |\n", notation, map[bool]string{false: "ours", true: "the file's"}[placed], c.bodies, c.clear)
			}
		}
	}
	for _, miss := range s.missed {
		fmt.Fprintln(out, "MISSED", miss)
	}
}
