package ui

import (
	"math"

	"vialibera/game/internal/gfx"
)

// An Icon draws a symbol about 18 units across, centred on p.
type Icon func(c *gfx.Canvas, p gfx.Pt, col gfx.Color)

// PlayIcon is a triangle.
func PlayIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Poly(col, p.Add(-5, -8), p.Add(8, 0), p.Add(-5, 8))
}

// PauseIcon is two bars.
func PauseIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Round(gfx.Around(p.Add(-4, 0), 4.5, 16), 1, col)
	c.Round(gfx.Around(p.Add(4, 0), 4.5, 16), 1, col)
}

// SkipIcon is a triangle against a bar.
func SkipIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Poly(col, p.Add(-7, -7), p.Add(4, 0), p.Add(-7, 7))
	c.Round(gfx.Around(p.Add(6, 0), 3, 14), 1, col)
}

// RewindIcon is an arrow turning back.
func RewindIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Arc(p.Add(0, 1), 7, 0, 1.6*math.Pi, 2.2, col)
	c.Poly(col, p.Add(1, -10.5), p.Add(1, -1.5), p.Add(-5, -6))
}

// HomeIcon is a house.
func HomeIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Line(2, col, p.Add(-9, 0), p.Add(0, -8), p.Add(9, 0))
	c.Line(2, col, p.Add(-6, -2), p.Add(-6, 8), p.Add(6, 8), p.Add(6, -2))
}

func speaker(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Fill(gfx.Box(p.X-9, p.Y-3, 5, 6), col)
	c.Poly(col, p.Add(-5, -3), p.Add(1, -8), p.Add(1, 8), p.Add(-5, 3))
}

// SoundIcon is a loudspeaker.
func SoundIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	speaker(c, p, col)
	c.Arc(p, 5.5, 0.9, math.Pi-0.9, 1.8, col)
	c.Arc(p, 9.5, 0.8, math.Pi-0.8, 1.8, col)
}

// MutedIcon is a loudspeaker with a cross.
func MutedIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	speaker(c, p, col)
	c.Line(1.8, col, p.Add(4, -3), p.Add(10, 3))
	c.Line(1.8, col, p.Add(4, 3), p.Add(10, -3))
}

// HelpIcon is a question mark in a ring.
func HelpIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Ring(p, 9.5, 1.8, col)
	c.Text("?", p, SmallBold, gfx.Middle, col)
}

// SettingsIcon is a cog.
func SettingsIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Ring(p, 5.2, 3.2, col)
	for i := range 8 {
		c.Line(3.2, col, p.Polar(6, float64(i)*math.Pi/4), p.Polar(9.3, float64(i)*math.Pi/4))
	}
}

// SwapIcon is two opposite arrows.
func SwapIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	for _, s := range [...]float64{-1, 1} {
		c.Line(2, col, p.Add(8*s, 4*s), p.Add(-4*s, 4*s))
		c.Poly(col, p.Add(-9*s, 4*s), p.Add(-3*s, 4*s-4), p.Add(-3*s, 4*s+4))
	}
}

// TickIcon is a check mark.
func TickIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Line(2.6, col, p.Add(-6, 0), p.Add(-2, 4.5), p.Add(6, -5))
}

// CloseIcon is a cross.
func CloseIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Line(2.2, col, p.Add(-6, -6), p.Add(6, 6))
	c.Line(2.2, col, p.Add(-6, 6), p.Add(6, -6))
}

// SaveIcon is an arrow into a tray.
func SaveIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Line(2, col, p.Add(0, -8), p.Add(0, 0))
	c.Poly(col, p.Add(-5, -2), p.Add(5, -2), p.Add(0, 4))
	c.Line(2, col, p.Add(-8, 3), p.Add(-8, 8), p.Add(8, 8), p.Add(8, 3))
}

// PhoneIcon is a handset.
func PhoneIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Arc(p.Add(0, 10), 13, -0.68, 0.68, 4, col)
	c.Round(gfx.Around(p.Add(-7, 2.5), 7, 6), 2, col)
	c.Round(gfx.Around(p.Add(7, 2.5), 7, 6), 2, col)
}

// CabIcon is a railcar seen from the front.
func CabIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Outline(gfx.Around(p.Add(0, -2), 15, 16), 4, 2, col)
	c.Line(2, col, p.Add(-7, -2), p.Add(7, -2))
	for _, s := range [...]float64{-1, 1} {
		c.Disc(p.Add(3.5*s, 2.2), 1.4, col)
		c.Line(2, col, p.Add(4*s, 6), p.Add(7*s, 10))
	}
}

// DeskIcon is a loop on a track diagram.
func DeskIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Line(2.2, col, p.Add(-11, 4), p.Add(11, 4))
	c.Line(2.2, col, p.Add(-8, 4), p.Add(-3, -4), p.Add(3, -4), p.Add(8, 4))
}

// CrossingIcon is a St Andrew's cross.
func CrossingIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Line(2.4, col, p.Add(-8, -7), p.Add(8, 3))
	c.Line(2.4, col, p.Add(8, -7), p.Add(-8, 3))
	c.Line(1.6, col, p.Add(0, -2), p.Add(0, 9))
}

// BoltIcon is a flash of lightning.
func BoltIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Poly(col, p.Add(3, -9), p.Add(1, 2), p.Add(-6, 2))
	c.Poly(col, p.Add(-3, 9), p.Add(-1, -2), p.Add(6, -2))
}
