// Package browser tests pages in headless Chromium, through the DevTools protocol on a pipe.
//
// A test is skipped where there is no Chromium on PATH, unless PLCERT_CHROMIUM
// names one: then it must run. It fails if its page asks for anything but
// itself, logs an error or a warning, or opens a dialog.
package browser

import (
	"bufio"
	"cmp"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

// patience bounds each exchange, so that a page that hangs fails its test.
const patience = 2 * time.Minute

// A message is a command's answer or, without an ID, an event.
type message struct {
	ID     int
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  *struct{ Message string }
}

// fields are the parameters of a command, whose types vary with it.
type fields map[string]any

// A chromium is a running browser.
type chromium struct {
	t        testing.TB
	commands *os.File
	answers  *os.File
	reader   *bufio.Reader
	folder   string
	lastID   int
	session  string
	onEvent  func(message)
}

func program(t testing.TB) string {
	if path := os.Getenv("PLCERT_CHROMIUM"); path != "" {
		return path
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("no Chromium on PATH, and PLCERT_CHROMIUM is not set")
	return ""
}

func start(t testing.TB) *chromium {
	t.Helper()
	path := program(t)
	c := &chromium{t: t, folder: t.TempDir()}
	command := exec.Command(path, "--headless", "--remote-debugging-pipe", "--user-data-dir="+filepath.Join(c.folder, "profile"),
		"--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
		"--disable-sync", "--disable-extensions", "--disable-dev-shm-usage", "--disable-breakpad", "--host-resolver-rules=MAP * ~NOTFOUND")
	if os.Geteuid() == 0 {
		command.Args = append(command.Args, "--no-sandbox") // Chromium does not start as root with it.
	}
	// TMPDIR is relative since it holds a socket, whose path must be short.
	command.Dir, command.Env = c.folder, append(os.Environ(), "HOME="+c.folder, "TMPDIR=.")
	theirCommands, commands, err := os.Pipe()
	c.must(err)
	answers, theirAnswers, err := os.Pipe()
	c.must(err)
	log, err := os.Create(filepath.Join(c.folder, "log"))
	c.must(err)
	command.ExtraFiles, command.Stderr = []*os.File{theirCommands, theirAnswers}, log
	c.must(cmp.Or(command.Start(), theirCommands.Close(), theirAnswers.Close(), log.Close()))
	c.commands, c.answers, c.reader = commands, answers, bufio.NewReader(answers)
	t.Cleanup(func() {
		commands.Close() // Chromium ends with its pipe.
		defer time.AfterFunc(10*time.Second, func() { command.Process.Kill() }).Stop()
		command.Wait()
		answers.Close()
		for range 50 { // Its children may still be writing.
			if os.RemoveAll(c.folder) == nil {
				break
			}
			time.Sleep(100 * time.Millisecond)
		}
	})
	return c
}

func (c *chromium) must(err error) {
	c.t.Helper()
	if err != nil {
		c.t.Fatal("browser: ", err)
	}
}

// call sends a command and waits for its answer.
func (c *chromium) call(method string, params fields) json.RawMessage {
	c.t.Helper()
	id := c.send(method, params)
	for {
		if m := c.receive(); m.ID == id && m.Error != nil {
			c.t.Fatalf("browser: %s: %s", method, m.Error.Message)
		} else if m.ID == id {
			return m.Result
		}
	}
}

func (c *chromium) send(method string, params fields) (id int) {
	c.t.Helper()
	c.lastID++
	text, err := json.Marshal(struct {
		ID      int    `json:"id"`
		Method  string `json:"method"`
		Params  fields `json:"params,omitempty"`
		Session string `json:"sessionId,omitempty"`
	}{c.lastID, method, params, c.session})
	c.must(err)
	_, err = c.commands.Write(append(text, 0))
	c.must(err)
	return c.lastID
}

func (c *chromium) receive() message {
	c.t.Helper()
	c.must(c.answers.SetReadDeadline(time.Now().Add(patience)))
	text, err := c.reader.ReadBytes(0)
	if err != nil {
		log, _ := os.ReadFile(filepath.Join(c.folder, "log"))
		c.t.Fatalf("browser: no answer from Chromium: %v\n%s", err, log)
	}
	m := decode[message](c, text[:len(text)-1])
	if m.ID == 0 && c.onEvent != nil {
		c.onEvent(m)
	}
	return m
}

func decode[T any](c *chromium, text []byte) (value T) {
	c.t.Helper()
	c.must(json.Unmarshal(text, &value))
	return value
}
