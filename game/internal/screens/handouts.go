package screens

import (
	"slices"
	"strconv"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/internal/yamlfile"
)

// openButton asks for files: with the browser's dialog, or else the folder browser.
func (a *App) openButton(row *gfx.Rect) {
	b := ui.Button{ID: "open", Label: a.T("open.button"), Tip: a.T("open.button.tip"), Icon: folderIcon}
	switch {
	case a.options.Page.Framed || !a.leftButton(row, b):
	case a.options.Page.PickFiles != nil:
		a.options.Page.PickFiles()
	default:
		a.next = a.openFolders
	}
}

// buttonWidth fits a button to its label, up to a point.
func (a *App) buttonWidth(b ui.Button) float64 {
	const widest, margins, iconRoom = 230, 32, 22
	if b.Icon == nil {
		return min(widest, a.Width(b.Label, ui.BodyBold)+margins)
	}
	return min(widest, a.Width(b.Label, ui.BodyBold)+margins+iconRoom)
}

func (a *App) leftButton(row *gfx.Rect, b ui.Button) bool {
	defer row.CutLeft(ui.Gap)
	return a.Button(row.CutLeft(a.buttonWidth(b)), b)
}

func (a *App) rightButton(row *gfx.Rect, b ui.Button) bool {
	return a.Button(row.CutRight(a.buttonWidth(b)), b)
}

// removeButton reports whether it has been pressed twice.
func (a *App) removeButton(r gfx.Rect, id, label string) bool {
	b := ui.Button{ID: id, Label: label, On: a.doomed == id}
	if b.On {
		b.Label = a.T("settings.forget.sure")
	}
	if !a.Button(r, b) {
		return false
	}
	if a.doomed = id; b.On {
		a.doomed = ""
	}
	return b.On
}

func (sh *shelf) kept() []*entry {
	return slices.DeleteFunc(slices.Clone(sh.entries), func(e *entry) bool { return e.kept == nil })
}

// handoutsScreen tells what was wrong with the last files, and lists the lessons that are kept.
func (a *App) handoutsScreen() {
	page := a.page(a.T("open.title"), 920)
	foot := page.CutBottom(ui.Target)
	page.CutBottom(16)
	a.Scroll("handouts", a.Card(page, 24), func(column *gfx.Rect) {
		if len(a.intake.problems) > 0 {
			a.intakeProblems(column)
		}
		a.keptList(column)
	})
	if a.rightButton(&foot, ui.Button{ID: "done", Label: a.T("bar.home"), Style: ui.Primary}) {
		a.next = a.back
	}
	a.openButton(&foot)
}

func (a *App) intakeProblems(column *gfx.Rect) {
	const shown = 50
	title, problems := a.T("open.none"), a.intake.problems
	if n := len(a.intake.opened); n > 0 {
		title = a.T("open.some", "Count", n)
	}
	head := column.CutTop(40)
	warningIcon(&a.Canvas, gfx.XY(head.X+11, head.Y+14), ui.Ink)
	a.Text(title, gfx.XY(head.X+34, head.Y+14), ui.Heading, gfx.Start, ui.Ink)
	for i, p := range problems[:min(shown, len(problems))] {
		top := *column
		text := column.Pad(8, 0).Shift(8, 0)
		a.Paragraph(&text, a.whereIn(p), ui.SmallBold, ui.Accent)
		a.Paragraph(&text, a.Say(p.Message), ui.Body, ui.Ink)
		box := column.CutTop(text.Y - top.Y)
		a.Add(ui.Control{ID: "problem:" + strconv.Itoa(i+1), Label: a.Problem(p), Rect: box, Passive: true})
		a.Round(gfx.Box(box.X, box.Y, 3, box.H), 1.5, ui.Edge)
		column.CutTop(12)
	}
	if len(problems) > shown {
		a.Paragraph(column, a.T("open.more", "Count", len(problems)-shown), ui.BodyBold, ui.Ink)
	}
	if slices.ContainsFunc(problems, func(p yamlfile.Problem) bool { return p.Line > 0 }) {
		a.Paragraph(column, a.T("open.advice"), ui.Small, ui.Muted)
	}
	column.CutTop(24)
}

