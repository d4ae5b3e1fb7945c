package screens

import (
	"strconv"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/lessons"
	"vialibera/sim"
)

// shiftChoices offers an open shift's line and desk, its rate of failures and the seed of its traffic.
func (a *App) shiftChoices(column *gfx.Rect, e *entry) {
	choose := func(r gfx.Rect, b ui.Button, seat sim.Seat, shift lessons.Shift) {
		if a.Button(r, b) {
			a.next = func() {
				if !e.vary(seat, shift) {
					a.tell(a.T("shift.fixed"))
				}
			}
		}
	}
	if !e.own {
		a.lineChoice(column, "shift", e.Setup.Table.Line.ID, func(line string) { e.become(e.OnLine(e.loader, line)) })
	}
	desks, row := e.Desks(), column.CutTop(ui.Target)
	for i, seat := range desks {
		name := "DCO"
		if seat.Kind == sim.DeskSeat {
			name = e.Setup.Table.Line.Places[seat.ID].Name
		}
		choose(row.Column(i, len(desks), 4), ui.Button{ID: "shift:desk:" + name, Label: name, On: seat == e.Seat}, seat, *e.Shift)
	}
	column.CutTop(12)
	both := column.CutTop(22 + ui.Target)
	rates, seeds := both.Column(0, 2, 24), both.Column(1, 2, 24)
	a.Caption(&rates, a.T("shift.failures"))
	for i, rate := range [...]int{0, 2, 6, 12} {
		shift := *e.Shift
		shift.Failures = rate
		choose(rates.Column(i, 4, 4), ui.Button{ID: "shift:failures:" + strconv.Itoa(rate), Label: strconv.Itoa(rate), On: rate == e.Shift.Failures}, e.Seat, shift)
	}
	a.Caption(&seeds, a.T("shift.seed"))
	for i, label := range [...]string{"−", "+"} {
		shift := *e.Shift
		shift.Seed += 2*i - 1
		b := ui.Button{ID: "shift:seed:" + [...]string{"previous", "next"}[i], Label: label, Tip: a.T("shift.seed.tip"), Disabled: shift.Seed < 0 || shift.Seed > lessons.MostSeed}
		choose(seeds.Column(2*i, 3, 4), b, e.Seat, shift)
	}
	a.Text(strconv.Itoa(e.Shift.Seed), seeds.Centre(), ui.LeadBold, gfx.Middle, ui.Ink)
	column.CutTop(16)
}
