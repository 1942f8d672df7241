package exhibit_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/plcert/plcert/tools/internal/browser"
)

// A reader looks at a page. The browser fails the test if the page requests anything or logs an error.
type reader struct {
	*browser.Page
	t *testing.T
}

func open(t *testing.T, status int, line string) reader {
	t.Helper()
	enter(t)
	return reader{browser.Open(t, reported(t, status, line)), t}
}

func (r reader) load(status int, line string) {
	r.t.Helper()
	r.Load(reported(r.t, status, line))
}

// sees compares the words of the elements that match with the wanted ones, in any order. Tips do not count.
func (r reader) sees(selector string, want ...string) {
	r.t.Helper()
	got := browser.Eval[[]string](r.Page, fmt.Sprintf(`[...document.querySelectorAll(%q)]
		.map(e => e.matches("g") ? e.querySelector("text")?.textContent : e.textContent.trim()).filter(Boolean)`, selector))
	if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
		r.t.Errorf("%s: got %q, want %q", selector, got, want)
	}
}

func (r reader) signal(name, want string) {
	r.t.Helper()
	r.sees(fmt.Sprintf(`#timing .signal[data-name=%q] .now`, name), want)
}

func key(name string) string { return fmt.Sprintf(`[data-key=%q]`, name) }

func line(number int) string { return key(fmt.Sprint("line:", number)) }

func TestFollowingABlockToItsCode(t *testing.T) {
	r := open(t, 0, "translate conveyor.xml --to st -o conveyor.st")
	r.sees(".lit")
	r.Hover(key("element:102") + " .solid")
	r.sees(".line.lit code", "Motor := (Start OR Motor) AND NOT Stop AND NOT Jam;")
	r.Hover(line(26))
	r.sees("g.lit", "Motor", "Eye", "TON", "T#2s")
	r.Hover("h1")
	r.sees(".lit")

	r.Load("report.html")
	for i := 0; i < 3 && r.Count(".linked:focus") == 0; i++ {
		r.Press("Tab")
	}
	r.sees("g.lit", "Start")
	r.Press("End")
	r.sees(".line.lit code", "Boxes := Counter.CV;")
	r.Press("Enter", "ArrowDown")
	r.sees(".line:focus code", "BatchDone := Counter.Q;")
	r.sees("g.lit", "BatchDone")
	if got := browser.Eval[string](r.Page, `getComputedStyle(document.querySelector(".lit .number"), "::after").content`); got != `"▶"` || r.Count(".halo") != 1 {
		t.Errorf("a lit line has the sign %s, and %d blocks have a frame", got, r.Count(".halo"))
	}

	r.load(0, "translate tank.st --to fbd -o tank.xml")
	r.Focus(line(21))
	r.sees("g.lit", "Enable", "Filling.Q1", "Overload", "AND", "Pump")
	r.Press("Enter")
	r.sees(".line.lit code", "Pump := Enable AND Filling.Q1 AND NOT Overload;")

	r.load(0, "translate mixer.st --to fbd -o mixer.xml")
	r.load(0, "translate mixer.xml --to st -o again.st")
	r.Focus(key("step:DRAIN") + ".linked")
	r.sees(".line.lit code", "STEP Drain:")

	r.load(0, "translate valve.jump --to st -o valve.st")
	r.Focus(key("arc:FAULT:0") + ".linked")
	r.sees(".line.lit code", "Y := Y_Closing;")

	r.load(0, "translate mixer.st --to sbd -o drawn.sbd")
	r.Focus(key("step:STIR") + ".linked")
	r.sees("g.lit", "Stir", "Stir")

	r.load(0, "translate conveyor.xml --to c -o conveyor.c")
	r.Focus(key("element:102") + ".linked")
	if got := strings.Join(r.Texts(".line.lit code"), "\n"); !strings.Contains(got, "self->Motor = (self->Start") {
		t.Errorf("the contact Start lights up\n%s", got)
	}
}

