//go:build browser

package web_test

import (
	"archive/zip"
	"cmp"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"vialibera/web/internal/browser"
)

// An lms is testdata/scorm/lms.html, with a package made by the program.
type lms struct {
	*browser.Page
	t *testing.T
}

func openLMS(t *testing.T) lms {
	t.Helper()
	runtime := filepath.Join(browser.Root(t), ".cache", "node_modules", "scorm-again", "dist")
	if _, err := os.Stat(runtime); err != nil {
		t.Skip("scorm-again is not installed: run ./build.sh node-modules")
	}
	path, namesake := filepath.Join(t.TempDir(), "package.zip"), filepath.Join(t.TempDir(), "namesake.yaml")
	text, _ := os.ReadFile("testdata/scorm/lesson.yaml")
	if err := os.WriteFile(namesake, []byte(strings.Replace(string(text), "one-button", "first-route", 1)), 0o600); err != nil {
		t.Fatal(err)
	}
	program := filepath.Join(browser.Root(t), "dist", "vialibera")
	if out, err := exec.Command(program, "scorm", "testdata/scorm/lesson.yaml", namesake, "--lang", "en", "--mode", "practice", "-o", path).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	archive, err := zip.OpenReader(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = archive.Close() })
	send := func(w http.ResponseWriter, r *http.Request) {
		data, err := fs.ReadFile(archive, r.PathValue("name"))
		if err != nil {
			http.NotFound(w, r)
			return
		}
		// As Moodle does, which does not know the type of a .wasm.
		kinds := map[string]string{".html": "text/html", ".js": "text/javascript", ".css": "text/css"}
		w.Header().Set("Content-Type", cmp.Or(kinds[filepath.Ext(r.URL.Path)], "application/octet-stream"))
		_, _ = w.Write(data)
	}
	file := func(name string) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) {
			data, _ := os.ReadFile("testdata/scorm/" + name)
			_, _ = w.Write(data)
		}
	}
	mux := http.NewServeMux()
	mux.Handle("/{$}", file("lms.html"))
	mux.Handle("/runtime/", http.StripPrefix("/runtime/", http.FileServer(http.Dir(runtime))))
	mux.HandleFunc("/game/{name...}", send)
	mux.HandleFunc("/views/{name...}", send)
	mux.Handle("/views/index.html", file("views.html"))
	const hurry = `if (location.pathname.startsWith("/views/")) { const every = setInterval; setInterval = (f) => every(f, 10) }`
	return lms{browser.Visit(t, browser.Options{Handler: mux, Script: hurry, Width: 800, Height: 600}), t}
}

// launch opens a SCO, for Mario Rossi with more of cmi.core.
func (l lms) launch(page, core string) {
	l.t.Helper()
	l.Eval(fmt.Sprintf(`launch(%q, {core: {student_id: "m.rossi", student_name: "Rossi, Mario", lesson_status: "not attempted", %s}})`, page, core))
	l.WaitFor("vialibera")
}

func (l lms) want(expression, value string) {
	l.t.Helper()
	if got := browser.Eval[string](l.Page, "String("+expression+")"); got != value {
		l.t.Errorf("%s is %q, want %q", expression, got, value)
	}
}

func (l lms) wantSaid(words string) {
	l.t.Helper()
	l.want(fmt.Sprintf("says().includes(%q) || says()", words), "true")
}

// show puts the stand-in for the game through some views.
func (l lms) show(views ...string) {
	l.t.Helper()
	l.Eval("game().show(" + strings.Join(views, ", ") + ")")
}

const underWay = `{screen: "desk", result: null}`

func ended(passed bool, score int) string {
	return fmt.Sprintf(`{screen: "debrief", result: {passed: %v, score: %d, findings: [{rule: "wrong-track"}]}}`, passed, score)
}

// The parts share one browser, which takes longer to start than they do to run.
func TestSCORMPackage(t *testing.T) {
	t.Parallel()
	l := openLMS(t)
	for _, part := range []func(lms){theGameReports, theBestResultIsKept, onlyTheLearnersOwnRunCounts, theLearnerIsToldWhenNothingIsRecorded} {
		part(l)
	}
	l.want("refused", "")
}

func theGameReports(l lms) {
	l.launch("/game/sco-one-button.html", "")
	l.want("committed", "incomplete")
	l.want("sco.document.title", "Un <b>pulsante</b> & basta")
	l.want(`sco.document.querySelector("iframe").getAttribute("src")`, "index.html?lesson=one-button&lang=en&mode=practice&trainee=Mario+Rossi+%28m.rossi%29")
	l.Click("start")
	l.Click("route:1-I")
	l.WaitFor(`committed.length > 1`)
	l.wantSaid("passed, 100/100")
	l.Eval("leave()")
	l.want("[committed, finished]", "incomplete,passed 100,1")
	l.want(`/^0+:(?!00:00)\d\d:\d\d/.test(API.renderCMIToJSONObject().cmi.core.session_time)`, "true")
	l.want("API.cmi.suspend_data.length <= 4096", "true")
}

func theBestResultIsKept(l lms) {
	l.launch("/views/sco-one-button.html", "")
	l.Eval("leave()")
	l.want("[API.cmi.core.lesson_status, finished]", "incomplete,1")

	l.launch("/views/sco-one-button.html", "")
	l.show(underWay, ended(false, 80), underWay, ended(true, 70), underWay, ended(false, 90))
	l.want("committed", "incomplete,failed 80,passed 70")
	l.want("API.renderCMIToJSONObject().cmi.interactions[2].id", "wrong-track")

	l.launch("/views/sco-one-button.html", `lesson_status: "passed", score: {raw: "80"}`)
	l.show(underWay, ended(false, 0), underWay, ended(true, 70), underWay, ended(true, 90))
	l.want("committed", "passed 80,passed 90")
}

func onlyTheLearnersOwnRunCounts(l lms) {
	l.launch("/views/sco-one-button.html", "")
	l.show(ended(true, 100)) // left in the browser by an earlier learner
	for _, stray := range []string{`{lesson: "first-run"}`, `{lesson: "one-button", trainee: "another"}`, `{trainee: "learner", mode: "guided"}`} {
		l.show("{..."+stray+", ..."+underWay+"}", ended(true, 100))
		l.wantSaid("Back to the lesson")
	}
	l.want("committed", "incomplete")

	// The game drops the lesson from its address when the learner goes to another, such as a built-in one of the same id.
	l.launch("/views/sco-first-route.html", "")
	l.show(`{lesson: "first-route", ...`+underWay+"}", ended(false, 10))
	l.Eval(`game().history.replaceState(null, "", "?")`)
	l.show(underWay, ended(true, 100))
	l.want("committed", "incomplete,failed 10")
}

func theLearnerIsToldWhenNothingIsRecorded(l lms) {
	l.launch("/views/sco-one-button.html", "")
	l.Eval("offline = true")
	l.show(underWay, ended(true, 100))
	l.wantSaid("is not answering")
	l.Eval("offline = false, leave()")
	l.want("committed", "incomplete,passed 100")

	l.launch("/views/sco-one-button.html", `lesson_mode: "review", lesson_status: "failed", score: {raw: "10"}`)
	l.wantSaid("a preview or a review")

	l.Eval(`launch("/views/sco-one-button.html", null)`)
	l.wantSaid("No learning platform was found")
	l.want("game().location.search", "?lesson=one-button&lang=en&mode=practice")
}
