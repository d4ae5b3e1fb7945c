package session

import (
	"slices"

	"vialibera/lessons"
	"vialibera/locales"
	"vialibera/sim"
	"vialibera/world"
)

// A Post is what the screen of a cab or a desk works with.
type Post struct {
	Run     *lessons.Run
	Seat    sim.Seat
	Ahead   float64     // the fraction of a tick since the last one
	Gain    world.Accel // of a cab's train, over the last tick
	Letters bool        // aspects are lettered
	Do      func(sim.Command)
}

// Post returns a seat of the run that is on the screen.
func (s *Session) Post(seat sim.Seat) Post {
	p := Post{Run: s.Shown(), Seat: seat, Ahead: s.due}
	if seat.Kind == sim.CabSeat && s.speedsOf == p.Run {
		p.Gain = world.Accel(p.Run.Sim.World.Trains[seat.ID].Speed()-s.speeds[seat.ID]) * world.Accel(world.Second)
	}
	return p
}

// Latest returns up to n entries of the log that the seat has had and keep accepts,
// the newest first.
func (p Post) Latest(n int, keep func(lessons.Entry) bool) []lessons.Entry {
	var entries []lessons.Entry
	for _, e := range slices.Backward(p.Run.Log) {
		if len(entries) == n {
			break
		}
		if Concerns(p.Run, p.Seat, e) && (e.Told != lessons.Text{} || keep(e)) {
			entries = append(entries, e)
		}
	}
	return entries
}

// Words returns what an entry says.
func (p Post) Words(c *locales.Catalogue, e lessons.Entry) string {
	if told := e.Told.In(c.Lang); told != "" {
		return told
	}
	return c.Say(p.Run.Sim.Describe(e.Event))
}

// Booked writes a time as timetables do, with a half for half a minute; a dash for none.
func Booked(t world.Tick) string {
	switch {
	case t == 0:
		return "–"
	case t%world.Minute >= 30*world.Second:
		return t.Clock()[:5] + "½"
	default:
		return t.Clock()[:5]
	}
}
