package cabin

import (
	"fmt"
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/scene"
	"vialibera/game/internal/ui"
	"vialibera/lessons"
	"vialibera/sim"
	"vialibera/world"
)

var glass = ui.Backdrop.Alpha(0.94)

func (c *cabin) window(r gfx.Rect, view *scene.Scene) {
	view.Draw(&c.Canvas, r, scene.View{
		World: c.sim.World, Train: c.id, Ahead: c.Ahead, Beat: c.Time,
		Weather: c.sim.Weather, Sighting: c.sim.Weather.Sighting(), Letters: c.Letters,
	})
	c.windscreen(r)
	inside := r.Pad(34, 14)
	// Signals stand on the left, so the larger overlay keeps to the right.
	top := inside
	c.lens(gfx.Box(top.X, top.Y, 112, 196), view)
	top.H = 164
	c.aid(top.CutRight(min(max(280, r.W*0.31), 360)))
	c.radio(&inside)
}

// windscreen draws the pillars and the sill around the view.
func (c *cabin) windscreen(r gfx.Rect) {
	frame, seal := gfx.RGB(0x1b222b), gfx.RGB(0x07090c)
	for _, side := range [...]struct{ x, in float64 }{{r.X, 1}, {r.Right(), -1}} {
		top, foot := gfx.XY(side.x+26*side.in, r.Y), gfx.XY(side.x+10*side.in, r.Bottom()-26)
		sill := gfx.XY(side.x+40*side.in, r.Bottom())
		c.PolyFade(frame, frame.Shade(0.08), gfx.XY(side.x, r.Y), top, foot, gfx.XY(side.x, foot.Y))
		c.Poly(frame.Shade(0.08), gfx.XY(side.x, foot.Y-1), foot, sill, gfx.XY(side.x, r.Bottom()))
		c.Line(4, seal, top, foot, sill)
	}
	c.Fade(gfx.Box(r.X, r.Y, r.W, 14), ui.Black.Alpha(0.45), ui.Black.Alpha(0))
	c.Fade(gfx.Box(r.X, r.Bottom()-12, r.W, 12), ui.Black.Alpha(0), ui.Black.Alpha(0.6))
}

// sighted returns the next signal if the driver can read it, and how far it is.
func (c *cabin) sighted() (world.SignalID, float64) {
	signal, distance := c.sim.SignalAhead(c.id)
	if signal == world.None || distance > c.sim.Weather.Sighting() {
		return world.None, 0
	}
	return signal, max(0, c.metres(c.sim.Line.Signals[signal].Km))
}

// lens enlarges the next signal, once it is in sight and not before.
func (c *cabin) lens(r gfx.Rect, view *scene.Scene) {
	id, metres := c.sighted()
	if id == world.None {
		r.H = 56
		c.Add(ui.Control{ID: "signal", Label: c.T("cab.lens"), State: "none", Tip: c.T("cab.lens.tip"), Rect: r, Passive: true})
		c.Round(r, ui.Radius, glass.Alpha(0.65))
		for i, line := range c.Wrap(c.T("cab.no-signal"), ui.Small, r.W-ui.Gap) {
			c.Text(line, r.Centre().Add(0, 18*float64(i)-9), ui.Small, gfx.Middle, ui.Ink.Alpha(0.8))
		}
		return
	}
	signal, aspect := &c.sim.Line.Signals[id], c.sim.World.Aspects[id]
	kind := c.SignalKind(signal.Kind)
	c.Add(ui.Control{
		ID: "signal", Label: kind + " " + signal.Name + ", " + c.sim.Line.Places[signal.Place].Name, State: fmt.Sprintf("%s %.0f m", aspect, metres),
		Tip: c.Meaning(aspect), Rect: r, Passive: true,
	})
	c.Round(r, ui.Radius, glass)
	caption := r.CutBottom(44)
	view.DrawSignal(&c.Canvas, r.Inset(6), id, aspect, c.Time)
	distance := fmt.Sprintf("%.0f m", metres)
	if c.Letters {
		distance = aspect.String() + " · " + distance
	}
	c.Text(kind, caption.Centre().Add(0, -11), ui.Small, gfx.Middle, ui.Muted)
	c.Text(distance, caption.Centre().Add(0, 8), ui.SmallBold, gfx.Middle, ui.Ink)
}

func spoken(e lessons.Entry) bool {
	return e.Kind == sim.BoardingDone || e.Kind == sim.GuardReady || e.Kind >= sim.Revoked && e.Kind <= sim.StopVerified ||
		e.Kind >= sim.Called && e.Kind <= sim.ToldToObey || e.Kind == sim.Horn
}

// radio shows what was last said, as a subtitle, and why the train will not pull.
func (c *cabin) radio(window *gfx.Rect) {
	const lasts = 12 * world.Second
	text, col := "", ui.Ink
	for _, e := range c.Latest(1, spoken) {
		// The guard's word stands for as long as it holds.
		stands := e.Kind == sim.BoardingDone && c.train.Stage == sim.Closing || e.Kind == sim.GuardReady && c.train.Stage == sim.Ready
		if age := c.sim.Now - e.Tick; stands || age < lasts && (e.Kind != sim.Horn || age < 2*world.Second) {
			text = c.Words(c.Catalogue, e)
		}
	}
	if text == "" && c.train.Stage == sim.Boarding && c.train.Cab.DoorsOpen {
		text, col = c.T("cab.boarding"), ui.Ink.Alpha(0.8)
	}
	c.subtitle(window, "radio", c.T("cab.radio"), text, col)
	if cut := c.train.Cab.TractionCut(); c.train.Cab.Power > 0 && !cut.Empty() {
		c.subtitle(window, "traction-cut", c.T("cab.power"), c.Say(cut), ui.Yellow)
	}
}

func (c *cabin) subtitle(window *gfx.Rect, id, label, text string, col gfx.Color) {
	if text == "" {
		return
	}
	w := math.Ceil(min(c.Width(text, ui.BodyBold)+4, window.W-4*ui.Gap))
	row := window.CutBottom(c.Height(text, ui.BodyBold, w) + 14)
	window.CutBottom(ui.Gap)
	r := gfx.Around(row.Centre(), w+28, row.H)
	c.Add(ui.Control{ID: id, Label: label, State: text, Rect: r, Passive: true})
	c.Round(r, ui.Radius, glass)
	r = r.Pad(14, 7)
	r.W = w
	c.Paragraph(&r, text, ui.BodyBold, col)
}
