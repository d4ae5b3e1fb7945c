package desk

import (
	"slices"
	"strconv"
	"strings"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/interlocking"
	"vialibera/world"
)

// ladder is the live relay diagram of one route: each relay's coil, fed through the
// relay before it and one contact for each of its conditions.
func (d *desk) ladder(r gfx.Rect) {
	routes := d.sim.Table.At[d.station]
	at := slices.Index(routes, d.studied-1)
	if at < 0 {
		at = max(0, slices.Index(routes, d.followed()))
	}
	id := routes[at]
	d.Add(ui.Control{ID: "relays", Label: d.T("ladder.title"), State: d.sim.Table.Routes[id].Name, Rect: r, Passive: true})
	r = d.Card(r, 0).Pad(12, 4)
	head := r.CutTop(ui.Target)
	chooser := head.CutRight(2*ui.Target + 72)
	d.looking(func() {
		if d.Button(chooser.CutLeft(ui.Target), ui.Button{ID: "relays:previous", Label: "←", Tip: d.T("ladder.other"), Style: ui.Quiet}) {
			d.studied = 1 + routes[(at+len(routes)-1)%len(routes)]
		}
		if d.Button(chooser.CutRight(ui.Target), ui.Button{ID: "relays:next", Label: "→", Tip: d.T("ladder.other"), Style: ui.Quiet}) {
			d.studied = 1 + routes[(at+1)%len(routes)]
		}
	})
	d.Text(d.sim.Table.Routes[id].Name, chooser.Centre(), ui.LeadBold, gfx.Middle, ui.Ink)
	d.Text(d.T("ladder.title"), gfx.XY(head.X, head.Y+13), ui.Tiny, gfx.Start, ui.Accent)
	d.Text(d.Fit(d.T("ladder.key"), ui.Small, head.W), gfx.XY(head.X, head.Y+30), ui.Small, gfx.Start, ui.Muted)

	contacts, view := d.relays.Contacts(id), d.relays.Route(id)
	d.Line(2.5, ui.Accent, gfx.XY(r.X+2, r.Y+12), gfx.XY(r.X+2, r.Bottom()-4))
	d.Line(2.5, ui.Edge, gfx.XY(r.Right()-2, r.Y+12), gfx.XY(r.Right()-2, r.Bottom()-4))
	for i := range relayNames {
		phase := interlocking.Commanding + interlocking.Phase(i)
		own := slices.DeleteFunc(slices.Clone(contacts), func(c interlocking.Contact) bool { return c.Phase != phase })
		d.rung(r.Row(i, len(relayNames), 0).Pad(2, 0), phase, view, own)
	}
}

func wireColour(live bool) gfx.Color {
	if live {
		return ui.Accent
	}
	return ui.Edge.Shade(0.15)
}

func (d *desk) rung(r gfx.Rect, phase interlocking.Phase, view interlocking.RouteView, contacts []interlocking.Contact) {
	y, feeder := r.Bottom()-12, d.T("ladder.button")
	live := view.Phase >= max(interlocking.Commanding, phase-1)
	if phase > interlocking.Commanding {
		feeder = relayNames[phase-2]
	}
	coil := r.CutRight(52)
	d.contact(r.CutLeft(56), y, feeder, true, interlocking.Contact{Closed: live}, ui.Muted)
	width := min(84, r.W/float64(max(1, len(contacts))))
	for i, c := range contacts {
		cell, label, tip, ink := r.CutLeft(width), d.Say(d.sim.Table.Label(c)), d.T("ladder.met"), ui.Ink
		if !c.Closed {
			tip, ink = d.Say(d.relays.Explain(c.Obstacle)), alarmInk
		}
		if key := d.sim.Table.KeyFor(d.station, c.Obstacle); c.Bypassed && key != world.None {
			tip, ink = tip+" "+d.T("ladder.bypassed", "Name", d.sim.Table.Keys[key].Name), ui.Yellow
		}
		d.Add(ui.Control{
			ID: "contact:" + strconv.Itoa(int(phase)) + ":" + strconv.Itoa(i+1), Label: strings.ReplaceAll(label, "\n", " "),
			State: ui.State(c.Closed), Tip: tip, Rect: cell, Passive: true,
		})
		d.contact(cell, y, label, live, c, ink)
		live = live && (c.Closed || c.Bypassed)
	}
	centre, face, ink := gfx.XY(coil.Centre().X, y), ui.Raised, ui.Muted
	if picked(view, phase) {
		face, ink = ui.Accent, ui.Backdrop
	}
	d.Line(2, wireColour(live), gfx.XY(r.X, y), gfx.XY(coil.Right(), y))
	d.Disc(centre, 14, face)
	d.Text(relayNames[phase-1], centre, ui.SmallBold, gfx.Middle, ink)
	number := strconv.Itoa(int(phase))
	d.Add(ui.Control{ID: "coil:" + number, Label: d.T("phase." + number), State: ui.State(picked(view, phase)), Tip: d.T("phase." + number + ".tip"), Rect: gfx.Around(centre, 32, 32), Passive: true})
}

func (d *desk) contact(r gfx.Rect, y float64, label string, live bool, c interlocking.Contact, ink gfx.Color) {
	from, to := gfx.XY(r.Centre().X-8, y), gfx.XY(r.Centre().X+8, y)
	before, after := wireColour(live), wireColour(live && (c.Closed || c.Bypassed))
	d.Line(2, before, gfx.XY(r.X, y), from)
	d.Line(2, after, to, gfx.XY(r.Right(), y))
	if c.Closed {
		d.Line(2, after, from, to)
	} else {
		d.Line(2, ink, from, to.Add(-1, 9))
	}
	if c.Bypassed {
		d.Line(2, ui.Yellow, from, from.Add(2, -5), to.Add(-2, -5), to)
	}
	d.Disc(from, 2.8, before)
	d.Disc(to, 2.8, after)
	lines := []string{strings.ReplaceAll(label, "\n", " ")}
	if d.Width(lines[0], ui.Tiny) > r.W-4 {
		lines = strings.Split(label, "\n")
	}
	for i, line := range lines {
		d.Text(line, gfx.XY(r.Centre().X, y-11*float64(len(lines)-i)-1), ui.Tiny, gfx.Middle, ink)
	}
}
