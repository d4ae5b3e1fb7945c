package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
	"vialibera/world"
)

const (
	roadHalf      = 3.2
	roadLength    = 320.0 // on each side of the line
	barrierOffset = 4.4   // from the centre of the nearest track
)

// A road crosses the tracks that lie from right to left, at a right angle.
type road struct{ km, right, left float64 }

func (s *Scene) layCrossings() {
	for i, c := range s.line.Crossings {
		km := metres(c.Km)
		right, left := s.width(km)
		s.roads.add(km-roadHalf, km+roadHalf, road{km, right, left})
		s.clearings.add(km-roadHalf-2, km+roadHalf+2, clearing{-roadLength, roadLength})
		s.clearings.add(km-45, km+45, clearing{right - 14, left + 14})
		for dir, edge := range [...]float64{left + barrierOffset, right - barrierOffset} {
			side := sign(world.Direction(dir))
			s.fix(thing{draw: (*painter).barrier, km: km, left: edge, size: side, id: int32(i), radius: 6, reach: 700, lit: 0.3})
			s.fix(thing{draw: (*painter).waitingCar, km: km - side*roadHalf/2, left: edge + side*4, size: side, id: int32(i), radius: 70, reach: 400, lit: 0.2})
		}
		s.fix(thing{draw: (*painter).flagman, km: km + roadHalf/2, left: left + barrierOffset - 1.2, size: 1, id: int32(i), radius: 2, reach: 400, lit: 0.3})
	}
}

func (p *painter) road(r road) {
	at, asphalt := p.site(r.km), gfx.RGB(0x5d6066)
	if at.z < nearest {
		return
	}
	strip := func(from, to float64, col gfx.Color, lefts ...float64) {
		for _, left := range lefts {
			up := mix(-0.03, groundLevel, ramp(max(left-r.left, r.right-left), 8, 20))
			if a, b := at.at(from, left, up), at.at(to, left, up); max(a.z, b.z) > nearest {
				p.rung(a, b, col, col)
			}
		}
		p.band()
	}
	whole := func(from, to float64, col gfx.Color) {
		strip(from, to, col, r.right-roadLength, r.right-20, r.right-8, r.right-2, r.left+2, r.left+8, r.left+20, r.left+roadLength)
	}
	whole(-roadHalf-0.9, roadHalf+0.9, gfx.RGB(0x9a917c))
	whole(-roadHalf, roadHalf, asphalt)
	if at.z < 120 {
		for _, along := range [...]float64{-roadHalf + 0.25, 0, roadHalf - 0.25} {
			whole(along-0.08, along+0.08, white)
		}
	}
	strip(-roadHalf, roadHalf, asphalt.Shade(-0.35), r.right-1.3, r.left+1.3)
}

// lowered returns how far down a crossing's barriers are, from 0 to 1.
func (p *painter) lowered(id int32) float64 {
	state := p.World.Crossings[id]
	ticks := float64(state.Lowered)
	if !state.Closing {
		ticks -= p.Ahead
	} else if state.Warned == world.CrossingWarning {
		ticks += p.Ahead
	}
	return ease(ticks, 0, float64(world.BarrierTravel))
}

// barrier draws one boom, which is hinged on the right of the traffic that it
// stops, with the road's light and cross.
func (p *painter) barrier(t *thing, at site) {
	const stripes, length, pivot = 9, 2*roadHalf + 0.6, 1.0
	hinge := -t.size * (roadHalf + 0.6)
	mast := at.moved(hinge, t.size*0.9)
	c := p.cutout(mast.at(0, 0, 0)).reflective(at.z)
	c.post(0, 0.11, groundLevel, 3.3, white)
	for _, slant := range [...]float64{-0.3, 0.3} {
		p.rod(mast.at(-0.6*p.forward, 0.2*t.size, 3+slant), mast.at(0.6*p.forward, -0.2*t.size, 3-slant), 0.13, warning)
	}
	c.rect(0, 0.36, 1.9, 2.4, black)
	if state := p.World.Crossings[t.id]; (state.Closing || state.Lowered > 0) && mast.z > nearest {
		c.lamp(math.Copysign(0.16, at.x), 2.15, 0.07, at.z, warning.Alpha(1-ramp(at.z, 60, 140)))
	}
	p.box(at.moved(hinge, 0), 0.5, 0.45, groundLevel, pivot+0.2, concrete)
	rise, run := math.Sincos((1 - p.lowered(t.id)) * 0.48 * math.Pi)
	along := func(n int) vec {
		out := length * float64(n) / stripes
		return at.at(hinge+t.size*run*out, 0, pivot+rise*out)
	}
	if at.z > 220 {
		p.rod(along(0), along(stripes), 0.16+at.z*0.0006, warning.Mix(white, 0.4))
		return
	}
	for n := range stripes {
		p.rod(along(n), along(n+1), 0.16+at.z*0.0006, [...]gfx.Color{warning, white}[n%2])
	}
}

// waitingCar draws a car that drives up during the warning, and is gone by the
// time the barriers have risen. A guard keeps it waiting.
func (p *painter) waitingCar(t *thing, at site) {
	state, d := p.World.Crossings[t.id], t.seed
	away := 0.0
	switch {
	case state.Guarded:
	case state.Closing:
		away = 1 - ramp(float64(state.Warned)+p.Ahead, 0, float64(world.CrossingWarning))
		p.opacity *= 1 - ramp(away, 0.85, 1)
	default:
		p.opacity *= ramp(p.lowered(t.id), 0, 0.3)
	}
	out := 60 * away * away
	foot := at.at(-0.8*p.forward, t.size*out, mix(0, groundLevel, ramp(out, 0, 12)))
	if p.opacity == 0 || foot.z < 3 {
		return
	}
	paint := pick(&d, []gfx.Color{gfx.RGB(0xb8342c), gfx.RGB(0xe8e8e4), gfx.RGB(0x2f62a8), gfx.RGB(0x9aa4ac)})
	p.box(at.moved(0, t.size*out), 1.6, 3.7, foot.y+0.28, foot.y+0.85, paint)
	p.box(at.moved(0, t.size*(out+0.45)), 1.4, 1.7, foot.y+0.85, foot.y+1.42, paint.Mix(glass, 0.6))
	c, f := p.cutout(foot), t.size*p.forward // f is towards the bonnet
	c.poly(paint.Shade(0.15), paint, f*1.05, 0.85, f*0.4, 1.46, -f*1.35, 1.46, -f*1.85, 0.85)
	c.poly(paint, paint.Shade(-0.3), f*1.95, 0.25, f*1.92, 0.72, f*1.05, 0.92, -f*1.85, 0.92, -f*1.92, 0.25)
	c.poly(glass.Shade(0.3), glass, f*0.85, 0.93, f*0.35, 1.38, -f*0.38, 1.38, -f*0.38, 0.93)
	c.poly(glass.Shade(0.3), glass, -f*0.48, 0.93, -f*0.48, 1.38, -f*1.25, 1.38, -f*1.55, 0.93)
	for _, x := range [...]float64{-1.2, 1.2} {
		c.disc(x, 0.31, 0.33, black)
		c.disc(x, 0.31, 0.17, steel.Shade(0.4))
	}
	if p.Weather != sim.Day {
		c.lamp(f*1.88, 0.65, 0.08, at.z, lampColor)
	}
}
