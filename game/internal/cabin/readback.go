package cabin

import (
	"strconv"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/session"
	"vialibera/game/internal/ui"
	"vialibera/sim"
	"vialibera/world"
)

// takeOrder opens a blank form for each written order, once the train stands, and
// puts it away when the order has been read back.
func (c *cabin) takeOrder() {
	s, order := c.state, c.sim.OrderAwaiting(c.id)
	switch {
	case order == world.None:
		if s.order = 0; s.panel == readBackPanel {
			s.panel = ""
		}
	case s.order != order+1 && c.body.Speed() == 0:
		s.order, s.ticked, s.panel = order+1, 0, readBackPanel
	}
}

// orderWaiting is the way back to the form, for as long as an order is to be read back.
func (c *cabin) orderWaiting(window *gfx.Rect) {
	if c.sim.OrderAwaiting(c.id) == world.None {
		return
	}
	var r gfx.Rect
	if c.state.panel == "" || c.state.panel == papersPanel {
		r = gfx.Around(window.CutBottom(46).Centre(), 200, 46)
		window.CutBottom(ui.Gap)
	}
	if c.pushed(r, button{id: readBackPanel, label: c.T("cab.panel.read-back"), tip: c.T("cab.panel.read-back.tip"), col: ui.Accent, due: true}) {
		c.toggle(readBackPanel)
	}
}

// readBack has the order as it was dictated, and the form on which the driver repeats it.
func (c *cabin) readBack(r gfx.Rect) {
	order := c.sim.OrderAwaiting(c.id)
	if order == world.None {
		return
	}
	m := &c.sim.Messages[order]
	head, body := c.frame(r)
	c.title(head, c.T("cab.read-back.title"))
	form := body.CutRight(body.W * 0.52)
	body.CutRight(ui.Gap)
	c.paper(body)
	c.Add(ui.Control{ID: "order", Label: session.Heading(c.Catalogue, c.sim, m), State: session.Wording(c.Catalogue, c.sim, m, true), Rect: body, Passive: true})
	c.Scroll("order", body.Pad(12, 8), func(column *gfx.Rect) { c.order(column, m) })

	cell := func(i int) gfx.Rect { return form.Row(i%4, 4, 4).Column(i/4, 2, 4) }
	names := sim.AllClauses.Names()
	for i, name := range names {
		clause := sim.Clauses(1) << i
		if c.tickBox(cell(i), name, i+1, c.state.ticked&clause != 0, m) {
			c.state.ticked ^= clause
		}
	}
	blank := c.state.ticked == 0
	send := ui.Button{ID: "send", Label: c.T("cab.read-back.send"), Tip: c.T("cab.panel.read-back.tip"), Icon: ui.PhoneIcon, On: !blank, Disabled: blank}
	if c.Button(cell(len(names)), send) || !blank && c.entered() {
		c.do(sim.ReadBackOrder, int(c.state.ticked))
	}
}

// tickBox is a clause of the form, and reports whether it was pressed.
func (c *cabin) tickBox(r gfx.Rect, name string, digit int, ticked bool, m *sim.Message) bool {
	label := c.T("form.clause." + name)
	switch { // two kinds of signal must be told apart
	case m.AtCrossing && name == "crossings":
		label = c.T("cab.read-back.crossing-signal")
	case m.AtCrossing && name == "pass":
		label = c.T("cab.read-back.main-signal")
	}
	response := c.Add(ui.Control{ID: "clause:" + name, Label: label, State: ui.State(ticked), Tip: c.Say(c.sim.Clause(m, name)), Rect: r})
	c.cap(r, gfx.RGB(0x3d4855), response.Hover, response.Held)
	box := gfx.Around(gfx.XY(r.X+19, r.Centre().Y), 20, 20)
	if c.Round(box, 3, paperColour); ticked {
		ui.TickIcon(&c.Canvas, box.Centre(), paperInk)
	} else {
		c.Text(strconv.Itoa(digit), box.Centre(), ui.Tiny, gfx.Middle, paperFaint)
	}
	c.Text(c.Fit(label, ui.SmallBold, r.W-40), gfx.XY(r.X+36, r.Centre().Y), ui.SmallBold, gfx.Start, ui.Ink)
	return c.typed(digitKeys(digit)...) || response.Clicked
}

// order writes a written order on paper, with a point for each clause.
func (c *cabin) order(column *gfx.Rect, m *sim.Message) {
	c.Paragraph(column, (c.sim.Start + m.Tick).Clock()[:5]+" · "+session.Heading(c.Catalogue, c.sim, m), ui.Tiny, paperFaint)
	whole := *column
	for i, sentence := range c.sim.Wording(m, true) {
		if column.CutTop(4); i > 0 {
			c.Disc(gfx.XY(column.X+3, column.Y+ui.SmallBold.Leading()/2), 2.5, paperInk)
			column.CutLeft(12)
		}
		c.Paragraph(column, c.Say(sentence), ui.SmallBold, paperInk)
		column.X, column.W = whole.X, whole.W
	}
}
