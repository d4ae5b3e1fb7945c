package cabin

import (
	"vialibera/cab/scmt"
	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/sim"
)

// unit draws SCMT's display and lamps, and the console's buttons below them.
func (c *cabin) unit(r gfx.Rect) {
	const row, gap = 46.0, 6.0
	cab, unit := &c.train.Cab, &c.train.Cab.SCMT
	bottom := r.CutBottom(3*row + 2*gap)
	r.CutBottom(gap)
	c.display(r)
	upper, middle := bottom.Row(0, 3, gap), bottom.Row(1, 3, gap)

	doors := sim.OpenDoors
	if cab.DoorsOpen() {
		doors = sim.CloseDoors
	}
	rearmable := unit.CanRearm(c.body.Speed())
	for _, b := range [...]struct {
		id, label, tip string
		r              gfx.Rect
		verb           sim.Verb
		col            gfx.Color
		on, lit        bool
	}{
		{"rearm", "RF", c.T("cab.rearm.tip"), upper.Column(0, 3, gap), sim.Rearm, ui.White, rearmable, rearmable && c.Blink()},
		{"override", "SR", c.T("cab.override") + ". " + c.T("cab.override.tip"), upper.Column(1, 3, gap), sim.Override, ui.White, unit.Overriding > 0, unit.Overriding > 0},
		{"call", c.T("cab.call"), c.T("cab.call.tip"), upper.Column(2, 3, gap), sim.CallRegulator, ui.Accent, c.train.Calling(), c.train.Calling()},
		{"doors", c.T("cab.doors"), c.T("cab.doors.tip"), middle.Column(0, 2, gap), doors, ui.Yellow, cab.DoorsOpen(), cab.DoorsOpen()},
		{"horn", c.T("cab.horn"), c.T("cab.horn.tip"), middle.Column(1, 2, gap), sim.SoundHorn, ui.White, false, false},
		{"emergency", c.T("cab.emergency"), c.T("cab.emergency.tip"), bottom.Row(2, 3, gap), sim.EmergencyBrake, ui.Red, cab.Rapid, cab.Rapid},
	} {
		response := c.Add(ui.Control{ID: b.id, Label: b.label, State: ui.State(b.on), Tip: b.tip, Rect: b.r})
		face, ink := gfx.RGB(0x3d4855), ui.Ink
		switch {
		case b.lit:
			face, ink = b.col, ui.Backdrop
			c.Blur(b.r, ui.Radius, 14, b.col.Alpha(0.5))
		case b.verb == sim.EmergencyBrake:
			face = gfx.RGB(0x8f2620)
		}
		c.pushButton(b.r, b.id, b.label, face, ink, response)
		if response.Clicked || c.Action(b.id) {
			c.do(b.verb, 0)
		}
	}
}

func (c *cabin) pushButton(r gfx.Rect, id, label string, face, ink gfx.Color, response ui.Response) {
	c.Round(r, 7, gfx.RGB(0x090c10))
	top, bottom := face.Shade(0.14), face.Shade(-0.2)
	if response.Hover {
		top, bottom = top.Shade(0.1), bottom.Shade(0.1)
	}
	if r = r.Inset(2); response.Held || c.JustUsed(id) {
		top, bottom, r = bottom, face, r.Inset(1)
	}
	c.RoundFade(r, 5, top, bottom)
	c.Text(label, r.Centre().Add(0, -8), ui.SmallBold, gfx.Middle, ink)
	c.KeyPicture(gfx.Around(r.Centre().Add(0, 10), 20, 15), c.Shortcut(id))
}

// display is SCMT's own: two lamps and a screen that shows no speed and no curve.
func (c *cabin) display(r gfx.Rect) {
	unit := &c.train.Cab.SCMT
	state := [...]string{scmt.Normal: "normal", scmt.Alert: "alert", scmt.Emergency: "emergency", scmt.Trip: "trip"}[unit.Status]
	c.Add(ui.Control{ID: "scmt", Label: "SCMT", State: state, Tip: c.T("cab.scmt.tip"), Rect: r, Passive: true})
	c.recess(r)
	r = r.Inset(7)
	lamps := r.CutBottom(24)
	c.Lamp(gfx.XY(lamps.X+12, lamps.Centre().Y+2), 8, gfx.RGB(0x3d7bff), unit.Active)
	c.Lamp(gfx.XY(lamps.Right()-12, lamps.Centre().Y+2), 8, ui.Red, unit.Status == scmt.Alert || unit.Status >= scmt.Emergency && c.Blink())
	c.Text("SCMT", lamps.Centre().Add(0, 2), ui.SmallBold, gfx.Middle, ui.Muted)
	r.CutBottom(2)

	ink := gfx.RGB(0x10283a)
	c.RoundFade(r, 4, gfx.RGB(0xa9d8ee), gfx.RGB(0x86bddb))
	note := ""
	switch {
	case unit.Status == scmt.Trip:
		note = "TRAIN TRIP"
	case unit.Status == scmt.Emergency:
		note = c.T("cab.scmt.emergency")
	case unit.Status == scmt.Alert:
		note = c.T("cab.scmt.alert")
	case unit.Overriding > 0:
		note = c.T("cab.scmt.override")
	case unit.Shunting:
		note = c.T("cab.scmt.shunting")
	case unit.ReducedRelease():
		note = c.T("cab.scmt.release")
	case !unit.Active:
		note = "PredCMT"
	}
	clock := r.Centre()
	if note != "" {
		clock.Y -= 9
		c.Text(note, clock.Add(0, 21), ui.Tiny, gfx.Middle, ink)
	}
	c.Text(c.sim.Clock().Clock()[:5], clock, ui.Heading, gfx.Middle, ink)
}
