package cabin

import (
	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/world"
)

// landmarks marks what the training aid's curve runs up to.
func (c *cabin) landmarks(p plot) {
	for _, call := range c.train.Calls[max(0, c.train.Next-1):min(len(c.train.Calls), c.train.Next+3)] {
		if platform := c.sim.Line.Places[call.Place].Platform; platform.Length() > 0 {
			from, to := p.at(c.metres(platform.End(c.train.Dir.Opposite())), 0), p.at(c.metres(platform.End(c.train.Dir)), 0)
			c.Fade(gfx.Box(from.X, p.Y, to.X-from.X, p.H), ui.Accent.Alpha(0), ui.Accent.Alpha(0.3))
			c.Fill(gfx.Box(from.X, from.Y-3, to.X-from.X, 4), ui.Accent)
		}
	}
	if c.sim.OnSight(c.id) {
		c.hazards(p)
	}
	for id, in := range signalsAhead(c.sim.World, c.id, world.Distance(p.metres)*world.Metre, c.train.Shunting()) {
		signal, aspect := &c.sim.Line.Signals[id], world.Aspect{Dark: true}
		if c.readable(id, in) {
			aspect = c.sim.World.Aspects[id]
		}
		c.signalMark(p.at(c.metres(signal.Km), 0), signal.Kind, aspect)
		if signal.Main() {
			return // the way beyond it may not be set yet
		}
	}
}

// hazards marks what a driver running on sight looks out for: roads, and vehicles in the way.
func (c *cabin) hazards(p plot) {
	for _, road := range c.sim.Line.Crossings {
		if metres := c.metres(road.Km); metres > 0 && metres < p.metres {
			at := p.at(metres, 0).Add(0, -5)
			c.Line(1.5, ui.Ink, at.Add(-4, -4), at.Add(4, 4))
			c.Line(1.5, ui.Ink, at.Add(-4, 4), at.Add(4, -4))
		}
	}
	if other, gap := c.sim.World.Ahead(c.id, c.body.Dir, c.sim.Weather.Sighting()); other != world.None {
		near := float64(gap) / float64(world.Metre)
		from, to := p.at(near, 0), p.at(near+float64(c.sim.World.Trains[other].Length()/world.Metre), 0)
		c.Round(gfx.Box(from.X, from.Y-10, max(6, to.X-from.X), 9), 2, ui.Ink)
	}
}

// signalMark draws a signal in the shape of its target. One out of sight is given as dark.
func (c *cabin) signalMark(foot gfx.Pt, kind world.SignalKind, a world.Aspect) {
	lights, head := a.Lights(), foot.Add(0, -20)
	if kind == world.Dwarf {
		c.Poly(ui.Muted, foot.Add(-6, 0), foot.Add(-6, -17), foot.Add(11, 0))
		corner, other := foot.Add(-2.5, -3.5), foot.Add(3, -3.5)
		if a.Proceed {
			other = corner.Add(0, -5.5)
		}
		c.Lamp(corner, 1.8, ui.White, !a.Dark)
		c.Lamp(other, 1.8, ui.White, !a.Dark)
		return
	}
	c.Line(1.5, ui.Muted, foot, foot.Add(0, -16))
	for i := len(lights) - 1; i >= 0; i-- {
		if i > 0 && lights[i].Colour == world.Dark {
			continue
		}
		switch kind {
		case world.CrossingStop:
			c.Fill(gfx.Around(head, 11, 11), ui.Muted)
		case world.CrossingDistant:
			c.Poly(ui.Muted, head.Add(-8, 5), head.Add(0, -9), head.Add(8, 5))
		default:
			c.Disc(head, 5.5, ui.Muted)
		}
		col, lit := c.Light(lights[i])
		c.Lamp(head, 3, col, lit)
		head.Y -= 10
	}
	if a.Call != world.NoCall {
		for _, x := range [...]float64{-3.5, 3.5} {
			c.Lamp(foot.Add(x, -11), 1.8, ui.White, a.Call == world.SteadyCall || c.Blink())
		}
	}
}
