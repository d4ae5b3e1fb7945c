package screens

import (
	"math"
	"strconv"
	"strings"

	"vialibera/game/internal/drill"
	"vialibera/game/internal/gfx"
	"vialibera/game/internal/scene"
	"vialibera/game/internal/ui"
	"vialibera/world"
)

func portrait(s drill.Signal, spot int) scene.Portrait {
	build := scene.Build{Kind: s.Kind, Permissive: s.Permissive, Rappel: s.Rappel, Triangle: s.Triangle}
	return scene.Portrait{Build: build, Aspect: s.Aspect, Spot: spot}
}

// letters spells out the colours that a signal shows. A dwarf has none.
func letters(s drill.Signal) string {
	if s.Kind == world.Dwarf {
		return ""
	}
	return s.Aspect.String()
}

func cardName(c *drill.Card) string {
	var names []string
	for _, s := range c.Signals {
		names = append(names, letters(s))
	}
	for _, code := range c.Codes {
		names = append(names, code.String())
	}
	return strings.Join(names, " → ")
}

// drillPicture draws what a turn asks about.
func (a *App) drillPicture(r gfx.Rect, t *drill.Turn) {
	if len(t.Codes) > 0 {
		a.codeUnit(r, t.Card)
		return
	}
	country := a.backdrop()
	for i, s := range t.Signals {
		pane, last := r.Column(i, len(t.Signals), 4), i == len(t.Signals)-1
		caption := pane.CutBottom(36)
		of := portrait(s, t.Spot+7*i)
		// The scenery varies, and so does the side of the track.
		of.Square = t.Spot%5 == 0
		a.scene(country.Line).DrawPortrait(&a.Canvas, pane, scene.View{World: country.World, Beat: a.Time, Weather: t.Weather}, of)

		name := a.SignalKind(s.Kind)
		if s.Permissive {
			name = a.T("drill.block-signal")
		} else if !t.Answered() && (s.Kind == world.Dwarf || s.Kind == world.CrossingStop || s.Kind == world.CrossingDistant) {
			name = a.T("drill.which-signal") // telling it by its shape is part of the question
		}
		face, ink := ui.Surface, ui.Ink
		if len(t.Signals) > 1 {
			if name, ink = strconv.Itoa(i+1)+" · "+name, ui.Muted; last {
				face, ink = ui.Accent, ui.Backdrop
			}
		}
		a.Fill(caption, face)
		a.Text(a.Fit(name, ui.BodyBold, caption.W-ui.Gap), caption.Centre(), ui.BodyBold, gfx.Middle, ink)
		shown := ""
		if a.data.Settings.Letters || t.Answered() {
			shown = letters(s)
		}
		if shown != "" && !s.Aspect.Dark {
			pill := gfx.Around(gfx.XY(pane.Centre().X, pane.Bottom()-26), a.Width(shown, ui.LeadBold)+24, 30)
			a.Round(pill, 15, ui.Black.Alpha(0.8))
			a.Text(shown, pill.Centre(), ui.LeadBold, gfx.Middle, ui.White)
		}
		a.Add(ui.Control{ID: "signal:" + strconv.Itoa(i+1), Label: name, State: shown, Rect: pane, Passive: true})
	}
	if t.Again {
		text := a.T("drill.once-more")
		pill := gfx.Box(r.X+10, r.Y+10, a.Width(text, ui.SmallBold)+20, 26)
		a.Round(pill, 13, ui.Backdrop.Alpha(0.85))
		a.Text(text, pill.Centre(), ui.SmallBold, gfx.Middle, ui.Ink)
	}
}

// thumbnail draws a card's signals or codes small, with no background.
func (a *App) thumbnail(r gfx.Rect, c *drill.Card) {
	for i, s := range c.Signals {
		a.scene(a.backdrop().Line).DrawHead(&a.Canvas, r.Column(i, len(c.Signals), 4), portrait(s, 0), a.Time, 36)
	}
	n := float64(len(c.Codes))
	for i, code := range c.Codes {
		a.CodeLamp(gfx.Around(r.Centre().Add(0, 38*(float64(i)-(n-1)/2)), min(64, r.W), 32), code, i == len(c.Codes)-1, ui.BodyBold)
	}
}

