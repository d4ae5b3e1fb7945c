package scene

import (
	"math"
	"slices"

	"vialibera/world"
)

const (
	// rowSpacing is the distance between the centres of neighbouring tracks.
	rowSpacing = 5.0
	// islandRoom is how much farther apart two tracks lie when they share a platform.
	islandRoom = 4.5
	// A branch leaves on a curve of this radius and length, and then runs straight.
	branchRadius, branchCurve = 1200.0, 220.0
)

// A swell moves a row, and those beyond it on one side, out round an island platform.
type swell struct {
	row, side  int
	rise, fall [2]float64 // from where to where
}

// A branch is a track that turns away from the line.
type branch struct {
	*world.Track
	root float64 // where it begins to
	dir  world.Direction
}

// veer returns how far left of its row the branch lies at km, and how fast that grows going Up.
func (b branch) veer(km float64) (left, slope float64) {
	run := (km - b.root) * sign(b.dir)
	if run <= 0 || run > metres(b.Length())+2*bufferLength {
		return 0, 0
	}
	curved, side := min(run, branchCurve), math.Copysign(1, float64(b.Row))
	return side * curved * (run - curved/2) / branchRadius, side * sign(b.dir) * curved / branchRadius
}

func (s *Scene) layRows() {
	const shortest, longest = 60.0, 160.0 // run in which a track swings out
	l := s.line
	for i := range l.Tracks {
		t := &l.Tracks[i]
		if t.Branch != "" {
			b := branch{t, metres(t.To), world.Down}
			if slices.ContainsFunc(l.Links, func(k world.Link) bool { return k.To == t.From && k.Rows[1] == t.Row }) {
				b.root, b.dir = metres(t.From), world.Up
			}
			s.branches = append(s.branches, b)
		}
		if stop := l.Places[t.Place].Platform; t.Row*int(t.Platform) < 0 && s.sharesPlatform(t) {
			run := func(room world.Distance) float64 { return max(shortest, min(metres(room), longest)) }
			from, to := metres(stop.From), metres(stop.To)
			s.swells = append(s.swells, swell{
				t.Row, -int(t.Platform), [2]float64{from - run(stop.From-t.From), from}, [2]float64{to, to + run(t.To-stop.To)},
			})
		}
	}
}

// sharesPlatform reports whether the track across a track's platform uses it too.
func (s *Scene) sharesPlatform(t *world.Track) bool {
	place := &s.line.Places[t.Place]
	return t.Platform != world.NoSide && place.Platform.Length() > 0 && slices.ContainsFunc(place.Tracks, func(id world.TrackID) bool {
		other := &s.line.Tracks[id]
		return other.Row == t.Row+int(t.Platform) && other.Platform == -t.Platform
	})
}

// veer returns how a row turns away at km, if it is a branch there.
func (s *Scene) veer(row int, km float64) (left, slope float64) {
	for _, b := range s.branches {
		if b.Row == row && left == 0 {
			left, slope = b.veer(km)
		}
	}
	return left, slope
}

// rowAt returns how far left of the running line a row lies at km.
func (s *Scene) rowAt(row int, km float64) float64 {
	left, _ := s.veer(row, km)
	for _, w := range s.swells {
		if (row-w.row)*w.side >= 0 && w.rise[0] < km && km < w.fall[1] {
			left += float64(w.side) * islandRoom * (ease(km, w.rise[0], w.rise[1]) - ease(km, w.fall[0], w.fall[1]))
		}
	}
	return float64(row)*rowSpacing + left
}

// offset returns how far left of the running line an edge lies at km. Beyond the
// edge's ends it goes on as its row or link does.
func (s *Scene) offset(e world.EdgeID, km float64) float64 {
	edge := &s.line.Edges[e]
	if edge.Link == world.None {
		return s.rowAt(edge.Row, km)
	}
	link := &s.line.Links[edge.Link]
	return mix(s.rowAt(link.Rows[0], km), s.rowAt(link.Rows[1], km), ease(km, metres(link.From), metres(link.To)))
}

// under returns how far left of the running line a train's track lies at km, and
// the slope at which it veers.
func (s *Scene) under(t *world.Train, km float64) (left, slope float64) {
	if len(t.Under) == 0 {
		return 0, 0
	}
	i := 0
	for i < len(t.Under)-1 && metres(s.line.Edges[t.Under[i].Edge].To) < km {
		i++
	}
	_, slope = s.veer(s.line.Edges[t.Under[i].Edge].Row, km)
	return s.offset(t.Under[i].Edge, km), slope
}

// astray reports whether a way at km is a branch that has left the line's formation.
func (s *Scene) astray(w way, km float64) bool {
	left, _ := s.veer(s.line.Edges[w.edge].Row, km)
	return math.Abs(left) > rowSpacing
}
