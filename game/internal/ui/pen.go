package ui

import "vialibera/game/internal/gfx"

// A Pen is as much of a UI as a graph needs, so that the same code draws it for the printer.
type Pen interface {
	Line(width float64, col gfx.Color, points ...gfx.Pt)
	Round(r gfx.Rect, radius float64, col gfx.Color)
	Disc(centre gfx.Pt, r float64, col gfx.Color)
	Ring(centre gfx.Pt, r, width float64, col gfx.Color)
	Fill(r gfx.Rect, col gfx.Color)
	Text(s string, at gfx.Pt, f gfx.Font, align gfx.Align, col gfx.Color)
	Width(s string, f gfx.Font) float64
	Fit(text string, f gfx.Font, width float64) string
	Clipped(r gfx.Rect, draw func())
}
