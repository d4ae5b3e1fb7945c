package screens

import (
	"vialibera/game/internal/desk"
	"vialibera/game/internal/gfx"
	"vialibera/game/internal/scene"
	"vialibera/game/internal/session"
	"vialibera/game/internal/ui"
	"vialibera/lessons"
	"vialibera/sim"
	"vialibera/world"
)

func (a *App) briefing() {
	e := a.entry
	page := a.page(a.T("briefing.title"), 1180)
	side := page.CutRight(max(400, page.W*0.42))
	page.CutRight(40)
	seat, icon := a.seatName(e.Setup, e.Seat)
	a.Scroll("briefing", page, func(column *gfx.Rect) {
		row := column.CutTop(32)
		icon(&a.Canvas, gfx.XY(row.X+12, row.Centre().Y), ui.Accent)
		a.Text(seat+"  ·  "+a.T("home.minutes", "Minutes", e.Minutes), gfx.XY(row.X+32, row.Centre().Y), ui.BodyBold, gfx.Start, ui.Accent)
		a.Paragraph(column, e.Title.In(a.Lang), ui.Display, ui.Ink)
		column.CutTop(20)
		a.briefingText(column, e.Lesson, ui.Lead)
	})

	side.H = min(side.H, 640)
	buttons := side.CutBottom(52)
	side.CutBottom(16)
	modes := side.CutBottom(2*76 + ui.Gap)
	side.CutBottom(16)
	a.preview(side, e)
	a.modeChoice(modes.Row(0, 2, ui.Gap), session.Guided)
	a.modeChoice(modes.Row(1, 2, ui.Gap), session.Practice)
	start := ui.Button{ID: "start", Label: a.T("briefing.start"), Icon: ui.PlayIcon, Style: ui.Primary}
	if a.data.Progress.Lessons[e.key].Unfinished {
		if a.Button(buttons.Column(1, 2, ui.Gap), ui.Button{ID: "resume", Label: a.T("home.continue"), Icon: ui.PlayIcon, Style: ui.Primary}) {
			a.next = func() {
				if !a.resume(e) {
					a.tell(a.T("briefing.changed"))
					a.start()
				}
			}
		}
		buttons, start = buttons.Column(0, 2, ui.Gap), ui.Button{ID: "start", Label: a.T("briefing.restart"), Icon: ui.RewindIcon}
	}
	if a.Button(buttons, start) {
		a.next = a.start
	}
}

// preview shows the seat as the lesson begins: the view ahead, or the station's panel.
func (a *App) preview(r gfx.Rect, e *entry) {
	if e.opening == nil {
		e.opening = lessons.Start(e.Lesson, session.Seed)
	}
	if s := e.opening.Sim; e.Seat.Kind == sim.CabSeat {
		a.scene(s.Line).Draw(&a.Canvas, r, scene.View{World: s.World, Train: world.TrainID(e.Seat.ID), Weather: scene.Weather(s.Weather), Sighting: s.Weather.Sighting()})
	} else {
		// The panel keeps its real size, and the frame shows its middle.
		a.Covered = true
		a.Clipped(r, func() {
			desk.DrawPanel(&a.UI, gfx.Around(r.Centre(), 900, r.H+12), session.Post{Run: e.opening, Seat: e.Seat})
		})
		a.Covered = false
	}
	a.Outline(r.Inset(-3), ui.Radius+6, 9, ui.Backdrop)
}

func (a *App) modeChoice(r gfx.Rect, mode session.Mode) {
	on, title := a.mode == mode, a.T("mode."+string(mode))
	response := a.Add(ui.Control{ID: "mode:" + string(mode), Label: title, State: ui.State(on), Rect: r})
	if response.Clicked {
		a.mode = mode
	}
	face, ring := ui.Surface, ui.Muted
	if response.Hover {
		face = ui.Raised
	}
	a.Round(r, ui.Radius, face)
	dot := gfx.XY(r.X+24, r.Y+21)
	if on {
		ring = ui.Accent
		a.Outline(r.Inset(0.5), ui.Radius, 1.2, ui.Accent)
		a.Disc(dot, 4.5, ui.Accent)
	}
	a.Ring(dot, 8.5, 1.6, ring)
	r = r.Pad(12, 10)
	r.CutLeft(32)
	a.Paragraph(&r, title, ui.BodyBold, ui.Ink)
	a.Paragraph(&r, a.T("mode."+string(mode)+".about"), ui.Small, ui.Muted)
}