// drillEmblem is three signals against the night.
func (a *App) drillEmblem(r gfx.Rect) {
	a.RoundFade(r, ui.Radius, gfx.RGB(0x0e1833), gfx.RGB(0x2a3c5c))
	for i, aspect := range [...]world.Aspect{{Proceed: true, Outlook: world.Next30}, {Proceed: true, Diverging: true, Outlook: world.NextStop}, {}} {
		of := scene.Portrait{Build: scene.Build{Kind: world.Distant, Lamps: 2}, Aspect: aspect}
		a.scene(a.backdrop().Line).DrawHead(&a.Canvas, r.Pad(8, 0).Column(i, 3, 4), of, 0, 28)
	}
}

// codeUnit draws the cab's repeater showing a card's last code, over the current in the rails.
func (a *App) codeUnit(r gfx.Rect, c *drill.Card) {
	code, title := c.Codes[len(c.Codes)-1], a.T("drill.four-codes")
	var lamps []world.Code
	for each := world.NoCode; each <= world.Code270Stars; each++ {
		if c.NineCodes || each == each.Base() {
			lamps = append(lamps, each)
		}
	}
	if c.NineCodes {
		title = a.T("drill.nine-codes")
	}
	a.Add(ui.Control{ID: "code", Label: title, State: cardName(c), Rect: r, Passive: true})
	r = a.Card(r, 20)
	scope := r.CutBottom(224)
	a.Caption(&r, title)
	if len(c.Codes) > 1 {
		a.Text(cardName(c), r.CutBottom(72).Centre().Add(0, -12), ui.Display, gfx.Middle, ui.Ink)
	}
	const across, pitch = 5, 76
	rows := len(lamps) / across
	unit := gfx.Around(r.Centre(), r.W, float64(rows)*pitch+52)
	a.RoundFade(unit, 12, gfx.RGB(0x3b434c), gfx.RGB(0x252b32))
	a.Outline(unit, 12, 1.5, ui.Black.Alpha(0.6))
	for i := range 4 {
		a.DiscFade(gfx.XY(unit.X+13+(unit.W-26)*float64(i%2), unit.Y+13+(unit.H-26)*float64(i/2)), 4, ui.Muted, ui.Edge)
	}
	for i, each := range lamps {
		a.CodeLamp(unit.Pad(20, 32).Row(i/across, rows, 12).Column(i%across, across, 10), each, each == code, ui.LeadBold)
	}
	a.Caption(&scope, a.T("drill.current"))
	base, added := code.Rates()
	a.carrier(scope.Row(0, 2, ui.Gap), "50 Hz", base, 9)
	a.carrier(scope.Row(1, 2, ui.Gap), "178 Hz", added, 5)
}

// carrier draws the last seconds of a current that is interrupted so many times a minute.
func (a *App) carrier(r gfx.Rect, name string, rate int, wavelength float64) {
	const seconds = 2
	a.Round(r, ui.Radius, ui.Backdrop)
	r = r.Pad(12, 8)
	head, note := r.CutTop(20), a.T("drill.no-current")
	if rate > 0 {
		note = a.T("drill.rate", "Rate", rate)
	}
	a.Text(name, gfx.XY(head.X, head.Centre().Y), ui.SmallBold, gfx.Start, ui.Ink)
	a.Text(note, gfx.XY(head.Right(), head.Centre().Y), ui.Small, gfx.End, ui.Muted)
	y := r.Centre().Y
	a.Fill(gfx.Box(r.X, y-0.5, r.W, 1), ui.Accent.Alpha(0.5))
	if rate == 0 {
		return
	}
	period := r.W / seconds * 60 / float64(rate)
	a.Clipped(r, func() {
		for x := r.X - math.Mod(a.Time*r.W/seconds, period); x < r.Right(); x += period {
			burst := []gfx.Pt{gfx.XY(x, y)}
			for at, up := wavelength/4, 1.0; at < period/2; at, up = at+wavelength/2, -up {
				burst = append(burst, gfx.XY(x+at, y-up*(r.H/2-8)))
			}
			burst = append(burst, gfx.XY(x+period/2, y))
			for i := range burst[1:] {
				a.Line(1.3, ui.Accent, burst[i], burst[i+1])
			}
		}
	})
}
