package screens

import (
	"slices"
	"strconv"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/scene"
	"vialibera/game/internal/session"
	"vialibera/game/internal/ui"
	"vialibera/lessons"
	"vialibera/sim"
	"vialibera/world"
)

func (a *App) home() {
	page := a.Bounds
	margin := max(32, (page.W-1200)/2)
	a.banner(page.CutTop(max(168, page.H*0.24)), margin)
	page = page.Pad(margin, 0)
	foot := page.CutBottom(a.Height(a.T("disclaimer"), ui.Small, page.W) + 22)
	foot.CutTop(10)
	a.Add(ui.Control{ID: "disclaimer", Label: a.T("disclaimer"), Rect: foot, Passive: true})
	a.Paragraph(&foot, a.T("disclaimer"), ui.Small, ui.Muted.Alpha(0.85))
	a.courses(page)
	// These come last, so that Tab goes to the first lesson first.
	row := gfx.Box(page.X, 16, page.W, ui.Target)
	gear := row.CutRight(ui.Target)
	row.CutRight(4)
	a.preferences(&row, ui.Normal)
	if a.Button(gear, ui.Button{ID: "settings", Label: a.T("settings.title"), Icon: ui.SettingsIcon, IconOnly: true}) {
		a.next = func() { a.show(settings) }
	}
}

// courses lists the lessons, under a row of buttons that scroll to each course.
func (a *App) courses(page gfx.Rect) {
	ids := [...]string{"cab", "desk", "crossings", "failures", "shunting", "line"}
	icons := [...]ui.Icon{ui.CabIcon, ui.DeskIcon, ui.CrossingIcon, ui.BoltIcon, ui.SwapIcon, ui.PhoneIcon}
	var tops [len(ids)]float64
	row := page.CutTop(ui.Target)
	page.CutTop(ui.Gap)
	a.Scroll("home", page, func(column *gfx.Rect) {
		a.brokenFiles(column)
		a.course(column, a.T("home.own"), a.T("home.own.about"), ui.SaveIcon, func(e *entry) bool { return e.own })
		for i, id := range ids {
			tops[i] = column.Y - page.Y
			a.course(column, a.T("home."+id), a.T("home."+id+".about"), icons[i], func(e *entry) bool { return e.course == i+1 })
		}
	})
	for i, id := range ids {
		if a.Button(row.Column(i, len(ids), ui.Gap), ui.Button{ID: "course:" + id, Label: a.T("home." + id + ".short"), Icon: icons[i]}) {
			a.ScrollBy("home", tops[i])
		}
	}
}

// meeting plays the first lesson with two trains up to where they stand side by side.
func (sh *shelf) meeting() *sim.Sim {
	for _, e := range sh.entries {
		if e.own || len(e.Setup.Services) < 2 {
			continue
		}
		p := lessons.NewPlayer(e.Lesson, session.Seed, e.Solution)
		for trains := p.Sim.World.Trains; p.Ending == lessons.Playing; p.Advance() {
			if trains[0].Dir.Between(trains[0].Head(), trains[1].Head()) < 34*world.Metre {
				break
			}
		}
		return p.Sim
	}
	return nil
}

func (a *App) banner(r gfx.Rect, margin float64) {
	if a.picture == nil {
		a.picture = a.shelf.meeting()
	}
	// The picture is shifted to the right, away from the title.
	a.Clipped(r, func() {
		a.scene(a.picture.Line).Draw(&a.Canvas, gfx.Box(r.X, r.Y-r.H*0.25, r.W*1.3, r.H*1.55), scene.View{World: a.picture.World})
	})
	dark, clear := ui.Backdrop.Alpha(0.92), ui.Backdrop.Alpha(0)
	shade, middle := r, ui.Backdrop.Alpha(0.72)
	for i, part := range [...]gfx.Rect{shade.CutLeft(margin + 380), shade.CutLeft(260)} {
		left, right := [...]gfx.Color{dark, middle}[i], [...]gfx.Color{middle, clear}[i]
		corners := [4]gfx.Pt{gfx.XY(part.X, part.Y), gfx.XY(part.Right(), part.Y), gfx.XY(part.Right(), part.Bottom()), gfx.XY(part.X, part.Bottom())}
		a.Quad(corners, [4]gfx.Color{left, right, right, left})
	}
	a.Fade(gfx.Box(r.X, r.Bottom()-56, r.W, 57), clear, ui.Backdrop)

	r = r.Pad(margin, 16)
	mark := gfx.XY(r.X+26, r.Centre().Y-10)
	a.Disc(mark, 27, ui.Ink)
	a.Disc(mark, 24, gfx.RGB(0x0a0c0f))
	a.Lamp(mark, 11, ui.Green, true)
	a.Text("Via Libera", mark.Add(44, -10), ui.Display, gfx.Start, ui.White)
	a.Text(a.T("home.tagline"), mark.Add(45, 22), ui.Lead, gfx.Start, ui.Ink)
}

