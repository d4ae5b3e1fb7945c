// Package sim runs the railway one tick at a time: commands go in and events come
// out. It owns the order within a tick, the automatic staff who fill the empty
// seats, and the safety monitor. It imports world, interlocking and cab, and knows
// nothing of lessons or languages.
package sim

import (
	"vialibera/interlocking"
	"vialibera/internal/msg"
	"vialibera/world"
)

// A Sim is one run. Its owner reads the fields and changes them only through Do
// and Step.
type Sim struct {
	*Setup
	Line   *world.Line
	World  *world.World
	Relays *interlocking.Interlocking
	Trains []Train // by TrainID, which also indexes Services and World.Trains
	Now    world.Tick
	// Events lists what has happened since the owner last emptied it.
	Events []Event

	seat    Seat // the one that automatic staff leave alone
	random  uint64
	held    []bool // by signal: the automatic staff keep it at stop
	revoked []bool // by signal: some train was told by telephone not to pass it
	monitor monitor
}

// A SetupError says why a train cannot be put on the line.
type SetupError struct {
	Train  world.TrainID
	Reason msg.Text
}

// New puts the trains on the line, with automatic staff in every seat.
func New(setup *Setup, seed uint64) (*Sim, *SetupError) {
	l := setup.Table.Line
	w := world.New(l)
	s := &Sim{
		Setup: setup, Line: l, World: w, Relays: interlocking.New(setup.Table, w),
		Trains:  make([]Train, 0, len(setup.Services)),
		Events:  make([]Event, 0, 64+4*len(setup.Services)),
		random:  seed,
		held:    make([]bool, len(l.Signals)),
		revoked: make([]bool, len(l.Signals)),
		monitor: newMonitor(l),
	}
	for i := range setup.Services {
		if reason := s.addTrain(&setup.Services[i]); !reason.Empty() {
			return nil, &SetupError{world.TrainID(i), reason}
		}
	}
	s.orderDepartures()
	s.readWorld()
	return s, nil
}

// Take gives a seat to a person, and the one before it back to the automatic staff.
func (s *Sim) Take(seat Seat) { s.seat = seat }

// Clock returns the time of day.
func (s *Sim) Clock() world.Tick { return s.Start + s.Now }

// Step runs one tick: the staff act, the trains move, the cabs and relays read
// what that changed, and the monitor judges the outcome.
func (s *Sim) Step() {
	s.Now++
	for i := range s.Trains {
		s.staff(world.TrainID(i))
		s.World.Trains[i].Demand = s.Trains[i].Cab.Demand()
	}
	s.World.Step()
	s.readWorld()
	for i := range s.Trains {
		s.supervise(world.TrainID(i))
		s.serve(world.TrainID(i))
		s.answerRadio(world.TrainID(i))
	}
	s.Relays.Step()
	s.readWorld()
	s.readRelays()
	s.monitor.step(s)
}

// readWorld hands each physical change to those who can feel it.
func (s *Sim) readWorld() {
	for _, c := range s.World.Changes {
		s.monitor.watch(s, c)
		s.Relays.Sense(c.Kind, c.What)
		switch c.Kind {
		case world.HeadPassed:
			s.passNode(c.Train, &s.Line.Nodes[c.What])
		case world.PointStarted:
			s.emit(PointMoved, world.None, c.What)
		}
	}
	s.World.Changes = s.World.Changes[:0]
}

func (s *Sim) readRelays() {
	for _, n := range s.Relays.Notices {
		if n.Kind == interlocking.Cleared {
			s.restoreAuthority(s.Table.Routes[n.Route].Origin)
		}
		s.emit(RouteCommanded+EventKind(n.Kind), world.None, int32(n.Route))
	}
	s.Relays.Notices = s.Relays.Notices[:0]
}

// between draws a time from the run's one generator (SplitMix64).
func (s *Sim) between(low, high world.Tick) world.Tick {
	s.random += 0x9e3779b97f4a7c15
	return low + world.Tick(mix(s.random)%uint64(high-low+1))
}

func mix(z uint64) uint64 {
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// staff lets the automatic driver and station masters look after a train. Trains
// take turns, so that no tick has to serve them all.
func (s *Sim) staff(id world.TrainID) {
	const driverEvery, stationEvery = world.Second / 2, world.Second
	turn := s.Now + world.Tick(id)
	if turn%driverEvery == 0 && s.seat != (Seat{CabSeat, int32(id)}) {
		for c := range s.Advice(id) {
			_ = s.Do(c) // advice is only what the cab accepts
		}
	}
	if turn%stationEvery == 0 {
		s.dispatch(id)
	}
}
