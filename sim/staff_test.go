package sim

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"vialibera/world"
)

// requireCleanJourneys runs until every train has arrived, and fails on anything
// that an examiner would mark against the automatic staff.
func requireCleanJourneys(t *testing.T, s *Sim) {
	t.Helper()
	runUntil(t, s, "every train's arrival", func() bool {
		for i := range s.Trains {
			if id := world.TrainID(i); s.World.Trains[i].Speed() > s.Limit(id) {
				t.Fatalf("train %d does %d km/h at %s", i, s.World.Trains[i].Speed().InKMH(), s.World.Trains[i].Head().Km())
			}
		}
		return allFinished(s)
	})
	faults := []EventKind{
		SCMTAlert, SCMTEmergency, SCMTTrip, SignalPassedAtStop, WrongTrack, LeftAtStop, LeftUnready, StopMissed,
		DoorsOffPlatform, RouteCancelled, RouteHeld,
	}
	for _, e := range s.Events {
		if e.Kind.Violation() || slices.Contains(faults, e.Kind) {
			t.Errorf("%s %v", e.Tick.Clock(), s.Describe(e))
		}
	}
}

func TestAutomaticStaffCrossTwoTrainsFromEndToEnd(t *testing.T) {
	table := builtinTable(t)
	for _, weather := range []Weather{Day, Fog} {
		for _, stocks := range [][2]string{{"aln663", "atr110"}, {"atr110", "aln663"}} {
			// A late start at either end makes the other train wait at the crossing.
			for _, late := range [][2]world.Tick{{0, 0}, {3 * world.Minute, 0}, {0, 2 * world.Minute}} {
				t.Run(fmt.Sprint(weather, stocks, late), func(t *testing.T) {
					setup := crossingTrains(t, table, stocks[0], stocks[1])
					setup.Weather, setup.Services[0].Calls[0].Departs, setup.Services[1].Calls[0].Departs = weather, late[0], late[1]
					s := begin(t, setup, uint64(late[0]))
					requireCleanJourneys(t, s)
					// Each serves three halts, Remanzacco and its terminus, over six routes.
					if served, released := count(s, Served), count(s, RouteReleased); served != 10 || released != 12 {
						t.Errorf("%d stops and %d routes", served, released)
					}
					// The line takes about 20 minutes.
					if took := s.Now - max(late[0], late[1]); took < 15*world.Minute || took > 25*world.Minute {
						t.Errorf("the journeys took %s", took.Clock())
					}
				})
			}
		}
	}
}

func TestTheAutomaticDriverStopsShortOfEverySignalAndGoesOnWhenItClears(t *testing.T) {
	table := builtinTable(t)
	for _, weather := range []Weather{Day, Fog} {
		for dir, ends := range [][2]string{world.Up: {"Udine", "Cividale"}, world.Down: {"Cividale", "Udine"}} {
			for _, h := range hazards(world.Direction(dir)) {
				for _, stock := range world.Stocks()[:2] {
					if h.signal == "" {
						continue
					}
					t.Run(fmt.Sprint(weather, " ", stock.ID, " ", h.signal), func(t *testing.T) {
						setup := &Setup{Table: table, Weather: weather}
						book(t, setup, "1", stock.ID, ends[0], ends[1], strings.Fields(h.track)...)
						s := begin(t, setup, 1)
						give(t, s, "hold signal "+h.signal)
						run(s, 22*world.Minute)
						if signal, _ := s.SignalAhead(0); int32(signal) != lookUp(t, setup, "{signal}", h.signal) || s.World.Trains[0].Velocity != 0 {
							t.Fatalf("the train is at %s", s.World.Trains[0].Head().Km())
						}
						give(t, s, "free signal "+h.signal)
						requireCleanJourneys(t, s)
					})
				}
			}
		}
	}
}

func TestAStationMasterTakesTheOtherTrackWhenTheUsualOneIsOccupied(t *testing.T) {
	setup := &Setup{Table: builtinTable(t)}
	book(t, setup, "1", "aln663", "Udine", "Cividale")
	book(t, setup, "2", "aln663", "Cividale", "Udine")
	requireCleanJourneys(t, begin(t, setup, 1))
}

