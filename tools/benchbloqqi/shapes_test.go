package main

import (
	"testing"

	"github.com/plcert/plcert/internal/syntax"
)

func TestShapesHaveTheirSize(t *testing.T) {
	for _, s := range shapes {
		program, err := syntax.ReadBloqqi([]syntax.File{{Name: s.name + ".dia", Content: []byte(s.write(small))}})
		if err != nil {
			t.Fatal(err)
		} else if got := len(program.Type("Main").Sheet.Parts); got != small {
			t.Errorf("%s has %d blocks", s.name, got)
		}
	}
}
