package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
)

var (
	bark   = gfx.RGB(0x5b4a3a)
	leaves = []gfx.Color{gfx.RGB(0x4d7d35), gfx.RGB(0x5e8a38), gfx.RGB(0x427040), gfx.RGB(0x6c903b)}
	sunlit = gfx.RGB(0xc2d46a)
	shaded = gfx.RGB(0x16301f)
)

// A mass is a ragged ellipse of leaves. A taper above 0 narrows it towards the top.
type mass struct {
	x, y, rx, ry, taper float64
	color               gfx.Color
	seed                dice
}

// outline fills p.stops with the edge of a mass, lit from the upper left, and
// returns its centre. The larger it looks, the more corners it has.
func (c *cutout) outline(m mass) gfx.Stop {
	p, step := c.p, 1
	switch size := math.Sqrt(m.rx*m.ry) * c.scale; {
	case size < 9:
		step = 6
	case size < 22:
		step = 4
	case size < 55:
		step = 2
	}
	lit, dark := c.light.on(m.color.Mix(sunlit, 0.42)), c.light.on(m.color.Mix(shaded, 0.55))
	p.stops = p.stops[:0]
	for i := 0; i < len(compass); i += step {
		lumps, jags := m.seed+dice(i/4), m.seed+dice(64+i)
		dir, r := compass[i], lumps.between(0.88, 1.06)+jags.between(-0.06, 0.06)
		at := c.at(m.x+dir.X*m.rx*r*(1+m.taper*dir.Y), m.y-dir.Y*m.ry*r)
		p.stops = append(p.stops, gfx.Stop{Pt: at, Color: lit.Mix(dark, 0.5+0.28*dir.X+0.41*dir.Y)})
	}
	return gfx.Stop{Pt: c.at(m.x, m.y), Color: c.light.on(m.color)}
}

// crown draws a tree's leaves as one mass, on which boughs appear as it nears.
// They lie within it, so they need no smooth edge of their own.
func (c *cutout) crown(y, rx, ry, taper float64, col gfx.Color, d dice) {
	p, size := c.p, math.Sqrt(rx*ry)*c.scale
	centre := c.outline(mass{0, y, rx, ry, taper, col.Mix(shaded, 0.2*ramp(size, 13, 32)), d})
	p.c.Blob(centre, p.stops, 1+1.1*p.c.Pixel()/max(min(rx, ry)*c.scale, 1))
	for n := 0.0; n < 9 && p.Weather != sim.Night; n++ {
		shown := ramp(size, 13+6*n, 17+7*n)
		if shown == 0 {
			return
		}
		dir := compass[(int(n)*19+40)%len(compass)]
		out, r := d.between(0.36, 0.56), d.between(0.36, 0.48)-0.014*n
		tone := col.Mix(sunlit, 0.1-0.04*dir.X-0.06*dir.Y).Mix(shaded, 0.1+0.1*dir.Y).Alpha(shown)
		centre = c.outline(mass{dir.X * rx * out * (1 + taper*dir.Y), y - dir.Y*ry*out, rx * r * (1.05 + 0.6*taper*dir.Y), ry * r * 0.9, taper, tone, dice(d.bits())})
		p.c.Fan(centre, p.stops)
	}
}

// trunk starts a tree, and returns the cutout on which to draw its crown.
func (p *painter) trunk(t *thing, at site, width, height float64) cutout {
	c := p.cutout(at.at(0, 0, groundLevel))
	c.shadow(t.radius, at.z)
	if width*c.scale > 0.9 {
		c.post(0, width, 0, height, bark)
	}
	return c
}

func (p *painter) broadleaf(t *thing, at site) {
	d, h := t.seed, t.size
	c := p.trunk(t, at, 0.05*h, 0.4*h)
	c.crown(0.57*h, h*d.between(0.36, 0.48), 0.42*h, 0.15, pick(&d, leaves), d)
}

// mulberry draws a pollard, as grown in rows between the fields of Friuli.
func (p *painter) mulberry(t *thing, at site) {
	h := t.size
	c := p.trunk(t, at, 0.12*h, 0.5*h)
	c.crown(0.66*h, 0.44*h, 0.33*h, -0.1, leaves[3], t.seed)
}

