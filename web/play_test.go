//go:build browser

package web_test

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"vialibera/web/internal/browser"
)

// coarse draws a quarter of the pixels, which is quicker without a graphics card.
const coarse = 0.5

// A game is the real game, open in a browser.
type game struct {
	*browser.Page
	t *testing.T
}

func (g game) keys(names string) {
	g.t.Helper()
	for name := range strings.FieldsSeq(names) {
		g.Key(name)
	}
}

func (g game) clicks(ids string) {
	g.t.Helper()
	for id := range strings.FieldsSeq(ids) {
		g.Click(id)
	}
}

// until waits for a view, and fails at once if the lesson ends without it.
func (g game) until(done func(browser.View) bool) {
	g.t.Helper()
	if v := g.Wait(func(v browser.View) bool { return done(v) || v.Result != nil }); !done(v) {
		g.t.Fatalf("the lesson ended at step %d: %s", v.Step, v.Prompt)
	}
}

func (g game) step(n int) {
	g.t.Helper()
	g.until(func(v browser.View) bool { return v.Step >= n })
}

func state(v browser.View, id string) string {
	c, _ := v.Control(id)
	return c.State
}

func speed(v browser.View) int {
	kmh, _ := strconv.Atoi(state(v, "speedometer"))
	return kmh
}

// passed waits for the debrief, and has the native program verify the record that it saves.
func (g game) passed() {
	g.t.Helper()
	v := g.Wait(func(v browser.View) bool { return v.Screen == "debrief" })
	if !v.Result.Passed {
		g.t.Fatalf("not passed: %v", v)
	}
	record := g.Download(func() {
		if g.Click("save-record"); g.View().Has("name") {
			g.Click("confirm")
		}
	})
	out, err := exec.Command(filepath.Join(browser.Root(g.t), "dist", "vialibera"), "replay", "--json", record).Output()
	var replayed struct {
		Verified bool
		Hash     string
	}
	if err != nil || json.Unmarshal(out, &replayed) != nil || !replayed.Verified || replayed.Hash != v.Result.Hash {
		g.t.Errorf("the browser ended at %s; replay says %v, %s", v.Result.Hash, err, out)
	}
}

func TestCabLessonIsPassedWithKeys(t *testing.T) {
	t.Parallel()
	g := game{browser.Open(t, browser.Options{Language: "it-IT", Width: 1024, Height: 768, PixelRatio: coarse}), t}
	g.Click("lesson:scmt-intervention")
	g.keys("Enter")
	if v := g.View(); v.Screen != "cab" || v.Lang != "it" || v.Lesson != "scmt-intervention" || v.Result != nil {
		t.Fatalf("two actions from home: %v", v)
	}
	g.keys("3 Enter") // ×5, up to the alert
	g.step(2)
	g.keys("s s s s d")
	g.step(3)
	g.keys("a w 4")
	g.step(4)
	if v := g.View(); state(v, "scmt") != "emergency" {
		t.Fatalf("SCMT shows %q", state(v, "scmt"))
	}

	// A reload comes back to the same tick, and waits.
	before := g.View()
	g.Reload()
	if v := g.View(); v.Screen != "cab" || v.Tick != before.Tick || v.Step != 4 || speed(v) != speed(before) {
		t.Fatalf("before the reload: %v\nafter: %v", before, v)
	}
	g.keys("s d d d 3 Enter")
	g.step(5)
	g.keys("r c 3")
	g.step(7)
	g.keys("3")
	g.step(8)
	g.keys("a a a w 2")
	g.until(func(v browser.View) bool { return speed(v) >= 16 })
	g.keys("s 3")
	g.step(9)
	g.keys("w w 3")
	g.passed()
}

// openCab starts a lesson in a small window, which a slow machine draws sooner.
func openCab(t *testing.T, lesson string) game {
	g := game{browser.Open(t, browser.Options{Query: "lesson=" + lesson, Width: 768, Height: 450, PixelRatio: coarse}), t}
	g.keys("Enter")
	return g
}

