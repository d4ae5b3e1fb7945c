package lessons

import (
	"fmt"
	"testing"

	"vialibera/sim"
	"vialibera/world"
)

func TestOpenShiftCanBeWorkedAtEverySeat(t *testing.T) {
	t.Parallel()
	l := load(t, string(Builtin("open-shift")))
	if seats := l.Desks(); len(seats) != 5 || seats[4].Kind != sim.DCOSeat {
		t.Fatalf("seats %v, want four desks and the DCO", seats)
	}
	for i, seat := range l.Desks() {
		for _, failures := range []int{0, 2, 6} {
			for n := range 3 {
				shift := Shift{Minutes: 30, Every: 20, Failures: failures, Seed: 100*i + 10*failures + n}
				t.Run(fmt.Sprint(l.seatText(seat), shift), func(t *testing.T) {
					t.Parallel()
					varied := l.Varied(seat, shift)
					if varied == nil || varied.Seat != seat || *varied.Shift != shift {
						t.Fatalf("varied to %+v", varied)
					}
					// The aftermath of a failure can cost even a careful regulator a minor finding.
					if p := Play(varied, uint64(n), varied.Solution); !p.Result().Passed || failures == 0 && p.Findings != nil {
						t.Errorf("%v after %s, %v", p.Result(), p.Tick().Clock(), p.Findings)
					}
				})
			}
		}
	}
}

func TestRecordOfAVariedShiftHoldsTheShiftAsPlayed(t *testing.T) {
	t.Parallel()
	seat, shift := sim.Seat{Kind: sim.DCOSeat}, Shift{Minutes: 20, Every: 15, Failures: 6, Seed: MostSeed}
	l := load(t, string(Builtin("open-shift"))).Varied(seat, shift)
	if again := resumed(t, Play(l, 1, l.Solution).Run).Lesson; again.Seat != seat || *again.Shift != shift {
		t.Errorf("replayed at %v with %+v", again.Seat, *again.Shift)
	}
}

func TestLessonThatNamesItsOwnSeatCannotBeVaried(t *testing.T) {
	l := load(t, string(Builtin("crossing-trains")))
	if l.Varied(sim.Seat{Kind: sim.DCOSeat}, Shift{Minutes: 30, Every: 20}) != nil {
		t.Error("a desk's lesson was moved to the DCO")
	}
}

func TestOpenShiftCanBeWorkedOnEveryLine(t *testing.T) {
	t.Parallel()
	var lib Library
	for i, id := range world.BuiltinIDs() {
		l := load(t, string(Builtin("open-shift"))).OnLine(&lib, id)
		if l == nil || l.Setup.Table.Line.ID != id {
			t.Fatalf("%s: moved to %+v", id, l)
		}
		l = l.Varied(l.Seat, Shift{Minutes: 30, Every: 20, Failures: 2, Seed: i})
		if p := Play(l, 1, l.Solution); !p.Result().Passed {
			t.Errorf("%s: %v after %s, %v", id, p.Result(), p.Tick().Clock(), earned(p.Run))
		}
	}
}
