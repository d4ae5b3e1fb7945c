package screens

import (
	"testing"

	"vialibera/lessons"
)

func TestALostExamCanBeHandedInAndItsRecordVerifies(t *testing.T) {
	p := open(t, laptop, Options{LessonID: "first-route"})
	p.click("mode:exam")
	p.click("start")
	p.click("hand-in")
	for range 20 {
		p.idle(0.5)
	}
	if p.click("hand-in"); p.View().Result != nil {
		t.Fatal("one click, long after another, ended the run")
	}
	if p.click("hand-in"); p.screen != debrief || p.View().Result.Passed {
		t.Fatalf("%+v", p.View())
	}
	rec, _ := lessons.ReadRecord("", p.RecordJSON())
	replay, _ := rec.Open("")
	replay.Seek(rec.Ticks)
	if _, same := rec.Compare(replay.Run); !same || replay.Ending != lessons.HandedIn || rec.Ticks == 0 {
		t.Errorf("it replays as %v", replay.Result())
	}
	if again := open(t, laptop, Options{Store: p.options.Store}); again.screen != debrief {
		t.Errorf("it reopens on the %s screen", again.screen)
	}
}
