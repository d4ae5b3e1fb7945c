package sim

import (
	"vialibera/interlocking"
	"vialibera/world"
)

type hasher uint64

func (h *hasher) add(values ...int64) {
	for _, v := range values {
		*h = hasher(mix(uint64(*h)+uint64(v)) + 1)
	}
}

func (h *hasher) flags(flags ...bool) {
	var bits int64
	for _, set := range flags {
		if bits <<= 1; set {
			bits++
		}
	}
	h.add(bits)
}

// Hash sums up the state that a trainee could see or feel. It names each value,
// so that records stay verifiable when the structures behind them change.
func (s *Sim) Hash() uint64 {
	h := hasher(s.random)
	h.add(int64(s.Now))
	for i := range s.Trains {
		t, body := &s.Trains[i], &s.World.Trains[i]
		h.add(int64(body.From), int64(body.Velocity), int64(body.Front()), int64(body.Pipe), int64(body.Cylinder), int64(body.Effort))
		h.add(int64(t.Cab.Power), int64(t.Cab.Brake), int64(t.Cab.SCMT.Status), int64(t.Cab.SCMT.Permitted), int64(t.Next), int64(t.Stage), int64(t.revoked))
		h.flags(body.Wrecked, t.Cab.Rapid, t.Cab.DoorsOpen, t.NeedsAuthority, t.Calling(), t.confirmAt > 0)
	}
	for i, p := range s.World.Points {
		h.add(int64(p.Position), int64(p.Travel), int64(s.Relays.SwitchOf(world.PointID(i))))
	}
	for i, c := range s.World.Crossings {
		h.add(int64(c.Warned), int64(c.Lowered))
		h.flags(c.Closing, s.Relays.ShutByKey(world.CrossingID(i)))
	}
	for i := range s.Line.Places {
		h.flags(s.Relays.Buzzing(world.PlaceID(i)))
	}
	for i, a := range s.World.Aspects {
		h.add(int64(a.Outlook))
		h.flags(a.Proceed, a.Diverging, s.held[i], s.Relays.Unsealed(world.SignalID(i)))
	}
	for i := range s.Table.Routes {
		r := s.Relays.Route(interlocking.RouteID(i))
		h.add(int64(r.Phase), int64(r.OverlapLeft))
		h.flags(r.Locked, r.OriginLocked, r.Approached, r.Entered)
	}
	for i := range s.Line.Sections {
		h.add(int64(s.Relays.BlockArrow(i, world.Up)), int64(s.Relays.BlockArrow(i, world.Down)))
	}
	return uint64(h)
}
