package main

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/plcert/plcert/internal/algebra/fbd"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/tools/internal/picture"
)

func TestSurvey(t *testing.T) {
	s := &survey{counts: map[kind]*count{}}
	err := s.folder(fstest.MapFS{
		"plcopen/broken.xml": {Data: []byte("<project")},
		"st/chart.st":        {Data: []byte("PROGRAM P INITIAL_STEP A: END_STEP TRANSITION FROM A TO A := TRUE; END_TRANSITION END_PROGRAM")},
	})
	if err != nil {
		t.Fatal(err)
	}
	box := picture.Element{Shapes: []picture.Shape{{Box: picture.Rect{W: 9, H: 9}, Solid: true}}}
	s.scene("heap", "FBD", plc.Body{}, &picture.Scene{Elements: []picture.Element{box, box}})
	s.scene("their heap", "FBD", plc.Body{}, &picture.Scene{Elements: []picture.Element{box, box}, Placed: true})
	s.scene("blank", "LD", plc.Body{Diagram: &fbd.Diagram{Elements: []*fbd.Element{{ID: 7}}}}, &picture.Scene{})
	var out strings.Builder
	s.print(&out)
	for _, want := range []string{"2 files, of which 1 hold", "| SFC | ours | 1 | 1 |", "| FBD | the file's | 1 | 0 |", "MISSED broken.xml", "MISSED heap: ", "MISSED blank: element:7 is not drawn"} {
		if !strings.Contains(out.String(), want) || len(s.missed) != 3 {
			t.Errorf("want %q and three misses in\n%s", want, &out)
		}
	}
}
