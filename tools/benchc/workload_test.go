package main

import (
	"path/filepath"
	"testing"

	"github.com/plcert/plcert/tools/internal/measure"
)

func TestMain(m *testing.M) {
	measure.Init()
	m.Run()
}

func TestOurSideOfEachWorkloadGivesTheOutputsOfRun(t *testing.T) {
	loads, err := workloads("")
	if err != nil || len(loads) == 0 {
		t.Fatal(len(loads), err)
	}
	dir := t.TempDir()
	for _, w := range loads {
		binary := filepath.Join(dir, w.name)
		if err := w.build(dir, binary, "-O2"); err != nil {
			t.Fatal(err)
		}
		if _, err := w.time(binary, 1); err != nil {
			t.Errorf("%s: %v", w.name, err)
		}
	}
}
