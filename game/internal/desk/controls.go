package desk

import (
	"cmp"
	"slices"
	"strings"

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

// banco draws the route buttons for trains or for shunting, the switches and the ammeter,
// with the station's papers below them.
func (d *desk) banco(r gfx.Rect, shunting bool) {
	const height, gap, mostInTwoRows = 226, 4, 12
	if !shunting && (d.line.Double || len(d.routeButtons(false)) > mostInTwoRows) {
		d.matrix(r)
		return
	}
	title := d.T("desk.routes")
	if shunting {
		title = d.T("desk.shunt-routes")
	}
	groups := slices.DeleteFunc([]group{
		{title, 50, d.routeCells(shunting)},
		{d.T("desk.points"), 88, d.pointSwitches()},
		{d.T("desk.crossings"), 52, d.crossingSwitches()},
		{"", 78, []func(gfx.Rect){func(r gfx.Rect) { d.ammeter(r.Shift(0, -10)) }, d.buzzer}},
	}, func(g group) bool { return len(g.cells) == 0 })
	total, top := 0.0, d.frame(r.CutTop(height))
	for _, g := range groups {
		total += g.width * float64(g.columns())
	}
	k := (top.W - gap*float64(len(groups)-1)) / total
	for _, g := range groups {
		plate := d.plate(top.CutLeft(k*g.width*float64(g.columns())), g.title)
		top.CutLeft(gap)
		for i, cell := range g.cells {
			cell(plate.Pad(0, 2).Row(i%2, 2, 2).Column(i/2, g.columns(), 0))
		}
	}
	r.CutTop(ui.Gap)
	d.papers(r)
}

// A routeButton commands a route, or both halves of a through route.
type routeButton struct {
	name, pushID, pullID, tip string
	lamp                      interlocking.Lamp
	press                     sim.Verb // the next verb pulls
	what                      int32
	route                     *interlocking.Route // nil for a through route
}

// section returns the one that the button's route enters or comes from, or None.
func (b routeButton) section() int {
	if b.route == nil {
		return world.None
	}
	return b.route.Section
}

// routeButtons pairs each arrival with its departure, each side of the station on its own side.
func (d *desk) routeButtons(shunting bool) (buttons []routeButton) {
	table := d.sim.Table
	routes := slices.DeleteFunc(slices.Clone(table.At[d.station]), func(id interlocking.RouteID) bool { return table.Routes[id].Shunt != shunting })
	slices.SortStableFunc(routes, func(a, b interlocking.RouteID) int {
		p, q := &table.Routes[a], &table.Routes[b]
		if shunting {
			return cmp.Or(cmp.Compare(p.Dir, q.Dir), cmp.Compare(p.Name, q.Name))
		}
		return cmp.Or(p.Section-q.Section, int(p.Track-q.Track), cmp.Compare(ui.State(q.Arrival), ui.State(p.Arrival)))
	})
	for _, id := range routes {
		route := &table.Routes[id]
		buttons = append(buttons, routeButton{route.Name, "route:" + route.Name, "pull:" + route.Name, d.routeTip(route), d.relays.Route(id).Lamp(), sim.Press, int32(id), route})
	}
	for i, t := range table.Throughs {
		if in, out := &table.Routes[t.Arrival], &table.Routes[t.Departure]; in.Station == d.station && !shunting {
			lamp, other := d.relays.Route(t.Arrival).Lamp(), d.relays.Route(t.Departure).Lamp()
			if other == interlocking.Off || other == interlocking.FlashingWhite && lamp != interlocking.Off {
				lamp = other
			}
			tip := d.T("desk.through.tip", "Arrival", in.Name, "Departure", out.Name)
			buttons = append(buttons, routeButton{"LT " + t.Name, "through:" + t.Name, "pull-through:" + t.Name, tip, lamp, sim.PressThrough, int32(i), nil})
		}
	}
	return buttons
}

func (d *desk) routeCells(shunting bool) (cells []func(gfx.Rect)) {
	for _, b := range d.routeButtons(shunting) {
		cells = append(cells, func(r gfx.Rect) { d.routeButton(r, b) })
	}
	return cells
}

func (d *desk) routeTip(route *interlocking.Route) string {
	switch origin := d.line.Signals[route.Origin].Name; {
	case route.Shunt && route.Track == world.None:
		return d.T("desk.shunt-out.tip", "Name", origin)
	case route.Shunt:
		return d.T("desk.shunt-in.tip", "Name", origin, "Track", d.line.Tracks[route.Track].Name)
	}
	track := d.line.Tracks[route.Track].Name
	if route.Arrival {
		return d.T("desk.arrival.tip", "Place", d.towards(route.Section), "Track", track)
	}
	return d.T("desk.departure.tip", "Place", d.towards(route.Section), "Track", track)
}

func (d *desk) pushControl(b routeButton, r gfx.Rect) ui.Control {
	return ui.Control{ID: b.pushID, Label: d.T("desk.route", "Name", b.name), State: lampState(b.lamp), Tip: b.tip, Rect: r}
}

func (d *desk) pullControl(b routeButton, r gfx.Rect) ui.Control {
	return ui.Control{ID: b.pullID, Label: d.T("desk.pull-route", "Name", b.name), Tip: d.T("desk.pull.tip"), Rect: r}
}

// work declares a route button's two controls, and gives their commands.
func (d *desk) work(b routeButton, face, tab gfx.Rect) (push, pull ui.Response) {
	push, pull = d.Add(d.pushControl(b, face)), d.Add(d.pullControl(b, tab))
	d.obey(b, push, pull)
	return push, pull
}

func (d *desk) obey(b routeButton, push, pull ui.Response) {
	if push.Clicked {
		d.studied = 0
		d.do(b.press, b.what)
	}
	if pull.Clicked || push.Secondary || pull.Secondary {
		d.pulling = false
		d.Use(b.pullID)
		d.do(b.press+1, b.what)
	}
}

// buttonFace draws a route button within a rim of some radius.
func (d *desk) buttonFace(centre gfx.Pt, rim float64, b routeButton, push, pull ui.Response) {
	well := rim - 2.5*rim/24
	radius, height := well-1.5, 3.0
	switch {
	case push.Held || d.JustUsed(b.pushID):
		radius, height = radius-1.5, 0
	case pull.Held || d.JustUsed(b.pullID):
		radius, height = radius+2.5, 7
	}
	d.DiscFade(centre, rim, steel, steel.Shade(-0.6))
	d.Disc(centre, well, engraving)
	d.Disc(centre.Add(0, height), radius, ui.Black.Alpha(0.45))
	face, ink := gfx.RGB(0x2b3136), ui.Ink
	if col, lit := d.shine(b.lamp); lit {
		face, ink = col, engraving
		d.Glow(centre, 44, col.Alpha(0.65))
	}
	if push.Hover {
		face = face.Shade(0.14)
	}
	d.DiscFade(centre, radius, face.Shade(0.16), face.Shade(-0.2))
	switch kind, name, through := strings.Cut(b.name, " "); {
	case through:
		d.Text(kind, centre.Add(0, -7), ui.Tiny, gfx.Middle, ink)
		d.Text(d.Fit(name, ui.SmallBold, 36), centre.Add(0, 6), ui.SmallBold, gfx.Middle, ink)
	case d.Width(b.name, ui.SmallBold) > 35:
		d.Text(d.Fit(b.name, ui.Tiny, 40), centre, ui.Tiny, gfx.Middle, ink)
	default:
		d.Text(b.name, centre, ui.SmallBold, gfx.Middle, ink)
	}
}

func (d *desk) routeButton(r gfx.Rect, b routeButton) {
	r = gfx.Around(r.Centre(), min(r.W, 64), r.H)
	tab := r.CutBottom(ui.Target)
	push, pull := d.work(b, r, tab)
	d.buttonFace(r.Centre().Add(0, 1), 24, b, push, pull)

	tab = gfx.Box(tab.Centre().X-22, tab.Y+4, 44, 24)
	face := ui.Black.Alpha(0.22)
	if pull.Hover {
		face = ui.Black.Alpha(0.45)
	}
	d.Round(tab, 5, face)
	d.Text(d.T("desk.pull"), tab.Centre(), ui.Tiny, gfx.Middle, ui.Ink)
}
