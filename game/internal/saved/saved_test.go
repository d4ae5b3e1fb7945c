package saved

import (
	"errors"
	"testing"

	"vialibera/game/internal/platform"
	"vialibera/lessons"
)

func TestUnreadableDataIsKeptAndTheGameStoresBesideIt(t *testing.T) {
	for _, text := range []string{`{"format":2,"volume":5}`, `{"format":1,"vol`, `{"format":1,"volume":"loud"}`, `[]`} {
		store := platform.NewMemoryStore()
		if err := errors.Join(store.Save("settings", []byte(text)), store.Save("run.x", []byte(text))); err != nil {
			t.Fatal(err)
		}
		d := Open(store)
		if d.Trouble.ID != "saved.unreadable" || d.Settings.Volume != 70 {
			t.Errorf("%s: %+v, %v", text, d.Settings, d.Trouble)
		}
		d.Settings.Volume = 20
		d.SaveSettings()
		d.SaveRun("x", "guided", &lessons.Record{Format: 1, Lesson: "text", Ticks: 9})
		again := Open(store)
		if rec, _ := again.Run("x"); rec == nil || rec.Ticks != 9 || again.Settings.Volume != 20 {
			t.Errorf("%s: the new values were lost", text)
		}
		again.Forget()
		for _, key := range []string{"settings", "run.x"} {
			if kept, _ := store.Load(key); string(kept) != text {
				t.Errorf("%s became %s", text, kept)
			}
		}
	}
}

type fullStore struct{ platform.Store }

func (fullStore) Save(string, []byte) error { return errors.New("full") }

func TestAFullStoreIsReported(t *testing.T) {
	d := Open(fullStore{platform.NewMemoryStore()})
	if !d.Trouble.Empty() {
		t.Fatal(d.Trouble)
	}
	if d.SetCurrent("x"); d.Trouble.ID != "saved.blocked" {
		t.Error(d.Trouble)
	}
}

func TestTheBestScoreIsTheBestPass(t *testing.T) {
	d := Open(platform.NewMemoryStore())
	for _, c := range []struct {
		result lessons.Result
		want   Standing
	}{
		{lessons.Result{Score: 30}, Standing{Unfinished: true}},
		{lessons.Result{Score: 90, Ending: lessons.OutOfTime}, Standing{Finished: true, Best: 90}},
		{lessons.Result{Passed: true, Score: 70, Ending: lessons.Completed}, Standing{Finished: true, Passed: true, Best: 70}},
		{lessons.Result{Score: 85, Ending: lessons.TooLate}, Standing{Finished: true, Passed: true, Best: 70}},
		{lessons.Result{Passed: true, Score: 80, Ending: lessons.Completed}, Standing{Finished: true, Passed: true, Best: 80}},
	} {
		if d.SaveRun("x", "guided", &lessons.Record{Result: c.result}); d.Progress.Lessons["x"] != c.want {
			t.Errorf("after %+v: %+v", c.result, d.Progress.Lessons["x"])
		}
	}
}

func TestAWindowDoesNotWipeOutWhatAnotherHasPassed(t *testing.T) {
	store := platform.NewMemoryStore()
	first, second := Open(store), Open(store)
	second.SaveRun("x", "exam", &lessons.Record{Result: lessons.Result{Passed: true, Score: 80, Ending: lessons.Completed}})
	first.SaveRun("x", "guided", &lessons.Record{Result: lessons.Result{Passed: true, Score: 100, Ending: lessons.Completed}})
	if got, want := Open(store).Progress.Lessons["x"], (Standing{Finished: true, Passed: true, Best: 100, Exam: 80}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
