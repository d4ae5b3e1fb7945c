package interlocking

import (
	"vialibera/internal/msg"
	"vialibera/world"
)

// Each control of the desk returns why it had no effect, or an empty message.

// Press pushes a route button. The route then waits, its lamp flashing, for any
// condition that is missing.
func (il *Interlocking) Press(id RouteID) msg.Text {
	s := &il.routes[id]
	if s.phase != AtRest {
		return msg.New("refused.commanded", "Route", il.Routes[id].Name)
	}
	if o := il.obstacleTo(id, Commanding); o.Kind != NoObstacle {
		return il.Explain(o)
	}
	if s.entered {
		return il.Explain(il.obstacleTo(id, Moving))
	}
	s.phase, s.settling = Commanding, relayTime
	il.notice(Commanded, id)
	return msg.Text{}
}

// Pull pulls a route button. The signal goes to stop at once; the locks go too,
// unless a train is approaching (report 4.2.3.3).
func (il *Interlocking) Pull(id RouteID) msg.Text {
	r, s := &il.Routes[id], &il.routes[id]
	switch {
	case s.phase == AtRest:
		return msg.New("refused.not-commanded", "Route", r.Name)
	case s.originLocked && (s.approached || il.approaching(r.Origin)):
		s.phase, s.approached = AtRest, true
		il.notice(Held, id)
	default:
		il.release(id, Cancelled)
	}
	il.refresh(r.Origin)
	return msg.Text{}
}

// Unseal breaks the seal of a signal's Tl/S key (RCF 4.2.3).
func (il *Interlocking) Unseal(origin world.SignalID) msg.Text {
	if il.unsealed[origin] {
		return msg.New("refused.unsealed")
	}
	il.unsealed[origin] = true
	return msg.Text{}
}

// ReleaseByHand works a signal's Tl/S key. It frees a route whose command has
// gone, and checks nothing else: that is the operator's duty (RCF 4.2.2).
func (il *Interlocking) ReleaseByHand(origin world.SignalID) msg.Text {
	id := il.lockedFrom(origin)
	switch {
	case !il.unsealed[origin]:
		return msg.New("refused.sealed")
	case id == world.None:
		return msg.New("refused.origin-free")
	case il.routes[id].phase != AtRest:
		return msg.New("refused.pull-first", "Route", il.Routes[id].Name)
	}
	il.release(id, ReleasedByHand)
	return msg.Text{}
}

func (il *Interlocking) lockedFrom(origin world.SignalID) RouteID {
	for _, id := range il.signals[origin].routes {
		if il.routes[id].originLocked {
			return id
		}
	}
	return world.None
}

// Switch is how a point's own switch (levetta) stands.
type Switch uint8

// At Automatic the routes move the point; otherwise the switch holds it.
const (
	Automatic Switch = iota
	HeldNormal
	HeldReverse
)

func (s Switch) position() world.Position { return world.Position(s - HeldNormal) }

// SetSwitch turns the switch of a point, or of the crossover that it belongs to.
func (il *Interlocking) SetSwitch(id world.PointID, to Switch) msg.Text {
	ends := []world.PointID{id}
	if pair := il.Line.Points[id].Pair; pair != world.None {
		ends = append(ends, pair)
	}
	for _, p := range ends {
		if o := il.lockAgainst(Setting{p, to.position()}); to != Automatic && o.Kind != NoObstacle {
			return il.Explain(o)
		}
	}
	for _, p := range ends {
		if il.switches[p] = to; to != Automatic {
			il.field.Throw(p, to.position())
		}
	}
	il.wake(il.Line.Points[id].Place)
	return msg.Text{}
}

// ShutCrossing turns a crossing's switch: to close, or back upright, where the
// routes decide (report table 4, row 4).
func (il *Interlocking) ShutCrossing(c world.CrossingID, shut bool) {
	il.shutByKey[c] = shut
	il.wake(il.Line.Crossings[c].Place)
}

// Silence stops a station's buzzer until the next announcement.
func (il *Interlocking) Silence(station world.PlaceID) { il.buzzing[station] = false }
