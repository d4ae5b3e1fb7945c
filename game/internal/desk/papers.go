package desk

import (
	"slices"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/session"
	"vialibera/game/internal/ui"
	"vialibera/lessons"
	"vialibera/sim"
	"vialibera/world"
)

// timetable lists the trains through the station, each with the telephone to its driver.
func (d *desk) timetable(r gfx.Rect) {
	d.Add(ui.Control{ID: "timetable", Label: d.T("desk.timetable"), Rect: r, Passive: true})
	r = d.Card(r, 0).Pad(12, 4)
	columns := func(row gfx.Rect, f gfx.Font, col gfx.Color, texts ...string) {
		row.CutRight(phoneWidth)
		for i, w := range [...]float64{48, row.W - 190, 54, 56, 32} {
			cell := row.CutLeft(w)
			d.Text(d.Fit(texts[i], f, w), gfx.XY(cell.X, cell.Centre().Y), f, gfx.Start, col)
		}
	}
	columns(r.CutTop(22), ui.Tiny, ui.Muted, d.T("desk.column.train"), d.T("desk.column.way"), d.T("desk.column.arrives"), d.T("desk.column.departs"), d.T("desk.column.track"))
	d.Scroll("timetable", r, func(column *gfx.Rect) {
		for i := range d.sim.Trains {
			t := &d.sim.Trains[i]
			at := slices.IndexFunc(t.Calls, func(c sim.Call) bool { return c.Place == d.station })
			if at < 0 {
				continue
			}
			row, call, col, track := column.CutTop(ui.Target+2), t.Calls[at], ui.Ink, "–"
			if call.Track != world.None {
				track = d.line.Tracks[call.Track].Name
			}
			if t.Next > at {
				col = ui.Muted
			}
			d.Fill(gfx.Box(row.X, row.Y, row.W, 1), ui.Raised)
			way := d.line.Places[t.Calls[len(t.Calls)-1].Place].Name
			columns(row, ui.SmallBold, col, t.Number, [...]string{way + " →", "← " + way}[t.Dir], session.Booked(call.Arrives), session.Booked(call.Departs), track)
			d.telephone(row.CutRight(phoneWidth).Pad(0, 1).Shift(0, 1), world.TrainID(i))
		}
	})
}

const phoneWidth = 92

// telephone gives a driver the order to stop, or takes it back.
func (d *desk) telephone(r gfx.Rect, id world.TrainID) {
	t, verb := &d.sim.Trains[id], sim.CallTrain
	b := ui.Button{ID: "call:" + t.Number, Label: d.T("desk.call"), Tip: d.T("desk.call.tip", "Train", t.Number), Icon: ui.PhoneIcon}
	if signal := t.Revoked(); signal != world.None && d.line.Signals[signal].Place == d.station {
		verb, b.Label, b.Tip, b.On = sim.AllowTrain, d.T("desk.allow"), d.T("desk.allow.tip", "Train", t.Number), true
	}
	if d.Button(r, b) {
		d.Do(sim.Command{Verb: verb, Place: d.station, Train: id})
	}
}

// register lists what has happened, the newest first. Messages stand out.
func (d *desk) register(r gfx.Rect) {
	const kept = 40
	entries := d.Latest(kept, func(e lessons.Entry) bool { return e.Kind != sim.PointMoved })
	control := ui.Control{ID: "register", Label: d.T("desk.register"), Rect: r, Passive: true}
	if len(entries) > 0 {
		control.State = d.Words(d.Catalogue, entries[0])
	}
	d.Add(control)
	r = d.Card(r, 0).Pad(12, 7)
	d.Text(control.Label, gfx.XY(r.X, r.CutTop(19).Y+8), ui.Tiny, gfx.Start, ui.Muted)
	d.Scroll("register", r, func(column *gfx.Rect) {
		for _, e := range entries {
			font, col := ui.Small, ui.Ink
			if e.Told != (lessons.Text{}) || e.Kind == sim.StopVerified {
				font, col = ui.SmallBold, ui.Accent
			}
			d.Text((d.sim.Start + e.Tick).Clock(), gfx.XY(column.X, column.Y+font.Leading()/2), ui.Small, gfx.Start, ui.Muted)
			text := *column
			text.CutLeft(62)
			d.Paragraph(&text, d.Words(d.Catalogue, e), font, col)
			column.CutTop(text.Y - column.Y + 2)
		}
	})
}
