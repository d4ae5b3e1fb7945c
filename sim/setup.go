package sim

import (
	"strconv"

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
	// Regimes is by place. With none, every station is under its own station master.
	Regimes  []interlocking.Regime
	Failures Failures
}

// Failures is how often things fail by chance.
type Failures struct {
	PerHour int
	Near    Seat       // whose equipment and trains they strike
	Until   world.Tick // the time of day from which none does
	Seed    uint64     // added to the run's
}

// A Service is a train's row in the timetable.
type Service struct {
	Number string
	Stock  *world.Stock
	Dir    world.Direction
	// Calls has every place from the first to the last. With only one, the vehicles
	// just stand there, until they are shunted or sent to a rescue.
	Calls []Call
	// Hauls lists the units that are coupled behind it at the start, which are Hauled.
	Hauls  []world.TrainID
	Hauled bool
	// Passing is for a train that comes onto the line shortly before it leaves, and
	// goes off it soon after it arrives.
	Passing bool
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

// Add adds a train, and the vehicles coupled behind it. Those are named after it: 6701/2.
func (s *Setup) Add(train Service, hauled ...*world.Stock) {
	first := len(s.Services)
	s.Services = append(s.Services, train)
	for i, stock := range hauled {
		s.Services[first].Hauls = append(s.Services[first].Hauls, world.TrainID(len(s.Services)))
		s.Services = append(s.Services, Service{Number: train.Number + "/" + strconv.Itoa(i+2), Stock: stock, Dir: train.Dir, Calls: train.Calls[:1], Hauled: true})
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

// Stand returns where a train stops at a place: along the platform, before the
// point of a line siding, or else short of the starting signal.
func (c Call) Stand(l *world.Line, dir world.Direction) world.Span {
	const length, short = 120 * world.Metre, 10 * world.Metre
	place := &l.Places[c.Place]
	track := c.track(l)
	if !place.Station && l.Tracks[track].Siding {
		point := &l.Points[place.Points[0]]
		toe, back := l.Nodes[point.Node].Km, point.Facing.Opposite().Sign()
		return spanOf(toe+short*back, toe+8*short*back)
	}
	if place.Platform.Length() > 0 {
		return place.Platform
	}
	end := l.Tracks[track].End(dir)
	for _, id := range place.Signals {
		if s := &l.Signals[id]; s.Kind == world.Starting && s.Dir == dir && s.Track == track {
			end = s.Km
		}
	}
	end -= short * dir.Sign()
	return spanOf(end, end-length*dir.Sign())
}

// berth returns where a train is put at the start. In a siding it is by the buffer stop.
func (s *Service) berth(l *world.Line, length world.Distance) world.Span {
	const short = 5 * world.Metre
	track := &l.Tracks[s.Calls[0].track(l)]
	if !track.Siding {
		return s.Calls[0].Stand(l, s.Dir)
	}
	for _, p := range l.Places[track.Place].Points {
		if link := l.Links[l.Points[p].Link]; link.From == track.To && link.Rows[0] == track.Row {
			return world.Span{From: track.From + short, To: track.From + short + length}
		}
	}
	return world.Span{From: track.To - short - length, To: track.To - short}
}

func spanOf(a, b world.Distance) world.Span { return world.Span{From: min(a, b), To: max(a, b)} }

// SeatKind tells what a seat works.
type SeatKind uint8

// The kinds of seat. The Instructor's is outside the railway.
const (
	Instructor SeatKind = iota
	CabSeat
	DeskSeat
	DCOSeat
)

// A Seat is a train's cab, a station's desk or the DCO's panel.
type Seat struct {
	Kind SeatKind
	ID   int32 // a TrainID or a PlaceID; 0 for the DCO
}
