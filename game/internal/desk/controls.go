package desk

import (
	"cmp"
	"slices"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/interlocking"
	"vialibera/sim"
	"vialibera/world"
)

// A group is a plate of the desk with two rows of like controls.
type group struct {
	title string
	width float64 // of each, at the least
	cells []func(gfx.Rect)
}

func (g group) columns() int { return (len(g.cells) + 1) / 2 }

// controls draws the banco: emergency keys, route buttons, switches and the ammeter.
func (d *desk) controls(r gfx.Rect) {
	d.RoundFade(r, 6, gfx.RGB(0x4b555b), gfx.RGB(0x2b3237))
	r = r.Inset(5)
	groups := slices.DeleteFunc([]group{
		{d.T("desk.keys"), 46, d.keys()},
		{d.T("desk.routes"), 50, d.routeButtons()},
		{d.T("desk.points"), 88, d.pointSwitches()},
		{d.T("desk.crossings"), 52, d.crossingSwitches()},
		{"", 78, []func(gfx.Rect){d.ammeter, d.buzzer}},
	}, func(g group) bool { return len(g.cells) == 0 })
	const gap = 4
	total := 0.0
	for _, g := range groups {
		total += g.width * float64(g.columns())
	}
	k := (r.W - gap*float64(len(groups)-1)) / total
	for _, g := range groups {
		plate := r.CutLeft(k * g.width * float64(g.columns()))
		r.CutLeft(gap)
		d.RoundFade(plate, 3, enamel.Shade(0.06), enamel.Shade(-0.16))
		for _, x := range [...]float64{plate.X + 7, plate.Right() - 7} {
			d.DiscFade(gfx.XY(x, plate.Y+8), 2.5, steel, steel.Shade(-0.6))
		}
		title := plate.CutTop(20)
		d.Text(d.Fit(g.title, ui.Tiny, title.W-24), title.Centre(), ui.Tiny, gfx.Middle, ui.White)
		for i, cell := range g.cells {
			cell(plate.Pad(0, 2).Row(i%2, 2, 2).Column(i/2, g.columns(), 0))
		}
	}
}

// tag draws an engraved name plate.
func (d *desk) tag(text string, at gfx.Pt) {
	d.Round(gfx.Around(at, d.Width(text, ui.Tiny)+8, 15), 2, engraving)
	d.Text(text, at, ui.Tiny, gfx.Middle, ui.Ink)
}

// routeButtons puts arrivals above and departures below, each side of the station on its own side.
func (d *desk) routeButtons() (cells []func(gfx.Rect)) {
	routes := slices.Clone(d.sim.Table.At[d.station])
	slices.SortStableFunc(routes, func(a, b interlocking.RouteID) int {
		p, q := &d.sim.Table.Routes[a], &d.sim.Table.Routes[b]
		return cmp.Or(p.Section-q.Section, int(p.Track-q.Track), cmp.Compare(ui.State(q.Arrival), ui.State(p.Arrival)))
	})
	for _, id := range routes {
		cells = append(cells, func(r gfx.Rect) { d.routeButton(r, id) })
	}
	return cells
}

func (d *desk) routeTip(route *interlocking.Route) string {
	section, track := &d.line.Sections[route.Section], d.line.Tracks[route.Track].Name
	if route.Arrival {
		return d.T("desk.arrival.tip", "Place", d.line.Places[section.Stations[route.Dir.Opposite()]].Name, "Track", track)
	}
	return d.T("desk.departure.tip", "Place", d.line.Places[section.Stations[route.Dir]].Name, "Track", track)
}

