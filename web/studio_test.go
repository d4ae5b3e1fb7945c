//go:build browser

package web_test

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"vialibera/web/internal/browser"
)

// markup would set window.injected if any page took it for HTML.
const markup = `<img src=x onerror="top.injected=1"><b>{{.X}}`

// A studio is the instructors' page, open in a browser.
type studio struct {
	browser.Form
	t *testing.T
}

func openStudio(t *testing.T, lang string) studio {
	t.Helper()
	server := httptest.NewServer(http.FileServer(http.Dir(browser.Site(t))))
	t.Cleanup(server.Close)
	return studio{browser.Form{Page: browser.Visit(t, browser.Options{URL: server.URL + "/studio.html?lang=" + lang, Patience: time.Minute})}, t}
}

func (s studio) presses(ids ...string) {
	s.t.Helper()
	for _, id := range ids {
		s.Press(id)
	}
}

// verdict waits for the check, which must end as wanted: ready, warned or wrong.
func (s studio) verdict(want string) {
	s.t.Helper()
	s.WaitFor(`document.querySelector(".verdict:is(.ready, .warned, .wrong)")`)
	if got := browser.Eval[string](s.Page, `document.querySelector(".verdict").classList[1]`); got != want {
		s.t.Fatalf("the check says %s, not %s: %s", got, want, browser.Eval[string](s.Page, `document.querySelector("aside").innerText`))
	}
}

// sound has axe-core judge the page as it is, and makes sure that no text became markup.
func (s studio) sound() {
	s.t.Helper()
	if browser.Eval[bool](s.Page, `Boolean(window.injected || document.querySelector("img[src=x]"))`) {
		s.t.Error("a text was taken for markup")
	}
	axe, err := os.ReadFile(filepath.Join(browser.Root(s.t), ".cache", "node_modules", "axe-core", "axe.min.js"))
	if err != nil {
		s.t.Log("axe-core is not installed: run ./build.sh node-modules")
		return
	}
	if !browser.Eval[bool](s.Page, "Boolean(window.axe)") {
		s.Eval(string(axe) + ";0")
	}
	const judge = `axe.run({resultTypes: ["violations"]}).then(r => r.violations.filter(v => ["serious", "critical"].includes(v.impact))
		.map(v => v.id + ": " + v.nodes.map(n => n.html.slice(0, 120)).slice(0, 3)))`
	for _, violation := range browser.Eval[[]string](s.Page, judge) {
		s.t.Error(violation)
	}
}

func (s studio) saved(button string) (path string, data []byte) {
	s.t.Helper()
	path = s.Download(func() { s.Press(button) })
	data, err := os.ReadFile(path)
	if err != nil {
		s.t.Fatal(err)
	}
	return path, data
}

