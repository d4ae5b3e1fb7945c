package interlocking

import (
	"slices"

	"vialibera/world"
)

// planCrossings finds the circuits of all the tracks that each road crosses.
func (t *Table) planCrossings() {
	t.beneath = make([][]world.CircuitID, len(t.Line.Crossings))
	for _, e := range t.Line.Edges {
		for _, n := range e.Nodes {
			if c := t.Line.Nodes[n].Crossing; c != world.None && e.Circuit != world.None && !slices.Contains(t.beneath[c], e.Circuit) {
				t.beneath[c] = append(t.beneath[c], e.Circuit)
			}
		}
	}
}

// workCrossings closes and opens a station's crossings as the report's table 4
// has it. Barriers never rise over an occupied circuit.
func (il *Interlocking) workCrossings(station world.PlaceID) {
	for _, c := range il.Line.Places[station].Crossings {
		if il.crossingWanted(c) {
			il.field.Close(c, true)
		} else if il.anyOccupied(il.beneath[c]) == world.None {
			il.field.Close(c, false)
		}
	}
}

// crossingWanted reports whether the switch or a route needs a crossing closed.
// A release pedal lets it open behind the train, before the route is freed
// (report 4.2.3.7).
func (il *Interlocking) crossingWanted(c world.CrossingID) bool {
	for _, id := range il.At[il.Line.Crossings[c].Place] {
		s := &il.routes[id]
		if i := slices.Index(il.Routes[id].Crossings, c); i >= 0 && s.claimsPath() && (!s.entered || !s.passed[i]) {
			return true
		}
	}
	return il.shutByKey[c]
}

func (il *Interlocking) pedalPressed(c world.CrossingID) {
	for _, id := range il.At[il.Line.Crossings[c].Place] {
		if i := slices.Index(il.Routes[id].Crossings, c); i >= 0 && il.routes[id].wasClear {
			il.routes[id].passed[i] = true
		}
	}
}
