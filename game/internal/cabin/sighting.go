package cabin

import (
	"iter"

	"vialibera/game/internal/scene"
	"vialibera/world"
)

// signalsAhead yields the signals that a train will meet within a distance, nearest
// first, as the points lie. Dwarfs speak only to a shunting movement, for which they
// take the place of a main signal at the same spot once they are near enough to read.
func signalsAhead(w *world.World, id world.TrainID, within world.Distance, shunting bool) iter.Seq2[world.SignalID, world.Distance] {
	return func(yield func(world.SignalID, world.Distance) bool) {
		body := &w.Trains[id]
		if body.Absent {
			return
		}
		for e := body.Front(); e != world.None; e, _ = w.Next(e, body.Dir) {
			n := &w.Line.Nodes[w.Line.Edges[e].Nodes[body.Dir]]
			in := body.Dir.Between(body.Head(), n.Km)
			if in > within {
				return
			}
			signal := n.Signals[body.Dir]
			if dwarf := n.Dwarfs[body.Dir]; shunting && dwarf != world.None && (signal == world.None || in <= scene.DwarfSighting) {
				signal = dwarf
			}
			for _, s := range [...]world.SignalID{signal, n.Guards[body.Dir]} {
				if s != world.None && !yield(s, in) {
					return
				}
			}
		}
	}
}

// readable reports whether the driver can read a signal that is some way ahead.
func (c *cabin) readable(id world.SignalID, in world.Distance) bool {
	return in <= c.sim.Weather.Sighting() && (c.sim.Line.Signals[id].Kind != world.Dwarf || in <= scene.DwarfSighting)
}

// sighted returns the next signal if the driver can read it, and how far it is.
func (c *cabin) sighted() (world.SignalID, float64) {
	for id, in := range signalsAhead(c.sim.World, c.id, c.sim.Weather.Sighting(), c.train.Shunting()) {
		if !c.readable(id, in) {
			break
		}
		return id, max(0, c.metres(c.sim.Line.Signals[id].Km))
	}
	return world.None, 0
}
