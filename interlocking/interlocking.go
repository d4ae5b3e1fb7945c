package interlocking

import (
	"slices"

	"vialibera/interlocking/internal/block"
	"vialibera/world"
)

// Field is the cables: all that the interlocking can read of the world or do to it.
type Field interface {
	Occupied(world.CircuitID) bool
	Axles(world.PedalID) int32
	Detected(world.PointID, world.Position) bool
	Closed(world.CrossingID) bool

	Throw(world.PointID, world.Position)
	Close(world.CrossingID, bool)
	Show(world.SignalID, world.Aspect)
	Encode(world.BaliseID, world.Telegram)
}

// An Interlocking is the state of every relay room on a line.
type Interlocking struct {
	*Table
	// Notices lists what has happened since the owner last emptied it.
	Notices []Notice

	field     Field
	routes    []routeState
	blocks    []block.Block
	shown     []indication // by signal
	switches  []Switch     // by point
	shutByKey []bool       // by crossing
	unsealed  []bool       // by signal: its Tl/S key
	buzzing   []bool       // by place

	// A station whose inputs and timers are still is asleep, and costs nothing.
	awake, working []world.PlaceID
	isAwake        []bool
}

// NoticeKind tells what became of a route.
type NoticeKind uint8

// The kinds of notice.
const (
	Commanded NoticeKind = iota
	Cleared
	Entered
	Released       // behind the train
	Cancelled      // pulled, and freed at once
	Held           // pulled, but kept by approach locking
	ReleasedByHand // with Tl/S
)

// A Notice is a line of a station's event recorder.
type Notice struct {
	Kind  NoticeKind
	Route RouteID
}

// New wires a line's interlockings to the field, at rest.
func New(t *Table, field Field) *Interlocking {
	l := t.Line
	il := &Interlocking{
		Table: t, field: field,
		Notices:   make([]Notice, 0, len(t.Routes)),
		routes:    make([]routeState, len(t.Routes)),
		blocks:    make([]block.Block, len(l.Sections)),
		shown:     make([]indication, len(l.Signals)),
		switches:  make([]Switch, len(l.Points)),
		shutByKey: make([]bool, len(l.Crossings)),
		unsealed:  make([]bool, len(l.Signals)),
		buzzing:   make([]bool, len(l.Places)),
		awake:     make([]world.PlaceID, 0, len(l.Places)),
		working:   make([]world.PlaceID, 0, len(l.Places)),
		isAwake:   make([]bool, len(l.Places)),
	}
	for i, r := range t.Routes {
		il.routes[i].overlapPoints = slices.Clone(r.overlapPoints)
		il.routes[i].passed = make([]bool, len(r.Crossings))
	}
	for i := range l.Sections {
		b := &il.blocks[i]
		b.Section = &l.Sections[i]
		for dir, home := range b.Section.Homes {
			b.Exits[dir] = l.Edges[t.edgeFrom(l.Signals[home].Node, world.Direction(dir))].Circuit
		}
	}
	for i, telegram := range t.balises {
		field.Encode(world.BaliseID(i), telegram)
	}
	for i := range l.Signals {
		il.show(world.SignalID(i), il.indicate(world.SignalID(i)))
	}
	return il
}

// Preset tells a section's block of a train that stands in it from the start.
func (il *Interlocking) Preset(section, axles int, dir world.Direction) {
	il.blocks[section].Preset(axles, dir)
}

// Sense tells the interlocking that one of its inputs has changed.
func (il *Interlocking) Sense(kind world.ChangeKind, what int32) {
	l := il.Line
	switch kind {
	case world.PointHome:
		il.wake(l.Points[what].Place)
	case world.CrossingChanged:
		il.wake(l.Crossings[what].Place)
	case world.CircuitChanged:
		il.senseAround(l.Circuits[what].Span)
	case world.PedalPressed:
		n := &l.Nodes[l.Pedals[what]]
		il.senseAround(world.Span{From: n.Km, To: n.Km})
		if n.Crossing != world.None {
			il.pedalPressed(n.Crossing)
		}
	}
}

// senseAround updates the blocks, and wakes the stations, that could read a
// detector in the span.
func (il *Interlocking) senseAround(s world.Span) {
	first, _ := slices.BinarySearchFunc(il.Line.Sections, s.From, func(section world.Section, km world.Distance) int {
		if section.To < km {
			return -1
		}
		return 1
	})
	for i := max(0, first-1); i < len(il.blocks); i++ {
		il.blocks[i].Update(il.field)
		il.wakeBoth(i)
		if il.Line.Sections[i].From > s.To {
			return
		}
	}
}

func (il *Interlocking) wakeBoth(section int) {
	for _, station := range il.Line.Sections[section].Stations {
		il.wake(station)
	}
}

func (il *Interlocking) wake(station world.PlaceID) {
	if !il.isAwake[station] {
		il.isAwake[station] = true
		il.awake = append(il.awake, station)
	}
}

// Step runs one tick of every station that has something to do.
func (il *Interlocking) Step() {
	il.awake, il.working = il.working[:0], il.awake
	for _, station := range il.working {
		il.isAwake[station] = false
	}
	for _, station := range il.working {
		for _, id := range il.At[station] {
			il.stepRoute(id)
		}
		il.workCrossings(station)
	}
}

func (il *Interlocking) notice(kind NoticeKind, id RouteID) {
	il.Notices = append(il.Notices, Notice{kind, id})
	il.wake(il.Routes[id].Station)
}
