//go:build browser

package web_test

import (
	"strings"
	"testing"

	"vialibera/web/internal/browser"
)

// guided plays a regulator's lesson up to a step, or with 0 to its end. At each step it
// follows the highlight to the right station and tab, and then clicks what is listed,
// as soon as the first of those is there. In between it skips to the next event.
func (g game) guided(clicks map[int][]string, upTo int) {
	g.t.Helper()
	for v := g.View(); v.Result == nil && v.Step != upTo; v = g.View() {
		switch ids := clicks[v.Step]; {
		case len(ids) > 0 && (strings.HasPrefix(v.Point, "tab:") || strings.HasPrefix(v.Point, "station:")):
			g.Click(v.Point)
		case len(ids) > 0 && v.Has(ids[0]):
			for _, id := range ids {
				g.Click(id)
			}
			delete(clicks, v.Step)
			g.skipUnlessPast(v.Step)
		default:
			g.skipUnlessPast(v.Step)
		}
	}
}

func (g game) skipUnlessPast(step int) {
	g.t.Helper()
	if v := g.View(); v.Step == step && v.Result == nil {
		g.Click("skip")
		g.Wait(func(v browser.View) bool { return state(v, "skip") != "on" })
	}
}

func falseOccupation() map[int][]string {
	return map[int][]string{
		2: {"route:1-II"}, 3: {"to:agent", "say:inspect", "about:11", "send"}, 4: {"confirm"}, 5: {"key:Tb 11", "key:Tb 11"},
		7: {"to:maintenance", "say:report-failure", "send"}, 8: {"confirm"}, 10: {"to:driver", "say:ask-complete", "about:train:6711", "send"},
		11: {"confirm"}, 12: {"key:Tl/S 1", "key:Tl/S 1"}, 13: {"seal:Tb 11"}, 14: {"seal:Tl/S 1"},
	}
}

func peakHour() map[int][]string {
	return map[int][]string{
		3: {"route:1-I"}, 4: {"confirm"}, 5: {"consent"}, 7: {"route:2-II"}, 10: {"route:I-2"}, 11: {"route:II-1"},
		13: {"route:2-II"}, 14: {"route:1-I"}, 17: {"route:I-2"}, 18: {"route:II-1"},
	}
}

func TestFailureLessonIsPassedWithClicks(t *testing.T) {
	t.Parallel()
	g := game{browser.Open(t, browser.Options{Query: "lesson=false-occupation&lang=it", Width: 1024, Height: 768, PixelRatio: coarse}), t}
	g.Click("start")
	g.guided(falseOccupation(), 0)
	g.passed()
	g.Click("home")
	g.Reload()
	if v := g.View(); v.Screen != "home" || state(v, "lesson:false-occupation") != "passed" {
		t.Errorf("the pass was not kept: %v", v)
	}
}

func TestDCOLessonIsPassedWithClicks(t *testing.T) {
	t.Parallel()
	g := game{browser.Open(t, browser.Options{Query: "lang=en", Width: 1024, Height: 768, PixelRatio: coarse}), t}
	g.clicks("course:line lesson:dco-peak-hour start")
	if v := g.View(); v.Screen != "dco" || !v.Has("train:6731") {
		t.Fatalf("no DCO's panel: %v", v)
	}
	g.guided(peakHour(), 0)
	g.passed()
	if v := g.View(); !v.Has("closure:Remanzacco/PL4") {
		t.Errorf("the debrief has no closure times: %v", v)
	}
}
