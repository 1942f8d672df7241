package toc_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/plcert/plcert/internal/certify"
	"github.com/plcert/plcert/internal/certify/toc"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/claims/checker"
	"github.com/plcert/plcert/internal/claims/unproved"
	"github.com/plcert/plcert/internal/corpus/casefile"
	"github.com/plcert/plcert/internal/corpus/compiled"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/syntax"
)

// A case has a source, and a main.c that is linked with its C, as a user would. The program must print "output".
func TestUseFromC(t *testing.T) {
	casefile.Run(t, "testdata/*.txt", func(t *testing.T, c casefile.Case) {
		source := syntax.File{Name: "source." + c.Word("format", "st"), Content: []byte(c["source"])}
		translation, err := toc.Translate(certify.Request{Sources: []syntax.File{source}, Output: "plc.c"})
		if err != nil {
			t.Fatal(err)
		}
		casefile.Expect(t, c["source"], translation.Warnings)
		dir := t.TempDir()
		for name, content := range map[string][]byte{"plc.c": translation.Target().Content, "main.c": []byte(c["main.c"])} {
			if err := os.WriteFile(filepath.Join(dir, name), content, 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if _, err := compiled.Compiler(dir, slices.Concat(compiled.Strict, []string{"-O2", "-o", "main", "main.c", "plc.c", "-lm"})...); err != nil {
			t.Fatal(err)
		}
		if out, err := exec.Command(filepath.Join(dir, "main")).Output(); err != nil || strings.TrimSpace(string(out)) != c.Word("output", "") {
			t.Errorf("it prints\n%s%v", out, err)
		}
	})
}

func TestAForgedChecksumStillProvesNothing(t *testing.T) {
	source := syntax.File{Name: "a.st", Content: []byte("PROGRAM P VAR n : INT; END_VAR n := 1; END_PROGRAM")}
	translation, err := toc.Translate(certify.Request{Sources: []syntax.File{source}, Output: "a.c"})
	if err != nil {
		t.Fatal(err)
	}
	forged := syntax.File{Name: "a.c", Content: unproved.Sealed(bytes.Replace(translation.Target().Content, []byte("n = 1;"), []byte("n = 2;"), 1))}
	certificate := translation.Certificate
	certificate.Header.Inputs[1] = claims.Input(cert.Target, forged)
	claim, err := checker.Check(certificate, []syntax.File{source, forged})
	if err != nil {
		t.Fatal(err)
	}
	if !claim.Unproved || claim.Heading() != "unproved" || len(claim.Proved) > 0 || !strings.Contains(claim.Statement, "confirms nothing about what this file does") {
		t.Errorf("the claim is %s", claim)
	}
}
