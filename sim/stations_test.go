package sim

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"vialibera/interlocking"
	"vialibera/world"
)

// randomLine returns a line whose middle station is drawn by chance: its loops and
// their stubs, the speed of its points, its crossings, dwarf signals and block.
func randomLine(seed uint64) []byte {
	random := rand.New(rand.NewPCG(seed, 1))
	chance := func() bool { return random.IntN(2) == 0 }
	km := func(metres int) string { return (world.Distance(metres) * world.Metre).Km() }
	var tracks, points, signals, circuits, crossings []string
	add := func(to *[]string, format string, args ...any) {
		*to = append(*to, "{"+fmt.Sprintf(format, args...)+"}")
	}

	low, high := 4700, 5000+10*random.IntN(30) // the starting signals
	names, speed := []string{"I"}, []int{30, 60, 100}[random.IntN(3)]
	add(&tracks, "name: I, row: 0, platform: left")
	west, east := []string{"I"}, []string{"I"}
	for i, row := range [][]int{{1}, {-1}, {1, -1}, {1, 2}}[random.IntN(4)] {
		name, from, at := []string{"II", "III"}[i], names[max(0, row-1)], 4350+120*i
		end, stub := high+300-120*i, i == 0 && row == -1 && chance()
		if stub {
			add(&tracks, "name: %s, row: %d, from: %s, to: %s, platform: left", name, row, km(at), km(end-50))
			add(&points, "name: 0%d, track: I, at: %s, onto: %s, to: %s, speed: %d, pair: 09", 2*i+1, km(at), name, km(at+50), speed)
			add(&circuits, "name: 19, from: %s, to: %s, track: %s", km(at), km(low), name)
		} else {
			add(&tracks, "name: %s, row: %d, from: %s, to: %s, platform: left", name, row, km(at+50), km(end-50))
			add(&points, "name: 0%d, track: %s, at: %s, onto: %s, to: %s, speed: %d", 2*i+1, from, km(at), name, km(at+50), speed)
			west = append(west, name)
		}
		add(&points, "name: 0%d, track: %s, at: %s, onto: %s, to: %s, speed: %d", 2*i+2, from, km(end), name, km(end-50), speed)
		names, east = append(names, name), append(east, name)
	}
	for i, name := range names {
		add(&signals, "name: %d, kind: starting, for: down, track: %s, at: %s", 2*i+3, name, km(low))
		add(&signals, "name: %d, kind: starting, for: up, track: %s, at: %s", 2*i+4, name, km(high))
		add(&circuits, "name: %s, from: %s, to: %s, track: %s", name, km(low), km(high), name)
	}
	add(&signals, "name: 1, kind: home, for: up, at: 4+000}, {name: A1, kind: distant, for: up, at: 3+000")
	add(&signals, "name: 2, kind: home, for: down, at: 6+000}, {name: A2, kind: distant, for: down, at: 7+000")
	add(&circuits, "name: 10, from: 4+000, to: 4+300}, {name: 11, from: 4+300, to: %s, track: [%s]", km(low), strings.Join(west, ", "))
	add(&circuits, "name: 21, from: %s, to: 5+700, track: [%s]}, {name: 20, from: 5+700, to: 6+000", km(high), strings.Join(east, ", "))
	block := "axle-counter"
	if chance() {
		block = "fixed-current"
		add(&circuits, "name: 100, from: 0+700, to: 4+000")
	}
	if chance() {
		add(&signals, "name: B1, kind: shunting, for: up, at: 4+300}, {name: B3, kind: shunting, for: down, track: I, at: %s", km(low))
	}
	for i, metres := range []int{4150, 5850} {
		if chance() {
			add(&crossings, "name: PL%d, at: %s, pedal: %t", i+1, km(metres), chance())
		}
	}
	list := func(items []string) string { return "[" + strings.Join(items, ", ") + "]" }
	return fmt.Appendf(nil, `
format: 1
id: random
name: Random
from: 0+000
to: 10+000
speeds: [{from: 0+000, limit: 100}]
places:
  - station: A
    platform: {from: 0+050, to: 0+170}
    tracks: [{name: I, row: 0, platform: left}]
    signals: [{name: 4, kind: starting, for: up, track: I, at: 0+220}, {name: 2, kind: home, for: down, at: 0+700}, {name: A2, kind: distant, for: down, at: 1+700}]
    circuits: [{name: I, from: 0+000, to: 0+220}, {name: 20, from: 0+220, to: 0+700}]
  - {station: B, control: remote, block: %s, platform: {from: 4+780, to: 4+900}, tracks: %s, points: %s, signals: %s, circuits: %s, crossings: %s}
  - station: C
    platform: {from: 9+830, to: 9+950}
    tracks: [{name: I, row: 0, platform: left}]
    signals: [{name: 3, kind: starting, for: down, track: I, at: 9+780}, {name: 1, kind: home, for: up, at: 9+300}, {name: A1, kind: distant, for: up, at: 8+300}]
    circuits: [{name: 10, from: 9+300, to: 9+780}, {name: I, from: 9+780, to: 10+000}]
`, block, list(tracks), list(points), list(signals), list(circuits), list(crossings))
}

// A pair is two routes of a station, each with a train standing at its signal.
type pair struct {
	table  *interlocking.Table
	routes [2]interlocking.RouteID
}

