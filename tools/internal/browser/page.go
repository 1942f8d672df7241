package browser

import (
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A Page is a tab that shows a file. Its methods end the test when they cannot do their job.
type Page struct {
	*chromium
	address    string
	loaded     bool
	complaints []string
	// offered is the name of the download under way, and saved its file once it is whole.
	offered, saved string
}

// Open starts a browser, which ends with the test, and shows a file in it.
func Open(t testing.TB, file string) *Page {
	t.Helper()
	p := &Page{chromium: start(t)}
	p.onEvent = p.note
	p.call("Browser.setDownloadBehavior", fields{"behavior": "allowAndName", "downloadPath": p.folder, "eventsEnabled": true})
	target := decode[struct{ TargetID string }](p.chromium, p.call("Target.createTarget", fields{"url": "about:blank"}))
	p.session = decode[struct{ SessionID string }](p.chromium, p.call("Target.attachToTarget", fields{"targetId": target.TargetID, "flatten": true})).SessionID
	for _, domain := range []string{"Page", "Runtime", "Network", "Log"} {
		p.call(domain+".enable", nil)
	}
	p.call("Emulation.setFocusEmulationEnabled", fields{"enabled": true})
	p.Resize(1400, 1000)
	t.Cleanup(func() {
		for _, complaint := range p.Complaints() {
			t.Error("the page ", complaint)
		}
	})
	p.Load(file)
	return p
}

// Load shows another file, which is much cheaper than another browser.
func (p *Page) Load(file string) {
	p.t.Helper()
	path, err := filepath.Abs(file)
	p.must(err)
	p.address, p.loaded = (&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String(), false
	if failure := decode[struct{ ErrorText string }](p.chromium, p.call("Page.navigate", fields{"url": p.address})).ErrorText; failure != "" {
		p.t.Fatalf("browser: %s: %s", file, failure)
	}
	for !p.loaded || Eval[string](p, "location.protocol + document.readyState") != "file:complete" {
		p.receive()
	}
}

// Complaints takes the requests, errors, warnings and dialogs so far. Those that are not taken fail the test.
func (p *Page) Complaints() []string {
	p.t.Helper()
	p.call("Runtime.evaluate", fields{"expression": "new Promise(done => setTimeout(done))", "awaitPromise": true})
	taken := p.complaints
	p.complaints = nil
	return taken
}

func (p *Page) note(m message) {
	complain := func(format string, args ...any) { p.complaints = append(p.complaints, fmt.Sprintf(format, args...)) }
	switch m.Method {
	case "Page.loadEventFired":
		p.loaded = true
	case "Network.requestWillBeSent":
		address := decode[struct{ Request struct{ URL string } }](p.chromium, m.Params).Request.URL
		if address != p.address && !strings.HasPrefix(address, "data:") && !strings.HasPrefix(address, "blob:") {
			complain("requests %s", address)
		}
	case "Runtime.exceptionThrown":
		complain("throws %s", decode[evaluation](p.chromium, m.Params).ExceptionDetails.Exception.Description)
	case "Runtime.consoleAPICalled":
		if kind := decode[struct{ Type string }](p.chromium, m.Params).Type; kind == "error" || kind == "warning" || kind == "assert" {
			complain("logs %s", m.Params)
		}
	case "Log.entryAdded":
		if entry := decode[struct{ Entry struct{ Level, Text string } }](p.chromium, m.Params).Entry; entry.Level == "error" || entry.Level == "warning" {
			complain("logs %s", entry.Text)
		}
	case "Page.javascriptDialogOpening":
		complain("opens a dialog")
		p.send("Page.handleJavaScriptDialog", fields{"accept": false})
	case "Browser.downloadWillBegin":
		p.offered = decode[struct{ SuggestedFilename string }](p.chromium, m.Params).SuggestedFilename
	case "Browser.downloadProgress":
		if progress := decode[struct{ GUID, State string }](p.chromium, m.Params); progress.State == "completed" {
			p.saved = filepath.Join(p.folder, progress.GUID)
		}
	}
}

// Download waits for the file that the page saves.
func (p *Page) Download() (name string, content []byte) {
	p.t.Helper()
	for p.saved == "" {
		p.receive()
	}
	content, err := os.ReadFile(p.saved)
	p.must(err)
	p.saved = ""
	return p.offered, content
}

// Resize sets the size of the window, in CSS pixels.
func (p *Page) Resize(width, height int) {
	p.t.Helper()
	p.call("Emulation.setDeviceMetricsOverride", fields{"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false})
}

// Screenshot gives a PNG of the window.
func (p *Page) Screenshot() []byte {
	p.t.Helper()
	return decode[struct{ Data []byte }](p.chromium, p.call("Page.captureScreenshot", nil)).Data
}

// PDF prints the page.
func (p *Page) PDF() []byte {
	p.t.Helper()
	return decode[struct{ Data []byte }](p.chromium, p.call("Page.printToPDF", fields{"preferCSSPageSize": true})).Data
}
