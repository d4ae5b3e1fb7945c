package screens

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"vialibera/game/internal/drill"
	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/internal/msg"
	"vialibera/world"
)

// drillState is the signal drill: the decks, or else a round and then its summary.
type drillState struct {
	decks  map[drill.Deck][]*drill.Card
	round  *drill.Round
	learnt int         // of the deck, when the round was dealt
	shown  *drill.Card // the one picked among the deck's, to be read about
}

func (a *App) cards(d drill.Deck) []*drill.Card {
	if a.drill.decks == nil {
		a.drill.decks = map[drill.Deck][]*drill.Card{}
	}
	if a.drill.decks[d] == nil {
		a.drill.decks[d] = d.Cards()
	}
	return a.drill.decks[d]
}

// deck returns the one last chosen.
func (a *App) deck() drill.Deck {
	if d := drill.Deck(a.data.Drill.Deck); slices.Contains(drill.Decks(), d) {
		return d
	}
	return drill.Aspects
}

func (a *App) tally(d drill.Deck) drill.Tally { return a.data.Drill.Tally(a.cards(d)) }

func (a *App) openDrill() {
	a.drill.round, a.drill.shown = nil, nil
	a.data.SetCurrent("")
	a.show(drilling)
}

func (a *App) deal() {
	a.drill.learnt = a.tally(a.deck()).Learnt
	// The moment of the click is all the chance that the drill needs.
	seed := int64(math.Float64bits(a.Time)>>16) + int64(a.data.Drill.Rounds)
	a.drill.round = drill.Deal(a.cards(a.deck()), &a.data.Drill.Memory, seed)
	a.show(drilling)
}

func (a *App) drillScreen() {
	title := a.T("drill.title")
	if a.drill.round != nil {
		title += " · " + a.T("drill.deck."+string(a.deck()))
	}
	switch page := a.page(title, 1240); {
	case a.drill.round == nil:
		a.drillDecks(page)
	case a.drill.round.Turn() == nil:
		a.drillSummary(page)
	default:
		a.drillTurn(page, a.drill.round.Turn())
	}
}

func (a *App) sentences(texts []msg.Text, between string) string {
	said := make([]string, len(texts))
	for i, t := range texts {
		said[i] = a.Say(t)
	}
	return strings.Join(said, between)
}

func (a *App) drillPrompt() string {
	r := a.drill.round
	switch {
	case r == nil:
		return a.T("drill.choose")
	case r.Turn() == nil:
		right, cards := r.Score()
		return fmt.Sprintf("%d/%d %s", right, cards, a.T("drill.first-time"))
	case r.Turn().Answered():
		return a.drillVerdict(r.Turn()) + ". " + a.sentences(slices.Concat(r.Turn().Right, r.Turn().Why), " ")
	default:
		return a.Say(r.Turn().Question)
	}
}

func (a *App) standing(t drill.Tally) string {
	text := a.T("drill.learnt", "Learnt", t.Learnt, "Cards", t.Cards)
	if t.Missed > 0 {
		text += " · " + a.T("drill.to-review", "Missed", t.Missed)
	}
	return text
}

// drillOffer is the drill's card on the home screen.
func (a *App) drillOffer() offer {
	facts := a.T("drill.length")
	if t := a.tally(drill.All); t.Seen > 0 {
		facts = a.standing(t)
	}
	return offer{"drill", a.T("drill.title"), a.T("drill.about"), facts, a.drillEmblem, a.openDrill}
}

// meter draws how much of a deck is learnt, and more faintly how much has been seen.
func (a *App) meter(r gfx.Rect, t drill.Tally) {
	a.Round(r, r.H/2, ui.Raised.Shade(0.04))
	for i, n := range [...]int{t.Seen, t.Learnt} {
		if n > 0 {
			a.Round(gfx.Box(r.X, r.Y, max(r.H, r.W*float64(n)/float64(t.Cards)), r.H), r.H/2, ui.Raised.Mix(ui.Accent, [...]float64{0.35, 1}[i]))
		}
	}
}

func (a *App) drillDecks(page gfx.Rect) {
	side := page.CutLeft(320)
	page.CutLeft(24)
	a.Paragraph(&side, a.T("drill.choose"), ui.Heading, ui.Ink)
	side.CutTop(12)
	for _, d := range drill.Decks() {
		r, name, t := side.CutTop(88), a.T("drill.deck."+string(d)), a.tally(d)
		side.CutTop(ui.Gap)
		response := a.Add(ui.Control{ID: "deck:" + string(d), Label: name, State: ui.State(d == a.deck()), Rect: r})
		if response.Clicked || a.digit(slices.Index(drill.Decks(), d)) {
			a.data.Drill.Deck, a.drill.shown = string(d), nil
			a.data.SaveDrill()
		}
		ink := ui.Ink
		if a.tile(r, response, d == a.deck()); d == a.deck() {
			ink = ui.Accent
			a.Round(r, ui.Radius+2, ui.Accent.Alpha(0.08))
		}
		r = r.Pad(16, 12)
		a.Text(fmt.Sprintf("%d/%d", t.Learnt, t.Cards), gfx.XY(r.Right(), r.Y+12), ui.Small, gfx.End, ui.Muted)
		a.Paragraph(&r, name, ui.LeadBold, ink)
		a.meter(r.CutBottom(6), t)
		a.excerpt(r.Pad(0, 2), a.T("drill.deck."+string(d)+".about"), ui.Small, ui.Muted)
	}
	side.CutTop(ui.Gap)
	if a.Button(side.CutTop(52), ui.Button{ID: "start", Label: a.T("drill.start"), Icon: ui.PlayIcon, Style: ui.Primary}) {
		a.next = a.deal
	}
	if best := a.data.Drill.BestStreak; best > 0 {
		a.Text(a.T("drill.best-streak", "Count", best), gfx.XY(side.Centre().X, side.Y+22), ui.Small, gfx.Middle, ui.Muted)
	}
	a.gallery(a.Card(page, 20))
}

