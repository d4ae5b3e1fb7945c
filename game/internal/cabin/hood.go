package cabin

import (
	"strings"

	"vialibera/cab/vigilance"
	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/sim"
	"vialibera/world"
)

const hoodHeight = 62

// A fitting is something on the hood. One that the train lacks has no width.
type fitting struct {
	width float64
	draw  func(gfx.Rect)
}

func (c *cabin) fittings() []fitting {
	cab := &c.train.Cab
	acknowledge, coded := cab.AcknowledgeDue(c.body.Speed()), c.coded() || c.pointsAt("codes", "prewarn")
	fitted := func(has bool, width float64) float64 {
		if has {
			return width
		}
		return 0
	}
	of := func(b button) func(gfx.Rect) { return func(r gfx.Rect) { c.push(r, b) } }
	return []fitting{
		{fitted(cab.Vigilance.Manual || c.pointsAt("vigilance"), 80), c.pedal},
		{fitted(c.full, 60), of(button{id: "sand", label: c.T("cab.sand"), tip: c.T("cab.sand.tip"), col: ui.White, on: cab.Sanding > 0, verb: sim.Sand})},
		{fitted(c.full, 34), c.slip},
		{fitted(coded, 250), c.codes},
		{fitted(coded, 60), of(button{
			id: "prewarn", label: "PRE", tip: c.T("cab.prewarn.tip"), col: ui.White,
			on: cab.RSC.Prewarned > 0, due: !c.Exam && cab.RSC.Prewarned == 0 && c.sim.CodeEnding(c.id), verb: sim.Prewarn,
		})},
		{fitted(c.full || acknowledge, 60), of(button{
			id: "acknowledge", label: "RIC", tip: c.T("cab.acknowledge.tip"), col: ui.Yellow, due: acknowledge, verb: sim.Acknowledge,
		})},
		{fitted(c.full || c.sim.World.Obstacle.Set || c.train.Alarmed, 96), of(button{
			id: "emergency-call", label: c.T("cab.emergency-call"), tip: c.T("cab.emergency-call.tip"), col: ui.Red, on: c.train.Alarmed, verb: sim.CallEmergency,
		})},
	}
}

// hood stands on the console, in the driver's line of sight, with whatever the train has
// beyond the plain cab. It takes its height off the window.
func (c *cabin) hood(window *gfx.Rect) {
	const gap, slope = 10.0, 22.0
	fittings, width := c.fittings(), -gap
	for _, f := range fittings {
		if f.width > 0 {
			width += f.width + gap
		}
	}
	var r gfx.Rect
	k := min(1.15, (window.W-3*slope)/max(width, 1))
	if width > 0 {
		r = window.CutBottom(hoodHeight)
		r = gfx.Around(r.Centre(), k*width+slope, r.H)
		c.KeepClear = r
		outline := []gfx.Pt{gfx.XY(r.X-slope, r.Bottom()+1), gfx.XY(r.X, r.Y), gfx.XY(r.Right(), r.Y), gfx.XY(r.Right()+slope, r.Bottom()+1)}
		c.PolyFade(gfx.RGB(0x3a4653), gfx.RGB(0x2c3641), outline...)
		c.Fill(gfx.Box(r.X-slope+2, r.Bottom(), r.W+2*slope-4, 6), gfx.RGB(0x2c3641))
		c.Line(2, gfx.RGB(0x55626f), outline...)
		r = gfx.Box(r.X+slope/2, r.Y+11, k*width, 48)
	}
	for _, f := range fittings {
		if f.draw(r.CutLeft(k * f.width)); f.width > 0 {
			r.CutLeft(k * gap)
		}
	}
}

// codes is the signal repetition's lamps: a row of five, or two rows with the starred codes.
func (c *cabin) codes(r gfx.Rect) {
	const across = 5
	unit := &c.train.Cab.RSC
	if r.W == 0 {
		return
	}
	state, tip := "off", c.T("cab.codes.off")
	if unit.On {
		state = unit.Code.String()
		tip = state + ": " + c.T("drill.code."+strings.NewReplacer("**", "-2", "*", "-1").Replace(strings.ToLower(state)))
	}
	c.Add(ui.Control{ID: "codes", Label: c.T("cab.codes"), State: state, Tip: tip, Rect: r, Passive: true})
	c.recess(r.Inset(-2))
	rows, font, i := 1, ui.LeadBold, 0
	if r = r.Inset(3); unit.Codes == 9 {
		rows, font = 2, ui.SmallBold
	}
	for code := world.NoCode; code <= world.Code270Stars; code++ {
		if rows == 1 && code != code.Base() {
			continue
		}
		lamp := r.Row(i/across, rows, 4).Column(i%across, across, 5)
		c.CodeLamp(lamp, code, unit.On && code == unit.Code && (code != world.Code75 || c.Blink()), font)
		if i++; unit.On && code == unit.Code { // so that a flashing lamp is never lost
			c.Outline(lamp.Inset(-1), 5, 1.5, ui.CodeColour(code))
		}
	}
}

// pedal is the vigilance device, with a bar for the time that has run.
func (c *cabin) pedal(r gfx.Rect) {
	device := &c.train.Cab.Vigilance
	c.push(r, button{id: "vigilance", label: c.T("cab.vigilance"), tip: c.T("cab.vigilance.tip"), col: ui.Yellow, due: device.Warning(), verb: sim.Pedal})
	if r.W > 0 && !c.Exam {
		bar := gfx.Box(r.X+6, r.Y-6, r.W-12, 3)
		c.Round(bar, 1.5, ui.Backdrop)
		bar.W *= min(1, float64(device.Idle)/float64(vigilance.WarnAfter))
		c.Fill(bar, ui.Accent)
	}
}

// slip is the lamp of a wheel that spins or slides.
func (c *cabin) slip(r gfx.Rect) {
	if r.W == 0 {
		return
	}
	c.Add(ui.Control{ID: "slip", Label: c.T("cab.slip"), State: ui.State(c.body.Slipping), Tip: c.T("cab.slip.tip"), Rect: r, Passive: true})
	c.recess(r.Pad(0, 5))
	at, col := r.Centre(), ui.Edge
	if c.body.Slipping {
		col = ui.Yellow
		c.Glow(at, 26, col.Alpha(0.5))
	}
	c.Ring(at.Add(0, -3), 7, 2, col)
	c.Disc(at.Add(0, -3), 2, col)
	c.Line(1.8, col, at.Add(-11, 10), at.Add(-6, 7), at.Add(-2, 10), at.Add(2, 7), at.Add(6, 10), at.Add(11, 7))
}