func TestATrainNeverLeavesBeforeItsTime(t *testing.T) {
	setup := &Setup{Table: builtinTable(t), Start: 8 * world.Hour}
	book(t, setup, "1", "aln663", "Moimacco", "Cividale").Calls[0].Departs = 8*world.Hour + 5*world.Minute
	s := begin(t, setup, 1)
	runUntil(t, s, "the departure", func() bool { return s.World.Trains[0].Velocity != 0 })
	if s.Now < 5*world.Minute || s.Now > 5*world.Minute+15*world.Second {
		t.Errorf("left at %s", s.Clock().Clock())
	}
}

func TestTheGuardReportsABadStop(t *testing.T) {
	setup := &Setup{Table: builtinTable(t)}
	book(t, setup, "1", "aln663", "Moimacco", "Cividale")
	s := begin(t, setup, 1)
	runUntil(t, s, "the train under way", func() bool { return s.World.Trains[0].Speed() > 20*world.KMH })
	s.Take(Seat{CabSeat, 0})
	give(t, s, "cab 1 power 25")
	runUntil(t, s, "Bottenicco missed", func() bool { return count(s, StopMissed) == 1 })
	if head := s.World.Trains[0].Head(); head < km(t, "12+410") || head > km(t, "12+413") {
		t.Errorf("reported at %s, want at the platform's end", head.Km())
	}
	give(t, s, "cab 1 emergency")
	runUntil(t, s, "a stand", func() bool { return s.World.Trains[0].Velocity == 0 })
	if give(t, s, "cab 1 doors open left", "cab 1 doors open left"); count(s, DoorsOffPlatform) != 1 || count(s, Served) != 0 {
		t.Errorf("%d reports of the doors, %d stops served", count(s, DoorsOffPlatform), count(s, Served))
	}
}

func TestATrainThatCannotStartIsRefused(t *testing.T) {
	table := builtinTable(t)
	for _, c := range []struct{ first, second, track, id string }{
		{"Udine", "Udine", "Udine/I", "train.no-room"},
		{"Moimacco", "Bottenicco", "Cividale/I", "train.no-room"}, // one block section
		{"Moimacco", "Udine", "Deposito/D1", "train.no-route"},
	} {
		setup := &Setup{Table: table}
		book(t, setup, "1", "aln663", c.first, "Cividale")
		book(t, setup, "3", "aln663", c.second, "Cividale", c.track)
		if _, problem := New(setup, 1); problem == nil || problem.Train != 1 || problem.Reason.ID != c.id {
			t.Errorf("%v: %v", c, problem)
		}
	}
}

// Train 1 is ready first, but the timetable gives the block to train 2.
func TestStationsKeepTheTimetablesOrderWhenATrainIsLate(t *testing.T) {
	setup := &Setup{Table: builtinTable(t)}
	book(t, setup, "1", "aln663", "Remanzacco", "Cividale", "Remanzacco/I").Calls[0].Departs = 2 * world.Minute
	book(t, setup, "2", "aln663", "Cividale", "Udine").Calls[0].Departs = world.Minute
	s := begin(t, setup, 1)
	give(t, s, "hold signal Cividale/3")
	if run(s, 5*world.Minute); count(s, RouteCommanded) != 0 {
		t.Fatal("train 1 was sent out of turn")
	}
	give(t, s, "free signal Cividale/3")
	requireCleanJourneys(t, s)
}

// Regolamento sui Segnali, art. 41: 30 km/h from 200 m before a signal at stop.
func TestTheTargetsAfterACautionAreTheApproachAndTheStop(t *testing.T) {
	setup := &Setup{Table: builtinTable(t)}
	book(t, setup, "1", "aln663", "San Gottardo", "Cividale")
	s := begin(t, setup, 1)
	give(t, s, "hold signal Remanzacco/1")
	runUntil(t, s, "the distant passed", func() bool { return s.Trains[0].LastSignal != world.None })
	head := s.World.Trains[0].Head()
	for _, want := range []Target{{km(t, "6+200") - head, 30 * world.KMH}, {km(t, "6+375") - head, 0}} {
		if !slices.Contains(s.Targets(0), want) {
			t.Errorf("%v is not among %v", want, s.Targets(0))
		}
	}
}
