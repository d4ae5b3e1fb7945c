package interlocking

import (
	"slices"

	"vialibera/internal/msg"
	"vialibera/world"
)

type crossingState struct {
	shut [2]bool // by Source: its switch, and the DCO's command
	// Its system, or a siding's request, has closed it for a train; and a wheel has
	// since been on its release pedal.
	armed, pressed bool
}

// planCrossings finds the circuits of all the tracks that each road crosses.
func (t *Table) planCrossings() {
	t.beneath = make([][]world.CircuitID, len(t.Line.Crossings))
	for _, e := range t.Line.Edges {
		for _, n := range e.Nodes {
			c, circuit := t.Line.Nodes[n].Crossing, e.Circuit
			if c != world.None && t.Line.Crossings[c].System() != world.None {
				circuit = t.Line.Crossings[c].Circuit
			}
			if c != world.None && circuit != world.None && !slices.Contains(t.beneath[c], circuit) {
				t.beneath[c] = append(t.beneath[c], circuit)
			}
		}
	}
}

// workCrossings closes and opens a station's crossings as the report's table 4
// has it. Barriers never rise over an occupied circuit.
func (il *Interlocking) workCrossings(station world.PlaceID) {
	for _, c := range il.Line.Places[station].Crossings {
		state := &il.crossings[c]
		state.armed = state.armed && (!state.pressed || il.anyOccupied(il.beneath[c]) != world.None)
		il.workCrossing(c)
	}
}

// RequestCrossings is the button on the platform that closes every crossing on the way
// to a siding. Each stays locked until a train has passed its pedal (report 4.3.7).
func (il *Interlocking) RequestCrossings(id world.SidingID) msg.Text {
	siding := &il.Line.Sidings[id]
	if b := &il.blocks[siding.Section]; b.Held || b.Occupied {
		return msg.New("refused.block-in-use")
	}
	for _, route := range il.At[siding.Place] {
		r := &il.Routes[route]
		if !r.Departure() || r.Section != siding.Section {
			continue
		}
		for _, c := range r.Crossings {
			il.crossings[c].armed, il.crossings[c].pressed = true, false
		}
		for _, system := range r.Systems {
			s := &il.systems[system]
			if il.Line.Systems[system].Km < il.Line.Nodes[il.Line.Points[siding.Point].Node].Km && !s.cycling {
				s.pending[r.Dir] = true
			}
		}
	}
	il.wakeBoth(siding.Section)
	return msg.Text{}
}

// Requested reports whether a crossing is locked closed for a train that has yet to reach it.
func (il *Interlocking) Requested(c world.CrossingID) bool {
	return il.crossings[c].armed && !il.crossings[c].pressed && il.field.Closed(c)
}

// freeRequested lets TlPLL open the station's crossings on its side, if a request locks them.
func (il *Interlocking) freeRequested(home world.SignalID) {
	for _, route := range il.From(home) {
		for _, c := range il.Routes[route].Crossings {
			il.crossings[c].armed = false
		}
	}
}

func (il *Interlocking) workCrossing(c world.CrossingID) {
	if il.crossingWanted(c) {
		il.field.Close(c, true)
	} else if il.anyOccupied(il.beneath[c]) == world.None {
		il.field.Close(c, false)
	}
}

// crossingWanted reports whether the switch or a route needs a crossing closed.
// A release pedal lets it open behind the train, before the route is freed
// (report 4.2.3.7).
func (il *Interlocking) crossingWanted(c world.CrossingID) bool {
	crossing, state := &il.Line.Crossings[c], &il.crossings[c]
	if state.shut[AtDesk] || state.shut[ByDCO] && il.Regime(crossing.Place) == Unstaffed || state.armed {
		return true
	}
	for _, id := range il.At[crossing.Place] {
		s := &il.routes[id]
		if i := slices.Index(il.Routes[id].Crossings, c); i >= 0 && s.claimsPath() && (!s.entered || !s.passed[i]) {
			return true
		}
	}
	return false
}

func (il *Interlocking) passCrossing(c world.CrossingID) {
	il.crossings[c].pressed = true
	for _, id := range il.At[il.Line.Crossings[c].Place] {
		if i := slices.Index(il.Routes[id].Crossings, c); i >= 0 && slices.Contains(il.routes[id].tread, trodden) {
			il.routes[id].passed[i] = true
		}
	}
}
