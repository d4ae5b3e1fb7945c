//go:build browser

package web_test

import (
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"vialibera/internal/course"
	"vialibera/lessons"
	"vialibera/web/internal/browser"
)

func handout(id string) []byte {
	return []byte(strings.Replace(string(lessons.Builtin("first-route")), "id: first-route", "id: "+id, 1))
}

func TestHandoutsOpenAndARecordIsSavedUnderAName(t *testing.T) {
	t.Parallel()
	const name = "<b>{{.X}}"
	zip := filepath.Join(t.TempDir(), "corso.zip")
	data, err := course.Pack([]course.File{{Name: "corso/1.yaml", Data: handout("one")}, {Name: "corso/2.yaml", Data: handout("two")}})
	if err = errors.Join(err, os.WriteFile(zip, data, 0o600)); err != nil {
		t.Fatal(err)
	}
	g := game{browser.Open(t, browser.Options{Query: "open=missing.zip", Width: 683, Height: 384}), t}
	if problem, _ := g.View().Control("problem:1"); !strings.Contains(problem.Label, "404") {
		t.Errorf("a file that the site lacks: %q", problem.Label)
	}
	g.Drop(zip)
	g.Wait(func(v browser.View) bool { return v.Has("lesson:one") && v.Has("lesson:two") && v.Has("studio") })

	linked, _ := lessons.Load("", handout("linked"), nil)
	g.Eval("location.hash = " + strconv.Quote("#course="+course.Link(linked)))
	g.Wait(func(v browser.View) bool { return v.Screen == "briefing" && v.Lesson == "linked" })
	g.clicks("mode:exam start route:1-II speed:10")
	g.Reload()
	g.clicks("continue skip")
	g.Wait(func(v browser.View) bool {
		if state(v, "skip") == "off" {
			g.Click("skip")
		}
		return v.Screen == "debrief"
	})

	g.Click("save-record")
	for _, letter := range name {
		g.Key(string(letter))
	}
	file := g.Download(func() { g.Key("Enter") })
	data, _ = os.ReadFile(file)
	if rec, problem := lessons.ReadRecord("", data); rec == nil || rec.Trainee != name || rec.Mode != "exam" || !strings.HasPrefix(filepath.Base(file), "b-x_linked_exam_") {
		t.Fatalf("%s: %v, %.200s", file, problem, data)
	}

	g.Drop(file)
	g.Wait(func(v browser.View) bool { return state(v, "verified") == "on" })
	g.Click("print")
	g.WaitFor(`document.getElementById("printed").contentDocument.querySelector("dd")?.textContent === ` + strconv.Quote(name))
	g.Click("home")
	if v := g.View(); !v.Has("lesson:two") || state(v, "lesson:linked") != "failed" {
		t.Errorf("after a reload: %v", v)
	}
}
