package desk

import (
	"math"
	"slices"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/world"
)

// mapWayGap is how far apart the map draws the tracks of a double line.
const mapWayGap = 22

// lineMap is a training aid that no desk has: the line to scale on both sides of the
// station, with its pedals, crossings and their signals, and where the trains really are.
func (d *desk) lineMap(r gfx.Rect) {
	d.Add(ui.Control{ID: "line-map", Label: d.T("desk.map"), Tip: d.T("desk.map.tip"), Rect: r, Passive: true})
	r = d.Card(r, 0).Pad(16, 4)
	span := d.place.Limits
	for _, section := range d.line.Sections {
		if section.Stations[0] == d.station || section.Stations[1] == d.station {
			span = world.Span{From: min(span.From, section.From), To: max(span.To, section.To)}
		}
	}
	y := r.Centre().Y + 4
	at := func(km world.Distance) gfx.Pt {
		return gfx.XY(r.X+r.W*min(max(float64(km-span.From)/float64(span.Length()), 0), 1), y)
	}
	half := d.Width(d.T("desk.map"), ui.Tiny) / 2
	d.Text(d.T("desk.map"), gfx.XY(min(max(at(d.place.Limits.Middle()).X, r.X+half), r.Right()-half), r.Y+6), ui.Tiny, gfx.Middle, ui.Accent)
	// below returns how far down the map a row lies.
	below := func(row int) float64 {
		return mapWayGap * float64(d.line.Ways()-1) * (min(max(float64(-row), 0), 1) - 0.5)
	}
	for way := range d.line.Ways() {
		d.Line(2, ui.Edge.Shade(0.2), at(span.From).Add(0, below(-way)), at(span.To).Add(0, below(-way)))
		d.Line(7, ui.Edge.Shade(0.2), at(d.place.Limits.From).Add(0, below(-way)), at(d.place.Limits.To).Add(0, below(-way)))
	}
	for _, index := range d.sim.Table.Around(d.station) {
		section := &d.line.Sections[index]
		for _, id := range section.Signals[d.relays.Block(index).Dir] {
			col, lit := d.Light(d.sim.World.Aspects[id].Lights()[0])
			d.Lamp(at(d.line.Signals[id].Km).Add(0, below(section.Row)-14-28*float64(section.Row)), 3.5, col, lit)
		}
	}
	for _, p := range d.line.Places {
		if half := d.Width(p.Name, ui.Tiny) / 2; span.Contains(p.Limits.Middle()) {
			d.Text(p.Name, gfx.XY(min(max(at(p.Limits.Middle()).X, r.X+half), r.Right()-half), y+23+2*below(-1)), ui.Tiny, gfx.Middle, ui.Muted)
		}
	}
	for i, system := range d.line.Systems {
		if span.Contains(system.Km) {
			d.mapSystem(world.SystemID(i), at)
		}
	}
	var taken []gfx.Pt
	for i := range d.sim.World.Trains {
		if body := &d.sim.World.Trains[i]; !body.Absent && body.Overlaps(span) {
			p := at(body.Head()).Add(0, below(d.line.Edges[body.Front()].Row))
			d.Disc(p, 4, ui.Accent)
			// The number trails its dot, so that it hides nothing ahead.
			p = p.Add(-float64(body.Dir.Sign())*(d.Width(d.sim.Trains[i].Number, ui.Tiny)/2+13), 0)
			for slices.ContainsFunc(taken, func(o gfx.Pt) bool { return o.Y == p.Y && math.Abs(o.X-p.X) < 42 }) {
				p.Y += 17
			}
			taken = append(taken, p)
			d.trainNumber(p, world.TrainID(i), ui.Accent)
		}
	}
}

// mapSystem puts what concerns Up trains above the line, and the rest below.
func (d *desk) mapSystem(id world.SystemID, at func(world.Distance) gfx.Pt) {
	system, ink := &d.line.Systems[id], ui.Muted
	if system.Place == d.station {
		ink = ui.Ink
	}
	for _, c := range system.Crossings {
		p, col := at(d.line.Crossings[c].Km), ink
		if state := &d.sim.World.Crossings[c]; d.sim.World.Barred(c) || state.Closing && d.Blink() {
			col = ui.Red
		}
		d.Line(3, col, p.Add(0, -9), p.Add(0, 9))
	}
	first, last := at(d.line.Crossings[system.Crossings[0]].Km), at(d.line.Crossings[system.Crossings[len(system.Crossings)-1]].Km)
	d.Text(system.Name, first.Towards(last, 0.5).Add(0, -20), ui.Tiny, gfx.Middle, ink)
	for dir, side := range system.Sides {
		s := -float64(world.Direction(dir).Sign())
		if side.Pedal != world.None {
			p := at(d.line.Nodes[d.line.Pedals[side.Pedal].Node].Km)
			d.Poly(ink, p.Add(3*s, 3*s), p.Add(3*s, 11*s), p.Add(-4*s, 7*s))
		}
		if side.Signal != world.None {
			col, lit := d.Light(d.sim.World.Aspects[side.Signal].Lights()[0])
			d.Lamp(at(d.line.Signals[side.Signal].Km).Add(4*s, 9*s), 3, col, lit)
		}
	}
}

// trainNumber draws a train's number in a box that points the way it faces.
func (d *desk) trainNumber(at gfx.Pt, id world.TrainID, col gfx.Color) {
	number, s := d.sim.Trains[id].Number, float64(d.sim.World.Trains[id].Dir.Sign())
	half := d.Width(number, ui.Tiny)/2 + 3
	d.Poly(col, at.Add(-s*half, -8), at.Add(s*half, -8), at.Add(s*(half+6), 0), at.Add(s*half, 8), at.Add(-s*half, 8))
	d.Text(number, at, ui.Tiny, gfx.Middle, ui.Backdrop)
}
