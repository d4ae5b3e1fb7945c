package sim

import (
	"vialibera/interlocking"
	"vialibera/internal/msg"
	"vialibera/world"
)

// Verb tells what a Command does, and so what its What refers to.
type Verb uint8

// The cab's verbs.
const (
	Power Verb = iota // What is the lever, in per cent
	Brake             // the same
	EmergencyBrake
	OpenDoors
	CloseDoors
	Rearm
	SoundHorn
	CallRegulator

	// The desk's.
	Press // a RouteID
	Pull
	Unseal // a SignalID
	TurnKey
	PointAuto // a PointID; these three are in the order of interlocking.Switch
	PointNormal
	PointReverse
	CrossingAuto // a CrossingID
	CrossingClose
	Silence
	CallTrain
	AllowTrain

	// The instructor's, with a SignalID.
	HoldSignal
	FreeSignal
)

// A Command is one action, whoever takes it.
type Command struct {
	Verb  Verb
	Train world.TrainID
	Place world.PlaceID
	What  int32
}

// Seat returns the seat from which the command is given.
func (c Command) Seat() Seat {
	switch {
	case c.Verb <= CallRegulator:
		return Seat{CabSeat, int32(c.Train)}
	case c.Verb <= AllowTrain:
		return Seat{DeskSeat, int32(c.Place)}
	default:
		return Seat{}
	}
}

// Do carries out a command before the next tick. It returns why the command had no
// effect, or an empty message.
func (s *Sim) Do(c Command) msg.Text {
	switch c.Seat().Kind {
	case CabSeat:
		return s.doInCab(c)
	case DeskSeat:
		return s.doAtDesk(c)
	default:
		s.held[c.What] = c.Verb == HoldSignal
		return msg.Text{}
	}
}

func (s *Sim) doInCab(c Command) (refusal msg.Text) {
	cab, speed := &s.Trains[c.Train].Cab, s.World.Trains[c.Train].Speed()
	switch c.Verb {
	case Power:
		cab.Power = int(c.What)
	case Brake:
		cab.Brake, cab.Rapid = int(c.What), false
	case EmergencyBrake:
		cab.Brake, cab.Rapid = 100, true
	case OpenDoors:
		wasOpen := cab.DoorsOpen
		if refusal = cab.OpenDoors(speed); refusal.Empty() && !wasOpen && !s.alongPlatform(c.Train) {
			s.emit(DoorsOffPlatform, c.Train, 0)
		}
	case CloseDoors:
		cab.DoorsOpen = false
	case Rearm:
		if refusal = cab.Rearm(speed); refusal.Empty() {
			s.emit(Rearmed, c.Train, 0)
		}
	case SoundHorn:
		s.emit(Horn, c.Train, 0)
	case CallRegulator:
		refusal = s.callRegulator(c.Train)
	}
	return refusal
}

func (s *Sim) doAtDesk(c Command) (refusal msg.Text) {
	switch c.Verb {
	case Press:
		refusal = s.Relays.Press(interlocking.RouteID(c.What))
	case Pull:
		refusal = s.Relays.Pull(interlocking.RouteID(c.What))
	case Unseal:
		if refusal = s.Relays.Unseal(world.SignalID(c.What)); refusal.Empty() {
			s.emit(SealBroken, world.None, c.What)
		}
	case TurnKey:
		refusal = s.Relays.ReleaseByHand(world.SignalID(c.What))
	case PointAuto, PointNormal, PointReverse:
		refusal = s.Relays.SetSwitch(world.PointID(c.What), interlocking.Switch(c.Verb-PointAuto))
	case CrossingAuto, CrossingClose:
		s.Relays.ShutCrossing(world.CrossingID(c.What), c.Verb == CrossingClose)
	case Silence:
		s.Relays.Silence(c.Place)
	case CallTrain:
		refusal = s.revoke(c.Place, c.Train)
	case AllowTrain:
		refusal = s.allow(c.Place, c.Train)
	}
	// The monitor must judge a changed signal before any train has moved on.
	s.readWorld()
	s.readRelays()
	return refusal
}