func TestSteppingThroughAProgram(t *testing.T) {
	r := open(t, 1, "verify mixer.st")
	r.sees("g.step.alarm", "Stir")
	r.sees(".tag", "●", "●", "stuck")
	r.Press("ArrowLeft")
	r.sees("g.step.active", "Fill", "Stir")
	r.sees("g.transition.taken", "Start AND Empty")
	r.sees(".alarm")
	r.signal("Inlet", "TRUE")
	r.Click("#back")
	r.sees("g.step.active", "Idle")
	r.Focus("#last")
	r.Press("Enter")
	r.sees("g.step.active", "Stopped", "Stir")
	r.Click(`[data-frame="1"]`)
	r.sees("#when", "After scan 0, at 0 ms.")

	// The instance that is stuck has never run.
	r.load(1, "verify twins.st")
	r.sees(".part:has(.alarm) h3", "Spare : Pump")
	r.sees("g.alarm", "Idle")

	r.load(1, "prove conveyor.xml --invariant 'NOT Jam'")
	timer := `.tag[data-for="output:205:0"]`
	r.sees(timer, "1")
	r.Press("ArrowLeft")
	r.sees(timer, "0")
	r.Click("#all")
	r.signal("JamTimer.ET", "T#1990ms")
	r.Press("Shift+ArrowLeft")
	r.sees("#when", "After scan 1, at 10 ms.")

	// Each instance has its own values. The invariant's call of Scale is no part of the run.
	r.load(1, "prove line.st --invariant 'Sum < Scale(2)'")
	r.sees("h3", "Line", "Busy : Meter", "Calm : Meter", "Scale, in its last call of the scan")
	r.sees(line(10)+" code", "Total2 := Total1 + 1;", "Total := Total + 1;")
	r.sees(line(10)+".taken .number", "10")
	r.sees(line(20)+" code", "Log[Calm.Total0]6 := Scale(Busy.Total2);")
	r.sees(line(21)+" .badge", "Sum is 6")
	r.Press("ArrowLeft")
	r.sees(line(3)+" code", "Scale3 := x1 * 3;")

	// Of all that writes a variable, only what has just run is marked.
	edit(t, "pump.st", "latched.st", "Idle: END_STEP", "Idle: Run(R); END_STEP")
	r.load(1, "prove latched.st --invariant 'NOT Run'")
	r.sees("g.actions.alarm", "N")

	r.load(1, "prove valve.jump --invariant 'NOT Alarm'")
	r.sees("g.active", "4. Fault")
	r.Press("ArrowLeft")
	r.sees("g.active", "1. Opening")

	r.load(1, "prove slow.st --invariant 'NOT Late'")
	if size := len(read(t, "report.html")); size > 300_000 || r.Count("#timing *") > 1000 {
		t.Errorf("a run of 20,001 scans takes %d bytes, and its timing diagram %d elements", size, r.Count("#timing *"))
	}
	r.sees("#when", "After scan 20000, at 200 s, the last.")
	r.Press("Home")
	r.Focus("#goto")
	r.Press("1", "9", "0", "0", "1", "Enter")
	r.Click("#all")
	r.signal("Wait.ET", "T#190010ms")
	r.signal("Blink", "FALSE")
}

func TestADifferenceIsMarkedOnBothSides(t *testing.T) {
	r := open(t, 0, "translate conveyor.xml --to st -o conveyor.st")
	edit(t, "conveyor.st", "wrong.st", "AND NOT Stop", "")
	r.load(1, "equiv conveyor.xml wrong.st")
	r.sees(".column:first-child g.alarm", "Motor")
	r.sees(".column:first-child .tag.warning", "differs: Motor is FALSE")
	r.sees(".column:last-child "+line(23)+" .badge", "differs: Motor is TRUE")
	r.signal("Motor in conveyor.xml", "FALSE")
	r.signal("Motor in wrong.st", "TRUE")
	if pdf := r.PDF(); !bytes.HasPrefix(pdf, []byte("%PDF")) || r.Count("#strips .signal") != r.Count("#timing .signal") {
		t.Error("the print lacks the timing diagram")
	}

	edit(t, "line.st", "double.st", "Total + 1", "Total + 2")
	r.load(1, "equiv line.st double.st")
	r.sees(line(21)+" .badge", "differs: Sum is 3", "differs: Sum is 6")
	r.sees(line(18)+" .badge", "first to differ: Busy.Total is 1", "first to differ: Busy.Total is 2")

	edit(t, "mixer.st", "hasty.st", "T#5s", "T#4s")
	r.load(1, "equiv mixer.st hasty.st")
	r.sees("g.step.alarm", "Filled", "Stir", "Drain", "Filled", "Stir", "Drain")

	edit(t, "line.st", "faulty.st", "Log[0];", "Log[Busy.Total / 2 * 5];")
	r.load(1, "equiv line.st faulty.st")
	r.sees(".column:last-child "+line(21)+" .badge", "faults")

	edit(t, "mixer.st", "dry.st", "Inlet(N);", "")
	r.load(1, "equiv mixer.st dry.st")
	r.sees(".column:first-child .tag.warning", "differs: Inlet is TRUE")
	r.sees("p.note", "Nothing that runs in dry.st writes Inlet by name. There it is FALSE.")
}

