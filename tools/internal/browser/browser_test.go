package browser_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/plcert/plcert/tools/internal/browser"
)

func TestPage(t *testing.T) {
	page := browser.Open(t, "testdata/quiet.html")
	page.Click("#count")
	page.Press("Enter", " ")
	if got := page.Text("#count"); got != "3" {
		t.Errorf("a click and two keys count to %s", got)
	}
	page.Press("Tab", "Enter")
	if name, content := page.Download(); name != "note.txt" || string(content) != "saved" {
		t.Errorf("the download is %s, with %q", name, content)
	}
	if page.Press("Shift+Tab"); page.Count("#count:focus") != 1 {
		t.Error("Shift+Tab does not go back")
	}
	if !bytes.HasPrefix(page.Screenshot(), []byte("\x89PNG")) || !bytes.HasPrefix(page.PDF(), []byte("%PDF")) {
		t.Error("the screenshot or the print is not one")
	}
	if got := page.Complaints(); got != nil {
		t.Errorf("a quiet page: %q", got)
	}

	page.Load("testdata/noisy.html")
	got := strings.Join(page.Complaints(), "\n")
	for _, want := range []string{"requests file:", "missing.png", "throws Error: thrown", "logged", "opens a dialog"} {
		if !strings.Contains(got, want) {
			t.Errorf("no complaint has %q:\n%s", want, got)
		}
	}
}
