package interlocking

import (
	"slices"

	"vialibera/world"
)

// Phase is how far a route has formed: a row of the report's table 1.
type Phase uint8

// The phases, with their relays.
const (
	AtRest        Phase = iota
	Commanding          // C
	Moving              // M, MPL: points and crossings are commanded
	Registered          // R
	Locked              // b
	PathProved          // E
	OriginLocked        // Ap
	SignalCleared       // S
)

// Timings (docs/fidelity.md).
const (
	relayTime   = 4 * world.Second / 10 // from one phase to the next
	overlapHold = 30 * world.Second     // after an arrival has released
)

type routeState struct {
	phase Phase // AtRest once the command has gone, whatever stays locked
	// The locks outlive the command: only the train or Tl/S lifts them.
	locked, originLocked bool
	approached           bool // the origin lock has become final
	wasClear             bool
	entered              bool // permanent occupation

	settling      world.Tick
	overlapLeft   world.Tick
	overlapPoints []Setting
	passed        []bool // by the route's crossings: the release pedal was pressed
}

func (s *routeState) claimsPath() bool { return s.phase >= Moving || s.locked }

func (s *routeState) reserved() bool { return s.phase >= Registered || s.locked }

// stepRoute is one tick of a route's relays.
func (il *Interlocking) stepRoute(id RouteID) {
	r, s := &il.Routes[id], &il.routes[id]
	if s.overlapLeft > 0 {
		s.overlapLeft--
		il.wake(r.Station)
	}
	if s.phase == AtRest && !s.locked {
		return
	}
	if s.originLocked {
		s.approached = s.approached || il.approaching(r.Origin)
		il.followTrain(id)
	}
	il.holdConditions(id)
	switch {
	case s.settling > 0:
		s.settling--
		il.wake(r.Station)
	case s.phase != AtRest && s.phase != SignalCleared && il.obstacleTo(id, s.phase+1).Kind == NoObstacle:
		il.enter(id, s.phase+1)
	}
	il.refresh(r.Origin)
}

// holdConditions drops the relays whose conditions have gone. They pick up again
// by themselves: this is the report's temporary occupation.
func (il *Interlocking) holdConditions(id RouteID) {
	s := &il.routes[id]
	for _, phase := range [...]Phase{PathProved, SignalCleared} {
		if s.phase >= phase && il.obstacleTo(id, phase).Kind != NoObstacle {
			s.phase = phase - 1
		}
	}
}

func (il *Interlocking) enter(id RouteID, phase Phase) {
	r, s := &il.Routes[id], &il.routes[id]
	s.phase, s.settling = phase, relayTime-1
	il.wake(r.Station)
	switch phase {
	case Moving:
		for i := range s.overlapPoints {
			s.overlapPoints[i] = il.overlapSetting(id, i)
		}
		for _, settings := range [...][]Setting{r.Points, s.overlapPoints} {
			for _, p := range settings {
				il.field.Throw(p.Point, p.Position)
			}
		}
	case Registered:
		if !r.Arrival {
			il.blocks[r.Section].Take(r.Dir)
			il.wakeBoth(r.Section)
		}
	case Locked:
		s.locked = true
	case OriginLocked:
		s.originLocked = true
	case SignalCleared:
		s.wasClear = true
		il.buzzing[r.Station] = il.buzzing[r.Station] || r.Arrival
		il.notice(Cleared, id)
	}
}

// overlapSetting returns how the i-th point of a route's exit zone must lie: as
// the onward route has it, if that was set first.
func (il *Interlocking) overlapSetting(id RouteID, i int) Setting {
	r := &il.Routes[id]
	if il.routes[id].locked {
		return il.routes[id].overlapPoints[i]
	}
	setting := r.overlapPoints[i]
	for _, onward := range il.signals[r.Next].routes {
		if il.routes[onward].claimsPath() && setting.opposedIn(il.Routes[onward].Points) {
			return Setting{setting.Point, 1 - setting.Position}
		}
	}
	return setting
}

// approaching reports whether a driver may already be acting on a signal's aspect
// (RCF 2.3.7; report 4.2.3.3).
func (il *Interlocking) approaching(id world.SignalID) bool {
	s, plan := &il.Line.Signals[id], &il.signals[id]
	for _, feed := range plan.feeds {
		if f := &il.routes[feed]; f.entered || f.wasClear && (f.approached || il.anyOccupied(il.signals[il.Routes[feed].Origin].approach) != world.None) {
			return true
		}
	}
	if s.Kind == world.Home {
		b := &il.blocks[il.Section(s.Place, s.Dir.Opposite())]
		if !b.Occupied || b.Dir != s.Dir {
			return false
		}
	}
	return plan.gap || il.anyOccupied(plan.approach) != world.None
}

func (il *Interlocking) anyOccupied(circuits []world.CircuitID) world.CircuitID {
	if i := slices.IndexFunc(circuits, il.field.Occupied); i >= 0 {
		return circuits[i]
	}
	return world.None
}

// followTrain is occupation and release (report 4.2.3.4–5). Occupation becomes
// permanent on an arrival's first circuit and on a departure's last. The route is
// freed when the train has left the whole path.
func (il *Interlocking) followTrain(id RouteID) {
	r, s := &il.Routes[id], &il.routes[id]
	last := len(r.Circuits) - 1
	path, occupies := r.Circuits, r.Circuits[last]
	if r.Arrival {
		path, occupies = r.Circuits[:last], r.Circuits[0]
	}
	if !s.entered && s.wasClear && il.field.Occupied(occupies) {
		s.entered, s.phase = true, AtRest
		il.notice(Entered, id)
	}
	beyond := il.blocks[r.Section].Occupied
	if r.Arrival {
		beyond = il.field.Occupied(r.Circuits[last])
	}
	if s.entered && beyond && il.anyOccupied(path) == world.None {
		il.release(id, Released)
		if r.overlap != world.None {
			s.overlapLeft = overlapHold
		}
	}
}

// release returns a route to rest.
func (il *Interlocking) release(id RouteID, how NoticeKind) {
	r, s := &il.Routes[id], &il.routes[id]
	if !r.Arrival && s.reserved() {
		il.blocks[r.Section].Held = false
		il.wakeBoth(r.Section)
	}
	clear(s.passed)
	*s = routeState{overlapPoints: s.overlapPoints, passed: s.passed, overlapLeft: s.overlapLeft}
	il.notice(how, id)
}
