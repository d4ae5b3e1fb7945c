package bench

import (
	"fmt"
	"testing"

	"vialibera/sim"
	"vialibera/world"
)

func TestTheTimedRunIsAnOrderlyJourney(t *testing.T) {
	const trains, laps = 12, 3
	s := start(trains, laps)
	if problems := s.Line.Source.Problems(); len(problems) > 0 {
		t.Errorf("the generated line draws warnings: %v", problems)
	}
	for range laps * lap {
		s.Step()
	}
	served := 0
	for _, e := range s.Events {
		switch {
		case e.Kind.Violation(), e.Kind == sim.SCMTAlert, e.Kind == sim.SCMTEmergency, e.Kind == sim.SCMTTrip, e.Kind == sim.StopMissed:
			t.Errorf("tick %d: %v", e.Tick, s.Describe(e))
		case e.Kind == sim.Served:
			served++
		}
	}
	if served < trains*laps {
		t.Errorf("%d stops served, want one for each train and lap", served)
	}
	for i := range s.Trains {
		if train := &s.Trains[i]; !train.Cab.SCMT.Active || train.Stage == sim.Finished {
			t.Errorf("train %s: SCMT active %t, stage %d", train.Number, train.Cab.SCMT.Active, train.Stage)
		}
	}
}

func TestNearlyAllTrainsMoveAndNothingIsAllocated(t *testing.T) {
	// Run counts the whole process, where the runtime makes the odd allocation of its own.
	if r := Run(20); r.Trains != 20 || r.MovingShare < 0.85 || r.MovingShare > 1 || r.AllocsPerTick > 0.01 {
		t.Errorf("%+v", r)
	}
	// Over several laps that rounds to none. AllocsPerRun adds a first one, uncounted.
	const laps = 10
	s := start(20, laps+1)
	if n := testing.AllocsPerRun(laps, func() { advance(s, lap) }); n != 0 {
		t.Errorf("%v allocations in a whole lap", n)
	}
}

func TestTooFewTrainsBecomeOne(t *testing.T) {
	if r := Run(0); r.Trains != 1 {
		t.Errorf("%+v", r)
	}
}

func BenchmarkLap(b *testing.B) {
	for _, trains := range []int{20, 200, MostTrains} {
		b.Run(fmt.Sprint(trains, "trains"), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				b.StopTimer()
				s := start(trains, 1)
				b.StartTimer()
				advance(s, lap)
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(world.Tick(b.N*trains)*lap), "ns/train/tick")
		})
	}
}
