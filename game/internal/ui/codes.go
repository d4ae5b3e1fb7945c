package ui

import (
	"vialibera/game/internal/gfx"
	"vialibera/world"
)

// CodeColour returns the colour of a code's lamp, as in the lecture's four-code table.
func CodeColour(code world.Code) gfx.Color {
	switch {
	case code >= world.Code270:
		return Green
	case code == world.Code75:
		return Yellow
	default:
		return gfx.RGB(0xf2f4ff)
	}
}

// CodeLamp draws one lamp of the signal repetition.
func (u *UI) CodeLamp(r gfx.Rect, code world.Code, lit bool, font gfx.Font) {
	glass, ink := CodeColour(code).Shade(-0.82), Muted.Alpha(0.8)
	if lit {
		glass, ink = CodeColour(code), Backdrop
		u.Blur(r, 5, r.H/4, glass.Alpha(0.4))
	}
	u.Round(r.Inset(-2), 6, Black.Alpha(0.8))
	u.RoundFade(r, 5, glass.Shade(0.08), glass.Shade(-0.18))
	u.Text(code.String(), r.Centre(), font, gfx.Middle, ink)
}
