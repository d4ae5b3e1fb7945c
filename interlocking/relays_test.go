package interlocking

import (
	"slices"
	"testing"

	"vialibera/world"
)

// A rig is one station whose detectors are worked by hand, for sequences that a
// train of the built-in line does not produce.
type rig struct {
	*world.World
	t        *testing.T
	il       *Interlocking
	station  *world.Place
	occupied map[world.CircuitID]bool
	axles    map[world.PedalID]int32
}

func newRig(t *testing.T, station string, edits ...string) *rig {
	table, _ := deriveWith(t, edits...)
	places := table.Line.Places
	r := &rig{
		World: world.New(table.Line), t: t, occupied: map[world.CircuitID]bool{}, axles: map[world.PedalID]int32{},
		station: &places[slices.IndexFunc(places, func(p world.Place) bool { return p.Name == station })],
	}
	r.il = New(table, r)
	return r
}

func (r *rig) Occupied(c world.CircuitID) bool { return r.occupied[c] }
func (r *rig) Axles(p world.PedalID) int32     { return r.axles[p] }

func find[ID any](ids []ID, is func(ID) bool) ID { return ids[slices.IndexFunc(ids, is)] }

func (r *rig) route(name string) RouteID {
	return find(r.il.At[r.station.Place], func(id RouteID) bool { return r.il.Routes[id].Name == name })
}

func (r *rig) signal(name string) world.SignalID {
	return find(r.station.Signals, func(id world.SignalID) bool { return r.Line.Signals[id].Name == name })
}

func (r *rig) crossing(name string) world.CrossingID {
	return find(r.station.Crossings, func(id world.CrossingID) bool { return r.Line.Crossings[id].Name == name })
}

func (r *rig) run(ticks world.Tick) {
	for range ticks {
		r.Step()
		for _, c := range r.Changes {
			r.il.Sense(c.Kind, c.What)
		}
		r.Changes = nil
		r.il.Step()
	}
}

// set presses a route's button, and leaves it time to form.
func (r *rig) set(name string) {
	if refusal := r.il.Press(r.route(name)); !refusal.Empty() {
		r.t.Fatal(refusal)
	}
	r.run(20 * world.Second)
}

// pull reports whether pulling the button has freed the route.
func (r *rig) pull(name string) bool {
	if refusal := r.il.Pull(r.route(name)); !refusal.Empty() {
		r.t.Fatal(refusal)
	}
	return r.il.Route(r.route(name)).Idle()
}

// occupy drops these circuits of the station, and picks up all the others.
func (r *rig) occupy(names ...string) {
	for _, id := range r.station.Circuits {
		r.occupied[id] = slices.Contains(names, r.Line.Circuits[id].Name)
		r.il.Sense(world.CircuitChanged, int32(id))
	}
	r.run(world.Second)
}

func (r *rig) tread(pedal world.PedalID, axles int32) {
	r.axles[pedal] += axles
	r.il.Sense(world.PedalPressed, int32(pedal))
	r.run(world.Second)
}

func (r *rig) requireWaiting(route, why string) {
	r.t.Helper()
	if got := r.il.Explain(r.il.Waiting(r.route(route))).ID; got != why {
		r.t.Errorf("%s waits for %q, want %q", route, got, why)
	}
}

// Report table 1, phase 7, and RCF 3.7.17. Circuit 21 is the exit zone.
func TestAnyOccupiedCircuitPutsTheSignalToStopWhileItLasts(t *testing.T) {
	for circuit, matters := range map[string]bool{"11": true, "II": true, "21": true, "12": false, "I": false, "20": false} {
		r := newRig(t, "Remanzacco")
		r.set("1-II")
		if r.occupy(circuit); r.Aspects[r.signal("1")].Proceed == matters {
			t.Errorf("with %s occupied the signal shows %s", circuit, r.Aspects[r.signal("1")])
		}
		if r.occupy(); !r.Aspects[r.signal("1")].Proceed {
			t.Errorf("the signal stays at stop after %s is free", circuit)
		}
	}
}

// Report table 1, phase 5.
func TestLostDetectionPutsTheSignalToStopAndKeepsTheLocks(t *testing.T) {
	r := newRig(t, "Remanzacco")
	r.set("1-II")
	r.Fail(world.Fault{Kind: world.Undetected, What: int32(r.station.Points[0])}, true)
	r.run(world.ThrowTime)
	r.requireWaiting("1-II", "why.point-undetected")
	if r.Aspects[r.signal("1")].Proceed || r.il.OriginLamp(r.signal("1")) != Red {
		t.Errorf("signal %s, origin lamp %d", r.Aspects[r.signal("1")], r.il.OriginLamp(r.signal("1")))
	}
}

// Report 4.2.3.4–5: a train that vanishes from the path has not arrived.
func TestARouteIsFreedOnlyByATrainThatReachesItsEnd(t *testing.T) {
	r := newRig(t, "Remanzacco")
	r.set("1-II")
	r.occupy("10")
	if r.occupy(); r.Aspects[r.signal("1")].Proceed || !r.il.Route(r.route("1-II")).Locked {
		t.Fatalf("%+v", r.il.Route(r.route("1-II")))
	}
	if r.occupy("II"); r.il.Route(r.route("1-II")).Idle() {
		t.Fatal("freed by a train that never was on circuit 11")
	}
	r.occupy("11")
	if r.occupy("II"); !r.il.Route(r.route("1-II")).Idle() {
		t.Fatalf("%+v", r.il.Route(r.route("1-II")))
	}
	// RCF 3.7.17: for 30 s more the exit zone bars even a route whose points agree.
	r.occupy()
	r.set("2-II")
	r.requireWaiting("2-II", "why.overlap-held")
	r.run(12 * world.Second)
	r.requireWaiting("2-II", "")
}

