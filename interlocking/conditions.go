package interlocking

import (
	"slices"

	"vialibera/internal/msg"
	"vialibera/world"
)

// ObstacleKind tells which condition is missing.
type ObstacleKind uint8

// The conditions of the report's table 1 that can be missing.
const (
	NoObstacle ObstacleKind = iota
	inverseRoute
	stillOccupied
	pointHeld
	pointInOverlap
	pointSwitched
	pointImmobilised
	endOccupied
	blockOpposed
	routeConflicts
	overlapHeld
	pointUndetected
	crossingOpen
	circuitOccupied
	blockOccupied
)

// An Obstacle is the first missing condition of a route.
type Obstacle struct {
	Kind  ObstacleKind
	route RouteID // that is in the way
	what  int32   // a point, circuit, crossing or station, by Kind
}

// obstacleTo checks the "Controlli" column of the report's table 1.
func (il *Interlocking) obstacleTo(id RouteID, phase Phase) Obstacle {
	r, s := &il.Routes[id], &il.routes[id]
	switch phase {
	case Commanding:
		if r.inverse != world.None && il.routes[r.inverse].phase != AtRest {
			return Obstacle{Kind: inverseRoute, route: r.inverse}
		}
	case Moving:
		return il.obstacleToPoints(id)
	case Registered:
		return il.obstacleToRegistering(id)
	case PathProved:
		for _, settings := range [...][]Setting{r.Points, s.overlapPoints} {
			for _, p := range settings {
				if !il.field.Detected(p.Point, p.Position) {
					return Obstacle{Kind: pointUndetected, what: int32(p.Point)}
				}
			}
		}
	case SignalCleared:
		for _, c := range r.Crossings {
			if !il.field.Closed(c) {
				return il.obstacleOnTrack(id, Obstacle{Kind: crossingOpen, what: int32(c)})
			}
		}
		return il.obstacleOnTrack(id, Obstacle{})
	}
	return Obstacle{}
}

func (il *Interlocking) obstacleToPoints(id RouteID) Obstacle {
	r := &il.Routes[id]
	if il.routes[id].entered {
		return Obstacle{Kind: stillOccupied, route: id}
	}
	for _, p := range r.Points {
		if o := il.obstacleToThrowing(p); o.Kind != NoObstacle {
			return o
		}
	}
	for i := range r.overlapPoints {
		if o := il.obstacleToThrowing(il.overlapSetting(id, i)); o.Kind != NoObstacle {
			return o
		}
	}
	return Obstacle{}
}

// obstacleToThrowing says why a point cannot be had in a position: it is locked
// the other way, or would have to move under a train (RCF 3.1.5).
func (il *Interlocking) obstacleToThrowing(p Setting) Obstacle {
	if o := il.lockAgainst(p); o.Kind != NoObstacle {
		return o
	}
	if sw := il.switches[p.Point]; sw != Automatic && sw.position() != p.Position {
		return Obstacle{Kind: pointSwitched, what: int32(p.Point)}
	}
	return Obstacle{}
}

func (il *Interlocking) lockAgainst(p Setting) Obstacle {
	for _, other := range il.At[il.Line.Points[p.Point].Place] {
		s := &il.routes[other]
		if s.claimsPath() && p.opposedIn(il.Routes[other].Points) {
			return Obstacle{pointHeld, other, int32(p.Point)}
		}
		if (s.claimsPath() || s.overlapLeft > 0) && p.opposedIn(s.overlapPoints) {
			return Obstacle{pointInOverlap, other, int32(p.Point)}
		}
	}
	if c := il.pointCircuit(p.Point); c != world.None && il.field.Occupied(c) && !il.field.Detected(p.Point, p.Position) {
		return Obstacle{Kind: pointImmobilised, what: int32(p.Point)}
	}
	return Obstacle{}
}

