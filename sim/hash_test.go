package sim

import (
	"testing"

	"vialibera/world"
)

func TestTheSameSeedGivesTheSameRun(t *testing.T) {
	setup := crossingTrains(t, builtinTable(t), "aln663", "atr110")
	// The second run has a table of its own, so nothing can rest on how one was built.
	a, b, other := begin(t, setup, 7), begin(t, crossingTrains(t, builtinTable(t), "aln663", "atr110"), 7), begin(t, setup, 8)
	for range 15 * 60 {
		run(a, world.Second)
		run(b, world.Second)
		run(other, world.Second)
		if b.Events = b.Events[:0]; a.Hash() != b.Hash() {
			t.Fatalf("the runs part at %s", a.Clock().Clock())
		}
	}
	if a.World.Trains[0].Span == other.World.Trains[0].Span {
		t.Error("another seed gives the same dwell times")
	}
}

func TestTheHashNoticesEachChange(t *testing.T) {
	setup := crossingTrains(t, builtinTable(t), "aln663", "atr110")
	// Both trains are still at their platforms; the Deposito's home signal is clear.
	prepared := func() *Sim {
		s := begin(t, setup, 1)
		s.Take(Seat{CabSeat, 0})
		run(s, 20*world.Second)
		return s
	}
	seen := map[uint64]string{prepared().Hash(): "nothing"}
	notice := func(what string, s *Sim) {
		if same, found := seen[s.Hash()]; found {
			t.Errorf("%s hashes like %s", what, same)
		}
		seen[s.Hash()] = what
	}
	for _, text := range []string{
		"cab 1 power 25", "cab 2 power 25", "cab 1 brake 20", "cab 1 emergency", "cab 1 doors close", "cab 1 call",
		"desk Remanzacco press 1-I", "desk Remanzacco press 1-II", "desk Udine pull I-2", "desk Remanzacco unseal Tl/S 1",
		"desk Remanzacco point 02 normal", "desk Remanzacco point 02 reverse", "desk Deposito crossing PL1 close",
		"desk Deposito silence", "desk Udine call 1", "desk Deposito call 1", "hold signal Cividale/1",
		"cab 1 doors open left", "cab 1 prewarn", "cab 1 sand", "cab 1 scmt off", "cab 1 data length 30", "cab 1 brake-test", "cab 1 emergency-call",
		"obstacle at km 4+000 on up track",
	} {
		s := prepared()
		give(t, s, text)
		notice(text, s)
	}
	for what, change := range map[string]func(*Sim){
		"a tick":         (*Sim).Step,
		"a micrometre":   func(s *Sim) { s.World.Trains[1].From++ },
		"a creep":        func(s *Sim) { s.World.Trains[1].Velocity++ },
		"a lamp":         func(s *Sim) { s.World.Aspects[0].Diverging = true },
		"a barrier":      func(s *Sim) { s.World.Crossings[4].Lowered++ },
		"a random drawn": func(s *Sim) { s.between(0, 1) },
	} {
		s := prepared()
		change(s)
		notice(what, s)
	}
}

func TestAWholeJourneyAllocatesNothing(t *testing.T) {
	setup := crossingTrains(t, builtinTable(t), "aln663", "atr110")
	// Over several journeys, so that a stray allocation of the runtime's rounds to none.
	// AllocsPerRun adds a first one, uncounted.
	const journeys = 10
	var runs []*Sim
	for range journeys + 1 {
		runs = append(runs, begin(t, setup, 1))
	}
	var s *Sim
	allocations := testing.AllocsPerRun(journeys, func() {
		s, runs = runs[0], runs[1:]
		for range 25 * world.Minute {
			s.Step()
			s.Events = s.Events[:0]
		}
	})
	if allocations != 0 || !allFinished(s) {
		t.Errorf("%v allocations; arrived: %t", allocations, allFinished(s))
	}
}
