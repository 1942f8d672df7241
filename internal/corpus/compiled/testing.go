package compiled

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// Test compares the jobs under the sanitizers. $CFLAGS adds flags, and $PLCERT_KEEP_C names a folder that keeps the C.
func Test(t *testing.T, jobs []*Job) {
	t.Helper()
	dir, scans, faults := os.Getenv("PLCERT_KEEP_C"), 0, 0
	if dir == "" {
		dir = t.TempDir()
	}
	for _, j := range jobs {
		if scans, faults = scans+j.Scans, faults+j.Faults; j.Stopped != nil || j.Scans == 0 {
			t.Errorf("%s ran only %d scans: %v", j.Name, j.Scans, j.Stopped)
		}
	}
	if t.Logf("%d programs, %d scans, %d faults", len(jobs), scans, faults); len(jobs) == 0 {
		t.Fatal("there is nothing to compare")
	}
	if err := Compare(dir, jobs, slices.Concat(Sanitizers, strings.Fields(os.Getenv("CFLAGS")))...); err != nil {
		t.Error(err)
	}
}
