package lessons

import (
	"bytes"
	"testing"

	"vialibera/world"
)

// Whatever the bytes, a record is refused with a reason, or it survives being saved and can be replayed.
func FuzzReadRecord(f *testing.F) {
	l, problems := Load("x.yaml", Starter(), nil)
	if l == nil {
		f.Fatal(problems)
	}
	seed := Play(l, 1, l.Mistakes[0].Play).Record()
	seed.Trace, seed.Hashes = seed.Trace[:1], seed.Hashes[:1]
	f.Add(seed.JSON())
	f.Add([]byte("\xff\xfe{\x00}\x00"))
	f.Add([]byte(`{"format":1,"seed":"18446744073709551615","ticks":1,"lesson":"id: a","line":"x","commands":[{"tick":-1,"do":""}]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		rec, problem := ReadRecord("r.json", data)
		if rec == nil {
			if problem.Message.Empty() || problem.Line < 1 || problem.Column < 1 {
				t.Fatalf("refused with %v", problem)
			}
			return
		}
		if again, problem := ReadRecord("r.json", rec.JSON()); again == nil || !bytes.Equal(again.JSON(), rec.JSON()) {
			t.Fatalf("saving it changed it: %v", problem)
		}
		if replay, problems := rec.Open("r.json"); replay != nil {
			replay.Seek(world.Minute)
			rec.Compare(replay.Run)
		} else if len(problems) == 0 {
			t.Fatal("it does not open, for no reason")
		}
	})
}