func (d *desk) routeButton(r gfx.Rect, id interlocking.RouteID) {
	route, lamp := &d.sim.Table.Routes[id], d.relays.Route(id).Lamp()
	pushID, pullID := "route:"+route.Name, "pull:"+route.Name
	r = gfx.Around(r.Centre(), min(r.W, 64), r.H)
	tab := r.CutBottom(ui.Target)
	push := d.Add(ui.Control{ID: pushID, Label: d.T("desk.route", "Name", route.Name), State: lampState(lamp), Tip: d.routeTip(route), Rect: r})
	pull := d.Add(ui.Control{ID: pullID, Label: d.T("desk.pull-route", "Name", route.Name), Tip: d.T("desk.pull.tip"), Rect: tab})
	if push.Clicked {
		d.do(sim.Press, int32(id))
	}
	if pull.Clicked || push.Secondary {
		d.Use(pullID)
		d.do(sim.Pull, int32(id))
	}

	centre, radius, height := r.Centre().Add(0, 1), 20.0, 3.0
	switch {
	case push.Held || d.JustUsed(pushID):
		radius, height = 18.5, 0
	case pull.Held || d.JustUsed(pullID):
		radius, height = 22.5, 7
	}
	d.DiscFade(centre, 24, steel, steel.Shade(-0.6))
	d.Disc(centre, 21.5, engraving)
	d.Disc(centre.Add(0, height), radius, ui.Black.Alpha(0.45))
	face, ink := gfx.RGB(0x2b3136), ui.Ink
	if col, lit := d.shine(lamp); lit {
		face, ink = col, engraving
		d.Glow(centre, 44, col.Alpha(0.65))
	}
	if push.Hover {
		face = face.Shade(0.14)
	}
	d.DiscFade(centre, radius, face.Shade(0.16), face.Shade(-0.2))
	d.Text(d.Fit(route.Name, ui.SmallBold, 40), centre, ui.SmallBold, gfx.Middle, ink)

	tab = gfx.Box(tab.Centre().X-22, tab.Y+4, 44, 24)
	face = ui.Black.Alpha(0.22)
	if pull.Hover {
		face = ui.Black.Alpha(0.45)
	}
	d.Round(tab, 5, face)
	d.Text(d.T("desk.pull"), tab.Centre(), ui.Tiny, gfx.Middle, ui.Ink)
}

func (d *desk) keys() (cells []func(gfx.Rect)) {
	signals := slices.Clone(d.place.Signals)
	slices.SortFunc(signals, func(a, b world.SignalID) int { return cmp.Compare(d.line.Signals[a].Name, d.line.Signals[b].Name) })
	for _, id := range signals {
		if d.line.Signals[id].Main() {
			cells = append(cells, func(r gfx.Rect) { d.key(r, id) })
		}
	}
	return cells
}

// key is a Tl/S key. The first touch breaks its seal; later ones turn it, and it springs back.
func (d *desk) key(r gfx.Rect, id world.SignalID) {
	name, unsealed := d.line.Signals[id].Name, d.relays.Unsealed(d.sim.Table.KeyOf(interlocking.TlS, id))
	control := ui.Control{ID: "key:" + name, Label: "Tl/S " + name, State: "sealed", Tip: d.T("desk.key.tip"), Rect: gfx.Around(r.Centre(), min(r.W, 64), r.H-4)}
	verb := sim.Unseal
	if unsealed {
		control.State, verb = "unsealed", sim.TurnKey
	}
	response := d.Add(control)
	if response.Clicked {
		if d.do(verb, int32(id)); unsealed {
			d.Use("turn:" + name)
		}
	}
	top := gfx.XY(r.Centre().X, r.Y)
	d.tag(control.Label, top.Add(0, 12))
	d.Lamp(top.Add(0, 31), 5, ui.Red, d.relays.OriginLamp(id) == interlocking.Red)
	centre, angle := top.Add(0, 60), 0.0
	if d.JustUsed("turn:" + name) {
		angle = 0.9
	}
	d.knob(centre, angle, gfx.RGB(0xb5342a), response.Hover)
	wire, seal := gfx.RGB(0xe9edf0), centre.Add(17, 22)
	if unsealed {
		d.Line(1.3, wire, centre.Add(15, 5), centre.Add(20, 12), centre.Add(17, 17))
		return
	}
	d.Line(1.3, wire, centre.Add(-15, 5), centre.Add(0, -7), centre.Add(15, 5), seal)
	d.DiscFade(seal, 5.5, gfx.RGB(0xd9dde2), gfx.RGB(0x6d747d))
	d.Ring(seal, 2.6, 1, engraving.Alpha(0.5))
}

// knob is a rotary handle, at an angle from upright.
func (d *desk) knob(centre gfx.Pt, angle float64, col gfx.Color, hover bool) {
	if hover {
		col = col.Shade(0.18)
	}
	d.DiscFade(centre, 17, steel, steel.Shade(-0.6))
	d.DiscFade(centre, 14, col.Shade(-0.25), col.Shade(-0.55))
	tip, tail := centre.Polar(15, angle), centre.Polar(-11, angle)
	d.Line(10, ui.Black.Alpha(0.35), tip.Add(1, 3), tail.Add(1, 3))
	d.Line(9, col, tip, tail)
	d.Disc(tip, 4.5, col)
	d.Disc(tail, 4.5, col)
	d.Line(2, ui.White, centre.Polar(17, angle), centre.Polar(6, angle))
}
