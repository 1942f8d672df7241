package main

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// built lists the folders of this module that a target needs: by Bazel's graph under Bazel, and otherwise by Go's.
func built(t *testing.T, target string) (folders []string) {
	t.Helper()
	if os.Getenv("TEST_SRCDIR") == "" {
		packages, err := linked(target)
		if err != nil {
			t.Fatal(err)
		}
		for _, p := range packages {
			if folder, ours := strings.CutPrefix(p.ImportPath+"/", module); ours {
				folders = append(folders, strings.TrimSuffix(folder, "/"))
			}
		}
		return folders
	}
	labels, err := os.ReadFile(strings.ReplaceAll(target, "/", "_") + "_deps")
	if err != nil {
		t.Fatal(err)
	}
	for label := range strings.Lines(string(labels)) {
		if label, ours := strings.CutPrefix(label, "//"); ours {
			folder, _, _ := strings.Cut(label, ":")
			folders = append(folders, folder)
		}
	}
	return folders
}

func TestTheCheckerLinksNoTranslatorAndNoProver(t *testing.T) {
	for target, own := range map[string][]string{"tools/plcheck": nil, "proofs/check": {"proofs/check", "internal/api", ""}} {
		folders := built(t, target)
		if !slices.Contains(folders, "internal/proofs/check") {
			t.Errorf("%s needs only %v", target, folders)
		}
		for _, folder := range folders {
			if !slices.Contains(own, folder) && !slices.ContainsFunc(parts, func(p part) bool { return p.holds(folder) }) {
				t.Errorf("%s needs %s, which is not trusted", target, folder)
			}
		}
	}
}

func TestEachTranslatorBuildsNoOther(t *testing.T) {
	for _, name := range []string{"fbd2st", "st2fbd", "sfc2sbd", "sbd2automata", "sfc2nces", "plc2c"} {
		for _, target := range []string{"translators/" + name, "tools/" + name} {
			var found []string
			for _, folder := range built(t, target) {
				if rest, below := strings.CutPrefix(folder, "internal/translators/"); below && !strings.HasPrefix(rest, "internal/") {
					found = append(found, rest)
				} else if strings.HasPrefix(folder, "tools/internal/") {
					t.Errorf("%s needs %s, but provers, pictures and reports are for plcert alone", target, folder)
				}
			}
			if !slices.Equal(slices.Compact(found), []string{name}) {
				t.Errorf("%s needs the translators %v", target, found)
			}
		}
	}
}

func TestOnlyLinesWithCodeCount(t *testing.T) {
	if got := codeLines([]byte("// a\npackage p\n\n/* b\n c */\nfunc f() { // d\n\tg(); h()\n}\n")); got != 4 {
		t.Errorf("%d lines, want 4", got)
	}
}
