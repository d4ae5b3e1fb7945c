package world

import (
	"strings"
	"testing"
)

// The lecture's aspects, top light first: x flashes on the beat, y off it.
func TestTheFifteenAspects(t *testing.T) {
	const none = -1
	for _, c := range []struct {
		aspect          Aspect
		letters, lights string
		announces       int
	}{
		{Aspect{}, "R", "red", none},
		{Aspect{true, false, NextClear}, "V", "green", none},
		{Aspect{true, true, NextClear}, "R/V", "red green", none},
		{Aspect{true, false, NextStop}, "G", "yellow", 0},
		{Aspect{true, true, NextStop}, "R/G", "red yellow", 0},
		{Aspect{true, false, NextStopShort}, "G/G", "yellow yellow", 0},
		{Aspect{true, true, NextStopShort}, "R/G/G", "red yellow yellow", 0},
		{Aspect{true, false, NextCaution}, "Gx", "yellow-x", none},
		{Aspect{true, true, NextCaution}, "R/Gx", "red yellow-x", none},
		{Aspect{true, false, Next30}, "G/V", "yellow green", 30},
		{Aspect{true, true, Next30}, "R/G/V", "red yellow green", 30},
		{Aspect{true, false, Next60}, "Gx/Vx", "yellow-x green-x", 60},
		{Aspect{true, true, Next60}, "R/Gx/Vx", "red yellow-x green-x", 60},
		{Aspect{true, false, Next100}, "Gy/Vy", "yellow-x green-y", 100},
		{Aspect{true, true, Next100}, "R/Gy/Vy", "red yellow-x green-y", 100},
	} {
		lights := ""
		for _, l := range c.aspect.Lights() {
			lights += map[Colour]string{Red: "red", Yellow: "yellow", Green: "green"}[l.Colour] + map[Flash]string{OnBeat: "-x", OffBeat: "-y"}[l.Flash] + " "
		}
		announces := none
		if speed, restricted := c.aspect.Announces(); restricted {
			announces = speed.InKMH()
		}
		if lights = strings.TrimRight(lights, " "); c.aspect.String() != c.letters || lights != c.lights || announces != c.announces {
			t.Errorf("%s: written %s, lit %s, announces %d", c.letters, c.aspect, lights, announces)
		}
	}
}
