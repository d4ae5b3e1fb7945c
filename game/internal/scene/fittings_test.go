package scene

import (
	"testing"

	"vialibera/game/internal/gfx"
	"vialibera/world"
)

func TestFittingsHangOneBelowAnother(t *testing.T) {
	h := Build{Kind: world.Starting, Rappel: true, Triangle: 60 * world.KMH}.head(cutout{}, world.Aspect{})
	at := h.hang()
	if _, low, _ := h.extent(); at.rappel >= callLevel || at.triangle >= at.rappel-rappelSide || low > at.triangle-speedPlateUp {
		t.Errorf("%+v, down to %v", at, low)
	}
}

func TestAPermissiveSignalHasNoCallingLights(t *testing.T) {
	call := world.Aspect{Call: world.SteadyCall}
	h := Build{Kind: world.Home, Permissive: true}.head(cutout{}, call)
	if bulbs := h.bulbs(call); bulbs[3].radius > 0 || bulbs[4].radius > 0 {
		t.Error("it has them")
	}
}

func TestTheRappelLightsOnlyUnderADivergingAspect(t *testing.T) {
	drawn := func(a world.Aspect) int {
		var c gfx.Canvas
		c.Begin(200, 400, 1)
		h := Build{Kind: world.Home, Rappel: true}.head(cutout{p: &painter{c: &c}, foot: gfx.XY(100, 200), scale: 50}, a)
		h.shineRappel(a, 1, 0.5)
		return c.Vertices()
	}
	one := drawn(world.Aspect{Proceed: true, Diverging: true, Bars: 1})
	for a, bars := range map[world.Aspect]int{
		{Proceed: true, Diverging: true}: 0, {Proceed: true, Diverging: true, Bars: 2}: 2,
		{Bars: 2}: 0, {Proceed: true, Bars: 1}: 0, {Proceed: true, Diverging: true, Bars: 1, Dark: true}: 0,
	} {
		if got := drawn(a); one == 0 || got != bars*one {
			t.Errorf("%+v: %d vertices, at %d to a bar", a, got, one)
		}
	}
}