func (a *App) brokenFiles(column *gfx.Rect) {
	const shown = 5
	if len(a.shelf.problems) == 0 {
		return
	}
	a.Paragraph(column, a.T("home.broken"), ui.BodyBold, ui.Ink)
	for i, p := range a.shelf.problems[:min(shown, len(a.shelf.problems))] {
		a.Add(ui.Control{ID: "problem:" + strconv.Itoa(i+1), Label: a.Problem(p), Rect: gfx.Box(column.X, column.Y, column.W, ui.Small.Leading()), Passive: true})
		a.Paragraph(column, a.Problem(p), ui.Small, ui.Muted)
	}
	column.CutTop(16)
}

// course draws a path of lesson cards.
func (a *App) course(column *gfx.Rect, title, about string, icon ui.Icon, belongs func(*entry) bool) {
	const gap = 24
	entries := slices.DeleteFunc(slices.Clone(a.shelf.entries), func(e *entry) bool { return !belongs(e) })
	across := 3
	if len(entries)%3 != 0 && len(entries) > 3 {
		across = 4
	}
	height := min(168, max(128, (a.Bounds.H-470)/2))
	var row gfx.Rect
	suggested := false
	for n, e := range entries {
		if n == 0 {
			head := column.CutTop(44)
			icon(&a.Canvas, gfx.XY(head.X+12, head.Y+18), ui.Accent)
			a.Text(title, gfx.XY(head.X+34, head.Y+18), ui.Heading, gfx.Start, ui.Ink)
			a.Text(about, gfx.XY(head.X+48+a.Width(title, ui.Heading), head.Y+20), ui.Body, gfx.Start, ui.Muted)
		}
		if n%across == 0 {
			row = column.CutTop(height)
			column.CutTop(16)
		}
		card, passed := row.Column(n%across, across, gap), a.data.Progress.Lessons[e.key].Passed
		if n%across > 0 {
			p := gfx.XY(card.X-gap/2, card.Centre().Y)
			a.Line(2, ui.Edge.Shade(0.15), p.Add(-3, -7), p.Add(4, 0), p.Add(-3, 7))
		}
		a.card(card, e, n+1, !passed && !suggested)
		suggested = suggested || !passed
	}
}

func (a *App) card(r gfx.Rect, e *entry, number int, suggested bool) {
	standing := a.data.Progress.Lessons[e.key]
	action, state := a.T("home.start"), "new"
	switch {
	case standing.Unfinished:
		action, state = a.T("home.continue"), "unfinished"
	case standing.Passed:
		action, state = a.T("home.again"), "passed"
	case standing.Finished:
		action, state = a.T("debrief.retry"), "failed"
	}
	response := a.Add(ui.Control{ID: "lesson:" + e.key, Label: e.Title.In(a.Lang), State: state, Rect: r})
	if response.Clicked {
		a.next = func() { a.brief(e) }
	}
	face, edge := ui.Surface, ui.Raised
	if response.Hover && !response.Held {
		face, edge = ui.Raised, ui.Edge
	}
	if suggested {
		edge = ui.Accent.Alpha(0.7)
	}
	a.Round(r, ui.Radius+2, face)
	a.Outline(r.Inset(0.5), ui.Radius+2, 1.2, edge)
	r = r.Pad(16, 12)
	head := r.CutTop(34)
	badge := head.CutLeft(40).Centre().Add(-6, 0)
	if standing.Passed {
		a.Disc(badge, 14, ui.Accent)
		ui.TickIcon(&a.Canvas, badge, ui.Backdrop)
	} else {
		a.Ring(badge, 13, 1.6, ui.Muted)
		a.Text(strconv.Itoa(number), badge, ui.BodyBold, gfx.Middle, ui.Ink)
	}
	title, font := e.Title.In(a.Lang), ui.LeadBold
	if a.Width(title, font) > head.W {
		font = ui.BodyBold
	}
	head = head.Pad(0, (head.H-min(2*font.Leading(), a.Height(title, font, head.W)))/2)
	a.excerpt(head, title, font, ui.Ink)

	foot := r.CutBottom(22)
	facts := a.T("home.minutes", "Minutes", e.Minutes)
	if standing.Finished {
		facts += " · " + a.T("home.best", "Score", standing.Best)
	}
	a.Text(facts, gfx.XY(foot.X, foot.Centre().Y), ui.Small, gfx.Start, ui.Muted)
	if action += " →"; a.Width(facts, ui.Small)+a.Width(action, ui.BodyBold)+ui.Gap > foot.W {
		action = "→"
	}
	a.Text(action, gfx.XY(foot.Right(), foot.Centre().Y), ui.BodyBold, gfx.End, ui.Accent)
	r.CutTop(6)
	a.excerpt(r, ui.Plain(a.aim(e)), ui.Small, ui.Muted)
}

// excerpt draws as many lines of a text as fit, and an ellipsis if there are more.
func (a *App) excerpt(r gfx.Rect, text string, f gfx.Font, col gfx.Color) {
	lines, room := a.Wrap(text, f, r.W), int(r.H/f.Leading()+0.01)
	for i, line := range lines[:min(len(lines), room)] {
		if i == room-1 && len(lines) > room {
			line = a.Fit(line+" "+lines[room]+"…", f, r.W)
		}
		a.Text(line, gfx.XY(r.X, r.CutTop(f.Leading()).Centre().Y), f, gfx.Start, col)
	}
}
