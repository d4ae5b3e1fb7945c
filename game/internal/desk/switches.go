package desk

import (
	"math"
	"slices"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/interlocking"
	"vialibera/sim"
	"vialibera/world"
)

// turned is the angle of a switch that is not upright.
const turned = 0.85

func (d *desk) pointSwitches() (cells []func(gfx.Rect)) {
	for _, id := range d.switchedPoints() {
		cells = append(cells, func(r gfx.Rect) { d.pointSwitch(r, id) })
	}
	return cells
}

// switchedPoints lists the station's points, a crossover by its first end.
func (d *desk) switchedPoints() []world.PointID {
	return slices.DeleteFunc(slices.Clone(d.place.Points), func(id world.PointID) bool {
		pair := d.line.Points[id].Pair
		return pair != world.None && pair < id
	})
}

func (d *desk) crossingSwitches() (cells []func(gfx.Rect)) {
	for _, id := range d.place.Crossings {
		cells = append(cells, func(r gfx.Rect) { d.crossingSwitch(r, id) })
	}
	return cells
}

func (d *desk) pointName(id world.PointID) string {
	p := &d.line.Points[id]
	if p.Pair != world.None {
		return p.Name + "/" + d.line.Points[p.Pair].Name
	}
	return p.Name
}

// workPoint declares one half of a point's switch, which turns it that way or back upright.
func (d *desk) workPoint(r gfx.Rect, id world.PointID, to world.Position) (held bool, response ui.Response) {
	now, verb := d.relays.SwitchOf(id), sim.PointNormal+sim.Verb(to)
	held = now == interlocking.HeldNormal+interlocking.Switch(to)
	response = d.Add(ui.Control{
		ID:    "switch:" + d.line.Points[id].Name + ":" + positionLetter(to),
		Label: d.T([...]string{"desk.switch.normal", "desk.switch.reverse"}[to], "Name", d.pointName(id)),
		Tip:   d.T("desk.switch.tip"), State: ui.State(held), Rect: r,
	})
	if now != interlocking.Automatic {
		verb = sim.PointAuto
	}
	if response.Clicked {
		d.do(verb, int32(id))
	}
	return held, response
}

func positionLetter(p world.Position) string { return "NR"[p : p+1] }

func (d *desk) pointSwitch(r gfx.Rect, id world.PointID) {
	r = gfx.Around(r.Centre(), min(r.W, 100), r.H-4)
	centre, hover, now := gfx.XY(r.Centre().X, r.Y+58), false, d.relays.SwitchOf(id)
	d.tag(d.pointName(id), gfx.XY(centre.X, r.Y+10))
	for to := range world.Reverse + 1 {
		_, response := d.workPoint(r.Column(int(to), 2, 0), id, to)
		side := 2*float64(to) - 1
		hover = hover || response.Hover
		d.Lamp(centre.Add(16*side, -29), 5, lampWhite, d.sim.World.Detected(id, to))
		d.Text(positionLetter(to), centre.Add(25*side, -13), ui.SmallBold, gfx.Middle, ui.White)
	}
	d.knob(centre, switchAngle(now), blackKnob, hover)
}

func (d *desk) crossingSwitch(r gfx.Rect, id world.CrossingID) {
	r = gfx.Around(r.Centre(), min(r.W, 100), r.H-4)
	shut, response := d.workCrossing(r, id)
	angle, centre := 0.0, gfx.XY(r.Centre().X, r.Y+58)
	if shut {
		angle = -turned
	}
	d.tag(d.line.Crossings[id].Name, gfx.XY(centre.X, r.Y+10))
	col, lit := d.shine(d.relays.CrossingLamp(id))
	d.Lamp(centre.Add(0, -29), 5, col, lit)
	d.Text("C", centre.Add(-19, -17), ui.SmallBold, gfx.Middle, ui.White)
	d.knob(centre, angle, blueKnob, response.Hover)
}

// smallPointSwitch is a point's switch for a cell no higher than a finger needs.
func (d *desk) smallPointSwitch(r gfx.Rect, id world.PointID) {
	r = gfx.Around(r.Centre(), min(r.W, 100), 50)
	centre, hover := gfx.XY(r.Centre().X, r.Y+31), false
	for to := range world.Reverse + 1 {
		_, response := d.workPoint(r.Column(int(to), 2, 0), id, to)
		side := 2*float64(to) - 1
		hover = hover || response.Hover
		d.Lamp(centre.Add(29*side, -7), 4, lampWhite, d.sim.World.Detected(id, to))
		d.Text(positionLetter(to), centre.Add(29*side, 8), ui.Tiny, gfx.Middle, ui.White)
	}
	d.knob(centre, switchAngle(d.relays.SwitchOf(id)), blackKnob, hover)
	d.tag(d.pointName(id), gfx.XY(centre.X, r.Y+7))
}