func (p *painter) poplar(t *thing, at site) {
	h := t.size
	c := p.trunk(t, at, 0.025*h, 0.2*h)
	c.crown(0.54*h, 0.11*h, 0.46*h, 0.3, leaves[1], t.seed)
}

func (p *painter) cypress(t *thing, at site) {
	h := t.size
	c := p.trunk(t, at, 0.03*h, 0.15*h)
	c.crown(0.52*h, 0.1*h, 0.48*h, 0.55, gfx.RGB(0x2c5234), t.seed)
}

func (p *painter) olive(t *thing, at site) {
	h := t.size
	c := p.trunk(t, at, 0.09*h, 0.4*h)
	c.crown(0.58*h, 0.45*h, 0.32*h, 0.1, gfx.RGB(0x7b9166), t.seed)
}

func (p *painter) stonePine(t *thing, at site) {
	h := 0.8 * t.size
	c := p.trunk(t, at, 0.035*h, 0.75*h)
	c.crown(0.82*h, 0.36*h, 0.16*h, 0.25, gfx.RGB(0x3b6638), t.seed)
}

// fir draws a conifer as tiers of boughs: fewer, the farther off it is.
func (p *painter) fir(t *thing, at site) {
	d, h := t.seed, 1.2*t.size
	c := p.trunk(t, at, 0.03*h, 0.2*h)
	green, tiers := gfx.RGB(0x2f5c3c).Mix(leaves[0], d.between(0, 0.5)), 6.0
	if h*c.scale < 45 {
		tiers = 2
	}
	for n := 0.0; n < tiers; n++ {
		low, half := h*mix(0.1, 0.95, n/tiers), 0.2*h*(1-0.92*n/tiers)
		top := min(h, low+2.1*h/tiers)
		c.poly(green.Mix(sunlit, 0.25), green.Mix(shaded, 0.35), -half, low, 0, top, half, low, 0, low-0.025*h)
		if tiers > 2 && p.Weather != sim.Night {
			c.poly(shaded.Alpha(0.1), shaded.Alpha(0.45), 0.15*half, low-0.02*h, 0, top, half, low)
		}
	}
}

func (p *painter) bush(t *thing, at site) {
	d, h := t.seed, t.size
	c := p.cutout(at.at(0, 0, groundLevel))
	c.shadow(h*0.7, at.z)
	c.crown(0.42*h, h*d.between(0.55, 0.8), 0.5*h, 0.25, pick(&d, leaves), d)
}

// vines draws one row, which runs away from the line at a right angle.
func (p *painter) vines(t *thing, at site) {
	if at.z < 6 {
		return
	}
	side, pitch := math.Copysign(1, t.left), 0.8
	for pitch*p.focal < 22*at.z && pitch < 10 {
		pitch *= 2
	}
	c := p.cutout(at.at(0, 0, groundLevel))
	top, bottom := c.light.on(leaves[1].Mix(sunlit, 0.4)), c.light.on(leaves[0].Mix(shaded, 0.6))
	for out := 0.0; out < t.size; out += pitch {
		d, crest := t.seed+dice(out/0.8+0.5), 1.25
		if out == 0 {
			crest = 0.85
		}
		a := p.project(at.at(0, side*out, crest+d.between(-0.15, 0.15)))
		p.pairs = append(p.pairs, [2]gfx.Stop{
			{Pt: a, Color: top.Mix(bottom, d.between(0, 0.3))}, {Pt: p.project(at.at(0, side*out, groundLevel+0.35)), Color: bottom},
		})
		if p.outside(a) != 0 && out > 0 {
			break
		}
	}
	p.band()
	if c.scale > 8 {
		c.crown(1.05, 0.5, 0.75, 0, leaves[1].Alpha(ramp(c.scale, 8, 11)), t.seed)
		p.rod(at.at(0, -side*0.3, groundLevel), at.at(0, -side*0.7, 1.3), 0.09, concrete)
	}
}

func (p *painter) bale(_ *thing, at site) {
	straw := gfx.RGB(0xd9b95e)
	c := p.cutout(at.at(0, 0, groundLevel))
	c.shadow(1, at.z)
	if c.scale > 6 {
		c.disc(math.Copysign(0.35, -at.x), 0.72, 0.72, straw.Shade(-0.3))
	}
	c.disc(0, 0.72, 0.75, straw)
	if c.scale > 10 {
		c.disc(0, 0.72, 0.4, straw.Shade(-0.12))
	}
}
