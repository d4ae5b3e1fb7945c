package sim

import (
	"cmp"
	"slices"

	"vialibera/interlocking"
	"vialibera/internal/msg"
	"vialibera/world"
)

// When automatic station masters set a route (docs/fidelity.md).
const (
	setWithin = 2600 * world.Metre // of the signal: in time for its distant to be clear
	setBefore = 40 * world.Second  // the booked departure
)

// A leg is one route that a train needs.
type leg struct {
	route   interlocking.RouteID
	call    int
	revoked bool // the driver was told not to pass its signal
	// The departure that the timetable sends into the same block just before.
	after    world.TrainID
	afterLeg int
}

// routeFor returns the route by which a train enters or leaves a track, or None.
func (s *Sim) routeFor(track world.TrackID, dir world.Direction, arrival bool) interlocking.RouteID {
	for _, id := range s.Table.At[s.Line.Tracks[track].Place] {
		if r := &s.Table.Routes[id]; r.Track == track && r.Dir == dir && r.Arrival == arrival {
			return id
		}
	}
	return world.None
}

func (s *Sim) planLegs(id world.TrainID) msg.Text {
	t := &s.Trains[id]
	for i, call := range t.Calls {
		place, track := &s.Line.Places[call.Place], call.track(s.Line)
		for _, arrival := range [...]bool{true, false} {
			if !place.Station || arrival && i == 0 || !arrival && i == len(t.Calls)-1 {
				continue
			}
			route := s.routeFor(track, t.Dir, arrival)
			if route == world.None {
				return msg.New("train.no-route", "Train", t.Number, "Place", place.Name, "Track", s.Line.Tracks[track].Name)
			}
			t.legs = append(t.legs, leg{route: route, call: i, after: world.None})
		}
	}
	return msg.Text{}
}

// orderDepartures fixes the order of trains through each block by their times, so
// that the stations at its two ends agree on where trains cross.
func (s *Sim) orderDepartures() {
	type departure struct {
		section, leg int
		time         world.Tick
		train        world.TrainID
	}
	var all []departure
	for id, t := range s.Trains {
		times := s.expectedTimes(t.Service)
		for i, leg := range t.legs {
			if r := &s.Table.Routes[leg.route]; !r.Arrival {
				all = append(all, departure{r.Section, i, times[leg.call], world.TrainID(id)})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b departure) int { return cmp.Or(a.section-b.section, cmp.Compare(a.time, b.time)) })
	for i := 1; i < len(all); i++ {
		if d, before := all[i], all[i-1]; d.section == before.section {
			leg := &s.Trains[d.train].legs[d.leg]
			leg.after, leg.afterLeg = before.train, before.leg
		}
	}
}

// expectedTimes estimates each departure, where the timetable is silent.
func (s *Sim) expectedTimes(service *Service) []world.Tick {
	const pace = 55 * world.KMH
	times := make([]world.Tick, len(service.Calls))
	time, km := s.Start, s.Line.Places[service.Calls[0].Place].Limits.Middle()
	for i, call := range service.Calls {
		here := s.Line.Places[call.Place].Limits.Middle()
		time, km = time+world.Tick(service.Dir.Between(km, here)/pace.Over(1)), here
		if call.Departs > 0 {
			time = call.Departs
		}
		times[i] = time
	}
	return times
}

// passLeg notes that the train has passed the signal of its next route.
func (s *Sim) passLeg(id world.TrainID, signal world.SignalID) {
	t := &s.Trains[id]
	if t.leg == len(t.legs) {
		return
	}
	station, home := s.Line.Signals[signal].Place, s.Line.Signals[signal].Kind == world.Home
	if next := &s.Table.Routes[t.legs[t.leg].route]; next.Station != station || next.Arrival != home {
		return // the train has rolled back, and passes the signal a second time
	}
	for _, route := range s.Table.At[station] {
		if r := &s.Table.Routes[route]; r.Arrival && r.Origin == signal && s.Relays.Route(route).OriginLocked {
			s.reroute(t, t.leg, route)
			if booked := t.Calls[t.legs[t.leg].call].Track; booked != world.None && booked != r.Track {
				s.emit(WrongTrack, id, int32(signal))
			}
		}
	}
	passed := &s.Table.Routes[t.legs[t.leg].route]
	if t.leg++; !passed.Arrival {
		s.emit(Announced, id, int32(s.Line.Sections[passed.Section].Homes[t.Dir]))
	}
	s.heedRevocations(t)
}

// reroute changes an arrival, and with it the departure that follows.
func (s *Sim) reroute(t *Train, i int, arrival interlocking.RouteID) {
	t.legs[i].route = arrival
	if onward := s.routeFor(s.Table.Routes[arrival].Track, t.Dir, false); i+1 < len(t.legs) && onward != world.None {
		t.legs[i+1].route = onward
	}
}

// dispatch has the stations ahead of a train set its routes, nearest first.
func (s *Sim) dispatch(id world.TrainID) {
	t := &s.Trains[id]
	head := s.World.Trains[id].Head()
	for i := t.leg; i < len(t.legs); i++ {
		r := &s.Table.Routes[t.legs[i].route]
		if t.Dir.Between(head, s.Line.Signals[r.Origin].Km) > setWithin {
			return
		}
		if s.commandedFrom(r.Origin) {
			continue
		}
		if r.Arrival && t.Calls[t.legs[i].call].Track == world.None {
			s.chooseTrack(t, i)
		}
		if !s.maySet(id, i) {
			return
		}
		// A through train's way out goes first, or its exit zone might lock it away.
		// A refused command is tried again at the train's next turn.
		if r.Arrival && i+1 < len(t.legs) && s.maySet(id, i+1) {
			_ = s.Do(Command{Verb: Press, Place: r.Station, What: int32(t.legs[i+1].route)})
		}
		_ = s.Do(Command{Verb: Press, Place: r.Station, What: int32(t.legs[i].route)})
	}
}

func (s *Sim) commandedFrom(origin world.SignalID) bool {
	return slices.ContainsFunc(s.Table.At[s.Line.Signals[origin].Place], func(id interlocking.RouteID) bool {
		return s.Table.Routes[id].Origin == origin && s.Relays.Route(id).Phase != interlocking.AtRest
	})
}

// chooseTrack takes another track, with a platform if the train stops, when a
// train stands on the usual one.
func (s *Sim) chooseTrack(t *Train, i int) {
	usual := &s.Table.Routes[t.legs[i].route]
	if !s.World.Occupied(usual.Circuits[len(usual.Circuits)-1]) {
		return
	}
	for _, id := range s.Table.At[usual.Station] {
		r := &s.Table.Routes[id]
		served := !t.Calls[t.legs[i].call].Stop || s.Line.Tracks[r.Track].Platform != world.NoSide
		if r.Origin == usual.Origin && served && s.Relays.Available(id) {
			s.reroute(t, i, id)
			return
		}
	}
}

func (s *Sim) maySet(id world.TrainID, i int) bool {
	t := &s.Trains[id]
	leg := t.legs[i]
	r, call := &s.Table.Routes[leg.route], &t.Calls[leg.call]
	if s.seat == (Seat{DeskSeat, int32(r.Station)}) || s.held[r.Origin] || s.commandedFrom(r.Origin) {
		return false
	}
	early := call.Stop && i > t.leg || s.Clock() < call.Departs-setBefore
	outOfTurn := leg.after != world.None && s.Trains[leg.after].leg <= leg.afterLeg
	return (r.Arrival || !early && !outOfTurn) && s.Relays.Available(leg.route)
}