func switchAngle(s interlocking.Switch) float64 {
	return [...]float64{interlocking.HeldNormal: -turned, interlocking.HeldReverse: turned}[s]
}

func (d *desk) smallCrossingSwitch(r gfx.Rect, id world.CrossingID) {
	r = gfx.Around(r.Centre(), min(r.W, 100), 50)
	shut, response := d.workCrossing(r, id)
	angle, centre := 0.0, gfx.XY(r.Centre().X, r.Y+31)
	if shut {
		angle = -turned
	}
	col, lit := d.shine(d.relays.CrossingLamp(id))
	d.Lamp(centre.Add(-29, -7), 4, col, lit)
	d.Text("C", centre.Add(-29, 8), ui.Tiny, gfx.Middle, ui.White)
	d.knob(centre, angle, blueKnob, response.Hover)
	d.tag(d.line.Crossings[id].Name, gfx.XY(centre.X, r.Y+7))
}

// workCrossing declares a crossing's switch, and gives its command.
func (d *desk) workCrossing(r gfx.Rect, id world.CrossingID) (shut bool, response ui.Response) {
	name, shut := d.line.Crossings[id].Name, d.relays.ShutBy(id, d.source())
	response = d.Add(ui.Control{ID: "switch:" + name, Label: d.T("desk.crossing-switch", "Name", name), State: ui.State(shut), Tip: d.T("desk.crossing-switch.tip"), Rect: r})
	if response.Clicked {
		d.set(sim.ShutCrossing, int32(id), !shut)
	}
	return shut, response
}

// ammeter kicks as a point's motor starts, and falls back as it runs.
func (d *desk) ammeter(r gfx.Rect) {
	load := 0.0
	for _, id := range d.place.Points {
		if left := d.sim.World.Points[id].Travel; left > 0 {
			run := (float64(world.ThrowTime-left) + d.Ahead) / float64(world.Second)
			load += 0.26 + 0.2*math.Exp(-3*run)
		}
	}
	r = gfx.Around(r.Centre(), min(r.W-6, 104), min(r.H, 78))
	size := r.H / 78
	d.Add(ui.Control{ID: "ammeter", Label: d.T("desk.ammeter"), State: ui.State(load > 0), Tip: d.T("desk.ammeter.tip"), Rect: r, Passive: true})
	d.RoundFade(r, 6, gfx.RGB(0x30363b), engraving)
	face := r.Inset(5)
	face.CutBottom(12 * size * size)
	d.RoundFade(face, 3, gfx.RGB(0xd8d3c0), gfx.RGB(0xf5f1e2))
	const sweep = 0.62
	pivot, radius := gfx.XY(r.Centre().X, face.Bottom()+2), face.H-6
	d.Arc(pivot, radius-6, -sweep, sweep, 1, engraving)
	for i := range 11 {
		angle := sweep * (float64(i)/5 - 1)
		d.Line(1, engraving, pivot.Polar(radius-6, angle), pivot.Polar(radius-2+3*float64(1-min(1, i%5)), angle))
	}
	font := ui.BodyBold
	if size < 1 {
		font = ui.Tiny
	}
	d.engrave("A", pivot.Add(0, -22*size), font)
	d.Line(1.8, redKnob, pivot, pivot.Polar(radius, sweep*(2*min(load, 1)-1)))
	d.DiscFade(pivot.Add(0, 3*size), 6*size, gfx.RGB(0x555d64), engraving)
}

func (d *desk) buzzer(r gfx.Rect) {
	buzzing := d.relays.Buzzing(d.station)
	r = gfx.Around(r.Centre(), min(r.W, 100), r.H-4)
	response := d.Add(ui.Control{ID: "buzzer", Label: d.T("desk.buzzer"), State: ui.State(buzzing), Tip: d.T("desk.buzzer.tip"), Rect: r})
	if response.Clicked {
		d.do(sim.Silence, 0)
	}
	centre, radius, face := gfx.XY(r.Centre().X, r.Y+52), 17.0, gfx.RGB(0x2b3136)
	d.tag(d.T("desk.buzzer"), gfx.XY(centre.X, r.Y+10))
	d.DiscFade(centre, 21, steel, steel.Shade(-0.6))
	d.Disc(centre, 18.5, engraving)
	ink := ui.Ink
	if buzzing && d.Blink() {
		face, ink = lampWhite, engraving
		d.Glow(centre, 42, face.Alpha(0.6))
	}
	if response.Held || d.JustUsed("buzzer") {
		radius -= 1.5
	} else if response.Hover {
		face = face.Shade(0.14)
	}
	d.DiscFade(centre, radius, face.Shade(0.16), face.Shade(-0.2))
	if buzzing {
		ui.SoundIcon(&d.Canvas, centre, ink)
	} else {
		ui.MutedIcon(&d.Canvas, centre, ink)
	}
}
