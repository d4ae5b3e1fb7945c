package screens

import (
	"testing"

	"vialibera/lessons"
)

// BenchmarkFirstFrame is all the work before the home screen is shown.
func BenchmarkFirstFrame(b *testing.B) {
	for b.Loop() {
		open(b, laptop, Options{})
	}
}

func BenchmarkShelf(b *testing.B) {
	for b.Loop() {
		newShelf(nil)
	}
}

func TestLessonsOnOneLineShareItsTable(t *testing.T) {
	sh := newShelf(nil)
	cab, desk := sh.find("first-run"), sh.find("first-route")
	if !sh.open(cab) || !sh.open(desk) || cab.Setup.Table != desk.Setup.Table {
		t.Error("each lesson has its own copy of Udine–Cividale")
	}
}

func TestACardSaysTheSameBeforeAndAfterItsLessonIsLoaded(t *testing.T) {
	p := open(t, tablet, Options{})
	for _, id := range lessons.BuiltinIDs() {
		e := p.shelf.find(id)
		cover := &entry{Lesson: lessons.BuiltinCover(id)}
		if !p.shelf.open(e) {
			t.Fatal(p.shelf.problems)
		}
		p.want("id", cover.ID, e.ID)
		p.want(id+" title", cover.Title, e.Title)
		p.want(id+" minutes", cover.Minutes, e.Minutes)
		p.want(id+" aim", p.aim(cover), p.aim(e))
	}
}

func TestNineCoursesFitTheSmallestScreenAndAnEmptyOneIsNotShown(t *testing.T) {
	p := open(t, Size{1024, 720, 1}, Options{Lang: "it"})
	for _, e := range p.shelf.course(3) {
		e.course = 2
	}
	p.idle(0)
	p.want("an empty course", p.has("course:crossings"), false)
	for course := 3; course <= 9; course++ {
		for n := range 8 {
			p.shelf.entries = append(p.shelf.entries, &entry{Lesson: lessons.BuiltinCover("first-run"), key: string(rune('0'+course)) + string(rune('a'+n)), course: course})
		}
	}
	p.idle(0)
	for _, id := range []string{"lesson:first-run", "drill", "course:signals", "course:codes", "course:trouble", "course:line"} {
		p.want(id+" is out of sight", p.control(id).Scrolled, false)
	}
	p.click("course:trouble")
	p.want("the course's first lesson is out of sight", p.control("lesson:9a").Scrolled, false)
	p.want("the course in sight", p.state("course:trouble"), "on")
	cab := p.shelf.course(1)
	p.want("the course after the first", p.shelf.after(cab[len(cab)-1]).course, 7)
}
