package interlocking

import (
	"slices"

	"vialibera/world"
)

type crossingState struct {
	shut [2]bool // by Source: its switch, and the DCO's command
	// On the open line: its system has closed it for a train, and a wheel has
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
		il.workCrossing(c)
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
	for _, id := range il.At[il.Line.Crossings[c].Place] {
		if i := slices.Index(il.Routes[id].Crossings, c); i >= 0 && slices.Contains(il.routes[id].tread, trodden) {
			il.routes[id].passed[i] = true
		}
	}
}
