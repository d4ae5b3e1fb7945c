package ui

import (
	"vialibera/game/internal/gfx"
	"vialibera/world"
)

// SignalKind names a kind of signal.
func (u *UI) SignalKind(k world.SignalKind) string {
	return u.T([...]string{world.Distant: "signal.distant", world.Home: "signal.home", world.Starting: "signal.starting"}[k])
}

// Meaning says what an aspect tells a driver.
func (u *UI) Meaning(a world.Aspect) string {
	if !a.Proceed {
		return a.String() + ": " + u.T("aspect.stop")
	}
	text := u.T([...]string{
		world.NextClear: "aspect.clear", world.NextStop: "aspect.next-stop", world.NextStopShort: "aspect.next-stop-short",
		world.NextCaution: "aspect.next-caution", world.Next30: "aspect.next-30", world.Next60: "aspect.next-60", world.Next100: "aspect.next-100",
	}[a.Outlook])
	if a.Diverging {
		text += " " + u.T("aspect.diverging")
	}
	return a.String() + ": " + text
}

// Light returns the colour of a signal's light, and whether it is lit just now.
func (u *UI) Light(l world.Light) (gfx.Color, bool) {
	col := [...]gfx.Color{world.Dark: Muted, world.Red: Red, world.Yellow: Yellow, world.Green: Green}[l.Colour]
	return col, l.Colour != world.Dark && (l.Flash == world.Steady || u.Blink() == (l.Flash == world.OnBeat))
}
