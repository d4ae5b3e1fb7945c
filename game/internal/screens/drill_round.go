package screens

import (
	"fmt"
	"math"
	"strconv"

	"github.com/hajimehoshi/ebiten/v2"

	"vialibera/game/internal/drill"
	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
)

// missed marks a wrong answer. It is no signal's colour.
var missed = gfx.RGB(0xe58fd0)

// digit reports whether the key 1 + i was pressed.
func (a *App) digit(i int) bool {
	return a.Key(ebiten.KeyDigit1+ebiten.Key(i), ebiten.KeyNumpad1+ebiten.Key(i))
}

func (a *App) drillTurn(page gfx.Rect, t *drill.Turn) {
	a.trail(page.CutTop(20))
	page.CutTop(16)
	page.H = min(page.H, 720)
	a.drillPicture(page.CutLeft(math.Round(max(page.W*0.48, page.W-560))), t)
	page.CutLeft(24)

	question := page.CutTop(72)
	a.Add(ui.Control{ID: "question", Label: a.Say(t.Question), State: t.ID, Rect: question, Passive: true})
	question.CutTop(max(0, 60-a.Height(a.Say(t.Question), ui.Heading, question.W)) / 2)
	a.Paragraph(&question, a.Say(t.Question), ui.Heading, ui.Ink)
	height := math.Round(min(68, max(56, page.H/9)))
	for i := range t.Options {
		a.option(page.CutTop(height), t, i)
		page.CutTop(ui.Gap)
	}
	page.CutTop(ui.Gap)
	if !t.Answered() {
		a.Paragraph(&page, a.T("drill.keys", "First", ui.Keycap("1"), "Last", ui.Keycap("4"), "Enter", ui.Keycap(a.T("keys.enter"))), ui.Small, ui.Muted)
		return
	}
	button := page.CutBottom(48)
	page.CutBottom(ui.Gap)
	a.explanation(page, t)
	if a.Button(button, ui.Button{ID: "next", Label: a.T("drill.next") + " →", Style: ui.Primary}) {
		a.next = func() {
			a.drill.round.Next()
			a.show(drilling)
		}
	}
}

// trail shows each turn of the round, and how it went.
func (a *App) trail(r gfx.Rect) {
	round := a.drill.round
	count := fmt.Sprintf("%d/%d", round.At+1, len(round.Turns))
	a.Add(ui.Control{ID: "progress", Label: count, State: count, Rect: r, Passive: true})
	a.Text(count, gfx.XY(r.X, r.Centre().Y), ui.BodyBold, gfx.Start, ui.Ink)
	r.CutLeft(56)
	streak := r.CutRight(104)
	a.Text(a.T("drill.streak", "Count", a.data.Drill.Streak), gfx.XY(streak.Right(), r.Centre().Y), ui.Small, gfx.End, ui.Muted)
	for i, t := range round.Turns {
		col, cell := ui.Raised, r.Column(i, len(round.Turns), 4).Pad(0, 7)
		switch {
		case t.Good():
			col = ui.Accent
		case t.Answered():
			col, cell = missed, cell.Pad(0, 2)
		case i == round.At:
			col = ui.Ink
		}
		a.Round(cell, cell.H/2, col)
	}
}

func (a *App) option(r gfx.Rect, t *drill.Turn, i int) {
	number, text := strconv.Itoa(i+1), a.sentences(t.Options[i], "\n")
	state, ink, mark := "open", ui.Ink, ui.Accent
	switch {
	case !t.Answered():
	case i == t.Correct:
		state = "right"
	case i == t.Chosen:
		state, mark = "wrong", missed
	default:
		state, ink = "other", ui.Muted.Alpha(0.7)
	}
	response := a.Add(ui.Control{ID: "answer:" + number, Label: a.sentences(t.Options[i], " "), State: state, Rect: r, Passive: t.Answered()})
	if !t.Answered() && (response.Clicked || a.digit(i)) {
		a.next = func() {
			a.drill.round.Answer(i)
			a.data.SaveDrill()
			a.show(drilling)
		}
	}
	a.tile(r, response, false)
	badge := gfx.XY(r.X+28, r.Centre().Y)
	if state == "right" || state == "wrong" {
		a.Round(r, ui.Radius+2, mark.Alpha(0.14))
		a.Outline(r.Inset(1), ui.Radius+2, 2, mark)
		a.Disc(badge, 14, mark)
	}
	switch state {
	case "right":
		ui.TickIcon(&a.Canvas, badge, ui.Backdrop)
	case "wrong":
		a.Line(2.6, ui.Backdrop, badge.Add(-5, -5), badge.Add(5, 5))
		a.Line(2.6, ui.Backdrop, badge.Add(-5, 5), badge.Add(5, -5))
	default:
		a.KeyPicture(gfx.Around(badge, 26, 26), number)
	}
	r.CutLeft(54)
	r.CutRight(10)
	font := ui.Body
	if a.Height(text, font, r.W) > r.H-ui.Gap {
		font = ui.Small
	}
	r.CutTop((r.H - a.Height(text, font, r.W)) / 2)
	a.Paragraph(&r, text, font, ink)
}

