package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
	"vialibera/world"
)

const (
	halfGauge    = 0.7525 // to the middle of a rail's head
	sleeperPitch = 0.6
	sleeperHalf  = 1.25
	sleeperReach = 52.0
	bedLevel     = -0.17
)

var (
	ballast  = gfx.RGB(0x8f877c)
	trodden  = gfx.RGB(0x6f6458) // the ballast between the sleepers
	sleeper  = gfx.RGB(0xb8b1a3)
	rust     = gfx.RGB(0x5a3c2b)
	railHead = gfx.RGB(0xdfe5ea)
)

// A section is a cut across something that follows the line.
type section struct {
	site
	km float64
}

// cut fills p.sections for the part in view of a stretch, no farther than reach.
// They are about their distance over thinning apart, but keep to the same
// kilometres as the train moves.
func (p *painter) cut(from, to, reach, thinning float64, left func(km float64) float64) {
	p.sections = p.sections[:0]
	from, to = max(from, p.from), min(to, p.to)
	a, b := p.ahead(from), p.ahead(to)
	near, far := max(min(a, b), 0.7*p.closest(), 2), min(max(a, b), reach, p.depth)
	eye := p.km * p.forward
	for at := near; near < far && from < to; {
		km := p.km + at*p.forward
		if s := p.site(km).moved(0, left(km)); s.z > nearest {
			p.sections = append(p.sections, section{s, km})
		}
		if at >= far {
			return
		}
		step := 2.0
		for step*thinning < at {
			step *= 2
		}
		at = min(far, (math.Floor((eye+at)/step+1e-6)+1)*step-eye)
	}
}

func (p *painter) cutWay(w *stretch[way], reach float64) {
	thinning := 5.0
	if p.line.Edges[w.item.edge].Link != world.None {
		thinning = 14
	} else if w.item.bent {
		thinning = 9
	}
	p.cut(w.from, w.to, reach, thinning, func(km float64) float64 { return p.offset(w.item.edge, km) })
}

// track draws the ways a layer at a time, so that they merge where they meet.
func (p *painter) track() {
	ways := p.ways.over(p.from, p.to)
	all := func(reach float64, layer func(*stretch[way])) {
		for i := range ways {
			if p.cutWay(&ways[i], reach); len(p.sections) > 1 {
				layer(&ways[i])
			}
		}
	}
	for i := range ways {
		if ways[i].item.bent {
			p.cutWay(&ways[i], 600)
			p.branchVerge(&ways[i])
		}
	}
	if p.within == nil {
		all(600, p.shoulders)
	}
	all(farthest, p.bed)
	if p.rush() < 1 {
		all(sleeperReach, p.sleepers)
	}
	if p.Weather != sim.Night && p.rush() < 1 && !p.region.fenced {
		p.tufts()
	}
	for _, r := range p.roads.over(p.from, p.to) {
		p.road(r.item)
	}
	all(700, p.rails)
}

// branchVerge draws the grass on which a branch crosses the fields.
func (p *painter) branchVerge(w *stretch[way]) {
	for _, s := range p.sections {
		if p.astray(w.item, s.km) {
			p.rung(s.at(0, 7, groundLevel), s.at(0, -7, groundLevel), grass, grass)
		}
	}
	p.band()
}

// shoulders draws the slopes of the ballast, which run out into the grass.
func (p *painter) shoulders(*stretch[way]) {
	earth := gfx.RGB(0x8f8560)
	for _, side := range [...]float64{1, -1} {
		p.stops = p.stops[:0]
		slope := ballast.Shade(0.07*side - 0.1)
		for _, s := range p.sections {
			ragged := 0.2 * noise(s.km/4, side) * (1 - ramp(s.z, 20, 60))
			p.stops = append(p.stops, p.stop(s.at(0, side*1.6, bedLevel), ballast),
				p.stop(s.at(0, side*(2.55+ragged), groundLevel), slope), p.stop(s.at(0, side*(3.3+2*ragged), groundLevel), earth.Alpha(0)))
		}
		p.c.Mesh(3, p.stops)
	}
}

// bed draws the top of the ballast. From afar the sleepers are only its colour.
func (p *painter) bed(*stretch[way]) {
	p.stops = p.stops[:0]
	for _, s := range p.sections {
		middle := bedColor((1 - p.rush()) * (1 - ease(p.ahead(s.km), 0.45*sleeperReach, sleeperReach))).Shade(0.05 * noise(s.km/24, 3) * (1 - ramp(s.z, 100, 250)))
		p.stops = append(p.stops, p.stop(s.at(0, 1.62, bedLevel), ballast), p.stop(s.at(0, 1.15, bedLevel), middle),
			p.stop(s.at(0, -1.15, bedLevel), middle), p.stop(s.at(0, -1.62, bedLevel), ballast))
	}
	p.c.Mesh(4, p.stops)
}

func bedColor(sleepersShown float64) gfx.Color { return trodden.Mix(sleeper, 0.36*(1-sleepersShown)) }

