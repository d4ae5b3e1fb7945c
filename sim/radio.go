package sim

import (
	"vialibera/internal/msg"
	"vialibera/world"
)

// How long the other end takes to answer (docs/fidelity.md).
const leastReply, mostReply = 4 * world.Second, 7 * world.Second

// Calling reports whether the driver is waiting for the regulator's reply.
func (t *Train) Calling() bool { return t.answerAt > 0 }

// callRegulator is the driver's call to the regulator.
func (s *Sim) callRegulator(id world.TrainID) msg.Text {
	t := &s.Trains[id]
	if t.Calling() {
		return msg.New("refused.calling")
	}
	t.answerAt = s.Now + s.between(leastReply, mostReply)
	if s.World.Trains[id].Velocity != 0 {
		s.emit(CalledMoving, id, 0)
	} else {
		s.emit(Called, id, 0)
	}
	return msg.Text{}
}

// revoke is a station's call to a driver: do not pass my next signal, and tell me
// when you stand before it (RCF 2.3.7).
func (s *Sim) revoke(station world.PlaceID, id world.TrainID) msg.Text {
	t := &s.Trains[id]
	for _, leg := range t.legs[t.leg:] {
		if r := &s.Table.Routes[leg.route]; r.Station == station {
			if t.revoked != world.None {
				s.revoked[t.revoked] = world.None
			}
			s.restoreAuthority(r.Origin)
			s.revoked[r.Origin], t.revoked, t.confirmAt = id, r.Origin, s.Now+s.between(leastReply, mostReply)
			s.emit(Revoked, id, int32(r.Origin))
			return msg.Text{}
		}
	}
	return msg.New("refused.train-gone", "Train", t.Number)
}

// restoreAuthority ends a revocation: the signal has cleared afresh.
func (s *Sim) restoreAuthority(signal world.SignalID) {
	if id := s.revoked[signal]; id != world.None {
		s.revoked[signal], s.Trains[id].revoked, s.Trains[id].confirmAt = world.None, world.None, 0
	}
}

// StopIsVerified reports whether a driver has confirmed standing before a signal,
// and has had no new authority since.
func (s *Sim) StopIsVerified(signal world.SignalID) bool {
	id := s.revoked[signal]
	return id != world.None && s.Trains[id].confirmAt == 0
}

// Revoked returns the signal that the driver was told not to pass, or None.
func (t *Train) Revoked() world.SignalID { return t.revoked }

func (s *Sim) answerRadio(id world.TrainID) {
	t, body := &s.Trains[id], &s.World.Trains[id]
	if t.confirmAt > 0 && s.Now >= t.confirmAt && body.Velocity == 0 && t.Dir.Between(body.Head(), s.Line.Signals[t.revoked].Km) >= 0 {
		t.confirmAt = 0
		s.emit(StopVerified, id, int32(t.revoked))
	}
	if t.answerAt != s.Now {
		return
	}
	t.answerAt = 0
	switch {
	case t.tripped:
		s.emit(ToldToWait, id, 0)
	case t.NeedsAuthority: // RCF 2.7.5
		t.NeedsAuthority = false
		s.emit(Authorised, id, 0)
	default:
		s.emit(ToldToObey, id, 0)
	}
}