func (a *App) drillVerdict(t *drill.Turn) string {
	if t.Good() {
		return a.T("drill.right")
	}
	return a.T("drill.wrong")
}

func (a *App) explanation(r gfx.Rect, t *drill.Turn) {
	col, state, why := missed, "wrong", a.sentences(t.Why, " ")
	if t.Good() {
		col, state = ui.Accent, "right"
	}
	a.Add(ui.Control{ID: "explanation", Label: why, State: state, Rect: r, Passive: true})
	a.Scroll("explanation", a.Card(r, 14), func(column *gfx.Rect) {
		a.Paragraph(column, a.drillVerdict(t), ui.LeadBold, col)
		column.CutTop(2)
		a.Paragraph(column, why, ui.Body, ui.Ink)
		column.CutTop(4)
		sources := make([]chip, len(t.Sources))
		for i, s := range t.Sources {
			sources[i] = citation(a.Say(s))
		}
		a.chips(column, ui.Muted, sources...)
		column.CutTop(ui.Gap)
	})
}

func (a *App) drillSummary(page gfx.Rect) {
	page.H = min(page.H, 720)
	a.roundScore(a.Card(page.CutLeft(320), 24))
	page.CutLeft(24)
	list, cards := a.Card(page, 20), a.drill.round.Missed()
	title := a.T("drill.missed")
	if len(cards) == 0 {
		title = a.T("drill.none-missed")
		for _, t := range a.drill.round.Turns {
			cards = append(cards, t.Card)
		}
	}
	a.Paragraph(&list, title, ui.LeadBold, ui.Ink)
	list.CutTop(12)
	a.Scroll("summary", list, func(column *gfx.Rect) {
		for _, c := range cards {
			text := *column
			picture := text.CutLeft(104)
			text.CutLeft(16)
			a.recap(&text, c)
			row := column.CutTop(max(96, text.Y-column.Y))
			column.CutTop(16)
			a.Add(ui.Control{ID: "card:" + c.ID, Label: a.sentences(c.Right, " "), Rect: row, Passive: true})
			picture.H = 96
			a.Round(picture, ui.Radius, ui.Raised)
			if a.data.Settings.Letters && len(c.Signals) > 0 {
				a.Text(a.Fit(cardName(c), ui.Tiny, picture.W), picture.CutBottom(16).Centre().Add(0, -3), ui.Tiny, gfx.Middle, ui.Ink)
			}
			a.thumbnail(picture.Inset(8), c)
		}
	})
}

func (a *App) roundScore(r gfx.Rect) {
	right, cards := a.drill.round.Score()
	score, dial := fmt.Sprintf("%d/%d", right, cards), r.CutTop(176)
	a.Add(ui.Control{ID: "score", Label: a.T("drill.first-time"), State: score, Rect: dial, Passive: true})
	a.Ring(dial.Centre(), 72, 10, ui.Raised)
	if right > 0 {
		a.Arc(dial.Centre(), 72, 0, 2*math.Pi*float64(right)/float64(cards), 10, ui.Accent)
	}
	a.Text(score, dial.Centre().Add(0, -8), ui.Display, gfx.Middle, ui.Ink)
	a.Text(a.T("drill.first-time"), dial.Centre().Add(0, 24), ui.Small, gfx.Middle, ui.Muted)
	word := a.T("drill.keep-on")
	if right == cards {
		word = a.T("drill.perfect")
	} else if 4*right >= 3*cards {
		word = a.T("drill.good")
	}
	a.Text(word, r.CutTop(40).Centre(), ui.Heading, gfx.Middle, ui.Ink)
	r.CutTop(24)
	t := a.tally(a.deck())
	a.Caption(&r, a.T("drill.deck."+string(a.deck())))
	a.meter(r.CutTop(8), t)
	r.CutTop(10)
	a.Paragraph(&r, a.standing(t), ui.Body, ui.Ink)
	if gained := t.Learnt - a.drill.learnt; gained > 0 {
		a.Paragraph(&r, a.T("drill.gained", "Count", gained), ui.Body, ui.Accent)
	}
	a.Paragraph(&r, a.T("drill.best-streak", "Count", a.data.Drill.BestStreak), ui.Body, ui.Muted)
	r.CutTop(ui.Gap)
	a.Paragraph(&r, a.T("drill.learnt.about"), ui.Small, ui.Muted)
	decks := r.CutBottom(ui.Target)
	r.CutBottom(ui.Gap)
	if a.Button(r.CutBottom(52), ui.Button{ID: "again", Label: a.T("drill.again"), Icon: ui.PlayIcon, Style: ui.Primary}) {
		a.next = a.deal
	}
	if a.Button(decks, ui.Button{ID: "decks", Label: a.T("drill.decks")}) {
		a.next = a.openDrill
	}
}
