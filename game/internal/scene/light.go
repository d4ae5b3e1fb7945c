package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
)

const (
	clearSighting = 400.0
	// afterglow is how many times the sighting distance it takes for a light to
	// fade out, and for fog to hide everything.
	afterglow = 1.15
	// hazeDistance is where clear air has taken half of a colour.
	hazeDistance = 2200.0
	// headlightReach is where the headlights have half their strength.
	headlightReach = 42.0
)

// An atmosphere is the colours of one weather.
type atmosphere struct{ zenith, sky, haze, ambient gfx.Color }

var atmospheres = [...]atmosphere{
	sim.Day:   {gfx.RGB(0x3f83cf), gfx.RGB(0x93c0e8), gfx.RGB(0xd3e1e8), gfx.RGB(0xffffff)},
	sim.Night: {gfx.RGB(0x050a1a), gfx.RGB(0x0e1833), gfx.RGB(0x1d2942), gfx.RGB(0x1f2840)},
	sim.Fog:   {gfx.RGB(0xb4bcc3), gfx.RGB(0xc5cbcf), gfx.RGB(0xd0d4d6), gfx.RGB(0xdadee3)},
}

var (
	white     = gfx.RGB(0xf4f4f0)
	black     = gfx.RGB(0x121417)
	steel     = gfx.RGB(0x868e94)
	concrete  = gfx.RGB(0xb9b5aa)
	warning   = gfx.RGB(0xd22c26)
	glass     = gfx.RGB(0x27353f)
	lampColor = gfx.RGB(0xffdf9e)
)

// A light is what falls on a spot, and the air between it and the eye.
type light struct{ gain, veil gfx.Color }

// on returns how a colour looks in the light.
func (l light) on(c gfx.Color) gfx.Color {
	g, v := l.gain, l.veil
	return gfx.Color{R: c.R*g.R + v.R, G: c.G*g.G + v.G, B: c.B*g.B + v.B, A: c.A * g.A}
}

// haze returns how much of a colour the air has taken at depth z.
func (p *painter) haze(z float64) float64 {
	if p.Weather == sim.Fog {
		clear := 1 - ramp(z, 0, p.sighting*afterglow)
		return 1 - clear*math.Sqrt(clear)
	}
	z = math.Abs(z)
	return z / (z + hazeDistance)
}

func (p *painter) lightAt(v vec) light {
	gain := p.air.ambient
	if p.Weather == sim.Night {
		off, far := v.x/(2.2+0.085*math.Abs(v.z)), v.z/headlightReach
		beam := 1 / (1 + off*off*off*off) / (1 + far*far)
		gain = gain.Mix(gfx.Color{R: 1, G: 0.93, B: 0.78}, 1-(1-0.92*beam)*(1-p.lamplight))
		if p.daylight > 0 {
			spill := 1 - ramp(min(v.z-p.daylit[0], p.daylit[1]-v.z), 0, daylightReach)
			gain = gain.Mix(fullLight.gain, p.daylight*spill*spill)
		}
	}
	h, air := float32(p.haze(v.z)), p.air.haze
	return light{
		gfx.Color{R: gain.R * (1 - h), G: gain.G * (1 - h), B: gain.B * (1 - h), A: float32(p.opacity)},
		gfx.Color{R: air.R * h, G: air.G * h, B: air.B * h},
	}
}

// glowing returns the light of something that shines by itself at depth z.
func (p *painter) glowing(z float64) light {
	return light{gain: gfx.Color{R: 1, G: 1, B: 1, A: float32(p.opacity * (1 - p.haze(z)))}}
}

// fullLight shows colours as they are.
var fullLight = light{gain: gfx.Color{R: 1, G: 1, B: 1, A: 1}}

// onBeat reports whether it is the first half of a second.
func onBeat(beat float64) bool { return beat-math.Floor(beat) < 0.5 }
