package cabin

import (
	"cmp"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/session"
	"vialibera/game/internal/ui"
	"vialibera/sim"
)

// timetable is the driver's sheet, from the place just left onwards.
func (c *cabin) timetable(r gfx.Rect) {
	const rowHeight = 38
	paper, ink, faint := gfx.RGB(0xece6d6), gfx.RGB(0x23282e), gfx.RGB(0x6b665a)
	next := c.sim.Line.Places[c.train.Calls[c.train.Next].Place].Name
	c.Add(ui.Control{ID: "timetable", Label: c.T("cab.timetable"), State: next, Tip: c.T("cab.timetable.tip"), Rect: r, Passive: true})
	c.Round(r, 6, gfx.RGB(0x4a3b2c))
	r = r.Inset(4)
	c.RoundFade(r, 3, paper, paper.Shade(-0.08))
	c.RoundFade(gfx.Around(gfx.XY(r.Centre().X, r.Y), 44, 10), 3, gfx.RGB(0xc9d0d6), gfx.RGB(0x6e7780))
	head := r.CutTop(44).Pad(8, 0)
	c.Text(c.Fit(c.T("cab.train", "Train", c.train.Number), ui.BodyBold, head.W), gfx.XY(head.X, head.Y+18), ui.BodyBold, gfx.Start, ink)
	c.Text(c.train.Stock.Name, gfx.XY(head.X, head.Y+34), ui.Tiny, gfx.Start, faint)

	rows := int(r.H / rowHeight)
	first := max(0, min(c.train.Next-1, len(c.train.Calls)-rows))
	for i, call := range c.train.Calls[first:min(len(c.train.Calls), first+rows)] {
		row, col := r.CutTop(rowHeight), ink
		c.Fill(gfx.Box(row.X, row.Y, row.W, 1), faint.Alpha(0.5))
		if first+i == c.train.Next {
			c.Fill(row, ui.Accent.Alpha(0.3))
		} else if first+i < c.train.Next {
			col = faint
		}
		c.call(row.Pad(8, 0), call, col, faint)
	}
}

func (c *cabin) call(r gfx.Rect, call sim.Call, ink, faint gfx.Color) {
	font, time := ui.SmallBold, session.Booked(cmp.Or(call.Departs, call.Arrives))
	if !call.Stop {
		font, time = ui.Small, c.T("cab.passes")
	}
	c.Text(c.Fit(c.sim.Line.Places[call.Place].Name, font, r.W), gfx.XY(r.X, r.Y+12), font, gfx.Start, ink)
	c.Text(call.Stand(c.sim.Line, c.train.Dir, c.body.Length()).Middle().Km(), gfx.XY(r.X, r.Y+28), ui.Tiny, gfx.Start, faint)
	c.Text(time, gfx.XY(r.Right(), r.Y+28), font, gfx.End, ink)
}