func write(t *testing.T, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// buildLesson has a train received in Remanzacco's loop, with forms alone.
func (s studio) buildLesson() {
	s.t.Helper()
	s.Press("new-lesson")
	s.Type("new-title/it", "In deviata")
	s.Type("new-title/en", "Into the loop")
	s.Choose("new-seat", "desk Remanzacco")
	s.sound()
	s.Press("create")
	s.Type("briefing/rule/it", "Regola: "+markup)
	s.Type("briefing/rule/en", "Rule: "+markup)
	s.Choose("cites", "RCF 2.3.8")
	s.sound()

	s.Press("tab:trains")
	s.Type("trains/0/number", "0412")
	s.Choose("trains/0/calls/0/track", "I")
	s.sound()
	s.presses("tab:events", "events:add")
	s.Choose("events/0/do", "fault signal {signal} dark")
	s.Press("events/0/do/signal:pick")
	s.sound()
	s.PressOn(`document.querySelector('[data-thing="signal Remanzacco/3"] .head')`)
	s.verdict("wrong") // the steps still ask for the other track

	s.presses("tab:steps", "steps/1:remove")
	s.Type("steps/0/say/it", "Ricevi il treno sul binario I. "+markup)
	s.Type("steps/0/say/en", "Receive the train on track I. "+markup)
	s.presses("steps/0/until/route:pick", "candidate:Remanzacco/1-I")
	s.Choose("steps/0/point/own-route", "1-I")
	s.verdict("ready")
	s.sound()
}

func TestALessonGoesFromFormsToAVerifiedRecord(t *testing.T) {
	t.Parallel()
	s := openStudio(t, "en")
	s.buildLesson()
	g := game{s.Page, t}
	pass := func() {
		g.Click("route:1-I")
		g.Wait(func(v browser.View) bool { return v.Result != nil })
	}
	s.presses("tab:solution", "record-solution")
	s.EnterFrame()
	pass()
	s.Press("keep")
	s.WaitFor(`!document.querySelector("dialog")`)
	s.verdict("ready")
	s.sound()

	s.Refresh()
	s.Press("hand-out")
	lesson, text := s.saved("file")
	for _, want := range []string{"seat: desk Remanzacco", "number: 0412", "begin: train 0412 within", "fault signal Remanzacco/3 dark", "[desk Remanzacco press 1-I]", "cites: [RCF 2.3.8]"} {
		if !bytes.Contains(text, []byte(want)) {
			t.Errorf("the file lacks %q:\n%s", want, text)
		}
	}
	s.sound()

	s.Go("index.html?trainee==1%2B1" + strings.NewReplacer(" ", "%20", `"`, "%22").Replace(markup))
	s.WaitReady()
	g.Drop(lesson)
	g.Click("start")
	if v := g.View(); v.Lesson != "into-the-loop" || !strings.Contains(v.Prompt, markup) {
		t.Fatalf("not the lesson as it was written: %v", v)
	}
	pass()
	record := g.Download(func() { g.Click("save-record") })
	data, _ := os.ReadFile(record)
	forged := write(t, "forged.json", bytes.Replace(data, []byte(`"score":100`), []byte(`"score":99`), 1))

	s.Go("studio.html?lang=en#results")
	s.Give("record-files", record, forged)
	s.WaitFor(`document.querySelector("[data-id=csv]")`)
	if status, tables := s.Value("results-status"), s.Value("results"); !strings.HasPrefix(status, "Records: 2.") || !strings.HasSuffix(status, ": 1.") || !strings.Contains(tables, "=1+1"+markup) {
		t.Errorf("%s\n%s", status, tables)
	}
	if _, csv := s.saved("csv"); !bytes.Contains(csv, []byte("'=1+1<img")) {
		t.Errorf("the name is not kept as text: %s", csv)
	}
	s.sound()
}

func TestTheStudioKeepsAFileAsItWas(t *testing.T) {
	t.Parallel()
	starter, err := os.ReadFile("../lessons/starter.yaml")
	if err != nil {
		t.Fatal(err)
	}
	// As Notepad saves it in Windows-1252.
	var original []byte
	for _, r := range strings.ReplaceAll(string(starter), "\n", "\r\n") {
		original = append(original, byte(r))
	}
	s := openStudio(t, "it")
	s.Give("files", write(t, "foto.png", []byte{0x89, 'P', 'N', 'G'}))
	s.WaitFor(`document.querySelector("dialog")?.innerText.includes("foto.png")`)
	s.Press("close")
	s.Give("files", write(t, "Lezione.YML", original))
	s.verdict("ready")
	save := func() []byte {
		s.Press("hand-out")
		_, data := s.saved("file")
		s.Press("close")
		return data
	}
	if !bytes.Equal(save(), original) {
		t.Error("opening and saving changed the file")
	}
	s.Choose("weather", "fog")
	s.verdict("ready")
	if got, want := string(save()), strings.NewReplacer("\n", "\r\n", "weather: day", "weather: fog").Replace(string(starter)); got != want {
		t.Errorf("more than the weather changed:\n%s", got)
	}

	s.Press("tab:text")
	s.Type("text", strings.Replace(string(starter), "serves Remanzacco", "serves Remanzaco", 1))
	s.verdict("wrong")
	if marked := browser.Eval[string](s.Page, `document.querySelector(".behind .wrong").textContent`); !strings.HasSuffix(marked, "serves Remanzaco") || !strings.Contains(s.Value("problem:0"), "«Remanzacco»") {
		t.Errorf("the line marked is %q, for %s", marked, s.Value("problem:0"))
	}
	s.sound()
	s.Press("undo")
	s.WaitFor(`!document.querySelector(".behind .wrong")`)
	s.Press("undo")
	s.WaitFor(`document.querySelector("[data-id=text]").value.includes("weather: day")`)
	if !bytes.Equal(save(), original) {
		t.Error("undoing everything did not bring the file back")
	}
}

func TestAnInstructorsOwnStationIsTaught(t *testing.T) {
	t.Parallel()
	s := openStudio(t, "it")
	s.Press("new-station")
	s.Type("station/name", "Sant'Elia")
	s.Choose("station/tracks", "3")
	s.WaitFor(`document.querySelector('[data-thing="track Sant\'Elia/III"]')`)
	s.sound()
	s.Press("create")
	s.verdict("ready")
	s.WaitFor(`document.querySelector(".routes").innerText.includes("1-III")`)
	s.sound()
	s.Press("use-line")
	s.Choose("new-seat", "desk Sant'Elia")
	s.presses("create", "tab:trains")
	s.Give("timetable-file", write(t, "orario.csv", []byte("Orario feriale;;;\r\n\r\nTreno;Materiale;Da;A;Partenza\r\n07;ALn 663;castello;PIEVE;8.20\r\n")))
	if got := s.Value("trains/1/number") + " " + s.Value("trains/1/to"); got != "07 Pieve" {
		t.Errorf("the imported train is %s", got)
	}
	s.verdict("ready")
	s.Press("hand-out")
	if _, data := s.saved("scorm"); !bytes.Contains(data, []byte("imsmanifest.xml")) || !bytes.Contains(data, []byte("vialibera.wasm")) {
		t.Error("the package lacks its manifest or the game")
	}
	s.Press("link")
	s.Value("link-text")
	s.Choose("mode", "exam")
	s.Go(s.Value("link-text"))
	s.WaitReady()
	if v := s.View(); v.Lesson != "nuova-lezione" || !bytes.Contains(v.JSON, []byte(`"mode":"exam"`)) {
		t.Errorf("the link opened %v", v)
	}
}
