package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func TestPicturesAreFresh(t *testing.T) {
	const root = "../.."
	pictures, err := draw(root)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range pictures {
		if got, err := os.ReadFile(want.Name); err != nil || !bytes.Equal(got, want.Content) {
			t.Errorf("%s is stale (%v); run: go run ./tools/pictures", want.Name, err)
		}
	}
	if saved, err := filepath.Glob(filepath.Join(root, picturesFolder, "*.svg")); err != nil || len(saved) != len(pictures) {
		t.Errorf("%s holds %v, but %d pictures are made (%v)", picturesFolder, saved, len(pictures), err)
	}
}
