package scene

import (
	"math"

	"vialibera/game/internal/gfx"
)

var (
	bark   = gfx.RGB(0x5b4a3a)
	leaves = []gfx.Color{gfx.RGB(0x4d7d35), gfx.RGB(0x5e8a38), gfx.RGB(0x427040), gfx.RGB(0x6c903b)}
	sunlit = gfx.RGB(0xc2d46a)
	shaded = gfx.RGB(0x16301f)
)

// foliage draws a ragged mass of leaves, lit from the upper left. A taper above 0
// narrows it towards the top. The nearer it is, the more corners it has.
func (c *cutout) foliage(x, y, rx, ry, taper float64, col gfx.Color, d dice) {
	p, size := c.p, math.Sqrt(rx*ry)*c.scale
	step := 1
	for _, coarser := range [...]struct {
		below float64
		step  int
	}{{45, 2}, {13, 4}, {4, 6}} {
		if size < coarser.below {
			step = coarser.step
		}
	}
	lit, dark := c.light.on(col.Mix(sunlit, 0.42)), c.light.on(col.Mix(shaded, 0.55))
	p.stops = p.stops[:0]
	for i := 0; i < len(compass); i += step {
		lumps, jags := d+dice(i/4), d+dice(64+i)
		dir, r := compass[i], lumps.between(0.88, 1.06)+jags.between(-0.06, 0.06)
		at := c.at(x+dir.X*rx*r*(1+taper*dir.Y), y-dir.Y*ry*r)
		p.stops = append(p.stops, gfx.Stop{Pt: at, Color: lit.Mix(dark, 0.5+0.28*dir.X+0.41*dir.Y)})
	}
	p.c.Blob(gfx.Stop{Pt: c.at(x, y), Color: c.light.on(col)}, p.stops, 1+1.1*p.c.Pixel()/max(min(rx, ry)*c.scale, 1))
}

// crown draws a tree's leaves as one mass, on which boughs appear as it nears.
func (c *cutout) crown(y, rx, ry, taper float64, col gfx.Color, d dice) {
	size := math.Sqrt(rx*ry) * c.scale
	c.foliage(0, y, rx, ry, taper, col.Mix(shaded, 0.25*ramp(size, 9, 24)), d)
	for n := range 9 {
		shown := ramp(size, 9+3.5*float64(n), 13+4*float64(n))
		if shown == 0 {
			return
		}
		dir := compass[(n*19+40)%len(compass)]
		out, r := d.between(0.4, 0.66), d.between(0.34, 0.5)-0.012*float64(n)
		tone := col.Mix(sunlit, 0.1-0.06*dir.X-0.1*dir.Y).Mix(shaded, 0.1+0.1*dir.Y).Alpha(shown)
		c.foliage(dir.X*rx*out*(1+taper*dir.Y), y-dir.Y*ry*out, rx*r*1.1, ry*r*0.9, taper, tone, dice(d.bits()))
	}
}

// trunk starts a tree, and returns the cutout on which to draw its crown.
func (p *painter) trunk(t *thing, at site, width, height float64) cutout {
	c := p.cutout(at.at(0, 0, groundLevel))
	c.shadow(t.radius, at.z)
	if width*c.scale > 0.5 {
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
	for pitch*p.focal < 9*at.z && pitch < 10 {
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
	if c.scale > 6 {
		c.foliage(0, 1.05, 0.5, 0.75, 0, leaves[1].Alpha(ramp(c.scale, 6, 8)), t.seed)
		p.rod(at.at(0, -side*0.3, groundLevel), at.at(0, -side*0.7, 1.3), 0.09, concrete)
	}
}

func (p *painter) bale(_ *thing, at site) {
	straw := gfx.RGB(0xd9b95e)
	c := p.cutout(at.at(0, 0, groundLevel))
	c.shadow(1, at.z)
	c.disc(math.Copysign(0.35, -at.x), 0.72, 0.72, straw.Shade(-0.3))
	c.disc(0, 0.72, 0.75, straw)
	c.disc(0, 0.72, 0.4, straw.Shade(-0.12))
}
