package scene

import "vialibera/world"

// shortRoute is the length below which a signal may have to show two yellows.
const shortRoute = 600 * world.Metre

// lampsNeeded returns how many lamps the signal's richest aspect lights: one,
// another for the red over a diverging route, and another to announce a
// diverging route or a stop at short distance.
func lampsNeeded(l *world.Line, id world.SignalID) int {
	signal, most := &l.Signals[id], 1
	eachRoute(l, id, func(next world.SignalID, end world.Distance, diverges bool) {
		lamps := 1
		if diverges && signal.Main() {
			lamps++
		}
		second := signal.Main() && signal.Dir.Between(signal.Km, end) < shortRoute
		if next != world.None {
			eachRoute(l, next, func(_ world.SignalID, _ world.Distance, diverges bool) { second = second || diverges })
		}
		if second && (next == world.None || l.Signals[next].Main()) {
			lamps++
		}
		most = max(most, lamps)
	})
	return most
}

// eachRoute visits the ends of the ways from a signal that keep out of sidings:
// the next signal, or None at a buffer stop.
func eachRoute(l *world.Line, id world.SignalID, visit func(next world.SignalID, end world.Distance, diverges bool)) {
	type reached struct {
		edge     world.EdgeID
		diverges bool
	}
	dir, seen := l.Signals[id].Dir, map[reached]bool{}
	var walk func(from world.NodeID, diverged bool)
	walk = func(from world.NodeID, diverged bool) {
		for _, e := range l.Nodes[from].Edges[dir] {
			if e == world.None || seen[reached{e, diverged}] {
				continue
			}
			seen[reached{e, diverged}] = true
			edge := &l.Edges[e]
			end, diverges := &l.Nodes[edge.Nodes[dir]], diverged || edge.Link != world.None
			switch {
			case edge.Track != world.None && l.Tracks[edge.Track].Siding:
			case end.Signals[dir] != world.None || end.Edges[dir][world.Normal] == world.None:
				visit(end.Signals[dir], end.Km, diverges)
			default:
				walk(edge.Nodes[dir], diverges)
			}
		}
	}
	walk(l.Signals[id].Node, false)
}
