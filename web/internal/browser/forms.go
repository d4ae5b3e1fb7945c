//go:build browser

package browser

import (
	"encoding/json"
	"fmt"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// A Form is an HTML page whose controls are named by data-id, as the studio's are.
type Form struct{ *Page }

func quoted(text string) string {
	data, _ := json.Marshal(text) // a string never fails
	return string(data)
}

func selector(id string) string { return "[data-id=" + quoted(id) + "]" }

// element waits for a control that is enabled, and returns the JavaScript that finds it.
func (f Form) element(id string) string {
	f.t.Helper()
	find := "[...document.querySelectorAll(" + quoted(selector(id)+":not(:disabled)") + ")].at(-1)"
	f.WaitFor(find)
	return find
}

// Press scrolls to an element and clicks its middle with the mouse.
func (f Form) Press(id string) {
	f.t.Helper()
	f.PressOn(f.element(id))
}

// PressOn is Press for the element that some JavaScript finds.
func (f Form) PressOn(find string) {
	f.t.Helper()
	at := Eval[[2]float64](f.Page, `(e => { e.scrollIntoView({block: "center", inline: "center"});
		const r = e.getBoundingClientRect(); return [r.x + r.width / 2, r.y + r.height / 2] })(`+find+`)`)
	for _, event := range []input.DispatchMouseEventType{chromedp.MousePressed, chromedp.MouseReleased} {
		call(f.Page, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: event, X: at[0], Y: at[1], Button: input.MouseButtonLeft, ClickCount: 1})
	}
	f.Eval("new Promise(done => setTimeout(done))")
}

// Type replaces a field's text, and leaves the field.
func (f Form) Type(id, text string) {
	f.t.Helper()
	// A problem's note that comes or goes can move the field from under the pointer.
	if !f.poll(func() bool { f.Press(id); return Eval[string](f.Page, `document.activeElement.dataset.id ?? ""`) == id }) {
		f.t.Fatalf("%s does not take the focus", id)
	}
	f.Eval("document.activeElement.select()")
	call(f.Page, input.InsertText, input.InsertTextParams{Text: text})
	f.Eval("document.activeElement.blur()")
}

// Choose picks an option of a list. A headless browser shows no list to click in.
func (f Form) Choose(id, value string) {
	f.t.Helper()
	const choose = `(e => { e.value = %[1]s; return e.value === %[1]s && e.dispatchEvent(new Event("change")) })(%[2]s)`
	if !Eval[bool](f.Page, fmt.Sprintf(choose, quoted(value), f.element(id))) {
		f.t.Fatalf("%s does not offer %q", id, value)
	}
}

// Give answers a file picker.
func (f Form) Give(id string, paths ...string) {
	f.t.Helper()
	f.element(id)
	f.do(chromedp.SetUploadFiles(chromedp.CSS(selector(id)), paths))
}

// Value returns what a field holds, or else an element's text.
func (f Form) Value(id string) string {
	f.t.Helper()
	return Eval[string](f.Page, "(e => e.value || e.innerText)("+f.element(id)+")")
}

// Refresh loads the page again, with its storage kept.
func (f Form) Refresh() {
	f.t.Helper()
	f.do(chromedp.Reload())
}

// Go opens another address of the site.
func (f Form) Go(address string) {
	f.t.Helper()
	f.do(chromedp.Navigate(Eval[string](f.Page, "new URL("+quoted(address)+", location).href")))
}

// EnterFrame waits for the game in the page's frame, and has View and Click work on it.
func (f Form) EnterFrame() {
	f.t.Helper()
	f.WaitFor(`document.querySelector("iframe")?.contentWindow.vialibera`)
	f.Eval(`(frame => {
		const game = frame.contentWindow.vialibera, {y} = frame.getBoundingClientRect();
		window.vialibera = {nextFrame: game.nextFrame, view: () => (v => ({...v, controls: v.controls.map(c => ({...c, y: c.y + y}))}))(game.view())};
	})(document.querySelector("iframe"))`)
	f.NextFrame()
}
