package screens

import (
	"math"
	"strconv"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
)

func (a *App) settings() {
	page := a.page(a.T("settings.title"), 1040)
	page.H = min(page.H, 640)
	keys := a.Card(page.CutRight(380), 24)
	page.CutRight(16)
	a.Caption(&keys, a.T("settings.keys"))
	a.keyList(&keys, true)
	a.Scroll("settings", a.Card(page, 24), a.choices)
}

func (a *App) choices(column *gfx.Rect) {
	s := &a.data.Settings
	before := *s
	// row draws a setting's name and explanation, and returns the place for its control.
	row := func(title, about string) gfx.Rect {
		text := *column
		control := text.CutRight(216)
		text.CutRight(16)
		a.Paragraph(&text, title, ui.BodyBold, ui.Ink)
		a.Paragraph(&text, about, ui.Small, ui.Muted)
		column.CutTop(max(ui.Target, text.Y-column.Y) + 24)
		return control.CutTop(ui.Target)
	}
	r := row(a.T("settings.language"), a.T("settings.language.about"))
	for i, lang := range [...][2]string{{"it", "Italiano"}, {"en", "English"}} {
		if a.Button(r.Column(i, 2, ui.Gap), ui.Button{ID: "lang:" + lang[0], Label: lang[1], On: a.Lang == lang[0]}) {
			a.setLanguage(lang[0])
		}
	}
	r = row(a.T("settings.volume", "Volume", s.Volume), a.T("settings.volume.about"))
	volume := a.Slider(ui.Control{ID: "volume", Label: a.T("settings.volume", "Volume", s.Volume), State: strconv.Itoa(s.Volume), Rect: r}, float64(s.Volume)/100, 0.1)
	if s.Volume = 5 * int(math.Round(20*volume)); s.Volume != before.Volume {
		s.Muted, a.Clicked = false, true
	}
	r = row(a.T("settings.letters"), a.T("settings.letters.about"))
	for i, id := range [...]string{"settings.off", "settings.on"} {
		if on := i == 1; a.Button(r.Column(i, 2, ui.Gap), ui.Button{ID: "letters:" + ui.State(on), Label: a.T(id), On: s.Letters == on}) {
			s.Letters = on
		}
	}
	if *s != before {
		a.data.SaveSettings()
	}
	if a.removeButton(row(a.T("settings.progress")+"  ·  "+a.nameOf(a.data.Playing()), a.T("settings.progress.about")), "forget", a.T("settings.forget")) {
		a.data.Forget()
	}
	if a.options.Page.PickFiles == nil { // on the desktop
		a.section(column, a.T("open.studio.title"), a.T("open.studio.desktop"), ui.Small)
	}
	a.Caption(column, a.T("settings.about"))
	a.Paragraph(column, a.T("disclaimer")+"\n"+a.T("settings.citations"), ui.Small, ui.Muted)
}
