package ui

import (
	"vialibera/game/internal/gfx"
	"vialibera/world"
)

// SignalKind names a kind of signal.
func (u *UI) SignalKind(k world.SignalKind) string {
	return u.T([...]string{
		world.Distant: "signal.distant", world.Home: "signal.home", world.Starting: "signal.starting",
		world.Dwarf: "signal.dwarf", world.CrossingDistant: "signal.crossing-distant", world.CrossingStop: "signal.crossing-stop",
		world.Permissive: "drill.name.permissive",
	}[k])
}

// MeaningAt says what an aspect tells a driver on one kind of signal.
func (u *UI) MeaningAt(kind world.SignalKind, a world.Aspect) string {
	either := func(proceed bool, yes, no string) string {
		if proceed {
			return u.T(yes)
		}
		return u.T(no)
	}
	switch {
	case a.Dark && (kind == world.Distant || kind == world.CrossingDistant):
		return u.T("aspect.dark-distant")
	case a.Dark:
		return u.Meaning(a)
	case kind == world.Permissive && !a.Proceed:
		return a.String() + ": " + u.T("drill.why.permissive")
	case kind == world.Dwarf:
		return either(a.Proceed, "aspect.dwarf-clear", "aspect.dwarf-stop")
	case kind == world.CrossingStop:
		return either(a.Proceed, "aspect.crossing-clear", "aspect.crossing-stop")
	case kind == world.CrossingDistant:
		return either(a.Proceed && a.Outlook == world.NextClear, "aspect.crossing-next-clear", "aspect.crossing-next-stop")
	case a.Call != world.NoCall && !a.Proceed:
		return u.call(a, either(kind == world.Starting, "aspect.call-starting", "aspect.call-home"))
	default:
		return u.Meaning(a)
	}
}

func (u *UI) call(a world.Aspect, text string) string {
	if a.Call == world.FlashingCall {
		text += " " + u.T("aspect.call-flashing")
	}
	return a.String() + ": " + text
}

// Meaning says what an aspect tells a driver on a main signal or its distant.
func (u *UI) Meaning(a world.Aspect) string {
	switch {
	case a.Dark:
		return u.T("aspect.dark")
	case a.Call != world.NoCall && !a.Proceed:
		return u.call(a, u.T("aspect.call"))
	case !a.Proceed:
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
