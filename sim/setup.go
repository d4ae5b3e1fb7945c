package sim

import (
	"vialibera/interlocking"
	"vialibera/world"
)

// Weather is the light and the air.
type Weather uint8

// The weathers.
const (
	Day Weather = iota
	Night
	Fog
)

// How far a driver can read a signal (docs/fidelity.md).
const (
	clearSighting = 400 * world.Metre
	fogSighting   = 150 * world.Metre
)

// Sighting returns how far a driver can read a signal.
func (w Weather) Sighting() world.Distance {
	if w == Fog {
		return fogSighting
	}
	return clearSighting
}

// A Setup is everything that a run starts from. It never changes.
type Setup struct {
	Table    *interlocking.Table
	Start    world.Tick // the time of day at tick 0
	Weather  Weather
	Services []Service
}

// A Service is a train's row in the timetable.
type Service struct {
	Number string
	Stock  *world.Stock
	Dir    world.Direction
	Calls  []Call // every place from the first to the last
}

// A Call is a place on a train's way. Its times are times of day, or 0 where the
// timetable gives none.
type Call struct {
	Place            world.PlaceID
	Track            world.TrackID // None leaves the choice to the station
	Stop             bool
	Arrives, Departs world.Tick
}

// NewService returns a train that stops at every platform between two places.
func NewService(l *world.Line, number string, stock *world.Stock, from, to world.PlaceID) Service {
	s := Service{Number: number, Stock: stock}
	if to < from {
		s.Dir = world.Down
	}
	for p := from; ; p += world.PlaceID(s.Dir.Sign()) {
		stop := p == from || p == to || l.Places[p].Platform.Length() > 0
		s.Calls = append(s.Calls, Call{Place: p, Track: world.None, Stop: stop})
		if p == to {
			return s
		}
	}
}

// track returns the call's track: the one booked, or else the running line.
func (c Call) track(l *world.Line) world.TrackID {
	for _, t := range l.Places[c.Place].Tracks {
		if c.Track == world.None && l.Tracks[t].Row == 0 {
			return t
		}
	}
	return c.Track
}

// Stand returns where a train stops at a place: along the platform, or else
// short of the starting signal.
func (c Call) Stand(l *world.Line, dir world.Direction) world.Span {
	const length, short = 120 * world.Metre, 10 * world.Metre
	place := &l.Places[c.Place]
	if place.Platform.Length() > 0 {
		return place.Platform
	}
	track := c.track(l)
	end := l.Tracks[track].End(dir)
	for _, id := range place.Signals {
		if s := &l.Signals[id]; s.Kind == world.Starting && s.Dir == dir && s.Track == track {
			end = s.Km
		}
	}
	end -= short * dir.Sign()
	start := end - length*dir.Sign()
	return world.Span{From: min(start, end), To: max(start, end)}
}

// SeatKind tells what a seat works.
type SeatKind uint8

// The kinds of seat. The Instructor's is outside the railway.
const (
	Instructor SeatKind = iota
	CabSeat
	DeskSeat
)

// A Seat is a train's cab or a station's desk.
type Seat struct {
	Kind SeatKind
	ID   int32 // a TrainID or a PlaceID
}
