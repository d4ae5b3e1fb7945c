package screens

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/scene"
	"vialibera/game/internal/ui"
	"vialibera/internal/handbook"
	"vialibera/sim"
	"vialibera/world"
)

// figure draws a page's picture, if there is one. Pictures name their kinds and marks as
// data, so the functions that draw them report whether they knew every name.
func (a *App) figure(column *gfx.Rect, p *handbook.Picture) (known bool) {
	if p == nil {
		return true
	}
	defer column.CutTop(12)
	switch p.Kind {
	case "legend":
		return a.legend(column, p.Marks)
	case "steps":
		return a.numberedSteps(column, p.Marks)
	case "diagram":
		return a.trackDiagram(column, p.Marks)
	case "landscape":
		return panes(column.CutTop(230), p.Marks, a.landscape)
	case "seat":
		return panes(column.CutTop(260), p.Marks, a.lessonSeat)
	case "circuits":
		return panes(column.CutTop(190), p.Marks, a.trackCircuit)
	case "current":
		return panes(column.CutTop(200), p.Marks, a.currents)
	case "curve":
		return a.brakingCurve(a.Card(column.CutTop(290), 16), p.Marks)
	default:
		return false
	}
}

// panes draws each mark in a pane of its own, side by side.
func panes(r gfx.Rect, marks []handbook.Mark, draw func(gfx.Rect, handbook.Mark) bool) bool {
	known := true
	for i, m := range marks {
		known = draw(r.Column(i, len(marks), ui.Gap), m) && known
	}
	return known
}

func (a *App) legend(column *gfx.Rect, marks []handbook.Mark) bool {
	const across, symbolWidth = 2, 76
	known, room := true, column.Column(0, across, ui.Gap).W-symbolWidth-36
	for some := range slices.Chunk(marks, across) {
		height := 52.0
		for _, m := range some {
			height = max(height, symbolHeight(m), a.Height(a.words(m.Text), ui.Body, room)+a.Height(aspectLetters(m), ui.BodyBold, room))
		}
		row := column.CutTop(height + 16)
		column.CutTop(ui.Gap)
		for i, m := range some {
			r := a.Card(row.Column(i, across, ui.Gap), 8)
			known = a.symbolTile(r.CutLeft(symbolWidth), m) && known
			r.CutLeft(14)
			r.W = room
			r.CutTop((r.H - a.Height(a.words(m.Text), ui.Body, room) - a.Height(aspectLetters(m), ui.BodyBold, room)) / 2)
			a.Paragraph(&r, aspectLetters(m), ui.BodyBold, ui.Ink)
			a.Paragraph(&r, a.words(m.Text), ui.Body, ui.Ink.Alpha(0.92))
		}
	}
	column.CutTop(-ui.Gap)
	return known
}

func (a *App) numberedSteps(column *gfx.Rect, marks []handbook.Mark) bool {
	for i, m := range marks {
		r := column.CutTop(a.Height(a.words(m.Text), ui.Body, column.W-44) + 18)
		badge := gfx.XY(r.CutLeft(44).X+14, r.Y+14)
		if i < len(marks)-1 {
			a.Line(2, ui.Edge, badge, badge.Add(0, r.H))
		}
		a.Disc(badge, 14, ui.Accent.Mix(ui.Surface, 0.72))
		a.Text(strconv.Itoa(i+1), badge, ui.BodyBold, gfx.Middle, ui.Ink)
		r.CutTop(4)
		a.Paragraph(&r, a.words(m.Text), ui.Body, ui.Ink.Alpha(0.92))
	}
	column.CutTop(-6)
	return !slices.ContainsFunc(marks, func(m handbook.Mark) bool { return m.Draw != "" })
}

// landscape stands a signal by the line. The mark's last word is the weather.
func (a *App) landscape(r gfx.Rect, m handbook.Mark) bool {
	words := strings.Fields(m.Draw)
	weather, named := map[string]sim.Weather{"day": sim.Day, "night": sim.Night, "fog": sim.Fog}[words[len(words)-1]]
	of, known := namedSignal(words[:len(words)-1])
	if caption := r.CutBottom(30); known && r.Pad(0, -30).Within(a.Clip()).H > 0 {
		country := a.backdrop()
		of.Spot = 7 * int(weather)
		a.scene(country.Line).DrawPortrait(&a.Canvas, r, scene.View{World: country.World, Beat: a.Time, Weather: weather}, of)
		a.Fill(caption, ui.Surface)
		a.Text(a.SignalKind(of.Kind)+" · "+of.Aspect.String(), caption.Centre(), ui.SmallBold, gfx.Middle, ui.Ink)
	}
	return known && named
}

// lessonSeat shows a built-in lesson's seat as its briefing does.
func (a *App) lessonSeat(r gfx.Rect, m handbook.Mark) bool {
	e := a.shelf.find(strings.TrimPrefix(m.Draw, "lesson "))
	known := e != nil && a.shelf.open(e)
	if known && r.Within(a.Clip()).H > 0 {
		a.preview(r, e)
	}
	return known
}

// currents shows the two carriers of a code.
func (a *App) currents(r gfx.Rect, m handbook.Mark) bool {
	code, known := namedCode(strings.TrimPrefix(m.Draw, "code "))
	base, added := code.Rates()
	r = a.Card(r, 10)
	a.symbolTile(r.CutLeft(90), m)
	if r.CutLeft(10); r.Within(a.Clip()).H > 0 {
		a.carrier(r.Row(0, 2, ui.Gap), "50 Hz", base, 9)
		a.carrier(r.Row(1, 2, ui.Gap), "178 Hz", added, 5)
	}
	return known
}

