package screens

import "testing"

// BenchmarkOpening is all the work before the home screen's first frame is shown.
func BenchmarkOpening(b *testing.B) {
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
	if sh.find("first-run").Setup.Table != sh.find("first-route").Setup.Table {
		t.Error("each lesson has its own copy of Udine–Cividale")
	}
}
