package screens

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"vialibera/game/internal/platform"
	packs "vialibera/internal/course"
	"vialibera/lessons"
	"vialibera/world"
)

// handout is a built-in lesson under another id, with more replacements.
func handout(id string, pairs ...string) platform.File {
	text := strings.NewReplacer(append(pairs, "id: first-route", "id: "+id)...).Replace(string(lessons.Builtin("first-route")))
	return platform.File{Name: id + ".yaml", Data: []byte(text)}
}

func onOwnLine(id string) []platform.File {
	return []platform.File{handout(id, "line: udine-cividale", "line: linea.yaml"), {Name: "linea.yaml", Data: world.Builtin("udine-cividale")}}
}

func zipped(t *testing.T, files ...platform.File) platform.File {
	t.Helper()
	var inside []packs.File
	for _, f := range files {
		inside = append(inside, packs.File{Name: "corso/" + f.Name, Data: f.Data})
	}
	data, err := packs.Pack(inside)
	if err != nil {
		t.Fatal(err)
	}
	return platform.File{Name: "corso.zip", Data: data}
}

func (p *trainee) drop(files ...platform.File) {
	p.Receive(files...)
	for p.idle(0); p.screen == checking; {
		p.idle(0)
	}
}

func (p *trainee) wantIn(what, text string, parts ...string) {
	p.t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			p.t.Errorf("%s lacks %q: %.400s", what, part, text)
		}
	}
}

func TestADroppedCourseIsKeptReplacedAndRemoved(t *testing.T) {
	store := platform.NewMemoryStore()
	restart := func() *trainee { return open(t, tablet, Options{Store: store}) }
	p := restart()
	p.drop(zipped(t, append(onOwnLine("a"), handout("b"), handout("c"))...))
	p.wantIn("the notice", p.control("notice").Label, "3")

	p = restart()
	p.want("loaded before it is needed", p.shelf.find("a").Setup != nil, false)
	p.click("lesson:a", "start")
	p.want("a kept lesson on its own line", p.View().Screen, "desk")
	p.drop(handout("b", "Remanzacco", "REMANZACCO"))
	p.want("a lone lesson", p.View().Screen+" "+p.View().Lesson, "briefing b")

	p = restart()
	p.want("the interrupted run", p.state("lesson:a"), "unfinished")
	p.want("lessons", len(p.shelf.course(0)), 3)
	p.wantIn("the newer b", p.shelf.find("b").kept.Lesson, "REMANZACCO")
	p.click("manage", "remove:a")
	p.want("after one click", p.has("lesson:a"), true)
	p.click("remove:a")
	p.want("after two", restart().has("lesson:a"), false)
	p.click("remove-all", "remove-all")
	p.want("left", len(restart().shelf.course(0)), 0)
}

func TestTheNewerOfAServedAndADroppedLessonIsPlayed(t *testing.T) {
	store := platform.NewMemoryStore()
	version := func(n string) platform.File { return handout("a", "format: 1", "format: 1 # version "+n) }
	played := func(o Options) string {
		o.Store = store
		text, _ := open(t, laptop, o).shelf.named("a").source()
		return text
	}
	p := open(t, laptop, Options{Store: store, Files: []platform.File{zipped(t, version("1"))}})
	p.drop(version("2"))
	p.wantIn("after a drop", played(Options{Files: []platform.File{version("1")}}), "version 2")
	p.wantIn("in a learning platform", played(Options{Files: []platform.File{version("1")}, Page: platform.Page{Framed: true}}), "version 1")
	p.wantIn("after the instructor's edit", played(Options{Files: []platform.File{version("3")}}), "version 3")
	p.click("home", "manage", "remove:a", "remove:a")
	text, _ := p.shelf.named("a").source()
	p.wantIn("after removing the dropped one", text, "version 1")
}

func TestALinkOpensItsLessonAndAReloadResumesIt(t *testing.T) {
	l, _ := lessons.Load("a", handout("a").Data, nil)
	o := Options{Store: platform.NewMemoryStore(), Handed: []platform.File{{Name: platform.LinkName, Data: []byte("#course=" + packs.Link(l))}}}
	p := open(t, laptop, o)
	p.want("opened", p.View().Screen+" "+p.View().Lesson, "briefing a")
	p.click("start")
	p.want("reloaded", open(t, laptop, o).View().Screen, "desk")
}