// forward runs the lesson with a fast-forward key until a view or its end, pressing RIC and SR
// when they flash. It leaves the clock at real time.
func (g game) forward(key string, done func(browser.View) bool) {
	g.t.Helper()
	g.Wait(func(v browser.View) bool {
		switch {
		case v.Result != nil:
			return true
		case state(v, "acknowledge") == "due":
			g.Key("f")
		case state(v, "override") == "due":
			g.Key("u")
		case done(v):
			if state(v, "speed:1") == "off" {
				g.Key("1")
			}
			return true
		case v.Has("continue"):
			g.Key("Enter")
		case state(v, "speed:1") == "on":
			g.Key(key)
		}
		return false
	})
}

func atStep(n int) func(browser.View) bool { return func(v browser.View) bool { return v.Step >= n } }

// stop brakes to a stand.
func (g game) stop() {
	g.t.Helper()
	g.clicks("power:0 brake:40")
	g.forward("4", func(v browser.View) bool { return speed(v) == 0 })
}

// setOff takes power, and skips to where the game hands the train back to its driver.
// That is a tick of the game's choosing, so the machine's speed does not matter.
func (g game) setOff() {
	g.t.Helper()
	g.clicks("brake:0 power:25")
	g.forward("n", func(v browser.View) bool { return speed(v) > 5 && state(v, "skip") == "off" })
}

// drawUp moves on from one stand to the next, until the lesson is at a step.
func (g game) drawUp(step int) {
	g.t.Helper()
	for v := g.View(); v.Step < step && v.Result == nil; v = g.View() {
		g.setOff()
		g.stop()
	}
}

func TestFourCodesIsPassedByAcknowledgingEachCode(t *testing.T) {
	t.Parallel()
	g := openCab(t, "four-codes")
	g.Click("power:0")
	g.forward("n", atStep(3))
	if code := state(g.View(), "codes"); code != "180" {
		t.Fatalf("the lamps show %q", code)
	}
	g.Click("brake:40")
	g.forward("3", func(v browser.View) bool { return speed(v) <= 105 })
	g.Click("brake:0")
	g.forward("n", atStep(5))
	g.stop()
	g.drawUp(6)
	g.forward("3", atStep(7))
	g.clicks("brake:0 power:25")
	g.forward("n", func(browser.View) bool { return false })
	g.passed()
}

func TestARedIsPassedOnAnOrderThatWasReadBack(t *testing.T) {
	t.Parallel()
	g := openCab(t, "passing-a-red")
	g.stop()
	g.drawUp(2)
	g.keys("c")
	g.forward("n", func(v browser.View) bool { return v.Has("send") })
	g.clicks("clause:pass clause:on-sight send")
	g.step(4)
	g.Click("brake:0")
	for g.View().Result == nil { // on sight: up to the limit, and coast
		g.Click("power:25")
		g.forward("n", func(v browser.View) bool { return speed(v) > 24 && state(v, "skip") == "off" })
		g.keys("s")
		g.forward("4", func(v browser.View) bool { return speed(v) < 20 })
	}
	g.passed()
}

// The page may ask for the view at any moment, also while the game waits for the
// browser to name the keys.
func TestViewCanBeReadWithoutPause(t *testing.T) {
	g := game{browser.Open(t, browser.Options{
		Query: "lesson=signal-at-stop", Width: 1024, Height: 768, Touch: true,
		Script: `navigator.keyboard.getLayoutMap = () => new Promise((resolve) => setTimeout(() => {
			if (window.vialibera) window.seen = vialibera.view().prompt;
			resolve(new Map([["KeyS", "o"]]));
		}, 20))`,
	}), t}
	g.Tap("start")
	g.Eval("window.seen = ''")
	g.WaitFor("window.seen")
	if seen := browser.Eval[string](g.Page, "seen"); !strings.Contains(seen, "with [O]") {
		t.Errorf("the prompt does not name the key as this keyboard does: %q", seen)
	}
}
