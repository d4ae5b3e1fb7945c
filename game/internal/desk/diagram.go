package desk

import (
	"math"
	"slices"

	"vialibera/game/internal/gfx"
	"vialibera/world"
)

// A diagram maps kilometres and rows to the panel. As on a real one, it is not to
// scale: each stretch between two things gets the room that its lamps and name need.
type diagram struct {
	world.Span
	kms    []world.Distance
	xs     []float64
	row0   float64
	rowGap float64
	edges  []world.EdgeID
}

func newDiagram(l *world.Line, place *world.Place, r gfx.Rect) diagram {
	g := diagram{kms: []world.Distance{place.Limits.From, place.Limits.To}}
	low, high := 0, 0
	for _, id := range place.Circuits {
		g.kms = append(g.kms, l.Circuits[id].From, l.Circuits[id].To)
	}
	for _, id := range slices.Concat(place.Signals, place.Dwarfs) {
		g.kms = append(g.kms, l.Signals[id].Km)
	}
	for _, id := range place.Crossings {
		g.kms = append(g.kms, l.Crossings[id].Km)
	}
	for _, id := range place.Points {
		link := l.Links[l.Points[id].Link]
		g.kms = append(g.kms, link.From, link.To)
	}
	for _, id := range place.Tracks {
		t := &l.Tracks[id]
		g.kms, low, high = append(g.kms, t.From, t.To), min(low, t.Row), max(high, t.Row)
	}
	slices.Sort(g.kms)
	g.kms = slices.Compact(g.kms)
	g.Span = world.Span{From: g.kms[0], To: g.kms[len(g.kms)-1]}
	g.spread(l, place, r)

	const signalRoom = 52
	if !slices.ContainsFunc(place.Signals, func(id world.SignalID) bool { return l.Signals[id].Row == high }) {
		r.CutTop(-signalRoom / 2) // sidings need less above them
	}
	g.rowGap = min(64, (r.H-2*signalRoom)/float64(max(1, high-low)))
	g.row0 = r.Centre().Y + g.rowGap*float64(high+low)/2
	for i := range l.Edges {
		if l.Edges[i].Overlaps(g.Span) {
			g.edges = append(g.edges, world.EdgeID(i))
		}
	}
	return g
}

func (g *diagram) spread(l *world.Line, place *world.Place, r gfx.Rect) {
	g.xs = make([]float64, len(g.kms))
	for i := 1; i < len(g.kms); i++ {
		s := world.Span{From: g.kms[i-1], To: g.kms[i]}
		room := min(1.25, math.Pow(float64(s.Length()/world.Metre)/100, 0.4))
		switch {
		case slices.ContainsFunc(place.Points, func(p world.PointID) bool { return l.Links[l.Points[p].Link].Span == s }):
			room = 1.15
		case slices.ContainsFunc(l.Circuits, func(c world.Circuit) bool { return c.Span == s && namesTrack(l, &c) }):
			room = 2.6
		}
		for _, id := range place.Signals { // a signal's symbol lies along it
			if signal := &l.Signals[id]; signal.Km == s.End(signal.Dir.Opposite()) {
				room = max(room, [...]float64{world.Distant: 2.3, world.Home: 1.5, world.Starting: 1.5}[signal.Kind])
			}
		}
		if slices.ContainsFunc(place.Dwarfs, func(id world.SignalID) bool { return l.Signals[id].Km == s.End(l.Signals[id].Dir) }) {
			room += 1.2 // a dwarf's lies behind it
		}
		g.xs[i] = g.xs[i-1] + room
	}
	total := g.xs[len(g.xs)-1]
	for i := range g.xs {
		g.xs[i] = r.X + r.W*g.xs[i]/total
	}
}

func (g *diagram) at(km world.Distance, row float64) gfx.Pt {
	i, _ := slices.BinarySearch(g.kms, km)
	i = min(max(i, 1), len(g.kms)-1)
	t := min(max(float64(km-g.kms[i-1])/float64(g.kms[i]-g.kms[i-1]), 0), 1)
	return gfx.XY(g.xs[i-1]+t*(g.xs[i]-g.xs[i-1]), g.row0-row*g.rowGap)
}

// ends returns where an edge starts and ends.
func (g *diagram) ends(l *world.Line, e *world.Edge) (from, to gfx.Pt) {
	if e.Link == world.None {
		return g.at(e.From, float64(e.Row)), g.at(e.To, float64(e.Row))
	}
	link := &l.Links[e.Link]
	from, to = g.at(link.From, float64(link.Rows[0])), g.at(link.To, float64(link.Rows[1]))
	share := func(km world.Distance) float64 { return float64(km-link.From) / float64(link.Length()) }
	return from.Towards(to, share(e.From)), from.Towards(to, share(e.To))
}

// namesTrack reports whether a circuit is that of a station track, and so bears its name.
func namesTrack(l *world.Line, c *world.Circuit) bool {
	return slices.ContainsFunc(l.Places[c.Place].Tracks, func(t world.TrackID) bool { return l.Tracks[t].Name == c.Name })
}