// begin puts a train before each route's signal, unless one stands there already.
func (p pair) begin(t *testing.T) *Sim {
	l, stocks := p.table.Line, world.Stocks()
	setup := &Setup{Table: p.table}
	for i, id := range p.routes {
		r := &p.table.Routes[id]
		to := r.Station
		if r.Departure() {
			to = l.Sections[r.Section].Stations[r.Dir]
		}
		service := NewService(l, fmt.Sprint(i+1), &stocks[0], r.Station, to)
		service.Dir, service.Hauled = r.Dir, true // so that it is left for the test to place
		setup.Services = append(setup.Services, service)
	}
	s := begin(t, setup, 1)
	s.Take(Seat{DeskSeat, int32(p.table.Routes[p.routes[0]].Station)})
	for i, id := range p.routes {
		r, train := &p.table.Routes[id], world.TrainID(i)
		signal := &l.Signals[r.Origin]
		if !s.World.Put(train, signal.Track, signal.Km-30*world.Metre*r.Dir.Sign()) {
			continue
		}
		s.Trains[i].unmanned, s.Trains[i].Calls = false, slices.Clone(s.Trains[i].Calls)
		switch {
		case r.Shunt:
			s.beginShunt(train, r.Dir, withinLimit)
		case r.Arrival:
			s.preset(train, r.Section)
			_ = s.rerun(train, world.None, r.Station, false)
		default:
			_ = s.rerun(train, r.Station, l.Sections[r.Section].Stations[r.Dir], false)
		}
	}
	s.World.Settle()
	s.readWorld()
	return s
}

// try presses both buttons, with one failure setting in at some moment, and lets the
// trains do what the signals allow. It returns how many of them passed their signal.
func (p pair) try(t *testing.T, fault *world.Fault, at world.Tick) (passed int) {
	const second, lasts = 5 * world.Second, 70 * world.Second
	s := p.begin(t)
	if fault != nil && (fault.Kind == world.PowerLost || fault.Kind == world.HutPowerLost) { // so that the batteries run out then
		_ = s.Do(Command{Verb: Fail, On: true, Fault: fault.Kind, What: fault.What})
		run(s, 2*world.Minute-at-1)
	}
	for now := range lasts {
		if i := slices.Index([]world.Tick{0, second}, now); i >= 0 {
			_ = s.Do(Command{Verb: Press, Place: p.table.Routes[p.routes[i]].Station, What: int32(p.routes[i])})
		}
		if fault != nil && now == at {
			_ = s.Do(Command{Verb: Fail, On: true, Fault: fault.Kind, What: fault.What})
		}
		s.Step()
		a, b := s.Relays.Route(p.routes[0]), s.Relays.Route(p.routes[1])
		if a.Locked && b.Locked && p.table.Locking(p.routes[0], p.routes[1]) != interlocking.Compatible {
			t.Fatalf("%s: both are locked", p.name(s, fault, at))
		}
	}
	if found := violations(s); found != nil {
		t.Fatalf("%s: %v", p.name(s, fault, at), found)
	}
	return count(s, RouteEntered)
}

func (p pair) name(s *Sim, fault *world.Fault, at world.Tick) string {
	name := p.table.Routes[p.routes[0]].Name + " then " + p.table.Routes[p.routes[1]].Name
	if fault != nil {
		name += fmt.Sprintf(", %s at tick %d", s.Language().Text(Command{Verb: Fail, On: true, Fault: fault.Kind, What: fault.What}), at)
	}
	return name
}

// tryEveryPair takes each ordered pair of a station's routes with no failure, and then with each
// that its equipment can have: in turn before the first route, as the points move, and as a train sets off.
func tryEveryPair(t *testing.T, table *interlocking.Table, station world.PlaceID) {
	faults := slices.DeleteFunc(table.Line.Faults(), func(f world.Fault) bool {
		victim, _ := table.Line.Victim(f)
		return victim.Place != station
	})
	runs, moved := 0, 0
	for _, a := range table.At[station] {
		for _, b := range table.At[station] {
			if a == b {
				continue
			}
			p := pair{table, [2]interlocking.RouteID{a, b}}
			moved += p.try(t, nil, 0)
			for _, fault := range faults {
				runs++
				p.try(t, &fault, [...]world.Tick{0, 2 * world.Second, 30 * world.Second}[(runs+int(a))%3])
			}
		}
	}
	if pairs := len(table.At[station]) * (len(table.At[station]) - 1); moved < pairs/4 {
		t.Errorf("trains entered only %d routes in %d pairs", moved, pairs)
	}
	t.Logf("%d routes, %d failures, %d runs", len(table.At[station]), len(faults), runs)
}

func TestEveryPairOfRoutesIsSafeUnderEachFailure(t *testing.T) {
	table := builtinTable(t)
	for _, place := range table.Line.Places {
		if place.Station {
			t.Run(place.Name, func(t *testing.T) {
				t.Parallel()
				tryEveryPair(t, table, place.Place)
			})
		}
	}
}

func TestEveryPairOfRoutesIsSafeInRandomStations(t *testing.T) {
	for seed := range uint64(*randomStations) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			tryEveryPair(t, derive(t, randomLine(seed)), 1)
		})
	}
}