func (a *App) whereIn(p yamlfile.Problem) string {
	if p.Line == 0 {
		return p.File
	}
	return a.T("open.place", "File", p.File, "Line", p.Line, "Column", p.Column)
}

func (a *App) keptList(column *gfx.Rect) {
	const buttonWidth = 150
	kept := a.shelf.kept()
	if len(kept) == 0 && len(a.intake.problems) > 0 {
		return
	}
	head := column.CutTop(ui.Target + ui.Gap)
	a.Text(a.T("open.kept"), gfx.XY(head.X, head.Y+10), ui.LeadBold, gfx.Start, ui.Ink)
	a.Text(a.T("open.kept.about"), gfx.XY(head.X, head.Y+32), ui.Small, gfx.Start, ui.Muted)
	if len(kept) == 0 {
		a.Paragraph(column, a.T("open.button.tip"), ui.Body, ui.Ink)
	}
	if head.H = ui.Target; len(kept) > 1 && a.removeButton(head.CutRight(buttonWidth), "remove-all", a.T("open.remove-all")) {
		a.next = func() { a.discard(kept...) }
	}
	for _, e := range kept {
		row := a.ruledRow(column)
		remove := row.CutRight(buttonWidth)
		row.CutRight(ui.Gap)
		if a.listItem(row, "lesson:"+e.key, e.Title.In(a.Lang), e.ID+" · "+a.T("home.minutes", "Minutes", e.Minutes), ui.PlayIcon, false) {
			a.next = func() { a.brief(e) }
		}
		if a.removeButton(remove, "remove:"+e.key, a.T("open.remove")) {
			a.next = func() { a.discard(e) }
		}
	}
}

// ruledRow rules off a row of a list, and returns its room.
func (a *App) ruledRow(column *gfx.Rect) gfx.Rect {
	row := column.CutTop(ui.Target + ui.Gap)
	a.Fill(gfx.Box(row.X, row.Y, row.W, 1), ui.Raised)
	return row.Pad(0, ui.Gap/2)
}

// listItem draws a name that can be pressed, with an icon before it and a note after it.
func (a *App) listItem(r gfx.Rect, id, name, note string, icon ui.Icon, on bool) bool {
	response, ink := a.Add(ui.Control{ID: id, Label: name, State: ui.State(on), Rect: r}), ui.Ink
	if r.Within(a.Clip()).H <= 0 {
		return response.Clicked
	}
	if on {
		ink = ui.Accent
		a.Round(r, ui.Radius, ui.Accent.Mix(ui.Surface, 0.85))
	} else if response.Hover {
		a.Round(r, ui.Radius, ui.Raised)
	}
	y := r.Centre().Y
	icon(&a.Canvas, r.CutLeft(ui.Target).Centre(), ink.Mix(ui.Accent, 0.6))
	note = a.Fit(note, ui.Small, r.W/2)
	a.Text(note, gfx.XY(r.Right()-12, y), ui.Small, gfx.End, ui.Muted)
	a.Text(a.Fit(name, ui.BodyBold, r.W-a.Width(note, ui.Small)-24), gfx.XY(r.X, y), ui.BodyBold, gfx.Start, ink)
	return response.Clicked
}

func folderIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Line(1.8, col, p.Add(0, 7), p.Add(-9, 7), p.Add(-9, -7), p.Add(-3, -7), p.Add(0, -4), p.Add(9, -4), p.Add(9, 7), p.Add(0, 7))
}

// sheetIcon is a page of text.
func sheetIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Outline(gfx.Around(p, 14, 18), 2, 1.8, col)
	for _, y := range [...]float64{-3.5, 0, 3.5} {
		c.Line(1.4, col, p.Add(-3.5, y), p.Add(3.5, y))
	}
}
