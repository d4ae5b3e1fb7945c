package sim

import (
	"vialibera/cab"
	"vialibera/cab/scmt"
	"vialibera/interlocking"
	"vialibera/internal/msg"
	"vialibera/world"
)

// A Train is the cab and the crew of the world's train with the same id.
type Train struct {
	*Service
	Cab cab.Cab
	// Next indexes Calls: the place where the train stands, or else the next.
	Next  int
	Stage Stage
	// LastSignal and LastAspect are what the driver last passed; None before the first.
	LastSignal world.SignalID
	LastAspect world.Aspect
	// NeedsAuthority is set once SCMT has brought the train to a stand (RCF 4.4.4).
	NeedsAuthority bool

	stand     world.Span     // of the next call
	stoodAt   world.Distance // the odometer when the wait for the guard or the regulator began
	stageEnds world.Tick
	slow      world.Limit // over the points of a diverging route, in kilometres
	tripped   bool
	stopNoted bool           // the present emergency braking has ended in a stand
	answerAt  world.Tick     // when the regulator replies; 0 with no call made
	revoked   world.SignalID // the nearest that the driver was told not to pass
	confirmAt world.Tick     // from when the driver can confirm that; 0 once done
	legs      []leg
	leg       int // the first whose signal the train has not passed
}

func (s *Sim) addTrain(service *Service) msg.Text {
	l, first := s.Line, service.Calls[0]
	t := Train{
		Service: service, Cab: cab.New(service.Stock), Stage: Boarding,
		LastSignal: world.None, revoked: world.None, stand: first.Stand(l, service.Dir),
	}
	place := &l.Places[first.Place]
	id, fits := s.World.Place(service.Stock, first.track(l), t.StopMark(), service.Dir)
	if !fits || !place.Station && !s.presetBlock(first.Place, service) {
		return msg.New("train.no-room", "Train", service.Number, "Place", place.Name)
	}
	t.Cab.DoorsOpen = place.Platform.Length() > 0
	s.Trains = append(s.Trains, t)
	return s.planLegs(id)
}

// presetBlock tells the block around a halt that a train starts there. It reports
// false if another does.
func (s *Sim) presetBlock(halt world.PlaceID, service *Service) bool {
	for !s.Line.Places[halt].Station {
		halt--
	}
	section := s.Table.Section(halt, world.Up)
	if s.Relays.BlockArrow(section, world.Up) == interlocking.Red || s.Relays.BlockArrow(section, world.Down) == interlocking.Red {
		return false
	}
	s.Relays.Preset(section, len(service.Stock.Axles), service.Dir)
	return true
}

// StopMark returns where the cab should stop at the next call: with the train in
// the middle of the platform.
func (t *Train) StopMark() world.Distance { return t.stand.Middle() + t.Stock.Length/2*t.Dir.Sign() }

// passNode is the cab going over a node: its antenna reads the balise, and its
// driver the signal.
func (s *Sim) passNode(id world.TrainID, n *world.Node) {
	t, body := &s.Trains[id], &s.World.Trains[id]
	if b := n.Balises[t.Dir]; b != world.None {
		before := t.Cab.SCMT.Status
		t.Cab.SCMT.Read(&s.World.Telegrams[b], body.Odometer-t.Dir.Between(n.Km, body.Head()))
		s.reportSCMT(id, before)
	}
	signal := n.Signals[t.Dir]
	if signal == world.None {
		return
	}
	aspect := s.World.Aspects[signal]
	if aspect.Diverging {
		t.slow = s.slowOverPoints(id, &s.Line.Signals[signal])
	}
	t.LastSignal, t.LastAspect = signal, aspect
	if aspect.Proceed {
		s.emit(SignalPassed, id, int32(signal))
	} else {
		s.emit(SignalPassedAtStop, id, int32(signal))
	}
	if s.Line.Signals[signal].Main() {
		s.passLeg(id, signal)
	}
}

// slowOverPoints is the driver's knowledge of the road: a red top light holds the
// train to the speed of the points, from the signal until they are behind it, or
// on arrival to the end of the route.
func (s *Sim) slowOverPoints(id world.TrainID, signal *world.Signal) world.Limit {
	dir, from, to := signal.Dir, signal.Km, signal.Km
	var speed world.Speed
	for edge := range s.ahead(id) {
		if edge.Link != world.None {
			if to = edge.End(dir); speed == 0 || s.Line.Links[edge.Link].Speed < speed {
				speed = s.Line.Links[edge.Link].Speed
			}
		}
		if signal.Kind == world.Home {
			to = edge.End(dir)
		}
		if s.Line.Nodes[edge.Nodes[dir]].Signals[dir] != world.None {
			break
		}
	}
	return world.Limit{Span: world.Span{From: min(from, to), To: max(from, to)}, Speed: speed}
}

// ahead yields the edges from under the cab onwards, as the points lie.
func (s *Sim) ahead(id world.TrainID) func(yield func(*world.Edge) bool) {
	return func(yield func(*world.Edge) bool) {
		body := &s.World.Trains[id]
		for e := body.Front(); e != world.None && yield(&s.Line.Edges[e]); {
			e, _ = s.World.Next(e, body.Dir)
		}
	}
}

// SignalAhead returns the next signal that the train will meet, and how far it is.
// With none, it returns None and the distance to the buffer stop.
func (s *Sim) SignalAhead(id world.TrainID) (world.SignalID, world.Distance) {
	body := &s.World.Trains[id]
	signal, km := world.SignalID(world.None), body.Head()
	for edge := range s.ahead(id) {
		if signal, km = s.Line.Nodes[edge.Nodes[body.Dir]].Signals[body.Dir], edge.End(body.Dir); signal != world.None {
			break
		}
	}
	return signal, body.Dir.Between(body.Head(), km)
}

// Limit returns the highest speed allowed where the train is: the lowest of its
// own, the line's and a diverging route's.
func (s *Sim) Limit(id world.TrainID) world.Speed {
	t, body := &s.Trains[id], &s.World.Trains[id]
	limit := min(t.Stock.MaxSpeed, s.Line.LimitOver(body.Span))
	if t.slow.Speed > 0 && t.slow.Overlaps(body.Span) {
		limit = min(limit, t.slow.Speed)
	}
	return limit
}

func (s *Sim) supervise(id world.TrainID) {
	t, body := &s.Trains[id], &s.World.Trains[id]
	before := t.Cab.SCMT.Status
	t.Cab.SCMT.Supervise(body.Speed(), body.Odometer)
	s.reportSCMT(id, before)
	switch {
	case t.Cab.SCMT.Status >= scmt.Emergency && body.Velocity == 0 && !t.stopNoted:
		t.NeedsAuthority, t.stopNoted, t.stoodAt = true, true, body.Odometer
	case t.NeedsAuthority && body.Odometer > t.stoodAt+underWay:
		t.NeedsAuthority = false
		s.emit(RestartedUnauthorised, id, 0)
	}
}

func (s *Sim) reportSCMT(id world.TrainID, before scmt.Status) {
	t := &s.Trains[id]
	if now := t.Cab.SCMT.Status; now > before {
		t.tripped, t.stopNoted = t.tripped || now == scmt.Trip, false
		s.emit(SCMTAlert+EventKind(now-scmt.Alert), id, 0)
	}
}
