// Package desk is the station master's screen: an ACEI's panel (quadro luminoso) and
// desk (banco di manovra), laid out from the line's data alone. It shows the
// interlocking's own lamps and sends commands; it holds no railway rule. It imports
// session and ui.
package desk

import (
	"vialibera/game/internal/gfx"
	"vialibera/game/internal/session"
	"vialibera/game/internal/ui"
	"vialibera/interlocking"
	"vialibera/sim"
	"vialibera/world"
)

// The desk's materials.
var (
	mosaic    = gfx.RGB(0x93a396)
	engraving = gfx.RGB(0x121614)
	enamel    = gfx.RGB(0x66756d)
	steel     = gfx.RGB(0xc3cacd)
	lampWhite = gfx.RGB(0xfff8dc)
)

// desk is one frame of the screen.
type desk struct {
	*ui.UI
	session.Post
	sim     *sim.Sim
	line    *world.Line
	relays  *interlocking.Interlocking
	station world.PlaceID
	place   *world.Place
}

func newDesk(u *ui.UI, p session.Post) *desk {
	s := p.Run.Sim
	return &desk{u, p, s, s.Line, s.Relays, world.PlaceID(p.Seat.ID), &s.Line.Places[p.Seat.ID]}
}

// DrawPanel draws a station's panel alone.
func DrawPanel(u *ui.UI, r gfx.Rect, p session.Post) { newDesk(u, p).panel(r) }

// Draw draws a station's desk, and works its controls.
func Draw(u *ui.UI, r gfx.Rect, p session.Post) {
	d := newDesk(u, p)
	const controlsHeight, phasesHeight = 226, 62
	r = r.Inset(ui.Gap)
	spare := r.H - controlsHeight - phasesHeight - 3*ui.Gap
	d.panel(r.CutTop(min(spare*0.64, 340)))
	r.CutTop(ui.Gap)
	d.controls(r.CutTop(controlsHeight))
	r.CutTop(ui.Gap)
	d.phases(r.CutTop(phasesHeight))
	r.CutTop(ui.Gap)
	d.timetable(r.CutLeft(max(400, r.W*0.46)))
	r.CutLeft(ui.Gap)
	d.register(r)
}

func (d *desk) do(verb sim.Verb, what int32) {
	d.Do(sim.Command{Verb: verb, Place: d.station, What: what})
}

// shine returns a lamp's colour, and whether it is lit just now.
func (d *desk) shine(l interlocking.Lamp) (gfx.Color, bool) {
	if l == interlocking.Red {
		return ui.Red, true
	}
	return lampWhite, l == interlocking.White || l == interlocking.FlashingWhite && d.Blink()
}

func lampState(l interlocking.Lamp) string {
	return [...]string{interlocking.Off: "off", interlocking.White: "white", interlocking.FlashingWhite: "flashing", interlocking.Red: "red"}[l]
}

// shapedLamp draws a lamp behind a window of any convex shape.
func (d *desk) shapedLamp(l interlocking.Lamp, centre gfx.Pt, outline ...gfx.Pt) {
	rim := make([]gfx.Pt, len(outline))
	for i, p := range outline {
		rim[i], outline[i] = centre.Add(p.X*1.3, p.Y*1.3), centre.Add(p.X, p.Y)
	}
	d.Poly(engraving, rim...)
	col, lit := d.shine(l)
	if !lit {
		d.Poly(gfx.RGB(0x4a524d), outline...)
		return
	}
	d.Glow(centre, 20, col.Alpha(0.6))
	d.Poly(col, outline...)
}

func (d *desk) arrow(l interlocking.Lamp, centre gfx.Pt, dir world.Direction, size float64) {
	s := float64(dir.Sign()) * size
	d.shapedLamp(l, centre, gfx.XY(-s*0.7, -size*0.75), gfx.XY(s, 0), gfx.XY(-s*0.7, size*0.75))
}

func (d *desk) engrave(text string, at gfx.Pt, f gfx.Font) {
	d.Text(text, at, f, gfx.Middle, engraving)
}