// gallery shows a deck's cards with their boxes, and the answer of the one that is picked.
func (a *App) gallery(r gfx.Rect) {
	head := r.CutTop(36)
	a.Text(a.T("drill.deck."+string(a.deck())), gfx.XY(head.X, head.Y+10), ui.LeadBold, gfx.Start, ui.Ink)
	a.Text(a.standing(a.tally(a.deck())), gfx.XY(head.Right(), head.Y+10), ui.Small, gfx.End, ui.Muted)
	foot := r.CutBottom(136)
	foot.CutTop(12)
	a.Scroll("gallery:"+string(a.deck()), r, func(column *gfx.Rect) {
		across := 6
		if r.W > 800 {
			across = 8
		}
		var row gfx.Rect
		for i, c := range a.cards(a.deck()) {
			if i%across == 0 {
				row = column.CutTop(min(168, (r.H-3*ui.Gap)/float64((16+across)/across)))
				column.CutTop(ui.Gap)
			}
			a.galleryCard(row.Column(i%across, across, ui.Gap), c)
		}
	})
	c := a.drill.shown
	if c == nil {
		a.Caption(&foot, a.T("drill.how"))
		a.Paragraph(&foot, a.T("drill.how.text"), ui.Body, ui.Muted)
		return
	}
	a.Add(ui.Control{ID: "explanation", Label: a.sentences(c.Right, " "), Rect: foot, Passive: true})
	a.Scroll("about:"+c.ID, foot, func(column *gfx.Rect) { a.recap(column, c) })
}

func (a *App) galleryCard(r gfx.Rect, c *drill.Card) {
	box := a.data.Drill.Cards[c.ID].Box
	response := a.Add(ui.Control{ID: "card:" + c.ID, Label: a.cardTitle(c), State: strconv.Itoa(box), Rect: r})
	if response.Clicked {
		a.drill.shown = c
	}
	if r.Within(a.Clip()).H <= 0 {
		return
	}
	face := ui.Raised
	if response.Hover {
		face = face.Shade(0.08)
	}
	if a.Round(r, ui.Radius, face); c == a.drill.shown {
		a.Outline(r.Inset(1), ui.Radius, 2, ui.Accent)
	}
	pips := r.CutBottom(20).Centre()
	for i := range drill.TopBox {
		col := ui.Backdrop
		if i < box {
			col = ui.Accent
		}
		a.Disc(pips.Add(11*(float64(i)-(drill.TopBox-1)/2.0), -2), 3.2, col)
	}
	if name, font := a.cardTitle(c), ui.SmallBold; len(c.Signals) > 0 {
		if a.Width(name, font) > r.W-ui.Gap {
			font = ui.Tiny
		}
		lines := a.Wrap(name, font, r.W-4)
		for _, line := range slices.Backward(lines) {
			a.Text(line, r.CutBottom(font.Leading()).Centre(), font, gfx.Middle, ui.Ink)
		}
	}
	a.thumbnail(r.Pad(6, 8), c)
}

// cardTitle names a card for study: by its letters, or by the kind of signal.
func (a *App) cardTitle(c *drill.Card) string {
	if c.Deck != drill.Others {
		return cardName(c)
	}
	switch s := c.Signals[0]; {
	case s.Aspect.Dark:
		return a.T("drill.name.dark")
	case s.Permissive:
		return a.T("drill.name.permissive")
	case s.Rappel:
		return "Rappel"
	case s.Triangle > 0:
		return a.T("drill.name.triangle")
	case s.Aspect.Call == world.NoCall:
		return a.SignalKind(s.Kind)
	case s.Kind == world.Starting:
		return "Avvio"
	default:
		return "Avanzamento"
	}
}

// recap writes a card's question, its right answer and the reason.
func (a *App) recap(column *gfx.Rect, c *drill.Card) {
	a.Paragraph(column, a.Say(c.Question), ui.Small, ui.Muted)
	a.Paragraph(column, a.sentences(c.Right, " "), ui.BodyBold, ui.Ink)
	column.CutTop(4)
	a.Paragraph(column, a.sentences(c.Why, " "), ui.Small, ui.Ink.Alpha(0.85))
}
