package cabin

import (
	"slices"
	"strconv"

	"github.com/hajimehoshi/ebiten/v2"

	"vialibera/cab/scmt"
	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/sim"
	"vialibera/world"
)

// entry is where the driver is in entering the train's data.
type entry struct {
	at      int    // the field, counted from 1; 0 for none
	digits  string // typed, and not yet given to the unit
	refused bool   // they were out of range
}

// After the figures come the rank and the confirmation.
const (
	figures   = 3
	atRank    = figures + 1
	atConfirm = figures + 2
)

// A field is one figure of the train's data.
type field struct {
	id, unit           string
	value, least, most int
	verb               sim.Verb
}

func fieldsOf(d scmt.Data) [figures]field {
	return [...]field{
		{"length", "m", int(d.Length / world.Metre), scmt.LeastLength, scmt.MostLength, sim.EnterLength},
		{"speed", "km/h", d.MaxSpeed.InKMH(), scmt.LeastTopSpeed, scmt.MostTopSpeed, sim.EnterSpeed},
		{"braking", "%", d.BrakePercent, scmt.LeastBraked, scmt.MostBraked, sim.EnterBraking},
	}
}

func (c *cabin) fields() [figures]field { return fieldsOf(c.train.Cab.SCMT.Data) }

// moveTo gives the unit what has been typed, and goes on to a field. A figure out of range
// keeps the driver where it was typed.
func (c *cabin) moveTo(at int) bool {
	e := &c.state.entry
	if e.digits != "" {
		f := c.fields()[e.at-1]
		value, _ := strconv.Atoi(e.digits) // at most four digits
		if value < f.least || value > f.most {
			*e = entry{at: e.at, refused: true}
			return false
		}
		c.do(f.verb, value)
	}
	*e = entry{at: at}
	return true
}

// data is the screen with the train's data, and the keypad beside it.
func (c *cabin) data(screen, keys gfx.Rect) {
	unit, e := &c.train.Cab.SCMT, &c.state.entry
	awake := unit.Stage == scmt.Entering || unit.Stage == scmt.Ready
	if !awake {
		*e = entry{}
	} else if unit.Stage == scmt.Entering && e.at == 0 {
		e.at = 1
	}
	c.Round(screen.Inset(-2), 6, gfx.RGB(0x090c10))
	c.lcd(screen, unit.Stage != scmt.Off)
	if unit.Stage == scmt.Testing {
		c.Text(c.T("cab.scmt.testing"), screen.Centre(), ui.Heading, gfx.Middle, lcdInk)
	}
	if awake {
		for i, f := range c.fields() {
			c.figure(screen.Row(i, 4, 4), f, i+1)
		}
		c.ranks(screen.Row(figures, 4, 4))
	}
	c.keypad(keys)
	confirm := button{id: "data:confirm", label: c.T("cab.data.confirm"), tip: c.T("cab.data.confirm.tip"), col: ui.Accent, due: e.at == atConfirm}
	if (c.pushed(keys.Row(3, 4, 4), confirm) || e.at == atConfirm && c.entered()) && c.moveTo(0) {
		c.do(sim.ConfirmData, 0)
	}
	// At a blank figure Enter is left to the lesson, which may be waiting for it.
	if e.at > 0 && e.at < atConfirm && (e.at == atRank || e.digits != "" || c.fields()[e.at-1].value > 0) && c.entered() {
		c.moveTo(e.at + 1)
	}
}

// line writes a field's name, and marks a wrong field and the one that the keys are on.
func (c *cabin) line(r gfx.Rect, id string, at int) {
	if slices.Contains(c.wrongData(), id) {
		c.Round(r.Inset(2), 3, ui.Yellow)
	}
	if c.state.entry.at == at {
		c.Round(r.Inset(2), 3, ui.White.Alpha(0.55))
		c.Outline(r.Inset(2), 3, 1.5, lcdInk)
	}
	c.Text(c.T("cab.data."+id), gfx.XY(r.X+10, r.Centre().Y), ui.SmallBold, gfx.Start, lcdInk)
}

func (c *cabin) figure(r gfx.Rect, f field, at int) {
	e, name, text := &c.state.entry, c.T("cab.data."+f.id), "–"
	switch {
	case e.at == at && e.digits != "":
		text = e.digits + "_"
	case f.value > 0:
		text = strconv.Itoa(f.value)
	}
	if c.Add(ui.Control{ID: "data:" + f.id, Label: name, State: text, Rect: r}).Clicked {
		c.moveTo(at)
	}
	c.line(r, f.id, at)
	c.Text(text, gfx.XY(r.Right()-46, r.Centre().Y), ui.Heading, gfx.End, lcdInk)
	c.Text(f.unit, gfx.XY(r.Right()-41, r.Centre().Y+2), ui.Small, gfx.Start, lcdInk)
}

func (c *cabin) ranks(r gfx.Rect) {
	c.line(r, "rank", atRank)
	r.CutRight(2)
	r = r.CutRight(3 * ui.Target)
	// During a brake test, A must stay the brake lever's key.
	listening := c.state.entry.at == atRank && !c.testing()
	for rank := world.RankA; rank <= world.RankC; rank++ {
		box, chosen := r.Column(int(rank), 3, 0), rank == c.train.Cab.SCMT.Data.Rank
		response := c.Add(ui.Control{ID: "data:rank:" + rank.String(), Label: c.T("cab.data.rank") + " " + rank.String(), State: ui.State(chosen), Rect: box})
		face, ink := lcdInk.Alpha(0.12), lcdInk
		if chosen {
			face, ink = lcdInk, ui.White
		}
		c.Round(box.Pad(4, 7), 4, face)
		c.Text(rank.String(), box.Centre(), ui.LeadBold, gfx.Middle, ink)
		if (response.Clicked || listening && c.typed(ebiten.KeyA+ebiten.Key(rank))) && c.moveTo(atConfirm) {
			c.do(sim.EnterRank, int(rank))
		}
	}
}

func (c *cabin) keypad(r gfx.Rect) {
	const longest = 4
	e := &c.state.entry
	typing := e.at >= 1 && e.at <= figures
	key := func(row, column int, name, label string) bool {
		return c.pushed(r.Row(row, 4, 4).Column(column, 4, 4), button{id: "keypad:" + name, label: label})
	}
	write := func(digit int) {
		if typing && len(e.digits) < longest {
			e.digits, e.refused = e.digits+strconv.Itoa(digit), false
		}
	}
	for digit := range 10 {
		row, column := (digit-1)/3, (digit-1)%3
		if digit == 0 {
			row, column = 1, 3
		}
		if key(row, column, strconv.Itoa(digit), strconv.Itoa(digit)) {
			write(digit)
		}
		if e.at > 0 { // even at the rank, lest a stray digit speed the clock up
			c.typed(digitKeys(digit)...)
		}
	}
	for _, pressed := range c.state.keys { // in the order typed
		for _, zero := range digitKeys(0) {
			if pressed >= zero && pressed <= zero+9 {
				write(int(pressed - zero))
			}
		}
	}
	if key(0, 3, "back", "←") || typing && c.typed(ebiten.KeyBackspace) {
		e.digits = e.digits[:max(0, len(e.digits)-1)]
	}
	if key(2, 3, "enter", "OK") && e.at > 0 {
		c.moveTo(min(e.at+1, atConfirm))
	}
}
