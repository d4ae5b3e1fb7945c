package lessons

import (
	"vialibera/sim"
	"vialibera/world"
)

// A Closure is how long a crossing kept road traffic waiting during a run.
type Closure struct {
	Crossing       world.CrossingID
	Times          int
	Longest, Total world.Tick
}

// Closures lists the crossings that closed while the trainee played: those
// in the trainee's stations and the sections next to them.
func (r *Run) Closures() (closures []Closure) {
	l := r.Sim.Line
	all, since := make([]Closure, len(l.Crossings)), make([]world.Tick, len(l.Crossings))
	end := func(c int32, at world.Tick) {
		if lasted := at - max(since[c]-1, r.began); since[c] > 0 && lasted > 0 {
			all[c] = Closure{world.CrossingID(c), all[c].Times + 1, max(all[c].Longest, lasted), all[c].Total + lasted}
		}
		since[c] = 0
	}
	for _, e := range r.Log {
		switch {
		case e.Kind == sim.CrossingClosing && since[e.What] == 0:
			since[e.What] = e.Tick + 1 // never 0, which means open
		case e.Kind == sim.CrossingOpened:
			end(e.What, e.Tick)
		}
	}
	for c, crossing := range l.Crossings {
		near := r.answersFor(crossing.Place)
		if system := crossing.System(); system != world.None {
			ends := l.Sections[l.Systems[system].Section].Stations
			near = r.answersFor(ends[0]) || r.answersFor(ends[1])
		}
		if end(int32(c), r.Sim.Now); near && all[c].Times > 0 {
			closures = append(closures, all[c])
		}
	}
	return closures
}