func (il *Interlocking) obstacleToRegistering(id RouteID) Obstacle {
	r := &il.Routes[id]
	for _, other := range r.Conflicts {
		s, o := &il.routes[other], &il.Routes[other]
		if s.reserved() {
			return Obstacle{Kind: routeConflicts, route: other}
		}
		if s.overlapLeft > 0 && (o.overlap == r.overlap || slices.Contains(r.Circuits, o.overlap)) {
			return Obstacle{Kind: overlapHeld, route: other}
		}
	}
	if end := r.Circuits[len(r.Circuits)-1]; il.field.Occupied(end) {
		return Obstacle{Kind: endOccupied, what: int32(end)}
	}
	if b := &il.blocks[r.Section]; !r.Arrival && !b.CanTake(r.Dir) {
		return Obstacle{Kind: blockOpposed, what: int32(b.Section.Stations[r.Dir])}
	}
	return Obstacle{}
}

// obstacleOnTrack returns what occupies the route, its exit zone or its block;
// otherwise the lesser obstacle given.
func (il *Interlocking) obstacleOnTrack(id RouteID, otherwise Obstacle) Obstacle {
	r := &il.Routes[id]
	c := il.anyOccupied(r.Circuits)
	if c == world.None && r.overlap != world.None && il.field.Occupied(r.overlap) {
		c = r.overlap
	}
	if c != world.None {
		return Obstacle{Kind: circuitOccupied, what: int32(c)}
	}
	if b := &il.blocks[r.Section]; !r.Arrival && b.Occupied {
		return Obstacle{Kind: blockOccupied, what: int32(b.Section.Stations[r.Dir])}
	}
	return otherwise
}

// Waiting returns what keeps a commanded route from its next phase.
func (il *Interlocking) Waiting(id RouteID) Obstacle {
	if phase := il.routes[id].phase; phase != AtRest && phase != SignalCleared {
		return il.obstacleTo(id, phase+1)
	}
	return Obstacle{}
}

// Blocker returns a route that is itself only waiting, but already holds a point
// that this one needs; None if there is none. Neither may form until it is pulled.
func (il *Interlocking) Blocker(id RouteID) RouteID {
	if o := il.Waiting(id); (o.Kind == pointHeld || o.Kind == pointInOverlap) && il.routes[o.route].phase == Moving &&
		!il.routes[o.route].locked && il.Waiting(o.route).Kind != NoObstacle {
		return o.route
	}
	return world.None
}

// Available reports whether a route, commanded now, would form without waiting
// for any train or other route: what an operator reads off the panel.
func (il *Interlocking) Available(id RouteID) bool {
	return il.obstacleTo(id, Commanding).Kind == NoObstacle && il.obstacleTo(id, Moving).Kind == NoObstacle &&
		il.obstacleTo(id, Registered).Kind == NoObstacle && il.obstacleOnTrack(id, Obstacle{}).Kind == NoObstacle
}

// Explain puts an obstacle into a message.
func (il *Interlocking) Explain(o Obstacle) msg.Text {
	l, route := il.Line, il.Routes[o.route].Name
	switch o.Kind {
	case inverseRoute:
		return msg.New("why.inverse", "Route", route)
	case stillOccupied:
		return msg.New("why.cycle", "Route", route)
	case pointHeld:
		return msg.New("why.point-held", "Route", route, "Point", l.Points[o.what].Name)
	case pointInOverlap:
		return msg.New("why.point-in-overlap", "Route", route, "Point", l.Points[o.what].Name)
	case pointSwitched:
		return msg.New("why.point-switched", "Point", l.Points[o.what].Name)
	case pointImmobilised:
		return msg.New("why.point-immobilised", "Point", l.Points[o.what].Name)
	case endOccupied:
		return msg.New("why.end-occupied", "Circuit", l.Circuits[o.what].Name)
	case blockOpposed:
		return msg.New("why.block-opposed", "Place", l.Places[o.what].Name)
	case routeConflicts:
		return msg.New("why.conflict", "Route", route)
	case overlapHeld:
		return msg.New("why.overlap-held", "Route", route)
	case pointUndetected:
		return msg.New("why.point-undetected", "Point", l.Points[o.what].Name)
	case crossingOpen:
		return msg.New("why.crossing-open", "Crossing", l.Crossings[o.what].Name)
	case circuitOccupied:
		return msg.New("why.circuit-occupied", "Circuit", l.Circuits[o.what].Name)
	case blockOccupied:
		return msg.New("why.block-occupied", "Place", l.Places[o.what].Name)
	default:
		return msg.Text{}
	}
}