// Report 4.2.3.3.
func TestApproachLockingNeedsATrainThatMayHaveSeenTheSignal(t *testing.T) {
	const section, approach = 1, "      - {name: 100, from: 5+000, to: 6+400}\n"
	r := newRig(t, "Remanzacco", approach, "")
	r.tread(r.Line.Sections[section].Pedals[world.Down], 4)
	if r.set("1-II"); r.pull("1-II") {
		t.Error("with no approach circuit, a train anywhere in the block must hold the route")
	}

	r = newRig(t, "Remanzacco")
	r.set("II-1")
	r.pull("II-1")
	r.tread(r.Line.Sections[section].Pedals[world.Up], -4)
	r.occupy("100")
	if r.set("1-II"); !r.pull("1-II") {
		t.Error("a train that is running away holds the route")
	}
}

// Report 4.2.3.7 and table 4.
func TestAPedalOpensItsCrossingOnlyForTheTrainThatHasOccupiedTheRoute(t *testing.T) {
	r := newRig(t, "Deposito")
	pl3 := r.crossing("PL3")
	for train := range 2 {
		r.set("1-I")
		if r.occupy("10"); !r.Closed(pl3) {
			t.Fatalf("train %d: the crossing opens ahead of it", train)
		}
		r.occupy("11")
		r.occupy("12")
		r.tread(r.Line.Crossings[pl3].Pedal, 4)
		if r.occupy("13"); r.Closed(pl3) {
			t.Fatalf("train %d: the crossing stays closed behind it", train)
		}
		r.occupy("I")
		r.occupy()
	}
	r.set("1-I")
	if r.tread(r.Line.Crossings[pl3].Pedal, 1); !r.Closed(pl3) {
		t.Error("a stray touch opens the crossing under a clear signal")
	}
}

// The distances and gradients are read off the line file.
func TestWhatTheBalisesTransmit(t *testing.T) {
	const m, kmh = world.Metre, world.KMH
	stop := func(in world.Distance, release world.Speed, room world.Distance) world.Target {
		return world.Target{Set: true, Distance: in * m, Release: release * kmh, Room: room * m}
	}
	for _, c := range []struct {
		station, route, signal string
		want                   world.Telegram
	}{
		{"Remanzacco", "", "A1", world.Telegram{Fall: 40, Target: stop(1000, 30, 180), Link: 1000 * m}},
		{"Remanzacco", "", "A2", world.Telegram{Fall: 20, Target: stop(1000, 30, 100), Link: 1000 * m}},
		{"Remanzacco", "", "1", world.Telegram{Main: true, Stop: true, Route: world.Limit{Span: world.Span{To: 1100 * m}, Speed: 30 * kmh}}},
		// Under a flashing yellow the stop is the one beyond the next signal.
		{"Remanzacco", "1-II", "A1", world.Telegram{Fall: 40, Beyond: stop(1620, 30, 100), Link: 1000 * m}},
		{"Remanzacco", "1-I", "A1", world.Telegram{Fall: 40, Target: world.Target{Set: true, Distance: 1000 * m, Speed: 30 * kmh}, Beyond: stop(1620, 30, 100), Link: 1000 * m}},
		{"Remanzacco", "1-I", "1", world.Telegram{Main: true, Target: stop(620, 30, 100), Link: 620 * m, Route: world.Limit{Span: world.Span{To: 620 * m}, Speed: 30 * kmh}}},
		{"Remanzacco", "I-2", "4", world.Telegram{Main: true, Link: 6530 * m, Route: world.Limit{Span: world.Span{To: 150 * m}, Speed: 30 * kmh}}},
		{"Udine", "I-2", "G4", world.Telegram{Main: true, Target: stop(630, 10, 91), Beyond: stop(1630, 30, 100), Link: 630 * m}},
		// The curve ends 2 m short of a buffer stop, and has no release speed.
		{"Cividale", "1-I", "1", world.Telegram{Main: true, Target: stop(788, 0, 0)}},
	} {
		r := newRig(t, c.station)
		if c.route != "" {
			r.set(c.route)
		}
		s := &r.Line.Signals[r.signal(c.signal)]
		got := r.Telegrams[r.Line.Nodes[s.Node].Balises[s.Dir]]
		if c.want.Signal, c.want.Restrictive, c.want.Line = true, true, got.Line; got != c.want {
			t.Errorf("%s %s under %q: fall %d, stop %t, route %v, targets %+v %+v, link %d", c.station, c.signal, c.route, got.Fall, got.Stop, got.Route, got.Target, got.Beyond, got.Link)
		}
	}
}

func TestABaliseKnowsTheLineSpeedsBehindAndAhead(t *testing.T) {
	const m, kmh = world.Metre, world.KMH
	r := newRig(t, "Deposito")
	s := &r.Line.Signals[r.signal("2")] // at 2+430, for trains running down
	want := [8]world.SpeedZone{
		{Span: world.Span{From: -11_870 * m, To: 430 * m}, Limit: 100 * kmh, Ranks: [3]world.Speed{100 * kmh, 100 * kmh, 100 * kmh}, Falls: [2]world.Gradient{50, 40}},
		{Span: world.Span{From: 430 * m, To: 2430 * m}, Limit: 60 * kmh, Ranks: [3]world.Speed{60 * kmh, 60 * kmh, 60 * kmh}, Falls: [2]world.Gradient{30, 0}},
	}
	if got := r.Telegrams[r.Line.Nodes[s.Node].Balises[s.Dir]].Line; got != want {
		t.Errorf("%v", got)
	}
}
