package desk

import (
	"slices"
	"strconv"
	"strings"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/interlocking"
	"vialibera/sim"
	"vialibera/world"
)

// regime draws the regime keys, the guard's device, the lighting of the points and the alarms.
func (d *desk) regime(r gfx.Rect) {
	top := d.frame(r.CutTop(200))
	right := top.CutRight(top.W * 0.44)
	top.CutRight(plateGap)
	d.regimeKeys(d.plate(top, strings.ToUpper(d.T("desk.regime"))))
	r.CutTop(ui.Gap)
	departures := slices.DeleteFunc(slices.Clone(d.sim.Table.At[d.station]), func(id interlocking.RouteID) bool { return !d.sim.Table.Routes[id].Departure() })
	switch cell := right.Row(0, 2, plateGap); {
	case d.place.Control == world.Remote && float64(len(departures))*ui.Target > cell.W: // it changes places with the alarms
		d.largeGuardsDevice(r, departures)
		r = cell
	case d.place.Control == world.Remote:
		d.guardsDevice(d.plate(cell, d.T("desk.cle")), departures)
	case d.place.Control == world.Gateway:
		d.consentLamp(d.plate(cell, d.T("desk.consent")))
	default:
		d.enamelled(cell)
	}
	d.lighting(d.plate(right.Row(1, 2, plateGap), d.T("desk.light")))
	d.alarms(r)
}

func (d *desk) regimeKeys(r gfx.Rect) {
	now, about := d.relays.Regime(d.station), r.CutBottom(56).Pad(12, 0)
	if d.place.Control == world.Local {
		d.Paragraph(&about, d.T("desk.regime.local"), ui.Small, ui.White)
		return
	}
	d.Paragraph(&about, d.T("desk.regime."+strings.ToLower(now.String())), ui.Small, ui.White)
	lamps := r.CutRight(92).Pad(0, 14)
	for i, regime := range [...]interlocking.Regime{interlocking.Unstaffed, interlocking.Staffed, interlocking.SelfActing} {
		d.signedLamp(gfx.XY(lamps.X+12, lamps.Row(i, 3, 0).Centre().Y), regime.String(), lampWhite, regime == now)
	}
	for key, name := range [...]string{interlocking.ExclusionKey: "EDCO", interlocking.AutomaticKey: "Aut"} {
		if d.sim.Table.HasRegimeKey(d.station, interlocking.RegimeKey(key)) {
			d.regimeKey(gfx.Around(r.Column(key, 2, 0).Centre(), 84, 96), interlocking.RegimeKey(key), name)
		}
	}
}

// regimeKey is a lock, with its key turned in it or lying beside it. The DCO only sees it.
func (d *desk) regimeKey(r gfx.Rect, key interlocking.RegimeKey, name string) {
	in, brass := d.relays.RegimeKeyIn(d.station, key), gfx.RGB(0xd8b25a)
	response := d.Add(ui.Control{
		ID: "regime:" + name, Label: d.T("desk.regime-key", "Name", name), State: ui.State(in),
		Tip: d.T("desk.regime-key." + strings.ToLower(name)), Rect: r, Passive: d.remote,
	})
	if response.Clicked {
		d.set(sim.RegimeKey, int32(key), !in)
	}
	if response.Hover {
		brass = brass.Shade(0.25)
	}
	centre := r.Centre().Add(0, -4)
	d.tag([...]string{"J/EDCO", "Aut"}[key], centre.Add(0, -33))
	d.DiscFade(centre, 21, steel, steel.Shade(-0.6))
	d.DiscFade(centre, 15, steel.Shade(-0.45), steel.Shade(-0.1))
	if in {
		d.Round(gfx.Around(centre.Add(1, 4), 46, 10), 5, ui.Black.Alpha(0.4))
		d.RoundFade(gfx.Around(centre, 46, 10), 5, brass.Shade(0.3), brass.Shade(-0.3))
		return
	}
	d.Round(gfx.Around(centre, 4, 18), 1.5, engraving)
	keyIcon(&d.Canvas, centre.Add(0, 36), brass)
}

// guardsDevice is the box on the platform, where a guard commands a departure in automatic working.
func (d *desk) guardsDevice(r gfx.Rect, departures []interlocking.RouteID) {
	for i, id := range departures {
		name := d.sim.Table.Routes[id].Name
		c := ui.Control{ID: "cle:" + name, Label: "CLE " + name, Tip: d.T("desk.cle.tip"), Rect: r.Column(i, len(departures), 0), Passive: d.remote}
		if d.pushButton(c, name, d.relays.Regime(d.station) == interlocking.SelfActing && !d.relays.Route(id).Idle()) {
			d.do(sim.PressCLE, int32(id))
		}
	}
}

func (d *desk) largeGuardsDevice(r gfx.Rect, departures []interlocking.RouteID) {
	const across, rowHeight = 8, 58
	d.Scroll("cle", r, func(column *gfx.Rect) {
		plate := d.plate(d.frame(column.CutTop(30+rowHeight*float64((len(departures)+across-1)/across))), d.T("desk.cle"))
		for row := range slices.Chunk(departures, across) {
			d.guardsDevice(plate.CutTop(rowHeight), row)
		}
	})
}

func (d *desk) consentLamp(r gfx.Rect) {
	given := d.relays.Consented(d.station)
	d.Add(ui.Control{ID: "consent", Label: d.T("desk.consent"), State: ui.State(given), Tip: d.T("desk.consent.tip"), Rect: r, Passive: true})
	d.Lamp(r.Centre().Add(0, -4), 11, lampWhite, given)
}

func (d *desk) lighting(r gfx.Rect) {
	left := d.sim.LitFor(d.station)
	if d.pushButton(ui.Control{ID: "light", Label: d.T("desk.light"), Tip: d.T("desk.light.tip"), Rect: gfx.Around(r.Centre(), 64, r.H)}, d.T("desk.light.on"), left > 0) {
		d.do(sim.Light, 0)
	}
	if left > 0 {
		d.tag(left.Clock()[3:], r.Centre().Add(54, 9))
	}
}

// alarmTexts lists a station's alarms. With its link down, the DCO gets only that one.
func (d *desk) alarmTexts(station world.PlaceID) (texts []string) {
	for _, id := range d.sim.Table.AlarmsAt[station] {
		alarm := &d.sim.Table.Alarms[id]
		if d.relays.Raised(id) && (!d.remote || d.sim.World.Linked(station) || alarm.Kind == interlocking.LinkAlarm) {
			texts = append(texts, d.Say(alarm.Text()))
		}
	}
	return texts
}

func (d *desk) alarms(r gfx.Rect) {
	texts := d.alarmTexts(d.station)
	d.Add(ui.Control{ID: "alarms", Label: d.T("desk.alarms"), State: strconv.Itoa(len(texts)), Rect: r, Passive: true})
	r = d.Card(r, 12)
	d.Caption(&r, d.T("desk.alarms"))
	d.Scroll("alarms", r, func(column *gfx.Rect) {
		if len(texts) == 0 {
			d.Paragraph(column, d.T("desk.no-alarms"), ui.Body, ui.Muted)
		}
		for _, text := range texts {
			row := column.CutTop(26)
			d.Lamp(gfx.XY(row.X+8, row.Centre().Y), 5, ui.Red, true)
			d.Text(d.Fit(text, ui.BodyBold, row.W-26), gfx.XY(row.X+26, row.Centre().Y), ui.BodyBold, gfx.Start, ui.Ink)
		}
	})
}
