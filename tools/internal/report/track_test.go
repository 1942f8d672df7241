package report

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

func TestATrackGivesBackItsTexts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var track Track
	var texts []string
	for len(texts) < 3000 {
		format := []string{"%d", "T#%dms", "%d.5", "0%d", "+%d", "9007199254740%d993"}[random.IntN(6)]
		from, step := random.IntN(9)-4, random.IntN(5)-2
		for i := range random.IntN(6) {
			texts = append(texts, fmt.Sprintf(format, from+i*step))
		}
	}
	for frame, text := range texts {
		track.Set(frame, text)
	}
	for frame, want := range texts {
		if got := track.At(frame); got != want {
			t.Fatalf("frame %d has %q, want %q", frame, got, want)
		}
	}
}

func TestACountIsOneChange(t *testing.T) {
	var track Track
	for frame := range 100_000 {
		track.Set(frame, fmt.Sprintf("T#%dms", frame*10))
	}
	if got, _ := track.MarshalJSON(); string(got) != `[[0,"T#0ms",10,99999]]` {
		t.Errorf("got %.80s", got)
	}
}

func TestThinningInventsNoValue(t *testing.T) {
	const frames = 30_000
	text := func(frame int) string { return fmt.Sprint(frame, ".5") }
	tracks := make([]*Track, 2*mostChangesInAll/mostChanges)
	tracks[0] = &Track{}
	for frame := range frames {
		tracks[0].Set(frame, text(frame))
	}
	for i := range tracks {
		tracks[i] = &Track{changes: append([]change{}, tracks[0].changes...)}
	}
	if track := tracks[0]; !bound(tracks) || len(track.changes)*len(tracks) > mostChangesInAll || track.At(1) != text(1) || track.At(frames-1) != text(frames-1) {
		t.Fatalf("%d changes are left, from %q to %q", len(track.changes), track.At(1), track.At(frames-1))
	}
	for frame := range frames {
		if got := tracks[0].At(frame); got != text(frame) && got != NotKept {
			t.Fatalf("frame %d has %q", frame, got)
		}
	}
}