// trackCircuit shows from above where the current goes, with an axle on the rails or none.
func (a *App) trackCircuit(r gfx.Rect, m handbook.Mark) bool {
	occupied := m.Draw == "circuit occupied"
	r = a.Card(r, 14)
	a.Text(a.words(m.Text), r.CutBottom(18).Centre(), ui.Small, gfx.Middle, ui.Ink)
	far, near, low := r.Y+36, r.Y+72, r.Y+116
	supply, relay, axle := gfx.XY(r.Right()-44, low), gfx.XY(r.X+74, low), r.Centre().X+10
	for x := r.X + 8; x < r.Right(); x += 16 {
		a.Fill(gfx.Box(x-3, far-7, 6, near-far+14), ui.Raised)
	}
	toRelay, reach := ui.Accent, relay.X
	if occupied {
		toRelay, reach = ui.Muted.Shade(-0.3), axle
	}
	for i, y := range [...]float64{far, near} {
		out := 30 * float64(1-2*i)
		a.Line(3, ui.Muted.Shade(-0.3), gfx.XY(r.X, y), gfx.XY(r.Right(), y))
		a.Line(1.8, toRelay, relay, relay.Add(-out, 0), gfx.XY(relay.X-out, y))
		a.Line(1.8, ui.Accent, supply, supply.Add(out, 0), gfx.XY(supply.X+out, y))
		from := reach
		if !occupied {
			from -= out
		}
		a.Line(3, ui.Accent, gfx.XY(from, y), gfx.XY(supply.X+out, y))
		if occupied {
			a.Round(gfx.Around(gfx.XY(axle, y), 30, 8), 3, ui.Ink)
		}
	}
	aspect := world.Aspect{Proceed: !occupied}
	if occupied {
		a.Line(4, ui.Accent, gfx.XY(axle, far+4), gfx.XY(axle, near-4))
	}
	a.repeater(gfx.XY(r.X+4, r.Y+10), 1, aspect)
	a.Disc(supply, 14, ui.Backdrop)
	a.Ring(supply, 14, 1.8, ui.Accent)
	a.Text("~", supply, ui.Heading, gfx.Middle, ui.Ink)
	a.Round(gfx.Around(relay, 44, 26), 4, ui.Backdrop)
	a.Outline(gfx.Around(relay, 44, 26), 4, 1.8, toRelay)
	a.Text(a.T("handbook.relay"), relay, ui.Small, gfx.Middle, ui.Ink)
	return occupied || m.Draw == "circuit free"
}

// brakingCurve sketches speeds on the way to a red. Their gaps are drawn wider than they are.
func (a *App) brakingCurve(r gfx.Rect, marks []handbook.Mark) bool {
	type curve struct {
		col gfx.Color
		// The speed is top until it must fall to reach floor at end; all are fractions of the plot.
		top, floor, end, rate float64
	}
	curves := map[string]curve{
		"threshold emergency": {ui.Red, 0.92, 0.38, 0.86, 1.75}, "threshold alert": {ui.Yellow, 0.86, 0.33, 0.82, 1.6},
		"threshold permitted": {ui.Ink, 0.78, 0.26, 0.78, 1.42}, "threshold driven": {ui.Accent, 0.73, 0, 0.93, 1.1},
	}
	key := r.CutBottom(40)
	r.CutBottom(26)
	r.CutLeft(10)
	at := func(x, speed float64) gfx.Pt { return gfx.XY(r.X+x*r.W, r.Bottom()-speed*r.H) }
	a.Line(1.2, ui.Edge, at(0, 1), at(0, 0), at(1, 0))
	a.Text(a.T("handbook.speed"), at(0.01, 0.99), ui.Small, gfx.Start, ui.Muted)
	a.Text(a.T("handbook.distance")+" →", at(0, 0).Add(0, 12), ui.Small, gfx.Start, ui.Muted)
	a.Text(a.T("handbook.release"), at(0.9, 0.47), ui.Small, gfx.Middle, ui.Muted)
	a.Line(1.2, ui.Edge, at(0.95, 0), at(0.95, 0.62))
	a.repeater(at(0.95, 0.66), 1, world.Aspect{})
	known := true
	for i, m := range marks {
		c, found := curves[m.Draw]
		known = known && found
		var points []gfx.Pt
		for step := range 96 {
			x := float64(step) / 100
			speed := min(c.top, math.Sqrt(c.floor*c.floor+c.rate*max(0, c.end-x)))
			if c.floor == 0 { // down to the approach speed early, and then to a stand
				speed = min(c.top, math.Sqrt(0.04+c.rate*max(0, 0.72-x)), math.Sqrt(c.rate*max(0, c.end-x)))
			}
			points = append(points, at(x, speed))
		}
		a.Line(2.2, c.col, points...)
		cell := key.Row(i%2, 2, 0).Column(i/2, 2, 0)
		a.Round(gfx.Box(cell.X+10, cell.Centre().Y-1.5, 22, 3), 1.5, c.col)
		a.Text(a.words(m.Text), gfx.XY(cell.X+40, cell.Centre().Y), ui.Small, gfx.Start, ui.Ink)
	}
	return known
}
