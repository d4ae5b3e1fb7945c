package sim

import (
	"vialibera/internal/msg"
	"vialibera/world"
)

// EventKind tells what an Event is, and so what its What refers to.
type EventKind uint8

// Events of a route, in the order of interlocking.NoticeKind. What is a RouteID.
const (
	RouteCommanded EventKind = iota
	RouteCleared
	RouteEntered
	RouteReleased
	RouteCancelled
	RouteHeld
	RouteReleasedByHand

	// What is a SignalID.
	SealBroken
	SignalPassed
	SignalPassedAtStop
	WrongTrack   // a home signal sent the train to a track that was not booked
	LeftAtStop   // the train set off with its starting signal at stop
	Announced    // the train has entered the block that leads to this home signal
	Revoked      // the station told the driver not to pass
	Allowed      // and took that back
	StopVerified // the driver confirmed that the train stands before it

	// What is a PlaceID.
	Served
	BoardingDone
	GuardReady
	Departed
	LeftUnready // before the guard's word
	StopMissed

	// These concern only a train.
	DoorsOffPlatform
	Horn
	SCMTAlert
	SCMTEmergency
	SCMTTrip
	Rearmed
	RestartedUnauthorised
	Called
	CalledMoving
	Authorised
	ToldToWait
	ToldToObey

	// PointMoved's What is a PointID.
	PointMoved

	// The safety monitor's reports, which must stay last.
	Collision
	Derailment
	BufferHit
	PointMovedUnderTrain // a PointID
	UnsafeProceed        // a SignalID
	CrossingOpen         // a CrossingID
)

// Violation reports whether the safety monitor raised the event.
func (k EventKind) Violation() bool { return k >= Collision }

// An Event is something that happened. Train is None where no train is concerned.
type Event struct {
	Kind  EventKind
	Tick  world.Tick
	Train world.TrainID
	What  int32
}

func (s *Sim) emit(kind EventKind, train world.TrainID, what int32) {
	s.Events = append(s.Events, Event{kind, s.Now, train, what})
}

// Subject returns the place where an event happened, or None, and the name of the
// route, signal or other element that it is about.
func (s *Sim) Subject(e Event) (world.PlaceID, string) {
	var element world.Element
	switch k := e.Kind; {
	case k <= RouteReleasedByHand:
		return s.Table.Routes[e.What].Station, s.Table.Routes[e.What].Name
	case k <= StopVerified || k == UnsafeProceed:
		element = s.Line.Signals[e.What].Element
	case k <= StopMissed:
		return world.PlaceID(e.What), ""
	case k == PointMoved || k == PointMovedUnderTrain:
		element = s.Line.Points[e.What].Element
	case k == CrossingOpen:
		element = s.Line.Crossings[e.What].Element
	default:
		return world.None, ""
	}
	return element.Place, element.Name
}

// Describe puts an event into a message.
func (s *Sim) Describe(e Event) msg.Text {
	id := [...]string{
		RouteCommanded: "event.route-commanded", RouteCleared: "event.route-cleared", RouteEntered: "event.route-entered",
		RouteReleased: "event.route-released", RouteCancelled: "event.route-cancelled", RouteHeld: "event.route-held",
		RouteReleasedByHand: "event.route-released-by-hand", SealBroken: "event.seal-broken",
		SignalPassed: "event.signal-passed", SignalPassedAtStop: "event.signal-passed-at-stop",
		WrongTrack: "event.wrong-track", LeftAtStop: "event.left-at-stop", Announced: "event.announced",
		Revoked: "event.revoked", Allowed: "event.allowed", StopVerified: "event.stop-verified",
		Served: "event.served", BoardingDone: "event.boarding-done", GuardReady: "event.guard-ready",
		Departed: "event.departed", LeftUnready: "event.left-unready", StopMissed: "event.stop-missed",
		DoorsOffPlatform: "event.doors-off-platform", Horn: "event.horn",
		SCMTAlert: "event.scmt-alert", SCMTEmergency: "event.scmt-emergency", SCMTTrip: "event.scmt-trip",
		Rearmed: "event.rearmed", RestartedUnauthorised: "event.restarted-unauthorised",
		Called: "event.called", CalledMoving: "event.called-moving", Authorised: "event.authorised",
		ToldToWait: "event.told-to-wait", ToldToObey: "event.told-to-obey", PointMoved: "event.point-moved",
		Collision: "event.collision", Derailment: "event.derailment", BufferHit: "event.buffer-hit",
		PointMovedUnderTrain: "event.point-moved-under-train", UnsafeProceed: "event.unsafe-proceed",
		CrossingOpen: "event.crossing-open",
	}[e.Kind]
	train, placeName := "", ""
	place, name := s.Subject(e)
	if e.Train != world.None {
		train = s.Services[e.Train].Number
	}
	if place != world.None {
		placeName = s.Line.Places[place].Name
	}
	return msg.New(id, "Train", train, "Place", placeName, "Name", name)
}
