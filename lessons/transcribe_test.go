package lessons

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

// withSolution gives a lesson other moves, through its file.
func withSolution(t *testing.T, l *Lesson, moves []Move) *Lesson {
	t.Helper()
	text, _ := l.Source()
	script, _ := json.Marshal(moves)
	return load(t, text[:strings.Index(text, "\nsolution:")]+"\nsolution: "+string(script)+"\n")
}

func TestATranscribedPlayEndsAsThePlayDid(t *testing.T) {
	eachBuiltin(t, func(t *testing.T, l *Lesson) {
		if l.Shift != nil || len(l.Mistakes) == 0 {
			return
		}
		for _, script := range []Script{l.Solution, l.Mistakes[0].Play} {
			played := Play(l, 1, script)
			moves := played.Transcribe()
			if len(moves) == 0 {
				continue
			}
			again := withSolution(t, l, moves)
			if p := Play(again, 1, again.Solution); p.Ending != played.Ending || !slices.Equal(earned(p.Run), earned(played.Run)) || p.refusals != nil {
				t.Errorf("%v %v became %v %v %v", played.Result(), earned(played.Run), p.Result(), earned(p.Run), p.refusals)
			}
		}
	})
}

func TestMovesAreTiedToWhatHadJustHappened(t *testing.T) {
	l := load(t, `{format: 1, id: x, title: x, line: udine-cividale, seat: cab 1, start: "08:00",
		trains: [{number: 1, stock: aln663, from: San Gottardo, to: Remanzacco}], steps: [{say: x, until: train 1 passes km 4+700}],
		solution: [{do: cab 1 doors close}, {when: train 1 ready at San Gottardo, wait: 2.2, do: [cab 1 brake 0, cab 1 power 25]},
			{wait: 0.3, do: cab 1 power 50}, {when: train 1 passes km 4+500, do: cab 1 power 0}]}`)
	got, _ := json.Marshal(Play(l, 1, l.Solution).Transcribe())
	const want = `[{"do":["cab 1 doors close"]},{"when":"train 1 ready at San Gottardo","wait":"2","do":["cab 1 brake 0","cab 1 power 50"]},` +
		`{"when":"train 1 passes km 4+500","do":["cab 1 power 0"]}]`
	if string(got) != want {
		t.Error(string(got))
	}
}

func TestARunCanStartAtAnyStepThatTheSolutionReaches(t *testing.T) {
	l := load(t, string(Builtin("first-route")))
	if r := StartAt(l, 1, 3); r == nil || r.Step != 3 || r.StepSince != r.Tick() {
		t.Error("not at the start of step 4")
	}
	if StartAt(l, 1, len(l.Steps)) != nil {
		t.Error("it went past the last step")
	}
}
