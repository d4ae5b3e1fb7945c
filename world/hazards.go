package world

// A SlowOrder (rallentamento) is a temporary limit over every track of a stretch.
type SlowOrder struct {
	Span
	Speed Speed
	// Workers is set where people are at work beside the track.
	Workers bool
}

// SlowWarning is how far before a slow order its warning board stands (docs/fidelity.md).
const SlowWarning = 1200 * Metre

// An Obstacle is a tree that has fallen across one running track.
type Obstacle struct {
	Set bool
	Km  Distance
	Row int
}

// strike wrecks a train that has reached the obstacle.
func (w *World) strike(id TrainID) {
	t, o := &w.Trains[id], &w.Obstacle
	for _, c := range t.Under {
		if e := &w.Line.Edges[c.Edge]; t.Contains(o.Km) && e.Contains(o.Km) && e.Row == o.Row && !t.Wrecked {
			w.wreck(id, Collided, None)
		}
	}
}