func TestWhatCannotBeOpenedIsExplained(t *testing.T) {
	own := onOwnLine("a")
	for want, files := range map[string][]platform.File{
		"corso.zip/corso/bad.yaml:2:": {zipped(t, handout("a"), platform.File{Name: "bad.yaml", Data: []byte("format: 1\nid: [")})},
		"describes a line":            own[1:],
		"linea.yaml":                  own[:1],
		"not a lesson":                {{Name: "orario.pdf", Data: []byte("%PDF")}},
		"link is cut short":           {{Name: platform.LinkName, Data: []byte("#course=eNq")}},
		"HTTP 404":                    {{Name: "corso.zip", Err: errors.New("HTTP 404")}},
		"same id":                     {handout("a"), {Name: "b.yaml", Data: append(handout("a").Data, "# again"...)}},
		"not a Via Libera record":     {{Name: "a.json", Data: []byte("{}")}},
		"opens by itself":             {{Name: "a.json"}, {Name: "b.json"}},
		"no .yaml":                    ReadDropped(fstest.MapFS{"foto/a.jpg": {}}),
	} {
		p := open(t, tablet, Options{})
		p.drop(files...)
		p.wantIn("the problem", p.control("problem:1").Label, want)
		p.wantSound()
	}
}

type fullStore struct{ platform.Store }

func (fullStore) Save(string, []byte) error { return errors.New("full") }

func TestALessonThatCannotBeKeptCanStillBePlayed(t *testing.T) {
	p := open(t, laptop, Options{Store: fullStore{platform.NewMemoryStore()}})
	p.drop(handout("a"))
	p.wantIn("the notice", p.control("notice").Label, "no room")
	p.click("start")
	p.want("the screen", p.View().Screen, "desk")
}

func TestTheFolderBrowserOpensALessonWithItsLineOrAWholeFolder(t *testing.T) {
	dir, files := t.TempDir(), fstest.MapFS{"classe/.hidden.yaml": {}, "classe/note.txt": {}}
	for _, f := range append(onOwnLine("a"), handout("b")) {
		files["classe/"+f.Name] = &fstest.MapFile{Data: f.Data}
	}
	if err := os.CopyFS(dir, files); err != nil {
		t.Fatal(err)
	}
	p := open(t, tablet, Options{Lang: "it", Folders: func() []string { return []string{dir} }})
	p.click("open")
	p.wantSound()
	p.click("folder:classe")
	p.want("other files", p.has("file:note.txt") || p.has("file:.hidden.yaml"), false)
	p.click("file:a.yaml")
	p.want("opened", p.View().Screen+" "+p.View().Lesson, "briefing a")
	p.click("home", "open", "up", "folder:classe")
	p.want("the folder", p.control("folder").Label, filepath.Join(dir, "classe"))
	p.click("open-folder")
	p.want("both lessons", p.has("lesson:a") && p.has("lesson:b"), true)
}

func TestARecordIsWatchedAndCountsForNobody(t *testing.T) {
	author := open(t, laptop, Options{LessonID: "first-route", Trainee: "Anna"})
	author.failAtTheDesk("mode:practice")
	author.click("save-record")
	data := author.files["anna_first-route_practice_2026-03-09_1405.json"]
	forged, _ := lessons.ReadRecord("", data)
	forged.Result.Passed, forged.Result.Score = true, 100
	cut, _ := lessons.ReadRecord("", data)
	cut.Ticks = 0

	store := platform.NewMemoryStore()
	p := open(t, tablet, Options{Store: store, Lang: "it"})
	for state, files := range map[string][][]byte{"on": {data}, "off": {forged.JSON(), cut.JSON()}} {
		for _, file := range files {
			p.drop(platform.File{Name: "anna.json", Data: file})
			p.want("verified", p.state("verified"), state)
			p.want("ways to play on", p.has("undo:1") || p.has("retry") || p.has("save-record"), false)
			p.wantIn("the report", p.report(), "Anna", "09/03/2026")
			p.wantSound()
			p.click("replay", "speed:10")
			p.idle(5)
			p.click("end-replay", "home")
		}
	}
	p.want("progress", len(open(t, tablet, Options{Store: store}).data.Progress.Lessons), 0)
}