// sleepers draws the sleepers and the stones. At speed they smear as they do to
// the eye; sharp, they would seem to stand still or run backwards. Faster still,
// they are only the colour of the bed.
func (p *painter) sleepers(w *stretch[way]) {
	smear := ramp(p.speed, 4, 22)
	half := mix(0.13, 0.2, smear)
	p.each(sleeperPitch, sleeperReach, func(km, shown float64) {
		if km < w.from || km >= w.to {
			return
		}
		_, slope := p.veer(p.line.Edges[w.item.edge].Row, km)
		d, s := roll(km, 4), p.site(km).moved(0, p.offset(w.item.edge, km)).veered(slope)
		shown *= 1 - p.rush()
		if s.z < 2*nearest || math.Abs(s.x)-3 > s.z*p.spread {
			return
		}
		col := sleeper.Shade(d.between(-0.14, 0.05)).Alpha(shown * mix(1, 0.55, smear))
		near := -half * p.forward
		if s.z < 28 && math.Abs(s.x) < 0.9*rowSpacing {
			detail := (1 - p.rush()) * (1 - ramp(s.z, 18, 28)) * (1 - ramp(math.Abs(s.x), rowSpacing/2, 0.9*rowSpacing))
			p.across(s, near*1.9, near, black.Alpha(0.45*(1-smear)*detail))
			p.stones(s, d, detail*(1-0.5*smear))
		}
		p.across(s, near, -near, col)
	})
}

func (p *painter) across(s site, from, to float64, col gfx.Color) {
	for _, left := range [...]float64{sleeperHalf, -sleeperHalf} {
		p.rung(s.at(from, left, bedLevel), s.at(to, left, bedLevel), col, col)
	}
	p.band()
}

func (p *painter) stones(s site, d dice, shown float64) {
	for range 7 {
		left := math.Copysign(d.between(1.3, 2.6), d.between(-1, 1))
		c := p.cutout(s.at(d.between(-0.3, 0.3), left, mix(bedLevel, groundLevel, ramp(math.Abs(left), 1.6, 2.55))))
		col, r := c.light.on(ballast.Shade(d.between(-0.45, 0.4))).Alpha(shown), d.between(0.025, 0.055)
		p.c.Triangle(gfx.Stop{Pt: c.at(-r, 0), Color: col}, gfx.Stop{Pt: c.at(r, -r/4), Color: col}, gfx.Stop{Pt: c.at(d.between(-r, r), r), Color: col})
	}
}

func (p *painter) rails(w *stretch[way]) {
	for _, rail := range [...]float64{halfGauge, -halfGauge} {
		for _, s := range p.sections {
			if s.z < 200 {
				at, thick := p.railAt(w, rail, s.km), 0.075+s.z*0.0002
				col := rust.Alpha(1 - ramp(s.z, 100, 200))
				_, eye := s.eye()
				inner := math.Copysign(1, eye-at)
				p.rung(s.at(0, at-inner*thick*0.8, -0.02), s.at(0, at+inner*thick, bedLevel), col, col.Shade(-0.35))
			}
		}
		p.band()
		for _, s := range p.sections {
			at, half := p.railAt(w, rail, s.km), 0.034+s.z*0.00022
			p.lamplight = 0.12
			p.rung(s.at(0, at-half, 0), s.at(0, at+half, 0), railHead, railHead.Shade(-0.15))
		}
		p.lamplight = 0
		p.band()
	}
}

// railAt returns how far left of its way's centre a rail lies, blades and all.
func (p *painter) railAt(w *stretch[way], rail, km float64) float64 {
	for dir, toe := range [...]float64{world.Up: w.to, world.Down: w.from} {
		if b := w.item.blades[dir]; b.point != world.None && b.rail*rail > 0 {
			rail -= b.rail * b.opening(p.World) * (1 - ramp(math.Abs(km-toe), 0, bladeLength))
		}
	}
	return rail
}

func (p *painter) pointMotor(_ *thing, at site) {
	p.box(at, 1.1, 0.55, bedLevel, 0.16, gfx.RGB(0xc9c7bd))
}

func (p *painter) bufferStop(t *thing, at site) {
	out := sign(t.dir)
	for _, rail := range [...]float64{halfGauge, -halfGauge} {
		p.rod(at.at(0.8*bufferLength*out, rail, 0), at.at(0.3*out, rail, 1.1), 0.16, rust)
		p.rod(at.at(0.3*out, rail, bedLevel), at.at(0.3*out, rail, 1.2), 0.18, rust)
	}
	c := p.cutout(at.at(0, 0, 0))
	if out != p.forward {
		c.rect(0, 2.6, 0.8, 1.3, rust)
		return
	}
	c = c.reflective(at.z)
	c.rect(0, 2.6, 0.8, 1.3, white)
	for x := -1.3; x < 1; x += 0.58 {
		c.poly(warning, warning, x, 0.8, x+0.2, 1.3, x+0.49, 1.3, x+0.29, 0.8)
	}
	c.disc(-0.875, 1.05, 0.2, black)
	c.disc(0.875, 1.05, 0.2, black)
	c.post(0, 0.07, 1.3, 1.7, steel)
	c.disc(0, 1.85, 0.2, black)
	c.lamp(0, 1.85, 0.09, at.z, warning)
}
