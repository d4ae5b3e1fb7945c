package sim

import (
	"testing"

	"vialibera/world"
)

// force runs the world with a train's demand set by hand, past cab and relays.
func force(s *Sim, id world.TrainID, demand world.Demand, ticks world.Tick) {
	for range ticks {
		s.Now++
		s.World.Trains[id].Demand = demand
		s.World.Step()
		s.readWorld()
		s.monitor.step(s)
	}
}

func requireReport(t *testing.T, s *Sim, kind EventKind) {
	t.Helper()
	if count(s, kind) == 0 {
		t.Errorf("want %s, got %v", s.Describe(Event{Kind: kind}).ID, violations(s))
	}
}

func TestTheMonitorReportsAProceedAspectOverAnUnsafePath(t *testing.T) {
	table := builtinTable(t)
	show := func(s *Sim, name string) {
		s.World.Show(world.SignalID(lookUp(t, s.Setup, "{signal}", name)), world.Aspect{Proceed: true})
		force(s, 0, world.Demand{Brake: 100}, world.Second)
	}
	point := func(s *Sim, name string) world.PointID { return world.PointID(lookUp(t, s.Setup, "{point}", name)) }
	for name, c := range map[string]struct {
		safe  string // a signal that may be shown first
		spoil func(*Sim)
	}{
		"a train on it":         {"Cividale/1", func(s *Sim) { show(s, "Remanzacco/1") }},
		"a point against it":    {"Cividale/3", func(s *Sim) { show(s, "Cividale/5") }},
		"a crossing open":       {"Udine/G4", func(s *Sim) { show(s, "Deposito/1") }},
		"a signal against it":   {"Udine/G4", func(s *Sim) { show(s, "Udine/2") }},
		"a point thrown later":  {"Cividale/1", func(s *Sim) { s.World.Throw(point(s, "Cividale/01"), world.Reverse) }},
		"a train rolling on it": {"Cividale/3", func(s *Sim) { force(s, 0, world.Demand{Power: 100}, world.Minute) }},
	} {
		t.Run(name, func(t *testing.T) {
			setup := &Setup{Table: table}
			book(t, setup, "1", "aln663", "Remanzacco", "Cividale")
			s := begin(t, setup, 1)
			s.World.Crossings[lookUp(t, setup, "{crossing}", "Remanzacco/9+400")].Guarded = true
			if show(s, c.safe); violations(s) != nil {
				t.Fatalf("a false alarm: %v", violations(s))
			}
			c.spoil(s)
			force(s, 0, world.Demand{Brake: 100}, world.Second)
			requireReport(t, s, UnsafeProceed)
		})
	}
}

func TestTheMonitorReportsBarriersRisingUnderAClearSignal(t *testing.T) {
	setup := &Setup{Table: builtinTable(t)}
	book(t, setup, "1", "aln663", "Remanzacco", "Cividale")
	s := begin(t, setup, 1)
	runUntil(t, s, "the route", func() bool { return count(s, RouteCleared) == 1 })
	s.World.Close(world.CrossingID(lookUp(t, setup, "{crossing}", "Remanzacco/PL4")), false)
	force(s, 0, world.Demand{Brake: 100}, world.Second)
	requireReport(t, s, UnsafeProceed)
}

func TestTheMonitorReportsWrecks(t *testing.T) {
	table := builtinTable(t)
	for _, c := range []struct {
		kind          EventKind
		from, track   string
		otherStandsAt string
	}{
		{Collision, "Bottenicco", "Cividale/I", "Cividale"},
		{BufferHit, "Bottenicco", "Cividale/I", "Udine"},
		{Derailment, "Remanzacco", "Remanzacco/I", "Udine"}, // point 02 lies for track II
	} {
		setup := &Setup{Table: table}
		book(t, setup, "1", "aln663", c.from, "Cividale", c.track)
		book(t, setup, "2", "aln663", c.otherStandsAt, "Deposito")
		s := begin(t, setup, 1)
		force(s, 0, world.Demand{Power: 100}, 4*world.Minute)
		if len(violations(s)) != 1 || !s.World.Trains[0].Wrecked {
			t.Errorf("want one wreck, got %v", violations(s))
		}
		requireReport(t, s, c.kind)
	}
}

func TestTheMonitorReportsAPointMovedUnderATrain(t *testing.T) {
	setup := &Setup{Table: builtinTable(t)}
	book(t, setup, "1", "aln663", "Remanzacco", "Cividale")
	s := begin(t, setup, 1)
	runUntil(t, s, "the train on point 02", func() bool { return s.World.Trains[0].Head() > km(t, "7+180") })
	s.World.Throw(world.PointID(lookUp(t, setup, "{point}", "Remanzacco/02")), world.Reverse)
	s.Step()
	requireReport(t, s, PointMovedUnderTrain)
	requireReport(t, s, Derailment)
}

// RCF 4.2.2: the key checks nothing, so the operator must.
func TestMisusingTlSOpensACrossingInFrontOfATrain(t *testing.T) {
	setup := &Setup{Table: builtinTable(t)}
	book(t, setup, "1", "aln663", "Udine", "Remanzacco")
	s := begin(t, setup, 1)
	runUntil(t, s, "the train past the home signal", func() bool { return s.World.Trains[0].Head() > km(t, "0+820") })
	give(t, s, "desk Deposito unseal Tl/S 1", "desk Deposito turn Tl/S 1")
	run(s, world.Minute)
	requireReport(t, s, CrossingOpen)
}

// Pulling the Deposito's route turns G4 from green to yellow, at one of these ticks
// just as the train's first axle passes it.
func TestAnAspectThatChangesAsATrainPassesIsNoAlarm(t *testing.T) {
	setup := &Setup{Table: builtinTable(t)}
	book(t, setup, "1", "aln663", "Udine", "Remanzacco").Calls[0].Departs = world.Minute
	probe := begin(t, setup, 1)
	runUntil(t, probe, "the train past G4", func() bool { return count(probe, RouteEntered) == 1 })
	for ticks := probe.Now - 3; ticks <= probe.Now; ticks++ {
		s := begin(t, setup, 1)
		run(s, ticks)
		give(t, s, "desk Deposito pull 1-I")
		if run(s, world.Second); violations(s) != nil {
			t.Error(violations(s))
		}
	}
}
