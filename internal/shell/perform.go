package shell

import (
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"sync/atomic"
	"time"

	"github.com/plcert/plcert/internal/claims"
)

// A job does the work of a command. It touches nothing, and returns the step that shows or saves its result.
type job func() (finish func() Outcome)

// watchInterval is how often memory is measured and progress shown.
const watchInterval = 50 * time.Millisecond

// Perform runs a job within the limits of time and memory, and turns a panic into an honest answer.
func (in *Invocation) Perform(work job) {
	finished := make(chan func() Outcome, 1)
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				finished <- Failing(Unsupported("plcert failed, which is a fault of its own: %v\n%s", cause, debug.Stack()))
			}
		}()
		finished <- work()
	}()
	finish := in.await(finished)
	in.Progress.erase(in.stderr)
	in.status = in.report(finish())
}

// Timeout is that of the flag, or 0.
func (in *Invocation) Timeout() time.Duration { return in.timeout }

func (in *Invocation) await(finished <-chan func() Outcome) func() Outcome {
	var expired <-chan time.Time
	if in.timeout > 0 {
		expired = time.After(in.timeout)
	}
	began, watch := time.Now(), time.NewTicker(watchInterval)
	defer watch.Stop()
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(-1))
	for long := false; ; {
		select {
		case finish := <-finished:
			return finish
		case <-expired:
			return Failing(Unsupported("more time than the --timeout of %s", in.timeout))
		case <-watch.C:
			if in.memory.exceeded() {
				return Failing(Unsupported("more memory than the --memory of %s", &in.memory))
			}
			if !long && time.Since(began) > 2*watchInterval {
				long = true
				debug.SetGCPercent(easyGC)
			}
			in.Progress.show(in.stderr, time.Since(began))
		}
	}
}

// A progress is one line on a terminal, which the job updates from its own goroutine.
type progress struct {
	parts, states atomic.Int64
	// width is how much of the line is written. Spaces clear it, since older Windows consoles print escape codes as text.
	width int
}

// Note gives the automata that are left, and the states of the latest.
func (p *progress) Note(parts int, states int32) {
	p.parts.Store(int64(parts))
	p.states.Store(int64(states))
}

func (p *progress) show(stderr io.Writer, elapsed time.Duration) {
	parts, states := p.parts.Load(), p.states.Load()
	if parts+states == 0 || elapsed < time.Second/2 || !isTerminal(stderr) {
		return
	}
	line := fmt.Sprintf("%d states", states)
	if parts > 0 {
		line = claims.Counted(int(parts), "automaton", "automata") + " left, the latest with " + line
	}
	line = fmt.Sprintf("%.1f s: %s", elapsed.Seconds(), line)
	p.width = max(p.width, len(line))
	fmt.Fprintf(stderr, "\r%-*s", p.width, line)
}

func (p *progress) erase(stderr io.Writer) {
	if p.width > 0 {
		fmt.Fprintf(stderr, "\r%*s\r", p.width, "")
	}
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}