func TestSteppingThroughModels(t *testing.T) {
	r := open(t, 1, "verify cell.gen")
	r.sees("g.alarm", "HoldsBlank", "Done")
	r.Press("Home", "ArrowRight", "ArrowRight")
	r.sees("g.active", "Free", "Loaded")
	r.sees("g.taken", "load", "load")
	r.sees("#what", "load")

	r.load(1, "verify stall.sbd")
	r.sees("g.process.active", "Drill")
	r.sees("g.process.alarm", "Drill")
	r.Press("Home", "ArrowRight")
	r.sees("g.process.active", "Load")

	r.load(1, "verify pump.st once.gen")
	r.sees("g.state.alarm", "worn")
	r.sees(".tag.warning", "cannot follow Run=TRUE")
	r.Press("Home")
	r.sees("g.active", "Idle", "new")

	r.load(0, "translate mixer.st --to sbd -o drawn.sbd")
	r.load(1, "verify drawn.sbd")
	r.sees("g.alarm", "Stir")

	r.load(1, "prove figure1.nces --ctl 'AG (t2 -> t4)'")
	r.sees("g.place.active", "p1", "p3")
	r.sees("g.taken", "t2", "t5")
	r.Press("ArrowLeft")
	r.sees("g.place.active", "p2", "p4")

	r.load(1, "prove press.st ram.nces --ctl 'AG NOT Dwell.X'")
	r.sees("g.active", "Dwell", "bottom")
	r.Press("Home")
	r.sees("g.active", "Idle", "top")

	r.load(1, "prove figure2.nces --timing figure4.json")
	if got := r.Text("#what"); !strings.HasSuffix(got, "this contradicts the diagram") || r.Count("g.place.active") == 0 {
		t.Errorf("the last step reads %q, with %d marked places", got, r.Count("g.place.active"))
	}
}

func TestTextStaysText(t *testing.T) {
	const odd = `</script><b>"&`
	r := open(t, 1, "verify cell.gen")
	shows := func(selector, text string) {
		t.Helper()
		if !slices.ContainsFunc(r.Texts(selector), func(each string) bool { return strings.Contains(each, text) }) || r.Count("b:not(figcaption > b), script:not(body > script)") > 0 || r.Count("script") != 2 {
			t.Errorf("%s does not show %s as text: %q", selector, text, r.Texts(selector))
		}
	}
	edit(t, "cell.gen", "odd.gen", "stamp", "&lt;/script&gt;&lt;b&gt;&amp;")
	r.load(1, "verify odd.gen")
	for _, selector := range []string{"#what", ".picture text", "#timing title", "#story td"} {
		shows(selector, "</script><b>&") // A name there cannot have a quote.
	}

	edit(t, "conveyor.xml", `<b>"&.xml`, "Count the boxes that pass.", odd)
	r.load(0, `translate <b>"&.xml --to st -o odd.st`)
	shows(".picture text", odd)
	shows(".line code", odd)
	for _, selector := range []string{"title", "h1", "#claim", ".path", "#again pre"} {
		shows(selector, `<b>"&.xml`)
	}

	write(t, "text.st", "PROGRAM P VAR_OUTPUT s : STRING; END_VAR\ns := '"+odd+"';\nEND_PROGRAM\n")
	r.load(1, "prove text.st --invariant 'LEN(s) < 3'")
	for _, selector := range []string{".slot", ".badge", "#facts li"} {
		shows(selector, odd)
	}
}
