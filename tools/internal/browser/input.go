package browser

import (
	"encoding/json"
	"fmt"
	"strings"
)

type evaluation struct {
	Result           struct{ Value json.RawMessage }
	ExceptionDetails *struct {
		Exception struct{ Description string }
	}
}

// Eval gives the value of a JavaScript expression, or of the promise that it makes. Undefined is the zero value.
func Eval[T any](p *Page, expression string) (value T) {
	p.t.Helper()
	e := decode[evaluation](p.chromium, p.call("Runtime.evaluate", fields{"expression": expression, "returnByValue": true, "awaitPromise": true}))
	if e.ExceptionDetails != nil {
		p.t.Fatalf("browser: %s: %s", expression, e.ExceptionDetails.Exception.Description)
	} else if e.Result.Value != nil {
		value = decode[T](p.chromium, e.Result.Value)
	}
	return value
}

func all(selector string) string {
	quoted, _ := json.Marshal(selector)
	return fmt.Sprintf("[...document.querySelectorAll(%s)]", quoted)
}

// first is an expression for the first element that a CSS selector matches.
func (p *Page) first(selector string) string {
	p.t.Helper()
	if p.Count(selector) == 0 {
		p.t.Fatalf("browser: nothing matches %s", selector)
	}
	return all(selector) + "[0]"
}

// Count says how many elements a CSS selector matches.
func (p *Page) Count(selector string) int {
	p.t.Helper()
	return Eval[int](p, all(selector)+".length")
}

// Texts gives the text of each element that matches.
func (p *Page) Texts(selector string) []string {
	p.t.Helper()
	return Eval[[]string](p, all(selector)+".map(e => e.textContent)")
}

// Text gives the text of the first.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	return Eval[string](p, p.first(selector)+".textContent")
}

// Focus gives an element the keyboard, and fails if it cannot have it.
func (p *Page) Focus(selector string) {
	p.t.Helper()
	if !Eval[bool](p, "(e => (e.focus(), document.activeElement === e))("+p.first(selector)+")") {
		p.t.Fatalf("browser: %s takes no focus", selector)
	}
}

// Hover scrolls to an element, and moves the mouse to its middle.
func (p *Page) Hover(selector string) {
	p.t.Helper()
	p.mouse(selector, "mouseMoved")
}

// Click does the same, and presses the left button.
func (p *Page) Click(selector string) {
	p.t.Helper()
	p.mouse(selector, "mouseMoved", "mousePressed", "mouseReleased")
}

func (p *Page) mouse(selector string, events ...string) {
	p.t.Helper()
	at := Eval[[2]float64](p, `(e => {
		e.scrollIntoView({block: "center", inline: "center", behavior: "instant"});
		const box = e.getBoundingClientRect();
		return [box.x + box.width / 2, box.y + box.height / 2];
	})(`+p.first(selector)+")")
	for _, event := range events {
		params := fields{"type": event, "x": at[0], "y": at[1]}
		if event != "mouseMoved" {
			params["button"], params["clickCount"] = "left", 1
		}
		p.call("Input.dispatchMouseEvent", params)
	}
}

var keyCodes = map[string]int{
	"Backspace": 8, "Tab": 9, "Enter": 13, "Escape": 27, " ": 32, "PageUp": 33, "PageDown": 34, "End": 35, "Home": 36,
	"ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40,
}

// Press types keys, which are named as KeyboardEvent.key names them, such as "a", " ", "Tab" or "Shift+ArrowRight".
func (p *Page) Press(keys ...string) {
	p.t.Helper()
	for _, name := range keys {
		const shift = 8
		key, shifted := strings.CutPrefix(name, "Shift+")
		params := fields{"type": "keyDown", "key": key, "windowsVirtualKeyCode": keyCodes[key]}
		if shifted {
			params["modifiers"] = shift
		}
		if key == "Enter" {
			params["text"] = "\r"
		} else if len([]rune(key)) == 1 {
			params["text"] = key
		}
		p.call("Input.dispatchKeyEvent", params)
		params["type"] = "keyUp"
		p.call("Input.dispatchKeyEvent", params)
	}
}
