package ssc

import (
	"testing"

	"vialibera/world"
)

func TestOnlyARestrictiveAspectNeedsRICWithinFiveSeconds(t *testing.T) {
	for _, c := range []struct {
		telegram world.Telegram
		ticks    world.Tick
		late     bool
	}{
		{world.Telegram{Signal: true, Restrictive: true}, 49, false},
		{world.Telegram{Signal: true, Restrictive: true}, 50, true},
		{world.Telegram{Signal: true}, 600, false},
	} {
		var u Unit
		u.Read(&c.telegram)
		late := false
		for tick := range 2 * c.ticks {
			if tick == c.ticks {
				u.Acknowledge()
			}
			late = u.Step() || late
		}
		if late != c.late {
			t.Errorf("RIC after %d ticks: late %t", c.ticks, late)
		}
	}
}
